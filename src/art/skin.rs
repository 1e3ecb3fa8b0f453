//! The colours and drawings that a level wears: its theme's, or the plain ones.

use std::sync::Arc;

use super::{
    CELL, Creature, Furniture, Image, Rgb, Sprite,
    sheet::{self, PLAIN, SHARED},
};
use crate::{
    Seed,
    dungeon::{
        Dungeon, Icon, Prop, Theme, Tile,
        theme::{
            art::{Paints, Paving, Walls},
            drawings::LONGEST_NAME,
        },
    },
    wang::Painter,
};

/// What a drawing's name may end in, to show one view or part of a thing.
const VIEWS: [&str; 4] = ["_side", "_back", "_head", "_foot"];

/// A clone is cheap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Skin {
    themed: Option<Arc<Themed>>,
    painter: Option<Painter>,
}

#[derive(Debug)]
struct Themed {
    theme: Theme,
    paints: Paints,
    /// The names of its drawings that replace no built-in one.
    own_kinds: Vec<String>,
}

impl Skin {
    pub const PLAIN: Self = Self {
        themed: None,
        painter: None,
    };

    pub fn of(dungeon: &Dungeon) -> Self {
        Self {
            painter: dungeon.painter.clone(),
            ..Self::new(dungeon.theme())
        }
    }

    pub fn new(theme: Option<&Theme>) -> Self {
        let themed = theme.map(|theme| {
            let paints = theme.art().paints();
            let is_new = |name: &&String| {
                let is_view = VIEWS.iter().any(|view| name.ends_with(view));
                !is_view && !PLAIN.contains_key(*name) && !SHARED.contains_key(*name)
            };
            Arc::new(Themed {
                theme: theme.clone(),
                own_kinds: paints.drawings.keys().filter(is_new).cloned().collect(),
                paints,
            })
        });
        Self {
            themed,
            painter: None,
        }
    }

    /// Whether it is the one that a dungeon with `theme` and `painter` wears.
    #[cfg(feature = "editor")]
    pub fn is(&self, theme: Option<&Theme>, painter: Option<&Painter>) -> bool {
        self.theme() == theme && Painter::is_same(self.painter(), painter)
    }

    pub fn painter(&self) -> Option<&Painter> {
        self.painter.as_ref()
    }

    pub fn theme(&self) -> Option<&Theme> {
        Some(&self.themed.as_ref()?.theme)
    }

    pub fn is_themed(&self) -> bool {
        self.themed.is_some()
    }

    pub fn paints(&self) -> Option<&Paints> {
        Some(&self.themed.as_ref()?.paints)
    }

    pub(super) fn walls(&self) -> Walls {
        self.theme().map(|it| it.art().walls).unwrap_or_default()
    }

    pub fn has_natural_walls(&self) -> bool {
        self.walls() == Walls::Natural
    }

    pub fn paving(&self) -> Paving {
        self.theme().map(|it| it.art().paving).unwrap_or_default()
    }

    pub fn own_kinds(&self) -> &[String] {
        self.themed.as_ref().map_or(&[], |themed| &themed.own_kinds)
    }

    /// A number that differs between skins that look different.
    pub fn fingerprint(&self) -> u64 {
        let pixels = self.atlas(self.sprites(), CELL).pixels;
        let mix = |seed: Seed, &pixel| seed.derive("", u32::from_le_bytes(pixel).into());
        pixels.iter().fold(Seed(0), mix).0
    }

    /// The colour of a drawing's `letter`, with its alpha.
    pub(super) fn pixel(&self, letter: u8) -> [u8; 4] {
        match self.paints().and_then(|paints| paints.letters.get(&letter)) {
            Some(&[r, g, b]) => [r, g, b, 255],
            None => sheet::colour(letter.into()),
        }
    }

    pub fn colour(&self, letter: u8) -> Rgb {
        let [colour @ .., _] = self.pixel(letter);
        colour
    }

    /// The one colour of `tile`, for a map too small to show its art.
    pub fn tile_colour(&self, tile: Tile) -> Rgb {
        self.colour(match tile {
            Tile::Void => return super::palette::VOID,
            Tile::Wall => b't',
            Tile::Floor => b'f',
            Tile::Corridor => b'c',
            Tile::Door => b'W',
        })
    }

    pub(super) fn drawing(&self, name: &str) -> Image {
        self.view(name, "").0
    }

    /// That `view` of the drawing called `name`, or else the drawing itself, and whether it is the
    /// view. A theme that redraws a thing is never mixed with built-in views of it.
    pub(super) fn view(&self, name: &str, view: &str) -> (Image, bool) {
        let (name, themed) = (name.replace(' ', "_"), self.paints().map(|it| &it.drawings));
        let sheets = match themed {
            Some(themed) => [themed, &SHARED, &PLAIN],
            None => [&*PLAIN, &SHARED, &PLAIN],
        };
        let seen = format!("{name}{view}");
        let found = sheets.into_iter().find_map(|sheet| match sheet.get(&seen) {
            Some(letters) => Some((letters, true)),
            None => Some((sheet.get(&name)?, false)),
        });
        let (letters, is_view) = found.expect("a test draws every sprite");
        let image = Image::from_fn(|x, y| self.pixel(letters[(y * CELL as i32 + x) as usize]));
        (image, is_view)
    }

    /// The kinds of furniture that it has pictures of.
    pub fn furniture(&self) -> &'static [Furniture] {
        match self.is_themed() {
            true => Furniture::ALL,
            false => Furniture::PLAIN,
        }
    }

    /// What it calls a kind of furniture.
    pub fn name(&self, kind: Furniture) -> &'static str {
        match kind.words().first() {
            Some(plain) if !self.is_themed() => plain,
            _ => kind.name(),
        }
    }

    /// The kind of prop or object that `sprite` shows, if it shows one.
    pub fn kind(&self, sprite: Sprite) -> Option<String> {
        let name = match sprite {
            Sprite::Furniture(kind) | Sprite::Posed(kind, _) => self.name(kind),
            Sprite::Icon(icon) => icon.name(),
            Sprite::Creature(creature) => creature.name(),
            Sprite::Own(index) => self.own_kinds().get(usize::from(index))?,
            _ => return None,
        };
        Some(name.replace('_', " "))
    }

    /// The picture of a prop. A "water barrel" is a barrel.
    pub fn prop(&self, kind: &str, is_solid: bool) -> Sprite {
        if kind == Prop::HINT {
            return Sprite::Furniture(Furniture::Cracks);
        }
        let furniture = |phrase: &str| {
            let mut all = self.furniture().iter().copied();
            let by_name = all
                .clone()
                .find(|it| self.is_themed() && it.name() == phrase);
            (by_name.or_else(|| all.find(|it| it.words().contains(&phrase)))).map(Sprite::Furniture)
        };
        let unknown = if is_solid {
            Sprite::Block
        } else {
            Sprite::Bundle
        };
        self.named(kind, furniture).unwrap_or(unknown)
    }

    /// The picture of an object of `dungeon`.
    pub fn object(&self, dungeon: &Dungeon, kind: &str) -> Sprite {
        let icon = dungeon.icon(kind);
        let creature = |phrase: &str| {
            let found = Creature::ALL.into_iter().find(|it| it.name() == phrase);
            // A "rat trap" is a trap.
            let may_be_one = self.is_themed() && matches!(icon, Icon::Monster | Icon::Gem);
            found.filter(|_| may_be_one).map(Sprite::Creature)
        };
        self.named(kind, creature).unwrap_or(Sprite::Icon(icon))
    }

    /// What the last words of `kind` that mean anything name: an own drawing, or what `known` gives.
    fn named(&self, kind: &str, known: impl Fn(&str) -> Option<Sprite>) -> Option<Sprite> {
        let kind = kind.to_lowercase();
        let words = Vec::from_iter(kind.split(|c: char| !c.is_alphabetic()));
        let sprite = |phrase: &str| {
            let own = self.own_kinds().binary_search(&phrase.replace(' ', "_"));
            (own.ok().map(|index| Sprite::Own(index as u8))).or_else(|| known(phrase))
        };
        let ending_at = |end: usize| (end.saturating_sub(LONGEST_NAME)..end).map(move |at| at..end);
        (1..=words.len())
            .rev()
            .flat_map(ending_at)
            .find_map(|span| {
                let phrase = words[span].join(" ");
                let other_number = match phrase.strip_suffix('s') {
                    Some(one) => one.to_owned(),
                    None if self.is_themed() => format!("{phrase}s"),
                    None => return sprite(&phrase),
                };
                sprite(&phrase).or_else(|| sprite(&other_number))
            })
    }
}
