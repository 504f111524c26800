//! Phrases with which the models explain their answers.

use engine::{Value, grouped, in_words};

use super::model::{Change, Fate};

/// Of a longer list of keys, the rest are only counted.
const KEYS_NAMED: usize = 4;

/// Keys as in "1, 2 and 3".
pub fn listed(keys: &[Value]) -> String {
    let mut words = Vec::from_iter(keys.iter().take(KEYS_NAMED).map(Value::to_string));
    if keys.len() > KEYS_NAMED {
        words.push(format!(
            "{} more",
            grouped((keys.len() - KEYS_NAMED) as u64)
        ));
    }
    in_words(&words, "and")
}

/// Why a key is there, or is not, in a sentence.
pub fn whereabouts(key: Value, fate: Fate<'_>) -> String {
    let Some((change, call)) = fate(key) else {
        return format!("Key {key} was never stored.");
    };
    match change {
        Change::Added | Change::Moved | Change::Replaced | Change::Counted(_) => {
            format!("Key {key} was last used by {call}, and has stayed since.")
        }
        Change::Removed => format!("Key {key} was taken out by {call}."),
        Change::Evicted => {
            format!("Key {key} was the least recently used, and was evicted by {call}.")
        }
        Change::Expired(deadline) => format!("Key {key} expired at time {deadline}."),
        Change::Refused => {
            format!("Key {key} was not stored by {call}, whose weight is more than the capacity.")
        }
        Change::Forgotten => format!(
            "Key {key} was forgotten by {call}, whose weight is more than the capacity. A put \
             forgets the old entry even if it cannot store the new one."
        ),
    }
}
