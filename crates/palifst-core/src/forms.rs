//! Walking all the forms of the lexicon.

use crate::pack::{Cursor, Pack};
use crate::{Analyzer, Readings};
use std::ops::ControlFlow;

impl Analyzer {
    /// Visits the listed forms in alphabetical order, led by a state machine.
    ///
    /// `step` gets a state and the next letter, and returns the next state, or `None` to skip all
    /// forms that go on that way. `visit` gets each form reached, with its state and readings.
    pub fn walk_forms<'a, State, Stop>(
        &'a self,
        start: State,
        step: impl FnMut(&State, &str) -> Option<State>,
        visit: impl FnMut(&State, &str, Readings<'a>) -> ControlFlow<Stop>,
    ) -> ControlFlow<Stop> {
        let pack = self.pack();
        Walk {
            pack,
            form: String::new(),
            step,
            visit,
        }
        .descend(Cursor::new(&pack.forms), &start)
    }
}

struct Walk<'a, Step, Visit> {
    pack: &'a Pack<'a>,
    form: String,
    step: Step,
    visit: Visit,
}

impl<'a, Step, Visit> Walk<'a, Step, Visit> {
    fn descend<State, Stop>(&mut self, cursor: Cursor<'a>, state: &State) -> ControlFlow<Stop>
    where
        Step: FnMut(&State, &str) -> Option<State>,
        Visit: FnMut(&State, &str, Readings<'a>) -> ControlFlow<Stop>,
    {
        let readings = Readings::new(self.pack.items(cursor.value()));
        if readings.clone().next().is_some() {
            (self.visit)(state, &self.form, readings)?;
        }
        let length = self.form.len();
        for (letter, next) in cursor.branches() {
            let spelling = self.pack.alphabet.spelling(letter);
            if let Some(state) = (self.step)(state, spelling) {
                self.form.push_str(spelling);
                self.descend(next, &state)?;
                self.form.truncate(length);
            }
        }
        ControlFlow::Continue(())
    }
}
