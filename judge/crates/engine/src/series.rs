//! Costs by size, and what they show.

use calls::{Class, Meter, Window};

use crate::suite::Dimension;

/// The cost at one size.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Point {
    pub size: usize,
    pub cost: f64,
}

/// The cost of one window's calls, size by size.
#[derive(Debug, Clone, PartialEq)]
pub struct Series {
    pub window: Window,
    /// What the sizes count.
    pub unit: &'static str,
    pub meter: Meter,
    /// From the smallest size up.
    pub points: Vec<Point>,
}

impl Series {
    /// The cost at the largest size over that at the smallest.
    pub fn ratio(&self) -> f64 {
        match (self.points.first(), self.points.last()) {
            (Some(bottom), Some(top)) => top.cost / bottom.cost.max(1.0),
            _ => 1.0,
        }
    }
}

/// A class, and the evidence for it.
#[derive(Debug, Clone, PartialEq)]
pub struct Growth {
    pub class: Class,
    pub basis: Basis,
    /// The series that grew most.
    pub series: Series,
}

/// How a class was arrived at.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// The series has its shape.
    Shape,
    /// The series rises in a way that was neither cleared nor convicted.
    Doubt,
    /// The series is flat, but at the cost of scanning a table of every possible key.
    TableScan,
}

impl Growth {
    /// The graver of two results; of two alike, the first. With nothing to tell, a reader would
    /// rather see steps by capacity.
    pub fn worst(self, other: Self) -> Self {
        let gravity = |it: &Self| {
            let is_telling = it.class > Class::Constant || it.series.unit != Dimension::CALLS.unit;
            (
                it.class,
                it.basis,
                it.series.meter == Meter::Steps,
                is_telling,
            )
        };
        if gravity(&other) > gravity(&self) {
            other
        } else {
            self
        }
    }
}
