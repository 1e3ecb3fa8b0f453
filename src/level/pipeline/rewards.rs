//! Chests where a walk has earned one: in dead ends, and behind secret doors.

use std::collections::BTreeSet;

use super::Slots;
use crate::{
    Pos,
    dungeon::{
        Dungeon, Object,
        furnish::{Chamber, FloorSpace, Site, Sites},
        theme::furnishing::Situation,
    },
    grid::touching,
    scatter::{ObjectKind, ScatterSettings},
};

/// Where a chest could go, and how hard that is to reach, from 0 to 1.
struct Cache {
    /// The chest's tile, and then those for the treasure beside it.
    tiles: Vec<Pos>,
    effort: f32,
}

/// Adds the chests, and the theme's treasure beside them. A count of chests is never passed: the
/// places that are hardest to reach get them. Only a level that `is_designed` has any in plain view.
pub(super) fn place(
    dungeon: &mut Dungeon,
    settings: &ScatterSettings,
    sites: &Sites,
    free: &mut Slots,
    is_designed: bool,
) {
    let chest = Object::CHEST;
    let listed = |name: &str| settings.kinds.iter().find(|kind| kind.name == name);
    let chests = dungeon.objects.iter().filter(|object| object.kind == chest);
    let mut chests: BTreeSet<Pos> = chests.map(|object| object.pos).collect();
    // Counts alone are the whole of what a designer wants.
    let is_exact = settings.kinds.iter().all(|kind| kind.count.is_some());
    let most = match listed(chest) {
        Some(&ObjectKind {
            count: Some(count), ..
        }) => (count as usize).saturating_sub(chests.len()),
        Some(kind) if kind.density == 0.0 => 0,
        None if is_exact => 0,
        _ => usize::MAX,
    };
    let anywhere = ObjectKind::default();
    let counted = listed(chest).filter(|kind| kind.count.is_some());
    let is_slot = |pos| free.is_open(pos, counted.unwrap_or(&anywhere));

    let theme = dungeon.theme().map(|theme| theme.furnishing());
    let mut floor = FloorSpace::in_play(dungeon, &sites.all);
    let mut caches = Vec::new();
    for site in (sites.all.iter()).filter(|site| is_designed || site.is(Situation::Secret)) {
        let role = theme.and_then(|theme| theme.role(&dungeon.rooms[site.room].role));
        if site.earns_chest(role) && !site.tiles.iter().any(|pos| chests.contains(pos)) {
            let mut tiles = Chamber::new(dungeon, site, &mut floor).cache(is_slot);
            // Treasure would bury a key.
            if site.is(Situation::Key) {
                tiles.truncate(1);
            }
            chests.extend(tiles.first());
            let effort = effort(dungeon, site);
            caches.push(Cache { tiles, effort });
        }
    }
    // What a secret door hides need not be a dead end, or even a room.
    for hidden in touching(&sites.hidden) {
        if !hidden.iter().any(|pos| chests.contains(pos)) {
            let tiles = Vec::from_iter(hidden.into_iter().rfind(|&pos| is_slot(pos)));
            caches.push(Cache { tiles, effort: 1.0 });
        }
    }
    caches.retain(|cache| !cache.tiles.is_empty());
    caches.sort_by(|a, b| b.effort.total_cmp(&a.effort));

    let treasure = theme
        .filter(|_| !is_exact)
        .map(|theme| settings.uncounted(&theme.treasure));
    let treasure = treasure.unwrap_or_default();
    let mut placed = Vec::new();
    for Cache { tiles, effort } in caches.into_iter().take(most) {
        let earned = treasure
            .iter()
            .take((effort * treasure.len() as f32) as usize);
        let kinds = [chest].into_iter().chain(earned.copied());
        placed.extend(
            tiles
                .into_iter()
                .zip(kinds)
                .map(|(pos, kind)| Object::new(pos, kind)),
        );
    }
    free.take(&placed);
    dungeon.objects.extend(placed);
}

fn effort(dungeon: &Dungeon, site: &Site) -> f32 {
    let depth = dungeon.rooms[site.room].difficulty.unwrap_or(0.0);
    let barrier = match site {
        _ if site.is(Situation::Secret) => 0.7,
        _ if site.is(Situation::BehindLock) => 0.25,
        _ => 0.0,
    };
    (0.5 * depth + barrier).clamp(0.0, 1.0)
}
