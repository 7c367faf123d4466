//! The one place where messages become words, through Fluent.

use std::fmt;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::value::{Argument, Message};
use crate::text::grouped;
use crate::voice::{Language, Voice};

/// One language's folder of `grammar/messages`.
struct Folder {
    language: &'static str,
    messages: &'static str,
    /// In the order of their English.
    terms: &'static [(&'static str, &'static str)],
}

static FOLDERS: &[Folder] = include!(concat!(env!("OUT_DIR"), "/languages.rs"));

impl Folder {
    fn of(language: Language) -> &'static Self {
        FOLDERS
            .iter()
            .find(|folder| folder.language == language.name())
            .expect("a test refuses a language without a folder")
    }

    fn term<'a>(&self, english: &'a str) -> &'a str {
        self.terms
            .binary_search_by_key(&english, |term| term.0)
            .map_or(english, |place| self.terms[place].1)
    }
}

fn messages(language: Language) -> &'static FluentBundle<FluentResource> {
    static LOADED: [OnceLock<FluentBundle<FluentResource>>; Language::ALL.len()] =
        [const { OnceLock::new() }; _];
    LOADED[language as usize].get_or_init(|| {
        let resource = FluentResource::try_new(Folder::of(language).messages.into())
            .expect("the build script has parsed the catalogue");
        let locale: unic_langid::LanguageIdentifier = language
            .name()
            .parse()
            .expect("its name is a language's code");
        let mut messages = FluentBundle::new_concurrent(vec![locale]);
        // The marks that isolate an argument would show in a terminal.
        messages.set_use_isolating(false);
        messages.set_formatter(Some(|value, _| match value {
            FluentValue::Number(number) => Some(grouped(number.value)),
            _ => None,
        }));
        messages
            .add_resource(resource)
            .expect("a test refuses two messages of one name");
        messages
    })
}

pub(super) const TERM: &str = "term";

/// A text whose English stands in the code or in a table, since programs rely on it: a field's name, a rule's
/// explanation, a report's heading. If the catalogue has no such term, it stays as it is.
pub(crate) fn translated(english: &str) -> &str {
    Folder::of(Voice::current().language).term(english)
}

/// A term as every language has it, for reading what was written in any.
pub(crate) fn in_every_language(english: &str) -> impl Iterator<Item = &str> {
    FOLDERS.iter().map(move |folder| folder.term(english))
}

/// Whether the text is this term, in any language.
pub(crate) fn is_term(text: &str, english: &str) -> bool {
    in_every_language(english).any(|term| term == text)
}

/// [`translated`] as a message.
pub(crate) fn term(english: &str) -> Message {
    Message {
        kind: TERM,
        arguments: vec![(TERM, Argument::Text(english.into()))],
        remedy: None,
    }
}

impl Argument {
    fn to_fluent(&self) -> FluentValue<'_> {
        match self {
            Self::Count(count) => count.into(),
            Self::Text(text) => text.into(),
            other => other.words().into(),
        }
    }

    fn words(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Count(count) => grouped(count),
            Self::Switch(is_on) => if *is_on { "yes" } else { "no" }.into(),
            Self::Message(message) => message.current_words(),
            Self::List(items, separator) => items
                .iter()
                .map(Self::words)
                .collect::<Vec<_>>()
                .join(separator),
        }
    }
}

impl Message {
    /// Its words in this voice.
    pub fn words(&self, voice: Voice) -> String {
        voice.speak(|| self.current_words())
    }

    fn current_words(&self) -> String {
        if let (TERM, [(_, Argument::Text(english))]) = (self.kind, &self.arguments[..]) {
            return translated(english).into();
        }
        let voice = Voice::current();
        let messages = messages(voice.language);
        let Some(entry) = messages.get_message(self.kind) else {
            return self.kind.into();
        };
        let for_command = entry
            .get_attribute("command")
            .filter(|_| !voice.is_for_page);
        let Some(pattern) = for_command
            .map(|attribute| attribute.value())
            .or(entry.value())
        else {
            return self.kind.into();
        };
        let arguments: FluentArgs = self
            .arguments
            .iter()
            .map(|(name, value)| (*name, value.to_fluent()))
            .collect();
        let mut errors = Vec::new();
        let words = messages.format_pattern(pattern, Some(&arguments), &mut errors);
        debug_assert!(errors.is_empty(), "{}: {errors:?}", self.kind);
        words.into_owned()
    }
}

/// In the voice that is [being spoken](Voice::speak).
impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.current_words())
    }
}

/// In the voice that is [being spoken](Voice::speak).
impl From<Message> for String {
    fn from(message: Message) -> Self {
        message.current_words()
    }
}
