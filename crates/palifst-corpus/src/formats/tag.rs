//! Reads one XML or HTML tag.

use crate::Error;
use crate::input::Input;

/// Attributes past this length, such as an embedded image, are passed over.
const MAX_KEPT_BYTES: usize = 1024;

/// The tag last read. Its buffers are reused.
#[derive(Default)]
pub struct Tag {
    /// In lower case.
    pub name: String,
    pub is_end: bool,
    pub is_empty: bool,
    source: String,
}

/// The element name that `text` begins with.
pub fn name_of(text: &str) -> &str {
    let ends_name = |c: char| c.is_ascii_whitespace() || matches!(c, '/' | '>');
    &text[..text.find(ends_name).unwrap_or(text.len())]
}

impl Tag {
    /// Reads from `<` to the `>` that is outside any quoted value. False if the input ends first.
    pub fn read(&mut self, input: &mut Input) -> Result<bool, Error> {
        self.source.clear();
        let (mut quote, mut previous) = (None, '<');
        input.advance(1);
        loop {
            let rest = input.peek(1)?;
            let mut end = None;
            for (at, letter) in rest.char_indices() {
                match (quote, letter) {
                    (None, '>') => {
                        end = Some(at + 1);
                        break;
                    }
                    (None, '"' | '\'') if previous == '=' => quote = Some(letter),
                    (Some(open), _) if open == letter => quote = None,
                    _ => {}
                }
                if !letter.is_ascii_whitespace() {
                    previous = letter;
                }
                if self.source.len() < MAX_KEPT_BYTES {
                    self.source.push(letter);
                }
            }
            let len = end.unwrap_or(rest.len());
            input.advance(len);
            if end.is_some() || len == 0 {
                self.is_end = self.source.starts_with('/');
                self.is_empty = previous == '/';
                name_of(self.source.trim_start_matches('/')).clone_into(&mut self.name);
                self.name.make_ascii_lowercase();
                return Ok(end.is_some());
            }
        }
    }

    pub fn attribute(&self, wanted: &str) -> Option<&str> {
        let mut rest = self.source.as_str();
        loop {
            let (before, after) = rest.split_once('=')?;
            let after = after.trim_start();
            let (value, next) = match after.chars().next()? {
                quote @ ('"' | '\'') => after[1..].split_once(quote)?,
                _ => after.split_once(char::is_whitespace).unwrap_or((after, "")),
            };
            if before
                .split_ascii_whitespace()
                .next_back()?
                .eq_ignore_ascii_case(wanted)
            {
                return Some(value);
            }
            rest = next;
        }
    }
}
