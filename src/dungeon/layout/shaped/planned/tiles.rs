//! From an attempt to the tiles, rooms, doors and underpasses of one floor.

use super::{attempt::Attempt, graph::Graph};
use crate::{
    Direction, Pos, Rect,
    dungeon::{
        Door, Dungeon, Link, Passing, Room, RoomId, Stair, Tile,
        layout::{
            LayoutError, Parameters,
            shaped::{
                outline::{Opening, Outline},
                paint::{ONE_DOOR, blank_map, lay},
            },
        },
        plan::Way,
    },
};

/// The steps from a door to the stair of an underpass.
const STUB: i32 = 2;

/// Where a way leaves a room.
#[derive(Clone, Copy)]
pub enum Mouth {
    /// By a door in front of this tile, with this heading.
    Door(Pos, Direction),
    /// By a stair inside it that leads to this tile, or else to the room at the way's other end.
    Stair(Option<Pos>),
}

/// One floor with no things in it yet.
pub struct Painted {
    /// Its rooms are in the order of the graph's nodes.
    pub dungeon: Dungeon,
    /// How far it was moved from the attempt's coordinates.
    pub shift: Pos,
    /// For both ends of each edge.
    pub mouths: Vec<[Mouth; 2]>,
}

/// What is dug for a way that passes under.
enum Underpass {
    /// A short corridor to a stair, at each end that has space for one.
    Stubs([Option<Opening>; 2]),
    /// A corridor by itself, with a stair at each end and the gate between.
    Apart(Rect),
}

pub fn paint(
    graph: &Graph,
    mut attempt: Attempt,
    parameters: &Parameters,
    has_doors: bool,
) -> Result<Painted, LayoutError> {
    let under: Vec<usize> = (0..graph.edges.len())
        .filter(|&e| attempt.passages[e].is_none())
        .collect();
    let under = under
        .into_iter()
        .map(|edge| (edge, underpass(&mut attempt, &graph.edges[edge].way)));
    let under: Vec<(usize, Underpass)> = under.collect();

    let (tiles, shift) = blank_map(&attempt.site, parameters, graph.is_anchored)?;
    let mut painted = Painted {
        dungeon: Dungeon::new(tiles, Pos::default(), Pos::default()),
        shift,
        mouths: vec![[Mouth::Stair(None); 2]; graph.edges.len()],
    };
    for (id, (outline, _)) in (0..).map(RoomId).zip(attempt.rooms.iter().flatten()) {
        for pos in outline.tiles() {
            lay(&mut painted.dungeon.tiles, pos + shift, Tile::Floor);
        }
        (painted.dungeon.rooms).push(Room::new(id, outline.rect.moved(shift), false));
        // A held room has its furniture already.
        if graph.nodes[id.0 as usize].fixed.is_none() {
            outline.dress(&mut painted.dungeon, id.0 as usize, shift);
        }
    }
    let outlines = |way: &Way| (way.ends()).map(|end| attempt.rooms[end].as_ref().map(|it| &it.0));
    for (edge, passage) in attempt.passages.iter().enumerate() {
        let way = &graph.edges[edge].way;
        let [a, b] = way.ends().map(|end| RoomId(end as u32));
        painted.dungeon.links.push(Link(a, b));
        let Some(passage) = passage else { continue };
        passage.floor.iter().for_each(|&rect| painted.dig(rect));
        let doors = [0, 1].map(|end| painted.open(passage.doors[end], outlines(way)[end]));
        painted.mouths[edge] = doors.map(|door| painted.mouth(door));
        if way.is_gated() || has_doors {
            painted.hang(doors[0], way, true);
        }
        if has_doors && passage.length > ONE_DOOR {
            painted.hang(doors[1], &Way::default(), false);
        }
    }
    for (edge, underpass) in under {
        let way = &graph.edges[edge].way;
        painted.mouths[edge] = painted.pass_under(&underpass, way, outlines(way));
    }
    Ok(painted)
}

fn stub(door: Opening) -> Rect {
    Rect::spanning(
        door.pos.step(door.heading),
        door.pos.stepped(door.heading, STUB),
    )
}

fn underpass(attempt: &mut Attempt, way: &Way) -> Underpass {
    let stubs = way.ends().map(|end| {
        let (site, beyond) = (&attempt.site, attempt.rect(way.beyond(end))?);
        let doors = attempt.openings(end).iter().copied();
        let free = doors.filter(|&door| site.can_open(door) && site.has_room_for(stub(door)));
        let door = free.min_by_key(|door| 2 * door.cost + beyond.distance(door.pos))?;
        attempt.site.claim(stub(door).union(Rect::at(door.pos)));
        Some(door)
    });
    if stubs != [None; 2] || !way.is_gated() {
        return Underpass::Stubs(stubs);
    }
    let Pos { x, y } = attempt.rect(way.from).unwrap_or_default().centre();
    let corridor = attempt.free_near(Rect::new(x, y, 2 * STUB + 1, 1));
    attempt.site.claim(corridor);
    Underpass::Apart(corridor)
}

impl Painted {
    fn dig(&mut self, floor: Rect) {
        for pos in floor.moved(self.shift).positions() {
            lay(&mut self.dungeon.tiles, pos, Tile::Corridor);
        }
    }

    /// Digs through the wall of `room`, and gives the place for a door, which may lie further in.
    fn open(&mut self, opening: Opening, room: Option<&Outline>) -> Opening {
        let mut door = opening;
        for pos in room.into_iter().flat_map(|room| room.doorway(opening)) {
            self.dig(Rect::at(pos));
            door.heading = pos.direction_to(door.pos).unwrap_or(door.heading);
            door.pos = pos;
        }
        door
    }

    fn mouth(&self, door: Opening) -> Mouth {
        let inside = door.pos.step(door.heading.opposite());
        Mouth::Door(inside + self.shift, door.heading)
    }

    /// Hangs the gate of `way`, where it `leaves` its first room or else enters its second.
    fn hang(&mut self, at: Opening, way: &Way, leaves: bool) {
        let mut door = Door::new(at.pos + self.shift, way.requires.clone());
        door.spends.clone_from(&way.spends);
        if way.one_way {
            door.passing = Passing::OneWay(if leaves {
                at.heading
            } else {
                at.heading.opposite()
            });
        }
        self.dungeon.tiles[door.pos] = Tile::Door;
        self.dungeon.doors.push(door);
    }

    fn pass_under(
        &mut self,
        underpass: &Underpass,
        way: &Way,
        rooms: [Option<&Outline>; 2],
    ) -> [Mouth; 2] {
        match *underpass {
            Underpass::Apart(corridor) => {
                self.dig(corridor);
                let (pos, heading) = (corridor.centre(), Direction::East);
                self.hang(
                    Opening {
                        pos,
                        heading,
                        cost: 0,
                    },
                    way,
                    true,
                );
                [-STUB, STUB]
                    .map(|steps| Mouth::Stair(Some(pos.stepped(heading, steps) + self.shift)))
            }
            Underpass::Stubs(doors) => {
                let feet =
                    doors.map(|door| Some(door?.pos.stepped(door?.heading, STUB) + self.shift));
                if let [Some(from), Some(to)] = feet {
                    self.dungeon.stairs.push(Stair::new(from, to));
                }
                doors
                    .into_iter()
                    .flatten()
                    .for_each(|door| self.dig(stub(door)));
                let doors = [0, 1].map(|end| Some(self.open(doors[end]?, rooms[end])));
                let mouths = [0, 1].map(|end| match doors[end] {
                    Some(door) => self.mouth(door),
                    None => Mouth::Stair(feet[1 - end]),
                });
                if let Some(door) = doors[0].or(doors[1]).filter(|_| way.is_gated()) {
                    self.hang(door, way, doors[0].is_some());
                }
                mouths
            }
        }
    }
}
