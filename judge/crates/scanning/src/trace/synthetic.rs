//! Patterns of requests. Each is sized for a cache of `scale` keys.

use engine::Rng;

use super::requests::{Interner, MAX_REQUESTS, TooLarge, Trace};

/// Gives the key of each request, from its position in the trace.
pub type Requests = Box<dyn FnMut(usize) -> usize>;

/// Something that happens at the end of each period. Both lengths are in scales.
#[derive(Debug, Clone, Copy)]
pub struct Event {
    pub label: &'static str,
    pub period: usize,
    pub lasts: usize,
}

pub const SCAN: Event = Event {
    label: "scan",
    period: 10,
    lasts: 2,
};
pub const SHIFT: Event = Event {
    label: "shift",
    period: 10,
    lasts: 0,
};

pub fn generate(mut key_at: Requests, requests: usize) -> Result<Trace, TooLarge> {
    if requests > MAX_REQUESTS {
        return Err(TooLarge::Requests);
    }
    let mut interner = Interner::default();
    for position in 0..requests {
        interner.push_number(key_at(position) as u64)?;
    }
    interner.finish()
}

/// Keys of every popularity, twenty times as many as the cache holds.
pub fn zipf(scale: usize, skew: f64, mut rng: Rng) -> Requests {
    let draw = ranks(20 * scale, skew);
    Box::new(move |_| draw(&mut rng))
}

pub fn scan(scale: usize, skew: f64, mut rng: Rng) -> Requests {
    let hot_key = hot_set(scale, skew);
    Box::new(move |position| {
        let scanning = position / scale % SCAN.period >= SCAN.period - SCAN.lasts;
        match hot_key(&mut rng) {
            Some(key) if !scanning => key,
            _ => scale + position,
        }
    })
}

pub fn cycle(scale: usize) -> Requests {
    Box::new(move |position| position % (scale + scale.div_ceil(4)))
}

pub fn shift(scale: usize, skew: f64, mut rng: Rng) -> Requests {
    let hot_key = hot_set(scale, skew);
    Box::new(move |position| {
        let era = position / (SHIFT.period * scale);
        // Hot keys are even and one-off keys odd, so that the two never meet.
        hot_key(&mut rng).map_or(2 * position + 1, |key| 2 * (era * scale + key))
    })
}

pub fn uniform(keys: usize, mut rng: Rng) -> Requests {
    Box::new(move |_| rng.below(keys))
}

/// Draws from a hot set that fills three quarters of the cache, or `None` for a one-off key.
fn hot_set(scale: usize, skew: f64) -> impl Fn(&mut Rng) -> Option<usize> {
    const HOT_PERCENT: usize = 90;
    let draw = ranks((3 * scale).div_ceil(4), skew);
    move |rng| rng.chance(HOT_PERCENT).then(|| draw(rng))
}

/// Draws the key of rank n in proportion to 1/n^skew. Skews of 0 and 1 need no rounding, and so
/// give the same keys everywhere.
fn ranks(keys: usize, skew: f64) -> impl Fn(&mut Rng) -> usize {
    const FIRST_WEIGHT: f64 = (1u64 << 40) as f64;
    let (mut total, mut running_totals) = (0, Vec::new());
    if skew > 0.0 {
        running_totals.extend((1..=keys).map(|rank| {
            total += (FIRST_WEIGHT / (rank as f64).powf(skew)) as u64;
            total
        }));
    }
    move |rng| {
        if running_totals.is_empty() {
            return rng.below(keys);
        }
        let draw = (u128::from(rng.bits()) * u128::from(total)) >> 32;
        running_totals.partition_point(|&reached| reached <= draw as u64)
    }
}
