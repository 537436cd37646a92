//! XML as a tree whose elements know their lines.

use crate::error::{At, Place, Result};
use crate::sources::File;
use quick_xml::events::{BytesStart, Event};

const DEEPEST: usize = 256;

#[derive(Debug)]
pub(crate) struct Element<'s> {
    pub name: String,
    attributes: Vec<(String, String)>,
    pub children: Vec<Element<'s>>,
    pub text: String,
    pub place: Place<'s>,
}

impl<'s> Element<'s> {
    /// The file's top elements, as the children of one with no name.
    pub fn parse(file: &'s File) -> Result<Self> {
        let mut reader = quick_xml::Reader::from_str(&file.text);
        let (mut parents, mut open) = (Vec::new(), Self::named(String::new(), file.place(1)));
        let (mut line, mut counted) = (1, 0);
        loop {
            let position = (reader.buffer_position() as usize).clamp(counted, file.text.len());
            line += file.text.as_bytes()[counted..position]
                .iter()
                .filter(|&&byte| byte == b'\n')
                .count();
            counted = position;
            let place = file.place(line);
            match reader.read_event().at(place)? {
                Event::Start(_) if parents.len() == DEEPEST => {
                    return Err(place.error(format!("elements nest more than {DEEPEST} deep")));
                }
                Event::Start(tag) => {
                    parents.push(std::mem::replace(&mut open, Self::from_tag(&tag, place)?))
                }
                Event::Empty(tag) => open.children.push(Self::from_tag(&tag, place)?),
                Event::End(_) => {
                    let parent = parents
                        .pop()
                        .ok_or_else(|| place.error("this closes no element"))?;
                    let closed = std::mem::replace(&mut open, parent);
                    open.children.push(closed);
                }
                Event::Text(text) => open.text.push_str(&text),
                Event::CData(text) => open.text.push_str(&text),
                Event::GeneralRef(reference) => {
                    let letter = reference.resolve_char_ref().at(place)?;
                    open.text.push(
                        letter.ok_or_else(|| {
                            place.error("only letters may stand here, not entities")
                        })?,
                    );
                }
                Event::Eof if parents.is_empty() => return Ok(open),
                Event::Eof => {
                    return Err(open.place.error(format!("<{}> is never closed", open.name)));
                }
                _ => {}
            }
        }
    }

    fn named(name: String, place: Place<'s>) -> Self {
        Self {
            name,
            attributes: Vec::new(),
            children: Vec::new(),
            text: String::new(),
            place,
        }
    }

    fn from_tag(tag: &BytesStart<'_>, place: Place<'s>) -> Result<Self> {
        let mut element = Self::named(tag.name().as_ref().to_owned(), place);
        for attribute in tag.attributes() {
            let attribute = attribute.at(place)?;
            let value = quick_xml::escape::unescape(&attribute.value).at(place)?;
            element
                .attributes
                .push((attribute.key.as_ref().to_owned(), value.trim().to_owned()));
        }
        Ok(element)
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes
            .iter()
            .find(|(key, _)| key == name)
            .map(|(_, value)| &**value)
    }

    pub fn require(&self, name: &str) -> Result<&str> {
        self.get(name).ok_or_else(|| {
            self.place
                .error(format!("<{}> needs the attribute `{name}`", self.name))
        })
    }

    /// Catches a misspelled attribute, which would otherwise do nothing.
    pub fn allow_only(&self, names: &[&str]) -> Result<()> {
        match self
            .attributes
            .iter()
            .find(|(key, _)| !names.contains(&&**key))
        {
            Some((key, _)) => Err(self.place.error(format!(
                "<{}> has no attribute `{key}`; it may have {}",
                self.name,
                names.join(", ")
            ))),
            None => Ok(()),
        }
    }
}
