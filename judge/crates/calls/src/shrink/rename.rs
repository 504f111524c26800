//! Edits that make the arguments plain: keys 1, 2, 3 or "a", "b", "c", with values 10, 20, 30.

use std::collections::HashMap;
use std::ops::Range;

use crate::run::Interruption;
use crate::{Interface, Role, Script, Value};

use super::attempt::Shrinker;
use super::cut::{edited, keys, with_key};

/// Arguments are tried one by one only in a script with no more calls than this.
const FEW: usize = 64;
/// A weight or a duration that cannot be plain is tried at each number below this.
const SMALL: i32 = 10;

/// The script with each key's first value ten times the key, and each later one 1 more.
fn with_plain_values(interface: &Interface, script: &Script) -> Script {
    let mut counts = HashMap::new();
    edited(script, |_, call| {
        let key = interface.argument(call, Role::Key);
        let tens = key.and_then(Value::as_int).unwrap_or(0).saturating_mul(10);
        Some(interface.replace(call, Role::Value, |argument, _| {
            let earlier = *counts.entry(key).and_modify(|it| *it += 1).or_default();
            let number = tens.saturating_add(earlier);
            let fits = (1..=argument.max).contains(&number);
            argument.plain(if fits { number } else { 10 + earlier })
        }))
    })
}

/// The script with its times counted from the first.
fn with_plain_times(interface: &Interface, script: &Script) -> Script {
    let mut start = None;
    edited(script, |_, call| {
        Some(interface.replace(call, Role::Time, |argument, now| {
            let now = now.as_int().unwrap_or(0);
            Value::Int((now.saturating_sub(*start.get_or_insert(now))).saturating_add(argument.min))
        }))
    })
}

impl Shrinker<'_> {
    /// Renames all keys at once, then all values, and then all times.
    pub(super) fn rename_all(&mut self) -> Result<(), Interruption> {
        let interface = &self.spec.interface;
        let numbers: HashMap<_, _> = keys(interface, self.script())
            .into_iter()
            .zip(1..)
            .collect();
        self.attempt(edited(self.script(), |_, call| {
            Some(interface.replace(call, Role::Key, |argument, key| {
                numbers.get(&key).map_or(key, |&nth| argument.plain(nth))
            }))
        }))?;
        self.attempt(with_plain_values(interface, self.script()))?;
        self.attempt(with_plain_times(interface, self.script()))?;
        Ok(())
    }

    /// Where some argument matters, makes the others plain, and finds how small that one can be.
    pub(super) fn rename_each(&mut self) -> Result<(), Interruption> {
        let interface = &self.spec.interface;
        if self.best.at() > FEW {
            return Ok(());
        }
        if let Some(argument) = interface.with_role(Role::Key) {
            let all = keys(interface, self.script());
            let plain: Vec<_> = (1..=all.len() as i32)
                .map(|nth| argument.plain(nth))
                .collect();
            for &old in all.iter().filter(|key| !plain.contains(key)) {
                let used = keys(interface, self.script());
                let free = plain.iter().find(|key| !used.contains(key)).unwrap_or(&old);
                self.lower(old, *free, 0..0, |script, new| {
                    with_key(interface, script, old, new)
                })?;
            }
        }
        let plain = with_plain_values(interface, self.script());
        for (at, wanted) in plain.calls.into_iter().enumerate() {
            for (place, plain) in wanted.arguments().enumerate() {
                if let Some(&old) = self.script().calls.get(at) {
                    self.lower(old.argument(place), plain, 0..SMALL, |script, new| {
                        let changed = old.with(place, new);
                        edited(script, |_, call| {
                            Some(if call == old { changed } else { call })
                        })
                    })?;
                }
            }
        }
        Ok(())
    }

    /// Replaces `old` by `plain`, or else by the lowest that still fails of the small numbers and
    /// the edges of the integer types.
    fn lower(
        &mut self,
        old: Value,
        plain: Value,
        small: Range<i32>,
        replace: impl Fn(&Script, Value) -> Script,
    ) -> Result<(), Interruption> {
        let edges = [7, 8, 15, 16, 24].map(|bits| 1 << bits).into_iter();
        let lower = small.chain(edges).filter(|&edge| Some(edge) < old.as_int());
        for new in [plain].into_iter().chain(lower.map(Value::Int)) {
            if new == old || self.attempt(replace(self.script(), new))? {
                break;
            }
        }
        Ok(())
    }
}
