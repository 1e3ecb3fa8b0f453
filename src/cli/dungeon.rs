//! `undercroft dungeon`.

use std::{
    path::{Path, PathBuf},
    sync::atomic::{AtomicBool, Ordering},
};

use super::{
    Failure, Outcome, batch::Batch, options::OptionArgs, plan, puzzle_args::PuzzleArgs,
    study_args::StudyArgs, templates, theme,
};
use crate::{
    Level,
    dungeon::{
        Dungeon, Graph, LayoutSettings, Plan, Recipe, Shape, SmallRooms,
        layout::{RawSetting, Slider},
        presets::Preset,
    },
    formats::{self, ShareCode},
    study::{Progress, Table, adventures, dungeons},
};

/// Make a dungeon, with its locks and loot
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft dungeon --seed 7
  undercroft dungeon --theme tomb --puzzle adventure --floors 3 -o tomb.png
  undercroft dungeon --length 70 --complexity 20 --keys 4 -o crypt.png
  undercroft dungeon --plan levels/mine-plan.dot --theme caverns -o mine.png
  undercroft dungeon --preset tower --count 20 -o 'tower-{seed}.json'
  undercroft dungeon --where 'cycles>=8' --best fitness -o best.ron")]
pub(super) struct Args {
    #[arg(long, value_name = "NAME|FILE", help = preset_help(), long_help = preset_list())]
    preset: Option<PathBuf>,
    /// A share code, which gives the seed and the settings; other flags change them
    #[arg(long, value_name = "CODE", conflicts_with = "preset")]
    code: Option<String>,
    #[arg(long, value_name = "NAME|FILE", help = theme::help(), long_help = theme::long_help())]
    theme: Option<PathBuf>,
    #[arg(long, value_name = "DIR", help = templates::HELP)]
    templates: Option<PathBuf>,
    /// Build the rooms, ways and gates of a filled world, a DOT graph or another dungeon
    #[arg(long, value_name = "WORLD")]
    plan: Option<PathBuf>,
    #[command(flatten)]
    options: OptionArgs,
    #[command(flatten)]
    layout: LayoutArgs,
    #[command(flatten)]
    raw: RawArgs,
    #[command(flatten)]
    puzzle: PuzzleArgs,
    #[command(flatten)]
    batch: Batch,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Layout (P is a percentage, 50 by default)")]
struct LayoutArgs {
    /// Raises the number of rooms spawned, from 40 to 1000
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    length: Option<f64>,
    /// Raises the map's height over its width, and the rooms' too
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    verticality: Option<f64>,
    /// Raises the space between rooms
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    spread: Option<f64>,
    /// Raises the number of loops and side rooms
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    complexity: Option<f64>,
    /// Raises the size of main rooms over that of small rooms
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    relative_size: Option<f64>,
    /// The shape that rooms spawn in [default: ellipse]
    #[arg(long, value_enum)]
    shape: Option<Shape>,
    /// What becomes of the rooms that are not main rooms [default: along]
    #[arg(long, value_enum, value_name = "MODE")]
    small_rooms: Option<SmallRooms>,
    /// How many floors the rooms are shared among, from 1 to 12
    #[arg(long, value_name = "N")]
    floors: Option<u32>,
    /// The width of every corridor, from 1 to 3 tiles [default: the theme's, or 1]
    #[arg(long, value_name = "N")]
    corridor_width: Option<u32>,
    /// Leave large rooms without pillars
    #[arg(long)]
    no_pillars: bool,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Raw parameters, which override the sliders")]
struct RawArgs {
    /// How many rooms spawn, from 1 to 20000
    #[arg(long, value_name = "N")]
    rooms: Option<u32>,
    /// How many of the largest become main rooms [default: a tenth]
    #[arg(long, value_name = "N")]
    main_rooms: Option<u32>,
    /// Make main rooms of those with at least X times the mean area
    #[arg(long, value_name = "X", conflicts_with = "main_rooms")]
    main_threshold: Option<f64>,
    /// The graph that corridors are chosen from [default: random below complexity 25]
    #[arg(long, value_enum)]
    graph: Option<Graph>,
    #[arg(long, value_name = "TILES", help = raw_help("mean area"))]
    mean_area: Option<f64>,
    #[arg(long, value_name = "X", help = raw_help("evenness"))]
    evenness: Option<f64>,
    #[arg(long, value_name = "X", help = raw_help("map aspect"))]
    map_aspect: Option<f64>,
    #[arg(long, value_name = "X", help = raw_help("room aspect"))]
    room_aspect: Option<f64>,
    #[arg(long, value_name = "X", help = raw_help("aspect range"))]
    aspect_range: Option<f64>,
    #[arg(long, value_name = "SHARE", help = raw_help("density"))]
    density: Option<f64>,
    #[arg(long, value_name = "SHARE", help = raw_help("extra edges"))]
    extra_edges: Option<f64>,
    #[arg(long, value_name = "TILES", help = raw_help("band"))]
    band: Option<f64>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let preset = self.preset.as_deref().map(read_preset).transpose()?;
        let code = self
            .code
            .as_deref()
            .map(str::parse::<ShareCode>)
            .transpose()?;
        let batch = self.batch.sharing(code.as_ref().map(|code| code.seed));
        let mut recipe = (preset.or(code.map(|code| code.recipe))).unwrap_or_default();
        if let Some(theme) = &self.theme {
            recipe.theme = theme::read(theme)?;
        }
        if let Some(templates) = &self.templates {
            recipe.templates = templates::read(templates)?;
        }
        if let Some(path) = &self.plan {
            recipe.plan = Some(plan::read(path, &self.options)?);
        } else {
            self.options.require_none()?;
        }
        self.layout.apply(&mut recipe.layout);
        self.raw.apply(&mut recipe.layout);
        self.puzzle.apply(&mut recipe)?;
        recipe.validate()?;
        if recipe.plan.as_ref().is_some_and(Plan::has_gates) && self.puzzle.locks.asks_for_locks() {
            return Err(Failure::usage(
                "the plan has gates of its own, so it takes no other puzzle; \
                 `undercroft locks` replaces a dungeon's",
            ));
        }
        let all_are_sound = AtomicBool::new(true);
        let warn = |level: &Level, seed| {
            // Any other dungeon was proved as it was made.
            let Some(fault) = recipe.plan.as_ref().and_then(|_| level.fault()) else {
                return self.puzzle.locks.warning(level);
            };
            all_are_sound.store(false, Ordering::Relaxed);
            Some(format!(
                "seed {seed}: built as planned, but not sound: {fault}"
            ))
        };
        batch.run_and_warn(
            |seed| Ok(Level::Dungeon(Dungeon::generate(&recipe, seed)?)),
            warn,
        )?;
        Failure::unless(all_are_sound.into_inner())
    }
}

impl LayoutArgs {
    fn apply(&self, settings: &mut LayoutSettings) {
        let given = [
            (Slider::Length, self.length),
            (Slider::Verticality, self.verticality),
            (Slider::Spread, self.spread),
            (Slider::Complexity, self.complexity),
            (Slider::RelativeSize, self.relative_size),
        ];
        for (slider, percent) in given {
            if let Some(percent) = percent {
                slider.set(settings, percent);
            }
        }
        settings.shape = self.shape.unwrap_or(settings.shape);
        settings.small_rooms = self.small_rooms.unwrap_or(settings.small_rooms);
        settings.floors = self.floors.unwrap_or(settings.floors);
        settings.corridor_width = self.corridor_width.or(settings.corridor_width);
        settings.pillars &= !self.no_pillars;
    }
}

impl RawArgs {
    fn apply(&self, settings: &mut LayoutSettings) {
        if let Some(rooms) = self.rooms {
            settings.set_rooms(Some(rooms));
        }
        if self.main_rooms.is_some() || self.main_threshold.is_some() {
            (settings.main_rooms, settings.main_threshold) = (self.main_rooms, self.main_threshold);
        }
        settings.graph = self.graph.or(settings.graph);
        // In the order of `RawSetting::ALL`.
        let reals = [
            self.mean_area,
            self.evenness,
            self.map_aspect,
            self.room_aspect,
            self.aspect_range,
            self.density,
            self.extra_edges,
            self.band,
        ];
        for (raw, given) in RawSetting::ALL.into_iter().zip(reals) {
            let setting = (raw.setting)(settings);
            *setting = given.or(*setting);
        }
    }
}

fn raw_help(name: &str) -> &'static str {
    let raw = RawSetting::ALL.into_iter().find(|raw| raw.name == name);
    raw.expect("each flag has its setting").help
}

fn preset_names() -> String {
    let names: Vec<&str> = Preset::ALL.iter().map(|preset| preset.name).collect();
    names.join(", ")
}

fn preset_help() -> String {
    let names = preset_names();
    format!("Settings to start from: a preset file, a generated dungeon, or one of {names}")
}

fn preset_list() -> String {
    let line = |preset: &Preset| format!("\n- {}: {}", preset.name, preset.about);
    preset_help() + &String::from_iter(Preset::ALL.iter().map(line))
}

pub(super) fn read_preset(name: &Path) -> Result<Recipe, Failure> {
    if let Some(preset) = name.to_str().and_then(Preset::named) {
        return Ok(preset.recipe());
    }
    if name.extension().is_none() && !name.exists() {
        let names = preset_names();
        let cause = format!("there is no preset or file {name:?}; the presets are {names}");
        return Err(Failure::usage(cause));
    }
    Ok(formats::read_recipe(name)?)
}

/// A file gives the settings that each experiment starts from.
pub(super) fn study(args: &StudyArgs, progress: &Progress) -> Result<Vec<Table>, Failure> {
    let recipe = args.file.as_deref().map(read_preset).transpose()?;
    let Recipe { layout, theme, .. } = recipe.unwrap_or_default();
    let study = dungeons::Study {
        base: layout,
        theme,
        first: args.seed,
        runs: args.runs.unwrap_or(dungeons::DEFAULT_RUNS),
        progress,
    };
    study.run().map_err(Failure::unmet)
}

/// A file gives the settings to study, in place of each theme's.
pub(super) fn study_adventures(
    args: &StudyArgs,
    progress: &Progress,
) -> Result<Vec<Table>, Failure> {
    let recipe = args.file.as_deref().map(read_preset).transpose()?;
    let runs = args.runs.unwrap_or(adventures::DEFAULT_RUNS);
    Ok(adventures::run(recipe, runs, args.seed, progress)?)
}
