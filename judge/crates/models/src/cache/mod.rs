//! The caches with `get` and `put`, which differ only in their eviction policy.

mod contents;
mod model;
mod op;
mod probe;
mod recorder;

pub use model::{Bounds, Cache, Rules};
pub use op::{MISS, Op, Ops, requests, single};
pub use probe::{Reader, Transition, arrival, concrete, counts};
pub use recorder::{Recorder, Runs};
