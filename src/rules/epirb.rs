//! The EPIRB identification, decoded and held against the record.

use super::faults::found;
use super::judge::Judge;
use super::rule::{CIRCULAR, rules};
use crate::identity::beacon::{Beacon, Purpose};
use crate::identity::mmsi::{Kind, Mmsi};
use crate::record::Field;
use crate::say;
use crate::text::quoted;

const T001: &str =
    "The circular is silent. The rule rests on Cospas-Sarsat specifications T.001 and T.018.";

rules! {
    MALFORMED "epirb-id-malformed" Warning {
        what: "The beacon ID is neither an MMSI nor 15 hexadecimal digits.",
        why: "A beacon's alert could not be matched to the ship by it.",
        wrong: "A;TERN;;;244101000;;;HOL;… 23=YES", right: "A;TERN;;;244101000;;;HOL;… 23=244101000", source: CIRCULAR,
    }
    OTHER_SHIP "epirb-id-other-ship" Warning {
        what: "The beacon ID is, or encodes, an MMSI or call sign that is not this ship's.",
        why: "The beacon's alert would name another ship. It may have been moved without being recoded.",
        wrong: "A;TERN;;;503000050;;;AUS;… 23=BEE8D34D34A34D1", right: "A;TERN;;;503000040;;;AUS;… 23=BEE8D34D34A34D1", source: "ITU Circular Letter CM/10, Annex 2, by which field 23 is normally the MMSI. A beacon ID is decoded by Cospas-Sarsat T.001 and T.018.",
    }
    FOREIGN "epirb-id-foreign" Warning {
        what: "The beacon's country is not the administration.",
        why: "Its alert would go to that other country.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 23=9D0D0382B800001", right: "A;TERN;MABC7;;;;;G;… 23=9D0D0382B800001", source: T001,
    }
    NOT_MARITIME "epirb-id-not-maritime" Warning {
        what: "The beacon has a test, aircraft or reserved coding.",
        why: "Its alert would be dropped, or taken for an aircraft's.",
        wrong: "A;TERN;MABC7;;;;;G;… 23=9D1D0382B800001", right: "A;TERN;MABC7;;;;;G;… 23=9D0D0382B800001", source: T001,
    }
}

const FIELD: Field = Field::EPIRB_ID;

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    let is_the_mmsi = |value: &[u8]| {
        judge.mmsi.is_some() && value.len() == 9 && value == judge.record.bytes(Field::MMSI)
    };
    let Some(value) = judge.failing(FIELD, is_the_mmsi) else {
        return;
    };
    if let Some(digits) = Mmsi::parse(value) {
        if !judge.faults.is_broken(Field::MMSI) && value != judge.record.trimmed(Field::MMSI) {
            let is_locator = digits
                .form()
                .is_some_and(|form| form.kind == Kind::EpirbAis);
            judge.add(&OTHER_SHIP, FIELD, || match is_locator {
                true => found!(beacon_ais_locator_not, digits).help(say!(give_mmsi_15_hex)),
                false => found!(not_record_mmsi, digits).against(Field::MMSI),
            });
        }
    } else if let Some(beacon) = Beacon::parse(value) {
        check_beacon(judge, &beacon);
    } else {
        judge.add(&MALFORMED, FIELD, || {
            found!(neither_mmsi_nor_15, value = quoted(value))
        });
    }
}

fn check_beacon(judge: &mut Judge, beacon: &Beacon) {
    let tables = judge.tables;
    let country = beacon.country;
    let holder = tables.mid_holder(country);
    let is_craft = judge
        .mmsi
        .is_some_and(|(_, form)| form.kind == Kind::AssociatedCraft);
    let differs = |field, encoded: &str| {
        !is_craft && !judge.faults.is_broken(field) && judge.record.trimmed(field) != encoded
    };
    let encoded = [
        (Field::MMSI, beacon.mmsi.map(|mmsi| mmsi.to_string())),
        (Field::CALL_SIGN, beacon.call_sign.clone()),
    ];
    let other_ship = encoded
        .into_iter()
        .find_map(|(field, encoded)| Some((field, encoded.filter(|value| differs(field, value))?)));
    if beacon.purpose != Purpose::Distress {
        judge.add(&NOT_MARITIME, FIELD, || {
            found!(beacon_coding_not_ship, protocol = beacon.protocol)
        });
    } else if holder.is_none() || judge.administration.is_some_and(|own| holder != Some(own)) {
        judge.add(&FOREIGN, FIELD, || match holder {
            Some(holder) => found!(beacon_coded, holder = tables.describe(holder))
                .against(Field::ADMINISTRATION)
                .help(say!(after_change_flag_must)),
            None => found!(beacon_country_code_no, country),
        });
    } else if let Some((field, encoded)) = other_ship {
        judge.add(&OTHER_SHIP, FIELD, || {
            found!(beacon_encodes_not_record, field = field.words(), encoded).against(field)
        });
    }
}
