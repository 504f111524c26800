//! A script that was read, and the notes on it.

use engine::{Script, Value, sort};
use scanning::paste::fault::Fault;
use scanning::paste::lines::Lines;

/// The most notes on one case.
pub const MAX_NOTES: usize = 10;

/// One script, and what was written about it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Case {
    /// The value of its `name` key.
    pub name: Option<String>,
    /// The struct's name as written, such as `LRUCache`. A bare `new(2)` gives none.
    pub constructor: Option<String>,
    /// The calls. The script is well formed, and no capacity is negative.
    pub script: Script,
    /// The answers stated to be right, one per call; `None` where a call has none stated.
    pub expected: Option<Vec<Option<Value>>>,
    /// The person's own answers, likewise.
    pub output: Option<Vec<Option<Value>>>,
    /// Any more lists of answers that differ from those two, likewise.
    pub other_answers: Vec<Vec<Option<Value>>>,
    /// The line that it starts on, counted from 1.
    pub line: usize,
    /// What had to be interpreted or left out, each as `line N: ...` and safe to print.
    pub notes: Vec<String>,
}

/// A case whose places are still byte offsets.
#[derive(Debug, Default)]
pub struct Found {
    pub at: usize,
    pub case: Case,
    pub notes: Vec<Fault>,
}

impl Found {
    pub fn new(at: usize) -> Self {
        Self {
            at,
            ..Self::default()
        }
    }
    pub fn note(&mut self, note: Fault) {
        if self.notes.len() < MAX_NOTES {
            self.notes.push(note);
        }
    }

    pub fn place(mut self, lines: &mut Lines) -> Case {
        self.case.line = lines.number_at(self.at);
        sort::by_key(&mut self.notes, |note| note.at);
        for note in self.notes {
            let note = format!("line {}: {}", lines.number_at(note.at), note.cause);
            self.case.notes.push(note);
        }
        self.case
    }
}
