//! Turns a finished path into a [`Derivation`], with names for its numbers.

use crate::derivation::{Derivation, Outcome, Snapshot, Sound, Step};
use crate::grammar::{Cell, Grammar, Root};
use crate::history::{Event, Happening};
use crate::run::Path;
use crate::state::State;

pub(crate) fn trace(grammar: &Grammar, root: &Root, cell: &Cell, path: &Path) -> Derivation {
    Derivation {
        form: path.state.form(&grammar.alphabet),
        root: root.name.clone(),
        class: root.class.clone(),
        gloss: root.gloss.clone(),
        features: cell.features.clone(),
        start: snapshot(grammar, root, &State::new(root)),
        steps: steps(grammar, root, &path.history.since(0)),
    }
}

fn steps(grammar: &Grammar, root: &Root, events: &[Event]) -> Vec<Step> {
    let step = |event: &Event| {
        let rule = &grammar.rules[event.rule];
        let outcome = match &event.happening {
            Happening::Applied(_) => Outcome::Applied,
            Happening::Declined => Outcome::Declined,
            Happening::BlockedBy(by) => Outcome::BlockedBy(grammar.rules[*by].number.clone()),
            Happening::Assumed(_) => Outcome::Assumed,
            Happening::Withheld => Outcome::Withheld,
            Happening::Judged { held: true, .. } => Outcome::Confirmed,
            Happening::Judged { held: false, .. } => Outcome::Refuted,
        };
        let state = snapshot(grammar, root, event.state.as_ref()?);
        let (morpheme, added) = match event.happening {
            Happening::Applied(slot) | Happening::Assumed(slot) => {
                let latest = state.sounds.iter().rfind(|sound| sound.slot == slot);
                (latest.map(|sound| sound.morpheme.clone()), rule.action.add)
            }
            _ => Default::default(),
        };
        Some(Step {
            rule: rule.number.clone(),
            wording: rule.wording.clone(),
            explanation: rule.explanation.clone(),
            outcome,
            morpheme,
            added: grammar.names.list(added).map(str::to_owned).collect(),
            state,
            dropped: match &event.happening {
                Happening::Judged { dropped, .. } => steps(grammar, root, dropped),
                _ => Vec::new(),
            },
        })
    };
    events.iter().filter_map(step).collect()
}

fn snapshot(grammar: &Grammar, root: &Root, state: &State) -> Snapshot {
    let sounds = state.sounds.iter().map(|sound| Sound {
        letter: grammar.alphabet.spell(sound.letter).to_owned(),
        morpheme: (sound.morpheme)
            .map_or(&root.name, |id| &grammar.morphemes[id].name)
            .clone(),
        slot: sound.slot,
        attributes: (grammar.names.list(sound.attributes))
            .map(str::to_owned)
            .collect(),
        active: sound.active,
    });
    Snapshot {
        sounds: sounds.collect(),
    }
}
