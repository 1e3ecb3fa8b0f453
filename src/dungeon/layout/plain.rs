//! The stages of a plain layout, in order.

use super::{
    Edges, LayoutError, MAX_SIDE, Parameters, SmallRooms, Trace, TracedRoom,
    assemble::Layout,
    corridors::{self, Corridors},
    graph::Edge,
    lattice::{Lattice, Plot, tile_from_cell},
    paint::Painting,
    pins::Pins,
    separate::separate,
    settle::{MARGIN, settle},
    spawn::{Body, Cloud},
};
use crate::{Cancel, Pos, Rect, Seed, dungeon::Dungeon};

/// Plain rooms on one-tile corridors.
pub(super) fn generate(
    parameters: &Parameters,
    seed: Seed,
    pins: Option<&Pins>,
    cancel: &Cancel,
    trace: Option<&mut Trace>,
) -> Result<Dungeon, LayoutError> {
    let draft = Draft::new(parameters, seed, pins, cancel, trace.is_some())?;
    let Painting { tiles, shift } = Painting::new(&draft.lattice, parameters, pins.is_some());
    let layout = Layout {
        rooms: &draft.rooms(shift),
        links: draft.edges.chosen().collect(),
        ends: draft.ends,
        undug: &draft.corridors.blocked,
        dress: &|_| {},
    };
    let dungeon = layout.assemble(tiles, pins);
    if let Some(trace) = trace {
        *trace = draft.into_trace(parameters, shift);
    }
    Ok(dungeon)
}

/// A layout on the lattice. Its plots are the spawned rooms, then the held ones.
struct Draft {
    lattice: Lattice,
    edges: Edges,
    /// The plots of the start and the goal.
    ends: Edge,
    corridors: Corridors,
    bodies: Vec<Body>,
    /// The bodies' centres at each step, about `origin`, if they were recorded.
    frames: Vec<Vec<[f32; 2]>>,
    origin: Pos,
}

impl Draft {
    fn new(
        parameters: &Parameters,
        seed: Seed,
        pins: Option<&Pins>,
        cancel: &Cancel,
        record: bool,
    ) -> Result<Self, LayoutError> {
        let mut cloud = Cloud::spawn(parameters, seed);
        let mut frames = Vec::new();
        let watch = record.then_some(&mut frames);
        separate(&mut cloud.bodies, parameters.density, cancel, watch)?;

        let held = pins.map(Pins::plots).unwrap_or_default();
        let held_cells: Vec<Rect> = held.iter().map(|plot| plot.cells).collect();
        let (cells, origin) = settle(&cloud, &held_cells);
        let mut plots: Vec<Plot> = cells.into_iter().map(Plot::spawned).collect();
        let held_main = held.iter().filter(|plot| plot.main).count();
        for index in cloud.main_rooms(parameters, held_main) {
            (plots[index].main, plots[index].kept) = (true, true);
        }
        plots.extend(held);
        let reach = |plot: &Plot| plot.cells.right().max(plot.cells.bottom());
        if (plots.iter()).any(|plot| 2 * (reach(plot) + MARGIN + 2) > MAX_SIDE) {
            return Err(LayoutError::TooLarge);
        }

        let nodes: Vec<usize> = (0..plots.len()).filter(|&plot| plots[plot].kept).collect();
        let points: Vec<Pos> = nodes.iter().map(|&i| plots[i].tiles.centre()).collect();
        let edges = Edges::between(&points, parameters, seed);
        let ends = edges.ends(&points, |node| plots[nodes[node]].main);
        let edges = edges.renamed(&nodes);

        let mut lattice = Lattice::new(plots, parameters.small_rooms != SmallRooms::None);
        if let Some(pins) = pins {
            pins.furnish(&mut lattice);
        }
        let corridors = corridors::carve(&mut lattice, edges.chosen(), parameters, cancel)?;
        Ok(Self {
            lattice,
            edges,
            ends: ends.map(|node| nodes[node]),
            corridors,
            bodies: cloud.bodies,
            frames,
            origin,
        })
    }

    /// Its plots, for tiles that were painted at `shift`.
    fn rooms(&self, shift: Pos) -> Vec<TracedRoom> {
        let room = |plot: &Plot| TracedRoom {
            rect: plot.tiles.moved(shift),
            main: plot.main,
            kept: plot.kept,
        };
        self.lattice.plots.iter().map(room).collect()
    }

    /// The record of the stages, for tiles that were painted at `shift`.
    fn into_trace(mut self, parameters: &Parameters, shift: Pos) -> Trace {
        // A cell's span starts in the middle of the wall before its tile.
        let tile = |at: f32, origin: i32, shift: i32| 2.0 * (at + origin as f32) + shift as f32;
        for [x, y] in self.frames.iter_mut().flatten() {
            *x = tile(*x, self.origin.x, shift.x) + 0.5;
            *y = tile(*y, self.origin.y, shift.y) + 0.5;
        }
        let line = |path: Vec<Pos>| {
            let tiles = path.into_iter().map(tile_from_cell);
            tiles.map(|tile| tile + shift).collect()
        };
        Trace {
            wald: parameters.wald(),
            areas: self.bodies.iter().map(|body| body.area).collect(),
            rooms: self.rooms(shift),
            frames: self.frames,
            edges: self.edges,
            corridors: self.corridors.paths.into_iter().map(line).collect(),
        }
    }
}
