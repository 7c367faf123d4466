//! A message before it has words.

use std::borrow::Cow;
use std::fmt::Display;
use std::sync::Arc;

use super::remedy::Remedy;

/// A finding, note or refusal: its kind, its arguments and, where there is one, its remedy.
///
/// ```
/// use listv::{Input, Remedy, Settings, Voice};
///
/// let table = Input::new("fleet.csv", &b"Vessel,IRCS\nTERN,PD2345\n"[..]);
/// let message = listv::check(table, &Settings::default()).unwrap_err().message();
/// assert_eq!(message.remedy(), Some(Remedy::ChooseColumns));
/// assert!(message.words(Voice::COMMAND).contains("--map"));
/// assert!(!message.words(Voice::PAGE).contains("--map"));
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Message {
    pub(super) kind: &'static str,
    pub(super) arguments: Vec<(&'static str, Argument)>,
    pub(super) remedy: Option<Remedy>,
}

/// A value in a [`Message`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Argument {
    /// Shown as it is: a name, an identity, a line number.
    Text(String),
    /// How many. It chooses the plural, and its digits are grouped.
    Count(u64),
    /// Chooses one of two wordings.
    Switch(bool),
    /// A message inside another.
    Message(Message),
    /// Several values, and what stands between them.
    List(Vec<Argument>, &'static str),
}

impl Message {
    /// Its name in the catalogue. Unlike a rule's name, it may change between releases.
    pub fn kind(&self) -> &'static str {
        self.kind
    }

    /// The value that it has under `name`.
    pub fn argument(&self, name: &str) -> Option<&Argument> {
        self.arguments
            .iter()
            .find(|(known, _)| *known == name)
            .map(|(_, value)| value)
    }

    /// Its own remedy, or else the first of a message inside it.
    pub fn remedy(&self) -> Option<Remedy> {
        self.remedy
            .or_else(|| self.arguments.iter().find_map(|(_, value)| value.remedy()))
    }

    /// With `text` in place of what it has under `name`.
    #[must_use]
    pub(crate) fn with_argument(mut self, name: &str, text: String) -> Self {
        if let Some((_, value)) = self.arguments.iter_mut().find(|(known, _)| *known == name) {
            *value = Argument::Text(text);
        }
        self
    }

    #[must_use]
    pub(crate) fn with_remedy(self, remedy: Remedy) -> Self {
        Self {
            remedy: Some(remedy),
            ..self
        }
    }
}

impl Argument {
    fn remedy(&self) -> Option<Remedy> {
        match self {
            Self::Message(message) => message.remedy(),
            Self::List(items, _) => items.iter().find_map(Self::remedy),
            _ => None,
        }
    }
}

/// The type of a variable that chooses a plural.
#[derive(Debug, Clone, Copy)]
pub struct Count(pub(super) u64);

impl From<Count> for Argument {
    fn from(count: Count) -> Self {
        Self::Count(count.0)
    }
}

impl From<bool> for Argument {
    fn from(is_on: bool) -> Self {
        Self::Switch(is_on)
    }
}

/// A value that can stand for a variable of type `T`.
pub trait Given<T> {
    /// The variable's value.
    fn given(&self) -> T;
}

impl<T, V: Given<T> + ?Sized> Given<T> for &V {
    fn given(&self) -> T {
        (**self).given()
    }
}

macro_rules! given {
    ($($source:ty),* => $target:ty: |$value:ident| $result:expr) => {
        $(impl Given<$target> for $source {
            fn given(&self) -> $target {
                let $value = self;
                $result
            }
        })*
    };
}

given!(u32 => Count: |count| Count(u64::from(*count)));
given!(u64 => Count: |count| Count(*count));
given!(usize, i64 => Count: |count| Count(u64::try_from(*count).unwrap_or_default()));
given!(u64, usize => Argument: |count| Argument::Count(Given::<Count>::given(count).0));

given!(bool => bool: |is_on| *is_on);

given!(Message => Argument: |message| Argument::Message(message.clone()));
given!(Argument => Argument: |argument| argument.clone());
given!(
    str, String, Cow<'_, str>, Arc<str>, Box<str>, char, u16, u32, i32, i64, chrono::NaiveDate, std::path::Display<'_>,
    std::io::Error, std::net::SocketAddr => Argument: |value| displayed(value)
);

/// A value that is shown as it prints.
pub(crate) fn displayed(value: impl Display) -> Argument {
    Argument::Text(value.to_string())
}

/// A [`Message`] of the catalogue: `say!(too_long, value, limit = 7)`.
#[doc(hidden)]
#[macro_export]
macro_rules! say {
    ($kind:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Message::from($crate::kinds::$kind {
            $($name: $crate::kinds::Given::given(&$crate::say!(@value $name $($value)?))),*
        })
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
