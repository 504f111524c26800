//! What cases are made from.

use engine::{Case, Dimension, Rng, Scale, Sizing, Value};
use models::structure::{Recorder, Rules, keys};

use crate::diagnosis::plain_value;

/// A kind of case, named as in "Found by: close comparisons".
pub type Family = (&'static str, Scale, fn(&mut Source) -> Vec<Case>);

/// What grows, and what writes the script for one size of it.
pub type Workload = (Dimension, fn(&mut Source, Sizing) -> Case);

pub struct Source<'a> {
    pub rules: Rules,
    pub rng: &'a mut Rng,
}

impl Source<'_> {
    /// Starts a script on an object for `size` of the keys, with numbers of this magnitude.
    pub fn recorder(&mut self, size: usize, magnitude: i32, keys: Vec<Value>) -> Recorder {
        let rng = Rng::new(self.rng.bits().into(), "recorder");
        Recorder::new(self.rules, size, magnitude, keys, rng)
    }

    /// Likewise with nothing unusual in it: the keys 1, 2, 3 or "a", "b", "c", and small numbers.
    pub fn plain(&mut self, size: usize) -> Recorder {
        let keys = 1..=size as i32 + self.rng.pick(&[1, 1, 2, 3]);
        let keys = keys.map(|nth| self.rules.key.plain(nth)).collect();
        let magnitude = self.rng.between(1, 3);
        self.recorder(size, magnitude, keys)
            .with_values(plain_value)
    }

    /// Likewise with keys from the whole range, of which `spare` are not needed to fill it.
    pub fn wide(&mut self, size: usize, magnitude: i32, spare: usize) -> Recorder {
        let keys = keys::spread(self.rules.key, size + spare, self.rng);
        self.recorder(size, magnitude, keys)
    }

    /// Starts a workload. Its keys grow with its size, so that a scan of a table of them does too.
    pub fn growing(&mut self, Sizing { size, .. }: Sizing) -> Recorder {
        let keys = keys::dense(self.rules.key, size, self.rng);
        self.recorder(size, 4, keys)
    }
}
