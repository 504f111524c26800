- name: lazy-heap
  about: A heap keeps deadlines that are out of date, until they are met or swept.
  base: ttl_heap.rs
  with: [queue_linked.rs]
  growth: logarithmic
  may: [constant]
  quick: true
- name: lazy-throughout
  about: The order of use is a lazy queue too.
  base: ttl_heap.rs
  with: [queue_lazy.rs]
  growth: logarithmic
  may: [constant]
- name: trees
  about: Three sorted maps. An expired entry stays until its room is needed.
  base: ttl_trees.rs
  growth: logarithmic
- name: indexed-heap
  about: A heap of its own, which can remove from the middle.
  base: ttl_ordered.rs
  with: [queue_linked.rs, timers_heap.rs]
  growth: logarithmic
- name: tournament
  about: A tree of minima, which is built again whenever it doubles.
  base: ttl_ordered.rs
  with: [queue_singly.rs, timers_tournament.rs]
  growth: logarithmic
- name: grouped-by-deadline
  about: A sorted map holds a list of keys for each deadline.
  base: ttl_ordered.rs
  with: [queue_linked.rs, timers_grouped.rs]
  growth: logarithmic
- name: heap-never-swept
  about: A deadline that is out of date stays in the heap until its time.
  base: lru-ttl/lazy-heap
  edits: [['self.heap.len() > 2 * self.capacity + 8', 'false']]
  growth: logarithmic
  warnings: [memory-growth]
  may: [constant]
- name: sorts-to-sweep
  about: The sweep sorts the deadlines, which is amortised O(log n).
  base: lru-ttl/lazy-heap
  edits: [['.collect();', '.collect::<BinaryHeap<_>>().into_sorted_vec().into();']]
  growth: logarithmic
- name: deadlines-in-32-bits
  about: A deadline is an i32, which holds the 2,000,000,000 that the bounds allow.
  base: lru-ttl/lazy-heap
  edits: [['Time = i64', 'Time = i32']]
  growth: logarithmic
  may: [constant, beyond-bounds, overflow]
- name: treap
  about: The deadlines are in a treap, where one path may be deep by chance.
  base: ttl_ordered.rs
  with: [queue_linked.rs, timers_treap.rs]
  growth: logarithmic
