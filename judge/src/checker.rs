//! Judging for a person at a terminal: their kit, their own scripts, progress, and saved failures.

use std::thread;

use anyhow::{Result, bail};
use catalog::{Exercise, Track};
use judging::store::{Key, Store};
use judging::{Cancelled, Judge, OwnScripts, Report, Request, Verdict, folder, is_skeleton};
use runner::{Cancel, Submission};

use crate::coaching::Coaching;
use crate::judged::Judged;
use crate::kit::{self, Kit};
use crate::output::note;
use crate::progress::Progress;
use crate::render::{next, text};
use crate::{failures, own_files, state};

pub struct Checker {
    pub kit: Option<Kit>,
    pub judge: Judge,
    pub seed: u64,
    pub mode: Mode,
}

/// How a checker comes by its reports.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Afresh,
    /// Takes the last report where nothing that it depends on has changed.
    Reusing,
    /// Runs only the examples, and keeps nothing.
    ExamplesOnly,
    /// Takes the file for a reference, and also checks its exercise's folder.
    Reviewing,
}

impl Checker {
    pub fn new(kit: Option<Kit>, seed: u64) -> Result<Self> {
        let judge = Judge::new(kit::build_folder(kit.as_ref())?);
        Ok(Self {
            kit,
            judge,
            seed,
            mode: Mode::Afresh,
        })
    }

    pub fn judge(
        &self,
        exercise: &Exercise,
        submission: &Submission,
        cancel: &Cancel,
        progress: &(dyn Fn(&str) + Sync),
    ) -> Result<Judged, Cancelled> {
        let read = |kit: &Kit| OwnScripts::read(exercise, &kit.folder(&exercise.name));
        let own = self.kit.as_ref().map(read).unwrap_or_default();
        let plan = exercise.plan(self.seed);
        let request = Request {
            judge: &self.judge,
            exercise,
            plan: &plan,
            submission,
            own_scripts: &own.files,
            cancel,
            progress,
        };
        if self.mode == Mode::ExamplesOnly {
            return Ok(Judged::plain(request.report_on_examples()?));
        }
        let mut report = self.report(&request)?;
        if let Some(kit) = (self.kit.as_ref())
            .filter(|_| self.mode == Mode::Reviewing && exercise.track == Track::Own)
        {
            let hints = Coaching::of(exercise, submission.language).map(drop);
            report = folder::review(&request, &kit.folder(&exercise.name), report, hints);
        }
        // Nobody need wait while a hundred megabytes of cases are freed.
        thread::spawn(move || drop(plan));
        let mut judged = self.save_failure(report, submission);
        if let Some(kit) = &self.kit {
            // Of an exercise's files, the one that was saved last says whether it is solved.
            let latest = own_files::saved_last(kit, exercise, own_files::started(kit, exercise));
            let counts = judged.in_kit && latest.is_none_or(|it| it == submission.language);
            state::update(kit, &mut judged.notes, |state| {
                state.record(&judged.report, counts)
            });
            let is_unwritten = submission.path.as_ref().is_some_and(|it| !it.exists());
            if is_unwritten && judged.report.verdict == Verdict::NotStarted {
                judged.report.summary = "The file is not written yet.".to_owned();
            }
        }
        judged.has_unreadable_script = !own.errors.is_empty();
        let errors = own.errors.iter().map(|error| format!("error: {error}"));
        let notes = own.notes.iter().map(|note| format!("note: {note}"));
        judged.notes.extend(errors.chain(notes));
        Ok(judged)
    }

    /// Judges one file, with progress and notes on stderr.
    pub fn judge_with_progress(
        &self,
        exercise: &Exercise,
        submission: &Submission,
    ) -> Result<Judged> {
        let progress = Progress::on_terminal();
        let show = |doing: &str| progress.show(&format!("{}: {doing}", exercise.name));
        let Ok(judged) = self.judge(exercise, submission, &Cancel::default(), &show) else {
            bail!("the run was cancelled");
        };
        drop(progress);
        judged.notes.iter().for_each(|text| note(text));
        Ok(judged)
    }

    /// Only reports on the kit's own files are kept.
    fn report(&self, request: &Request<'_>) -> Result<Report, Cancelled> {
        let store = Store {
            folder: self.judge.folder.path.join("verdicts"),
        };
        let place = self.place_in_store(request);
        if let Some((slot, key)) = place.filter(|_| self.mode == Mode::Reusing)
            && let Ok(report) = store.load(slot, key)
        {
            return Ok(report);
        }
        let report = request.report()?;
        // A child that was killed by the cancellation may have passed for a crash.
        if request.cancel.is_cancelled() {
            return Err(Cancelled);
        }
        match place {
            // Failing to keep a report only costs time later.
            Some((slot, key)) if report.is_repeatable() => _ = store.save(slot, key, &report),
            Some((slot, _)) => store.clear(slot),
            None => {}
        }
        Ok(report)
    }

    /// A report's slot and its key, unless it is not worth keeping or may go stale unnoticed.
    fn place_in_store(&self, request: &Request<'_>) -> Option<(Key, Key)> {
        let (exercise, submission) = (request.exercise, request.submission);
        if !self.is_in_kit(&exercise.name, submission)
            || is_skeleton(submission, exercise)
            || submission.outline().reads_other_files
        {
            return None;
        }
        let toolchain = submission.language.toolchain(&self.judge.folder.path)?;
        let conditions = Key::conditions(toolchain, self.seed, &self.judge.folder)?;
        let scripts = request.own_scripts.iter().flat_map(|file| {
            (file.cases.iter()).map(|case| (&file.name, case.script.to_arrays("")))
        });
        // Kits may share a store, and a report names its file as seen from the current folder.
        let Submission { path, shown, .. } = submission;
        let slot = Key::of((&exercise.name, path, shown, self.seed));
        let key = Key::of((
            slot,
            conditions,
            exercise.digest,
            &submission.code,
            Vec::from_iter(scripts),
        ));
        Some((slot, key))
    }

    fn is_in_kit(&self, exercise: &str, submission: &Submission) -> bool {
        (self.kit.as_ref()).is_some_and(|kit| kit.is_file_of(exercise, submission))
    }

    /// Saves a report's counterexample. A folder that cannot be written to costs no verdict.
    pub fn save_failure(&self, report: Report, submission: &Submission) -> Judged {
        let kit = self.kit.as_ref();
        let place = failures::place(kit, &self.judge.folder, &report.exercise, submission);
        let (saved, notes) = match failures::save(&report, &place) {
            Ok(saved) => (saved.then_some(place), Vec::new()),
            Err(error) => (None, vec![format!("note: {error:#}")]),
        };
        Judged {
            in_kit: self.is_in_kit(&report.exercise, submission),
            saved,
            notes,
            ..Judged::plain(report)
        }
    }

    /// The report as text. `again` are the arguments that judge the file again.
    pub fn text(&self, judged: &Judged, again: &[&str]) -> String {
        let situation = judged.situation(self.kit.as_ref(), again);
        text::report(&judged.report, &next::steps(&judged.report, situation))
    }
}
