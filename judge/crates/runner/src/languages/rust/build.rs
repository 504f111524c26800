//! Compiles a submission with the driver, and tries again where another way may get past the errors.

use std::fs;

use engine::growth::Meters;
use engine::run::Halt;

use super::adapter::{Adapted, COPY_NAME, Role};
use super::messages::Translator;
use super::rustc::{self, Compiled};
use super::{advice, driver, state, tokens};
use crate::files::cannot_write;
use crate::language::{Build, CompilerMessage, Executable};
use crate::tool::{TIME_LIMIT, executable};

/// A crate root for a file that was written to be a module, and so speaks of `super`.
const ROOT_NAME: &str = "kata_root.rs";
const ROOT: &str = "#![allow(unused_imports)] mod kata_submission; use kata_submission::*;
fn main() { kata_submission::main() }";

/// Makes LLVM call the adapter's counter in every basic block, and then inline those calls.
const COUNT_STEPS: [&str; 3] = [
    "-Cpasses=sancov-module always-inline",
    "-Cllvm-args=-sanitizer-coverage-level=3",
    "-Cllvm-args=-sanitizer-coverage-trace-pc",
];

/// LLVM's default, 325, is just too low to inline the standard hasher, whose loops over single bytes
/// are then half of the steps that are counted.
const INLINE_THE_HASHER: &str = "-Cllvm-args=-inlinehint-threshold=400";

/// Only on Linux can the linker send these functions' callers to the driver's own.
const CAN_WRAP: bool = cfg!(target_os = "linux");
const WRAP_LIBC: &str = "-Clink-arg=-Wl,--wrap=memcpy,--wrap=memmove,--wrap=memset,--wrap=write";
const REPEAT_CHANCE: &str = "-Clink-arg=-Wl,--wrap=getrandom";

/// A program at a fixed address is quicker to compile and to start, and one whose equal strings are
/// not merged is quicker to link. Other systems may refuse either.
const QUICK_LINK: &[&str] = if cfg!(target_os = "linux") {
    &["-Crelocation-model=static", "-Clink-arg=-Wl,-O0"]
} else {
    &[]
};

/// What errors have shown to be needed. The first try is the default.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
struct Workarounds {
    uncounted: bool,
    without_probes: bool,
    older_edition: bool,
    as_module: bool,
    fresh_driver: bool,
}

pub fn run(build: &Build<'_>) -> Result<Result<Executable, Vec<CompilerMessage>>, Halt> {
    let mut tried = Workarounds {
        uncounted: build.options.uncounted,
        ..Workarounds::default()
    };
    let (mut fewest, mut stale, mut newer_edition_error) = (None, false, None);
    loop {
        let probes = Some(&build.interface.probes[..]).filter(|_| !tried.without_probes);
        let adapted = &Adapted::new(build.code, build.interface, probes.unwrap_or_default());
        let driver = driver::library(build.shared, stale, build.cancel)?;
        let compiled = compile(build, adapted, &driver, tried)?;
        let translator = Translator { build, adapted };
        if compiled.succeeded {
            let warnings = translator.warnings(&compiled.warnings);
            // Edition 2024 makes this lint an error, but for `--cap-lints`.
            let denied = warnings.iter().find(|it| it.code == "static_mut_refs");
            let refusal = newer_edition_error.as_ref().or(denied);
            return Ok(Ok(Executable {
                command: vec![build.folder.join(executable("submission")).into()],
                environment: Vec::from_iter(
                    build
                        .options
                        .traceable
                        .then(|| ("KATA_BLAME", COPY_NAME.to_owned())),
                ),
                copy_name: COPY_NAME,
                meters: Meters {
                    counts_steps: !tried.uncounted,
                    ..Meters::COMPILED
                },
                // A mark must not depend on which jobs have drawn hash keys in a process before.
                reloads: !(build.shared.repeatable || state::needs_new_processes(build.code)),
                replies_on_stdout: false,
                old_edition: refusal.map(|error| advice::on_old_edition(error, build.shown)),
                warnings,
            }));
        }
        let next = amend(tried, &compiled, &translator);
        stale = next.fresh_driver != tried.fresh_driver;
        let errors = learners_errors(&compiled, &translator)
            .filter(|_| !stale && next.as_module == tried.as_module);
        if next.older_edition != tried.older_edition {
            newer_edition_error = errors.iter().flatten().next().cloned();
        }
        // Of two editions that both fail, the one with fewer errors is likelier to be the file's.
        fewest = [fewest, errors].into_iter().flatten().min_by_key(Vec::len);
        if next == tried {
            return fewest
                .map(Err)
                .ok_or_else(|| compiled.as_broken(build.folder));
        }
        tried = next;
    }
}

fn compile(
    build: &Build<'_>,
    adapted: &Adapted,
    driver: &[u8],
    tried: Workarounds,
) -> Result<Compiled, Halt> {
    let Build {
        folder, options, ..
    } = *build;
    fs::write(folder.join(COPY_NAME), &adapted.code).map_err(cannot_write)?;
    if tried.as_module {
        fs::write(folder.join(ROOT_NAME), ROOT).map_err(cannot_write)?;
    }
    // Each build has a copy, so the one that they share stays out of a confined compiler's reach.
    let library = format!("lib{}.rlib", driver::CRATE_NAME);
    fs::write(folder.join(&library), driver).map_err(cannot_write)?;
    let mut command = (build.sandbox).map_or_else(rustc::command, |it| it.compiler(folder));
    let choices = [
        (tried.as_module, ROOT_NAME, COPY_NAME),
        (tried.older_edition, "--edition=2021", "--edition=2024"),
        (
            options.wrapping,
            "-Coverflow-checks=off",
            "-Coverflow-checks=on",
        ),
        (
            options.traceable,
            "-Cdebuginfo=line-tables-only",
            "-Cstrip=symbols",
        ),
    ];
    command
        .args(choices.map(|(wanted, yes, no)| if wanted { yes } else { no }))
        .args(["-Copt-level=2", "-Ccodegen-units=1", "--cap-lints=warn"])
        .arg(INLINE_THE_HASHER)
        .args(QUICK_LINK)
        .args(COUNT_STEPS.iter().filter(|_| !tried.uncounted))
        .args(CAN_WRAP.then_some(WRAP_LIBC))
        .args((CAN_WRAP && build.shared.repeatable).then_some(REPEAT_CHANCE))
        .args([
            "--crate-type=bin",
            "-o",
            &executable("submission"),
            "--extern",
        ])
        .arg(format!("{}={library}", driver::CRATE_NAME));
    rustc::run(&mut command, folder, build.cancel)
}

/// What might get past these errors; the same as before if nothing will.
fn amend(mut tried: Workarounds, compiled: &Compiled, translator: &Translator<'_>) -> Workarounds {
    let errors = &compiled.errors;
    let has_code = |codes: &[&str]| errors.iter().any(|error| codes.contains(&error.code()));
    let edition_hints = [
        "2024",
        "`gen`",
        "binding modifier",
        "reference pattern",
        "implicitly-borrowing",
        "must be unsafe",
        "unsafe attribute",
    ];
    if !tried.fresh_driver && errors.iter().any(is_about_the_driver) {
        tried.fresh_driver = true;
    } else if !tried.uncounted && compiled.mentions(&["sancov", "sanitizer-coverage"]) {
        tried.uncounted = true;
    } else if !tried.as_module
        && compiled.mentions(&["too many leading `super`", "a module into itself"])
    {
        tried.as_module = true;
    } else if !errors.is_empty()
        && errors
            .iter()
            .all(|error| translator.role(error) == Some(Role::Probe))
    {
        tried.without_probes = true;
    } else if compiled.mentions(&edition_hints)
        || has_code(&["E0716", "E0133"])
        || translator.build.code.contains("Box<[")
    {
        tried.older_edition = true;
    }
    tried
}

fn is_about_the_driver(error: &rustc::Diagnostic) -> bool {
    error.message.contains(driver::CRATE_NAME) && error.message.contains("crate")
}

/// The errors, if they are the submission's and not the machine's.
fn learners_errors(
    compiled: &Compiled,
    translator: &Translator<'_>,
) -> Option<Vec<CompilerMessage>> {
    if compiled.timed_out {
        let summary = format!("compiling took more than {} s", TIME_LIMIT.as_secs());
        let text = format!("error: {summary}. Look for a constant or a macro that never ends.");
        return Some(vec![CompilerMessage {
            summary,
            text,
            ..CompilerMessage::default()
        }]);
    }
    let in_the_source = compiled.errors.iter().any(|error| !error.spans.is_empty());
    let missing_symbol = compiled.mentions(&["undefined symbol", "undefined reference"])
        && tokens::has_word(translator.build.code, "extern");
    let errors = translator.errors(&compiled.errors);
    let blameless = errors.is_empty() || compiled.errors.iter().any(is_about_the_driver);
    ((in_the_source || missing_symbol) && !blameless).then_some(errors)
}
