//! Turns the bytes that a Unix terminal sends into keys.

use super::input::{Input, KeyCode};

const ESC: u8 = 0x1b;
const DELETE: u8 = 0x7f;

/// Takes one key's bytes. `bytes` ends where the terminal pauses, which is all that tells Esc
/// from the start of a sequence.
pub fn key(bytes: &mut impl Iterator<Item = u8>) -> Option<Input> {
    let mut first = bytes.next()?;
    // Alt sends an Esc before its key, and is ignored.
    while first == ESC {
        first = match bytes.next() {
            None => return Some(Input::Key(KeyCode::Esc)),
            Some(b'[' | b'O') => return sequence(bytes).map(Input::Key),
            Some(next) => next,
        };
    }
    match first {
        DELETE => Some(Input::Key(KeyCode::Backspace)),
        ..b' ' => Input::of_control(char::from(first + 0x60)),
        _ => character(first, bytes).map(|it| Input::Key(KeyCode::Char(it))),
    }
}

/// The rest of a sequence such as `Esc [ A` or `Esc [ 5 ; 2 ~`. What follows a `;` is Shift, Alt
/// or Ctrl, and is ignored.
fn sequence(bytes: &mut impl Iterator<Item = u8>) -> Option<KeyCode> {
    let mut numbers = String::new();
    let last = loop {
        match bytes.next()? {
            // The Linux console doubles the bracket for F1 to F5.
            b'[' => return bytes.next().map(|_| KeyCode::Other),
            byte @ b'0'..=b'?' => numbers.push(byte.into()),
            last => break last,
        }
    };
    Some(match (last, numbers.split(';').next()?) {
        (b'A', _) => KeyCode::Up,
        (b'B', _) => KeyCode::Down,
        (b'C', _) => KeyCode::Right,
        (b'D', _) => KeyCode::Left,
        (b'H', _) | (b'~', "1" | "7") => KeyCode::Home,
        (b'F', _) | (b'~', "4" | "8") => KeyCode::End,
        (b'~', "5") => KeyCode::PageUp,
        (b'~', "6") => KeyCode::PageDown,
        (b'Z', _) => KeyCode::BackTab,
        _ => KeyCode::Other,
    })
}

/// In UTF-8, a character has as many bytes as its first has leading ones.
fn character(first: u8, bytes: &mut impl Iterator<Item = u8>) -> Option<char> {
    let more = first.leading_ones().saturating_sub(1) as usize;
    let mut encoded = vec![first];
    encoded.extend(bytes.take(more));
    str::from_utf8(&encoded).ok()?.chars().next()
}

#[cfg(test)]
mod tests {
    use super::KeyCode::*;
    use super::*;

    fn inputs(sent: &[u8]) -> Vec<Input> {
        let (mut bytes, mut inputs) = (sent.iter().copied(), Vec::new());
        while bytes.len() > 0 {
            inputs.extend(key(&mut bytes));
        }
        inputs
    }

    #[test]
    fn each_spelling_of_a_key_is_that_key_and_leaves_the_next_alone() {
        let spellings = [
            (Up, "\x1b[A \x1bOA \x1b[1;2A \x1b\x1b[A"),
            (Down, "\x1b[B \x1bOB"),
            (Right, "\x1b[C \x1bOC \x1b[1;5C"),
            (Left, "\x1b[D \x1bOD"),
            (Home, "\x1b[H \x1bOH \x1b[1~ \x1b[7~"),
            (End, "\x1b[F \x1bOF \x1b[4~ \x1b[8~"),
            (PageUp, "\x1b[5~ \x1b[5;3~"),
            (PageDown, "\x1b[6~"),
            (BackTab, "\x1b[Z"),
            (Tab, "\t"),
            (Enter, "\r \n"),
            (Backspace, "\x7f \x08"),
            (Other, "\x1bOP \x1b[15~ \x1b[3~ \x1b[[A \x1b[2$"),
            (Char('x'), "x \x1bx"),
            (Char('é'), "é"),
            (Char('鍵'), "鍵"),
            (Char('🔑'), "🔑"),
        ];
        for (key, all) in spellings {
            for one in all.split(' ') {
                let read = inputs(format!("{one}q").as_bytes());
                assert_eq!(read, [key, Char('q')].map(Input::Key), "{one:?}");
            }
        }
    }

    #[test]
    fn esc_is_a_key_when_nothing_follows() {
        assert_eq!(inputs(b"\x1b"), [Input::Key(Esc)]);
        assert_eq!(inputs(b"\x1b\x1b"), [Input::Key(Esc)]);
    }

    #[test]
    fn ctrl_interrupts_or_redraws_or_means_nothing() {
        let expected = [Input::Interrupt, Input::Interrupt, Input::Resize];
        assert_eq!(inputs(b"\x03\x00\x04\x01\x1f\x0c"), expected);
    }

    #[test]
    fn what_is_cut_short_or_is_no_text_is_no_key() {
        for sent in [&b"\x1b["[..], b"\x1b[1;", b"\xc3", b"\x80", b"\xff"] {
            assert_eq!(inputs(sent), [], "{sent:?}");
        }
    }
}
