//! Placing the items that open nothing, and writing a placement back into its world.

use std::collections::BTreeSet;

use crate::{
    logic::{
        Importance, World,
        search::{ItemId, LocationId, Logic, Placement},
    },
    seed::{Draw, Rng},
};

/// The copies of each item that `placement` lacks, but for the junk that is dropped.
pub(super) fn unplaced(logic: &Logic, placement: &Placement) -> Vec<u32> {
    let mut unplaced: Vec<u32> = logic.items.iter().map(|item| item.pooled).collect();
    placement
        .iter()
        .flatten()
        .for_each(|&item| unplaced[item] -= 1);
    for (name, copies) in logic.world.surplus() {
        unplaced[logic.item(name)] -= copies;
    }
    unplaced
}

/// Places every item that `placement` lacks. Excluded locations get helpful ones only if they must.
pub(super) fn place(logic: &Logic, placement: &mut Placement, rng: &mut Rng) {
    let unplaced = unplaced(logic, placement);
    let copies = |importance| {
        let kinds = ItemId::all(logic.items.len())
            .filter(move |&item| logic.items[item].importance == importance);
        kinds.flat_map(|item| std::iter::repeat_n(item, unplaced[item] as usize))
    };
    let empty = LocationId::all(placement.len()).filter(|&at| placement[at].is_none());
    let mut empty: Vec<_> = empty.collect();
    let mut helpful: Vec<_> = copies(Importance::Helpful).collect();
    rng.shuffle(&mut helpful);
    rng.shuffle(&mut empty);
    empty.sort_by_key(|&at| logic.world[logic.locations[at].spot].excluded);
    rng.shuffle(&mut empty[helpful.len()..]);
    for (at, item) in empty
        .into_iter()
        .zip(helpful.into_iter().chain(copies(Importance::Junk)))
    {
        placement[at] = Some(item);
    }
}

pub(super) fn world_with(logic: &Logic, placement: &Placement) -> World {
    let mut world = logic.world.clone();
    // Copies of one item may differ in importance or in foreign fields, so each is handed out once.
    let items = &logic.world.items;
    let mut pool: Vec<Vec<usize>> = vec![Vec::new(); logic.items.len()];
    for (index, item) in items.iter().enumerate() {
        pool[logic.kind_of(item)].push(index);
    }
    pool.iter_mut()
        .for_each(|copies| copies.sort_by_key(|&copy| items[copy].importance));
    for (info, fixed) in logic.locations.iter().zip(&logic.fixed) {
        let location = &mut world[info.spot];
        location.pinned =
            fixed.is_some() && (location.pinned || !location.holds(&logic.world.goal));
        if let Some(item) = *fixed {
            let same = pool[item]
                .iter()
                .rposition(|&copy| Some(&items[copy]) == location.item.as_ref());
            pool[item].remove(same.unwrap_or(0));
        }
    }
    for at in LocationId::all(placement.len()).filter(|&at| logic.fixed[at].is_none()) {
        let copy = placement[at].and_then(|item| pool[item].pop());
        world[logic.locations[at].spot].item = copy.map(|copy| items[copy].clone());
    }
    let surplus: BTreeSet<usize> = pool.into_iter().flatten().collect();
    let mut indices = 0..;
    world
        .items
        .retain(|_| indices.next().is_some_and(|copy| !surplus.contains(&copy)));
    if logic.has_bans && !surplus.is_empty() {
        world.forget_idle_bans();
    }
    world
}
