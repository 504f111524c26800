//! What an exercise adds to its folder.

use std::sync::Arc;

use engine::Role;
use models::structure::{Constructor, Moves, Rules, oracle};

use super::cases::{Family, StructureSuite, Workload};
use super::diagnosis::Mistake;
use super::explain::StructureExplainer;
use crate::exercise::{Exercise, Texts};

pub struct Definition {
    pub model: Constructor,
    pub moves: Moves,
    /// The size of the largest object that a script can fill and still read.
    pub largest: usize,
    /// Cases for hard paths that its moves do not reach by chance.
    pub families: &'static [Family],
    /// The first is every kind of call on an object that fills up.
    pub workloads: &'static [Workload],
    pub mistakes: &'static [Mistake],
}

impl Definition {
    pub fn exercise(&'static self, name: &str, texts: Texts) -> Result<Exercise, String> {
        let plain = Exercise::new(name, texts, |_| Ok(oracle(self.model)))?;
        let interface = &plain.spec.interface;
        let rules = Rules {
            model: self.model,
            moves: &self.moves,
            largest: self.largest,
            key: interface.with_role(Role::Key).ok_or("it has no keys")?,
            max_calls: interface.max_calls,
            has_capacity: interface.with_role(Role::Capacity).is_some(),
        };
        Ok(Exercise {
            suite: Arc::new(StructureSuite {
                spec: Arc::clone(&plain.spec),
                rules,
                families: self.families,
                workloads: self.workloads,
                generated: Arc::clone(&plain.suite),
            }),
            explainer: Arc::new(StructureExplainer {
                spec: Arc::clone(&plain.spec),
                rules,
                mistakes: self.mistakes,
            }),
            ..plain
        })
    }
}
