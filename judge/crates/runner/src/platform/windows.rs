use std::fs::{self, File};
use std::os::windows::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;
use std::{env, io, thread};

/// The keys that end what is typed into stdin.
pub const END_OF_INPUT: &str = "Ctrl-Z and Enter";

/// A child stays in the judge's console group, where Ctrl-C reaches it too.
pub fn isolate(_: &mut Command) {}

/// Processes that the child started live on.
pub fn kill_tree(child: &mut Child) {
    let _ = child.kill();
}

/// Whether something outside the process ended it. An exit code cannot tell.
pub fn was_killed(_: ExitStatus) -> bool {
    false
}

/// What a process did, as in "put(1, 10) aborted the process".
pub fn describe_end(status: ExitStatus) -> String {
    match status.code().unwrap_or(0).cast_unsigned() {
        0xC000_0005 => "touched memory that it does not own (access violation)".to_owned(),
        0xC000_0409 => "aborted the process".to_owned(),
        code => format!("ended the process with exit code {code}"),
    }
}

/// Ctrl-C ends the children by itself, and a later build removes the folders that are left.
pub fn on_interrupt<T: 'static>(_: fn() -> T) {}

pub fn user_cache_folder() -> Option<PathBuf> {
    env::var_os("LOCALAPPDATA").map(PathBuf::from)
}

/// It is as private as its parent.
pub fn create_private_folder(path: &Path) -> io::Result<()> {
    fs::create_dir(path)
}

/// Whether the terminal now acts on escape codes. The classic console must be asked to.
pub fn enable_escape_codes() -> bool {
    crossterm::ansi_support::supports_ansi()
}

/// A word as both cmd and PowerShell take it in one piece.
pub fn in_quotes(word: &str) -> String {
    format!("\"{}\"", word.replace('"', "\"\""))
}

/// Waits until no other process holds the file, and holds it until the result is dropped.
pub fn lock(path: &Path) -> io::Result<File> {
    const SHARING_VIOLATION: i32 = 32;
    loop {
        match File::options()
            .append(true)
            .create(true)
            .share_mode(0)
            .open(path)
        {
            Err(error) if error.raw_os_error() == Some(SHARING_VIOLATION) => {
                thread::sleep(Duration::from_millis(5));
            }
            result => return result,
        }
    }
}

/// The year, month, day, hour and minute on the user's clock.
#[expect(unsafe_code, reason = "std knows no time zones")]
pub fn local_time() -> [i32; 5] {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetLocalTime(time: *mut [u16; 8]);
    }

    let mut now = [0; 8];
    // SAFETY: a SYSTEMTIME is eight 16-bit words.
    unsafe { GetLocalTime(&raw mut now) };
    let [year, month, _weekday, day, hour, minute, ..] = now;
    [year, month, day, hour, minute].map(i32::from)
}

/// Not known here.
pub fn has_ended(_process: u32) -> bool {
    false
}

/// No write ends a process here.
pub fn survive_oversized_writes() {}
