//! The first rows of a file, from which its layout is worked out.

use engine::sort;

use super::rows::Rows;
use super::separator::Separator;
use crate::text::from_utf8_or_windows;

/// How much of the file is looked at.
pub const SAMPLE_BYTES: usize = 1 << 20;
const SAMPLE_ROWS: usize = 1000;
/// The most rows of titles, comments and header that are found without `--skip-lines`.
pub const MOST_LEADING_ROWS: usize = 30;
/// With fewer rows than this, what they have in common may be chance.
pub const ENOUGH_ROWS: usize = 8;

#[derive(Debug, Clone)]
pub struct Row {
    pub line: u64,
    pub text: String,
    pub cells: Vec<String>,
}

impl Row {
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        let cells = self.cells.iter().map(String::as_str);
        cells.filter(|cell| !cell.is_empty())
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn is_comment(&self) -> bool {
        is_comment(self.text.as_bytes())
    }
}

/// The first rows, as they look when split at one separator.
#[derive(Debug, Clone)]
pub struct Sample {
    pub separator: Separator,
    pub rows: Vec<Row>,
    /// Whether the rows reach the end of the file.
    pub is_whole: bool,
}

impl Sample {
    pub fn new(mut start: &[u8], separator: Separator) -> Self {
        let cut_short = start.len() == SAMPLE_BYTES;
        let mut reader = Rows::new(&mut start, separator);
        let mut rows = Vec::new();
        let is_whole = loop {
            match reader.advance() {
                Ok(true) if rows.len() < SAMPLE_ROWS => {}
                Ok(false) => break !cut_short,
                // An error ends the sample. If the separator is right, the real pass reports it.
                _ => break false,
            }
            rows.push(Row {
                line: reader.line(),
                text: from_utf8_or_windows(reader.text()),
                cells: reader.cells().map(from_utf8_or_windows).collect(),
            });
        };
        if cut_short && rows.len() > 1 {
            rows.pop();
        }
        Self {
            separator,
            rows,
            is_whole,
        }
    }

    /// The rows that may be titles or a header.
    pub fn top_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().take(MOST_LEADING_ROWS)
    }

    pub fn uncommented(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.is_comment())
    }

    /// The commonest number of cells above one, and how many rows have it.
    pub fn usual_width(&self) -> (usize, usize) {
        let mut widths: Vec<usize> = self.uncommented().map(|row| row.cells.len()).collect();
        widths.retain(|&width| width > 1);
        sort::by_key(&mut widths, |&width| width);
        let commonest = widths.chunk_by(|a, b| a == b).max_by_key(|same| same.len());
        commonest.map_or((1, 0), |same| (same[0], same.len()))
    }

    /// Whether the separator cannot be text within a cell: it is a tab, or it has a space or a quote
    /// beside it.
    pub fn is_surely_split(&self) -> bool {
        let Separator::Byte(byte) = self.separator else {
            return true;
        };
        let is_set_off =
            |pair: &[u8]| pair.contains(&byte) && pair.iter().any(|it| b" \"".contains(it));
        let is_sure = |row: &Row| row.text.as_bytes().windows(2).any(is_set_off);
        byte == b'\t' || self.uncommented().any(is_sure)
    }

    /// Whether nearly all rows below the titles have several cells. Keys that merely hold a comma
    /// here and there do not.
    pub fn is_table(&self) -> bool {
        let is_single = |row: &&Row| row.cells.len() == 1;
        let titles = self.uncommented().take_while(is_single).count();
        let strays = self.uncommented().filter(is_single).count() - titles;
        let split = self.uncommented().count() - titles - strays;
        titles <= split.min(MOST_LEADING_ROWS) && split > strays && strays <= 1 + split / 10
    }
}

/// Whether a line is a remark such as `# warm-up ends`, or a web log's `#Version: 1.0`. A key such
/// as `#ff0000` is not.
pub fn is_comment(line: &[u8]) -> bool {
    match line {
        [b'#'] | [b'#', b' ' | b'#', ..] => true,
        [b'#', rest @ ..] => {
            let word = rest.iter().take_while(|byte| byte.is_ascii_alphabetic());
            rest[word.count()..].starts_with(b": ")
        }
        _ => false,
    }
}

/// Whether a cell is a number, a date or a time, however it is punctuated.
pub fn is_figure(cell: &str) -> bool {
    has_digit(cell) && !cell.chars().any(|c| c.is_alphabetic() || c == '#')
}

pub fn has_digit(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
}
