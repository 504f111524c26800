//! Which exercise is in front, and what saves and keys do about that.

use std::collections::HashSet;
use std::sync::Arc;

use anyhow::Result;
use catalog::{Exercise, Track};
use judging::Verdict;
use runner::Language;

use crate::checker::Mode;
use crate::coaching::Coaching;
use crate::hint::Hint;
use crate::kit::Kit;
use crate::live::{Tracked, Tracker, is_unwritten};
use crate::render::page::Page;
use crate::screen::KeyCode;
use crate::state::{self, State};
use crate::{own_files, setup};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum View {
    Report,
    Task,
    /// With the place of the line that is marked.
    List(usize),
}

/// What became of a key.
pub enum Outcome {
    Used,
    Unused,
    Quit,
}

pub struct Session {
    pub kit: Kit,
    pub tracker: Tracker,
    /// The place of the exercise that is shown.
    pub front: usize,
    pub view: View,
    /// The hint that stands above the report, as text, and whether it is on a mistake.
    pub hint: Option<(String, bool)>,
    /// Error with the stored state.
    pub notes: Vec<String>,
    /// Whether saving another exercise brings it to the front.
    follows_saves: bool,
    /// The files that were saved, and have no verdict yet.
    awaited: HashSet<usize>,
}

impl Session {
    /// With a `language`, files in any other are left alone.
    pub fn new(
        kit: Kit,
        named: Option<Arc<Exercise>>,
        language: Option<&'static dyn Language>,
    ) -> Result<Self> {
        let mut notes = Vec::new();
        let state = state::read(&kit, &mut notes);
        let language_of =
            |it: &Exercise| language.unwrap_or_else(|| own_files::language_of(&kit, it));
        let wanted = named
            .clone()
            .or_else(|| under_way(&kit, &state, language_of));
        let is_absent = |it: &Exercise| {
            is_unwritten(&kit, it, language_of(it)) || !kit.folder(&it.name).exists()
        };
        if let Some(exercise) = wanted.as_ref().filter(|it| is_absent(it)) {
            setup::start(&kit, exercise, language_of(exercise))?;
        }
        let files = Tracked::all_in(&kit, language);
        let front = wanted.and_then(|wanted| files.iter().position(|it| it.exercise == wanted));
        Ok(Self {
            tracker: Tracker::new(&kit, Mode::Reusing, files),
            kit,
            front: front.unwrap_or(0),
            view: front.map_or(View::List(0), |_| View::Report),
            hint: None,
            notes,
            follows_saves: named.is_none(),
            awaited: HashSet::new(),
        })
    }

    /// Moves the work on. Returns the place of a file whose new verdict the learner is waiting for.
    pub fn tick(&mut self) -> Option<usize> {
        let events = self.tracker.tick(self.front);
        if self.follows_saves {
            self.awaited.extend(&events.saved);
        }
        if events.saved.contains(&self.front) {
            self.view = View::Report;
            // The mistake may be mended now. Other hints are still wanted while one types.
            self.hint.take_if(|(_, is_on_mistake)| *is_on_mistake);
        } else if let ([only], true) = (&events.saved[..], self.follows_saves) {
            self.bring_to_front(*only);
        }
        let place = events.settled?;
        if place == self.front && self.is_accepted(place) {
            self.hint = None;
        }
        (self.awaited.remove(&place) || place == self.front).then_some(place)
    }

    pub fn press(&mut self, key: KeyCode) -> Outcome {
        let last = self.tracker.files.len() - 1;
        match (key, self.view) {
            (KeyCode::Char('q'), _) => return Outcome::Quit,
            (KeyCode::Up | KeyCode::Char('k'), View::List(marked)) => {
                self.view = View::List(marked.saturating_sub(1));
            }
            (KeyCode::Down | KeyCode::Char('j'), View::List(marked)) => {
                self.view = View::List(last.min(marked + 1));
            }
            (KeyCode::Enter, View::List(marked)) => self.bring_to_front(marked),
            (KeyCode::Esc, View::Report) => {
                self.hint = None;
                self.notes.clear();
            }
            (KeyCode::Esc, _)
            | (KeyCode::Char('l'), View::List(_))
            | (KeyCode::Char('t'), View::Task) => self.view = View::Report,
            (KeyCode::Char('l'), _) => self.view = View::List(self.front),
            (KeyCode::Char('t'), _) => self.view = View::Task,
            (KeyCode::Char('h'), _) => self.give_hint(),
            (KeyCode::Char('n'), _) => match self.next() {
                Some(place) => self.bring_to_front(place),
                None => self.view = View::List(self.front),
            },
            _ => return Outcome::Unused,
        }
        Outcome::Used
    }

    /// The first exercise after the one in front that is not accepted. A warm-up comes last.
    pub fn next(&self) -> Option<usize> {
        let others = (self.front + 1..self.tracker.files.len()).chain(0..self.front);
        let open = others.filter(|&place| !self.is_accepted(place));
        open.min_by_key(|&place| self.tracker.files[place].exercise.track == Track::WarmUp)
    }

    pub fn is_accepted(&self, place: usize) -> bool {
        let judged = self.tracker.files[place].status.judged();
        judged.is_some_and(|judged| judged.report.verdict == Verdict::Accepted)
    }

    fn bring_to_front(&mut self, place: usize) {
        (self.front, self.view, self.hint) = (place, View::Report, None);
        let file = &self.tracker.files[place];
        if file.blank.is_some()
            && let Err(error) = setup::start(&self.kit, &file.exercise, file.language())
        {
            self.notes.push(format!("error: {error:#}"));
        }
    }

    fn give_hint(&mut self) {
        let file = &self.tracker.files[self.front];
        self.notes.clear();
        self.view = View::Report;
        let hints = match Coaching::of(&file.exercise, file.language()) {
            Ok(coaching) => coaching.hints,
            Err(error) => return self.notes.push(format!("error: {error:#}")),
        };
        let hint = Hint::next(&self.kit, &file.exercise, &hints, &mut self.notes);
        let mut page = Page::default();
        hint.write(&mut page, &file.exercise.name, &hints);
        page.gap();
        self.hint = Some((page.finish(), matches!(hint, Hint::OnMistake(..))));
    }
}

/// Of the exercises that are unsolved or edited since, the started one that was saved last, or else the first.
fn under_way(
    kit: &Kit,
    state: &State,
    language_of: impl Fn(&Exercise) -> &'static dyn Language,
) -> Option<Arc<Exercise>> {
    let is_started = |it: &Arc<Exercise>| own_files::started(kit, it).contains(&language_of(it));
    let saved_at = |it: &Arc<Exercise>| kit.saved_at(&it.name, language_of(it));
    let mut open = kit.exercises();
    open.retain(|it| {
        !state.is_solved(&it.name) || !is_started(it) || saved_at(it) > state::saved_at(kit)
    });
    let started = open.iter().rev().filter(|it| is_started(it));
    // A skeleton that was asked for comes before one that is not written.
    let can_wait = |it: &&Arc<Exercise>| (saved_at(it).is_none(), it.track == Track::WarmUp);
    (started
        .max_by_key(|it| saved_at(it))
        .or(open.iter().min_by_key(can_wait)))
    .cloned()
}
