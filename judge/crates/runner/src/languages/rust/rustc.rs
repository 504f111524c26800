//! Runs the compiler, and reads its messages.

use std::io;
use std::path::Path;
use std::process::Command;

use engine::run::Halt;
use serde::Deserialize;

use crate::cancel::Cancel;
use crate::files::{cannot_write, check_room};
use crate::tool;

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
    Command::new("rustc")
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
