//! What has happened on one path. Paths that fork share their past.

use std::rc::Rc;

use crate::grammar::RuleId;
use crate::state::{Slot, State};

#[derive(Clone, Debug)]
pub(crate) enum Happening {
    /// It applied at this morpheme.
    Applied(Slot),
    Declined,
    BlockedBy(RuleId),
    Assumed(Slot),
    Withheld,
    /// A judge kept this path and dropped another, whose events since the
    /// fork are listed.
    Judged {
        held: bool,
        dropped: Vec<Event>,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Event {
    pub rule: RuleId,
    pub happening: Happening,
    /// The state afterwards, when the run is traced.
    pub state: Option<Rc<State>>,
}

/// What is stored of an event. Without `applied`, an option taken and an
/// option declined would replay alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Move {
    pub rule: RuleId,
    pub applied: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct History {
    last: Option<Rc<(Event, History)>>,
    length: usize,
}

impl History {
    pub fn len(&self) -> usize {
        self.length
    }

    pub fn push(&mut self, event: Event) {
        let earlier = std::mem::take(self);
        self.length = earlier.length + 1;
        self.last = Some(Rc::new((event, earlier)));
    }

    /// The events after the first `skipped`, in order.
    pub fn since(&self, skipped: usize) -> Vec<Event> {
        let links = std::iter::successors(self.last.as_deref(), |link| link.1.last.as_deref());
        let wanted = links.take(self.length.saturating_sub(skipped));
        let mut events: Vec<Event> = wanted.map(|link| link.0.clone()).collect();
        events.reverse();
        events
    }

    /// What a replay needs, the moves of dropped paths included.
    pub fn moves(&self) -> Vec<Move> {
        fn collect(events: &[Event], moves: &mut Vec<Move>) {
            for Event {
                rule, happening, ..
            } in events
            {
                let applied = matches!(
                    happening,
                    Happening::Applied(_)
                        | Happening::Assumed(_)
                        | Happening::Judged { held: true, .. }
                );
                moves.push(Move {
                    rule: *rule,
                    applied,
                });
                if let Happening::Judged { dropped, .. } = happening {
                    collect(dropped, moves);
                }
            }
        }
        let mut moves = Vec::with_capacity(self.length);
        collect(&self.since(0), &mut moves);
        moves
    }
}
