//! Reads libCacheSim's `oracleGeneral` format. It has no header, and each request is a record of
//! four little-endian numbers: a time (4 bytes), an object's id (8), its size (4), and when it is
//! next requested (8).

use std::io::Read;
use std::ops::Range;

use engine::grouped;

use super::collector::Collector;
use super::error::ReadError;

const RECORD_BYTES: usize = 24;
const ID: Range<usize> = 4..12;
const SIZE: Range<usize> = 12..16;
const BATCH_BYTES: usize = 4096 * RECORD_BYTES;

pub fn read(source: &mut dyn Read, collector: &mut Collector<'_>) -> Result<(), ReadError> {
    /// A small compressed file can hold zeros almost without end.
    const MOST_EMPTY_IN_A_ROW: u64 = 10_000_000;
    let mut batch = Vec::with_capacity(BATCH_BYTES);
    let (mut number, mut last_request) = (0, 0);
    while collector.remaining() > 0 {
        let wanted = BATCH_BYTES.min(collector.remaining().saturating_mul(RECORD_BYTES));
        batch.clear();
        source.take(wanted as u64).read_to_end(&mut batch)?;
        let (records, rest) = batch.as_chunks::<RECORD_BYTES>();
        for record in records {
            number += 1;
            // libCacheSim skips these, even when it is told to ignore sizes.
            if record[SIZE] == [0; 4] {
                collector.unusual.sizeless.add_record(number);
                continue;
            }
            let id = record[ID].try_into().expect("an id has 8 bytes");
            let taken = collector.number(u64::from_le_bytes(id));
            taken.map_err(|why| fault(number, &why.advice()))?;
            last_request = number;
        }
        if !rest.is_empty() {
            let cause = format!(
                "it has only {} of its {RECORD_BYTES} bytes, so the file is cut short or is not \
                 oracleGeneral",
                rest.len()
            );
            return Err(fault(number + 1, &cause));
        }
        if number - last_request >= MOST_EMPTY_IN_A_ROW {
            return Err(fault(number, "ten million records in a row have size 0"));
        }
        if batch.len() < wanted {
            break;
        }
    }
    Ok(())
}

fn fault(number: u64, cause: &str) -> ReadError {
    ReadError(format!("record {}: {cause}", grouped(number)))
}
