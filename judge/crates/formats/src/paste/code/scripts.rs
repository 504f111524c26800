//! Splits the calls that code makes into scripts.

use scanning::paste::fault::{Fault, shortened};

use super::cache::Cache;
use super::run::Run;
use crate::paste::case::Found;

/// What else the text holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    Alone,
    /// Beside arrays, calls in a table or with no struct's name are a report about those arrays.
    BesideArrays,
}

impl Run<'_> {
    /// Caches whose calls interleave make one script; others make one each.
    pub fn into_scripts(mut self, setting: Setting) -> Result<Vec<Found>, Fault> {
        if setting == Setting::Alone && !self.caches.iter().any(Cache::is_used) {
            return self.without_calls();
        }
        let mut scripts: Vec<Found> = Vec::new();
        let mut numbers = vec![0; self.caches.len()];
        let (mut busy_until, mut alive, mut first_struct) = (0, 0_usize, None);
        for (index, made) in self.calls.iter().enumerate() {
            let cache = &mut self.caches[made.cache];
            let is_report = setting == Setting::BesideArrays && cache.struct_name.is_none();
            if !cache.is_used() || is_report {
                continue;
            }
            if index >= busy_until {
                scripts.push(cache.empty_script());
                (alive, first_struct) = (0, cache.struct_name);
            }
            let Some(found) = scripts.last_mut() else {
                continue;
            };
            if index == cache.first {
                if let Some((first, this)) = first_struct.zip(cache.struct_name)
                    && first != this
                {
                    return Err(Fault::mixed_constructors(cache.at, first, this));
                }
                let too_many = |_| Fault::past_limit(cache.at, 256, "caches in a script");
                numbers[made.cache] = u8::try_from(alive).map_err(too_many)?;
                alive += 1;
                busy_until = busy_until.max(cache.last + 1);
                let unread = cache.unreadable.take().map(Fault::into_note);
                for note in cache.notes.drain(..).chain(unread) {
                    found.note(note);
                }
            }
            let case = &mut found.case;
            case.script.calls.push(made.call.on(numbers[made.cache]));
            case.expected.get_or_insert_default().push(made.answer);
        }
        for Found { case, .. } in &mut scripts {
            case.expected
                .take_if(|answers| answers.iter().all(Option::is_none));
        }
        Ok(scripts)
    }

    /// Why no call could be read; or else the last constructor, as a script of its own.
    fn without_calls(mut self) -> Result<Vec<Found>, Fault> {
        let unreadable = self.caches.iter_mut().find_map(|it| it.unreadable.take());
        if let Some(fault) = unreadable.or(self.false_start.take()) {
            return Err(fault);
        }
        let is_sure = |cache: &&Cache| self.is_class(cache.struct_name);
        let script = self.caches.iter().rfind(is_sure).map(|cache| {
            let mut found = cache.empty_script();
            found.case.script.calls.push(self.calls[cache.first].call);
            found
        });
        Ok(script.into_iter().collect())
    }
}

impl Cache<'_> {
    fn is_used(&self) -> bool {
        self.last > self.first
    }

    fn empty_script(&self) -> Found {
        let mut found = Found::new(self.at);
        found.case.constructor = self.struct_name.map(shortened);
        found
    }
}
