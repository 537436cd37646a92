//! Finds the token or the whitespace that begins at a place in a text.

use super::classes::{Class, Classes};
use super::latin;
use crate::TokenKind;
use palifst_script::{Script, ScriptId, Scripts};

/// Enough for the closing quotes of deeply nested speech, typed as pairs of single quotes.
const MAX_LINKS: usize = 8;
/// Longer than any omission word, so that a long word after an ellipsis is not converted for nothing.
const MAX_OMISSION_WORD_BYTES: usize = 24;

pub struct Scanned {
    pub end: usize,
    pub kind: TokenKind,
    /// The class of the first character.
    pub class: Class,
    /// The script of a word.
    pub script: ScriptId,
}

pub struct Space {
    pub end: usize,
    pub line_feeds: u64,
    pub ends_line: bool,
}

pub struct Scanner<'a> {
    scripts: Scripts<'a>,
    classes: &'a Classes<'a>,
    /// The script that Latin letters are in.
    latin: Script<'a>,
    /// The one script whose words are not foreign, if the user named it.
    only: Option<ScriptId>,
    reads_latin: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(
        scripts: Scripts<'a>,
        classes: &'a Classes<'a>,
        script: Script<'a>,
        only: bool,
    ) -> Self {
        let latin = if script.is_abugida() {
            scripts.roman()
        } else {
            script
        };
        Self {
            scripts,
            classes,
            latin,
            reads_latin: !(only && script.is_abugida()),
            only: only.then_some(script.id()),
        }
    }

    pub fn script(&self, id: ScriptId) -> Script<'a> {
        self.scripts.by_id(id)
    }

    /// The class of the character at `at`; a line end at the end of the text.
    #[inline]
    pub fn class_at(&self, text: &str, at: usize) -> Class {
        self.peek(text, at).0
    }

    #[inline(always)]
    fn peek(&self, text: &str, at: usize) -> (Class, usize) {
        match text.as_bytes().get(at) {
            Some(&byte) if byte.is_ascii() => (self.classes.of(byte.into()), 1),
            _ => text[at..]
                .chars()
                .next()
                .map_or((Class::LineEnd, 0), |c| (self.classes.of(c), c.len_utf8())),
        }
    }

    #[inline(always)]
    pub fn space(&self, text: &str, at: usize) -> Space {
        let mut space = Space {
            end: at,
            line_feeds: 0,
            ends_line: false,
        };
        loop {
            match self.peek(text, space.end) {
                (Class::Space, len) => space.end += len,
                (Class::LineEnd, len) if len > 0 => {
                    space.line_feeds += u64::from(text.as_bytes()[space.end] == b'\n');
                    space.ends_line = true;
                    space.end += len;
                }
                _ => return space,
            }
        }
    }

    /// The token at `at`, where there must be a character that is not whitespace.
    #[inline(always)]
    pub fn token(&self, text: &str, at: usize) -> Scanned {
        // Most tokens are a plain word before a space or a comma, or that comma.
        let end = at + latin::letters_len(text, at);
        match text.as_bytes().get(end) {
            Some(b' ' | b',' | b'\n') if end > at && self.reads_latin => Scanned {
                end,
                kind: TokenKind::Word,
                class: Class::Latin,
                script: self.latin.id(),
            },
            Some(b',') if end == at => Scanned {
                end: at + 1,
                kind: TokenKind::Punctuation,
                class: Class::Other,
                script: ScriptId::default(),
            },
            _ => self.any_token(text, at),
        }
    }

    fn any_token(&self, text: &str, at: usize) -> Scanned {
        let (class, len) = self.peek(text, at);
        let (end, kind) = match class {
            Class::Latin | Class::Native(_) | Class::Foreign => return self.word(text, at, class),
            Class::Digit => (self.number_end(text, at), TokenKind::Number),
            _ => match ellipsis_len(&text[at..]) {
                Some(len) => match self.omission_end(text, at + len, "…") {
                    Some(end) => (end, TokenKind::Omission),
                    None => (at + len, TokenKind::Punctuation),
                },
                None if class == Class::Stop && len > 1 => {
                    let end = self.omission_end(text, at + len, &text[at..at + len]);
                    end.map_or((at + len, TokenKind::Punctuation), |end| {
                        (end, TokenKind::Omission)
                    })
                }
                None if self.opens_word(&text[at..]) => return self.word(text, at, Class::Latin),
                None => (at + len, TokenKind::Punctuation),
            },
        };
        let is_ellipsis = end > at + len && class == Class::Stop;
        let class = if is_ellipsis { Class::Other } else { class };
        Scanned {
            end,
            kind,
            class,
            script: ScriptId::default(),
        }
    }

    /// All of `text` from `at` as one token, of the kind of its first part that is not punctuation.
    pub fn given_token(&self, text: &str, at: usize) -> Scanned {
        let mut scanned = self.token(text, at);
        loop {
            let next = self.space(text, scanned.end).end;
            if scanned.kind != TokenKind::Punctuation || next == text.len() {
                return Scanned {
                    end: text.len(),
                    ..scanned
                };
            }
            scanned = self.token(text, next);
        }
    }

    /// A stop that Unicode counts as a letter, such as Thai ฯ, and so as part of the word before it.
    #[inline]
    pub fn letter_stop_after(&self, text: &str, word: &Scanned) -> Option<Scanned> {
        let is_native = word.kind == TokenKind::Word && word.class != Class::Latin;
        (is_native && text[word.end..].starts_with(|mark| self.is_letter_stop(mark)))
            .then(|| self.token(text, word.end))
            .filter(|stop| stop.kind == TokenKind::Punctuation)
    }

    pub fn without_letter_stop<'t>(&self, form: &'t str) -> &'t str {
        form.trim_end_matches(|mark| self.is_letter_stop(mark))
    }

    fn is_letter_stop(&self, mark: char) -> bool {
        mark.is_alphabetic() && self.scripts.is_stop(mark)
    }

    /// Whether a mark begins a word, as in `.thaana` or `'pi`. A straight quote is always a quote.
    fn opens_word(&self, text: &str) -> bool {
        !text.starts_with('"') && self.latin.letter_len(text).is_some()
    }

    #[inline]
    fn word(&self, text: &str, start: usize, class: Class) -> Scanned {
        let mut script = match class {
            Class::Latin => Some(self.latin.id()),
            Class::Native(script) => Some(script),
            _ => None,
        };
        let spelled_with_marks = class == Class::Latin && !self.latin.is_roman();
        let mut end = start;
        loop {
            if class == Class::Latin {
                end += latin::letters_len(text, end);
            }
            let (next, len) = self.peek(text, end);
            end += match next {
                _ if next == class => len,
                Class::Extender => len,
                Class::Space | Class::LineEnd => break,
                // A letter that the language lacks, amid the letters of its script.
                Class::Foreign | Class::Native(_)
                    if class != Class::Latin && is_indic(&text[end..]) =>
                {
                    script = None;
                    len
                }
                _ => {
                    let may_be_letter = spelled_with_marks || end == start;
                    let letter = may_be_letter
                        .then(|| self.latin.letter_len(&text[end..]))
                        .flatten();
                    match letter.or_else(|| self.links_len(text, end, class)) {
                        Some(len) => len,
                        None => break,
                    }
                }
            };
        }
        let script = script.filter(|&script| self.only.is_none_or(|only| only == script));
        let kind = if script.is_some() {
            TokenKind::Word
        } else {
            TokenKind::Foreign
        };
        Scanned {
            end,
            kind,
            class,
            script: script.unwrap_or_default(),
        }
    }

    /// The length of the quotes or hyphen at `start`, if the word goes on after them.
    fn links_len(&self, text: &str, start: usize, word: Class) -> Option<usize> {
        let mut end = start;
        for _ in 0..MAX_LINKS {
            let (Class::Link, len) = self.peek(text, end) else {
                return None;
            };
            // Two hyphens are a dash.
            if text[end..].starts_with("--") {
                return None;
            }
            end += len;
            let (next, _) = self.peek(text, end);
            if next == word
                || word == Class::Latin && next != Class::Link && self.opens_word(&text[end..])
            {
                return Some(end - start);
            }
        }
        None
    }

    fn number_end(&self, text: &str, mut end: usize) -> usize {
        loop {
            let link = text[end..]
                .chars()
                .next()
                .filter(|c| matches!(c, '.' | ',' | ':' | '-' | '–'));
            let digit_at = end + link.map_or(0, char::len_utf8);
            match self.peek(text, digit_at) {
                (Class::Digit, len) => end = digit_at + len,
                _ => return end,
            }
        }
    }

    /// The end of an omission mark, if its word and its second ellipsis follow the first at `at`.
    ///
    /// Some scripts use their stop as the `bracket` in place of an ellipsis: ฯเปฯ.
    fn omission_end(&self, text: &str, at: usize, bracket: &str) -> Option<usize> {
        let skip_space = |at: usize| match self.peek(text, at) {
            (Class::Space, len) if !text[at..].starts_with('\t') => at + len,
            _ => at,
        };
        let start = skip_space(at);
        let class = self.class_at(text, start);
        if !matches!(class, Class::Latin | Class::Native(_)) {
            return None;
        }
        let word = self.word(text, start, class);
        let is_mark = |&c: &char| self.scripts.is_abbreviation_mark(c);
        let marked_end = word.end
            + text[word.end..]
                .chars()
                .next()
                .filter(is_mark)
                .map_or(0, char::len_utf8);
        let second = skip_space(marked_end + usize::from(text[marked_end..].starts_with(".…")));
        let closing = text[second..].starts_with(bracket).then_some(bracket.len());
        let end = second + closing.or_else(|| ellipsis_len(&text[second..]))?;
        let typed = Some(&text[start..word.end]).filter(|w| w.len() <= MAX_OMISSION_WORD_BYTES)?;
        let roman = self.script(word.script).to_roman(typed);
        self.scripts
            .omission_words()
            .any(|omission| omission == roman)
            .then_some(end)
    }
}

/// The length of the `…` or the three or more dots that `text` begins with.
fn ellipsis_len(text: &str) -> Option<usize> {
    if text.starts_with('…') {
        return Some('…'.len_utf8());
    }
    Some(text.bytes().take_while(|&byte| byte == b'.').count()).filter(|&dots| dots >= 3)
}

/// Whether `text` begins in the blocks from Devanagari to Khmer.
fn is_indic(text: &str) -> bool {
    text.starts_with(|c| ('\u{900}'..='\u{17ff}').contains(&c))
}
