//! What the words before a list say that it is.

use std::cell::OnceCell;

use scanning::paste::token::{Kind, Tokens};
use scanning::paste::words::{is_one_of, mentions};

/// Where a line has several, the greatest counts: "Expected output" is `Expected`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Label {
    /// What the person's code printed, which is not its answers.
    Printed,
    /// The right answers in a statement, but the person's own beside `Expected`.
    Output,
    Own,
    Expected,
    Names,
    Arguments,
    Caches,
}

/// Labels that are whole words.
#[rustfmt::skip]
const WORDS: &[(Label, &[&str])] = &[
    (Label::Names, &["ops", "operations", "methods", "commands", "actions", "calls"]),
    (Label::Arguments, &["args", "arguments", "params", "parameters"]),
    (Label::Caches, &["caches"]),
    (Label::Printed, &["stdout", "标准输出"]),
    (Label::Expected, &["want", "wanted", "correct", "right", "should", "exp"]),
    (Label::Own, &["got", "left", "mine", "yours", "received", "unexpected"]),
    (Label::Output, &["out", "ans", "res", "returns", "returned"]),
];

/// Labels that may be part of a word, as in `expectedOutput`.
#[rustfmt::skip]
const PARTS: &[(Label, &[&str])] = &[
    (Label::Expected, &["expect", "期望", "预期", "預期", "期待", "正确", "기대"]),
    (Label::Own, &["actual", "my_out", "myout", "实际", "我的", "你的"]),
    (Label::Output, &["output", "result", "answer", "输出", "輸出", "结果", "結果", "出力", "출력"]),
];

/// Words that make the output after them the person's own.
const OWNERS: &[&str] = &["my", "your", "wrong", "incorrect"];

/// A label is forgotten after this many other words.
const REACH: usize = 8;

impl Label {
    pub fn of_word(word: &str) -> Option<Self> {
        let whole = WORDS.iter().find(|(_, words)| is_one_of(word, words));
        let has_any = |parts: &[&str]| parts.iter().any(|part| mentions(word, part));
        let part = || PARTS.iter().find(|(_, parts)| has_any(parts));
        whole.or_else(part).map(|&(label, _)| label)
    }

    pub fn is_for_answers(self) -> bool {
        matches!(self, Self::Output | Self::Own | Self::Expected)
    }
}

#[derive(Debug, Default)]
struct Word<'a> {
    text: &'a str,
    line: usize,
    /// Looked up only if a list follows, and then once.
    label: OnceCell<Option<Label>>,
}

/// The last few words since a list.
#[derive(Debug, Default)]
pub struct RecentWords<'a> {
    ring: [Word<'a>; REACH],
    count: usize,
}

impl<'a> RecentWords<'a> {
    pub fn push(&mut self, text: &'a str, line: usize) {
        let label = OnceCell::new();
        self.ring[self.count % REACH] = Word { text, line, label };
        self.count += 1;
    }

    pub fn clear(&mut self) {
        self.count = 0;
    }

    /// The label on the latest line that has one.
    pub fn label(&self) -> Option<Label> {
        let newest_first = (self.count.saturating_sub(REACH)..self.count).rev();
        let mut found: Option<(Label, usize)> = None;
        for (age, index) in newest_first.enumerate() {
            let word = &self.ring[index % REACH];
            if found.is_some_and(|(_, line)| line != word.line) {
                break;
            }
            let label = match *word.label.get_or_init(|| Label::of_word(word.text)) {
                // These are everyday words too, so they count only as a key or a variable.
                Some(Label::Names | Label::Arguments | Label::Caches) if age > 0 => None,
                None if found.is_some() && is_one_of(word.text, OWNERS) => Some(Label::Own),
                label => label,
            };
            found = found.max(label.map(|label| (label, word.line)));
        }
        found.map(|(label, _)| label)
    }
}

/// The label in a remark that ends a list's line, as in `[null, 1] // expected`, and its end.
pub fn after(mut tokens: Tokens) -> Option<(Label, usize)> {
    let (Kind::Comment | Kind::Open('(') | Kind::Mark('<' | '←')) = tokens.take().kind else {
        return None;
    };
    let mut words = RecentWords::default();
    for _ in 0..REACH {
        let token = tokens.take();
        match token.kind {
            Kind::Word => words.push(token.text, 0),
            Kind::Mark('-' | '=') | Kind::Close('(') => {}
            Kind::Newline | Kind::End => return Some((words.label()?, token.at)),
            _ => break,
        }
    }
    None
}
