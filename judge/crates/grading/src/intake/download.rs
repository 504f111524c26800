//! What `grade` was given, and where in it the hand-ins are.

use std::cell::{Cell, OnceCell};
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use runner::{Scratch, files};

use super::file_name::{self, Format};
use super::item::{Item, Kind};
use super::location::is_kit;
use super::sender::Label;
use super::{gradescope, limits};
use crate::places::Places;

/// The files that were taken out of zips last as long as this does.
pub struct Download {
    pub(super) root: Item,
    pub(super) shown: String,
    /// Below OUT, which confined code cannot read.
    private: PathBuf,
    unpacked: OnceCell<Scratch>,
    unpacked_files: Cell<usize>,
}

impl Download {
    pub fn open(places: &Places) -> Result<Self> {
        let (mut root, shown) = (Item::root(&places.hand_ins), files::shown(&places.hand_ins));
        if root.kind == Kind::File {
            (root, _) = (root.unzipped(u64::MAX, usize::MAX)).with_context(|| {
                format!("`grade` takes a folder or a zip, and cannot open {shown}. Download it again, or unpack it first")
            })?;
        }
        Ok(Self {
            root,
            shown,
            private: places.records(),
            unpacked: OnceCell::new(),
            unpacked_files: Cell::new(0),
        })
    }

    /// Gives a file from a zip a place on disk.
    pub(super) fn unpack(&self, file: &Item, bytes: &[u8]) -> Result<PathBuf> {
        let write = || -> Result<PathBuf> {
            let folder = match self.unpacked.get() {
                Some(folder) => folder,
                None => {
                    fs::create_dir_all(&self.private)?;
                    runner::sweep(&self.private);
                    let folder = Scratch::inside(&self.private)?;
                    self.unpacked.get_or_init(|| folder)
                }
            };
            let number = self.unpacked_files.replace(self.unpacked_files.get() + 1);
            let name = file_name::language(&file.name).file_name(&number.to_string());
            let path = folder.path().join(name);
            fs::write(&path, bytes)?;
            Ok(path)
        };
        write().with_context(|| format!("cannot write in {}", self.private.display()))
    }

    /// What each folder of hand-ins holds: the root, and any folders or zips that only wrap a download.
    pub(super) fn listings(&self) -> Result<Vec<Vec<Item>>> {
        let cannot_read = || format!("cannot read the folder {}", self.shown);
        let mut items = listing(&self.root).with_context(cannot_read)?;
        let mut listings = Vec::new();
        for depth in 0..limits::WRAPPERS {
            let (wrappers, others): (Vec<_>, Vec<_>) =
                items.iter().cloned().partition(may_be_a_hand_in);
            let inside = |wrapper| unwrapped(wrapper, wrappers.len() == 1, depth);
            // All or none, so that no student's own folder can pass for a part of the class.
            let inner = wrappers.iter().map(inside).collect::<Option<Vec<_>>>();
            let Some(mut inner) = inner.filter(|_| !gradescope::is_export(&items)) else {
                break;
            };
            let Some(last) = inner.pop() else { break };
            listings.push(others);
            listings.extend(inner);
            items = last;
        }
        listings.push(items);
        Ok(listings)
    }
}

/// What it holds, if that is hand-ins and not one student's files.
fn unwrapped(wrapper: &Item, is_alone: bool, depth: usize) -> Option<Vec<Item>> {
    let mut folder = match (wrapper.kind, file_name::split(&wrapper.name).1) {
        _ if Label::read(wrapper).is_some() => return None,
        (Kind::Folder, _) => wrapper.clone(),
        (_, Format::Zip) => wrapper.unzipped(limits::ZIP_BYTES, limits::ENTRIES).ok()?.0,
        _ => return None,
    };
    folder.shown.clear();
    let items = listing(&folder).ok()?;
    // On disk, a single folder is a class of one. In a zip it is usually the class.
    let is_class = wrapper.kind == Kind::Folder
        && wrapper.path().is_none()
        && (depth == 0 || items.iter().filter(|it| may_be_a_hand_in(it)).count() > 1)
        && !is_one_s_work(&folder, &items);
    (is_from_platform(&items) || (is_alone && (is_class || wraps_a_download(&items))))
        .then_some(items)
}

fn listing(folder: &Item) -> std::io::Result<Vec<Item>> {
    let items = folder.items()?.into_iter();
    Ok(items.filter(|it| !it.is_clutter()).collect())
}

fn may_be_a_hand_in(item: &Item) -> bool {
    match item.kind {
        Kind::Outside => false,
        Kind::File => {
            file_name::split(&item.name).1 != Format::Other || Label::read(item).is_some()
        }
        _ => true,
    }
}

fn is_from_platform(items: &[Item]) -> bool {
    let labelled = items.iter().filter(|it| Label::read(it).is_some()).count();
    let all = items.iter().filter(|it| may_be_a_hand_in(it)).count();
    gradescope::is_export(items) || 2 * labelled > all
}

/// Gradescope's zip has a folder around its export, and unpacking often adds another.
fn wraps_a_download(items: &[Item]) -> bool {
    matches!(items, [only] if only.kind == Kind::Folder && listing(only).is_ok_and(|it| is_from_platform(&it)))
}

fn is_one_s_work(folder: &Item, items: &[Item]) -> bool {
    let is_named_work = |it: &Item| {
        let (stem, format) = file_name::split(&it.name);
        format == Format::Source && file_name::exercise(stem).is_some()
    };
    let folders = items.iter().filter(|it| it.kind == Kind::Folder).count();
    is_kit(folder)
        || items
            .iter()
            .any(|it| it.name == "src" || file_name::exactly(&it.name).is_some())
        || (folders < 2 && items.iter().any(is_named_work))
}
