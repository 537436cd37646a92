//! XML, which must be well nested, and HTML, which need not be.
//!
//! The parser is written here because text, comments and scripts must stream through, however
//! long they are, and each run of text must keep its place in the source.

use super::tag::{Tag, name_of};
use super::{MAX_DEPTH, Parser, elements, references};
use crate::Error;
use crate::batch::BatchBuilder;
use crate::input::{Input, floor_boundary};

#[derive(Default)]
pub struct Markup {
    is_html: bool,
    tag: Tag,
    /// In XML, every open element. In HTML, only the apparatus element and its namesakes inside it.
    open: Vec<String>,
    /// Inside apparatus, how many elements were open before it.
    hidden_from: Option<usize>,
    in_cdata: bool,
    /// Inside HTML's `pre`, where each line is a block.
    in_pre: bool,
}

impl Parser for Markup {
    fn step(&mut self, input: &mut Input, out: &mut BatchBuilder) -> Result<bool, Error> {
        let rest = input.peek(references::MAX_LEN)?;
        match rest.as_bytes() {
            [] => return self.finish(input).map(|()| false),
            [b']', b']', b'>', ..] if self.in_cdata => {
                self.in_cdata = false;
                input.advance(3);
            }
            _ if self.in_cdata => self.text(input, out),
            [b'<', b'!' | b'?', ..] => self.declaration(input)?,
            [b'<', next, ..] if *next == b'/' || next.is_ascii_alphabetic() => {
                self.element(input, out)?
            }
            [b'&', ..] => self.reference(input, out)?,
            _ => self.text(input, out),
        }
        Ok(true)
    }
}

impl Markup {
    pub fn xml() -> Self {
        Self::default()
    }

    pub fn html() -> Self {
        Self {
            is_html: true,
            ..Self::default()
        }
    }

    fn finish(&self, input: &Input) -> Result<(), Error> {
        match self.open.last() {
            Some(name) => Err(input.error(format!("the file ends before <{name}> is closed"))),
            None => Ok(()),
        }
    }

    /// Takes the first character, and what follows up to the next that may mean something.
    fn text(&self, input: &mut Input, out: &mut BatchBuilder) {
        let rest = input.rest().as_bytes();
        let (ends_line, pause) = match () {
            () if self.in_cdata => (false, b']'),
            () if self.in_pre => (rest[0] == b'\n', b'\n'),
            () => (false, b'<'),
        };
        let len = memchr::memchr3(b'<', b'&', pause, &rest[1..]).map_or(rest.len(), |at| at + 1);
        if self.hidden_from.is_some() {
            return input.advance(len);
        }
        if ends_line {
            out.start_block("");
        }
        out.copy(input, len);
    }

    fn reference(&self, input: &mut Input, out: &mut BatchBuilder) -> Result<(), Error> {
        let reference = references::reference_at(input.rest());
        match references::resolve(reference) {
            Some(text) if self.hidden_from.is_none() => {
                out.substitute(input, reference.len(), &text)
            }
            None if !self.is_html && self.hidden_from.is_none() && reference.ends_with(';') => {
                let cause = format!("{reference} is not a standard entity; write its text instead");
                return Err(input.error(cause));
            }
            _ => self.text(input, out),
        }
        Ok(())
    }

    /// A comment, processing instruction, document type or the start of a CDATA section.
    fn declaration(&mut self, input: &mut Input) -> Result<(), Error> {
        const CDATA: &str = "<![CDATA[";
        if input.rest().starts_with(CDATA) {
            self.in_cdata = true;
            input.advance(CDATA.len());
            return Ok(());
        }
        let unclosed = input.error("a comment or declaration is never closed");
        let start = input.peek(1024)?;
        let start = &start[..floor_boundary(start, 1024)];
        let has_subset = start
            .split('>')
            .next()
            .is_some_and(|opening| opening.contains('['));
        let ends: &[&str] = match () {
            () if start.starts_with("<!--") => &["-->"],
            () if start.starts_with("<!DOCTYPE") && has_subset => &["]", ">"],
            () => &[">"],
        };
        for end in ends {
            if !input.skip_past(end)? {
                return Err(unclosed);
            }
        }
        Ok(())
    }

    fn element(&mut self, input: &mut Input, out: &mut BatchBuilder) -> Result<(), Error> {
        let line = input.line();
        if !self.tag.read(input)? {
            return Err(Error::new(
                input.name(),
                Some(line),
                "a tag is never closed",
            ));
        }
        let is_block = elements::is_block(&self.tag.name);
        if self.is_html {
            let name = self.tag.name.as_str();
            if elements::is_raw_html(name) && !self.tag.is_end && !self.tag.is_empty {
                return skip_raw(name, input);
            }
            self.in_pre = if name == "pre" {
                !self.tag.is_end
            } else {
                self.in_pre
            };
            // A note whose closing tag is missing must not swallow the rest of the page.
            let in_inline = self
                .open
                .first()
                .is_some_and(|n| matches!(&**n, "span" | "a" | "sup"));
            if in_inline && is_block && name != "br" {
                self.open.clear();
                self.hidden_from = None;
            }
        }
        if is_block && self.hidden_from.is_none() {
            out.start_block("");
        }
        if self.tag.is_end {
            self.close(input)
        } else if self.tag.is_empty {
            Ok(())
        } else {
            self.open(input)
        }
    }

    fn open(&mut self, input: &Input) -> Result<(), Error> {
        let hides = self.hidden_from.is_none() && elements::is_apparatus(&self.tag, self.is_html);
        if hides {
            self.hidden_from = Some(self.open.len());
        }
        if hides || !self.is_html || self.open.last() == Some(&self.tag.name) {
            if self.open.len() == MAX_DEPTH {
                return Err(input.error(format!("elements nest deeper than {MAX_DEPTH} levels")));
            }
            self.open.push(self.tag.name.clone());
        }
        Ok(())
    }

    fn close(&mut self, input: &Input) -> Result<(), Error> {
        let name = &self.tag.name;
        match self.open.last() {
            Some(open) if open == name => drop(self.open.pop()),
            _ if self.is_html => {}
            Some(open) => return Err(input.error(format!("expected </{open}>, found </{name}>"))),
            None => return Err(input.error(format!("</{name}> closes nothing"))),
        }
        self.hidden_from = self.hidden_from.filter(|&depth| depth < self.open.len());
        Ok(())
    }
}

/// Moves past the closing tag of a script or the like.
fn skip_raw(name: &str, input: &mut Input) -> Result<(), Error> {
    let unclosed = input.error(format!("<{name}> is never closed"));
    while input.skip_past("</")? {
        let rest = input.peek(name.len() + 1)?;
        if name_of(&rest[..floor_boundary(rest, name.len() + 1)]).eq_ignore_ascii_case(name) {
            return input.skip_past(">").map(drop);
        }
    }
    Err(unclosed)
}
