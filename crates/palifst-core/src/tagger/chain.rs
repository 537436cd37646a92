//! A linear chain of choices: each one's probability given all the others, and the best path.

use std::ops::Range;

/// Scores are kept within this, so that products of a few potentials fit an `f32`.
const LIMIT: f32 = 25.0;

/// `e` to the power of a score, to five digits. Unlike `f32::exp` it is the same on every machine.
#[inline]
pub fn potential(score: f32) -> f32 {
    /// Adding this leaves a small number, rounded and with an exponent's bias, in the low bits.
    const ROUNDER: f32 = 12_582_912.0 + 127.0;
    let power = score.clamp(-LIMIT, LIMIT) * std::f32::consts::LOG2_E;
    let rounded = power + ROUNDER;
    let x = (power - (rounded - ROUNDER)) * std::f32::consts::LN_2;
    let series = 1.0 + x * (1.0 + x * (0.5 + x * (1.0 / 6.0 + x * (1.0 / 24.0 + x / 120.0))));
    series * f32::from_bits(rounded.to_bits() << 23)
}

/// Turns scores into probabilities.
#[inline]
pub fn softmax(scores: &mut [f32]) {
    let best = scores.iter().copied().fold(f32::MIN, f32::max);
    scores.iter_mut().for_each(|s| *s = potential(*s - best));
    normalize(scores);
}

#[inline]
fn normalize(values: &mut [f32]) {
    let scale = 1.0 / values.iter().sum::<f32>().max(f32::MIN_POSITIVE);
    values.iter_mut().for_each(|value| *value *= scale);
}

#[derive(Debug, Clone)]
struct Step {
    states: Range<usize>,
    /// Where the potentials of the pairs with the step before begin, a row for each own state.
    pairs: usize,
}

/// The buffers of the forward-backward and Viterbi algorithms.
#[derive(Debug, Clone, Default)]
pub struct Chain {
    steps: Vec<Step>,
    states: Vec<f32>,
    /// Scores, which solving turns into potentials all at once.
    pairs: Vec<f32>,
    potentials: usize,
    forward: Vec<f32>,
    backward: Vec<f32>,
}

impl Chain {
    /// Starts a new chain.
    pub fn clear(&mut self) {
        self.steps.clear();
        self.states.clear();
        self.pairs.clear();
        self.potentials = 0;
    }

    /// Adds a choice among states with these scores. `pair` scores a state of the choice before
    /// with one of this.
    pub fn push(&mut self, scores: &[f32], pair: impl FnMut(usize, usize) -> f32) {
        let mut weights = scores.to_vec();
        softmax(&mut weights);
        self.push_weights(&weights, pair);
    }

    /// The same for scores that are already probabilities.
    #[inline]
    pub(super) fn push_weights(
        &mut self,
        weights: &[f32],
        mut pair: impl FnMut(usize, usize) -> f32,
    ) {
        let (start, pairs) = (self.states.len(), self.pairs.len());
        let before = self.steps.last().map_or(0, |step| step.states.len());
        self.states.extend(weights.iter().copied());
        self.pairs.resize(pairs + before * weights.len(), 0.0);
        if before * weights.len() > 1 {
            for (state, row) in self.pairs[pairs..].chunks_exact_mut(before).enumerate() {
                (row.iter_mut().enumerate()).for_each(|(from, score)| *score = pair(from, state));
            }
        }
        let states = start..self.states.len();
        self.steps.push(Step { states, pairs });
    }

    /// Rules out the states of a step whose bits are not set.
    pub fn restrict(&mut self, step: usize, allowed: u32) {
        let states = &mut self.states[self.steps[step].states.clone()];
        for (index, state) in states.iter_mut().enumerate() {
            *state *= (allowed >> index & 1) as f32;
        }
        normalize(states);
    }

    /// The potentials of each state of `step` with those of `before`.
    #[inline]
    fn rows<'p>(pairs: &'p [f32], before: &Step, step: &Step) -> std::slice::ChunksExact<'p, f32> {
        let width = before.states.len();
        pairs[step.pairs..][..width * step.states.len()].chunks_exact(width)
    }

    /// Runs forward-backward.
    pub fn solve(&mut self) {
        let scores = std::mem::replace(&mut self.potentials, self.pairs.len())..;
        (self.pairs[scores].iter_mut()).for_each(|score| *score = potential(*score));
        self.forward.clone_from(&self.states);
        for pair in self.steps.windows(2) {
            let (done, rest) = self.forward.split_at_mut(pair[1].states.start);
            let (from, to) = (
                &done[pair[0].states.start..],
                &mut rest[..pair[1].states.len()],
            );
            for (state, row) in to
                .iter_mut()
                .zip(Self::rows(&self.pairs, &pair[0], &pair[1]))
            {
                *state *= row.iter().zip(from).map(|(a, b)| a * b).sum::<f32>();
            }
            normalize(to);
        }
        self.backward.clear();
        let last = self.steps.last().map_or(0, |step| step.states.start);
        self.backward.resize(last, 0.0);
        self.backward.resize(self.states.len(), 1.0);
        for pair in self.steps.windows(2).rev() {
            let (rest, done) = self.backward.split_at_mut(pair[1].states.start);
            let to = &mut rest[pair[0].states.start..];
            let from = done.iter().zip(&self.states[pair[1].states.clone()]);
            for ((after, own), row) in from.zip(Self::rows(&self.pairs, &pair[0], &pair[1])) {
                let weight = after * own;
                to.iter_mut().zip(row).for_each(|(s, p)| *s += weight * p);
            }
            normalize(to);
        }
    }

    /// After [`solve`](Self::solve), the probability of each state of a step.
    #[inline]
    pub fn marginals(&self, step: usize) -> impl Iterator<Item = f32> {
        let states = self.steps[step].states.clone();
        let both = self.forward[states.clone()]
            .iter()
            .zip(&self.backward[states]);
        let weights = both.map(|(forward, backward)| forward * backward);
        let scale = 1.0 / weights.clone().sum::<f32>().max(f32::MIN_POSITIVE);
        weights.map(move |weight| weight * scale)
    }

    /// After [`solve`](Self::solve), adds the probability of each state of a step together with
    /// each state of the one before, in the order of [`push`](Self::push).
    pub fn pair_marginals(&self, step: usize, out: &mut Vec<f32>) {
        let Some(before) = step.checked_sub(1).map(|before| &self.steps[before]) else {
            return;
        };
        let (step, start) = (&self.steps[step], out.len());
        for (state, row) in (step.states.clone()).zip(Self::rows(&self.pairs, before, step)) {
            let weight = self.states[state] * self.backward[state];
            let from = &self.forward[before.states.clone()];
            out.extend(row.iter().zip(from).map(|(p, f)| weight * p * f));
        }
        normalize(&mut out[start..]);
    }

    /// After [`solve`](Self::solve), the state of each step on the likeliest path, by Viterbi.
    pub fn best_path(&self) -> Vec<usize> {
        let mut best = self.states.clone();
        let mut came_from = vec![0; best.len()];
        for pair in self.steps.windows(2) {
            let rows = Self::rows(&self.pairs, &pair[0], &pair[1]);
            for (state, row) in pair[1].states.clone().zip(rows) {
                let from = &best[pair[0].states.clone()];
                let (index, score) = highest(row.iter().zip(from).map(|(a, b)| a * b));
                (came_from[state], best[state]) = (index, best[state] * score);
            }
            normalize(&mut best[pair[1].states.clone()]);
        }
        let last = self.steps.last().map_or(0..0, |step| step.states.clone());
        let mut state = highest(best[last].iter().copied()).0;
        let back = |step: &Step| {
            let before = came_from[step.states.start + state];
            std::mem::replace(&mut state, before)
        };
        let mut path: Vec<_> = self.steps.iter().rev().map(back).collect();
        path.reverse();
        path
    }
}

/// The first of the highest values, and its position.
#[inline]
pub(super) fn highest(values: impl Iterator<Item = f32>) -> (usize, f32) {
    let higher = |best: (usize, f32), next: (usize, f32)| if next.1 > best.1 { next } else { best };
    values.enumerate().fold((0, f32::MIN), higher)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn potential_is_exp() {
        for score in (-240..240).map(|tenths| tenths as f32 / 10.0) {
            assert!(
                (potential(score) / score.exp() - 1.0).abs() < 1e-4,
                "{score}"
            );
        }
    }

    #[test]
    fn agrees_with_listing_every_path() {
        let scores = [&[0.3, -1.0][..], &[0.0], &[1.0, 0.2, -0.5], &[-0.2, 0.1]];
        let pair = |step: usize, a: usize, b: usize| ((step * 7 + a * 3 + b * 5) % 4) as f32;
        let mut chain = Chain::default();
        let mut paths = vec![(Vec::new(), 0.0)];
        for (step, scores) in scores.into_iter().enumerate() {
            chain.push(scores, |a, b| pair(step, a, b));
            let extend = |(path, sum): &(Vec<usize>, f32), state: usize| {
                let link = path.last().map_or(0.0, |&last| pair(step, last, state));
                ([&path[..], &[state]].concat(), sum + scores[state] + link)
            };
            let longer = paths
                .iter()
                .map(|p| (0..scores.len()).map(|s| extend(p, s)));
            paths = longer.flatten().collect();
        }
        chain.solve();
        let mass = |keep: &dyn Fn(&[usize]) -> bool| -> f32 {
            let kept = paths.iter().filter(|path| keep(&path.0));
            kept.map(|path| path.1.exp()).sum()
        };
        let (single, mut pairs): (Vec<_>, _) = (chain.marginals(2).collect(), Vec::new());
        chain.pair_marginals(3, &mut pairs);
        let total = mass(&|_| true);
        assert!((single[1] - mass(&|p| p[2] == 1) / total).abs() < 1e-4);
        assert!((pairs[3 + 2] - mass(&|p| p[2..] == [2, 1]) / total).abs() < 1e-4);
        let best = paths.iter().max_by(|a, b| a.1.total_cmp(&b.1));
        assert_eq!(chain.best_path(), best.unwrap().0);
    }
}
