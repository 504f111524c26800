//! Picks out everything that looks like a call.

use engine::{Symbol, Value};
use scanning::paste::arguments::Arguments;
use scanning::paste::names::Names;
use scanning::paste::token::{Kind, Token, Tokens};
use scanning::paste::words::is_one_of;

use super::answer;
use super::arguments::{self, Written};
use super::context::{Context, is_capacity};
use super::record;
use super::site::Site;

/// What other caches call their methods. A line that starts with one is meant as a call.
const OTHER_VERBS: &[&str] = &["set", "del", "delete", "remove", "insert", "peek"];

/// What stands before a function's name where it is defined or described.
#[rustfmt::skip]
const DEFINING_WORDS: &[&str] = &[
    "fn", "func", "def", "class", "public", "void", "int", "bool", "boolean", "string", "String",
];

pub struct Sites<'a> {
    tokens: Tokens<'a>,
    context: Context<'a>,
    names: &'a Names<'a>,
}

impl<'a> Iterator for Sites<'a> {
    type Item = Site<'a>;

    fn next(&mut self) -> Option<Site<'a>> {
        loop {
            let token = self.tokens.take();
            let starts_line = self.context.line.words == 0;
            let site = match token.kind {
                Kind::End => return None,
                Kind::Open('(') => self.bracketed('('),
                Kind::Open('{') => self.record(true).or_else(|| self.bracketed('{')),
                Kind::Open('[') => self.subscript(token),
                Kind::Mark(';') => self.bare_declaration(),
                Kind::Mark('-') if starts_line => self.record(false),
                Kind::Word if starts_line || self.follows_call() => self.unbracketed(token),
                Kind::Word if self.is_method_after_dot(token) => self.unbracketed(token),
                _ => None,
            };
            self.context.follow(token, self.tokens, self.names);
            if let Some(site) = site {
                if matches!(site.written, Written::Literals(_)) {
                    self.context.words_since_call = 0;
                    self.context.statement.struct_name = None;
                }
                return Some(site);
            }
        }
    }
}

impl<'a> Sites<'a> {
    pub fn new(tokens: Tokens<'a>, names: &'a Names<'a>) -> Self {
        Self {
            tokens,
            context: Context::default(),
            names,
        }
    }

    /// As in Ruby's `cache.put 1, 10`.
    fn is_method_after_dot(&self, word: Token) -> bool {
        self.context.receiver_before(word).is_some() && self.names.method(word.text).is_some()
    }

    /// Whether this is a place for the second call of `put 1 10; get 1`.
    fn follows_call(&self) -> bool {
        self.context.words_since_call == 0 && self.context.muted() == 0
    }

    fn record(&mut self, in_braces: bool) -> Option<Site<'a>> {
        let record = record::read(&mut self.tokens, in_braces, self.names)?;
        Some(Site {
            is_adjacent: true,
            answer: record.answer,
            may_be_prose: record.is_named_by_key,
            ..self.plain_site(record.name, Written::from(record.arguments))
        })
    }

    fn unbracketed(&mut self, name: Token<'a>) -> Option<Site<'a>> {
        let method = self.names.method(name.text);
        let is_known = method.is_some() || self.names.is_struct(name.text);
        if !(is_known || is_one_of(name.text, OTHER_VERBS)) {
            return None;
        }
        let is_alone = self.context.line.words == 0 && self.tokens.peek().ends_line();
        let written = match is_alone && self.names.all.is_made_bare(name.text) {
            true => Written::Literals(Arguments::default()),
            false => arguments::unbracketed(&mut self.tokens, method, self.names)?,
        };
        let is_adjacent = self.context.words_since_call == 0;
        Some(Site {
            is_adjacent,
            may_be_prose: !is_one_of(name.text, OTHER_VERBS),
            receiver: self.context.receiver_before(name),
            ..self.plain_site(name, written)
        })
    }

    /// C++'s `FreqStack stack;`.
    fn bare_declaration(&mut self) -> Option<Site<'a>> {
        let [variable, class, ..] = self.context.behind;
        let is_made = self.context.is_declaration() && self.names.all.is_made_bare(class.text);
        is_made.then(|| Site {
            variables: [Some(variable.text), None],
            ..self.plain_site(class, Written::Literals(Arguments::default()))
        })
    }

    fn bracketed(&mut self, open: char) -> Option<Site<'a>> {
        let name = self.context.behind[0];
        let mut receiver = self.context.receiver();
        let mut struct_name = self.context.statement.struct_name;
        let mut variables = self.context.statement.variables;
        if let Some(number) = self.context.cache_number(self.names) {
            (receiver, variables) = (Some(number), [Some(number), None]);
        }
        let method = if let Some((owner, method)) = self.names.c_function(name.text) {
            struct_name = Some(owner);
            if method != Symbol::NEW {
                receiver = Some(self.take_receiver(method)?);
            }
            Some(method)
        } else if let Some(method) = self.names.method(name.text) {
            if receiver.is_none() && self.context.is_path_of_struct(self.names) {
                receiver = self.take_receiver(method);
            }
            Some(method)
        } else if self.context.is_constructor() {
            Some(Symbol::NEW)
        } else if self.context.is_declaration() {
            variables = [Some(name.text), None];
            // In `unique_ptr<LRUCache> p(new LRUCache(2))`, the constructor is still to come.
            if self.tokens.peek().text == "new" {
                self.context.statement.variables = variables;
                return None;
            }
            Some(Symbol::NEW)
        } else if name.kind == Kind::Word && !is_one_of(name.text, &["O", "new", "with_capacity"]) {
            None
        } else {
            return None;
        };
        let is_new = method == Some(Symbol::NEW);
        if open == '{'
            && !(is_new && matches!(self.tokens.peek().kind, Kind::Number | Kind::Close('{')))
        {
            return None;
        }
        // The strings of any other function, such as `print`, may hold calls.
        let takes_string = match method {
            Some(method) => self.names.all.takes_string(method),
            None => receiver.is_some() && self.names.has_strings_or_bools,
        };
        let written =
            arguments::bracketed(&mut self.tokens, open, takes_string, method, self.names.all);
        let written = match (written, self.context.capacity) {
            (Written::Variable(word), Some(capacity)) if is_new && is_capacity(word.text) => {
                Written::Literals(Arguments::from_iter([Value::Int(capacity.value)]))
            }
            (written, _) => written,
        };
        let site = self.site(name, method, written);
        // In `["LRUCache(2)", "get(1)"]` the quotes hide nothing: each string is one whole call.
        let is_listed =
            self.context.is_string_in_list() && matches!(self.tokens.peek().kind, Kind::Quote(_));
        Some(Site {
            muted: site.muted - usize::from(is_listed),
            receiver,
            struct_name: struct_name.filter(|_| is_new),
            variables,
            is_in_sentence: site.is_in_sentence && receiver.is_none(),
            ..site
        })
    }

    /// Takes the cache from the front of the arguments, as in `(&mut cache, 1, 10)`.
    fn take_receiver(&mut self, method: Symbol) -> Option<&'a str> {
        let mut ahead = self.tokens;
        ahead.eat(Kind::Mark('&'));
        let mut name = ahead.take();
        if name.text == "mut" {
            name = ahead.take();
        }
        let is_alone = ahead.peek().kind == Kind::Close('(') && self.names.all.takes(method, 0);
        let is_found = name.kind == Kind::Word && (is_alone || ahead.eat(Kind::Mark(',')));
        is_found.then(|| self.tokens = ahead)?;
        Some(name.text)
    }

    /// `cache[1]` is no call of a script, but to pass over it would give another script.
    fn subscript(&mut self, open: Token<'a>) -> Option<Site<'a>> {
        let variable = self.context.behind[0];
        let mut ahead = self.tokens;
        let is_subscript = variable.kind == Kind::Word
            && variable.end() == open.at
            && ahead.eat(Kind::Number)
            && ahead.eat(Kind::Close('['));
        is_subscript.then(|| Site {
            receiver: Some(variable.text),
            ..self.site(open, None, Written::Subscript)
        })
    }

    /// A site whose name alone says what it is.
    fn plain_site(&mut self, name: Token<'a>, written: Written<'a>) -> Site<'a> {
        let struct_name = self.names.is_struct(name.text).then_some(name.text);
        let is_new = struct_name.is_some() || is_one_of(name.text, &["new", "init"]);
        let constructor = is_new.then_some(Symbol::NEW);
        let method = self.names.method(name.text).or(constructor);
        Site {
            struct_name,
            is_in_sentence: false,
            ..self.site(name, method, written)
        }
    }

    fn site(&mut self, name: Token<'a>, method: Option<Symbol>, written: Written<'a>) -> Site<'a> {
        let context = &mut self.context;
        let returns = method.and_then(|method| self.names.all.answer_type(method));
        let answer = returns.and_then(|kind| answer::stated(kind, context, self.tokens));
        let is_definition = DEFINING_WORDS.contains(&context.behind[1].text)
            || self.tokens.rest().trim_start_matches(' ').starts_with('{');
        Site {
            name,
            method,
            written,
            receiver: None,
            struct_name: None,
            variables: [None; 2],
            answer,
            is_definition,
            may_be_prose: false,
            is_first: context.words <= 2,
            muted: context.muted(),
            is_numbered: context.line.is_numbered && context.line.words <= 2,
            is_adjacent: context.words_since_call <= 1,
            is_in_sentence: context.line.words.min(context.words_since_call) > 3,
            after_loop: context.loop_start.take_if(|_| method.is_some()),
            after_gap: context.gap.take_if(|_| method.is_some()),
            capacity: context.capacity,
        }
    }
}
