//! The way back to the judge, and the watchdog that uses it when the worker no longer can.

use std::fs::File;
use std::io::Write;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::outbox::Outbox;

const TICK_MILLIS: u32 = 10;

static CHANNEL: OnceLock<Mutex<Channel>> = OnceLock::new();
static OUTBOX: Outbox = Outbox::new();
static CAREFUL: AtomicBool = AtomicBool::new(false);
static OUT_OF_TIME: AtomicBool = AtomicBool::new(false);
/// How long the running call has gone on. Ticks, unlike the clock, stand still while the machine
/// sleeps or is too busy to run this process.
static WAITED_MILLIS: AtomicU32 = AtomicU32::new(0);

struct Channel {
    replies: File,
    /// Never grows, so that the allocator can report through it.
    drained: Vec<u8>,
    /// Set only while a job runs.
    call_millis: Option<u32>,
    deadline: Instant,
}

impl Channel {
    /// Writes the frames that wait, and then this one.
    fn flush(&mut self, frame: &[u8]) {
        self.drained.clear();
        self.drained.extend(OUTBOX.drain());
        if self.replies.write_all(&self.drained).is_err() || self.replies.write_all(frame).is_err()
        {
            quit();
        }
        WAITED_MILLIS.store(0, Relaxed);
    }
}

fn channel() -> MutexGuard<'static, Channel> {
    let channel = CHANNEL.get().unwrap_or_else(|| quit());
    channel.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn open(replies: File) {
    CHANNEL.get_or_init(|| {
        Mutex::new(Channel {
            replies,
            drained: Vec::with_capacity(Outbox::BYTES),
            call_millis: None,
            deadline: Instant::now(),
        })
    });
}

pub fn begin_batch(millis: u32) {
    let mut channel = channel();
    channel.deadline = Instant::now() + Duration::from_millis(millis.into());
    OUT_OF_TIME.store(false, Relaxed);
}

pub fn begin_job(call_millis: u32, careful: bool) {
    let mut channel = channel();
    channel.call_millis = Some(call_millis);
    CAREFUL.store(careful, Relaxed);
    WAITED_MILLIS.store(0, Relaxed);
}

pub fn is_out_of_time() -> bool {
    OUT_OF_TIME.load(Relaxed)
}

/// Only the worker may call this.
#[inline]
pub fn send(frame: &[u8]) {
    WAITED_MILLIS.store(0, Relaxed);
    if CAREFUL.load(Relaxed) || !OUTBOX.add(frame) {
        channel().flush(frame);
    }
}

/// Ends a job's reply. Only the end of a batch is worth a write of its own.
pub fn end_job(frame: &[u8], ends_batch: bool) {
    channel().call_millis = None;
    send(frame);
    if ends_batch {
        channel().flush(&[]);
    }
}

/// Ends the reply and the process, from wherever the learner's code has got to.
pub fn give_up(frame: &[u8]) -> ! {
    let mut channel = channel();
    channel.flush(frame);
    quit()
}

#[expect(
    clippy::exit,
    reason = "a thread that is stuck in a call cannot be unwound"
)]
pub fn quit() -> ! {
    std::process::exit(0)
}

pub fn watch() -> ! {
    loop {
        thread::sleep(Duration::from_millis(TICK_MILLIS.into()));
        let mut channel = channel();
        OUT_OF_TIME.store(Instant::now() >= channel.deadline, Relaxed);
        let waited = WAITED_MILLIS.fetch_add(TICK_MILLIS, Relaxed) + TICK_MILLIS;
        if channel.call_millis.is_some_and(|limit| waited > limit) {
            channel.flush(b"T");
            quit();
        }
    }
}
