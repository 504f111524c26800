//! What can be told of a file from its tokens. This is no parser: javac has the last word.

use engine::sort;

use crate::language::Outline;
use crate::languages::braces::{self, Tokens, is_name, scan};

/// The names by which code reaches the driver, or runs code that is not counted.
const REACHING: &str = "katadriver reflect invoke instrument management foreign forName Unsafe \
    ClassLoader getClassLoader getContextClassLoader MethodHandles ServiceLoader ToolProvider \
    getMethod getMethods getField getFields getConstructor getConstructors setAccessible \
    ObjectInputStream ResourceBundle FileDescriptor ProcessBuilder native";
/// The JDK's packages that a file can use without being able to reach further.
const HARMLESS: [&str; 6] = ["lang", "util", "math", "io", "time", "text"];

/// A class, by the places of its tokens.
#[derive(Clone, Copy)]
pub struct Class {
    pub name: usize,
    /// The brace that opens its body.
    body: usize,
}

pub fn of(code: &str) -> Outline {
    let tokens = scan(code);
    let may_forge_meters = reaches_out(&tokens);
    let names = classes(&tokens).into_iter().map(|it| tokens.text(it.name));
    Outline {
        classes: names.map(str::to_owned).collect(),
        may_forge_meters,
        reads_other_files: may_forge_meters,
        ..braces::outline(&tokens)
    }
}

pub fn is_qualified_name(text: &str) -> bool {
    text.split('.').all(is_name)
}

fn reaches_out(tokens: &Tokens<'_>) -> bool {
    let reaches = |at: usize| {
        let (word, is_root) = (tokens.text(at), tokens.before(at) != ".");
        let package = (is_root && tokens.text(at + 1) == ".").then(|| tokens.text(at + 2));
        let leaves = match (word, package) {
            _ if tokens.before(at) == "package" => false,
            ("java", Some(package)) => !HARMLESS.contains(&package),
            ("javax" | "jdk" | "sun", Some(_)) | ("com", Some("sun")) => true,
            _ => false,
        };
        leaves || word.starts_with("getDeclared") || REACHING.split(' ').any(|it| it == word)
    };
    // javac reads such an escape first of all, so one can spell a name or end a comment.
    let mut escapes = tokens.code.split("\\u").skip(1);
    escapes.any(|it| it.trim_start_matches('u').starts_with("00")) || (0..tokens.len()).any(reaches)
}

/// The outermost come first.
fn classes(tokens: &Tokens<'_>) -> Vec<Class> {
    let class = |keyword: usize| {
        let name = Some(keyword + 1).filter(|&at| is_name(tokens.text(at)))?;
        let body = tokens.siblings(name).find(|&at| tokens.text(at) == "{")?;
        (tokens.before(keyword) != ".").then_some(Class { name, body })
    };
    let mut all = Vec::from_iter(tokens.find(&["class"]).filter_map(class));
    sort::by_key(&mut all, |it| tokens.parent(it.name).is_some());
    all
}

pub fn class_named(tokens: &Tokens<'_>, name: &str) -> Option<Class> {
    let mut all = classes(tokens).into_iter();
    all.find(|it| tokens.text(it.name) == name)
}

impl Class {
    /// The place of the name of one of its own methods or constructors.
    pub fn method(self, tokens: &Tokens<'_>, name: &str) -> Option<usize> {
        let mut members = tokens.siblings(self.body + 1);
        members.find(|&at| {
            tokens.reads(at, &[name, "("]) && !["new", ".", "="].contains(&tokens.before(at))
        })
    }

    fn outer(self, tokens: &Tokens<'_>) -> Option<Self> {
        let body = tokens.parent(self.name)?;
        classes(tokens).into_iter().find(|it| it.body == body)
    }

    /// Its name outside the file: `Solution.LRUCache`.
    pub fn path(self, tokens: &Tokens<'_>) -> String {
        let outer = self.outer(tokens).map(|it| it.path(tokens) + ".");
        outer.unwrap_or_default() + tokens.text(self.name)
    }

    /// What comes before its constructor's arguments. An inner class needs an outer object.
    pub fn maker(self, tokens: &Tokens<'_>) -> String {
        let modifiers = (0..self.name).rev().map(|at| tokens.text(at));
        let is_static = modifiers
            .take_while(|it| is_name(it))
            .any(|it| it == "static");
        match self.outer(tokens).filter(|_| !is_static) {
            Some(outer) => format!("{}().new {}", outer.maker(tokens), tokens.text(self.name)),
            None => format!("new {}", self.path(tokens)),
        }
    }
}

/// The classes that have all these methods, but for those that are only a part of another.
pub fn classes_with(code: &str, methods: &[&str]) -> Vec<String> {
    let tokens = &scan(code);
    let mut having = classes(tokens);
    having.retain(|class| methods.iter().all(|it| class.method(tokens, it).is_some()));
    let is_a_part = |part: &Class| {
        let mut others = having.iter().filter(|it| it.name != part.name);
        others.any(|it| {
            tokens.texts[it.name..tokens.partner(it.body)].contains(&tokens.text(part.name))
        })
    };
    let wholes = having.iter().filter(|it| !is_a_part(it));
    wholes.map(|it| tokens.text(it.name).to_owned()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_could_reach_the_driver_is_told_from_one_that_could_not() {
        for code in [
            "katadriver.meter.Meter.pause();",
            "Class.forName(name)",
            "x.getClass().getDeclaredFields()",
            "import java.beans.*;",
            "import java.lang.invoke.*;",
            "sun /* */ . misc",
            "// \\uu000a hidden();",
        ] {
            assert!(of(code).may_forge_meters, "{code}");
        }
        for code in [
            "package java.cache; import java.util.concurrent.*; import javafx.util.Pair;",
            "// reflect\n\"forName \\u4e2d\"",
            "getClass() == other.getClass()",
        ] {
            assert!(!of(code).may_forge_meters, "{code}");
        }
    }

    #[test]
    fn a_nested_class_is_named_and_made_through_its_outer_ones() {
        let tokens =
            &scan("class A { static final class B<T> { class C { } } Object o = C.class; }");
        let [b, c] = ["B", "C"].map(|name| class_named(tokens, name).unwrap());
        assert_eq!(
            [b.maker(tokens), c.maker(tokens)],
            ["new A.B", "new A.B().new C"]
        );
        assert_eq!(c.path(tokens), "A.B.C");
    }

    #[test]
    fn a_part_of_another_class_is_no_implementor() {
        let code = "class Table { int get() {} } class Mine { Table t; int get() {} } class X { int a = get(); }";
        assert_eq!(classes_with(code, &["get"]), ["Mine"]);
    }
}
