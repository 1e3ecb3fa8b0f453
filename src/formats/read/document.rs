//! Parsing one JSON or RON document, with errors that name the line and the field.

use std::{marker::PhantomData, sync::Arc};

use serde::de::{DeserializeOwned, DeserializeSeed, IgnoredAny};
use serde_path_to_error::Track;

use super::{
    folder::Folder,
    lenient::{Context, Reading, Spelt},
    seek::Seek,
};
use crate::{
    foreign::Foreign,
    formats::{
        error::{CUT_SHORT, Flaw},
        graphs::is_dot,
        limits::MAX_DEPTH,
    },
};

/// The longest text whose unknown fields may pass through serde's buffer, which takes far more.
const MAX_BUFFERED: usize = 8 << 20;

/// The notation of a [`Document`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats) enum Syntax {
    Json,
    Ron,
    Xml,
    Dot,
    Unknown,
}

impl Syntax {
    /// The likely notation of text that is not JSON.
    pub(super) fn beginning_with(first: u8) -> Self {
        match first {
            b'(' | b'#' => Self::Ron,
            b'<' => Self::Xml,
            b'd' | b'g' | b's' | b'D' | b'G' | b'S' => Self::Dot,
            _ => Self::Unknown,
        }
    }

    /// The notation of the whole `text`, whose first letter suggested this one.
    pub(super) fn confirmed(self, text: &str) -> Self {
        let is_marked_ron = text.trim_start().starts_with("#![");
        match self {
            // A comment of DOT may begin with `#` too.
            Self::Ron | Self::Dot if !is_marked_ron && is_dot(text) => Self::Dot,
            Self::Dot => Self::Unknown,
            other => other,
        }
    }
}

/// The text of one level or preset.
pub(in crate::formats) struct Document {
    pub syntax: Syntax,
    pub text: String,
    /// The folder of its file, where the files that it names lie.
    pub folder: Option<Arc<dyn Folder>>,
    /// The lines of the file that come before `text`.
    lines_before: usize,
}

impl Document {
    pub(super) fn new(syntax: Syntax, text: String, lines_before: usize) -> Self {
        Self {
            syntax,
            text,
            folder: None,
            lines_before,
        }
    }

    /// Lets `read` read JSON that lies as text within a file, and so has no lines of its own.
    pub fn read_inner<T>(
        json: &str,
        read: impl FnOnce(&Self) -> Result<T, Flaw>,
    ) -> Result<T, Flaw> {
        let value = read(&Self::new(Syntax::Json, json.to_owned(), 0));
        value.map_err(|flaw| Flaw { line: None, ..flaw })
    }

    /// Parses a `T`, which skips or refuses the fields that it does not know.
    pub fn parse<T: DeserializeOwned>(&self) -> Result<T, Flaw> {
        Ok(self.parse_as(|_| true, false)?.0)
    }

    /// Parses a `T` from the fields that it `reads`, and gives the rest beside it.
    pub fn parse_keeping<T: DeserializeOwned>(
        &self,
        reads: fn(Spelt) -> bool,
    ) -> Result<(T, Foreign), Flaw> {
        self.parse_as(reads, true)
    }

    fn parse_as<T: DeserializeOwned>(
        &self,
        reads: fn(Spelt) -> bool,
        keeps_unknown: bool,
    ) -> Result<(T, Foreign), Flaw> {
        let attempt = |ignores_case, track: Option<&mut Track>| {
            let reading = &Reading {
                reads,
                ignores_case,
                keeps_unknown,
                keeps_words: self.syntax == Syntax::Ron && self.text.len() <= MAX_BUFFERED,
                values: 0.into(),
            };
            let mut foreign = Foreign::new();
            let at = Context {
                reading,
                foreign: &mut foreign,
                depth: 0,
            };
            let seed = at.wrap(PhantomData::<T>);
            let value = match track {
                Some(track) => self.run(Tracked(track, seed)),
                None => self.run(seed),
            };
            value.map(|value| (value, foreign))
        };
        attempt(true, None).or_else(|flaw| {
            // Another program's `name` may stand beside our `Name`.
            attempt(false, None).map_err(|_| {
                if flaw.cause == CUT_SHORT {
                    return flaw;
                }
                // Tracking the field is slow, so it waits for a failure.
                let mut track = Track::new();
                let _ = attempt(true, Some(&mut track));
                flaw.in_field(track.path().to_string().trim_end_matches(['.', '?']))
            })
        })
    }

    pub(super) fn is_well_formed(&self) -> bool {
        self.run(PhantomData::<IgnoredAny>).is_ok()
    }

    /// Gives `flaw` the line of its field, or else the document's first.
    pub fn locate(&self, flaw: Flaw) -> Flaw {
        if flaw.line.is_some() || self.syntax == Syntax::Dot {
            return flaw;
        }
        let found = match flaw.field.as_str() {
            _ if self.syntax == Syntax::Xml => None,
            "" => None,
            field => self.run(Seek(field)).err().and_then(|stop| stop.line),
        };
        let blank = &self.text[..self.text.len() - self.text.trim_start().len()];
        flaw.on_line(found.unwrap_or(self.lines_before + blank.matches('\n').count() + 1))
    }

    pub fn run<'de, S: DeserializeSeed<'de>>(&'de self, seed: S) -> Result<S::Value, Flaw> {
        let text = self.text.trim_end();
        let (line, cause) = match self.syntax {
            Syntax::Json => match seed.deserialize(&mut serde_json::Deserializer::from_str(text)) {
                Ok(value) => return Ok(value),
                Err(error) => (error.line(), json_cause(&error, text)),
            },
            Syntax::Ron => match ron_options().from_str_seed(&self.text, seed) {
                Ok(value) => return Ok(value),
                Err(error) => (error.span.end.line, ron_cause(&error, text)),
            },
            Syntax::Xml | Syntax::Dot | Syntax::Unknown => {
                (1, "this is neither JSON nor RON".to_owned())
            }
        };
        let line = line.min(text.lines().count()).max(1);
        Err(Flaw::new(cause).on_line(self.lines_before + line))
    }
}

pub(in crate::formats) fn ron_options() -> ron::Options {
    ron::Options::default()
        .with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME)
        // RON counts some brackets more than once.
        .with_recursion_limit(3 * MAX_DEPTH)
}

fn json_cause(error: &serde_json::Error, text: &str) -> String {
    let ends_in_number = text.ends_with(['.', '-']) && error.line() == text.lines().count();
    if error.is_eof() || ends_in_number {
        return CUT_SHORT.to_owned();
    }
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ");
    let cause = cause.map_or(message.as_str(), |(cause, _)| cause);
    if error.is_syntax() {
        format!("{cause} at column {}", error.column())
    } else {
        cause.to_owned()
    }
}

fn ron_cause(error: &ron::error::SpannedError, text: &str) -> String {
    let on_last_line = error.span.end.line >= text.lines().count();
    let last_line = text.lines().next_back().unwrap_or_default();
    let is_closed = !last_line.starts_with([' ', '\t']) && last_line.ends_with([')', '}']);
    match error.code {
        ron::Error::Eof | ron::Error::ExpectedStringEnd => CUT_SHORT.to_owned(),
        ron::Error::ExceededRecursionLimit => format!("brackets nest more than {MAX_DEPTH} deep"),
        ron::Error::Message(_) | ron::Error::TrailingCharacters => error.code.to_string(),
        _ if on_last_line && !is_closed => CUT_SHORT.to_owned(),
        _ => error.code.to_string(),
    }
}

/// Parses with a seed, and notes in which field that fails.
struct Tracked<'a, S>(&'a mut Track, S);

impl<'de, S: DeserializeSeed<'de>> DeserializeSeed<'de> for Tracked<'_, S> {
    type Value = S::Value;

    fn deserialize<D: serde::Deserializer<'de>>(self, input: D) -> Result<S::Value, D::Error> {
        let input = serde_path_to_error::Deserializer::new(input, self.0);
        self.1.deserialize(input)
    }
}
