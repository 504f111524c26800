//! The lists of one script, and the checks that they agree.

use engine::{Call, Symbol, Value, grouped};
use scanning::paste::arguments::Arguments;
use scanning::paste::call::Candidates;
use scanning::paste::fault::{Fault, shortened};

use super::answers::{self, Answers};
use super::list::{Entry, Item, List, Memory};
use crate::paste::case::Found;

#[derive(Debug, Default)]
pub struct Draft {
    pub names: Option<List>,
    pub arguments: Option<List>,
    /// What was wrong with a list in the place of the arguments, in case no other comes.
    pub broken_arguments: Option<Fault>,
    pub caches: Option<List>,
    pub answers: Vec<Answers>,
    /// Stands in for a missing constructor.
    pub capacity: Option<Entry>,
    pub name: Option<String>,
    /// Whether its lists are a mapping's values, so that a `name` key is about it.
    pub is_keyed: bool,
    /// Where the last list that held both names and arguments ended.
    pub last_row: Option<usize>,
}

impl Draft {
    pub fn is_complete(&self) -> bool {
        self.names.is_some() && self.arguments.is_some()
    }

    pub fn awaits_arguments(&self) -> bool {
        self.names.is_some() && self.arguments.is_none()
    }

    pub fn call_count(&self) -> usize {
        self.names.as_ref().map_or(0, List::len)
    }

    /// Its first answers, if they stand before its calls.
    pub fn leading_answers(&self) -> Option<&Answers> {
        let (names, first) = (self.names.as_ref()?, self.answers.first()?);
        (first.list.at < names.at).then_some(first)
    }

    /// Where its last list ends.
    pub fn end(&self) -> usize {
        let answers = self.answers.last().map(|answers| &answers.list);
        let lists = self.names.iter().chain(&self.arguments).chain(answers);
        lists.map(|list| list.end).max().unwrap_or(0)
    }

    /// Adds the calls of a list in which each name is followed by its arguments.
    pub fn add_rows(&mut self, list: &List, memory: &mut Memory) {
        let names = self.names.get_or_insert_default();
        let groups = self.arguments.get_or_insert_default();
        let all = memory.names.all;
        let awaits_string =
            |it: &Entry| matches!(it.value, Item::Method(it) if all.takes_string(it));
        for row in (list.entries).chunk_by(|last, next| !next.is_name() || awaits_string(last)) {
            let mut arguments = Arguments::default();
            for entry in &row[1..] {
                match entry.value {
                    Item::Group(group) => arguments.append(memory.recall(group)),
                    Item::Method(word) => arguments.push(Value::String(word)),
                    Item::Name(word) => arguments.push(Value::string(&memory.words[word as usize])),
                    item => item.literal().into_iter().for_each(|it| arguments.push(it)),
                }
            }
            let at = row.get(1).unwrap_or(&row[0]).at();
            names.entries.push(row[0]);
            groups.entries.push(Entry::new(at, memory.keep(arguments)));
        }
        groups.end = list.end;
        self.last_row = Some(list.end);
    }

    pub fn finish(self, memory: &Memory) -> Result<Found, Fault> {
        let names = self.names.unwrap_or_default();
        let arguments = self.arguments.unwrap_or_default();
        let mut found = Found::new(names.at);
        found.case.name = self.name.filter(|name| self.is_keyed && !name.is_empty());
        let constructor = memory.constructor(&names);
        found.case.constructor = constructor.filter(|&name| name != "new").map(shortened);

        let candidates = memory.names.all.narrowed(constructor);
        let candidates = match (constructor, arguments.first()) {
            (Some(_), Some(Item::Group(group))) => candidates.made_with(group.count),
            _ => candidates,
        };
        let call = |method, group: Entry, index: usize| {
            let made = match (group.value, group.value.literal()) {
                (Item::Group(group), _) => candidates.call(method, memory.recall(group)),
                (_, Some(value)) => candidates.call(method, Arguments::from_iter([value])),
                _ => Err("expected a list of numbers".to_owned()),
            };
            made.map_err(|cause| Fault::new(group.at(), format!("{cause} (call {})", index + 1)))
        };
        let calls = &mut found.case.script.calls;
        calls.reserve_exact(names.entries.len() + 1);
        if constructor.is_none() {
            let at = names.entries.first().map_or(names.at, |entry| entry.at());
            calls.push(match (names.first_method(), self.capacity) {
                (Some(first), _) if candidates.needs_no_constructor(first) => {
                    Call::new(Symbol::NEW, &[])
                }
                (_, Some(capacity)) => call(Symbol::NEW, capacity, 0)?,
                (first, None) => {
                    return Err(candidates.no_constructor(at, first.unwrap_or(Symbol::NEW)));
                }
            });
        }
        let implied = calls.len();
        same_length(&names, &arguments, "argument lists")?;
        for (&name, &group) in names.entries.iter().zip(&arguments.entries) {
            let method = method(name, constructor, candidates, memory)?;
            calls.push(call(method, group, calls.len())?);
        }
        if let Some(caches) = &self.caches {
            same_length(&names, caches, "entries in `caches`")?;
            assign_objects(&mut calls[implied..], caches)?;
            // A lone object is number 0, as it is when its script is printed and read again.
            if !calls[1..].iter().any(|call| call.is_constructor()) {
                calls.iter_mut().for_each(|call| call.object = 0);
            }
        }
        answers::attach(&mut found, self.answers, implied, candidates)?;
        Ok(found)
    }
}

fn method(
    name: Entry,
    constructor: Option<&str>,
    candidates: Candidates,
    memory: &Memory,
) -> Result<Symbol, Fault> {
    let written = match name.value {
        Item::Method(method) if candidates.has(method) => return Ok(method),
        Item::Method(method) => method.as_str(),
        Item::Name(index) => &*memory.words[index as usize],
        _ => {
            let cause = "expected the name of a call. Is the `]` before this missing?";
            return Err(Fault::new(name.at(), cause));
        }
    };
    match constructor {
        Some(first) if first == written => Ok(Symbol::NEW),
        Some(first) if memory.names.mentions_class(written) => {
            Err(Fault::mixed_constructors(name.at(), first, written))
        }
        _ => Err(candidates.unknown_call(name.at(), written)),
    }
}

fn same_length(names: &List, other: &List, things: &str) -> Result<(), Fault> {
    let (calls, others) = (names.entries.len(), other.entries.len());
    if calls == others {
        return Ok(());
    }
    let surplus = other.entries.get(calls).or(other.entries.last());
    let (calls, others) = (grouped(calls as u64), grouped(others as u64));
    let cause = format!("the lists differ in length: {calls} calls, but {others} {things}");
    Err(Fault::new(surplus.map_or(other.at, |it| it.at()), cause))
}

fn assign_objects(calls: &mut [Call], caches: &List) -> Result<(), Fault> {
    let mut made = [false; 256];
    for (call, entry) in calls.iter_mut().zip(&caches.entries) {
        let number = entry.value.literal().and_then(|it| it.as_int());
        let number = number.and_then(|number| u8::try_from(number).ok());
        let fault = |cause| Fault::new(entry.at(), cause);
        call.object = number.ok_or_else(|| fault("a cache's number must be from 0 to 255"))?;
        let made = &mut made[usize::from(call.object)];
        *made |= call.is_constructor();
        if !*made {
            return Err(fault("this cache is used before a constructor makes it"));
        }
    }
    Ok(())
}
