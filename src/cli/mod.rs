//! The command line, one file for each command.

mod batch;
mod check;
mod cube;
mod dungeon;
mod export;
mod export_args;
mod failure;
mod fill;
mod input;
mod locks;
mod options;
mod output;
mod plan;
mod printable;
mod progress_bar;
mod puzzle_args;
mod report;
mod scatter;
mod search;
mod seed_arg;
mod show;
mod solve;
mod study;
mod study_args;
mod summary;
mod templates;
mod theme;
mod wishes;
mod world;

use std::{path::PathBuf, process::ExitCode};

use clap::{CommandFactory, Parser, Subcommand};

use failure::{Failure, Outcome};

const EXAMPLES: &str = "\
Examples:
  undercroft                                  open the editor
  undercroft dungeon --seed 7 -o crypt.tmx    make a dungeon for Tiled
  undercroft cube --difficulty 6              make a cube and print its net
  undercroft check crypt.tmx                  prove that a level can be finished

Exit status: 0 fine; 1 a level is unsound or the settings cannot be met; 2 bad usage or an \
unreadable file.";

/// Makes dungeons, cube puzzles and logic worlds, and proves that they can be finished.
#[derive(Parser)]
#[command(name = "undercroft", version, after_help = EXAMPLES)]
struct Cli {
    /// A level to open in the editor
    file: Option<PathBuf>,
    #[command(flatten)]
    options: options::OptionArgs,
    /// How many threads to use; it never changes a result [default: one for each core]
    #[arg(long, global = true, value_name = "N", display_order = 900)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
#[allow(clippy::large_enum_variant, reason = "there is only ever one")]
enum Command {
    Dungeon(dungeon::Args),
    Locks(locks::Args),
    Scatter(scatter::Args),
    Theme(theme::Args),
    Templates(templates::Args),
    Cube(cube::Args),
    World(world::Args),
    Fill(fill::Args),
    Search(search::Args),
    Show(show::Args),
    Check(check::Args),
    Solve(solve::Args),
    Report(report::Args),
    Export(export::Args),
    Study(study::Args),
    /// Print a script that completes commands in your shell
    #[command(after_help = "Example:\n  source <(undercroft completions bash)")]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs the `undercroft` program on this process's arguments.
pub fn run() -> ExitCode {
    match Cli::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

impl Cli {
    fn run(self) -> Outcome {
        if let Some(threads) = self.threads {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.into());
            pool.build_global().map_err(Failure::usage)?;
        }
        if self.file.is_none() {
            self.options.require_none()?;
        }
        match (self.command, self.file) {
            (Some(command), None) => command.run(),
            (Some(_), Some(file)) => Err(Failure::usage(format!(
                "{} must follow the command",
                file.display()
            ))),
            (None, file) => open_editor(file, self.options),
        }
    }
}

impl Command {
    fn run(self) -> Outcome {
        match self {
            Self::Dungeon(args) => args.run(),
            Self::Locks(args) => args.run(),
            Self::Scatter(args) => args.run(),
            Self::Theme(args) => args.run(),
            Self::Templates(args) => args.run(),
            Self::Cube(args) => args.run(),
            Self::World(args) => args.run(),
            Self::Fill(args) => args.run(),
            Self::Search(args) => args.run(),
            Self::Show(args) => args.run(),
            Self::Check(args) => args.run(),
            Self::Solve(args) => args.run(),
            Self::Report(args) => args.run(),
            Self::Export(args) => args.run(),
            Self::Study(args) => args.run(),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "undercroft", &mut script);
                output::print(String::from_utf8_lossy(&script).trim_end())
            }
        }
    }
}

#[cfg_attr(not(feature = "editor"), expect(unused_variables))]
fn open_editor(file: Option<PathBuf>, options: options::OptionArgs) -> Outcome {
    // A mistyped command arrives here as a file's name.
    if let Some(word) = file
        .as_deref()
        .filter(|file| !file.exists() && file.extension().is_none())
    {
        let word = word.display();
        return Err(Failure::usage(format!(
            "{word} is neither a file nor a command; `undercroft --help` lists the commands"
        )));
    }
    #[cfg(feature = "editor")]
    return crate::editor::run(file, options.settings).map_err(Failure::usage);
    #[cfg(not(feature = "editor"))]
    Err(Failure::usage(
        "this build has no editor; `undercroft --help` lists its commands",
    ))
}
