//! One record of a JSON file. Its buffers serve the next one too, since a file has thirty million keys and values.

use std::fmt::{self, Write};

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, Visitor};

use crate::record::write::push_value;
use crate::record::{Action, Layout};
use crate::say;
use crate::text::quoted;

/// The key of a line that could not be split when the file was written.
pub(super) const UNSPLIT: &str = "unsplit";

pub(super) struct JsonLine<'a> {
    layout: &'a Layout,
    /// By position in the layout, like the two below.
    keys: Vec<String>,
    values: Vec<String>,
    is_given: Vec<bool>,
    key: String,
    value: String,
    pub is_unsplit: bool,
}

impl<'a> JsonLine<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        Self {
            layout,
            keys: layout.fields().map(|field| field.to_string()).collect(),
            values: vec![String::new(); layout.width()],
            is_given: vec![false; layout.width()],
            key: String::new(),
            value: String::new(),
            is_unsplit: false,
        }
    }

    /// Adds the record that was read last to `text`, as a line.
    pub fn write(&self, text: &mut String) {
        if self.is_unsplit {
            return text.push_str(&self.value);
        }
        for (position, value) in self.values.iter().enumerate() {
            match (self.is_given[position], position) {
                (true, _) => push_value(text, value),
                (false, 0) => text.push_str(Action::Add.name()),
                (false, _) => {}
            }
            text.push(';');
        }
        text.pop();
    }

    /// Keys mostly come in the layout's order, so the search starts at `next`.
    fn position<E: de::Error>(&self, next: usize) -> Result<usize, E> {
        if let Some(position) = (next..self.keys.len())
            .find(|&position| self.keys[position].bytes().eq(self.key.bytes()))
        {
            return Ok(position);
        }
        let field = self.layout.field(&self.key).map_err(E::custom)?;
        Ok(self.layout.position(field).unwrap_or_default())
    }
}

impl<'de> DeserializeSeed<'de> for &mut JsonLine<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_map(self)
    }
}

impl<'de> Visitor<'de> for &mut JsonLine<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&say!(record_object_keyed_field).to_string())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        self.is_given.fill(false);
        self.is_unsplit = false;
        let mut next = 0;
        while map
            .next_key_seed(Text {
                text: &mut self.key,
                key: "",
            })?
            .is_some()
        {
            map.next_value_seed(Text {
                text: &mut self.value,
                key: &self.key,
            })?;
            if self.key == UNSPLIT && next == 0 && !self.value.contains(['\n', '\r']) {
                self.is_unsplit = true;
                return Ok(());
            }
            let position = self.position(next)?;
            if std::mem::replace(&mut self.is_given[position], true) {
                let field = self.layout.field(&self.key).map_err(de::Error::custom)?;
                return Err(de::Error::custom(say!(
                    record_twice,
                    field = self.layout.label(field)
                )));
            }
            std::mem::swap(&mut self.values[position], &mut self.value);
            next = position + 1;
        }
        Ok(())
    }
}

/// Reads a string, a number or null into `text`.
struct Text<'a> {
    text: &'a mut String,
    key: &'a str,
}

impl Text<'_> {
    fn number<E: de::Error>(self, number: impl Into<serde_json::Value>) -> Result<(), E> {
        write!(self.text, "{}", number.into()).map_err(E::custom)
    }

    fn refuse<E: de::Error>(self) -> Result<(), E> {
        Err(E::custom(say!(value_not_text, key = quoted(self.key))))
    }
}

impl<'de> DeserializeSeed<'de> for Text<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.text.clear();
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Text<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a string")
    }

    fn visit_str<E>(self, text: &str) -> Result<(), E> {
        self.text.push_str(text);
        Ok(())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<(), E> {
        self.number(number)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<(), E> {
        self.number(number)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<(), E> {
        self.number(number)
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_bool<E: de::Error>(self, _: bool) -> Result<(), E> {
        self.refuse()
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, _: A) -> Result<(), A::Error> {
        self.refuse()
    }

    fn visit_map<A: MapAccess<'de>>(self, _: A) -> Result<(), A::Error> {
        self.refuse()
    }
}
