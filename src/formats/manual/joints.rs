//! Joining the terms of a `requires` with its `AND`s, `OR`s and brackets.

use std::{iter::Peekable, vec};

use crate::rule::Rule;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    And,
    Or,
}

impl Joint {
    /// Leaves out what the options have settled.
    pub fn join(self, mut parts: Vec<Rule>) -> Rule {
        let (neutral, decisive) = match self {
            Self::And => (Rule::all([]), Rule::any([])),
            Self::Or => (Rule::any([]), Rule::all([])),
        };
        parts.retain(|part| *part != neutral);
        match self {
            _ if parts.contains(&decisive) => decisive,
            Self::And => Rule::all(parts),
            Self::Or => Rule::any(parts),
        }
    }
}

/// The rule that needs all of `parts`.
pub(super) fn all(parts: Vec<Rule>) -> Rule {
    Joint::And.join(parts)
}

pub(super) enum Token {
    Open,
    Close,
    Joint(Joint),
    Term(Rule),
}

/// Each with the text from where it begins.
pub(super) type Tokens<'t> = Vec<(Token, &'t str)>;

/// The rule, and whether it mixes `AND` with `OR` outside brackets.
pub(super) fn parse(tokens: Tokens) -> Result<(Rule, bool), String> {
    let mut parser = Parser {
        tokens: tokens.into_iter().peekable(),
        is_mixed: false,
    };
    let rule = parser.run(0)?;
    match parser.tokens.next() {
        Some(_) => Err("a `)` closes nothing".into()),
        None => Ok((rule, parser.is_mixed)),
    }
}

/// Enough of `text` to find it by.
pub(super) fn start(text: &str) -> String {
    text.chars().take(30).collect()
}

struct Parser<'t> {
    tokens: Peekable<vec::IntoIter<(Token, &'t str)>>,
    is_mixed: bool,
}

impl Parser<'_> {
    /// Operands up to a `)` or the end. `AND` and `OR` bind alike, from the left.
    fn run(&mut self, depth: usize) -> Result<Rule, String> {
        let (mut parts, mut joint, mut changes) = (vec![self.operand(depth)?], None, 0);
        while let Some((token, at)) = self.tokens.next_if(|it| !matches!(it.0, Token::Close)) {
            let Token::Joint(next) = token else {
                return Err(format!("AND or OR must come before `{}`", start(at)));
            };
            if let Some(last) = joint.replace(next).filter(|&last| last != next) {
                (parts, self.is_mixed) = (vec![last.join(parts)], true);
                changes += 1;
            }
            parts.push(self.operand(depth + changes / 2)?);
        }
        Ok(joint.unwrap_or(Joint::And).join(parts))
    }

    fn operand(&mut self, depth: usize) -> Result<Rule, String> {
        match self.tokens.next() {
            _ if depth > Rule::MAX_DEPTH => {
                Err(format!("it nests more than {} deep", Rule::MAX_DEPTH))
            }
            Some((Token::Term(rule), _)) => Ok(rule),
            Some((Token::Open, at)) => {
                let inner = self.run(depth + 1)?;
                let unclosed = || format!("the `(` of `{}` is never closed", start(at));
                self.tokens.next().map(|_| inner).ok_or_else(unclosed)
            }
            Some((_, at)) => Err(format!("an item must come before `{}`", start(at))),
            None => Err("it ends where an item must come".into()),
        }
    }
}
