//! What each policy adds: its probes, its own cases and its mistakes.

pub mod arc;
pub mod clock;
pub mod fifo;
pub mod lfu;
pub mod lfu_aging;
pub mod lirs;
pub mod lru;
pub mod s3_fifo;
pub mod sieve;
pub mod slru;
pub mod two_q;
pub mod w_tiny_lfu;

use models::cache::{Reader, Recorder, Transition, arrival, concrete, counts};

use super::cases::aims::{self, Aims, Comparison};
use super::cases::{Family, Source};
use super::definition::Definition;
use super::diagnosis::mistakes;
