//! Turning a file's bytes into text, however an editor saved them.

use std::{
    borrow::Cow,
    io::{self, BufRead, BufReader, Cursor, Read},
};

use encoding_rs::{Decoder, Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::formats::error::Flaw;

/// A stream of bytes in which ASCII stands for itself.
pub(super) type Source<'a> = Box<dyn BufRead + Send + 'a>;

/// Drops a byte-order mark, and turns UTF-16 into UTF-8.
pub(super) fn narrow<'a>(mut input: impl Read + Send + 'a) -> Result<Source<'a>, Flaw> {
    let mut head = Vec::new();
    input.by_ref().take(4).read_to_end(&mut head)?;
    let wide = match head[..] {
        [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => {
            return Err(Flaw::new("the text is UTF-32; save it as UTF-8"));
        }
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0] => Some(UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255] => Some(UTF_16BE),
        _ => None,
    };
    head.drain(..Encoding::for_bom(&head).map_or(0, |(_, length)| length));
    let input = BufReader::new(Cursor::new(head).chain(input));
    Ok(match wide {
        Some(encoding) => Box::new(BufReader::new(Transcoded {
            decoder: encoding.new_decoder_without_bom_handling(),
            input,
        })),
        None => Box::new(input),
    })
}

/// Reads `bytes` as UTF-8 or, failing that, as Windows-1252.
pub(super) fn decode(bytes: &[u8], lines_before: usize) -> Result<Cow<'_, str>, Flaw> {
    let error = match str::from_utf8(bytes) {
        Ok(text) => return Ok(text.into()),
        Err(error) => error,
    };
    let cut_short = error.error_len().is_none();
    if !cut_short && bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        let before = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n');
        let cause = "the text mixes UTF-8 with another encoding; save it as UTF-8";
        return Err(Flaw::new(cause).on_line(lines_before + before.count()));
    }
    Ok(WINDOWS_1252.decode_without_bom_handling(bytes).0)
}

/// All of `input` as text, if that takes no more than `most` bytes.
pub(in crate::formats) fn plain_text(input: impl Read + Send, most: u64) -> Result<String, Flaw> {
    let mut bytes = Vec::new();
    narrow(input)?.take(most + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > most {
        return Err(Flaw::new(format!("it is too large: over {most} bytes")));
    }
    Ok(decode(&bytes, 0)?.into_owned())
}

struct Transcoded<R> {
    decoder: Decoder,
    input: R,
}

impl<R: BufRead> Read for Transcoded<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        loop {
            let wide = self.input.fill_buf()?;
            let (_, read, written, _) = self.decoder.decode_to_utf8(wide, out, false);
            self.input.consume(read);
            if written > 0 || read == 0 {
                return Ok(written);
            }
        }
    }
}
