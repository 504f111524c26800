//! A file or a folder among the hand-ins, on disk or in a zip.

use std::fs::{self, File};
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use anyhow::{Result, anyhow, ensure};
use catalog::Exercise;
use engine::sort;
use formats::text::decode;
use rawzip::{FileReader, ReaderAt};
use runner::{Submission, files, languages};

use super::archive::{Archive, Entry, SEPARATOR};
use super::file_name::{self, Mention};

#[derive(Clone)]
pub struct Item {
    pub name: String,
    /// Its path below the folder of hand-ins. A zip counts as a folder.
    pub shown: String,
    pub kind: Kind,
    place: Place,
}

/// Of the entry itself, and not of what it links to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    File,
    Folder,
    Link,
    /// A pipe or a device.
    Special,
    /// An entry whose path leads out of its zip.
    Outside,
}

#[derive(Clone)]
enum Place {
    Disk(PathBuf),
    /// Its entries, and how many bytes of their paths lead to it.
    Zip(Rc<Archive>, Range<usize>, usize),
}

impl Item {
    /// What was given as DIR or ZIP.
    pub fn root(path: &Path) -> Self {
        let name = path.file_name().unwrap_or_default();
        Self {
            name: name.to_string_lossy().into_owned(),
            shown: String::new(),
            kind: if path.is_dir() {
                Kind::Folder
            } else {
                Kind::File
            },
            place: Place::Disk(path.to_owned()),
        }
    }

    /// Where it is, unless it is in a zip.
    pub fn path(&self) -> Option<&Path> {
        match &self.place {
            Place::Disk(path) => Some(path),
            Place::Zip(..) => None,
        }
    }

    /// How many bytes it unpacks to, if it is in a zip.
    pub fn unpacked_size(&self) -> Option<u64> {
        match &self.place {
            Place::Disk(_) => None,
            Place::Zip(archive, entries, _) => Some(archive.entries[entries.start].size),
        }
    }

    /// Whether it is what systems and tools leave lying about.
    pub fn is_clutter(&self) -> bool {
        let names = ["__MACOSX", "Thumbs.db", "desktop.ini"];
        self.kind != Kind::Outside && (self.name.starts_with('.') || names.contains(&&*self.name))
    }

    /// What a folder holds, in order of name.
    pub fn items(&self) -> io::Result<Vec<Self>> {
        let mut items = Vec::new();
        match &self.place {
            Place::Disk(folder) => {
                for entry in fs::read_dir(folder)? {
                    let entry = entry?;
                    let kind = match entry.file_type()? {
                        it if it.is_file() => Kind::File,
                        it if it.is_dir() => Kind::Folder,
                        it if it.is_symlink() => Kind::Link,
                        _ => Kind::Special,
                    };
                    let name = entry.file_name();
                    items.push(self.inner(
                        &name.to_string_lossy(),
                        kind,
                        Place::Disk(entry.path()),
                    ));
                }
                sort::by(&mut items, |a, b| a.path().cmp(&b.path()));
            }
            Place::Zip(archive, entries, lead) => {
                let folder = |it: &Entry| it.path[*lead..].find(SEPARATOR).map(|at| lead + at + 1);
                let share_one = |a: &Entry, b: &Entry| {
                    folder(a).is_some_and(|end| b.path.starts_with(&a.path[..end]))
                };
                let mut start = entries.start;
                for group in archive.entries[entries.clone()].chunk_by(share_one) {
                    let (first, own) = (&group[0], start..start + group.len());
                    start = own.end;
                    let (end, kind) = match folder(first) {
                        Some(end) => (end, Kind::Folder),
                        None if first.is_outside => (first.path.len(), Kind::Outside),
                        None if first.is_link => (first.path.len(), Kind::Link),
                        None => (first.path.len(), Kind::File),
                    };
                    let name = first.path[*lead..end].trim_end_matches(SEPARATOR);
                    // The folder's own entry has no name in it.
                    if !name.is_empty() && !name.ends_with('/') {
                        items.push(self.inner(
                            name,
                            kind,
                            Place::Zip(Rc::clone(archive), own, end),
                        ));
                    }
                }
            }
        }
        Ok(items)
    }

    fn inner(&self, name: &str, kind: Kind, place: Place) -> Self {
        let shown = match &*self.shown {
            "" => name.to_owned(),
            folder => format!("{folder}/{name}"),
        };
        let name = name.to_owned();
        Self {
            name,
            shown,
            kind,
            place,
        }
    }

    /// A zip as a folder, and how many entries it has. One that is in another is held in memory.
    pub fn unzipped(&self, most_bytes: u64, most_entries: usize) -> Result<(Self, usize)> {
        ensure!(self.kind == Kind::File, "it is not a regular file");
        let (length, bytes): (u64, Box<dyn ReaderAt>) = match self.path() {
            Some(path) => (
                path.metadata()?.len(),
                Box::new(FileReader::from(File::open(path)?)),
            ),
            None => self
                .read(most_bytes)
                .map(|it| (it.len() as u64, Box::new(it) as _))?,
        };
        let archive = Archive::open(bytes, length, most_entries)?;
        let count = archive.entries.len();
        let folder = Self {
            kind: Kind::Folder,
            place: Place::Zip(Rc::new(archive), 0..count, 0),
            ..self.clone()
        };
        Ok((folder, count))
    }

    /// The limit is a whole number of MiB. An error is a clause about "it".
    pub fn read(&self, limit: u64) -> Result<Vec<u8>> {
        ensure!(self.kind == Kind::File, "it is not a regular file");
        match &self.place {
            Place::Disk(path) => files::read_at_most(path, limit).map_err(|it| anyhow!(cause(&it))),
            Place::Zip(archive, entries, _) => archive.read(&archive.entries[entries.start], limit),
        }
    }

    /// If it is no longer than a submission may be.
    pub fn text(&self) -> Result<String> {
        Ok(decode(&self.read(Submission::MAX_BYTES)?))
    }

    /// The exercise that its class is named for.
    pub fn declared_exercise(&self) -> Option<Arc<Exercise>> {
        let file = Submission {
            language: file_name::language(&self.name),
            path: Some(PathBuf::from(&self.name)),
            ..Submission::new(self.shown.clone(), &self.text().ok()?)
        };
        // A file named 146 may as well be that of student 146.
        let stem = file_name::split(&self.name).0;
        let is_meant =
            |it: &Arc<Exercise>| it.name.eq_ignore_ascii_case(stem) || declares(&file, it);
        judging::exercise_of(&file).ok().filter(is_meant)
    }

    /// Whether it may be a script that only came along, to test or to plot, and is nobody's work.
    pub fn may_be_a_tool(&self) -> bool {
        file_name::language(&self.name) != languages::DEFAULT && self.declared_exercise().is_none()
    }

    /// Of the exercises that `stem` names, the one that the file is for. A student may be called Arc.
    pub fn mention(&self, stem: &str) -> Option<Mention> {
        let mentions = file_name::mentions(stem);
        let declared = (mentions.len() > 1).then(|| self.declared_exercise());
        let is_declared = |it: &Mention| declared.iter().flatten().eq([&it.exercise]);
        mentions.into_iter().max_by_key(is_declared)
    }
}

/// Why a file on disk cannot be read, without the path, which a student is not to see.
pub fn cause(error: &anyhow::Error) -> String {
    let cause = error.root_cause().to_string();
    let limit = cause.rsplit_once(" is past");
    limit.map_or(cause.clone(), |(_, limit)| format!("it is past{limit}"))
}

/// Whether the file has the exercise's class.
pub fn declares(file: &Submission, exercise: &Exercise) -> bool {
    (file.outline().classes.iter()).any(|class| class.eq_ignore_ascii_case(exercise.class()))
}
