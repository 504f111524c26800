//! The terminal's modes, size and keys. crossterm would do this too, but it brings a dozen crates
//! into every learner's first build.
#![expect(unsafe_code, reason = "std knows no terminal modes")]

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::{AsFd, AsRawFd, RawFd};
use std::os::unix::net::UnixStream;
use std::sync::OnceLock;
use std::time::Duration;
use std::{mem, ptr};

use libc::{STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO, c_int, termios};
use signal_hook::SigId;
use signal_hook::low_level::{pipe, unregister};

use super::decode;
use super::input::Input;

static USUAL_MODES: OnceLock<termios> = OnceLock::new();

pub fn enable_raw_mode() -> io::Result<()> {
    // SAFETY: all zeros are a valid `termios`.
    let mut modes: termios = unsafe { mem::zeroed() };
    // SAFETY: the pointer is to a local.
    checked(unsafe { libc::tcgetattr(STDIN_FILENO, &raw mut modes) })?;
    USUAL_MODES.get_or_init(|| modes);
    // SAFETY: the pointer is to a local.
    unsafe { libc::cfmakeraw(&raw mut modes) };
    set_modes(&modes)
}

pub fn disable_raw_mode() -> io::Result<()> {
    USUAL_MODES.get().map_or(Ok(()), set_modes)
}

fn set_modes(modes: &termios) -> io::Result<()> {
    // SAFETY: a reference is valid to read.
    checked(unsafe { libc::tcsetattr(STDIN_FILENO, libc::TCSANOW, modes) })
}

/// The columns and rows.
pub fn size() -> io::Result<(u16, u16)> {
    let size_of = |stream: RawFd| {
        // SAFETY: all zeros are a valid `winsize`, which is what this request writes.
        unsafe {
            let mut size: libc::winsize = mem::zeroed();
            checked(libc::ioctl(stream, libc::TIOCGWINSZ, &raw mut size))?;
            Ok((size.ws_col, size.ws_row))
        }
    };
    size_of(STDOUT_FILENO).or_else(|_| size_of(STDERR_FILENO))
}

pub struct Inputs {
    /// Stdin without its buffer, in which keys would wait unseen.
    keys: File,
    /// Gets a byte whenever the window changes its size.
    resizes: UnixStream,
    handler: SigId,
}

impl Inputs {
    pub fn open() -> io::Result<Self> {
        let (resizes, writer) = UnixStream::pair()?;
        Ok(Self {
            keys: io::stdin().as_fd().try_clone_to_owned()?.into(),
            resizes,
            handler: pipe::register(libc::SIGWINCH, writer)?,
        })
    }

    /// Waits at most `timeout`. It returns nothing, and sooner, after a key that means nothing.
    pub fn next(&mut self, timeout: Duration) -> io::Result<Option<Input>> {
        let resizes = self.resizes.as_raw_fd();
        match first_readable(&[resizes, self.keys.as_raw_fd()], timeout)? {
            None => Ok(None),
            Some(ready) if ready == resizes => {
                (self.resizes.read(&mut [0; 64])).map(|_| Some(Input::Resize))
            }
            Some(keys) => Ok(decode::key(self.byte()?, |wait| {
                first_readable(&[keys], wait).ok()??;
                self.byte().ok()
            })),
        }
    }

    fn byte(&self) -> io::Result<u8> {
        let mut byte = [0];
        (&self.keys).read_exact(&mut byte).map(|()| byte[0])
    }
}

impl Drop for Inputs {
    fn drop(&mut self) {
        unregister(self.handler);
    }
}

/// Waits until one of `streams` can be read. On macOS, `poll` cannot wait for /dev/tty.
fn first_readable(streams: &[RawFd], timeout: Duration) -> io::Result<Option<RawFd>> {
    let end = streams.iter().max().map_or(0, |last| last + 1);
    if end as usize > libc::FD_SETSIZE {
        return Err(io::Error::from_raw_os_error(libc::EMFILE));
    }
    let mut timeout = libc::timeval {
        tv_sec: timeout.as_secs() as _,
        tv_usec: timeout.subsec_micros() as _,
    };
    // SAFETY: all zeros are an empty set, each stream fits in it, and each pointer is to a local
    // or null.
    unsafe {
        let (mut set, none) = (mem::zeroed::<libc::fd_set>(), ptr::null_mut());
        for &stream in streams {
            libc::FD_SET(stream, &raw mut set);
        }
        match checked(libc::select(
            end,
            &raw mut set,
            none,
            none,
            &raw mut timeout,
        )) {
            Ok(()) => Ok((streams.iter().copied()).find(|&it| libc::FD_ISSET(it, &raw const set))),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => Ok(None),
            Err(error) => Err(error),
        }
    }
}

fn checked(result: c_int) -> io::Result<()> {
    match result {
        0.. => Ok(()),
        _ => Err(io::Error::last_os_error()),
    }
}
