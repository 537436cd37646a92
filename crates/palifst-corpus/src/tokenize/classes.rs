//! What each character means to the tokeniser.

use palifst_script::{ScriptId, Scripts};
use std::cell::Cell;

/// Characters below this are classified once: all of Latin, the Indic scripts and punctuation.
const TABLE_LEN: usize = 0x2100;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Latin,
    /// A letter of one of the language's abugidas.
    Native(ScriptId),
    Foreign,
    /// A combining mark, soft hyphen or joiner: part of any word that it is in.
    Extender,
    Digit,
    Space,
    LineEnd,
    Stop,
    /// An apostrophe, closing quote or hyphen: part of a word if letters follow.
    Link,
    OpenBracket,
    CloseBracket,
    Other,
}

pub struct Classes<'a> {
    scripts: Scripts<'a>,
    /// Filled as characters are met, so that a tokeniser costs almost nothing to make.
    table: Box<[Cell<Option<Class>>]>,
}

impl<'a> Classes<'a> {
    pub fn new(scripts: Scripts<'a>) -> Self {
        Self {
            scripts,
            table: vec![Cell::new(None); TABLE_LEN].into(),
        }
    }

    #[inline]
    pub fn of(&self, letter: char) -> Class {
        self.table
            .get(letter as usize)
            .and_then(Cell::get)
            .unwrap_or_else(|| self.learn(letter))
    }

    #[cold]
    fn learn(&self, letter: char) -> Class {
        let class = classify(self.scripts, letter);
        if let Some(entry) = self.table.get(letter as usize) {
            entry.set(Some(class));
        }
        class
    }
}

pub fn is_stop(scripts: Scripts, mark: char) -> bool {
    matches!(mark, '.' | '?' | '!') || scripts.is_stop(mark)
}

fn classify(scripts: Scripts, letter: char) -> Class {
    match letter {
        '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Class::LineEnd,
        // Zero-width spaces, direction marks, and the byte-order marks of joined files.
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}' => Class::Space,
        _ if letter.is_whitespace() || letter.is_control() => Class::Space,
        '\u{ad}' | '\u{200c}' | '\u{200d}' | '\u{2060}' | '\u{300}'..='\u{36f}' => Class::Extender,
        '\'' | '"' | '’' | '”' | 'ʼ' | '-' | '‐' | '‑' => Class::Link,
        '(' | '[' => Class::OpenBracket,
        ')' | ']' => Class::CloseBracket,
        'a'..='z' | 'A'..='Z' => Class::Latin,
        '\u{c0}'..='\u{24f}' | '\u{1e00}'..='\u{1eff}' if letter.is_alphabetic() => Class::Latin,
        _ if letter.is_numeric() => Class::Digit,
        _ if is_stop(scripts, letter) => Class::Stop,
        _ if scripts.is_abbreviation_mark(letter) => Class::Other,
        _ => match scripts.owner(letter) {
            Some(script) if script.is_abugida() => Class::Native(script.id()),
            Some(_) => Class::Latin,
            None if letter.is_alphabetic() => Class::Foreign,
            // The viramas, nuktas and tone marks of the Indic blocks do not count as alphabetic.
            None if ('\u{900}'..='\u{eff}').contains(&letter) && !matches!(letter, '।' | '॥') => {
                Class::Extender
            }
            None => Class::Other,
        },
    }
}
