//! What differs between systems. Each half has the same functions.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod half;

#[cfg(all(
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64")
))]
mod sandbox;
#[cfg(not(all(
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64")
)))]
#[path = "no_sandbox.rs"]
mod sandbox;

pub use half::{
    END_OF_INPUT, create_private_folder, describe_end, enable_escape_codes, has_ended, in_quotes,
    isolate, kill_tree, local_time, lock, on_interrupt, survive_oversized_writes,
    user_cache_folder, was_killed,
};
pub use sandbox::{cannot_confine, confine};

/// A process to confine.
#[derive(Debug, Clone, Copy)]
pub enum Confined {
    /// A compiler and its linker, which may write in the build folder.
    Compiler,
    /// What they built, which may write nowhere and start nothing.
    Program,
    /// Likewise, with the further system calls and the address space that a runtime needs.
    Interpreter { data_bytes: u64 },
}
