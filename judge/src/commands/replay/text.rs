//! The replay for a person: each script's table and remarks, then the report on the file.

use engine::{grouped, sort};
use judging::Verdict;
use runner::files;

use super::Args;
use super::replayed::Replayed;
use super::table::Table;
use crate::kit::Kit;
use crate::render::next::{self, Step};
use crate::render::page::{CAUTION, FAINT, PLAIN, Page, STRONG};
use crate::render::text::{report, style_of};

/// Past this many scripts, only those with something to say are shown, and as many of those.
const MAX_SCRIPTS: usize = 30;

pub fn document(all: &[Replayed], args: &Args, kit: Option<&Kit>) -> String {
    let is_alone = matches!(all, [only] if only.results.len() == 1);
    let part = |replayed: &Replayed| {
        let steps = steps(replayed, args, kit);
        let mut text = scripts(replayed, args.all, is_alone);
        if replayed.judged.report.counterexample.is_some() {
            text += "The same fault in the fewest calls found, with plain keys and values:\n\n";
        }
        text + &report(&replayed.judged.report, &steps)
    };
    all.iter().map(part).collect::<Vec<_>>().join("\n")
}

fn scripts(replayed: &Replayed, shows_all: bool, is_alone: bool) -> String {
    let count = replayed.results.len();
    let mut places: Vec<usize> = (0..count).collect();
    let is_accepted = |&place: &usize| replayed.results[place].verdict == Verdict::Accepted;
    if !shows_all && count > MAX_SCRIPTS {
        let has_remark = |place: usize| {
            replayed.warnings(place).next().is_some()
                || !replayed.session.labels[place].notes.is_empty()
        };
        places.retain(|place| !is_accepted(place) || has_remark(*place));
        sort::by_key(&mut places, is_accepted);
        places.truncate(MAX_SCRIPTS);
        sort::ascending(&mut places);
    }
    let mut page = Page::default();
    for &place in &places {
        script(&mut page, replayed, place, shows_all, is_alone);
    }
    if count > 1 {
        let accepted = (0..count).filter(is_accepted);
        let (accepted, total) = (grouped(accepted.count() as u64), grouped(count as u64));
        let rest = if places.len() < count {
            " --all shows every one."
        } else {
            ""
        };
        page.heading(&[
            (STRONG, &format!("Scripts accepted: {accepted} of {total}.")),
            (FAINT, rest),
        ]);
        page.gap();
    }
    page.finish()
}

fn script(page: &mut Page, replayed: &Replayed, place: usize, shows_all: bool, is_alone: bool) {
    let session = &replayed.session;
    let (label, result) = (&session.labels[place], &replayed.results[place]);
    let name = String::from_iter(label.name.iter().map(|name| format!(", {name}")));
    if is_alone {
        page.heading(&[(STRONG, &format!("Your script{name}"))]);
    } else {
        let title = format!("Script {}{name} (line {}): ", label.number, label.line);
        let verdict = if result.answers.is_some() {
            result.verdict.name()
        } else {
            "not run"
        };
        page.heading(&[(STRONG, &title), (style_of(result.verdict), verdict)]);
    }
    page.gap();
    let table = Table {
        exercise: &session.exercise,
        case: &session.cases[place],
        result,
        pasted: label.output.as_deref(),
    };
    table.write(page, shows_all);
    for warning in replayed.warnings(place) {
        page.gap();
        let title = format!("Warning ({}): ", warning.kind);
        page.labelled((CAUTION, &title), PLAIN, &warning.message);
    }
    for note in &label.notes {
        page.gap();
        page.labelled((STRONG, "Note: "), PLAIN, note);
    }
    page.gap();
}

fn steps(replayed: &Replayed, args: &Args, kit: Option<&Kit>) -> Vec<Step> {
    let (judged, session) = (&replayed.judged, &replayed.session);
    let name = session.exercise.name.as_str();
    let subject = match &args.file {
        Some(_) => vec!["--file", &session.submission.shown],
        None => (args.solutions.then_some("--solutions").into_iter())
            .chain(args.lang.arguments())
            .collect(),
    };
    if judged.report.verdict == Verdict::Accepted && !args.solutions {
        let purpose = "These calls alone prove little. To try many more, and measure growth, run:";
        let check = [&["check", name][..], &subject].concat();
        return vec![Step::new(purpose, &check)];
    }
    if judged.report.verdict == Verdict::Accepted {
        return Vec::new();
    }
    // Standard input cannot be read again, but its counterexample can.
    let saved = judged.saved.as_ref();
    let script = saved
        .filter(|_| args.reads_stdin())
        .map_or(&args.script, |saved| &saved.script);
    let script = files::shown(script);
    let mut again = [&["replay", &script][..], &subject].concat();
    if args.exercise.is_some() {
        again.extend(["--exercise", name]);
    }
    next::steps(&judged.report, judged.situation(kit, &again))
}
