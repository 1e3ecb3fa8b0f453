//! The picture of a logic world, as a graph of its regions.

use std::collections::BTreeMap;

use super::{
    legend::{Legend, Mark},
    outline,
    scene::{Point, Scene},
};
use crate::{
    Rect,
    art::{Rgb, palette},
    formats::{ExportView, world_text},
    logic::{Layout, Outline, Region, Returning, Rule, World},
    wording::{counted, shortened, wrapped},
};

const CELL: Point = [250.0, 160.0];
const CARD: Point = [132.0, 68.0];
const KEY_LINES: usize = 2;
const RULE_LINES: usize = 4;
const CARD_CHARACTERS: usize = 19;

const FREE: Rgb = palette::FAINT_TEXT;
const GATED: Rgb = palette::GOLD;
const SPENDING: Rgb = palette::STAIRS;

/// An exit's rule, and the item that it spends.
type Cost<'a> = (&'a Rule, Option<&'a str>);

pub(super) fn scene(world: &World, view: ExportView) -> Scene<'static> {
    let is_outline = Outline::suits(world);
    let rim = |region: usize| highlight(world, &world.regions[region]).unwrap_or(palette::FLOOR);
    let mut scene = match is_outline {
        true => outline::scene(world, rim),
        false => graph(world),
    };
    legend(world, view, is_outline).draw(&mut scene);
    scene
}

fn graph(world: &World) -> Scene<'static> {
    let (mut scene, middles) = arrange(world);
    let exits = exits(world);
    let mut labels = Vec::new();
    for (&(from, to), costs) in &exits {
        let back = exits.get(&(to, from));
        let is_mutual = back == Some(costs);
        if is_mutual && from > to {
            continue;
        }
        // Two different exits between the same regions run side by side.
        let aside = if back.is_some() && !is_mutual {
            8.0
        } else {
            0.0
        };
        let way = Way::between(middles[from], middles[to], aside);
        let colour = colour(costs);
        way.draw(&mut scene, colour, !is_mutual);
        if colour != FREE {
            let at = way.at(if aside > 0.0 { 0.33 } else { 0.5 });
            labels.push((at, words(costs), colour));
        }
    }
    for (region, &middle) in world.regions.iter().zip(&middles) {
        card(&mut scene, world, region, middle);
    }
    for (at, rule, colour) in labels {
        let lines = wrapped(&rule, CARD_CHARACTERS, RULE_LINES);
        for (row, line) in lines.iter().enumerate() {
            let down = (row as f32 - (lines.len() - 1) as f32 / 2.0) * 12.0;
            scene.tag([at[0], at[1] + down], 10.0, [colour, palette::PANEL], line);
        }
    }
    scene
}

/// That of the cheapest of several exits between two regions.
fn colour(costs: &[Cost]) -> Rgb {
    let mut unpaid = costs.iter().filter(|(_, spends)| spends.is_none());
    match unpaid.clone().next() {
        None => SPENDING,
        Some(_) if unpaid.any(|(rule, _)| rule.is_free()) => FREE,
        Some(_) => GATED,
    }
}

fn words(costs: &[Cost]) -> String {
    if costs.iter().all(|(_, spends)| spends.is_none()) {
        return Rule::any(costs.iter().map(|&(rule, _)| rule.clone())).to_string();
    }
    let each = costs.iter().map(|cost| match cost {
        (rule, None) => rule.to_string(),
        (rule, Some(item)) if rule.is_free() => format!("spends {item}"),
        (rule, Some(item)) => format!("spends {item}, needs {rule}"),
    });
    each.collect::<Vec<_>>().join("; or ")
}

/// The bare graph, bold enough to be seen small.
#[cfg(feature = "editor")]
pub(super) fn silhouette(world: &World) -> Scene<'static> {
    let (mut scene, middles) = arrange(world);
    for ((from, to), costs) in exits(world) {
        scene.line(vec![middles[from], middles[to]], 9.0, colour(&costs), 0.7);
    }
    for (region, middle) in world.regions.iter().zip(middles) {
        scene.rounded(
            middle,
            [CARD[1]; 2],
            24.0,
            highlight(world, region).unwrap_or(palette::WALL),
        );
    }
    scene
}

/// An empty scene of the right size, and the middle of each region in it.
fn arrange(world: &World) -> (Scene<'static>, Vec<Point>) {
    let cells = Layout::of(world).cells;
    let bounds = cells.iter().map(|&cell| Rect::at(cell)).reduce(Rect::union);
    let bounds = bounds.unwrap_or(Rect::new(0, 0, 1, 1));
    let place =
        |x: i32, y: i32, shift: f32| [(x as f32 + shift) * CELL[0], (y as f32 + shift) * CELL[1]];
    let middles = cells
        .iter()
        .map(|cell| place(cell.x - bounds.x, cell.y - bounds.y, 0.5));
    (
        Scene::new(place(bounds.w, bounds.h, 0.0)),
        middles.collect(),
    )
}

fn highlight(world: &World, region: &Region) -> Option<Rgb> {
    let holds_goal = region.locations.iter().any(|at| at.holds(&world.goal));
    let start = (region.name == world.start).then_some(palette::START);
    start.or(holds_goal.then_some(palette::GOAL))
}

/// What each exit from one region to another asks.
fn exits(world: &World) -> BTreeMap<(usize, usize), Vec<Cost<'_>>> {
    let indices = world.region_indices();
    let mut exits = BTreeMap::<_, Vec<_>>::new();
    for (from, region) in world.regions.iter().enumerate() {
        for exit in &region.exits {
            if let Some(&to) = indices.get(exit.to.as_str()).filter(|&&to| to != from) {
                exits
                    .entry((from, to))
                    .or_default()
                    .push((&exit.rule, exit.spends.as_deref()));
            }
        }
    }
    exits
}

/// A straight line from the edge of one card to the edge of another.
struct Way {
    ends: [Point; 2],
    heading: Point,
}

impl Way {
    fn between(from: Point, to: Point, aside: f32) -> Self {
        let (x, y) = (to[0] - from[0], to[1] - from[1]);
        let length = (x * x + y * y).sqrt().max(1.0);
        let [x, y] = [x / length, y / length];
        let to_edge = (CARD[0] / x.abs()).min(CARD[1] / y.abs()).min(length) / 2.0 + 3.0;
        let end =
            |at: Point, along: f32| [at[0] + x * along - y * aside, at[1] + y * along + x * aside];
        Self {
            ends: [end(from, to_edge), end(to, -to_edge)],
            heading: [x, y],
        }
    }

    fn at(&self, share: f32) -> Point {
        let [from, to] = self.ends;
        [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share)
    }

    fn draw(&self, scene: &mut Scene, colour: Rgb, has_arrow: bool) {
        scene.line(self.ends.to_vec(), 2.0, colour, 0.8);
        if has_arrow {
            let (tip, [x, y]) = (self.ends[1], self.heading);
            let barb = |side: f32| [tip[0] - 9.0 * x - side * y, tip[1] - 9.0 * y + side * x];
            scene.line(vec![barb(5.0), tip, barb(-5.0)], 2.0, colour, 1.0);
        }
    }
}

fn card(scene: &mut Scene, world: &World, region: &Region, [x, y]: Point) {
    let border = highlight(world, region).unwrap_or(palette::FLOOR);
    scene.rounded([x, y], CARD, 7.0, border);
    scene.rounded([x, y], CARD.map(|length| length - 4.0), 5.0, palette::PANEL);
    let (name, size) = match region.name.chars().count() {
        ..=17 => (vec![region.name.clone()], 12.0),
        _ => (wrapped(&region.name, CARD_CHARACTERS + 1, 2), 10.5),
    };
    let (keys, count) = (
        world_text::keys(region),
        counted(region.locations.len(), "location"),
    );
    let keys = keys.chunks(keys.len().div_ceil(KEY_LINES).max(1));
    let keys = keys.map(|names| shortened(&names.join(", "), CARD_CHARACTERS));
    let (top, pitch) = if name.len() == 1 {
        (-20.0, 14.0)
    } else {
        (-23.5, 11.5)
    };
    let name = name.into_iter().map(|line| (line, size, palette::TEXT));
    let lines = (name.chain([(count, 10.0, palette::FAINT_TEXT)]))
        .chain(keys.map(|line| (line, 10.0, palette::SHRINE)));
    for (row, (line, size, colour)) in lines.enumerate() {
        scene.centred_text([x, y + top + pitch * row as f32], size, colour, &line);
    }
}

fn legend(world: &World, view: ExportView, is_outline: bool) -> Legend {
    let mut legend = Legend::new("World", world.seed);
    legend.add(Mark::Swatch(palette::START), "start");
    if view == ExportView::Designer {
        legend.add(Mark::Swatch(palette::GOAL), format!("holds {}", world.goal));
        legend.add(Mark::Swatch(palette::SHRINE), "key items");
    }
    match is_outline {
        true => outline::explain(&mut legend),
        false => explain_graph(world, &mut legend),
    }
    if world.returning() == Returning::Always {
        legend.add(Mark::None, "the player can return to the start");
    }
    legend
}

fn explain_graph(world: &World, legend: &mut Legend) {
    legend.add(Mark::Line(FREE), "open way");
    legend.add(Mark::Line(GATED), "way with a rule");
    let mut exits = world.regions.iter().flat_map(|region| &region.exits);
    if exits.any(|exit| exit.spends.is_some()) {
        legend.add(Mark::Line(SPENDING), "way that spends an item, once");
    }
    legend.add(Mark::None, "an arrow goes one way");
}
