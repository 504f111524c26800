//! Writes a kit or an exercise whole or not at all, since half of one would be in the way of the next try.

use std::fs;
use std::path::{self, Component, Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use engine::sort;
use runner::interrupt::Cleanup;
use runner::temporary;

const MOST_OBSTACLES_NAMED: usize = 5;

/// Writes the files in a hidden folder, and then moves them into `root`: a new one in a single step.
pub fn write_all(root: &Path, files: &[(String, Vec<u8>)]) -> Result<()> {
    refuse_obstacles(files.iter().map(|(path, _)| root.join(path)))?;
    let root = path::absolute(root)?;
    let base = root.ancestors().find(|it| it.exists()).unwrap_or(&root);
    let below = root.strip_prefix(base)?;
    ensure!(
        !below.components().any(|it| it == Component::ParentDir),
        "its path leads through a folder that does not exist"
    );
    let draft = temporary::Folder::inside(base, ".draft-kit-")
        .with_context(|| format!("cannot write in {}", base.display()))?;
    for (relative, text) in files {
        let path = draft.path().join(below).join(relative);
        (fs::create_dir_all(path.parent().unwrap_or(base)).and_then(|()| fs::write(&path, text)))
            .with_context(|| format!("cannot write {relative}"))?;
    }
    // While this runs, a signal waits.
    Cleanup::register(|| {
        let mut moved = Vec::new();
        let result = merge(draft.path(), base, &mut moved);
        for (from, to) in moved.iter().filter(|_| result.is_err()) {
            let _ = fs::rename(to, from);
        }
        result.map(|()| ((), || ()))
    })?;
    Ok(())
}

/// Moves what is in one folder into another, and lists each move.
fn merge(from: &Path, to: &Path, moved: &mut Vec<(PathBuf, PathBuf)>) -> Result<()> {
    let mut names = Vec::from_iter(fs::read_dir(from)?.flatten().map(|it| it.file_name()));
    // Capitals come first, so there is no moment at which homework lacks its HOMEWORK.md.
    sort::ascending(&mut names);
    for name in names {
        let (from, to) = (from.join(&name), to.join(&name));
        if to.is_dir() {
            merge(&from, &to, moved)?;
        } else {
            ensure!(!to.exists(), "{} exists already", to.display());
            fs::rename(&from, &to).with_context(|| format!("cannot write {}", to.display()))?;
            moved.push((from, to));
        }
    }
    Ok(())
}

/// Fails if anything is where a file must go, or is no folder where one is needed.
fn refuse_obstacles(files: impl Iterator<Item = PathBuf>) -> Result<()> {
    let mut obstacles: Vec<String> = Vec::new();
    for file in files {
        let is_in_the_way =
            |path: &&Path| path.symlink_metadata().is_ok() && (*path == file || !path.is_dir());
        let obstacle = file.ancestors().find(is_in_the_way);
        let name = obstacle.map(|path| path.display().to_string());
        obstacles.extend(name.filter(|name| !obstacles.contains(name)));
    }
    if obstacles.is_empty() {
        return Ok(());
    }
    if obstacles.len() > MOST_OBSTACLES_NAMED {
        let more = obstacles.split_off(MOST_OBSTACLES_NAMED).len();
        obstacles.push(format!("and {more} more"));
    }
    bail!(
        "it would overwrite what already exists:\n  {}\n\
         Choose another place.",
        obstacles.join("\n  ")
    )
}
