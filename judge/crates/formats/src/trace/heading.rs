//! Tells titles and a header from the requests below them.

use scanning::trace::column::{Column, names_a_column};
use scanning::trace::sample::{ENOUGH_ROWS, MOST_LEADING_ROWS, Row, Sample, has_digit, is_figure};
use scanning::trace::separator::Separator;

use super::options::Options;

pub fn rows_to_skip(sample: &Sample, options: &Options) -> Option<usize> {
    let lines = options.skip_lines?;
    Some(sample.rows.partition_point(|row| row.line <= lines))
}

/// How many rows stand above the requests, and the names of the columns, if those rows give them.
pub fn heading_of(sample: &Sample, options: &Options) -> (usize, Option<Vec<String>>) {
    let wanted: Option<&Column> = options.column.as_ref();
    let leading =
        rows_to_skip(sample, options).unwrap_or_else(|| leading_rows(&sample.rows, wanted));
    let (heading, body) = sample.rows.split_at(leading);
    let filled = body.first().map_or(1, |row| row.filled().count());
    // A remark may stand below the header, but libCacheSim writes the header itself as one.
    let is_wide = |row: &&Row| !row.is_comment() && row.cells.len() >= filled;
    let mut candidates = heading.iter().filter(is_wide);
    let is_wanted = |row: &&Row| wanted.is_some_and(|column| column.named_in(&row.cells).is_some());
    let names_all = |row: &&Row| is_names(&row.cells) && row.filled().count() >= filled;
    let row = (candidates.clone().rfind(is_wanted))
        .or_else(|| candidates.clone().rfind(names_all))
        .or_else(|| candidates.next_back());
    let header = row.or(heading.last()).map(|row| {
        let is_marker = |cell: &&String| {
            let is_directive = cell.starts_with('#') && cell.ends_with(':');
            sample.separator == Separator::Spaces && (*cell == "#" || is_directive)
        };
        let names = row.cells.iter().skip_while(is_marker);
        Vec::from_iter(names.map(|name| name.trim_start_matches(['#', ' ']).to_owned()))
    });
    (leading, header.filter(|names| names.len() >= filled))
}

/// How many rows at the top are not requests: those down to a header and its units, or else the
/// most that all stand out from the rest.
fn leading_rows(rows: &[Row], wanted: Option<&Column>) -> usize {
    let reach = MOST_LEADING_ROWS.min(rows.len());
    let comments = rows.iter().take_while(|row| row.is_comment()).count();
    let mut headings = (comments + 1..=reach)
        .rev()
        .filter(|&count| is_heading(&rows[comments..count], &rows[count..]));
    let ends_in_header = |&count: &usize| {
        let last = &rows[count - 1];
        let body = Body::new(&rows[count..], last);
        // One cell such as `Cache requests` may be the title above a header.
        let may_be_title = last.filled().count() == 1 && last.text.contains(' ');
        body.is_headed_by(last) && last.filled().count() >= body.usual_cells() && !may_be_title
    };
    let named = |row: &Row| wanted.is_some_and(|column| column.named_in(&row.cells).is_some());
    let named_header = rows[..reach].iter().position(named).map(|index| index + 1);
    match named_header.or_else(|| headings.clone().find(ends_in_header)) {
        Some(count) => count + usize::from(starts_with_units(&rows[count..])),
        None => headings.next().unwrap_or(comments),
    }
}

/// Whether a row reads as the names of columns.
pub fn is_names(cells: &[String]) -> bool {
    cells.iter().any(|cell| names_a_column(cell)) && !cells.iter().any(|cell| is_figure(cell))
}

/// Whether the first of the rows below a header is no request, but one such as `ms,,bytes`.
fn starts_with_units(rows: &[Row]) -> bool {
    let Some((first, below)) = rows.split_first() else {
        return false;
    };
    let body = Body::new(below, first);
    let is_word_among_figures =
        |(column, cell): (usize, &String)| !cell.is_empty() && body.always(column, is_figure);
    let is_elsewhere = |(column, cell): (usize, &String)| {
        !cell.is_empty() && body.rows.iter().any(|row| row.cell(column) == cell)
    };
    let cells = || first.cells.iter().enumerate();
    !has_digit(&first.text) && cells().any(is_word_among_figures) && !cells().any(is_elsewhere)
}

fn is_heading(heading: &[Row], below: &[Row]) -> bool {
    let Some((last, titles)) = heading.split_last() else {
        return false;
    };
    let body = Body::new(below, last);
    let is_title = |row: &Row| row.is_comment() || body.excludes(row);
    if !body.is_headed_by(last) {
        return heading.len() < body.rows.len() && heading.iter().all(is_title);
    }
    // Above a header, a title may also be a short row, or anything that a blank line sets off.
    let is_short = |row: &Row| row.filled().count() < body.usual_cells();
    let set_off = matches!(titles, [title] if title.line + 1 < last.line);
    set_off || titles.iter().all(|row| is_title(row) || is_short(row))
}

/// The rows that are taken to be requests.
struct Body<'a> {
    rows: Vec<&'a Row>,
    /// Whether the would-be header comes again, as it does in joined files.
    header_repeats: bool,
}

impl<'a> Body<'a> {
    fn new(below: &'a [Row], header: &Row) -> Self {
        let is_request = |row: &&Row| !row.is_comment() && row.cells != header.cells;
        Self {
            rows: below.iter().filter(is_request).collect(),
            header_repeats: below.iter().any(|row| row.cells == header.cells),
        }
    }

    /// Whether `row` reads as the names of columns, as no row of the body does.
    fn is_headed_by(&self, row: &Row) -> bool {
        let could_be_a_key = self.header_repeats && row.cells.len() == 1;
        is_names(&row.cells)
            && !self.rows.iter().any(|row| is_names(&row.cells))
            && (!could_be_a_key || self.rows.len() >= ENOUGH_ROWS && self.always(0, is_figure))
    }

    /// Whether `row` lacks something that every request has.
    fn excludes(&self, row: &Row) -> bool {
        if self.header_repeats && row.cells.len() == 1 && self.usual_cells() == 1 {
            return false;
        }
        if row.filled().count() == 1 && self.usual_cells() > 1 {
            return true;
        }
        let cells = || (0..).zip(&row.cells).filter(|(_, cell)| !cell.is_empty());
        // One gap such as `n/a` does not make a header of a row whose other figures are in place.
        let in_place =
            cells().any(|(column, cell)| is_figure(cell) && self.always(column, is_figure));
        !in_place && cells().any(|(column, cell)| self.is_out_of_place(column, cell))
    }

    fn is_out_of_place(&self, column: usize, cell: &str) -> bool {
        let lacks = |feature: fn(&str) -> bool| !feature(cell) && self.always(column, feature);
        let is_one_word: fn(&str) -> bool = |cell| !cell.contains(' ');
        let is_coded: fn(&str) -> bool = |cell| {
            has_digit(cell) || cell.len() > 1 && cell.bytes().all(|byte| byte.is_ascii_hexdigit())
        };
        let is_path: fn(&str) -> bool = |cell| cell.contains('/');
        let hints = [is_one_word, is_coded, is_path];
        self.rows.iter().all(|row| row.cell(column) != cell)
            && (lacks(is_figure) || self.rows.len() >= ENOUGH_ROWS && hints.into_iter().any(lacks))
    }

    /// Whether every value in a column has a feature. The last row may be a total, so it is let off.
    fn always(&self, column: usize, feature: fn(&str) -> bool) -> bool {
        let judged = self.rows.len() - usize::from(self.rows.len() >= ENOUGH_ROWS);
        let cells = self.rows[..judged].iter().map(|row| row.cell(column));
        let mut values = cells.filter(|cell| !cell.is_empty()).peekable();
        values.peek().is_some() && values.all(feature)
    }

    fn usual_cells(&self) -> usize {
        let middle = self.rows.get(self.rows.len() / 2);
        middle.map_or(0, |row| row.filled().count())
    }
}
