//! The scatter stage: each kind of object in turn, on the slots that the others left.

use super::{
    GenerateError, Slots,
    monsters::{Muster, breed},
    rewards,
};
use crate::{
    Cancel, Method, Pos, Seed,
    dungeon::{Dungeon, Icon, Object, furnish::Sites},
    locks::PuzzleKind,
    scatter::{Batch, MOST_FOR_PAPER, ObjectKind, ScatterSettings},
};

/// Replaces the objects that are not pinned. Pinned ones count toward the number of their kind.
pub(super) fn place(
    dungeon: &mut Dungeon,
    settings: &ScatterSettings,
    seed: Seed,
    cancel: &Cancel,
) -> Result<(), GenerateError> {
    settings.validate()?;
    dungeon.objects.retain(|object| object.pinned);
    if settings.kinds.iter().all(|kind| kind.count == Some(0)) {
        return Ok(());
    }
    let field = dungeon.field(settings.distance);
    let mut free = Slots::of(dungeon);
    let theme = dungeon.theme().cloned();
    let puzzle = dungeon.recipe.as_ref().map(|recipe| recipe.locks.puzzle);
    let is_designed = theme.is_some() || puzzle == Some(PuzzleKind::Adventure);
    let has_secrets = dungeon.doors.iter().any(|door| door.secret);
    let sites = (is_designed || has_secrets).then(|| Sites::of(dungeon));
    if let Some(sites) = &sites {
        rewards::place(dungeon, settings, sites, &mut free, is_designed);
    }
    for (index, kind) in settings.kinds.iter().enumerate() {
        let (earlier, later) = (&settings.kinds[..index], &settings.kinds[index + 1..]);
        let namesakes = earlier
            .iter()
            .filter(|other| other.name == kind.name)
            .count();
        let is_alike = |name: &str| {
            name == kind.name || kind.count.is_none() && dungeon.scattered_as(name) == kind.name
        };
        let alike = (dungeon.objects.iter()).filter(|object| is_alike(&object.kind));
        let fixed: Vec<Pos> = alike.map(|object| object.pos).collect();
        let slots = free.open_to(kind);
        let promised: u64 = later
            .iter()
            .filter_map(|kind| kind.count)
            .map(u64::from)
            .sum();
        let spare = (free.len() as u64).saturating_sub(promised) as u32;
        let wanted = kind.count_on(slots.len(), settings.method);
        let wanted = if kind.count.is_none() {
            wanted.min(spare)
        } else {
            wanted
        };
        let pinned = if namesakes == 0 {
            fixed.len() as u32
        } else {
            0
        };
        let count = wanted.saturating_sub(pinned);
        let is_monster = dungeon.scattered_as(&kind.name) == Icon::Monster.name();
        let theme = theme
            .as_ref()
            .filter(|_| is_monster)
            .map(|it| it.furnishing());
        let Muster { mut posts, bands } = match theme.zip(sites.as_ref()) {
            Some((theme, sites)) => Muster::of(dungeon, theme, sites, &free, kind, count),
            None => Muster::evenly(slots, count),
        };
        posts.truncate(spare.saturating_sub(count) as usize);
        // A stream for each name, so that one kind's draws never move another's.
        let mut rng = seed.derive(&kind.name, namesakes as u64).stream("scatter");
        let mut placed = posts;
        for (slots, count) in bands {
            let batch = Batch {
                slots: &slots,
                fixed: &fixed,
                count,
                method: settings.method,
                multiplier: kind.multiplier,
            };
            let scattered = field.scatter_batch(batch, &mut rng, cancel);
            placed.extend(scattered.map_err(|cause| {
                let kind = kind.name.clone();
                GenerateError::Scatter { kind, cause }
            })?);
        }
        let mut objects = Vec::from_iter(placed.iter().map(|&pos| Object::new(pos, &kind.name)));
        if let Some(theme) = theme {
            breed(&mut objects, theme, kind, &free, &mut rng);
        }
        free.take(&objects);
        dungeon.objects.extend(objects);
    }
    Ok(())
}

impl ObjectKind {
    /// Its count, or else the number that its density gives on so many `slots`.
    pub(crate) fn count_on(&self, slots: usize, method: Method) -> u32 {
        let by_density = (slots as f64 * self.density / 100.0).ceil() as u32;
        let most = match method {
            Method::Paper => MOST_FOR_PAPER,
            Method::Best => u32::MAX,
        };
        self.count.unwrap_or(by_density.min(most).min(slots as u32))
    }
}
