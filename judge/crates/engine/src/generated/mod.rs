//! Cases for any exercise, from its interface alone. All are inside the bounds, since a reference
//! solution owes nothing outside them. Calls that the oracle does not allow are left out.

mod families;
#[cfg(test)]
mod tests;
mod workloads;
mod writer;

use std::sync::Arc;

use calls::{Case, Class, Interface, Method, Rng, Script, Spec, Symbol};

use crate::suite::{Dimension, MemoryCases, Scale, Sizing, Suite};
use families::FAMILIES;
use workloads::Workloads;

/// Where a call may cost O(n), longer scripts than this would take too long.
const MAX_LINEAR_CALLS: usize = 5_000;

pub struct Generated {
    pub spec: Arc<Spec>,
    /// Repeated with fresh arguments, this method makes an object hold more and more.
    pub fill: Symbol,
}

/// What scripts are written from.
#[derive(Clone, Copy)]
struct Source<'a> {
    interface: &'a Interface,
    fill: &'a Method,
    max_calls: usize,
}

impl Generated {
    fn source(&self) -> Source<'_> {
        let interface = &self.spec.interface;
        let fill = interface.place_of(self.fill);
        Source {
            interface,
            fill: &interface.methods[fill.expect("`fill` is one of the methods")],
            max_calls: match self.spec.cost {
                Class::Linear => interface.max_calls.min(MAX_LINEAR_CALLS),
                _ => interface.max_calls,
            },
        }
    }

    /// A script with its answers, and with its windows moved to where their legal calls are.
    fn measured(
        &self,
        Case {
            script, windows, ..
        }: Case,
    ) -> Case {
        let answers = self.spec.oracle.answers(&script);
        let legal_before = |at: usize| answers[..at].iter().flatten().count();
        let windows = windows.into_iter();
        Case {
            windows: Vec::from_iter(
                windows.map(|(it, calls)| (it, legal_before(calls.start)..legal_before(calls.end))),
            ),
            ..Case::of_answered(&script, answers)
        }
    }

    fn cases(&self, scripts: &[Script]) -> Vec<Case> {
        let answered = scripts
            .iter()
            .zip(self.spec.oracle.answers_to_each(scripts));
        Vec::from_iter(answered.map(|(script, answers)| Case::of_answered(script, answers)))
    }
}

impl Suite for Generated {
    fn families(&self) -> Vec<(&'static str, Scale)> {
        FAMILIES.map(|(name, scale, _)| (name, scale)).into()
    }

    fn family(&self, place: usize, rng: &mut Rng) -> Vec<Case> {
        self.cases(&FAMILIES[place].2(self.source(), rng))
    }

    fn workloads(&self) -> Vec<Dimension> {
        Workloads::new(self.source()).dimensions()
    }

    fn workload(&self, place: usize, sizing: Sizing, rng: &mut Rng) -> Case {
        self.measured(Workloads::new(self.source()).write(place, sizing, rng))
    }

    fn largest_size(&self) -> usize {
        Workloads::new(self.source()).largest
    }

    fn with_numbers(&self, numbers: &[i32], rng: &mut Rng) -> Vec<Case> {
        self.cases(&families::with_numbers(self.source(), numbers, rng))
    }

    fn shorter_than(&self, calls: usize, rng: &mut Rng) -> Vec<Case> {
        self.cases(&families::random_of_length(self.source(), calls, rng))
    }

    /// Without the rules, nothing tells whether memory may grow with the calls, so there are no runs.
    fn memory(&self, _: &mut Rng) -> Option<MemoryCases> {
        let workloads = Workloads::new(self.source());
        let [used_size, dropped_size] = [1_000, 2_000].map(|size| workloads.largest.min(size));
        Some(MemoryCases {
            used: self.spec.legal_part(&workloads.filled(used_size)),
            used_size,
            runs: Vec::new(),
            small_size: 0,
            dropped: self.spec.legal_part(&workloads.filled(dropped_size)),
            dropped_size,
        })
    }
}
