//! The corners of a line of wall, and which of them are mere steps in a slant or a curve.

use glam::Vec2;

use super::sheet::corner;
use crate::grid::Edge;

/// What a stretch of wall bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Owner {
    /// A doorway or a corridor, whose walls stay as the tiles have them.
    Built,
    /// The room with this index in the dungeon's list.
    Room(usize),
    Cave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Turn {
    /// Round the floor, as at each corner of a box.
    Hollow,
    /// Round the rock.
    Jutting,
    /// Only the owner changes.
    Straight,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Corner {
    pub at: Vec2,
    pub turn: Turn,
    /// That of the side which begins here.
    pub owner: Owner,
}

/// A closed line. Indices wrap round.
pub(super) struct Corners(Vec<Corner>);

impl Corners {
    pub fn new(edges: &[Edge], owner: impl Fn(Edge) -> Owner) -> Self {
        let pairs = edges.iter().zip(edges.iter().cycle().skip(1));
        let corners = pairs.filter_map(|(&last, &edge)| {
            let turn = match last.side.sides().iter().position(|&it| it == edge.side) {
                Some(0) => Turn::Hollow,
                Some(_) => Turn::Jutting,
                None if owner(last) == owner(edge) => return None,
                None => Turn::Straight,
            };
            let (at, owner) = (corner(edge.start()), owner(edge));
            Some(Corner { at, turn, owner })
        });
        Self(corners.collect())
    }

    pub fn len(&self) -> isize {
        self.0.len() as isize
    }

    pub fn get(&self, index: isize) -> Corner {
        self.0[index.rem_euclid(self.len()) as usize]
    }

    /// The length of the side that begins at `index`.
    pub fn side(&self, index: isize) -> f32 {
        self.get(index).at.distance(self.get(index + 1).at)
    }

    /// Whether the sides that meet at `index` bound different things, so that it must stay put.
    pub fn is_fixed(&self, index: isize) -> bool {
        self.get(index - 1).owner != self.get(index).owner
    }

    /// Whether the rock juts out at `index` by one tile, in a way that a slant would explain.
    pub fn is_step(&self, index: isize) -> bool {
        let (here, sides) = (self.get(index), [self.side(index - 1), self.side(index)]);
        let is_hollow = |by| self.get(index + by).turn == Turn::Hollow;
        let is_niche = self.side(index + 1) == 1.0 && is_hollow(1) && is_hollow(2)
            || self.side(index - 2) == 1.0 && is_hollow(-1) && is_hollow(-2);
        here.turn == Turn::Jutting
            && here.owner != Owner::Built
            && !self.is_fixed(index)
            && [-1, 1]
                .iter()
                .all(|by| self.get(index + by).turn != Turn::Jutting)
            && sides[0].min(sides[1]) == 1.0
            && sides[0].max(sides[1]) <= 3.0
            && (here.owner == Owner::Cave || !is_niche)
    }

    /// The first and the last corner of each unbroken run of steps, between which they lie.
    pub fn flights(&self) -> impl Iterator<Item = Flight> {
        let goes_on = |step: isize| self.is_step(step + 2) && !self.is_fixed(step + 1);
        let firsts = (0..self.len()).filter(|&index| self.is_step(index));
        let firsts = firsts.filter(move |&step| !(self.is_step(step - 2) && goes_on(step - 2)));
        firsts.map(move |first| {
            let more = (first..first + self.len())
                .step_by(2)
                .take_while(|&it| goes_on(it));
            Flight {
                from: first - 1,
                to: first + 1 + 2 * more.count() as isize,
            }
        })
    }
}

/// A run of steps. From its first corner to its last, every other one is a step.
#[derive(Clone, Copy, Debug)]
pub(super) struct Flight {
    pub from: isize,
    pub to: isize,
}

impl Flight {
    pub fn steps(self) -> impl Iterator<Item = isize> {
        (self.from + 1..self.to).step_by(2)
    }

    /// Whether it goes one tile across for each tile down.
    pub fn is_even(self, corners: &Corners) -> bool {
        (self.from..self.to).all(|index| corners.side(index) == 1.0)
    }
}

/// The quarter of a circle that a flight stands for.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arc {
    pub centre: Vec2,
    pub radius: f32,
    /// From the centre toward each end.
    pub ends: [Vec2; 2],
}

impl Arc {
    /// The one that cuts as much from a square corner as `flight` does, if that fits its tiles.
    pub fn fitting(corners: &Corners, flight: Flight, greatest_radius: f32) -> Option<Self> {
        let [from, to] = [flight.from, flight.to].map(|index| corners.get(index).at);
        // The wall arrives heading `ahead`, and its first step is `inward`.
        let inward = (corners.get(flight.from + 1).at - from).normalize();
        let ahead = -inward.perp();
        let (steps, span) = (flight.steps().count(), (to - from).abs());
        if span.x != span.y || steps < 2 || steps > 2 && flight.is_even(corners) {
            return None;
        }
        let depth = |step: isize| (corners.get(step).at - from).dot(inward);
        let cut: f32 = flight.steps().map(|it| depth(it) * corners.side(it)).sum();
        let radius = (cut / (1.0 - std::f32::consts::FRAC_PI_4)).sqrt();
        let radius = radius.min(greatest_radius);
        let centre = from + ahead * (span.x - radius) + inward * radius;
        let outside = |index| corners.get(index).at.distance(centre) - radius;
        let fits = (flight.from..=flight.to).all(|index| (-1.0..0.6).contains(&outside(index)));

        // It stops short at a doorway, and shares a side with the next arc.
        let end = |own: isize, next: isize, tangent: Vec2| {
            let [near, far] = [own, next].map(|index| corners.get(index).at);
            let limit = match corners.get(next).turn {
                _ if corners.is_fixed(own) => near,
                Turn::Hollow if !corners.is_fixed(next) => near.midpoint(far),
                _ => far,
            };
            let whole = centre + tangent * radius;
            let end = if near.distance(limit) < near.distance(whole) {
                limit
            } else {
                whole
            };
            (end - centre).normalize_or(tangent)
        };
        let ends = [
            end(flight.from, flight.from - 1, -inward),
            end(flight.to, flight.to + 1, ahead),
        ];
        (fits && radius >= span.x).then_some(Self {
            centre,
            radius,
            ends,
        })
    }

    pub fn points(self) -> impl Iterator<Item = Vec2> {
        let count = (self.radius * 3.0).ceil();
        (0..=count as u32).map(move |nth| {
            let way = self.ends[0].lerp(self.ends[1], nth as f32 / count);
            self.centre + way.normalize_or_zero() * self.radius
        })
    }
}
