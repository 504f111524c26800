//! Landlock's rules: all that the kernel can forbid is forbidden, save in the paths that are listed.
//!
//! A right that is newer than [`RIGHTS`] stays unrestricted. The filter beside this covers that: it
//! lets no process open a socket, and refuses a student's program every call that it does not know.
//!
//! The numbers are those of `linux/landlock.h`. The `landlock` crate would make these three calls
//! too, but adds two procedural macros to every learner's first build.

use std::ffi::CString;
use std::fs::File;
use std::io;
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd, RawFd};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use libc::c_long;

use super::{Confined, checked};

const EXECUTE: u64 = 1 << 0;
const WRITE_FILE: u64 = 1 << 1;
const READ_FILE: u64 = 1 << 2;
const READ_DIR: u64 = 1 << 3;
const REMOVE_DIR: u64 = 1 << 4;
const REMOVE_FILE: u64 = 1 << 5;
const MAKE_DIR: u64 = 1 << 7;
const MAKE_FILE: u64 = 1 << 8;
/// Moving or linking a file into another folder.
const REFER: u64 = 1 << 13;
const TRUNCATE: u64 = 1 << 14;

const READ: u64 = EXECUTE | READ_FILE | READ_DIR;
const WRITE: u64 = WRITE_FILE | REMOVE_DIR | REMOVE_FILE | MAKE_DIR | MAKE_FILE | REFER | TRUNCATE;
/// The kernel refuses to grant any other on what is not a folder.
const FOR_A_FILE: u64 = EXECUTE | READ_FILE | WRITE_FILE | TRUNCATE;

/// Each version that added rights, and how many it has: on files, on the network, and on reaching
/// other processes. The rights of each kind are its lowest bits.
const RIGHTS: [(c_long, [u32; 3]); 8] = [
    (1, [13, 0, 0]),
    (2, [14, 0, 0]),
    (3, [15, 0, 0]),
    (4, [15, 2, 0]),
    (5, [16, 2, 0]),
    (6, [16, 2, 2]),
    (9, [17, 2, 2]),
    (10, [17, 4, 2]),
];

/// The kernel's `landlock_path_beneath_attr`.
#[repr(C, packed)]
struct PathRule {
    rights: u64,
    path: RawFd,
}

/// The version of Landlock that this kernel has, or why it has none.
pub fn version() -> io::Result<c_long> {
    const ASK_VERSION: c_long = 1;
    let none = std::ptr::null::<u64>();
    // SAFETY: with this flag the kernel reads no memory.
    checked(unsafe {
        libc::syscall(
            libc::SYS_landlock_create_ruleset,
            none,
            0_usize,
            ASK_VERSION,
        )
    })
}

pub struct Ruleset {
    descriptor: OwnedFd,
    /// The rights on files that it controls. No other can be granted.
    known: u64,
}

impl Ruleset {
    pub fn new(
        version: c_long,
        confined: Confined,
        own: &Path,
        shared: &[PathBuf],
    ) -> io::Result<Self> {
        let ruleset = Self::forbidding_all(version)?;
        for path in shared {
            ruleset.allow(path, READ)?;
        }
        ruleset.allow(Path::new("/dev/null"), READ_FILE | WRITE_FILE | TRUNCATE)?;
        let at_home = match confined {
            Confined::Compiler => READ | WRITE,
            Confined::Program | Confined::Interpreter { .. } => READ,
        };
        ruleset.allow(own, at_home)?;
        Ok(ruleset)
    }

    fn forbidding_all(version: c_long) -> io::Result<Self> {
        let newest = RIGHTS.iter().rfind(|(since, _)| *since <= version);
        let (_, counts) = newest.ok_or(io::ErrorKind::Unsupported)?;
        // This is a `landlock_ruleset_attr`. An older kernel accepts fields that it lacks if they are 0.
        let rights: [u64; 3] = counts.map(|count| (1 << count) - 1);
        let (start, length) = (rights.as_ptr(), size_of_val(&rights));
        // SAFETY: `rights` is valid to read, and the result is a new descriptor that nobody owns.
        let descriptor = unsafe {
            let made = libc::syscall(libc::SYS_landlock_create_ruleset, start, length, 0);
            OwnedFd::from_raw_fd(checked(made)? as RawFd)
        };
        let known = rights[0];
        Ok(Self { descriptor, known })
    }

    fn allow(&self, path: &Path, rights: u64) -> io::Result<()> {
        const PATH_BENEATH: c_long = 1;
        let name = CString::new(path.as_os_str().as_bytes())?;
        // SAFETY: `name` ends in a NUL, and the result is a new descriptor that nobody owns.
        let file = unsafe {
            // On musl, std would drop `O_PATH`.
            let opened = libc::open(name.as_ptr(), libc::O_PATH | libc::O_CLOEXEC);
            File::from_raw_fd(checked(opened)? as RawFd)
        };
        let possible = if file.metadata()?.is_dir() {
            self.known
        } else {
            self.known & FOR_A_FILE
        };
        let rule = PathRule {
            rights: rights & possible,
            path: file.as_raw_fd(),
        };
        let (call, ruleset) = (libc::SYS_landlock_add_rule, self.descriptor.as_raw_fd());
        // SAFETY: `rule` is valid to read, and both descriptors are open.
        checked(unsafe { libc::syscall(call, ruleset, PATH_BENEATH, &raw const rule, 0) }).map(drop)
    }

    /// Binds the calling thread, and all that it starts, for good. It does not allocate.
    pub fn enforce(&self) -> io::Result<()> {
        let [yes, unused]: [c_long; 2] = [1, 0];
        let ruleset = self.descriptor.as_raw_fd();
        // SAFETY: these calls take integers alone.
        unsafe {
            checked(libc::prctl(
                libc::PR_SET_NO_NEW_PRIVS,
                yes,
                unused,
                unused,
                unused,
            ))?;
            checked(libc::syscall(libc::SYS_landlock_restrict_self, ruleset, 0))?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;
    use std::{fs, thread};

    use super::*;

    /// A kernel treats an older version's rules as the kernel of that version did.
    #[test]
    fn each_version_keeps_to_its_folders() {
        let newest = match version() {
            Ok(newest) => newest,
            // libtest would capture `eprintln!`.
            Err(error) => {
                return writeln!(io::stderr(), "SKIPPED: Landlock's rules: {error}").unwrap();
            }
        };
        for version in 1..=newest {
            for (confined, may_write) in [(Confined::Compiler, true), (Confined::Program, false)] {
                let root = tempfile::tempdir().unwrap();
                let [own, shared, other] = ["own", "shared", "other"].map(|name| {
                    let folder = root.path().join(name);
                    fs::create_dir(&folder).unwrap();
                    fs::write(folder.join("old"), "text").unwrap();
                    folder
                });
                let ruleset = Ruleset::new(version, confined, &own, &[shared.join("old")]).unwrap();
                // Landlock binds one thread, so the other tests go free.
                let thread = thread::spawn(move || {
                    ruleset.enforce().unwrap();
                    [own, shared, other].map(|folder| {
                        [
                            fs::read(folder.join("old")).is_ok(),
                            fs::write(folder.join("old"), "").is_ok(),
                            fs::write(folder.join("new"), "").is_ok(),
                            fs::remove_file(folder.join("old")).is_ok(),
                        ]
                    })
                });
                let allowed = [
                    [true, may_write, may_write, may_write],
                    [true, false, false, false],
                    [false; 4],
                ];
                assert_eq!(thread.join().unwrap(), allowed, "{version} {confined:?}");
            }
        }
    }

    /// The kernel refuses a right that it does not know, so one more of any kind must fail.
    #[test]
    fn every_right_of_this_kernel_is_forbidden() {
        // Version 11 added no rights.
        const NEWEST_KNOWN: c_long = 11;
        let Some(version) = version().ok().filter(|&it| it <= NEWEST_KNOWN) else {
            return writeln!(
                io::stderr(),
                "SKIPPED: Landlock is absent, or newer than the judge"
            )
            .unwrap();
        };
        assert!(Ruleset::forbidding_all(version).is_ok());
        let (_, counts) = RIGHTS.iter().rfind(|it| it.0 <= version).unwrap();
        for kind in 0..3 {
            let mut rights = [1_u64, 0, 0];
            rights[kind] = 1 << counts[kind];
            let (start, length) = (rights.as_ptr(), size_of_val(&rights));
            // SAFETY: `rights` is valid to read.
            let made =
                unsafe { libc::syscall(libc::SYS_landlock_create_ruleset, start, length, 0) };
            assert_eq!(made, -1, "version {version} has more rights of kind {kind}");
        }
    }
}
