//! Choosing the tile for each place.

use std::{collections::BTreeMap, sync::Arc};

use super::{
    choices::Choices,
    coat::{Coat, Lay},
    coats,
    colours::{ColourId, PaintError},
    ground::{Ground, Terrain},
    set::{Pattern, WangSet},
    stamp::Stamp,
    tileset::{Tileset, class_key},
};
use crate::{Direction, Grid, Pos, Seed, wording::sentence};

/// A [`Tileset`], and the colours of it that a level is painted in. A clone is cheap.
#[derive(Clone, Debug)]
pub struct Painter {
    pub(crate) tileset: Tileset,
    pub(crate) choices: Choices,
    pub(super) colours: [ColourId; 4],
    /// From the bottom.
    pub(super) coats: Arc<[Coat]>,
    /// What the designer changed by hand, by coat and place.
    pub(super) touches: Arc<BTreeMap<(usize, Pos), Touch>>,
}

/// A tile that was laid or rubbed out by hand. It stays while the terrain under it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Touch {
    pub wanted: Option<Pattern>,
    pub under: [Terrain; 4],
    pub stamp: Option<Stamp>,
}

/// Two are equal if they paint alike from one file, whenever that was read.
impl PartialEq for Painter {
    fn eq(&self, other: &Self) -> bool {
        self.tileset.0.paths == other.tileset.0.paths
            && (self.choices.is_void_bare, &self.coats)
                == (other.choices.is_void_bare, &other.coats)
            && self.touches == other.touches
    }
}

/// The tiles of one coat.
pub(crate) type Layer = Grid<Option<Stamp>>;

impl Painter {
    /// One for each terrain, and one for pillars.
    pub(crate) const MAX_COATS: usize = 5;

    /// Paints each terrain in the colour that is named for it, as `COLOUR` or `SET:COLOUR`.
    ///
    /// The others are guessed from the colours' names. The floor and the walls must have one; the
    /// void may have `none`, which leaves it unpainted.
    pub fn new(tileset: &Tileset, colours: &[(Terrain, &str)]) -> Result<Self, PaintError> {
        Self::with(
            tileset,
            Choices::named(tileset, colours)?.with_guesses(tileset),
        )
    }

    pub(crate) fn with(tileset: &Tileset, choices: Choices) -> Result<Self, PaintError> {
        let colours = choices.complete(tileset)?;
        Ok(Self {
            tileset: tileset.clone(),
            choices,
            colours,
            coats: coats::best(tileset, colours).into(),
            touches: Arc::default(),
        })
    }

    /// Whether both give the very same pixels.
    #[cfg(feature = "editor")]
    pub(crate) fn is_same(one: Option<&Self>, other: Option<&Self>) -> bool {
        one == other && one.zip(other).is_none_or(|(a, b)| a.tileset.is(&b.tileset))
    }

    /// The width and height of the map's tiles, in pixels.
    pub(crate) fn tile_size(&self) -> [u32; 2] {
        let floor = self.tileset.swatch(self.colours[Terrain::Floor as usize]);
        floor.map_or([1; 2], |stamp| self.tileset.size_of(stamp))
    }

    /// The least size of tile, from `least` up, at which a picture shows each pixel of the art alike.
    pub(crate) fn crisp_tile_size(&self, least: u32) -> u32 {
        let [width, height] = self.tile_size();
        least.next_multiple_of(width.max(height))
    }

    pub(crate) fn coat_count(&self) -> usize {
        self.coats.len()
    }

    /// Whether the tiles of a coat lie half a cell up and to the left.
    pub(crate) fn is_on_corners(&self, coat: usize) -> bool {
        self.coats[coat].lay == Lay::Corners
    }

    /// How far a map must move a coat for it to lie on the level, in pixels.
    pub(crate) fn offset(&self, coat: usize) -> [i32; 2] {
        let half = |length: u32| i32::from(self.is_on_corners(coat)) * (length / 2) as i32;
        [0, 1].map(|axis| -half(self.tile_size()[axis]) - self.tileset.0.offset[axis])
    }

    /// The tiles of a coat on the `ground` of a whole level.
    pub(crate) fn layer(&self, coat: usize, ground: &Ground) -> Layer {
        let mut layer = Grid::new(ground.area.w, ground.area.h, None);
        let stamps = ground.area.positions().map(self.brush(coat, ground));
        (layer.cells_mut().iter_mut().zip(stamps)).for_each(|(cell, stamp)| *cell = stamp);
        layer
    }

    /// The last row and column of a coat that lies on corners, one tile further on, if a map
    /// without them would show a lower coat or lack part of a floor.
    pub(crate) fn rim(&self, coat: usize, ground: &Ground) -> Option<Layer> {
        let area = ground.area;
        let rim = || {
            [Direction::East, Direction::South]
                .into_iter()
                .flat_map(move |it| area.side(it).positions())
        };
        let is_missed = coat > 0 || rim().any(|pos| !ground.at(pos).is_solid());
        (self.is_on_corners(coat) && is_missed).then(|| {
            let (mut layer, mut brush) =
                (Grid::new(area.w, area.h, None), self.brush(coat, ground));
            rim().for_each(|pos| layer[pos] = brush(pos + Pos::new(1, 1)));
            layer
        })
    }

    /// What a coat shows, as in "Floor and wall".
    pub(crate) fn coat_name(&self, coat: usize) -> String {
        let coat = &self.coats[coat];
        let is_own = |&it: &Terrain| {
            let kin = it.kin()[1];
            kin > it || self.colours[it as usize] != self.colours[kin as usize]
        };
        let names = Vec::from_iter(coat.shown().filter(is_own).map(Terrain::name));
        match coat.lay {
            Lay::Pillars => "Pillar".to_owned(),
            _ => sentence(&names.join(" and ")),
        }
    }

    /// Gives the tile of one coat at each place of `ground`.
    pub(crate) fn brush<'a>(
        &'a self,
        index: usize,
        ground: &'a Ground,
    ) -> impl FnMut(Pos) -> Option<Stamp> + 'a {
        let (coat, set) = self.coat(index);
        let (mut known, seed) = (BTreeMap::new(), ground.seed.derive("coat", index as u64));
        move |pos| {
            if let Some(touch) = self.touch(index, ground, pos) {
                return touch.stamp;
            }
            let nearest = |&wanted: &Pattern| set.nearest(wanted, coat.colour(Terrain::Wall));
            Stamp::draw(
                known
                    .entry(self.wanted(index, ground, pos)?)
                    .or_insert_with_key(nearest),
                at(seed, pos + ground.origin),
            )
        }
    }

    /// A tile of `class` for a thing at `pos`, if the tileset has any.
    pub(crate) fn of_class(&self, class: &str, seed: Seed, pos: Pos) -> Option<Stamp> {
        let stamps = self.tileset.0.classes.get(&class_key(class))?;
        Stamp::draw(stamps, at(seed, pos))
    }

    pub(crate) fn has_class(&self, class: &str) -> bool {
        self.tileset.0.classes.contains_key(&class_key(class))
    }

    /// The hand work at `pos`, if the terrain there is as it was.
    pub(super) fn touch(&self, index: usize, ground: &Ground, pos: Pos) -> Option<Touch> {
        let touch = *self.touches.get(&(index, pos + ground.origin))?;
        Some(touch).filter(|&touch| touch == self.new_touch(index, ground, pos, touch.stamp))
    }

    pub(super) fn new_touch(
        &self,
        index: usize,
        ground: &Ground,
        pos: Pos,
        stamp: Option<Stamp>,
    ) -> Touch {
        Touch {
            wanted: self.wanted(index, ground, pos),
            under: self.coats[index]
                .cells_under(pos)
                .map(|cell| ground.at(cell)),
            stamp,
        }
    }

    pub(super) fn coat(&self, index: usize) -> (&Coat, &WangSet) {
        let coat = &self.coats[index];
        (coat, &self.tileset.0.sets[coat.set])
    }

    pub(super) fn wanted(&self, index: usize, ground: &Ground, pos: Pos) -> Option<Pattern> {
        let (coat, set) = self.coat(index);
        let is_void = |cell| ground.at(cell) == Terrain::Void;
        let covers_void = |it: &Coat| it.lay == Lay::Whole && it.shown().eq([Terrain::Void]);
        let is_unseen =
            self.choices.is_void_bare || self.coats[index + 1..].iter().any(covers_void);
        if is_unseen && coat.cells_under(pos).into_iter().all(is_void) {
            return None;
        }
        coat.wanted(set, ground, pos)
    }
}

/// Each place has a seed of its own, so that an edit changes no tile elsewhere.
fn at(seed: Seed, pos: Pos) -> Seed {
    seed.derive("", u64::from(pos.x as u32) << 32 | u64::from(pos.y as u32))
}
