//! The scripts that a learner keeps in an exercise's folder.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use catalog::Exercise;
use engine::{Case, sort};
use formats::{paste, text};
use runner::files::shown;

use crate::stated;

const EXTENSIONS: [&str; 6] = ["yaml", "yml", "txt", "json", "jsonl", "md"];
/// The most notes on one file, as they are repeated on every run.
const MAX_NOTES: usize = 5;

/// The cases of one file.
#[derive(Debug)]
pub struct NamedCases {
    pub name: String,
    pub cases: Vec<Case>,
}

#[derive(Debug, Default)]
pub struct OwnScripts {
    pub files: Vec<NamedCases>,
    /// What was left out or looks mistaken.
    pub notes: Vec<String>,
    /// One for each file that cannot be read. The others still run.
    pub errors: Vec<String>,
}

impl OwnScripts {
    /// The files in a folder that may hold scripts.
    pub fn paths(folder: &Path) -> Vec<PathBuf> {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let mut paths: Vec<_> = entries
            .map(|entry| entry.path())
            .filter(|path| may_hold_scripts(path))
            .collect();
        sort::ascending(&mut paths);
        paths
    }

    pub fn read(exercise: &Exercise, folder: &Path) -> Self {
        let mut own = Self::default();
        for path in Self::paths(folder) {
            let name = shown(&path);
            if let Err(error) = own.add(exercise, &path, &name) {
                own.errors.push(format!("{name}: {error:#}"));
            }
        }
        own
    }

    fn add(&mut self, exercise: &Exercise, path: &Path, name: &str) -> Result<()> {
        let bytes = paste::read(File::open(path)?)?;
        let written = text::decode(&bytes);
        if written == text::decode(exercise.texts.scripts.as_bytes())
            || Exercise::is_manifest(&written)
        {
            return Ok(());
        }
        // Markdown is as likely to hold a learner's notes, which are no reason to complain.
        let may_be_notes = path.extension().is_some_and(|extension| extension == "md");
        let pasted = match paste::parse(&bytes, &[exercise.interface()]) {
            Err(error) if error.is_no_script() || may_be_notes => {
                let note = if error.is_no_script() {
                    (!may_be_notes).then(|| format!("{name} holds no script, so it was not run."))
                } else {
                    Some(format!("{name} was not run: {error}"))
                };
                self.notes.extend(note);
                return Ok(());
            }
            result => result?,
        };
        let (mut cases, mut notes) = (Vec::new(), Vec::new());
        for one in pasted {
            let line = one.line;
            let case = exercise
                .case(&one.script)
                .map_err(|why| anyhow!("line {line}: {why}"))?;
            notes.extend(one.notes.iter().map(|note| format!("{name}, {note}")));
            let remarks = match one.constructor.as_deref().and_then(catalog::with_class) {
                Some(other) if other.name != exercise.name => vec![format!(
                    "this script is for {}, but runs by the rules of its folder, {}.",
                    other.name, exercise.name
                )],
                _ => {
                    let expected = one.expected.unwrap_or_default();
                    stated::wrong_answers(exercise, &case, &expected, "the file expects")
                }
            };
            notes.extend(
                remarks
                    .iter()
                    .map(|remark| format!("{name}, line {line}: {remark}")),
            );
            cases.push(case);
        }
        self.notes.extend(notes.into_iter().take(MAX_NOTES));
        // A fault outside the bounds is only a warning, and must not hide one inside them.
        let (inside, outside): (Vec<_>, Vec<_>) = cases
            .into_iter()
            .partition(|case| exercise.interface().contains(&case.script));
        for cases in [inside, outside]
            .into_iter()
            .filter(|cases| !cases.is_empty())
        {
            let name = name.to_owned();
            self.files.push(NamedCases { name, cases });
        }
        Ok(())
    }
}

fn may_hold_scripts(path: &Path) -> bool {
    let name = path
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    EXTENSIONS.contains(&extension)
        && !["hints.yaml", "readme.md"].contains(&name.as_str())
        && !name.starts_with('.')
        && path.is_file()
}
