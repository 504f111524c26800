//! Finds the scripts that are written as calls, in whichever language.

mod answer;
mod arguments;
mod cache;
mod constructor;
mod context;
mod literal;
mod record;
mod run;
mod scripts;
mod site;
mod sites;

use std::ops::Range;

use engine::sort;
use scanning::paste::fault::{Fault, FaultKind};
use scanning::paste::limits::Quota;
use scanning::paste::names::Names;
use scanning::paste::token::{Kind, Tokens};
use scanning::paste::words::mentions;

use super::case::Found;
use run::Run;
use scripts::Setting;
use site::Site;
use sites::Sites;

/// Adds to the scripts of `arrays` those that stand as calls outside their `spans`.
pub fn add_scripts(
    text: &str,
    names: &Names,
    mut arrays: Vec<Found>,
    spans: &[Range<usize>],
) -> Result<Vec<Found>, Fault> {
    if arrays.is_empty() {
        return read(Tokens { text, at: 0 }, names, Setting::Alone);
    }
    let mut added = Vec::new();
    let mut quota = Quota::scripts();
    let starts = std::iter::once(0).chain(spans.iter().map(|span| span.end));
    let ends = spans.iter().map(|span| span.start).chain([text.len()]);
    for (at, end) in starts.zip(ends).filter(|(at, end)| at < end) {
        let text = &text[..end];
        let gap = Tokens { text, at };
        let next = arrays.partition_point(|found| found.at < at);
        let neighbours = next.saturating_sub(1)..arrays.len().min(next + 1);
        let is_explanation = next > 0 && starts_explanation(gap);
        match read(gap, names, Setting::BesideArrays) {
            Ok(scripts) => {
                quota.spend(at, scripts.len())?;
                let scripts = scripts.into_iter().skip(usize::from(is_explanation));
                let is_repeat =
                    |one: &Found| arrays[neighbours.clone()].iter().any(|it| repeats(one, it));
                added.extend(scripts.filter(|one| !is_repeat(one)));
            }
            Err(fault) if fault.kind == FaultKind::Limit => return Err(fault),
            Err(_) if is_explanation => {}
            Err(fault) => arrays[neighbours.start].note(fault.into_note()),
        }
    }
    arrays.append(&mut added);
    sort::by_key(&mut arrays, |found| found.at);
    Ok(arrays)
}

fn read(tokens: Tokens, names: &Names, setting: Setting) -> Result<Vec<Found>, Fault> {
    let mut run = Run::new(names);
    let is_read = |site: &Site| setting == Setting::Alone || !site.is_numbered;
    for site in Sites::new(tokens, names).filter(is_read) {
        run.add(site)?;
    }
    run.into_scripts(setting)
}

/// Whether the text opens with a statement's "Explanation", which only repeats its calls.
fn starts_explanation(mut tokens: Tokens) -> bool {
    let tokens = std::iter::repeat_with(|| tokens.take()).take(40);
    let mut words = tokens.filter(|token| token.kind == Kind::Word).take(3);
    let titles = ["explanation", "解释", "解釋", "说明"];
    words.any(|word| titles.iter().any(|title| mentions(word.text, title)))
}

/// Whether `calls` are just the start of `arrays` again.
fn repeats(calls: &Found, arrays: &Found) -> bool {
    let (calls, arrays) = (&calls.case, &arrays.case);
    let same_struct = |(one, other): (&String, &String)| mentions(one, other);
    let structs = calls.constructor.as_ref().zip(arrays.constructor.as_ref());
    arrays.script.calls.starts_with(&calls.script.calls) && structs.is_none_or(same_struct)
}
