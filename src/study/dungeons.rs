//! The study of layouts: what each slider does, speed, soundness, and the fit of room areas.

use clap::ValueEnum;

use super::{
    Cell, Progress, Table,
    stats::{mean, median, timed},
};
use crate::{
    Rect, Seed,
    dungeon::{
        Dungeon, LayoutError, LayoutSettings, Recipe, Room, SmallRooms, Theme,
        layout::{Slider, Trace, generate_around},
        survey::Survey,
    },
};

pub(crate) const DEFAULT_RUNS: u32 = 100;

const PERCENTS: [f64; 5] = [0.0, 25.0, 50.0, 75.0, 100.0];
const ROOM_COUNTS: [u32; 3] = [30, 300, 3000];
const RELATIVE_SIZES: [f64; 3] = [0.0, 50.0, 100.0];
/// The Kolmogorov-Smirnov distance that 1% of true samples pass, times the root of their size.
const CRITICAL_DISTANCE: f64 = 1.628;

/// Experiments that each vary `base` in one way, over `runs` seeds from `first`.
pub(crate) struct Study<'a> {
    pub base: LayoutSettings,
    pub theme: Option<Theme>,
    pub first: Seed,
    pub runs: u32,
    pub progress: &'a Progress,
}

impl Study<'_> {
    pub fn run(&self) -> Result<Vec<Table>, LayoutError> {
        let rows = Slider::ALL.len() * PERCENTS.len()
            + ROOM_COUNTS.len() * SmallRooms::value_variants().len()
            + RELATIVE_SIZES.len();
        self.progress.expect(rows as u64 * u64::from(self.runs));
        Ok(vec![self.sliders()?, self.speed()?, self.wald_fit()?])
    }

    fn with(&self, slider: Slider, percent: f64) -> LayoutSettings {
        let mut settings = self.base.clone();
        slider.set(&mut settings, percent);
        settings
    }

    fn lay_out(
        &self,
        settings: &LayoutSettings,
        seed: Seed,
        trace: Option<&mut Trace>,
    ) -> Result<Dungeon, LayoutError> {
        let (theme, cancel) = (self.theme.as_ref(), &self.progress.cancel);
        generate_around(&Recipe::bare(settings, theme), seed, None, cancel, trace)
    }

    fn each_seed<T: Send>(
        &self,
        work: impl Fn(Seed) -> Result<T, LayoutError> + Sync,
    ) -> Result<Vec<T>, LayoutError> {
        let results = self
            .progress
            .map(self.runs, |run| work(self.first.offset(run.into())))?;
        results.into_iter().collect()
    }

    fn sliders(&self) -> Result<Table, LayoutError> {
        let columns = [
            "slider", "measure", "at_0", "at_25", "at_50", "at_75", "at_100",
        ];
        let mut table = Table::new("The mean of each slider's measure", &columns);
        for slider in Slider::ALL {
            let (name, _) = measure(slider);
            let mut row = vec![Cell::text(slider.name()), Cell::text(name)];
            for percent in PERCENTS {
                row.push(self.mean_measure(slider, percent)?.into());
            }
            table.push(row);
        }
        Ok(table)
    }

    fn mean_measure(&self, slider: Slider, percent: f64) -> Result<f64, LayoutError> {
        let settings = self.with(slider, percent);
        let (_, measure) = measure(slider);
        let values = self.each_seed(|seed| Ok(measure(&self.lay_out(&settings, seed, None)?)))?;
        Ok(mean(values.into_iter().filter(|value| value.is_finite())))
    }

    fn speed(&self) -> Result<Table, LayoutError> {
        let columns = ["small_rooms", "rooms", "kept", "median_ms", "sound_percent"];
        let mut table = Table::new("Time with the proof, and soundness", &columns);
        for &small_rooms in SmallRooms::value_variants() {
            for rooms in ROOM_COUNTS {
                let mut settings = self.base.clone();
                settings.set_rooms(Some(rooms));
                settings.small_rooms = small_rooms;
                let proved = |level: Dungeon| (level.rooms.len(), level.check().is_empty());
                let runs = self.each_seed(|seed| {
                    let (outcome, ms) = timed(|| self.lay_out(&settings, seed, None).map(proved));
                    outcome.map(|(kept, sound)| (kept as f64, ms, f64::from(u8::from(sound))))
                })?;
                table.push([
                    Cell::text(format!("{small_rooms:?}").to_lowercase()),
                    rooms.into(),
                    mean(runs.iter().map(|run| run.0)).into(),
                    median(runs.iter().map(|run| run.1)).into(),
                    (100.0 * mean(runs.iter().map(|run| run.2))).into(),
                ]);
            }
        }
        Ok(table)
    }

    fn wald_fit(&self) -> Result<Table, LayoutError> {
        let columns = [
            "relative_size",
            "mu",
            "lambda",
            "areas",
            "distance",
            "limit",
            "fits",
        ];
        let title = "Room areas against the Wald distribution (Kolmogorov-Smirnov, at 1%)";
        let mut table = Table::new(title, &columns);
        for relative_size in RELATIVE_SIZES {
            let settings = self.with(Slider::RelativeSize, relative_size);
            let areas = self.each_seed(|seed| {
                let mut trace = Trace::default();
                self.lay_out(&settings, seed, Some(&mut trace))?;
                Ok(trace.areas)
            })?;
            let (wald, areas) = (settings.resolve().wald(), areas.concat());
            let (count, distance) = (areas.len(), wald.distance(areas));
            let limit = CRITICAL_DISTANCE / (count as f64).sqrt();
            table.push([
                (relative_size as u32).into(),
                wald.mean.into(),
                wald.shape.into(),
                count.into(),
                distance.into(),
                limit.into(),
                (distance < limit).into(),
            ]);
        }
        Ok(table)
    }
}

/// What a slider is meant to raise.
fn measure(slider: Slider) -> (&'static str, fn(&Dungeon) -> f64) {
    match slider {
        Slider::Length => ("rooms kept", |level| level.rooms.len() as f64),
        Slider::Verticality => ("height / width", |level| {
            f64::from(level.tiles.height()) / f64::from(level.tiles.width())
        }),
        Slider::Spread => ("gap to nearest room", |level| {
            mean(
                level
                    .rooms
                    .iter()
                    .filter_map(|room| nearest_gap(level, room)),
            )
        }),
        Slider::Complexity => ("cycles", |level| Survey::of(level).loops.loops.len() as f64),
        Slider::RelativeSize => ("main / small area", |level| {
            let rooms = |main| level.rooms.iter().filter(move |room| room.main == main);
            let area = |main| mean(rooms(main).map(|room| f64::from(room.rect.area())));
            area(true) / area(false)
        }),
    }
}

/// The tiles between `room` and the room nearest to it.
fn nearest_gap(level: &Dungeon, room: &Room) -> Option<f64> {
    let gap = |other: Rect| {
        let both = room.rect.union(other);
        (both.w - room.rect.w - other.w).max(0) + (both.h - room.rect.h - other.h).max(0)
    };
    let others = level.rooms.iter().filter(|other| other.id != room.id);
    others.map(|other| gap(other.rect)).min().map(f64::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_slider_raises_its_measure_at_every_step() {
        let progress = &Progress::default();
        let study = Study {
            base: LayoutSettings::default(),
            theme: None,
            first: Seed(1),
            runs: 24,
            progress,
        };
        for slider in Slider::ALL {
            let steps = (0..=8).map(|step| study.mean_measure(slider, f64::from(step) * 12.5));
            let means: Vec<f64> = steps.map(Result::unwrap).collect();
            assert!(means.is_sorted_by(|a, b| a < b), "{slider:?}: {means:?}");
        }
    }
}
