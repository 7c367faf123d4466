//! A message as the register stores it, to be worded later in any language.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::catalogue::TERM;
use super::kinds::SIGNATURES;
use super::value::{Argument, Message};
use crate::say;
use crate::voice::Voice;

const SEPARATORS: [&str; 5] = [", ", " ", "; ", ". ", ""];

/// Its English is kept too, for a release whose catalogue no longer has such a message.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct KeptMessage {
    #[serde(rename = "value")]
    value: Value,
    #[serde(rename = "english")]
    english: String,
}

impl KeptMessage {
    pub fn of(message: &Message) -> Self {
        Self {
            value: of_message(message),
            english: message.words(Voice::PAGE),
        }
    }

    pub fn message(&self) -> Message {
        to_message(&self.value).unwrap_or_else(|| say!(verbatim, text = self.english))
    }

    /// Its English and every value in it.
    pub fn text(&self) -> String {
        fn texts<'a>(value: &'a Value, found: &mut Vec<&'a str>) {
            match value {
                Value::String(text) => found.push(text),
                Value::Array(items) => items.iter().for_each(|item| texts(item, found)),
                Value::Object(parts) => parts.values().for_each(|part| texts(part, found)),
                _ => {}
            }
        }
        let mut found = vec![self.english.as_str()];
        texts(&self.value, &mut found);
        found.join("\n")
    }
}

fn of_message(message: &Message) -> Value {
    let arguments: Map<_, _> = message
        .arguments
        .iter()
        .map(|(name, value)| (name.to_string(), of_argument(value)))
        .collect();
    json!([message.kind, arguments])
}

fn of_argument(argument: &Argument) -> Value {
    match argument {
        Argument::Text(text) => json!(text),
        Argument::Count(count) => json!(count),
        Argument::Switch(is_on) => json!(is_on),
        Argument::Message(message) => of_message(message),
        Argument::List(items, separator) => {
            json!({ "items": Vec::from_iter(items.iter().map(of_argument)), "between": separator })
        }
    }
}

fn to_message(value: &Value) -> Option<Message> {
    let (kind, given) = (value[0].as_str()?, value[1].as_object()?);
    let (kind, names) = match SIGNATURES.binary_search_by_key(&kind, |signature| signature.0) {
        Ok(place) => SIGNATURES[place],
        Err(_) if kind == TERM => (TERM, &[TERM][..]),
        Err(_) => return None,
    };
    let arguments = names
        .iter()
        .map(|&name| Some((name, to_argument(given.get(name)?)?)))
        .collect::<Option<_>>()?;
    Some(Message {
        kind,
        arguments,
        remedy: None,
    })
}

fn to_argument(value: &Value) -> Option<Argument> {
    Some(match value {
        Value::String(text) => Argument::Text(text.clone()),
        Value::Number(count) => Argument::Count(count.as_u64()?),
        Value::Bool(is_on) => Argument::Switch(*is_on),
        Value::Array(_) => Argument::Message(to_message(value)?),
        _ => {
            let items = value["items"]
                .as_array()?
                .iter()
                .map(to_argument)
                .collect::<Option<_>>()?;
            Argument::List(
                items,
                SEPARATORS
                    .into_iter()
                    .find(|known| value["between"] == *known)?,
            )
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_message_comes_back_as_it_was_or_else_in_english() {
        let message = say!(
            about,
            name = "a.txt",
            cause = crate::message::all_of([
                say!(count_of_errors, count = 2u64),
                crate::message::term("Ship"),
                say!(whole_file)
            ])
        );
        let mut kept = KeptMessage::of(&message);
        assert_eq!(kept.message(), message);
        kept.value[0] = json!("renamed_since");
        assert_eq!(
            kept.message()
                .words(Voice::PAGE.in_language(crate::Language::French)),
            message.words(Voice::PAGE)
        );
    }
}
