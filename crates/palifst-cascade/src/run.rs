//! Runs a root down the cascade, following every path side by side.

mod block;
mod fork;

use std::rc::Rc;

use crate::conditions::Site;
use crate::error::Error;
use crate::grammar::{Cell, Grammar, Node, NodeKind, Root, RuleId};
use crate::history::{Event, Happening, History};
use crate::rule::{Force, Operation};
use crate::state::{Slot, State};
use fork::Guess;

const MAX_STEPS: usize = 500;
const MAX_SOUNDS: usize = 1024;

/// One line of derivation.
#[derive(Clone, Debug)]
pub(crate) struct Path {
    pub state: Rc<State>,
    pub history: History,
    /// The last rule to apply, by which a block or a repeat knows that one did.
    applied: Option<(RuleId, usize)>,
    guesses: Vec<Guess>,
}

pub(crate) struct Run<'a> {
    grammar: &'a Grammar,
    root: &'a Root,
    cell: &'a Cell,
    enabled: &'a [bool],
    traced: bool,
    forks: usize,
}

type Paths = Result<Vec<Path>, Error>;

impl<'a> Run<'a> {
    /// A run in which only the `enabled` rules can apply.
    pub fn new(grammar: &'a Grammar, root: &'a Root, cell: &'a Cell, enabled: &'a [bool]) -> Self {
        Self {
            grammar,
            root,
            cell,
            enabled,
            traced: false,
            forks: 0,
        }
    }

    /// Keeps the state after every step.
    pub fn traced(mut self) -> Self {
        self.traced = true;
        self
    }

    /// The paths that reach the end of the cascade.
    pub fn finish(mut self) -> Paths {
        let start = Path {
            state: Rc::new(State::new(self.root)),
            history: History::default(),
            applied: None,
            guesses: Vec::new(),
        };
        self.sequence(&self.grammar.cascade, vec![start])
    }

    fn sequence(&mut self, nodes: &[Node], mut paths: Vec<Path>) -> Paths {
        for node in nodes {
            match &node.kind {
                NodeKind::Judge(opener) => paths = self.judge(node.rules.start, *opener, paths)?,
                _ if !self.applies_to_any(node, &paths)? => {}
                NodeKind::Repeat(body) => paths = self.repeat(body, paths)?,
                NodeKind::Rule | NodeKind::Block(_) => {
                    let mut next = Vec::new();
                    for path in paths {
                        next.append(&mut self.at_each_morpheme(node, path)?);
                    }
                    paths = next;
                }
            }
        }
        Ok(paths)
    }

    /// Most rules fail here, before any path is moved or any pattern compiled.
    fn applies_to_any(&self, node: &Node, paths: &[Path]) -> Result<bool, Error> {
        for id in node.rules.clone() {
            if !self.enabled[id] {
                continue;
            }
            for path in paths {
                if self.matches_anywhere(id, &path.state)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn matches_anywhere(&self, id: RuleId, state: &State) -> Result<bool, Error> {
        let rule = &self.grammar.rules[id];
        if self.enabled[id] && rule.conditions.hold_for_word(state) {
            for index in 0..state.parts.len() {
                if rule.site(state, index)?.is_some() {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn site(&self, id: RuleId, state: &State, slot: Slot) -> Result<Option<Site>, Error> {
        let rule = &self.grammar.rules[id];
        if !self.enabled[id] || !rule.conditions.hold_for_word(state) {
            return Ok(None);
        }
        (state.index_of(slot)).map_or(Ok(None), |index| rule.site(state, index))
    }

    fn repeat(&mut self, body: &[Node], mut open: Vec<Path>) -> Paths {
        let mut settled = Vec::new();
        while let Some(path) = open.pop() {
            let before = path.applied;
            for path in self.sequence(body, vec![path])? {
                if path.applied == before {
                    settled.push(path);
                } else {
                    open.push(path);
                }
            }
        }
        settled.reverse();
        Ok(settled)
    }

    fn at_each_morpheme(&mut self, node: &Node, path: Path) -> Paths {
        let slots: Vec<Slot> = path.state.parts.iter().map(|part| part.slot).collect();
        let mut paths = vec![path];
        for slot in slots {
            paths = self.at_morpheme(node, slot, paths)?;
        }
        Ok(paths)
    }

    fn at_morpheme(&mut self, node: &Node, slot: Slot, paths: Vec<Path>) -> Paths {
        let mut next = Vec::with_capacity(paths.len());
        for path in paths {
            match &node.kind {
                NodeKind::Block(block) => self.block(block, &node.rules, slot, path, &mut next)?,
                _ => self.rule(node.rules.start, slot, path, &mut next)?,
            }
        }
        Ok(next)
    }

    fn rule(
        &mut self,
        id: RuleId,
        slot: Slot,
        mut path: Path,
        out: &mut Vec<Path>,
    ) -> Result<(), Error> {
        let Some(site) = self.site(id, &path.state, slot)? else {
            out.push(path);
            return Ok(());
        };
        let rule = &self.grammar.rules[id];
        let without = self.fork(id, &mut path)?;
        if !matches!(rule.action.operation, Operation::Reject) {
            rule.apply(
                Rc::make_mut(&mut path.state),
                &site,
                self.grammar,
                self.cell,
            )?;
            path.applied = Some((id, path.history.len()));
            let happening = match rule.force {
                Force::Tentative => Happening::Assumed(slot),
                Force::Always | Force::Optional => Happening::Applied(slot),
            };
            self.record(&mut path, id, happening)?;
            out.push(path);
        }
        out.extend(without);
        Ok(())
    }

    fn record(&self, path: &mut Path, rule: RuleId, happening: Happening) -> Result<(), Error> {
        if path.history.len() >= MAX_STEPS {
            return Err(self.past_limit(rule, "loops", MAX_STEPS, "steps"));
        }
        if path.state.sounds.len() > MAX_SOUNDS {
            return Err(self.past_limit(rule, "grows the word", MAX_SOUNDS, "sounds"));
        }
        let state = self.traced.then(|| Rc::clone(&path.state));
        path.history.push(Event {
            rule,
            happening,
            state,
        });
        Ok(())
    }

    fn past_limit(&self, rule: RuleId, fault: &str, limit: usize, unit: &str) -> Error {
        let (root, cell) = (&self.root.name, &self.cell.morphid);
        self.grammar.rules[rule].error(format!(
            "{fault} past the limit of {limit} {unit}, deriving `{cell}` of {root}"
        ))
    }
}
