//! A statement for an exercise whose author wrote none.

use engine::growth::Class;
use engine::{Interface, Role, Type, grouped};
use formats::layout::wrap;
use formats::manifest::Manifest;

pub fn write(name: &str, manifest: &Manifest, interface: &Interface) -> String {
    let paragraph = |text: &str| wrap(text, 80).join("\n") + "\n";
    let item = |text: String| format!("- {}\n", wrap(&text, 78).join("\n  "));
    let about = manifest
        .docs
        .get(&interface.class)
        .unwrap_or(&manifest.summary);
    let (mut calls, mut rules, mut bounds) = (String::new(), String::new(), Vec::new());
    for method in &interface.methods {
        calls += &format!("    {method}\n");
        rules.extend(
            manifest
                .docs
                .get(method.name.as_str())
                .map(|it| item(format!("`{}`: {it}", method.name))),
        );
        for parameter in &method.parameters {
            let bound = item(format!(
                "`{}`: {}.",
                parameter.name,
                bound(parameter.argument)
            ));
            bounds.extend(Some(bound).filter(|it| !bounds.contains(it)));
        }
    }
    let cost = match manifest.cost {
        Class::Linear => "A call may take any time within reason.".to_owned(),
        class => format!(
            "Every call must take {} time, which may be amortised.",
            class.notation()
        ),
    };
    let most = grouped(interface.max_calls as u64);
    format!(
        "# {name}\n\n{}\n```calls\n{}\n{calls}```\n\n{rules}{}## Bounds\n\n{}\n{}",
        paragraph(about),
        interface.class,
        if rules.is_empty() { "" } else { "\n" },
        bounds.concat(),
        paragraph(&format!(
            "{cost} An object gets up to {most} calls, and several may be alive at once."
        ))
    )
}

fn bound(argument: engine::Argument) -> String {
    let remark = match (argument.kind, argument.role) {
        (Type::String, _) => " lowercase letters",
        (_, Role::Time) => ", and it never decreases",
        _ => "",
    };
    format!("{}{remark}", argument.range())
}
