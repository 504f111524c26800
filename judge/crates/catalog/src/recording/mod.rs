//! An exercise's cases with their answers, which stand in for a reference that is withheld. The
//! scripts themselves are kept, so that a later judge, whose cases differ, still reads them.
//!
//! ```text
//! file    = HEADER signatures:text section* checksum
//! section = kind name:text number number number cases:bytes       deflated; see `codec`
//!           kind 0: the examples
//!           kind 1: a family, whose first number is its scale
//!           kind 2, or 3 if it is of few things: a workload, with its place, size and effort
//! ```

mod codec;
#[cfg(test)]
mod tests;

use std::sync::{Arc, OnceLock};

use engine::growth::LONG_WINDOWS;
use engine::run::Reading;
use engine::{
    Call, Case, Dimension, Fault, Interface, Oracle, Rng, Scale, Script, Sizing, Suite, Symbol,
    Value, first_difference,
};

use crate::exercise::Exercise;
use codec::{Decoder, Encoder, Recorded};

const HEADER: &[u8] = b"cache-kata recording 1\n";
const SCALES: [Scale; 3] = [Scale::Small, Scale::Large, Scale::Long];
/// Enough cases of one size for two looks at it to differ.
const CALLS_PER_SIZE: usize = 20_000;

const NAMED: i64 = 0;
const FAMILY: i64 = 1;
const WORKLOAD: i64 = 2;
const WORKLOAD_OF_FEW: i64 = 3;

/// Records an exercise's cases for a seed.
pub fn record(exercise: &Exercise, seed: u64) -> Result<Vec<u8>, String> {
    let (spec, suite) = (&exercise.spec, &exercise.suite);
    let mut file = Encoder::from(HEADER);
    file.text(&signatures(&spec.interface));
    let mut add = |kind, name: &str, numbers: [usize; 3], cases: Vec<Case>| {
        let is_probed = !spec.interface.probes.is_empty() && kind <= FAMILY && numbers[0] == 0;
        let with_readings = |case: Case| Recorded {
            readings: if is_probed {
                spec.oracle.readings(&case.script)
            } else {
                Vec::new()
            },
            case,
        };
        file.number(kind);
        file.text(name);
        numbers.iter().for_each(|&it| file.number(it as i64));
        file.bytes(&codec::pack(
            &spec.interface,
            &Vec::from_iter(cases.into_iter().map(with_readings)),
        ));
    };
    add(
        NAMED,
        "",
        [0; 3],
        [exercise.examples()?, vec![spec.each_method(1)]].concat(),
    );
    for (place, (name, scale)) in suite.families().into_iter().enumerate() {
        add(
            FAMILY,
            name,
            [scale as usize, 0, 0],
            suite.family(place, &mut Rng::new(seed, name)),
        );
    }
    for (place, dimension) in suite.workloads().into_iter().enumerate() {
        let Dimension { unit, sizes, .. } = dimension;
        let kind = if dimension == dimension.of_few() {
            WORKLOAD_OF_FEW
        } else {
            WORKLOAD
        };
        let rng = &mut Rng::new(seed, unit);
        for (size, effort) in sizes
            .iter()
            .flat_map(|&size| [(size, 1), (size, LONG_WINDOWS)])
        {
            let sizing = Sizing {
                size,
                effort,
                calls: size * effort,
            };
            let first = suite.workload(place, sizing, rng);
            let more = CALLS_PER_SIZE / first.answers.len();
            let others = (0..more).map(|_| suite.workload(place, sizing, rng));
            add(
                kind,
                unit,
                [place, size, effort],
                [first].into_iter().chain(others).collect(),
            );
        }
    }
    spec.oracle.fault().map_or(Ok(file.finish()), Err)
}

/// What a recording depends on. Comments and names of arguments may change.
fn signatures(interface: &Interface) -> String {
    let kind = |kind: engine::Type| (kind as u8).to_string();
    let signature = |it: &engine::Method| {
        let arguments = String::from_iter(it.parameters.iter().map(|it| kind(it.argument.kind)));
        format!(
            "{}({arguments}){};",
            it.name,
            it.returns.map(kind).unwrap_or_default()
        )
    };
    interface.methods.iter().map(signature).collect()
}

struct Section {
    kind: i64,
    name: &'static str,
    numbers: [usize; 3],
    packed: Vec<u8>,
    cases: OnceLock<Vec<Recorded>>,
}

/// A recording that was read. It is both the suite and the oracle.
#[derive(Clone)]
pub struct Recording(Arc<(Interface, Vec<Section>)>);

impl Recording {
    pub fn read(bytes: &[u8], interface: &Interface) -> Result<Self, &'static str> {
        const DAMAGED: &str = "it is damaged, or from a later judge";
        let mut file = Decoder::open(bytes, HEADER).ok_or(DAMAGED)?;
        if file.text().ok_or(DAMAGED)? != signatures(interface) {
            return Err("it was recorded for other calls than those of exercise.yaml");
        }
        let mut sections = Vec::new();
        while !file.is_done() {
            let mut section = || {
                let (kind, name) = (file.number()?, Symbol::of(file.text()?).as_str());
                let numbers = [file.count()?, file.count()?, file.count()?];
                let (packed, cases) = (file.bytes()?.to_vec(), OnceLock::new());
                Some(Section {
                    kind,
                    name,
                    numbers,
                    packed,
                    cases,
                })
            };
            sections.push(section().ok_or(DAMAGED)?);
        }
        Ok(Self(Arc::new((interface.clone(), sections))))
    }

    fn families(&self) -> impl Iterator<Item = &Section> {
        self.0.1.iter().filter(|it| it.kind == FAMILY)
    }

    fn sizings(&self, place: usize) -> impl Iterator<Item = &Section> {
        (self.0.1.iter()).filter(move |it| it.kind >= WORKLOAD && it.numbers[0] == place)
    }

    /// The file's checksum has vouched for each section.
    fn cases<'a>(&self, section: &'a Section) -> &'a [Recorded] {
        (section.cases)
            .get_or_init(|| codec::unpack(&self.0.0, &section.packed).unwrap_or_default())
    }

    /// The case that starts with the most of these calls, and how many those are. A workload can
    /// only be asked about once it has been run.
    fn closest(&self, calls: &[Call]) -> Option<(&Recorded, usize)> {
        let sections = self
            .0
            .1
            .iter()
            .filter(|it| it.kind <= FAMILY || it.cases.get().is_some());
        let mut best: Option<(&Recorded, usize)> = None;
        for recorded in sections.flat_map(|it| self.cases(it)) {
            let shared = recorded.case.script.shared_start(calls);
            if shared == calls.len() {
                return Some((recorded, shared));
            }
            best = best
                .filter(|it| it.1 >= shared)
                .or(Some((recorded, shared)));
        }
        best.filter(|it| it.1 > 0)
    }
}

impl Suite for Recording {
    fn families(&self) -> Vec<(&'static str, Scale)> {
        self.families()
            .map(|it| (it.name, SCALES[it.numbers[0].min(2)]))
            .collect()
    }

    fn family(&self, place: usize, _: &mut Rng) -> Vec<Case> {
        let cases = self
            .families()
            .skip(place)
            .take(1)
            .flat_map(|it| self.cases(it));
        cases.map(|it| it.case.clone()).collect()
    }

    fn workloads(&self) -> Vec<Dimension> {
        let dimension = |place| {
            let plain = Vec::from_iter(self.sizings(place).filter(|it| it.numbers[2] == 1));
            let sizes = Vec::from_iter(plain.iter().map(|it| it.numbers[1]))
                .try_into()
                .ok()?;
            let dimension = Dimension::new(plain[0].name, sizes);
            Some(if plain[0].kind == WORKLOAD {
                dimension
            } else {
                dimension.of_few()
            })
        };
        (0..).map_while(dimension).collect()
    }

    fn workload(&self, place: usize, sizing: Sizing, rng: &mut Rng) -> Case {
        let distance = |it: &&Section| {
            (
                it.numbers[1].abs_diff(sizing.size),
                it.numbers[2].abs_diff(sizing.effort),
            )
        };
        let cases = self
            .sizings(place)
            .min_by_key(distance)
            .map_or(&[][..], |it| self.cases(it));
        cases
            .get(rng.below(cases.len()))
            .map(|it| it.case.clone())
            .unwrap_or_default()
    }

    fn largest_size(&self) -> usize {
        self.sizings(0).map(|it| it.numbers[1]).max().unwrap_or(1)
    }
}

impl Oracle for Recording {
    /// A script may also be several cases in a row, to show what one leaves behind for the next.
    fn answers(&self, script: &Script) -> Vec<Option<Value>> {
        let mut answers = Vec::new();
        while let Some((recorded, shared)) = self
            .closest(&script.calls[answers.len()..])
            .filter(|it| it.1 > 0)
        {
            answers.extend(recorded.case.answers[..shared].iter().copied().map(Some));
        }
        answers.resize(script.calls.len(), None);
        answers
    }

    fn wrong(&self, script: &Script, answers: &[Value]) -> Vec<usize> {
        let pairs = self.answers(script).into_iter().zip(answers).enumerate();
        let wrong = pairs.filter(|(_, (right, given))| right.is_some_and(|it| it != **given));
        wrong.map(|(at, _)| at).collect()
    }

    fn also_right(&self, _: &Script, _: &[Value]) -> Vec<Value> {
        Vec::new()
    }

    fn first_misread(&self, script: &Script, readings: &[Reading]) -> Option<(usize, Fault)> {
        let calls = script.calls.get(..=readings.last()?.after as usize)?;
        let (recorded, _) = self.closest(calls).filter(|it| it.1 == calls.len())?;
        first_difference(&recorded.readings, readings)
    }

    fn is_recorded(&self) -> bool {
        true
    }
}
