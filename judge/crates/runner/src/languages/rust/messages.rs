//! Turns rustc's messages about the adapted copy into messages about the learner's own file.

use std::collections::HashSet;

use engine::sort;

use super::adapter::{Adapted, COPY_NAME, RENAMED_MAIN, Role};
use super::rustc::{Diagnostic, Span};
use super::skeleton::{signature, snake_case};
use super::tokens::declared;
use crate::language::{Build, CompilerMessage};

pub struct Translator<'a> {
    pub build: &'a Build<'a>,
    pub adapted: &'a Adapted,
}

impl Translator<'_> {
    /// The role of the adapter's line that a message is about, if it is about one.
    pub fn role(&self, said: &Diagnostic) -> Option<Role> {
        let primary = said
            .spans
            .iter()
            .filter(|span| span.is_primary && span.file_name == COPY_NAME);
        primary
            .filter_map(|span| self.adapted.role(span.line_start))
            .next()
    }

    fn own_spans<'d>(&self, said: &'d Diagnostic) -> Vec<&'d Span> {
        let own = |span: &&Span| {
            span.file_name == COPY_NAME && self.adapted.role(span.line_start).is_none()
        };
        said.spans.iter().filter(own).collect()
    }

    /// Errors in the adapter mostly follow from the learner's own, so they show only without those.
    pub fn errors(&self, errors: &[Diagnostic]) -> Vec<CompilerMessage> {
        let own: Vec<_> = errors
            .iter()
            .filter(|said| self.role(said).is_none())
            .collect();
        if !own.is_empty() {
            return own.into_iter().map(|said| self.as_said(said)).collect();
        }
        let telling = errors
            .iter()
            .filter(|said| self.role(said) != Some(Role::Probe));
        let mut reworded: Vec<_> = telling.map(|said| self.reword(said)).collect();
        reworded.dedup_by(|one, other| one.summary == other.summary);
        reworded
    }

    pub fn warnings(&self, warnings: &[Diagnostic]) -> Vec<CompilerMessage> {
        let own =
            |said: &&Diagnostic| self.role(said).is_none() && !self.own_spans(said).is_empty();
        let mut seen = HashSet::new();
        (warnings.iter().filter(own))
            .map(|said| self.as_said(said))
            .filter(|message| seen.insert((message.line, message.summary.clone())))
            .collect()
    }

    fn as_said(&self, said: &Diagnostic) -> CompilerMessage {
        let spans = self.own_spans(said);
        let place = spans.iter().find(|span| span.is_primary).or(spans.first());
        let text = said
            .rendered
            .replace(COPY_NAME, self.build.shown)
            .replace(&format!("fn {RENAMED_MAIN}"), "fn main");
        CompilerMessage {
            code: said.code().to_owned(),
            line: place.map(|span| span.line_start),
            summary: said.message.clone(),
            text: text.trim_end().to_owned(),
        }
    }

    fn reword(&self, said: &Diagnostic) -> CompilerMessage {
        let name = &self.build.interface.class;
        let method = match self.role(said) {
            Some(Role::Method(0)) if matches!(said.code(), "E0433" | "E0412" | "E0425") => {
                return self.no_struct();
            }
            Some(Role::Method(place)) => &self.build.interface.methods[place],
            _ => return self.unfinished(said),
        };
        let (method, signature) = (&snake_case(method.name.as_str()), signature(method));
        let summary = format!("`{name}` needs a method with exactly this signature: `{signature}`");
        // To rustc it is the caller that is wrong, so its own label would mislead.
        let place = self
            .method_line(method)
            .map(|line| (line, 1, "this one differs".to_owned()));
        let on_struct = || {
            self.struct_line(name)
                .map(|line| (line, 1, format!("`{method}` is missing")))
        };
        self.compose(summary, place.or_else(on_struct))
    }

    /// The first `fn` of that name after the struct's first `impl`, or failing that anywhere.
    fn method_line(&self, method: &str) -> Option<usize> {
        let impls = declared(self.build.code, "impl");
        let own_impl = impls
            .iter()
            .find(|(_, name)| *name == self.build.interface.class);
        let start = own_impl.map_or(0, |&(line, _)| line);
        let end = impls
            .iter()
            .find(|(line, name)| *line > start && *name != self.build.interface.class);
        let end = end
            .filter(|_| own_impl.is_some())
            .map_or(usize::MAX, |&(line, _)| line);
        let mut functions = declared(self.build.code, "fn").into_iter();
        functions
            .find(|(line, name)| (start..end).contains(line) && *name == method)
            .map(|(line, _)| line)
    }

    fn struct_line(&self, wanted: &str) -> Option<usize> {
        let mut structs = declared(self.build.code, "struct").into_iter();
        structs
            .find(|(_, name)| *name == wanted)
            .map(|(line, _)| line)
    }

    fn no_struct(&self) -> CompilerMessage {
        let wanted = &self.build.interface.class;
        let distance =
            |name: &str| strsim::levenshtein(&name.to_lowercase(), &wanted.to_lowercase());
        let structs = declared(self.build.code, "struct").into_iter();
        let place = structs
            .min_by_key(|(_, name)| distance(name))
            .map(|(line, name)| {
                let advice = if name == wanted {
                    "move it out of the module or function that it is in".to_owned()
                } else {
                    format!("rename `{name}` to `{wanted}`, if this is your cache")
                };
                (line, 1, advice)
            });
        self.compose(
            format!("the judge looks for a struct named `{wanted}` outside any module"),
            place,
        )
    }

    /// A file that leaves something open makes the adapter part of it.
    fn unfinished(&self, said: &Diagnostic) -> CompilerMessage {
        let mut spans = self.own_spans(said);
        sort::by_key(&mut spans, |span| span.line_start);
        let places: Vec<_> = (spans.iter())
            .map(|span| {
                (
                    span.line_start,
                    span.column_start,
                    span.label.clone().unwrap_or_default(),
                )
            })
            .collect();
        if places.is_empty() {
            let last = self.build.code.trim_end().lines().count().max(1);
            let place = (last, 1, "rustc expected more after this line".to_owned());
            return self.compose(
                "the file ends in the middle of something".to_owned(),
                [place],
            );
        }
        self.compose(said.message.clone(), places)
    }

    /// A message in rustc's layout, from a line, a column and a label for each place.
    fn compose(
        &self,
        summary: String,
        places: impl IntoIterator<Item = (usize, usize, String)>,
    ) -> CompilerMessage {
        let (mut text, mut first) = (format!("error: {summary}"), None);
        for (line, column, label) in places {
            let source = self.build.code.lines().nth(line - 1).unwrap_or_default();
            let column = column
                .max(1 + source.len() - source.trim_start().len())
                .min(200);
            if first.is_none() {
                first = Some(line);
                text += &format!("\n   --> {}:{line}:{column}\n    |", self.build.shown);
            }
            text += &format!("\n{line:>3} | {source}\n    | {:>column$} {label}", "^");
        }
        if first.is_none() {
            text += &format!("\n   --> {}", self.build.shown);
        }
        CompilerMessage {
            code: String::new(),
            line: first,
            summary,
            text,
        }
    }
}
