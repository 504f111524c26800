//! One exercise.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use engine::plan::Plan;
use engine::{Case, Generated, Interface, Oracle, Role, Script, Spec, Suite, Value};
use formats::manifest::{Docs, Manifest, Track};
use formats::{paste, suggest, yaml};

use crate::explainer::{Explainer, Silent};
use crate::statement;

pub struct Exercise {
    /// As typed on the command line.
    pub name: String,
    /// Other names for it, such as LeetCode's number.
    pub aliases: Vec<String>,
    /// The rule in a few words, for the table of exercises.
    pub summary: String,
    pub track: Track,
    /// The comments of a skeleton, by the name of the class, the method or the probe.
    pub docs: Docs,
    /// The code that a skeleton comes with, by language.
    pub given: Docs,
    /// What the reference solution holds for each entry on a 64-bit machine, by language.
    pub reference_bytes: BTreeMap<String, u64>,
    pub texts: Texts,
    /// The file whose answers are the right ones, if that is its oracle.
    pub reference: Option<PathBuf>,
    /// Of all that it was loaded from, unless it is built into the judge.
    pub digest: u64,
    pub spec: Arc<Spec>,
    pub suite: Arc<dyn Suite>,
    pub explainer: Arc<dyn Explainer>,
}

/// The files of an exercise's folder. Only the first must be there.
#[derive(Debug, Default)]
pub struct Texts {
    /// What messages call the folder.
    pub folder: String,
    /// exercise.yaml
    pub manifest: String,
    /// README.md, in 80 columns.
    pub statement: String,
    /// scripts.yaml. The first script is the statement's worked example.
    pub scripts: String,
    /// hints.yaml
    pub hints: String,
    /// skeleton.EXT, by language. It replaces the skeleton that is made from the calls.
    pub skeletons: Docs,
}

impl Exercise {
    /// An exercise whose cases all come from its interface.
    pub fn new(
        name: &str,
        mut texts: Texts,
        oracle: impl FnOnce(&Interface) -> Result<Box<dyn Oracle>, String>,
    ) -> Result<Self, String> {
        let (manifest, interface) = Manifest::read(&texts.manifest).map_err(|error| {
            let error = suggest::with_suggestion(&error.message);
            format!("{}/exercise.yaml, {error}", texts.folder)
        })?;
        if texts.statement.trim().is_empty() {
            texts.statement = statement::write(name, &manifest, &interface);
        }
        let fill = manifest.fill(&interface);
        let oracle = oracle(&interface)?;
        let spec = Arc::new(Spec {
            interface,
            oracle,
            cost: manifest.cost,
        });
        Ok(Self {
            name: name.to_owned(),
            aliases: manifest.aliases,
            summary: manifest.summary,
            track: manifest.track,
            docs: manifest.docs,
            given: manifest.given,
            reference_bytes: manifest.reference_bytes,
            texts,
            reference: None,
            digest: 0,
            spec: Arc::clone(&spec),
            suite: Arc::new(Generated { spec, fill }),
            explainer: Arc::new(Silent),
        })
    }

    /// Whether a text is an exercise.yaml.
    pub fn is_manifest(text: &str) -> bool {
        Manifest::is_one(text)
    }

    pub fn is_called(&self, name: &str) -> bool {
        let mut names = self.aliases.iter().chain([&self.name]);
        names.any(|it| it.eq_ignore_ascii_case(name))
    }

    pub fn interface(&self) -> &Interface {
        &self.spec.interface
    }

    pub fn class(&self) -> &str {
        &self.interface().class
    }

    pub fn plan(&self, seed: u64) -> Arc<Plan> {
        Arc::new(Plan::new(self.spec.clone(), self.suite.clone(), seed))
    }

    /// Somebody's script with its answers, or why it has none.
    pub fn case(&self, script: &Script) -> Result<Case, String> {
        let (name, interface) = (&self.name, self.interface());
        if let Some(at) = script.calls.iter().position(|&call| !interface.has(call)) {
            return Err(format!("{name} has no {}", script.show_numbered(at)));
        }
        self.spec.case(script.clone()).map_err(|at| {
            let capacity = interface.argument(script.calls[at], Role::Capacity);
            match (capacity, interface.with_role(Role::Capacity)) {
                _ if self.spec.oracle.is_recorded() => format!(
                    "this kit has recorded cases of {name} in place of its reference, so it knows no \
                     answer to {}",
                    script.show_numbered(at)
                ),
                (Some(Value::Int(capacity)), Some(bounds)) if capacity < bounds.min => format!(
                    "the rules of {name} do not apply at capacity {capacity}: they need at least {}",
                    bounds.min
                ),
                _ => format!(
                    "the rules of {name} do not allow {}{}",
                    script.show_numbered(at),
                    self.why_not_allowed(script, at).unwrap_or_default()
                ),
            }
        })
    }

    /// The end of a sentence about a call that is refused.
    fn why_not_allowed(&self, script: &Script, at: usize) -> Option<String> {
        let method = script.calls[at].method;
        if self.spec.time_reversal(script) == Some(at) {
            return Some(": its time is before that of an earlier call".to_owned());
        }
        let mut arguments = self.interface().arguments(script.calls[at]);
        let too_low = arguments.find(|(it, value)| {
            value
                .as_int()
                .is_some_and(|number| number < it.argument.min && it.argument.role != Role::Key)
        });
        if let Some((it, _)) = too_low {
            return Some(format!(
                ": its {} must be at least {}",
                it.name, it.argument.min
            ));
        }
        let rule = self.docs.get(method.as_str())?.trim().trim_end_matches('.');
        Some(format!(". `{method}`: {rule}"))
    }

    /// The cases of scripts.yaml. The oracle must agree with the answers that are written there.
    pub fn examples(&self) -> Result<Vec<Case>, String> {
        let (file, spec) = (format!("{}/scripts.yaml", self.texts.folder), &self.spec);
        if (self.texts.scripts.lines()).all(|it| it.trim().is_empty() || it.trim().starts_with('#'))
        {
            return Ok(Vec::new());
        }
        let written = paste::parse_yaml(&yaml::mend(&self.texts.scripts), &[self.interface()]);
        let checked = |one: paste::Case| {
            let fault = |why| format!("{file}, line {}: {why}.", one.line);
            let case = self.case(&one.script).map_err(fault)?;
            let stated = one.expected.iter().flatten().zip(&case.answers);
            let stated = Vec::from_iter(stated.map(|(stated, &right)| stated.unwrap_or(right)));
            let differs = !case.answers.starts_with(&stated);
            match differs
                .then(|| spec.oracle.wrong(&case.script, &stated))
                .as_deref()
            {
                Some(&[at, ..]) => Err(fault(format!(
                    "it expects {} from {}, but the reference answers {}. Mend one of the two",
                    stated[at],
                    case.script.show_numbered(at),
                    case.answers[at]
                ))),
                _ => Ok(case),
            }
        };
        let written = written
            .map_err(|error| format!("{file}, {}", suggest::with_suggestion(&error.message)))?;
        written.into_iter().map(checked).collect()
    }
}

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Exercise {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}
