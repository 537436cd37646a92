//! A small tree of elements that remember their lines.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use crate::error::{Error, Place};

const MAX_DEPTH: usize = 256;

#[derive(Debug, Default)]
pub(super) struct Element {
    pub name: String,
    pub text: String,
    pub children: Vec<Element>,
    pub place: Place,
    attributes: Vec<(String, String)>,
}

impl Element {
    fn new(tag: &BytesStart<'_>, place: Place) -> Result<Self, Error> {
        let mut attributes = Vec::new();
        for attribute in tag.attributes() {
            let attribute = attribute.map_err(|error| place.error(error.to_string()))?;
            let value = unescape(&attribute.value).map_err(|e| place.error(e.to_string()))?;
            attributes.push((attribute.key.0.to_owned(), value.into_owned()));
        }
        Ok(Self {
            name: tag.name().0.to_owned(),
            place,
            attributes,
            ..Self::default()
        })
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(key, _)| key == name);
        found.map(|(_, value)| value.as_str())
    }

    pub fn require(&self, name: &str) -> Result<&str, Error> {
        let missing = || self.error(format!("<{}> needs `{name}`", self.name));
        self.get(name).ok_or_else(missing)
    }

    /// Refuses any attribute outside the space-separated list.
    pub fn allow(&self, known: &str) -> Result<(), Error> {
        let is_known = |key: &String| known.split_whitespace().any(|name| name == key);
        match self.attributes.iter().find(|(key, _)| !is_known(key)) {
            Some((key, _)) => Err(self.error(format!("<{}> has no attribute `{key}`", self.name))),
            None => Ok(()),
        }
    }

    pub fn expect(&self, name: &str) -> Result<&Self, Error> {
        if self.name == name {
            return Ok(self);
        }
        Err(self.error(format!("expected <{name}>, found <{}>", self.name)))
    }

    pub fn error(&self, cause: impl Into<String>) -> Error {
        self.place.error(cause)
    }
}

/// The children of the document's one top element, which must be named `top`.
pub(super) fn read(path: &str, text: &str, top: &str) -> Result<Vec<Element>, Error> {
    let mut reader = Reader::from_str(text);
    let (mut document, mut open) = (Element::default(), Vec::<Element>::new());
    let (mut line, mut counted) = (1, 0);
    loop {
        let position = (reader.buffer_position() as usize).clamp(counted, text.len());
        let passed = &text.as_bytes()[counted..position];
        line += passed.iter().filter(|&&byte| byte == b'\n').count();
        counted = position;
        let place = Place::new(path, line);

        let event = reader.read_event();
        let closed = match event.map_err(|error| place.error(error.to_string()))? {
            Event::Start(_) if open.len() == MAX_DEPTH => {
                return Err(place.error(format!("elements nest deeper than {MAX_DEPTH}")));
            }
            Event::Start(tag) => {
                open.push(Element::new(&tag, place)?);
                None
            }
            Event::Empty(tag) => Some(Element::new(&tag, place)?),
            Event::End(_) => open.pop(),
            Event::Eof => break,
            other => {
                open.last_mut().unwrap_or(&mut document).text += &characters(&other, &place)?;
                None
            }
        };
        (open.last_mut().unwrap_or(&mut document).children).extend(closed);
    }
    if let Some(unclosed) = open.last() {
        return Err(unclosed.error(format!("<{}> is never closed", unclosed.name)));
    }
    match <[Element; 1]>::try_from(document.children) {
        Ok([element]) if element.name == top => Ok(element.children),
        _ => Err(Place::new(path, 1).error(format!("expected one <{top}> around everything"))),
    }
}

fn characters(event: &Event<'_>, place: &Place) -> Result<String, Error> {
    match event {
        Event::Text(_) | Event::CData(_) => Ok(str::to_owned(event)),
        Event::GeneralRef(name) => unescape(&format!("&{};", &**name))
            .map(String::from)
            .map_err(|error| place.error(error.to_string())),
        _ => Ok(String::new()),
    }
}
