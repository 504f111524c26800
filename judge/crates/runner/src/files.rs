//! Writes files whole or not at all, and spells their paths for people.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::sync::{LazyLock, Mutex};
use std::time::Duration;
use std::{env, process};

use anyhow::{Context, Result, ensure};
use engine::run::Halt;

use crate::platform;
use crate::temporary::{self, Draft};

/// The id of the process that writes a draft follows this.
const DRAFT_PREFIX: &str = ".draft-judge-";
/// No write takes this long. It is for where the id does not tell.
const ABANDONED_AFTER: Duration = Duration::from_secs(60 * 60);
/// More than the largest build, which is one with line tables.
const BUILD_BYTES: usize = 8 << 20;

/// Reads a file, unless it is past a limit, which is a whole number of MiB.
pub fn read_at_most(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    (File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes)))
        .with_context(|| format!("cannot read {}", shown(path)))?;
    ensure!(
        bytes.len() as u64 <= limit,
        "{} is past the limit of {} MiB for such a file",
        shown(path),
        limit >> 20
    );
    Ok(bytes)
}

/// Writes a file, and its folder if need be, so that a kill leaves the old contents or the new.
pub fn write_file(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    replace(path, contents.as_ref(), |_| Ok(()))
}

/// Likewise, but waits for the disk, so that the same holds for a power cut.
pub fn write_file_durably(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    replace(path, contents.as_ref(), Draft::sync)
}

fn replace(path: &Path, bytes: &[u8], settle: fn(&Draft) -> io::Result<()>) -> Result<()> {
    let write = || -> io::Result<()> {
        // A link is written through, and a device or a pipe is written to, not replaced.
        let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        if path.exists() && !path.is_file() {
            return fs::write(path, bytes);
        }
        let draft = draft_beside(&path, bytes)?;
        settle(&draft)?;
        draft.replace(&path)
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// A hidden file that one rename turns into `path`. It has a new file's usual permissions.
pub fn draft_beside(path: &Path, bytes: &[u8]) -> io::Result<Draft> {
    let folder = path.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    remove_abandoned_drafts(folder);
    Draft::inside(folder, &format!("{DRAFT_PREFIX}{}-", process::id()), bytes)
}

/// Removes what judges that were killed left in a folder. Once is enough, however much is written.
fn remove_abandoned_drafts(folder: &Path) {
    static SEEN: LazyLock<Mutex<HashSet<PathBuf>>> = LazyLock::new(Mutex::default);
    if !(SEEN.lock()).is_ok_and(|mut seen| seen.insert(folder.to_owned())) {
        return;
    }
    // A bare file name has an empty parent, which cannot be listed.
    let entries = fs::read_dir(Path::new(".").join(folder));
    for entry in entries.into_iter().flatten().flatten() {
        let name = entry.file_name().display().to_string();
        let writer = || {
            name.strip_prefix(DRAFT_PREFIX)?
                .split('-')
                .next()?
                .parse()
                .ok()
        };
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if writer().is_some_and(|id| platform::has_ended(id) || age() > Some(ABANDONED_AFTER)) {
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// Quotes a word if a shell would otherwise split or expand it.
pub fn quote(word: &str) -> String {
    let plain = |c: char| c.is_alphanumeric() || "-_./:,=+".contains(c) || c == MAIN_SEPARATOR;
    if !word.is_empty() && word.chars().all(plain) {
        word.to_owned()
    } else {
        platform::in_quotes(word)
    }
}

/// A path as it would be typed from the current folder.
pub fn shown(path: &Path) -> String {
    const MOST_STEPS_UP: usize = 2;
    let here = env::current_dir().unwrap_or_default();
    let nearby = here.ancestors().take(MOST_STEPS_UP + 1).enumerate();
    let mut nearby = nearby.filter(|(up, folder)| *up == 0 || folder.iter().count() > 2);
    let relative = nearby.find_map(|(up, folder)| Some((up, path.strip_prefix(folder).ok()?)));
    match relative {
        Some((up, rest)) => PathBuf::from_iter(vec![".."; up])
            .join(rest)
            .display()
            .to_string(),
        None => path.display().to_string(),
    }
}

/// Where a file really is, its size, and when it was written.
pub fn facts(file: &Path) -> Option<String> {
    let real = file.canonicalize().ok()?;
    let metadata = real.metadata().ok()?;
    let (size, written) = (metadata.len(), metadata.modified().ok()?);
    Some(format!("{} {size} {written:?}", real.display()))
}

pub(crate) fn cannot_write(error: io::Error) -> Halt {
    Halt::Broken(format!(
        "cannot write to the build folder: {error}.\n\
         Make room on its disk, or set KATA_CACHE_DIR to a folder on another."
    ))
}

/// Whether a build would fit. On a full disk, a compiler or a linker may die without saying why.
pub(crate) fn check_room(folder: &Path) -> io::Result<()> {
    temporary::unnamed_file(folder)?.write_all(&vec![1; BUILD_BYTES])
}
