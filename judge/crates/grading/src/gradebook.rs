//! A row for each student, and in it an entry for each exercise. Full reports stay on disk.

use std::collections::HashSet;
use std::sync::Arc;

use anyhow::Result;
use catalog::Exercise;
use engine::sort;
use judging::Verdict;
use runner::Language;

use super::entry::{Entry, HandIn};
use super::flag::{Concern, Flag};
use super::intake::{Enrolment, Student, Upload};
use super::marks::{Points, Scheme, Stage};
use super::records::Records;

#[derive(Clone)]
pub struct Gradebook {
    pub exercises: Vec<Arc<Exercise>>,
    pub scheme: Scheme,
    pub rows: Vec<Row>,
}

#[derive(Clone)]
pub struct Row {
    pub name: String,
    /// From the roster or the download, if either has one.
    pub id: String,
    pub aliases: Vec<String>,
    pub enrolment: Enrolment,
    pub uploads: Vec<Arc<Upload>>,
    pub has_extension: bool,
    /// What concerns the student, and no one exercise.
    pub flag: Option<Flag>,
    pub entries: Vec<Entry>,
}

impl Gradebook {
    /// Every entry is `missing` until it is marked.
    pub fn open(
        students: Vec<Student>,
        exercises: Vec<Arc<Exercise>>,
        allowed: &[&'static dyn Language],
        scheme: Scheme,
        records: &Records,
    ) -> Self {
        let entry = |student: &Student, exercise| Entry::new(student, exercise, allowed, records);
        let unlisted = "The name fits no line of the roster, or several.";
        let row = |student: Student| Row {
            entries: exercises.iter().map(|it| entry(&student, it)).collect(),
            flag: (student.enrolment == Enrolment::Unlisted)
                .then(|| Flag::new(Concern::NotOnRoster, unlisted)),
            name: student.name,
            id: student.id,
            aliases: student.aliases,
            enrolment: student.enrolment,
            uploads: student.found.uploads,
            has_extension: false,
        };
        let rows = students.into_iter().map(row).collect();
        Self {
            exercises,
            scheme,
            rows,
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.rows.iter().flat_map(|row| &row.entries)
    }

    /// One of each distinct file.
    pub fn hand_ins(&self) -> Vec<&HandIn> {
        let mut seen = HashSet::new();
        let hand_ins = self.entries().filter_map(|entry| entry.hand_in.as_ref());
        hand_ins.filter(|it| seen.insert(it.key)).collect()
    }

    pub fn mark(&mut self, records: &Records) -> Result<()> {
        for entry in self.rows.iter_mut().flat_map(|row| &mut row.entries) {
            entry.mark(records)?;
        }
        Ok(())
    }

    /// What one stage gives, before any penalty or override.
    pub fn earned(&self, entry: &Entry, stage: Stage) -> Option<Points> {
        let rules = entry.rules.as_ref();
        Some(
            self.scheme
                .earned(&entry.exercise, stage, entry.passed?, rules),
        )
    }

    /// What all stages give.
    pub fn judged(&self, entry: &Entry) -> Option<Points> {
        let rules = entry.rules.as_ref();
        Some(self.scheme.score(&entry.exercise, entry.passed?, rules))
    }

    /// What lateness costs.
    pub fn penalty(&self, entry: &Entry) -> Points {
        let full = self.scheme.most(&entry.exercise) * (entry.penalty / 100.0);
        let judged = self.judged(entry).filter(|_| entry.overridden.is_none());
        full.min(judged.unwrap_or_default())
    }

    /// The mark that counts.
    pub fn score(&self, entry: &Entry) -> Option<Points> {
        (entry.overridden).or_else(|| Some(self.judged(entry)? - self.penalty(entry)))
    }

    /// None, while one of its marks is lacking.
    pub fn total(&self, row: &Row) -> Option<Points> {
        row.entries.iter().map(|entry| self.score(entry)).sum()
    }

    pub fn most(&self) -> Points {
        self.exercises.iter().map(|it| self.scheme.most(it)).sum()
    }

    /// How many students got each verdict in one exercise.
    pub fn verdict_counts(&self, column: usize) -> Vec<(Verdict, usize)> {
        let mut verdicts = Vec::from_iter(self.rows.iter().map(|row| row.entries[column].verdict));
        let is_absent = |verdict| matches!(verdict, Verdict::NotStarted | Verdict::Missing);
        sort::by_key(&mut verdicts, |&verdict| {
            (is_absent(verdict), verdict as u8)
        });
        let groups = verdicts.chunk_by(PartialEq::eq);
        groups.map(|same| (same[0], same.len())).collect()
    }

    /// Every flag, the most urgent kind first, with its student and its exercise if it has one.
    pub fn flags(&self) -> Vec<(&Row, &str, &Flag)> {
        let mut flags = Vec::new();
        for row in &self.rows {
            flags.extend(row.flags().map(|(exercise, flag)| (row, exercise, flag)));
        }
        sort::by_key(&mut flags, |(_, _, flag)| flag.concern);
        flags
    }
}

impl Row {
    pub fn is_overridden(&self) -> bool {
        self.entries.iter().any(|entry| entry.overridden.is_some())
    }

    /// Each with its exercise's name, or with none.
    pub fn flags(&self) -> impl Iterator<Item = (&str, &Flag)> {
        let of_entries = (self.entries.iter())
            .flat_map(|entry| entry.flags.iter().map(|flag| (&*entry.exercise.name, flag)));
        self.flag.iter().map(|flag| ("", flag)).chain(of_entries)
    }
}
