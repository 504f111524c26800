//! Says how a file was read, so that a wrong guess does not pass unseen.

use engine::grouped;
use scanning::trace::collector::Collector;
use scanning::trace::error::quoted;
use scanning::trace::requests::Trace;
use scanning::trace::separator::Separator;

use super::layout::{Content, Layout};

/// How a file was read.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Description {
    /// The form of the file, such as "a key on each line (gzip)".
    pub form: String,
    /// A sentence on each thing that was skipped or looks doubtful.
    pub notes: Vec<String>,
}

impl Description {
    /// A binary file has no `layout`.
    pub(super) fn new(layout: Option<&Layout>, layers: &[&str], collector: &Collector<'_>) -> Self {
        let binary = "libCacheSim's oracleGeneral records, with sizes ignored";
        let mut form = layout.map_or(binary.to_owned(), form);
        if !layers.is_empty() {
            form += &format!(" ({})", layers.join(", "));
        }
        let requests = collector.interner.requests() as u64;
        let unusual = &collector.unusual;
        let texts = unusual.texts.note("Read as a text key among numbers");
        let cut = format!("Only the first {} requests were read.", grouped(requests));
        let notes = [
            layout.and_then(heading_note),
            unusual.comments.note("Skipped as a comment"),
            unusual.headers.note("Skipped as a repeat of the header"),
            unusual.footers.note("Skipped as a footer"),
            unusual.keyless.note("Skipped for having no key"),
            unusual
                .sizeless
                .note("Skipped for having size 0, as libCacheSim does"),
            unusual
                .spanning
                .note("Quotes carry a row over several lines"),
            texts.filter(|_| 10 * unusual.texts.count <= requests),
            (collector.remaining() == 0).then_some(cut),
        ];
        Self {
            form,
            notes: notes.into_iter().flatten().collect(),
        }
    }
}

/// A sign, in the requests themselves, that the file was not read as it was meant.
pub(super) fn doubt(layout: Option<&Layout>, trace: &Trace) -> Option<String> {
    if trace.distinct() == trace.requests().len() {
        let note = "No key is requested twice, so nothing can hit. Are these the keys?";
        return Some(note.to_owned());
    }
    let first = layout?.doubtful.as_ref();
    let first = first.filter(|_| !trace.repeats_first_key())?;
    let (line, text) = (first.line, quoted(&first.text));
    Some(format!(
        "Read as a request: line {line}, {text}. If it is a header, add `--skip-lines {line}`."
    ))
}

fn form(layout: &Layout) -> String {
    let Content::Keys(column) = &layout.content else {
        return "runs of blocks, in the ARC paper's .lis form".to_owned();
    };
    let between = layout.separator;
    if between == Separator::None {
        return "a key on each line".to_owned();
    }
    let name = (column.name.as_ref()).map_or(String::new(), |name| format!(", {}", quoted(name)));
    let number = column.index + 1;
    format!("a table with {between}, keys in column {number}{name}")
}

fn heading_note(layout: &Layout) -> Option<String> {
    let last = layout.heading.last()?;
    let (line, text) = (last.line, quoted(&last.text));
    Some(match layout.heading.len() {
        101.. if line < layout.skipped_lines => {
            format!("Skipped the first {} lines.", grouped(layout.skipped_lines))
        }
        1 => format!("Skipped as a heading: line {line}, {text}."),
        _ => format!("Skipped as a heading: lines 1 to {line}, ending in {text}."),
    })
}
