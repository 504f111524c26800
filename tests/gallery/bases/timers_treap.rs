
type Timer = (i64, i32);
type Link = Option<Box<TreapNode>>;

struct TreapNode { timer: Timer, rank: u64, left: Link, right: Link }

/// Deadlines in a treap, whose ranks come from a generator that always starts alike.
#[derive(Default)]
struct Timers { root: Link, deadline: HashMap<i32, i64>, chance: u64 }

/// The timers before `timer`, and those after it.
fn split(link: Link, timer: Timer) -> (Link, Link) {
    let Some(mut node) = link else { return (None, None) };
    if node.timer == timer { return (node.left, node.right); }
    if node.timer < timer {
        let high;
        (node.right, high) = split(node.right.take(), timer);
        (Some(node), high)
    } else {
        let low;
        (low, node.left) = split(node.left.take(), timer);
        (low, Some(node))
    }
}

fn join(low: Link, high: Link) -> Link {
    match (low, high) {
        (None, only) | (only, None) => only,
        (Some(mut low), Some(high)) if low.rank > high.rank => { low.right = join(low.right.take(), Some(high)); Some(low) }
        (low, Some(mut high)) => { high.left = join(low, high.left.take()); Some(high) }
    }
}

impl Timers {
    fn set(&mut self, key: i32, deadline: i64) {
        self.deadline.insert(key, deadline);
        self.chance = self.chance.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        let node = TreapNode { timer: (deadline, key), rank: self.chance, left: None, right: None };
        let (low, high) = split(self.root.take(), node.timer);
        self.root = join(join(low, Some(Box::new(node))), high);
    }

    fn cancel(&mut self, key: i32) {
        let (low, high) = split(self.root.take(), (self.deadline.remove(&key).unwrap(), key));
        self.root = join(low, high);
    }

    fn due(&mut self, now: i64) -> Option<i32> {
        let mut node = self.root.as_ref()?;
        while let Some(left) = &node.left { node = left; }
        Some(node.timer).filter(|first| first.0 <= now).map(|first| first.1)
    }
}
