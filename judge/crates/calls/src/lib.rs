//! What happens to each call of a script: it fits an [`Interface`], crosses the [`wire`], has its
//! answer checked by an [`Oracle`], and may be cut by [`shrink`].
//!
//! A verdict takes millions of calls, so this crate is optimised, and `engine` need not be. Other
//! crates reach it through `engine`.

mod case;
mod cost;
mod draw;
mod failure;
mod interface;
mod oracle;
pub mod run;
mod script;
pub mod shrink;
pub mod sort;
mod spec;
mod text;
mod value;
pub mod wire;

pub use cache_kata::rng::{Rng, fingerprint};
pub use case::{Case, Window};
pub use cost::{Class, Meter, Meters};
pub use failure::{Failure, Fault, Place};
pub use interface::{Argument, Interface, Method, Parameter, Probe, Role, Shape};
pub use oracle::{Model, Oracle, Playback, TOLERANCE, first_difference};
pub use script::{Call, MAX_ARGUMENTS, Script};
pub use spec::Spec;
pub use text::{grouped, in_words, is_name, list, none_of, printable};
pub use value::{Symbol, Type, Value};
