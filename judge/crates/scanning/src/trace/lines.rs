//! Lines from a stream, whichever way they end, with one line in memory at a time.

use std::io::{BufRead, BufReader, Read};

use super::error::ReadError;

/// The longest line, or row that spans lines.
pub const MAX_LINE_BYTES: usize = 1 << 20;

pub struct Lines<'a> {
    source: BufReader<&'a mut dyn Read>,
    line: Vec<u8>,
    number: u64,
    after_carriage_return: bool,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a mut dyn Read) -> Self {
        Self {
            source: BufReader::with_capacity(1 << 16, source),
            line: Vec::new(),
            number: 0,
            after_carriage_return: false,
        }
    }

    /// The current line's number, from 1.
    pub fn number(&self) -> u64 {
        self.number
    }

    /// The current line, without its ending. Joined files have a BOM in the middle, too.
    pub fn text(&self) -> &[u8] {
        let bom = "\u{feff}".as_bytes();
        self.line.strip_prefix(bom).unwrap_or(&self.line)
    }

    /// Moves to the next line, if there is one.
    pub fn advance(&mut self) -> Result<bool, ReadError> {
        self.line.clear();
        self.number += 1;
        loop {
            let buffer = self.source.fill_buf()?;
            if buffer.is_empty() {
                return Ok(!self.line.is_empty());
            }
            if std::mem::take(&mut self.after_carriage_return) && buffer[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = buffer.iter().position(|it| matches!(it, b'\n' | b'\r' | 0));
            let length = end.unwrap_or(buffer.len());
            let ending = buffer.get(length).copied();
            self.line.extend_from_slice(&buffer[..length]);
            self.source.consume(length + usize::from(ending.is_some()));
            match ending {
                Some(0) => {
                    let cause = "this is binary data, and not text. If it is in libCacheSim's \
                                 format, add `--trace-format oracleGeneral`";
                    return Err(self.error(cause));
                }
                _ if self.line.len() > MAX_LINE_BYTES => {
                    let cause = "it passes the limit of 1 MiB. Put one request on each line";
                    return Err(self.error(cause));
                }
                Some(ending) => {
                    self.after_carriage_return = ending == b'\r';
                    return Ok(true);
                }
                None => {}
            }
        }
    }

    fn error(&self, cause: &str) -> ReadError {
        ReadError::at(self.number, cause)
    }
}

/// Drops the spaces around a value, with the invisible ones that come from web pages and DOS.
pub fn trim(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text.trim_ascii() {
            [0xc2, 0xa0, rest @ ..] | [rest @ .., 0xc2, 0xa0] => rest,
            [0xe2, 0x80, 0x8b, rest @ ..] | [rest @ .., 0xe2, 0x80, 0x8b] => rest,
            [rest @ .., 0x1a] => rest,
            trimmed => return trimmed,
        };
    }
}
