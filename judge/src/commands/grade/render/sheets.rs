//! grades.csv and totals.csv. Programs rely on them: columns may be added, but only at the end.

use engine::sort;
use formats::csv::cell;
use grading::{Entry, Gradebook, Row, Stage};

/// Without it, Excel reads accents as two letters each.
const BOM: &str = "\u{feff}";

/// A row for each student and exercise.
pub fn grades(book: &Gradebook) -> String {
    let header = [
        &["student", "exercise", "verdict", "score", "out_of"][..],
        &Stage::ALL.map(Stage::name),
        &[
            "flags",
            "diagnosis",
            "warnings",
            "unsafe",
            "file",
            "note",
            "language",
            "late_penalty",
        ],
    ];
    let mut sheet = BOM.to_owned() + &line(&header.concat());
    for row in &book.rows {
        sheet.extend(row.entries.iter().map(|it| line(&grade(book, row, it))));
    }
    sheet
}

fn grade(book: &Gradebook, row: &Row, entry: &Entry) -> Vec<String> {
    let (exercise, hand_in) = (&entry.exercise, entry.hand_in.as_ref());
    let flags = || row.flag.iter().chain(&entry.flags);
    let mut concerns: Vec<_> = flags().map(|flag| flag.concern.name()).collect();
    concerns.dedup();
    let mut notes = vec![entry.summary.as_str()];
    let details = flags().map(|flag| flag.detail.as_str());
    notes.extend(details.filter(|detail| *detail != entry.summary));
    let mut cells = vec![
        row.name.clone(),
        exercise.name.to_owned(),
        entry.verdict.name().to_owned(),
        or_empty(book.score(entry)),
        book.scheme.most(exercise).to_string(),
    ];
    let earned = |stage| book.earned(entry, stage);
    cells.extend(Stage::ALL.map(earned).map(or_empty));
    cells.extend([
        concerns.join(" "),
        or_empty(entry.diagnosis.as_ref()),
        entry.warnings.join(" "),
        or_empty(hand_in.filter(|hand_in| hand_in.uses_unsafe).map(|_| "yes")),
        or_empty(hand_in.map(|hand_in| &hand_in.shown)),
        notes.join(" "),
        or_empty(hand_in.map(|hand_in| hand_in.language.vocabulary().name)),
        book.penalty(entry).to_string(),
    ]);
    cells
}

/// A row for each student.
pub fn totals(book: &Gradebook) -> String {
    let mut header = vec!["student", "id", "total", "out_of", "percent", "flags"];
    header.extend(book.exercises.iter().map(|exercise| exercise.name.as_str()));
    let mut sheet = BOM.to_owned() + &line(&header);
    for row in &book.rows {
        let mut concerns: Vec<_> = row.flags().map(|(_, flag)| flag.concern.name()).collect();
        sort::ascending(&mut concerns);
        concerns.dedup();
        let total = book.total(row);
        let mut cells = vec![
            row.name.clone(),
            row.id.clone(),
            or_empty(total),
            book.most().to_string(),
            or_empty(total.map(|total| total.percent_of(book.most()))),
            concerns.join(" "),
        ];
        cells.extend(row.entries.iter().map(|entry| or_empty(book.score(entry))));
        sheet += &line(&cells);
    }
    sheet
}

fn or_empty(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

fn line(cells: &[impl AsRef<str>]) -> String {
    let cells: Vec<_> = cells.iter().map(|text| cell(text.as_ref())).collect();
    cells.join(",") + "\r\n"
}
