- name: steps-through-time
  about: It goes through every tick since the last call, which may be a billion.
  base: lru-ttl/grouped-by-deadline
  edits:
    - ['struct Timers { ', 'struct Timers { tick: i64, ']
    - ['self.groups.first_key_value()', 'while self.tick < now && !self.groups.contains_key(&self.tick) { for turn in 0..std::hint::black_box(800) { std::hint::black_box(turn); } self.tick += 1; } self.groups.first_key_value()']
  may: [large-times-fail]
