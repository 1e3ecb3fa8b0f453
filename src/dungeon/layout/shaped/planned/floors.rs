//! A planned dungeon, floor by floor.
//!
//! A way to a lower floor starts as a stair in its upper room. The lower floor then has a landing
//! fixed right under that, from which the way goes on.

use rustc_hash::FxHashMap;

use super::{
    drawn,
    sharing::{hold, share_out},
    tiles::paint,
    wings::lay_out,
    works::{Spot, Works},
};
use crate::{
    Cancel, Pos, Seed,
    dungeon::{
        Dungeon, Stair, Templates,
        layout::{
            LayoutError, Parameters,
            floors::{Storey, stack},
            pins::Pins,
            shaped::builder::style,
        },
        plan::Parts,
        theme::Architecture,
    },
};

pub fn generate(
    plan: &Parts,
    parameters: &Parameters,
    architecture: &Architecture,
    templates: Option<&Templates>,
    seed: Seed,
    keep: Option<&Dungeon>,
    cancel: &Cancel,
) -> Result<Dungeon, LayoutError> {
    let floors = parameters.floors as usize;
    let old = match keep {
        Some(old) if floors > 1 => old.split(parameters.floors)?,
        _ => Vec::from_iter(keep.cloned()),
    };
    let pins: Vec<Option<Pins>> = (0..floors)
        .map(|at| old.get(at).and_then(Pins::of))
        .collect();
    let mut plan = plan.clone();
    let mut floor_of = share_out(&plan, floors)?;
    let held = hold(&mut plan, &mut floor_of, &pins, &old);
    let pinned = old
        .iter()
        .flat_map(|floor| &floor.items)
        .filter(|item| item.pinned);
    let mut works = Works {
        plan: &plan,
        parameters,
        architecture,
        templates,
        drawn: FxHashMap::default(),
        seed,
        ways_of: plan.ways_of_rooms(),
        keys: plan.keys(),
        floor_of,
        held,
        pinned_items: pinned.map(|item| item.name.clone()).collect(),
        stairs: Vec::new(),
        ends: Default::default(),
    };
    if let Some(templates) = templates {
        let loose = (0..plan.rooms.len()).filter(|room| !works.held.contains_key(room));
        let needs = loose.map(|room| (room, works.needs(room))).collect();
        works.drawn = drawn::deal(templates, &plan, needs, seed)?;
    }
    let is_anchored = pins.iter().any(Option::is_some);
    let storeys = (pins.iter().enumerate())
        .map(|(floor, pins)| works.storey(floor, pins.as_ref(), is_anchored, cancel));
    let storeys: Vec<Storey> = storeys.collect::<Result<_, _>>()?;
    let (mut dungeon, shifts) = stack(&storeys, parameters, keep)?;
    let tile = |Spot { floor, pos }| pos - storeys[floor].corner + shifts[floor];
    let stairs = works.stairs.iter();
    (dungeon.stairs).extend(stairs.map(|&(_, top, foot)| Stair::new(tile(top), tile(foot))));
    [dungeon.start, dungeon.goal] = works.ends.map(tile);
    dungeon.find_shaped_rooms();
    Ok(dungeon)
}

impl Works<'_> {
    fn storey(
        &mut self,
        floor: usize,
        pins: Option<&Pins>,
        is_anchored: bool,
        cancel: &Cancel,
    ) -> Result<Storey, LayoutError> {
        let mut graph = self.graph(floor, pins);
        graph.is_anchored = is_anchored;
        let corridors = self.architecture.corridors;
        let rng = &mut self.seed.stream("corridors");
        let styles = graph
            .edges
            .iter()
            .map(|_| style(corridors.side_width, corridors.winding, rng));
        let styles = Vec::from_iter(styles);
        let seed = self.seed.derive("floor", floor as u64);
        let attempt = lay_out(&graph, &styles, self.plan.underpasses, seed, cancel)?;
        let mut painted = paint(&graph, attempt, self.parameters, self.architecture.doors)?;
        if let Some(pins) = pins {
            pins.restore(&mut painted.dungeon);
        }
        self.fill(floor, &graph, &mut painted)?;
        self.name_rooms(&graph, &mut painted.dungeon, pins);
        Ok(Storey::new(
            painted.dungeon,
            Pos::default() - painted.shift,
            pins,
        ))
    }
}
