//! Turns the bytes that a Unix terminal sends into keys.

use std::time::Duration;

use super::input::{Input, KeyCode};

const ESC: u8 = 0x1b;
const DELETE: u8 = 0x7f;

/// A pause is all that tells Esc from the start of a sequence.
const AFTER_ESC: Duration = Duration::from_millis(10);
/// Elsewhere the rest of the key must come, though a slow link may hold it up.
const INSIDE_A_KEY: Duration = Duration::from_millis(500);

/// A key, if its bytes made one, or else a byte that cannot be part of it and so starts the next.
type Decoded = Result<Option<Input>, u8>;

/// Takes the rest of one key's bytes from `next`, which waits for as long as it is told to.
pub fn key(mut first: u8, mut next: impl FnMut(Duration) -> Option<u8>) -> Option<Input> {
    loop {
        let decoded = match first {
            ESC => match next(AFTER_ESC) {
                None => Ok(Some(Input::Key(KeyCode::Esc))),
                Some(b'[' | b'O') => sequence(|| next(INSIDE_A_KEY)),
                // Alt sends an Esc before its key, and is ignored.
                Some(byte) => Err(byte),
            },
            DELETE => Ok(Some(Input::Key(KeyCode::Backspace))),
            ..b' ' => Ok(Input::of_control(char::from(first + 0x60))),
            _ => character(first, || next(INSIDE_A_KEY)),
        };
        match decoded {
            Ok(input) => return input,
            Err(byte) => first = byte,
        }
    }
}

/// The rest of a sequence such as `Esc [ A` or `Esc [ 5 ; 2 ~`. What follows a `;` is Shift, Alt
/// or Ctrl, and is ignored.
fn sequence(mut next: impl FnMut() -> Option<u8>) -> Decoded {
    let mut numbers = String::new();
    let last = loop {
        match next() {
            None => return Ok(None),
            Some(control @ ..b' ') => return Err(control),
            // The Linux console doubles the bracket for F1 to F5.
            Some(b'[') => return Ok(next().map(|_| Input::Key(KeyCode::Other))),
            Some(byte @ b'0'..=b'?') => numbers.push(byte.into()),
            Some(last) => break last,
        }
    };
    let code = match (last, numbers.split(';').next().unwrap_or_default()) {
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
    };
    Ok(Some(Input::Key(code)))
}

/// In UTF-8, a character has as many bytes as its first has leading ones.
fn character(first: u8, mut next: impl FnMut() -> Option<u8>) -> Decoded {
    let mut encoded = vec![first];
    for _ in 1..first.leading_ones() {
        match next() {
            Some(continuation @ 0x80..0xc0) => encoded.push(continuation),
            Some(byte) => return Err(byte),
            None => return Ok(None),
        }
    }
    let character = str::from_utf8(&encoded).unwrap_or_default().chars().next();
    Ok(character.map(|it| Input::Key(KeyCode::Char(it))))
}

#[cfg(test)]
mod tests {
    use super::KeyCode::*;
    use super::*;

    fn inputs(sent: &[u8]) -> Vec<Input> {
        let (mut bytes, mut inputs) = (sent.iter().copied(), Vec::new());
        while let Some(first) = bytes.next() {
            inputs.extend(key(first, |_| bytes.next()));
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
    fn a_pause_ends_a_key_only_right_after_esc() {
        let with_pause = |sent: &str, before: usize| {
            let mut rest = sent.bytes().enumerate().skip(1);
            key(sent.as_bytes()[0], |wait| {
                let (index, byte) = rest.next()?;
                (index != before || wait > Duration::from_millis(200)).then_some(byte)
            })
        };
        assert_eq!(with_pause("\x1b[H", 1), Some(Input::Key(Esc)));
        assert_eq!(with_pause("\x1b[H", 2), Some(Input::Key(Home)));
        assert_eq!(with_pause("\x1b[5~", 3), Some(Input::Key(PageUp)));
        assert_eq!(with_pause("é", 1), Some(Input::Key(Char('é'))));
    }

    #[test]
    fn ctrl_interrupts_or_redraws_or_means_nothing() {
        let expected = [Input::Interrupt, Input::Interrupt, Input::Resize];
        assert_eq!(inputs(b"\x03\x00\x04\x01\x1f\x0c"), expected);
    }

    #[test]
    fn a_key_that_is_never_finished_leaves_the_next_alone() {
        // Alt and `[`, and `é` in Latin-1.
        assert_eq!(inputs(b"\x1b[\x03"), [Input::Interrupt]);
        assert_eq!(inputs(b"\x1bO\x1b[A"), [Input::Key(Up)]);
        assert_eq!(inputs(b"\xe9q\r"), [Char('q'), Enter].map(Input::Key));
    }

    #[test]
    fn what_is_cut_short_or_is_no_text_is_no_key() {
        for sent in [&b"\x1b["[..], b"\x1b[1;", b"\xc3", b"\x80", b"\xff"] {
            assert_eq!(inputs(sent), [], "{sent:?}");
        }
    }
}
