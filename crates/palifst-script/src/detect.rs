//! Tells which script a text is in, or that it is in a legacy font.

use crate::layout::{MAX_SCRIPTS, Shared};
use crate::scripts::as_text;
use crate::trie::Trie;
use crate::{Script, ScriptId, Scripts};

/// So many telling words settle the question, however long the text is.
const ENOUGH_WORDS: usize = 64;

impl<'a> Scripts<'a> {
    /// The script that most words of `text` are in, which may be a single word. Roman by default.
    ///
    /// One word of ASCII letters can mislead: `naanantare` is Roman in the canon, but looks like
    /// Velthuis. A caller with a lexicon should try such a word as Roman too.
    pub fn detect(self, text: &str) -> Script<'a> {
        let mut words_by_script = [0; MAX_SCRIPTS];
        let mut clues = Clues::default();
        let mut telling = 0;
        for word in text.split_ascii_whitespace() {
            match word
                .chars()
                .filter(|c| !c.is_ascii())
                .find_map(|c| self.owner(c))
            {
                Some(script) => {
                    words_by_script[usize::from(script.id().0)] += 1;
                    telling += 1;
                }
                None => clues.add(Trie(self.shared(Shared::Clues)), word),
            }
            if telling + clues.words >= ENOUGH_WORDS {
                break;
            }
        }
        if telling + clues.words == 0 {
            return self.roman();
        }
        let by_letters = first_greatest(&words_by_script);
        let winner = if clues.words > words_by_script[by_letters] {
            clues.best()
        } else {
            by_letters
        };
        self.by_id(ScriptId(winner as u8))
    }

    /// The likely cause, if `text` seems to be in a legacy font or wrongly decoded.
    ///
    /// That takes tell-tale characters in at least two words and one word in seven, and in more
    /// words than have the real Roman diacritics.
    pub fn legacy_font(self, text: &str) -> Option<&'a str> {
        let fonts = as_text(self.shared(Shared::Legacy)).lines();
        let mut fonts: Vec<_> = fonts
            .filter_map(|l| l.split_once('\t'))
            .map(|f| (f, 0))
            .collect();
        let (mut words, mut sound_words) = (0, 0);
        for word in text.split_ascii_whitespace().take(16 * ENOUGH_WORDS) {
            words += 1;
            // Legacy fonts reuse Latin-1, so ñ proves nothing.
            if word
                .chars()
                .any(|c| c > 'ÿ' && self.owner(c).is_some_and(Script::is_roman))
            {
                sound_words += 1;
                if sound_words == ENOUGH_WORDS {
                    break;
                }
            } else if !word.is_ascii() {
                for ((_, signs), hits) in &mut fonts {
                    *hits += usize::from(word.chars().any(|c| !c.is_ascii() && signs.contains(c)));
                }
            }
        }
        let ((cause, _), hits) = fonts.into_iter().rev().max_by_key(|&(_, hits)| hits)?;
        (hits >= 2 && 7 * hits >= words && hits > sound_words).then_some(cause)
    }
}

/// The evidence for the schemes that are written in ASCII.
#[derive(Default)]
struct Clues {
    /// How many words had a clue, and the scripts that those were clues to.
    words: usize,
    candidates: u32,
    scores: [usize; MAX_SCRIPTS],
}

impl Clues {
    fn add(&mut self, clues: Trie<'_>, word: &str) {
        // A capital says nothing at the start of a word, or in a word of capitals.
        let Some(lower) = word.bytes().position(|byte| byte.is_ascii_lowercase()) else {
            return;
        };
        let capital = word
            .bytes()
            .take(lower)
            .position(|byte| byte.is_ascii_uppercase());
        let mut candidates = 0;
        for (at, _) in word.char_indices().filter(|&(at, _)| Some(at) != capital) {
            let Some(found) = clues.longest(&word[at..]) else {
                continue;
            };
            if word[..at].ends_with('.') && word[at..].starts_with('.') {
                continue;
            }
            let mut sets = found.numbers();
            candidates |= sets.next().unwrap_or(0);
            let counts_for = sets.next().unwrap_or(0);
            for (script, score) in self.scores.iter_mut().enumerate() {
                *score += found.len * (counts_for >> script & 1) as usize;
            }
        }
        self.words += usize::from(candidates != 0);
        self.candidates |= candidates;
    }

    fn best(&self) -> usize {
        let is_candidate = |script: usize| (self.candidates >> script & 1) as usize;
        first_greatest(&std::array::from_fn(|script| {
            self.scores[script] * is_candidate(script)
        }))
    }
}

fn first_greatest(counts: &[usize; MAX_SCRIPTS]) -> usize {
    (0..MAX_SCRIPTS)
        .rev()
        .max_by_key(|&script| counts[script])
        .unwrap_or(0)
}
