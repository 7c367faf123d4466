//! Several values as one message.

use super::value::{Argument, Given, Message};
use crate::say;

fn arguments<T: Given<Argument>>(items: impl IntoIterator<Item = T>) -> Vec<Argument> {
    items.into_iter().map(|item| item.given()).collect()
}

fn with_last(mut items: Vec<Argument>, join: fn(Argument, Argument) -> Message) -> Message {
    match items.pop() {
        Some(last) if !items.is_empty() => join(Argument::List(items, ", "), last),
        only => joined(only, ""),
    }
}

/// `A, B and C`.
pub(crate) fn all_of<T: Given<Argument>>(items: impl IntoIterator<Item = T>) -> Message {
    with_last(arguments(items), |most, last| say!(all_of, most, last))
}

/// `A, B or C`.
pub(crate) fn any_of<T: Given<Argument>>(items: impl IntoIterator<Item = T>) -> Message {
    with_last(arguments(items), |most, last| say!(any_of, most, last))
}

pub(crate) fn joined<T: Given<Argument>>(
    items: impl IntoIterator<Item = T>,
    separator: &'static str,
) -> Message {
    say!(verbatim, text = Argument::List(arguments(items), separator))
}

/// One after another. None if there are none.
pub(crate) fn sentences(items: impl IntoIterator<Item = Message>) -> Option<Message> {
    let items: Vec<Message> = items.into_iter().collect();
    (!items.is_empty()).then(|| joined(items, " "))
}

pub(crate) fn no_such_language() -> Message {
    let codes = crate::voice::Language::ALL
        .iter()
        .map(|language| language.name());
    say!(no_such_language, codes = all_of(codes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_read_as_prose() {
        assert_eq!(any_of(["a", "b", "c"]).to_string(), "a, b or c");
        assert_eq!(all_of(["a", "b"]).to_string(), "a and b");
        assert_eq!(all_of(["a"]).to_string(), "a");
    }
}
