//! Reads a trace as people save it.
//!
//! `reading` decides from the first rows how they split, and `layout` which of them are requests.
//! The passes over the whole file are in `scanning`.

mod description;
mod heading;
mod layout;
mod options;
mod reading;
mod table;
#[cfg(test)]
mod tests;

use std::io::Read;

use scanning::trace::collector::{Collector, Unusual};
pub use scanning::trace::column::Column;
pub use scanning::trace::error::ReadError;
pub use scanning::trace::requests::{Interner, MAX_KEYS, MAX_REQUESTS, TooLarge, Trace};
use scanning::trace::rows::Rows;
pub use scanning::trace::separator::Separator;
pub use scanning::trace::synthetic;
use scanning::trace::unpack::{self, Stream};
use scanning::trace::{blocks, keys, records, sample};

pub use self::description::Description;
use self::layout::{Content, Layout};
pub use self::options::{Format, Options};

/// Reads a trace, now and then telling `progress` how many requests it has.
pub fn read(
    source: &mut dyn Read,
    options: &Options,
    progress: &mut dyn FnMut(usize),
) -> Result<(Trace, Description), ReadError> {
    let (bytes, mut layers) = unpack::unpack(Box::new(source))?;
    let (start, mut bytes) = unpack::peek(bytes, unpack::SIGNATURE_BYTES)?;
    let mut collector = Collector {
        interner: Interner::default(),
        wanted: options.requests.unwrap_or(usize::MAX),
        progress,
        unusual: Unusual::default(),
    };
    let layout = if options.ask_for_records(&start)? {
        records::read(&mut bytes, &mut collector)?;
        None
    } else {
        let text = unpack::decode(&start, bytes, &mut layers);
        Some(read_text(text, options, &mut collector)?)
    };

    let mut description = Description::new(layout.as_ref(), &layers, &collector);
    let trace = (collector.interner.finish()).map_err(|why| ReadError(why.advice()))?;
    let notes = &mut description.notes;
    if trace.requests().is_empty() {
        notes.insert(0, "it holds no requests.".to_owned());
        return Err(ReadError(notes.join(" ")));
    }
    notes.extend(description::doubt(layout.as_ref(), &trace));
    Ok((trace, description))
}

fn read_text(
    text: Stream<'_>,
    options: &Options,
    collector: &mut Collector<'_>,
) -> Result<Layout, ReadError> {
    let (start, mut text) = unpack::peek(text, sample::SAMPLE_BYTES)?;
    let layout = Layout::detect(&start, options)?;
    let mut rows = Rows::new(&mut text, layout.separator);
    rows.skip_lines(layout.skipped_lines)?;
    match &layout.content {
        Content::Blocks => blocks::read(&mut rows, collector)?,
        Content::Keys(column) => keys::read(&mut rows, layout.separator, column, collector)?,
    }
    Ok(layout)
}
