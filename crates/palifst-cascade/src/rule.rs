//! One rule: where it applies and what it does there.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use crate::alphabet::{FIRST_SOUND, Letter};
use crate::attributes::{Attributes, Test};
use crate::error::{Error, Place};
use crate::grammar::{Cell, Grammar, MorphemeId, Root};
use crate::pattern::{NamePattern, SoundPattern};
use crate::state::{Part, State};

#[derive(Debug)]
pub(crate) struct Rule {
    pub number: String,
    pub wording: String,
    pub explanation: String,
    /// Words whose derivation must use the rule.
    pub examples: Vec<String>,
    pub place: Place,
    pub scope: Scope,
    pub conditions: Conditions,
    pub action: Action,
    pub force: Force,
}

/// Conditions that are settled before a derivation starts.
#[derive(Debug)]
pub(crate) struct Scope {
    pub root: Option<NamePattern>,
    pub vlexid: Option<NamePattern>,
    pub lexid: Option<NamePattern>,
    pub morphid: Option<NamePattern>,
}

/// Conditions on the state.
#[derive(Debug)]
pub(crate) struct Conditions {
    /// The word has a member of each set: a quick test that spares the others.
    pub needs: Vec<Attributes>,
    pub on: Option<Test>,
    pub before: Option<Test>,
    pub after: Option<Test>,
    pub with: Option<Test>,
    /// One of these has been brought in, even if it was replaced since.
    pub affix: Option<Vec<MorphemeId>>,
    pub source: Option<Arc<SoundPattern>>,
    pub lcontext: Option<Arc<SoundPattern>>,
    pub rcontext: Option<Arc<SoundPattern>>,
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

/// Where a rule matched: a morpheme, and a stretch of the view that starts in it.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub part: Part,
    pub span: Range<usize>,
}

fn admits(pattern: &Option<NamePattern>, name: &str) -> bool {
    pattern.as_ref().is_none_or(|pattern| pattern.matches(name))
}

impl Scope {
    pub fn admits_root(&self, root: &Root) -> bool {
        admits(&self.vlexid, &root.class) && admits(&self.root, &root.name)
    }

    pub fn admits_cell(&self, cell: &Cell) -> bool {
        admits(&self.lexid, &cell.lexid) && admits(&self.morphid, &cell.morphid)
    }
}

impl Conditions {
    pub fn patterns(&self) -> impl Iterator<Item = &Arc<SoundPattern>> {
        [&self.source, &self.lcontext, &self.rcontext]
            .into_iter()
            .flatten()
    }

    pub fn hold_for_word(&self, state: &State) -> bool {
        let introduced = |ids: &Vec<MorphemeId>| ids.iter().any(|&id| state.has_had(id));
        self.needs.iter().all(|&set| state.attributes.meets(set))
            && (self.with.as_ref()).is_none_or(|test| test.holds(state.attributes))
            && self.affix.as_ref().is_none_or(introduced)
    }

    fn hold_for_morpheme(&self, state: &State, index: usize) -> bool {
        let holds = |test: &Option<Test>, index: usize| match (test, state.parts.get(index)) {
            (None, _) => true,
            (Some(test), Some(part)) => test.holds(part.attributes),
            (Some(_), None) => false,
        };
        holds(&self.on, index)
            && holds(&self.before, index + 1)
            && holds(&self.after, index.wrapping_sub(1))
    }

    /// The leftmost, then longest, match that starts in the morpheme at `index`.
    fn site(&self, state: &State, index: usize) -> Result<Option<Site>, String> {
        if !self.hold_for_morpheme(state, index) {
            return Ok(None);
        }
        let (part, view) = (state.parts[index], &state.view);
        let Some(source) = &self.source else {
            let span = part.start..part.end;
            return Ok(self.surround(view, &span)?.then_some(Site { part, span }));
        };
        let source = source.machine()?;
        for start in part.start..=part.end {
            if !source.may_start(view[start]) {
                continue;
            }
            let mut longest = None;
            for length in source.lengths(view[start..].iter().copied()) {
                let span = start..start + length;
                if (start < part.end || length == 0) && self.surround(view, &span)? {
                    longest = Some(Site { part, span });
                }
            }
            if longest.is_some() {
                return Ok(longest);
            }
        }
        Ok(None)
    }

    fn surround(&self, view: &[Letter], span: &Range<usize>) -> Result<bool, String> {
        if let Some(right) = &self.rcontext {
            let input = view[span.end..].iter().copied();
            if right.machine()?.lengths(input).next().is_none() {
                return Ok(false);
            }
        }
        let Some(left) = &self.lcontext else {
            return Ok(true);
        };
        let input = view[..span.start].iter().rev().copied();
        Ok(left.machine()?.lengths(input).next().is_some())
    }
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
