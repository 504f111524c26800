//! Places in a file that advice or a trap is about.

use engine::sort;

use super::{Edits, Tokens};
use crate::language::Trap;

/// Places that are suspected of one slip.
pub struct Suspects<'t> {
    tokens: &'t Tokens<'t>,
    pub places: Vec<usize>,
}

impl<'t> Suspects<'t> {
    pub fn of(tokens: &'t Tokens<'t>, places: impl IntoIterator<Item = usize>) -> Option<Self> {
        let mut places = Vec::from_iter(places);
        sort::ascending(&mut places);
        (!places.is_empty()).then_some(Self { tokens, places })
    }

    /// The places at which one of these runs of tokens starts, such as ". erase (".
    pub fn matching(tokens: &'t Tokens<'t>, runs: &[&str]) -> Option<Self> {
        let runs = Vec::from_iter(runs.iter().map(|run| Vec::from_iter(run.split(' '))));
        Self::of(tokens, runs.iter().flat_map(|run| tokens.find(run)))
    }

    /// The file with each of them changed, and with the `helpers` that the changes call.
    pub fn mended(&self, helpers: &str, change: impl Fn(&mut Edits<'_>, usize)) -> String {
        let mut edits = Edits::new(self.tokens);
        self.places.iter().for_each(|&at| change(&mut edits, at));
        format!("{}\n{helpers}", edits.apply())
    }

    /// As in "lines 7 and 9".
    pub fn lines(&self) -> String {
        const MAX_LINES: usize = 6;
        let places = self.places.iter().take(MAX_LINES);
        let mut lines = Vec::from_iter(places.map(|&it| self.tokens.line(it).to_string()));
        lines.dedup();
        let noun = if lines.len() > 1 { "lines" } else { "line" };
        format!("{noun} {}", engine::in_words(&lines, "and"))
    }

    /// `sentences` go on from "On line 7, ".
    pub fn trap(&self, id: &str, sentences: &str, mended: String) -> Trap {
        let lines = self.lines();
        Trap {
            id: id.to_owned(),
            message: format!("On {lines}, {sentences}"),
            mended,
        }
    }
}

/// A sentence for each row of `costs` that the file has: runs of tokens, and what they cost.
pub fn on_slowness(tokens: &Tokens<'_>, title: &str, costs: &[(&[&str], &str)]) -> Vec<String> {
    let sentence = |(runs, cost): &(&[&str], &str)| {
        let lines = Suspects::matching(tokens, runs)?.lines();
        Some(format!("In {title}, {cost}. See {lines}."))
    };
    costs.iter().filter_map(sentence).collect()
}
