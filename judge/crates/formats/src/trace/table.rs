//! Finds the column that holds the keys, or asks for it.

use std::collections::HashSet;

use scanning::trace::column::{Column, KEY_NAMES, words};
use scanning::trace::error::{ReadError, quoted};
use scanning::trace::sample::{ENOUGH_ROWS, Row, Sample, is_figure};
use scanning::trace::separator::Separator;

use super::heading::heading_of;
use super::options::Options;

/// A table's header, if it has one, and its first rows.
pub struct Table<'a> {
    separator: Separator,
    pub header: Option<Vec<String>>,
    pub body: &'a [Row],
    pub width: usize,
    /// How many cells the rows have, if the header has more names than that. Then either the rows
    /// leave out the last columns, or a name holds the separator and the later ones are out of line.
    short_rows: Option<usize>,
}

impl<'a> Table<'a> {
    pub const MOST_LISTED: usize = 20;

    pub fn of(sample: &'a Sample, options: &Options) -> Self {
        let (leading, header) = heading_of(sample, options);
        let body = &sample.rows[leading..];
        let requests = body.iter().filter(|row| !row.is_comment());
        let requests = requests.filter(|row| Some(&row.cells) != header.as_ref());
        let widest = requests.map(|row| row.cells.len()).max();
        let has_name = |column: &usize| {
            header
                .iter()
                .flatten()
                .skip(*column)
                .any(|it| !it.is_empty())
        };
        Self {
            separator: sample.separator,
            width: header.as_ref().map_or(sample.usual_width().0, Vec::len),
            short_rows: widest.filter(has_name),
            header,
            body,
        }
    }

    /// The index of the column of keys: the one that is `wanted`, or the only likely one.
    pub fn key_column(&self, wanted: Option<&Column>) -> Result<usize, ReadError> {
        let by_name = |found: Option<usize>| found.filter(|&column| self.name(column).is_some());
        let found = match wanted {
            Some(&Column::Number(number)) => (1..=self.width).contains(&number).then(|| number - 1),
            Some(column) => by_name(self.header.as_ref().and_then(|it| column.named_in(it))),
            None => (self.only_filled_column()).or_else(|| by_name(self.column_named_like_a_key())),
        };
        found.ok_or_else(|| match wanted {
            Some(Column::Number(number)) => self.listed(&format!("there is no column {number}")),
            Some(Column::Name(name)) if self.short_rows.is_none() => {
                self.listed(&format!("no column is named {}", quoted(name)))
            }
            _ => self.question(),
        })
    }

    /// The name of a column, if it surely has that name.
    pub fn name(&self, column: usize) -> Option<&String> {
        let is_in_line = self.short_rows.is_none() || column == 0;
        self.header.as_ref()?.get(column).filter(|_| is_in_line)
    }

    /// Asks which column holds the keys.
    pub fn question(&self) -> ReadError {
        let width = self.width;
        if let Some(cells) = self.short_rows {
            return self.listed(&format!(
                "the header has {width} names, but the rows have {cells} columns. Say which holds \
                 the keys with `--column NUMBER`"
            ));
        }
        let is_numbers = self
            .body
            .first()
            .is_some_and(|row| row.filled().all(is_figure));
        let other = match (self.separator, width, is_numbers) {
            (Separator::Spaces, 4, true) => "read runs of blocks with `--trace-format lis`",
            _ => "take whole lines as keys with `--trace-format lines`",
        };
        self.listed(&format!(
            "there are {width} columns. Say which holds the keys with `--column NAME` or \
             `--column NUMBER`, or {other}"
        ))
    }

    /// Asks which of two tables the file is.
    pub fn or(&self, other: &Table<'_>) -> ReadError {
        let [first, second] = [self, other].map(|it| it.separator.name().unwrap_or_default());
        let ReadError(start) = self.listed(&format!(
            "the rows split in two ways, so `--column` can mean two things. Say which with \
             `--separator {first}` or `--separator {second}`"
        ));
        ReadError(start + &other.listing())
    }

    fn listed(&self, cause: &str) -> ReadError {
        let line = self.body.first().map_or(1, |row| row.line);
        ReadError::at(line, format!("{cause}.{}", self.listing()))
    }

    /// The rows, but for a last one that may be a total or a remark.
    pub fn without_footer(&self) -> &[Row] {
        &self.body[..self.body.len() - usize::from(self.body.len() > ENOUGH_ROWS)]
    }

    fn only_filled_column(&self) -> Option<usize> {
        let filled = |&column: &usize| self.body.iter().any(|row| !row.cell(column).is_empty());
        the_only((0..self.width).filter(filled)).or((self.width == 1).then_some(0))
    }

    pub fn column_named_like_a_key(&self) -> Option<usize> {
        let names: Vec<Vec<String>> = self
            .header
            .as_ref()?
            .iter()
            .map(|cell| words(cell))
            .collect();
        let matching = |test: fn(&[String]) -> bool| {
            Vec::from_iter((0..names.len()).filter(|&column| test(&names[column])))
        };
        let mut ids = matching(|words| words == ["id"]);
        // An id that never repeats numbers the rows.
        ids.retain(|&column| self.repeats(column));
        let likeliest_first = [
            matching(|words| words == ["key"]),
            matching(|words| words.last().is_some_and(|last| last == "key")),
            matching(|words| match words {
                [word] => KEY_NAMES.contains(&&**word),
                [word, id] => KEY_NAMES.contains(&&**word) && id == "id",
                _ => false,
            }),
            ids,
        ];
        the_only(likeliest_first.into_iter().find(|it| !it.is_empty())?)
    }

    fn repeats(&self, column: usize) -> bool {
        let mut seen = HashSet::new();
        !self.body.iter().all(|row| seen.insert(row.cell(column)))
    }

    /// A line for each column, with its name and first values.
    fn listing(&self) -> String {
        let mut listing = match self.separator {
            Separator::None => "\nThe first lines:".to_owned(),
            separator => format!("\nThe first rows, split at {separator}:"),
        };
        for column in 0..self.short_rows.unwrap_or(self.width).min(Self::MOST_LISTED) {
            let name = self.name(column).filter(|_| self.short_rows.is_none());
            let name = name.map(|name| quoted(name) + ": ").unwrap_or_default();
            let values = self.body.iter().take(3).map(|row| quoted(row.cell(column)));
            let values = Vec::from_iter(values).join(", ");
            listing += &format!("\n  {:>2}  {name}{values}", column + 1);
        }
        listing
    }
}

fn the_only(columns: impl IntoIterator<Item = usize>) -> Option<usize> {
    let mut columns = columns.into_iter();
    columns.next().filter(|_| columns.next().is_none())
}
