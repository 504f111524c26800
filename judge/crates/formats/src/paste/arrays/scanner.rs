//! How far the search for lists has come, and how it takes in one more.

use std::ops::Range;

use engine::Symbol;
use scanning::paste::call::Candidates;
use scanning::paste::fault::{Fault, FaultKind};
use scanning::paste::token::{Kind, Tokens};

use super::group::Grouper;
use super::label::{self, Label, RecentWords};
use super::list::{Item, List, Memory};
use super::reader::Reader;

/// Text that proves to be no list is read again as prose. Real pastes need a fraction of this many
/// passes; the bound keeps the time linear for any other.
const REREADS: usize = 3;

#[derive(Default)]
pub struct Line {
    pub number: usize,
    pub start: usize,
    pub commented: bool,
    /// The last token on it that is no quote or dash.
    pub last: Option<Kind>,
}

pub struct Scanner<'a> {
    pub tokens: Tokens<'a>,
    pub memory: Memory<'a>,
    pub grouper: Grouper,
    pub words: RecentWords<'a>,
    pub line: Line,
    pub spans: Vec<Range<usize>>,
    /// Bytes that were read in vain.
    pub reread: usize,
}

impl<'a> Scanner<'a> {
    pub fn reader(&mut self, tokens: Tokens<'a>) -> Reader<'a, '_> {
        let (open, names) = (&self.grouper.drafts.open, self.memory.names);
        let awaiting = open.names.as_ref().filter(|_| open.awaits_arguments());
        let class = awaiting.and_then(|list| self.memory.constructor(list));
        let candidates = names.all.narrowed(class);
        let calls = awaiting.or(self.grouper.doubtful_names.as_ref());
        let first_call = calls.map(|list| list.first_method().unwrap_or(Symbol::NEW));
        Reader {
            tokens,
            may_hold_strings: names.has_strings_or_bools && candidates.has_strings_or_bools(),
            strings_in_groups: first_call.is_some_and(|it| candidates.takes_string(it)),
            groups_may_be_empty: candidates.any_takes(0),
            holds_answers: awaiting.is_none() && self.starts_answers(tokens),
            memory: &mut self.memory,
            in_comment: self.line.commented,
            has_commas: false,
        }
    }

    /// Whether a label announces answers, to a script whose answers may be strings or bools.
    fn starts_answers(&self, mut list: Tokens) -> bool {
        let names = self.memory.names;
        let calls = self
            .grouper
            .drafts
            .latest()
            .and_then(|it| it.names.as_ref());
        let class = calls.and_then(|list| names.all.with_class(self.memory.constructor(list)?));
        class.is_some_and(Candidates::has_strings_or_bools)
            && self.words.label().is_some_and(Label::is_for_answers)
            && {
                // "Wrong Answer" may stand before the next script's calls.
                while list.eat(Kind::Newline) || list.eat_quotes() {}
                !names.mentions_class(list.peek().text)
            }
    }

    /// Moves past the list if it is part of a script, and says whether it is.
    pub fn offer(&mut self, list: List) -> Result<bool, Fault> {
        if let Some(fault) = list.fault_of(FaultKind::Limit) {
            return Err(fault.clone());
        }
        let text = self.tokens.text;
        let mut span = list.at..list.end;
        let mut label = self.words.label();
        if list.first() == Some(Item::Null)
            && let Some((remark, end)) = label::after(Tokens { text, at: list.end })
        {
            (label, span.end) = (Some(remark), end);
        }
        if self.grouper.list(list, label, &mut self.memory, text)? {
            self.tokens.at = span.end;
            self.spans.push(span);
            self.words.clear();
            return Ok(true);
        }
        self.reread += span.len();
        if self.reread > REREADS * self.tokens.text.len() + (1 << 20) {
            return Err(Fault::new(span.start, "too many lists are left open here"));
        }
        Ok(false)
    }
}
