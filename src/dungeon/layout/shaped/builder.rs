//! Building the chosen rooms one by one: along the tree, then beside it, then the loops.

use std::collections::VecDeque;

use rand::RngExt;

use super::{
    attach::{Newcomer, Placement},
    choice::Choice,
    corridor::Style,
    drawn::DrawnRooms,
    outline::Outline,
    shapes::Blueprint,
    site::{PlacedRoom, Site, SpaceId},
};
use crate::{
    Cancel, Cancelled, Pos, Rect, Seed,
    dungeon::{
        layout::{LayoutError, Parameters, SmallRooms},
        theme::Architecture,
    },
    seed::Rng,
};

/// The loops for each room, where every edge outside the tree is wanted.
const LOOPS_PER_ROOM: f64 = 0.45;
/// Over the density, the most steps of a corridor that the tree does not need.
const LONGEST_LOOP: f64 = 11.0;
/// The most side rooms that are alike and in a row.
const LONGEST_ROW: usize = 6;
/// How far from a held room a corridor to it may start.
const HELD_REACH: i32 = 24;

pub(super) struct Builder<'a> {
    site: Site,
    choice: &'a Choice,
    drawn: &'a DrawnRooms,
    /// Where each spawned room should have its middle.
    targets: &'a [Pos],
    parameters: &'a Parameters,
    architecture: &'a Architecture,
    /// The space of each spawned room that stands.
    placed: Vec<Option<SpaceId>>,
    seed: Seed,
    rng: Rng,
}

impl<'a> Builder<'a> {
    /// `site` has only the rooms that are held in place.
    pub fn new(
        site: Site,
        choice: &'a Choice,
        drawn: &'a DrawnRooms,
        targets: &'a [Pos],
        parameters: &'a Parameters,
        architecture: &'a Architecture,
        seed: Seed,
    ) -> Self {
        Self {
            site,
            choice,
            drawn,
            targets,
            parameters,
            architecture,
            placed: vec![None; targets.len()],
            seed,
            rng: seed.stream("corridors"),
        }
    }

    pub fn build(mut self, cancel: &Cancel) -> Result<Site, LayoutError> {
        let held = 0..self.site.spaces.len();
        self.build_main_way(cancel)?;
        held.for_each(|room| self.join_held(room));
        let all = Vec::from_iter(0..self.site.spaces.len());
        self.site.join_held_templates(&all, 4 * HELD_REACH as u32);
        let looped = self.join_extra_edges();
        self.build_side_rooms(cancel)?;

        let rooms = self.site.rooms().count() as f64;
        let is_maze = self.parameters.small_rooms == SmallRooms::Labyrinth;
        let share = self.parameters.extra_edges * if is_maze { 2.0 } else { 1.0 };
        let wanted = (share * LOOPS_PER_ROOM * rooms).round() as usize;
        let (corridors, rng) = (self.architecture.corridors, &mut self.rng);
        let style = || style(corridors.side_width, corridors.winding, rng);
        self.site.add_loops(wanted.saturating_sub(looped), style);
        Ok(self.site)
    }

    fn build_main_way(&mut self, cancel: &Cancel) -> Result<(), LayoutError> {
        let Choice { main, edges, .. } = self.choice;
        // Prim's algorithm grows the tree from the first room.
        self.place_first(main[0]);
        let corridors = self.architecture.corridors;
        for (&[a, b], crossed) in edges.tree.iter().zip(&self.choice.crossed) {
            cancel.check()?;
            let mut chain = [&[a], &crossed[..], &[b]].concat();
            if self.placed[a].is_none() {
                chain.reverse();
            }
            let is_long = self.rng.random_bool(corridors.long);
            if is_long {
                chain.drain(1..chain.len() - 1);
            }
            let length = if is_long { corridors.length + 1 } else { 0 };
            for &[from, room] in chain.array_windows() {
                let newcomer = self.newcomer(room, corridors.main_width, length);
                let beside = newcomer.place_beside(&self.site, self.placed[from].as_slice());
                if let Some(place) = beside.or_else(|| newcomer.place_nearby(&self.site)) {
                    self.add(room, place);
                } else if let Some(drawn) = self.drawn.get(&room) {
                    self.add(room, drawn.place_far_out(&self.site, self.targets[room])?);
                }
            }
        }
        Ok(())
    }

    fn place_first(&mut self, room: usize) {
        let outline = self.outlines(room).swap_remove(0);
        let mut rect = (outline.rect).moved(self.targets[room] - outline.rect.centre());
        while !self.site.has_room_for(rect.grown(2)) {
            rect = rect.moved(Pos::new(1, 1));
        }
        self.site.first = self.site.spaces.len();
        self.add_room(room, outline.mapped(|pos| pos + rect.corner()));
    }

    /// Tries to give a held room two ways in. One that gets none is dug to later.
    fn join_held(&mut self, room: SpaceId) {
        let mut missing = 2;
        for other in self.site.near(self.site.spaces[room].rect, HELD_REACH) {
            let is_new = other != room && !self.site.spaces[room].neighbours.contains(&other);
            if missing > 0 && is_new && self.site.is_reached(other) {
                let style = self.side_style();
                let longest = HELD_REACH as u32 * if missing == 2 { 2 } else { 1 } / 2;
                missing -= usize::from(self.site.join([room, other], style, longest));
            }
        }
    }

    /// Gives a corridor to each edge outside the tree that has a free way, and counts those.
    fn join_extra_edges(&mut self) -> usize {
        let (mut joined, longest) = (0, (LONGEST_LOOP / self.parameters.density) as u32);
        for edge in &self.choice.edges.extra {
            if let [Some(a), Some(b)] = edge.map(|room| self.placed[room]) {
                let gap = self.site.spaces[a].rect.gap(self.site.spaces[b].rect);
                let style = self.side_style();
                joined += usize::from(self.site.join([a, b], style, longest.min(gap + 12)));
            }
        }
        joined
    }

    fn build_side_rooms(&mut self, cancel: &Cancel) -> Result<(), Cancelled> {
        let waiting = self.choice.small.iter().copied();
        let mut waiting: VecDeque<usize> = waiting.filter(|&r| self.placed[r].is_none()).collect();
        while let Some(room) = waiting.pop_front() {
            cancel.check()?;
            let newcomer = self.newcomer(room, self.architecture.corridors.side_width, 0);
            let Some(place) = newcomer.place_nearby(&self.site) else {
                continue;
            };
            self.add(room, place.clone());
            // The rooms that lay farthest from any edge give up their places to make the row.
            let mut row = vec![place];
            while row.len() < LONGEST_ROW
                && self.rng.random_bool(self.architecture.symmetry)
                && let Some(place) = row.iter().find_map(|place| place.repeat(&self.site))
                && let Some(twin) = waiting.pop_back()
            {
                self.add(twin, place.clone());
                row.push(place);
            }
        }
        Ok(())
    }

    fn is_main(&self, room: usize) -> bool {
        self.choice.main.binary_search(&room).is_ok()
    }

    /// Each room draws from a stream of its own, so that it keeps its shape as sliders move.
    fn outlines(&self, room: usize) -> Vec<Outline> {
        if let Some(drawn) = self.drawn.get(&room) {
            return drawn.turns.clone();
        }
        let architecture = self.architecture;
        let weights = match self.is_main(room) {
            true => &architecture.main_rooms,
            false => &architecture.small_rooms,
        };
        let pillars = f64::from(self.parameters.pillars) * architecture.pillars;
        let Rect { w, h, .. } = self.choice.rects[room];
        let rng = &mut self.seed.derive("room", room as u64).stream("shape");
        Blueprint::draw([w, h], weights, pillars, rng).outlines()
    }

    fn newcomer(&mut self, room: usize, width: u32, length: u32) -> Newcomer {
        let style = style(width, self.architecture.corridors.winding, &mut self.rng);
        // A tunnel needs some length to wind in.
        let length = length.max(if style.winding { 3 } else { 0 });
        let newcomer = Newcomer::new(self.outlines(room), self.targets[room], style, length);
        match self.drawn.get(&room).is_some_and(|drawn| drawn.needs_fork) {
            true => newcomer.with_fork(),
            false => newcomer,
        }
    }

    fn side_style(&mut self) -> Style {
        let corridors = self.architecture.corridors;
        style(corridors.side_width, corridors.winding, &mut self.rng)
    }

    fn add(&mut self, room: usize, place: Placement) {
        let space = self.add_room(room, place.outline);
        self.site.add_way(place.corridor, [place.host, space]);
        // A held template has few doors, which the next rooms might block.
        self.site.join_held_templates(&[space], HELD_REACH as u32);
    }

    fn add_room(&mut self, index: usize, outline: Outline) -> SpaceId {
        let main = self.is_main(index);
        let space = self.site.add_room(PlacedRoom {
            index,
            outline,
            main,
        });
        *self.placed[index].insert(space)
    }
}

pub(super) fn style(width: u32, winding: f64, rng: &mut Rng) -> Style {
    Style {
        width: width as i32,
        winding: rng.random_bool(winding),
    }
}
