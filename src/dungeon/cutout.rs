//! One floor as a dungeon of its own, for the exports that show a floor at a time.

use std::collections::BTreeSet;

use super::{Dungeon, Floor, Link, Room, Stair, Tile, route::Route};
use crate::{Grid, Pos, Rect, wording::excerpt};

/// What a dungeon that was [cut out](Dungeon::cut_out) of another knows of the whole.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cutout {
    /// Where its top left tile lay.
    pub origin: Pos,
    /// The steps of the whole route that lie here, if it was [given](Dungeon::keep_route) them.
    pub(super) route: Option<Route>,
    has_start: bool,
    has_goal: bool,
    /// For each of its stairs, the number that it had, and how it leaves if it does.
    stairs: Vec<(usize, Option<WayOut>)>,
}

/// A stair of which only one end was cut out. Both `from` and `to` then lie on that end.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WayOut {
    /// Whether the end that is here is `from`.
    pub is_from: bool,
    /// Whether the other end lies on a higher floor.
    pub leads_up: bool,
    /// The title of the other end's floor.
    pub floor: String,
}

impl WayOut {
    /// As in "down to Cellar", for this end of `stair`.
    pub fn words(&self, stair: &Stair) -> String {
        let way = match self.leads_up {
            _ if stair.one_way && !self.is_from => "from",
            true => "up to",
            false => "down to",
        };
        format!("{way} {}", excerpt(&self.floor))
    }
}

impl Dungeon {
    /// All that lies in `area`, moved to the top left. It is for showing, not for playing: see
    /// [`Self::has_start`], [`Self::has_goal`] and [`Self::way_out`].
    pub(crate) fn cut_out(&self, area: Rect) -> Self {
        let shift = Pos::default() - area.corner();
        let clipped = |rect: Rect| {
            rect.overlaps(area)
                .then(|| rect.intersection(area).moved(shift))
        };
        let mut tiles = Grid::new(area.w, area.h, Tile::Void);
        for pos in area.positions() {
            tiles[pos + shift] = self.tile(pos);
        }
        let rooms = Vec::from_iter(self.rooms.iter().filter_map(|room| {
            clipped(room.rect).map(|rect| Room {
                rect,
                ..room.clone()
            })
        }));
        let ids = BTreeSet::from_iter(rooms.iter().map(|room| room.id));
        let is_inside = |Link(a, b): &Link| ids.contains(a) && ids.contains(b);
        let floors = self.floors.iter().enumerate().filter_map(|(index, floor)| {
            clipped(floor.rect).map(|rect| Floor {
                rect,
                name: self.floor_title(index),
                ..floor.clone()
            })
        });
        let (stairs, numbers): (Vec<_>, _) = (self.stairs.iter().zip(1..))
            .filter_map(|(stair, number)| {
                let (stair, way_out) = self.cut_stair(stair, area)?;
                Some((stair, (number, way_out)))
            })
            .unzip();
        let stand_in = stairs.first().map(|stair| stair.from).unwrap_or_default();
        let [start, goal] =
            [self.start, self.goal].map(|pos| area.contains(pos).then_some(pos + shift));
        Self {
            links: self.links.iter().copied().filter(is_inside).collect(),
            rooms,
            doors: moved(&self.doors, area, shift, |door| &mut door.pos).collect(),
            items: moved(&self.items, area, shift, |item| &mut item.pos).collect(),
            objects: moved(&self.objects, area, shift, |object| &mut object.pos).collect(),
            props: moved(&self.props, area, shift, |prop| &mut prop.pos).collect(),
            floors: floors.collect(),
            stairs,
            seed: self.seed,
            recipe: self.recipe.clone(),
            hand_edited: self.hand_edited,
            painter: self.painter.clone(),
            foreign: self.foreign.clone(),
            source_map: self.source_map.clone(),
            cutout: Some(Box::new(Cutout {
                origin: area.corner(),
                route: None,
                has_start: start.is_some(),
                has_goal: goal.is_some(),
                stairs: numbers,
            })),
            ..Self::new(tiles, start.unwrap_or(stand_in), goal.unwrap_or(stand_in))
        }
    }

    /// Gives a cutout its part of the route through the `whole` dungeon.
    pub(crate) fn keep_route(&mut self, whole: &Route) {
        let Some(cutout) = &mut self.cutout else {
            return;
        };
        let tiles = whole.tiles.iter().map(|&pos| pos - cutout.origin);
        let tiles = Vec::from_iter(tiles.filter(|&pos| self.tiles.bounds().contains(pos)));
        cutout.route = (!tiles.is_empty()).then(|| Route {
            tiles,
            stops: Vec::new(),
            is_shortest: false,
        });
    }

    fn cut_stair(&self, stair: &Stair, area: Rect) -> Option<(Stair, Option<WayOut>)> {
        let leaving = |is_from, here, there| {
            let floor = self.floor_at(there);
            let way_out = WayOut {
                is_from,
                leads_up: floor < self.floor_at(here),
                floor: floor.map_or_else(|| there.to_string(), |it| self.floor_title(it)),
            };
            (here, here, Some(way_out))
        };
        let (from, to, way_out) = match [stair.from, stair.to].map(|end| area.contains(end)) {
            [true, true] => (stair.from, stair.to, None),
            [true, false] => leaving(true, stair.from, stair.to),
            [false, true] => leaving(false, stair.to, stair.from),
            [false, false] => return None,
        };
        let stair = Stair {
            from: from - area.corner(),
            to: to - area.corner(),
            ..stair.clone()
        };
        Some((stair, way_out))
    }

    /// The least part of `area` that holds all its floor and the walls round that.
    pub(crate) fn used_part(&self, area: Rect) -> Rect {
        let walkable = area.positions().filter(|&pos| self.tile(pos).is_walkable());
        let used = walkable.map(Rect::at).reduce(Rect::union);
        used.map_or(area, |used| used.grown(1).intersection(area))
    }

    pub(crate) fn floors_overlap(&self) -> bool {
        let mut floors = self.floors.iter().enumerate();
        floors.any(|(index, it)| {
            self.floors[..index]
                .iter()
                .any(|by| by.rect.overlaps(it.rect))
        })
    }

    /// The name of the floor with that index, or "Floor 2".
    pub(crate) fn floor_title(&self, index: usize) -> String {
        match self.floors[index].name.as_str() {
            "" => Floor::usual_name(index + 1),
            name => name.to_owned(),
        }
    }

    /// Whether `start` is the start, which in a cutout may lie on another floor.
    pub(crate) fn has_start(&self) -> bool {
        self.cutout.as_ref().is_none_or(|it| it.has_start)
    }

    /// The same for `goal`.
    pub(crate) fn has_goal(&self) -> bool {
        self.cutout.as_ref().is_none_or(|it| it.has_goal)
    }

    /// The number of the stair with that index, which is the same on each floor's map.
    pub(crate) fn stair_number(&self, index: usize) -> usize {
        (self.cutout.as_ref()).map_or(index + 1, |it| it.stairs[index].0)
    }

    /// Where the stair with that index leads, if that is off this cutout.
    pub(crate) fn way_out(&self, index: usize) -> Option<&WayOut> {
        self.cutout.as_ref()?.stairs[index].1.as_ref()
    }
}

/// Copies of the `things` that lie in `area`, moved by `shift`.
pub(super) fn moved<T: Clone>(
    things: &[T],
    area: Rect,
    shift: Pos,
    place: fn(&mut T) -> &mut Pos,
) -> impl Iterator<Item = T> {
    things.iter().cloned().filter_map(move |mut thing| {
        let pos = place(&mut thing);
        let lies_in = area.contains(*pos);
        *pos = *pos + shift;
        lies_in.then_some(thing)
    })
}
