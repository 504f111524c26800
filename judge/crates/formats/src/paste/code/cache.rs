//! One cache that the code makes, and the call that a site makes on it.

use engine::{Call, Method};
use scanning::paste::call::Candidates;
use scanning::paste::fault::{Fault, shortened};
use scanning::paste::words::is_one_of;

use super::arguments::Written;
use super::site::Site;
use crate::paste::case::MAX_NOTES;

/// Calls with no arguments that change a cache, so that a script would not be the same without them.
const MUTATORS: &[&str] = &["clear", "reset", "flush", "purge", "evict", "pop"];

#[derive(Default)]
pub struct Cache<'a> {
    pub at: usize,
    pub struct_name: Option<&'a str>,
    pub candidates: Candidates<'a>,
    pub has_variable: bool,
    /// As in [`Site`], of its constructor.
    pub muted: usize,
    pub is_numbered: bool,
    /// The indexes of its constructor and of its last call.
    pub first: usize,
    pub last: usize,
    /// Whether calls name its variable, so that a bare `get(1)` is only prose.
    pub is_called_by_name: bool,
    /// Whether its calls only show the signatures, as a statement and LeetCode's template do.
    pub is_description: bool,
    /// A call with a variable for an argument, which is fatal only in the midst of a script.
    pub unreadable: Option<Fault>,
    pub notes: Vec<Fault>,
}

impl Cache<'_> {
    pub fn note(&mut self, at: usize, cause: impl FnOnce() -> String) {
        if self.notes.len() < MAX_NOTES {
            let cause = cause();
            if self.notes.iter().all(|note| note.cause != cause) {
                self.notes.push(Fault::new(at, cause));
            }
        }
    }
}

/// The call that a site makes on its cache, if it makes one.
pub fn call_at(site: &Site, cache: &mut Cache) -> Result<Option<Call>, Fault> {
    let (name, candidates) = (site.name, cache.candidates);
    let is_meant = site.receiver.is_some() || site.is_adjacent;
    let is_live = is_meant && site.muted == cache.muted;
    match (site.method, &site.written) {
        (Some(method), &Written::Literals(arguments))
            if is_meant || site.is_literal(candidates) =>
        {
            let call = candidates.call(method, arguments);
            return call.map(Some).map_err(|cause| Fault::new(name.at, cause));
        }
        (None, Written::Literals(arguments)) if is_meant => {
            if arguments.count > 0 || is_one_of(name.text, MUTATORS) {
                return Err(candidates.unknown_call(name.at, name.text));
            }
            cache.note(name.at, || {
                let methods = candidates.listed("or", |method| method.name.to_string());
                let name = shortened(name.text);
                format!("`{name}()` is left out, as it is no {methods}")
            });
        }
        (_, Written::Subscript) if is_live => {
            let methods = candidates.listed("or", signature);
            let cause = format!("a cache has no `[]`: write {methods}");
            return Err(Fault::new(name.at, cause));
        }
        (Some(_), Written::Broken(fault)) if is_live => return Err(fault.clone()),
        (Some(_), Written::Broken(fault) | Written::Doubtful(fault)) => {
            cache.unreadable.get_or_insert_with(|| fault.clone());
        }
        (Some(method), Written::Variable(word)) if is_live => {
            let is_text = candidates.takes_string(method);
            let wanted = if is_text { "a string" } else { "a number" };
            let fault = || word.unexpected(&format!("{wanted} (code is read, not run)"));
            cache.unreadable.get_or_insert_with(fault);
        }
        _ => {}
    }
    Ok(None)
}

fn signature(method: &Method) -> String {
    let names = Vec::from_iter(method.parameters.iter().map(|it| it.name.as_str()));
    format!("`{}({})`", method.name, names.join(", "))
}
