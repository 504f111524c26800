//! Files and folders that are removed when they are dropped. The `tempfile` crate has these too,
//! but what it depends on is a twenty-fifth of every learner's first build.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind, Write};
use std::path::{self, Path, PathBuf};

use crate::interrupt::{self, Cleanup};
use crate::platform;

/// A folder that only its owner may enter. It also goes when a signal ends the judge.
pub struct Folder {
    path: PathBuf,
    _cleanup: Cleanup,
}

impl Folder {
    pub fn inside(parent: &Path, prefix: &str) -> io::Result<Self> {
        let (path, _cleanup) = Cleanup::register(|| -> io::Result<_> {
            let (path, ()) = create_unique(parent, prefix, platform::create_private_folder)?;
            Ok((path.clone(), move || drop(fs::remove_dir_all(&path))))
        })?;
        Ok(Self { path, _cleanup })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.path);
    }
}

/// A file that is written under a passing name, and lasts only if it is given another.
pub struct Draft {
    path: PathBuf,
    file: File,
}

impl Draft {
    pub(crate) fn inside(folder: &Path, prefix: &str, bytes: &[u8]) -> io::Result<Self> {
        let (path, file) = create_unique(folder, prefix, |path| File::create_new(path))?;
        let mut draft = Self { path, file };
        draft.file.write_all(bytes)?;
        Ok(draft)
    }

    /// Waits until the contents are on the disk.
    pub fn sync(&self) -> io::Result<()> {
        self.file.sync_all()
    }

    /// Takes the place of whatever is at `path`, in one step.
    pub fn replace(self, path: &Path) -> io::Result<()> {
        fs::rename(&self.path, path)
    }

    /// Becomes `path`, or fails with [`ErrorKind::AlreadyExists`].
    pub fn publish(self, path: &Path) -> io::Result<()> {
        fs::hard_link(&self.path, path).or_else(|_| {
            // Some disks, such as FAT, have no links. There an empty file holds the name for a
            // moment, and only a kill in that moment leaves it.
            interrupt::put_off(|| {
                File::create_new(path)?;
                (self.replace(path)).inspect_err(|_| drop(fs::remove_file(path)))
            })
        })
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

/// A file that loses its name at once, and so goes however the judge ends after that.
pub fn unnamed_file(folder: &Path) -> io::Result<File> {
    Draft::inside(folder, ".unnamed-", &[])?.file.try_clone()
}

/// Calls `make`, which must refuse a path that exists, with a name that nobody can foresee.
pub(crate) fn create_unique<T>(
    parent: &Path,
    prefix: &str,
    make: fn(&Path) -> io::Result<T>,
) -> io::Result<(PathBuf, T)> {
    const TRIES: usize = 100;
    for _ in 0..TRIES {
        let random = RandomState::new().hash_one(()) as u32;
        let path = path::absolute(parent.join(format!("{prefix}{random:08x}")))?;
        match make(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            made => return Ok((path, made?)),
        }
    }
    Err(ErrorKind::AlreadyExists.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(folder: &Folder) -> Vec<String> {
        let entries = fs::read_dir(folder.path()).unwrap().flatten();
        Vec::from_iter(entries.map(|it| it.file_name().display().to_string()))
    }

    fn parent() -> Folder {
        Folder::inside(&std::env::temp_dir(), "kata-test-").unwrap()
    }

    #[test]
    fn what_is_dropped_leaves_nothing_behind() {
        let parent = parent();
        let folders = [(); 2].map(|()| Folder::inside(parent.path(), "same-").unwrap());
        fs::write(folders[0].path().join("file"), "").unwrap();
        let draft = Draft::inside(parent.path(), "same-", b"text").unwrap();
        unnamed_file(parent.path())
            .unwrap()
            .write_all(b"text")
            .unwrap();
        assert_eq!(names(&parent).len(), 3);
        drop((folders, draft));
        assert_eq!(names(&parent), [""; 0]);
    }

    #[test]
    fn a_draft_replaces_a_file_but_is_never_published_over_one() {
        let parent = parent();
        let path = parent.path().join("kept");
        let draft = |text: &str| Draft::inside(parent.path(), "draft-", text.as_bytes()).unwrap();
        draft("first").publish(&path).unwrap();
        let refusal = draft("second").publish(&path).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::AlreadyExists);
        assert_eq!(fs::read_to_string(&path).unwrap(), "first");
        draft("third").replace(&path).unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "third");
        assert_eq!(names(&parent), ["kept"]);
    }

    #[test]
    #[cfg(unix)]
    fn no_other_user_may_enter_a_folder() {
        use std::os::unix::fs::MetadataExt;
        assert_eq!(parent().path().metadata().unwrap().mode() & 0o077, 0);
    }
}
