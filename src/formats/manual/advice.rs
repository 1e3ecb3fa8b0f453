//! What shows only once a game is a world: the places that nothing opens.

use std::collections::BTreeSet;

use super::{build::Sites, deal::Deck, findings::Kind, game::Game};
use crate::{
    logic::{
        Logic, Spot,
        search::{LocationId, Reach, RegionId},
    },
    wording::excerpt,
};

pub(super) fn give(game: &Game, deck: &Deck, sites: &Sites, logic: &Logic) {
    let reach = utmost_reach(deck, logic);
    shut_regions(game, logic, &reach);
    for (at, info) in LocationId::all(logic.locations.len()).zip(&logic.locations) {
        if reach.enters(info.region) && !reach.opens(at) {
            let site = &game.sites[sites[&info.spot]];
            let rule = site.requires().map(excerpt).unwrap_or_default();
            let cause = format!("nothing opens it: not even every item within reach meets {rule}");
            site.entry.report(Kind::Shut, cause);
        }
    }
}

/// All that a player could reach if the fill and the deal went as well as they can.
fn utmost_reach<'a>(deck: &Deck, logic: &'a Logic) -> Reach<'a> {
    let chosen = deck.pins.iter().filter(|pin| pin.among.len() > 1);
    let chosen: BTreeSet<Spot> = chosen.map(|pin| pin.spot).collect();
    let (mut reach, mut fixed) = (Reach::new(logic), logic.fixed.clone());
    let movable = (fixed.iter_mut().zip(&logic.locations))
        .filter_map(|(item, info)| item.take_if(|_| chosen.contains(&info.spot)));
    (movable.chain(logic.loose.iter().copied())).for_each(|item| reach.give(item));
    reach.collect(&fixed);
    reach
}

fn shut_regions(game: &Game, logic: &Logic, reach: &Reach) {
    let mut entrances = vec![Vec::new(); logic.regions.len()];
    (logic.exits.iter()).for_each(|exit| entrances[exit.to].push(exit));
    let shut = RegionId::all(logic.regions.len()).filter(|&region| !reach.enters(region));
    let mut shut: Vec<_> = shut.collect();
    shut.sort_by_key(|&region| logic.regions[region].index);
    for region in shut {
        // The first region is the start, which has no entry.
        let entry = game.regions[logic.regions[region].index - 1];
        let cause = match entrances[region].iter().find(|it| reach.enters(it.from)) {
            Some(exit) => {
                let from = excerpt(&exit.gate.region().name);
                let requires = entry.json.get("requires").filter(|it| it.is_truthy());
                let rule = requires.map(|it| format!("; it requires {}", excerpt(it)));
                let rule = rule.unwrap_or_default();
                format!("not even every item within reach opens the way from \"{from}\"{rule}")
            }
            None if entrances[region].is_empty() => {
                "it is not `starting`, and no region connects to it".into()
            }
            None => "it lies only beyond regions that nothing opens".into(),
        };
        entry.report(Kind::Shut, format!("nothing opens it: {cause}"));
    }
}
