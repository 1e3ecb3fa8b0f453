//! `undercroft export`: a level in another format.

use std::path::PathBuf;

use super::{
    Outcome, export_args::ExportArgs, failure::tell, input, options::OptionArgs,
    output::Destination,
};

/// Write a level in another format
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft export crypt.ron -o crypt.ldtk
  undercroft export crypt.ron -o handout.png --view player --tile-size 32

An unsound level is written too, after a warning.")]
pub(super) struct Args {
    /// A level, or - for standard input
    file: PathBuf,
    /// The file to write: ron, json, jsonl, png, svg, dot, tmx, tmj, ldtk, dd2vtt, uvtt or glb; - for JSON
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    export: ExportArgs,
    #[command(flatten)]
    options: OptionArgs,
}

impl Args {
    pub fn run(self) -> Outcome {
        let destination = Destination::new(Some(&self.output), &self.export, 1)?;
        let level = self.options.one_level(&self.file)?;
        if let Some(fault) = level.fault() {
            tell(format_args!(
                "warning: {} is not sound: {fault}",
                input::name(&self.file)
            ));
        }
        let written = destination.emit(destination.deliver(&level, level.seed())?, None);
        destination.finish(written)
    }
}
