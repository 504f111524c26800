//! What is gathered while the rows are read.

use engine::grouped;

use super::error::quoted;
use super::requests::{Interner, TooLarge};
use super::rows::Rows;

/// Takes in the requests, and keeps count of the rows that were unusual.
pub struct Collector<'a> {
    pub interner: Interner,
    pub wanted: usize,
    pub progress: &'a mut dyn FnMut(usize),
    pub unusual: Unusual,
}

impl Collector<'_> {
    const REQUESTS_BETWEEN_REPORTS: usize = 1 << 20;

    /// How many more requests are wanted.
    pub fn remaining(&self) -> usize {
        self.wanted - self.interner.requests()
    }

    pub fn number(&mut self, number: u64) -> Result<(), TooLarge> {
        self.interner.push_number(number).map(|()| self.report())
    }

    pub fn text(&mut self, text: &[u8]) -> Result<(), TooLarge> {
        self.interner.push_text(text).map(|()| self.report())
    }

    fn report(&mut self) {
        let requests = self.interner.requests();
        if requests.is_multiple_of(Self::REQUESTS_BETWEEN_REPORTS) {
            (self.progress)(requests);
        }
    }
}

/// The rows that were skipped, or read in a way that the user may not expect.
#[derive(Debug, Default)]
pub struct Unusual {
    pub comments: UnusualRows,
    pub headers: UnusualRows,
    pub footers: UnusualRows,
    pub keyless: UnusualRows,
    pub sizeless: UnusualRows,
    pub spanning: UnusualRows,
    pub texts: UnusualRows,
}

/// Counts the rows of one unusual kind, and remembers the first.
#[derive(Debug, Default)]
pub struct UnusualRows {
    pub count: u64,
    first: String,
}

impl UnusualRows {
    pub fn add(&mut self, rows: &Rows<'_>) {
        self.add_line(rows.line(), rows.text());
    }

    pub fn add_line(&mut self, line: u64, text: &[u8]) {
        if self.count == 0 {
            self.first = format!("line {}, {}", grouped(line), quoted(text));
        }
        self.count += 1;
    }

    pub fn add_record(&mut self, number: u64) {
        if self.count == 0 {
            self.first = format!("record {}", grouped(number));
        }
        self.count += 1;
    }

    pub fn note(&self, what: &str) -> Option<String> {
        let first = &self.first;
        match self.count.checked_sub(1)? {
            0 => Some(format!("{what}: {first}.")),
            more => Some(format!("{what}: {first}, and {} more.", grouped(more))),
        }
    }
}
