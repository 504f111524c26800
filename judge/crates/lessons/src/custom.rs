//! Lessons with the reader's own policies, capacity or keys.

use anyhow::{Result, anyhow};
use cache_kata::policy::Kind;
use engine::sort;

use crate::{Cache, Lesson, Step, scenario};

/// Small enough to follow by hand. A policy that cannot run at it raises it.
const USUAL_CAPACITY: usize = 3;

/// The same requests for other policies or another capacity, without the words that may then be false.
pub fn adapt(
    mut lesson: Lesson,
    kinds: &[&'static Kind],
    capacity: Option<usize>,
) -> Result<Lesson> {
    let mut own_kinds: Vec<_> = lesson.caches.iter().map(|cache| cache.kind()).collect();
    own_kinds.dedup_by_key(|kind| kind.name());
    let mut own_capacities: Vec<_> = lesson.caches.iter().map(|cache| cache.capacity()).collect();
    sort::ascending(&mut own_capacities);
    own_capacities.dedup();

    let kinds = if kinds.is_empty() { &own_kinds } else { kinds };
    let capacities = capacity.map_or_else(|| own_capacities.clone(), |capacity| vec![capacity]);
    lesson.caches = caches(kinds, &capacities)?;
    let is_tour = lesson.name == scenario::TOUR;
    let is_named = |own: &&Kind| kinds.iter().any(|kind| kind.name() == own.name());
    let is_resized = capacities != own_capacities;
    // A note speaks at most of the first policy. The title and the caption speak of them all.
    if is_resized || !(is_tour || is_named(&own_kinds[0])) {
        lesson.steps.iter_mut().for_each(|step| step.note = None);
    }
    if !is_tour && (is_resized || !own_kinds.iter().all(is_named)) {
        lesson.title = "Its requests, in another cache".to_owned();
        lesson.watch.clear();
    }
    Ok(lesson)
}

fn caches(kinds: &[&'static Kind], capacities: &[usize]) -> Result<Vec<Cache>> {
    let mut caches = Vec::new();
    for &kind in kinds {
        for &capacity in capacities {
            let cause = |unfit| format!("{unfit}, so its rules do not apply at {capacity}");
            let advice = |unfit| anyhow!("{}. Choose another with --capacity", cause(unfit));
            caches.push(Cache::new(kind, capacity).map_err(advice)?);
        }
    }
    Ok(caches)
}

/// A request for each key. Without `kinds`, the policy is lru.
pub fn from_keys(keys: &str, kinds: &[&'static Kind], capacity: Option<usize>) -> Result<Lesson> {
    let lru = Vec::from_iter(Kind::named("lru"));
    let kinds = if kinds.is_empty() { &lru } else { kinds };
    let raise = |least, kind: &&'static Kind| Cache::fitted(kind, least).capacity();
    let fitted = || kinds.iter().fold(USUAL_CAPACITY, raise);
    let mut lesson = Lesson {
        title: "Your keys".to_owned(),
        caches: caches(kinds, &[capacity.unwrap_or_else(fitted)])?,
        ..Lesson::default()
    };
    let actions = lesson.names.requests(keys).map_err(anyhow::Error::msg)?;
    lesson.steps = actions.into_iter().map(Step::from).collect();
    Ok(lesson)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_words_name_a_policy_that_is_not_in_the_run() {
        for lesson in scenario::all() {
            for kind in Kind::all().iter().filter(|it| it.min_capacity() == 1) {
                let Ok(alone) = adapt(lesson.clone(), &[kind], None) else {
                    continue;
                };
                let notes = alone.steps.iter().filter_map(|step| step.note.as_deref());
                let said = Vec::from_iter(notes.chain([&*alone.title, &alone.watch])).join(" ");
                let is_left_out = |it: &&Cache| it.kind().name() != kind.name();
                for other in lesson.caches.iter().filter(is_left_out) {
                    assert!(!said.contains(other.kind().title()), "{said}");
                    assert_eq!(alone.watch, "");
                }
            }
        }
    }
}
