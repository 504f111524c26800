//! What both pages show: the verdicts and the mistakes. It is all that the projector's page has.

use anyhow::Result;
use catalog::Exercise;
use engine::{Script, Value, sort};
use formats::text::counted;
use grading::mistakes::Mistake;
use grading::{Gradebook, Points};
use lessons::StepThrough;
use serde_json::json;

use super::{colour, escape};
use crate::html;

/// As many mistakes as one lesson has time for. The rest are folded away.
const COMMON: usize = 12;
/// A long step-through weighs megabytes, so a rare mistake gets only a short one.
const SHORT_SCRIPT: usize = 50;

/// Only counts, as HTML.
pub struct Overview {
    headline: String,
    verdicts: String,
}

pub struct Card<'a> {
    pub mistake: &'a Mistake,
    pub count: usize,
    pub steps: Option<StepThrough>,
    /// The mistake as one student made it.
    pub example: Option<String>,
    /// As HTML.
    pub students: Option<String>,
    pub report: Option<String>,
}

impl Overview {
    pub fn of(book: &Gradebook) -> Self {
        let bars = (0..book.exercises.len()).map(|column| verdict_bar(book, column));
        Self {
            headline: headline(book),
            verdicts: bars.collect(),
        }
    }

    /// It is given no row and no report, so there is nothing to hide.
    pub fn for_projector<'a>(
        &self,
        mistakes: impl Iterator<Item = (&'a Mistake, usize)>,
    ) -> Result<String> {
        let card = |(number, (mistake, count)): (usize, (&'a Mistake, usize))| Card {
            mistake,
            count,
            steps: mistake.example.as_ref().and_then(|it| {
                let slip = it.slip.as_ref().map(|(call, text)| (*call, &**text));
                steps(
                    number,
                    &mistake.exercise,
                    &it.script,
                    &[],
                    &it.failure,
                    slip,
                )
            }),
            example: None,
            students: None,
            report: None,
        };
        self.page("What we got wrong", "", (1..).zip(mistakes).map(card), "")
    }

    /// `links` and `tables` are HTML.
    pub fn page<'a>(
        &self,
        title: &str,
        links: &str,
        cards: impl Iterator<Item = Card<'a>>,
        tables: &str,
    ) -> Result<String> {
        let (mut articles, mut views) = (Vec::new(), Vec::new());
        for (number, card) in (1..).zip(cards) {
            articles.push(article(number, &card));
            views.push(json!({ "steps": card.steps, "report": card.report }));
        }
        let rare = articles.split_off(articles.len().min(COMMON));
        let mut mistakes = match &articles[..] {
            [] => "<p>No file that was judged has a mistake.</p>".to_owned(),
            common => format!("<div class=\"cards\">\n{}</div>", common.concat()),
        };
        if !rare.is_empty() {
            mistakes += &format!(
                "<details id=\"rare\"><summary>{}</summary><div class=\"cards\">\n{}</div></details>",
                counted(rare.len(), "more mistake", "more mistakes"),
                rare.concat()
            );
        }
        let body = format!(
            include_str!("../../../../../web/class/body.html"),
            title = title,
            headline = self.headline,
            links = links,
            verdicts = self.verdicts,
            mistakes = mistakes,
            tables = tables,
        );
        let code = include_str!("../../../../../web/class/page.js");
        let body = body + &html::scripts(&views, html::PLAYER, code)?;
        Ok(html::page("class", title, &body))
    }
}

/// The step-through of the mistake with this `number`, with its first slip and its failure marked.
pub fn steps(
    number: usize,
    exercise: &Exercise,
    script: &Script,
    answers: &[Value],
    failure: &str,
    slip: Option<(usize, &str)>,
) -> Option<StepThrough> {
    if number > COMMON && script.calls.len() > SHORT_SCRIPT {
        return None;
    }
    let mut steps = StepThrough::of_failure(exercise, script, answers, failure).ok()?;
    if let Some((call, text)) = slip {
        steps.mark(call + 1, &format!("The first slip. {text}"));
    }
    Some(steps)
}

fn headline(book: &Gradebook) -> String {
    let mut totals: Vec<Points> = book.rows.iter().filter_map(|row| book.total(row)).collect();
    sort::ascending(&mut totals);
    let students = counted(book.rows.len(), "student", "students");
    let Some(upper) = totals.get(totals.len() / 2) else {
        return students;
    };
    let middle: Points = [totals[(totals.len() - 1) / 2], *upper].into_iter().sum();
    let median = middle * 0.5;
    format!("{students} · median {median} of {}", book.most())
}

/// One exercise's verdicts, as a bar and in words.
fn verdict_bar(book: &Gradebook, column: usize) -> String {
    let (mut bar, mut words) = (String::new(), Vec::new());
    for (verdict, count) in book.verdict_counts(column) {
        let (colour, name) = (colour(verdict), verdict.name());
        bar += &format!("<i class=\"{colour}\" style=\"flex: {count}\"></i>");
        words.push(format!("<span class=\"{colour}\">{count} {name}</span>"));
    }
    let (name, words) = (&book.exercises[column].name, words.join(" "));
    format!("<h3>{name}</h3><div><div class=\"bar\">{bar}</div><p>{words}</p></div>\n")
}

fn article(number: usize, card: &Card<'_>) -> String {
    let Mistake {
        exercise,
        name,
        lesson,
        ..
    } = card.mistake;
    let title = escape(&format!("{number}. {}: {name}", exercise.name));
    let mut html = format!("<article><h3>{title}</h3><p>{}</p>", escape(lesson));
    if let Some(example) = &card.example {
        html += &format!("<p class=\"example\">For example: {}</p>", escape(example));
    }
    let count = counted(card.count, "student", "students");
    html += &match &card.students {
        Some(names) => {
            format!("<details class=\"who\"><summary>{count}</summary>{names}</details><nav>")
        }
        None => format!("<p class=\"who\">{count}</p><nav>"),
    };
    if card.steps.is_some() {
        html += "<button value=\"steps\">Step through it</button>";
    }
    if card.report.is_some() {
        html += "<button value=\"report\">Read a report</button>";
    }
    html + "</nav></article>\n"
}
