//! Weighs each token's readings in its sentence, and chooses one.

use super::Decoding;
use super::candidates::MOST_READINGS;
use super::chain::{Chain, highest, softmax};
use super::context::Context;
use super::model::{FacetSums, Model, UNIT};
use super::tagging::Slot;

/// What other words could agree with hardly ever makes up more than this.
const ECHO_BEAM: f32 = 6.0;
/// A reading that is less likely than this before its neighbours are chosen stays out of the chain.
const LEAST_IN_CHAIN: f32 = 3e-3;

/// The readings of a token that are states of the chain.
#[derive(Clone, Copy)]
struct Contenders {
    readings: [u8; MOST_READINGS],
    len: usize,
    /// Their probability together.
    share: f32,
}

impl Contenders {
    /// Also moves their probabilities to the start of `probabilities`.
    #[inline]
    fn among(probabilities: &mut [f32]) -> Self {
        let (mut readings, mut len, mut share) = ([0; MOST_READINGS], 0, 0.0);
        for index in 0..probabilities.len() {
            let probability = probabilities[index];
            let is_contender = probability >= LEAST_IN_CHAIN;
            (readings[len], probabilities[len]) = (index as u8, probability);
            share += probability * f32::from(u8::from(is_contender));
            len += usize::from(is_contender);
        }
        Self {
            readings,
            len,
            share,
        }
    }

    #[inline]
    fn reading(&self, state: usize) -> usize {
        self.readings[state % MOST_READINGS].into()
    }
}

/// The buffers for choosing in a sentence.
#[derive(Clone)]
pub(super) struct Chooser {
    context: Context,
    chain: Chain,
    /// The position of the token at each step of the chain, and its states.
    steps: Vec<(usize, Contenders)>,
}

impl Chooser {
    pub fn new(model: Model<'_>) -> Self {
        Self {
            context: Context::new(|name| model.attribute(name)),
            chain: Chain::default(),
            steps: Vec::new(),
        }
    }

    /// Gives every reading its probability, and every token its choice.
    pub fn choose(
        &mut self,
        model: Model<'_>,
        decoding: Decoding,
        tokens: &mut [Slot],
        probabilities: &mut Vec<f32>,
    ) {
        self.context.scan(tokens);
        self.chain.clear();
        self.steps.clear();
        let mut buffer = [0.0; MOST_READINGS];
        for at in 0..tokens.len() {
            tokens[at].start = probabilities.len();
            let own = &mut buffer[..tokens[at].known.profile.readings.len()];
            if let [only] = own {
                *only = 1.0;
                probabilities.push(1.0);
            } else {
                self.score(model, tokens, at, own);
                softmax(own);
                tokens[at].chosen = highest(own.iter().copied()).0;
                probabilities.extend_from_slice(own);
            }
            if tokens[at].known.profile.is_chained() {
                self.push(model, tokens, at, own);
            }
        }
        self.chain.solve();
        let path = (decoding == Decoding::BestPath).then(|| self.chain.best_path());
        for (step, (at, contenders)) in self.steps.iter().enumerate() {
            if contenders.len > 1 {
                let token = &mut tokens[*at];
                let marginals = self.chain.marginals(step).enumerate();
                let best = highest(marginals.map(|(state, marginal)| {
                    probabilities[token.start + contenders.reading(state)] =
                        marginal * contenders.share;
                    marginal
                }));
                token.chosen = contenders.reading(path.as_ref().map_or(best.0, |path| path[step]));
            }
        }
    }

    /// Scores a token's readings by all but the choices of its neighbours.
    #[inline(never)]
    fn score(&self, model: Model<'_>, tokens: &[Slot], at: usize, scores: &mut [f32]) {
        let mut facets = FacetSums::default();
        (self.context).attributes(tokens, at, |slot, it| facets.add(model.row(it, slot)));
        let readings = &tokens[at].known.profile.readings;
        let mut floor = f32::MIN;
        for (score, reading) in scores.iter_mut().zip(readings) {
            *score = reading.score + facets.of(reading.facets) as f32 * UNIT;
            floor = floor.max(*score - ECHO_BEAM);
        }
        let echoes = self.context.echoes(tokens, at);
        for (score, reading) in scores.iter_mut().zip(readings) {
            if *score < floor {
                *score -= ECHO_BEAM;
                continue;
            }
            let mut sum = 0;
            echoes.cells(reading, |cell| sum += model.cell(cell));
            *score += sum as f32 * UNIT;
        }
    }

    #[inline(never)]
    fn push(&mut self, model: Model<'_>, tokens: &[Slot], at: usize, probabilities: &mut [f32]) {
        let own = Contenders::among(probabilities);
        let weights = &probabilities[..own.len];
        match (self.context.link(tokens, at), self.steps.last()) {
            (Some(link), Some((_, earlier))) => {
                let (left, right) = (&*tokens[link.before].known, &*tokens[at].known);
                let agreeing = i32::from(left.agreeing[1]) + i32::from(right.agreeing[0]);
                self.chain.push_weights(weights, |a, b| {
                    let a = &left.profile.readings[earlier.reading(a)];
                    let (cells, agrees) = link.cells(a, &right.profile.readings[own.reading(b)]);
                    let sum: i32 = cells.iter().map(|&cell| model.cell(cell)).sum();
                    (sum + i32::from(agrees) * agreeing) as f32 * UNIT
                });
            }
            _ => self.chain.push_weights(weights, |_, _| 0.0),
        }
        self.steps.push((at, own));
    }
}
