//! What a person decides about single rows of one export.

use serde::Serialize;

use crate::check::rule_name;
use crate::profile::choices::omissible;
use crate::record::{Field, FieldSet};
use crate::rules::Rule;

/// What holds a row back.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct HeldCause {
    /// In JSON, its name.
    #[serde(serialize_with = "rule_name")]
    pub rule: &'static Rule,
    /// None if it is about the whole row.
    pub field: Option<Field>,
}

/// What [`Preparation::decide`](crate::Preparation::decide) does with a row.
///
/// ```
/// use listv::{Field, Input, Preparation, RowDecision, Settings};
///
/// let export = Input::new("a.csv", &b"Name,Call sign,Flag,GT\nTERN,PD2345,HOL,big\n"[..]);
/// let preparation = Preparation::default().decide(2, RowDecision::OmitFaulty(Field::TONNAGE));
/// let prepared = listv::prepare(export, None, &Settings::default(), &preparation)?;
/// assert_eq!(prepared.summary.added, 1);
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum RowDecision {
    /// Puts this value in the place of the export's. The action S withdraws the ship.
    Correct(Field, String),
    /// Lets a faulty value give way to a sound listed one, or else leaves it out. Names and identities cannot be left out.
    OmitFaulty(Field),
    /// Makes the repairs that are good guesses too.
    Guess,
    /// Takes this error for a warning.
    SendAsItIs(HeldCause),
    /// Holds the row back, whatever else is decided.
    HoldBack,
    /// Passes over the row. If its ship is listed, it stays as it is.
    LeaveOut,
}

/// All the decisions about one row.
#[derive(Debug, Clone, Default)]
pub(super) struct Decided {
    pub corrections: Vec<(Field, String)>,
    pub omitted: FieldSet,
    pub takes_guesses: bool,
    pub waived: Vec<(&'static Rule, Option<Field>)>,
    pub is_held_back: bool,
    pub is_left_out: bool,
}

impl Decided {
    pub fn none() -> &'static Self {
        static NONE: Decided = Decided {
            corrections: Vec::new(),
            omitted: FieldSet::EMPTY,
            takes_guesses: false,
            waived: Vec::new(),
            is_held_back: false,
            is_left_out: false,
        };
        &NONE
    }

    pub fn add(&mut self, decision: RowDecision) {
        match decision {
            RowDecision::Correct(field, value) => self.corrections.push((field, value)),
            RowDecision::OmitFaulty(field) => {
                self.omitted |= omissible(field).map_or(FieldSet::EMPTY, FieldSet::from)
            }
            RowDecision::Guess => self.takes_guesses = true,
            RowDecision::SendAsItIs(cause) => self.waived.push((cause.rule, cause.field)),
            RowDecision::HoldBack => self.is_held_back = true,
            RowDecision::LeaveOut => self.is_left_out = true,
        }
    }
}
