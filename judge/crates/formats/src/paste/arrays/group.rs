//! Decides what each list is: names, arguments, answers, or nothing to do with a script.

use std::ops::Range;

use engine::{Symbol, sort};
use scanning::paste::fault::{Fault, FaultKind};
use scanning::paste::limits::{MAX_CASES, Quota};
use scanning::paste::names::Names;
use scanning::paste::token::Token;

use super::answers::{Answers, LooseAnswers};
use super::draft::Draft;
use super::drafts::{Drafts, lacks_names};
use super::label::Label;
use super::list::{Entry, Item, List, Memory};
use crate::paste::case::Found;

/// How many bytes may stand between two lists that count as neighbours.
pub const NEARBY: usize = 40;

#[derive(Default)]
pub struct Arrays {
    pub found: Vec<Found>,
    /// The stretches of text that these scripts took, in order.
    pub spans: Vec<Range<usize>>,
    /// Something that looks like half a script.
    pub leftover: Option<Fault>,
    pub loose_answers: LooseAnswers,
}

pub struct Grouper {
    pub drafts: Drafts,
    /// Names that are a script only if arguments follow: `["LRUCache"]` may be a link.
    pub doubtful_names: Option<List>,
    /// Answers with no null, before any list of names: they may be those of a script in code.
    doubtful_answers: Vec<Answers>,
    /// The first thing that looked like half a script.
    leftover: Option<Fault>,
    answer_lists: Quota,
}

impl Grouper {
    pub fn new() -> Self {
        Self {
            drafts: Drafts::new(),
            doubtful_names: None,
            doubtful_answers: Vec::new(),
            leftover: None,
            answer_lists: Quota::new(4 * MAX_CASES, "lists of answers"),
        }
    }

    pub fn name(&mut self, name: String) {
        if self.drafts.open.name.is_some() {
            self.drafts.make_room();
        }
        self.drafts.open.name = Some(name);
    }

    pub fn capacity(&mut self, number: Token) {
        if self.drafts.open.capacity.is_some() {
            self.drafts.make_room();
        }
        let value = number.number().ok().map(Item::Number);
        self.drafts.open.capacity = value.map(|value| Entry::new(number.at, value));
    }

    /// Takes the list if it is part of a script, and says whether it is.
    pub fn list(
        &mut self,
        list: List,
        label: Option<Label>,
        memory: &mut Memory,
        text: &str,
    ) -> Result<bool, Fault> {
        match list.first() {
            None => {
                self.without_entries(list, label, memory.names, text);
                return Ok(false);
            }
            Some(Item::Method(_) | Item::Name(_)) => return self.names(list, label, memory),
            Some(Item::Number(_)) if label == Some(Label::Caches) => {
                self.drafts.open.caches = Some(list.intact()?);
            }
            Some(_) if self.are_awaited_arguments(&list, label) => {
                self.drafts.open.arguments = Some(list.intact()?);
            }
            Some(_) if label == Some(Label::Printed) => return Ok(false),
            Some(Item::Group(_)) => return self.unclaimed_arguments(list, label, memory.names),
            Some(_) => return self.answers(Answers { label, list }),
        }
        Ok(true)
    }

    pub fn finish(mut self, memory: &Memory) -> Result<Arrays, Fault> {
        let (drafts, rest) = self.drafts.finish()?;
        let doubtful = self.doubtful_names.as_ref();
        let broken_names = doubtful.and_then(|names| names.fault_of(FaultKind::Quote).cloned());
        if let Some(arguments) = &rest.arguments {
            return Err(broken_names.unwrap_or_else(|| lacks_names(arguments)));
        }
        let stray = self.drafts.stray_arguments.as_ref().map(lacks_names);
        let mut arrays = Arrays {
            leftover: self.leftover.or(stray),
            ..Arrays::default()
        };
        if drafts.is_empty() {
            arrays.leftover = broken_names.or(arrays.leftover);
            self.doubtful_answers.extend(rest.answers);
            sort::by_key(&mut self.doubtful_answers, |answers| answers.list.at);
            arrays.loose_answers = LooseAnswers(self.doubtful_answers);
        }
        for draft in drafts {
            arrays.found.push(draft.finish(memory)?);
        }
        Ok(arrays)
    }

    fn names(
        &mut self,
        list: List,
        label: Option<Label>,
        memory: &mut Memory,
    ) -> Result<bool, Fault> {
        let constructor = memory.constructor(&list);
        let is_class = constructor.is_some_and(|name| memory.names.mentions_class(name));
        let second = list.items().nth(1);
        let is_row = self.continues_rows(&list, memory)?;
        if is_row || matches!(second, Some(Item::Group(_) | Item::Number(_))) {
            return self.rows(list, is_class, memory);
        }
        let open = &self.drafts.open;
        let is_keyed = label == Some(Label::Names);
        let is_awaited = open.arguments.is_some() && open.names.is_none();
        let is_sure = match list.fault {
            Some(_) => is_class && matches!(second, Some(Item::Method(_))),
            None if is_class => list.has_method() || is_keyed,
            None => is_keyed && is_awaited,
        };
        if is_sure {
            self.doubtful_names = None;
            self.drafts.start(list.intact()?, is_keyed)?;
        } else if is_class || list.has_method() || list.fault.is_none() {
            self.doubtful_names = Some(list);
        }
        Ok(is_sure)
    }

    fn are_awaited_arguments(&self, list: &List, label: Option<Label>) -> bool {
        let open = &self.drafts.open;
        let is_for_answers = label.is_some_and(Label::is_for_answers);
        open.awaits_arguments()
            && list.first() != Some(Item::Null)
            && (!list.is_flat()
                || label == Some(Label::Arguments)
                || (list.len() == open.call_count() && !is_for_answers))
    }

    fn unclaimed_arguments(
        &mut self,
        list: List,
        label: Option<Label>,
        known: &Names,
    ) -> Result<bool, Fault> {
        let is_keyed = label == Some(Label::Arguments);
        let counts = || {
            list.items().map(|value| match value {
                Item::Group(arguments) => arguments.count,
                _ => 0,
            })
        };
        let first = counts().next().unwrap_or_default();
        let fits_constructor = known.all.takes(Symbol::NEW, first);
        let is_plausible = counts().all(|count| known.all.any_takes(count));
        let confirms = |names: &mut List| {
            let is_close = is_keyed || list.at < names.end + NEARBY || names.fault.is_some();
            let is_as_long = names.len() == list.len() && list.len() > 1;
            is_close && (is_plausible || fits_constructor || is_as_long || names.has_method())
        };
        if let Some(names) = self.doubtful_names.take_if(confirms) {
            self.drafts.start(names.intact()?, is_keyed)?;
            self.drafts.open.arguments = Some(list.intact()?);
        } else if list.fault.is_some() {
            return Ok(false);
        } else if is_keyed {
            self.drafts.make_room();
            self.drafts.open.arguments = Some(list);
        } else if is_plausible && fits_constructor && counts().any(|count| count != first) {
            if let Some(earlier) = self.drafts.stray_arguments.replace(list) {
                self.leftover.get_or_insert_with(|| lacks_names(&earlier));
            }
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    fn answers(&mut self, answers: Answers) -> Result<bool, Fault> {
        let Answers { label, list } = &answers;
        let is_labelled = label.is_some_and(Label::is_for_answers);
        let latest = self.drafts.latest();
        let is_near = latest.is_some_and(|draft| list.at < draft.end() + 2 * NEARBY);
        let starts_with_null = list.first() == Some(Item::Null);
        let are_answers = if starts_with_null {
            // `f(None, 1)` and `[None] * size` are code.
            let is_short = list.len() == 1 && list.fault_of(FaultKind::Range).is_none();
            let fits = is_near && latest.is_some_and(|draft| draft.call_count() == list.len());
            is_labelled || fits || !(list.is_call || is_short)
        } else {
            // `result = [0, 1]` and `Out[3]` may be code.
            let is_first = |draft: &Draft| draft.answers.iter().all(|other| other.label != *label);
            let is_wanted = latest.map_or(list.len() > 1, |draft| is_near && is_first(draft));
            is_labelled && list.is_flat() && is_wanted
        };
        if !are_answers {
            return Ok(false);
        }
        let is_sure = starts_with_null || latest.is_some();
        self.answer_lists.spend(list.at, 1)?;
        if is_sure {
            self.drafts.add_answers(answers);
        } else {
            self.doubtful_answers.push(answers);
        }
        Ok(is_sure)
    }

    /// A list that broke in its first entry is a script's only if it starts as a script's would.
    fn without_entries(&mut self, list: List, label: Option<Label>, names: &Names, text: &str) {
        let Some(fault) = &list.fault else {
            return;
        };
        let written = &text[list.at..list.end];
        let are_arguments = fault.kind == FaultKind::Range
            || label == Some(Label::Arguments)
            || written.matches(['[', '{']).count() == 2;
        let open = &mut self.drafts.open;
        if open.awaits_arguments() && are_arguments {
            open.broken_arguments.get_or_insert(fault.clone());
        }
        let is_name = written.starts_with('[') && !written.contains(['(', '{']);
        let is_short = written.len() < NEARBY;
        if fault.kind == FaultKind::Quote && is_name && is_short && names.mentions_class(written) {
            self.doubtful_names = Some(list);
        }
    }
}
