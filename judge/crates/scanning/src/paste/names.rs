//! Recognises the interfaces' methods and classes, as any language spells them.

use engine::{Interface, Symbol};

use super::call::Candidates;
use super::words::mentions;

#[derive(Debug)]
pub struct Names<'a> {
    pub all: Candidates<'a>,
    /// Constructors aside. The text is kept because asking a symbol for it takes a lock.
    pub methods: Vec<(&'static str, Symbol)>,
    /// If not, no quote starts a string and no word is a value.
    pub has_strings_or_bools: bool,
}

impl<'a> Names<'a> {
    pub fn new(interfaces: &'a [&'a Interface]) -> Self {
        let all = Candidates::new(interfaces);
        let methods = all.distinct_methods().into_iter();
        Self {
            all,
            methods: methods.map(|it| (it.name.as_str(), it.name)).collect(),
            has_strings_or_bools: all.has_strings_or_bools(),
        }
    }

    /// The method that a word spells: in any case, or in snake_case.
    pub fn method(&self, word: &str) -> Option<Symbol> {
        let found = self.methods.iter().find(|(name, _)| spells(word, name));
        found.map(|&(_, method)| method)
    }

    /// Whether any method has a parameter of this name.
    pub fn is_parameter(&self, word: &str) -> bool {
        let mut parameters = self.all.methods().flat_map(|method| &method.parameters);
        parameters.any(|it| it.name == word)
    }

    /// Whether a text has the name of a class in it. Any cache will do, as learners rename theirs.
    pub fn mentions_class(&self, text: &str) -> bool {
        mentions(text, "cache") || self.all.interfaces().any(|it| mentions(text, &it.class))
    }

    /// Whether a word could name a struct: `LRUCache`, `lrucache`, `Cache2`, `MyLFU` or `AllOne`.
    pub fn is_struct(&self, word: &str) -> bool {
        let is_acronym = |letters: &[u8]| letters.iter().all(u8::is_ascii_uppercase);
        let looks_like_one = if mentions(word, "cache") {
            word.contains("Cache") || (word.len() > "cache".len() && !word.contains('_'))
        } else {
            word.as_bytes().windows(3).any(is_acronym)
                && !word.contains('_')
                && self.method(word).is_none()
        };
        looks_like_one || self.all.is_made_bare(word) || self.all.with_class(word).is_some()
    }

    /// The struct and the method in C's `lRUCacheCreate` or `allOneGetMaxKey`.
    pub fn c_function<'t>(&self, word: &'t str) -> Option<(&'t str, Symbol)> {
        let mut verbs = self.methods.iter().chain(&[("create", Symbol::NEW)]);
        verbs.find_map(|&(verb, method)| {
            let (initial, rest) = verb.split_at_checked(1)?;
            let capital = initial.chars().next()?.to_ascii_uppercase();
            let owner = word.strip_suffix(rest)?.strip_suffix(capital)?;
            (owner.ends_with("Cache") || self.all.with_class(owner).is_some())
                .then_some((owner, method))
        })
    }
}

fn spells(word: &str, name: &str) -> bool {
    let mut written = word.bytes().peekable();
    let is_next = |letter: u8| {
        written.next_if(|&byte| byte == b'_' && letter.is_ascii_uppercase());
        (written.next()).is_some_and(|byte| byte.eq_ignore_ascii_case(&letter))
    };
    name.bytes().all(is_next) && written.next().is_none()
}
