//! The scripts that growth is measured on: an object is filled, and then each method is called.

use calls::{Argument, Case, Method, Rng, Role, Script, Symbol, Value, Window};

use super::Source;
use crate::suite::{Dimension, Sizing};

const LARGEST: usize = 8_192;
/// Below this, a hash table's fixed costs are still settling.
const SMALLEST: usize = 32;
/// An object gets at most this many calls for each thing that it holds: one to fill it, and the
/// longest window.
const CALLS_PER_THING: usize = 5;

const SUSPECTS: &str = "a search, a sort or a shift through all that is held (linear), or a tree \
    or a heap (logarithmic)";

/// How an object is filled.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// With a key each, or else with rising values. Other values are their least, and time stands
    /// still, so that nothing is too heavy or too old to stay.
    Plain,
    /// With scattered values, as time moves on.
    Scattered,
    /// With few keys, each stored more often than the one before.
    Counted,
    /// With one key, stored again and again.
    Repeated,
}

/// The calls that a window repeats, each turn with another key.
struct Turn<'a> {
    methods: Vec<&'a Method>,
    on_new_keys: bool,
}

pub struct Workloads<'a> {
    source: Source<'a>,
    is_keyed: bool,
    /// The largest size that the bounds leave room for.
    pub largest: usize,
}

impl<'a> Workloads<'a> {
    pub fn new(source: Source<'a>) -> Self {
        let bounds = |role| source.interface.with_role(role);
        let is_keyed = source.fill.place_of(Role::Key).is_some();
        let limits = [
            bounds(Role::Capacity).map(|it| it.max as usize),
            // As many keys again must be left, to be new. A few keys can only fill by recurring.
            (bounds(Role::Key).map(|it| it.count() as usize / 2))
                .filter(|&keys| is_keyed && keys >= SMALLEST),
            Some(source.max_calls / CALLS_PER_THING),
        ];
        let largest = limits.into_iter().flatten().fold(LARGEST, usize::min);
        Self {
            source,
            is_keyed,
            largest: 1 << largest.max(1).ilog2(),
        }
    }

    fn shapes(&self) -> Vec<(Shape, Dimension)> {
        let interface = self.source.interface;
        let has = |role| interface.with_role(role).is_some();
        let unit = if has(Role::Capacity) {
            Dimension::CAPACITY.unit
        } else {
            "size"
        };
        // Powers of two leave a hash table equally full at each size.
        let top = self.largest.ilog2().max(4);
        let bottom = SMALLEST.ilog2().min(top - 4);
        let sizes = [0, 1, 2, 3, 4].map(|step| 1 << (bottom + (top - bottom) * step / 4));
        let mut counts = Dimension::new("number of distinct counts", [8, 16, 32, 64, 128]).of_few();
        // Filling takes under twice the square, and each call of a turn at most a third more.
        let turns = self.turns().into_iter().map(|it| it.methods.len());
        let squares = 2 + turns.sum::<usize>().div_ceil(3);
        counts.shrink_to((self.source.max_calls / squares).isqrt().min(self.largest) as i32);
        let shapes = [
            (true, Shape::Plain, Dimension::new(unit, sizes)),
            (
                has(Role::Value) || has(Role::Time),
                Shape::Scattered,
                Dimension::new(unit, sizes),
            ),
            (
                self.is_keyed && counts.sizes[0] >= 4,
                Shape::Counted,
                counts,
            ),
            (
                self.is_keyed,
                Shape::Repeated,
                Dimension::new("count of one key", sizes),
            ),
        ];
        shapes
            .into_iter()
            .filter(|it| it.0)
            .map(|it| (it.1, it.2))
            .collect()
    }

    pub fn dimensions(&self) -> Vec<Dimension> {
        self.shapes().into_iter().map(|it| it.1).collect()
    }

    /// Each method alone; each after a new key is stored; and all of them in turn.
    fn turns(&self) -> Vec<Turn<'a>> {
        let (all, fill) = (&self.source.interface.methods[1..], self.source.fill);
        let others = || all.iter().filter(|it| it.name != fill.name);
        let turn = |methods, on_new_keys| Turn {
            methods,
            on_new_keys,
        };
        let mut turns = Vec::from_iter(all.iter().map(|it| turn(vec![it], false)));
        // This comes before any turn that leaves its new keys behind.
        let each = [fill].into_iter().chain(others());
        turns.extend((all.len() > 2).then(|| turn(each.collect(), true)));
        turns.extend(others().map(|other| turn(vec![fill, other], true)));
        turns.extend(self.is_keyed.then(|| turn(vec![fill], true)));
        turns
    }

    fn window(
        &self,
        Turn {
            methods,
            on_new_keys,
        }: &Turn<'_>,
    ) -> Window {
        let names = Vec::from_iter(methods.iter().map(|it| it.name.as_str()));
        let keys = match on_new_keys {
            _ if methods[0].place_of(Role::Key).is_none() => "",
            true => ", with new keys",
            false => ", with keys that were stored",
        };
        let in_turn = if names.len() > 1 { " in turn" } else { "" };
        let calls = format!("calls of {}{in_turn}{keys}", names.join(" and "));
        Window {
            calls: Symbol::of(&calls).as_str(),
            suspects: SUSPECTS,
        }
    }

    /// An object that holds `size` things.
    pub fn filled(&self, size: usize) -> Script {
        let mut object = Object::new(self, Shape::Plain, size);
        object.fill();
        object.script
    }

    /// A case without its answers.
    pub fn write(
        &self,
        place: usize,
        Sizing {
            size,
            effort,
            calls,
        }: Sizing,
        rng: &mut Rng,
    ) -> Case {
        let shape = self.shapes()[place].0;
        let (mut object, mut windows) =
            (Object::new(self, shape, size.min(self.largest)), Vec::new());
        object.start_at_any_key(rng);
        let calls = calls.min(self.source.max_calls.saturating_sub(object.size));
        for turn in self.turns() {
            let mut times = calls / turn.methods.len();
            if windows.is_empty() || shape != Shape::Counted {
                object.fill();
            }
            // Counts take long to build, so these windows share an object. A first pass settles what
            // the last window left, so that each measured pass does the same work. Their length is
            // in proportion to the filling, whose amortised debts they may pay.
            if shape == Shape::Counted {
                object.repeat(&turn, size, rng);
                times = size * (size * effort).div_ceil(16);
            }
            let start = object.script.calls.len();
            object.repeat(&turn, times, rng);
            windows.push((self.window(&turn), start..object.script.calls.len()));
        }
        Case {
            script: object.script,
            answers: Vec::new(),
            windows,
        }
    }
}

/// Writes the calls on one object after another.
struct Object<'a> {
    workloads: &'a Workloads<'a>,
    shape: Shape,
    size: usize,
    /// The first `size` are stored by filling, and as many again are new.
    keys: Vec<Value>,
    key: Option<Argument>,
    now: i32,
    script: Script,
}

impl<'a> Object<'a> {
    fn new(workloads: &'a Workloads<'a>, shape: Shape, size: usize) -> Self {
        let key = workloads.source.interface.with_role(Role::Key);
        let keys = key
            .iter()
            .flat_map(|it| (0..2 * size as i32).map(|nth| it.nth(nth)));
        Self {
            workloads,
            shape,
            size,
            keys: keys.collect(),
            key,
            now: 0,
            script: Script::default(),
        }
    }

    /// The same keys in the same order would give a treap with a fixed seed the same luck in every
    /// case. Two rising runs still make an unbalanced tree as deep as half its size.
    fn start_at_any_key(&mut self, rng: &mut Rng) {
        if let Some(stored) = self.keys.get_mut(..self.size) {
            stored.rotate_left(rng.below(self.size));
        }
    }

    fn call(&mut self, method: &Method, thing: usize) {
        let (size, made) = (self.size, self.script.calls.len());
        let thing = if self.shape == Shape::Repeated && thing < size {
            0
        } else {
            thing
        };
        self.now += i32::from(self.shape == Shape::Scattered);
        self.script.calls.push(method.call(|it| match it.role {
            Role::Key if Some(it) == self.key => self.keys[thing],
            Role::Key => it.nth(thing as i32),
            Role::Time => it.near(it.min.max(0).saturating_add(self.now)),
            _ if method.name == Symbol::NEW => it.near(size as i32),
            _ if self.shape == Shape::Scattered => {
                it.nth((made * stride(2 * size) % (2 * size)) as i32)
            }
            _ if self.workloads.is_keyed => it.near(1),
            _ => it.nth(thing as i32),
        }));
    }

    /// Makes a new object, and fills it.
    fn fill(&mut self) {
        let Source {
            interface, fill, ..
        } = self.workloads.source;
        self.now = 0;
        self.call(&interface.methods[0], 0);
        for thing in 0..self.size {
            // Counts have gaps below and between them, which are slow to walk.
            let times = if self.shape == Shape::Counted {
                self.size / 2 + 2 * thing
            } else {
                1
            };
            (0..times).for_each(|_| self.call(fill, thing));
        }
    }

    /// Each pass goes through the keys by another odd step, which visits them all. That serves as
    /// well as chance does, and a recording of it compresses to almost nothing.
    fn repeat(&mut self, turn: &Turn<'_>, times: usize, rng: &mut Rng) {
        let (size, mut thing, mut step) = (self.size, 0, 1);
        for nth in 0..times {
            if nth % size == 0 {
                (thing, step) = (rng.below(size), rng.below(size) | 1);
            }
            thing = (thing + step) % size;
            let thing = if turn.on_new_keys {
                size + thing
            } else {
                thing
            };
            turn.methods
                .iter()
                .for_each(|method| self.call(method, thing));
        }
    }
}

/// A step that visits each of `size` places, a power of two, in a scattered order.
fn stride(size: usize) -> usize {
    (size * 382 / 1_000) | 1
}
