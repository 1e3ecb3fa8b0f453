//! Cutting a stream into documents, and making hand-written JSON strict.

use std::io::{BufRead, Read};

use super::{
    document::{Document, Syntax},
    encoding::{self, Source},
};
use crate::formats::{
    error::Flaw,
    limits::{MAX_BYTES, MAX_DEPTH},
};

/// The documents of a stream: any number in JSON, or one in RON, XML or DOT.
pub(super) struct Documents<'a> {
    source: Source<'a>,
    /// The lines that earlier documents took.
    lines: usize,
    /// Whether the last document took one line, as in JSON Lines.
    by_line: bool,
    finished: bool,
}

impl<'a> Documents<'a> {
    pub fn new(input: impl Read + Send + 'a) -> Result<Self, Flaw> {
        Ok(Self {
            source: encoding::narrow(input)?,
            lines: 0,
            by_line: false,
            finished: false,
        })
    }

    fn read(&mut self) -> Result<Option<Document>, Flaw> {
        let mut scan = Scan {
            by_line: self.by_line,
            ..Scan::default()
        };
        let end = self.scan(&mut scan)?;
        let lines_before = self.lines;
        let here = lines_before + scan.lines + 1;
        self.lines += scan.lines;
        self.by_line = scan.by_line || scan.opened_on == Some(scan.lines);
        let syntax = match end {
            End::Closed => Syntax::Json,
            End::Stream if scan.opened_on.is_none() => return Ok(None),
            // The parser finds the first fault, which may lie before the end.
            End::Stream | End::Line => Syntax::Json,
            End::TooDeep => {
                let cause = format!("brackets nest more than {MAX_DEPTH} deep");
                return Err(Flaw::new(cause).on_line(here));
            }
            End::NotJson(first) => match Syntax::beginning_with(first) {
                Syntax::Unknown => return self.skip_unknown().map(Some),
                Syntax::Dot if lines_before > 0 || self.by_line => {
                    return self.skip_unknown().map(Some);
                }
                syntax => {
                    self.read_rest(&mut scan.text)?;
                    syntax
                }
            },
        };
        let text = encoding::decode(&scan.text, lines_before)?.into_owned();
        let syntax = syntax.confirmed(&text);
        Ok(Some(Document::new(syntax, text, lines_before)))
    }

    /// Passes over one line of JSON Lines, or else gives up on the stream.
    fn skip_unknown(&mut self) -> Result<Document, Flaw> {
        let unknown = Document::new(Syntax::Unknown, String::new(), self.lines);
        if self.by_line {
            self.source.skip_until(b'\n')?;
            self.lines += 1;
        } else {
            self.finished = true;
        }
        Ok(unknown)
    }

    fn scan(&mut self, scan: &mut Scan) -> Result<End, Flaw> {
        loop {
            let chunk = self.source.fill_buf()?;
            if chunk.is_empty() {
                return Ok(End::Stream);
            }
            let ended = (chunk.iter().zip(1..)).find_map(|(&byte, n)| Some((scan.push(byte)?, n)));
            let used = ended.map_or(chunk.len(), |(_, used)| used);
            self.source.consume(used);
            within_limit(&scan.text)?;
            if let Some((end, _)) = ended {
                return Ok(end);
            }
        }
    }

    fn read_rest(&mut self, text: &mut Vec<u8>) -> Result<(), Flaw> {
        let room = MAX_BYTES + 1 - text.len();
        self.source.by_ref().take(room as u64).read_to_end(text)?;
        within_limit(text)
    }
}

fn within_limit(text: &[u8]) -> Result<(), Flaw> {
    if text.len() <= MAX_BYTES {
        return Ok(());
    }
    let limit = MAX_BYTES >> 20;
    Err(Flaw::new(format!("a level may take {limit} MiB at most")))
}

impl Iterator for Documents<'_> {
    type Item = Result<Document, Flaw>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let next = self.read().transpose();
        self.finished |= !matches!(next, Some(Ok(_)));
        next
    }
}

#[derive(Clone, Copy)]
enum End {
    Closed,
    Line,
    Stream,
    TooDeep,
    NotJson(u8),
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Code,
    String,
    Escape,
    Slash,
    LineComment,
    BlockComment,
    BlockStar,
}

/// One document so far, with comments and trailing commas blanked so that lines keep their numbers.
#[derive(Default)]
struct Scan {
    text: Vec<u8>,
    state: State,
    depth: usize,
    lines: usize,
    opened_on: Option<usize>,
    /// The last byte that was neither space nor comment, and where it lies.
    last: (u8, usize),
    by_line: bool,
}

impl Scan {
    fn push(&mut self, byte: u8) -> Option<End> {
        use State::*;
        if byte == b'\n' {
            self.lines += 1;
            // A bad line of JSON Lines must not swallow the next. A lone `{` begins a longer level.
            self.by_line &= !(self.depth == 1 && self.last.0 == b'{');
            if self.by_line && self.depth > 0 {
                return Some(End::Line);
            }
        }
        let blank = if byte == b'\n' { byte } else { b' ' };
        let (state, kept) = match (self.state, byte) {
            (Code, b'/') => (Slash, byte),
            (Code, _) => return self.push_code(byte),
            (String, b'"') => (Code, byte),
            (String, b'\\') => (Escape, byte),
            (String | Escape, _) => (String, byte),
            (Slash, b'/' | b'*') => {
                self.text.pop();
                (
                    if byte == b'/' {
                        LineComment
                    } else {
                        BlockComment
                    },
                    blank,
                )
            }
            (Slash, _) => {
                self.state = Code;
                return self.push_code(byte);
            }
            (LineComment, b'\n' | b'\r') | (BlockStar, b'/') => (Code, blank),
            (LineComment, _) => (LineComment, blank),
            (BlockComment | BlockStar, b'*') => (BlockStar, blank),
            (BlockComment | BlockStar, _) => (BlockComment, blank),
        };
        self.state = state;
        self.text.push(kept);
        None
    }

    fn push_code(&mut self, byte: u8) -> Option<End> {
        // Joined files leave byte-order marks between levels, and DOS tools an end-of-file mark.
        let is_mark = self.depth == 0 && matches!(byte, 0xef | 0xbb | 0xbf | 0x1a);
        self.text.push(if is_mark { b' ' } else { byte });
        if is_mark || byte.is_ascii_whitespace() {
            return None;
        }
        let (last, last_at) = std::mem::replace(&mut self.last, (byte, self.text.len() - 1));
        match byte {
            b'{' | b'[' => {
                self.opened_on.get_or_insert(self.lines);
                self.depth += 1;
                return (self.depth > MAX_DEPTH).then_some(End::TooDeep);
            }
            _ if self.depth == 0 => return Some(End::NotJson(byte)),
            b'}' | b']' => {
                if last == b',' {
                    self.text[last_at] = b' ';
                }
                self.depth -= 1;
            }
            b'"' => self.state = State::String,
            _ => {}
        }
        (self.depth == 0).then_some(End::Closed)
    }
}
