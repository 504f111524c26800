//! Lists in which each name has its arguments beside it.

use scanning::paste::fault::Fault;

use super::group::{Grouper, NEARBY};
use super::list::{List, Memory};

impl Grouper {
    /// Whether a list is a row by its place alone, as `("pop",)` and `("inc", "a")` are: after
    /// another row, or after a `("FreqStack",)`, which thereby proves to be one.
    pub fn continues_rows(&mut self, list: &List, memory: &mut Memory) -> Result<bool, Fault> {
        let Some(method) = list.first_method().filter(|_| !list.is_call) else {
            return Ok(false);
        };
        let all = memory.names.all;
        let is_first_row = |row: &mut List| {
            let class = memory.constructor(row).filter(|_| row.len() == 1);
            list.at < row.end + NEARBY && class.is_some_and(|class| all.is_made_bare(class))
        };
        if let Some(row) = self.doubtful_names.take_if(is_first_row) {
            self.rows(row, true, memory)?;
        }
        let fits = all.takes(method, list.len() as u32 - 1)
            && (list.len() == 1 || all.takes_string(method));
        Ok(fits && self.follows_row(list))
    }

    fn follows_row(&self, list: &List) -> bool {
        let last = self.drafts.open.last_row;
        last.is_some_and(|end| list.at < end + NEARBY)
    }

    /// Names with their arguments beside them: `["LRUCache", [2], "get", [1]]`, or `["get", 1]`.
    pub fn rows(&mut self, list: List, is_class: bool, memory: &mut Memory) -> Result<bool, Fault> {
        let follows_row = self.follows_row(&list);
        let has_capacity = self.drafts.open.capacity.is_some();
        // The grammar of calls knows more about them, such as the answers written beside them.
        let is_code = list.holds_calls && (list.fault.is_some() || !(is_class || has_capacity));
        let is_script = is_class || (list.has_method() && (has_capacity || !list.is_flat()));
        if list.is_call || is_code || !(is_script || follows_row) {
            return Ok(false);
        }
        if is_class || !follows_row {
            self.drafts.start(List::new(list.at), list.holds_calls)?;
        }
        self.drafts.open.add_rows(&list.intact()?, memory);
        Ok(true)
    }
}
