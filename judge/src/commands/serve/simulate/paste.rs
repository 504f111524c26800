//! A pasted script, in any form that `replay` reads, as a setup.

use anyhow::Result;
use cache_kata::policy::Kind;
use engine::{Interface, Value, sort};
use formats::paste::{self, Case};

use super::caches::EXPECTS;
use super::{Setup, structures, typed};

/// `None` if the text is only more calls for the `current` setup.
pub fn read(text: &str, current: &Setup, notes: &mut Vec<String>) -> Result<Option<Setup>> {
    let built_in = catalog::all()
        .iter()
        .filter(|it| catalog::is_built_in(&it.name));
    let mut interfaces = Vec::from_iter(built_in);
    // A script that names no class is read for what is on show.
    sort::by_key(&mut interfaces, |it| {
        Some(&it.name) != current.exercise.as_ref()
    });
    let interfaces = Vec::from_iter(interfaces.iter().map(|it| it.interface()));
    if !is_meant_as_script(text, &interfaces) {
        return Ok(None);
    }
    let mut cases = paste::parse(text.as_bytes(), &interfaces)?;
    let count = cases.len();
    let mut case = cases.swap_remove(0);
    notes.append(&mut case.notes);
    if count > 1 {
        notes.push(format!("this is the first of {count} scripts"));
    }
    if case.script.constructors().count() > 1 {
        notes.push("the script makes several objects, and this is the first".to_owned());
    }
    Ok(Some(setup(&case, current)))
}

/// Typed calls have no nested lists, no list of quoted names, and no constructor. The reader of
/// pastes cannot be asked, since it supplies a constructor that takes no arguments.
fn is_meant_as_script(text: &str, interfaces: &[&Interface]) -> bool {
    let packed = text.replace(char::is_whitespace, "").to_lowercase();
    let signs = [
        "[[",
        "[\"",
        "['",
        "[“",
        "[\\",
        "[&",
        "ops:",
        "cache(",
        "new(",
        "constructor(",
    ];
    let names_class = |it: &&Interface| packed.contains(&it.class.to_lowercase());
    signs.iter().any(|sign| packed.contains(sign)) || interfaces.iter().any(names_class)
}

fn setup(case: &Case, current: &Setup) -> Setup {
    let mut setup = current.clone();
    if let Some(exercise) = case.constructor.as_deref().and_then(catalog::with_class) {
        let name = exercise.name.clone();
        setup.exercise = structures().any(|it| it.name == name).then(|| name.clone());
        if Kind::named(&name).is_some() && !setup.policies.contains(&name) {
            setup.policies = vec![name];
        }
    }
    let (new, calls) = (case.script.calls[0], case.script.calls.iter().enumerate());
    if let Some(Value::Int(capacity)) = new.arguments().next() {
        setup.capacities = vec![capacity.try_into().unwrap_or(0)];
    }
    let own = calls.skip(1).filter(|(_, call)| call.object == new.object);
    let own = own.take_while(|(_, call)| !call.is_constructor());
    let expected = |place: usize| case.expected.as_ref()?.get(place).copied()??.as_int();
    setup.calls = Vec::from_iter(own.map(|(place, &call)| match expected(place) {
        Some(answer) if setup.exercise.is_none() => {
            format!("{}{EXPECTS}{answer}", typed::written(call))
        }
        _ => typed::written(call),
    }));
    setup
}
