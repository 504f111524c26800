//! YAML's `&anchor` and `*alias` on whole lists. An alias is copied once, and never recursively.

use std::collections::HashSet;

use scanning::paste::arguments::Arguments;
use scanning::paste::fault::{Fault, shortened};
use scanning::paste::limits::{MAX_CALLS, Quota};
use scanning::paste::token::{Kind, Token, Tokens};

use super::label::Label;
use super::list::{Item, List};
use super::reader::MAX_ANCHORS;
use super::scanner::Scanner;
use crate::yaml;

pub struct Aliases<'a> {
    /// The anchors that stand on mappings.
    mappings: HashSet<&'a str>,
    anchors: Quota,
    copies: Quota,
    is_expansion_checked: bool,
}

impl<'a> Aliases<'a> {
    pub fn new() -> Self {
        Self {
            mappings: HashSet::new(),
            anchors: Quota::new(MAX_ANCHORS, "YAML anchors"),
            copies: Quota::new(MAX_CALLS, "entries copied by aliases"),
            is_expansion_checked: false,
        }
    }

    /// After a `&` that starts a value.
    pub fn anchor(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Fault> {
        let Some((name, mut after)) = name_at(scanner.tokens) else {
            return Ok(());
        };
        self.anchors.spend(name.at, 1)?;
        self.check_expansion(scanner.tokens.text)?;
        let list = match after.peek().kind {
            Kind::Open('[') => {
                let open = after.take();
                scanner.reader(after).bracketed(open)
            }
            Kind::Newline | Kind::Open('{') => scanner.reader(after).dashed(),
            _ => return Ok(()),
        };
        let Some(list) = list else {
            self.mappings.insert(name.text);
            return Ok(());
        };
        if let Some(arguments) = as_arguments(&list) {
            let group = scanner.memory.keep(arguments);
            scanner.reader(after).anchor(Some(name), group)?;
        }
        scanner
            .memory
            .anchored_lists
            .insert(name.text, list.clone());
        scanner.offer(list).map(drop)
    }

    /// After a `*` that starts a value.
    pub fn alias(&mut self, scanner: &mut Scanner, star: Token) -> Result<(), Fault> {
        let Some((name, after)) = name_at(scanner.tokens) else {
            return Ok(());
        };
        if let Some(list) = scanner.memory.anchored_lists.get(name.text) {
            self.copies.spend(star.at, list.len())?;
            let copy = List {
                at: star.at,
                end: name.end(),
                ..list.clone()
            };
            return scanner.offer(copy).map(drop);
        }
        // In Markdown, `*word*` is emphasis.
        if !after.peek().ends_line() {
            return Ok(());
        }
        let cause = if self.mappings.contains(name.text) {
            "an alias can stand for a list, but not for a whole script".to_owned()
        } else if scanner.words.label() >= Some(Label::Names) && scanner.line.last.is_some() {
            format!("no list has the anchor `&{}`", shortened(name.text))
        } else {
            return Ok(());
        };
        Err(Fault::new(star.at, cause))
    }

    /// Refuses aliases of aliases by what they would expand to, which says more than "no script".
    fn check_expansion(&mut self, text: &str) -> Result<(), Fault> {
        if std::mem::replace(&mut self.is_expansion_checked, true) {
            return Ok(());
        }
        match yaml::excessive_aliases(text) {
            Some(error) => Err(Fault::new(error.offset.unwrap_or(0), error.cause)),
            None => Ok(()),
        }
    }
}

/// The name that stands right here, and the place after it.
fn name_at(mut tokens: Tokens) -> Option<(Token, Tokens)> {
    let name = tokens.take_label();
    (!name.text.is_empty()).then_some((name, tokens))
}

fn as_arguments(list: &List) -> Option<Arguments> {
    let literal = |item: Item| item.literal().filter(|_| list.fault.is_none());
    list.items().map(literal).collect()
}
