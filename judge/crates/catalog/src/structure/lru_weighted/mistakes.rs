//! What its learners get wrong.

use models::structure::lru_weighted::REMOVE;

use super::faulty::Slip::*;
use crate::explainer::Diagnosis;
use crate::structure::diagnosis::{Mistake, alike, common, experiment, like, shown};

pub const MISTAKES: &[Mistake] = &[
    like(
        "evicts-only-one",
        &[&EvictsOnce],
        "A put evicts at most one entry. It must go on until the new entry fits.",
        "The `if` of a plain LRU must become a loop here.",
    ),
    like(
        "exact-fit-evicts",
        &[&Limit(-1)],
        "A put evicts although the new entry would fit exactly. The weights may add up to the \
         capacity itself.",
        "Evict while `total + weight > capacity`, and not while it is `>=`.",
    ),
    like(
        "capacity-is-exceeded",
        &[
            &Limit(1),
            &NewWeightIgnored { if_full: true },
            &NewWeightIgnored { if_full: false },
        ],
        "A put stops evicting too soon, and the weights add up to more than the capacity. The new \
         entry's weight counts too.",
        "Evict while `total + weight > capacity`, where the total does not yet hold the new weight.",
    ),
    like(
        "counts-entries",
        &[&CountsEntries],
        "The capacity limits the number of entries. It must limit the sum of their weights.",
        "Keep a running total of the weights, and compare that with the capacity.",
    ),
    like(
        "full-cache-refuses",
        &[&RefusesWhenFull],
        "An entry that does not fit beside the others is dropped. Only one that is heavier than \
         the whole capacity is; for any other, the oldest entries make room.",
        "Compare the weight with the capacity, and not with the room that is left.",
    ),
    like(
        "exact-capacity-refused",
        &[&RefusesCapacity],
        "An entry that weighs exactly the capacity is not stored. It fits, once all others are gone.",
        "Give up only if `weight > capacity`, and not if it is `>=`.",
    ),
    like(
        "too-heavy-keeps-old-entry",
        &[&HeavyKeepsOld],
        "A put that is too heavy leaves the key's old entry in place, so get returns a stale value. \
         Every put first forgets the old entry.",
        "Move the test for a weight above the capacity to after the old entry is removed.",
    ),
    like(
        "too-heavy-evicts",
        &[&HeavyEmpties, &HeavyIsStored, &HeavyFails],
        "A put that is heavier than the capacity goes on to make room, which can never be enough. \
         It must forget its key's old entry, and do nothing else.",
        "Test for `weight > capacity` before the loop that evicts, and return there.",
    ),
    like(
        "old-weight-still-counts",
        &[&OldWeightStillCounts, &HeavyKeepsOldWeight],
        "When a put forgets its key's old entry, that entry's weight stays in the total, so the \
         cache seems fuller than it is.",
        "Write one method that takes an entry out and subtracts its weight, and use it everywhere.",
    ),
    like(
        "evicts-before-forgetting",
        &[&EvictsBeforeForgetting],
        "An overwrite makes room while the key's old entry still counts, and so evicts too much. \
         The old entry goes first.",
        "Put the steps in the statement's order: forget, test the weight, evict, store.",
    ),
    like(
        "overwrite-keeps-old-weight",
        &[&OldWeightKept, &NewWeightNotNoted],
        "After an overwrite, the entry still has its old weight. A put replaces the weight as well \
         as the value.",
        "Update both the entry's weight and the total, or remove the entry and insert afresh.",
    ),
    like(
        "overwrite-does-not-evict",
        &[&OverwriteNeverEvicts],
        "An overwrite never evicts, as in a plain LRU. Here the new entry may be heavier than the \
         old, and need room.",
        "Does the branch for a key that is there return before the loop that evicts?",
    ),
    like(
        "remove-keeps-weight",
        &[&RemovedKeepsWeight],
        "The weight of a removed entry stays in the total, so the cache seems fuller than it is.",
        "Write one method that takes an entry out and subtracts its weight, and use it everywhere.",
    ),
    like(
        "eviction-frees-wrong-weight",
        &[&VictimKeepsWeight, &VictimFreesNewWeight],
        "An eviction does not take its victim's weight off the total. The total must always be the \
         sum of the weights of the entries that are there.",
        "Each entry must remember its weight. Subtract that one, and not the new entry's.",
    ),
    like(
        "evicts-heaviest",
        &[&EvictsHeaviest],
        "The heaviest entry is evicted. Weights decide how many go, but only age decides which.",
        "Take victims from the old end of the order, as a plain LRU does.",
    ),
    alike(common::EVICTS_NEWEST, &[&EvictsNewest]),
    alike(common::GET_DOES_NOT_REFRESH, &[&GetStays]),
    alike(
        common::OVERWRITE_DOES_NOT_REFRESH,
        &[
            &OverwriteStays { is_spared: true },
            &OverwriteStays { is_spared: false },
        ],
    ),
    alike(common::KEEPS_OLD_VALUE, &[&OldValueKept]),
    alike(common::VICTIM_STAYS, &[&VictimStaysInMap]),
    alike(common::REMOVED_KEY_STAYS, &[&RemovedStaysInMap]),
    alike(
        common::REMOVE_ANSWER_WRONG,
        &[
            &RemoveAnswers([true, true]),
            &RemoveAnswers([false, false]),
            &RemoveAnswers([true, false]),
        ],
    ),
    common::STATE_IS_SHARED,
    common::ZERO_MEANS_ABSENT,
    common::KEY_ZERO,
    common::LARGEST_KEY,
    common::LARGE_KEYS,
    common::LARGE_VALUES,
    common::VICTIM_BY_CHANCE,
    shown(LARGE_WEIGHTS, experiment::large_numbers),
    shown(REMOVE_MISHANDLED, |tester| {
        experiment::only_with(tester, |model, call| {
            REMOVE.is(call) && model.holds(call.argument(0))
        })
    }),
    common::OVERWRITE_MISHANDLED,
    common::MANY_KEYS,
    common::LONG_RUN,
];

const LARGE_WEIGHTS: Diagnosis = Diagnosis {
    id: "large-weights-fail",
    message: "All is right with small weights, and something goes wrong with large ones. A weight \
        and the capacity may each be 1,000,000, and are compared exactly.",
    hint: "Follow a weight, the total and the capacity through your code. Look for a narrower \
        type, a rounding, or numbers that are compared by identity.",
};

const REMOVE_MISHANDLED: Diagnosis = Diagnosis {
    id: "remove-mishandled",
    message: "All is right until a key that is there is removed. Its entry must leave the map, the \
        order and the total, and the others must stay as they are.",
    hint: "Compare remove with an eviction, line by line. It may also take a node from the middle \
        of the list, or from its new end.",
};
