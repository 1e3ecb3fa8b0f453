//! Manual's own functions in a `requires`, such as `{YamlEnabled(hard_mode)}`.

use super::{findings::Kind, options::GameOption, terms::Context};
use crate::{logic::did_you_mean, rule::Rule, wording::excerpt};

/// It stands for a run of terms and keywords, so the reader of rules takes it in itself.
pub(super) const OPT_ALL: &str = "OptAll";

const FUNCTIONS: [&str; 9] = [
    OPT_ALL,
    "OptOne",
    "ItemValue",
    "CanReachLocation",
    "YamlEnabled",
    "YamlDisabled",
    "YamlCompare",
    "OptionCount",
    "OptionCountPercent",
];

/// Longer signs come first, since they begin as shorter ones do.
const COMPARISONS: [(&str, fn(&i64, &i64) -> bool); 7] = [
    ("==", i64::eq),
    ("!=", i64::ne),
    (">=", i64::ge),
    ("<=", i64::le),
    ("=", i64::eq),
    (">", i64::gt),
    ("<", i64::lt),
];

fn constant(is_met: bool) -> Rule {
    if is_met { Rule::all([]) } else { Rule::any([]) }
}

impl Context<'_> {
    pub fn call(&self, function: &str, argument: &str) -> Rule {
        let is_on = || Some(self.option(argument)?.value > 0);
        let rule = match function {
            "OptOne" => {
                let is_capped = true;
                let term = argument.trim().trim_matches('|');
                Some(Self { is_capped, ..*self }.term(term))
            }
            "ItemValue" => self.item_value(argument),
            "CanReachLocation" | "canReachLocation" => self.can_reach(argument),
            "YamlEnabled" => is_on().map(constant),
            "YamlDisabled" => is_on().map(|is_on| constant(!is_on)),
            "YamlCompare" => self.compare(argument).map(constant),
            "OptionCount" => self.option_count(argument, ""),
            "OptionCountPercent" => self.option_count(argument, "%"),
            _ => {
                self.unknown_function(function);
                None
            }
        };
        rule.unwrap_or_default()
    }

    fn unknown_function(&self, name: &str) {
        let is_near =
            |known: &&str| strsim::osa_distance(&name.to_lowercase(), &known.to_lowercase()) <= 3;
        let hint = || did_you_mean(name, FUNCTIONS.into_iter().filter(is_near));
        let cause = format!(
            "the function \"{}\" is not one of Manual's own, and Python is never run",
            excerpt(name)
        );
        (self.entry.findings).add_with_hint(Kind::Unknown, self.entry.at(self.line), cause, hint);
    }

    fn misused<T>(&self, argument: &str, example: &str) -> Option<T> {
        self.fault(format!(
            "\"{}\" should be written as in {example}",
            excerpt(argument)
        ));
        None
    }

    fn option(&self, name: &str) -> Option<&GameOption> {
        let found = self.game.options.get(name);
        if found.is_none() {
            (self.entry).unknown(
                "option",
                self.mention(name.trim()),
                self.game.options.names(),
            );
        }
        found
    }

    fn item_value(&self, argument: &str) -> Option<Rule> {
        let parts = argument.rsplit_once(':');
        let parts = parts.and_then(|(kind, count)| Some((kind, count.trim().parse().ok()?)));
        let (kind, wanted) = parts.or_else(|| self.misused(argument, "{ItemValue(coins:10)}"))?;
        let (kind, items) = (kind.trim().to_lowercase(), &self.game.items);
        let Some(holders) = items.by_value.get(&kind) else {
            let known = items.by_value.keys().map(String::as_str);
            self.entry.unknown("item value", self.mention(&kind), known);
            return None;
        };
        (self.entry.afford(holders.len(), self.line)).then_some(())?;
        let mut members = Vec::new();
        for (item, value) in holders
            .iter()
            .map(|&(item, value)| (&items.all[item], value))
        {
            match u32::try_from(value) {
                Ok(0) => {}
                Ok(weight) => members.push((item, weight)),
                // Finding it would shut the way again.
                Err(_) => {
                    _ = self.fault(format!(
                        "\"{}\" has a value of {value}, which cannot be summed",
                        excerpt(item.name)
                    ))
                }
            }
        }
        Some(self.sum(
            &format!("the value \"{}\"", excerpt(&kind)),
            &members,
            |_| wanted,
        ))
    }

    fn can_reach(&self, name: &str) -> Option<Rule> {
        let name = if self.game.site_names.contains_key(name) {
            name
        } else {
            name.trim()
        };
        let site = self.game.find_site(self.entry, self.mention(name))?;
        if site.exists {
            return Some(Rule::can_reach(&site.name));
        }
        let cause = format!(
            "it asks to reach \"{}\", which these options leave out",
            excerpt(name)
        );
        self.warn(Kind::Shut, cause);
        Some(constant(false))
    }

    fn compare(&self, argument: &str) -> Option<bool> {
        let mut comparisons = COMPARISONS.into_iter();
        let found = comparisons.find_map(|(sign, holds)| Some((argument.split_once(sign)?, holds)));
        let ((name, value), holds) =
            found.or_else(|| self.misused(argument, "{YamlCompare(lives >= 3)}"))?;
        let negated = name.trim().strip_prefix('!');
        let option = self.option(negated.unwrap_or(name))?;
        let Some(value) = option.number(value) else {
            self.fault(option.refusal(value.trim()));
            return None;
        };
        Some(holds(&option.value, &value) != negated.is_some())
    }

    fn option_count(&self, argument: &str, unit: &str) -> Option<Rule> {
        let parts = argument.rsplit_once(',');
        let (item, option) =
            parts.or_else(|| self.misused(argument, "{OptionCount(Key, keys_needed)}"))?;
        let count = self.option(option).map_or(0, |option| option.value.max(0));
        Some(self.term(&format!("{}:{count}{unit}", item.trim().trim_matches('|'))))
    }
}
