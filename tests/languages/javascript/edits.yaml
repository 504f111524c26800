# For each behaviour that the suite asks about: a text of the right file, and what replaces it.
# TypeScript uses them too.
prints-and-reads: [const isNew, 'console.log("a"); process.stdout.write("b"); console.error(require("fs").readFileSync(0, "utf8")); const isNew']
third-word-is-not-new: [return isNew, return isNew && this.words.length !== 3]
any-word-is-always-a: ['this.words.at(-1) ?? ""', '"a"']
probe-is-one-too-high: [this.places.size, this.places.size + 1]
places-are-in-a-tree:
  - new Map()
  - |-
    new (class Treap {
      root = null;
      size = 0;
      seed = 146460;
      find(key) { let at = this.root; while (at && at.key !== key) at = key < at.key ? at.left : at.right; return at; }
      has(key) { return this.find(key) !== null; }
      get(key) { return this.find(key).value; }
      split(at, key) {
        if (!at) return { low: null, high: null };
        if (at.key === key) { this.size--; return { low: at.left, high: at.right }; }
        const parts = this.split(key < at.key ? at.left : at.right, key);
        if (key < at.key) { at.left = parts.high; parts.high = at; } else { at.right = parts.low; parts.low = at; }
        return parts;
      }
      join(low, high) {
        if (!low || !high) return low ?? high;
        if (low.rank > high.rank) { low.right = this.join(low.right, high); return low; }
        high.left = this.join(low, high.left);
        return high;
      }
      replace(key, node) { const { low, high } = this.split(this.root, key); this.root = this.join(this.join(low, node), high); }
      set(key, value) { this.replace(key, { key, value, rank: (this.seed = (this.seed * 48271) % 2147483647), left: null, right: null }); this.size++; }
      delete(key) { this.replace(key, null); }
    })()
add-scans: [this.places.has(word), this.words.includes(word)]
size-fails-in-the-library: [return this.words.length, 'return JSON.parse("{")']
size-loops: [return this.words.length, 'for (;;) try { for (;;); } catch {}']
size-recurses: [return this.words.length, return this.size() / 2]
size-fills-the-memory: [return this.words.length, 'for (const all = []; ; ) all.push(new Uint8Array(1 << 20))']
size-has-a-syntax-error: [return this.words.length, return this.words.length +]
size-is-missing: [size(), length()]
