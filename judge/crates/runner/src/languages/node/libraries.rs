//! The packages that LeetCode supplies. One that is installed is copied into the build, where its
//! steps are counted like the file's own.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Component, Path, PathBuf};

use engine::run::Halt;

use super::modules;
use super::runtime::Driver;
use super::scanner::{Grammar, scan};
use crate::languages::braces::Tokens;

const LODASH: &str = "lodash";
const SCOPE: &str = "@datastructures-js/";
/// The packages of that scope whose classes need no import.
const CLASSES: [(&str, &[&str]); 7] = [
    (
        "priority-queue",
        &["PriorityQueue", "MinPriorityQueue", "MaxPriorityQueue"],
    ),
    ("heap", &["Heap", "MinHeap", "MaxHeap"]),
    ("queue", &["Queue"]),
    ("deque", &["Deque"]),
    ("stack", &["Stack"]),
    ("linked-list", &["LinkedList", "DoublyLinkedList"]),
    ("set", &["EnhancedSet"]),
];

/// A file's use of such a package.
pub struct Need {
    /// As `require` takes it.
    module: String,
    /// The name by which the file uses it without an import.
    global: Option<&'static str>,
    line: usize,
}

pub fn is_supplied(module: &str) -> bool {
    let is_theirs = module.split('/').next() == Some(LODASH) || module.starts_with(SCOPE);
    is_theirs && !module.contains("..")
}

pub fn needed(tokens: &Tokens<'_>) -> Vec<Need> {
    let imported = modules::required(tokens).into_iter();
    let imported = imported.filter(|(module, _)| is_supplied(module));
    let mut needs = Vec::from_iter(imported.map(|(module, line)| Need {
        module: module.to_owned(),
        global: None,
        line,
    }));
    let classes = (CLASSES.iter()).flat_map(|&(package, names)| {
        (names.iter()).map(move |&name| (name, format!("{SCOPE}{package}")))
    });
    for (name, module) in classes.chain([("_", LODASH.to_owned())]) {
        let line = first_free_use(tokens, name);
        let global = Some(name);
        needs.extend(line.map(|line| Need {
            module,
            global,
            line,
        }));
    }
    needs
}

/// The line, if a name is only ever used, and so is declared nowhere in the file.
fn first_free_use(tokens: &Tokens<'_>, name: &str) -> Option<usize> {
    let mut places = Vec::from_iter(tokens.find(&[name]));
    places.retain(|&at| !tokens.is_property(at));
    let is_use = |&at: &usize| {
        matches!(tokens.before(at), "new" | "extends" | "instanceof") || tokens.text(at + 1) == "."
    };
    (places.iter().all(is_use)).then(|| places.first().map(|&at| tokens.line(at)))?
}

/// For each global, its package and its name there. Lodash is the whole package.
pub fn globals(needs: &[Need]) -> BTreeMap<&str, (&str, Option<&str>)> {
    let entry = |need| {
        let Need { module, global, .. }: &Need = need;
        Some(((*global)?, (&**module, global.filter(|_| module != LODASH))))
    };
    needs.iter().filter_map(entry).collect()
}

/// Copies the modules that a file needs, and those that they need in turn, rewriting each.
pub fn copy(
    driver: &Driver<'_>,
    file: &str,
    needs: &[Need],
    rewrite: fn(&str) -> String,
) -> Result<(), Halt> {
    // What lies beside somebody else's file is theirs too, and may be a link to anything.
    let own_path = std::path::absolute(file).ok();
    let beside = own_path.iter().filter(|_| driver.sandbox.is_none());
    let beside = beside.flat_map(|path| path.ancestors().map(|up| up.join("node_modules")));
    let roots = Vec::from_iter(beside.chain(driver.node.packages.iter().cloned()));
    let mut copied = HashSet::new();
    for need in needs {
        let module = Path::new(&need.module);
        let root = roots.iter().find(|root| resolve(root, module).is_some());
        let root = root.ok_or_else(|| lacking(file, need))?;
        let mut pending = vec![module.to_owned()];
        while let Some(module) = pending.pop() {
            let Some(path) = resolve(root, &module).filter(|path| copied.insert(path.clone()))
            else {
                continue;
            };
            let code = fs::read_to_string(root.join(&path)).unwrap_or_default();
            let copies = Path::new("node_modules");
            driver.write(copies.join(&path), &rewrite(&code))?;
            if let Ok(manifest) = fs::read_to_string(root.join(&module).join("package.json")) {
                driver.write(copies.join(&module).join("package.json"), &manifest)?;
            }
            for (name, _) in modules::required(&scan(&code)) {
                let start = path.parent().filter(|_| name.starts_with('.'));
                pending.extend(joined(start.unwrap_or(Path::new("")), name));
            }
        }
    }
    Ok(())
}

/// The file that `require` takes a module for. Both are paths from `root`.
fn resolve(root: &Path, module: &Path) -> Option<PathBuf> {
    let main = || {
        let manifest = fs::read(root.join(module).join("package.json")).ok()?;
        let manifest: serde_json::Value = serde_json::from_slice(&manifest).ok()?;
        joined(module, manifest["main"].as_str()?)
    };
    let forms = |path: PathBuf| {
        let with_extension = format!("{}.js", path.display()).into();
        [path.clone(), with_extension, path.join("index.js")]
    };
    let mut all = (main().into_iter().chain([module.to_owned()])).flat_map(forms);
    all.find(|path| root.join(path).is_file())
}

/// Without `.` and `..`, unless that leads out of the root.
fn joined(start: &Path, rest: &str) -> Option<PathBuf> {
    let mut path = start.to_owned();
    for part in Path::new(rest).components() {
        match part {
            Component::CurDir => {}
            Component::Normal(name) => path.push(name),
            _ => (part == Component::ParentDir && path.pop()).then_some(())?,
        }
    }
    Some(path)
}

fn lacking(file: &str, need: &Need) -> Halt {
    let parts = if need.module.starts_with(SCOPE) { 2 } else { 1 };
    let package = Vec::from_iter(need.module.split('/').take(parts)).join("/");
    let uses = (need.global).map_or("imports".to_owned(), |name| format!("uses `{name}` from"));
    Halt::Broken(format!(
        "{file}:{} {uses} {package}, which LeetCode supplies and this machine lacks.\n\
         Run `npm install --global {package}`, or write what you need of it yourself, as an \
         interviewer would ask.",
        need.line
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_a_packages_only_if_the_file_does_not_declare_it() {
        let code = "class Queue {} new Queue(); a.map((_) => _.b);\n\
                    new MinPriorityQueue(); require('lodash/min'); require('lodash/../a')";
        let needs = needed(&scan(code)).into_iter();
        assert_eq!(
            Vec::from_iter(needs.map(|it| format!("{}:{}", it.module, it.line))),
            ["lodash/min:2", "@datastructures-js/priority-queue:2"]
        );
    }
}
