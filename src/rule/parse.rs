//! Reading a rule from its text.

use std::str::FromStr;

use serde::{Deserialize, Deserializer, de};

use super::{
    expr::{Expr, Share},
    tree::Rule,
};

/// Why a text is not a [`Rule`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause} (column {column})")]
pub struct RuleError {
    column: usize,
    cause: Cause,
}

impl RuleError {
    /// Where the trouble begins, in characters from 1.
    pub fn column(&self) -> usize {
        self.column
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum Cause {
    #[error("expected {0}")]
    Expected(&'static str),
    #[error("expected `and` or `or`; a name with spaces goes in double quotes")]
    NoJoint,
    #[error("this `{0}` is never closed")]
    Unclosed(char),
    #[error("this `)` closes nothing")]
    Unopened,
    #[error("only `\"` or `\\` may follow a backslash")]
    Escape,
    #[error("parentheses nest more than {} deep", Rule::MAX_DEPTH)]
    TooDeep,
    #[error("the rule holds more than {} names", Rule::MAX_LENGTH)]
    TooLong,
}

pub(super) fn is_keyword(word: &str) -> bool {
    ["and", "or", "none", "true", "false", "has"]
        .iter()
        .any(|keyword| word.eq_ignore_ascii_case(keyword))
}

impl FromStr for Rule {
    type Err = RuleError;

    fn from_str(text: &str) -> Result<Self, RuleError> {
        let mut parser = Parser {
            text,
            rest: text.trim_start(),
            length: 0,
        };
        if parser.rest.is_empty() {
            return Ok(Self::default());
        }
        let expr = parser.any(0)?;
        match parser.token() {
            "" => Ok(Self(expr)),
            ")" => Err(parser.error(Cause::Unopened)),
            _ => Err(parser.error(Cause::NoJoint)),
        }
    }
}

impl<'de> Deserialize<'de> for Rule {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse()
            .map_err(|error| de::Error::custom(format_args!("bad rule: {error}")))
    }
}

struct Parser<'a> {
    text: &'a str,
    /// What is still to be read. It never starts with a space.
    rest: &'a str,
    length: usize,
}

impl<'a> Parser<'a> {
    fn error(&self, cause: Cause) -> RuleError {
        self.error_at(self.rest, cause)
    }

    fn error_at(&self, rest: &str, cause: Cause) -> RuleError {
        let column = self.text[..self.text.len() - rest.len()].chars().count() + 1;
        RuleError { column, cause }
    }

    /// The next word or punctuation mark, which is empty at the end.
    fn token(&self) -> &'a str {
        let ends_word = |c: char| c.is_whitespace() || "(),\"".contains(c);
        let end = self.rest.find(ends_word);
        &self.rest[..end.map_or(self.rest.len(), |end| end.max(1))]
    }

    fn skip(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start();
    }

    fn take(&mut self, token: &str) -> bool {
        let found = self.token().eq_ignore_ascii_case(token);
        if found {
            self.skip(token.len());
        }
        found
    }

    fn expect(&mut self, token: &str, described: &'static str) -> Result<(), RuleError> {
        let found = self.take(token).then_some(());
        found.ok_or_else(|| self.error(Cause::Expected(described)))
    }

    fn any(&mut self, depth: usize) -> Result<Expr, RuleError> {
        let mut parts = vec![self.all(depth)?];
        while self.take("or") {
            parts.push(self.all(depth)?);
        }
        Ok(Expr::any(parts))
    }

    fn all(&mut self, depth: usize) -> Result<Expr, RuleError> {
        let mut parts = vec![self.operand(depth)?];
        while self.take("and") {
            parts.push(self.operand(depth)?);
        }
        Ok(Expr::all(parts))
    }

    fn operand(&mut self, depth: usize) -> Result<Expr, RuleError> {
        let token = self.token();
        if token == "(" {
            return self.group(depth + 1);
        }
        self.lengthen()?;
        if token.eq_ignore_ascii_case("and") || token.eq_ignore_ascii_case("or") {
            return Err(self.error(Cause::Expected("an item's name")));
        }
        if self.take("none") || self.take("true") {
            return Ok(Expr::Always);
        }
        if self.take("false") {
            return Ok(Expr::Never);
        }
        let name = self.name()?;
        if token.eq_ignore_ascii_case("has") && self.take("(") {
            return self.counted();
        }
        if token.eq_ignore_ascii_case("atleast") && self.take("(") {
            return self.summed();
        }
        if token.eq_ignore_ascii_case("canreach") && self.take("(") {
            let location = self.name()?;
            self.expect(")", "`)`; a name with spaces goes in double quotes")?;
            return Ok(Expr::CanReach(location));
        }
        Ok(Expr::Has(name, 1))
    }

    fn lengthen(&mut self) -> Result<(), RuleError> {
        self.length += 1;
        let fits = (self.length <= Rule::MAX_LENGTH).then_some(());
        fits.ok_or_else(|| self.error(Cause::TooLong))
    }

    fn group(&mut self, depth: usize) -> Result<Expr, RuleError> {
        if depth > Rule::MAX_DEPTH {
            return Err(self.error(Cause::TooDeep));
        }
        let opening = self.rest;
        self.skip(1);
        let inner = self.any(depth)?;
        if self.take(")") {
            Ok(inner)
        } else if self.rest.is_empty() {
            Err(self.error_at(opening, Cause::Unclosed('(')))
        } else {
            Err(self.error(Cause::NoJoint))
        }
    }

    /// The `name, n)` of a `Has`.
    fn counted(&mut self) -> Result<Expr, RuleError> {
        let name = self.name()?;
        self.expect(",", "a comma and a count, as in `Has(Key, 2)`")?;
        let count = self.count()?;
        self.expect(")", "`)`")?;
        Ok(Expr::Has(name, count))
    }

    /// The `n, name, …)` of an `AtLeast`.
    fn summed(&mut self) -> Result<Expr, RuleError> {
        let count = self.count()?;
        self.expect(",", "a comma and a name, as in `AtLeast(2, Ruby, Opal)`")?;
        let mut shares = vec![self.share()?];
        while self.take(",") {
            self.lengthen()?;
            shares.push(self.share()?);
        }
        self.expect(")", "a comma or `)`")?;
        Ok(Expr::AtLeast(count, shares))
    }

    /// `Ruby`, or `3 * Ruby`.
    fn share(&mut self) -> Result<Share, RuleError> {
        let past_digits = self.rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let mut weight = 1;
        if let Some(past_star) = past_digits.trim_start().strip_prefix('*') {
            let digits = &self.rest[..self.rest.len() - past_digits.len()];
            weight = (digits.parse().ok().filter(|&weight| weight > 0))
                .ok_or_else(|| self.error(Cause::Expected("a weight, as in `3 * Ruby`")))?;
            self.rest = past_star.trim_start();
        }
        let name = self.name()?;
        Ok(Share { name, weight })
    }

    fn count(&mut self) -> Result<u32, RuleError> {
        let digits = self.token();
        let Ok(count) = digits.parse() else {
            return Err(self.error(Cause::Expected("a count, such as 2")));
        };
        self.skip(digits.len());
        Ok(count)
    }

    fn name(&mut self) -> Result<String, RuleError> {
        match self.token() {
            "\"" => self.quoted(),
            "" | "(" | ")" | "," => Err(self.error(Cause::Expected("an item's name"))),
            word => {
                self.skip(word.len());
                Ok(word.to_owned())
            }
        }
    }

    fn quoted(&mut self) -> Result<String, RuleError> {
        let mut name = String::new();
        let mut chars = self.rest.char_indices().skip(1);
        while let Some((at, c)) = chars.next() {
            match c {
                '"' => {
                    self.skip(at + 1);
                    return Ok(name);
                }
                '\\' => match chars.next() {
                    Some((_, escaped @ ('"' | '\\'))) => name.push(escaped),
                    _ => return Err(self.error_at(&self.rest[at..], Cause::Escape)),
                },
                _ => name.push(c),
            }
        }
        Err(self.error(Cause::Unclosed('"')))
    }
}
