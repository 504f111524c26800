//! The arguments of one call.

use engine::{MAX_ARGUMENTS, Method, Value};

/// What stands between a pair of brackets. Those past [`MAX_ARGUMENTS`] are only counted.
#[derive(Debug, Clone, Copy, Default)]
pub struct Arguments {
    pub count: u32,
    first: [Value; MAX_ARGUMENTS],
}

impl Arguments {
    pub fn push(&mut self, value: Value) {
        if let Some(slot) = self.first.get_mut(self.count as usize) {
            *slot = value;
        }
        self.count += 1;
    }

    pub fn append(&mut self, other: Self) {
        let count = self.count.saturating_add(other.count);
        other.kept().iter().for_each(|&value| self.push(value));
        self.count = count;
    }

    /// Puts each that is named after a parameter in its place, and the rest in the places left.
    pub fn arranged(self, names: &[Option<&str>], method: &Method) -> Self {
        let place = |at: usize| {
            let name = (*names.get(at)?)?;
            method.parameters.iter().position(|it| it.name == name)
        };
        let (mut placed, mut rest) = ([None; MAX_ARGUMENTS], Vec::new());
        for (at, &value) in self.kept().iter().enumerate() {
            match place(at).map(|place| &mut placed[place]) {
                Some(slot @ None) => *slot = Some(value),
                _ => rest.push(value),
            }
        }
        let mut rest = rest.into_iter();
        let first = placed.map(|value| value.or_else(|| rest.next()).unwrap_or_default());
        Self { first, ..self }
    }

    pub fn kept_mut(&mut self) -> &mut [Value] {
        &mut self.first[..MAX_ARGUMENTS.min(self.count as usize)]
    }

    pub fn kept(&self) -> &[Value] {
        &self.first[..MAX_ARGUMENTS.min(self.count as usize)]
    }
}

impl FromIterator<Value> for Arguments {
    fn from_iter<I: IntoIterator<Item = Value>>(values: I) -> Self {
        let mut arguments = Self::default();
        values.into_iter().for_each(|value| arguments.push(value));
        arguments
    }
}
