//! Finding a room its place: on the axis of a door of what stands, near where it came to rest.

use super::{
    corridor::{Corridor, Style},
    outline::{Opening, Outline},
    site::{Site, SpaceId},
};
use crate::{Direction, Pos, Rect};

/// Costs, against 2 for each tile between a room and its target.
const BEND: u32 = 14;
const SHORT_OF_LENGTH: u32 = 5;
/// Leading on from a small room, which would else be a quiet end.
const THROUGH_SMALL_ROOM: u32 = 10;
const THROUGH_CLOSET: u32 = 24;
/// Leading off a main room, where a corridor's side would do.
const OFF_MAIN_ROOM: u32 = 3;

/// The steps of a corridor that leaves space for another to fork off between two rooms.
const FORKING_LENGTH: u32 = 8;

/// How many of the nearest spaces are tried together.
const HOSTS: usize = 6;

/// A room that needs a place.
pub(super) struct Newcomer {
    target: Pos,
    style: Style,
    /// The least length that its corridor should have.
    length: u32,
    /// Whether its corridor must be that long, so that others can fork off it.
    needs_fork: bool,
    /// The ways that it may be turned, each at the origin.
    outlines: Vec<Outline>,
    /// Each door that it may be entered by, after the index of its outline.
    entries: Vec<(usize, Opening)>,
}

/// A room's place, and its way in.
#[derive(Clone)]
pub(super) struct Placement {
    pub host: SpaceId,
    pub corridor: Corridor,
    pub outline: Outline,
}

/// A place that a room might have, whether or not it is free.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    pub cost: u32,
    pub corridor: Corridor,
    /// At the origin.
    pub outline: &'a Outline,
    pub corner: Pos,
}

impl Candidate<'_> {
    pub fn is_free(&self, site: &Site) -> bool {
        site.can_build(self.outline.rect.moved(self.corner), &self.corridor)
    }

    pub fn beside(&self, host: SpaceId) -> Placement {
        Placement {
            host,
            corridor: self.corridor,
            outline: self.outline.mapped(|pos| pos + self.corner),
        }
    }
}

impl Newcomer {
    pub fn new(outlines: Vec<Outline>, target: Pos, style: Style, length: u32) -> Self {
        let doors = |(index, outline): (usize, &Outline)| {
            outline
                .entrances()
                .into_iter()
                .map(move |door| (index, door))
        };
        let is_new = |&(index, outline): &(usize, &Outline)| {
            !outlines[..index]
                .iter()
                .any(|old| outline.has_doors_of(old))
        };
        Self {
            target,
            style,
            length,
            needs_fork: false,
            entries: outlines
                .iter()
                .enumerate()
                .filter(is_new)
                .flat_map(doors)
                .collect(),
            outlines,
        }
    }

    /// It, with a corridor that is sure to be straight-sided and long enough to fork off.
    pub fn with_fork(mut self) -> Self {
        self.length = self.length.max(FORKING_LENGTH);
        (self.needs_fork, self.style.winding) = (true, false);
        self
    }

    /// Each outline, with a door by which one who has `heading` may enter it.
    pub fn entries(&self, heading: Direction) -> impl Iterator<Item = (&Outline, Opening)> {
        let facing =
            (self.entries.iter()).filter(move |(_, door)| door.heading == heading.opposite());
        facing.map(|&(index, door)| (&self.outlines[index], door))
    }

    /// The best place beside any of the spaces that lie nearest to its target and have one.
    pub fn place_nearby(&self, site: &Site) -> Option<Placement> {
        let (mut reach, mut tried) = (12, Rect::default());
        loop {
            let area = Rect::at(self.target);
            let mut near = site.near(area, reach);
            near.retain(|&space| site.spaces[space].rect.intersection(tried).area() == 0);
            let mut batches = near.chunks(HOSTS);
            let found = batches.find_map(|hosts| self.place_beside(site, hosts));
            let has_seen_all = |all: Rect| area.grown(reach).intersection(all) == all;
            if found.is_some() || site.bounds.is_none_or(has_seen_all) {
                return found;
            }
            (reach, tried) = (reach * 2, area.grown(reach));
        }
    }

    /// The best place beside one of `hosts`.
    pub fn place_beside(&self, site: &Site, hosts: &[SpaceId]) -> Option<Placement> {
        let mut best: Option<(u32, SpaceId, Candidate)> = None;
        for &host in hosts {
            let space = &site.spaces[host];
            if !site.is_reached(host) {
                continue;
            }
            let toll = space.room().map_or(0, |room| match space.rect.area() {
                _ if room.main => OFF_MAIN_ROOM,
                ..=15 => THROUGH_CLOSET,
                _ => THROUGH_SMALL_ROOM,
            });
            let doors = space.openings.iter().copied();
            for door in doors.filter(|&door| door.is_balanced() && site.can_open(door)) {
                for place in self.places_from(door) {
                    let cost = toll + place.cost;
                    if best.is_none_or(|(least, ..)| cost < least) && place.is_free(site) {
                        best = Some((cost, host, place));
                    }
                }
            }
        }
        best.map(|(_, host, place)| place.beside(host))
    }

    fn cost(&self, corridor: &Corridor, rect: Rect) -> u32 {
        let length = corridor.length();
        let bend = if self.style.winding {
            0
        } else {
            BEND + 2 * self.length
        };
        2 * (rect.centre().manhattan(self.target) + corridor.ends[0].cost)
            + bend * corridor.bends
            + SHORT_OF_LENGTH * self.length.saturating_sub(length)
            + length.saturating_sub(self.length) * 3 / 2
    }

    /// Some places that a corridor from `door` could lead to.
    pub fn places_from(&self, door: Opening) -> impl Iterator<Item = Candidate<'_>> {
        let [left, right] = door.heading.sides();
        // A template that may not be turned can have all its doors on the far side.
        let back =
            Some(door.heading.opposite()).filter(|_| self.entries(door.heading).count() == 0);
        let headings = [door.heading, left, right].into_iter().chain(back);
        let entries = headings.flat_map(|way| self.entries(way));
        entries.flat_map(move |(outline, entry)| {
            let wanted = self.target - outline.rect.centre() + entry.pos;
            let ends = self.ends_near(wanted, door, entry.heading.opposite());
            ends.into_iter().filter_map(move |end| {
                let corner = end - entry.pos;
                let corridor = Corridor::between(door, entry.moved(corner), self.style)?;
                let is_long_enough = !self.needs_fork || corridor.length() >= self.length;
                is_long_enough.then(|| Candidate {
                    cost: self.cost(&corridor, outline.rect.moved(corner)),
                    corridor,
                    outline,
                    corner,
                })
            })
        })
    }

    /// Where a corridor from `door` might end with `heading`, if it should end at `wanted`.
    fn ends_near(&self, wanted: Pos, door: Opening, heading: Direction) -> [Pos; 5] {
        let ahead = (wanted - door.pos).along(door.heading);
        let out = |steps: i32| door.pos.stepped(door.heading, steps);
        if heading == door.heading {
            let shortest = self.style.shortest().max(self.length as i32);
            let best = ahead.max(shortest);
            let aside = wanted - out(ahead);
            let bent = out(best.max(2 * self.style.lead())) + aside;
            [out(0), out(shortest), out(best), out(best + 3), bent]
        } else if heading == door.heading.opposite() {
            let [side, _] = door.heading.sides();
            let aside = (wanted - door.pos).along(side);
            let far = (self.length as i32).max(self.style.width + 3);
            [aside, far, -far, 2 * far, -2 * far].map(|steps| door.pos.stepped(side, steps))
        } else {
            let lead = self.style.lead();
            let (ahead, aside) = (
                ahead.max(if self.needs_fork {
                    self.length as i32
                } else {
                    lead
                }),
                (wanted - door.pos).along(heading).max(lead),
            );
            let extra = [(0, 0), (2, 0), (0, 2), (4, 1), (1, 4)];
            extra.map(|(more, further)| out(ahead + more).stepped(heading, aside + further))
        }
    }
}

impl Placement {
    /// Its free images: mirrored across its host, or next to it along a corridor.
    pub fn repeat(&self, site: &Site) -> Option<Self> {
        let (host, door) = (&site.spaces[self.host], self.corridor.ends[0]);
        let side = door.heading.sides()[0];
        let last = Pos::new(host.rect.right() - 1, host.rect.bottom() - 1);
        let mirrored = |pos: Pos, way: Direction| {
            pos.stepped(way, (host.rect.corner() + last - pos - pos).along(way))
        };
        let size = Pos::new(self.outline.rect.w, self.outline.rect.h);
        let pitch = size.along(side).abs() + 1;
        let maps: [&dyn Fn(Pos) -> Pos; 4] = [
            &|pos| mirrored(pos, door.heading),
            &|pos| pos.stepped(side, pitch),
            &|pos| pos.stepped(side, -pitch),
            &|pos| mirrored(pos, side),
        ];
        let is_room = host.room().is_some();
        let tried = if is_room { &[0, 3][..] } else { &[0, 1, 2] };
        tried.iter().find_map(|&index| {
            let map = maps[index];
            let [from, to] = self.corridor.ends.map(|end| end.mapped(map));
            let is_door = |door: &Opening| door.pos == from.pos && door.is_balanced();
            let corridor = Corridor::between(from, to, self.corridor.style)?;
            let outline = self.outline.mapped(map);
            let fits = host.openings.iter().any(is_door) && site.can_build(outline.rect, &corridor);
            fits.then_some(Self {
                host: self.host,
                corridor,
                outline,
            })
        })
    }
}
