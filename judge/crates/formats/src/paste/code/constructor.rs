//! The ways in which languages make an object.

use scanning::paste::token::{Kind, Token};
use scanning::paste::words::is_one_of;

use super::context::Context;

impl Context<'_> {
    /// `LRUCache(2)`, `LRUCache::new(2)`, `make_unique<LRUCache>(2)`, or a bare `new(2)`.
    pub fn is_constructor(&self) -> bool {
        let [name, before, ..] = self.behind;
        let owner = self.statement.struct_name;
        let is_owner = |token: &Token| {
            owner.is_some_and(|owner| owner == token.text || token.kind == Kind::Mark('>'))
        };
        let is_default = name.text == "default" && before.kind == Kind::Mark(':');
        if !(is_default || is_one_of(name.text, &["new", "with_capacity"])) {
            return name.text == "Constructor" || is_owner(&name);
        }
        let is_path = |token: &Token| matches!(token.kind, Kind::Mark('.' | ':'));
        let root = self.behind[1..].iter().find(|it| !is_path(it));
        !is_path(&before) || before.end() < name.at || root.is_some_and(is_owner)
    }

    /// C++'s `LRUCache cache(2)` and `LRUCache<int> cache(2)`.
    pub fn is_declaration(&self) -> bool {
        let [name, before, ..] = self.behind;
        let is_generic = before.kind == Kind::Mark('>') && self.receiver().is_none();
        let owner = self.statement.struct_name;
        name.kind == Kind::Word && owner.is_some_and(|owner| is_generic || owner == before.text)
    }
}
