//! The kinds of script that check answers.

use calls::{Method, Rng, Role, Script};

use super::Source;
use super::writer::{ALL, PLAIN, Style, Writer};
use crate::suite::Scale;

type Family = (&'static str, Scale, fn(Source<'_>, &mut Rng) -> Vec<Script>);

pub const FAMILIES: [Family; 9] = [
    ("every short script", Scale::Small, every_short),
    ("short random scripts", Scale::Small, |source, rng| {
        random_of_length(source, 10, rng)
    }),
    ("random phases", Scale::Small, phases),
    ("unusual arguments", Scale::Small, unusual),
    ("several objects", Scale::Small, several),
    ("many sizes", Scale::Large, many_sizes),
    ("one call, again and again", Scale::Large, runs),
    ("the largest object", Scale::Long, largest),
    ("long lives", Scale::Long, long_lives),
];

/// Short scripts are as long as they can be without numbering more than this, for one capacity.
const MOST_SHORT_SCRIPTS: usize = 1_400;
const SHORT_KEYS: usize = 3;
/// Just past what 16 bits can count.
const PAST_16_BITS: i32 = 65_540;

/// The capacities to try for small objects: the least, and those just above it.
fn small_size(source: Source<'_>, above: i32) -> i32 {
    let capacity = source.interface.with_role(Role::Capacity);
    capacity.map_or(1, |it| it.min.max(1)).saturating_add(above)
}

/// Each order of methods and keys, up to a renaming of the keys.
fn every_short(source: Source<'_>, rng: &mut Rng) -> Vec<Script> {
    let mut orders: Vec<Vec<(&Method, usize)>> = vec![Vec::new()];
    for _ in 0..8 {
        let mut longer = Vec::new();
        for order in &orders {
            let keyed = |method: &Method| method.place_of(Role::Key).is_some();
            let used = order
                .iter()
                .filter(|it| keyed(it.0))
                .map(|it| it.1 + 1)
                .max();
            for method in &source.interface.methods[1..] {
                let keys = if keyed(method) {
                    used.unwrap_or(0) + 1
                } else {
                    1
                };
                let with = |key| [&order[..], &[(method, key)]].concat();
                longer.extend((0..keys.min(SHORT_KEYS)).map(with));
            }
        }
        if longer.len() > MOST_SHORT_SCRIPTS {
            break;
        }
        orders = longer;
    }
    let sized = (0..2).flat_map(|above| orders.iter().map(move |order| (above, order)));
    let write = |(above, order): (i32, &Vec<_>)| {
        let mut writer = Writer::new(source, small_size(source, above), PLAIN, rng);
        writer.keys.truncate(SHORT_KEYS);
        order
            .iter()
            .for_each(|&(method, key)| writer.call(method, key));
        writer.finish()
    };
    sized.map(write).collect()
}

pub fn random_of_length(source: Source<'_>, calls: usize, rng: &mut Rng) -> Vec<Script> {
    let write = |nth| {
        let mut writer = Writer::new(source, small_size(source, nth % 4), PLAIN, rng);
        writer.keys.truncate(2 + nth as usize / 4 % 4);
        writer.phases(2, calls / 2);
        writer.finish()
    };
    (0..1_500).map(write).collect()
}

fn phases(source: Source<'_>, rng: &mut Rng) -> Vec<Script> {
    let write = |nth| {
        let mut writer = Writer::new(source, small_size(source, nth % 12), ALL, rng);
        let keys = writer.rng.between(2, writer.size.min(500) * 2 + 2);
        writer.use_keys(keys, |key, nth, _| key.nth(nth));
        writer.jumps = writer.rng.pick(&[0, 0, 3]);
        writer.phases(5, 30);
        writer.finish()
    };
    (0..240).map(write).collect()
}

/// The ends of each bound, and values that are easily confused.
fn unusual(source: Source<'_>, rng: &mut Rng) -> Vec<Script> {
    let bounds = |role| source.interface.with_role(role);
    let write = |nth| {
        let unusual = |role, rng: &mut Rng| {
            let all = bounds(role)?.unusual(rng);
            rng.pick(&all).as_int()
        };
        let size = unusual(Role::Capacity, rng).filter(|_| nth % 3 == 0);
        let size = size.unwrap_or(small_size(source, nth % 4));
        let styles = [
            Style::Unusual,
            Style::Unusual,
            Style::UpToSize,
            Style::Tiny,
            Style::Any,
        ];
        let mut writer = Writer::with_keys(source, size, 6, &styles, rng);
        if let Some(key) = bounds(Role::Key) {
            writer.keys = key.unusual(writer.rng);
        }
        if let Some(late) = unusual(Role::Time, writer.rng) {
            writer.now = writer
                .now
                .max(late.saturating_sub(writer.rng.between(0, 30)));
        }
        writer.jumps = writer.rng.pick(&[0, 10]);
        writer.phases(3, 15);
        writer.finish()
    };
    (0..400).map(write).collect()
}

/// The calls of three objects, shuffled together. State that they share shows only here.
fn several(source: Source<'_>, rng: &mut Rng) -> Vec<Script> {
    let write = |_| {
        let life = |object: u8| {
            let mut writer = Writer::new(source, small_size(source, object.into()), PLAIN, rng);
            writer.keys.truncate(4);
            writer.phases(2, 10);
            writer.finish().calls.into_iter()
        };
        let mut lives = [0, 1, 2].map(life);
        let mut turns = Vec::from_iter((0..3).flat_map(|object| vec![object; lives[object].len()]));
        rng.shuffle(&mut turns);
        let call = |object: usize| Some(lives[object].next()?.on(object as u8));
        turns.into_iter().filter_map(call).collect()
    };
    (0..40).map(write).collect()
}

/// Fills an object, uses it with more keys than it holds, and reads it back.
fn filled(source: Source<'_>, size: i32, styles: &[Style], rng: &mut Rng) -> Script {
    let size = size.min(source.max_calls as i32 / 3).max(1);
    let mut writer = Writer::with_keys(source, size, 1, styles, rng);
    let size = writer.size.min(size);
    writer.use_keys(size + 1 + size / 4, |key, nth, _| key.nth(nth));
    writer.rng.shuffle(&mut writer.keys);
    // Time that moves would empty it.
    writer.steps = &[0];
    writer.fill(size + 1);
    writer.read_back(source.interface.methods.len());
    writer.phases(3, size.min(2_000) as usize / 2);
    writer.steps = &[0, 0, 0, 1];
    writer.phases(3, size.min(2_000) as usize / 2);
    writer.read_back(size as usize / 2);
    // One large weight or duration may now undo all the small ones.
    writer.restyle(&[Style::UpToSize]);
    writer.phases(1, 10);
    writer.read_back((size as usize / 2).max(5_000));
    writer.script()
}

fn many_sizes(source: Source<'_>, rng: &mut Rng) -> Vec<Script> {
    let sizes = [
        15, 16, 17, 31, 33, 50, 64, 65, 100, 129, 256, 257, 600, 1_025,
    ];
    let both = sizes
        .iter()
        .flat_map(|&size| [(size, &[Style::Tiny][..]), (size, ALL)]);
    both.map(|(size, styles)| filled(source, size, styles, rng))
        .collect()
}

fn largest(source: Source<'_>, rng: &mut Rng) -> Vec<Script> {
    let keys = source.interface.with_role(Role::Key);
    let size = keys.map_or(PAST_16_BITS, |it| it.count().min(PAST_16_BITS));
    vec![filled(source, size, &[Style::Tiny], rng)]
}

/// Repeats a call on two keys, so that what counts it is high and close, or high and far apart.
fn run(source: Source<'_>, method: &Method, lengths: [i32; 2], rng: &mut Rng) -> Script {
    let mut writer = Writer::new(source, small_size(source, 1), PLAIN, rng);
    writer.steps = &[0];
    writer.fill(2);
    for (key, length) in lengths.into_iter().enumerate() {
        (0..length.min(source.max_calls as i32 - 100)).for_each(|_| writer.call(method, key));
    }
    writer.fill(3);
    writer.read_back(10);
    writer.phases(2, 30);
    writer.finish()
}

fn runs_past(source: Source<'_>, length: i32, rng: &mut Rng) -> Vec<Script> {
    let pairs = [[length + 1, 3], [length + 2, length], [length, length + 2]];
    let methods = source.interface.methods[1..].iter();
    let runs = methods.flat_map(|method| pairs.map(|lengths| (method, lengths)));
    runs.map(|(method, lengths)| run(source, method, lengths, rng))
        .collect()
}

fn runs(source: Source<'_>, rng: &mut Rng) -> Vec<Script> {
    [8, 40, 128, 256]
        .into_iter()
        .flat_map(|length| runs_past(source, length, rng))
        .collect()
}

/// Takes a count of one key, and then a count of all calls, past 16 bits. Where the bounds end
/// before that, one key and then ever new ones get every call.
fn long_lives(source: Source<'_>, rng: &mut Rng) -> Vec<Script> {
    let one_key = run(source, source.fill, [PAST_16_BITS - 4, 6], rng);
    let mut writer = Writer::new(source, small_size(source, 5), &[Style::Tiny], rng);
    writer.phases(PAST_16_BITS as usize / 80, 100);
    let mut scripts = vec![one_key, writer.finish()];
    let calls = source.max_calls as i32;
    for keys in [1, calls].into_iter().filter(|_| calls <= PAST_16_BITS) {
        let mut writer = Writer::with_keys(source, keys, keys, &[Style::Tiny], rng);
        writer.fill(calls);
        scripts.push(writer.script());
    }
    scripts
}

/// Tries the numbers in a submission as each argument, as a size, and as a run's length.
pub fn with_numbers(source: Source<'_>, numbers: &[i32], rng: &mut Rng) -> Vec<Script> {
    let (mut scripts, mut calls_left) = (Vec::new(), 20_000);
    for &number in numbers.iter().filter(|&&number| number >= 5).take(32) {
        for above in 0..4 {
            let styles = [Style::Number(number)];
            let mut writer = Writer::new(source, small_size(source, above), &styles, rng);
            writer.use_keys(4, |key, nth, _| {
                key.near(if nth == 0 { number } else { nth })
            });
            writer.now = writer.now.max(number - above * 10);
            writer.jumps = 5;
            writer.phases(2, 25);
            scripts.push(writer.finish());
        }
        if number <= calls_left {
            calls_left -= number;
            scripts.push(filled(source, number + 1, &[Style::Tiny], rng));
            scripts.push(run(source, source.fill, [number + 2, number], rng));
        }
    }
    scripts
}
