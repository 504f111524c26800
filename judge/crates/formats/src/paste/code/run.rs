//! Sorts the calls on caches from the rest of the code.

use std::collections::HashMap;

use engine::{Call, Symbol, Value};
use scanning::paste::arguments::Arguments;
use scanning::paste::fault::{Fault, shortened};
use scanning::paste::limits::MAX_CASES;
use scanning::paste::names::Names;

use super::arguments::Written;
use super::cache::{Cache, call_at};
use super::site::Site;

pub struct Made {
    pub cache: usize,
    pub call: Call,
    pub answer: Option<Value>,
}

pub struct Run<'a> {
    pub names: &'a Names<'a>,
    pub caches: Vec<Cache<'a>>,
    pub calls: Vec<Made>,
    /// Why the first thing that looked like a script's start was none.
    pub false_start: Option<Fault>,
    /// The cache in each variable, or why its constructor made none. `None` is for bare calls.
    variables: HashMap<Option<&'a str>, Result<usize, Fault>>,
}

impl<'a> Run<'a> {
    pub fn new(names: &'a Names<'a>) -> Self {
        Self {
            names,
            caches: Vec::new(),
            calls: Vec::new(),
            false_start: None,
            variables: HashMap::new(),
        }
    }

    pub fn add(&mut self, mut site: Site<'a>) -> Result<(), Fault> {
        if self.variables.len() > 2 * MAX_CASES + 1 {
            return Err(Fault::past_limit(site.name.at, 2 * MAX_CASES, "variables"));
        }
        if site.method == Some(Symbol::NEW) {
            return self.construct(&site);
        }
        // Another interface's method is like any other function.
        let foreign = site.method.take_if(|&mut method| {
            let is_foreign = |cache: &Cache| !cache.candidates.has(method);
            self.caches.last().is_some_and(is_foreign)
                && match self.variables.get(&site.receiver) {
                    Some(&Ok(index)) => is_foreign(&self.caches[index]),
                    _ => true,
                }
        });
        if foreign.is_some() && site.may_be_prose {
            return Ok(());
        }
        let Some(index) = self.cache_of(&site)? else {
            return Ok(());
        };
        let cache = &mut self.caches[index];
        // A constructor with no arguments looks the same in a description, so the next call tells.
        cache.is_description |= cache.last == cache.first
            && self.calls[cache.first].call.arguments().len() == 0
            && (cache.muted > 0 || !cache.has_variable)
            && site.method.is_some()
            && matches!(site.written, Written::Variable(_));
        let Some(call) = call_at(&site, cache)? else {
            return Ok(());
        };
        if cache.is_description {
            return Ok(());
        }
        if let Some(fault) = cache.unreadable.take() {
            return Err(fault);
        }
        if let Some(at) = site.after_gap {
            let cause =
                "calls are missing here. Of a judge's report, replay the file that it names";
            return Err(Fault::new(at, cause));
        }
        if let Some(at) = site.after_loop {
            let note = "code is read, not run, so each call in this loop is made once";
            cache.note(at, || note.to_owned());
        }
        if site.is_in_sentence {
            let note =
                || format!("{call} stands in a sentence, and is taken as part of the script");
            cache.note(site.name.at, note);
        }
        cache.last = self.calls.len();
        cache.is_called_by_name |= site.receiver.is_some();
        let returns = cache.candidates.returns(call);
        self.calls.push(Made {
            cache: index,
            call,
            answer: site.answer.filter(|answer| answer.kind() == returns),
        });
        Ok(())
    }

    fn construct(&mut self, site: &Site<'a>) -> Result<(), Fault> {
        // A constructor in a comment amid live code has been commented out.
        if self.caches.last().is_some_and(|it| site.muted > it.muted) {
            return Ok(());
        }
        let candidates = self.names.all.narrowed(site.struct_name);
        let fault = match &site.written {
            &Written::Literals(arguments) if candidates.takes(Symbol::NEW, arguments.count) => {
                // Empty brackets are everywhere in code, so they count only after a known class.
                let is_known = |class| self.names.all.is_made_bare(class);
                let is_sure = !site.is_definition && site.struct_name.is_none_or(is_known);
                if arguments.count > 0 || is_sure {
                    self.make(site, arguments)?;
                }
                return Ok(());
            }
            &Written::Literals(arguments) => {
                let cause = candidates.call(Symbol::NEW, arguments).err();
                Fault::new(site.name.at, cause.unwrap_or_default())
            }
            Written::Broken(fault) => fault.clone(),
            Written::Subscript | Written::Doubtful(_) => return Ok(()),
            Written::Variable(word) => {
                word.unexpected("a capacity in digits (code is read, not run)")
            }
        };
        // It may be a definition, so it is an error only once a call is made on it.
        if self.is_class(site.struct_name) {
            let is_bare = site.is_adjacent && !matches!(site.written, Written::Variable(_));
            for &name in site.variables.iter().filter(|it| it.is_some() || is_bare) {
                self.variables.insert(name, Err(fault.clone()));
            }
            self.false_start = Some(fault);
        }
        Ok(())
    }

    pub fn is_class(&self, struct_name: Option<&str>) -> bool {
        struct_name.is_some_and(|name| self.names.mentions_class(name))
    }

    fn make(&mut self, site: &Site<'a>, arguments: Arguments) -> Result<(), Fault> {
        let at = site.name.at;
        let candidates = self.names.all.narrowed(site.struct_name);
        let candidates = candidates.made_with(arguments.count);
        let call = candidates.call(Symbol::NEW, arguments);
        let call = call.map_err(|cause| Fault::new(at, cause))?;
        let cache = self.caches.len();
        if cache == MAX_CASES {
            return Err(Fault::past_limit(at, MAX_CASES, "scripts"));
        }
        self.variables.remove(&None);
        let variables = site.variables.into_iter().flatten();
        self.variables
            .extend(variables.map(|name| (Some(name), Ok(cache))));
        self.caches.push(Cache {
            at,
            struct_name: site.struct_name,
            candidates,
            has_variable: site.variables[0].is_some(),
            muted: site.muted,
            is_numbered: site.is_numbered,
            first: self.calls.len(),
            last: self.calls.len(),
            ..Cache::default()
        });
        self.calls.push(Made {
            cache,
            call,
            answer: None,
        });
        Ok(())
    }

    /// The cache that a call is on, or `None` if it is prose, commented out or on something else.
    fn cache_of(&mut self, site: &Site<'a>) -> Result<Option<usize>, Fault> {
        let is_literal = site.is_literal(self.names.all);
        if let Some(method) = site.method.filter(|_| is_literal) {
            self.imply_constructor(site, method)?;
        }
        let named = match self.variables.get(&site.receiver) {
            Some(Err(fault)) if is_literal && site.muted == 0 => return Err(fault.clone()),
            Some(Err(_)) => return Ok(None),
            Some(Ok(index)) => Some(*index),
            None => None,
        };
        let Some(index) = named.or(self.caches.len().checked_sub(1)) else {
            return Ok(None);
        };
        let cache = &mut self.caches[index];
        let is_meant = match site.receiver {
            _ if site.muted > cache.muted => false,
            None if cache.is_numbered => site.is_numbered || site.is_adjacent,
            None => !cache.is_called_by_name && (site.method.is_some() || !cache.has_variable),
            Some(_) if named.is_some() => true,
            // Any list in a solution may have a `pop()`.
            Some(_) if !is_literal || (cache.has_variable && !site.has_arguments()) => false,
            Some(name) if cache.is_called_by_name => {
                let name = shortened(name);
                let note = || format!("calls on `{name}` are left out, as no constructor makes it");
                cache.note(site.name.at, note);
                false
            }
            Some(_) => {
                self.variables.insert(site.receiver, Ok(index));
                true
            }
        };
        Ok(is_meant.then_some(index))
    }

    /// `capacity = 2` makes a cache for the calls after it, unless a constructor does.
    /// A text that opens with a call may leave out a constructor that has no arguments.
    fn imply_constructor(&mut self, site: &Site<'a>, method: Symbol) -> Result<(), Fault> {
        let latest = self.caches.last();
        let is_new = |at| match latest {
            Some(cache) => cache.struct_name.is_none() && !cache.has_variable && cache.at < at,
            None => self.false_start.is_none(),
        };
        let is_optional = self.names.all.needs_no_constructor(method);
        match site.capacity {
            Some(capacity)
                if capacity.muted <= site.muted
                    && is_new(capacity.at)
                    && !is_optional
                    && self.names.all.takes(Symbol::NEW, 1) =>
            {
                return self.make(site, Arguments::from_iter([Value::Int(capacity.value)]));
            }
            _ if latest.is_none() && site.is_first && is_optional => {
                return self.make(site, Arguments::default());
            }
            _ if latest.is_none() && !site.is_in_sentence && site.has_arguments() => {
                self.false_start
                    .get_or_insert_with(|| self.names.all.no_constructor(site.name.at, method));
            }
            _ => {}
        }
        Ok(())
    }
}
