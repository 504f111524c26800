//! A counterexample as a function that panics, and the program that runs it.

use std::collections::HashSet;
use std::fs;
use std::process::Command;

use anyhow::Result;
use engine::{Call, Failure, Fault, Interface, Method, Shape, Symbol, Type, Value};

use super::build::{COPY_NAME, program};
use super::library::Library;
use super::skeleton::exported;
use crate::cancel::Cancel;
use crate::files::cannot_write;
use crate::files::shown;
use crate::language::{TestBuild, Tests};
use crate::languages::braces::scan;
use crate::languages::writing::{steps, variable};

const FUNCTION: &str = "judgeCounterexample";
/// The compiler takes minutes over a long function, so more statements become a table.
const MAX_STATEMENTS: usize = 1_000;
const EXPECT: &str = "expect := func(right, answer any) {\n\t\tif fmt.Sprint(right) != fmt.Sprint(answer) {\n\t\t\t\
    panic(fmt.Sprint(\"expected \", right, \", but got \", answer))\n\t\t}\n\t}\n\t_ = expect";

pub fn write(interface: &Interface, failure: &Failure) -> String {
    let last = failure.last_call();
    let (mut lines, object) = match steps(interface, failure).len() > MAX_STATEMENTS {
        true => (
            from_a_table(interface, failure),
            format!("caches[\"{}\"]", last.object),
        ),
        false => (statements(interface, failure), variable(failure, last)),
    };
    if let Fault::BrokenProbe {
        probe, expected, ..
    } = &failure.fault
    {
        let probe = &interface.probes[usize::from(*probe)];
        let (read, right) = (
            format!("{object}.{}()", exported(&probe.name)),
            probe.returns.show(expected),
        );
        lines.push(match probe.returns {
            Shape::Float => format!("expect(true, math.Abs({read}-{right}) < 1e-9)"),
            _ => format!("expect(\"{}\", {read})", right.replace(',', "")),
        });
    }
    let body = String::from_iter(lines.iter().map(|line| format!("\t{line}\n")));
    format!("func {FUNCTION}() {{\n\t{EXPECT}\n{body}}}\n")
}

fn statements(interface: &Interface, failure: &Failure) -> Vec<String> {
    let (mut lines, mut declared) = (Vec::new(), HashSet::new());
    for step in steps(interface, failure) {
        let (call, object) = (step.call, variable(failure, step.call));
        let arguments = Vec::from_iter(call.arguments().map(|it| it.to_string())).join(", ");
        let made = format!("{}({arguments})", exported(call.method.as_str()));
        let mut own = vec![match step.answer {
            _ if !call.is_constructor() && step.answer == Value::Null => format!("{object}.{made}"),
            answer if !call.is_constructor() => format!("expect({answer}, {object}.{made})"),
            _ if declared.insert(call.object) => format!("{object} := {made}\n\t_ = &{object}"),
            _ => format!("{object} = {made}"),
        }];
        own.extend(
            step.probes
                .iter()
                .map(|it| format!("{object}.{}()", exported(&it.name))),
        );
        match step.times {
            1 => lines.extend(own),
            times => lines.push(format!(
                "for i := 0; i < {times}; i++ {{\n\t\t{}\n\t}}",
                own.join("\n\t\t")
            )),
        }
    }
    lines
}

/// A row is an object, a method, an answer and the arguments.
fn from_a_table(interface: &Interface, failure: &Failure) -> Vec<String> {
    let plain = |value: Value| value.to_string().replace('"', "");
    let row = |(call, &answer): (&Call, &Value)| {
        let values = String::from_iter(
            [answer]
                .into_iter()
                .chain(call.arguments())
                .map(|it| format!(",{}", plain(it))),
        );
        format!("{},{}{values}", call.object, call.method)
    };
    let rows = Vec::from_iter(failure.script.calls.iter().zip(&failure.expected).map(row));
    let case = |method: &Method| {
        let arguments = (3..)
            .zip(&method.parameters)
            .map(|(place, it)| match it.argument.kind {
                Type::String => format!("row[{place}]"),
                _ => format!("number(row[{place}])"),
            });
        let made = format!(
            "{}({})",
            exported(method.name.as_str()),
            Vec::from_iter(arguments).join(", ")
        );
        let statement = match method.returns {
            _ if method.name == Symbol::NEW => {
                format!("made := {made}\n\t\t\tcaches[row[0]] = pointer(&made)")
            }
            Some(_) => format!("expect(row[2], caches[row[0]].{made})"),
            None => format!("caches[row[0]].{made}"),
        };
        format!("\tcase \"{}\":\n\t\t\t{statement}", method.name)
    };
    let class = &interface.class;
    let mut lines = vec![
        "number := func(text string) int { it, _ := strconv.Atoi(text); return it }\n\t_ = number"
            .to_owned(),
        format!(
            "pointer := func(made any) *{class} {{\n\t\tif it, ok := made.(**{class}); ok {{\n\t\t\treturn *it\n\t\t}}\n\t\treturn made.(*{class})\n\t}}"
        ),
        format!("caches := map[string]*{class}{{}}"),
        format!(
            "for _, text := range strings.Fields(`\n{}`) {{",
            rows.join("\n")
        ),
        "\tswitch row := strings.Split(text, \",\"); row[1] {".to_owned(),
    ];
    lines.extend(
        interface
            .methods
            .iter()
            .map(case)
            .chain(["\t}\n\t}".to_owned()]),
    );
    lines
}

/// Runs the file's own `main`, a counterexample that was pasted into it, and the saved one.
pub fn build(build: &TestBuild<'_>) -> Result<Result<Tests, String>> {
    const SAVED: &str = "kata_saved.go";
    fs::create_dir_all(build.folder).map_err(cannot_write)?;
    let saved = build.saved.map(fs::read_to_string).transpose()?;
    let saved = saved.map(|it| it.replacen(FUNCTION, "savedCounterexample", 1));
    let tokens = scan(build.code);
    let own = [("main", "kataOwnMain"), (FUNCTION, FUNCTION)].into_iter();
    let own = own
        .filter(|it| tokens.contains(&["func", it.0, "("]))
        .map(|it| it.1);
    let calls = Vec::from_iter(own.chain(saved.as_ref().map(|_| "savedCounterexample")));
    let main = format!(
        "package main\nfunc main() {{ {} }}\n",
        String::from_iter(calls.iter().map(|it| format!("{it}(); ")))
    );

    let files = Vec::from_iter(
        [(COPY_NAME, build.code)]
            .into_iter()
            .chain(saved.as_deref().map(|it| (SAVED, it))),
    );
    let cancel = &Cancel::default();
    let library = Library::get(&build.shared.path, &|_| {}, cancel)?;
    let built = program(
        &library.tools(build.folder, None, cancel),
        build.folder,
        &files,
        &main,
    )?;
    let note = "note: there is nothing to run yet: no main in the file, and no counterexample.";
    let notes = Vec::from_iter(calls.is_empty().then(|| note.to_owned()));
    let built = built.map_err(|said| said.replace(COPY_NAME, &shown(build.path)));
    Ok(built.map(|program| Tests {
        command: Command::new(program),
        notes,
    }))
}
