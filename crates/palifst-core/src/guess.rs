//! Unknown stems: whether a word could be of the language, and which endings it could have.

use crate::pack::records::{Cost, EDGE, NAT, Use};
use crate::pack::{Cursor, Pack};
use crate::reading::{Item, Items};

/// An unknown stem before an ending. The item's entry is the template of a paradigm.
#[derive(Clone, Copy)]
pub(crate) struct Guess<'a> {
    pub item: Item<'a>,
    pub stem_len: usize,
    /// Of the stem's letters and the paradigm, without the ending.
    pub cost: Cost,
}

/// How many guesses are offered, and how far behind the best they may be.
pub(crate) struct Shortlist(usize, Cost);

impl Shortlist {
    pub const OF_A_WORD: Self = Self(6, 4 * NAT);
    /// Shorter, as the parts of a division multiply their readings.
    pub const OF_A_PART: Self = Self(4, 3 * NAT);

    /// Leaves the guesses that make the list, the likeliest first.
    pub fn keep<T>(self, guesses: &mut Vec<T>, cost: impl Fn(&T) -> Cost) {
        guesses.sort_by_key(&cost);
        guesses.truncate(self.0);
        let bound = guesses.first().map_or(0, |best| cost(best) + self.1);
        guesses.retain(|guess| cost(guess) <= bound);
    }
}

impl<'a> Pack<'a> {
    /// Whether a word has a vowel, and only such runs of consonants as the language allows.
    pub(crate) fn is_well_formed(&'a self, word: &[u8]) -> bool {
        let root = Cursor::new(&self.clusters);
        let edge = |there: bool| if there { &[EDGE][..] } else { &[] };
        !word.is_empty()
            && self.alphabet.clusters(word).all(|(run, first, last)| {
                let cursor = root.walk(edge(first)).and_then(|cursor| cursor.walk(run));
                cursor
                    .and_then(|cursor| cursor.value_after(edge(last)))
                    .is_some()
            })
    }

    #[inline]
    fn pair_cost(&self, before: u8, letter: u8) -> Cost {
        self.letter_pairs[usize::from(before & 63)][usize::from(letter & 63)]
            .get()
            .into()
    }

    /// The cost of spelling out a stem, which is what makes a longer ending weigh more.
    pub(crate) fn stem_cost(&self, stem: &[u8]) -> Cost {
        let before = std::iter::once(&EDGE).chain(stem);
        before
            .zip(stem.iter().chain(&[EDGE]))
            .map(|(&a, &b)| self.pair_cost(a, b))
            .sum()
    }

    /// Each ending that a word has, shortest first, as the length of its stem and its items.
    /// A stem has a vowel and two letters at least.
    pub(crate) fn endings_of<'w>(
        &'a self,
        word: &'w [u8],
    ) -> impl Iterator<Item = (usize, Items<'a>)> + use<'a, 'w> {
        let vowel = word
            .iter()
            .position(|&letter| self.alphabet.is_vowel(letter));
        let shortest = vowel.map_or(usize::MAX, |at| (at + 1).max(2));
        let start = (word.len(), Cursor::new(&self.endings));
        std::iter::successors(Some(start), |(len, cursor)| {
            let len = len.checked_sub(1)?;
            Some((len, cursor.step(word[len])?))
        })
        .take_while(move |&(len, _)| len >= shortest)
        .filter_map(|(len, cursor)| Some((len, self.items(Some(cursor.value()?)))))
    }

    /// Every way to read a word as an unknown stem and an ending.
    pub(crate) fn guesses<'w>(
        &'a self,
        word: &'w [u8],
    ) -> impl Iterator<Item = Guess<'a>> + use<'a, 'w> {
        self.endings_of(word).flat_map(move |(stem_len, items)| {
            let spelling = self.stem_cost(&word[..stem_len]);
            items.map(move |item| Guess {
                item,
                stem_len,
                cost: spelling + item.entry.cost(Use::Word),
            })
        })
    }
}
