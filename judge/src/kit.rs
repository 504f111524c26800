//! The kit that the judge was started in.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;
use std::{env, fs};

use anyhow::{Context, Result, anyhow, ensure};
use catalog::Exercise;
use engine::sort;
use formats::text::decode;
use judging::{JudgeFault, folder};
use runner::{BuildFolder, Language, Submission, languages};

use crate::{invocation, statement};

/// Marks a kit whose solutions are withheld.
pub const HOMEWORK_FILE: &str = "HOMEWORK.md";

/// A folder with `exercises/NAME/` in it.
#[derive(Debug, Clone)]
pub struct Kit {
    pub root: PathBuf,
}

impl Kit {
    /// Looks in the current folder and above it, and then where cargo found the judge.
    pub fn find() -> Option<Self> {
        let here = env::current_dir().ok();
        let package = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        let package = package.filter(|_| invocation::is_run_by_cargo());
        here.iter().chain(&package).find_map(|it| Self::around(it))
    }

    /// Looks in one folder and above it.
    pub fn around(folder: &Path) -> Option<Self> {
        let mut kits = folder.ancestors().map(|root| Self { root: root.into() });
        kits.find(|kit| !kit.exercises().is_empty() || !folder::list(&kit.root).is_empty())
    }

    /// Like [`Self::find`], with an error that says what to do.
    pub fn require() -> Result<Self> {
        Self::find().with_context(|| {
            format!(
                "there is no exercises folder here or in any folder above.\n\
                 Go to your copy of cache-kata, or make one: {}\n\
                 Or judge one file: {}",
                invocation::command(&["init", "DIR", "--lang", "LANGUAGE"]),
                invocation::command(&["check", "--file", "FILE"])
            )
        })
    }

    /// The exercises that it has a folder for, in the suggested order.
    pub fn exercises(&self) -> Vec<Arc<Exercise>> {
        let mut present = catalog::all().to_vec();
        present.retain(|exercise| self.folder(&exercise.name).is_dir());
        sort::by_key(&mut present, |exercise| exercise.track as u8);
        present
    }

    /// Those that have a file in this language.
    pub fn exercises_in(&self, language: &dyn Language) -> Vec<Arc<Exercise>> {
        let mut exercises = self.exercises();
        exercises.retain(|exercise| self.file(&exercise.name, language).is_file());
        exercises
    }

    /// An older kit takes in the exercises that it lacks. Homework stays as it was set.
    pub fn offers(&self, exercise: &Exercise) -> bool {
        !self.is_homework() || self.folder(&exercise.name).is_dir()
    }

    /// The exercise that a user named, which must be on offer.
    pub fn exercise_named(&self, name: &str) -> Result<Arc<Exercise>> {
        let exercise = catalog::find(name)?;
        ensure!(
            self.offers(&exercise),
            "this kit has no exercises/{}. To add it: {}",
            exercise.name,
            invocation::command(&["start", &exercise.name])
        );
        Ok(exercise)
    }

    pub fn folder(&self, exercise: &str) -> PathBuf {
        self.root.join("exercises").join(exercise)
    }

    /// Where the learner's file is, or would be.
    pub fn file(&self, exercise: &str, language: &dyn Language) -> PathBuf {
        self.folder(exercise).join(language.file_name(exercise))
    }

    /// The languages in which the exercise has a file.
    pub fn languages_of(&self, exercise: &str) -> Vec<&'static dyn Language> {
        let all = languages::ALL.iter().copied();
        all.filter(|&it| self.file(exercise, it).is_file())
            .collect()
    }

    /// When the learner's file was last saved.
    pub fn saved_at(&self, exercise: &str, language: &dyn Language) -> Option<SystemTime> {
        let metadata = self.file(exercise, language).metadata();
        metadata.ok()?.modified().ok()
    }

    /// The exercise's README.md, if it has one that suits the language.
    pub fn statement(&self, exercise: &str, language: &dyn Language) -> Option<PathBuf> {
        let path = self.folder(exercise).join("README.md");
        statement::suits(&decode(&fs::read(&path).ok()?), language).then_some(path)
    }

    pub fn is_homework(&self) -> bool {
        self.root.join(HOMEWORK_FILE).is_file()
    }

    /// Where the judge keeps things for the learner.
    pub fn state_folder(&self) -> PathBuf {
        self.root.join(".kata")
    }

    /// Whether it is the learner's file, however its path is spelled.
    pub fn is_file_of(&self, exercise: &str, submission: &Submission) -> bool {
        let own = self.file(exercise, submission.language);
        submission.path.as_ref().is_some_and(|path| {
            *path == own
                || matches!((own.canonicalize(), path.canonicalize()), (Ok(a), Ok(b)) if a == b)
        })
    }
}

/// The exercise that a file is for, or an error that says how to name it.
pub fn exercise_of(submission: &Submission) -> Result<Arc<Exercise>> {
    judging::exercise_of(submission).map_err(|declared| {
        let classes: Vec<_> = declared.iter().map(|exercise| exercise.class()).collect();
        let has = match classes[..] {
            [] => format!(
                "no {} with a name such as LRUCache",
                submission.language.vocabulary().class
            ),
            _ => classes.join(" and "),
        };
        let example = declared.first().map_or("lru", |exercise| &exercise.name);
        anyhow!(
            "cannot tell which exercise {} is for: it has {has}.\nName the exercise: {}",
            submission.shown,
            invocation::command(&["check", example, "--file", &submission.shown])
        )
    })
}

/// Where to build: in the kit, if there is one.
pub fn build_folder(kit: Option<&Kit>) -> Result<BuildFolder> {
    let preferred = kit.map(|kit| kit.state_folder().join("cache"));
    BuildFolder::open(preferred, |_| true).context(JudgeFault)
}
