//! How much memory is held, and memory that grows with calls, is never freed, or is freed by deep recursion.

use calls::Spec;
use calls::run::{Halt, Job, Runner, Sample};

use crate::finding::{Finding, Flaw, Footprint};
use crate::suite::MemoryCases;

/// Less than this could be a buffer that happened to double late.
const LEAST_GROWTH_BYTES: u64 = 8_192;
/// A recursive call takes 16 bytes of stack or more, and not every key need be in the longest list.
const FRAME_BYTES: u64 = 6;

pub fn measure(spec: &Spec, cases: &MemoryCases, runner: &mut dyn Runner) -> Result<Finding, Halt> {
    // This comes first, so that what is allocated once per process counts. A peak since a sample
    // at the same call is what is held at that call.
    let outcome = runner.run_one(Job {
        marks: &[cases.used.answers.len() as u32; 2],
        weighed: true,
        ..Job::new(&cases.used.script)
    })?;
    if let Some(failure) = spec.check(&cases.used, &outcome, false) {
        return Ok(Finding::of(&spec.interface, failure));
    }
    let footprint = outcome.samples.get(1).map(|end| Footprint {
        entries: cases.used_size,
        bytes: end.peak_bytes,
    });
    // A runtime may grow once or twice, as it compiles the code. Real growth shows every time.
    let looks = if runner.meters().has_runtime { 4 } else { 1 };
    let mut flaws = Vec::new();
    for (calls, case) in &cases.runs {
        let length = case.answers.len() as u32;
        for look in 1..=looks {
            let outcome = runner.run_one(Job {
                marks: &[length / 16, length / 4, length],
                weighed: true,
                ..Job::new(&case.script)
            })?;
            if let Some(failure) = spec.check(case, &outcome, false) {
                return Ok(Finding::of(&spec.interface, failure));
            }
            let Some((early, late)) = lasting_growth(&outcome.samples) else {
                break;
            };
            flaws.extend((look == looks).then_some(Flaw::MemoryGrows {
                size: cases.small_size,
                calls,
                early,
                late,
            }));
        }
    }
    // What is allocated once per process, such as stdout's buffer, is gone from a second run.
    let mut remains = Default::default();
    for _ in 0..2 {
        let outcome = runner.run_one(Job::new(&cases.dropped.script))?;
        if let Some(failure) = spec.check(&cases.dropped, &outcome, false) {
            return Ok(Finding::of(&spec.interface, failure));
        }
        remains = outcome.remains;
    }
    let (size, bytes, stack_bytes) = (cases.dropped_size, remains.leaked_bytes, remains.drop_depth);
    flaws.extend((bytes > 0).then_some(Flaw::Leaks { size, bytes }));
    if stack_bytes >= FRAME_BYTES * size as u64 {
        flaws.push(Flaw::DropsByRecursion { size, stack_bytes });
    }
    Ok(Finding {
        flaws,
        footprint,
        ..Finding::default()
    })
}

/// The last two of three samples, if the memory goes on growing between them.
fn lasting_growth(samples: &[Sample]) -> Option<(Sample, Sample)> {
    let &[first, early, late] = samples else {
        return None;
    };
    // Upkeep that copies everything now and then raises the peak once, and at most doubles it.
    let goes_on = early.peak_bytes > first.peak_bytes || late.peak_bytes / 2 > early.peak_bytes;
    let is_large = late.peak_bytes.saturating_sub(early.peak_bytes) >= LEAST_GROWTH_BYTES;
    (goes_on && is_large).then_some((early, late))
}
