//! A template, turned or mirrored and put in its place.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::outline::{Opening, Outline};
use crate::{
    Grid, Pos, Rect,
    dungeon::{
        Dungeon, Prop, Room, Templates, Tile,
        layout::pins::Pins,
        plan::fingerprint,
        templates::{Doorway, Template},
    },
};

#[derive(Clone, Debug)]
pub(super) struct Stamp {
    template: Arc<Template>,
    /// The indices of the doorways that may be opened.
    doorways: Arc<[usize]>,
    /// Where the drawing's tiles (0, 0), (1, 0) and (0, 1) lie.
    frame: [Pos; 3],
}

impl Stamp {
    /// Its image under `map`, which moves, turns or mirrors.
    pub fn mapped(&self, map: impl Fn(Pos) -> Pos) -> Self {
        let frame = self.frame.map(map);
        Self {
            frame,
            ..self.clone()
        }
    }

    pub fn openings(&self) -> impl Iterator<Item = Opening> {
        self.doorways().map(|doorway| {
            let opening = Opening {
                pos: doorway.tiles[0],
                heading: doorway.heading,
                cost: (doorway.tiles.len() as u32 - 1).min(Opening::BALANCED),
            };
            opening.mapped(|pos| self.place(pos))
        })
    }

    fn doorways(&self) -> impl Iterator<Item = &Doorway> {
        (self.doorways.iter()).map(|&index| &self.template.doorways[index])
    }

    /// Where a tile of the drawing lies.
    fn place(&self, Pos { x, y }: Pos) -> Pos {
        let [origin, right, below] = self.frame;
        let (across, down) = (right - origin, below - origin);
        origin + Pos::new(across.x * x + down.x * y, across.y * x + down.y * y)
    }

    fn rect(&self) -> Rect {
        let rect = self.template.rect;
        let last = Pos::new(rect.right() - 1, rect.bottom() - 1);
        Rect::spanning(self.place(rect.corner()), self.place(last))
    }

    fn props(&self) -> impl Iterator<Item = Prop> {
        self.template.props.iter().map(|prop| Prop {
            pos: self.place(prop.pos),
            ..prop.clone()
        })
    }

    /// It, moved until the corner of its rectangle lies at `corner`.
    fn at(&self, corner: Pos) -> Self {
        let shift = corner - self.rect().corner();
        self.mapped(|pos| pos + shift)
    }

    fn outline(self) -> Outline {
        let rect = self.rect();
        let mut floor = Grid::new(rect.w, rect.h, false);
        for pos in self.template.tiles.positions_of(&Tile::Floor) {
            floor[self.place(pos) - rect.corner()] = true;
        }
        let mut outline = Outline::new(rect.corner(), floor);
        outline.stamp = Some(self);
        outline
    }
}

impl Outline {
    /// `template` at the origin with these of its `doorways`, in each way that it may be turned.
    pub fn turns_of(template: &Arc<Template>, doorways: Vec<usize>) -> Vec<Self> {
        let mut stamps = vec![Stamp {
            template: template.clone(),
            doorways: doorways.into(),
            frame: [Pos::new(0, 0), Pos::new(1, 0), Pos::new(0, 1)],
        }];
        if template.drawing.mirror {
            stamps.push(stamps[0].mapped(|Pos { x, y }| Pos::new(-x, y)));
        }
        if template.drawing.turn {
            for index in 0..3 * stamps.len() {
                stamps.push(stamps[index].mapped(|Pos { x, y }| Pos::new(-y, x)));
            }
        }
        let at_origin = |stamp: &Stamp| stamp.at(Pos::default()).outline();
        stamps.iter().map(at_origin).collect()
    }

    /// That of the held room of this `index`.
    pub fn held(pins: &Pins, index: usize, templates: Option<&Templates>) -> Self {
        let room = &pins.rooms[index];
        let mut outline = Self::new(room.rect.corner(), pins.clear_floor(index));
        if let Some(template) = templates.and_then(|all| all.get(&room.template)) {
            outline.keep_doors_of(template, pins.old, room);
        }
        outline
    }

    /// A number that tells it from other outlines, and from its own other turns.
    pub fn fingerprint(&self) -> u32 {
        let props = self.stamp.iter().flat_map(Stamp::props);
        let furnished: FxHashSet<Pos> = props.map(|prop| prop.pos).collect();
        fingerprint(self.rect, |pos| {
            self.has_floor(pos) && !furnished.contains(&pos)
        })
    }

    /// Whether a layout could not tell the two apart: only their furniture may differ.
    pub fn has_doors_of(&self, other: &Self) -> bool {
        let Some((ours, theirs)) = self.stamp.as_ref().zip(other.stamp.as_ref()) else {
            return false;
        };
        let is_shared = |door: Opening| theirs.openings().any(|their| their == door);
        self.rect == other.rect && ours.openings().all(is_shared)
    }

    /// Keeps the new doors of this held `room` of `old` to the places that `template` has for them.
    fn keep_doors_of(&mut self, template: &Arc<Template>, old: &Dungeon, room: &Room) {
        // A held room's rectangle is put back as it was, which would wall up a doorway in a notch.
        let is_flush = |&index: &usize| !template.doorways[index].is_in_notch();
        let flush = (0..template.doorways.len()).filter(is_flush).collect();
        let turns = Self::turns_of(template, flush).into_iter();
        let turns = turns.map(|turn| turn.mapped(|pos| pos + room.rect.corner()));
        let is_floor = |pos| old.tile(pos) == Tile::Floor;
        let fits = |turn: &Self| {
            let mut tiles = room.rect.positions();
            turn.rect == room.rect && tiles.all(|pos| turn.has_floor(pos) == is_floor(pos))
        };
        let props = Vec::from_iter(old.props.iter().filter(|it| room.rect.contains(it.pos)));
        let likeness = |stamp: &Stamp| {
            let open = (stamp.openings()).filter(|door| old.tile(door.pos).is_walkable());
            open.count() + stamp.props().filter(|it| props.contains(&it)).count()
        };
        let stamps = turns.filter(fits).filter_map(|turn| turn.stamp);
        self.stamp = stamps.max_by_key(likeness);
        if self.openings().is_empty() {
            self.stamp = None;
        }
    }

    /// The tiles from `opening` in to the place of its door, which comes last.
    pub fn doorway(&self, opening: Opening) -> impl Iterator<Item = Pos> {
        let inner = self.stamp.iter().flat_map(move |stamp| {
            let is_its = |doorway: &&Doorway| stamp.place(doorway.tiles[0]) == opening.pos;
            let tiles = stamp.doorways().find(is_its).map(|it| &it.tiles[1..]);
            tiles.into_iter().flatten().map(|&pos| stamp.place(pos))
        });
        std::iter::once(opening.pos).chain(inner)
    }

    /// Gives the room of that index, which was painted at `shift`, all that its template has.
    pub fn dress(&self, dungeon: &mut Dungeon, room: usize, shift: Pos) {
        let Some(stamp) = &self.stamp else { return };
        let (stamp, room) = (stamp.mapped(|pos| pos + shift), &mut dungeon.rooms[room]);
        let template = &stamp.template;
        template.name().clone_into(&mut room.template);
        if room.role.is_empty() {
            template.role().clone_into(&mut room.role);
        }
        dungeon.props.extend(stamp.props());
        // Painting leaves the heart of a thick wall void.
        for pos in template.rect.positions() {
            let tile = &mut dungeon.tiles[stamp.place(pos)];
            if *tile == Tile::Void && template.tiles[pos] != Tile::Void {
                *tile = Tile::Wall;
            }
        }
    }
}
