//! What is made once for each toolchain and shared by its builds, such as a precompiled header.
//!
//! Each try at making it gets a new folder, and a record that names the folder is written last. So
//! a judge that is killed leaves nothing that another would use, whatever its compiler goes on to do.

#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

use engine::fingerprint;
use engine::run::Halt;
use serde::{Deserialize, Serialize};

use crate::files::cannot_write;
use crate::temporary::create_unique;
use crate::{checked_file, platform};

/// For each language. The ones that were used longest ago make way.
const MOST_KEPT: usize = 3;
/// A larger file is not read at each use: its size and its date stand for it.
const MOST_BYTES_READ: u64 = 1 << 20;
const RECORD: &str = "record";

/// Where a language keeps them in a build folder. Its confined code may read there, and not write.
pub fn home(build_folder: &Path, language: &str) -> PathBuf {
    build_folder.join("prepared").join(language)
}

pub struct Recipe<'a> {
    /// As in `--lang`.
    pub language: &'static str,
    /// All that the result depends on: the toolchain, the driver's sources, the flags.
    pub inputs: &'a [&'a str],
    /// What is shown meanwhile: "precompiling the standard library".
    pub doing: &'a str,
}

/// A folder that nothing may change.
#[derive(Debug, Serialize, Deserialize)]
pub struct Prepared {
    pub path: PathBuf,
    quick_checksum: u64,
    full_checksum: u64,
}

impl Recipe<'_> {
    /// The folder that `make` filled, now or in an earlier run. It stays where it was made.
    pub fn get(
        &self,
        build_folder: &Path,
        progress: &dyn Fn(&str),
        make: impl FnOnce(&Path) -> Result<(), Halt>,
    ) -> Result<Prepared, Halt> {
        let home = home(build_folder, self.language);
        let key = fingerprint(self.inputs.join("\0").as_bytes());
        let record = home.join(format!("{key:016x}.{RECORD}"));
        if let Some(prepared) = Prepared::reuse(&record) {
            return Ok(prepared);
        }
        progress(&format!("{} (only this once)", self.doing));
        let _turn = take_turn(&home).map_err(cannot_write)?;
        let prepared = match Prepared::reuse(&record) {
            Some(by_another_judge) => by_another_judge,
            None => {
                let _ = fs::remove_file(&record);
                make_room(&home);
                // It is not private: one user may prepare an image in which another judges.
                let folder = create_unique(&home, &format!("{key:016x}-"), |it| fs::create_dir(it));
                let (folder, ()) = folder.map_err(cannot_write)?;
                make(&folder).inspect_err(|_| drop(fs::remove_dir_all(&folder)))?;
                Prepared::record(folder, &record).map_err(cannot_write)?
            }
        };
        progress("compiling");
        Ok(prepared)
    }
}

impl Prepared {
    /// For when a toolchain has refused it: reads all of it, and throws it away if it has changed.
    /// The next `get` then makes it again. No hand-in can have a sound one thrown away.
    pub fn discard_if_damaged(&self) -> bool {
        let is_damaged = checksum(&self.path, u64::MAX).ok() != Some(self.full_checksum);
        if is_damaged {
            self.discard();
        }
        is_damaged
    }

    /// For one that fails on code of the judge's own.
    pub fn discard(&self) {
        let _ = fs::remove_dir_all(&self.path);
    }

    fn read(record: &Path) -> Option<Self> {
        let prepared: Self = serde_json::from_slice(&checked_file::read(record).ok()?).ok()?;
        // One in a build folder that was moved or copied may hold its old path.
        (prepared.path.parent() == record.parent()).then_some(prepared)
    }

    fn reuse(record: &Path) -> Option<Self> {
        let prepared = Self::read(record)?;
        let found = checksum(&prepared.path, MOST_BYTES_READ).ok()?;
        let opened = File::options().append(true).open(record);
        let _ = opened.and_then(|it| it.set_modified(SystemTime::now()));
        (found == prepared.quick_checksum).then_some(prepared)
    }

    fn record(path: PathBuf, record: &Path) -> io::Result<Self> {
        let prepared = Self {
            quick_checksum: checksum(&path, MOST_BYTES_READ)?,
            full_checksum: checksum(&path, u64::MAX)?,
            path,
        };
        checked_file::write(record, &serde_json::to_vec(&prepared)?).map_err(io::Error::other)?;
        Ok(prepared)
    }
}

/// Waits for any other judge, or thread, that is making something here. A lock ends with its process.
fn take_turn(home: &Path) -> io::Result<File> {
    if !home.is_dir() {
        let _ = fs::remove_file(home);
    }
    fs::create_dir_all(home)?;
    let lock = home.with_extension("lock");
    checked_file::make_way(&lock);
    platform::lock(&lock)
}

/// Leaves room for one more, and removes what was damaged or never finished.
fn make_room(home: &Path) {
    let entries = fs::read_dir(home).into_iter().flatten().flatten();
    let mut entries = Vec::from_iter(entries.map(|entry| entry.path()));
    entries.sort_by_cached_key(|it| Reverse(it.metadata().and_then(|it| it.modified()).ok()));
    let records = (entries.iter()).filter(|it| it.extension().is_some_and(|it| it == RECORD));
    let kept = records.filter_map(|record| Some([Prepared::read(record)?.path, record.clone()]));
    let kept = Vec::from_iter(kept.take(MOST_KEPT - 1).flatten());
    for entry in entries.iter().filter(|it| !kept.contains(it)) {
        let _ = fs::remove_file(entry).or_else(|_| fs::remove_dir_all(entry));
    }
}

/// Of the names and contents of all that is at `path`.
fn checksum(path: &Path, most_bytes_read: u64) -> io::Result<u64> {
    let metadata = path.symlink_metadata()?;
    let contents = if metadata.is_dir() {
        let entries = fs::read_dir(path)?.map(|entry| checksum(&entry?.path(), most_bytes_read));
        entries
            .collect::<io::Result<Vec<_>>>()?
            .iter()
            .fold(0, |all, it| all ^ it)
    } else if metadata.is_file() && metadata.len() <= most_bytes_read {
        fingerprint(&fs::read(path)?)
    } else {
        // In whole seconds, which are all that a container's image keeps.
        let written = metadata.modified()?.duration_since(UNIX_EPOCH);
        written.unwrap_or_default().as_secs() ^ metadata.len().rotate_left(32)
    };
    let name = path.as_os_str().as_encoded_bytes();
    Ok(fingerprint(&[name, &contents.to_le_bytes()].concat()))
}
