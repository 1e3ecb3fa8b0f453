//! The kinds of furniture that have a picture.

/// The picture of a kind of prop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Furniture {
    Table,
    Chair,
    Shelf,
    Barrel,
    Crate,
    Altar,
    Tomb,
    Statue,
    Pillar,
    Bed,
    Brazier,
    Rubble,
    Water,
    Rug,
}

impl Furniture {
    /// In the order of the atlas.
    pub const ALL: [Self; 14] = [
        Self::Table,
        Self::Chair,
        Self::Shelf,
        Self::Barrel,
        Self::Crate,
        Self::Altar,
        Self::Tomb,
        Self::Statue,
        Self::Pillar,
        Self::Bed,
        Self::Brazier,
        Self::Rubble,
        Self::Water,
        Self::Rug,
    ];

    /// The kind of prop that it shows.
    pub fn name(self) -> &'static str {
        self.words()[0]
    }

    /// Its name, and what else designers call it.
    fn words(self) -> &'static [&'static str] {
        match self {
            Self::Table => &["table", "desk"],
            Self::Chair => &["chair", "stool", "throne", "bench"],
            Self::Shelf => &["shelf", "shelves", "bookshelf", "bookcase"],
            Self::Barrel => &["barrel", "cask", "keg"],
            Self::Crate => &["crate", "box"],
            Self::Altar => &["altar"],
            Self::Tomb => &["tomb", "coffin", "sarcophagus"],
            Self::Statue => &["statue", "idol"],
            Self::Pillar => &["pillar", "column"],
            Self::Bed => &["bed", "cot", "bunk"],
            Self::Brazier => &["brazier", "hearth"],
            Self::Rubble => &["rubble", "debris"],
            Self::Water => &["water", "pool", "pond"],
            Self::Rug => &["rug", "carpet"],
        }
    }

    /// That which the last known word of `kind` names: a "water barrel" is a barrel.
    pub fn suggested(kind: &str) -> Option<Self> {
        let named = |word: &str| {
            let is_word = |known: &&str| {
                let forms = [Some(word), word.strip_suffix(['s', 'S'])];
                (forms.iter().flatten()).any(|form| form.eq_ignore_ascii_case(known))
            };
            (Self::ALL.into_iter()).find(|each| each.words().iter().any(is_word))
        };
        kind.rsplit(|c: char| !c.is_alphabetic()).find_map(named)
    }

    /// Whether a designer would expect it to block the way.
    pub fn is_usually_solid(self) -> bool {
        !matches!(self, Self::Chair | Self::Rubble | Self::Water | Self::Rug)
    }

    /// Whether it covers its whole tile, level with the floor.
    pub fn is_flat(self) -> bool {
        matches!(self, Self::Water | Self::Rug)
    }
}

#[cfg(test)]
mod tests {
    use super::{Furniture::*, *};

    #[test]
    fn a_kind_is_known_by_its_last_whole_word() {
        let kinds = ["Water barrel", "oak_tables", "stable", "drug", "Coffin 2"];
        assert_eq!(
            kinds.map(Furniture::suggested),
            [Some(Barrel), Some(Table), None, None, Some(Tomb)]
        );
    }
}
