//! A trace to race on, and what is said about it.

use engine::{grouped, sort};
use formats::text::counted;
use formats::trace::{Description, Trace};

use super::capacities::{self, Capacity};
use super::report::TraceReport;
use super::workload::Workload;

pub struct Input {
    pub name: String,
    pub origin: Origin,
    /// It has at least one request.
    pub trace: Trace,
}

pub enum Origin {
    File(Description),
    /// With the capacity that it is built for.
    Workload(&'static Workload, usize),
}

impl Input {
    /// Those that are `asked` for, or else several that suit the trace, in rising order. To be
    /// `brief`, a workload gets only the one that it is built for.
    pub fn capacities(&self, asked: &[Capacity], brief: bool) -> Vec<usize> {
        let distinct = self.trace.distinct();
        let mut capacities = match self.origin {
            _ if !asked.is_empty() => asked.iter().map(|it| it.in_keys(distinct)).collect(),
            Origin::File(_) => capacities::for_keys(distinct),
            Origin::Workload(_, scale) if brief => vec![scale],
            Origin::Workload(_, scale) => capacities::around(scale),
        };
        sort::ascending(&mut capacities);
        capacities.dedup();
        capacities
    }

    /// A report that has no runs yet.
    pub(super) fn describe(&self, capacities: Vec<usize>, policies: &[&str]) -> TraceReport {
        let (requests, distinct) = (self.trace.requests().len(), self.trace.distinct());
        let keys = counted(distinct, "key", "keys");
        let of_origin = match self.origin {
            Origin::File(ref read) => TraceReport {
                description: format!("Read as {}.", read.form),
                notes: read.notes.clone(),
                focus: capacities.len() / 2,
                ..TraceReport::default()
            },
            Origin::Workload(workload @ &Workload { summary, .. }, scale) => TraceReport {
                workload: Some((summary, scale)),
                description: format!("Built for a cache of {}: {summary}.", grouped(scale as u64)),
                // It holds only at the capacity that the workload is built for.
                lesson: (workload.lesson_for(policies, scale, requests))
                    .filter(|_| capacities.contains(&scale)),
                notes: Vec::from_iter(workload.missed_event(scale, requests)),
                marks: workload.marks(scale, requests),
                focus: (0..capacities.len())
                    .min_by_key(|&column| capacities[column].abs_diff(scale))
                    .unwrap_or(0),
                ..TraceReport::default()
            },
        };
        TraceReport {
            name: self.name.clone(),
            size: format!("{} for {keys}", counted(requests, "request", "requests")),
            requests,
            distinct,
            capacities,
            ..of_origin
        }
    }
}
