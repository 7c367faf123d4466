//! How the clerk has settled some rows at once. It holds for those rows, unless it is to last.

use maud::{Html, html};
use serde::{Deserialize, Serialize};

use super::step::act;
use crate::message::translated;
use crate::pages::failure::Answer;
use crate::pages::parts::{field_name, handle, said};
use crate::rules::prepare::KEY_WITHOUT_SHIP;
use crate::text::quoted;
use crate::{Field, HeldCause, Message, Preparation, Prepared, Repair, RowDecision, Rule, say};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(super) enum Settlement {
    Omit,
    /// With a value for each line, if the field cannot simply be left out.
    KeepListed(Vec<String>),
    Replace {
        faulty: String,
        value: String,
    },
    Guess,
    Relax,
    Hold,
    Drop,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Decision {
    /// As `RULE:FIELD`.
    pub cause: String,
    pub settlement: Settlement,
    /// With those that repeat them.
    pub lines: Vec<u32>,
    /// How many rows the clerk saw.
    pub count: usize,
    /// It holds for every ship, and goes into the profile.
    pub lasts: bool,
}

impl Decision {
    pub fn field(&self) -> Option<Field> {
        Field::numbered(self.cause.split_once(':')?.1)
    }

    fn rule(&self) -> crate::Result<&'static Rule> {
        Rule::named(self.cause.split(':').next().unwrap_or_default())
    }

    /// Whether it rests on the values of its field's column.
    pub fn is_about_values(&self) -> bool {
        !matches!(self.settlement, Settlement::Hold | Settlement::Drop)
    }

    pub fn add_to(&self, preparation: Preparation) -> Answer<Preparation> {
        let (rule, field) = (self.rule()?, self.field());
        let of_row = |index: usize| {
            Some(match &self.settlement {
                Settlement::Omit => RowDecision::OmitFaulty(field?),
                Settlement::KeepListed(values) => match values.get(index) {
                    Some(value) => RowDecision::Correct(field?, value.clone()),
                    None => RowDecision::OmitFaulty(field?),
                },
                Settlement::Replace { value, .. } => RowDecision::Correct(field?, value.clone()),
                Settlement::Guess => RowDecision::Guess,
                Settlement::Relax if rule == &KEY_WITHOUT_SHIP => RowDecision::LeaveOut,
                Settlement::Relax => RowDecision::SendAsItIs(HeldCause { rule, field }),
                Settlement::Hold => RowDecision::HoldBack,
                Settlement::Drop => RowDecision::LeaveOut,
            })
        };
        Ok(match (&self.settlement, field, self.lasts) {
            (Settlement::Omit, Some(field), true) => preparation.omit_faulty(field)?,
            (Settlement::Guess, _, true) => preparation.repairs(Repair::Unsafe),
            _ => (self.lines.iter().enumerate())
                .filter_map(|(index, &line)| Some((line, of_row(index)?)))
                .fold(preparation, |preparation, (line, decision)| {
                    preparation.decide(line, decision)
                }),
        })
    }

    pub fn words(&self, prepared: &Prepared) -> Message {
        let layout = &prepared.settings.layout;
        let field = self
            .field()
            .map(|field| field_name(field, layout))
            .unwrap_or_default();
        let what = self.rule().map_or("", |rule| translated(rule.what));
        let decision = match &self.settlement {
            Settlement::Omit => say!(decided_omit, field),
            Settlement::KeepListed(_) => say!(decided_keep_listed, field),
            Settlement::Replace { faulty, value } if value.is_empty() => {
                say!(decided_empty, field, faulty = quoted(faulty))
            }
            Settlement::Replace { faulty, value } => say!(
                decided_replace,
                field,
                faulty = quoted(faulty),
                value = quoted(value)
            ),
            Settlement::Guess => say!(decided_guess),
            Settlement::Relax if field.is_empty() => say!(decided_pass_over, what),
            Settlement::Relax => say!(decided_relax, field, what),
            Settlement::Hold => say!(decided_hold, what),
            Settlement::Drop => {
                return say!(
                    decided_drop,
                    place = prepared.place(self.lines.first().copied().unwrap_or_default())
                );
            }
        };
        if self.lasts {
            say!(holds_for_good, decision)
        } else {
            say!(holds_this_month, decision, count = self.count)
        }
    }

    pub fn show(&self, prepared: &Prepared) -> Html {
        let can_last = matches!(
            self.settlement,
            Settlement::Omit | Settlement::Guess | Settlement::Relax
        );
        html! {
            span { (said(&self.words(prepared))) }
            span.actions {
                @if can_last && !self.lasts { (act("last", &handle(self), say!(last_button))) }
                (act("undo", &format!("decision {}", handle(self)), say!(undo_button)))
            }
        }
    }
}
