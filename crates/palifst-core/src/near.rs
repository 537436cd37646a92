//! Listed words that are near to one that was typed.

use crate::pack::{Cursor, Pack};
use crate::{Analyzer, Error};

impl Analyzer {
    /// The listed forms that are `word`, or are one letter added, dropped, replaced or swapped with
    /// its neighbour away from it. The likeliest come first.
    pub fn within_one_edit(&self, word: &str) -> Result<Vec<String>, Error> {
        let (pack, spelled) = (self.pack(), self.spell(word)?);
        let forms = spelled.iter().flat_map(|word| pack.edits(&word.letters));
        Ok(forms.map(|form| pack.alphabet.decode(&form)).collect())
    }

    /// The listed forms that `word` may be a slip for: first those that only add diacritics to it,
    /// then those [within one edit](Self::within_one_edit).
    pub fn suggest(&self, word: &str) -> Result<Vec<String>, Error> {
        let (pack, Some(word)) = (self.pack(), self.spell(word)?) else {
            return Ok(Vec::new());
        };
        let mut forms = pack.listed_with_marks(&word.letters);
        for edit in pack.edits(&word.letters) {
            if !forms.contains(&edit) {
                forms.push(edit);
            }
        }
        forms.retain(|form| *form != word.letters);
        Ok(forms
            .iter()
            .map(|form| pack.alphabet.decode(form))
            .collect())
    }
}

impl<'a> Pack<'a> {
    fn edits(&'a self, word: &[u8]) -> Vec<Vec<u8>> {
        let mut found = Vec::new();
        let mut cursor = Cursor::new(&self.forms);
        for at in 0..=word.len() {
            let (before, rest) = word.split_at(at);
            let mut offer = |new: &[u8], after: &[u8]| {
                let end = cursor.walk(new);
                if end.and_then(|end| end.value_after(after)).is_some() {
                    found.push([before, new, after].concat());
                }
            };
            let after = rest.get(1..).unwrap_or_default();
            offer(&[], after);
            for (letter, _) in cursor.branches() {
                offer(&[letter], rest);
                offer(&[letter], after);
            }
            if let &[first, second, ref after @ ..] = rest {
                offer(&[second, first], after);
            }
            match rest.first().and_then(|&letter| cursor.step(letter)) {
                Some(next) => cursor = next,
                None => break,
            }
        }
        self.likeliest_first(found)
    }

    /// Those of `forms` that are listed words, once each.
    pub(crate) fn likeliest_first(
        &'a self,
        forms: impl IntoIterator<Item = Vec<u8>>,
    ) -> Vec<Vec<u8>> {
        let cost = |form: &[u8]| self.words(form).map(|item| item.word_cost()).min();
        let mut ranked: Vec<_> = forms
            .into_iter()
            .filter_map(|form| Some((cost(&form)?, form)))
            .collect();
        ranked.sort();
        ranked.dedup();
        ranked.into_iter().map(|(_, form)| form).collect()
    }
}
