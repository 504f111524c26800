//! What the person at the terminal did.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Input {
    Key(KeyCode),
    Resize,
    /// Ctrl-C or Ctrl-D, which raw mode delivers as keys.
    Interrupt,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum KeyCode {
    Char(char),
    Enter,
    Backspace,
    Tab,
    BackTab,
    Esc,
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    PageUp,
    PageDown,
    /// One that nothing is bound to, such as F1.
    Other,
}

impl Input {
    /// What Ctrl and a small letter mean, if anything.
    pub(super) fn of_control(letter: char) -> Option<Self> {
        match letter {
            'c' | 'd' => Some(Self::Interrupt),
            'h' => Some(Self::Key(KeyCode::Backspace)),
            'i' => Some(Self::Key(KeyCode::Tab)),
            'j' | 'm' => Some(Self::Key(KeyCode::Enter)),
            'l' => Some(Self::Resize),
            _ => None,
        }
    }
}
