//! Blocking: an exception keeps the general rule away, and the trace says so.

use std::ops::Range;

use super::{Path, Run};
use crate::error::Error;
use crate::grammar::{Block, RuleId};
use crate::history::Happening;
use crate::state::Slot;

impl Run<'_> {
    /// Runs a block, which holds `rules`, at one morpheme.
    pub(super) fn block(
        &mut self,
        block: &Block,
        rules: &Range<RuleId>,
        slot: Slot,
        path: Path,
        out: &mut Vec<Path>,
    ) -> Result<(), Error> {
        let Block {
            exceptions,
            general,
        } = block;
        // Tested up front, as an exception may undo the conditions of what it blocks.
        let mut matching = Vec::new();
        for id in rules.clone() {
            if self.site(id, &path.state, slot)?.is_some() {
                matching.push(id);
            }
        }
        let before = path.applied;
        let mut open = vec![path];
        for exception in exceptions {
            if !matching.iter().any(|id| exception.rules.contains(id)) {
                continue;
            }
            for mut path in self.at_morpheme(exception, slot, std::mem::take(&mut open))? {
                let Some((by, _)) = path.applied.filter(|_| path.applied != before) else {
                    open.push(path);
                    continue;
                };
                let is_general = |id: &&RuleId| general.iter().any(|node| node.rules.contains(id));
                for &blocked in matching.iter().filter(is_general) {
                    self.record(&mut path, blocked, Happening::BlockedBy(by))?;
                }
                out.push(path);
            }
        }
        if !matching.is_empty() {
            for node in general {
                open = self.at_morpheme(node, slot, open)?;
            }
        }
        out.append(&mut open);
        Ok(())
    }
}
