//! Regular expressions over sounds and over names, compiled on first use.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::sync::OnceLock;

use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::{start, syntax};
use regex_automata::{Anchored, MatchKind};

use crate::alphabet::{Alphabet, BOUNDARY, END, Letter, START};

const SIZE_LIMIT: usize = 1 << 20;

/// The way in which a pattern reads: a left context reads backwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Direction {
    Forwards,
    Backwards,
}

/// A pattern over sounds, anchored where it starts to read.
#[derive(Debug)]
pub(crate) struct SoundPattern {
    regex: String,
    direction: Direction,
    symbols: usize,
    machine: OnceLock<Result<Machine, String>>,
}

impl SoundPattern {
    pub fn new(text: &str, direction: Direction, alphabet: &Alphabet) -> Result<Self, String> {
        Ok(Self {
            regex: translate(text, alphabet)?,
            direction,
            symbols: alphabet.symbols(),
            machine: OnceLock::new(),
        })
    }

    pub fn machine(&self) -> Result<&Machine, String> {
        let build = || Machine::new(&self.regex, self.direction, self.symbols);
        self.machine
            .get_or_init(build)
            .as_ref()
            .map_err(Clone::clone)
    }
}

/// Rewrites letters and edges as the bytes that stand for them.
fn translate(text: &str, alphabet: &Alphabet) -> Result<String, String> {
    let byte = |letter: Letter| format!("\\x{letter:02X}");
    let edges = [START, END, BOUNDARY].map(byte).concat();
    let mut regex = String::new();
    let mut rest = text.trim();
    while let Some(first) = rest.chars().next() {
        let mut after = &rest[first.len_utf8()..];
        match first {
            '[' if after.starts_with('^') => {
                after = &after[1..];
                let _ = write!(regex, "[^{edges}");
            }
            '{' => {
                let (counts, tail) = after.split_once('}').ok_or("`{` is never closed")?;
                after = tail;
                let _ = write!(regex, "{{{counts}}}");
            }
            '(' => {
                after = after.strip_prefix("?:").unwrap_or(after);
                regex += "(?:";
            }
            '.' => regex += &format!("[^{edges}]"),
            '^' => regex += &byte(START),
            '$' => regex += &byte(END),
            '#' => regex += &byte(BOUNDARY),
            '[' | ']' | ')' | '|' | '?' | '*' | '+' => regex.push(first),
            _ => {
                let (letter, tail) = alphabet.take(rest)?;
                after = tail;
                regex += &byte(letter);
            }
        }
        rest = after.trim_start();
    }
    Ok(regex)
}

/// A condition on a whole name: a root, a class, an affix or a cell.
#[derive(Debug)]
pub(crate) enum NamePattern {
    /// Most conditions are plain lists, which need no automaton.
    OneOf(Vec<String>),
    Regex(Machine),
}

impl NamePattern {
    pub fn new(text: &str) -> Result<Self, String> {
        if text.contains(|c| ".[](){}?*+^$\\".contains(c)) {
            return Machine::new(&format!("(?u:{text})"), Direction::Forwards, 256)
                .map(Self::Regex);
        }
        let names = text.split('|').map(|name| name.trim().to_owned());
        Ok(Self::OneOf(names.collect()))
    }

    pub fn matches(&self, name: &str) -> bool {
        match self {
            Self::OneOf(names) => names.iter().any(|listed| listed == name),
            Self::Regex(machine) => machine.lengths(name.bytes()).any(|n| n == name.len()),
        }
    }
}

/// A DFA as a plain table, which is quick to walk even in an unoptimised
/// build script. State 0 is dead and state 1 is the start.
#[derive(Debug)]
pub(crate) struct Machine {
    symbols: usize,
    next: Vec<usize>,
    accepts: Vec<bool>,
}

impl Machine {
    fn new(regex: &str, direction: Direction, symbols: usize) -> Result<Self, String> {
        let dfa = dense::Builder::new()
            .configure(
                dense::Config::new()
                    .match_kind(MatchKind::All)
                    .start_kind(StartKind::Anchored)
                    .accelerate(false)
                    .dfa_size_limit(Some(SIZE_LIMIT))
                    .determinize_size_limit(Some(SIZE_LIMIT)),
            )
            .syntax(syntax::Config::new().unicode(false).utf8(false))
            .thompson(
                thompson::Config::new()
                    .utf8(false)
                    .nfa_size_limit(Some(SIZE_LIMIT))
                    .reverse(direction == Direction::Backwards),
            )
            .build(regex)
            .map_err(|error| innermost_cause(&error))?;
        let start = dfa
            .start_state(&start::Config::new().anchored(Anchored::Yes))
            .map_err(|error| innermost_cause(&error))?;

        let mut states = vec![start];
        let mut numbers = BTreeMap::from([(start, 1)]);
        let mut next = vec![0; symbols];
        let mut accepts = vec![false];
        while let Some(&state) = states.get(accepts.len() - 1) {
            accepts.push(dfa.is_match_state(dfa.next_eoi_state(state)));
            for byte in (0..=u8::MAX).take(symbols) {
                let target = dfa.next_state(state, byte);
                next.push(if dfa.is_dead_state(target) {
                    0
                } else {
                    *numbers.entry(target).or_insert_with(|| {
                        states.push(target);
                        states.len()
                    })
                });
            }
        }
        Ok(Self {
            symbols,
            next,
            accepts,
        })
    }

    /// The lengths of the starts of `input` that match, shortest first.
    pub fn lengths(&self, mut input: impl Iterator<Item = u8>) -> impl Iterator<Item = usize> {
        let (mut state, mut read) = (1, 0);
        std::iter::from_fn(move || {
            while state != 0 {
                let accepted = self.accepts[state];
                state = input.next().map_or(0, |byte| self.step(state, byte));
                read += 1;
                if accepted {
                    return Some(read - 1);
                }
            }
            None
        })
    }

    /// Whether a match can begin with `letter`.
    pub fn may_start(&self, letter: Letter) -> bool {
        self.accepts[1] || self.step(1, letter) != 0
    }

    fn step(&self, state: usize, byte: u8) -> usize {
        self.next[state * self.symbols + byte as usize]
    }
}

/// The last line of the deepest error: the lines above it quote the pattern
/// in its translated form, which would only puzzle its author.
fn innermost_cause(mut error: &dyn std::error::Error) -> String {
    while let Some(source) = error.source() {
        error = source;
    }
    let message = error.to_string();
    let cause = message.lines().last().unwrap_or_default();
    format!("bad pattern: {}", cause.trim_start_matches("error: "))
}
