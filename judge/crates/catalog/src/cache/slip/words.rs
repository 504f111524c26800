//! Puts a difference in contents into words, and a table.

use std::collections::HashMap;

use engine::{Script, Value, grouped, sort};
use models::cache::{MISS, Op, Ops};

use super::contents::{Contents, Entry};
use crate::explainer::{Slip, SlipRow};

const MAX_NAMED_KEYS: usize = 4;
const MAX_ROWS: usize = 8;
const WRONG_VALUE: &str = "have the wrong value for";
const ANY_HINT: &str = "Before this call, every get would answer rightly. Either this call breaks a \
    rule, or an earlier one left something wrong that no get shows. Print your state after each.";

/// What the words may take for granted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rules {
    /// A put stores its key and evicts at most one, and a get changes no contents.
    OfACache,
    Unknown,
}

pub fn describe(script: &Script, contents: &Contents, rules: Rules) -> Slip {
    let Contents { call, entries } = contents;
    let past = script.through(*call);
    let keys = |is_of_kind: fn(&Entry) -> bool| -> Vec<i32> {
        let found = entries.iter().filter(|it| it.differs() && is_of_kind(it));
        found.map(|entry| entry.key).collect()
    };
    let mut slip = Slip {
        call: *call,
        lost: keys(|it| !it.is_held()),
        kept: keys(|it| it.expected == MISS),
        changed: keys(|it| it.is_held() && it.expected != MISS),
        ..Slip::default()
    };
    (slip.message, slip.hint) = match rules {
        Rules::OfACache => (
            message(&past, entries, &slip),
            hint(Op::of(past.calls[*call]), &slip).to_owned(),
        ),
        Rules::Unknown => {
            let kinds = [
                ("hold", &slip.kept),
                ("lack", &slip.lost),
                (WRONG_VALUE, &slip.changed),
            ];
            (opening(&past, &kinds), ANY_HINT.to_owned())
        }
    };

    let mut shown = entries.clone();
    shown.retain(is_worth_a_row);
    sort::by_key(&mut shown, |entry| !entry.differs());
    slip.more_rows = shown.len().saturating_sub(MAX_ROWS);
    shown.truncate(MAX_ROWS);
    sort::by_key(&mut shown, |entry| entry.key);
    slip.rows = shown.iter().map(row).collect();
    slip
}

/// `past` is the script through the slip. Each kind of difference is a verb and its keys.
fn opening(past: &Script, kinds: &[(&str, &Vec<i32>)]) -> String {
    let found = kinds.iter().filter(|(_, keys)| !keys.is_empty());
    let clauses = Vec::from_iter(found.map(|(verb, keys)| format!("{verb} {}", named(keys))));
    let (number, call) = (past.calls.len(), past.calls[past.calls.len() - 1]);
    let (number, clauses) = (grouped(number as u64), clauses.join(", and "));
    format!("After call {number}, {call}, you {clauses}.")
}

fn message(past: &Script, entries: &[Entry], slip: &Slip) -> String {
    let latest: HashMap<i32, i32> = puts(past).collect();
    let op = Op::of(past.calls[slip.call]);
    let (stale, never_put): (Vec<_>, Vec<_>) =
        slip.kept.iter().partition(|key| latest.contains_key(key));
    let (unstored, lost): (Vec<_>, Vec<_>) =
        (slip.lost.iter()).partition(|&&key| matches!(op, Op::Put(put, _) if put == key));
    let kinds = [
        ("still hold", &stale),
        ("have lost", &lost),
        ("do not hold", &unstored),
        ("answer for", &never_put),
        (WRONG_VALUE, &slip.changed),
    ];
    let mut sentences = vec![opening(past, &kinds)];

    let is_stored = |entry: &&Entry| {
        let is_a_value = matches!(entry.actual, Some(Value::Int(_)));
        is_a_value && entry.is_held() && latest.contains_key(&entry.key)
    };
    let held = entries.iter().filter(is_stored).count() as u64;
    let capacity = past.capacities().sum::<i32>() as u64;
    if held > capacity {
        let noun = if held == 1 { "key" } else { "keys" };
        let [held, capacity] = [held, capacity].map(grouped);
        sentences.push(format!("You hold {held} {noun} in a cache of {capacity}."));
    }
    let odd_value = |entry: &Entry| {
        let (key, answer) = (entry.key, entry.actual.filter(|_| entry.is_held())?);
        let Value::Int(value) = answer else {
            return Some(format!(
                "A get({key}) would return {answer}, which is not an integer."
            ));
        };
        (latest.get(&key) != Some(&value)).then(|| origin(past, key, value))
    };
    sentences.extend(entries.iter().find_map(odd_value));
    if let Some(key) = never_put.first() {
        sentences.push(format!("Key {key} has not been put, so it must miss."));
    }
    sentences.join(" ")
}

fn puts(script: &Script) -> impl Iterator<Item = (i32, i32)> {
    script.ops().filter_map(|op| match op {
        Op::Put(key, value) => Some((key, value)),
        _ => None,
    })
}

/// Where a value comes from that is not its key's latest.
fn origin(past: &Script, key: i32, value: i32) -> String {
    let owners = || puts(past).filter(|put| put.1 == value).map(|put| put.0);
    let whose = match owners().last() {
        _ if owners().any(|owner| owner == key) => "is an older value of that key".to_owned(),
        Some(owner) if puts(past).filter(|put| put.0 == owner).last() == Some((owner, value)) => {
            format!("is key {owner}'s value")
        }
        Some(owner) => format!("was once key {owner}'s value"),
        None => "no put has stored".to_owned(),
    };
    format!("A get({key}) would return {value}, which {whose}.")
}

/// As in "key 1", "keys 1 and 2", or "keys 1, 2, 3, 4 and 96 more".
fn named(keys: &[i32]) -> String {
    let (first, rest) = keys.split_at((keys.len() - 1).min(MAX_NAMED_KEYS));
    let mut words = Vec::from_iter(first.iter().map(i32::to_string));
    words.push(match rest {
        [last] => last.to_string(),
        _ => format!("{} more", grouped(rest.len() as u64)),
    });
    let noun = if keys.len() > 1 { "keys" } else { "key" };
    format!("{noun} {}", engine::in_words(&words, "and"))
}

/// Contents are seen through `get` alone, so each of these leaves room for a fault in it.
fn hint(op: Op, slip: &Slip) -> &'static str {
    match op {
        Op::New(_) => {
            "Nothing has been put yet, so look at what get returns for a key that it does not \
             find, and at what a new cache starts with."
        }
        Op::Get(_) => {
            "That get answered rightly, but changed what later gets find. It may reorder keys, and \
             must never add or remove one, or alter a value. Follow what it writes."
        }
        Op::Put(key, _) if slip.lost.contains(&key) => {
            "A put always stores its key. Follow this one: does it return early, or evict the key \
             that it has just stored? If neither, follow the get that looks for the key."
        }
        Op::Put(..) if !slip.changed.is_empty() => {
            "Follow the value from this put to a get of that key. Where is it written, and does \
             the key still lead to that place?"
        }
        Op::Put(..) if slip.kept.is_empty() => {
            "This put cost a key that should have stayed. Only a new key in a full cache evicts, \
             and just one. Print your size and your victim during it."
        }
        Op::Put(..) if slip.lost.is_empty() => {
            "After this put, get finds a key that it should not. Print your size and your victim \
             during it, and see that the victim leaves every structure that get reads."
        }
        Op::Put(..) => {
            "This put evicted the wrong key. Either it chooses wrongly, or an earlier call left \
             the order wrong. Print your order after each call, and compare it with `explain`."
        }
    }
}

/// A row for each key that either side may hold.
pub fn rows(entries: &[Entry]) -> Vec<SlipRow> {
    let shown = entries.iter().filter(|entry| is_worth_a_row(entry));
    shown.map(row).collect()
}

fn is_worth_a_row(entry: &Entry) -> bool {
    entry.expected != MISS || entry.actual != Some(Value::Int(MISS))
}

fn row(entry: &Entry) -> SlipRow {
    let cell = |answer| match answer {
        Some(Value::Int(MISS)) => "-".to_owned(),
        Some(value) => value.to_string(),
        None => "unknown".to_owned(),
    };
    SlipRow {
        key: entry.key,
        expected: cell(Some(Value::Int(entry.expected))),
        actual: cell(entry.actual),
    }
}
