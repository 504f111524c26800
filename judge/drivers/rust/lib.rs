//! The part of the child program that is not the learner's: it takes calls, makes them and reports.
//!
//! The judge embeds these files and compiles them once per toolchain, without step counting, so
//! that only the learner's code is measured. The bytes on the channel are described in the
//! judge's `wire` module.

#![allow(
    unsafe_code,
    reason = "an allocator and the meters cannot be written without it"
)]

mod batch;
#[cfg(target_os = "linux")]
mod chance;
mod channel;
mod memory;
mod meters;
mod outbox;
mod panics;
pub mod probe;
mod streams;
mod worker;

pub use batch::Arguments;
pub use meters::count_step;
pub use worker::{Answer, Object};

use std::thread;

use probe::Numbers;

/// Room for a large table held by value, and for a recursive drop at any size that is tried.
const STACK_BYTES: usize = 64 << 20;

struct Adapter<T, Call, Probe>(T, Call, Probe);

impl<T, Call, Probe> Object for Adapter<T, Call, Probe>
where
    Call: Fn(&mut T, u8, &Arguments<'_>) -> Answer,
    Probe: Fn(&mut T, u8, &mut Numbers),
{
    fn call(&mut self, method: u8, arguments: &Arguments<'_>) -> Answer {
        self.1(&mut self.0, method, arguments)
    }

    fn probe(&mut self, probe: u8, numbers: &mut Numbers) {
        self.2(&mut self.0, probe, numbers);
    }
}

/// Joins an object to its methods. Closures spare the caller from naming a type that may be generic.
pub fn adapt<T: 'static>(
    object: T,
    call: impl Fn(&mut T, u8, &Arguments<'_>) -> Answer + 'static,
    probe: impl Fn(&mut T, u8, &mut Numbers) + 'static,
) -> Box<dyn Object> {
    Box::new(Adapter(object, call, probe))
}

/// Serves the judge until it hangs up.
pub fn serve(make: worker::Constructor) {
    let Ok((requests, replies)) = streams::take() else {
        return;
    };
    channel::open(replies);
    panics::record_them();
    memory::keep_freed_pages();
    let worker = thread::Builder::new().stack_size(STACK_BYTES);
    let work = move || {
        worker::Worker::new(make).serve(requests);
        channel::quit()
    };
    if worker.spawn(work).is_ok() {
        channel::watch();
    }
}
