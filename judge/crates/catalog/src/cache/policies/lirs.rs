//! LIRS. Its own cases build tall stacks and prune them, at capacities where the queue grows.

use cache_kata::policy::{Lirs, Policy};
use engine::{Case, Dimension, Scale, Sizing, Window};

use super::aims::{INSERT, whole};
use super::{
    Aims, Comparison, Definition, Family, Reader, Source, Transition, concrete, counts, mistakes,
};
use crate::cache::cases::lists::{self, ListCases, get_shuffled, list};

pub static DEFINITION: Definition = Definition {
    probes: &[Reader {
        read: |model, reading| counts(reading, &concrete::<Lirs>(model).list_sizes()),
        cause: which_rule,
    }],
    aims: &AIMS,
    families: &[
        lists::small::<Lirs>("stacks that are pruned"),
        lists::large::<Lirs>("stacks that are pruned, at scale"),
        lists::EQUAL_USE,
        lists::LONG_RUNS,
        Family::new(
            "a key remembered through a long scan",
            Scale::Long,
            tall_stacks,
        ),
    ],
    workloads: &[(Dimension::CAPACITY, stack_and_queue)],
    mistakes: mistakes::lirs::MISTAKES,
    remembers_every_key: true,
};

static AIMS: Aims = Aims {
    comparisons: &[Comparison {
        on: INSERT,
        sides: |it| {
            whole(
                it.residents().len(),
                it.capacity() - (it.capacity() / 100).max(2),
            )
        },
    }],
    counts: &[|it| it.model::<Lirs>().list_sizes()[2]],
    ..Aims::NONE
};

impl ListCases for Lirs {
    const CAPACITIES: &[i32] = &[40, 199, 299, 300, 401, 1150];
}

fn which_rule(step: &Transition<'_>) -> String {
    let (before, after) = (concrete::<Lirs>(step.before), concrete::<Lirs>(step.after));
    let Some(key) = step.op.key().map(i32::cast_unsigned) else {
        return step.plainly();
    };
    match (before.is_lir(key), after.is_lir(key)) {
        _ if !after.contains(key) => step.plainly(),
        (true, _) => format!("used key {key}, which was LIR"),
        (false, true) => format!("{}, and {key} became LIR", step.plainly()),
        (false, false) => format!("{}, and {key} is in the queue", step.plainly()),
    }
}

/// Many implementations bound the stack. This one must remember a key after any scan.
fn tall_stacks(source: &mut Source) -> Vec<Case> {
    let one = |(capacity, scan)| {
        let mut cache = source.recorder(capacity);
        cache.fill();
        let first = cache.insert_new();
        for _ in 0..scan {
            cache.insert_new();
        }
        // Still in the stack, they become LIR, and so outlast the queue.
        let latest = cache.recent_victim(1);
        cache.put(first);
        cache.put(latest);
        for _ in 0..3 {
            cache.insert_new();
        }
        // Using the LIR keys prunes the whole stack at once, and a key that returns then is forgotten.
        let mut lir = cache.residents().to_vec();
        lir.retain(|key| cache.model::<Lirs>().is_lir(key.cast_unsigned()));
        let pruned = cache.victims()[cache.victims().len() - 8];
        lir.into_iter().for_each(|key| cache.get(key));
        cache.put(pruned);
        cache.scan(3);
        cache.read_back();
        cache.finish()
    };
    [(4, 12), (4, 50), (5, 400), (10, 3_000), (10, 99_000)]
        .map(one)
        .into()
}

fn stack_and_queue(source: &mut Source, sizing: Sizing) -> Case {
    static PRUNING: Window = Window {
        calls: "rounds that grow the stack and then prune it",
        suspects: "shifting an array for each pruned key, or a search of the queue for it. Each \
            key should be pruned in O(1), which its insertion has paid for",
    };
    static RETURNS: Window = Window {
        calls: "puts of evicted keys that are still in the stack",
        suspects: "searching or shifting an array or a queue that holds the stack, or keeping it \
            in a sorted tree. It needs a doubly linked list, and a map from each key to its node",
    };
    static IN_QUEUE: Window = Window {
        calls: "gets of keys in the queue",
        suspects: "searching or shifting an array or a queue that holds the queue. It is a \
            hundredth of the cache, and that is still linear",
    };
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    let mut lir = cache.residents().to_vec();
    lir.retain(|key| cache.model::<Lirs>().is_lir(key.cast_unsigned()));
    cache.warm_and_measure(&PRUNING, sizing.calls, |cache| {
        for _ in lir.len()..2 * sizing.size {
            cache.insert_new();
        }
        get_shuffled(cache, &mut lir);
    });
    let mut scan: Vec<i32> = (0..sizing.size / 2).map(|_| cache.insert_new()).collect();
    cache.rng.shuffle(&mut scan);
    cache.measure_once(&RETURNS, |cache| {
        scan.iter().for_each(|&key| cache.put(key))
    });
    let mut queue = list::<Lirs>(&cache, "queue");
    let mut place = 0;
    cache.warm_and_measure(&IN_QUEUE, sizing.calls, |cache| {
        // The same key twice would be a call that does nothing, and likelier in a short queue.
        place = (place + 1 + cache.rng.below(queue.len() - 1)) % queue.len();
        cache.get(queue[place]);
        // The key that was used has left the queue or is its newest, and one key has joined it.
        let newest = cache.model::<Lirs>().newest_in_queue();
        queue[place] = newest.map_or(queue[place], u32::cast_signed);
    });
    cache.finish()
}
