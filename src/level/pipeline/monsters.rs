//! A theme's monsters: more of them and stronger as the level goes on, with rests between fights.

use std::{collections::BTreeSet, ops::Range};

use rand::RngExt;

use super::Slots;
use crate::{
    Pos,
    dungeon::{
        Dungeon, Object,
        furnish::{Chamber, FloorSpace, Site, Sites},
        theme::furnishing::{Furnishing, Situation},
        walk::Walker,
    },
    scatter::ObjectKind,
    seed::Rng,
};

/// No monster stands within so many steps of the start.
const SAFE_STEPS: u32 = 8;
/// The shares of the easiest third of the floor, the middle third and the hardest.
const SHARES: [usize; 3] = [1, 2, 3];
/// How far a monster's strength may stray from its place's difficulty.
const STRAY: Range<f32> = -0.3..0.1;

/// Where the monsters of one kind go.
pub(super) struct Muster {
    /// The guards that roles call for.
    pub posts: Vec<Pos>,
    /// Slots, and how many monsters to scatter on them.
    pub bands: Vec<(Vec<Pos>, u32)>,
}

impl Muster {
    /// With no theme, any slot is as good as another.
    pub fn evenly(slots: Vec<Pos>, count: u32) -> Self {
        Self {
            posts: Vec::new(),
            bands: vec![(slots, count)],
        }
    }

    /// For `count` to scatter. Guards come on top of those, unless `kind` has an exact count.
    pub fn of(
        dungeon: &Dungeon,
        theme: &Furnishing,
        sites: &Sites,
        free: &Slots,
        kind: &ObjectKind,
        count: u32,
    ) -> Self {
        let walk = Walker::flood(dungeon, dungeon.start);
        let is_far = |pos| walk.steps(pos).is_none_or(|steps| steps > SAFE_STEPS);
        let role = |site: &Site| theme.role(&dungeon.rooms[site.room].role);
        let mut floor = FloorSpace::in_play(dungeon, &sites.all);
        let (mut posts, mut fights) = (Vec::new(), BTreeSet::new());
        let mut is_calm = dungeon.tiles.same_size(false);
        for site in &sites.all {
            let is_safe = site.is(Situation::Start) || role(site).is_some_and(|role| role.quiet);
            let follows_fight = site.after.is_some_and(|room| fights.contains(&room));
            let is_rest = follows_fight && !site.is(Situation::Boss);
            let guards = role(site).map_or(0, |role| role.guards);
            let has_guards = guards > 0 && kind.count.is_none() && kind.density > 0.0;
            if has_guards && !is_safe && !is_rest {
                let is_early = dungeon.rooms[site.room].difficulty < Some(0.3);
                let guards = if is_early { guards.div_ceil(2) } else { guards };
                let is_slot = |pos| is_far(pos) && free.is_open(pos, kind);
                let posted = Chamber::new(dungeon, site, &mut floor).posts(guards, is_slot);
                fights.extend(posted.first().map(|_| site.room));
                posts.extend(posted);
            }
            if is_safe || is_rest || fights.contains(&site.room) {
                site.tiles.iter().for_each(|&pos| is_calm[pos] = true);
            }
        }

        let far = Vec::from_iter(free.open_to(kind).into_iter().filter(|&pos| is_far(pos)));
        let mut slots = Vec::from_iter(far.iter().copied().filter(|&pos| !is_calm[pos]));
        let count = count as usize;
        let bands = if kind.count.is_some() && count > slots.len() {
            vec![(far, count as u32)]
        } else if 2 * count + SHARES.len() > slots.len() {
            let count = count.min(slots.len());
            vec![(slots, count as u32)]
        } else {
            slots.sort_by(|&a, &b| free.difficulty(a).total_cmp(&free.difficulty(b)));
            let due = |bands| {
                count * SHARES[..bands].iter().sum::<usize>() / SHARES.iter().sum::<usize>()
            };
            let end = |bands| slots.len() * bands / SHARES.len();
            let band = |it| {
                (
                    slots[end(it)..end(it + 1)].to_vec(),
                    (due(it + 1) - due(it)) as u32,
                )
            };
            (0..SHARES.len()).map(band).collect()
        };
        Self { posts, bands }
    }
}

/// Makes each of `objects` one of `breeds`, which are weakest first.
pub(super) fn breed(objects: &mut [Object], breeds: &[&str], free: &Slots, rng: &mut Rng) {
    for object in objects {
        let strength = free.difficulty(object.pos) + rng.random_range(STRAY);
        let rank = (strength * breeds.len() as f32) as usize;
        if let Some(&breed) = breeds.get(rank).or(breeds.last()) {
            breed.clone_into(&mut object.kind);
        }
    }
}
