//! The character that was meant, behind an escape, an entity, a tag or a typographer's variant.

use super::words::is_one_of;

/// Tags that end a line when a browser shows them.
const BREAKING_TAGS: &[&str] = &["br", "p", "div", "li", "pre", "tr", "h1", "h2", "h3", "h4"];
const INLINE_TAGS: &[&str] = &[
    "a", "b", "code", "em", "font", "i", "kbd", "mark", "samp", "span", "strong", "td", "tt", "wbr",
];

/// The plain character at the start of `text`, and the bytes that it takes.
/// What shows as nothing is a space.
pub fn first(text: &str) -> Option<(char, usize)> {
    let byte = *text.as_bytes().first()?;
    Some(match byte {
        b'\\' | b'&' | b'<' | b'`' | b'\t' | 0x0c | 0x1a | 0x1b | 0x80.. => disguised(text)?,
        _ => (char::from(byte), 1),
    })
}

fn disguised(text: &str) -> Option<(char, usize)> {
    let written = text.chars().next()?;
    let decoded = match written {
        '\\' => Some(escape(text)),
        '&' => entity(text),
        '<' => tag(text),
        '\x1b' => colour_code(text),
        _ => None,
    };
    let (meant, length) = decoded.unwrap_or((written, written.len_utf8()));
    Some((plain(meant), length))
}

fn plain(c: char) -> char {
    match c {
        '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '“' | '”' | '„' | '«' | '»' | '″' | '「' | '」' => '"',
        '‘' | '’' | '‚' | '′' => '\'',
        '−' | '‐' | '‑' | '–' | '—' => '-',
        '【' => '[',
        '】' => ']',
        '、' => ',',
        // The full-width copy of ASCII, as a Chinese or Japanese keyboard types it.
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        '`' | '\x1a' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => ' ',
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// A string's `\n` or `\u0022`, or the backslash that Markdown puts before punctuation.
fn escape(text: &str) -> (char, usize) {
    let code = || char::from_u32(u32::from_str_radix(text.get(2..6)?, 16).ok()?);
    match text.as_bytes().get(1) {
        Some(b'n') => ('\n', 2),
        Some(b'r' | b't') => (' ', 2),
        Some(b'u') => code().map_or((' ', 1), |c| (c, 6)),
        _ => (' ', 1),
    }
}

fn entity(text: &str) -> Option<(char, usize)> {
    // Text that was escaped twice has `&amp;quot;`.
    let twice = text.strip_prefix("&amp;").and_then(entity_name);
    match twice {
        Some((c, length)) => Some((c, length + "&amp;".len())),
        None => entity_name(&text[1..]).map(|(c, length)| (c, length + 1)),
    }
}

fn entity_name(text: &str) -> Option<(char, usize)> {
    let end = text.bytes().take(10).position(|byte| byte == b';')?;
    let c = match &text[..end] {
        "quot" | "ldquo" | "rdquo" => '"',
        "apos" | "lsquo" | "rsquo" => '\'',
        "nbsp" | "ensp" | "emsp" | "thinsp" => ' ',
        "lbrack" | "lsqb" => '[',
        "rbrack" | "rsqb" => ']',
        "minus" | "ndash" => '-',
        "comma" => ',',
        "hellip" => '…',
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        name => {
            let digits = name.strip_prefix('#')?;
            let code = match digits.strip_prefix(['x', 'X']) {
                Some(hex) => u32::from_str_radix(hex, 16),
                None => digits.parse(),
            };
            char::from_u32(code.ok()?)?
        }
    };
    Some((c, end + 1))
}

fn tag(text: &str) -> Option<(char, usize)> {
    let inside = text[1..].strip_prefix('/').unwrap_or(&text[1..]);
    let length = inside.bytes().take_while(u8::is_ascii_alphanumeric).count();
    let (name, rest) = inside.split_at(length);
    let shown = if is_one_of(name, BREAKING_TAGS) {
        '\n'
    } else {
        is_one_of(name, INLINE_TAGS).then_some(' ')?
    };
    // Stopping at the next `<` keeps a text full of them linear.
    let end = rest.find(['<', '>', '\n'])?;
    let attributes = &rest[..end];
    let is_tag = rest[end..].starts_with('>')
        && (attributes.trim_matches([' ', '/']).is_empty() || attributes.contains('='));
    is_tag.then_some((shown, text.len() - rest.len() + end + 1))
}

/// The colours in a terminal's saved output.
fn colour_code(text: &str) -> Option<(char, usize)> {
    let rest = text.strip_prefix("\x1b[")?;
    let rest = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
    Some((' ', text.len() - rest.strip_prefix('m')?.len()))
}
