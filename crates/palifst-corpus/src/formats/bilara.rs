//! Bilara JSON: each string value is a segment, and its key is the segment's id.
//!
//! The parser is written here because a string must stream through, however long it is.

use super::{MAX_DEPTH, MAX_ID_BYTES, Parser, elements, tag};
use crate::Error;
use crate::batch::BatchBuilder;
use crate::input::{Input, floor_boundary};

/// Enough to see a number, an escaped surrogate pair or an inline tag whole.
const LOOKAHEAD: usize = 256;

#[derive(Default)]
pub struct Bilara {
    /// The bracket that closes each open object or array.
    closers: Vec<char>,
    expected: Expected,
    /// Whether the innermost object or array has just been opened.
    may_close: bool,
    key: String,
}

#[derive(Default, Clone, Copy, PartialEq)]
enum Expected {
    #[default]
    Value,
    Key,
    RestOfKey,
    Colon,
    RestOfText,
    Comma,
}

impl Parser for Bilara {
    fn step(&mut self, input: &mut Input, out: &mut BatchBuilder) -> Result<bool, Error> {
        let rest = input.peek(LOOKAHEAD)?;
        let Some(first) = rest.chars().next() else {
            let complete = self.closers.is_empty();
            return if complete {
                Ok(false)
            } else {
                Err(input.error("the JSON is cut short"))
            };
        };
        let space = rest.len()
            - rest
                .trim_start_matches([' ', '\t', '\r', '\n', '\u{feff}'])
                .len();
        match self.expected {
            Expected::RestOfKey | Expected::RestOfText => self.string(first, input, out)?,
            _ if space > 0 => input.advance(space),
            _ => self.structure(first, input, out)?,
        }
        Ok(true)
    }
}

impl Bilara {
    fn structure(
        &mut self,
        first: char,
        input: &mut Input,
        out: &mut BatchBuilder,
    ) -> Result<(), Error> {
        let may_close = std::mem::take(&mut self.may_close) || self.expected == Expected::Comma;
        let closer = self.closers.last().copied();
        let mut len = 1;
        self.expected = match (self.expected, first) {
            _ if may_close && closer == Some(first) => {
                self.closers.pop();
                self.key.clear();
                // Files may be joined with `cat`.
                if self.closers.is_empty() {
                    Expected::Value
                } else {
                    Expected::Comma
                }
            }
            (Expected::Value, '{' | '[') if self.closers.len() == MAX_DEPTH => {
                return Err(input.error(format!("the JSON nests deeper than {MAX_DEPTH} levels")));
            }
            (Expected::Value, '{' | '[') => {
                self.closers.push(if first == '{' { '}' } else { ']' });
                self.may_close = true;
                self.key.clear();
                if first == '{' {
                    Expected::Key
                } else {
                    Expected::Value
                }
            }
            (Expected::Value, '"') if closer.is_some() => {
                out.start_block(&self.key);
                Expected::RestOfText
            }
            (Expected::Value, _) if closer.is_some() && scalar_len(input.rest()) > 0 => {
                len = scalar_len(input.rest());
                Expected::Comma
            }
            (Expected::Key, '"') => {
                self.key.clear();
                Expected::RestOfKey
            }
            (Expected::Colon, ':') => Expected::Value,
            (Expected::Comma, ',') if closer == Some('}') => Expected::Key,
            (Expected::Comma, ',') => Expected::Value,
            (expected, _) => {
                let wanted = match expected {
                    Expected::Key => "a segment id in quotes",
                    Expected::Colon => "`:`",
                    Expected::Comma => "`,` or a closing bracket",
                    _ if closer.is_none() => "`{`",
                    _ => "a value",
                };
                return Err(
                    input.error(format!("invalid JSON: expected {wanted}, found {first:?}"))
                );
            }
        };
        input.advance(len);
        Ok(())
    }

    fn string(
        &mut self,
        first: char,
        input: &mut Input,
        out: &mut BatchBuilder,
    ) -> Result<(), Error> {
        let in_key = self.expected == Expected::RestOfKey;
        let rest = input.rest();
        if first == '"' {
            self.expected = if in_key {
                Expected::Colon
            } else {
                Expected::Comma
            };
            input.advance(1);
        } else if first == '\\' {
            let (letter, len) = unescape(rest).ok_or_else(|| input.error("invalid JSON escape"))?;
            if in_key {
                self.key
                    .push(if letter.is_control() { ' ' } else { letter });
                input.advance(len);
            } else {
                out.substitute(input, len, letter.encode_utf8(&mut [0; 4]));
            }
        } else if let Some((len, breaks)) = html_tag(rest).filter(|_| !in_key) {
            out.substitute(input, len, if breaks { " " } else { "" });
        } else {
            let after_first = &rest.as_bytes()[1..];
            let len =
                memchr::memchr3(b'"', b'\\', b'<', after_first).map_or(rest.len(), |at| at + 1);
            if memchr::memchr2(b'\n', b'\r', &rest.as_bytes()[..len]).is_some() {
                return Err(input.error("invalid JSON: a string is not closed on its line"));
            }
            if in_key {
                self.key += &rest[..len];
                input.advance(len);
            } else {
                out.copy(input, len);
            }
        }
        if self.key.len() > MAX_ID_BYTES {
            return Err(input.error(format!("a segment id is longer than {MAX_ID_BYTES} bytes")));
        }
        Ok(())
    }
}

/// The length of the number, `true`, `false` or `null` that `text` begins with, or 0.
fn scalar_len(text: &str) -> usize {
    let text = &text[..floor_boundary(text, LOOKAHEAD)];
    let is_part = |c: char| c.is_ascii_alphanumeric() || matches!(c, '+' | '-' | '.');
    let word = &text[..text.find(|c| !is_part(c)).unwrap_or(text.len())];
    let valid = matches!(word, "true" | "false" | "null") || word.parse::<f64>().is_ok();
    if valid { word.len() } else { 0 }
}

/// The character and length of the escape that `text` begins with.
fn unescape(text: &str) -> Option<(char, usize)> {
    let unit = |at: usize| u16::from_str_radix(text.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    let letter = match text.as_bytes().get(1)? {
        b'u' => {
            let letter = char::decode_utf16([unit(0)?, unit(6).unwrap_or(0)])
                .next()?
                .ok()?;
            return Some((letter, 6 * letter.len_utf16()));
        }
        &same @ (b'"' | b'\\' | b'/') => same.into(),
        b'n' | b'r' | b'b' | b'f' => ' ',
        b't' => '\t',
        _ => return None,
    };
    Some((letter, 2))
}

/// The length of the HTML tag that `text` begins with, and whether it separates words.
fn html_tag(text: &str) -> Option<(usize, bool)> {
    let inside = text[..floor_boundary(text, LOOKAHEAD)].strip_prefix('<')?;
    let inside = &inside[..inside.find('>')?];
    let name = tag::name_of(inside.trim_start_matches(['\\', '/']));
    let ends_string = inside.matches('"').count() != inside.matches("\\\"").count();
    (elements::is_known(name) && !ends_string).then(|| (inside.len() + 2, elements::is_block(name)))
}
