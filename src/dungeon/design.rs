//! The figures that tell a designed dungeon from a generated one, all counted on its tiles.

use std::{collections::BTreeSet, iter::Sum};

use super::{
    Areas, Door, Dungeon, Object, Passing, Room, Tile, foreshadowing::locks_met_first, route::Route,
};
use crate::{Grid, Metrics, Pos};

/// A room's shape counts if its rectangle has this many tiles.
const LARGE_ROOM: i32 = 35;

/// So many of so many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Ratio {
    pub part: usize,
    pub whole: usize,
}

impl Ratio {
    /// Nothing of nothing is 0.
    pub fn value(self) -> f64 {
        self.part as f64 / self.whole.max(1) as f64
    }

    fn count(&mut self, is_part: bool) {
        self.part += usize::from(is_part);
        self.whole += 1;
    }
}

impl Sum for Ratio {
    fn sum<All: Iterator<Item = Self>>(all: All) -> Self {
        all.fold(Self::default(), |sum, one| Self {
            part: sum.part + one.part,
            whole: sum.whole + one.whole,
        })
    }
}

/// Touching door tiles that are alike count as one door.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Design {
    /// Of the large rooms, those whose rim is not a rectangle.
    pub shaped: Ratio,
    /// Of the rooms, those with no item, object, prop, stair, start or goal.
    pub empty: Ratio,
    /// Of the rooms with one way in and no stair, start or goal, those with an item or a chest.
    pub rewarded: Ratio,
    /// The doors with a rule, to the kinds of item that rules name.
    pub locks: Ratio,
    /// The doors that spend, to the items that they spend.
    pub small_locks: Ratio,
    /// Of the lasting keys that the route takes, those whose lock it has passed by then.
    pub met_first: Ratio,
    pub levers: usize,
    pub shortcuts: usize,
    pub one_way_doors: usize,
    pub secrets: usize,
}

/// The most telling thing on a tile.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Content {
    Nothing,
    Something,
    Reward,
    /// The start, the goal or a stair.
    End,
}

impl Design {
    pub fn of(dungeon: &Dungeon, route: Option<&Route>, areas: &Areas) -> Self {
        let held = |name: &&str| dungeon.items.iter().any(|item| item.name == *name);
        let named: BTreeSet<&str> = dungeon.locks().flat_map(|(_, rule)| rule.names()).collect();
        let spent = dungeon
            .doors
            .iter()
            .filter_map(|door| door.spends.as_deref());
        let spent: BTreeSet<&str> = spent.collect();
        let small_keys = dungeon
            .items
            .iter()
            .filter(|item| spent.contains(&*item.name));
        let doors = |has: fn(&Door) -> bool| {
            Door::wholes(dungeon.doors.iter().filter(move |door| has(door))).count()
        };
        let mut design = Self {
            locks: Ratio {
                part: doors(|door| door.requires.is_some()),
                whole: named.into_iter().filter(held).count(),
            },
            small_locks: Ratio {
                part: doors(|door| door.spends.is_some()),
                whole: small_keys.count(),
            },
            levers: dungeon.keys().filter(|key| key.is_lever()).count(),
            shortcuts: doors(|door| matches!(door.passing, Passing::Barred(_))),
            one_way_doors: doors(|door| matches!(door.passing, Passing::OneWay(_))),
            secrets: doors(|door| door.secret),
            ..Self::default()
        };
        for is_met in route
            .iter()
            .flat_map(|route| locks_met_first(dungeon, route, areas))
        {
            design.met_first.count(is_met);
        }
        let (contents, footing) = (contents(dungeon), dungeon.footing());
        for room in &dungeon.rooms {
            let most = tiles(dungeon, room).map(|pos| contents[pos]).max();
            let most = most.unwrap_or(Content::Nothing);
            design.empty.count(most == Content::Nothing);
            if room.rect.area() >= LARGE_ROOM {
                design.shaped.count(!is_box(dungeon, room));
            }
            if most != Content::End && has_one_way_in(dungeon, &footing, room) {
                design.rewarded.count(most == Content::Reward);
            }
        }
        design
    }

    pub fn metrics(&self) -> Metrics {
        let met_first = (self.met_first.whole > 0).then(|| self.met_first.value());
        let mut metrics = Metrics::default();
        metrics.push("shaped_share", self.shaped.value());
        metrics.push("empty_share", self.empty.value());
        metrics.push("rewarded_dead_end_share", self.rewarded.value());
        metrics.push("locked_doors_per_key", self.locks.value());
        metrics.push("small_key_doors_per_key", self.small_locks.value());
        metrics.push("lock_before_key_share", met_first);
        metrics.push("small_keys", self.small_locks.whole);
        metrics.push("levers", self.levers);
        metrics.push("shortcuts", self.shortcuts);
        metrics.push("one_way_doors", self.one_way_doors);
        metrics.push("secrets", self.secrets);
        metrics
    }
}

fn contents(dungeon: &Dungeon) -> Grid<Content> {
    let of_object = |object: &Object| match object.kind == Object::CHEST {
        true => (object.pos, Content::Reward),
        false => (object.pos, Content::Something),
    };
    let ends = dungeon.stair_ends().chain([dungeon.start, dungeon.goal]);
    let things = (dungeon
        .props
        .iter()
        .map(|prop| (prop.pos, Content::Something)))
    .chain(dungeon.objects.iter().map(of_object))
    .chain(dungeon.items.iter().map(|item| (item.pos, Content::Reward)))
    .chain(ends.map(|pos| (pos, Content::End)));
    let mut contents = dungeon.tiles.same_size(Content::Nothing);
    for (pos, content) in things {
        if let Some(most) = contents.get_mut(pos) {
            *most = content.max(*most);
        }
    }
    contents
}

fn tiles(dungeon: &Dungeon, room: &Room) -> impl Iterator<Item = Pos> {
    let within = room.rect.intersection(dungeon.tiles.bounds()).positions();
    within.filter(|&pos| dungeon.tiles[pos] == Tile::Floor)
}

/// Pillars do not change a shape, so only the rim counts.
fn is_box(dungeon: &Dungeon, room: &Room) -> bool {
    let inner = room.rect.grown(-1);
    let mut rim = room.rect.positions().filter(|&pos| !inner.contains(pos));
    rim.all(|pos| dungeon.tile(pos) == Tile::Floor)
}

/// Whether the tiles that lead out of `room` all touch each other.
fn has_one_way_in(dungeon: &Dungeon, footing: &Grid<bool>, room: &Room) -> bool {
    let is_inside = |pos| room.rect.contains(pos) && dungeon.tile(pos) == Tile::Floor;
    let around = tiles(dungeon, room).flat_map(Pos::neighbours);
    let mut outside: BTreeSet<Pos> = around
        .filter(|&pos| !is_inside(pos) && footing.get(pos) == Some(&true))
        .collect();
    let mut touching = Vec::from_iter(outside.pop_first());
    let has_any = !touching.is_empty();
    while let Some(pos) = touching.pop() {
        touching.extend(
            pos.neighbours()
                .iter()
                .filter_map(|side| outside.take(side)),
        );
    }
    has_any && outside.is_empty()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::{sketch::sketch, survey::Survey};

    #[test]
    fn rooms_and_doors_are_counted_as_by_eye() {
        let mut dungeon = sketch(
            "
            $+.@.A.>
            ##...A..
            .+...###
            ###+####
            ###a####",
        );
        dungeon.doors[0].secret = true;
        let Survey { route, areas, .. } = Survey::of(&dungeon);
        let design = Design::of(&dungeon, route.as_ref(), &areas);
        let ratios = [design.empty, design.rewarded, design.locks];
        assert_eq!(
            ratios.map(|it| (it.part, it.whole)),
            [(1, 5), (2, 3), (1, 1)]
        );
        assert_eq!((design.secrets, design.shortcuts), (1, 0));
    }

    #[test]
    fn a_cut_corner_makes_a_shape_and_a_pillar_does_not() {
        for (wall, shaped) in [(Pos::new(3, 3), 0), (Pos::new(7, 5), 1)] {
            let mut dungeon = sketch("@.....>\n.......\n.......\n.......\n.......");
            dungeon.tiles[wall] = Tile::Wall;
            let design = Design::of(&dungeon, None, &Areas::of(&dungeon));
            assert_eq!((design.shaped.part, design.shaped.whole), (shaped, 1));
        }
    }
}
