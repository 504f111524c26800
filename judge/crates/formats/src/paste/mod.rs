//! Reads op scripts in the forms in which people paste them.
//!
//! A well-formed scripts file is read with serde. For all else there is one grammar, over the
//! tokens of [`scanning::paste`]. `arrays` picks lists out of the text, tells them apart by what they
//! hold and by the words before them, and groups them into cases. `code` reads the calls that stand
//! between those lists. Everything else is prose. Nothing recurses.

mod arrays;
mod case;
mod code;
mod error;
#[cfg(test)]
mod tests;

use std::io::{self, Read};

use engine::Interface;
use scanning::paste::fault::Fault;
use scanning::paste::limits::{Quota, check_counts, too_large};
use scanning::paste::lines::Lines;
use scanning::paste::names::Names;

use crate::{text, yaml};
pub use case::Case;
use case::Found;
pub use error::Error;
pub use scanning::paste::limits::{MAX_BYTES, MAX_CALLS, MAX_CASES, MAX_DEPTH};

/// Reads a file or a pipe to its end, giving up as soon as it is past [`MAX_BYTES`].
pub fn read(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_BYTES {
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, too_large()));
    }
    Ok(bytes)
}

/// Finds every script in `bytes`, in order. There is at least one.
///
/// Each call fits one of `interfaces`: the one whose class its constructor names, if there is one.
pub fn parse(bytes: &[u8], interfaces: &[&Interface]) -> Result<Vec<Case>, Error> {
    if bytes.len() > MAX_BYTES {
        return Err(Error::broken("", Fault::new(0, too_large())));
    }
    let text = text::decode(bytes);
    let found =
        find(&text, &Names::new(interfaces)).map_err(|fault| Error::broken(&text, fault))?;
    if found.is_empty() {
        return Err(Error::no_script(&text));
    }
    Ok(into_cases(&text, found))
}

/// Reads a scripts file and nothing else. What would be a note in a paste is an error.
pub fn parse_yaml(text: &str, interfaces: &[&Interface]) -> Result<Vec<Case>, yaml::Error> {
    let found = arrays::file::read(text, &Names::new(interfaces))?;
    Ok(into_cases(text, found))
}

fn into_cases(text: &str, found: Vec<Found>) -> Vec<Case> {
    let mut lines = Lines::new(text);
    found.into_iter().map(|one| one.place(&mut lines)).collect()
}

fn find(text: &str, names: &Names) -> Result<Vec<Found>, Fault> {
    check_counts(text, names)?;
    if text.contains("ops")
        && !arrays::file::has_script_in_comment(text)
        && let Ok(found) = arrays::file::read(text, names)
        && !found.is_empty()
    {
        return Ok(found);
    }
    let arrays = arrays::scan(text, names)?;
    let mut found = code::add_scripts(text, names, arrays.found, &arrays.spans)?;
    arrays.loose_answers.attach(&mut found, names.all)?;
    match (arrays.leftover, found.last_mut()) {
        (Some(fault), None) => return Err(fault),
        (Some(fault), Some(last)) => last.note(fault.into_note()),
        (None, _) => {}
    }
    let mut scripts = Quota::scripts();
    found.iter().try_for_each(|one| scripts.spend(one.at, 1))?;
    Ok(found)
}
