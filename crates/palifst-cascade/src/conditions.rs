//! Where a rule applies.

use std::ops::Range;
use std::sync::Arc;

use crate::alphabet::Letter;
use crate::attributes::{Attributes, Test};
use crate::grammar::{Cell, MorphemeId, Root};
use crate::pattern::{NamePattern, SoundPattern};
use crate::state::{Part, State};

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

/// Where a rule matched: a morpheme, and a stretch of the view that starts in it.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub part: Part,
    pub span: Range<usize>,
}

/// An absent condition admits every name.
pub(crate) fn admits(pattern: &Option<NamePattern>, name: &str) -> bool {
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
    pub fn site(&self, state: &State, index: usize) -> Result<Option<Site>, String> {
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
