//! Edits that make a script shorter or its object smaller.

use std::collections::HashSet;

use crate::{Call, Interface, Role, Script, Value};

use super::attempt::{Attempt, Shrinker};

/// Edits that try every pair of something wait until the script is this short.
const SHORT: usize = 32;

/// The keys of a script, in order of first use.
pub(super) fn keys(interface: &Interface, script: &Script) -> Vec<Value> {
    let mut seen = HashSet::new();
    let keys = (script.calls.iter()).filter_map(|&call| interface.argument(call, Role::Key));
    keys.filter(|&key| seen.insert(key)).collect()
}

/// The script with each call replaced, or left out.
pub(super) fn edited(script: &Script, mut edit: impl FnMut(usize, Call) -> Option<Call>) -> Script {
    let calls = script.calls.iter().enumerate();
    calls.filter_map(|(at, &call)| edit(at, call)).collect()
}

pub(super) fn with_key(interface: &Interface, script: &Script, from: Value, to: Value) -> Script {
    let rename = |_, key| if key == from { to } else { key };
    edited(script, |_, call| {
        Some(interface.replace(call, Role::Key, rename))
    })
}

fn without_keys(interface: &Interface, script: &Script, keys: &[Value]) -> Script {
    let keys: HashSet<Value> = keys.iter().copied().collect();
    edited(script, |_, call| {
        let key = interface.argument(call, Role::Key);
        (!key.is_some_and(|key| keys.contains(&key))).then_some(call)
    })
}

/// Half of `length`, then a quarter, and so on down to 1.
fn halvings(length: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(length.div_ceil(2)), |&size| {
        (size > 1).then(|| size.div_ceil(2))
    })
    .filter(|&size| size > 0)
}

impl Shrinker<'_> {
    /// Drops whole objects: those from the start of the script, and then those with one number.
    pub(super) fn drop_objects(&mut self) -> Attempt {
        let mut kept = false;
        for count in halvings(self.script().constructors().count() - 1) {
            while let Some(start) = self.constructor_at(count)
                && self.attempt(self.script().calls[start..].iter().copied().collect())?
            {
                kept = true;
            }
        }
        let highest = self.script().calls.iter().map(|call| call.object).max();
        for object in (0..=highest.unwrap_or(0)).rev() {
            let renumbered = |call: Call| call.on(call.object - u8::from(call.object > object));
            let cut = |_, call: Call| (call.object != object).then(|| renumbered(call));
            kept |= self.attempt(edited(self.script(), cut))?;
        }
        Ok(kept)
    }

    fn constructor_at(&self, nth: usize) -> Option<usize> {
        let calls = &self.script().calls;
        (0..calls.len())
            .filter(|&at| calls[at].is_constructor())
            .nth(nth)
    }

    /// Takes as much from each long run of one call as from the others, so that two keys whose
    /// counts are close stay close.
    pub(super) fn shorten_runs(&mut self) -> Attempt {
        let mut kept = false;
        let lengths = self.script().calls.chunk_by(Call::eq).map(<[Call]>::len);
        for by in halvings(
            lengths
                .max()
                .filter(|&longest| longest > SHORT)
                .unwrap_or(0),
        ) {
            let runs = self.script().calls.chunk_by(Call::eq);
            let shortened =
                runs.flat_map(|run| &run[if run.len() > by + SHORT { by } else { 0 }..]);
            kept |= self.attempt(shortened.copied().collect())?;
        }
        Ok(kept)
    }

    /// Drops every call on some keys. A script of many keys gets only the coarse cuts here.
    pub(super) fn drop_keys(&mut self) -> Attempt {
        let (interface, mut kept) = (&self.spec.interface, false);
        let mut remaining = keys(interface, self.script());
        for size in halvings(remaining.len()) {
            let mut start = 0;
            while start < remaining.len() && remaining.len() <= SHORT * size {
                let chunk = &remaining[start..remaining.len().min(start + size)];
                if self.attempt(without_keys(interface, self.script(), chunk))? {
                    (kept, remaining) = (true, keys(interface, self.script()));
                } else {
                    start += size;
                }
            }
        }
        Ok(kept)
    }

    /// Drops stretches of calls, long ones first.
    pub(super) fn drop_calls(&mut self) -> Attempt {
        let mut kept = false;
        for size in halvings(self.script().calls.len()) {
            let mut start = 1;
            while start < self.best.at() {
                let (calls, end) = (&self.script().calls, self.best.at().min(start + size));
                // Inside a run of equal calls, this cut is the one that was just refused.
                let refused = start > size && calls[start - size..start] == calls[start..end];
                let cut = |at, call: Call| {
                    (!(start..end).contains(&at) || call.is_constructor()).then_some(call)
                };
                if !refused && self.attempt(edited(self.script(), cut))? {
                    kept = true;
                } else {
                    start += size;
                }
            }
        }
        Ok(kept)
    }

    /// Lowers each capacity: alone, or along with as many keys, so that a full object stays full.
    pub(super) fn lower_capacities(&mut self) -> Attempt {
        let (interface, mut kept) = (&self.spec.interface, false);
        for object in 0..4 {
            let first = interface.capacities(self.script()).nth(object);
            for by in halvings(first.unwrap_or(0).unsigned_abs() as usize) {
                while self.lower_capacity(object, by)? {
                    kept = true;
                }
            }
        }
        Ok(kept)
    }

    fn lower_capacity(&mut self, object: usize, by: usize) -> Attempt {
        let (interface, mut smaller) = (&self.spec.interface, self.script().clone());
        let lower = interface.capacities(&smaller).nth(object).unwrap_or(0) - by as i32;
        let Some(at) = self.constructor_at(object).filter(|_| lower > 0) else {
            return Ok(false);
        };
        let new = &mut smaller.calls[at];
        *new = interface.replace(*new, Role::Capacity, |_, _| Value::Int(lower));
        let keys = keys(interface, &smaller);
        let tries = if keys.len() <= SHORT { keys.len() } else { 2 };
        let starts = (0..tries).map(|start| start * keys.len().div_ceil(SHORT));
        for dropped in starts
            .filter_map(|start| keys.get(start..start + by))
            .chain([&[][..]])
        {
            if self.attempt(without_keys(interface, &smaller, dropped))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Drops two calls that cancel out, which no stretch covers.
    pub(super) fn drop_pairs(&mut self) -> Attempt {
        let last = self.best.at();
        for first in (1..last).filter(|_| last <= SHORT) {
            for second in first + 1..last {
                let cut = |at, call| (at != first && at != second).then_some(call);
                if self.attempt(edited(self.script(), cut))? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Makes one key do the work of two.
    pub(super) fn merge_keys(&mut self) -> Attempt {
        let interface = &self.spec.interface;
        let (keys, is_short) = (keys(interface, self.script()), self.best.at() <= SHORT);
        for (place, &from) in keys.iter().enumerate().filter(|_| is_short) {
            for &to in &keys[..place] {
                if self.attempt(with_key(interface, self.script(), from, to))? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Turns a call into one that takes only the first of its arguments, as a put into a get.
    pub(super) fn simplify_calls(&mut self) -> Attempt {
        let (interface, last) = (&self.spec.interface, self.best.at());
        for place in (1..last).filter(|_| last <= 4 * SHORT) {
            let call = self.script().calls[place];
            for method in interface.methods[1..]
                .iter()
                .filter(|_| !call.is_constructor())
            {
                let kept = Vec::from_iter(call.arguments().take(method.parameters.len()));
                let mut simpler = self.script().clone();
                simpler.calls[place] = Call::new(method.name, &kept).on(call.object);
                if kept.len() < call.arguments().len()
                    && interface.has(simpler.calls[place])
                    && self.attempt(simpler)?
                {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}
