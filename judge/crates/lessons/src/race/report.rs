//! What a race found. The renderers read this and nothing else.

use std::cmp::Reverse;
use std::collections::HashSet;

use engine::sort;
use serde::Serialize;

use super::workload::Mark;

#[derive(Serialize)]
pub struct Report {
    pub seed: u64,
    /// At least one.
    pub traces: Vec<TraceReport>,
    /// The index of the trace to show first.
    pub featured: usize,
}

/// Every run on one trace.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct TraceReport {
    pub name: String,
    /// A workload's summary, and the capacity that it is built for. A file has neither.
    pub workload: Option<(&'static str, usize)>,
    /// Such as "9,047 requests for 1,223 keys".
    pub size: String,
    /// A sentence on how the file was read, or on what the workload is.
    pub description: String,
    pub notes: Vec<String>,
    /// What to look for.
    pub lesson: Option<&'static str>,
    pub marks: Vec<Mark>,
    pub requests: usize,
    pub distinct: usize,
    /// In rising order.
    pub capacities: Vec<usize>,
    /// The index of the capacity to chart.
    pub focus: usize,
    pub window_ends: Vec<usize>,
    pub rows: Vec<Row>,
    /// The reasons of its [`errors`], as sentences.
    pub errors: Vec<String>,
}

#[derive(Serialize)]
pub struct Row {
    pub name: String,
    pub summary: String,
    pub role: Role,
    /// One for each capacity.
    pub runs: Vec<Run>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Model,
    /// opt, which is the limit and no rival.
    Ceiling,
    /// A learner's file.
    Own,
}

/// One cache at one capacity. It has either hits or an error.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Run {
    pub hits: Option<u64>,
    pub window_hits: Vec<u64>,
    pub seconds: Option<f64>,
    pub error: Option<RunError>,
}

#[derive(Debug, Clone, Serialize)]
pub struct RunError {
    pub status: Status,
    /// A sentence that starts with the row's name, without its full stop.
    pub reason: String,
}

/// From the mildest to the gravest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Ok,
    /// The policy's rules do not apply at this capacity.
    CannotRun,
    /// A learner's cache stopped, gave a wrong value or kept too many keys.
    Failed,
    /// The machine would not run a learner's cache.
    JudgeError,
}

impl Run {
    pub fn status(&self) -> Status {
        self.error.as_ref().map_or(Status::Ok, |error| error.status)
    }
}

impl Report {
    /// Features a trace with an event to see over time, if there is any.
    pub fn new(seed: u64, traces: Vec<TraceReport>) -> Self {
        let eventful = traces.iter().position(|trace| !trace.marks.is_empty());
        Self {
            seed,
            traces,
            featured: eventful.unwrap_or(0),
        }
    }
}

impl TraceReport {
    pub fn ratio(&self, hits: u64) -> f64 {
        hits as f64 / self.requests as f64
    }

    /// The rows from the most hits in focus to the fewest, with the ceiling first among equals.
    pub fn ranked(&self) -> Vec<&Row> {
        let mut rows: Vec<&Row> = self.rows.iter().collect();
        sort::by_key(&mut rows, |row| {
            Reverse((row.runs[self.focus].hits, row.role == Role::Ceiling))
        });
        rows
    }
}

/// For each row of these traces, the first error of each status.
pub fn errors(traces: &[TraceReport]) -> Vec<&RunError> {
    let (mut seen, mut errors) = (HashSet::new(), Vec::new());
    for row in traces.iter().flat_map(|trace| &trace.rows) {
        let of_row = row.runs.iter().filter_map(|run| run.error.as_ref());
        errors.extend(of_row.filter(|error| seen.insert((&row.name, error.status))));
    }
    errors
}
