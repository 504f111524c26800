//! What its learners get wrong.

use std::any::Any;

use engine::Call;
use models::structure::Structure;
use models::structure::recency_list::{POP_OLDEST, RecencyList, SIZE};

use super::faulty::Slip::*;
use crate::explainer::Diagnosis;
use crate::structure::diagnosis::experiment::only_with;
use crate::structure::diagnosis::{Mistake, alike, common, like, shown};

pub const MISTAKES: &[Mistake] = &[
    like(
        "touch-does-not-move",
        &[&TouchStays],
        "A touch of a key that is there leaves it where it was. It must become the newest.",
        "Setting a key of an ordered map does not move it. Take the key out, and add it again.",
    ),
    like(
        "touch-adds-again",
        &[&TouchAddsAgain],
        "A touch of a key that is there adds it a second time. A key has one place in the order.",
        "Look the key up first. If it is there, unlink its node before you link it at the end.",
    ),
    like(
        "touch-loses-key",
        &[&TouchUnlinks],
        "A touch of a key that is there takes it out of the order. It must put it back, as the newest.",
        "Moving a key is two steps: unlink its node, and link it at the new end.",
    ),
    like(
        "stale-record-trusted",
        &[&StaleRecordTrusted, &RemovedKeepsPlace],
        "An old place of a key counts again because the key is in the map. Only its latest touch \
         decides where a key stands, also after it was removed.",
        "If you leave old records in a queue, give each a stamp that is never used twice. A pop \
         skips a record unless the map has that very stamp for its key.",
    ),
    like(
        "pops-newest",
        &[&PopsNewest],
        "popOldest takes the key that was touched last. It must take the one that has waited longest.",
        "Which end does touch add to? popOldest must take from the other.",
    ),
    like(
        "pops-smallest-key",
        &[&PopsSmallest],
        "popOldest takes the smallest key. The order is that of the last touches, not of the keys.",
        "A sorted map orders by key, and so does a plain object in JavaScript if its keys are \
         numbers. Keep the order in a list of your own.",
    ),
    like(
        "pop-keeps-key",
        &[&PopKeeps],
        "popOldest returns the oldest key, but leaves it in the list. It must take it out.",
        "Once you have the oldest key, do to it all that remove does.",
    ),
    like(
        "empty-pop-fails",
        &[&EmptyPopFails],
        "popOldest goes wrong when the list is empty. It must then return -1, and change nothing.",
        "Test for an empty list first. With sentinels, the first node is then the other sentinel.",
    ),
    like(
        "popped-key-stays-in-map",
        &[&PoppedStaysInMap],
        "A key is still found after popOldest returned it. It must leave the map as well as the order.",
        "The node must keep its key, so that popOldest can delete that from the map.",
    ),
    alike(
        common::REMOVED_KEY_STAYS,
        &[&RemovedStaysInMap, &RemoveKeeps],
    ),
    like(
        "removed-key-stays-in-order",
        &[&RemovedStaysInOrder],
        "popOldest returns a key that was removed. remove must take it out of the order as well as \
         the map.",
        "Unlink the node in remove. Or, if you leave it in a queue, let popOldest skip it.",
    ),
    like(
        "remove-disturbs-order",
        &[&RemoveSwaps],
        "remove moves the newest key into the gap. The other keys must keep their order.",
        "Swapping with the last element is O(1), but an order cannot survive it. Link the gap's \
         two neighbours to each other.",
    ),
    alike(
        common::REMOVE_ANSWER_WRONG,
        &[
            &RemoveAnswers([true, true]),
            &RemoveAnswers([false, false]),
            &RemoveAnswers([true, false]),
        ],
    ),
    alike(
        SIZE_MISCOUNTED,
        &[
            &SizeCountsTouches,
            &SizeKeptByPop,
            &SizeKeptByRemove,
            &SizeLoweredByMiss,
        ],
    ),
    common::STATE_IS_SHARED,
    common::KEY_ZERO,
    common::LARGEST_KEY,
    common::LARGE_KEYS,
    common::VICTIM_BY_CHANCE,
    shown(SIZE_MISCOUNTED, |tester| {
        only_with(tester, |_, call| SIZE.is(call))
    }),
    shown(ONLY_KEY, |tester| {
        only_with(tester, |list, call| ends(list, call) == Some([true, true]))
    }),
    shown(NEWEST_KEY, |tester| {
        only_with(tester, |list, call| {
            matches!(ends(list, call), Some([_, true]))
        })
    }),
    shown(MIDDLE_KEY, |tester| {
        only_with(tester, |list, call| {
            ends(list, call) == Some([false, false])
        })
    }),
    common::MANY_KEYS,
    common::LONG_RUN,
];

/// If a call unlinks a key, whether that is the oldest, and whether it is the newest.
fn ends(list: &dyn Structure, call: Call) -> Option<[bool; 2]> {
    let [oldest, newest] = (list as &dyn Any).downcast_ref::<RecencyList>()?.ends()?;
    let key = if POP_OLDEST.is(call) {
        oldest
    } else {
        call.argument(0)
    };
    (!SIZE.is(call) && list.holds(key)).then_some([key == oldest, key == newest])
}

const ONLY_KEY: Diagnosis = Diagnosis {
    id: "only-key-mishandled",
    message: "All is right until the only key of the list is moved or taken out. That key is both \
        the oldest and the newest, so both ends of the list must change.",
    hint: "Trace the unlinking of a list's only node, and the next touch after it. With sentinel \
        nodes there is no such special case.",
};

const NEWEST_KEY: Diagnosis = Diagnosis {
    id: "newest-key-mishandled",
    message: "All is right until the newest key is touched again or taken out. The end of the list \
        must then pass to the key before it, if only for a moment.",
    hint: "Trace the unlinking of the last node. Does the tail move back? Is a link read after it \
        was overwritten? With sentinel nodes the last node is like any other.",
};

const MIDDLE_KEY: Diagnosis = Diagnosis {
    id: "middle-key-mishandled",
    message: "All is right until a key between two others is moved or taken out. Its two \
        neighbours must then be linked to each other, in both directions.",
    hint: "Draw three nodes, and unlink the middle one: two links change. Then check that linking \
        a node sets all four.",
};

const SIZE_MISCOUNTED: Diagnosis = Diagnosis {
    id: "size-miscounted",
    message: "The keys are right, but size is not. It rises only when a touch adds a key, and falls \
        only when a remove or a pop takes one out.",
    hint: "A counter of your own must change on exactly those paths. The map's size is always right.",
};
