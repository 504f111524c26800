//! The seam between the judge and a programming language.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fmt;
use std::path::Path;
use std::process::Command;

use engine::growth::Meters;
use engine::run::{Cause, Halt, Stop};
use engine::{Failure, Interface, Method};
use serde::{Deserialize, Serialize};

use crate::build_folder::BuildFolder;
use crate::cancel::Cancel;
use crate::sandbox::Sandbox;

/// A language is one module that implements this, and a driver that speaks [`engine::wire`].
pub trait Language: Sync {
    fn vocabulary(&self) -> &'static Vocabulary;

    fn file_name(&self, stem: &str) -> String {
        format!("{stem}.{}", self.vocabulary().extensions[0])
    }

    // Reading code. None of this is a parser: the toolchain has the last word.

    /// Its words, literals and symbols, without comments. Each is a slice of `code`.
    fn tokens<'c>(&self, code: &'c str) -> Vec<&'c str>;
    fn outline(&self, code: &str) -> Outline;
    /// The classes that have an interface's methods, but for those that are only a part of another.
    fn implementors(&self, code: &str, interface: &Interface) -> Vec<String>;

    // Writing code.

    /// How it spells a name such as `minFreq`.
    fn method_name(&self, name: &str) -> String;
    fn signature(&self, method: &Method) -> String;
    /// The class with only its signatures, a line each, probes included. Statements show it.
    fn declaration(&self, interface: &Interface) -> String;
    /// The learner's file before any edit. `docs` has its comments, by the name of what they are on.
    fn skeleton(&self, interface: &Interface, docs: &BTreeMap<String, String>) -> String;
    /// A skeleton with the code that its exercise gives the learner.
    fn with_given(&self, skeleton: &str, given: &str) -> String {
        format!("{skeleton}\n{given}")
    }
    /// A failure as a test, which works at the end of the learner's file.
    fn test(&self, interface: &Interface, failure: &Failure) -> String;
    /// What a kit of these exercises needs for editors and advice, by path from its root.
    fn kit_files(&self, exercises: &[&str]) -> Vec<(&'static str, String)>;

    // The toolchain.

    /// Whatever decides which toolchain is in force in `folder`, found without starting it.
    fn toolchain(&self, folder: &Path) -> Option<Vec<String>>;
    /// What that toolchain says that it is, with its name and version on the first line. This may
    /// take a process. For one that is missing or too old, the error says how to get it.
    fn version(&self, folder: &Path) -> anyhow::Result<String>;
    /// What that toolchain and its programs must be allowed.
    fn sandbox(&self, folder: &Path) -> anyhow::Result<Sandbox>;
    /// Joins a file to the driver. The inner error is the learner's.
    fn build(&self, build: &Build<'_>) -> Result<Result<Executable, Vec<CompilerMessage>>, Halt>;
    /// Builds a file's own tests and a saved one, for a debugger. The inner error is the compiler's.
    fn build_tests(&self, build: &TestBuild<'_>) -> anyhow::Result<Result<Tests, String>>;
    /// Takes the runtime's last words out of what a program printed, if they tell why it died.
    fn take_crash(&self, printed: &mut String) -> Option<Stop>;
    /// A driver's message or location, with a `file:line` for each address in it, if it has any.
    fn name_lines(&self, _text: &str, _folder: &Path, _: Option<&Sandbox>) -> Option<String> {
        None
    }

    // Help in its own terms.

    /// What a call did, as in "panicked: attempt to divide by zero".
    fn describe_panic(&self, cause: Cause, message: &str) -> String;
    /// A paragraph each.
    fn advice(&self, code: &str, trouble: Trouble<'_>) -> Vec<String>;
    /// The slips peculiar to this language that may be behind a failure, the likeliest first.
    fn traps(&self, _: &Build<'_>, _: &Failure) -> Result<Vec<Trap>, Halt> {
        Ok(Vec::new())
    }
    /// For unsafe code: what to do about it, and the command. `in_kit` is the exercise whose file it is.
    fn soundness_check(&self, _in_kit: Option<&str>, _has_test: bool) -> Option<(String, String)> {
        None
    }
}

impl PartialEq for dyn Language + '_ {
    fn eq(&self, other: &Self) -> bool {
        self.vocabulary().name == other.vocabulary().name
    }
}

impl fmt::Debug for dyn Language + '_ {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.vocabulary().name)
    }
}

/// The names and phrases that the judge's sentences need.
#[derive(Debug)]
pub struct Vocabulary {
    /// As in `--lang`, and in a Markdown fence.
    pub name: &'static str,
    /// As in a sentence: "Python".
    pub title: &'static str,
    /// Skeletons get the first.
    pub extensions: &'static [&'static str],
    /// What must be installed: "python3, 3.9 or later".
    pub needs: &'static str,
    pub compiler: &'static str,
    /// What it calls a class.
    pub class: &'static str,
    pub line_comment: &'static str,
    /// Whether its driver reads a field that has a probe's name.
    pub reads_fields: bool,
    /// What may iterate in any order: "the order of ...".
    pub unordered: &'static str,
    /// What objects may share: "look for ...".
    pub shared_state: &'static str,
    /// What to do about each warning, in sentences.
    pub on_overflow: &'static str,
    pub on_leak: &'static str,
    pub on_deep_drop: &'static str,
}

/// What a file's tokens tell.
#[derive(Debug, Default)]
pub struct Outline {
    pub classes: Vec<String>,
    /// The integers that are written in it, each once.
    pub numbers: Vec<i32>,
    /// The same for two files that differ only in comments and layout.
    pub digest: u64,
    pub uses_unsafe: bool,
    /// Whether it has a way to write to the driver's meters.
    pub may_forge_meters: bool,
    /// Whether its build depends on more than this file.
    pub reads_other_files: bool,
}

#[derive(Debug, Clone, Copy)]
pub enum Trouble<'a> {
    CompileErrors(&'a [CompilerMessage]),
    Panic(&'a str),
    Slowness,
    /// None: it is accepted. An interviewer may still ask for more.
    Accepted,
}

/// A suspicion. It is named as the mistake only if the mended file passes where the file failed.
#[derive(Debug, Clone, Deserialize)]
pub struct Trap {
    pub id: String,
    /// What is wrong, on which line, and what to write instead.
    pub message: String,
    /// The whole file, with this alone put right.
    pub mended: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct BuildOptions {
    /// Lets arithmetic wrap, as LeetCode does.
    pub wrapping: bool,
    /// Traces a panic inside the standard library to the learner's line.
    pub traceable: bool,
    /// Leaves out the counting of steps.
    pub uncounted: bool,
}

pub struct Build<'a> {
    pub interface: &'a Interface,
    pub code: &'a str,
    /// The file's name in messages.
    pub shown: &'a str,
    pub options: BuildOptions,
    /// For what builds share.
    pub shared: &'a BuildFolder,
    /// An empty folder, in which the program will run.
    pub folder: &'a Path,
    pub sandbox: Option<&'a Sandbox>,
    pub cancel: &'a Cancel,
    /// Is told of work that takes far longer than a build usually does.
    pub progress: &'a (dyn Fn(&str) + Sync),
}

/// How to start what was built.
pub struct Executable {
    /// The program and its arguments.
    pub command: Vec<OsString>,
    pub environment: Vec<(&'static str, String)>,
    /// What its locations call the learner's file. No other text is likely to hold it.
    pub copy_name: &'static str,
    pub meters: Meters,
    /// Whether its driver can load the file anew, or the file has nothing to forget. That then
    /// stands in for a new process.
    pub reloads: bool,
    /// Whether its replies come on stdout and its prints on stderr, and not the other way round.
    pub replies_on_stdout: bool,
    pub warnings: Vec<CompilerMessage>,
    /// If it builds only as an older version of the language than LeetCode's: why, in sentences.
    pub old_edition: Option<String>,
}

pub struct TestBuild<'a> {
    pub exercise: &'a str,
    pub code: &'a str,
    /// Where the learner's file is.
    pub path: &'a Path,
    /// The file of a [`Language::test`], if there is one.
    pub saved: Option<&'a Path>,
    /// For what builds share.
    pub shared: &'a BuildFolder,
    /// For the build, which stays there.
    pub folder: &'a Path,
}

pub struct Tests {
    pub command: Command,
    /// For stderr.
    pub notes: Vec<String>,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct CompilerMessage {
    /// Such as `E0499` or `unused_variables`, if it has one.
    pub code: String,
    /// The line of the learner's file that it is about.
    pub line: Option<usize>,
    pub summary: String,
    /// All of it, as the compiler lays it out.
    pub text: String,
}

impl CompilerMessage {
    /// An error that shows its line of the file, and its column if that is known. Both count from 1.
    pub fn at(
        build: &Build<'_>,
        summary: String,
        line: Option<usize>,
        column: Option<usize>,
    ) -> Self {
        const MAX_COLUMNS: usize = 200;
        let mut text = format!("error: {summary}\n");
        if let Some(line) = line {
            let source = build
                .code
                .lines()
                .nth(line.saturating_sub(1))
                .unwrap_or_default();
            let source = String::from_iter(source.chars().take(MAX_COLUMNS)).replace('\t', " ");
            text += &format!(" --> {}:{line}\n  | {source}\n", build.shown);
            if let Some(column) = column.filter(|&it| it <= MAX_COLUMNS) {
                text += &format!("  | {:>column$}\n", "^");
            }
        }
        Self {
            code: String::new(),
            line,
            summary,
            text,
        }
    }
}
