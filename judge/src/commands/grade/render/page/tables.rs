//! The teacher's tables: every student's marks, and every flag.

use engine::sort;
use grading::{Entry, Gradebook, Points, Row, copies};

use super::super::file_names::file_names;
use super::{colour, escape};
use crate::html;

pub struct Tables<'a> {
    book: &'a Gradebook,
    /// Each row's file of feedback.
    files: Vec<String>,
}

impl<'a> Tables<'a> {
    pub fn of(book: &'a Gradebook) -> Self {
        let files = file_names(book.rows.iter().map(|row| row.name.as_str()));
        Self { book, files }
    }

    /// The name in a row, as a link to that student's report.
    pub fn student(&self, row: usize) -> String {
        let path = format!("feedback/{}", self.files[row]);
        link(&path, &self.book.rows[row].name)
    }

    pub fn html(&self) -> String {
        let book = self.book;
        let headings = book.exercises.iter().map(|exercise| {
            let (name, most) = (&exercise.name, book.scheme.most(exercise));
            format!("<th scope=\"col\">{name} <small>of {most}</small></th>")
        });
        let rows = book.rows.iter().enumerate();
        format!(
            include_str!("../../../../../web/class/tables.html"),
            most = book.most(),
            headings = String::from_iter(headings),
            rows = String::from_iter(rows.map(|(place, row)| self.marks(place, row))),
            flags = self.flags(),
        )
    }

    fn marks(&self, place: usize, row: &Row) -> String {
        let shown = |points: Option<Points>| points.map_or("?".to_owned(), |it| it.to_string());
        let flagged = |exercise: &str| {
            let own = row.flags().enumerate().filter(|(_, it)| it.0 == exercise);
            String::from_iter(own.map(|(nth, (_, flag))| {
                let name = flag.concern.name();
                format!(" <a class=\"flag\" href=\"#flag-{place}-{nth}\">{name}</a>")
            }))
        };
        let cell = |entry: &Entry| {
            format!(
                "<td title=\"{}\"><b>{}</b> <span class=\"{}\">{}</span>{}{}</td>",
                escape(&entry.summary),
                shown(self.book.score(entry)),
                colour(entry.verdict),
                entry.verdict.name(),
                flagged(&entry.exercise.name),
                self.reckoning(entry)
            )
        };
        format!(
            "<tr><th scope=\"row\">{}{}</th><td><b>{}</b></td>{}</tr>\n",
            self.student(place),
            flagged(""),
            shown(self.book.total(row)),
            String::from_iter(row.entries.iter().map(cell))
        )
    }

    /// How a mark came about, where its verdict does not tell.
    fn reckoning(&self, entry: &Entry) -> String {
        let (Some(passed), Some(judged)) = (entry.passed, self.book.judged(entry)) else {
            return String::new();
        };
        let partial = judged - self.book.scheme.score(&entry.exercise, passed, None);
        let parts = [
            (partial, "of partial credit"),
            (self.book.penalty(entry), "off for lateness"),
        ];
        let parts = parts.iter().filter(|it| it.0 > Points::default());
        let text = match entry.overridden {
            Some(_) => format!("the judge gave {judged}"),
            None => Vec::from_iter(parts.map(|(points, why)| format!("{points} {why}"))).join(", "),
        };
        match text.is_empty() {
            true => text,
            false => format!("<small>{text}</small>"),
        }
    }

    /// The most urgent kind first.
    fn flags(&self) -> String {
        let mut lines = Vec::new();
        for (place, row) in self.book.rows.iter().enumerate() {
            for (nth, (exercise, flag)) in row.flags().enumerate() {
                let page = flag.page.as_ref().map(|it| link(it, "Side by side"));
                let line = format!(
                    "<tr id=\"flag-{place}-{nth}\"><th scope=\"row\">{}</th><td>{exercise}</td><td>{}</td><td class=\"prose\">{} {}</td></tr>\n",
                    self.student(place),
                    flag.concern.name(),
                    escape(&flag.detail),
                    page.unwrap_or_default()
                );
                lines.push((flag.concern, line));
            }
        }
        if lines.is_empty() {
            return "<p>Nothing is flagged.</p>".to_owned();
        }
        sort::by_key(&mut lines, |&(concern, _)| concern);
        let lines = String::from_iter(lines.into_iter().map(|(_, line)| line));
        let caution =
            copies::caution(self.book).map_or(String::new(), |it| format!("<p>{it}</p>\n"));
        format!("{caution}<div class=\"sheet\"><table>\n{lines}</table></div>")
    }
}

/// A link to a file below the page's folder.
fn link(path: &str, text: &str) -> String {
    let address = path
        .replace('%', "%25")
        .replace('#', "%23")
        .replace('?', "%3F");
    format!(
        "<a href=\"{}\">{}</a>",
        html::escape(&address),
        escape(text)
    )
}
