//! The cases of any cache, joined with those of its own policy.

pub mod aims;
mod edges;
mod extremes;
mod large;
pub mod lists;
mod memory;
mod outside;
mod random;
mod several;
mod short;
mod source;
mod ties;
#[cfg(test)]
mod ties_tests;
mod workload;

pub use source::{Family, Source, Workload};

use engine::{Case, Dimension, MemoryCases, Rng, Scale, Sizing, Suite};
use models::cache::Rules;

use aims::Aims;

pub const CLOSE_COMPARISONS: Family = Family::new("close comparisons", Scale::Small, ties::small);

static COMMON: &[Family] = &[
    Family::new("every short script", Scale::Small, short::every_script),
    Family::new("random scripts", Scale::Small, random::small),
    Family::new("unusual keys and values", Scale::Small, edges::unusual),
    Family::new("several caches", Scale::Small, several::caches),
    CLOSE_COMPARISONS,
    Family::new("many capacities", Scale::Large, large::many_capacities),
    Family::new(
        "small caches at their extremes",
        Scale::Large,
        extremes::small,
    ),
    Family::new("large caches, drained", Scale::Long, large::drained),
    Family::new("a counter's full circle", Scale::Long, large::full_circle),
    Family::new("keys that left long ago", Scale::Long, large::long_absence),
    Family::new("one key, used on and on", Scale::Long, large::one_key),
    Family::new(
        "large caches at their extremes",
        Scale::Long,
        extremes::large,
    ),
    Family::new("the ends of the bounds", Scale::Long, extremes::ends),
    Family::new("a long and varied life", Scale::Long, |source| {
        vec![large::varied_life(source, 0.5)]
    }),
];

pub struct CacheSuite {
    pub rules: Rules,
    pub aims: &'static Aims,
    pub own_families: &'static [Family],
    pub own_workloads: &'static [Workload],
    pub remembers_every_key: bool,
}

impl CacheSuite {
    fn source<'a>(&self, rng: &'a mut Rng) -> Source<'a> {
        Source::new(self.rules, rng).aimed_at(self.aims)
    }

    fn all_families(&self) -> Vec<&Family> {
        COMMON.iter().chain(self.own_families).collect()
    }

    fn all_workloads(&self) -> Vec<Workload> {
        [workload::COMMON, self.own_workloads].concat()
    }
}

impl Suite for CacheSuite {
    fn families(&self) -> Vec<(&'static str, Scale)> {
        let all = self.all_families().into_iter();
        all.map(|family| (family.name, family.scale)).collect()
    }

    fn family(&self, place: usize, rng: &mut Rng) -> Vec<Case> {
        (self.all_families()[place].write)(&mut self.source(rng))
    }

    fn workloads(&self) -> Vec<Dimension> {
        self.all_workloads().iter().map(|it| it.0).collect()
    }

    fn workload(&self, place: usize, sizing: Sizing, rng: &mut Rng) -> Case {
        self.all_workloads()[place].1(&mut self.source(rng), sizing)
    }

    fn with_numbers(&self, numbers: &[i32], rng: &mut Rng) -> Vec<Case> {
        edges::with_numbers(&mut self.source(rng), numbers)
    }

    fn shorter_than(&self, calls: usize, rng: &mut Rng) -> Vec<Case> {
        short::shorter_than(&mut self.source(rng), calls)
    }

    fn capacity_zero(&self) -> Option<Case> {
        Some(self.rules.case(outside::capacity_zero()))
    }

    fn outside(&self, rng: &mut Rng) -> Vec<Case> {
        outside::any_numbers(&mut self.source(rng))
    }

    fn memory(&self, rng: &mut Rng) -> Option<MemoryCases> {
        let source = &mut self.source(rng);
        Some(memory::cases(source, self.remembers_every_key))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_case_is_inside_the_bounds_and_has_the_oracles_answers() {
        for exercise in crate::all() {
            for (place, (name, _)) in exercise.suite.families().into_iter().enumerate() {
                let cases = exercise.suite.family(place, &mut Rng::new(7, name));
                assert!(!cases.is_empty(), "{exercise:?}: {name}");
                for Case {
                    script, answers, ..
                } in cases
                {
                    let breach = exercise.interface().breach(&script);
                    assert_eq!(breach, None, "{exercise:?}: {name}");
                    assert!(answers == exercise.case(&script).unwrap().answers);
                }
            }
        }
    }

    #[test]
    fn the_seed_decides_the_cases() {
        let scripts = |seed| -> Vec<_> {
            let cases = crate::all()[0].suite.family(1, &mut Rng::new(seed, ""));
            cases.into_iter().map(|case| case.script).collect()
        };
        assert_eq!(scripts(1), scripts(1));
        assert_ne!(scripts(1), scripts(2));
    }
}
