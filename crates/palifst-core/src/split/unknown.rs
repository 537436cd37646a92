//! Pieces of the lattice that the lexicon does not have.

use super::Role;
use super::costs::Prices;
use super::lattice::{Lattice, NONE, Opening, Stretch};
use crate::pack::Pack;
use crate::pack::records::{Cost, NAT, Use, Weight};

/// About what a letter of an unknown stem costs.
const USUAL_LETTER: Cost = 220;
/// About what its paradigm and ending add.
const USUAL_ENDING: Cost = 3 * NAT;
/// Less than any letter of an unknown stem costs on average.
const CHEAP_LETTER: Cost = 150;
const FIRST_VOWEL: u8 = 1;
const SHORTEST: usize = 3;
/// Anything longer is a compound itself, unless it is all of the word.
const LONGEST: usize = 14;
/// An unknown word may be followed by an enclitic, but not by more.
const LONGEST_ENCLITIC: usize = 4;

impl Lattice {
    pub(super) fn guess_whole_word<'a>(&mut self, pack: &'a Pack<'a>) {
        let cut = self.written.len();
        let floor = pack.weight(Weight::UnknownWord) + CHEAP_LETTER * cut as Cost;
        if floor <= self.beam.bound
            && cut <= 2 * LONGEST
            && pack.words(&self.written).next().is_none()
        {
            self.add_unknown(pack, 0, cut, self.cuts[cut].first_tail);
        }
    }

    /// Whether some stretch of the best path costs more than an unknown stem would.
    pub(super) fn is_doubtful<'a>(&self, pack: &'a Pack<'a>) -> bool {
        let finals = self
            .finals
            .iter()
            .map(|&piece| &self.pieces[piece as usize]);
        let best = finals.min_by_key(|piece| piece.best[Role::Word as usize]);
        let Some(mut piece) = best.filter(|piece| piece.stretch.value.is_some()) else {
            return true;
        };
        let (mut role, mut end, mut excess) = (Role::Word, self.written.len(), 0);
        let mut cost = piece.best[role as usize];
        loop {
            let mut way = NONE;
            self.ways_into(
                pack,
                &piece.stretch,
                &piece.prices,
                |link, own_role, before, own| {
                    if own_role == role && before + own == piece.best[role as usize] {
                        way = link;
                    }
                },
            );
            let (link, start) = (self.links.get(way as usize), self.start(&piece.stretch));
            let before = link.map_or(0, |link| link.cost);
            excess = excess.max(0) + cost - before - USUAL_LETTER * (end - start) as Cost;
            if excess > pack.weight(Weight::UnknownMember) + USUAL_ENDING {
                return true;
            }
            let Some(link) = link else { return false };
            (piece, role, end, cost) =
                (&self.pieces[link.piece as usize], link.role, start, before);
        }
    }

    pub(super) fn guess_members<'a>(&mut self, pack: &'a Pack<'a>, opening: u32) {
        let Opening { start, best, .. } = self.openings[opening as usize];
        // With no lexicon to say which vowel was lost, only the likeliest is restored.
        if best > self.beam.best_to(start) {
            return;
        }
        let length = self.written.len();
        let mut floor = best + pack.weight(Weight::UnknownMember) + USUAL_ENDING + CHEAP_LETTER;
        for cut in start + SHORTEST..=length.min(start + LONGEST) {
            floor += CHEAP_LETTER;
            if floor > self.beam.bound {
                return;
            }
            if floor > self.beam.limit_at(cut) {
                continue;
            }
            let tails = self.cuts[cut];
            for tail in (tails.first_tail + 1..tails.end_of_tails).chain([tails.first_tail]) {
                let is_likely = match *self.tail(pack, tail) {
                    [] => start > 0 || cut < length,
                    [letter] => letter == FIRST_VOWEL || length - cut <= LONGEST_ENCLITIC,
                    _ => false,
                };
                if is_likely {
                    self.add_unknown(pack, opening, cut, tail);
                }
            }
        }
    }

    fn add_unknown<'a>(&mut self, pack: &'a Pack<'a>, opening: u32, cut: usize, tail: u32) {
        let stretch = Stretch {
            opening,
            cut,
            tail,
            value: None,
        };
        let mut text = std::mem::take(&mut self.unknown);
        self.text(pack, &stretch).write_to(&mut text);
        let is_whole = opening == 0 && self.is_final(&stretch);
        let rest = self.written.len() - cut;
        let wanted = [
            (Role::Word, rest <= LONGEST_ENCLITIC),
            (Role::Member, rest > 0),
        ];
        let mut prices = Prices::NONE;
        for (stem_len, items) in pack.endings_of(&text) {
            let spelling = pack.stem_cost(&text[..stem_len]);
            for (role, _) in wanted.into_iter().filter(|role| role.1) {
                let mut items = items.clone();
                if let Some(item) = items.find(|item| item.is_stem() == (role == Role::Member)) {
                    let ending = Cost::from(item.group.cost.get());
                    let cost = spelling + item.entry.cost(Use::Word) + ending;
                    prices.offer(item, role, pack.unknown_costs(cost, role, is_whole));
                }
            }
        }
        let allowance = self.beam.limit_at(cut) - self.openings[opening as usize].best;
        let costs = prices.costs.as_flattened();
        if costs.iter().any(|&cost| cost <= allowance) && pack.is_well_formed(&text) {
            self.add(pack, stretch, prices);
        }
        self.unknown = text;
    }
}
