//! Chooses how a file's rows are split. There is one rule: where two readings make sense and give
//! different requests, the user is asked, and is shown the first rows as they were split.

use std::collections::HashSet;

use scanning::trace::column::names_a_column;
use scanning::trace::error::{ReadError, quoted};
use scanning::trace::rival::Rival;
use scanning::trace::rows::whole_number;
use scanning::trace::sample::{Row, Sample, is_figure};
use scanning::trace::separator::{Separator, USUAL};

use super::heading::is_names;
use super::options::{Format, Options};
use super::table::Table;

pub enum Reading {
    Blocks(Sample),
    /// With the ways in which lines that are taken whole could also be split.
    Keys(Sample, Vec<Rival>),
}

pub fn choose(start: &[u8], options: &Options) -> Result<Reading, ReadError> {
    let splits = USUAL.map(|(separator, _)| Sample::new(start, separator));
    let [tabs, semicolons, commas, bars, spaces] = &splits;
    let lines = Sample::new(start, Separator::None);
    let keys = |sample: &Sample| Ok(Reading::Keys(sample.clone(), Vec::new()));
    match (options.format, options.separator) {
        (Some(Format::Lines | Format::Lis), Some(_)) => {
            let cause = "`--separator` is for tables. Leave out it or `--trace-format`";
            return Err(ReadError(cause.to_owned()));
        }
        (_, Some(separator)) => return keys(&as_told(Sample::new(start, separator), &splits)?),
        (Some(Format::Lis), _) => return Ok(Reading::Blocks(spaces.clone())),
        (Some(Format::Lines), _) => return keys(&lines),
        (Some(Format::Csv), _) => return keys(most_alike(semicolons, &[commas])),
        (Some(Format::Tsv), _) => return keys(tabs),
        _ if is_lis(spaces, options) => return Ok(Reading::Blocks(spaces.clone())),
        _ => refuse_other_forms(&lines, options)?,
    }
    let delimited = most_alike(tabs, &[semicolons, commas]);
    if delimited.is_table() || has_wanted_header(delimited, options) {
        return keys(among(delimited, &splits, options)?);
    }
    if has_wanted_header(&lines, options) {
        return keys(&lines);
    }
    // Keys often hold bars and spaces, so those may separate nothing.
    let tables = [bars, spaces].into_iter().filter(|it| it.is_table());
    match tables.clone().find(|it| has_columns(it, options)) {
        Some(table) => keys(among(table, &splits, options)?),
        None => {
            let rivals = tables.map(|it| rival(it, options));
            Ok(Reading::Keys(lines, rivals.collect::<Result<_, _>>()?))
        }
    }
}

/// Asks at once if the first rows already tell the table from whole lines.
fn rival(sample: &Sample, options: &Options) -> Result<Rival, ReadError> {
    let table = Table::of(sample, options);
    let rival = Rival {
        separator: sample.separator,
        columns: table.width.min(Table::MOST_LISTED),
        question: table.question().to_string(),
    };
    let rows = table.without_footer().iter().filter(|it| !it.is_comment());
    let lines: HashSet<&[u8]> = rows.map(|row| row.text.as_bytes()).collect();
    rival.rule_out(&Vec::from_iter(lines))?;
    Ok(rival)
}

/// The first of the samples that splits the most rows alike.
fn most_alike<'a>(first: &'a Sample, others: &[&'a Sample]) -> &'a Sample {
    let merit = |sample: &Sample| (sample.is_table(), sample.usual_width().1);
    let better = |best, &next| {
        if merit(next) > merit(best) {
            next
        } else {
            best
        }
    };
    others.iter().fold(first, better)
}

/// The `likeliest` table, unless its separator may be text within the cells of another, as the
/// comma is in `8,0 R 48`.
fn among<'a>(
    likeliest: &'a Sample,
    splits: &'a [Sample],
    options: &Options,
) -> Result<&'a Sample, ReadError> {
    let table = Table::of(likeliest, options);
    if table.header.as_deref().is_some_and(is_names) {
        return Ok(likeliest);
    }
    let has_keys = |table: &Table<'_>| table.key_column(options.column.as_ref()).is_ok();
    let (width, alike) = likeliest.usual_width();
    let is_wider = |other: &&Sample| other.is_table() && other.usual_width().0 > width;
    let is_as_good = |other: &&Sample| other.usual_width().1 >= alike;
    let mut wider = splits.iter().filter(is_wider);
    let rival = wider.clone().find(is_as_good);
    let rival = rival.filter(|_| !likeliest.is_surely_split());
    if !has_keys(&table) {
        let asked = options.column.is_some();
        let answering = wider.find(|other| asked && has_keys(&Table::of(other, options)));
        return Ok(answering.or(rival).unwrap_or(likeliest));
    }
    match rival.map(|it| Table::of(it, options)).filter(has_keys) {
        Some(other) => Err(table.or(&other)),
        None => Ok(likeliest),
    }
}

/// A separator that splits no row, where another splits all, is a slip.
fn as_told(told: Sample, splits: &[Sample]) -> Result<Sample, ReadError> {
    match splits.iter().find(|it| it.is_table()) {
        Some(other) if told.usual_width().0 == 1 => Err(ReadError(format!(
            "its first rows have no {}, but they have {}. Change `--separator`, or take whole \
             lines as keys with `--trace-format lines` in its place",
            told.separator, other.separator
        ))),
        _ => Ok(told),
    }
}

/// Four numbers a line may as well be a time, an id, a size and one more. So they are runs of
/// blocks only by the file's name, or if they look as the ARC paper's do, and unlike that table.
fn is_lis(spaces: &Sample, options: &Options) -> bool {
    let numbers = |row: &Row| -> Option<[u64; 4]> {
        let cells = row.cells.iter().map(|cell| whole_number(cell.as_bytes()));
        let numbers = cells.collect::<Option<Vec<_>>>()?.try_into().ok();
        numbers.filter(|_| !row.text.contains('\t'))
    };
    let rows = Vec::from_iter(spaces.rows.iter().filter_map(numbers));
    let steps = || rows.iter().zip(&rows[1..]);
    let as_in_the_paper = || {
        let numbers_lines = steps().all(|(row, next)| next[3].checked_sub(row[3]) == Some(1));
        let is_blank = rows.iter().all(|row| row[2..] == [0, 0]);
        let has_times = steps().all(|(row, next)| row[0] <= next[0]);
        let has_ids = steps().any(|(row, next)| row[1] != next[1]);
        (numbers_lines || is_blank) && !(has_times && has_ids)
    };
    let names_keys = || Table::of(spaces, options).column_named_like_a_key() > Some(0);
    let is_mostly_numbers = !rows.is_empty() && 2 * rows.len() >= spaces.uncommented().count();
    let is_named = options.named == Some(Format::Lis);
    options.column.is_none()
        && (is_named || is_mostly_numbers && as_in_the_paper() && !names_keys())
}

/// Refuses what would otherwise be misread as a table, or as a few long keys.
fn refuse_other_forms(lines: &Sample, options: &Options) -> Result<(), ReadError> {
    let Some(first) = lines.rows.first() else {
        return Ok(());
    };
    let is_json = first.text == "[" || first.text == "{" || first.text.starts_with("{\"");
    let values = || first.text.split([' ', ',', ';', '\t']);
    let is_header = values().any(names_a_column);
    let is_list = lines.is_whole && lines.rows.len() == 1 && values().count() > 2 && !is_header;
    let cause = match () {
        () if is_json => "looks like JSON",
        () if is_list && options.column.is_none() => "is the only line, and has several values",
        () => return Ok(()),
    };
    let text = quoted(&first.text);
    let fix = "Put one key on each line, or take whole lines as keys with `--trace-format lines`";
    Err(ReadError::at(first.line, format!("{text} {cause}. {fix}")))
}

fn has_wanted_header(sample: &Sample, options: &Options) -> bool {
    let can_be_header = |row: &&Row| row.cells.len() > 1 || sample.separator == Separator::None;
    let mut candidates = sample.top_rows().filter(can_be_header);
    let wanted = options.column.as_ref();
    wanted.is_some_and(|column| candidates.any(|row| column.named_in(&row.cells).is_some()))
}

/// Whether a column is asked for, a header names the keys, or every cell is a figure.
fn has_columns(sample: &Sample, options: &Options) -> bool {
    let table = Table::of(sample, options);
    let all_figures = table.body.iter().all(|row| row.filled().all(is_figure));
    options.column.is_some() || table.column_named_like_a_key().is_some() || all_figures
}
