//! Text as people save it, and as it may safely be shown.

pub use engine::printable;

/// What Windows-1252 has from 0x80 on. In the rest it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', '�', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a BOM, and turns every line ending into `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let mut text = match utf16_order(bytes) {
        Some(unit) => utf16(bytes, unit),
        None => from_utf8_or_windows(bytes),
    };
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text
    }
}

/// How to read a unit, if text that starts with these bytes is in UTF-16.
pub fn utf16_order(start: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    match start {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

/// Text that is copied from a web page brings spaces that compilers and parsers do not know.
pub fn with_plain_spaces(text: &str) -> String {
    (text.replace('\u{a0}', " ")).replace(['\u{200b}', '\u{feff}'], "")
}

/// Takes each byte that is not UTF-8 as Windows-1252, in which Excel and Word still save.
pub fn from_utf8_or_windows(bytes: &[u8]) -> String {
    let letter = |&byte: &u8| match byte {
        0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(letter));
    }
    text
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, _) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// A name or a message on one line, with nothing that a terminal or a spreadsheet would act on.
pub fn one_line(text: &str) -> String {
    printable(text).replace(['\n', '\t'], " ")
}

/// Such as "1 miss" and "2,000 misses".
pub fn counted(count: usize, one: &str, several: &str) -> String {
    let noun = if count == 1 { one } else { several };
    format!("{} {noun}", engine::grouped(count as u64))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_and_line_ending_gives_the_same_text() {
        let units = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(bytes).collect()
        };
        for saved in [
            "\u{feff}aé\r\nb\r".as_bytes().to_vec(),
            units("\u{feff}aé\r\nb\n", u16::to_le_bytes),
            units("\u{feff}aé\nb\n", u16::to_be_bytes),
            b"a\xe9\r\nb\r\n".to_vec(),
            units("aé\nb\n", u16::to_le_bytes),
            units("aé\nb\n", u16::to_be_bytes),
        ] {
            assert_eq!(decode(&saved), "aé\nb\n");
        }
    }

    #[test]
    fn escape_codes_are_not_printable() {
        assert_eq!(printable("a\x1b[2J\tb\n"), "a\u{fffd}[2J\tb\n");
    }
}
