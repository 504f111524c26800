//! What a file can remember outside its objects, which decides whether its process can be reused.

use super::outline;
use super::tokens::tokens;

/// The ways to what a process has of its own, besides a `static` and unsafe code: its settings,
/// threads and streams, its id, and the addresses at which it happens to lie.
const OF_THE_PROCESS: [&str; 13] = [
    "set_hook",
    "take_hook",
    "env",
    "thread",
    "io",
    "fs",
    "process",
    "ptr",
    "as_ptr",
    "as_mut_ptr",
    "as_ptr_range",
    "as_mut_ptr_range",
    "into_raw",
];

/// Whether it may act differently in a process that has run it before. In doubt, it may.
pub fn needs_new_processes(code: &str) -> bool {
    let (outline, tokens) = (outline::of(code), Vec::from_iter(tokens(code)));
    let reaches_out = |at: usize| match (tokens[..at].last(), tokens[at]) {
        (Some(&"'"), _) => false,
        (_, "static") | (Some(&("*" | "raw")), "const" | "mut") => true,
        (_, word) => OF_THE_PROCESS.contains(&word) || word.contains(":p}"),
    };
    outline.may_forge_meters || outline.reads_other_files || (0..tokens.len()).any(reaches_out)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_can_reach_beyond_its_objects_needs_new_processes() {
        for code in [
            "static COUNT: AtomicU32 = AtomicU32::new(0);",
            "thread_local! { static POOL: Cell<u8> = Cell::new(0); }",
            "fn f() { unsafe { g() } }",
            "include!(\"mine.rs\");",
            "use std::{collections::HashMap, thread as t};",
            "fn f() { std::env::set_var(\"a\", \"b\") }",
            "fn f() { std::panic::set_hook(Box::new(|_| ())) }",
            "fn f(a: &u8) -> usize { a as *const u8 as usize }",
            "fn f(a: u8) -> usize { (&raw const a).addr() }",
            "fn f(a: &Rc<u8>) -> usize { Rc::as_ptr(a) as usize }",
            "fn f(a: &[u8]) -> usize { a.as_ptr_range().start as usize }",
            "fn f(a: &u8) -> String { format!(\"{a:p}\") }",
        ] {
            assert!(needs_new_processes(code), "{code}");
        }
    }

    #[test]
    fn constants_lifetimes_and_comments_remember_nothing() {
        let code = "const NONE: usize = 0; // static\n\
                    fn f(a: &mut Rc<u8>) -> &'static str { Rc::ptr_eq(a, a); \"static\" }";
        assert!(!needs_new_processes(code));
    }
}
