//! Reading a painting that the designer has changed by hand.

use std::{collections::BTreeMap, sync::Arc};

use super::{
    coat::Lay,
    ground::{Ground, Terrain},
    painter::{Layer, Painter},
    set::Pattern,
};
use crate::Pos;

impl Painter {
    /// The cells of `ground` that `layers` show opened or walled up, and what each now is.
    pub(crate) fn repainted(&self, ground: &Ground, layers: &[Layer]) -> BTreeMap<Pos, Terrain> {
        let mut changes = BTreeMap::new();
        // Where a map was enlarged, the lack of a wall is not yet a floor.
        let is_painted = |cell| {
            layers
                .iter()
                .any(|it| it.get(cell).is_some_and(Option::is_some))
        };
        for (index, layer) in layers.iter().enumerate() {
            let mut brush = self.brush(index, ground);
            let touched = layer.iter().filter(|&(pos, &stamp)| stamp != brush(pos));
            for cell in touched.flat_map(|(pos, _)| self.coats[index].cells_under(pos)) {
                let is_change = |shown: &Terrain| shown.is_solid() != ground.at(cell).is_solid();
                let shown = self.shown(index, layer, cell).filter(is_change);
                changes.extend(shown.filter(|_| is_painted(cell)).map(|it| (cell, it)));
            }
        }
        changes
    }

    /// This painter, which from now on lays what `layers` have in place of its own choice.
    ///
    /// If they `may_be_stale`, a tile that shows other terrain is not taken for hand work.
    pub(crate) fn retouched(&self, ground: &Ground, layers: &[Layer], may_be_stale: bool) -> Self {
        let mut touches = BTreeMap::new();
        for (index, layer) in layers.iter().enumerate() {
            let ((coat, set), mut brush) = (self.coat(index), self.brush(index, ground));
            let is_ours =
                |&it: &u8| it == 0 || coat.colours.contains(&it) || coat.verge == Some(it);
            for (pos, &stamp) in layer.iter().filter(|&(pos, &stamp)| stamp != brush(pos)) {
                let wanted = self.wanted(index, ground, pos);
                let is_stale = stamp.is_none_or(|stamp| {
                    (set.pattern_of(stamp))
                        .is_some_and(|it| Some(it) != wanted && it.iter().all(is_ours))
                });
                let is_pictured =
                    stamp.is_none_or(|it| self.tileset.0.frames.contains_key(&it.id()));
                if is_pictured && !(may_be_stale && is_stale) {
                    touches.insert((index, pos), self.new_touch(index, ground, pos, stamp));
                }
            }
        }
        Self {
            touches: Arc::new(touches),
            ..self.clone()
        }
    }

    pub(crate) fn touch_count(&self) -> usize {
        self.touches.len()
    }

    /// This painter with the hand work of `earlier`, if that was on the same coats.
    pub(crate) fn after(&self, earlier: Option<&Self>) -> Self {
        let is_alike =
            |it: &&Self| it.tileset.0.paths == self.tileset.0.paths && it.coats == self.coats;
        Self {
            touches: earlier.filter(is_alike).unwrap_or(self).touches.clone(),
            ..self.clone()
        }
    }

    /// The terrain that one coat shows at `cell`, if all its tiles there say the same.
    fn shown(&self, index: usize, layer: &Layer, cell: Pos) -> Option<Terrain> {
        let (coat, set) = self.coat(index);
        let pattern = |pos| -> Option<Pattern> {
            match layer.get(pos)? {
                Some(stamp) => set.pattern_of(*stamp),
                None => Some(set.whole(coat.clear?)),
            }
        };
        let colour = match coat.lay {
            Lay::Pillars => match layer.get(cell)? {
                Some(_) => pattern(cell)?.into_iter().max()?,
                None => return Some(Terrain::Floor),
            },
            Lay::Corners => {
                let corners = [((0, 0), 3), ((1, 0), 5), ((0, 1), 1), ((1, 1), 7)];
                let corners = corners.map(|((x, y), point)| (cell + Pos::new(x, y), point));
                let corners = corners
                    .into_iter()
                    .filter(|&(pos, _)| layer.get(pos).is_some());
                let mut colours = corners.map(|(pos, point)| Some(pattern(pos)?[point]));
                let first = colours.next()??;
                colours.all(|it| it == Some(first)).then_some(first)?
            }
            // A cell is of the terrain that yields to all others on its tile.
            Lay::Whole | Lay::Cells => {
                let pattern = pattern(cell)?;
                let is_on_it = |&colour: &u8| {
                    (0..8).any(|point| set.whole(1)[point] == 1 && pattern[point] == colour)
                };
                (coat.ranking.map(|it| coat.colour(it)).into_iter()).find(is_on_it)?
            }
        };
        let colour = if coat.verge == Some(colour) {
            coat.colour(Terrain::Floor)
        } else {
            colour
        };
        let terrains = [
            Terrain::Corridor,
            Terrain::Floor,
            Terrain::Wall,
            Terrain::Void,
        ];
        let mut alike = terrains.into_iter().filter(|&it| coat.colour(it) == colour);
        let first = alike.next()?;
        alike
            .all(|it| it.is_solid() == first.is_solid())
            .then_some(first)
    }
}
