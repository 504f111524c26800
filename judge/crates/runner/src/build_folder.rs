//! The folder in which builds happen, and in which compiled drivers are kept.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;
use std::{env, fs, io};

use engine::run::Halt;

use crate::files::cannot_write;
use crate::sandbox::Sandbox;
use crate::{platform, prepared, temporary};

const SCRATCH_PREFIX: &str = "build-";
/// No build lives this long, so a folder of this age is from a judge that was killed.
const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 60 * 60);

/// Everything in it can be made again.
pub struct BuildFolder {
    pub path: PathBuf,
    /// Whether the same file gets the same hash keys in every run, where the system allows it.
    pub repeatable: bool,
    /// By the language's name. With any, nothing that is built here runs unconfined.
    sandboxes: Vec<(&'static str, Arc<Sandbox>)>,
    _temporary: Option<Scratch>,
}

impl BuildFolder {
    /// Takes the first of these that is `allowed` and can be written to: `$KATA_CACHE_DIR`, the
    /// `preferred` one, and the user's cache folder. Failing those, it takes a temporary folder.
    pub fn open(preferred: Option<PathBuf>, allowed: impl Fn(&Path) -> bool) -> Result<Self, Halt> {
        let choices = [
            env::var_os("KATA_CACHE_DIR").map(PathBuf::from),
            preferred,
            platform::user_cache_folder().map(|folder| folder.join("cache-kata")),
        ];
        let usable = |folder: &PathBuf| {
            allowed(folder)
                && fs::create_dir_all(folder).is_ok()
                && temporary::unnamed_file(folder).is_ok()
        };
        let mut absolute = choices
            .into_iter()
            .filter_map(|folder| std::path::absolute(folder?).ok());
        let (path, temporary) = match absolute.find(usable).inspect(|folder| sweep(folder)) {
            Some(folder) => (folder, None),
            None => {
                let scratch = Scratch::inside(&env::temp_dir()).map_err(|error| {
                    Halt::Broken(format!("there is no folder to build in: {error}"))
                })?;
                (scratch.path().to_owned(), Some(scratch))
            }
        };
        Ok(Self {
            path,
            repeatable: false,
            sandboxes: Vec::new(),
            _temporary: temporary,
        })
    }

    /// From now on, code in this language is confined, and code in any other is not built.
    pub fn confine(&mut self, language: &'static str, sandbox: Sandbox) {
        let prepared = prepared::home(&self.path, language);
        let _ = fs::create_dir_all(&prepared);
        let sandbox = sandbox.reading(prepared);
        self.sandboxes.push((language, Arc::new(sandbox)));
    }

    pub fn is_confined(&self) -> bool {
        !self.sandboxes.is_empty()
    }

    /// The folder that confined code may read and that holds `path`, if there is one.
    pub fn exposes(&self, path: &Path) -> Option<&Path> {
        self.sandboxes.iter().find_map(|(_, it)| it.exposes(path))
    }

    pub(crate) fn sandbox(&self, language: &str) -> Result<Option<Arc<Sandbox>>, Halt> {
        match self.sandboxes.iter().find(|(name, _)| *name == language) {
            None if self.is_confined() => Err(Halt::Broken(format!("{language} has no sandbox"))),
            found => Ok(found.map(|(_, sandbox)| Arc::clone(sandbox))),
        }
    }

    pub(crate) fn scratch(&self) -> Result<Scratch, Halt> {
        Scratch::inside(&self.path).map_err(cannot_write)
    }
}

pub fn sweep(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if entry
            .file_name()
            .to_string_lossy()
            .starts_with(SCRATCH_PREFIX)
            && age().is_some_and(|age| age > ABANDONED_AFTER)
            && entry.path().join(Scratch::MARKER).exists()
        {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}

/// A folder for passing files. If the judge is killed, a later [`sweep`] removes it.
pub struct Scratch(temporary::Folder);

impl Scratch {
    /// Tells it from a folder of the user's that happens to have such a name.
    const MARKER: &str = ".judge-scratch";

    /// An error names `parent`, since the judge chose it and the user may not know it.
    pub fn inside(parent: &Path) -> io::Result<Self> {
        let folder = temporary::Folder::inside(parent, SCRATCH_PREFIX).map_err(|error| {
            io::Error::new(error.kind(), format!("{error} in {}", parent.display()))
        })?;
        fs::write(folder.path().join(Self::MARKER), "")?;
        Ok(Self(folder))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_error_names_the_folder_and_keeps_its_kind() {
        let parent = Scratch::inside(&env::temp_dir()).unwrap();
        let missing = parent.path().join("missing");
        let error = Scratch::inside(&missing).err().unwrap();
        assert_eq!(error.kind(), io::ErrorKind::NotFound);
        assert!(error.to_string().ends_with(missing.to_str().unwrap()));
    }
}
