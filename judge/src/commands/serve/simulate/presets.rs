//! The scenarios, and the worked examples of the exercises that are no policy, as setups.

use std::sync::LazyLock;

use catalog::Exercise;
use engine::{Role, sort};
use lessons::{Lesson, scenario};
use serde::Serialize;

use super::{Setup, structures, typed};

pub struct Preset {
    pub listed: Listed,
    /// With the teacher's words.
    lesson: Option<Lesson>,
}

#[derive(Serialize)]
pub struct Listed {
    /// Several examples may share one.
    name: String,
    title: String,
    setup: Setup,
}

pub fn all() -> &'static [Preset] {
    static ALL: LazyLock<Vec<Preset>> = LazyLock::new(|| {
        let lessons = [scenario::tour()].into_iter().chain(scenario::all());
        let examples = structures().filter_map(of_exercise);
        lessons.map(of_scenario).chain(examples).collect()
    });
    &ALL
}

/// A scenario's words are true of its own setup alone.
pub fn lesson_of(setup: &Setup) -> Option<&'static Lesson> {
    let preset = all().iter().find(|it| it.listed.setup == *setup)?;
    preset.lesson.as_ref()
}

fn of_scenario(lesson: Lesson) -> Preset {
    let mut setup = Setup::default();
    for cache in &lesson.caches {
        setup.policies.push(cache.kind().name().to_owned());
        setup.capacities.push(cache.capacity());
    }
    setup.policies.dedup();
    sort::ascending(&mut setup.capacities);
    setup.capacities.dedup();
    let actions = lesson.steps.iter().map(|step| step.action);
    setup.calls = Vec::from_iter(actions.map(|it| typed::written_action(it, &lesson.names)));
    Preset {
        listed: Listed {
            name: lesson.name.clone(),
            title: lesson.title.clone(),
            setup,
        },
        lesson: Some(lesson),
    }
}

fn of_exercise(exercise: &Exercise) -> Option<Preset> {
    let example = exercise.examples().ok()?.into_iter().next()?;
    let (&new, calls) = example.script.calls.split_first()?;
    let capacity = exercise.interface().argument(new, Role::Capacity);
    let setup = Setup {
        exercise: Some(exercise.name.clone()),
        capacities: vec![capacity.and_then(|it| it.as_int()).unwrap_or(0) as usize],
        calls: calls.iter().copied().map(typed::written).collect(),
        ..Setup::default()
    };
    Some(Preset {
        listed: Listed {
            name: exercise.name.clone(),
            title: exercise.summary.clone(),
            setup,
        },
        lesson: None,
    })
}
