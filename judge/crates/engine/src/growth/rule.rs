//! The one rule that turns costs into a class. Nothing here runs anything.
//!
//! Three shapes are fitted to the costs by least squares: a linear cost, a logarithmic one, and a
//! constant one, which may rise on the way but has stopped before the largest size. The best fit
//! names the class. Its rise counts only if it is large enough, and stands clear of the noise.

use calls::{Class, Meter};

use crate::series::{Basis, Series};

/// Another shape must fit this much better than a logarithm, whose sawtooth can end on a stroke
/// that is steep or flat.
const MARGIN: f64 = 2.0 / 3.0;
/// A small rise must be this many times the noise. Right code has been seen to reach 6, and a
/// bisection to fall to 9.
const CLEAR_IF_SMALL: f64 = 8.0;
/// A large one need only be this many, since a tree's cost rises in a sawtooth.
const CLEAR_IF_LARGE: f64 = 3.0;
/// How far chance can carry a logarithm. In the luckiest of three looks, treaps and skip lists
/// have reached 1.18.
const BAD_LUCK: f64 = 1.25;
/// With this share of the evidence that convicts, a series gets another look. If long windows
/// have as much too, and no noise explains it, it is left in doubt.
pub(super) const DOUBT: f64 = 0.5;

/// A rise is large if constant code cannot add as much. A hash table that is short of room has
/// added 20 steps to a call, and a vector that doubled once 100 bytes.
fn large_rise(meter: Meter) -> f64 {
    match meter {
        Meter::Steps => 30.0,
        Meter::MovedBytes => 1_024.0,
        Meter::Upkeep | Meter::Clock => f64::INFINITY,
    }
}

/// What a logarithm adds with each doubling, at the least. A binary search without branches
/// adds 1 step to a call, and a sort without branches half a step for each key.
fn least_slope(meter: Meter) -> f64 {
    match meter {
        Meter::Steps => 0.75,
        Meter::Upkeep => 0.25,
        Meter::MovedBytes | Meter::Clock => f64::INFINITY,
    }
}

/// The shape that fits a series best.
#[derive(Debug, Clone, Copy)]
pub(super) struct Fit {
    pub class: Class,
    /// What the shape adds from the smallest size to the largest.
    pub rise: f64,
    /// The rise, over the least that its class needs.
    pub size: f64,
    /// The rise, over the least that stands clear of the noise.
    pub clarity: f64,
    /// Whether a logarithm fits well enough to convict of a small rise, whatever fits best.
    is_like_a_logarithm: bool,
    /// A large rise may be a sawtooth.
    is_large: bool,
}

impl Fit {
    /// `noise` is how far chance moves a cost. How far the costs lie from the shape is noise too.
    pub fn of(series: &Series, noise: f64) -> Option<Self> {
        let costs: Vec<f64> = series.points.iter().map(|it| it.cost).collect();
        let sizes: Vec<f64> = series.points.iter().map(|it| it.size as f64).collect();
        let top = costs.len().checked_sub(1).filter(|&top| top >= 2)?;
        let linear = Line::through(&sizes, &costs, |size| size);
        let logarithm = Line::through(&sizes, &costs, f64::log2);
        // A tree beside a cheap scan lies between the two shapes.
        let line_margin = if outgrows_a_logarithm(series) {
            1.0
        } else {
            MARGIN
        };
        let (class, best) = match linear.scatter <= line_margin * logarithm.scatter {
            true => (Class::Linear, &linear),
            false => (Class::Logarithmic, &logarithm),
        };
        let (large, doublings) = (large_rise(series.meter), (sizes[top] / sizes[0]).log2());
        // A large rise may be noisy, so there the doubt goes to a cost that levels off.
        let is_large = best.rise >= large;
        let (clear, ramp_margin) = match is_large {
            true => (CLEAR_IF_LARGE, 1.0),
            false => (CLEAR_IF_SMALL, MARGIN),
        };
        let least_logarithm = least_slope(series.meter) * doublings;
        let is_like_a_logarithm =
            logarithm.rise >= least_logarithm.max(CLEAR_IF_SMALL * logarithm.scatter.max(noise));
        let is_single_call = series.meter == Meter::Upkeep;
        let mut ramps = (1..top).flat_map(|end| (0..end).map(move |start| (start, end)));
        // One lucky sort at the largest size would make a logarithm seem to level off.
        let levels_off = !(is_single_call && is_like_a_logarithm)
            && ramps.any(|(start, end)| {
                let ramp = |size: f64| size.clamp(sizes[start], sizes[end]).log2();
                Line::through(&sizes, &costs, ramp).scatter < ramp_margin * best.scatter
            });
        let least = match class {
            _ if levels_off => f64::INFINITY,
            Class::Logarithmic => least_logarithm,
            _ => large,
        };
        Some(Self {
            class: if levels_off { Class::Constant } else { class },
            rise: best.rise,
            size: best.rise / least,
            clarity: best.rise / (clear * best.scatter.max(noise)),
            is_like_a_logarithm,
            is_large,
        })
    }

    /// Whether it has at least this share of the evidence that convicts.
    pub fn reaches(self, share: f64) -> bool {
        self.size >= share && self.clarity >= share
    }

    /// Whether it is a forbidden logarithm that is clear, although it may be too shallow to convict.
    fn is_doubtful(self, allowed: Class) -> bool {
        (allowed, self.class) == (Class::Constant, Class::Logarithmic)
            && self.size >= DOUBT
            && self.clarity >= 1.0
    }

    /// Whether longer windows could change the conclusion.
    pub fn needs_longer_windows(self, allowed: Class) -> bool {
        self.reaches(1.0) || self.is_doubtful(allowed)
    }

    /// The last word on a rise, given the fit of longer windows and each series that was `measured`.
    pub fn conclusion(
        self,
        again: Option<Self>,
        measured: &[&Series],
        allowed: Class,
    ) -> (Class, Basis) {
        let both = |holds: &dyn Fn(Self) -> bool| holds(self) && again.is_none_or(holds);
        let grows = self.reaches(1.0) && again.is_none_or(|it| self.is_repeated_by(it));
        let may_be_luck =
            allowed == Class::Logarithmic && !measured.iter().all(|it| outgrows_a_logarithm(it));
        let is_linear = |it: Self| it.class == Class::Linear && it.reaches(1.0);
        match (grows, may_be_luck) {
            (true, false) => (self.class, Basis::Shape),
            (true, true) if both(&is_linear) => (Class::Logarithmic, Basis::Doubt),
            (true, true) => (Class::Logarithmic, Basis::Shape),
            (false, _) if both(&|it| it.is_doubtful(allowed)) => (Class::Constant, Basis::Doubt),
            (false, _) => (Class::Constant, Basis::Shape),
        }
    }

    /// Whether longer windows show the rise `again`. A small one must also keep its shape: a hash
    /// table's seed can line up five costs that merely drift, but hardly twice.
    fn is_repeated_by(self, again: Self) -> bool {
        again.rise >= self.rise / 2.0 && (self.is_large || again.is_like_a_logarithm)
    }
}

/// Whether the cost at the largest size is more than a logarithm could reach from any other. The
/// depth of one path in a random tree can fit a line by chance, but it does not get this far.
pub(super) fn outgrows_a_logarithm(series: &Series) -> bool {
    let mut per_doubling = (series.points.iter()).map(|it| it.cost / (it.size as f64).log2());
    let last = per_doubling.next_back().unwrap_or_default();
    // At size 1 a logarithm is 0, which says nothing.
    per_doubling.all(|earlier| !earlier.is_finite() || last > BAD_LUCK * earlier)
}

struct Line {
    rise: f64,
    /// The standard deviation of the costs from it.
    scatter: f64,
}

impl Line {
    /// The least-squares line through the costs, against `shape(size)`.
    fn through(sizes: &[f64], costs: &[f64], shape: impl Fn(f64) -> f64) -> Self {
        let centred = |numbers: Vec<f64>| -> Vec<f64> {
            let mean = numbers.iter().sum::<f64>() / numbers.len() as f64;
            numbers.iter().map(|number| number - mean).collect()
        };
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        let xs = centred(sizes.iter().copied().map(shape).collect());
        let ys = centred(costs.to_vec());
        let slope = dot(&xs, &ys) / dot(&xs, &xs);
        let unexplained = (dot(&ys, &ys) - slope * dot(&xs, &ys)).max(0.0);
        Self {
            rise: slope * (xs[xs.len() - 1] - xs[0]),
            scatter: (unexplained / (xs.len() - 2) as f64).sqrt(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Point;
    use super::*;
    use crate::{Dimension, Window};

    fn fit(meter: Meter, costs: [f64; 5], noise: f64) -> Fit {
        let dimension = match meter {
            Meter::Upkeep => Dimension::UPKEEP,
            _ => Dimension::CAPACITY,
        };
        let points = dimension.sizes.into_iter().zip(costs);
        let series = Series {
            window: Window {
                calls: "",
                suspects: "",
            },
            unit: "",
            meter,
            points: points.map(|(size, cost)| Point { size, cost }).collect(),
        };
        Fit::of(&series, noise).unwrap()
    }

    fn class(meter: Meter, costs: [f64; 5], noise: f64) -> Class {
        let fit = Some(fit(meter, costs, noise)).filter(|fit| fit.reaches(1.0));
        fit.map_or(Class::Constant, |fit| fit.class)
    }

    #[test]
    fn a_small_rise_must_keep_its_shape_in_longer_windows_and_a_large_one_need_not() {
        let repeats = |first, again| {
            let [first, again] = [first, again].map(|costs| fit(Meter::Steps, costs, 0.0));
            assert!(first.reaches(1.0));
            first.is_repeated_by(again)
        };
        let drift = [36.6, 37.1, 40.5, 41.6, 44.1];
        assert!(!repeats(drift, [39.0, 37.9, 40.1, 40.8, 43.9]));
        assert!(!repeats(drift, [39.1, 37.8, 40.0, 40.8, 45.7]));
        let bisection = [21.6, 23.4, 25.3, 27.2, 29.2];
        assert!(repeats(bisection, [25.3, 27.7, 30.7, 32.3, 34.1]));
        let tree = [33.0, 37.0, 51.0, 55.0, 73.0];
        assert!(repeats(tree, [40.0, 70.0, 45.0, 85.0, 70.0]));
        assert!(!repeats(tree, [70.0, 71.0, 72.0, 73.0, 74.0]));
    }

    #[test]
    fn a_sort_that_was_lucky_at_the_largest_size_has_not_levelled_off() {
        let lucky = [15.8, 17.6, 18.6, 20.4, 20.8];
        assert_eq!(class(Meter::Upkeep, lucky, 0.0), Class::Logarithmic);
        let level = [15.8, 18.6, 20.4, 20.6, 20.5];
        assert_eq!(class(Meter::Upkeep, level, 0.0), Class::Constant);
    }

    #[test]
    fn a_sweep_that_small_caches_miss_is_no_sort_however_longer_windows_line_up() {
        let [first, again] = [[1.2, 2.6, 4.3, 5.2, 5.4], [3.6, 4.2, 4.7, 5.2, 5.6]]
            .map(|costs| fit(Meter::Upkeep, costs, 0.0));
        let (class, _) = first.conclusion(Some(again), &[], Class::Constant);
        assert_eq!(class, Class::Constant);
    }

    #[test]
    fn a_clean_up_is_a_sort_only_if_it_keeps_its_shape_in_longer_windows() {
        let first = fit(Meter::Upkeep, [3.7, 4.2, 4.6, 5.1, 5.5], 0.0);
        let class = |again| {
            let again = Some(fit(Meter::Upkeep, again, 0.0));
            first.conclusion(again, &[], Class::Constant).0
        };
        assert_eq!(class([3.8, 4.3, 4.6, 5.2, 5.6]), Class::Logarithmic);
        assert_eq!(class([3.8, 3.7, 5.4, 4.9, 5.5]), Class::Constant);
    }

    #[test]
    fn constant_costs_may_be_large_fall_settle_or_bump() {
        for costs in [
            [5_000.0, 5_000.0, 5_001.0, 5_000.0, 5_000.0],
            [90.0, 60.0, 45.0, 41.0, 40.0],
            [30.0, 34.0, 36.0, 36.5, 36.6],
            [47.5, 47.1, 48.1, 49.0, 62.1],
            [50.0, 146.0, 242.0, 266.0, 272.0],
            [19.0, 23.7, 24.7, 24.9, 29.0],
            [20.0, 20.0, 40.0, 60.0, 60.0],
        ] {
            assert_eq!(
                class(Meter::Steps, costs, 0.0),
                Class::Constant,
                "{costs:?}"
            );
        }
    }

    #[test]
    fn the_sawtooth_of_a_tree_and_the_creep_of_a_bisection_are_logarithms() {
        for costs in [
            [31.0, 42.0, 53.0, 49.0, 70.0],
            [57.0, 57.0, 64.0, 72.0, 88.0],
            [33.0, 37.0, 51.0, 55.0, 73.0],
            [22.4, 27.2, 29.6, 31.1, 33.3],
            [22.0, 24.7, 27.4, 30.4, 32.5],
        ] {
            assert_eq!(
                class(Meter::Steps, costs, 0.5),
                Class::Logarithmic,
                "{costs:?}"
            );
        }
    }

    #[test]
    fn a_sort_is_seen_although_its_last_doubling_adds_little() {
        let costs = [16.2, 17.4, 19.4, 20.2, 21.0];
        assert_eq!(class(Meter::Upkeep, costs, 0.2), Class::Logarithmic);
    }

    #[test]
    fn growth_shows_under_a_large_constant_unless_noise_could_explain_it() {
        let steady = [900.0, 904.0, 908.0, 912.0, 916.0];
        assert_eq!(class(Meter::Steps, steady, 0.5), Class::Logarithmic);
        assert_eq!(class(Meter::Steps, steady, 5.0), Class::Constant);
        assert_eq!(class(Meter::MovedBytes, steady, 0.5), Class::Constant);
        let diluted = [1_001.0, 1_004.0, 1_016.0, 1_064.0, 1_256.0];
        assert_eq!(class(Meter::Steps, diluted, 1.0), Class::Linear);
        assert_eq!(class(Meter::Steps, diluted, 100.0), Class::Constant);
    }
}
