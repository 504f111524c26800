//! Confines a process with Landlock, a seccomp filter and resource limits.
//!
//! Landlock decides which files it may open. The filter covers what Landlock does not, or not on
//! every kernel: sockets, signals, new processes, and changes to a file's mode or length.

#![expect(unsafe_code, reason = "std has none of these system calls")]

mod filter;
mod ruleset;

use std::io;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use libc::{c_long, c_uint};

use super::Confined;
use filter::Filter;
use ruleset::Ruleset;

const MIB: u64 = 1 << 20;

/// Why processes cannot be confined here, if they cannot.
pub fn cannot_confine() -> Option<String> {
    let error = ruleset::version().err()?;
    Some(format!(
        "this system does not offer Landlock, which takes Linux 5.13 or later: {error}"
    ))
}

/// Lets `command` reach its `own` folder, and read the `shared` paths. If that cannot be
/// arranged, it fails to start.
pub fn confine(command: &mut Command, confined: Confined, own: &Path, shared: &[PathBuf]) {
    let mut ruleset =
        Some(ruleset::version().and_then(|it| Ruleset::new(it, confined, own, shared)));
    let mut filter = Filter::new(confined).expect("the filter's rules are fixed, and valid");
    let enter = move || {
        // Each child takes from its own copy of the judge's memory.
        let ruleset = ruleset.take().ok_or(io::ErrorKind::InvalidInput)??;
        limit_resources(confined)?;
        cut_ties()?;
        // Both also see to it that no set-user-id program can raise the process.
        ruleset.enforce()?;
        filter.enforce()
    };
    // SAFETY: between fork and exec, `enter` only makes system calls. It neither allocates nor locks.
    unsafe { command.pre_exec(enter) };
}

fn limit_resources(confined: Confined) -> io::Result<()> {
    let (memory, file_bytes, open_files) = match confined {
        // A linker reserves address space for each core, and uses little of it.
        Confined::Compiler => ((libc::RLIMIT_DATA, 2048 * MIB), 256 * MIB, 1024),
        // Well above the driver's own limit, which gives the better report.
        Confined::Program => ((libc::RLIMIT_AS, 1024 * MIB), 0, 64),
        // A runtime may reserve gigabytes that it cannot write to.
        Confined::Interpreter { data_bytes } => ((libc::RLIMIT_DATA, data_bytes), 0, 64),
    };
    for (resource, most) in [
        memory,
        (libc::RLIMIT_FSIZE, file_bytes),
        (libc::RLIMIT_NOFILE, open_files),
        (libc::RLIMIT_CORE, 0),
        (libc::RLIMIT_CPU, 120),
    ] {
        let mut limit = libc::rlimit {
            rlim_cur: 0,
            rlim_max: 0,
        };
        // SAFETY: `limit` is a valid place to write to.
        checked(unsafe { libc::getrlimit(resource, &raw mut limit) })?;
        limit.rlim_max = limit.rlim_max.min(most);
        limit.rlim_cur = limit.rlim_max;
        // SAFETY: `limit` is valid to read.
        checked(unsafe { libc::setrlimit(resource, &raw const limit) })?;
    }
    Ok(())
}

/// The process dies with the judge, and inherits no file that the judge did.
fn cut_ties() -> io::Result<()> {
    // SAFETY: these calls take integers alone.
    unsafe {
        checked(libc::prctl(
            libc::PR_SET_PDEATHSIG,
            c_long::from(libc::SIGKILL),
        ))?;
        checked(libc::syscall(
            libc::SYS_close_range,
            3,
            c_uint::MAX,
            libc::CLOSE_RANGE_CLOEXEC,
        ))?;
    }
    Ok(())
}

/// The result of a system call, or its error.
fn checked(result: impl Into<c_long>) -> io::Result<c_long> {
    match result.into() {
        ..0 => Err(io::Error::last_os_error()),
        value => Ok(value),
    }
}
