//! How any exercise is judged. It knows no process, clock, language or particular exercise.
//!
//! A [`Spec`] is an [`Interface`] and an [`Oracle`]. A [`Suite`] writes [`Case`]s for it, and a
//! [`plan::Plan`] turns those into tasks. Each task reaches the submission through a
//! [`run::Runner`], and may come back with a [`Failure`], which [`shrink`] makes small.

pub mod finding;
mod generated;
pub mod growth;
pub mod in_process;
pub mod memory;
pub mod plan;
pub mod pool;
pub mod reference;
pub mod search;
mod series;
pub mod shrink;
mod suite;

pub use calls::{
    Argument, Call, Case, Failure, Fault, Interface, MAX_ARGUMENTS, Method, Model, Oracle,
    Parameter, Place, Playback, Probe, Rng, Role, Script, Shape, Spec, Symbol, TOLERANCE, Type,
    Value, Window, fingerprint, first_difference, grouped, in_words, is_name, list, none_of,
    printable, run, sort, wire,
};
pub use generated::Generated;
pub use suite::{Dimension, MemoryCases, Scale, Sizing, Suite};
