//! The names of columns.

/// A column, as a user names it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Column {
    /// Its place, from 1.
    Number(usize),
    /// Its header, in any case.
    Name(String),
}

impl Column {
    /// Reads what a user typed.
    pub fn parse(typed: &str) -> Self {
        let typed = typed.trim();
        typed.parse().map_or(Self::Name(typed.into()), Self::Number)
    }

    /// The first cell of a header that has this name, preferring one spelled exactly so.
    pub fn named_in(&self, header: &[String]) -> Option<usize> {
        let Self::Name(name) = self else { return None };
        let alike = |cell: &String| words(cell) == words(name) && !words(name).is_empty();
        let exact = header.iter().position(|cell| cell == name);
        exact.or_else(|| header.iter().position(alike))
    }
}

/// What traces call the thing that is requested.
pub const KEY_NAMES: &[&str] = &[
    "obj", "object", "url", "uri", "path", "block", "lba", "lbn", "page", "item", "address", "addr",
];
/// Other words that mark a row as a header.
const OTHER_NAMES: &[&str] = &[
    "key",
    "keys",
    "id",
    "name",
    "value",
    "request",
    "requests",
    "query",
    "file",
    "hash",
    "time",
    "timestamp",
    "size",
];

/// Whether a cell is a usual name for a column, such as `key`, `obj_id` or `Page URL`.
pub fn names_a_column(cell: &str) -> bool {
    let in_label = |c: char| c.is_alphabetic() || "_- #".contains(c);
    let known = |word: &String| KEY_NAMES.contains(&&**word) || OTHER_NAMES.contains(&&**word);
    let words = words(cell);
    cell.chars().all(in_label) && words.len() <= 2 && words.last().is_some_and(known)
}

/// The lower-case words of a name, in snake case, camel case or plain prose.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for c in name.chars() {
        if previous.is_lowercase() && c.is_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if c.is_alphanumeric() { c } else { ' ' });
        previous = c;
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}
