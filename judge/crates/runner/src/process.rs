//! A process that cannot outlive its time, its cancellation or the judge.

use std::process::{Child, ChildStderr, ChildStdin, ChildStdout, Command, ExitStatus};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{fs, io, thread};

use crate::cancel::Cancel;
use crate::interrupt::Cleanup;
use crate::platform;

const TICK: Duration = Duration::from_millis(5);
const TICKS_PER_WEIGHING: u64 = 4;

struct Shared {
    child: Child,
    /// Counted down in ticks, which stand still while the judge is suspended.
    time_left: Duration,
    overdue: bool,
    most_bytes: Option<u64>,
    too_large: bool,
    cancel: Cancel,
    status: Option<ExitStatus>,
}

impl Shared {
    fn weigh(&mut self) {
        let Some(most) = self.most_bytes.filter(|_| self.status.is_none()) else {
            return;
        };
        // Only Linux tells.
        let Ok(status) = fs::read(format!("/proc/{}/status", self.child.id())) else {
            return;
        };
        match resident_bytes(&String::from_utf8_lossy(&status)) {
            Some(bytes) => self.too_large |= bytes > most,
            // It has ended, or its first thread has, and so hides what the others hold.
            None => self.kill(),
        }
    }

    fn kill(&mut self) {
        if self.status.is_none() {
            platform::kill_tree(&mut self.child);
        }
    }
}

/// What a process holds by its `status`, swap and page tables included.
fn resident_bytes(status: &str) -> Option<u64> {
    let bytes = |line: &str| {
        let (name, rest) = line.split_once(':')?;
        let kibibytes: u64 = rest.split_whitespace().next()?.parse().ok()?;
        ["VmRSS", "VmSwap", "VmPTE"]
            .contains(&name)
            .then_some(kibibytes << 10)
    };
    status.lines().filter_map(bytes).reduce(u64::saturating_add)
}

fn lock(shared: &Mutex<Shared>) -> MutexGuard<'_, Shared> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

pub struct Process {
    pub stdin: Option<ChildStdin>,
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
    shared: Arc<Mutex<Shared>>,
    cleanup: Option<Cleanup>,
    /// Dropping it ends the guard thread.
    _guard: Sender<()>,
}

impl Process {
    pub fn spawn(command: &mut Command, limit: Duration, cancel: &Cancel) -> io::Result<Self> {
        platform::isolate(command);
        let (shared, cleanup) = Cleanup::register(|| -> io::Result<_> {
            let shared = Arc::new(Mutex::new(Shared {
                child: command.spawn()?,
                time_left: limit,
                overdue: false,
                most_bytes: None,
                too_large: false,
                cancel: cancel.clone(),
                status: None,
            }));
            Ok((Arc::clone(&shared), move || lock(&shared).kill()))
        })?;
        let (guard, alive) = mpsc::channel();
        let guarded = Arc::clone(&shared);
        thread::spawn(move || {
            let ticks =
                (1..).take_while(|_| alive.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout));
            for tick in ticks {
                let mut process = lock(&guarded);
                if tick % TICKS_PER_WEIGHING == 0 {
                    process.weigh();
                }
                process.time_left = process.time_left.saturating_sub(TICK);
                process.overdue |= process.time_left.is_zero();
                if process.overdue || process.too_large || process.cancel.is_cancelled() {
                    return process.kill();
                }
            }
        });
        let (stdin, stdout, stderr) = {
            let child = &mut lock(&shared).child;
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        };
        Ok(Self {
            stdin,
            stdout,
            stderr,
            shared,
            cleanup: Some(cleanup),
            _guard: guard,
        })
    }

    /// Sets how long it may live from now.
    pub fn allow(&self, limit: Duration) {
        lock(&self.shared).time_left = limit;
    }

    /// Has it killed if it holds more. No limit of the system's will do for a program that maps far
    /// more than it uses, as one with AddressSanitizer does.
    pub fn limit_memory(&self, bytes: u64) {
        lock(&self.shared).most_bytes = Some(bytes);
    }

    pub fn was_too_large(&self) -> bool {
        lock(&self.shared).too_large
    }

    /// Puts it under another `cancel`. Returns false if it is too late: it may have been killed.
    pub fn hand_over(&self, cancel: &Cancel) -> bool {
        let mut shared = lock(&self.shared);
        let before = std::mem::replace(&mut shared.cancel, cancel.clone());
        !(before.is_cancelled() || shared.overdue || shared.too_large)
    }

    /// Whether it was killed for outliving its time.
    pub fn is_overdue(&self) -> bool {
        lock(&self.shared).overdue
    }

    /// Gives it `grace` to end by itself, then kills what is left of it and of all that it started.
    pub fn finish(&mut self, grace: Duration) -> io::Result<ExitStatus> {
        const POLL: Duration = Duration::from_micros(200);
        let mut waited = Duration::ZERO;
        while waited < grace && lock(&self.shared).child.try_wait()?.is_none() {
            thread::sleep(POLL);
            waited += POLL;
        }
        lock(&self.shared).kill();
        self.cleanup = None;
        let mut shared = lock(&self.shared);
        let status = shared.child.wait()?;
        shared.status = Some(status);
        Ok(status)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.finish(Duration::ZERO);
    }
}
