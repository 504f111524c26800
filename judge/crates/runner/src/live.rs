//! A program's processes: one at work, and those that wait to be used again.

use std::io::Read;
use std::process::{Command, Stdio};
use std::sync::{Mutex, PoisonError};
use std::thread::{self, ThreadId};
use std::time::Duration;

use engine::run::Halt;
use engine::wire::Replies;

use crate::cancel::Cancel;
use crate::prints::Prints;
use crate::process::Process;

/// Well above any driver's own limit, which gives the better report.
const MAX_RESIDENT_BYTES: u64 = 1 << 30;

type Stream = Box<dyn Read + Send>;

pub struct Live {
    pub process: Process,
    pub replies: Replies,
    pub prints: Option<Prints>,
    pub leaked_bytes: u64,
    /// Whether it must forget its earlier jobs before the next.
    pub is_stale: bool,
    /// A confined process dies with the thread that started it, so no other may count on it.
    parent: ThreadId,
}

impl Live {
    pub fn start(
        mut command: Command,
        replies_on_stdout: bool,
        keep_prints: bool,
        cancel: &Cancel,
    ) -> Result<Self, Halt> {
        let stream = |is_read| {
            if is_read {
                Stdio::piped()
            } else {
                Stdio::null()
            }
        };
        command.stdin(Stdio::piped());
        command.stdout(stream(keep_prints || replies_on_stdout));
        command.stderr(stream(keep_prints || !replies_on_stdout));
        let broken =
            |cause: String| Halt::Broken(format!("cannot start the built program: {cause}"));
        let mut process = Process::spawn(&mut command, Duration::MAX, cancel)
            .map_err(|error| broken(error.to_string()))?;
        process.limit_memory(MAX_RESIDENT_BYTES);
        let stdout = process.stdout.take().map(|it| Box::new(it) as Stream);
        let stderr = process.stderr.take().map(|it| Box::new(it) as Stream);
        let (replies, prints) = if replies_on_stdout {
            (stdout, stderr)
        } else {
            (stderr, stdout)
        };
        Ok(Self {
            replies: Replies::new(replies.ok_or_else(|| broken("it has no pipe".to_owned()))?),
            prints: prints.map(Prints::collect),
            process,
            leaked_bytes: 0,
            is_stale: false,
            parent: thread::current().id(),
        })
    }
}

/// Processes between two uses. A process takes longer to start than many a task does.
#[derive(Default)]
pub struct Idle(Mutex<Vec<Live>>);

impl Idle {
    pub fn put(&self, mut live: Live) {
        live.is_stale = true;
        if live.process.hand_over(&Cancel::default()) {
            self.0
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .push(live);
        }
    }

    pub fn take(&self, cancel: &Cancel) -> Option<Live> {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let place = all
            .iter()
            .position(|it| it.parent == thread::current().id())?;
        Some(all.swap_remove(place)).filter(|it| it.process.hand_over(cancel))
    }
}
