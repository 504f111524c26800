//! The exercises. Each is a folder's texts, an oracle, its cases, and a way to explain failures.

mod built_in;
pub mod cache;
mod diagnosis;
mod exercise;
mod explainer;
pub mod recording;
mod registry;
mod statement;
mod structure;

pub use exercise::{Exercise, Texts};
pub use explainer::{Diagnosis, Explainer, Scene, Slip, SlipRow};
pub use formats::manifest::Track;
pub use registry::{
    add_own, all, faults, find, find_each, interfaces, is_built_in, named, with_class,
};
