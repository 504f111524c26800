//! What a policy adds to its folder to make an exercise.

use std::sync::Arc;

use cache_kata::policy::Kind;
use engine::Interface;
use models::cache::{Bounds, Reader, Rules};

use super::cases::aims::Aims;
use super::cases::{CacheSuite, Family, Workload};
use super::diagnosis::Mistake;
use super::explain::CacheExplainer;
use crate::exercise::{Exercise, Texts};

pub struct Definition {
    pub probes: &'static [Reader],
    /// The comparisons and measures in its rules, from which cases are derived.
    pub aims: &'static Aims,
    /// Cases for hard paths that no comparison or measure describes.
    pub families: &'static [Family],
    /// Likewise for growth.
    pub workloads: &'static [Workload],
    /// What its learners get wrong, beside the mistakes that any policy allows.
    pub mistakes: &'static [Mistake],
    /// Whether the rules let memory grow with the number of distinct keys.
    pub remembers_every_key: bool,
}

impl Definition {
    /// With nothing of its own.
    pub const PLAIN: Self = Self {
        probes: &[],
        aims: &Aims::NONE,
        families: &[],
        workloads: &[],
        mistakes: &[],
        remembers_every_key: false,
    };

    /// The model is the library's policy of the exercise's name.
    pub fn rules(&self, name: &str, interface: &Interface) -> Result<Rules, String> {
        Ok(Rules {
            bounds: Bounds::of(interface)?,
            kind: Kind::named(name).ok_or("the library has no policy of this name")?,
            probes: self.probes,
        })
    }

    pub fn exercise(&self, name: &str, texts: Texts) -> Result<Exercise, String> {
        let plain = Exercise::new(name, texts, |it| Ok(self.rules(name, it)?.oracle()))?;
        let rules = self.rules(name, plain.interface())?;
        Ok(Exercise {
            suite: Arc::new(CacheSuite {
                rules,
                aims: self.aims,
                own_families: self.families,
                own_workloads: self.workloads,
                remembers_every_key: self.remembers_every_key,
            }),
            explainer: Arc::new(CacheExplainer {
                spec: Arc::clone(&plain.spec),
                rules,
                mistakes: self.mistakes,
                rule: format!("The rule of {name}: {}.", plain.summary),
            }),
            ..plain
        })
    }
}
