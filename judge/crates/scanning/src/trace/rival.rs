//! A table that a file's lines may be, in place of whole keys.

use std::collections::HashSet;

use super::error::ReadError;
use super::separator::Separator;

#[derive(Debug)]
pub struct Rival {
    pub separator: Separator,
    /// How many of the first columns the user may be offered.
    pub columns: usize,
    pub question: String,
}

impl Rival {
    /// Asks, unless each column is either the same in all of the distinct `lines`, or tells them
    /// all apart. `GET /a` and `GET /b` hit alike whether the key is the line or the path.
    pub fn rule_out(&self, lines: &[&[u8]]) -> Result<(), ReadError> {
        let differs = |column: usize| {
            let cells = lines.iter().filter_map(|line| self.cell(line, column));
            let count = cells.clone().count();
            (2..count).contains(&cells.collect::<HashSet<_>>().len())
        };
        match (0..self.columns).any(differs) {
            true => Err(ReadError(self.question.clone())),
            false => Ok(()),
        }
    }

    fn cell<'a>(&self, line: &'a [u8], column: usize) -> Option<&'a [u8]> {
        match self.separator {
            Separator::Byte(byte) => line.split(|&each| each == byte).nth(column),
            _ => (line
                .split(u8::is_ascii_whitespace)
                .filter(|it| !it.is_empty()))
            .nth(column),
        }
    }
}
