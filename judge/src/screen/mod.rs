//! Full-screen terminal handling.

#[cfg(unix)]
mod decode;
mod input;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod terminal;

use std::io::{self, IsTerminal, Write};
use std::panic;
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use runner::interrupt;

use crate::output::takes_escape_codes;

pub use input::{Input, KeyCode};

pub const CLEAR_LINE: &str = "\x1b[2K";
/// Enters the alternate screen, stops wrapping lines, and hides the cursor.
const TAKE_OVER: &str = "\x1b[?1049h\x1b[?7l\x1b[?25l";
const GIVE_BACK: &str = "\x1b[?25h\x1b[?7h\x1b[?1049l";

/// For a terminal that does not know its size.
const USUAL_SIZE: (u16, u16) = (80, 24);

static OPEN: AtomicBool = AtomicBool::new(false);

/// The whole terminal, in raw mode, until this is dropped, a thread panics or a signal ends the run.
pub struct Screen {
    inputs: terminal::Inputs,
}

impl Screen {
    /// Whether there is a person at a terminal that can be drawn on.
    pub fn is_available() -> bool {
        io::stdin().is_terminal() && takes_escape_codes(&io::stdout())
    }

    pub fn open() -> Result<Self> {
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            interrupt::on_exit(restore);
            let report = panic::take_hook();
            panic::set_hook(Box::new(move |panic| {
                restore();
                report(panic);
            }));
        });
        let inputs = terminal::Inputs::open().context("cannot read the terminal")?;
        OPEN.store(true, Ordering::SeqCst);
        let screen = Self { inputs };
        terminal::enable_raw_mode()
            .and_then(|()| send(TAKE_OVER))
            .context("cannot take over the terminal")?;
        Ok(screen)
    }

    /// Replaces what is shown. What passes the right or the bottom edge is cut off.
    pub fn draw(&mut self, lines: &[String]) -> Result<()> {
        if !OPEN.load(Ordering::SeqCst) {
            return Ok(());
        }
        let mut frame = String::new();
        for row in 0..size().1 {
            let line = lines.get(row).map_or("", String::as_str);
            frame += &format!("\x1b[{};1H{CLEAR_LINE}{line}", row + 1);
        }
        send(&frame).context("cannot draw on the terminal")
    }

    /// Waits for input, for as long as `timeout` if there is one.
    pub fn read(&mut self, timeout: Option<Duration>) -> Result<Option<Input>> {
        const LONG_WAIT: Duration = Duration::from_secs(60);
        let started = Instant::now();
        loop {
            let left = timeout.map_or(LONG_WAIT, |it| it.saturating_sub(started.elapsed()));
            let input = self.inputs.next(left).context("cannot read the terminal")?;
            if input.is_some() || left.is_zero() {
                return Ok(input);
            }
        }
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

/// The terminal's columns and rows.
pub fn size() -> (usize, usize) {
    let known = terminal::size()
        .ok()
        .filter(|&(columns, rows)| columns > 0 && rows > 0);
    let (columns, rows) = known.unwrap_or(USUAL_SIZE);
    (columns.into(), rows.into())
}

/// Gives the terminal back if a [`Screen`] has it. Any thread may call this, at any time.
pub fn restore() {
    if OPEN.swap(false, Ordering::SeqCst) {
        // A terminal that has gone away needs no tidying.
        let _ = send(GIVE_BACK);
        let _ = terminal::disable_raw_mode();
    }
}

fn send(text: &str) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_bytes())?;
    stdout.flush()
}
