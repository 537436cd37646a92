//! Adding up the model's weights: once for each distinct token, and then in each sentence.

use super::candidates::{Candidates, MOST_READINGS};
use super::chain::{Chain, highest, softmax};
use super::context::{Context, OWN, bits};
use super::memo::Weigh;
use super::model::{Model, UNIT};
use super::profile::{Features, Handle, Profile};
use super::shape::{FACETS, Shapes};
use super::tagging::Slot;
use super::{Decoding, across};
use crate::pack::Pack;

/// What other words could agree with never makes up more than this.
const ECHO_BEAM: f32 = 10.0;

/// All that is remembered of a token.
pub(super) struct Scored {
    pub candidates: Candidates,
    pub profile: Profile,
    /// The token as the lexicon would spell it.
    pub form: Box<str>,
    pub edges: across::Edges,
    /// Each reading's score out of context.
    scores: Box<[f32]>,
    /// The weights of agreeing with the inflected word before, and with the one after.
    agreeing: [i16; 2],
}

struct Sums<'m> {
    model: Model<'m>,
    scores: Box<[f32]>,
    agreeing: [i16; 2],
}

impl Features for Sums<'_> {
    fn attribute(&mut self, name: &[&str]) -> Handle {
        self.model.attribute(name)
    }

    fn own(&mut self, reading: usize, attribute: Handle, facets: u32) {
        if let Some(row) = self.model.row(attribute, OWN) {
            let sum: i32 = bits(facets).map(|facet| i32::from(row[facet].get())).sum();
            self.scores[reading] += sum as f32 * UNIT;
        }
    }

    fn scalar(&mut self, reading: usize, name: &[&str], value: f32) {
        self.scores[reading] += f32::from(self.model.scalar(name)) * UNIT * value;
    }

    fn agreeing(&mut self, names: [&[&str]; 2]) {
        self.agreeing = names.map(|name| self.model.scalar(name));
    }
}

impl Scored {
    pub fn new(
        pack: &Pack<'_>,
        model: Model<'_>,
        shapes: &Shapes,
        candidates: Candidates,
        form: String,
        edges: across::Edges,
    ) -> Self {
        let mut sums = Sums {
            model,
            scores: candidates.readings.iter().map(|r| -r.cost()).collect(),
            agreeing: [0; 2],
        };
        Self {
            profile: Profile::new(pack, |tag| shapes.get(tag), &candidates, &form, &mut sums),
            form: form.into(),
            candidates,
            edges,
            scores: sums.scores,
            agreeing: sums.agreeing,
        }
    }
}

impl Weigh for Scored {
    fn heap_bytes(&self) -> usize {
        self.candidates.heap_bytes()
            + self.form.len()
            + size_of_val(&*self.profile.readings)
            + size_of_val(&*self.scores)
    }
}

/// The buffers for choosing in a sentence.
#[derive(Clone)]
pub(super) struct Chooser {
    context: Context,
    chain: Chain,
}

impl Chooser {
    pub fn new(model: Model<'_>) -> Self {
        Self {
            context: Context::new(|name| model.attribute(name)),
            chain: Chain::pruning(),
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
        let mut buffer = [0.0; MOST_READINGS];
        for at in 0..tokens.len() {
            tokens[at].start = probabilities.len();
            let token = &**tokens[at].known;
            let scores = &mut buffer[..token.scores.len()];
            scores.copy_from_slice(&token.scores);
            if scores.len() > 1 {
                self.add_context(model, tokens, at, scores);
            }
            if token.profile.is_chained() {
                self.push(model, tokens, at, scores);
            } else {
                softmax(scores);
            }
            probabilities.extend_from_slice(scores);
        }
        self.chain.solve();
        let path = (decoding == Decoding::BestPath).then(|| self.chain.best_path());
        let mut step = 0;
        for token in tokens {
            let own = &mut probabilities[token.start..][..token.known.scores.len()];
            let mut on_path = None;
            if token.known.profile.is_chained() {
                self.chain.marginals(step, own);
                on_path = path.as_ref().map(|path| path[step]);
                step += 1;
            }
            token.chosen = on_path.unwrap_or_else(|| highest(own.iter().copied()).0);
        }
    }

    #[inline]
    fn add_context(&self, model: Model<'_>, tokens: &[Slot], at: usize, scores: &mut [f32]) {
        let mut facets = [0i16; FACETS.len()];
        self.context.attributes(tokens, at, |slot, attribute| {
            if let Some(row) = model.row(attribute, slot) {
                for (sum, weight) in facets.iter_mut().zip(row) {
                    *sum = sum.saturating_add(weight.get());
                }
            }
        });
        let readings = &tokens[at].known.profile.readings;
        for (score, reading) in scores.iter_mut().zip(readings) {
            let sum: i32 = bits(reading.facets).map(|f| i32::from(facets[f])).sum();
            *score += sum as f32 * UNIT;
        }
        let floor = highest(scores.iter().copied()).1 - ECHO_BEAM;
        for (score, reading) in scores.iter_mut().zip(readings) {
            let mut sum = 0;
            if *score < floor {
                *score -= ECHO_BEAM;
                continue;
            }
            (self.context).echoes(tokens, at, reading, |cell| sum += model.cell(cell));
            *score += sum as f32 * UNIT;
        }
    }

    #[inline]
    fn push(&mut self, model: Model<'_>, tokens: &[Slot], at: usize, scores: &[f32]) {
        let Some(link) = self.context.link(tokens, at) else {
            return self.chain.push(scores, |_, _| 0.0);
        };
        let (left, right) = (&**tokens[link.before].known, &**tokens[at].known);
        let agreeing = i32::from(left.agreeing[1]) + i32::from(right.agreeing[0]);
        self.chain.push(scores, |a, b| {
            let (cells, agrees) = link.cells(&left.profile.readings[a], &right.profile.readings[b]);
            let sum: i32 = cells.iter().map(|&cell| model.cell(cell)).sum();
            (sum + i32::from(agrees) * agreeing) as f32 * UNIT
        });
    }
}
