//! Leaves nothing behind when a signal ends the judge: no process, no folder, no raw terminal.

use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use crate::platform;

type Action = Box<dyn Fn() + Send>;
/// Each has a number, and they are in the order of those.
type Actions = Vec<(u64, Action)>;

static ACTIONS: Mutex<Actions> = Mutex::new(Vec::new());

fn add(actions: &mut Actions, action: Action) -> u64 {
    let number = actions.last().map_or(0, |(last, _)| last + 1);
    actions.push((number, action));
    number
}

fn actions() -> MutexGuard<'static, Actions> {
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
fn clean_up() -> MutexGuard<'static, Actions> {
    run_all(actions())
}

fn run_all(actions: MutexGuard<'static, Actions>) -> MutexGuard<'static, Actions> {
    actions.iter().rev().for_each(|(_, action)| action());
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
        Ok((made, Self(add(&mut actions, Box::new(action)))))
    }
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        actions().retain(|(number, _)| *number != self.0);
    }
}

/// Makes a signal wait until `steps` are done. They must neither make nor drop a [`Cleanup`].
pub(crate) fn put_off<T>(steps: impl FnOnce() -> T) -> T {
    let _held = actions();
    steps()
}

/// Has `action` run if a signal ends the judge.
pub fn on_exit(action: fn()) {
    add(&mut actions(), Box::new(action));
}
