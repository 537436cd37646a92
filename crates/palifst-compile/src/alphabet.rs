//! Reads `alphabet.tsv`, and builds the tables that turn text into letters.

use crate::sources::File;
use palifst_core::internal::{Alphabet, AlphabetRecord, symbol};
use palifst_source::{At, Error, Place, Result};
use unicode_normalization::UnicodeNormalization;
use zerocopy::FromZeros;

const IGNORED: &str = "\u{ad}\u{200b}\u{200c}\u{200d}\u{2060}";
const BOUNDARIES: &str = " \u{a0}'\"‘’“”ʼ-\u{2010}\u{2011}";
const MOST_LETTERS: usize = 62;

pub(crate) struct Letters<'s> {
    pub record: Box<AlphabetRecord>,
    pub code: &'s str,
    pub name: &'s str,
    /// The key (`initial`, `medial` or `final`) and the pattern of each allowed run of consonants.
    pub clusters: Vec<(Place<'s>, &'s str, &'s str)>,
    next_piece: u8,
}

impl<'s> Letters<'s> {
    pub fn read(file: &'s File) -> Result<Self> {
        let record = Box::new(AlphabetRecord::new_zeroed());
        let mut this = Self {
            record,
            code: "",
            name: "",
            clusters: Vec::new(),
            next_piece: symbol::FIRST_PIECE,
        };
        let (mut vowels, mut consonants, mut aliases) = (Vec::new(), Vec::new(), Vec::new());
        for (place, line) in file.lines() {
            let (key, values) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
            let each = values.split_whitespace().map(|value| (place, value));
            match key {
                "language" => {
                    (this.code, this.name) = values
                        .trim()
                        .split_once(char::is_whitespace)
                        .ok_or("a language needs a code and a name")
                        .at(place)?
                }
                "vowels" => vowels.extend(each),
                "consonants" => consonants.extend(each),
                "alias" => aliases.push((place, values)),
                "initial" | "medial" | "final" => this
                    .clusters
                    .extend(each.map(|(place, value)| (place, key, value))),
                _ => return Err(place.error(format!("unknown key `{key}`"))),
            }
        }
        if this.code.is_empty()
            || vowels.is_empty()
            || vowels.len() + consonants.len() > MOST_LETTERS
        {
            let cause = format!(
                "an alphabet needs a `language` row, some vowels, and at most {MOST_LETTERS} letters"
            );
            return Err(Error::in_file(&file.name, cause));
        }
        this.record.vowel_count = vowels.len() as u8;
        let letters = [vowels, consonants].concat();
        let mut spellings: Vec<_> = letters
            .iter()
            .zip(1..)
            .map(|(&(place, text), letter)| (place, text, letter))
            .collect();
        for &(place, text, letter) in &spellings {
            let slot = &mut this.record.spellings[usize::from(letter)];
            slot[..7]
                .get_mut(..text.len())
                .ok_or("a letter is too long")
                .at(place)?
                .copy_from_slice(text.as_bytes());
            slot[7] = text.len() as u8;
        }
        for (place, values) in aliases {
            let mut values = values.split_whitespace();
            let first = values
                .next()
                .and_then(|first| letters.iter().position(|letter| letter.1 == first));
            let letter = first
                .ok_or("an alias row must begin with a letter")
                .at(place)? as u8
                + 1;
            spellings.extend(values.map(|text| (place, text, letter)));
        }
        this.learn(&spellings)?;
        Ok(this)
    }

    fn learn(&mut self, spellings: &[(Place<'_>, &str, u8)]) -> Result<()> {
        let forms = |&(place, text, letter): &(_, &str, _)| {
            [
                (place, text.chars().collect::<Vec<_>>(), letter),
                (place, text.nfd().collect(), letter),
            ]
        };
        let mut spellings: Vec<_> = spellings.iter().flat_map(forms).collect();
        // A longer spelling builds on the symbols of the shorter ones.
        spellings.sort_by_key(|(_, characters, _)| characters.len());
        for (place, characters, letter) in spellings {
            if self.symbol(&characters, Some(letter)).at(place)? != letter {
                return Err(place.error(format!(
                    "`{}` spells two letters",
                    String::from_iter(characters)
                )));
            }
        }
        for (characters, symbol) in [(IGNORED, symbol::IGNORED), (BOUNDARIES, symbol::BOUNDARY)] {
            for character in characters.chars() {
                let slot = &mut self.record.symbols[character as usize];
                *slot = if *slot == symbol::FOREIGN {
                    symbol
                } else {
                    *slot
                };
            }
        }
        let ignored = usize::from(symbol::IGNORED);
        for symbol in 1..128 {
            self.record.pairs[ignored][usize::from(symbol)] = symbol;
            self.record.pairs[usize::from(symbol)][ignored] = symbol;
        }
        Ok(())
    }

    /// The symbol of some characters. If they have none, they get `letter`, or else a new piece.
    fn symbol(&mut self, characters: &[char], letter: Option<u8>) -> Result<u8, String> {
        let Some((&last, before)) = characters.split_last() else {
            return Ok(symbol::FOREIGN);
        };
        let slot = if before.is_empty() {
            self.record
                .symbols
                .get_mut(last as usize)
                .ok_or(format!("`{last}` is not a Latin letter"))?
        } else {
            let (first, second) = (self.symbol(before, None)?, self.symbol(&[last], None)?);
            &mut self.record.pairs[usize::from(first)][usize::from(second)]
        };
        if *slot == symbol::FOREIGN {
            *slot = letter.unwrap_or(self.next_piece);
            self.next_piece += u8::from(letter.is_none());
        }
        let symbol = *slot;
        if self.next_piece >= symbol::IGNORED {
            return Err("the letters are made of too many different characters".into());
        }
        let capital = last.to_uppercase().next().filter(|_| before.is_empty());
        if let Some(slot @ &mut symbol::FOREIGN) =
            capital.and_then(|capital| self.record.symbols.get_mut(capital as usize))
        {
            *slot = symbol;
        }
        Ok(symbol)
    }

    /// The table of scripts for a language that gives none.
    pub fn roman_script(&self) -> String {
        let alphabet = self.alphabet();
        let row = |letter| {
            let kind = if alphabet.is_vowel(letter) {
                "vowel"
            } else {
                "consonant"
            };
            Some(alphabet.spelling(letter))
                .filter(|text| !text.is_empty())
                .map(|text| format!("{kind}\t{text}\n"))
        };
        let rows: String = (1..symbol::FIRST_PIECE).map_while(row).collect();
        format!("script\troman\ntype\tcaseless\n{rows}stop\t.\n")
    }

    pub fn alphabet(&self) -> Alphabet<'_> {
        Alphabet::new(&self.record)
    }

    pub fn encode(&self, text: &str) -> Result<Vec<u8>, String> {
        let letters = if text.is_empty() {
            Some(Vec::new())
        } else {
            self.alphabet().encode(text)
        };
        letters.ok_or_else(|| {
            let odd = text
                .chars()
                .find(|c| self.alphabet().encode(c.encode_utf8(&mut [0; 4])).is_none());
            format!(
                "`{text}` has `{}`, which is not a {} letter",
                odd.unwrap_or('?'),
                self.name
            )
        })
    }

    pub fn decode(&self, letters: &[u8]) -> String {
        self.alphabet().decode(letters)
    }

    /// Appends letters as if both were read together, so that `k` and `h` become `kh`.
    pub fn append(&self, word: &mut Vec<u8>, mut more: &[u8]) {
        if let (Some(last), Some(&first)) = (word.last_mut(), more.first())
            && let joined @ 1..symbol::FIRST_PIECE =
                self.record.pairs[usize::from(*last)][usize::from(first)]
        {
            (*last, more) = (joined, &more[1..]);
        }
        word.extend_from_slice(more);
    }

    pub fn concat(&self, first: &[u8], second: &[u8]) -> Vec<u8> {
        let mut word = first.to_vec();
        self.append(&mut word, second);
        word
    }
}
