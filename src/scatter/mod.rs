//! Scattering objects widely, yet with no slot favoured, after Atmaja and Sugiarto.
//!
//! It needs only a grid of walkable tiles, so it serves any game's levels:
//!
//! ```
//! use undercroft::scatter::{Distance, Field};
//! use undercroft::{Grid, Method, Seed};
//!
//! let floor = Grid::new(15, 14, true);
//! let slots: Vec<_> = floor.bounds().positions().collect();
//! let field = Field::new(&floor, Distance::Walking);
//! let coins = field.scatter(&slots, 10, Method::Best, None, Seed(7))?;
//! assert_eq!(coins.len(), 10);
//! # Ok::<(), undercroft::scatter::ScatterError>(())
//! ```

mod darts;
mod field;
mod genetic;
mod ruler;
mod settings;
mod task;
mod tour;

pub use field::Field;
pub use settings::{Distance, Ground, ObjectKind, ScatterSettings};
pub(crate) use task::even_multiplier;

use self::task::Task;
use crate::{Cancel, Cancelled, Method, OutOfRange, Pos, Seed, limits::within, seed::Rng};

/// The paper's method weighs every pair of objects, so its work grows with their square.
pub(crate) const MOST_FOR_PAPER: u32 = 2000;

/// Why objects could not be scattered.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ScatterError {
    /// There are more objects than slots.
    #[error("{objects} objects were asked for, but there are only {slots} free slots")]
    TooManyObjects {
        /// The number asked for.
        objects: u32,
        /// The number that fit.
        slots: usize,
    },
    /// A slot is not on a walkable tile.
    #[error("the slot at {0} is not on the floor")]
    OffTheFloor(Pos),
    /// A setting lies outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The work was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// One kind of object to scatter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Batch<'a> {
    /// The free places.
    pub slots: &'a [Pos],
    /// Objects of the same kind that are already there, which the new ones keep away from.
    pub fixed: &'a [Pos],
    /// How many to add.
    pub count: u32,
    pub method: Method,
    pub multiplier: Option<f64>,
}

impl Field {
    /// Chooses `count` of the `slots`. For several kinds of object, call it once for each, with
    /// the slots that are left. See [`ObjectKind::multiplier`] for the multiplier.
    pub fn scatter(
        &self,
        slots: &[Pos],
        count: u32,
        method: Method,
        multiplier: Option<f64>,
        seed: Seed,
    ) -> Result<Vec<Pos>, ScatterError> {
        let batch = Batch {
            slots,
            fixed: &[],
            count,
            method,
            multiplier,
        };
        self.scatter_batch(batch, &mut seed.stream("scatter"), &Cancel::default())
    }

    pub(crate) fn scatter_batch(
        &self,
        batch: Batch,
        rng: &mut Rng,
        cancel: &Cancel,
    ) -> Result<Vec<Pos>, ScatterError> {
        let task = self.task(batch, cancel)?;
        let mut chosen = match batch.method {
            _ if task.count == 0 => Vec::new(),
            _ if task.count == task.slots.len() => task.slots,
            Method::Paper => genetic::evolve(&task, rng)?,
            Method::Best => darts::throw(&task, rng)?,
        };
        chosen.sort_unstable();
        Ok(chosen.into_iter().map(|spot| self.pos(spot)).collect())
    }

    fn task<'a>(&'a self, batch: Batch, cancel: &'a Cancel) -> Result<Task<'a>, ScatterError> {
        let on_floor = |&pos: &Pos| self.spot(pos).ok_or(ScatterError::OffTheFloor(pos));
        let mut slots: Vec<_> = batch.slots.iter().map(on_floor).collect::<Result<_, _>>()?;
        slots.sort_unstable();
        slots.dedup();
        let count = batch.count as usize;
        if count > slots.len() {
            return Err(ScatterError::TooManyObjects {
                objects: batch.count,
                slots: slots.len(),
            });
        }
        if batch.method == Method::Paper {
            let setting = "the number of objects of one kind, with the paper's method,";
            within(setting, batch.count, 0..=MOST_FOR_PAPER)?;
        }
        let even = || even_multiplier(count + batch.fixed.len());
        let multiplier = batch.multiplier.unwrap_or_else(even);
        within("the multiplier", multiplier, ObjectKind::MULTIPLIER)?;
        Ok(Task {
            field: self,
            slots,
            fixed: batch
                .fixed
                .iter()
                .filter_map(|&pos| self.spot(pos))
                .collect(),
            count,
            multiplier,
            cancel,
        })
    }
}
