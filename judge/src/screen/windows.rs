//! The console's modes, size and keys.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode as Console, KeyEventKind, KeyModifiers};
pub use crossterm::terminal::{disable_raw_mode, enable_raw_mode, size};

use super::input::{Input, KeyCode};

pub struct Inputs(());

impl Inputs {
    pub fn open() -> io::Result<Self> {
        Ok(Self(()))
    }

    /// Waits at most `timeout`. It returns nothing, and sooner, after a key that means nothing.
    pub fn next(&mut self, timeout: Duration) -> io::Result<Option<Input>> {
        if !event::poll(timeout)? {
            return Ok(None);
        }
        Ok(match event::read()? {
            Event::Resize(..) => Some(Input::Resize),
            Event::Key(key) if key.kind != KeyEventKind::Release => match key.code {
                Console::Char(letter) if key.modifiers == KeyModifiers::CONTROL => {
                    Input::of_control(letter)
                }
                code => Some(Input::Key(key_code(code))),
            },
            _ => None,
        })
    }
}

fn key_code(key: Console) -> KeyCode {
    match key {
        Console::Char(character) => KeyCode::Char(character),
        Console::Enter => KeyCode::Enter,
        Console::Backspace => KeyCode::Backspace,
        Console::Tab => KeyCode::Tab,
        Console::BackTab => KeyCode::BackTab,
        Console::Esc => KeyCode::Esc,
        Console::Up => KeyCode::Up,
        Console::Down => KeyCode::Down,
        Console::Left => KeyCode::Left,
        Console::Right => KeyCode::Right,
        Console::Home => KeyCode::Home,
        Console::End => KeyCode::End,
        Console::PageUp => KeyCode::PageUp,
        Console::PageDown => KeyCode::PageDown,
        _ => KeyCode::Other,
    }
}
