//! XML as a tree whose elements know their lines.

use crate::{At, Error, Place, Result};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

const DEEPEST: usize = 256;

#[derive(Debug)]
pub struct Element<'s> {
    pub name: String,
    attributes: Vec<(String, String)>,
    pub children: Vec<Element<'s>>,
    pub text: String,
    pub place: Place<'s>,
}

impl<'s> Element<'s> {
    /// The children of a file's one top element, which must be named `top`.
    pub fn read(file: &'s str, text: &str, top: &str) -> Result<Vec<Self>> {
        let document = Self::parse(file, text)?;
        match <[Self; 1]>::try_from(document.children) {
            Ok([element]) if element.name == top => Ok(element.children),
            Ok([other]) => Err(other.error(format!(
                "expected one <{top}> around everything, not <{}>",
                other.name
            ))),
            Err(_) => {
                Err((document.place).error(format!("expected one <{top}> around everything")))
            }
        }
    }

    /// The file's top elements, as the children of one with no name.
    fn parse(file: &'s str, text: &str) -> Result<Self> {
        let mut reader = quick_xml::Reader::from_str(text);
        let (mut parents, mut open) = (
            Vec::new(),
            Self::named(String::new(), Place { file, line: 1 }),
        );
        let (mut line, mut counted) = (1, 0);
        loop {
            let position = (reader.buffer_position() as usize).clamp(counted, text.len());
            line += text.as_bytes()[counted..position]
                .iter()
                .filter(|&&byte| byte == b'\n')
                .count();
            counted = position;
            let place = Place { file, line };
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
                    open.text += &unescape(&format!("&{};", &*reference)).at(place)?;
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
            let value = unescape(&attribute.value).at(place)?;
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
        let missing = || self.error(format!("<{}> needs the attribute `{name}`", self.name));
        self.get(name).ok_or_else(missing)
    }

    /// Catches a misspelled attribute, which would otherwise do nothing. Spaces separate `names`.
    pub fn allow_only(&self, names: &str) -> Result<()> {
        let names: Vec<_> = names.split_whitespace().collect();
        let mut keys = self.attributes.iter().map(|(key, _)| &**key);
        keys.find(|key| !names.contains(key)).map_or(Ok(()), |key| {
            Err(self.error(format!(
                "<{}> has no attribute `{key}`; it may have {}",
                self.name,
                names.join(", ")
            )))
        })
    }

    pub fn named_as(&self, name: &str) -> Result<&Self> {
        let wrong = || self.error(format!("expected <{name}>, found <{}>", self.name));
        (self.name == name).then_some(self).ok_or_else(wrong)
    }

    pub fn error(&self, cause: impl ToString) -> Error {
        self.place.error(cause)
    }
}
