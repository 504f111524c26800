//! Reads and writes `.kata/state.json`. Trouble with it is a note, and never stops a command.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::Path;
use std::sync::Once;
use std::time::SystemTime;

use anyhow::{Context, Result, ensure};
use formats::text::decode;
use runner::files::{shown, write_file, write_file_durably};
use runner::{Language, languages, platform};
use serde::{Deserialize, Serialize};

use super::State;
use super::attempts::create_numbered;
use crate::kit::Kit;

const FILE_NAME: &str = "state.json";
const VERSION: u64 = 1;

#[derive(Serialize)]
struct Document<'a> {
    version: u64,
    #[serde(flatten)]
    state: &'a State,
}

/// All that every version has in common.
#[derive(Deserialize)]
struct Heading {
    version: u64,
}

/// When the state last changed.
pub fn saved_at(kit: &Kit) -> Option<SystemTime> {
    kit.state_folder()
        .join(FILE_NAME)
        .metadata()
        .ok()?
        .modified()
        .ok()
}

/// The language that was started last. This only looks, and leaves any trouble to [`update`].
pub fn language(kit: &Kit) -> Option<&'static dyn Language> {
    let bytes = fs::read(kit.state_folder().join(FILE_NAME)).ok()?;
    let state: State = serde_json::from_slice(decode(&bytes).as_bytes()).ok()?;
    languages::named(&state.language?).ok()
}

pub fn read(kit: &Kit, notes: &mut Vec<String>) -> State {
    update(kit, notes, |state| state.clone())
}

/// Changes the state. Judges take turns at this, so that none undoes another's change.
pub fn update<T>(kit: &Kit, notes: &mut Vec<String>, change: impl FnOnce(&mut State) -> T) -> T {
    let folder = kit.state_folder();
    let path = folder.join(FILE_NAME);
    let _turn = take_turn(&folder);
    let before = match load(&path, notes) {
        Ok(state) => state,
        Err(error) => {
            complain(&error, notes);
            return change(&mut State::default());
        }
    };
    let mut state = before.clone();
    let result = change(&mut state);
    state.drop_blank_entries();
    if state != before
        && let Err(error) = save(&path, &state)
    {
        complain(&error, notes);
    }
    result
}

/// Once is enough, though every exercise that is judged runs into the same trouble.
fn complain(error: &anyhow::Error, notes: &mut Vec<String>) {
    static SAID: Once = Once::new();
    SAID.call_once(|| notes.push(format!("note: {error:#}. Progress is not being kept.")));
}

/// A folder that allows no lock is used without one.
fn take_turn(folder: &Path) -> Option<File> {
    fs::create_dir_all(folder).ok()?;
    // For a kit that was copied without its own .gitignore.
    let ignore = folder.join(".gitignore");
    if !ignore.exists() {
        let _ = write_file(&ignore, "*\n");
    }
    platform::lock(&folder.join("lock")).ok()
}

fn load(path: &Path, notes: &mut Vec<String>) -> Result<State> {
    let bytes = match fs::read(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(State::default()),
        result => result.with_context(|| format!("cannot read {}", shown(path)))?,
    };
    let text = decode(&bytes);
    let heading = serde_json::from_slice::<Heading>(text.as_bytes());
    if let Ok(Heading { version }) = heading {
        ensure!(
            version <= VERSION,
            "{} is from a newer judge (format {version}), and is left alone",
            shown(path)
        );
    }
    heading
        .and_then(|_| serde_json::from_slice(text.as_bytes()))
        .or_else(|damage| {
            let name = |number| path.with_file_name(format!("state-damaged-{number}.json"));
            let aside = create_numbered(name, &bytes)?;
            save(path, &State::default())?;
            notes.push(format!(
                "note: {} was damaged ({damage}), and is set aside as {}.\n\
                 The count of hints and the list of interviews start afresh. Your code is untouched.",
                shown(path),
                shown(&aside)
            ));
            Ok(State::default())
        })
}

fn save(path: &Path, state: &State) -> Result<()> {
    let version = VERSION;
    let text = serde_json::to_string_pretty(&Document { version, state })?;
    write_file_durably(path, text + "\n")
}
