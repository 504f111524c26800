//! Reads a well-formed scripts file with serde. Its lists then pass the checks that any paste's do.

use engine::Value;
use scanning::paste::fault::Fault;
use scanning::paste::names::Names;
use scanning::paste::token::{Kind, Tokens, in_identifier};

use super::answers::Answers;
use super::draft::Draft;
use super::label::Label;
use super::list::{Entry, Item, List, Memory};
use super::yaml::first_words;
use crate::paste::case::Found;
use crate::scripts::{WrittenScript, read_scripts};
use crate::text::one_line;
use crate::yaml;

pub fn read(text: &str, names: &Names) -> Result<Vec<Found>, yaml::Error> {
    let scripts = read_scripts(text)?;
    let starts = starts(text);
    if starts.len() != scripts.len() {
        let cause = "each script must have a key `ops:` of its own, and no text may repeat it";
        return Err(yaml::Error::new(text, None, cause));
    }
    let checked = (scripts.into_iter().zip(starts)).map(|(script, at)| check(script, at, names));
    let found: Result<_, Fault> = checked.collect();
    found.map_err(|fault| yaml::Error::new(text, Some(fault.at), &fault.cause))
}

/// Whether a comment may hold a script. It counts in a paste, and serde would pass over it.
pub fn has_script_in_comment(text: &str) -> bool {
    let mut comments = text.lines().filter_map(|line| line.split_once('#'));
    comments.any(|(_, comment)| {
        let mut after_brackets = comment.split(['[', '(']).skip(1);
        after_brackets.any(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    })
}

fn check(script: WrittenScript, at: usize, names: &Names) -> Result<Found, Fault> {
    if let Some(op) = script.ops.iter().find(|op| !op.chars().all(in_identifier)) {
        return Err(names.all.unknown_call(at, op));
    }
    let mut memory = Memory::new(names);
    let ops = script.ops.into_iter().map(|op| memory.name(at, op.into()));
    let ops: Vec<_> = ops.collect::<Result<_, _>>()?;
    let groups = (script.args.into_iter()).map(|group| memory.keep(group.into_iter().collect()));
    let flat = |values: Vec<Value>| list(at, values.into_iter().map(Item::from));
    let answers = [
        (Label::Expected, script.expected),
        (Label::Output, script.output),
    ];
    let stated = answers.into_iter().filter(|(_, values)| !values.is_empty());
    let answers = stated.map(|(label, values)| Answers {
        label: Some(label),
        list: flat(values),
    });
    let draft = Draft {
        names: Some(list(at, ops.into_iter())),
        arguments: Some(list(at, groups)),
        caches: script.caches.map(flat),
        answers: answers.collect(),
        name: Some(one_line(&first_words(&script.name))),
        is_keyed: true,
        ..Draft::default()
    };
    let mut found = draft.finish(&memory)?;
    found.notes.pop().map_or(Ok(found), Err)
}

fn list(at: usize, items: impl Iterator<Item = Item>) -> List {
    List {
        at,
        entries: items.map(|item| Entry::new(at, item)).collect(),
        ..List::default()
    }
}

/// Where the value of each key `ops` starts, which serde does not tell.
fn starts(text: &str) -> Vec<usize> {
    let mut tokens = Tokens { text, at: 0 };
    let (mut starts, mut may_be_key, mut awaits_value) = (Vec::new(), true, false);
    loop {
        let token = tokens.take();
        match token.kind {
            Kind::End => return starts,
            Kind::Comment if may_be_key || awaits_value => tokens.skip_line(),
            Kind::Mark('&') => _ = tokens.take_label(),
            Kind::Quote(_) => {}
            Kind::Open('[') | Kind::Mark('-' | '*') if awaits_value => {
                starts.push(token.at);
                awaits_value = false;
            }
            Kind::Word if may_be_key && token.text == "ops" => {
                tokens.eat_quotes();
                awaits_value = tokens.eat(Kind::Mark(':'));
            }
            Kind::Newline | Kind::Open('{') | Kind::Mark('-' | ',') => may_be_key = true,
            _ => (may_be_key, awaits_value) = (false, false),
        }
    }
}
