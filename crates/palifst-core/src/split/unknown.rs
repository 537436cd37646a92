//! Pieces of the lattice that the lexicon does not have.

use super::Role;
use super::lattice::{Lattice, NONE, Piece, tail};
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
        let floor = pack.weight(Weight::UnknownWord) + CHEAP_LETTER * self.written.len() as Cost;
        if floor <= self.bound
            && self.written.len() <= 2 * LONGEST
            && pack.words(&self.written).next().is_none()
        {
            self.add_unknown(pack, Piece::new(0, self.written.len(), NONE, None));
        }
    }

    /// Whether some stretch of the best path costs more than an unknown stem would.
    pub(super) fn is_doubtful<'a>(&self, pack: &'a Pack<'a>) -> bool {
        let finals = self
            .finals
            .iter()
            .map(|&piece| &self.pieces[piece as usize]);
        let best = finals.min_by_key(|piece| piece.best[Role::Word as usize]);
        let Some(mut piece) = best.filter(|piece| piece.value.is_some()) else {
            return true;
        };
        let (mut role, mut end, mut excess) = (Role::Word, self.written.len(), 0);
        let mut cost = piece.best[role as usize];
        loop {
            let mut way = NONE;
            self.ways_into(pack, piece, |link, own_role, before, own| {
                if own_role == role && before + own == piece.best[role as usize] {
                    way = link;
                }
            });
            let (link, start) = (
                self.links.get(way as usize),
                self.openings[piece.opening as usize].start,
            );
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
        let (start, before) = (
            self.openings[opening as usize].start,
            self.openings[opening as usize].best,
        );
        // With no lexicon to say which vowel was lost, only the likeliest is restored.
        if before > self.positions[start].best {
            return;
        }
        let length = self.written.len();
        let mut floor = before + pack.weight(Weight::UnknownMember) + USUAL_ENDING + CHEAP_LETTER;
        for cut in start + SHORTEST..=length.min(start + LONGEST) {
            floor += CHEAP_LETTER;
            if floor > self.bound {
                return;
            }
            if floor > self.limit_at(cut) {
                continue;
            }
            let is_whole = start == 0 && cut == length;
            let piece = Piece::new(opening, cut, NONE, None);
            let mut tried = Vec::new();
            for index in 0..=self.positions[cut].runs.len() {
                let tail_of = self.positions[cut]
                    .runs
                    .get(index)
                    .map_or(NONE, |run| run.first);
                let tail = tail(pack, tail_of);
                let is_likely = match *tail {
                    [] => tail_of == NONE && !is_whole,
                    [letter] => letter == FIRST_VOWEL || length - cut <= LONGEST_ENCLITIC,
                    _ => false,
                };
                if is_likely && !tried.contains(&tail) {
                    tried.extend((tail_of != NONE).then_some(tail));
                    if let Some(piece) = self.add_unknown(pack, Piece { tail_of, ..piece }) {
                        self.link_all(pack, piece);
                    }
                }
            }
        }
    }

    fn add_unknown<'a>(&mut self, pack: &'a Pack<'a>, mut piece: Piece) -> Option<u32> {
        let text = self.text(pack, &piece).to_vec();
        let rest = self.written.len() - piece.cut;
        let is_whole = piece.opening == 0 && rest == 0 && piece.tail_of == NONE;
        for (stem_len, items) in pack.endings_of(&text) {
            let spelling = pack.stem_cost(&text[..stem_len]);
            for role in [Role::Word, Role::Member] {
                let wanted = if role == Role::Word {
                    rest <= LONGEST_ENCLITIC
                } else {
                    rest > 0
                };
                let mut fitting = items
                    .clone()
                    .filter(|item| item.is_stem() == (role == Role::Member));
                let Some(item) = wanted.then(|| fitting.next()).flatten() else {
                    continue;
                };
                let cost =
                    spelling + item.entry.cost(Use::Word) + Cost::from(item.group.cost.get());
                let costs = pack.unknown_costs(cost, role, is_whole);
                let best = &mut piece.costs[role as usize];
                *best = std::array::from_fn(|after| best[after].min(costs[after]));
                piece.meets[role as usize] |= item.group.conditions.get();
            }
        }
        let cheapest = piece.costs.as_flattened().iter().min()?;
        let is_worth_it =
            self.openings[piece.opening as usize].best + cheapest <= self.limit_at(piece.cut);
        (is_worth_it && pack.is_well_formed(&text))
            .then(|| self.add(pack, piece))
            .flatten()
    }
}
