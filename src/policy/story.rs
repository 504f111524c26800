//! How a model tells what it did and why.

use super::Key;
use super::parts::sorted;

/// Gives a key the name by which the reader knows it.
pub type Label<'a> = &'a dyn Fn(Key) -> String;

/// A list in a sentence names this many keys, and counts the rest.
const KEYS_NAMED: usize = 5;

/// What one access or insertion did.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Story {
    /// Whether the key was resident.
    pub hit: bool,
    /// The key that left the cache.
    pub victim: Option<Key>,
    /// Whole sentences, in the order of events.
    pub sentences: Vec<String>,
    /// Keys that might have been the victim, and were spared.
    pub spared: Vec<Key>,
    /// The contest for admission, if there was one.
    pub duel: Option<Duel>,
}

/// A newcomer's bid for a resident's place. Each side is a key and its count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Duel {
    /// Who wants the place.
    pub candidate: (Key, usize),
    /// Who has it.
    pub incumbent: (Key, usize),
}

/// Whoever watches a model at work.
pub(crate) trait Observer {
    /// Runs `report` if anyone is listening.
    fn watch(&mut self, report: impl FnOnce(&mut Narrator<'_>));

    /// Notes that a key was looked at as a victim, and kept.
    #[inline]
    fn spare(&mut self, key: Key) {
        self.watch(|narrator| narrator.story.spared.push(key));
    }
}

/// Never listens, so the compiler removes every report.
pub(crate) struct Silent;

impl Observer for Silent {
    #[inline]
    fn watch(&mut self, _: impl FnOnce(&mut Narrator<'_>)) {}
}

/// Writes the reports down.
pub(crate) struct Narrator<'a> {
    label: Label<'a>,
    pub(crate) story: Story,
}

impl Observer for Narrator<'_> {
    fn watch(&mut self, report: impl FnOnce(&mut Narrator<'_>)) {
        report(self);
    }
}

impl<'a> Narrator<'a> {
    fn new(label: Label<'a>) -> Self {
        Self {
            label,
            story: Story::default(),
        }
    }

    /// A number is called "key 3", so that it cannot be taken for a count.
    pub(crate) fn name(&self, key: Key) -> String {
        let label = (self.label)(key);
        match label.parse::<i64>() {
            Ok(_) => format!("key {label}"),
            Err(_) => label,
        }
    }

    /// "A", "A and B", "A, B and C", or "A, B, C, D, E and 12 more".
    pub(crate) fn names(&self, keys: &[Key]) -> String {
        let mut names: Vec<_> = keys
            .iter()
            .take(KEYS_NAMED)
            .map(|&key| self.name(key))
            .collect();
        if keys.len() > KEYS_NAMED {
            names.push(format!("{} more", keys.len() - KEYS_NAMED));
        }
        match names.split_last() {
            Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
            _ => names.concat(),
        }
    }

    /// The keys that were spared so far, by name, unless there are none.
    pub(crate) fn spared(&self) -> Option<String> {
        let spared = &self.story.spared;
        (!spared.is_empty()).then(|| self.names(spared))
    }

    pub(crate) fn say(&mut self, mut sentence: String) {
        if sentence.starts_with("key ") {
            sentence.replace_range(..1, "K");
        }
        self.story.sentences.push(sentence);
    }
}

/// `tell!(observer, [victim], "{victim} leaves.")` reports a sentence, in which the variables
/// in brackets stand for their keys' names. Nothing is evaluated unless someone is listening.
macro_rules! tell {
    ($observer:expr, [$($key:ident),*], $($sentence:tt)+) => {
        $observer.watch(|narrator| {
            $(let $key = narrator.name($key);)*
            narrator.say(format!($($sentence)+));
        })
    };
}

pub(crate) use tell;

// These stay out of line, so that they are compiled once and not for each model.
impl Story {
    /// `access` says whether the key is resident.
    #[inline(never)]
    pub(crate) fn of_access(
        key: Key,
        label: Label<'_>,
        access: &mut dyn FnMut(&mut Narrator<'_>) -> bool,
    ) -> Self {
        let mut narrator = Narrator::new(label);
        narrator.story.hit = access(&mut narrator);
        if !narrator.story.hit {
            tell!(
                narrator,
                [key],
                "{key} is not in the cache, and a miss changes nothing."
            );
        }
        narrator.story
    }

    /// `insert` stores an absent key, and returns the victim.
    #[inline(never)]
    pub(crate) fn of_insertion(
        key: Key,
        label: Label<'_>,
        capacity: usize,
        insert: &mut dyn FnMut(&mut Narrator<'_>) -> Option<Key>,
    ) -> Self {
        let mut narrator = Narrator::new(label);
        if capacity == 0 {
            tell!(narrator, [key], "At capacity 0 there is no room for {key}.");
            return narrator.story;
        }
        let victim = insert(&mut narrator);
        let mut story = narrator.story;
        story.victim = victim;
        // A sweep can spare a key several times, and still come back for it.
        story.spared.retain(|&spared| Some(spared) != victim);
        story.spared = sorted(story.spared);
        story.spared.dedup();
        story
    }
}
