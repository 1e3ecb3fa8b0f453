//! The stages of a shaped layout, in order.

use rustc_hash::FxHashMap;

use super::{
    builder::Builder,
    choice::Choice,
    drawn::DrawnRooms,
    outline::Outline,
    paint::{blank_map, paint},
    site::{PlacedRoom, Site},
};
use crate::{
    Cancel, Pos, Rect, Seed,
    dungeon::{
        Dungeon, Templates,
        layout::{
            LayoutError, Parameters, Trace, TracedRoom, assemble::Layout, pins::Pins,
            separate::separate, settle::origin, spawn::Cloud,
        },
        theme::Architecture,
    },
};

/// How much denser the kept rooms lie than all the spawned ones did.
const CLOSER: f64 = 1.25;

pub fn generate(
    parameters: &Parameters,
    architecture: &Architecture,
    templates: Option<&Templates>,
    seed: Seed,
    pins: Option<&Pins>,
    cancel: &Cancel,
    trace: Option<&mut Trace>,
) -> Result<Dungeon, LayoutError> {
    let parameters = &Parameters {
        mean_area: parameters.mean_area * architecture.room_size,
        ..*parameters
    };
    let mut cloud = Cloud::spawn(parameters, seed);
    let mut frames = Vec::new();
    let watch = trace.is_some().then_some(&mut frames);
    separate(&mut cloud.bodies, parameters.density, cancel, watch)?;

    let held = pins.map_or(&[][..], |pins| &pins.rooms);
    let held_main = held.iter().filter(|room| room.main).count();
    let mut choice = Choice::new(&cloud, parameters, held_main, seed);
    let drawn = templates.map(|templates| choice.deal(templates, seed));
    let mut drawn = drawn.transpose()?.unwrap_or_default();
    let mut rests = drawn_together(&choice, &cloud, architecture);
    let held_rects: Vec<Rect> = held.iter().map(|room| room.rect).collect();
    let origin = origin(&rests, &held_rects);
    for rest in &mut rests {
        *rest = rest.moved(origin);
    }
    let targets: Vec<Pos> = rests.iter().map(|rest| rest.centre()).collect();
    let build = |drawn: &DrawnRooms| {
        let site = site_round(pins, templates, rests.len());
        Builder::new(
            site,
            &choice,
            drawn,
            &targets,
            parameters,
            architecture,
            seed,
        )
        .build(cancel)
    };
    let site = match build(&drawn) {
        // Every door was blocked, which cannot happen so easily where every corridor can fork.
        Err(LayoutError::NoTemplate { .. }) => {
            drawn.values_mut().for_each(|room| room.needs_fork = true);
            build(&drawn)?
        }
        site => site?,
    };

    let (mut tiles, shift) = blank_map(&site, parameters, pins.is_some())?;
    paint(&site, &mut tiles, shift, architecture.doors);

    let rooms = traced_rooms(&site, rests.into_iter().chain(held_rects), shift);
    let linked = |ends: [usize; 2]| ends.map(|end| site.room_of(end).index);
    let layout = Layout {
        rooms: &rooms,
        links: site.ways.iter().map(|way| linked(way.ends)).collect(),
        ends: choice.ends,
        undug: &[],
        dress: &|dungeon| dress(dungeon, &site, targets.len(), shift),
    };
    let mut dungeon = layout.assemble(tiles, pins);
    dungeon.find_shaped_rooms();
    if let Some(trace) = trace {
        // The rooms spawn round the middle of the finished map.
        let middle = origin + shift;
        for [x, y] in frames.iter_mut().flatten() {
            (*x, *y) = (2.0 * *x + middle.x as f32, 2.0 * *y + middle.y as f32);
        }
        let lines = site.ways.iter().map(|way| way.corridor.line());
        *trace = Trace {
            wald: parameters.wald(),
            areas: cloud.bodies.iter().map(|body| body.area).collect(),
            rooms,
            frames,
            edges: choice.edges,
            corridors: Vec::from_iter(lines.map(|line| line.map(|pos| pos + shift).to_vec())),
        };
    }
    Ok(dungeon)
}

/// The rooms, each moved towards the middle until those that are kept fill the shape.
fn drawn_together(choice: &Choice, cloud: &Cloud, architecture: &Architecture) -> Vec<Rect> {
    let walled = |rect: &Rect| f64::from((rect.w + 1) * (rect.h + 1));
    let kept = choice.main.iter().chain(&choice.small);
    let kept: f64 = kept.map(|&room| walled(&choice.rects[room])).sum();
    let ways = architecture.corridors;
    let long_way = f64::from(ways.length * (ways.main_width + 1));
    let kept = kept + ways.long * long_way * choice.edges.tree.len() as f64;
    let spawned: f64 = cloud.bodies.iter().map(|body| walled(&body.tiles())).sum();
    let scale = (kept / spawned / CLOSER).sqrt();
    let scaled = |at: i32| (f64::from(at) * scale).round() as i32;
    let moved = |rect: &Rect| {
        let middle = rect.centre();
        rect.moved(Pos::new(scaled(middle.x), scaled(middle.y)) - middle)
    };
    choice.rects.iter().map(moved).collect()
}

/// A site with the held rooms, which are numbered after the `spawned` ones.
fn site_round(pins: Option<&Pins>, templates: Option<&Templates>, spawned: usize) -> Site {
    let Some(pins) = pins else {
        return Site::new(i32::MIN);
    };
    let mut site = Site::new(0);
    for (index, room) in pins.rooms.iter().enumerate() {
        site.add_room(PlacedRoom {
            index: spawned + index,
            outline: Outline::held(pins, index, templates),
            main: room.main,
        });
    }
    site
}

/// Gives each of the `spawned` rooms what its template has. A held room has that already.
fn dress(dungeon: &mut Dungeon, site: &Site, spawned: usize, shift: Pos) {
    let corners = dungeon.rooms.iter().map(|room| room.rect.corner());
    let indices: FxHashMap<Pos, usize> = corners.zip(0..).collect();
    for PlacedRoom { outline, .. } in site.rooms().filter(|room| room.index < spawned) {
        outline.dress(dungeon, indices[&(outline.rect.corner() + shift)], shift);
    }
}

/// Each room where it stands, or else where it came to `rest`.
fn traced_rooms(site: &Site, rests: impl Iterator<Item = Rect>, shift: Pos) -> Vec<TracedRoom> {
    let dropped = |rest: Rect| TracedRoom {
        rect: rest.moved(shift),
        main: false,
        kept: false,
    };
    let mut rooms: Vec<TracedRoom> = rests.map(dropped).collect();
    for room in site.rooms() {
        rooms[room.index] = TracedRoom {
            rect: room.outline.rect.moved(shift),
            main: room.main,
            kept: true,
        };
    }
    rooms
}
