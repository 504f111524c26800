//! Lists, numbers and quoted text, as messages show them.

/// Items as LeetCode lists them: `[null,1,"a"]`.
pub fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    format!("[{}]", items.join(","))
}

/// As in "a, b and c", where `last` is "and".
pub fn in_words(items: &[String], last: &str) -> String {
    match items {
        [others @ .., item] if !others.is_empty() => format!("{} {last} {item}", others.join(", ")),
        _ => items.concat(),
    }
}

/// Writes a number with commas between its thousands.
pub fn grouped(number: u64) -> String {
    match number {
        ..1_000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1_000), number % 1_000),
    }
}

/// Replaces what a terminal would act on, newlines and tabs aside, so that quoted text stays text.
pub fn printable(text: &str) -> String {
    let reorders = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|c| match c {
            '\n' | '\t' => c,
            _ if c.is_control() || reorders(c) => char::REPLACEMENT_CHARACTER,
            _ => c,
        })
        .collect()
}

/// Whether it can name a class, a method or an argument in every language's code.
pub fn is_name(text: &str) -> bool {
    text.starts_with(|it: char| it.is_ascii_alphabetic())
        && text
            .chars()
            .all(|it| it.is_ascii_alphanumeric() || it == '_')
}

/// Says that a name is none of the known ones, in the form that serde has for fields.
pub fn none_of(name: &str, known: &[&str]) -> String {
    let choice = if known.len() > 1 { "one of " } else { "" };
    format!(
        "unknown name `{name}`, expected {choice}`{}`",
        known.join("`, `")
    )
}
