//! `undercroft templates`, and the `--templates` flag's value.

use std::path::{Path, PathBuf};

use super::{Failure, Outcome, output::print, printable::printable};
use crate::{
    dungeon::{Templates, templates::Template},
    formats,
    wording::counted,
};

pub(super) const HELP: &str = "Hand-drawn rooms: a folder of templates, standard, or none";

/// List and check a folder of hand-drawn rooms, or copy the standard ones to change them
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft templates
  undercroft templates -o rooms
  undercroft templates -o maps --format tmx
  undercroft templates rooms")]
pub(super) struct Args {
    /// A folder of templates, or one of its files
    #[arg(value_name = "DIR", default_value = Templates::STANDARD)]
    templates: PathBuf,
    /// The folder to copy them to
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// The format of the copies
    #[arg(long, requires = "output", default_value = "txt")]
    #[arg(value_parser = ["txt", "tmx", "tmj", "ron", "json"])]
    format: String,
}

impl Args {
    pub fn run(self) -> Outcome {
        let templates = read_set(&self.templates)?;
        if let Some(folder) = self.output {
            return Ok(formats::save_templates(&templates, &folder, &self.format)?);
        }
        let lines = templates.all().iter().map(|template| summary(template));
        print(Vec::from_iter(lines).join("\n"))
    }
}

/// As in "library: 9 by 7 tiles, 3 doors, role library, furnished".
fn summary(template: &Template) -> String {
    let (rect, drawing) = (template.rect, &template.drawing);
    let facts = [
        Some(format!("{} by {} tiles", rect.w, rect.h)),
        Some(counted(template.doors, "door")),
        (!drawing.role.is_empty()).then(|| format!("role {:?}", drawing.role)),
        template.is_furnished().then(|| "furnished".to_owned()),
        (!drawing.turn).then(|| "never turned".to_owned()),
        (!drawing.mirror).then(|| "never mirrored".to_owned()),
    ];
    let facts = Vec::from_iter(facts.into_iter().flatten()).join(", ");
    format!("{}: {facts}", printable(&drawing.name))
}

/// The set that `--templates` names.
pub(super) fn read(name: &Path) -> Result<Option<Templates>, Failure> {
    match name.as_os_str().eq_ignore_ascii_case("none") {
        true => Ok(None),
        false => read_set(name).map(Some),
    }
}

fn read_set(name: &Path) -> Result<Templates, Failure> {
    let standard = Templates::STANDARD;
    if name.as_os_str().eq_ignore_ascii_case(standard) {
        Ok(Templates::standard())
    } else if name.exists() {
        Ok(formats::read_templates(name)?)
    } else {
        let cause = format!("there is no folder {name:?}; the built-in templates are {standard:?}");
        Err(Failure::usage(cause))
    }
}
