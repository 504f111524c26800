//! What `check --solutions` adds for an exercise's author.

use std::fs;
use std::path::Path;

use anyhow::{Result, bail, ensure};
use engine::growth::Class;
use engine::{Rng, Scale, sort};
use formats::suggest;
use formats::text::counted;
use runner::files::shown;
use runner::{BuildOptions, Program, Submission, languages};

use crate::identify::skeleton;
use crate::report::{Report, Verdict};
use crate::request::Request;

/// The folder whose own folders, named for verdicts, hold submissions that must get them.
const KNOWN: &str = "submissions";

/// Checks an exercise's `folder`, given the report on its reference and how its hints were read.
/// Any fault is the author's, and so a judge-error, never a learner's verdict.
pub fn review(
    request: &Request<'_>,
    folder: &Path,
    mut report: Report,
    hints: Result<()>,
) -> Report {
    let manifest = &request.exercise.texts.manifest;
    let line = |text: &str| {
        let line = manifest
            .lines()
            .position(|line| line.trim_start_matches([' ', '-']).starts_with(text));
        format!(
            "{}:{}",
            shown(&folder.join(super::MANIFEST)),
            line.unwrap_or(0) + 1
        )
    };
    let (file, summary) = (&report.file, &report.summary);
    let result = match report.verdict {
        Verdict::JudgeError => return report,
        Verdict::Accepted => hints
            .and_then(|()| every_method_is_reached(request, line))
            .and_then(|()| skeleton_builds(request, folder))
            .and_then(|()| known_submissions(request, folder)),
        Verdict::TooSlow => Err(anyhow::anyhow!(
            "The reference {file} is slower than the cost that is declared at {}, which is {}. \
             Make it faster, or declare `cost: {}`. {summary}",
            line("cost"),
            request.exercise.spec.cost.notation(),
            match &report.growth {
                Some(chart) if chart.class == Class::Logarithmic => "logarithmic",
                _ => "any",
            }
        )),
        verdict => Err(anyhow::anyhow!(
            "The reference {file} gets {} itself. {summary}",
            verdict.name()
        )),
    };
    match result {
        Ok(0) => {}
        Ok(count) => {
            let files = counted(
                count,
                "known submission gets its",
                "known submissions get their",
            );
            report.summary += &format!(" {files} verdict{}.", if count == 1 { "" } else { "s" });
        }
        Err(fault) => {
            (report.verdict, report.summary, report.memory) =
                (Verdict::JudgeError, format!("{fault:#}"), None)
        }
    }
    report
}

fn every_method_is_reached(request: &Request<'_>, line: impl Fn(&str) -> String) -> Result<()> {
    let suite = &request.exercise.suite;
    let mut unreached = Vec::from_iter(
        request
            .exercise
            .interface()
            .methods
            .iter()
            .map(|it| it.name),
    );
    for (place, (name, scale)) in suite.families().into_iter().enumerate() {
        if !unreached.is_empty() && scale < Scale::Long {
            let cases = suite.family(place, &mut Rng::new(request.plan.seed, name));
            unreached.retain(|&name| {
                !cases
                    .iter()
                    .flat_map(|it| &it.script.calls)
                    .any(|it| it.method == name)
            });
        }
    }
    if let Some(name) = unreached.first() {
        bail!(
            "No case can reach {name}, at {}: the reference allowed none of the calls that were tried, so it would go unjudged. Look at {} in {}.",
            line(name.as_str()),
            request
                .submission
                .language
                .method_name(engine::reference::named("allows", *name).as_str()),
            request.submission.shown
        );
    }
    Ok(())
}

/// A name that is a keyword would leave every learner with a file that does not compile.
fn skeleton_builds(request: &Request<'_>, folder: &Path) -> Result<()> {
    let (exercise, language) = (request.exercise, request.submission.language);
    let file = Submission::new(
        language.file_name("skeleton"),
        &skeleton(exercise, language),
    );
    let built = Program::build(
        &file,
        exercise.interface(),
        BuildOptions::default(),
        &request.judge.folder,
        request.cancel,
    )?;
    if let Some(error) = built.err().into_iter().flatten().next() {
        bail!(
            "The skeleton that {} gives does not compile. Is a name there a keyword?\n{}",
            shown(folder),
            error.text
        );
    }
    Ok(())
}

/// How many there are, if each gets the verdict that it is filed under.
fn known_submissions(request: &Request<'_>, folder: &Path) -> Result<usize> {
    let inside = |folder: &Path| {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let mut paths = Vec::from_iter(
            entries
                .filter(|it| !it.file_name().to_string_lossy().starts_with('.'))
                .map(|it| it.path()),
        );
        sort::ascending(&mut paths);
        paths
    };
    let is_code = |path: &Path| languages::of_file(&path.to_string_lossy()).is_some();
    let (mut count, mut faults) = (0, Vec::new());
    for group in inside(&folder.join(KNOWN)) {
        ensure!(
            !is_code(&group),
            "{} must be in a folder that is named for its verdict, such as {KNOWN}/wrong-answer.",
            shown(&group)
        );
        let name = group
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase()
            .replace(['_', ' '], "-");
        for path in inside(&group).iter().filter(|it| is_code(it)) {
            let verdicts = Verdict::OF_CODE.map(Verdict::name);
            if !verdicts.contains(&name.as_str()) {
                bail!(
                    "{}: {}",
                    shown(&group),
                    suggest::unknown_name("verdict", &name, verdicts)
                );
            }
            let submission = &Submission::read(path)?;
            let Ok(report) = (Request {
                submission,
                ..*request
            })
            .report() else {
                bail!("the run was cancelled");
            };
            count += 1;
            if report.verdict.name() != name {
                faults.push(format!(
                    "{} is filed as {name}, but gets {}: {}",
                    submission.shown,
                    report.verdict.name(),
                    report.summary
                ));
            }
        }
    }
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    Ok(count)
}
