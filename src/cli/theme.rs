//! `undercroft theme`, and the `--theme` flag's value.

use std::path::{Path, PathBuf};

use super::{Failure, Outcome, output::print};
use crate::{dungeon::Theme, formats};

/// List the themes, copy one to change it, or check a theme file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft theme
  undercroft theme tomb -o barrow.ron
  undercroft theme barrow.ron")]
pub(super) struct Args {
    /// A built-in theme to print, or a file to check
    #[arg(value_name = "NAME|FILE")]
    theme: Option<PathBuf>,
    /// The new file to copy a built-in theme to
    #[arg(short, long, value_name = "OUT", requires = "theme")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let Some(name) = self.theme else {
            return print(list().trim_start());
        };
        let built_in = name.to_str().and_then(Theme::named);
        match (built_in.as_ref().and_then(Theme::file), self.output) {
            (Some(text), None) => print(text.trim_end()),
            // It may well be the designer's changed copy.
            (Some(_), Some(path)) if path.is_file() => Err(Failure::usage(format!(
                "{} exists; choose another name, or delete it first",
                path.display()
            ))),
            (Some(text), Some(path)) => Ok(formats::write_atomically(&path, text.as_bytes())?),
            (None, None) => {
                let theme = read_file(&name)?;
                let file = name.display();
                print(format_args!(
                    "{file}: the theme {:?} is valid",
                    theme.name()
                ))
            }
            (None, Some(_)) => Err(Failure::usage(format!(
                "only a built-in theme can be copied; they are {}",
                Theme::names()
            ))),
        }
    }
}

pub(super) fn help() -> String {
    let names = Theme::names();
    format!("Shapes, furniture and art: a theme file, none, or one of {names}")
}

pub(super) fn long_help() -> String {
    help() + &list()
}

fn list() -> String {
    let line = |theme: &Theme| format!("\n- {}: {}", theme.name(), theme.about());
    Theme::built_in().iter().map(line).collect()
}

/// The theme that `--theme` names.
pub(super) fn read(name: &Path) -> Result<Option<Theme>, Failure> {
    match name.to_str().and_then(Theme::named) {
        None if name.as_os_str().eq_ignore_ascii_case("none") => Ok(None),
        None => read_file(name).map(Some),
        built_in => Ok(built_in),
    }
}

fn read_file(name: &Path) -> Result<Theme, Failure> {
    if name.extension().is_none() && !name.exists() {
        let names = Theme::names();
        let cause = format!("there is no theme or file {name:?}; the themes are {names}");
        return Err(Failure::usage(cause));
    }
    Ok(formats::read_theme(name)?)
}
