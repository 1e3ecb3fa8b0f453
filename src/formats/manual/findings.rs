//! All that is wrong with a Manual world. A cause that recurs is told once, with its places.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::files::File;
use crate::{Place, Problem, wording::counted};

/// The most causes of one kind that are told.
const MAX_CAUSES: usize = 100;
/// The most places that are named for one cause.
const MAX_PLACES: usize = 3;
/// The most names that categories may stand for in all, over every rule and list.
const MAX_EXPANSION: usize = 2_000_000;

/// In the order in which they are told.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    /// An optional file counts as empty, which may be the cause of all that follows.
    Skipped,
    Unreadable,
    Unknown,
    Malformed,
    Duplicate,
    Impossible,
    Ignored,
    NotProgression,
    Mixed,
    Shut,
    Doubtful,
}

impl Kind {
    fn is_fault(self) -> bool {
        (Self::Unreadable..=Self::Impossible).contains(&self)
    }
}

/// Where a finding lies.
#[derive(Clone, PartialEq)]
pub(super) struct At {
    pub file: File,
    pub line: Option<usize>,
    /// As in `location "Well"`, or empty for the file itself.
    pub entry: String,
    /// The region to show for it.
    pub region: Option<String>,
}

impl From<File> for At {
    fn from(file: File) -> Self {
        Self {
            file,
            line: None,
            entry: String::new(),
            region: None,
        }
    }
}

struct Finding {
    hint: String,
    places: Vec<At>,
    latest: At,
    count: usize,
}

#[derive(Default)]
struct Causes {
    told: IndexMap<String, Finding, FxBuildHasher>,
    untold: usize,
}

/// Every entry holds on to it, so it is added to through a shared reference.
#[derive(Default)]
pub(super) struct Findings {
    kinds: RefCell<BTreeMap<Kind, Causes>>,
    expansion: Cell<usize>,
}

impl Findings {
    pub fn add(&self, kind: Kind, at: At, cause: impl Into<String>) {
        self.add_with_hint(kind, at, cause.into(), String::new);
    }

    /// The `hint` is sought only for a cause that is new and will be told.
    pub fn add_with_hint(&self, kind: Kind, at: At, cause: String, hint: impl FnOnce() -> String) {
        let mut kinds = self.kinds.borrow_mut();
        let causes = kinds.entry(kind).or_default();
        if let Some(finding) = causes.told.get_mut(&cause) {
            if finding.latest != at {
                finding.count += 1;
                (finding.places).extend((finding.count <= MAX_PLACES).then(|| at.clone()));
                finding.latest = at;
            }
        } else if causes.told.len() < MAX_CAUSES {
            let finding = Finding {
                hint: hint(),
                places: vec![at.clone()],
                latest: at,
                count: 1,
            };
            causes.told.insert(cause, finding);
        } else {
            causes.untold += 1;
        }
    }

    /// Whether a category or the like may stand for so many more `names`. If not, that is a fault.
    pub fn afford(&self, names: usize, at: impl FnOnce() -> At) -> bool {
        self.expansion.update(|so_far| so_far.saturating_add(names));
        let fits = self.expansion.get() <= MAX_EXPANSION;
        if !fits {
            let cause = format!(
                "the world is too large: its rules and lists stand for over {MAX_EXPANSION} names"
            );
            self.add(Kind::Impossible, at(), cause);
        }
        fits
    }

    pub fn has_faults(&self) -> bool {
        (self.kinds.borrow().keys()).any(|kind| kind.is_fault())
    }

    pub fn problems(&self) -> Vec<Problem> {
        let mut problems = Vec::new();
        for (&kind, causes) in self.kinds.borrow().iter() {
            let problem = |message: String| match kind.is_fault() {
                true => Problem::fault(message),
                false => Problem::warning(message),
            };
            problems.extend(causes.told.iter().map(|(cause, finding)| Problem {
                place: finding.places[0].region.clone().map(Place::Region),
                ..problem(finding.describe(cause))
            }));
            let more = || problem(format!("and {} more of that kind", causes.untold));
            problems.extend((causes.untold > 0).then(more));
        }
        problems
    }
}

impl Finding {
    fn describe(&self, cause: &str) -> String {
        let (first, hint) = (&self.places[0], &self.hint);
        let line = first.line.map(|line| format!("line {line}"));
        let parts = [
            first.file.name(),
            &line.unwrap_or_default(),
            &first.entry,
            cause,
        ];
        let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
        let mut text = parts.join(": ") + hint;
        let other = |at: &At| {
            let file = (at.file != first.file).then(|| format!(" of {}", at.file.name()));
            let line = at.line.map(|line| format!(" on line {line}"));
            at.entry.clone() + &line.unwrap_or_default() + &file.unwrap_or_default()
        };
        if self.count > 1 {
            let others: Vec<_> = self.places[1..].iter().map(other).collect();
            let more = if self.count > MAX_PLACES { ", …" } else { "" };
            let count = counted(self.count - 1, "more place");
            text += &format!(
                " (and in {count}: {}{more})",
                others.join(", ").trim_start()
            );
        }
        // Names may hold line breaks, and a finding is one line.
        text.replace(['\n', '\r'], " ")
    }
}
