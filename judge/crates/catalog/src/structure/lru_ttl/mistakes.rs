//! What its learners get wrong.

use std::any::Any;

use models::structure::lru_ttl::{TtlCache, time_of};

use super::faulty::Slip::*;
use crate::explainer::Diagnosis;
use crate::structure::diagnosis::{Mistake, alike, common, experiment, like, shown};

pub const MISTAKES: &[Mistake] = &[
    like(
        "live-at-deadline",
        &[&Late([1, 1]), &Late([1, 0]), &Late([0, 1])],
        "An entry still counts at the very time of its deadline. It is live only while `now` is \
         less than that.",
        "An entry has expired if `deadline <= now`. Check each place that makes this comparison.",
    ),
    like(
        "expires-early",
        &[&Late([-1, -1]), &Late([-1, 0]), &Late([0, -1])],
        "An entry expires one tick too soon. With a ttl of 1, it is live at the time of its put.",
        "The deadline is `now + ttl`, and an entry has expired if `deadline <= now`.",
    ),
    like(
        "ttl-taken-for-deadline",
        &[&TtlIsDeadline],
        "An entry expires at the time `ttl`. Its time to live counts from its put.",
        "Store `now + ttl`, and compare later times with that.",
    ),
    like(
        "never-expires",
        &[&NeverExpires],
        "No entry ever expires. From its deadline on, an entry is as if it had never been.",
        "Does each put record its deadline, and does each call look at the deadlines first?",
    ),
    like(
        "get-ignores-expiry",
        &[&GetIgnoresExpiry],
        "A get returns an entry that has expired since the last put. Time passes in a get too.",
        "Start both get and put by dropping what has expired at `now`.",
    ),
    like(
        "expired-entries-take-room",
        &[&NoPurge, &EvictsBeforePurge, &OnlyGetPurges],
        "A live entry is evicted while an expired one takes up room. Only live entries count \
         towards the capacity.",
        "Testing a deadline in get is not enough, nor is looking at the oldest entry. Before a put \
         decides to evict, drop all that has expired: a heap of deadlines finds it.",
    ),
    like(
        "expires-in-order-of-use",
        &[&PurgesFromOldest],
        "Expired entries are looked for only at the old end of the order. Each entry has its own \
         ttl, so the newest may be the first to expire.",
        "The order of use and the order of deadlines are two orders. Keep the second in a heap.",
    ),
    like(
        "deadlines-out-of-order",
        &[
            &Unsorted { is_a_queue: true },
            &Unsorted { is_a_queue: false },
        ],
        "An entry that has expired is overlooked behind one with a later deadline. The earliest \
         deadline must be looked at first, whichever was set first.",
        "A queue will do only if every ttl is the same. Use a heap, and check which way up it is.",
    ),
    like(
        "expires-one-at-a-time",
        &[&PurgesOne],
        "A call drops at most one expired entry. Any number may expire between two calls.",
        "The test of the earliest deadline must be a loop.",
    ),
    like(
        "stale-deadline-trusted",
        &[
            &StaleTimers([true, true]),
            &StaleTimers([true, false]),
            &StaleTimers([false, true]),
        ],
        "The deadline of a key's earlier entry ends its new one. Only the last put's deadline counts.",
        "An overwrite or an eviction leaves a record among the deadlines. Remove it then, or, when \
         it comes due, compare it with the deadline that the key has now.",
    ),
    like(
        "deadline-without-entry",
        &[&OrphanFails(true), &OrphanFails(false)],
        "A call fails when a deadline comes whose key has already gone. An entry may be evicted, \
         or replaced by one that expires sooner, long before its deadline.",
        "When a record comes due, look its key up first. Skip it if the key is absent, or has \
         another deadline now.",
    ),
    like(
        "equal-deadlines-collide",
        &[&OneTimerPerDeadline],
        "Of the entries that share a deadline, only one is dropped when it comes. Any number may \
         have the same deadline.",
        "A map from a deadline to one key loses the others. Order pairs of deadline and key.",
    ),
    like(
        "new-deadline-not-filed",
        &[&OverwriteSetsNoTimer],
        "An entry that was overwritten is not dropped when its new deadline comes.",
        "An overwrite must add the new deadline to the heap or the tree, as an insertion does.",
    ),
    like(
        "hit-renews-deadline",
        &[&HitRenews],
        "A get that hits gives its entry a new deadline. It makes the key the newest, and leaves \
         the deadline alone.",
        "Does get call put, or share a helper with it that sets the deadline?",
    ),
    like(
        "overwrite-keeps-deadline",
        &[&OldDeadlineKept, &LaterDeadlineKept, &DeadlineExtended],
        "After an overwrite, the old deadline still has a say. The new one is `now + ttl`, even if \
         that is sooner.",
        "In the branch of put for a live key, replace the deadline as well as the value.",
    ),
    like(
        "overwrite-evicts",
        &[&OverwriteEvicts],
        "A put of a live key evicts from a full cache. It needs no more room than it had.",
        "Look the key up before you test for a full cache.",
    ),
    like(
        "evicts-soonest-deadline",
        &[&EvictsSoonest],
        "The victim is the entry that would expire first. Among live entries, deadlines have no \
         say: the least recently used goes.",
        "Use the deadlines only to drop what has expired, and the order of use to evict.",
    ),
    like(
        "holds-one-too-few",
        &[&Capacity(-1)],
        "The cache evicts before it is full: it holds one live entry fewer than its capacity.",
        "Before inserting, full is `size == capacity`; after, it is `size > capacity`.",
    ),
    like(
        "holds-one-too-many",
        &[&Capacity(1)],
        "The cache holds one live entry more than its capacity.",
        "Before inserting, full is `size == capacity`; after, it is `size > capacity`.",
    ),
    alike(common::EVICTS_NEWEST, &[&EvictsNewest]),
    alike(common::GET_DOES_NOT_REFRESH, &[&GetStays]),
    alike(common::OVERWRITE_DOES_NOT_REFRESH, &[&OverwriteStays]),
    alike(common::KEEPS_OLD_VALUE, &[&OldValueKept]),
    alike(common::VICTIM_STAYS, &[&VictimStaysInMap]),
    common::STATE_IS_SHARED,
    common::ZERO_MEANS_ABSENT,
    common::KEY_ZERO,
    common::LARGEST_KEY,
    common::LARGE_KEYS,
    common::LARGE_VALUES,
    common::VICTIM_BY_CHANCE,
    shown(LARGE_TIMES, experiment::large_numbers),
    common::OVERWRITE_MISHANDLED,
    shown(EXPIRY_MISHANDLED, |tester| {
        experiment::only_with(tester, |model, call| {
            let soonest = (model as &dyn Any)
                .downcast_ref()
                .and_then(TtlCache::soonest);
            soonest.is_some_and(|(_, deadline)| deadline <= time_of(call).into())
        })
    }),
    common::MANY_KEYS,
    common::LONG_RUN,
];

const LARGE_TIMES: Diagnosis = Diagnosis {
    id: "large-times-fail",
    message: "All is right with small times, and something goes wrong with large ones. A deadline \
        may be as late as 2,000,000,000, and is compared exactly.",
    hint: "Follow `now + ttl` through your code. Look for a narrower type or a float, bits packed \
        with the key, a number that stands for \"never\", or a loop that visits every tick.",
};

const EXPIRY_MISHANDLED: Diagnosis = Diagnosis {
    id: "expiry-mishandled",
    message: "All is right until an entry expires. From then on it must be as if it had never been: \
        in the map, in the order of use, and among the deadlines.",
    hint: "Write one method that takes an entry out of all three, and use it for expiry, for \
        eviction and for an overwrite.",
};
