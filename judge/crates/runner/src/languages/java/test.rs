//! A counterexample as a class with a `main`, and the command that runs it.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use anyhow::Result;
use engine::{Call, Failure, Fault, Interface, Method, Shape, Type, Value};

use super::build::Findings;
use super::driver::{COMPILE, Driver, ON_BOOT_PATH};
use super::source::Source;
use super::{adapter, jdk, outline};
use crate::cancel::Cancel;
use crate::files::cannot_write;
use crate::files::shown;
use crate::language::{TestBuild, Tests};
use crate::languages::braces::scan;
use crate::languages::writing::{steps, variable};
use crate::tool;

const CLASS: &str = "JudgeCounterexample";
/// A method may have 64 KiB of code, and a string 64 KiB of text. So more statements become a table.
const MAX_STATEMENTS: usize = 1_000;
const ROWS_PER_STRING: usize = 20;
const STRINGS_PER_METHOD: usize = 5_000;

const EXPECT: &str = r#"    static void expect(Object right, Object answer) {
        if (!String.valueOf(right).equals(String.valueOf(answer))) {
            throw new AssertionError("expected " + right + ", but got " + answer);
        }
    }
"#;

pub fn write(interface: &Interface, failure: &Failure) -> String {
    let last = failure.last_call();
    let (mut lines, object, members) = if steps(interface, failure).len() > MAX_STATEMENTS {
        let (lines, table) = from_a_table(interface, failure);
        (lines, format!("caches[{}]", last.object), table)
    } else {
        (
            statements(interface, failure),
            variable(failure, last),
            String::new(),
        )
    };
    if let Fault::BrokenProbe {
        probe, expected, ..
    } = &failure.fault
    {
        let probe = &interface.probes[usize::from(*probe)];
        let (read, right) = (
            format!("{object}.{}()", probe.name),
            probe.returns.show(expected),
        );
        lines.push(match probe.returns {
            Shape::Float => {
                format!("expect({right}d, Math.abs({read} - {right}d) < 1e-9 ? {right}d : {read});")
            }
            // This takes an array or a list.
            Shape::List(_) => format!(
                "expect(\"[{right}]\", java.util.Arrays.deepToString(new Object[] {{{read}}}));"
            ),
            Shape::Int | Shape::Count => format!("expect({right}, {read});"),
        });
    }
    let body = String::from_iter(lines.iter().map(|line| format!("        {line}\n")));
    format!(
        "class {CLASS} {{\n    public static void main(String[] args) throws Exception {{\n{body}    }}\n\n{EXPECT}{members}}}\n"
    )
}

fn statements(interface: &Interface, failure: &Failure) -> Vec<String> {
    let (mut lines, mut declared) = (Vec::new(), HashSet::new());
    for step in steps(interface, failure) {
        let (call, object) = (step.call, variable(failure, step.call));
        let arguments = Vec::from_iter(call.arguments().map(argument)).join(", ");
        let made = format!("{object}.{}({arguments})", call.method);
        let mut own = vec![match step.answer {
            _ if call.is_constructor() => {
                let keyword = if declared.insert(call.object) {
                    "var "
                } else {
                    ""
                };
                format!("{keyword}{object} = new {}({arguments});", interface.class)
            }
            Value::Null => format!("{made};"),
            right => format!("expect({right}, {made});"),
        }];
        own.extend(
            step.probes
                .iter()
                .map(|it| format!("{object}.{}();", it.name)),
        );
        match step.times {
            1 => lines.append(&mut own),
            times => lines.push(format!(
                "for (int i = 0; i < {times}; i++) {{ {} }}",
                own.join(" ")
            )),
        }
    }
    lines
}

/// Equal literals are one object, which would hide a `==` between strings.
fn argument(value: Value) -> String {
    match value {
        Value::String(_) => format!("new String({value})"),
        _ => value.to_string(),
    }
}

/// The lines that play the table, and the methods that hold it. A row has a call's object, its
/// method, its answer and its arguments.
fn from_a_table(interface: &Interface, failure: &Failure) -> (Vec<String>, String) {
    let row = |(call, answer): (&Call, &Value)| {
        let values = [*answer].into_iter().chain(call.arguments());
        let values = String::from_iter(values.map(|it| format!(" {it}").replace('"', "")));
        format!("{} {}{values};", call.object, call.method)
    };
    let rows = Vec::from_iter(failure.script.calls.iter().zip(&failure.expected).map(row));
    let strings = rows
        .chunks(ROWS_PER_STRING)
        .map(|it| format!("            \"{}\",\n", it.concat()));
    let strings = Vec::from_iter(strings);
    let parts = strings.chunks(STRINGS_PER_METHOD).enumerate();
    let table = parts.clone().map(|(number, part)| {
        let part = part.concat();
        format!("\n    static String rows{number}() {{\n        return String.join(\"\", new String[] {{\n{part}        }});\n    }}\n")
    });
    let all = Vec::from_iter(parts.map(|(number, _)| format!("rows{number}()"))).join(" + ");
    let mut lines = vec![
        format!("var caches = new {}[256];", interface.class),
        format!("for (String text : ({all}).split(\";\")) {{"),
        "    String[] row = text.split(\" \", -1);".to_owned(),
        "    int at = Integer.parseInt(row[0]);".to_owned(),
        "    switch (row[1]) {".to_owned(),
    ];
    let cases = interface
        .methods
        .iter()
        .map(|it| (it.name, played(interface, it)));
    lines.extend(cases.map(|(name, made)| format!("        case \"{name}\": {made}; break;")));
    lines.extend(["    }", "}"].map(str::to_owned));
    (lines, table.collect())
}

fn played(interface: &Interface, method: &Method) -> String {
    let arguments = (3..)
        .zip(&method.parameters)
        .map(|(place, it)| match it.argument.kind {
            Type::Int => format!("Integer.parseInt(row[{place}])"),
            Type::Bool => format!("Boolean.parseBoolean(row[{place}])"),
            Type::String => format!("row[{place}]"),
        });
    let (name, arguments) = (method.name, Vec::from_iter(arguments).join(", "));
    match method.returns {
        _ if name == engine::Symbol::NEW => {
            format!("caches[at] = new {}({arguments})", interface.class)
        }
        None => format!("caches[at].{name}({arguments})"),
        Some(_) => format!("expect(row[2], caches[at].{name}({arguments}))"),
    }
}

pub fn build(build: &TestBuild<'_>) -> Result<Result<Tests, String>> {
    let (folder, source) = (build.folder, Source::of(build.code));
    fs::create_dir_all(folder.join("own")).map_err(cannot_write)?;
    let jdk = jdk::find_quickly(&build.shared.path)?;
    let driver = Driver::get(&jdk, &build.shared.path, &|_| {})?;
    driver.copy_into(folder).map_err(cannot_write)?;

    // A stack trace has the name of the copy.
    let own = Path::new("own").join(
        build
            .path
            .with_extension("java")
            .file_name()
            .unwrap_or_default(),
    );
    let mut files = vec![(build.path, own.display().to_string(), source.text.clone())];
    if let Some(saved) = build.saved {
        let test = beside(&fs::read_to_string(saved)?, build.code);
        files.push((saved, format!("{CLASS}.java"), source.header() + &test));
    }
    let archive = driver.archive_option();
    let mut arguments = [&[archive.as_str()][..], &COMPILE, &["uncounted"]].concat();
    for (_, name, text) in &files {
        fs::write(folder.join(name), text).map_err(cannot_write)?;
        arguments.push(name);
    }
    let mut compile = jdk::command(&jdk, &arguments, None);
    let findings: Findings = tool::run(&mut compile, folder, &Cancel::default())?.json()?;
    if !findings.errors.is_empty() {
        let errors = findings.errors.iter().map(|it| {
            let (file, line) = (shown(files[it.file].0), it.line.unwrap_or(1));
            format!("{file}:{line}: error: {}\n", it.text)
        });
        return Ok(Err(errors.collect()));
    }
    let run = ["-ea", ON_BOOT_PATH, "katadriver.run.OwnTests"];
    let mut command = jdk::command(&jdk, &run, None);
    command.current_dir(folder);
    let has_tests = build.saved.is_some()
        || ["main", "void test"]
            .iter()
            .any(|it| build.code.contains(it));
    let note = "note: there is nothing to run yet: no main or static test method in the file, and no counterexample.";
    let notes = Vec::from_iter((!has_tests).then(|| note.to_owned()));
    Ok(Ok(Tests { command, notes }))
}

/// A saved test as a file beside the learner's, which may have a copy of it, or nest its class.
fn beside(test: &str, code: &str) -> String {
    let tokens = scan(code);
    let mut test = match outline::class_named(&tokens, CLASS) {
        Some(_) => test.replacen(CLASS, &format!("Saved{CLASS}"), 1),
        None => test.to_owned(),
    };
    let made = test
        .split_once("= new ")
        .and_then(|(_, it)| it.split(['(', '[']).next());
    if let Some(class) = made.map(str::to_owned) {
        let (path, new) = adapter::spellings(&tokens, &class);
        test = test.replace(&format!("new {class}("), &format!("{new}("));
        test = test.replace(&format!("new {class}["), &format!("new {path}["));
    }
    test
}
