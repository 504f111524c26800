//! Reads a trace as people save it. The file streams through: its text is never held whole.
//!
//! bytes -> `unpack` -> `lines` -> `rows` -> `keys` or `blocks` -> [`Trace`]. Beforehand, `reading`
//! decides from the first rows how they split, and `layout` which of them are requests. A binary
//! trace goes from `unpack` to `records`.

mod blocks;
mod collector;
mod column;
mod description;
mod error;
mod heading;
mod keys;
mod layout;
mod lines;
mod options;
mod reading;
mod records;
mod requests;
mod rows;
mod sample;
mod separator;
pub mod synthetic;
mod table;
#[cfg(test)]
mod tests;
mod unpack;
mod zstd;

use std::io::Read;

use self::collector::{Collector, Unusual};
pub use self::column::Column;
pub use self::description::Description;
pub use self::error::ReadError;
use self::layout::{Content, Layout};
pub use self::options::{Format, Options};
use self::rows::Rows;
pub use self::separator::Separator;
use self::unpack::Stream;
pub use requests::{Interner, MAX_KEYS, MAX_REQUESTS, TooLarge, Trace};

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
    let layout = if records::are_meant(&start, options)? {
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
