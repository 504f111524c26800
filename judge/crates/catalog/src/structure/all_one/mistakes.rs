//! What its learners get wrong.

use std::any::Any;

use models::structure::all_one::AllOne;

use super::faulty::Slip::*;
use crate::diagnosis::experiment::large_keys;
use crate::explainer::Diagnosis;
use crate::structure::diagnosis::experiment::only_with;
use crate::structure::diagnosis::{Mistake, common, like, shown};

pub const MISTAKES: &[Mistake] = &[
    like(
        "zero-count-stays",
        &[&ZeroStays],
        "A key whose count has fallen to 0 is still given as an answer. At 0 a key is gone.",
        "Give dec a branch for a count of 1, which deletes the key and files it nowhere.",
    ),
    like(
        "empty-answer-wrong",
        &[&EmptyFails],
        "A question goes wrong when there is no key. The answer is then the empty string.",
        "Test for no keys first, in both getMaxKey and getMinKey.",
    ),
    like(
        "wrong-end",
        &[
            &Asks([true, false]),
            &Asks([true, true]),
            &Asks([false, false]),
        ],
        "A question is answered from the wrong end: with a key of the lowest count for getMaxKey, \
         or of the highest for getMinKey.",
        "In which direction do your counts run? The two questions must read opposite ends.",
    ),
    like(
        "orders-by-key",
        &[&ByAlphabet],
        "The answer is the first or last key in the alphabet. It is the counts that are compared.",
        "Does a maximum, a minimum or a sorted set compare the key before its count?",
    ),
    like(
        "dec-removes-key",
        &[&DecRemoves],
        "A dec removes its key, whatever the count. It takes 1 away, and only at 0 is the key gone.",
        "After dec takes the key from its old count, does it file it under the new one?",
    ),
    like(
        "count-not-stored",
        &[&DecIgnored, &IncSetsOne],
        "An inc or a dec of a key that is there leaves its count as it was.",
        "Is the new count written back to the map, or only to a copy?",
    ),
    like(
        "gap-is-skipped",
        &[
            &SkipsGap(|_| true),
            &SkipsGap(|it| it.is_inc()),
            &SkipsGap(|it| !it.is_inc()),
            &SkipsGap(|it| it.from == 0),
            &SkipsGap(|it| it.is_inc() && it.from > 0),
        ],
        "A key joins the neighbouring group of keys, although their count is more than 1 away. A \
         count changes by exactly 1, and a new key's is 1.",
        "Before you move a key to the next bucket, compare that bucket's count with the key's new \
         one. If they differ, make a bucket in between.",
    ),
    like(
        "key-stays-at-old-count",
        &[
            &StaysBehind(|_| true),
            &StaysBehind(|it| it.is_inc()),
            &StaysBehind(|it| !it.is_inc()),
            &StaysBehind(|it| !it.is_inc() && it.to > 0),
        ],
        "A key is still filed under a count that it has left. It belongs to one count at a time.",
        "Both inc and dec must take the key out of its old bucket.",
    ),
    like(
        "one-key-remembered",
        &[&RemembersKey(true), &RemembersKey(false)],
        "getMaxKey keeps to one key until an inc overtakes it. A dec can dethrone it too.",
        "One key is not enough to remember: keep all the keys of each count together.",
    ),
    like(
        "empty-bucket-stays",
        &[
            &Misleads(|it| [it.empties_lowest(), it.empties_highest()]),
            &Misleads(|it| [it.empties_lowest() && it.is_inc(), false]),
            &Misleads(|it| [it.empties_lowest() && !it.is_inc(), it.empties_highest()]),
            &Misleads(|it| [false, it.empties_highest()]),
        ],
        "When the last key leaves the lowest or the highest count, the answer is still sought \
         there. That end must move to the nearest count that a key has.",
        "After each inc and dec, test whether the old bucket is empty. If so, unlink it, or move \
         the lowest or highest count that you keep.",
    ),
    like(
        "lowest-count-lost",
        &[
            &Misleads(|it| [it.to == 0 && it.lowest() > 1, false]),
            &Misleads(|it| [it.to == 0 && it.lowest() > 2, false]),
        ],
        "When the only key with the count 1 goes, getMinKey does not find the next count. That may \
         be any distance up.",
        "A number for the lowest count is enough in LFU, but not here. Link the counts that are in \
         use, so that the next is one step away.",
    ),
    like(
        "lowest-count-not-lowered",
        &[
            &Misleads(|it| [it.from == 0 && it.lowest() > 1, false]),
            &Misleads(|it| {
                let is_lowest = it.others.is_none_or(|(lowest, _)| it.to < lowest);
                [!it.is_inc() && it.to > 0 && is_lowest, false]
            }),
        ],
        "A key comes to have a lower count than any other, and getMinKey misses it. That happens \
         to a new key, and by a dec.",
        "A new key's count is 1, which is then the lowest. And after a dec, is the key's new count \
         below the lowest that you keep?",
    ),
    like(
        "end-moves-too-soon",
        &[
            &Misleads(|it| [it.is_inc() && it.from > 0 && it.from == it.lowest(), false]),
            &Misleads(|it| [false, !it.is_inc() && it.from == it.highest()]),
        ],
        "When one key leaves the lowest or the highest count, the others that have it are overlooked.",
        "Move an end, or unlink a bucket, only when no key is left there.",
    ),
    common::STATE_IS_SHARED,
    shown(LONG_KEYS, large_keys),
    shown(RETURNING_KEY, |tester| {
        only_with(tester, |model, call| {
            let counts = (model as &dyn Any).downcast_ref::<AllOne>();
            (call.arguments().zip(counts)).any(|(key, counts)| counts.has_left(key))
        })
    }),
    common::HIGH_COUNTS,
    common::MANY_KEYS,
];

const LONG_KEYS: Diagnosis = Diagnosis {
    id: "long-keys-fail",
    message: "The same calls go right with keys of one letter. A key has up to 10, and no two keys \
        may be taken for one.",
    hint: "Follow a key through your code. Look for a hash or a packed number that stands in for \
        it, or a part of it that is cut off. Does \"a\" differ from \"aa\"?",
};

const RETURNING_KEY: Diagnosis = Diagnosis {
    id: "returning-key-mishandled",
    message: "All is right until a key that had gone comes back. It must start from 0, like a key \
        that was never there.",
    hint: "When a count falls to 0, does the key leave the map as well as its bucket?",
};
