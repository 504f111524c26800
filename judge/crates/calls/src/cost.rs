//! How costs are counted and classed.

use serde::{Deserialize, Serialize};

/// How the cost of a call grows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Class {
    /// O(1), amortised included.
    #[default]
    Constant,
    Logarithmic,
    /// O(n), or worse.
    #[serde(alias = "any")]
    Linear,
}

impl Class {
    pub fn notation(self) -> &'static str {
        match self {
            Self::Constant => "O(1)",
            Self::Logarithmic => "O(log n)",
            Self::Linear => "O(n) or worse",
        }
    }
}

/// What a cost is counted in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Meter {
    /// Basic blocks entered.
    Steps,
    /// The steps of a window's costliest call, over the size. Upkeep that runs now and then is
    /// spread too thin in the mean, but here it stands alone.
    Upkeep,
    /// Bytes copied, filled or compared in bulk.
    MovedBytes,
    Clock,
}

impl Meter {
    /// As in the JSON report.
    pub fn unit(self) -> &'static str {
        match self {
            Self::Steps => "steps",
            Self::Upkeep => "steps per key in the costliest call",
            Self::MovedBytes => "bytes moved",
            Self::Clock => "nanoseconds",
        }
    }

    /// What a cost at one size is.
    pub fn heading(self) -> String {
        let per_call = if self == Self::Upkeep {
            ""
        } else {
            " per call"
        };
        format!("{}{per_call}", self.unit())
    }
}

/// What a driver's meters are good for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Meters {
    pub counts_steps: bool,
    /// How many times longer a step takes than a basic block of compiled code. Budgets of steps
    /// are divided by it.
    pub step_cost: u64,
    /// By how many steps the meter itself may move the cost of a call that is constant.
    pub noise: f64,
    /// Whether a collector or a compiler takes time and memory beside the code. If so, the clock
    /// only raises doubt.
    pub has_runtime: bool,
}

impl Meters {
    pub const COMPILED: Self = Self {
        counts_steps: true,
        step_cost: 1,
        noise: 0.0,
        has_runtime: false,
    };

    /// Whether its steps are so much slower that budgets of time must allow for it.
    pub fn is_interpreted(self) -> bool {
        self.step_cost > 1 && self.has_runtime
    }
}
