//! What a search has found, in the forms that the canvas asks for.

use std::{collections::BTreeSet, sync::Arc};

use rustc_hash::FxHashSet;

use super::{analysis::Analysis, selection::Part};
use crate::logic::{Hit, edit::ExitAt};

pub struct Found {
    pub text: String,
    pub analysis: Arc<Analysis>,
    pub hits: Vec<Hit>,
    /// The regions that are hits, have one among their locations, or lie behind one.
    pub regions: BTreeSet<usize>,
    parts: FxHashSet<Part>,
}

impl Found {
    pub fn of(text: &str, analysis: &Arc<Analysis>) -> Self {
        let (world, hits) = (&analysis.world, analysis.world.find(text));
        let indices = world.region_indices();
        let region = |part: Part| match part {
            Part::Exit(at) => indices.get(&*world.exit(at)?.to).copied(),
            _ => Some(part.region()),
        };
        Self {
            text: text.to_owned(),
            analysis: analysis.clone(),
            regions: hits.iter().filter_map(|hit| region(part(hit)?)).collect(),
            parts: hits.iter().filter_map(part).collect(),
            hits,
        }
    }

    pub fn has(&self, part: Part) -> bool {
        self.parts.contains(&part)
    }
}

/// What stands for `hit` on the canvas.
pub fn part(hit: &Hit) -> Option<Part> {
    match *hit {
        Hit::Region(region) => Some(Part::Region(region)),
        Hit::Exit { region, index } => Some(Part::Exit(ExitAt { region, index })),
        _ => hit.spot().map(Part::Location),
    }
}
