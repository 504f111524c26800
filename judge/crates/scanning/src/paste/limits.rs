//! How much input is read, and the checks that refuse more.

use super::fault::Fault;
use super::names::Names;

/// The longest input: room for ten times LeetCode's longest script, written as code.
pub const MAX_BYTES: usize = 128 << 20;
/// The most calls in one input, with YAML aliases expanded. LeetCode stops at 200,000.
pub const MAX_CALLS: usize = 4_000_000;
/// The most scripts in one input.
pub const MAX_CASES: usize = 100_000;
/// The most brackets that may be open at once.
pub const MAX_DEPTH: usize = 100;

pub fn too_large() -> String {
    format!("the input is past the limit of {} MiB", MAX_BYTES >> 20)
}

/// Looks at bare bytes, so that most refusals cost far less than reading would.
pub fn check_counts(text: &str, names: &Names) -> Result<(), Fault> {
    // A call is counted by the first three letters of its name, if there is room for too many.
    let starts: Vec<u32> = (names.methods.iter())
        .filter(|_| text.len() > 3 * MAX_CALLS)
        .filter_map(|(name, _)| name.as_bytes().first_chunk())
        .map(|&[a, b, c]| u32::from_be_bytes([0, a, b, c]) | 0x20_2020)
        .collect();
    let (mut depth, mut calls, mut last_three) = (0_usize, 0, 0);
    for (at, byte) in text.bytes().enumerate() {
        // Setting this bit lowers a letter's case, and turns square brackets into curly ones.
        let folded = byte | 0x20;
        last_three = (last_three << 8 | u32::from(folded)) & 0xff_ffff;
        calls += usize::from(starts.contains(&last_three));
        depth += usize::from(folded == b'{' || byte == b'(');
        depth = depth.saturating_sub(usize::from(folded == b'}' || byte == b')'));
        if calls > MAX_CALLS {
            return Err(Fault::past_limit(at - 2, MAX_CALLS, "calls"));
        }
        if depth > MAX_DEPTH {
            return Err(Fault::past_limit(at, MAX_DEPTH, "nested brackets"));
        }
    }
    Ok(())
}

/// A count that may not pass its limit.
#[derive(Debug)]
pub struct Quota {
    used: usize,
    limit: usize,
    things: &'static str,
}

impl Quota {
    pub fn new(limit: usize, things: &'static str) -> Self {
        Self {
            used: 0,
            limit,
            things,
        }
    }

    pub fn scripts() -> Self {
        Self::new(MAX_CASES, "scripts")
    }

    pub fn spend(&mut self, at: usize, amount: usize) -> Result<(), Fault> {
        self.used += amount;
        if self.used > self.limit {
            return Err(Fault::past_limit(at, self.limit, self.things));
        }
        Ok(())
    }
}
