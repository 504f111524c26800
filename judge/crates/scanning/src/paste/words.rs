//! Compares words, whatever their case.

/// Whether `word` holds `part`, whatever their case.
pub fn mentions(word: &str, part: &str) -> bool {
    let mut windows = word.as_bytes().windows(part.len().max(1));
    windows.any(|window| window.eq_ignore_ascii_case(part.as_bytes()))
}

/// Whether `word` is one of `words`, whatever their case.
pub fn is_one_of(word: &str, words: &[&str]) -> bool {
    words.iter().any(|known| word.eq_ignore_ascii_case(known))
}
