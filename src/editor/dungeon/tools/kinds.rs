//! The kinds of door and key that the tools place, and the names that they get.

use crate::{
    Direction, Pos,
    art::{Facing, Sprite},
    dungeon::{Door, Dungeon, Item, Passing},
    rule::Rule,
};

pub(super) const SMALL_KEY: &str = "Small key";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum DoorKind {
    #[default]
    Open,
    Locked,
    SmallKey,
    Lever,
    OneWay,
    Barred,
    Secret,
}

impl DoorKind {
    pub const ALL: [Self; 7] = [
        Self::Open,
        Self::Locked,
        Self::SmallKey,
        Self::Lever,
        Self::OneWay,
        Self::Barred,
        Self::Secret,
    ];

    /// Its name, and what it does to the level.
    pub fn text(self) -> (&'static str, &'static str) {
        match self {
            Self::Open => ("Plain door", "Anyone can pass"),
            Self::Locked => ("Locked door", "Opens to a key, which the player keeps"),
            Self::SmallKey => (
                "Small-key door",
                "Uses up one small key, and then stays open",
            ),
            Self::Lever => ("Lever door", "Opens once its lever is pulled"),
            Self::OneWay => ("One-way door", "Is only ever passed with one heading"),
            Self::Barred => (
                "Barred door",
                "A shortcut: opens from one side, and then stays open",
            ),
            Self::Secret => (
                "Secret door",
                "Looks like wall. Finishing must not depend on it",
            ),
        }
    }

    pub fn sprite(self) -> Sprite {
        match self {
            Self::Open => Sprite::Door(Facing::Across),
            Self::Locked => Sprite::LockedDoor(Facing::Across),
            Self::SmallKey => Sprite::SmallLock,
            Self::Lever => Sprite::Lever,
            Self::OneWay => Sprite::OneWay(Direction::East),
            Self::Barred => Sprite::Barred(Direction::East),
            Self::Secret => Sprite::Secret,
        }
    }

    /// A door of this kind for `pos`.
    pub fn door(self, dungeon: &Dungeon, pos: Pos) -> Door {
        let mut door = Door::new(pos, None);
        let lock = |kind: KeyKind| Some(Rule::item(kind.name_for_door(dungeon)));
        let likely = |passing: fn(Direction) -> Passing| {
            dungeon.likely_passing(pos, passing(Direction::East))
        };
        match self {
            Self::Open => {}
            Self::Locked => door.requires = lock(KeyKind::Key),
            Self::SmallKey => door.spends = Some(small_key(dungeon)),
            Self::Lever => door.requires = lock(KeyKind::Lever),
            Self::OneWay => door.passing = likely(Passing::OneWay),
            Self::Barred => door.passing = likely(Passing::Barred),
            Self::Secret => door.secret = true,
        }
        door
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum KeyKind {
    #[default]
    Key,
    Small,
    Lever,
}

impl KeyKind {
    pub const ALL: [Self; 3] = [Self::Key, Self::Small, Self::Lever];

    /// Its name, and what it does to the level.
    pub fn text(self) -> (&'static str, &'static str) {
        match self {
            Self::Key => ("Key", "Is kept, and opens every door that names it"),
            Self::Small => (SMALL_KEY, "Opens any one small-key door, and is used up"),
            Self::Lever => (
                "Lever",
                "Opens the doors that name it. It need not be needed",
            ),
        }
    }

    pub fn sprite(self) -> Sprite {
        [Sprite::Key, Sprite::SmallKey, Sprite::Lever][self as usize]
    }

    /// The name of one that some door lacks, or else the first that is free.
    pub fn name_for_item(self, dungeon: &Dungeon) -> String {
        if self == Self::Small {
            return small_key(dungeon);
        }
        let wanted = dungeon.locks().flat_map(|(_, rule)| rule.names());
        self.first_free(wanted, |name| {
            dungeon.items.iter().all(|item| item.name != name)
        })
    }

    /// The name of one that opens no door yet, or else the first that is free.
    fn name_for_door(self, dungeon: &Dungeon) -> String {
        let placed = dungeon.items.iter().map(|item| &*item.name);
        let placed = placed.filter(|&name| name != SMALL_KEY);
        self.first_free(placed, |name| {
            dungeon
                .doors
                .iter()
                .flat_map(Door::names)
                .all(|asked| asked != name)
        })
    }

    fn first_free<'a>(
        self,
        known: impl Iterator<Item = &'a str>,
        is_free: impl Fn(&str) -> bool,
    ) -> String {
        let is_lever = self == Self::Lever;
        let known = known.filter(|name| Item::lever_number(name).is_some() == is_lever);
        let usual = (1..).map(
            |number: u32| match char::from_u32(u32::from(b'@') + number) {
                _ if is_lever => format!("Lever{number}"),
                Some(letter @ 'A'..='Z') => letter.to_string(),
                _ => format!("K{number}"),
            },
        );
        let mut names = known.map(str::to_owned).chain(usual);
        names.find(|name| is_free(name)).unwrap_or_default()
    }
}

/// What the level's doors spend already, or else the usual name.
pub(super) fn small_key(dungeon: &Dungeon) -> String {
    let spent = dungeon.doors.iter().find_map(|door| door.spends.as_deref());
    spent.unwrap_or(SMALL_KEY).to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::sketch::sketch;

    #[test]
    fn new_keys_and_doors_pair_up_in_either_order() {
        let mut level = sketch("@aA.cB.>");
        assert_eq!(KeyKind::Key.name_for_item(&level), "B");
        assert_eq!(KeyKind::Key.name_for_door(&level), "C");
        level.items[1].name = "Lever1".into();
        assert_eq!(KeyKind::Lever.name_for_door(&level), "Lever1");
        assert_eq!(KeyKind::Lever.name_for_item(&level), "Lever2");
    }
}
