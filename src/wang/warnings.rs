//! Telling the designer what a tileset lacks.

use std::collections::BTreeSet;

use super::{
    colours::ColourId,
    ground::{Ground, Terrain},
    painter::Painter,
    set::Kind,
};
use crate::{
    Pos,
    wording::{counted, excerpt},
};

impl Painter {
    /// What comes out otherwise than was asked when `ground` is painted, a sentence each.
    pub(crate) fn warnings(&self, ground: &Ground) -> Vec<String> {
        let of_coats = (0..self.coats.len())
            .flat_map(|coat| [self.verge(coat), self.straight_edges(coat, ground)]);
        of_coats.chain([self.missing(ground)]).flatten().collect()
    }

    fn missing(&self, ground: &Ground) -> Option<String> {
        let places = (0..self.coats.len())
            .flat_map(|coat| ground.area.positions().map(move |pos| (coat, pos)));
        let mut missing = places.filter_map(|(coat, pos)| {
            let wanted = self.wanted(coat, ground, pos)?;
            let is_mended = self.touch(coat, ground, pos).is_some();
            (!self.coat(coat).1.has(wanted) && !is_mended).then_some((coat, pos, wanted))
        });
        let (coat, pos, wanted) = missing.next()?;
        let (mut patterns, mut count) = (BTreeSet::from([(coat, wanted)]), 1);
        for (coat, _, wanted) in missing {
            patterns.insert((coat, wanted));
            count += 1;
        }
        let set = self.coats[coat].set;
        let colours = BTreeSet::from_iter(wanted.into_iter().filter(|&colour| colour > 0));
        let names = (colours.into_iter()).map(|colour| self.name(ColourId { set, colour }));
        Some(format!(
            "missing {}, so the nearest tile is used in {}; the first, at {pos}, needs {} as \
             wangid {}",
            counted(patterns.len(), "transition"),
            counted(count, "place"),
            Vec::from_iter(names).join(" and "),
            wanted.map(|colour| colour.to_string()).join(","),
        ))
    }

    fn verge(&self, index: usize) -> Option<String> {
        let coat = &self.coats[index];
        let (set, colour) = (coat.set, coat.verge?);
        let mut open = [Terrain::Floor, Terrain::Corridor].into_iter();
        let open = open.find(|&terrain| coat.colour(terrain) != colour)?;
        let [open, wall, verge] = [coat.colour(open), coat.colour(Terrain::Wall), colour]
            .map(|colour| self.name(ColourId { set, colour }));
        Some(format!(
            "transitions from {open} to {wall} are missing, so {verge} lies along the walls"
        ))
    }

    fn straight_edges(&self, index: usize, ground: &Ground) -> Option<String> {
        let (coat, set) = self.coat(index);
        let is_straight = |&pos: &Pos| {
            coat.has_straight_edge(ground, pos) && self.wanted(index, ground, pos).is_some()
        };
        let mut places = ground.area.positions().filter(is_straight);
        let first = places.next().filter(|_| set.kind != Kind::Classes)?;
        let own = self.name(self.colours[coat.shown().next()? as usize]);
        Some(format!(
            "transitions from {own} to the other colours are missing, so its whole tile is used \
             in {}; the first is at {first}",
            counted(places.count() + 1, "place"),
        ))
    }

    fn name(&self, id: ColourId) -> String {
        excerpt(self.tileset.own_name(id))
    }
}
