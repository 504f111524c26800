//! Builds a submission into a program of its own, and runs jobs in it. The judge never links a
//! learner's code.
//!
//! All that depends on the language is behind [`Language`], in one module of [`languages`].

mod build_folder;
mod cancel;
pub mod checked_file;
mod child;
pub mod files;
mod interpreter;
pub mod interrupt;
pub mod language;
pub mod languages;
mod live;
pub mod load;
pub mod platform;
pub mod prepared;
mod prints;
mod process;
mod program;
mod sandbox;
mod submission;
pub mod temporary;
mod tool;

pub use build_folder::{BuildFolder, Scratch, sweep};
pub use cancel::Cancel;
pub use child::Child;
pub use language::{BuildOptions, CompilerMessage, Language};
pub use program::Program;
pub use submission::Submission;
