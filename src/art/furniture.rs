//! The kinds of furniture that have a picture.

/// How a kind of furniture is turned, and joined to its neighbours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// With its back to a wall.
    Standing,
    /// The same, but some are mirrored, so that no two look alike.
    Wild,
    /// It faces a table.
    Seat,
    /// Those side by side are one long piece.
    Run,
    /// It joins on all four sides.
    Table,
    /// Two tiles are one piece, with its head to a wall.
    Long,
    /// On the wall beside its tile.
    Hung,
    /// Between two walls.
    Corner,
    /// It lies on the floor, and casts no shadow.
    Litter,
    /// Those that touch are one patch of floor, with an edge round it.
    Cover,
}

macro_rules! furniture {
    ($($kind:ident $name:literal $form:ident $is_solid:literal,)*) => {
        /// The picture of a kind of prop.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) enum Furniture {
            $($kind),*
        }

        impl Furniture {
            /// In the order of the atlas.
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            /// The kind of prop that it shows in a theme.
            pub fn name(self) -> &'static str {
                match self { $(Self::$kind => $name),* }
            }

            pub fn form(self) -> Form {
                match self { $(Self::$kind => Form::$form),* }
            }

            /// Whether a designer would expect it to block the way.
            pub fn is_usually_solid(self) -> bool {
                match self { $(Self::$kind => $is_solid),* }
            }
        }
    };
}

furniture! {
    Table "table" Table true,
    Chair "chair" Seat false,
    Shelf "shelf" Run true,
    Barrel "barrel" Standing true,
    Crate "crate" Standing true,
    Altar "altar" Table true,
    Tomb "sarcophagus" Long true,
    Statue "statue" Standing true,
    Pillar "column" Standing true,
    Bed "bed" Long true,
    Brazier "brazier" Standing true,
    Rubble "rubble" Litter false,
    Water "water" Cover false,
    Rug "carpet" Cover false,
    Bench "bench" Run false,
    Pew "pew" Run true,
    Throne "throne" Standing true,
    Desk "desk" Standing true,
    Lectern "lectern" Standing true,
    Bookshelf "bookshelf" Run true,
    Bunk "bunk" Long true,
    Sack "sack" Standing true,
    Bucket "bucket" Standing false,
    Rack "rack" Run true,
    Armour "armour" Standing true,
    Anvil "anvil" Standing true,
    Forge "forge" Standing true,
    Hearth "hearth" Standing true,
    Cauldron "cauldron" Standing true,
    Campfire "campfire" Standing true,
    Candles "candles" Litter false,
    Torch "torch" Hung false,
    Banner "banner" Hung false,
    Chains "chains" Hung false,
    Vines "vines" Hung false,
    Fountain "fountain" Standing true,
    Well "well" Standing true,
    BrokenColumn "broken column" Standing true,
    Coffin "coffin" Long true,
    Urn "urn" Standing true,
    Cage "cage" Standing true,
    Stocks "stocks" Standing true,
    Stalagmite "stalagmite" Wild true,
    Boulder "boulder" Wild true,
    Crystal "crystal" Wild true,
    Tree "tree" Wild true,
    Bush "bush" Wild true,
    Mushrooms "mushrooms" Litter false,
    Flowers "flowers" Litter false,
    Roots "roots" Litter false,
    Nest "nest" Litter false,
    Bones "bones" Litter false,
    Skulls "skulls" Litter false,
    Gold "gold" Litter false,
    Drain "drain" Litter false,
    Cracks "cracks" Litter false,
    Cobweb "cobweb" Corner false,
    Mosaic "mosaic" Cover false,
    Sand "sand" Cover false,
    Straw "straw" Cover false,
    Moss "moss" Cover false,
    Grass "grass" Cover false,
}

impl Furniture {
    /// Those that a level with no theme shows.
    pub const PLAIN: &[Self] = Self::ALL.split_at(14).0;

    /// What designers call one of [`Self::PLAIN`], the usual word first.
    pub(super) fn words(self) -> &'static [&'static str] {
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
            _ => &[],
        }
    }

    /// Whether it covers its whole tile, level with the floor.
    pub fn is_flat(self) -> bool {
        self.form() == Form::Cover
    }

    /// Whether it grows or flows, and so has no straight edge and runs on under the walls.
    pub fn spreads(self) -> bool {
        self.is_flat() && !matches!(self, Self::Rug | Self::Mosaic)
    }

    /// Whether it hides what is behind it.
    pub fn is_tall(self) -> bool {
        use Furniture::*;
        matches!(
            self,
            Pillar | Statue | Shelf | Bookshelf | Stalagmite | Tree
        )
    }

    /// Whether it burns, and so gives light.
    pub fn is_alight(self) -> bool {
        use Furniture::*;
        matches!(self, Brazier | Forge | Hearth | Campfire | Candles | Torch)
    }
}
