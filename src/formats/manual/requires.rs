//! Reading a `requires`, which is text or a list, as a rule.

use super::{
    entry::Entry,
    findings::Kind,
    functions::OPT_ALL,
    game::Game,
    joints::{Joint, Token, Tokens, all, parse, start},
    json::{Json, Value},
    terms::Context,
};
use crate::{rule::Rule, wording::excerpt};

impl<'a> Game<'a> {
    /// The rule that `entry` writes as `json`.
    pub fn rule(&'a self, entry: Entry<'a>, json: Option<&Json>, is_used: bool) -> Rule {
        let Some(json) = json.filter(|json| json.is_truthy()) else {
            return Rule::default();
        };
        let context = Context {
            game: self,
            entry,
            line: json.line,
            is_used,
            is_capped: false,
        };
        // Events copy rules, so even a small file may hold a great many.
        if !entry.afford(json.weight(), json.line) {
            return Rule::default();
        }
        match &json.value {
            Value::Text(text) => context.text(text).unwrap_or_else(|cause| {
                context.fault(format!(
                    "the rule `{}` is malformed: {cause}",
                    excerpt(text)
                ))
            }),
            Value::List(list) => context.list(list),
            _ => context.fault(format!(
                "a rule must be text or a list, not {}",
                excerpt(json)
            )),
        }
    }
}

impl Context<'_> {
    /// All its plain names, or else all of one inner list.
    fn list(&self, list: &[Json]) -> Rule {
        let term = |json: &Json| match json.text() {
            Some(text) => Self {
                line: json.line,
                ..*self
            }
            .term(text),
            None => self.fault(format!("a rule's list holds names, not {}", excerpt(json))),
        };
        let (mut plain, mut ways) = (Vec::new(), Vec::new());
        for json in list {
            match &json.get("or").unwrap_or(json).value {
                Value::List(inner) => ways.push(all(inner.iter().map(term).collect())),
                _ => plain.push(term(json)),
            }
        }
        if plain.is_empty() {
            let cause =
                "its list has only inner lists, so it always holds: it has no plain name to lack";
            self.warn(Kind::Doubtful, cause);
        }
        ways.insert(0, all(plain));
        Joint::Or.join(ways)
    }

    fn text(&self, text: &str) -> Result<Rule, String> {
        let mut tokens = Tokens::new();
        self.scan(text, &mut tokens)?;
        if tokens.is_empty() {
            return Ok(Rule::default());
        }
        let (rule, is_mixed) = parse(tokens)?;
        if is_mixed {
            let cause = format!(
                "`{}` mixes AND with OR without brackets; it is read from left to right, and Manual's newest rule builder groups it from the right",
                excerpt(text)
            );
            self.warn(Kind::Mixed, cause);
        }
        Ok(rule)
    }

    /// It goes on past a stray word, so that the names after it are looked up too.
    fn scan<'t>(&self, text: &'t str, tokens: &mut Tokens<'t>) -> Result<(), String> {
        let (mut rest, mut outcome) = (text.trim_start(), Ok(()));
        while let Some(first) = rest.chars().next() {
            if tokens.len() > 4 * Rule::MAX_LENGTH {
                return Err(format!("it holds more than {} names", Rule::MAX_LENGTH));
            }
            let inside = &rest[first.len_utf8()..];
            let (token, after) = match first {
                '(' => (Some(Token::Open), inside),
                ')' => (Some(Token::Close), inside),
                '|' => {
                    let unclosed = || format!("the `|` of `{}` is never closed", start(rest));
                    let (term, after) = inside.split_once('|').ok_or_else(unclosed)?;
                    (Some(Token::Term(self.term(term))), after)
                }
                '{' => match split_call(inside) {
                    Some((OPT_ALL, _, _)) if self.is_capped => {
                        return Err("an OptAll lies inside another".into());
                    }
                    Some((OPT_ALL, argument, after)) => {
                        let (is_capped, before) = (true, tokens.len());
                        Self { is_capped, ..*self }.scan(argument, tokens)?;
                        let is_blank = tokens.len() == before;
                        (is_blank.then(|| Token::Term(Rule::default())), after)
                    }
                    Some((name, argument, after)) => {
                        (Some(Token::Term(self.call(name, argument))), after)
                    }
                    None => {
                        return Err(format!(
                            "the call `{}` must be written as {{Function(…)}}, with both closing brackets",
                            start(rest)
                        ));
                    }
                },
                _ => {
                    let end = rest.find(|it: char| it.is_whitespace() || "()|{".contains(it));
                    let (word, after) = rest.split_at(end.unwrap_or(rest.len()));
                    let joint = [("and", Joint::And), ("or", Joint::Or)]
                        .into_iter()
                        .find(|it| word.eq_ignore_ascii_case(it.0));
                    if joint.is_none() && outcome.is_ok() {
                        outcome = Err(format!(
                            "`{}` is neither AND nor OR; a name goes between bars, as in |Key|",
                            start(word)
                        ));
                    }
                    (joint.map(|(_, joint)| Token::Joint(joint)), after)
                }
            };
            tokens.extend(token.map(|token| (token, rest)));
            rest = after.trim_start();
        }
        outcome
    }
}

/// Splits `Name(argument)} rest`. The argument may hold calls of its own.
fn split_call(text: &str) -> Option<(&str, &str, &str)> {
    let (name, inside) = text.split_at(text.find(|it: char| it != '_' && !it.is_alphanumeric())?);
    let inside = inside.strip_prefix('(').filter(|_| !name.is_empty())?;
    let (mut depth, mut is_in_name) = (0, false);
    for (at, letter) in inside.char_indices() {
        match letter {
            '|' if name == OPT_ALL => is_in_name = !is_in_name,
            '{' if name == OPT_ALL && !is_in_name => depth += 1,
            ')' if !is_in_name && inside[at..].starts_with(")}") => match depth {
                0 => return Some((name, &inside[..at], &inside[at + 2..])),
                _ => depth -= 1,
            },
            _ => {}
        }
    }
    None
}
