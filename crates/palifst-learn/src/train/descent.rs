//! Stochastic gradient ascent, with AdaGrad's steps, on the probability of the readings that fit
//! the labels.

use super::examples::{Examples, Instance};
use super::parameters::Parameters;
use super::raw::PRIOR_GROUPS;
use palifst_core::tagger::internal::{Chain, FACETS, Link, bits, softmax};

/// The weights are the mean of those after each of the later half of these passes.
const EPOCHS: usize = 10;
const RATE: f32 = 0.1;
/// Keeps the first steps of a weight in proportion to its gradient.
const DAMPING: f32 = 1.0;
const DECAY: f32 = 0.003;
const DROPOUT_PERCENT: usize = 30;
/// A row of context is learnt if this many tokens have it. Each sentence counts twice.
const LEAST_TOKENS: usize = 12;
/// A gradient smaller than this is not worth its updates.
const NEGLIGIBLE: f32 = 1e-3;

/// A fixed sequence of pseudo-random numbers.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = (self.0.wrapping_mul(6_364_136_223_846_793_005)).wrapping_add(1);
        (((self.0 >> 32) * bound as u64) >> 32) as usize
    }
}

struct Descent<'p, 't> {
    parameters: &'p mut Parameters<'t>,
    /// The sum of each parameter's squared gradients, and then of each scale's.
    squares: Vec<f32>,
    scale_gradients: [f32; PRIOR_GROUPS],
    chain: Chain,
    random: Random,
}

pub(super) fn descend(examples: &Examples, parameters: &mut Parameters<'_>) {
    let mut sums = vec![0.0; parameters.all.len() + PRIOR_GROUPS];
    let mut descent = Descent {
        squares: vec![0.0; sums.len()],
        parameters,
        scale_gradients: [0.0; PRIOR_GROUPS],
        chain: Chain::default(),
        random: Random(1),
    };
    descent.freeze_rare_rows(examples);
    let mut order: Vec<_> = examples.sentences.iter().collect();
    for epoch in 0..EPOCHS {
        for last in (1..order.len()).rev() {
            order.swap(last, descent.random.below(last + 1));
        }
        order.iter().for_each(|sentence| descent.step(sentence));
        if epoch >= EPOCHS / 2 {
            let learnt = descent.parameters.all.iter().map(|p| p.learnt);
            let values = learnt.chain(descent.parameters.scales);
            sums.iter_mut().zip(values).for_each(|(sum, v)| *sum += v);
        }
    }
    let learnt = parameters.all.iter_mut().map(|p| &mut p.learnt);
    for (value, sum) in learnt.chain(&mut parameters.scales).zip(sums) {
        *value = sum / (EPOCHS - EPOCHS / 2) as f32;
    }
}

/// What one sentence's tokens and pairs of tokens are expected to be.
#[derive(Default)]
struct Expectation {
    readings: Vec<Vec<f32>>,
    pairs: Vec<Vec<f32>>,
}

/// The facets in which a token's readings differ.
fn open_facets(token: &Instance) -> u32 {
    let facets = token.word.profile.readings.iter().map(|r| r.facets);
    facets.clone().fold(0, |a, b| a | b) & !facets.fold(u32::MAX, |a, b| a & b)
}

impl Descent<'_, '_> {
    /// What few sentences show would make the model larger and no better.
    fn freeze_rare_rows(&mut self, examples: &Examples) {
        let mut counts = vec![0; examples.inventory.rows.len()];
        for token in examples.sentences.iter().flatten() {
            token.rows.iter().for_each(|&row| counts[row as usize] += 1);
        }
        for (row, count) in (0..).zip(counts) {
            if (1..LEAST_TOKENS).contains(&count) {
                let first = self.parameters.facet(row, 0);
                self.squares[first..][..FACETS.len()].fill(f32::INFINITY);
            }
        }
    }

    fn step(&mut self, sentence: &[Instance]) {
        let rows: Vec<_> = sentence.iter().map(|t| self.kept_rows(t)).collect();
        let scores = sentence.iter().zip(&rows);
        let scores: Vec<_> = scores.map(|(t, rows)| self.scores(t, rows)).collect();
        let mut chain = std::mem::take(&mut self.chain);
        chain.clear();
        for (token, scores) in sentence.iter().zip(&scores) {
            if token.word.profile.is_chained() {
                chain.push(scores, |a, b| {
                    let mut sum = 0.0;
                    if let Some(link) = token.link {
                        let features = self.pair(link, [&sentence[link.before], token], [a, b]);
                        sum = features.map(|at| self.parameters.weight(at)).sum();
                    }
                    sum
                });
            }
        }
        let free = expect(&mut chain, sentence, &scores, false);
        let mut gradient = expect(&mut chain, sentence, &scores, true);
        self.chain = chain;
        let wanted = gradient.readings.iter_mut().chain(&mut gradient.pairs);
        let found = free.readings.iter().chain(&free.pairs);
        (wanted.flatten().zip(found.flatten())).for_each(|(wanted, found)| *wanted -= found);
        for (at, token) in sentence.iter().enumerate() {
            self.update_token(token, &rows[at], &gradient.readings[at]);
            if let Some(link) = token.link {
                self.update_pair(link, [&sentence[link.before], token], &gradient.pairs[at]);
            }
        }
        self.update_scales();
    }

    /// Leaving some of the context out at random makes the rest learn to do without it.
    fn kept_rows(&mut self, token: &Instance) -> Vec<u32> {
        let rows = token.rows.iter().copied();
        rows.filter(|_| self.random.below(100) >= DROPOUT_PERCENT)
            .collect()
    }

    fn scores(&self, token: &Instance, rows: &[u32]) -> Vec<f32> {
        let (parameters, word) = (&*self.parameters, &token.word);
        let weight = |row, facet| parameters.weight(parameters.facet(row, facet));
        let (open, mut facets) = (open_facets(token), [0.0; FACETS.len()]);
        for &row in rows {
            bits(open).for_each(|facet| facets[facet] += weight(row, facet));
        }
        let boost = token.rows.len() as f32 / rows.len().max(1) as f32;
        let context = |set: u32| boost * bits(set).map(|facet| facets[facet]).sum::<f32>();
        let readings = word.profile.readings.iter().zip(&word.costs);
        let mut scores: Vec<_> = readings.map(|(r, cost)| context(r.facets) - cost).collect();
        for &(reading, row, set) in &word.own.rows {
            scores[reading] += bits(set).map(|facet| weight(row, facet)).sum::<f32>();
        }
        for &(reading, scalar, value) in &word.own.scalars {
            scores[reading] += value * parameters.weight(parameters.scalar(scalar));
        }
        for &(reading, cell) in &token.cells {
            scores[reading] += parameters.weight(cell);
        }
        scores
    }

    /// The parameters of a reading of each of two neighbours.
    fn pair(
        &self,
        link: Link,
        [left, right]: [&Instance; 2],
        [a, b]: [usize; 2],
    ) -> impl Iterator<Item = usize> + use<> {
        let (left, right) = (&left.word, &right.word);
        let (cells, agrees) = link.cells(&left.profile.readings[a], &right.profile.readings[b]);
        let agreeing = [left.own.agreeing[1], right.own.agreeing[0]];
        let agreeing = agreeing.map(|scalar| self.parameters.scalar(scalar));
        (cells.into_iter()).chain(agreeing.into_iter().filter(move |_| agrees))
    }

    fn update_token(&mut self, token: &Instance, rows: &[u32], gradient: &[f32]) {
        if gradient.iter().all(|g| g.abs() < NEGLIGIBLE) {
            return;
        }
        let (word, mut facets) = (&token.word, [0.0; FACETS.len()]);
        for (reading, gradient) in word.profile.readings.iter().zip(gradient) {
            bits(reading.facets).for_each(|facet| facets[facet] += gradient);
        }
        for facet in bits(open_facets(token)) {
            for &row in rows {
                self.update(self.parameters.facet(row, facet), facets[facet]);
            }
        }
        let mut changes = Vec::new();
        for &(reading, row, set) in &word.own.rows {
            let at = |facet| (self.parameters.facet(row, facet), gradient[reading]);
            changes.extend(bits(set).map(at));
        }
        for &(reading, scalar, value) in &word.own.scalars {
            changes.push((self.parameters.scalar(scalar), value * gradient[reading]));
        }
        changes.extend(token.cells.iter().map(|&(r, cell)| (cell, gradient[r])));
        self.update_all(changes);
    }

    fn update_pair(&mut self, link: Link, tokens: [&Instance; 2], gradient: &[f32]) {
        let (width, mut changes) = (tokens[0].word.costs.len(), Vec::new());
        for (pair, &gradient) in gradient.iter().enumerate() {
            if gradient.abs() >= NEGLIGIBLE {
                let features = self.pair(link, tokens, [pair % width, pair / width]);
                changes.extend(features.map(|at| (at, gradient)));
            }
        }
        self.update_all(changes);
    }

    /// Readings share features, whose gradients must be added before AdaGrad squares them.
    fn update_all(&mut self, mut changes: Vec<(usize, f32)>) {
        changes.sort_by_key(|change| change.0);
        for same in changes.chunk_by(|a, b| a.0 == b.0) {
            self.update(same[0].0, same.iter().map(|change| change.1).sum());
        }
    }

    #[inline]
    fn update(&mut self, at: usize, gradient: f32) {
        if gradient.abs() >= NEGLIGIBLE {
            let parameter = self.parameters.all[at];
            self.scale_gradients[usize::from(parameter.group)] += gradient * parameter.prior;
            let step = self.stride(at, gradient - DECAY * parameter.learnt);
            self.parameters.all[at].learnt += step;
        }
    }

    fn update_scales(&mut self) {
        for group in 0..PRIOR_GROUPS {
            let gradient = std::mem::take(&mut self.scale_gradients[group]);
            let step = self.stride(self.parameters.all.len() + group, gradient);
            self.parameters.scales[group] += step;
        }
    }

    #[inline]
    fn stride(&mut self, at: usize, gradient: f32) -> f32 {
        self.squares[at] += gradient * gradient;
        RATE * gradient / (DAMPING + self.squares[at]).sqrt()
    }
}

/// The model's expectation, or that among the readings that fit the labels.
fn expect(chain: &mut Chain, sentence: &[Instance], scores: &[Vec<f32>], fit: bool) -> Expectation {
    let chained = sentence.iter().filter(|t| t.word.profile.is_chained());
    for (step, token) in chained.enumerate().filter(|_| fit) {
        chain.restrict(step, token.allowed);
    }
    chain.solve();
    let (mut expectation, mut step) = (Expectation::default(), 0);
    for (token, scores) in sentence.iter().zip(scores) {
        let (mut readings, mut pairs) = (scores.clone(), Vec::new());
        if token.word.profile.is_chained() {
            readings = chain.marginals(step).collect();
            chain.pair_marginals(step, &mut pairs);
            step += 1;
        } else {
            let ruled_out = bits(if fit { !token.allowed } else { 0 });
            (ruled_out.take_while(|&r| r < scores.len())).for_each(|r| readings[r] = f32::MIN);
            softmax(&mut readings);
        }
        expectation.readings.push(readings);
        expectation.pairs.push(pairs);
    }
    expectation
}
