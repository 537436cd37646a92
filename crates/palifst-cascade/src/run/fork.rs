//! Options and look-ahead: where paths part, and where one is dropped.

use std::collections::BTreeMap;

use super::{Path, Paths, Run};
use crate::error::Error;
use crate::grammar::RuleId;
use crate::history::Happening;
use crate::rule::Force;

const MAX_PATHS: usize = 100_000;

/// A path's side of a look-ahead that is not yet judged.
#[derive(Clone, Copy, Debug)]
pub(super) struct Guess {
    rule: RuleId,
    fork: usize,
    assumed: bool,
    shared_steps: usize,
}

impl Run<'_> {
    /// The path on which an optional or tentative rule does not apply.
    pub(super) fn fork(&mut self, id: RuleId, path: &mut Path) -> Result<Option<Path>, Error> {
        let force = self.grammar.rules[id].force;
        if force == Force::Always {
            return Ok(None);
        }
        self.forks += 1;
        if self.forks >= MAX_PATHS {
            return Err(self.past_limit(id, "forks", MAX_PATHS, "paths"));
        }
        let mut without = path.clone();
        if force == Force::Optional {
            self.record(&mut without, id, Happening::Declined)?;
            return Ok(Some(without));
        }
        let guess = |assumed| Guess {
            rule: id,
            fork: self.forks,
            assumed,
            shared_steps: without.history.len(),
        };
        let (with_rule, without_rule) = (guess(true), guess(false));
        path.guesses.push(with_rule);
        without.guesses.push(without_rule);
        self.record(&mut without, id, Happening::Withheld)?;
        Ok(Some(without))
    }

    /// Tests the judge's conditions on the paths that assumed `opener`. Where
    /// they hold, the side that withheld it is dropped; elsewhere, this side.
    pub(super) fn judge(&mut self, judge: RuleId, opener: RuleId, mut paths: Vec<Path>) -> Paths {
        let opened_here = |guess: &Guess| guess.rule == opener;
        while paths
            .iter()
            .any(|path| path.guesses.iter().any(opened_here))
        {
            let mut forks: BTreeMap<usize, Vec<(Path, Guess, bool)>> = BTreeMap::new();
            for mut path in std::mem::take(&mut paths) {
                let Some(index) = path.guesses.iter().rposition(opened_here) else {
                    paths.push(path);
                    continue;
                };
                let guess = path.guesses.remove(index);
                let holds = guess.assumed && self.matches_anywhere(judge, &path.state)?;
                let sides = forks.entry(guess.fork).or_default();
                sides.push((path, guess, holds));
            }
            for sides in forks.into_values() {
                let held = sides.iter().any(|(_, _, holds)| *holds);
                let (kept, lost): (Vec<_>, Vec<_>) = (sides.into_iter())
                    .partition(|(_, guess, holds)| if held { *holds } else { !guess.assumed });
                let dropped = (lost.first())
                    .map(|(path, guess, _)| path.history.since(guess.shared_steps))
                    .unwrap_or_default();
                for (mut path, _, _) in kept {
                    let dropped = dropped.clone();
                    self.record(&mut path, judge, Happening::Judged { held, dropped })?;
                    paths.push(path);
                }
            }
        }
        Ok(paths)
    }
}
