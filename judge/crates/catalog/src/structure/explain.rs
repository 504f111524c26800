//! Explains a script, by playing it on the exercise's model.

use std::collections::HashMap;
use std::mem::discriminant;
use std::sync::Arc;

use engine::run::{Halt, Runner};
use engine::{Call, Failure, Playback, Role, Script, Spec, Value, grouped};
use formats::picture;
use models::structure::{Change, Rules, Structure, key_of, listed};

use super::diagnosis::{Mistake, investigate};
use crate::diagnosis::diagnose;
use crate::explainer::{Diagnosis, Explainer, Scene};

type Changes = [(Value, Change)];

pub struct StructureExplainer {
    pub spec: Arc<Spec>,
    pub rules: Rules,
    pub mistakes: &'static [Mistake],
}

impl StructureExplainer {
    /// Plays calls, and shows each one's place and changes to `watch`. Returns the model of the
    /// object that `asked` is made on.
    fn play(
        &self,
        calls: &[Call],
        asked: Option<&Call>,
        watch: &mut dyn FnMut(usize, &Changes),
    ) -> Option<Box<dyn Structure>> {
        let mut playback = Playback::new(self.rules.model);
        for (at, &call) in calls.iter().enumerate() {
            playback.play(call);
            watch(at, playback.model(call).map_or(&[], |it| it.changes()));
        }
        playback.into_model(*asked?)
    }
}

impl Explainer for StructureExplainer {
    fn effects(&self, script: &Script) -> Vec<Option<String>> {
        let mut effects = Vec::new();
        self.play(&script.calls, None, &mut |_, changes| {
            let parts = Vec::from_iter(by_kind(changes).filter_map(effect));
            effects.push(Some(parts.join("; ")).filter(|it| !it.is_empty()));
        });
        effects
    }

    fn picture(&self, script: &Script, calls: usize, width: usize) -> Vec<String> {
        let asked = script.calls.last();
        let model = self.play(&script.calls[..calls], asked, &mut |_, _| {});
        let Some(model) = model else {
            return Vec::new();
        };
        if model.size() == 0 {
            return vec!["nothing".to_owned()];
        }
        let key = asked.and_then(|&call| self.spec.interface.argument(call, Role::Key));
        let focus = key.filter(|it| it.as_int().is_some()).map(key_of);
        let label = |key| model.label(key);
        picture::draw_around(&model.view(), &label, width, focus.as_slice())
    }

    fn scenes(&self, script: &Script, from: usize) -> Vec<Scene> {
        let (interface, mut scenes) = (&self.spec.interface, Vec::new());
        let (mut playback, mut fates) = (Playback::new(self.rules.model), HashMap::new());
        for (at, &call) in script.calls.iter().enumerate() {
            if call.is_constructor() {
                fates.retain(|&(object, _), _| object != call.object);
            }
            let fate = |key| {
                let &(change, at) = fates.get(&(call.object, key))?;
                Some((change, script.show_numbered(at)))
            };
            let method = interface.place_of(call.method);
            let answers = method.is_some_and(|it| interface.methods[it].returns.is_some());
            let before = playback.model(call).filter(|_| answers && at >= from);
            let why = before.map(|model| model.why(call, &fate));
            playback.play(call);
            let Some(model) = playback.model(call) else {
                break;
            };
            let changes = model.changes().iter();
            fates.extend(changes.map(|&(key, change)| ((call.object, key), (change, at))));
            if at >= from {
                scenes.push(scene(&**model, interface.argument(call, Role::Key), why));
            }
        }
        scenes
    }

    fn why_answer(&self, script: &Script) -> String {
        let Some((asked, before)) = script.calls.split_last() else {
            return String::new();
        };
        let mut history = Vec::new();
        let model = self.play(before, Some(asked), &mut |at, changes| match before[at] {
            call if call.object != asked.object => {}
            call if call.is_constructor() => history.clear(),
            _ => history.extend(changes.iter().map(|&(key, change)| (key, change, at))),
        });
        let fate = |key| {
            let &(_, change, at) = history.iter().rfind(|it| it.0 == key)?;
            Some((change, script.show_numbered(at)))
        };
        let model = model.filter(|_| !asked.is_constructor());
        model.map_or_else(String::new, |it| it.why(*asked, &fate))
    }

    fn diagnose(
        &self,
        failure: &Failure,
        runner: &mut dyn Runner,
    ) -> Result<Option<Diagnosis>, Halt> {
        diagnose(&self.spec, self.rules, failure, runner, |tester| {
            investigate(tester, self.mistakes)
        })
    }

    fn mistake(&self, id: &str) -> Option<Diagnosis> {
        let mut all = self.mistakes.iter().map(|it| it.diagnosis);
        all.find(|diagnosis| diagnosis.id == id)
    }
}

fn scene(model: &dyn Structure, key: Option<Value>, why: Option<String>) -> Scene {
    let (view, changes) = (model.view(), model.changes());
    let evicted = changes.iter().find(|it| it.1 == Change::Evicted);
    let victim = evicted.map(|it| key_of(it.0));
    let keys = view.residents().into_iter().chain(victim);
    let names = Vec::from_iter(keys.map(|key| (key, model.label(key).replace('"', ""))));
    let asked = key.map(|key| key.to_string().replace('"', ""));
    let named = names.iter().find(|it| Some(&it.1) == asked.as_ref());
    let told = |changes: &[(Value, Change)]| {
        let keys = listed(&Vec::from_iter(changes.iter().map(|it| it.0)));
        match changes[0].1 {
            Change::Added => format!("It adds {keys}."),
            Change::Removed => format!("It takes out {keys}."),
            Change::Evicted => format!("For room, it evicts the least recently used: {keys}."),
            Change::Expired(_) => format!("By now, {keys} expired."),
            Change::Counted(_) => format!("Now {}.", effect(changes).unwrap_or(keys)),
            _ => format!("It {}.", effect(changes).unwrap_or(keys)),
        }
    };
    let why = why.into_iter().filter(|it| !it.is_empty());
    Scene {
        key: named.map(|it| it.0),
        sentences: why.chain(by_kind(changes).map(told)).collect(),
        view,
        names,
        victim,
    }
}

fn by_kind(changes: &[(Value, Change)]) -> impl Iterator<Item = &[(Value, Change)]> {
    changes.chunk_by(|a, b| discriminant(&a.1) == discriminant(&b.1))
}

/// Changes of one kind, as in "evicts 1 and 2", unless the call itself says as much.
fn effect(changes: &Changes) -> Option<String> {
    let keys = || listed(&Vec::from_iter(changes.iter().map(|it| it.0)));
    Some(match changes[0].1 {
        Change::Added | Change::Removed => return None,
        Change::Moved => format!("makes {} the newest", keys()),
        Change::Replaced => format!("replaces {}", keys()),
        Change::Evicted => format!("evicts {}", keys()),
        Change::Expired(_) => format!("{} expired", keys()),
        Change::Refused => "stores nothing".to_owned(),
        Change::Forgotten => format!("forgets {}, and stores nothing", keys()),
        Change::Counted(0) => format!("{} is gone", keys()),
        Change::Counted(count) => format!("{} has count {}", keys(), grouped(count as u64)),
    })
}
