//! Reads the ARC paper's `.lis` form, in which a line stands for a run of consecutive blocks.

use std::ops::RangeInclusive;

use engine::{grouped, sort};

use super::collector::Collector;
use super::error::{ReadError, quoted};
use super::rows::{Rows, whole_number};
use crate::trace::requests::{MAX_KEYS, MAX_REQUESTS, TooLarge};

/// The most blocks on one line. The paper's traces have at most a few thousand.
const MAX_BLOCKS: u64 = 100_000_000;
/// Lines are added up this many at a time before any is expanded, so that a short file that
/// stands for too many requests or keys is refused at once.
const BATCH_LINES: usize = 1 << 16;

pub fn read(rows: &mut Rows<'_>, collector: &mut Collector<'_>) -> Result<(), ReadError> {
    let mut batch = Vec::new();
    let mut total = 0;
    while total < collector.wanted && rows.advance()? {
        if rows.text().starts_with(b"#") {
            collector.unusual.comments.add(rows);
            continue;
        }
        let Some(blocks) = parse(rows)? else { continue };
        let count = (collector.wanted - total).min((blocks.end() - blocks.start()) as usize + 1);
        total += count;
        if total > MAX_REQUESTS {
            return Err(ReadError::too_large(rows.line(), TooLarge::Requests));
        }
        let first = *blocks.start();
        batch.push((rows.line(), first..=first + (count as u64 - 1)));
        if batch.len() == BATCH_LINES {
            expand(&mut batch, collector)?;
        }
    }
    expand(&mut batch, collector)
}

fn expand(
    batch: &mut Vec<(u64, RangeInclusive<u64>)>,
    collector: &mut Collector<'_>,
) -> Result<(), ReadError> {
    if let Some(&(line, _)) = batch.last()
        && distinct_blocks(batch) > MAX_KEYS as u64
    {
        return Err(ReadError::too_large(line, TooLarge::Keys));
    }
    for (line, blocks) in batch.drain(..) {
        let too_large = |why| ReadError::too_large(line, why);
        for block in blocks {
            collector.number(block).map_err(too_large)?;
        }
    }
    Ok(())
}

fn distinct_blocks(batch: &[(u64, RangeInclusive<u64>)]) -> u64 {
    let mut runs = Vec::from_iter(batch.iter().map(|(_, run)| run.clone().into_inner()));
    sort::by_key(&mut runs, |&run| run);
    let (mut distinct, mut highest) = (0, None);
    for (first, last) in runs {
        distinct += match highest {
            Some(highest) if first <= highest => last.saturating_sub(highest),
            _ => last - first + 1,
        };
        highest = highest.max(Some(last));
    }
    distinct
}

/// The blocks of the current line, or `None` if it asks for 0 of them.
fn parse(rows: &Rows<'_>) -> Result<Option<RangeInclusive<u64>>, ReadError> {
    let fault = |cause: String| ReadError::at(rows.line(), cause);
    if rows.width() != 4 {
        return Err(fault(format!(
            "{} is not a .lis line, which has a first block, a number of blocks and two more \
             numbers. For another form, use `--trace-format`",
            quoted(rows.text())
        )));
    }
    let number = |column, meaning| {
        let cell = rows.cell(column).unwrap_or_default();
        let cause = || {
            format!(
                "the {meaning}, {}, is not a whole number below 2^64",
                quoted(cell)
            )
        };
        whole_number(cell).ok_or_else(|| fault(cause()))
    };
    let (first, count) = (number(0, "first block")?, number(1, "number of blocks")?);
    if count > MAX_BLOCKS {
        let (count, limit) = (grouped(count), grouped(MAX_BLOCKS));
        return Err(fault(format!(
            "{count} blocks pass the limit of {limit} on one line"
        )));
    }
    let Some(further) = count.checked_sub(1) else {
        return Ok(None);
    };
    let last = first.checked_add(further);
    let last = last.ok_or_else(|| fault("the blocks run past 2^64".to_owned()))?;
    Ok(Some(first..=last))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_that_overlap_count_their_blocks_once() {
        let runs = [5..=9, 0..=5, 6..=7, 10..=10, u64::MAX..=u64::MAX];
        assert_eq!(distinct_blocks(&runs.map(|run| (1, run))), 12);
    }
}
