//! What a cache's cases are made from.

use engine::{Case, Dimension, Rng, Scale, Script, Sizing};
use models::cache::{Bounds, Recorder, Rules};

use super::aims::Aims;

/// A kind of case. Every script that it makes is inside the exercise's bounds.
pub struct Family {
    /// What its cases have in common, as in "Found by: large caches, filled".
    pub name: &'static str,
    pub scale: Scale,
    pub write: fn(&mut Source) -> Vec<Case>,
}

impl Family {
    pub const fn new(
        name: &'static str,
        scale: Scale,
        write: fn(&mut Source) -> Vec<Case>,
    ) -> Self {
        Self { name, scale, write }
    }
}

/// What grows, and what writes the script for one size of it.
pub type Workload = (Dimension, fn(&mut Source, Sizing) -> Case);

pub struct Source<'a> {
    pub bounds: Bounds,
    pub aims: &'static Aims,
    pub rng: &'a mut Rng,
    pub(super) rules: Rules,
}

impl<'a> Source<'a> {
    pub fn new(rules: Rules, rng: &'a mut Rng) -> Self {
        Self {
            bounds: rules.bounds,
            aims: &Aims::NONE,
            rng,
            rules,
        }
    }

    pub fn aimed_at(self, aims: &'static Aims) -> Self {
        Self { aims, ..self }
    }

    /// The same, with other random numbers.
    pub fn with_rng<'b>(&self, rng: &'b mut Rng) -> Source<'b> {
        Source::new(self.rules, rng).aimed_at(self.aims)
    }

    pub fn case(&self, script: Script) -> Case {
        self.rules.case(script)
    }

    /// Starts a script whose new keys come from the whole range. A capacity below the exercise's
    /// minimum is raised to it.
    pub fn recorder(&mut self, capacity: i32) -> Recorder {
        self.recorder_with_keys(capacity, self.bounds.max_key + 1)
    }

    /// Starts a script whose new keys come from `0..keys`, which must be more than the capacity.
    pub fn recorder_with_keys(&mut self, capacity: i32, keys: i32) -> Recorder {
        let rng = Rng::new(self.rng.bits().into(), "recorder");
        Recorder::new(
            self.rules,
            capacity.max(self.bounds.min_capacity),
            keys,
            rng,
        )
    }

    /// Starts a script whose capacity is the size. Its keys grow with the capacity, so that a scan
    /// of a table indexed by key grows too.
    pub fn growth_recorder(&mut self, Sizing { size, .. }: Sizing) -> Recorder {
        self.recorder_with_keys(size as i32, 4 * size as i32)
    }
}
