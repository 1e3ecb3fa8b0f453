//! Placing the items that open nothing, and writing a placement back into its world.

use crate::{
    logic::{
        Importance, Item, World,
        search::{ItemId, LocationId, Logic, Placement},
    },
    seed::{Draw, Rng},
};

/// Places every item that `placement` lacks. Excluded locations get helpful ones only if they must.
pub(super) fn place(logic: &Logic, placement: &mut Placement, rng: &mut Rng) {
    let mut unplaced: Vec<u32> = logic.items.iter().map(|item| item.pooled).collect();
    placement
        .iter()
        .flatten()
        .for_each(|&item| unplaced[item] -= 1);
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
    let mut pool: Vec<Vec<&Item>> = vec![Vec::new(); logic.items.len()];
    logic
        .world
        .items
        .iter()
        .for_each(|item| pool[logic.item(&item.name)].push(item));
    pool.iter_mut()
        .for_each(|copies| copies.sort_by_key(|item| item.importance));
    for (info, fixed) in logic.locations.iter().zip(&logic.fixed) {
        let location = &mut world[info.spot];
        location.pinned =
            fixed.is_some() && (location.pinned || !location.holds(&logic.world.goal));
        if let Some(item) = *fixed {
            let same = pool[item]
                .iter()
                .rposition(|&copy| Some(copy) == location.item.as_ref());
            pool[item].remove(same.unwrap_or(0));
        }
    }
    for at in LocationId::all(placement.len()).filter(|&at| logic.fixed[at].is_none()) {
        world[logic.locations[at].spot].item =
            placement[at].and_then(|item| pool[item].pop()).cloned();
    }
    world
}
