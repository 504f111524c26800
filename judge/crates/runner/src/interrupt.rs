//! Leaves nothing behind when a signal ends the judge: no process, no folder, no raw terminal.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use crate::platform;

type Action = Box<dyn Fn() + Send>;

static ACTIONS: Mutex<BTreeMap<u64, Action>> = Mutex::new(BTreeMap::new());

fn actions() -> MutexGuard<'static, BTreeMap<u64, Action>> {
    static LISTEN: Once = Once::new();
    LISTEN.call_once(|| platform::on_interrupt(clean_up));
    ACTIONS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// For an ordinary end, at which what a `static` owns is never dropped.
pub fn clean_up_for_exit() {
    std::mem::forget(run_all(
        ACTIONS.lock().unwrap_or_else(PoisonError::into_inner),
    ));
}

/// The lock is held until the judge is gone. Other threads thus stop at their next process,
/// instead of taking the one that was killed here for the learner's crash.
fn clean_up() -> MutexGuard<'static, BTreeMap<u64, Action>> {
    run_all(actions())
}

fn run_all(
    actions: MutexGuard<'static, BTreeMap<u64, Action>>,
) -> MutexGuard<'static, BTreeMap<u64, Action>> {
    actions.values().rev().for_each(|action| action());
    actions
}

/// An action that a signal would do. Dropping this calls it off.
pub struct Cleanup(u64);

impl Cleanup {
    /// Makes something and registers how to undo it, with no gap for a signal between.
    pub fn register<T, E, F: Fn() + Send + 'static>(
        make: impl FnOnce() -> Result<(T, F), E>,
    ) -> Result<(T, Self), E> {
        let mut actions = actions();
        let (made, action) = make()?;
        let number = actions.last_key_value().map_or(0, |(last, _)| last + 1);
        actions.insert(number, Box::new(action));
        Ok((made, Self(number)))
    }
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        actions().remove(&self.0);
    }
}

/// Makes a signal wait until `steps` are done. They must neither make nor drop a [`Cleanup`].
pub(crate) fn put_off<T>(steps: impl FnOnce() -> T) -> T {
    let _held = actions();
    steps()
}

/// Has `action` run if a signal ends the judge.
pub fn on_exit(action: fn()) {
    let mut actions = actions();
    let number = actions.last_key_value().map_or(0, |(last, _)| last + 1);
    actions.insert(number, Box::new(action));
}
