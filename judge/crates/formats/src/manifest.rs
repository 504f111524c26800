//! exercise.yaml.

use std::collections::{BTreeMap, HashSet};

use engine::growth::Class;
use engine::{Argument, Interface, Probe, Role, Symbol, Type, is_name, none_of};
use serde::Deserialize;

use crate::yaml;

/// The constructor aside. Each method lengthens every workload.
const MAX_METHODS: usize = 16;
/// A call has a byte for them on the wire.
const MAX_PROBES: usize = 8;
const MAX_LETTERS: i32 = 64;
/// Fewer leave no room for a random script, and more take too long.
const CALLS: [usize; 2] = [200, 200_000];

#[derive(Deserialize)]
#[serde(
    deny_unknown_fields,
    expecting = "fields such as `class: MRUCache`, one a line"
)]
pub struct Manifest {
    class: String,
    #[serde(default)]
    pub summary: String,
    #[serde(default)]
    pub aliases: Vec<String>,
    #[serde(default)]
    pub track: Track,
    /// `constant`, `logarithmic` or `any`.
    #[serde(default)]
    pub cost: Class,
    #[serde(default)]
    arguments: BTreeMap<String, Argument>,
    calls: Vec<String>,
    max_calls: Option<usize>,
    fill: Option<Symbol>,
    #[serde(default)]
    probes: Vec<Probe>,
    #[serde(default)]
    pub docs: Docs,
    #[serde(default)]
    pub given: Docs,
    #[serde(default)]
    pub reference_bytes: BTreeMap<String, u64>,
}

/// Texts by name.
pub type Docs = BTreeMap<String, String>;

/// Where an exercise stands in the course.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Track {
    /// What interviews ask for, and what a newcomer sees.
    Core,
    /// A part of those, for anyone who is stuck.
    WarmUp,
    /// What an interviewer asks next.
    FollowUp,
    /// What real systems run.
    Production,
    /// A kit's own, which is not built into the judge.
    #[default]
    Own,
}

/// A field, the text in it that is at fault, and the cause.
type Problem = (&'static str, String, String);

fn require(holds: bool, field: &'static str, near: &str, cause: &str) -> Result<(), Problem> {
    holds
        .then_some(())
        .ok_or_else(|| (field, near.to_owned(), cause.to_owned()))
}

impl Manifest {
    pub fn read(text: &str) -> Result<(Self, Interface), yaml::Error> {
        let text = &yaml::mend(text);
        let manifest: Self = yaml::from_str(text)?;
        let interface = manifest.interface().map_err(|(field, near, cause)| {
            let field = format!("\n{text}").find(&format!("\n{field}")).unwrap_or(0);
            let mut places = text[field..].match_indices(&near).map(|it| field + it.0);
            let place = places.find(|&at| !text[..at].ends_with(char::is_alphanumeric));
            yaml::Error::new(text, Some(place.unwrap_or(field)), &cause)
        })?;
        Ok((manifest, interface))
    }

    /// Whether a text is meant as one, right or not.
    pub fn is_one(text: &str) -> bool {
        ["class:", "calls:"]
            .iter()
            .all(|field| text.lines().any(|line| line.starts_with(field)))
    }

    /// Repeated with fresh arguments, this method makes an object hold more and more.
    pub fn fill(&self, interface: &Interface) -> Symbol {
        self.fill.unwrap_or(interface.methods[1].name)
    }

    /// YAML splits `[put(key, value)]` at the comma.
    fn signatures(&self) -> Vec<String> {
        let mut signatures: Vec<String> = Vec::new();
        for piece in &self.calls {
            match signatures.last_mut() {
                Some(open) if open.contains('(') && !open.contains(')') && !piece.contains('(') => {
                    *open = format!("{open}, {piece}");
                }
                _ => signatures.push(piece.clone()),
            }
        }
        signatures
    }

    fn interface(&self) -> Result<Interface, Problem> {
        self.check_arguments()?;
        let cause = "a class's name is ASCII letters, digits and underscores";
        require(is_name(&self.class), "class", "", cause)?;
        let mut interface = Interface::new(&self.class, &self.arguments, &self.signatures())
            .map_err(|(signature, cause)| ("calls", signature, cause))?;
        interface.probes.clone_from(&self.probes);
        interface.max_calls = self.max_calls.unwrap_or(interface.max_calls);
        let cause = format!("max_calls must be from {} to {}", CALLS[0], CALLS[1]);
        require(
            (CALLS[0]..=CALLS[1]).contains(&interface.max_calls),
            "max_calls",
            "",
            &cause,
        )?;
        let cause = format!("this is past the limit of {MAX_PROBES} probes");
        require(self.probes.len() <= MAX_PROBES, "probes", "", &cause)?;
        self.check_methods(&interface)?;
        self.check_names(&interface)?;
        Ok(interface)
    }

    fn check_arguments(&self) -> Result<(), Problem> {
        for (name, it) in &self.arguments {
            let check =
                |holds, cause: &str| require(holds, "arguments", &format!("{name}:"), cause);
            check(
                is_name(name),
                "a name is ASCII letters, digits and underscores",
            )?;
            check(
                it.min <= it.max,
                &format!("the min of `{name}` is more than its max"),
            )?;
            check(it.kind != Type::Bool, "an argument is an int or a string")?;
            let is_number = matches!(it.role, Role::Capacity | Role::Time);
            check(
                !is_number || it.kind == Type::Int,
                "a capacity or a time is an int",
            )?;
            check(
                it.role != Role::Capacity || (it.min >= 0 && it.max > 0),
                "a capacity is not negative, and its max is at least 1",
            )?;
            let fits = it.min >= 0 && (1..=MAX_LETTERS).contains(&it.max);
            let cause = format!(
                "a string's min and max are lengths, within the limit of 0 to {MAX_LETTERS} letters"
            );
            check(it.kind != Type::String || fits, &cause)?;
        }
        Ok(())
    }

    fn check_methods(&self, interface: &Interface) -> Result<(), Problem> {
        let (constructor, methods) = (&interface.methods[0], &interface.methods[1..]);
        let cause = format!("this is past the limit of {MAX_METHODS} methods");
        require(methods.len() <= MAX_METHODS, "calls", "", &cause)?;
        let cause = "no call returns anything, so nothing could be judged";
        require(
            methods.iter().any(|it| it.returns.is_some()),
            "calls",
            "",
            cause,
        )?;
        require(
            constructor.returns.is_none(),
            "calls",
            "new",
            "`new` has no result",
        )?;
        for method in methods {
            let cause = "only `new` takes a capacity";
            require(
                method.place_of(Role::Capacity).is_none(),
                "calls",
                method.name.as_str(),
                cause,
            )?;
        }
        Ok(())
    }

    /// Each name is given once, and each that is referred to exists.
    fn check_names(&self, interface: &Interface) -> Result<(), Problem> {
        let methods = Vec::from_iter(interface.methods.iter().map(|it| it.name.as_str()));
        let mut names = methods.clone();
        names.extend(self.probes.iter().map(|it| it.name.as_str()));
        let mut seen = HashSet::new();
        for name in &names {
            require(
                is_name(name),
                "probes",
                name,
                "a name is ASCII letters, digits and underscores",
            )?;
            // Each language has its own way to spell one name.
            let is_new = seen.insert(name.to_lowercase().replace('_', ""));
            require(
                is_new,
                "calls",
                name,
                &format!("there are two methods named `{name}`"),
            )?;
        }
        names.push(&self.class);
        let known = |field, name: &str, known: &[&str]| {
            require(known.contains(&name), field, name, &none_of(name, known))
        };
        self.docs
            .keys()
            .try_for_each(|name| known("docs", name, &names))?;
        let afters = self
            .probes
            .iter()
            .filter_map(|it| Some(("probes", it.after?)));
        let mut named = afters.chain(self.fill.map(|it| ("fill", it)));
        named.try_for_each(|(field, name)| known(field, name.as_str(), &methods[1..]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RIGHT: &str = "class: A\narguments:\n  n: {min: 1, max: 2}\n  s: {type: string, min: 0, max: 3}\n\
                         calls:\n  - new()\n  - add(n, s) -> int\nfill: add\n";

    #[test]
    fn calls_on_one_line_and_tabs_change_nothing() {
        let one_line = RIGHT.replace(
            "\n  - new()\n  - add(n, s) -> int",
            " [new(), add(n, s) -> int]",
        );
        for text in [one_line, RIGHT.replace("  ", "\t")] {
            let (_, interface) = Manifest::read(&text).unwrap();
            assert_eq!(interface.methods[1].parameters.len(), 2);
        }
    }

    #[test]
    fn a_mistake_is_named_with_its_line() {
        let many = String::from_iter((0..16).map(|nth| format!("  - m{nth}()\n")));
        for (old, new, line, cause) in [
            (
                "fill: add",
                "fill: ad",
                8,
                "unknown name `ad`, expected `add`",
            ),
            ("max: 2", "max: 0", 3, "more than its max"),
            ("max: 3", "max: 65", 4, "0 to 64 letters"),
            ("add(n, s)", "add(m, s)", 7, "unknown name `m`"),
            ("add(n, s)", "add(n, n)", 7, "twice"),
            ("add(n, s)", "add(n, s, n, s, n)", 7, "limit of 4 arguments"),
            ("add(n, s)", "a;b(n)", 7, "must look like"),
            ("-> int", "-> in", 7, "unknown name `in`"),
            (" -> int", "", 5, "nothing could be judged"),
            ("  - new()\n", "", 6, "must be `new`"),
            ("fill", &format!("{many}fill"), 5, "limit of 16 methods"),
            ("fill", "  - Add()\nfill", 8, "two methods"),
            ("fill: add", "docs: {ad: b}", 8, "unknown name `ad`"),
            ("fill: add", "max_calls: 1000000", 8, "to 200000"),
            ("class: A", "class: A {}", 1, "ASCII letters"),
            ("class", "clas", 1, "unknown field `clas`"),
        ] {
            let error = Manifest::read(&RIGHT.replace(old, new))
                .err()
                .unwrap()
                .message;
            assert!(
                error.starts_with(&format!("line {line},")) && error.contains(cause),
                "{error}"
            );
        }
    }
}
