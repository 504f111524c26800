//! Tells the stated right answers from the person's own, and lines them up with the calls.

use engine::{Call, Script, Value};
use scanning::paste::call::{Candidates, as_type, type_name};
use scanning::paste::fault::{Fault, FaultKind};

use super::label::Label;
use super::list::{Item, List};
use crate::paste::case::Found;

/// The most different lists of answers to one script. Each takes room for every call.
const MOST_LISTS: usize = 8;

#[derive(Debug)]
pub struct Answers {
    pub label: Option<Label>,
    pub list: List,
}

/// Lists of answers in a text whose scripts, if any, are written as calls.
#[derive(Debug, Default)]
pub struct LooseAnswers(pub Vec<Answers>);

impl LooseAnswers {
    /// Gives each script the lists between it and the next.
    pub fn attach(mut self, scripts: &mut [Found], all: Candidates) -> Result<(), Fault> {
        for found in scripts.iter_mut().rev() {
            let first = self.0.partition_point(|one| one.list.at < found.at);
            let candidates = all.narrowed(found.case.constructor.as_deref());
            attach(found, self.0.split_off(first), 0, candidates)?;
        }
        Ok(())
    }
}

/// Gives `found` its answers. Its first `implied` calls need no entry in the lists.
pub fn attach(
    found: &mut Found,
    lists: Vec<Answers>,
    implied: usize,
    candidates: Candidates,
) -> Result<(), Fault> {
    let (expected, own, others) = tell_apart(found, lists);
    let mut seen = Vec::from_iter(expected.iter().chain(&own));
    if let Some(list) = &expected {
        found.case.expected = line_up(found, list, implied, false, candidates)?;
    }
    if let Some(list) = &own {
        // A cache that crashed gave fewer answers than there are calls.
        found.case.output = line_up(found, list, implied, true, candidates)?;
    }
    for list in &others {
        if seen.iter().any(|earlier| earlier.items().eq(list.items())) {
            continue;
        }
        if seen.len() == MOST_LISTS {
            let note = format!("only {MOST_LISTS} lists of answers are read for one script");
            found.note(Fault::new(list.at, note));
            break;
        }
        seen.push(list);
        let answers = line_up(found, list, implied, true, candidates)?;
        found.case.other_answers.extend(answers);
    }
    Ok(())
}

/// The stated right answers, the person's own, and the lists that are left.
fn tell_apart(
    found: &mut Found,
    mut lists: Vec<Answers>,
) -> (Option<List>, Option<List>, Vec<List>) {
    let is_unsure = |it: &Answers| !matches!(it.label, Some(Label::Expected | Label::Own));
    let mut expected = take(&mut lists, |it| it.label == Some(Label::Expected));
    let mut own = take(&mut lists, |it| it.label == Some(Label::Own));
    if let (None, None, [first, second, ..]) = (&expected, &own, &lists[..])
        && !first.list.items().eq(second.list.items())
    {
        let note = "no label says which list of answers is which. \
                    Taking the first as yours and the second as expected, in LeetCode's order";
        found.note(Fault::new(first.list.at, note));
        own = Some(lists.remove(0).list);
    }
    expected = expected.or_else(|| take(&mut lists, is_unsure));
    // An output that equals the expected one may be the statement's, so one that differs comes first.
    let differs = |it: &Answers| {
        expected
            .iter()
            .all(|list| !list.items().eq(it.list.items()))
    };
    own = own.or_else(|| take(&mut lists, |it| is_unsure(it) && differs(it)));
    own = own.or_else(|| take(&mut lists, is_unsure));
    (expected, own, lists.into_iter().map(|it| it.list).collect())
}

fn take(lists: &mut Vec<Answers>, is_wanted: impl Fn(&Answers) -> bool) -> Option<List> {
    let index = lists.iter().position(is_wanted)?;
    Some(lists.remove(index).list)
}

/// One answer a call. Answers that do not fit the calls cost a note, since the model decides.
fn line_up(
    found: &mut Found,
    list: &List,
    implied: usize,
    may_stop_early: bool,
    candidates: Candidates,
) -> Result<Option<Vec<Option<Value>>>, Fault> {
    if let Some(fault) = list.fault_of(FaultKind::Range) {
        return Err(fault.clone());
    }
    let script = &found.case.script;
    let answers = aligned(list, script, implied, may_stop_early, candidates);
    let problem = match &answers {
        Ok(_) => ("the rest of these", list.fault.as_ref()),
        Err(fault) => ("these", Some(fault)),
    };
    if let (extent, Some(fault)) = problem {
        let note = format!("{extent} answers are left out, because {}", fault.cause);
        found.note(Fault::new(fault.at, note));
    }
    Ok(answers.ok())
}

fn aligned(
    list: &List,
    script: &Script,
    implied: usize,
    may_stop_early: bool,
    candidates: Candidates,
) -> Result<Vec<Option<Value>>, Fault> {
    let has_answer = |call: &&Call| candidates.returns(**call).is_some();
    let (stated, all) = (list.len(), script.calls.len());
    let implied = if stated == all { 0 } else { implied };
    let calls = all - implied;
    // Some people list the answers of the calls that have one, and no nulls.
    let omits_nulls = list.items().all(|value| value != Item::Null)
        && stated == script.calls.iter().filter(has_answer).count();
    let stops_early = stated < calls && (may_stop_early || list.fault.is_some());
    if !(stated == calls || omits_nulls || stops_early) {
        let cause = format!("there are {stated} of them for {calls} calls");
        return Err(Fault::new(list.at, cause));
    }
    let mut answers = vec![None; script.calls.len()];
    let slots = answers.iter_mut().zip(&script.calls).skip(implied);
    let slots = slots.filter(|(_, call)| !omits_nulls || has_answer(call));
    // A list of integers has no null, so one number stands for it throughout.
    let mut nothing = None;
    for ((slot, call), entry) in slots.zip(&list.entries) {
        let (returns, item) = (candidates.returns(*call), entry.value);
        *slot = returns.and_then(|kind| as_type(item.literal()?, kind));
        let cause = match returns {
            None if !matches!(item, Item::Other(_)) && *nothing.get_or_insert(item) == item => {
                continue;
            }
            _ if slot.is_some() || item == Item::Null => continue,
            None if item.literal().is_some() => format!("{call} returns nothing"),
            _ => {
                let wanted = type_name(returns.unwrap_or_default());
                format!("one is neither {wanted} nor null")
            }
        };
        return Err(Fault::new(entry.at(), cause));
    }
    Ok(answers)
}
