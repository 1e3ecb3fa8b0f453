//! Warnings: things that a world may do, but that its designer is unlikely to mean.

use petgraph::{algo::kosaraju_scc, graph::DiGraph};

use super::{
    Foreign, Gate, Logic, Returning,
    search::{ExitId, LocationId, Reach, RegionId},
};
use crate::{Problem, wording::excerpt};

pub(super) fn warnings(logic: &Logic) -> Vec<Problem> {
    let reach = Reach::with_everything(logic);
    let kinds: [&mut dyn Iterator<Item = Problem>; 7] = [
        &mut unreachable(logic, &reach),
        &mut one_way_exits(logic, &reach),
        &mut needless_items(logic),
        &mut keys_where_excluded(logic),
        &mut logic.fill_warnings().into_iter(),
        &mut twin_locations(logic),
        &mut misspelt_fields(logic),
    ];
    kinds
        .into_iter()
        .flat_map(|kind| kind.take(Problem::MAX_LISTED))
        .collect()
}

fn warn(gate: Gate, predicate: impl std::fmt::Display) -> Problem {
    Problem::warning(format!("{gate} {predicate}")).at(gate.region())
}

fn unreachable(logic: &Logic, reach: &Reach) -> impl Iterator<Item = Problem> {
    let regions = RegionId::all(logic.regions.len()).filter(|&region| !reach.enters(region));
    let regions = regions.map(|region| {
        let region = &logic.world.regions[logic.regions[region].index];
        let message = format!(
            "region \"{}\" can never be reached, even with every item",
            region.name
        );
        Problem::warning(message).at(region)
    });
    let exits = ExitId::all(logic.exits.len()).filter(|&exit| !reach.passes(exit));
    let exits = exits.map(|exit| (logic.exits[exit].from, logic.exits[exit].gate));
    let locations = LocationId::all(logic.locations.len()).filter(|&at| !reach.opens(at));
    let locations = locations.map(|at| (logic.locations[at].region, logic.locations[at].gate));
    let shut = exits
        .chain(locations)
        .filter(|&(region, _)| reach.enters(region));
    regions.chain(shut.map(|(_, gate)| {
        warn(
            gate,
            format_args!(
                "can never be reached: not even every item meets `{}`",
                excerpt(&*gate.needs())
            ),
        )
    }))
}

/// In a world that does not say whether the player can return, a drop may be a slip.
fn one_way_exits(logic: &Logic, reach: &Reach) -> impl Iterator<Item = Problem> {
    let usable = ExitId::all(logic.exits.len()).filter(|&exit| reach.passes(exit));
    let edges = usable
        .clone()
        .map(|exit| (logic.exits[exit].from.0, logic.exits[exit].to.0));
    let mut component = vec![0; logic.regions.len()];
    for (number, members) in kosaraju_scc(&DiGraph::<(), ()>::from_edges(edges))
        .iter()
        .enumerate()
    {
        members
            .iter()
            .for_each(|member| component[member.index()] = number);
    }
    let is_assumed = logic.world.returning() == Returning::Assumed;
    let exits = usable.map(|exit| &logic.exits[exit]);
    let drops = exits.filter(move |exit| is_assumed && component[exit.from] != component[exit.to]);
    drops.map(|exit| warn(exit.gate, "is one-way, and there is no way back"))
}

fn needless_items(logic: &Logic) -> impl Iterator<Item = Problem> {
    logic
        .items
        .iter()
        .filter(|item| !item.is_named && item.supply() > 0)
        .filter_map(|item| {
            let role = match item.pooled {
                0 => "a starting item",
                _ if item.is_key() => "a key item",
                _ => return None,
            };
            Some(Problem::warning(format!(
                "\"{}\" is {role}, but no rule needs it",
                item.name
            )))
        })
}

fn keys_where_excluded(logic: &Logic) -> impl Iterator<Item = Problem> {
    LocationId::all(logic.locations.len()).filter_map(|at| {
        let (key, info) = (logic.major_at(&logic.placed, at)?, &logic.locations[at]);
        let is_amiss = logic.world[info.spot].excluded && logic.fixed[at].is_none();
        is_amiss.then(|| {
            warn(
                info.gate,
                format_args!("is excluded, but holds \"{}\"", logic.items[key].name),
            )
        })
    })
}

fn twin_locations(logic: &Logic) -> impl Iterator<Item = Problem> {
    logic
        .locations
        .array_windows()
        .filter_map(|[first, second]| {
            let are_twins = first.region == second.region
                && logic.world[first.spot].name == logic.world[second.spot].name;
            are_twins.then(|| warn(second.gate, "shares its name with another there"))
        })
}

/// Unknown fields are kept for other programs, so a slip in one of ours would go unseen.
fn misspelt_fields(logic: &Logic) -> impl Iterator<Item = Problem> {
    let slip = |foreign: &Foreign, ours: &[&str]| {
        foreign.keys().find_map(|field| {
            let meant = ours
                .iter()
                .find(|ours| crate::spelling::is_slip_for(field, ours))?;
            Some(format!(
                "has a field \"{field}\", which is ignored; did you mean \"{meant}\"?"
            ))
        })
    };
    let world = slip(
        &logic.world.foreign,
        &["StartingItems", "Access", "ReturnsToStart"],
    );
    let locations = logic.locations.iter().filter_map(move |info| {
        Some(warn(
            info.gate,
            slip(
                &logic.world[info.spot].foreign,
                &["Item", "Pinned", "Excluded", "Forbids"],
            )?,
        ))
    });
    let exits = logic.world.gates().filter_map(move |gate| match gate {
        Gate::Exit(_, exit) => Some(warn(gate, slip(&exit.foreign, &["Spends"])?)),
        Gate::Location(..) => None,
    });
    world
        .map(|slip| Problem::warning(format!("the world {slip}")))
        .into_iter()
        .chain(exits)
        .chain(locations)
}
