//! Runs the compiler, and reads its messages.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, io};

use engine::run::Halt;
use serde::Deserialize;

use crate::cancel::Cancel;
use crate::files::{cannot_write, check_room};
use crate::tool::{self, executable, on_path};

const INTERNAL_ERROR: &str = "internal compiler error";

const HOW_TO_INSTALL: &str =
    "Install Rust from https://rustup.rs, then open a new terminal, so that rustc is on the PATH.";

#[derive(Debug, Deserialize)]
pub struct Diagnostic {
    pub level: String,
    pub message: String,
    pub code: Option<Code>,
    pub spans: Vec<Span>,
    pub rendered: String,
}

#[derive(Debug, Deserialize)]
pub struct Code {
    pub code: String,
}

#[derive(Debug, Deserialize)]
pub struct Span {
    pub file_name: String,
    pub line_start: usize,
    pub column_start: usize,
    pub is_primary: bool,
    pub label: Option<String>,
}

impl Diagnostic {
    pub fn code(&self) -> &str {
        self.code.as_ref().map_or("", |code| &code.code)
    }
}

#[derive(Debug, Default)]
pub struct Compiled {
    pub succeeded: bool,
    pub timed_out: bool,
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// What came from rustup, LLVM or a crash, and not as a diagnostic.
    pub other_output: String,
}

impl Compiled {
    /// Whether an error or the other output holds one of these.
    pub fn mentions(&self, texts: &[&str]) -> bool {
        let errors = self.errors.iter().map(|error| &error.rendered);
        (errors.chain([&self.other_output]))
            .any(|said| texts.iter().any(|text| said.contains(text)))
    }

    /// The judge's error, for a failure that no source file can be blamed for.
    pub fn as_broken(&self, folder: &Path) -> Halt {
        if let Err(error) = check_room(folder) {
            return cannot_write(error);
        }
        let errors: String = self
            .errors
            .iter()
            .map(|error| error.rendered.as_str())
            .collect();
        let said: String = format!("{errors}{}", self.other_output)
            .chars()
            .take(2_000)
            .collect();
        let advice = if self.mentions(&["No space left", "quota exceeded", "not enough space"]) {
            "A disk is full: that of the build folder, or of the temporary folder. Free some space."
        } else if self.mentions(&[INTERNAL_ERROR]) {
            "This is a bug in rustc. Try `rustup update`, or write the code that it points at in another way."
        } else if self.mentions(&["linker"]) {
            "Rust needs a linker: build-essential or gcc on Linux, `xcode-select --install` on macOS, \
             or the Visual Studio C++ Build Tools on Windows."
        } else {
            concat!(
                "The judge needs a working rustc, ",
                env!("CARGO_PKG_RUST_VERSION"),
                " or newer: try `rustup update`."
            )
        };
        Halt::Broken(format!(
            "rustc failed for a reason that is not in your file.\n{}\n{advice}",
            said.trim_end()
        ))
    }
}

/// The compiler that is in force where it will run.
pub fn command() -> Command {
    Command::new(chosen_by_rustup().unwrap_or_else(|| "rustc".into()))
}

/// Under `cargo run`, rustup has chosen the toolchain already, and its proxy would take a tenth of
/// a compile error's time to choose it again.
fn chosen_by_rustup() -> Option<PathBuf> {
    let toolchains = Path::new(&env::var_os("RUSTUP_HOME")?).join("toolchains");
    let toolchain = toolchains.join(env::var_os("RUSTUP_TOOLCHAIN")?);
    behind_proxy(&on_path("rustc").next()?, &toolchain)
}

/// The toolchain's compiler, if it has one and `rustc` is a link to rustup or a copy of it.
fn behind_proxy(rustc: &Path, toolchain: &Path) -> Option<PathBuf> {
    let size = |file: &Path| file.metadata().ok().map(|it| it.len());
    let is_proxy = size(rustc)? == size(&rustc.with_file_name(executable("rustup")))?;
    let compiler = toolchain.join(executable("bin/rustc"));
    (is_proxy && compiler.is_absolute() && compiler.is_file()).then_some(compiler)
}

pub fn cannot_run(error: io::Error) -> Halt {
    Halt::Broken(match error.kind() {
        io::ErrorKind::NotFound => {
            format!("cannot find rustc, the Rust compiler.\n{HOW_TO_INSTALL}")
        }
        _ => format!("cannot run rustc: {error}.\n{HOW_TO_INSTALL}"),
    })
}

pub fn run(command: &mut Command, folder: &Path, cancel: &Cancel) -> Result<Compiled, Halt> {
    command.arg("--error-format=json");
    let said = tool::run_or(&cannot_run, tool::TIME_LIMIT, command, folder, cancel)?;
    let mut compiled = Compiled {
        succeeded: said.succeeded,
        timed_out: said.timed_out,
        ..Compiled::default()
    };
    for line in said.text().lines() {
        match serde_json::from_slice::<Diagnostic>(line.as_bytes()) {
            Ok(said) if said.level == "warning" => compiled.warnings.push(said),
            Ok(said) if said.level == "error" && !said.message.starts_with("aborting due to") => {
                compiled.errors.push(said);
            }
            // It may point into the learner's file, but is not their error. A backtrace would bury it.
            Ok(said) if said.level.contains(INTERNAL_ERROR) => {
                compiled.other_output.insert_str(0, &said.rendered);
            }
            Ok(_) => {}
            Err(_) => compiled.other_output += &format!("{line}\n"),
        }
    }
    Ok(compiled)
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn only_rustup_s_proxy_is_passed_by_and_only_for_a_compiler_that_exists() {
        let folder = tempfile::tempdir().unwrap();
        let write = |name: &str, text: &str| {
            let path = folder.path().join(executable(name));
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(&path, text).unwrap();
            path
        };
        let (rustc, stable) = (write("rustc", "rustup"), folder.path().join("stable"));
        let compiler = write("stable/bin/rustc", "a compiler");
        assert_eq!(behind_proxy(&rustc, &stable), None);
        write("rustup", "rustup");
        assert_eq!(behind_proxy(&rustc, &stable), Some(compiler));
        assert_eq!(behind_proxy(&rustc, &folder.path().join("beta")), None);
        write("rustc", "somebody's wrapper");
        assert_eq!(behind_proxy(&rustc, &stable), None);
    }
}
