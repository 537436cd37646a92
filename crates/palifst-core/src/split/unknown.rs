//! Pieces of the lattice that the lexicon does not have.

use super::Role;
use super::lattice::{Lattice, NONE, Piece};
use crate::pack::Pack;
use crate::pack::records::{Cost, NAT, Weight};

/// A path of known pieces that costs less than this for each letter is not worth doubting.
const DOUBTFUL_PER_LETTER: Cost = 170;
/// Less than any letter of an unknown stem costs on average.
const CHEAP_LETTER: Cost = NAT;
const SHORTEST: usize = 3;
/// Anything longer is a compound itself, unless it is all of the word.
const LONGEST: usize = 14;
/// An unknown word may be followed by an enclitic, but not by more.
const LONGEST_ENCLITIC: usize = 4;

impl Lattice {
    pub(super) fn guess_whole_word<'a>(&mut self, pack: &'a Pack<'a>) {
        if self.written.len() <= 2 * LONGEST && pack.words(&self.written).next().is_none() {
            self.add_unknown(pack, Piece::new(0, self.written.len(), NONE, None));
        }
    }

    pub(super) fn may_hide_unknown_member(&self, pack: &Pack<'_>) -> bool {
        let doubtful =
            pack.weight(Weight::UnknownMember) + DOUBTFUL_PER_LETTER * self.written.len() as Cost;
        self.written.len() > SHORTEST && self.best().min(self.bound) > doubtful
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
        let mut floor = before + pack.weight(Weight::UnknownMember);
        for cut in start + SHORTEST..=length.min(start + LONGEST) {
            floor += CHEAP_LETTER;
            if floor > self.bound {
                return;
            }
            let is_whole = start == 0 && cut == length;
            let piece = Piece::new(opening, cut, NONE, None);
            let untouched = if is_whole {
                None
            } else {
                self.add_unknown(pack, piece)
            };
            for index in 0..self.positions[cut].runs.len() {
                let run = self.positions[cut].runs[index].clone();
                let piece = match pack.rewrite(run.start).tail() {
                    [] => untouched,
                    &[letter] if letter == 1 || length - cut <= LONGEST_ENCLITIC => self
                        .add_unknown(
                            pack,
                            Piece {
                                tail_of: run.start as u32,
                                ..piece
                            },
                        ),
                    _ => None,
                };
                if let Some(piece) = piece {
                    self.link(pack, piece, run);
                }
            }
        }
    }

    fn add_unknown<'a>(&mut self, pack: &'a Pack<'a>, mut piece: Piece) -> Option<u32> {
        let text = self.text(pack, &piece).to_vec();
        let rest = self.written.len() - piece.cut;
        let is_whole = piece.opening == 0 && rest == 0 && piece.tail_of == NONE;
        let mut found = false;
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
                let cost = spelling
                    + item.entry.cost(crate::pack::records::Use::Word)
                    + Cost::from(item.group.cost.get());
                let costs = pack.unknown_costs(cost, role, is_whole);
                let best = &mut piece.costs[role as usize];
                *best = std::array::from_fn(|after| best[after].min(costs[after]));
                piece.meets[role as usize] |= item.group.conditions.get();
                found = true;
            }
        }
        (found && pack.is_well_formed(&text))
            .then(|| self.add(pack, piece))
            .flatten()
    }
}
