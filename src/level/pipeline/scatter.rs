//! The scatter stage: each kind of object in turn, on the slots that the others left.

use super::{
    GenerateError, Slots,
    monsters::{Muster, breed},
    rewards,
};
use crate::{
    Cancel, Method, Pos, Seed,
    dungeon::{Dungeon, Icon, Object, Theme, furnish::Sites},
    locks::PuzzleKind,
    scatter::{Batch, Field, MOST_FOR_PAPER, ObjectKind, ScatterSettings},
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
    let puzzle = dungeon.recipe.as_ref().map(|recipe| recipe.locks.puzzle);
    let is_designed = dungeon.theme().is_some() || puzzle == Some(PuzzleKind::Adventure);
    let has_secrets = dungeon.doors.iter().any(|door| door.secret);
    let sites = (is_designed || has_secrets).then(|| Sites::of(dungeon));
    if let Some(sites) = &sites {
        rewards::place(dungeon, settings, sites, &mut free, is_designed);
    }
    let scatterer = Scatterer {
        settings,
        field,
        sites,
        seed,
        cancel,
    };
    for index in 0..settings.kinds.len() {
        let objects = scatterer.kind(index, dungeon, &free)?;
        free.take(&objects);
        dungeon.objects.extend(objects);
    }
    Ok(())
}

/// What all the kinds share.
struct Scatterer<'a> {
    settings: &'a ScatterSettings,
    field: Field,
    sites: Option<Sites>,
    seed: Seed,
    cancel: &'a Cancel,
}

impl Scatterer<'_> {
    /// The new objects of the kind at `index`.
    fn kind(
        &self,
        index: usize,
        dungeon: &Dungeon,
        free: &Slots,
    ) -> Result<Vec<Object>, GenerateError> {
        let ScatterSettings { kinds, method, .. } = self.settings;
        let kind = &kinds[index];
        let namesakes = kinds[..index]
            .iter()
            .filter(|other| other.name == kind.name)
            .count();
        let is_alike = |name: &str| {
            name == kind.name || kind.count.is_none() && dungeon.scattered_as(name) == kind.name
        };
        let alike = (dungeon.objects.iter()).filter(|object| is_alike(&object.kind));
        let fixed: Vec<Pos> = alike.map(|object| object.pos).collect();
        let slots = free.open_to(kind);
        let promised = kinds[index + 1..].iter().filter_map(|later| later.count);
        let spare = promised.fold(free.len() as u32, u32::saturating_sub);
        let wanted = kind
            .count
            .unwrap_or_else(|| kind.count_on(slots.len(), *method).min(spare));
        let count = wanted.saturating_sub(if namesakes == 0 {
            fixed.len() as u32
        } else {
            0
        });

        let monster = Icon::Monster.name();
        let theme = dungeon.theme().map(Theme::furnishing);
        let theme = theme.filter(|_| dungeon.scattered_as(&kind.name) == monster);
        let Muster { posts, bands } = match theme.zip(self.sites.as_ref()) {
            Some((theme, sites)) => Muster::of(dungeon, theme, sites, free, kind, count),
            None => Muster::evenly(slots, count),
        };
        let mut placed = posts;
        placed.truncate(spare.saturating_sub(count) as usize);
        // A stream for each name, so that one kind's draws never move another's.
        let mut rng = self
            .seed
            .derive(&kind.name, namesakes as u64)
            .stream("scatter");
        for (slots, count) in bands {
            let batch = Batch {
                slots: &slots,
                fixed: &fixed,
                count,
                method: *method,
                multiplier: kind.multiplier,
            };
            let scattered = self.field.scatter_batch(batch, &mut rng, self.cancel);
            placed.extend(scattered.map_err(|cause| {
                let kind = kind.name.clone();
                GenerateError::Scatter { kind, cause }
            })?);
        }
        let mut objects = Vec::from_iter(placed.iter().map(|&pos| Object::new(pos, &kind.name)));
        // An exact count keeps the name that it was asked for by.
        if let Some(theme) = theme.filter(|_| kind.count.is_none() && kind.name == monster) {
            let breeds = self.settings.uncounted(&theme.monsters);
            breed(&mut objects, &breeds, free, &mut rng);
        }
        Ok(objects)
    }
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
