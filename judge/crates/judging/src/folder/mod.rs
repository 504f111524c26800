//! A kit's own exercises: `exercises/NAME/exercise.yaml`, and a reference or a recording of it.

mod host;
mod review;

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, anyhow, bail, ensure};
use catalog::cache::SlipFinder;
use catalog::recording::Recording;
use catalog::{Exercise, Texts, Track};
use engine::reference::{Questions, Reference};
use engine::{Interface, Method, Oracle, fingerprint, sort};
use formats::text::decode;
use runner::files::{read_at_most, shown};
use runner::{BuildFolder, Submission, languages};

use host::ChildHost;
pub use review::review;

pub const MANIFEST: &str = "exercise.yaml";
/// What a homework kit has in place of the reference.
pub const RECORDING: &str = "recorded-cases.bin";
const MAX_TEXT_BYTES: u64 = 1 << 20;
const MAX_RECORDING_BYTES: u64 = 64 << 20;

/// Opens the folder that references are built in, which also says whether they are confined.
pub type OpenFolder = Arc<dyn Fn(&Submission) -> Result<BuildFolder> + Send + Sync>;

/// The folders of a kit that define exercises.
pub fn list(root: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(root.join("exercises"))
        .into_iter()
        .flatten()
        .flatten();
    let own = entries.filter(|it| !catalog::is_built_in(&it.file_name().to_string_lossy()));
    let has_manifest = |path: &PathBuf| {
        [MANIFEST, "exercise.yml"]
            .iter()
            .any(|it| path.join(it).exists())
    };
    let mut folders = Vec::from_iter(own.map(|it| it.path()).filter(has_manifest));
    sort::ascending(&mut folders);
    folders
}

/// Adds a kit's own exercises to the catalog. No reference is built until it is asked something.
pub fn load_all(root: &Path, open: &OpenFolder) {
    catalog::add_own(list(root).iter().map(|folder| {
        let name = folder.file_name().unwrap_or_default().to_string_lossy();
        let loaded = load(root, &name, open).map_err(|error| format!("{error:#}"));
        (name.into_owned(), loaded)
    }));
}

pub fn check_name(name: &str) -> Result<()> {
    let is_plain = |it: char| it.is_ascii_alphanumeric() || "-_".contains(it);
    ensure!(
        name.chars().all(is_plain) && name.starts_with(|it: char| it.is_ascii_alphanumeric()),
        "an exercise's name is ASCII letters, digits, dashes and underscores, and `{name}` is not"
    );
    Ok(())
}

pub fn load(root: &Path, name: &str, open: &OpenFolder) -> Result<Exercise> {
    check_name(name)?;
    let folder = root.join("exercises").join(name);
    let text = |file: &str| match folder.join(file) {
        path if path.exists() || file == MANIFEST => {
            read_at_most(&path, MAX_TEXT_BYTES).map(|it| decode(&it))
        }
        _ => Ok(String::new()),
    };
    let mut texts = Texts {
        folder: shown(&folder),
        manifest: text(MANIFEST)?,
        statement: text("README.md")?,
        scripts: text("scripts.yaml")?,
        hints: text("hints.yaml")?,
        ..Texts::default()
    };
    for language in languages::ALL {
        let skeleton = Some(text(&language.file_name("skeleton"))?).filter(|it| !it.is_empty());
        texts
            .skeletons
            .extend(skeleton.map(|it| (language.vocabulary().name.to_owned(), it)));
    }
    let (written, recording) = (format!("{texts:?}"), folder.join(RECORDING));
    let (exercise, source) = match find_reference(root, name)? {
        Some(reference) => {
            let exercise = Exercise::new(name, texts, |it| oracle(&reference, it, open));
            let exercise = exercise.map(|it| Exercise {
                reference: reference.path,
                explainer: Arc::new(SlipFinder(Arc::clone(&it.spec))),
                ..it
            });
            (exercise, reference.code.into_bytes())
        }
        None if recording.exists() => {
            let bytes = read_at_most(&recording, MAX_RECORDING_BYTES)?;
            let mut suite = None;
            let exercise = Exercise::new(name, texts, |interface| {
                let read = Recording::read(&bytes, interface);
                let read =
                    read.map_err(|why| format!("{}: {why}. Get the kit again", shown(&recording)))?;
                Ok(Box::new(suite.insert(read).clone()))
            });
            let with_suite = |it: Exercise| Exercise {
                suite: suite.map_or(it.suite, |it| Arc::new(it)),
                ..it
            };
            (exercise.map(with_suite), bytes)
        }
        None => {
            // What is wrong with the manifest is worth hearing first.
            let wanted = shown(
                &root
                    .join("solutions")
                    .join(languages::DEFAULT.file_name(name)),
            );
            let missing =
                format!("it has no reference solution. Write {wanted}, or one in another language");
            (Exercise::new(name, texts, |_| Err(missing)), Vec::new())
        }
    };
    Ok(Exercise {
        track: Track::Own,
        digest: fingerprint(&[written.as_bytes(), &source].concat()),
        ..exercise.map_err(anyhow::Error::msg)?
    })
}

/// Of several, the one whose language is listed first. The others are then mere solutions.
fn find_reference(root: &Path, name: &str) -> Result<Option<Submission>> {
    let extensions = languages::ALL
        .iter()
        .flat_map(|it| it.vocabulary().extensions);
    let mut paths = extensions.map(|it| root.join("solutions").join(format!("{name}.{it}")));
    paths
        .find(|it| it.exists())
        .map(|it| Submission::read(&it))
        .transpose()
}

/// The `allows` and `accepts` methods that a reference has.
fn questions(reference: &Submission, interface: &Interface) -> Result<Questions> {
    let has = |method: &Method| {
        let methods = vec![interface.methods[0].clone(), method.clone()];
        let alone = Interface {
            methods,
            ..interface.clone()
        };
        !reference
            .language
            .implementors(&reference.code, &alone)
            .is_empty()
    };
    Questions::find(interface, has).map_err(|why| anyhow!("{}: {why}", reference.shown))
}

fn oracle(
    reference: &Submission,
    interface: &Interface,
    open: &OpenFolder,
) -> Result<Box<dyn Oracle>, String> {
    let questions = questions(reference, interface).map_err(|it| it.to_string())?;
    let host = ChildHost::new(
        reference.clone(),
        questions.interface.clone(),
        Arc::clone(open),
    );
    Ok(Box::new(Reference::new(
        interface.clone(),
        questions,
        Box::new(host),
    )))
}

/// The recording that a homework kit gets, or why there can be none.
pub fn record(exercise: &Exercise, reference: &Submission, seed: u64) -> Result<Vec<u8>> {
    let name = &exercise.name;
    if let Some(method) = questions(reference, exercise.interface())?.accepting() {
        bail!(
            "{name} cannot be recorded: its reference has {}, so a call may have several right \
             answers, and only the reference can tell which. A recording knows one, and would fail \
             right work.\nSay in the rules which answer is due and remove that method, or hand the \
             exercise out with its reference, without --homework",
            reference.language.method_name(method.as_str())
        );
    }
    catalog::recording::record(exercise, seed).map_err(anyhow::Error::msg)
}
