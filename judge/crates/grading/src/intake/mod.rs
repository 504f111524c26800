//! Finds the students in a download, and each one's files.
//!
//! `download` finds the folder of hand-ins, `owners` tells whose each `item` in it is, `walk` looks
//! through one, and `choice` picks the file to judge.

mod archive;
mod blackboard;
mod choice;
mod download;
mod file_name;
mod found;
mod gradescope;
mod item;
mod limits;
mod location;
pub(crate) mod names;
mod owners;
pub(crate) mod roster;
mod sender;
mod skipped;
#[cfg(test)]
mod tests;
mod upload;
mod walk;

pub use download::Download;
pub(crate) use found::is_blank;
pub use roster::Roster;
pub use upload::{Platform, Upload};

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use anyhow::{Result, ensure};
use catalog::{Exercise, Track};
use engine::sort;
use formats::text::one_line;

use found::Found;
use owners::Owners;
use sender::{Label, Sender};
use walk::Walk;

/// What Gradescope and Brightspace add to a download.
const PLATFORMS_FILES: [&str; 2] = [gradescope::METADATA, "index.html"];

pub struct Student {
    /// No two students of a class have the same.
    pub name: String,
    pub id: String,
    /// Whatever else the roster or the download knows them by: numbers, logins, mail addresses.
    pub aliases: Vec<String>,
    pub enrolment: Enrolment,
    pub found: Found,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Enrolment {
    /// On the roster, or there is none.
    Present,
    Absent,
    Unlisted,
}

/// All of it, as one student's.
pub fn one_student(download: &Download) -> Result<Student> {
    Ok(Student {
        name: "student".to_owned(),
        id: String::new(),
        aliases: Vec::new(),
        enrolment: Enrolment::Present,
        found: Walk::through(download, &download.root, Upload::default(), "")?,
    })
}

/// Everyone who handed in or is on the roster, by name.
pub fn class(download: &Download, roster: Option<&Roster>, note: fn(&str)) -> Result<Vec<Student>> {
    let shown = &download.shown;
    ensure!(
        !location::is_kit(&download.root),
        "{shown} is one copy of the kit, and not a class. `grade` takes a folder with a folder for each student"
    );
    let mut students: Vec<Student> = (roster.iter().flat_map(|roster| &roster.people))
        .map(|person| Student {
            name: person.name.clone(),
            id: person.id.clone(),
            aliases: person.aliases.clone(),
            enrolment: Enrolment::Absent,
            found: Found::default(),
        })
        .collect();
    let hand_ins = hand_ins(download, note)?;
    ensure!(
        !hand_ins.is_empty() || roster.is_some(),
        "there are no hand-ins in {shown}. It should hold a folder for each student, or files such as ada_lru.rs"
    );
    let senders: Vec<&Sender> = hand_ins.iter().map(|(sender, _)| sender).collect();
    let places = roster.map_or(vec![None; senders.len()], |it| it.places_of(&senders));
    let namesakes = roster
        .map(|it| it.namesakes(&senders, &places))
        .unwrap_or_default();
    for ((sender, found), place) in hand_ins.into_iter().zip(places) {
        match place {
            Some(place) => {
                students[place].enrolment = Enrolment::Present;
                students[place].aliases.extend(sender.aliases);
                students[place].found.absorb(found);
            }
            None => students.push(Student {
                name: sender.name,
                id: sender.id,
                aliases: sender.aliases,
                enrolment: roster.map_or(Enrolment::Present, |_| Enrolment::Unlisted),
                found,
            }),
        }
    }
    // They have their rows, though nothing tells which is whose, and must not get a second with a 0.
    for &place in namesakes.iter().rev() {
        students.remove(place);
    }
    make_names_unique(&mut students);
    students.sort_by_cached_key(|student| (names::order(&student.name), student.name.clone()));
    Ok(students)
}

fn hand_ins(download: &Download, note: fn(&str)) -> Result<Vec<(Sender, Found)>> {
    let mut hand_ins: BTreeMap<(String, String), (Sender, Found)> = BTreeMap::new();
    let mut add = |sender: Sender, found: Found| {
        let first = || (sender.clone(), Found::default());
        let key = (sender.name.clone(), sender.id.clone());
        let (known, all) = hand_ins.entry(key).or_insert_with(first);
        known.aliases.extend(sender.aliases);
        sort::ascending(&mut known.aliases);
        known.aliases.dedup();
        all.absorb(found);
    };
    let mut strays = Vec::new();
    for items in download.listings()? {
        let owners = Owners::of(&items)?;
        for item in &items {
            let labels = owners.labels(item);
            if labels.is_empty() && !PLATFORMS_FILES.contains(&&*item.name) {
                strays.push(one_line(&item.name));
            }
            for Label {
                sender,
                upload,
                own,
            } in labels
            {
                add(sender, Walk::through(download, item, upload, own)?);
            }
        }
        owners
            .listed()
            .for_each(|it| add(it.clone(), Found::default()));
    }
    if !strays.is_empty() {
        let names = strays.join(", ");
        note(&format!("note: not taken for anyone's hand-in: {names}"));
    }
    Ok(hand_ins.into_values().collect())
}

fn make_names_unique(students: &mut [Student]) {
    // First by id, and where that is not enough, by number.
    for by_id in [true, false] {
        let mut bearers: HashMap<String, Vec<usize>> = HashMap::new();
        for (place, student) in students.iter().enumerate() {
            bearers.entry(student.name.clone()).or_default().push(place);
        }
        for group in bearers.into_values().filter(|group| group.len() > 1) {
            for (number, place) in (1..).zip(group) {
                let Student { name, id, .. } = &mut students[place];
                if !by_id {
                    *name = format!("{name} ({number})");
                } else if !id.is_empty() {
                    *name = format!("{name} ({id})");
                }
            }
        }
    }
}

/// The exercises that count: those that are `named`, or else those that anyone has worked on.
pub fn exercises(
    students: &[Student],
    named: &[Arc<Exercise>],
    note: fn(&str),
) -> Vec<Arc<Exercise>> {
    let is_started =
        |it: &&Arc<Exercise>| students.iter().any(|student| student.found.has_started(it));
    let started = Vec::from_iter(catalog::all().iter().filter(is_started).cloned());
    let counted = match named {
        [] => by_default(&started),
        _ => named.to_vec(),
    };
    let left_out = started.iter().filter(|it| !counted.contains(it));
    let names = Vec::from_iter(left_out.map(|it| &*it.name)).join(", ");
    if !names.is_empty() {
        note(&format!(
            "note: handed in, but graded only if --exercises names them: {names}"
        ));
    }
    counted
}

/// One student's warm-up or follow-up must not lower the marks of the rest, so those count only where
/// nothing else was handed in.
fn by_default(started: &[Arc<Exercise>]) -> Vec<Arc<Exercise>> {
    let (extras, usual): (Vec<_>, Vec<_>) = (started.iter().cloned())
        .partition(|it| matches!(it.track, Track::WarmUp | Track::FollowUp));
    let core = catalog::all().iter().filter(|it| it.track == Track::Core);
    let choices = [usual, extras].into_iter().find(|it| !it.is_empty());
    choices.unwrap_or_else(|| core.cloned().collect())
}
