//! Reads one key from each row.

use super::collector::Collector;
use super::error::{ReadError, quoted};
use super::rival::Rival;
use super::rows::{Rows, whole_number};
use super::sample::is_comment;
use super::separator::Separator;

#[derive(Debug)]
pub struct KeyColumn {
    pub index: usize,
    pub width: usize,
    pub header: Option<Vec<String>>,
    /// Its name, if the header surely gives it.
    pub name: Option<String>,
    /// The tables that whole lines could be, which only all the keys can rule out.
    pub rivals: Vec<Rival>,
    /// Whether the first keys are all figures, so that `#text` or the header cannot be one.
    pub figures: bool,
}

impl KeyColumn {
    /// Whether a row of mere words looks unlike any request.
    fn words_stand_out(&self) -> bool {
        self.width > 1 || self.figures
    }
}

pub fn read(
    rows: &mut Rows<'_>,
    separator: Separator,
    column: &KeyColumn,
    collector: &mut Collector<'_>,
) -> Result<(), ReadError> {
    // Among keys of any text, a lone word that equals the header is more likely a key.
    let header = column.header.as_ref().filter(|_| column.words_stand_out());
    let mut footer: Option<Sentence> = None;
    while collector.remaining() > 0 && rows.advance()? {
        let key = rows.cell(column.index);
        if is_remark(rows, column) {
            collector.unusual.comments.add(rows);
            continue;
        }
        if let Some(sentence) = footer.take() {
            sentence.take_as_request(column, collector)?;
            if collector.remaining() == 0 {
                break;
            }
        }
        if header.is_some_and(|names| is_header(rows, names, column.index)) {
            collector.unusual.headers.add(rows);
            continue;
        }
        let number = key.and_then(as_number);
        if number.is_none()
            && let Some(sentence) = Sentence::among_requests(rows, column)
        {
            footer = Some(sentence);
            continue;
        }
        // Text between spaces is rarely of one width, but after a comma too many, no cell is sure.
        let overflows = separator != Separator::Spaces
            && rows.width() > column.width
            && rows.cells().skip(column.width).any(|cell| !cell.is_empty());
        let Some(key) = key.filter(|_| !overflows) else {
            return Err(wrong_width(rows.line(), rows.text(), rows.width(), column));
        };
        if rows.spans_lines() {
            collector.unusual.spanning.add(rows);
        }
        let taken = match number {
            Some(number) => collector.number(number),
            None if key.is_empty() => {
                collector.unusual.keyless.add(rows);
                continue;
            }
            None => {
                collector.unusual.texts.add(rows);
                collector.text(key)
            }
        };
        taken.map_err(|why| ReadError::too_large(rows.line(), why))?;
    }
    if let Some(Sentence { line, text }) = footer {
        collector.unusual.footers.add_line(line, &text);
    }
    (column.rivals.iter()).try_for_each(|rival| rival.rule_out(&collector.interner.texts()))
}

/// Words such as `(400 rows)`, among rows of several cells or of figures. At the end of the file
/// they are a footer.
struct Sentence {
    line: u64,
    text: Vec<u8>,
}

impl Sentence {
    fn among_requests(rows: &Rows<'_>, column: &KeyColumn) -> Option<Self> {
        let stands_out = rows.width() == 1 && column.words_stand_out();
        let text = rows.cell(0).filter(|_| stands_out)?;
        let is_prose = text.iter().any(u8::is_ascii_alphabetic) && text.contains(&b' ');
        is_prose.then(|| Self {
            line: rows.line(),
            text: text.to_vec(),
        })
    }

    fn take_as_request(
        self,
        column: &KeyColumn,
        collector: &mut Collector<'_>,
    ) -> Result<(), ReadError> {
        let Self { line, text } = self;
        if column.index > 0 {
            return Err(wrong_width(line, &text, 1, column));
        }
        collector.unusual.texts.add_line(line, &text);
        (collector.text(&text)).map_err(|why| ReadError::too_large(line, why))
    }
}

fn is_remark(rows: &Rows<'_>, column: &KeyColumn) -> bool {
    let text = rows.text();
    // A full row of a table is a request, even if its first cell starts with `#`.
    if column.width > 1 && rows.width() == column.width && !column.figures {
        return false;
    }
    let has_number = || rows.cell(column.index).and_then(whole_number).is_some();
    text.starts_with(b"#") && (column.figures || is_comment(text)) && !has_number()
}

fn is_header(rows: &Rows<'_>, names: &[String], key_column: usize) -> bool {
    let same = |column: usize| rows.cell(column) == names.get(column).map(String::as_bytes);
    same(key_column) && (0..names.len()).all(same)
}

/// The number that a key spells, if no other spelling gives it: `007` and `7` are two keys.
fn as_number(key: &[u8]) -> Option<u64> {
    match key {
        [b'0', _, ..] => None,
        _ => whole_number(key),
    }
}

fn wrong_width(line: u64, text: &[u8], width: usize, column: &KeyColumn) -> ReadError {
    let (text, usual, number) = (quoted(text), column.width, column.index + 1);
    let cause = if width > usual {
        format!(
            "{text} has {width} cells, and the table has {usual}. A cell that holds the separator needs quotes. If the separator is another, use `--separator`"
        )
    } else {
        format!("{text} ends before column {number}, which holds the keys")
    };
    ReadError::at(line, cause)
}
