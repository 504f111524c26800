//! Keeps a learner's text as plain files, which nothing ever replaces.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use runner::Language;
use runner::files::{draft_beside, shown};

use crate::kit::Kit;

/// Keeps `bytes` as `.kata/attempts/STEM-N`, with the language's extension, and tells where.
pub fn keep(kit: &Kit, language: &dyn Language, stem: &str, bytes: &[u8]) -> Result<PathBuf> {
    let folder = kit.state_folder().join("attempts");
    create_numbered(
        |number| folder.join(language.file_name(&format!("{stem}-{number}"))),
        bytes,
    )
}

/// Writes a new file under the first number that is free. Once this returns, it is on the disk.
pub fn create_numbered(name: impl Fn(usize) -> PathBuf, bytes: &[u8]) -> Result<PathBuf> {
    let mut number = 1;
    loop {
        let path = name(number);
        if path.symlink_metadata().is_err()
            && create(&path, bytes).with_context(|| format!("cannot write {}", shown(&path)))?
        {
            return Ok(path);
        }
        number += 1;
    }
}

/// Writes the file whole or not at all. False if someone else took the name first.
pub fn create(path: &Path, bytes: &[u8]) -> io::Result<bool> {
    let draft = draft_beside(path, bytes)?;
    draft.sync()?;
    match draft.publish(path) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(false),
        result => result.map(|()| true),
    }
}
