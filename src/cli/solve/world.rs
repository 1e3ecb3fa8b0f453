//! What `solve` says of a world: its spoiler log, and where order matters, a solution.

use serde_json::{Map, Value, json};

use super::solution::{SPHERES_CAVEAT, Solution};
use crate::{
    Problem,
    cli::{input::Answer, printable::printable_lines},
    logic::{Logic, Spoiler, Spot, World},
    wording::{counted, tallied, tally},
};

pub(super) fn solve(world: &World, as_json: bool) -> Answer {
    let logic = match Logic::new(world) {
        Ok(logic) => logic,
        Err(fault) => return refusal(world, "unsound", &fault.to_string(), as_json),
    };
    let spoiler = logic.spoiler();
    if !spoiler.is_finishable && !world.is_filled() {
        let cause = "its items are not all placed; `undercroft fill` places them";
        return refusal(world, "unfilled", cause, as_json);
    }
    let (is_solved, order_matters) = (spoiler.is_finishable, logic.order_matters());
    let problems = if !is_solved || order_matters {
        logic.check()
    } else {
        Vec::new()
    };
    let fault = problems
        .iter()
        .find(|problem| !is_solved && Problem::is_fault(problem));
    let walkthrough = || is_solved.then(|| world.walkthrough()).flatten();
    let log = Log {
        logic: &logic,
        spoiler,
        verdict: match is_solved {
            true => "solved",
            false if logic.is_undecided() => "undecided",
            false => "unwinnable",
        },
        cause: fault.map(|fault| fault.message.clone()),
        solution: order_matters.then(|| Solution::new(walkthrough(), &problems)),
    };
    Answer {
        text: if as_json {
            log.json().to_string()
        } else {
            log.text()
        },
        is_fine: is_solved,
    }
}

fn refusal(world: &World, verdict: &str, cause: &str, as_json: bool) -> Answer {
    let text = match as_json {
        true => json!({"kind": "world", "seed": world.seed, "verdict": verdict, "cause": cause})
            .to_string(),
        false => printable_lines(&[format!("{verdict}: {cause}")]),
    };
    Answer {
        text,
        is_fine: false,
    }
}

/// A spoiler log, with the names that it needs.
struct Log<'a> {
    logic: &'a Logic<'a>,
    spoiler: Spoiler,
    verdict: &'static str,
    /// Why the world cannot be finished, if it cannot.
    cause: Option<String>,
    /// Spheres are solution enough while no move can cost anything.
    solution: Option<Solution<usize>>,
}

impl Log<'_> {
    fn is_key(&self, spot: Spot) -> bool {
        let item = self.logic.world[spot].item.as_ref();
        item.is_some_and(|item| self.logic.items[self.logic.item(&item.name)].is_major())
    }

    /// The names of the region, the location and the item.
    fn names(&self, spot: Spot) -> (&str, &str, Option<&str>) {
        let (world, location) = (self.logic.world, &self.logic.world[spot]);
        (
            &world.regions[spot.region].name,
            &location.name,
            location.item.as_ref().map(|item| &*item.name),
        )
    }

    fn needed(&self) -> impl Iterator<Item = &str> {
        (self.spoiler.needed.iter()).filter_map(|&spot| self.names(spot).2)
    }

    fn json(&self) -> Value {
        let entry = |&spot: &Spot| {
            let (region, location, item) = self.names(spot);
            json!({"region": region, "location": location, "item": item, "key": self.is_key(spot)})
        };
        let entries = |spots: &Vec<Spot>| spots.iter().map(entry).collect::<Value>();
        let spoiler = &self.spoiler;
        let counts = tally(self.needed()).into_iter();
        let counts = counts.map(|(name, count)| (name.to_owned(), count.into()));
        let mut answer = json!({
            "kind": "world", "seed": self.logic.world.seed,
            "verdict": self.verdict, "cause": self.cause,
            "spheres": spoiler.spheres.iter().map(entries).collect::<Value>(),
            "unreached": entries(&spoiler.unreached),
            "needed": entries(&spoiler.needed), "needed_is_shortest": spoiler.is_shortest,
            "needed_at_least": spoiler.fewest_possible, "needed_items": Map::from_iter(counts),
        });
        if let Some(solution) = &self.solution {
            solution.add_to(&mut answer, |&region| {
                json!(self.logic.world.regions[region].name)
            });
        }
        answer
    }

    fn text(&self) -> String {
        let mut lines = Vec::from_iter(self.solution.as_ref().map(|_| SPHERES_CAVEAT.to_owned()));
        for (number, sphere) in self.spoiler.spheres.iter().enumerate() {
            self.section(&mut lines, &format!("sphere {number}"), sphere);
        }
        self.section(&mut lines, "never reached", &self.spoiler.unreached);
        let Spoiler {
            needed,
            fewest_possible,
            ..
        } = &self.spoiler;
        let title = match self.spoiler.is_shortest {
            true => "the fewest items that win".to_owned(),
            false => format!(
                "{} items that win (fewer may, but not fewer than {fewest_possible})",
                needed.len()
            ),
        };
        lines.extend((!needed.is_empty()).then(|| format!("{title}: {}", tallied(self.needed()))));
        lines.extend(self.solution.iter().flat_map(Solution::lines));
        let win = self
            .solution
            .as_ref()
            .and_then(|solution| solution.walkthrough.as_ref());
        lines.push(match (&self.cause, win) {
            (Some(cause), _) => format!("{}: {cause}", self.verdict),
            (None, Some(win)) => format!("solved in {}", counted(win.way.len() - 1, "move")),
            (None, None) => self.verdict.to_owned(),
        });
        printable_lines(&lines)
    }

    fn section(&self, lines: &mut Vec<String>, title: &str, spots: &[Spot]) {
        if !spots.is_empty() {
            lines.push(format!("{title} ({})", counted(spots.len(), "location")));
        }
        for &spot in spots.iter().filter(|&&spot| self.is_key(spot)) {
            let (region, location, item) = self.names(spot);
            lines.push(format!(
                "  {region} / {location}: {}",
                item.unwrap_or_default()
            ));
        }
    }
}
