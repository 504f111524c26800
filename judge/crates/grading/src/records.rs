//! The class's reports on disk. They spare a rerun its work, and a large class the memory.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use catalog::Exercise;
use judging::Report;
use judging::store::{Key, Store};
use runner::{Submission, temporary};

pub struct Records {
    store: Store,
    /// By the name of the language.
    conditions: BTreeMap<&'static str, Key>,
    /// Whether the report on a file with a fault must say which rules hold.
    pub with_rules: bool,
}

impl Records {
    pub fn open(
        folder: &Path,
        conditions: BTreeMap<&'static str, Key>,
        with_rules: bool,
    ) -> Result<Self> {
        (fs::create_dir_all(folder).and_then(|()| temporary::unnamed_file(folder)))
            .with_context(|| format!("cannot write in {}", folder.display()))?;
        let store = Store {
            folder: folder.to_owned(),
        };
        Ok(Self {
            store,
            conditions,
            with_rules,
        })
    }

    /// Equal files share a key, and so a report.
    pub fn key(&self, exercise: &Exercise, submission: &Submission) -> Key {
        let language = submission.language.vocabulary().name;
        Key::of((
            self.conditions.get(language),
            (&exercise.name, exercise.digest),
            language,
            &submission.code,
        ))
    }

    pub fn load(&self, key: Key) -> Result<Report> {
        self.store.load(key, key)
    }

    pub fn save(&self, key: Key, report: &Report) -> Result<()> {
        self.store.save(key, key, report)
    }
}
