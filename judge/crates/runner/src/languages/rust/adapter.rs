//! The `main` that is appended to a copy of the learner's file. There it sees private items, and
//! leaves every line and column of theirs where it was.

use engine::{Interface, Method, Probe, Shape, Type};

use super::skeleton::snake_case;
use super::tokens::{offset, tokens};

/// The name of the learner's file in the build folder.
pub const COPY_NAME: &str = "kata_submission.rs";
/// What a learner's own `main` is called in the copy: as long, so that no column moves.
pub const RENAMED_MAIN: &str = "_mai";

/// What LLVM's coverage pass calls. Only in the learner's crate can it be inlined.
const COUNT_STEP: &str = "#[allow(warnings)] #[unsafe(no_mangle)] #[inline(always)] \
    extern \"C\" fn __sanitizer_cov_trace_pc() { ::kata_driver::count_step() }";

/// What a line of the adapter does, which tells what an error in it means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Frame,
    /// Calls the method at this place in the interface.
    Method(usize),
    Probe,
}

pub struct Adapted {
    pub code: String,
    own_lines: usize,
    roles: Vec<Role>,
}

impl Adapted {
    pub fn new(code: &str, interface: &Interface, probes: &[Probe]) -> Self {
        let lines = adapter(interface, probes);
        let mut code = without_main(code.trim_end());
        let own_lines = code.lines().count().max(1);
        for (_, line) in &lines {
            code.push('\n');
            code.push_str(line);
        }
        Self {
            code,
            own_lines,
            roles: lines.into_iter().map(|(role, _)| role).collect(),
        }
    }

    /// The role of a line, counted from 1, unless it is the learner's.
    pub fn role(&self, line: usize) -> Option<Role> {
        let place = line.checked_sub(self.own_lines + 1)?;
        Some(self.roles.get(place).copied().unwrap_or(Role::Frame))
    }
}

fn adapter(interface: &Interface, probes: &[Probe]) -> Vec<(Role, String)> {
    let (class, methods) = (&interface.class, &interface.methods);
    let frame = |line: &str| (Role::Frame, line.to_owned());
    let mut lines = vec![
        frame(COUNT_STEP),
        frame("#[allow(warnings)] pub fn main() { ::kata_driver::serve(|arguments| {"),
        (
            Role::Method(0),
            format!("let object = {class}::{};", call(&methods[0])),
        ),
        frame("::kata_driver::adapt(object, |object, method, arguments| match method {"),
    ];
    for (place, method) in methods.iter().enumerate().skip(1) {
        // With no arm to spare, choosing costs the fewest steps.
        let pattern = if place + 1 < methods.len() {
            &place.to_string()
        } else {
            "_"
        };
        let answer = match method.returns {
            Some(kind) => format!("::kata_driver::Answer::{kind:?}(object.{})", call(method)),
            None => format!("{{ object.{}; ::kata_driver::Answer::Null }}", call(method)),
        };
        lines.push((Role::Method(place), format!("{pattern} => {answer},")));
    }
    lines.push(frame("}, |object, probe, numbers| {"));
    lines.extend(probe_lines(class, probes).map(|line| (Role::Probe, line)));
    lines.push(frame("}) }) }\n"));
    lines
}

fn call(method: &Method) -> String {
    let argument = |(place, kind)| match kind {
        Type::String => format!("arguments.string({place}),"),
        Type::Bool => format!("arguments.int({place}) != 0,"),
        Type::Int => format!("arguments.int({place}),"),
    };
    let kinds = method.parameters.iter().map(|it| it.argument.kind);
    let arguments: String = kinds.enumerate().map(argument).collect();
    format!("{}({arguments})", snake_case(method.name.as_str()))
}

fn probe_lines(class: &str, probes: &[Probe]) -> impl Iterator<Item = String> {
    let default = |probe: &Probe| format!("fn {}() {{}} ", snake_case(&probe.name));
    let defaults: String = probes.iter().map(default).collect();
    let opening = [
        "use ::kata_driver::probe::{self as p, Absent as _, Exclusive as _, Shared as _};"
            .to_owned(),
        // The learner's own method wins over this trait's default, if there is one.
        format!("trait KataDefaults {{ {defaults}}} impl<T> KataDefaults for T {{}}"),
    ];
    let reads = probes.iter().enumerate().map(move |(place, probe)| {
        let shape = match probe.returns {
            Shape::Int | Shape::Count => "Whole".to_owned(),
            Shape::Float => "Real".to_owned(),
            Shape::List(length) => format!("List::<{length}>"),
        };
        let found = format!(
            "p::Found::new(p::{shape}, &*object, {class}::{})",
            snake_case(&probe.name)
        );
        format!("if probe == {place} {{ (&&&{found}).read(object, numbers); }}")
    });
    opening.into_iter().chain(reads)
}

/// Renames each `fn main`.
fn without_main(code: &str) -> String {
    let mut renamed = code.to_owned();
    for words in Vec::from_iter(tokens(code)).windows(3) {
        if words == ["fn", "main", "("] {
            let at = offset(code, words[1]);
            renamed.replace_range(at..at + RENAMED_MAIN.len(), RENAMED_MAIN);
        }
    }
    renamed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_function_called_main_is_renamed() {
        let code = "fn  main () {} fn main_queue() {} fn domain() { self.main() }";
        let renamed = "fn  _mai () {} fn main_queue() {} fn domain() { self.main() }";
        assert_eq!(without_main(code), renamed);
    }
}
