//! The frames that wait to be written. A lock for each would cost a fifth of a cheap call, so the
//! worker adds to them without one, and any thread may read those that are whole.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU8, AtomicUsize};

pub struct Outbox {
    bytes: [AtomicU8; Self::BYTES],
    filled: AtomicUsize,
}

impl Outbox {
    pub const BYTES: usize = 1 << 15;

    pub const fn new() -> Self {
        Self {
            bytes: [const { AtomicU8::new(0) }; Self::BYTES],
            filled: AtomicUsize::new(0),
        }
    }

    /// Whether there was room for the frame. Only one thread may call this.
    #[inline]
    pub fn add(&self, frame: &[u8]) -> bool {
        let start = self.filled.load(Relaxed);
        let Some(room) = self.bytes.get(start..start + frame.len()) else {
            return false;
        };
        (room.iter().zip(frame)).for_each(|(place, &byte)| place.store(byte, Relaxed));
        self.filled.store(start + frame.len(), Release);
        true
    }

    /// Takes the frames out. If the worker may still be adding, the process must end after this.
    pub fn drain(&self) -> impl Iterator<Item = u8> {
        let frames = &self.bytes[..self.filled.swap(0, Acquire)];
        frames.iter().map(|byte| byte.load(Relaxed))
    }
}
