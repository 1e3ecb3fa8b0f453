//! The templates of a scattered layout's main rooms, and finding a place for each, come what may.

use std::{cmp::Reverse, collections::BTreeMap};

use super::{
    attach::{Newcomer, Placement},
    choice::Choice,
    corridor::Style,
    dealer::{Dealer, Wish},
    outline::Outline,
    site::{Site, SpaceId},
};
use crate::{
    Pos, Rect, Seed,
    dungeon::{LayoutError, Templates},
};

/// The lengths of corridor that are tried in turn for a room that found no place.
const LONG_WAYS: [u32; 4] = [9, 20, 44, 92];

const NARROW: Style = Style {
    width: 1,
    winding: false,
};

/// A main room that a designer drew.
pub(super) struct DrawnRoom {
    /// At the origin.
    pub turns: Vec<Outline>,
    /// Whether it has too few doors, so that other ways must be able to fork off the way into it.
    pub needs_fork: bool,
}

/// By their indices among the spawned rooms.
pub(super) type DrawnRooms = BTreeMap<usize, DrawnRoom>;

impl Choice {
    /// Gives each main room a template, and that one's size.
    pub fn deal(&mut self, templates: &Templates, seed: Seed) -> Result<DrawnRooms, LayoutError> {
        let mut beside = vec![Vec::new(); self.rects.len()];
        for &[a, b] in &self.edges.tree {
            beside[a].push(b);
            beside[b].push(a);
        }
        // The busiest rooms choose first, which leaves those with one door to the dead ends.
        let mut order = self.main.clone();
        order.sort_by_key(|&room| Reverse(beside[room].len()));
        let (mut dealer, rng) = (Dealer::new(templates), &mut seed.stream("templates"));
        let (most, mut rooms) = (dealer.most_doors(), DrawnRooms::new());
        for room in order {
            let wish = Wish {
                doors: most.min(beside[room].len()),
                beside: &beside[room],
                ..Wish::default()
            };
            let turns = dealer.deal(room, wish, rng)?;
            let size = turns[0].rect;
            self.rects[room] = size.moved(self.rects[room].centre() - size.centre());
            // With so few doors, the tree alone may take them all.
            let needs_fork = beside[room].len() > most || most <= 2;
            rooms.insert(room, DrawnRoom { turns, needs_fork });
        }
        Ok(rooms)
    }
}

impl Site {
    /// Joins each held template that has no way in yet to one of `hosts`, by at most `longest` steps.
    pub fn join_held_templates(&mut self, hosts: &[SpaceId], longest: u32) {
        for held in 0..self.first {
            let room = self.spaces[held].room();
            let is_drawn = room.is_some_and(|room| room.outline.stamp.is_some());
            if is_drawn && !self.is_reached(held) {
                let gap = |host: SpaceId| self.spaces[host].rect.gap(self.spaces[held].rect);
                let is_near = |&host: &SpaceId| gap(host) < longest && self.is_reached(host);
                let mut near = Vec::from_iter(hosts.iter().copied().filter(is_near));
                near.sort_by_key(|&host| gap(host));
                (near.into_iter()).any(|host| self.join([held, host], NARROW, longest));
            }
        }
    }
}

impl DrawnRoom {
    /// A place at the end of a long corridor, however far from `target`.
    pub fn place_far_out(&self, site: &Site, target: Pos) -> Result<Placement, LayoutError> {
        let place = LONG_WAYS.into_iter().find_map(|length| {
            let newcomer = Newcomer::new(self.turns.clone(), target, NARROW, length);
            newcomer.with_fork().place_nearby(site)
        });
        let Rect { w, h, .. } = self.turns[0].rect;
        place.ok_or_else(|| LayoutError::NoTemplate {
            room: format!("a main room of {w} by {h} tiles"),
            reason: "needs a way in, but no free door or corridor leads to it".to_owned(),
        })
    }
}
