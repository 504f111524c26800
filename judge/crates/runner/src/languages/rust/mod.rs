//! Rust, built with `rustc` alone.

mod adapter;
mod advice;
mod build;
mod driver;
mod elsewhere;
mod messages;
mod outline;
mod rustc;
mod skeleton;
mod state;
mod test;
mod tokens;
mod toolchain;

use std::collections::BTreeMap;
use std::path::Path;

use engine::run::{Cause, Halt, Stop};
use engine::{Failure, Interface, Method};

use crate::language::{
    Build, CompilerMessage, Executable, Language, Outline, TestBuild, Tests, Trouble, Vocabulary,
};
use crate::sandbox::Sandbox;

pub struct Rust;

impl Language for Rust {
    fn vocabulary(&self) -> &'static Vocabulary {
        &advice::VOCABULARY
    }

    fn tokens<'c>(&self, code: &'c str) -> Vec<&'c str> {
        tokens::tokens(code).collect()
    }

    fn outline(&self, code: &str) -> Outline {
        outline::of(code)
    }

    fn implementors(&self, code: &str, interface: &Interface) -> Vec<String> {
        let methods = interface.methods[1..].iter();
        let names: Vec<_> = methods
            .map(|it| self.method_name(it.name.as_str()))
            .collect();
        outline::types_with(code, &names)
    }

    fn method_name(&self, name: &str) -> String {
        skeleton::snake_case(name)
    }

    fn signature(&self, method: &Method) -> String {
        skeleton::signature(method)
    }

    fn declaration(&self, interface: &Interface) -> String {
        skeleton::declaration(interface)
    }

    fn skeleton(&self, interface: &Interface, docs: &BTreeMap<String, String>) -> String {
        skeleton::write(interface, docs)
    }

    fn test(&self, interface: &Interface, failure: &Failure) -> String {
        test::write(interface, failure)
    }

    fn kit_files(&self, exercises: &[&str]) -> Vec<(&'static str, String)> {
        vec![
            ("Cargo.toml", skeleton::manifest(exercises)),
            ("docs/linked-lists.md", drivers::LINKED_LISTS.to_owned()),
        ]
    }

    fn toolchain(&self, folder: &Path) -> Option<Vec<String>> {
        toolchain::identity(folder)
    }

    fn version(&self, folder: &Path) -> anyhow::Result<String> {
        toolchain::ask(folder, "-vV")
    }

    fn sandbox(&self, folder: &Path) -> anyhow::Result<Sandbox> {
        toolchain::sandbox(folder)
    }

    fn build(&self, build: &Build<'_>) -> Result<Result<Executable, Vec<CompilerMessage>>, Halt> {
        build::run(build)
    }

    fn build_tests(&self, build: &TestBuild<'_>) -> anyhow::Result<Result<Tests, String>> {
        test::build(build)
    }

    fn take_crash(&self, printed: &mut String) -> Option<Stop> {
        let found = printed.rfind("has overflowed its stack")?;
        let line_start = printed[..found].rfind('\n').unwrap_or(0);
        printed.truncate(printed[..line_start].trim_end().len());
        Some(Stop::StackOverflow)
    }

    fn describe_panic(&self, cause: Cause, message: &str) -> String {
        let reached = match cause {
            Cause::Unwritten if message.starts_with("not yet") => "a todo!()",
            Cause::Unwritten => "an unimplemented!()",
            Cause::Overflow | Cause::Other => return format!("panicked: {message}"),
        };
        format!("reached {reached} that is not written yet")
    }

    fn advice(&self, code: &str, trouble: Trouble<'_>) -> Vec<String> {
        match trouble {
            Trouble::CompileErrors(errors) => advice::on_compile_errors(errors, code),
            Trouble::Panic(message) => advice::on_panic(message),
            Trouble::Slowness => advice::on_slowness(code),
            Trouble::Accepted => Vec::new(),
        }
    }

    fn soundness_check(&self, in_kit: Option<&str>, has_test: bool) -> Option<(String, String)> {
        Some(advice::miri(in_kit, has_test))
    }
}
