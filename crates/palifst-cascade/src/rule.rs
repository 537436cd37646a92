//! One rule, and what it does where its conditions hold.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use crate::alphabet::{FIRST_SOUND, Letter};
use crate::attributes::Attributes;
use crate::conditions::{Conditions, Scope, Site, admits};
use crate::error::{Error, Origin};
use crate::grammar::{Cell, Grammar, MorphemeId};
use crate::state::State;

#[derive(Debug)]
pub(crate) struct Rule {
    pub number: String,
    pub wording: String,
    pub explanation: String,
    /// Words whose derivation must use the rule.
    pub examples: Vec<String>,
    pub place: Origin,
    pub scope: Scope,
    pub conditions: Conditions,
    pub action: Action,
    pub force: Force,
}

#[derive(Debug)]
pub(crate) struct Action {
    pub operation: Operation,
    pub target: Option<Vec<Piece>>,
    pub add: Attributes,
}

#[derive(Debug)]
pub(crate) enum Operation {
    /// Puts the target, if any, in the place of the source.
    Rewrite,
    Append(Vec<MorphemeId>),
    Prepend(Vec<MorphemeId>),
    Replace(Vec<MorphemeId>),
    /// Ends the path: the root has no such form.
    Reject,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Force {
    Always,
    Optional,
    /// Followed both ways until a judge drops one.
    Tentative,
}

/// What a mapping or function makes of a sound; other sounds pass unchanged.
pub(crate) type Mapping = BTreeMap<Letter, Vec<Letter>>;

/// A piece of a target.
#[derive(Debug)]
pub(crate) enum Piece {
    Letter(Letter),
    Copy(Reference, Arc<Mapping>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Reference {
    Source,
    /// One sound of the source, from 0.
    Nth(usize),
    Left,
    Right,
}

impl Rule {
    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        self.place.error(format!("rule {}: {cause}", self.number))
    }

    /// Where the rule matches in the morpheme at `index`, given that its
    /// conditions on the whole word hold.
    pub fn site(&self, state: &State, index: usize) -> Result<Option<Site>, Error> {
        let site = self.conditions.site(state, index);
        site.map_err(|cause| self.error(cause))
    }

    pub fn apply(
        &self,
        state: &mut State,
        site: &Site,
        grammar: &Grammar,
        cell: &Cell,
    ) -> Result<(), Error> {
        let Action {
            operation,
            target,
            add,
        } = &self.action;
        let target = (target.as_deref()).map(|pieces| spell_out(pieces, &state.view, &site.span));
        let pick = |series: &[MorphemeId]| {
            let suits = |id: &MorphemeId| admits(&grammar.morphemes[*id].morphid, &cell.morphid);
            let none = || self.error(format!("no morpheme suits the cell `{}`", cell.morphid));
            let id = series.iter().copied().find(suits).ok_or_else(none)?;
            let morpheme = &grammar.morphemes[id];
            let letters = target.as_ref().unwrap_or(&morpheme.sounds);
            Ok::<_, Error>((id, letters, morpheme.attributes | *add))
        };
        match (operation, &target) {
            (Operation::Reject, _) => {}
            (Operation::Rewrite, None) => state.add(site.part, *add),
            (Operation::Rewrite, Some(letters)) => state.substitute(site, None, letters, *add),
            (Operation::Replace(series), _) => {
                let (id, letters, attributes) = pick(series)?;
                let (part, span) = (site.part, site.part.start..site.part.end);
                state.substitute(&Site { part, span }, Some(id), letters, attributes);
            }
            (Operation::Append(series), _) => {
                let (id, letters, attributes) = pick(series)?;
                state.attach(state.end_of(site.part), id, letters, attributes);
            }
            (Operation::Prepend(series), _) => {
                let (id, letters, attributes) = pick(series)?;
                state.attach(state.start_of(site.part), id, letters, attributes);
            }
        }
        Ok(())
    }
}

fn spell_out(pieces: &[Piece], view: &[Letter], span: &Range<usize>) -> Vec<Letter> {
    let sounds = |range: Range<usize>| view[range].iter().filter(|&&l| l >= FIRST_SOUND);
    let mut letters = Vec::new();
    for piece in pieces {
        let (reference, mapping) = match piece {
            Piece::Letter(letter) => {
                letters.push(*letter);
                continue;
            }
            Piece::Copy(reference, mapping) => (reference, mapping),
        };
        let copied: Vec<&Letter> = match reference {
            Reference::Source => sounds(span.clone()).collect(),
            Reference::Nth(n) => sounds(span.clone()).skip(*n).take(1).collect(),
            Reference::Left => sounds(0..span.start).rev().take(1).collect(),
            Reference::Right => sounds(span.end..view.len()).take(1).collect(),
        };
        for letter in copied {
            match mapping.get(letter) {
                Some(image) => letters.extend(image),
                None => letters.push(*letter),
            }
        }
    }
    letters
}
