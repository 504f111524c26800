//! The scripts so far, and where one ends and the next begins.

use std::mem;

use scanning::paste::fault::Fault;
use scanning::paste::limits::Quota;

use super::answers::Answers;
use super::draft::Draft;
use super::list::List;

pub struct Drafts {
    done: Vec<Draft>,
    pub open: Draft,
    /// Arguments that no names came before.
    pub stray_arguments: Option<List>,
    scripts: Quota,
}

impl Drafts {
    pub fn new() -> Self {
        Self {
            done: Vec::new(),
            open: Draft::default(),
            stray_arguments: None,
            scripts: Quota::scripts(),
        }
    }

    /// The script that was last written to.
    pub fn latest(&self) -> Option<&Draft> {
        let open = self.open.names.as_ref().map(|_| &self.open);
        open.or(self.done.last())
    }

    /// A JSON object or a YAML item starts. So may a bullet that only gives the last script's output.
    pub fn boundary(&mut self) {
        if self.open.is_complete() {
            self.done.push(mem::take(&mut self.open));
        } else if self.open.names.is_none()
            && self.open.arguments.is_none()
            && let Some(previous) = self.done.last_mut()
        {
            previous.answers.append(&mut self.open.answers);
        }
    }

    /// Ends the open script if it is whole: a second of something that it has is the next one's.
    pub fn make_room(&mut self) {
        if self.open.is_complete() {
            self.boundary();
        }
    }

    pub fn start(&mut self, names: List, is_keyed: bool) -> Result<(), Fault> {
        self.close()?;
        let puts_answers_last = |draft: &Draft| draft.leading_answers().is_none();
        if !is_keyed && self.done.last().is_some_and(puts_answers_last) {
            self.boundary();
        }
        self.scripts.spend(names.at, 1)?;
        self.open.names = Some(names);
        self.open.is_keyed = is_keyed;
        Ok(())
    }

    pub fn add_answers(&mut self, answers: Answers) {
        let leading = self.open.leading_answers();
        if leading.is_some_and(|leading| leading.label == answers.label) {
            self.make_room();
        }
        self.open.answers.push(answers);
    }

    /// The whole scripts, and what is left after the last.
    pub fn finish(&mut self) -> Result<(Vec<Draft>, Draft), Fault> {
        self.close()?;
        self.boundary();
        share_out_answers(&mut self.done);
        Ok((mem::take(&mut self.done), mem::take(&mut self.open)))
    }

    /// Files the open script if it has names, which must by now have their arguments.
    fn close(&mut self) -> Result<(), Fault> {
        if let (Some(names), None) = (&self.open.names, &self.open.arguments) {
            let stray = self.stray_arguments.take_if(|it| it.len() == names.len());
            let broken = self.open.broken_arguments.take();
            let fault = || broken.unwrap_or_else(|| lacks_arguments(names));
            self.open.arguments = Some(stray.ok_or_else(fault)?);
        }
        self.make_room();
        Ok(())
    }
}

/// LeetCode's console shows all the inputs, then all the outputs, then all the expected answers.
fn share_out_answers(drafts: &mut [Draft]) {
    let count = drafts.len();
    let [earlier @ .., last] = &*drafts else {
        return;
    };
    let fits = |(index, answers): (usize, &Answers)| {
        answers.list.len() == drafts[index % count].call_count()
            && (index % count == 0 || answers.label.is_none())
    };
    if earlier.iter().any(|draft| !draft.answers.is_empty())
        || !last.answers.len().is_multiple_of(count)
        || !last.answers.iter().enumerate().all(fits)
    {
        return;
    }
    let mut label = None;
    let all = mem::take(&mut drafts[count - 1].answers);
    for (place, answers) in (0..count).cycle().zip(all) {
        if place == 0 {
            label = answers.label;
        }
        drafts[place].answers.push(Answers { label, ..answers });
    }
}

fn lacks_arguments(names: &List) -> Fault {
    let cause = "these calls have no list of arguments, such as [[2],[1,10],[1]], after them";
    Fault::new(names.at, cause)
}

pub fn lacks_names(arguments: &List) -> Fault {
    let example = r#"["LRUCache","put","get"]"#;
    let cause = format!("these arguments have no list of calls, such as {example}, before them");
    Fault::new(arguments.at, cause)
}
