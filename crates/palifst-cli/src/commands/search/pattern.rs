//! A regular expression as a state machine, to be walked in step with the lexicon's.

use crate::failure::{Failure, Result};
use palifst::Analyzer;
use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson;
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use std::cell::{Cell, RefCell};
use std::error::Error;
use unicode_normalization::UnicodeNormalization;

const MOST_BYTES: usize = 64 << 20;

/// States are built only as the lexicon reaches them, so few patterns are too big.
pub struct Pattern {
    dfa: DFA,
    cache: RefCell<Cache>,
    start: LazyStateID,
    overflowed: Cell<bool>,
}

impl Pattern {
    pub fn new(text: &str, analyzer: &Analyzer) -> Result<Self> {
        // A walk holds on to its states, which clearing a full cache would make stale.
        let config = DFA::config()
            .match_kind(MatchKind::All)
            .cache_capacity(MOST_BYTES)
            .minimum_cache_clear_count(Some(0));
        let dfa = DFA::builder()
            .configure(config)
            .thompson(thompson::Config::new().nfa_size_limit(Some(MOST_BYTES / 8)))
            .build(&in_lexicon_spelling(text, analyzer))
            .map_err(|error| unusable(&error))?;
        let mut cache = dfa.create_cache();
        let start = dfa
            .start_state(&mut cache, &start::Config::new().anchored(Anchored::Yes))
            .map_err(|error| unusable(&error))?;
        Ok(Self {
            dfa,
            cache: cache.into(),
            start,
            overflowed: false.into(),
        })
    }

    pub fn start(&self) -> LazyStateID {
        self.start
    }

    /// The state after `text`, unless no match can go on that way.
    pub fn step(&self, state: LazyStateID, text: &str) -> Option<LazyStateID> {
        let cache = &mut self.cache.borrow_mut();
        text.bytes().try_fold(state, |state, byte| {
            self.alive(self.dfa.next_state(cache, state, byte).ok())
        })
    }

    pub fn accepts(&self, state: LazyStateID) -> bool {
        let end = self.dfa.next_eoi_state(&mut self.cache.borrow_mut(), state);
        self.alive(end.ok()).is_some_and(|end| end.is_match())
    }

    pub fn matches(&self, text: &str) -> bool {
        self.step(self.start, text)
            .is_some_and(|state| self.accepts(state))
    }

    /// Fails if some match may have been missed for want of memory.
    pub fn finish(self) -> Result {
        match self.overflowed.get() {
            true => Err(Failure::Usage(
                "the pattern needs too many states, so the search is incomplete".into(),
            )),
            false => Ok(()),
        }
    }

    fn alive(&self, state: Option<LazyStateID>) -> Option<LazyStateID> {
        self.overflowed
            .set(self.overflowed.get() || state.is_none());
        state.filter(|state| !state.is_dead() && !self.overflowed.get())
    }
}

/// Composes accents, and respells what is not ASCII: `ṁ`, or a run of another script.
fn in_lexicon_spelling(pattern: &str, analyzer: &Analyzer) -> String {
    let characters: Vec<char> = pattern.nfc().collect();
    let runs = characters.chunk_by(|a, b| a.is_ascii() == b.is_ascii());
    runs.map(String::from_iter)
        .map(|run| match run.is_ascii() {
            true => run,
            false => analyzer.normalize(&run).unwrap_or(run),
        })
        .collect()
}

/// The innermost cause is the one that points into the pattern.
fn unusable(error: &dyn Error) -> Failure {
    match error.source() {
        Some(cause) => unusable(cause),
        None => Failure::Usage(format!("bad pattern: {error}")),
    }
}
