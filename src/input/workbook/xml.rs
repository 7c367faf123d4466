//! Walks through a workbook's XML, whatever its namespaces.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};

use super::zip_guard::{damaged, senseless};
use crate::message::Message;

pub(super) enum Node<'a> {
    /// An element without content gives an `Open` and a `Close`.
    Open(Element<'a>),
    Close(quick_xml::events::BytesEnd<'a>),
    Text(Cow<'a, str>),
}

pub(super) struct Element<'a>(BytesStart<'a>);

impl Element<'_> {
    #[inline]
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    /// Each name and its value, with its entities as they are written.
    #[inline]
    pub fn attributes(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        attributes
            .map_while(Result::ok)
            .map(|attribute| (attribute.key.local_name().into_inner(), attribute.value))
    }

    pub fn get(&self, name: &str) -> Option<String> {
        let (_, value) = self.attributes().find(|(own, _)| *own == name)?;
        Some(
            quick_xml::escape::unescape(&value)
                .unwrap_or(Cow::Borrowed(&value))
                .into_owned(),
        )
    }

    pub fn number(&self, name: &str) -> Option<u32> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| is_true(&value))
    }
}

pub(super) fn is_true(value: &str) -> bool {
    value == "1" || value == "true"
}

/// A part, or a piece of one that starts at an element.
pub(super) struct Xml<'a> {
    reader: quick_xml::Reader<&'a [u8]>,
    text: &'a str,
}

impl<'a> Xml<'a> {
    pub fn new(bytes: &'a [u8]) -> Result<Self, Message> {
        let text = str::from_utf8(bytes).map_err(damaged)?;
        let mut reader = quick_xml::Reader::from_str(text);
        let config = reader.config_mut();
        config.expand_empty_elements = true;
        config.check_end_names = false;
        config.allow_unmatched_ends = true;
        Ok(Self { reader, text })
    }

    /// A short cut, to be tried after a tag: `parse` takes whole elements from the text that follows, and returns the rest.
    #[inline]
    pub fn take<T>(&mut self, parse: impl FnOnce(&'a str) -> Option<(T, &'a str)>) -> Option<T> {
        let unread = self.reader.get_mut();
        let (value, rest) = parse(self.text.get(self.text.len() - unread.len()..)?)?;
        *unread = rest.as_bytes();
        Some(value)
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<Node<'a>>, Message> {
        loop {
            return Ok(Some(match self.reader.read_event().map_err(damaged)? {
                Event::Start(element) => Node::Open(Element(element)),
                Event::End(element) => Node::Close(element),
                Event::Text(text) => Node::Text(text.into_inner()),
                Event::CData(text) => Node::Text(text.into_inner()),
                Event::GeneralRef(entity) => {
                    Node::Text(match entity.resolve_char_ref().map_err(damaged)? {
                        Some(character) => character.to_string().into(),
                        None => quick_xml::escape::resolve_predefined_entity(&entity)
                            .ok_or_else(senseless)?
                            .into(),
                    })
                }
                Event::Eof => return Ok(None),
                _ => continue,
            }));
        }
    }

    /// The next element at any depth.
    pub fn element(&mut self) -> Result<Option<Element<'a>>, Message> {
        while let Some(node) = self.next()? {
            if let Node::Open(element) = node {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    /// The next child of the element that is open. The caller reads each child to its end.
    #[inline]
    pub fn child(&mut self) -> Result<Option<Element<'a>>, Message> {
        loop {
            match self.next()?.ok_or_else(senseless)? {
                Node::Open(element) => return Ok(Some(element)),
                Node::Close(_) => return Ok(None),
                Node::Text(_) => {}
            }
        }
    }

    /// Reads to the end of the element that is open, and hands on its text.
    #[inline]
    pub fn content(&mut self, mut take: impl FnMut(&str)) -> Result<(), Message> {
        let mut depth = 1;
        while depth > 0 {
            match self.next()?.ok_or_else(senseless)? {
                Node::Open(_) => depth += 1,
                Node::Close(_) => depth -= 1,
                Node::Text(text) => take(&text),
            }
        }
        Ok(())
    }

    pub fn skip(&mut self) -> Result<(), Message> {
        self.content(|_| {})
    }
}
