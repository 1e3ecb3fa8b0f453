//! The scatter stage: each kind of object in turn, on the slots that the others left.

use super::{GenerateError, Slots};
use crate::{
    Cancel, Method, Pos, Seed,
    dungeon::{Dungeon, Object},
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
    for (index, kind) in settings.kinds.iter().enumerate() {
        let (earlier, later) = (&settings.kinds[..index], &settings.kinds[index + 1..]);
        let namesakes = earlier
            .iter()
            .filter(|other| other.name == kind.name)
            .count();
        let alike = dungeon
            .objects
            .iter()
            .filter(|object| object.kind == kind.name);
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
        let batch = Batch {
            slots: &slots,
            fixed: &fixed,
            count: wanted.saturating_sub(pinned),
            method: settings.method,
            multiplier: kind.multiplier,
        };
        // A stream for each name, so that one kind's draws never move another's.
        let mut rng = seed.derive(&kind.name, namesakes as u64).stream("scatter");
        let placed = field
            .scatter_batch(batch, &mut rng, cancel)
            .map_err(|cause| {
                let kind = kind.name.clone();
                GenerateError::Scatter { kind, cause }
            })?;
        free.take(&placed);
        dungeon
            .objects
            .extend(placed.into_iter().map(|pos| Object::new(pos, &kind.name)));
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
