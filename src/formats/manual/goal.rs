//! Choosing the victory location that wins.

use super::{entry::Entry, findings::Kind, game::Game};
use crate::wording::excerpt;

impl Game<'_> {
    /// Picks among the sites that are `victories`, and takes the others out of the world.
    pub fn choose_goal(&mut self, victories: &[usize], file: Entry) {
        let option = self.options.goal();
        let wanted = usize::try_from(option.value)
            .ok()
            .and_then(|it| victories.get(it));
        let first_on = victories.iter().copied().find(|&at| self.sites[at].exists);
        let report = |kind, cause: String| file.findings.add(kind, file.file.into(), cause);
        self.goal = match (wanted.map(|&at| (at, &self.sites[at])), first_on) {
            (Some((at, site)), _) if site.exists => Some(at),
            (Some((_, site)), Some(other)) if !option.is_set => {
                let instead = excerpt(&self.sites[other].name);
                let cause = format!("the options turn off this goal, so \"{instead}\" is used");
                site.entry.report(Kind::Doubtful, cause);
                Some(other)
            }
            (Some((_, site)), _) => {
                let cause = "there is no enabled victory: this is the goal, and the options turn off its category";
                site.entry.report(Kind::Impossible, cause);
                None
            }
            (None, _) if victories.is_empty() => {
                report(Kind::Impossible, "no location is marked `victory`".into());
                None
            }
            (None, _) => {
                report(Kind::Impossible, option.refusal(&option.value.to_string()));
                None
            }
        };
        let keeps_others = self.about.flag("unused_goals_are_locations");
        for &at in victories {
            self.sites[at].exists &= keeps_others || self.goal == Some(at);
        }
    }
}
