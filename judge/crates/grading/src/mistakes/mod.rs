//! What the class got wrong, commonest first.

mod describe;
#[cfg(test)]
mod tests;
mod traps;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::collections::btree_map::Entry::{Occupied, Vacant};

use anyhow::Result;
use engine::sort;
use judging::{Report, Verdict};

pub use describe::{Example, Mistake};

use crate::entry::HandIn;
use crate::gradebook::Gradebook;
use crate::records::Records;

/// The students who made one mistake.
pub struct Group {
    pub mistake: Mistake,
    /// Their places among the rows.
    pub rows: Vec<usize>,
    /// Of their reports, the one with the best example.
    pub report: Report,
}

/// Every file that was tried and failed is in one group.
pub fn groups(book: &Gradebook, records: &Records) -> Result<Vec<Group>> {
    let mut groups = BTreeMap::new();
    for (place, row) in book.rows.iter().enumerate() {
        for (column, entry) in row.entries.iter().enumerate() {
            let is_mistaken = !matches!(
                entry.verdict,
                Verdict::Accepted | Verdict::NotStarted | Verdict::JudgeError
            );
            let is_attempt = |it: &&HandIn| is_mistaken && it.digest.is_some();
            let Some(hand_in) = entry.hand_in.as_ref().filter(is_attempt) else {
                continue;
            };
            let report = records.load(hand_in.key)?;
            let mistake = Mistake::of(&entry.exercise, &report);
            // Of two that are as common, one with a diagnosis has more to teach.
            let key = (report.diagnosis.is_none(), column, kind(&mistake, &report));
            let own = Group {
                mistake,
                rows: vec![place],
                report,
            };
            match groups.entry(key) {
                Vacant(free) => drop(free.insert(own)),
                Occupied(mut group) => group.get_mut().join(own),
            }
        }
    }
    let mut groups = Vec::from_iter(groups.into_values());
    sort::by_key(&mut groups, |group| Reverse(group.rows.len()));
    Ok(groups)
}

impl Group {
    fn join(&mut self, other: Self) {
        let length =
            |it: &Mistake| (it.example.as_ref()).map_or(usize::MAX, |it| it.script.calls.len());
        self.rows.extend(other.rows);
        if length(&other.mistake) < length(&self.mistake) {
            (self.mistake, self.report) = (other.mistake, other.report);
        }
    }
}

/// What two reports have in common if they tell of the same mistake. Compile errors and crashes
/// must also be worded alike, names and numbers aside.
fn kind(mistake: &Mistake, report: &Report) -> [String; 3] {
    let last_call = (report.counterexample.as_ref()).and_then(|it| it.script.calls.last());
    let mut wording = match (&report.diagnosis, report.compiler_errors.first(), last_call) {
        (Some(diagnosis), ..) => diagnosis.id.clone(),
        (_, Some(error), _) => without_names(&error.summary),
        (.., Some(call)) if report.verdict == Verdict::RuntimeError => {
            report.summary.replace(&call.to_string(), "")
        }
        _ => String::new(),
    };
    wording.retain(|it| !it.is_ascii_digit() && it != '-');
    [mistake.name.clone(), mistake.lesson.clone(), wording]
}

/// A compiler's message without the names that it quotes. A quoted `;` stays.
fn without_names(message: &str) -> String {
    let (mut kept, mut rest) = (String::new(), message);
    while let Some((before, after)) = rest.split_once(['`', '\'', '"', '‘']) {
        kept += before;
        rest = after;
        let is_apostrophe = before.ends_with(char::is_alphanumeric);
        if !is_apostrophe && let Some((quoted, after)) = after.split_once(['`', '\'', '"', '’']) {
            if !quoted.contains(char::is_alphanumeric) {
                kept += quoted;
            }
            rest = after;
        }
    }
    kept + rest
}
