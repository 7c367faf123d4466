//! The one grading of two records.

use serde::{Serialize, Serializer};

use super::ship::{Ship, equal};
use crate::message::{Message, all_of, joined};
use crate::named::named;
use crate::record::{Field, FieldSet};
use crate::say;

named! {
    /// How sure it is that two records are one ship. The grades are ordered, so `grade >= Sameness::Probable` can be asked.
    pub enum Sameness {
        /// They are two ships, as far as the records show.
        Another = "another",
        /// The name agrees, within one administration.
        Namesake = "namesake",
        /// Two marks agree. Or one agrees that is not the name, and nothing differs but the name.
        Possible = "possible",
        /// At least two marks agree, and more agree than differ. Or the new record has the old call sign as its former one.
        Probable = "probable",
        /// A person, a key or a valid IMO number says so.
        Certain = "certain",
    }
}

named! {
    /// What settled a grade without a count of the marks.
    pub enum Decider {
        /// A person has said so.
        Person = "person",
        /// Both have the same key of a licence system.
        Key = "key",
        /// Both records have a valid IMO number.
        ImoNumber = "imo-number",
        /// The new record has the old call sign as its former one.
        FormerCallSign = "former-call-sign",
    }
}

/// What two records have in common. The marks are the name, the call sign, the MMSI, a beacon ID and the national number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Evidence {
    /// How sure it is that they are one ship.
    pub grade: Sameness,
    /// The marks that both have, with one value. A former name or call sign counts.
    #[serde(serialize_with = "as_list")]
    pub agrees: FieldSet,
    /// The marks that both have, with two values.
    #[serde(serialize_with = "as_list")]
    pub differs: FieldSet,
    /// None where the marks decide.
    pub decided_by: Option<Decider>,
    /// The marks that agree only by a former value.
    #[serde(skip)]
    pub(crate) by_former: FieldSet,
}

fn as_list<S: Serializer>(fields: &FieldSet, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(fields.iter())
}

impl Evidence {
    pub(crate) fn of(old: &Ship, new: &Ship) -> Self {
        let is_one_flag = old.administration == new.administration;
        let mut agrees = FieldSet::EMPTY;
        let mut differs = FieldSet::EMPTY;
        let mut by_former = FieldSet::EMPTY;
        for (field, listed, value, former) in [
            (Field::NAME, old.name, new.name, new.former_name),
            (
                Field::CALL_SIGN,
                old.call_sign,
                new.call_sign,
                new.former_call_sign,
            ),
            (Field::MMSI, old.mmsi, new.mmsi, None),
            (
                Field::SHIP_NUMBER,
                old.national_number,
                new.national_number,
                None,
            ),
            (Field::EPIRB_ID, old.beacon, new.beacon, None),
        ] {
            if equal(listed, value) {
                agrees |= field;
            } else if equal(listed, former) {
                agrees |= field;
                by_former |= field;
            } else if listed.is_some() && value.is_some() {
                differs |= field;
            }
        }
        // Beacons are replaced, and each administration gives out its own numbers.
        differs = differs - Field::EPIRB_ID;
        if !is_one_flag {
            agrees = agrees - Field::SHIP_NUMBER;
        }
        let (grade, decided_by) = match (old.imo_number, new.imo_number) {
            (Some(one), Some(other)) if one == other => {
                (Sameness::Certain, Some(Decider::ImoNumber))
            }
            (Some(_), Some(_)) => (Sameness::Another, Some(Decider::ImoNumber)),
            _ if by_former.contains(Field::CALL_SIGN) => {
                (Sameness::Probable, Some(Decider::FormerCallSign))
            }
            _ => (grade_of_marks(agrees, differs, is_one_flag), None),
        };
        Self {
            grade,
            agrees,
            differs,
            decided_by,
            by_former,
        }
    }

    /// This evidence, overruled if a person or a key says that the two are one ship.
    pub(crate) fn overruled(self, decided_by: Option<Decider>) -> Self {
        match decided_by {
            Some(_) => Self {
                grade: Sameness::Certain,
                decided_by,
                ..self
            },
            None => self,
        }
    }

    /// Whether a withdrawn row is probably a station. A former call sign alone may be that of a ship which had it long ago.
    pub(crate) fn is_enough_to_withdraw(&self) -> bool {
        self.grade == Sameness::Certain
            || (self.grade == Sameness::Probable && self.agrees.len() > 1)
    }

    /// Such as "same: name and MMSI; different: call sign".
    pub(crate) fn in_words(&self) -> Message {
        let list = |fields: FieldSet| all_of(fields.iter().map(Field::words));
        let by_imo_number = |grade| match self.decided_by {
            Some(Decider::ImoNumber) if self.grade == grade => Field::SHIP_NUMBER.into(),
            _ => FieldSet::EMPTY,
        };
        let agrees = self.agrees | by_imo_number(Sameness::Certain);
        let differs = self.differs | by_imo_number(Sameness::Another);
        let parts = [
            (!agrees.is_empty()).then(|| say!(marks_agree, marks = list(agrees))),
            (!differs.is_empty()).then(|| say!(marks_differ, marks = list(differs))),
        ];
        joined(parts.into_iter().flatten(), "; ")
    }

    /// Better pairs have higher ranks.
    pub(crate) fn rank(&self) -> (Sameness, usize, usize) {
        (self.grade, self.agrees.len(), self.unchanged().len())
    }

    /// The marks that agree without a former value.
    pub(crate) fn unchanged(&self) -> FieldSet {
        self.agrees - self.by_former
    }

    /// Whether the MMSI is all that makes the two one ship.
    pub(crate) fn is_unconfirmed(&self) -> bool {
        self.grade == Sameness::Possible && self.agrees == Field::MMSI.into()
    }

    /// Whether they are possibly one ship, by more than the MMSI.
    pub(crate) fn is_confirmed(&self) -> bool {
        self.grade >= Sameness::Possible && !self.is_unconfirmed()
    }
}

fn grade_of_marks(agrees: FieldSet, differs: FieldSet, is_one_flag: bool) -> Sameness {
    let has_name = agrees.contains(Field::NAME);
    match agrees.len() {
        _ if differs.contains(Field::NAME) && differs.contains(Field::SHIP_NUMBER) => {
            Sameness::Another
        }
        count @ 2.. if count > differs.len() => Sameness::Probable,
        2.. => Sameness::Possible,
        1 if !has_name && (differs - Field::NAME).is_empty() => Sameness::Possible,
        _ if has_name && is_one_flag => Sameness::Namesake,
        _ => Sameness::Another,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::Record;
    use crate::tables::Tables;

    /// From `1=TERN 2=PD2345`. The flag is HOL unless it is given.
    fn ship(values: &str) -> Ship {
        let record =
            format!("7=HOL {values}")
                .split(' ')
                .fold(Record::default(), |record, pair| {
                    let (field, value) = pair.split_once('=').unwrap();
                    record.with(Field::numbered(field).unwrap(), value)
                });
        Ship::of(&record, &Tables::built_in())
    }

    #[test]
    fn the_first_line_of_the_grading_that_applies_decides() {
        use Sameness::*;
        let listed = "1=TERN 2=PD2345 4=244101000";
        for (old, new, grade) in [
            ("1=TERN 24=9074729", "1=SKUA 7=NOR 24=IMO9074729", Certain),
            (
                "1=TERN 2=PD2345 24=9074729",
                "1=TERN 2=PD2345 24=9990105",
                Another,
            ),
            (
                "1=TERN 2=PD2345 24=N1",
                "1=SKUA 2=PD3345 22=PD2345 24=N2",
                Probable,
            ),
            (
                "1=TERN 2=PD2345 4=244101000 24=N1",
                "1=SKUA 2=PD2345 4=244101000 24=N2",
                Another,
            ),
            (listed, "1=SKUA 2=pd-2345 4=244101000", Probable),
            (listed, "1=SKUA 21=TERN 2=PD3345 4=244101000", Probable),
            (
                "1=TERN 2=PD2345 4=244101000 24=N1",
                "1=SKUA 2=PD3345 4=244101000 24=N1",
                Possible,
            ),
            (listed, "1=SKUA 4=244101000", Possible),
            (listed, "1=SKUA 2=PD3345 4=244101000", Another),
            (listed, "1=TERN 2=PD3345 4=244102000", Namesake),
            (listed, "1=TERN 7=NOR", Another),
            ("1=TERN 24=N1", "1=SKUA 24=N1", Possible),
            ("1=TERN 24=N1", "1=SKUA 24=N1 7=NOR", Another),
            ("1=TERN 24=000", "1=SKUA 24=000", Another),
            (
                "1=TERN 23=9E8D41FA3C0012D",
                "1=TERN 23=9e8d41fa3c0012d",
                Probable,
            ),
            (
                "1=TERN 2=PD2345 23=9E8D41FA3C0012D",
                "1=SKUA 2=PD2345 23=9E8D41FA3C0099D",
                Possible,
            ),
        ] {
            assert_eq!(
                Evidence::of(&ship(old), &ship(new)).grade,
                grade,
                "{old} and {new}"
            );
        }
    }
}
