//! What a compiler and a program may see when the code is somebody else's.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use engine::sort;

use crate::interpreter::Installed;
use crate::platform::{self, Confined};

/// What any program needs in order to start.
const LIBRARIES: &[&str] = &[
    "/lib",
    "/lib64",
    "/usr/lib",
    "/usr/lib64",
    "/etc/ld.so.cache",
    "/nix/store",
    "/gnu/store",
];

#[derive(Debug)]
pub struct Sandbox {
    /// The compiler itself: a version manager's proxy would need the home folder.
    compiler: PathBuf,
    search_path: OsString,
    /// What kind of program is built, and what it may read.
    program: Confined,
    libraries: Vec<PathBuf>,
    /// The libraries too.
    toolchain: Vec<PathBuf>,
}

impl Sandbox {
    /// The compiler gets this PATH, and may read the `toolchain` beside the system's libraries.
    pub(crate) fn new(compiler: PathBuf, search_path: OsString, toolchain: Vec<PathBuf>) -> Self {
        let libraries = existing(LIBRARIES.iter().map(PathBuf::from).collect());
        Self {
            compiler,
            search_path,
            toolchain: existing([toolchain, libraries.clone()].concat()),
            program: Confined::Program,
            libraries,
        }
    }

    /// The interpreter serves as the compiler too, and may read its own files in both parts.
    pub(crate) fn for_interpreter(installed: Installed) -> Self {
        let own = [
            vec![installed.program.clone()],
            installed.libraries,
            installed.packages,
        ];
        let sandbox = Self::new(installed.program, OsString::new(), own.concat());
        Self {
            program: Confined::Interpreter {
                data_bytes: 1 << 30,
            },
            libraries: sandbox.toolchain.clone(),
            ..sandbox
        }
    }

    /// Gives the program a runtime's system calls, and this much memory that it may write to.
    pub(crate) fn with_memory(self, data_bytes: u64) -> Self {
        let program = Confined::Interpreter { data_bytes };
        Self { program, ..self }
    }

    /// Lets both the compiler and the program read one more folder.
    pub(crate) fn reading(mut self, folder: PathBuf) -> Self {
        let folder = existing(vec![folder]);
        self.toolchain.extend_from_slice(&folder);
        self.libraries.extend(folder);
        self
    }

    /// The folder that confined code may read and that holds `path`, if there is one.
    pub(crate) fn exposes(&self, path: &Path) -> Option<&Path> {
        let mut readable = self.toolchain.iter().map(PathBuf::as_path);
        readable.find(|folder| path.starts_with(folder))
    }

    /// The compiler, able to write in `folder` alone.
    pub(crate) fn compiler(&self, folder: &Path) -> Command {
        self.tool(&self.compiler, folder)
    }

    /// Likewise another program of the toolchain.
    pub(crate) fn tool(&self, program: &Path, folder: &Path) -> Command {
        let mut command = Command::new(program);
        (command.env_clear().env("PATH", &self.search_path)).env("TMPDIR", folder);
        platform::confine(&mut command, Confined::Compiler, folder, &self.toolchain);
        command
    }

    /// Confines the program that was built in `folder`.
    pub(crate) fn confine_program(&self, program: &mut Command, folder: &Path) {
        platform::confine(program.env_clear(), self.program, folder, &self.libraries);
    }
}

fn existing(paths: Vec<PathBuf>) -> Vec<PathBuf> {
    let mut real: Vec<_> = paths.iter().flat_map(|path| path.canonicalize()).collect();
    sort::ascending(&mut real);
    real.dedup();
    real
}
