//! Holds an A, M or S against the list as the records before it have left it.

use super::draft::Station;
use super::emptied::{emptied, warn_of_emptied};
use super::intake::{IDENTITIES, Intake, mmsi_of, with_values};
use crate::diff::notifications::unexplained_leads;
use crate::edition::ShipLabel;
use crate::edition::keys::{self, key_texts};
use crate::edition::shrinkage::is_mass_suppression;
use crate::error::Result;
use crate::identity::Key;
use crate::record::{Field, Record};
use crate::rules::ledger::{BEACON_DUPLICATE, IMO_DUPLICATE};
use crate::rules::submission::{
    CHANGES_NOTHING, IDENTITY_IN_USE, IMO_IN_USE, MASS_SUPPRESSION, OTHER_SHIP, SECOND_STATION,
    STATION_FOREIGN, SUPPRESSION_CALL_SIGN, SUPPRESSION_IDENTITY, SUPPRESSION_NAME, VALUE_IN_USE,
};
use crate::rules::{Faults, Settings, Severity, administration, found};
use crate::sameness::{Evidence, Sameness, Ship};
use crate::say;
use crate::text::quoted;

impl Intake<'_> {
    /// One that replaces an unreadable line takes over that line's MMSI.
    pub fn judge_addition(
        &mut self,
        record: &Record,
        ship: &Ship,
        replaces_line: bool,
        faults: &mut Faults,
    ) -> Result<()> {
        let mut named = None;
        for field in IDENTITIES {
            let holder = if faults.is_broken(field) {
                None
            } else {
                self.holders(record, field, field)?.into_iter().next()
            };
            if let Some(holder) =
                holder.filter(|holder| named.replace(holder.id) != Some(holder.id))
            {
                faults.add(&IDENTITY_IN_USE, field, || {
                    found!(
                        identity_held,
                        field = field.words(),
                        other_field = record.trimmed(field),
                        ship = ShipLabel::of(&holder.record)
                    )
                    .help(say!(change_station_send_m))
                });
            }
        }
        self.judge_shared_values(record, ship, named, faults)?;
        self.judge_return(record, ship, faults);
        if replaces_line {
            return Ok(());
        }
        self.judge_new_mmsi(ship, None, faults)
    }

    /// Warns of values that a station other than `own` holds.
    fn judge_shared_values(
        &mut self,
        record: &Record,
        ship: &Ship,
        own: Option<i64>,
        faults: &mut Faults,
    ) -> Result<()> {
        for (field, held_as) in [
            (Field::SHIP_NUMBER, Field::SHIP_NUMBER),
            (Field::EPIRB_ID, Field::EPIRB_ID),
            (Field::INMARSAT, Field::INMARSAT),
            (Field::FORMER_CALL_SIGN, Field::CALL_SIGN),
        ] {
            let is_said = faults.list.iter().any(|fault| {
                fault.field == Some(field)
                    && [&IMO_DUPLICATE, &BEACON_DUPLICATE].contains(&fault.rule)
            });
            if faults.is_broken(field)
                || is_said
                || !record.filled().contains(field)
                || (field == Field::SHIP_NUMBER && ship.imo_number.is_none())
            {
                continue;
            }
            for value in key_texts(record, field)
                .into_iter()
                .filter(|value| field != Field::EPIRB_ID || value.len() >= 9)
            {
                let Some(holder) = self
                    .draft
                    .find(held_as, &value)?
                    .into_iter()
                    .find(|holder| Some(holder.id) != own)
                else {
                    continue;
                };
                let ship = ShipLabel::of(&holder.record);
                if field == Field::SHIP_NUMBER {
                    faults.add(&IMO_IN_USE, field, || {
                        found!(imo_number_held, ship_number = value, ship)
                            .help(say!(after_change_flag_old))
                    });
                } else {
                    faults.add(&VALUE_IN_USE, field, || {
                        found!(
                            value_held,
                            ship,
                            value = quoted(&value),
                            field = held_as.label()
                        )
                        .help(say!(after_change_flag_old))
                    });
                }
                break;
            }
        }
        Ok(())
    }

    /// An M whose IMO number or former call sign is a second station's may have found the first by a slip.
    fn judge_second_station(
        &mut self,
        record: &Record,
        ship: &Ship,
        station: &Station,
        faults: &mut Faults,
    ) -> Result<()> {
        for field in unexplained_leads(&Ship::of(&station.record, self.tables), ship).iter() {
            let held_as = if field == Field::FORMER_CALL_SIGN {
                Field::CALL_SIGN
            } else {
                field
            };
            if !faults.is_broken(field)
                && let Some(second) = self
                    .holders(record, field, held_as)?
                    .into_iter()
                    .find(|other| other.id != station.id)
            {
                faults.add(&SECOND_STATION, field, || {
                    found!(
                        second_station,
                        first = ShipLabel::of(&station.record),
                        value = quoted(record.trimmed(field)),
                        second = ShipLabel::of(&second.record)
                    )
                    .help(say!(check_identities))
                });
                break;
            }
        }
        Ok(())
    }

    /// For the submission as a whole. A ship that is suppressed and added again has not left.
    pub(super) fn judge_suppressions(&self, faults: &mut Faults) {
        for (&administration, &suppressed) in &self.gone {
            let listed = self.draft.list.headcount(administration);
            if is_mass_suppression(suppressed, listed) {
                faults.add(&MASS_SUPPRESSION, None, || {
                    found!(
                        mass_suppression,
                        suppressed,
                        listed,
                        symbol = self.tables[administration].symbol
                    )
                    .help(say!(confirm_all_gone))
                });
            }
        }
    }

    /// Whether the station is the record's administration's, and the sender's.
    fn is_own(before: &Ship, ship: &Ship, settings: &Settings) -> bool {
        let is_senders = settings
            .sender
            .as_deref()
            .is_none_or(|sender| Key::of(sender) == before.administration);
        before.administration == ship.administration && is_senders
    }

    fn check_holder(station: &Station, before: &Ship, ship: &Ship, faults: &mut Faults) {
        if before.administration != ship.administration && !faults.is_broken(Field::ADMINISTRATION)
        {
            faults.add(&STATION_FOREIGN, Field::ADMINISTRATION, || {
                found!(
                    station_another_administration,
                    ship = ShipLabel::of(&station.record)
                )
                .help(say!(change_flag_old_administration))
            });
        }
    }

    pub fn judge_modification(
        &mut self,
        record: &Record,
        ship: &Ship,
        faults: &mut Faults,
    ) -> Result<Option<Station>> {
        let Some(station) = self.target(record, ship, false, faults)? else {
            return Ok(None);
        };
        let before = Ship::of(&station.record, self.tables);
        Self::check_holder(&station, &before, ship, faults);
        if !Self::is_own(&before, ship, faults.settings) && faults.has_errors() {
            return Ok(None);
        }
        self.judge_second_station(record, ship, &station, faults)?;
        if faults.errors().any(|fault| fault.rule == &SECOND_STATION) {
            return Ok(None);
        }
        self.judge_shared_values(record, ship, Some(station.id), faults)?;
        let emptied = emptied(with_values(&station.record), record, faults);
        if !emptied.is_empty() {
            warn_of_emptied(emptied, say!(m_replaces_whole_record), faults);
        } else if record.has_particulars_of(&station.record) {
            faults.add(&CHANGES_NOTHING, None, || {
                found!(station_already_these_particulars)
            });
        }
        let evidence = Evidence::of(&before, ship);
        if !evidence.is_confirmed() {
            faults.add(&OTHER_SHIP, None, || {
                found!(
                    looks_like_other_ship,
                    is_another = evidence.grade < Sameness::Possible,
                    ship = ShipLabel::of(&station.record)
                )
                .help(say!(if_same_ship_give))
            });
        }
        if before.mmsi != ship.mmsi {
            self.judge_new_mmsi(ship, Some(&station), faults)?;
        }
        Ok(Some(station))
    }

    pub fn judge_suppression(
        &mut self,
        record: &Record,
        ship: &Ship,
        faults: &mut Faults,
    ) -> Result<Option<Station>> {
        let Some(station) = self.target(record, ship, true, faults)? else {
            return Ok(None);
        };
        let before = Ship::of(&station.record, self.tables);
        Self::check_holder(&station, &before, ship, faults);
        let is_own = Self::is_own(&before, ship, faults.settings);
        let given = keys::key(
            &record.with(Field::CALL_SIGN, station.record.get(Field::CALL_SIGN)),
            Field::NAME,
        );
        let has_name = [ship.name, given]
            .into_iter()
            .any(|name| name == before.name || (name.is_some() && name == before.former_name));
        if !has_name && !faults.is_broken(Field::NAME) {
            faults.add(&SUPPRESSION_NAME, Field::NAME, || {
                found!(station_identity, ship = ShipLabel::of(&station.record))
                    .help(say!(check_identity_gives_station))
            });
        }
        if is_own && has_name {
            let lenient = faults.settings.lenient_severity();
            for fault in faults.list.iter_mut().filter(|fault| {
                fault.field != Some(Field::ACTION) && fault.rule != &administration::NOT_SENDER
            }) {
                if fault.severity == Severity::Error && fault.rule.severity == Severity::Error {
                    fault.severity = lenient;
                }
            }
        }
        let is_valid = |ship: &Ship| {
            mmsi_of(ship).is_some_and(|mmsi| {
                mmsi.classify(self.tables, faults.settings.recommendation)
                    .is_ok()
            })
        };
        let differing = [
            (
                Field::MMSI,
                is_valid(ship) && is_valid(&before) && ship.mmsi != before.mmsi,
            ),
            (
                Field::SHIP_NUMBER,
                ship.imo_number
                    .zip(before.imo_number)
                    .is_some_and(|(one, other)| one != other),
            ),
        ];
        if let Some((field, _)) = differing
            .into_iter()
            .find(|(_, differs)| *differs && has_name && is_own)
        {
            faults.add(&SUPPRESSION_IDENTITY, field, || {
                found!(
                    suppression_identity,
                    ship = ShipLabel::of(&station.record),
                    listed = quoted(station.record.trimmed(field)),
                    value = quoted(record.trimmed(field))
                )
                .help(say!(may_be_replacement))
            });
        } else if has_name
            && is_own
            && !faults.is_broken(Field::CALL_SIGN)
            && ship.call_sign.is_some()
            && before.call_sign.is_some()
            && ![before.call_sign, before.former_call_sign].contains(&ship.call_sign)
        {
            faults.add(&SUPPRESSION_CALL_SIGN, Field::CALL_SIGN, || {
                found!(
                    suppression_identity,
                    ship = ShipLabel::of(&station.record),
                    listed = quoted(station.record.trimmed(Field::CALL_SIGN)),
                    value = quoted(record.trimmed(Field::CALL_SIGN))
                )
                .help(say!(check_identities))
            });
        }
        Ok(Some(station))
    }
}
