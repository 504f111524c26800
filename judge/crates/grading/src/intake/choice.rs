//! Which of a student's files to judge, and what to say of the rest.

use std::cmp::Reverse;

use catalog::Exercise;
use engine::sort;
use judging::is_skeleton;
use runner::{Language, Submission};

use super::found::{Candidate, Found, Naming};
use super::item::cause;
use super::skipped::Likelihood;
use crate::flag::{Concern, Flag, some_of};
use crate::time::Time;

/// So many say enough about what was passed over.
const MAX_SKIPPED_SHOWN: usize = 4;

type Chosen<'a> = (&'a Candidate, Submission);

/// The least is judged. Each field counts only where those before it are equal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// Such as lru_tests.rs, or a skeleton with a name typed into it.
    is_aside: bool,
    attempt: Reverse<Option<Time>>,
    /// Such as tests/lru.py. A resubmission is meant to be judged, whatever it holds.
    lacks_the_class: bool,
    is_zipped: bool,
    is_alias: bool,
    language: usize,
    is_loosely_named: bool,
    /// It comes late, since files that were uploaded together have different ones too.
    serial: Reverse<Option<u64>>,
    /// A folder goes before the zip that it was unpacked from.
    zips: usize,
}

impl Rank {
    fn of(file: &Candidate, allowed: &[&'static dyn Language]) -> Option<Self> {
        let (upload, lacks_the_class) = (&file.upload, file.lacks_the_class());
        Some(Self {
            is_aside: file.is_blank() || (file.naming == Naming::Loose && lacks_the_class),
            attempt: Reverse(upload.time),
            lacks_the_class: lacks_the_class && !file.is_second_copy(),
            // Canvas has no folders but those that a zip had.
            is_zipped: file.zips > 0 || (upload.serial.is_some() && file.shown != upload.name),
            is_alias: file.naming == Naming::Alias,
            language: allowed.iter().position(|&it| it == file.language)?,
            is_loosely_named: file.naming == Naming::Loose,
            serial: Reverse(upload.serial),
            zips: file.zips,
        })
    }

    fn is_later_than(self, other: Self) -> bool {
        self.attempt < other.attempt
            || (self.serial < other.serial
                && other
                    == Self {
                        serial: other.serial,
                        zips: other.zips,
                        ..self
                    })
    }
}

impl Found {
    /// The file to judge, if there is no doubt which, and what the teacher should know.
    ///
    /// Of started files in several languages, that in the first of the `allowed` is judged.
    pub fn choose(
        &self,
        exercise: &Exercise,
        allowed: &[&'static dyn Language],
    ) -> (Option<Chosen<'_>>, Vec<Flag>) {
        let ranked = |file| (file, Rank::of(file, allowed));
        let all = Vec::from_iter(self.candidates_for(exercise).map(ranked));
        let started = Vec::from_iter(all.iter().filter(|(it, _)| !it.is_untouched()));
        let best_started = started.iter().filter_map(|(_, rank)| *rank).min();
        let best = best_started.or_else(|| all.iter().filter_map(|(_, rank)| *rank).min());
        let is_best = |rank: Option<Rank>| best.is_some() && rank == best;
        let tied = Vec::from_iter(all.iter().filter(|it| is_best(it.1)).map(|it| it.0));
        let (mut chosen, flag) = among(&tied, exercise);
        let mut flags = Vec::from_iter(flag);

        let mut passed_over =
            Vec::from_iter(started.iter().filter(|it| !is_best(it.1)).map(|it| it.0));
        let is_superseded =
            |rank: Option<Rank>| best.zip(rank).is_some_and(|(a, b)| a.is_later_than(b));
        let is_resubmitted = started.iter().any(|it| is_superseded(it.1));
        if let Some((file, submission)) = &mut chosen {
            // Sending the same code again does not make it late.
            for other in &mut passed_over {
                let is_same = |it: Submission| {
                    it.code == submission.code && it.language == submission.language
                };
                if other.upload.is_before(&file.upload)
                    && Submission::read(&other.path).is_ok_and(is_same)
                {
                    std::mem::swap(file, other);
                }
            }
        }
        let names = some_of(passed_over.iter().map(|it| &*it.shown), passed_over.len());
        match &chosen {
            _ if passed_over.is_empty() => {}
            _ if best_started.is_none() => {
                let titles = Vec::from_iter(allowed.iter().map(|it| it.vocabulary().title));
                let detail = format!("Only {} is taken, and so not {names}.", titles.join(" or "));
                flags.push(Flag::new(Concern::OtherLanguage, detail));
            }
            Some((file, _)) => {
                let reason = if is_resubmitted {
                    " as the latest version"
                } else {
                    ""
                };
                let mut detail = format!("{} was judged{reason}, and not {names}.", file.shown);
                if let Some(later) = passed_over
                    .iter()
                    .find(|it| it.upload.is_after(&file.upload))
                {
                    let which = if passed_over.len() > 1 {
                        &later.shown
                    } else {
                        "That"
                    };
                    detail += &format!(" {which} was uploaded later.");
                }
                flags.push(Flag::new(Concern::SeveralFiles, detail));
            }
            None => {}
        }
        let has_work = best_started.is_some_and(|it| !it.is_aside);
        flags.extend(self.skipped_flags(exercise, has_work));
        (chosen, flags)
    }

    fn skipped_flags(&self, exercise: &Exercise, has_work: bool) -> Vec<Flag> {
        let mut skipped = Vec::from_iter(self.skipped.iter().filter(|it| {
            (it.exercise.is_none() || it.is_for(exercise))
                && (!has_work || it.likelihood >= Likelihood::Fair)
        }));
        // Files that are only lying about would hide a real cause.
        if skipped.iter().any(|it| it.likelihood > Likelihood::Remote) {
            skipped.retain(|it| it.likelihood > Likelihood::Remote);
        }
        sort::by_key(&mut skipped, |it| {
            (Reverse(it.likelihood), it.exercise.is_none())
        });
        let (shown, rest) = skipped.split_at(skipped.len().min(MAX_SKIPPED_SHOWN));
        let mut flags = Vec::from_iter(shown.iter().map(|it| it.flag.clone()));
        if let Some(last) = flags.last_mut().filter(|_| !rest.is_empty()) {
            last.detail += &format!(" {} more were passed over.", rest.len());
        }
        flags
    }
}

/// Chooses among files of one rank.
fn among<'a>(files: &[&'a Candidate], exercise: &Exercise) -> (Option<Chosen<'a>>, Option<Flag>) {
    let several = |outcome: &str| {
        let names = some_of(files.iter().map(|file| file.shown.as_str()), files.len());
        let detail = format!("There are {} candidates: {names}. {outcome}", files.len());
        Flag::new(Concern::SeveralFiles, detail)
    };
    let mut chosen: Option<Chosen> = None;
    for &file in files {
        let submission = match Submission::read(&file.path) {
            Ok(submission) => submission,
            Err(error) => {
                let detail = format!("{} cannot be read: {}.", file.shown, cause(&error));
                return (None, Some(Flag::new(Concern::Unreadable, detail)));
            }
        };
        match &chosen {
            Some((_, first))
                if first.code == submission.code || is_skeleton(&submission, exercise) => {}
            Some((_, first)) if !is_skeleton(first, exercise) => {
                return (None, Some(several("They differ, so keep one.")));
            }
            _ => chosen = Some((file, submission)),
        }
    }
    let has_copies =
        |(_, submission): &&Chosen| files.len() > 1 && !is_skeleton(submission, exercise);
    let flag = chosen.as_ref().filter(has_copies).map(|(file, _)| {
        several(&format!(
            "{} was judged, and the rest equal it or the skeleton.",
            file.shown
        ))
    });
    (chosen, flag)
}
