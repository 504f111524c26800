//! Lines split into cells. Blank rows are passed over.

use std::io::Read;
use std::ops::Range;

use csv_core::{ReadRecordResult, ReaderBuilder};

use super::error::ReadError;
use super::lines::{Lines, MAX_LINE_BYTES, trim};
use super::separator::Separator;

pub struct Rows<'a> {
    lines: Lines<'a>,
    separator: Separator,
    csv: csv_core::Reader,
    first_line: u64,
    /// Where each cell is: in `unquoted` if the row has quotes, or else in the line.
    cells: Vec<Range<usize>>,
    has_quotes: bool,
    unquoted: Vec<u8>,
    cell_ends: Vec<usize>,
}

impl<'a> Rows<'a> {
    pub fn new(source: &'a mut dyn Read, separator: Separator) -> Self {
        let mut csv = ReaderBuilder::new();
        if let Separator::Byte(byte) = separator {
            csv.delimiter(byte);
        }
        Self {
            lines: Lines::new(source),
            separator,
            csv: csv.build(),
            first_line: 0,
            cells: Vec::new(),
            has_quotes: false,
            unquoted: Vec::new(),
            cell_ends: Vec::new(),
        }
    }

    /// The number of the line on which the current row starts.
    pub fn line(&self) -> u64 {
        self.first_line
    }

    /// Whether a quoted cell carried the row past the end of a line.
    pub fn spans_lines(&self) -> bool {
        self.lines.number() > self.first_line
    }

    /// The row's last line as it stands in the file.
    pub fn text(&self) -> &[u8] {
        trim(self.lines.text())
    }

    pub fn width(&self) -> usize {
        self.cells.len()
    }

    pub fn cell(&self, column: usize) -> Option<&[u8]> {
        let text = if self.has_quotes {
            &self.unquoted
        } else {
            self.lines.text()
        };
        Some(trim(&text[self.cells.get(column)?.clone()]))
    }

    pub fn cells(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.width()).filter_map(|column| self.cell(column))
    }

    /// Passes over the first `count` lines, whatever they hold.
    pub fn skip_lines(&mut self, count: u64) -> Result<(), ReadError> {
        while self.lines.number() < count && self.lines.advance()? {}
        Ok(())
    }

    /// Moves to the next row that holds something, if there is one.
    pub fn advance(&mut self) -> Result<bool, ReadError> {
        /// A small compressed file can hold blank lines almost without end.
        const MOST_BLANK_LINES: usize = 10_000_000;
        for _ in 0..MOST_BLANK_LINES {
            if !self.lines.advance()? {
                return Ok(false);
            }
            self.first_line = self.lines.number();
            if !is_decoration(self.text()) {
                self.split()?;
                if self.cells().any(|cell| !cell.is_empty()) {
                    return Ok(true);
                }
            }
        }
        let cause = "ten million lines in a row are blank";
        Err(ReadError::at(self.line(), cause))
    }

    fn split(&mut self) -> Result<(), ReadError> {
        let line = self.lines.text();
        self.cells.clear();
        self.has_quotes = false;
        match self.separator {
            Separator::None => self.cells.push(inside_quotes(line)),
            Separator::Spaces => {
                let cells = pieces(line, u8::is_ascii_whitespace);
                self.cells.extend(cells.filter(|cell| !cell.is_empty()));
            }
            Separator::Byte(_) if line.contains(&b'"') => return self.split_quoted(),
            Separator::Byte(byte) => self.cells.extend(pieces(line, |&each| each == byte)),
        }
        Ok(())
    }

    fn split_quoted(&mut self) -> Result<(), ReadError> {
        self.has_quotes = true;
        let (mut length, mut width) = (0, 0);
        loop {
            // To `csv_core`, empty input means the end of the file.
            let pieces = [self.lines.text(), b"\n"];
            for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
                // A byte of input gives at most one byte of output, or ends one cell.
                self.unquoted.resize(length + piece.len() + 1, 0);
                self.cell_ends.resize(width + piece.len() + 1, 0);
                let (result, _, bytes, cells) = self.csv.read_record(
                    piece,
                    &mut self.unquoted[length..],
                    &mut self.cell_ends[width..],
                );
                (length, width) = (length + bytes, width + cells);
                if result == ReadRecordResult::Record {
                    let ends = &self.cell_ends[..width];
                    let starts = [0].iter().chain(ends);
                    self.cells
                        .extend(starts.zip(ends).map(|(&start, &end)| start..end));
                    return Ok(());
                }
            }
            if length.max(width) > MAX_LINE_BYTES || !self.lines.advance()? {
                let cause = "a quote opens here and is never closed";
                return Err(ReadError::at(self.line(), cause));
            }
        }
    }
}

/// The LIRS traces have lines of `*` between their parts, Markdown has fences, and a printed table
/// has rules such as `+----+` or `|:--|--:|`.
fn is_decoration(line: &[u8]) -> bool {
    let strokes = || line.iter().filter(|byte| matches!(byte, b'-' | b'='));
    let is_rule = || line.iter().all(|byte| b"-=+|: ".contains(byte)) && strokes().count() >= 3;
    match line {
        b"" | b"*" | [b'`', b'`', b'`', ..] => true,
        [b'-' | b'=' | b'+' | b'|' | b':', ..] => is_rule(),
        _ => false,
    }
}

fn pieces(line: &[u8], separates: impl Fn(&u8) -> bool) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    line.split(separates).map(move |piece| {
        let range = start..start + piece.len();
        start = range.end + 1;
        range
    })
}

/// The line without the quotes that a CSV writer puts round a lone cell.
fn inside_quotes(line: &[u8]) -> Range<usize> {
    match line.trim_ascii() {
        [b'"', inner @ .., b'"'] if !inner.contains(&b'"') => {
            let start = line.len() - line.trim_ascii_start().len() + 1;
            start..start + inner.len()
        }
        _ => 0..line.len(),
    }
}

/// The value of nothing but digits, if it fits.
pub fn whole_number(digits: &[u8]) -> Option<u64> {
    digits.first()?;
    digits.iter().try_fold(0_u64, |number, &byte| {
        let digit = char::from(byte).to_digit(10)?;
        number.checked_mul(10)?.checked_add(digit.into())
    })
}
