use std::fs::{DirBuilder, File};
use std::os::fd::AsRawFd;
use std::os::unix::fs::DirBuilderExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::{env, io, mem, ptr};

use libc::{SIGABRT, SIGBUS, SIGHUP, SIGINT, SIGKILL, SIGQUIT, SIGSEGV, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;
use signal_hook::low_level::{emulate_default_handler, signal_name};

/// The keys that end what is typed into stdin.
pub const END_OF_INPUT: &str = "Ctrl-D";

/// Gives a process a group of its own, so that whatever it starts can be killed with it.
pub fn isolate(command: &mut Command) {
    command.process_group(0);
}

#[expect(unsafe_code, reason = "std cannot signal a group")]
pub fn kill_tree(child: &mut Child) {
    // SAFETY: `killpg` takes two integers and touches no memory.
    unsafe { libc::killpg(child.id().cast_signed(), SIGKILL) };
    let _ = child.kill();
}

#[expect(unsafe_code, reason = "std knows only its own children")]
pub fn has_ended(process: u32) -> bool {
    // SAFETY: `kill` takes two integers, and with signal 0 sends nothing.
    let refused = unsafe { libc::kill(process.cast_signed(), 0) } != 0;
    refused && io::Error::last_os_error().raw_os_error() == Some(libc::ESRCH)
}

/// Makes a write past `ulimit -f` an error, as on a full disk. By default it ends the process.
pub fn survive_oversized_writes() {
    let _ = signal_hook::flag::register(SIGXFSZ, Default::default());
}

/// Whether something outside the process ended it, such as a system that ran out of memory.
pub fn was_killed(status: ExitStatus) -> bool {
    status.signal() == Some(SIGKILL)
}

/// What a process did, as in "put(1, 10) aborted the process".
pub fn describe_end(status: ExitStatus) -> String {
    let Some(signal) = status.signal() else {
        return format!(
            "ended the process with exit code {}",
            status.code().unwrap_or(0)
        );
    };
    let name = signal_name(signal).unwrap_or("a signal");
    match signal {
        SIGSEGV | SIGBUS => format!("touched memory that it does not own ({name})"),
        SIGABRT => format!("aborted the process ({name})"),
        _ => format!("crashed ({name})"),
    }
}

/// Has `clean_up` run when a signal is about to end the judge. What it returns lives to the end.
pub fn on_interrupt<T: 'static>(clean_up: fn() -> T) {
    if let Ok(mut signals) = Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT]) {
        std::thread::spawn(move || {
            if let Some(signal) = signals.forever().next() {
                let _held = clean_up();
                let _ = emulate_default_handler(signal);
            }
        });
    }
}

pub fn user_cache_folder() -> Option<PathBuf> {
    let below_home = if cfg!(target_os = "macos") {
        "Library/Caches"
    } else {
        ".cache"
    };
    (env::var_os("XDG_CACHE_HOME").map(PathBuf::from))
        .filter(|folder| folder.is_absolute())
        .or_else(|| Some(env::home_dir()?.join(below_home)))
}

pub fn create_private_folder(path: &Path) -> io::Result<()> {
    DirBuilder::new().mode(0o700).create(path)
}

/// Whether the terminal now acts on escape codes, as it always does here.
pub fn enable_escape_codes() -> bool {
    true
}

/// A word as the shell takes it literally.
pub fn in_quotes(word: &str) -> String {
    format!("'{}'", word.replace('\'', r"'\''"))
}

/// Waits until no other process holds the file, and holds it until the result is dropped.
#[expect(unsafe_code, reason = "std locks files only from Rust 1.89")]
pub fn lock(path: &Path) -> io::Result<File> {
    let file = File::options().append(true).create(true).open(path)?;
    // SAFETY: `flock` takes two integers and touches no memory.
    match unsafe { libc::flock(file.as_raw_fd(), libc::LOCK_EX) } {
        0 => Ok(file),
        _ => Err(io::Error::last_os_error()),
    }
}

/// The year, month, day, hour and minute on the user's clock.
#[expect(unsafe_code, reason = "std knows no time zones")]
pub fn local_time() -> [i32; 5] {
    // SAFETY: all zeros are a valid `tm`, `time` takes null, and the other pointers are to locals.
    let now = unsafe {
        let (seconds, mut now) = (libc::time(ptr::null_mut()), mem::zeroed::<libc::tm>());
        libc::localtime_r(&raw const seconds, &raw mut now);
        now
    };
    [
        now.tm_year + 1900,
        now.tm_mon + 1,
        now.tm_mday,
        now.tm_hour,
        now.tm_min,
    ]
}
