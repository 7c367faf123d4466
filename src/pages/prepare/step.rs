//! The five steps, and what stands around each.

use std::collections::BTreeMap;
use std::ops::Range;

use maud::{Html, html};

use crate::{Message, say};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Step {
    File,
    Columns,
    Mend,
    Review,
    Done,
}

impl Step {
    const ALL: [Self; 5] = [
        Self::File,
        Self::Columns,
        Self::Mend,
        Self::Review,
        Self::Done,
    ];

    pub fn name(self) -> &'static str {
        ["file", "columns", "mend", "review", "done"][self as usize]
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|step| step.name() == name)
    }

    fn label(self) -> Message {
        match self {
            Self::File => say!(step_file),
            Self::Columns => say!(step_columns),
            Self::Mend => say!(step_mend),
            Self::Review => say!(step_review),
            Self::Done => say!(step_done),
        }
    }

    /// All five, with the earlier ones as ways back.
    pub fn trail(self) -> Html {
        html! {
            ol.steps {
                @for step in Self::ALL {
                    li aria-current=[(step == self).then_some("step")] {
                        @if step < self {
                            button name="step" value=(step.name()) formnovalidate { span { (step.label()) } }
                        } @else {
                            div { span { (step.label()) } }
                        }
                    }
                }
            }
        }
    }

    /// The buttons that lead on and back, with the result of the last change beside them.
    pub fn bar(self, forward: Option<Message>, status: Html) -> Html {
        let index = self as usize;
        html! {
            div.bar {
                @if let (Some(label), Some(next)) = (forward, Self::ALL.get(index + 1)) {
                    button.primary #next name="step" value=(next.name()) { (label) }
                }
                @if let Some(previous) = index.checked_sub(1) {
                    button #back name="step" value=(Self::ALL[previous].name()) formnovalidate { (say!(back_button)) }
                }
                div #status role="status" { (status) }
            }
        }
    }
}

pub(super) fn heading(text: Message) -> Html {
    html! { h2 #step tabindex="-1" { (text) } }
}

pub(super) fn go_on() -> Option<Message> {
    Some(say!(continue_button))
}

/// A button that changes a choice and stays on its step.
pub(super) fn act(what: &str, subject: &str, label: Message) -> Html {
    html! { button name="act" value={ (what) " " (subject) } { (label) } }
}

/// Which of a group's `count` rows are shown, and the buttons that lead to the others.
pub(super) fn page_of(
    key: &str,
    count: usize,
    first_rows: &BTreeMap<String, usize>,
) -> (Range<usize>, Html) {
    const ROWS: usize = 20;
    let first = first_rows
        .get(key)
        .copied()
        .filter(|first| *first < count)
        .unwrap_or(0);
    let end = count.min(first + ROWS);
    let buttons = html! {
        @if count > ROWS {
            p.actions {
                (say!(rows_from_to, first = first + 1, last = end, count))
                @if first > 0 { (act("page", &format!("{} {key}", first.saturating_sub(ROWS)), say!(previous_page))) }
                @if end < count { (act("page", &format!("{end} {key}"), say!(next_page))) }
            }
        }
    };
    (first..end, buttons)
}
