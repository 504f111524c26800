//! Explains a cache's scripts, by playing them on its model.

use std::sync::Arc;

use engine::run::{Halt, Runner};
use engine::{Failure, Script, Spec};
use formats::picture;
use models::cache::{Cache, Op, Rules, Transition};

use super::diagnosis::{self, Mistake};
use super::history::{Fate, History};
use super::slip;
use crate::diagnosis::diagnose;
use crate::explainer::{Diagnosis, Explainer, Slip};

pub struct CacheExplainer {
    pub spec: Arc<Spec>,
    pub rules: Rules,
    pub mistakes: &'static [Mistake],
    /// The policy in a sentence.
    pub rule: String,
}

impl CacheExplainer {
    /// The last call's cache after the first `calls` calls, if it has been made by then.
    fn cache_after(&self, script: &Script, calls: usize) -> Option<Cache> {
        let mut playback = self.rules.playback();
        playback.play_all(&script.calls[..calls]);
        playback.into_model(*script.calls.last()?)
    }

    /// The key that each call evicts.
    fn victims(&self, script: &Script) -> impl Iterator<Item = Option<i32>> {
        let mut playback = self.rules.playback();
        script.calls.iter().map(move |&call| {
            playback.play(call);
            playback.model(call)?.victim
        })
    }
}

impl Explainer for CacheExplainer {
    fn effects(&self, script: &Script) -> Vec<Option<String>> {
        let effect = |victim: Option<i32>| Some(format!("evicts {}", victim?));
        self.victims(script).map(effect).collect()
    }

    fn picture(&self, script: &Script, calls: usize, width: usize) -> Vec<String> {
        let cache = self.cache_after(script, calls);
        let view = cache
            .filter(|it| !it.policy().is_empty())
            .map(|it| it.policy().view());
        let label = |key: u32| key.cast_signed().to_string();
        view.map_or_else(Vec::new, |view| picture::draw(&view, &label, width))
    }

    fn why_answer(&self, script: &Script) -> String {
        let asked = script.calls[script.calls.len() - 1];
        let (mut history, mut has_room) = (History::default(), true);
        for (at, (&call, victim)) in script.calls.iter().zip(self.victims(script)).enumerate() {
            match Op::of(call) {
                _ if call.object != asked.object => {}
                Op::New(capacity) => (history, has_room) = (History::default(), capacity > 0),
                Op::Put(key, _) => {
                    history.record_put(at, key.cast_unsigned(), victim.map(i32::cast_unsigned));
                }
                Op::Get(_) => {}
            }
        }
        let (key, rule) = (Op::of(asked).key().unwrap_or_default(), &self.rule);
        let call = |at| script.show_numbered(at);
        match history.fate(key.cast_unsigned()) {
            _ if !has_room => "At capacity 0 nothing is stored.".to_owned(),
            Fate::NeverStored => format!("Key {key} was never stored, and a miss returns -1."),
            Fate::EvictedAt(at) => format!("Key {key} was evicted by {}. {rule}", call(at)),
            Fate::StoredAt(at) => format!("Key {key} has stayed since {}. {rule}", call(at)),
        }
    }

    fn why_reading(&self, script: &Script, probe: u8) -> String {
        let last = script.calls.len() - 1;
        let [before, after] = [last, last + 1].map(|calls| self.cache_after(script, calls));
        let before = before.filter(|_| !script.calls[last].is_constructor());
        let after = after.expect("a legal script makes its cache");
        (self.rules.probes[usize::from(probe)].cause)(&Transition {
            op: Op::of(script.calls[last]),
            before: before.as_ref().unwrap_or(&after).policy(),
            after: after.policy(),
            victim: after.victim,
        })
    }

    fn slip(&self, failure: &Failure, runner: &mut dyn Runner) -> Result<Option<Slip>, Halt> {
        slip::find(&self.spec, slip::Rules::OfACache, failure, runner)
    }

    fn diagnose(
        &self,
        failure: &Failure,
        runner: &mut dyn Runner,
    ) -> Result<Option<Diagnosis>, Halt> {
        diagnose(&self.spec, self.rules, failure, runner, |tester| {
            diagnosis::investigate(self.mistakes, tester)
        })
    }

    fn mistake(&self, id: &str) -> Option<Diagnosis> {
        let mut all = diagnosis::mistakes::with_common(self.mistakes);
        Some(all.find(|mistake| mistake.diagnosis.id == id)?.diagnosis)
    }
}
