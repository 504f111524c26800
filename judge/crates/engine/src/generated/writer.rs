//! Writes one random script. Nothing tells whether an argument is a payload, a weight or a duration,
//! so each script draws a style for each argument, and some scripts suit each meaning.

use calls::{Argument, Call, Method, Parameter, Rng, Role, Script, Value};

use super::Source;

/// How the values of one argument are drawn.
#[derive(Clone, Copy)]
pub enum Style {
    /// So few that ties are common.
    Tiny,
    /// 10, 20, 30: each tells where it came from.
    Fresh,
    /// Up to just past the capacity.
    UpToSize,
    Unusual,
    Any,
    /// This number, half of the time.
    Number(i32),
}

/// Those that read well in a counterexample.
pub const PLAIN: &[Style] = &[Style::Tiny, Style::Fresh, Style::UpToSize];
pub const ALL: &[Style] = &[
    Style::Tiny,
    Style::Fresh,
    Style::UpToSize,
    Style::Unusual,
    Style::Any,
];

/// How many of the latest deadlines the time may jump to.
const RECENT: usize = 8;

pub struct Writer<'a> {
    source: Source<'a>,
    pub rng: &'a mut Rng,
    /// The capacity, if there is one.
    pub size: i32,
    /// The keys in play.
    pub keys: Vec<Value>,
    pub now: i32,
    /// The steps by which the time moves on.
    pub steps: &'static [i32],
    /// How often in a hundred calls it jumps to a deadline instead.
    pub jumps: usize,
    choices: &'a [Style],
    styles: Vec<(&'a str, Style)>,
    /// Each time so far plus each number that came with it, which may have been a duration.
    deadlines: Vec<i32>,
    calls: Vec<Call>,
}

impl<'a> Writer<'a> {
    /// Makes an object of about this size. Its keys are plain, and two more than it holds.
    pub fn new(source: Source<'a>, size: i32, choices: &'a [Style], rng: &'a mut Rng) -> Self {
        Self::with_keys(source, size, size.saturating_add(2), choices, rng)
    }

    pub fn with_keys(
        source: Source<'a>,
        size: i32,
        keys: i32,
        choices: &'a [Style],
        rng: &'a mut Rng,
    ) -> Self {
        let bounds = |role| source.interface.with_role(role);
        let mut writer = Self {
            source,
            size: bounds(Role::Capacity).map_or(size, |it| size.clamp(it.min, it.max)),
            keys: Vec::new(),
            now: bounds(Role::Time).map_or(0, |it| 0.clamp(it.min, it.max)),
            steps: rng.pick(&[&[0, 0, 0, 1][..], &[0, 1], &[0, 1, 1, 2, 3]]),
            jumps: 0,
            choices,
            styles: Vec::new(),
            deadlines: Vec::new(),
            calls: Vec::new(),
            rng,
        };
        writer.use_keys(keys, |key, nth, _| key.nth(nth));
        writer.call(&source.interface.methods[0], 0);
        writer
    }

    /// Puts `count` other keys in play, each made from its number.
    pub fn use_keys(&mut self, count: i32, make: impl Fn(Argument, i32, &mut Rng) -> Value) {
        let key = self.source.interface.with_role(Role::Key);
        let numbers = 0..count.min(self.source.max_calls as i32).max(1);
        self.keys = numbers
            .map(|nth| key.map_or(Value::Null, |it| make(it, nth, self.rng)))
            .collect();
    }

    /// Calls a method with the key at this place. Any further key is a random one.
    pub fn call(&mut self, method: &'a Method, mut key: usize) {
        let call = method.call_with(&mut |parameter| {
            let argument = parameter.argument;
            match argument.role {
                Role::Capacity => argument.near(self.size),
                Role::Time => argument.near(self.advance()),
                Role::Value => self.value(parameter),
                Role::Key => {
                    let (place, chosen) = (key, self.keys[key % self.keys.len()]);
                    key = self.rng.below(self.keys.len());
                    let fits = self.source.interface.with_role(Role::Key) == Some(argument);
                    if fits {
                        chosen
                    } else {
                        argument.nth(place as i32)
                    }
                }
            }
        });
        self.calls.push(call);
        if self.jumps > 0 {
            let numbers = self.source.interface.arguments(call);
            let numbers = numbers.chain(self.source.interface.arguments(self.calls[0]));
            let numbers = numbers.filter(|(it, _)| it.argument.role == Role::Value);
            let deadline = |(_, number): (_, Value)| self.now.checked_add(number.as_int()?);
            self.deadlines.extend(numbers.filter_map(deadline));
        }
    }

    fn advance(&mut self) -> i32 {
        let recent = &self.deadlines[self.deadlines.len().saturating_sub(RECENT)..];
        let next = match !recent.is_empty() && self.rng.chance(self.jumps) {
            true => self
                .rng
                .pick(recent)
                .saturating_add(self.rng.between(-1, 1)),
            false => self.now.saturating_add(self.rng.pick(self.steps)),
        };
        self.now = self.now.max(next);
        self.now
    }

    fn value(&mut self, Parameter { name, argument }: &'a Parameter) -> Value {
        let (rng, size) = (&mut *self.rng, self.size);
        let style = self.styles.iter().find(|it| it.0 == name).map(|it| it.1);
        let style = style.unwrap_or_else(|| {
            self.styles.push((name, rng.pick(self.choices)));
            self.styles[self.styles.len() - 1].1
        });
        match style {
            Style::Number(number) if rng.chance(50) => argument.near(number),
            Style::Tiny | Style::Number(_) => argument.tiny(rng),
            Style::Fresh => argument.nth(10 * self.calls.len().max(1) as i32 - 1),
            Style::UpToSize => {
                let any = rng.between(1, size.max(1));
                argument.near(rng.pick(&[
                    any,
                    any,
                    size - any,
                    size / 2,
                    size,
                    size.saturating_add(1),
                ]))
            }
            Style::Unusual => {
                let unusual = argument.unusual(rng);
                rng.pick(&unusual)
            }
            Style::Any => argument.any(rng),
        }
    }

    pub fn restyle(&mut self, choices: &'a [Style]) {
        (self.choices, self.styles) = (choices, Vec::new());
    }

    /// Stores the first `count` keys.
    pub fn fill(&mut self, count: i32) {
        (0..count as usize).for_each(|key| self.call(self.source.fill, key));
    }

    /// Random calls. One mix of methods and keys reaches few states, so it changes now and then.
    pub fn phases(&mut self, phases: usize, calls_in_each: usize) {
        for _ in 0..phases {
            let mut mix = vec![self.source.fill];
            for method in &self.source.interface.methods[1..] {
                mix.extend(vec![method; self.rng.pick(&[0, 1, 1, 2, 6])]);
            }
            let (pattern, keys) = (self.rng.below(5), self.keys.len());
            let mut key = self.rng.below(keys);
            for _ in 0..calls_in_each {
                let any = self.rng.below(keys);
                key = match pattern {
                    0 => (key + 1) % keys,
                    1 if self.rng.chance(75) => key,
                    2 => self.rng.below(any + 1),
                    _ => any,
                };
                let method = self.rng.pick(&mix);
                self.call(method, key);
            }
        }
    }

    /// Asks about each key with each other method, in at most so many calls. A wrong state shows here.
    pub fn read_back(&mut self, most_calls: usize) {
        let methods = self.source.interface.methods[1..].iter();
        let others = methods.filter(|it| it.name != self.source.fill.name);
        let mut keys = Vec::from_iter(0..self.keys.len());
        self.rng.shuffle(&mut keys);
        let calls = keys
            .iter()
            .flat_map(|&key| others.clone().map(move |it| (it, key)));
        for (method, key) in calls.take(most_calls) {
            self.call(method, key);
        }
    }

    /// The script so far, as far as the bounds allow.
    pub fn script(mut self) -> Script {
        self.calls.truncate(1 + self.source.max_calls);
        Script { calls: self.calls }
    }

    /// The script, with everything read back.
    pub fn finish(mut self) -> Script {
        self.read_back(usize::MAX);
        self.script()
    }
}
