//! Says what a value is and explains each part of it.

use serde::Serialize;

use super::beacon::{Beacon, Purpose};
use super::call_sign::{has_ship_form, is_capitals_and_digits};
use super::mmsi::{self, Kind, Mmsi};
use super::recommendation::Recommendation;
use super::{imo, inmarsat};
use crate::message::{Message, any_of};
use crate::message::{term, translated};
use crate::say;
use crate::tables::Tables;
use crate::text::is_digits;

/// What [`Settings::identify`](crate::Settings::identify) makes of a value.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Identification {
    /// The value as given.
    pub input: String,
    /// Whether it is an M.585 identity, a call sign, a beacon ID, an IMO number or an Inmarsat number.
    pub valid: bool,
    /// Such as `ship`, `coast`, `call-sign` or `beacon`.
    pub kind: Option<&'static str>,
    /// Such as `port` for a coast station.
    pub subtype: Option<&'static str>,
    /// The Maritime Identification Digits.
    pub mid: Option<String>,
    /// The ITU symbol of the administration.
    pub administration: Option<String>,
    /// The nine-digit identity that the value is or encodes.
    pub mmsi: Option<String>,
    /// The call sign that the value is or encodes.
    pub call_sign: Option<String>,
    /// What it is, or why it is invalid.
    pub description: String,
    /// Each part with its meaning.
    pub parts: Vec<IdentityPart>,
    /// Doubts and suggestions.
    pub remarks: Vec<String>,
}

/// A piece of an identity.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct IdentityPart {
    /// The characters, or the bits of a beacon ID.
    pub text: String,
    /// What they stand for.
    pub meaning: String,
}

pub(crate) fn identify(
    input: &str,
    tables: &Tables,
    recommendation: Recommendation,
) -> Identification {
    let (label, value) = as_typed(input);
    let mut found = Identification {
        input: input.into(),
        ..Identification::default()
    };
    let is_mmsi = Mmsi::parse(&value)
        .is_some_and(|mmsi| label == "MMSI" || mmsi.classify(tables, recommendation).is_ok());
    // Today's terminals have numbers from 76 to 78, among which lie four MIDs.
    let is_inmarsat = |digits: &String| {
        label == "INMARSAT"
            || *digits != value
            || (!is_mmsi && matches!(digits.as_bytes(), [b'7', b'6'..=b'8', ..]))
    };
    let outcome = if let Some(digits) = inmarsat::from_dialled(&value).filter(is_inmarsat) {
        found.remarks.extend(
            (*digits == value && label.is_empty()).then(|| say!(as_mmsi_has_no_country).into()),
        );
        Ok(found.read_inmarsat(&digits, tables))
    } else if let Some(mmsi) = Mmsi::parse(&value) {
        found.read_mmsi(mmsi, tables, recommendation)
    } else if let Some(mmsi) = mmsi::parse_long_form(&value) {
        found.read_long_form(&value, mmsi, recommendation)
    } else if let Some(beacon) = Beacon::parse(&value) {
        found.read_beacon(beacon, tables)
    } else if let Some(number) = imo::parse(without_imo_prefix(&value)) {
        found.read_imo_number(number, &value, tables, recommendation)
    } else if imo::check_digit(without_imo_prefix(&value)).is_some() && !is_digits(&value) {
        Err(say!(fails_as_imo_number))
    } else if is_digits(&value) {
        let is_imo_like = imo::check_digit(&value).is_some() && !value.starts_with('0');
        found
            .remarks
            .extend(is_imo_like.then(|| say!(as_imo_number_fails).into()));
        let (cause, suggestion) = mmsi::explain_length(&value);
        let padded = Mmsi::parse(&format!("{value:0>9}"));
        let is_pointless =
            padded.is_some_and(|mmsi| mmsi.classify(tables, recommendation).is_err());
        found
            .remarks
            .extend(suggestion.filter(|_| !is_pointless).map(String::from));
        Err(cause)
    } else if (3..=7).contains(&value.len()) && is_capitals_and_digits(&value) {
        found.read_call_sign(&value, tables)
    } else {
        Err(say!(no_identity))
    };
    found.valid = outcome.is_ok();
    found.description = outcome.unwrap_or_else(|cause| cause).into();
    found
}

/// The label that stands before a value, if any, and the value in capitals without its spaces and hyphens.
fn as_typed(input: &str) -> (&'static str, String) {
    const LABELS: [&str; 12] = [
        "MMSI",
        "ISMM",
        "INMARSAT",
        "CALL SIGN",
        "CALLSIGN",
        "IRCS",
        "C/S",
        "INDICATIF",
        "DISTINTIVO",
        "HEX ID",
        "EPIRB",
        "BEACON",
    ];
    let upper = input.trim().to_ascii_uppercase();
    let labelled = LABELS.into_iter().find_map(|label| {
        let rest = upper.strip_prefix(label)?;
        let value = rest.trim_start_matches([' ', ':', '=', '#', '.']);
        // `MMSI2` may be a call sign.
        (value.len() > 3 || (value.len() == 3 && value != rest)).then_some((label, value))
    });
    let (label, value) = labelled.unwrap_or(("", &upper));
    let is_gap = |character: char| {
        character.is_whitespace() || "-\u{2010}\u{2011}\u{2013}".contains(character)
    };
    (
        label,
        if value.starts_with('-') {
            value.into()
        } else {
            value.replace(is_gap, "")
        },
    )
}

/// `9074729` of `IMO 9074729`.
fn without_imo_prefix(value: &str) -> &str {
    value
        .strip_prefix("IMO")
        .map_or(value, |digits| digits.trim_start_matches([' ', ':', '-']))
}

/// The description of a valid value, or why it is invalid.
type Description = Result<Message, Message>;

impl Identification {
    fn part(&mut self, text: &str, meaning: impl Into<String>) {
        self.parts.push(IdentityPart {
            text: text.into(),
            meaning: meaning.into(),
        });
    }

    /// Records the country and returns it in words.
    fn country(&mut self, mid: u16, tables: &Tables) -> Description {
        let holder = tables
            .mid_holder(mid)
            .ok_or_else(|| say!(country_code_no_allocated, mid))?;
        self.mid = Some(mid.to_string());
        self.administration = Some(tables[holder].symbol.clone());
        let areas = tables
            .allocations(mid)
            .iter()
            .filter(|allocation| allocation.area != holder);
        let areas: Vec<Message> = areas
            .map(|allocation| tables.describe(allocation.area))
            .collect();
        Ok(say!(
            holder_of_mid,
            has_areas = !areas.is_empty(),
            holder = tables.describe(holder),
            areas = any_of(areas)
        ))
    }

    fn read_mmsi(
        &mut self,
        mmsi: Mmsi,
        tables: &Tables,
        recommendation: Recommendation,
    ) -> Description {
        let form = mmsi
            .classify(tables, recommendation)
            .map_err(|invalid| invalid.message())?;
        let kind = form.kind;
        let digits = mmsi.to_string();
        self.kind = Some(kind.name());
        self.subtype = mmsi.subtype(kind);
        self.mmsi = Some(digits.clone());
        let (prefix, rest) = digits.split_at(kind.prefix().len());
        if !prefix.is_empty() {
            self.part(prefix, say!(marks_kind, kind = kind.words()));
        }
        let Some(mid) = form.mid else {
            match kind {
                Kind::Coast => self.part(rest, say!(all_coast_stations_vhf)),
                Kind::AmrdGroupB => self.part(rest, say!(pseudorandom_number)),
                _ => self.device_parts(&rest[..2], None, &rest[2..]),
            }
            if kind != Kind::Coast {
                self.remarks.push(say!(names_no_country_not).into());
            }
            return Ok(kind.words());
        };
        let country = self.country(mid, tables)?;
        self.part(&rest[..3], say!(mid_of, country));
        let meaning = match self.subtype {
            Some("group") => say!(all_such_stations_mid),
            Some(subtype) => say!(
                number_optional_practice_first,
                subtype = term(&subtype.replace('-', " "))
            ),
            None => say!(number_given_administration),
        };
        self.part(&rest[3..], meaning);
        if kind == Kind::Ship && mmsi.looks_made_up() {
            self.remarks.push(say!(last_six_digits_look).into());
        }
        Ok(say!(kind_of_country, kind = kind.words(), country))
    }

    fn read_inmarsat(&mut self, digits: &str, tables: &Tables) -> Message {
        self.kind = Some("inmarsat");
        match inmarsat::Inmarsat::parse(digits).and_then(|number| number.embedded()) {
            Some((system, six_digits))
                if let Ok(country) = self.country((six_digits / 1000) as u16, tables) =>
            {
                self.part(&digits[..1], format!("Inmarsat-{system}"));
                self.part(&digits[1..4], say!(mid_of, country));
                self.part(&digits[4..], say!(number_of_terminal));
            }
            _ => self.part(digits, say!(number_of_terminal)),
        }
        say!(an_inmarsat_number)
    }

    fn device_parts(&mut self, maker: &str, extension: Option<&str>, sequence: &str) {
        self.part(
            maker,
            if maker == "00" {
                say!(maker_number_tests)
            } else {
                say!(the_maker)
            },
        );
        if let Some(extension) = extension {
            self.part(&extension[..1], say!(maker_suffix));
            self.part(&extension[1..], say!(sequence_prefix));
        }
        self.part(sequence, say!(sequence_number));
    }

    fn read_long_form(
        &mut self,
        value: &str,
        mmsi: Mmsi,
        recommendation: Recommendation,
    ) -> Description {
        let form = mmsi
            .form()
            .filter(|_| recommendation == Recommendation::M585_10);
        let kind = form
            .ok_or_else(|| say!(character_form_not, recommendation))?
            .kind;
        self.kind = Some(kind.name());
        self.mmsi = Some(mmsi.to_string());
        self.part(&value[..3], say!(marks_kind, kind = kind.words()));
        self.device_parts(&value[3..5], Some(&value[5..8]), &value[8..]);
        self.remarks
            .push(say!(form_unique_device_sends, mmsi).into());
        Ok(kind.words())
    }

    fn read_beacon(&mut self, beacon: Beacon, tables: &Tables) -> Description {
        let country = self.country(beacon.country, tables)?;
        self.kind = Some("beacon");
        self.part(
            "country",
            say!(numbered_mid_of, mid = beacon.country, country),
        );
        self.part("protocol", translated(beacon.protocol));
        self.mmsi = beacon.mmsi.map(|mmsi| mmsi.to_string());
        self.call_sign = beacon.call_sign;
        let ship = match (&self.mmsi, &self.call_sign) {
            (Some(mmsi), _) => say!(encoded_mmsi, mmsi),
            (_, Some(call_sign)) => say!(encoded_call_sign, call_sign),
            _ => say!(none_encoded),
        };
        self.part("ship", ship);
        if beacon.purpose != Purpose::Distress {
            self.remarks.push(say!(not_coding_ship_distress).into());
        }
        Ok(say!(a_beacon_of, country))
    }

    fn read_imo_number(
        &mut self,
        number: u32,
        value: &str,
        tables: &Tables,
        recommendation: Recommendation,
    ) -> Description {
        let padded = Mmsi(number);
        if is_digits(value)
            && let Ok(form) = padded.classify(tables, recommendation)
        {
            self.remarks.push(say!(or_imo_number).into());
            self.remarks
                .push(say!(or_short_mmsi, padded, kind = form.kind.words()).into());
            return Err(say!(two_readings));
        }
        let digits = number.to_string();
        self.kind = Some("imo-number");
        self.part(&digits[..6], say!(imo_serial));
        self.part(&digits[6..], say!(imo_check));
        Ok(say!(an_imo_number))
    }

    fn read_call_sign(&mut self, value: &str, tables: &Tables) -> Description {
        let mut holders: Vec<_> = tables
            .series(value)
            .map(|series| series.administration)
            .collect();
        holders.dedup();
        if holders.is_empty() {
            return Err(say!(no_call_sign_series, value = &value[..2]));
        }
        let words = holders.iter().map(|holder| {
            holder.map_or(say!(international_organisation), |id| tables.describe(id))
        });
        let holder = any_of(words);
        if let [Some(only)] = holders[..] {
            self.administration = Some(tables[only].symbol.clone());
        }
        self.kind = Some("call-sign");
        self.call_sign = Some(value.into());
        self.part(&value[..2], say!(series_of, holder));
        self.part(&value[2..], say!(given_holder_series));
        if !has_ship_form(value) {
            self.remarks.push(say!(none_four_forms_article).into());
        }
        Ok(say!(a_call_sign_of, holder))
    }
}
