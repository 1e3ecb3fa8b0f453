//! Finding the coats that show the chosen colours best.
//!
//! A tileset does not say how it is meant to be laid. So each way is tried on a sample, and the one
//! that lacks the fewest tiles wins. The level plays no part, and no edit changes the outcome.

use super::{
    coat::{Coat, Lay, Ranking},
    colours::ColourId,
    ground::{Ground, Terrain, Terrain::*},
    set::{Kind, WangSet},
    tileset::Tileset,
};
use crate::{Pos, Rect};

const SAMPLE: [&str; 15] = [
    "                          ",
    "  ####### #############   ",
    " ##.....###,,,,,,,,,,,#   ",
    " #.......,,,#########,#   ",
    " #..#....###,#......#,#   ",
    " #.......#.#,#......#,### ",
    " ##.....##.#,#....###...# ",
    "  ###,###..#,###,##.....# ",
    "    #,###,##,,,,,,......# ",
    "    #,,,,,,,,#####......# ",
    "    ####,#####...###.#### ",
    "    #..#,#####...#......# ",
    "    #...,,,,,#..........# ",
    "    ##################### ",
    "                          ",
];

/// Borders are drawn on the open cells, on the walls, or on the walls' side of the void.
const RANKINGS: [Ranking; 3] = [
    [Corridor, Floor, Wall, Void],
    [Wall, Void, Corridor, Floor],
    [Void, Wall, Floor, Corridor],
];

/// What each blemish costs.
mod cost {
    pub const MISSING_TILE: u32 = 10;
    /// For each cell that meets another colour with no transition.
    pub const STRAIGHT_EDGE: u32 = 12;
    /// A corridor is better straight than lost under a verge.
    pub const STRAIGHT_CORRIDOR: u32 = 5;
    pub const COAT: u32 = 2;
    /// An upper coat has tiles on cells that are not its own.
    pub const SPILL: u32 = 1;
    /// A mixed set that lies on corners makes the open cells look wider than they are,
    pub const WIDE_FLOORS: u32 = 100;
    /// or narrower.
    pub const WIDE_WALLS: u32 = 200;
    pub const VERGE: u32 = 300;
}

/// The most colours that are tried as a verge, or as the clear one.
const MAX_TRIED: usize = 6;

/// A flag for each terrain.
type Flags = [bool; 4];

/// The coats that give each terrain its colour in `chosen`, from the bottom.
pub(super) fn best(tileset: &Tileset, chosen: [ColourId; 4]) -> Vec<Coat> {
    let terrain = |pos: Pos| {
        let row = SAMPLE.get(pos.y as usize);
        match row.and_then(|row| row.as_bytes().get(pos.x as usize)) {
            Some(b'.') => Floor,
            Some(b',') => Corridor,
            Some(b'#') => Wall,
            _ => Void,
        }
    };
    let area = Rect::new(0, 0, SAMPLE[0].len() as i32, SAMPLE.len() as i32);
    let trial = Trial {
        tileset,
        chosen,
        sample: Ground::new(area, terrain),
    };
    let (_, mut coats) = trial.best_over([false; 4]);
    let pillars = coats.iter().find(|coat| {
        let yields = coat.winner([Wall, Floor]) == Floor;
        coat.lay == Lay::Cells && coat.shows[Wall as usize] && yields
    });
    let pillars = pillars.map(|coat| Coat {
        lay: Lay::Pillars,
        ..coat.clone()
    });
    coats.extend(pillars);
    coats
}

struct Trial<'a> {
    tileset: &'a Tileset,
    chosen: [ColourId; 4],
    sample: Ground,
}

impl Trial<'_> {
    /// The cheapest coats for the terrains that are not yet `laid`, and their cost.
    fn best_over(&self, laid: Flags) -> (u32, Vec<Coat>) {
        let groups = (1..16_u8).map(|bits| [0, 1, 2, 3].map(|nth| bits >> nth & 1 == 1));
        let stacks = groups.filter_map(|shows| {
            let set = self.shared_set(shows, laid)?;
            let priced = self.ways(set, shows, laid).into_iter();
            let (cost, coat) = (priced.map(|it| (self.cost(&it), it))).min_by_key(|it| it.0)?;
            let (more, mut coats) = self.best_over([0, 1, 2, 3].map(|it| laid[it] || shows[it]));
            coats.insert(0, coat);
            Some((cost + more, coats))
        });
        stacks.min_by_key(|it| it.0).unwrap_or_default()
    }

    /// The set from which one coat can show just these terrains.
    fn shared_set(&self, shows: Flags, laid: Flags) -> Option<usize> {
        let shown = || (0..4).filter(|&it| shows[it]);
        let set = self.chosen[shown().next()?].set;
        let is_shown = |it: usize| shown().any(|other| self.chosen[other] == self.chosen[it]);
        let fits = |it: usize| match shows[it] {
            true => !laid[it] && self.chosen[it].set == set,
            false => !is_shown(it),
        };
        (0..4).all(fits).then_some(set)
    }

    fn ways(&self, index: usize, shows: Flags, laid: Flags) -> Vec<Coat> {
        let set = &self.tileset.0.sets[index];
        let clears = match laid.contains(&true) {
            true => self.clear_colours(set).map(Some).collect(),
            false => vec![None],
        };
        let mut ways = Vec::new();
        for clear in clears {
            // What a higher coat will cover looks meanwhile like its nearest kin.
            let colour = |terrain: Terrain| {
                let mut kin = terrain.kin().into_iter().map(|it| it as usize);
                let kin = kin.find(|&it| shows[it] || laid[it])?;
                shows[kin].then_some(self.chosen[kin].colour).or(clear)
            };
            let plain = Coat {
                set: index,
                shows,
                colours: Terrain::ALL.map(|it| colour(it).unwrap_or_default()),
                clear,
                verge: None,
                lay: Lay::Whole,
                ranking: RANKINGS[0],
            };
            ways.extend(variations(set, &plain));
        }
        ways
    }

    /// No colour at all, and those such as "air" whose own tile is empty.
    fn clear_colours(&self, set: &WangSet) -> impl Iterator<Item = u8> {
        let is_clear = |&colour: &u8| {
            let tile = set
                .has(set.whole(colour))
                .then(|| set.nearest(set.whole(colour), 0)[0]);
            tile.is_some_and(|(stamp, _)| self.tileset.is_clear(stamp))
        };
        let clear = set.used.iter().copied().filter(is_clear);
        [0].into_iter().chain(clear).take(MAX_TRIED)
    }

    fn cost(&self, coat: &Coat) -> u32 {
        let set = &self.tileset.0.sets[coat.set];
        let of_tile = |pos| match coat.wanted(set, &self.sample, pos) {
            Some(pattern) if !set.has(pattern) => cost::MISSING_TILE,
            Some(_) if coat.has_straight_edge(&self.sample, pos) => match self.sample.at(pos) {
                Corridor if !coat.shows[Floor as usize] => cost::STRAIGHT_CORRIDOR,
                _ => cost::STRAIGHT_EDGE,
            },
            _ => 0,
        };
        let of_lay = match (coat.lay, set.kind, coat.winner([Floor, Wall])) {
            (Lay::Corners, Kind::Mixed, Floor) => cost::WIDE_FLOORS,
            (Lay::Corners, Kind::Mixed, _) => cost::WIDE_WALLS,
            (Lay::Cells, ..) if coat.spills() => cost::SPILL,
            _ => 0,
        };
        let of_tiles: u32 = self.sample.area.positions().map(of_tile).sum();
        cost::COAT + of_lay + of_tiles + coat.verge.map_or(0, |_| cost::VERGE)
    }
}

/// Each way to lay the colours of `plain`.
fn variations(set: &WangSet, plain: &Coat) -> Vec<Coat> {
    let laid = |lay, ranking| Coat {
        lay,
        ranking,
        ..plain.clone()
    };
    let mut ways = match set.kind {
        Kind::Classes => Vec::new(),
        _ if plain.colours == [plain.colours[0]; 4] => Vec::new(),
        Kind::Edge => RANKINGS.map(|ranking| laid(Lay::Cells, ranking)).into(),
        Kind::Mixed => ([Lay::Cells, Lay::Corners].into_iter())
            .flat_map(|lay| RANKINGS.map(|ranking| laid(lay, ranking)))
            .collect(),
        Kind::Corner => {
            let wall = plain.colour(Wall);
            let verges =
                set.used.iter().copied().filter(|&verge| {
                    plain.clear.is_none() && verge != wall && set.joins(verge, wall)
                });
            let verges = [None].into_iter().chain(verges.take(MAX_TRIED).map(Some));
            let with = |verge| Coat {
                verge,
                ..laid(Lay::Corners, plain.ranking)
            };
            verges.map(with).collect()
        }
    };
    // Whole tiles of two colours would disagree, so each has a coat of its own.
    let mut colours = plain.shown().map(|terrain| plain.colour(terrain));
    if colours
        .next()
        .is_some_and(|first| colours.all(|it| it == first))
    {
        ways.push(plain.clone());
    }
    ways
}
