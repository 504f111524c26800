- name: scans-at-each-call
  about: Each call looks at every deadline.
  base: lru-ttl/indexed-heap
  edits: [['self.heap.first()', 'self.heap.iter().min()']]
  growth: linear
- name: scans-when-full
  about: Only an eviction looks at every deadline.
  base: lru-ttl/trees
  edits: [['self.by_deadline.first().unwrap()', 'self.by_deadline.iter().min_by_key(|it| it.0).unwrap()']]
  growth: linear
- name: scans-when-one-is-due
  about: It knows the soonest deadline, and goes over all entries each time that one passes.
  base: lru-ttl/lazy-heap
  edits: [["self.entries.remove(&k);\n                self.order.remove(k);", 'self.entries.retain(|&k, entry| entry.1 > t || !self.order.remove(k));']]
  growth: linear
- name: searches-a-deque
  about: The deadlines are in a heap, but a use searches the keys.
  base: ttl_heap.rs
  with: [queue_scan.rs]
  growth: linear
- name: sorted-row
  about: The deadlines are in a sorted Vec, which shifts at each change.
  base: ttl_ordered.rs
  with: [queue_linked.rs, timers_sorted.rs]
  growth: linear
- name: overwrite-filters-the-heap
  about: Only an overwrite is slow, as it takes the old deadline out with retain.
  base: lru-ttl/lazy-heap
  edits: [['self.store(key, value, deadline);', 'if held { self.heap.retain(|it| it.0.1 != key); } self.store(key, value, deadline);']]
  growth: linear
- name: searches-a-shared-deadline
  about: A key is searched for among those with its deadline, which is slow only if many share one.
  base: lru-ttl/grouped-by-deadline
  edits: [['group.remove(key);', 'assert!(group.links.keys().any(|&k| k == key)); group.remove(key);']]
  growth: linear
- name: rebuilds-too-often
  about: The heap is rebuilt whenever it has 8 deadlines too many.
  base: lru-ttl/lazy-heap
  edits: [['2 * self.capacity + 8', 'self.entries.len() + 8']]
  growth: linear
- name: treap-and-a-sample
  about: Each put also looks at one deadline in 64, which is cheap beside the treap until the cache is large.
  base: lru-ttl/treap
  edits: [['self.deadline.insert(key, deadline);', 'self.deadline.insert(key, deadline); assert!(self.deadline.values().take(self.deadline.len() / 64).all(|&it| it > i64::MIN));']]
  growth: linear
