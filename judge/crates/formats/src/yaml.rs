//! The one place that knows the YAML crate, which is archived upstream and may need replacing.
//!
//! The crate caps neither size nor alias expansion, and its time grows with the square of the
//! nesting, so a text is held to limits here before anything is built from it.

use std::cell::Cell;
use std::fmt;

use serde::de::{
    self, DeserializeOwned, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess,
    Visitor,
};

/// The longest document. The crate reads this much in well under a second, unoptimised.
pub const MAX_BYTES: usize = 256 << 10;
/// The most brackets that may be open at once. The crate stops other nesting at 128 levels.
pub const MAX_DEPTH: usize = 64;
/// The largest size of a document with its aliases expanded: 1 a value, and 1 per 16 bytes of
/// text. No document within [`MAX_BYTES`] gets there without aliases.
const MAX_EXPANDED: usize = 2 * MAX_BYTES;
const TOO_LARGE: &str = "YAML aliases expand past the limit of half a million values";

/// Why a text is not the YAML that was wanted.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    /// The cause, with its position where one is known. Safe to print.
    pub message: String,
    /// The cause alone.
    pub cause: String,
    /// The position, in bytes.
    pub offset: Option<usize>,
}

impl Error {
    pub fn new(text: &str, offset: Option<usize>, cause: &str) -> Self {
        let cause = engine::printable(cause);
        let message = match offset.and_then(|offset| text.get(..offset)) {
            Some(before) => {
                let line = before.matches('\n').count() + 1;
                let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
                format!("line {line}, column {column}: {cause}")
            }
            None => cause.clone(),
        };
        Self {
            message,
            cause,
            offset,
        }
    }

    fn from_crate(text: &str, error: &serde_yaml::Error) -> Self {
        let mut cause = error.to_string();
        let place = error.location();
        if let Some(place) = &place {
            let position = format!(" at line {} column {}", place.line(), place.column());
            cause = cause.replacen(&position, "", 1);
        }
        Self::new(text, place.map(|place| place.index()), &cause)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Mends what YAML would trip over: a chat's code fence, a word processor's quotes, tabs, and
/// the no-break spaces of a web page.
pub fn mend(text: &str) -> String {
    fn indent_of(line: &str) -> &str {
        &line[..line.len() - line.trim_start().len()]
    }
    let settings = text.lines().filter(|line| !line.trim().is_empty());
    let usual =
        (settings.map(indent_of)).find(|indent| !indent.is_empty() && !indent.contains('\t'));
    let mend = |line: &str| match line.trim_start() {
        fence if fence.starts_with("```") => "\n".to_owned(),
        rest => {
            let indent = indent_of(line).replace('\t', usual.unwrap_or("  "));
            // Elsewhere, as in a French sentence, a no-break space is meant.
            let rest = rest.replace(":\u{a0}", ": ").replace("-\u{a0}", "- ");
            indent.replace('\u{a0}', " ") + &rest + "\n"
        }
    };
    let text: String = text.lines().map(mend).collect();
    text.replace(['“', '”'], "\"")
}

/// Reads one YAML document, which may be anybody's.
pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    let text = text.trim_start_matches('\u{feff}');
    check_shape(text)?;
    match excessive_aliases(text) {
        Some(error) => Err(error),
        None => serde_yaml::from_str(text).map_err(|error| Error::from_crate(text, &error)),
    }
}

/// The error for a document whose aliases expand too far. Any other text has none.
pub fn excessive_aliases(text: &str) -> Option<Error> {
    if !(text.contains('&') && text.contains('*')) || check_shape(text).is_err() {
        return None;
    }
    let size = Cell::new(0);
    let error = SizeCounter(&size)
        .deserialize(serde_yaml::Deserializer::from_str(text))
        .err()?;
    // The crate has a limit of its own, on the number of aliases that it follows.
    let is_excessive = size.get() > MAX_EXPANDED || error.to_string().starts_with("repetition");
    let offset = error.location().map(|place| place.index());
    is_excessive.then(|| Error::new(text, offset, TOO_LARGE))
}

fn check_shape(text: &str) -> Result<(), Error> {
    if text.len() > MAX_BYTES {
        let cause = format!("the YAML is past the limit of {} KiB", MAX_BYTES >> 10);
        return Err(Error::new(text, None, &cause));
    }
    if text.matches('[').count() + text.matches('{').count() <= MAX_DEPTH {
        return Ok(());
    }
    // A closing bracket in a string or a comment closes only what was opened there.
    let (mut depth, mut floor, mut text_ends_at) = (0_usize, 0, None);
    let mut previous = b'\n';
    for (offset, byte) in text.bytes().enumerate() {
        let starts_token = b" \t\n[{,:".contains(&previous);
        match (byte, text_ends_at) {
            (b'[' | b'{', _) => depth += 1,
            (b']' | b'}', _) if depth > floor => depth -= 1,
            (b'"' | b'\'', None) if starts_token => (floor, text_ends_at) = (depth, Some(byte)),
            (b'#', None) if starts_token => (floor, text_ends_at) = (depth, Some(b'\n')),
            (_, Some(end)) if byte == end && previous != b'\\' => (floor, text_ends_at) = (0, None),
            _ => {}
        }
        if depth > MAX_DEPTH {
            let cause = format!("this is past the limit of {MAX_DEPTH} nested brackets");
            return Err(Error::new(text, Some(offset), &cause));
        }
        previous = byte;
    }
    Ok(())
}

/// Walks a document as its aliases expand it, keeps nothing, and stops at [`MAX_EXPANDED`].
#[derive(Clone, Copy)]
struct SizeCounter<'a>(&'a Cell<usize>);

impl SizeCounter<'_> {
    fn add<E: de::Error>(self, size: usize) -> Result<(), E> {
        self.0.set(self.0.get() + size);
        if self.0.get() > MAX_EXPANDED {
            return Err(E::custom(TOO_LARGE));
        }
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for SizeCounter<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, value: D) -> Result<(), D::Error> {
        self.add(1)?;
        value.deserialize_any(self)
    }
}

macro_rules! ignore {
    ($($visit:ident($($scalar:ty)?)),*) => {$(
        fn $visit<E>(self $(, _: $scalar)?) -> Result<(), E> {
            Ok(())
        }
    )*};
}

impl<'de> Visitor<'de> for SizeCounter<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    ignore!(visit_unit(), visit_none(), visit_bool(bool), visit_f64(f64));
    ignore!(visit_i64(i64), visit_i128(i128));
    ignore!(visit_u64(u64), visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.add(text.len() / 16)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut pairs: A) -> Result<(), A::Error> {
        while pairs.next_entry_seed(self, self)?.is_some() {}
        Ok(())
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        tagged.variant_seed(self)?.1.newtype_variant_seed(self)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    fn message(text: &str) -> String {
        from_str::<serde_yaml::Value>(text).unwrap_err().message
    }

    #[test]
    fn a_bom_and_a_modest_alias_are_read() {
        let read: BTreeMap<String, Vec<i32>> = from_str("\u{feff}a: &x [1, 2]\nb: *x").unwrap();
        assert_eq!(read["b"], [1, 2]);
    }

    #[test]
    fn no_break_spaces_are_mended_where_yaml_needs_plain_ones() {
        let copied = "a:\n~~-~b:~1~000\n".replace('~', "\u{a0}");
        assert_eq!(mend(&copied), "a:\n  - b: 1\u{a0}000\n");
    }

    #[test]
    fn an_error_starts_with_its_place() {
        let error = from_str::<BTreeMap<String, i32>>("a: 1\né: two").unwrap_err();
        let start = "line 2, column 4: é: invalid type";
        assert!(error.message.starts_with(start), "{error}");
    }

    #[test]
    fn deep_nesting_is_refused_even_behind_closing_brackets_in_text() {
        for level in ["[", "[\"]\", ", "[']', ", "[ # ]\n"] {
            let message = message(&level.repeat(10_000));
            assert!(message.ends_with("64 nested brackets"), "{level}");
        }
        assert!(from_str::<serde_yaml::Value>(&"- [\"a]\", it's] # ]\n".repeat(500)).is_ok());
    }

    #[test]
    fn long_text_and_large_aliases_are_refused() {
        assert!(message(&"- 1\n".repeat(MAX_BYTES)).ends_with("256 KiB"));
        let large = format!("- &a [{}]\n{}", "1,".repeat(2_000), "- *a\n".repeat(300));
        assert!(message(&large).ends_with(TOO_LARGE));
    }
}
