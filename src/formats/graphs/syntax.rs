//! Parsing DOT, within limits and with errors in plain words.

use pest::{
    Parser,
    error::{Error, ErrorVariant, InputLocation},
    iterators::{Pair, Pairs},
};

use crate::formats::{
    error::{CUT_SHORT, Flaw},
    limits::MAX_DEPTH,
};

/// The most bytes that a graph may take.
const MAX_BYTES: usize = 4 << 20;

#[derive(pest_derive::Parser)]
#[grammar = "formats/graphs/dot.pest"]
struct Dot;

/// Whether `text` begins as a graph does.
pub(in crate::formats) fn is_dot(text: &str) -> bool {
    Dot::parse(Rule::beginning, text).is_ok()
}

pub(super) fn parse(text: &str) -> Result<Pairs<'_, Rule>, Flaw> {
    if text.len() > MAX_BYTES {
        let limit = MAX_BYTES >> 20;
        return Err(Flaw::new(format!("a graph may take {limit} MiB at most")));
    }
    check_nesting(text)?;
    Dot::parse(Rule::file, text).map_err(|error| explain(&error, text))
}

/// The parser recurses into subgraphs, so their depth is measured first by a rule that does not.
fn check_nesting(text: &str) -> Result<(), Flaw> {
    let mut depth = 0;
    for brace in Dot::parse(Rule::braces, text).into_iter().flatten() {
        match brace.as_rule() {
            Rule::open if depth == MAX_DEPTH => {
                let cause = format!("braces nest more than {MAX_DEPTH} deep");
                return Err(Flaw::new(cause).on_line(line_at(text, brace.as_span().start())));
            }
            Rule::open => depth += 1,
            Rule::close => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

fn explain(error: &Error<Rule>, text: &str) -> Flaw {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let ErrorVariant::ParsingError { positives, .. } = &error.variant else {
        return Flaw::new(error.variant.message());
    };
    let found: String = (text[at..].chars().take(24))
        .take_while(|letter| !letter.is_whitespace())
        .collect();
    let expects = |rule| positives.contains(&rule);
    let expected = if expects(Rule::EOI) && !expects(Rule::close) && !expects(Rule::id) {
        "nothing after the graph's last `}`"
    } else if expects(Rule::equals) {
        "`=` and a value"
    } else if expects(Rule::end_of_list) {
        "an attribute or `]`"
    } else if expects(Rule::close) {
        "a node, an edge or `}`"
    } else {
        "a name; put any but a plain word or number in double quotes"
    };
    let cause = match found.chars().next() {
        None => CUT_SHORT.to_owned(),
        Some('"') if Dot::parse(Rule::quoted, &text[at..]).is_err() => {
            "a quotation mark is never closed".to_owned()
        }
        Some(_) => format!("found {found:?}, but expected {expected}"),
    };
    Flaw::new(cause).on_line(line_at(text, at.min(text.trim_end().len())))
}

/// The line that the byte at `offset` lies on, counted from 1.
pub(super) fn line_at(text: &str, offset: usize) -> usize {
    text[..offset].matches('\n').count() + 1
}

/// What an `id` says, without its quotes.
pub(super) fn text_of(id: Pair<Rule>) -> String {
    let pieces = id.into_inner().map(|piece| {
        let text = piece.as_str();
        match piece.as_rule() {
            Rule::quoted => (text[1..text.len() - 1].replace("\\\"", "\""))
                .replace("\\\r\n", "")
                .replace("\\\n", ""),
            Rule::html => text[1..text.len() - 1].to_owned(),
            _ => text.to_owned(),
        }
    });
    pieces.collect()
}
