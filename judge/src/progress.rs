//! One line of progress on stderr, shown only on a terminal and erased when the work ends.

use std::io::{self, Write};

use formats::layout::clip;
use formats::text::printable;

use crate::output::takes_escape_codes;
use crate::screen::{self, CLEAR_LINE};

pub struct Progress {
    visible: bool,
}

impl Progress {
    pub fn on_terminal() -> Self {
        Self {
            visible: takes_escape_codes(&io::stderr()),
        }
    }

    /// Replaces the line.
    pub fn show(&self, text: &str) {
        if self.visible {
            // A line that wraps could not be erased.
            let (columns, _) = screen::size();
            let line = clip(&printable(text), columns.saturating_sub(1));
            let _ = write!(io::stderr(), "\r{CLEAR_LINE}{line}");
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.show("");
    }
}
