//! The report in the terminal.

use std::io::{self, IsTerminal};
use std::slice;

use colored::Colorize;
use engine::{grouped, sort};
use formats::layout;
use formats::text::printable;
use lessons::race::{Report, Role, Row, Status, TraceReport, errors};

use super::chart;
use super::table::{Column, table};
use crate::{invocation, screen};

/// So few policies get a tall chart each.
const FEW: usize = 3;

type MakeColumn = fn(String, &TraceReport, &[&Row], usize) -> Column;

/// One trace: the policies against the capacities.
pub fn one_trace(trace: &TraceReport) -> String {
    let width = line_width();
    let focus = trace.focus;
    let rows = trace.ranked();
    let capacity = |column: usize| grouped(trace.capacities[column] as u64);
    let by_capacity = |make: MakeColumn| {
        let column = |column| make(capacity(column), trace, &rows, column);
        let columns: Vec<Column> = (0..trace.capacities.len()).map(column).collect();
        table("capacity →", &rows, &columns, width)
    };

    let mut head = format!("{}: {}\n", printable(&trace.name).bold(), trace.size);
    head += &wrap(&trace.description, width);
    for note in &trace.notes {
        head += &format!("{}\n", wrap(note, width).trim_end().yellow());
    }
    let ratios = by_capacity(Column::of_ratios);
    let legend = legend(&ratios, slice::from_ref(trace), width);
    let mut parts = vec![head, titled("Hit ratio in percent", &(ratios + &legend))];
    if is_timed(trace) {
        let speeds = by_capacity(Column::of_speeds);
        parts.push(titled("Million requests a second", &speeds));
    }
    if rows.iter().any(|row| row.runs[focus].hits.is_some()) {
        parts.push(if rows.len() <= FEW {
            let title = format!("Hit ratio over time, at capacity {}", capacity(focus));
            titled(&title, &chart::timelines(trace, &rows, width))
        } else {
            let title = format!("At capacity {}", capacity(focus));
            titled(&title, &chart::ranking(trace, width))
        });
    }
    parts.extend(trace.lesson.map(|lesson| wrap(lesson, width)));
    parts.join("\n")
}

/// Several workloads: the policies against the workloads, at one capacity or at each.
pub fn overview(report: &Report, every_capacity: bool) -> String {
    let width = line_width();
    let featured = &report.traces[report.featured];
    let focus = featured.focus;
    let capacity = |column: usize| grouped(featured.capacities[column] as u64);
    let by_workload = |make: MakeColumn, column| {
        let of_trace =
            |trace: &TraceReport| make(trace.name.clone(), trace, &ceiling_first(trace), column);
        let columns: Vec<Column> = report.traces.iter().map(of_trace).collect();
        table("workload →", &ceiling_first(featured), &columns, width)
    };

    let mut parts = Vec::new();
    let mut ratios = String::new();
    for column in (0..featured.capacities.len()).filter(|&column| every_capacity || column == focus)
    {
        let capacity = capacity(column);
        if is_timed(featured) {
            let title = format!("Million requests a second, at capacity {capacity}");
            parts.push(titled(&title, &by_workload(Column::of_speeds, column)));
        }
        let title = format!("Hit ratio in percent, at capacity {capacity}");
        let drawn = by_workload(Column::of_ratios, column);
        parts.push(titled(&title, &drawn));
        ratios += &drawn;
    }
    if let Some(last) = parts.last_mut() {
        *last += &legend(&ratios, &report.traces, width);
    }
    parts.push(glossary(report, width));

    let mut chart = chart::timelines(featured, &contrasting_pair(featured), width);
    chart.extend(featured.lesson.map(|lesson| wrap(lesson, width)));
    let (name, capacity) = (&featured.name, capacity(focus));
    let title = format!("{name} over time, at capacity {capacity}");
    parts.push(titled(&title, &chart));
    let next = [
        ["--workload", "shift"],
        ["--html", "lab.html"],
        ["--trace", "FILE"],
    ]
    .map(|[flag, value]| format!("  {}\n", invocation::command(&["compare", flag, value])));
    parts.push(titled("Try next", &next.concat()));
    parts.join("\n")
}

fn ceiling_first(trace: &TraceReport) -> Vec<&Row> {
    let mut rows: Vec<&Row> = trace.rows.iter().collect();
    sort::by_key(&mut rows, |row| row.role != Role::Ceiling);
    rows
}

/// lru and arc, or whichever two policies there are, and then the learner's own.
fn contrasting_pair(trace: &TraceReport) -> Vec<&Row> {
    let (own, mut rows): (Vec<&Row>, Vec<&Row>) =
        trace.rows.iter().partition(|row| row.role == Role::Own);
    sort::by_key(&mut rows, |row| (row.name != "lru", row.name != "arc"));
    rows.truncate(2);
    rows.extend(own);
    rows
}

fn glossary(report: &Report, width: usize) -> String {
    let names = report.traces.iter().map(|trace| trace.name.len());
    let names = names.max().unwrap_or(0);
    let (mut title, mut text) = (String::new(), String::new());
    for trace in &report.traces {
        if let Some((summary, scale)) = trace.workload {
            let scale = grouped(scale as u64);
            title = format!("The workloads, built for a cache of {scale}");
            let lines = layout::wrap(summary, width.saturating_sub(names + 4));
            let summary = lines.join(&format!("\n    {:names$}", ""));
            text += &format!("  {:names$}  {}\n", trace.name, summary.dimmed());
        }
    }
    titled(&title, &text)
}

/// Explains what stands in a table beside plain figures.
fn legend(table: &str, traces: &[TraceReport], width: usize) -> String {
    let has_ceiling = traces[0].rows.iter().any(|row| row.role == Role::Ceiling);
    let keys = match (has_ceiling, table.contains('*')) {
        (true, true) => "opt knows the future, so it is the ceiling. * is the best of the rest.",
        (true, false) => "opt knows the future, so it is the ceiling.",
        (false, true) => "* is the best.",
        (false, false) => "",
    };
    let mut text = String::new();
    if !keys.is_empty() {
        text += &format!("{}\n", wrap(keys, width).trim_end().dimmed());
    }
    for error in errors(traces) {
        let explain = |mark| wrap(&format!("{mark}: {}.", error.reason), width);
        let line = match error.status {
            Status::CannotRun => explain("n/a").trim_end().dimmed(),
            _ => explain("failed").trim_end().red(),
        };
        text += &format!("{line}\n");
    }
    text
}

fn is_timed(trace: &TraceReport) -> bool {
    let mut runs = trace.rows.iter().flat_map(|row| &row.runs);
    runs.any(|run| run.seconds.is_some())
}

fn titled(title: &str, body: &str) -> String {
    format!("{}\n{body}", title.bold())
}

/// The columns to fill: the terminal's, up to what is comfortable to read, or 80 in a pipe.
fn line_width() -> usize {
    if io::stdout().is_terminal() {
        screen::size().0.min(130)
    } else {
        80
    }
}

/// Breaks prose, which may quote a user's file, into lines.
fn wrap(prose: &str, width: usize) -> String {
    layout::wrap(&printable(prose), width).join("\n") + "\n"
}
