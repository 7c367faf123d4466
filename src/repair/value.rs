//! The safe repairs that need only the value.

use super::characters::{plain, plain_but_for_letters, with_number_word};
use crate::identity::beacon::Beacon;
use crate::identity::call_sign::is_capitals_and_digits;
use crate::identity::inmarsat;
use crate::input::telephone::{self, TELEPHONES};
use crate::record::parse::is_wrapped;
use crate::record::{Field, FieldSet, occurrences};
use crate::text::{is_digits, is_garbled, unescaped};

const WHOLE_NUMBERS: [Field; 7] = [
    Field::MMSI,
    Field::INMARSAT,
    Field::TELEX,
    Field::LIFEBOATS,
    Field::EPIRB_ID,
    Field::SHIP_NUMBER,
    Field::PERSONS,
];

/// A letter in these is read out or dialled, so none may be guessed.
pub(super) const IDENTITIES: FieldSet = FieldSet::of(&[
    Field::CALL_SIGN,
    Field::SELECTIVE_CALL,
    Field::MMSI,
    Field::INMARSAT,
    Field::FORMER_CALL_SIGN,
    Field::EPIRB_ID,
    Field::SHIP_NUMBER,
]);

/// Names of the gross tonnage, and of the London and Oslo conventions that measure it.
const TONNAGE_UNITS: [&str; 14] = [
    "GT", "GRT", "BRT", "BRZ", "TRB", "TJB", "UMS", "RT", "T", "TON", "TONS", "TX", "LC", "OC",
];

/// `value` after every such repair. Garbled text is left for a person, since any change would bury what it was.
pub(crate) fn tidy(field: Field, value: &str) -> String {
    let decoded = unescaped(value);
    let value = decoded.as_deref().unwrap_or(value);
    if !value.is_ascii() && is_garbled(value) {
        return value.trim_matches(' ').into();
    }
    let mut value = if IDENTITIES.contains(field) {
        plain_but_for_letters(value)
    } else {
        plain(value)
    };
    if value.contains(';') {
        value = value.replace(';', ",");
    }
    if field.is_free_text() && value.contains(['#', '°', 'º', '№']) {
        value = with_number_word(&value);
    }
    strip_wrapping(field, &mut value);
    if field.is_upper_case() {
        value.make_ascii_uppercase();
    }
    if field.is_placeholder(&value) {
        return String::new();
    }
    if field.definition().occurrences > 1 {
        value = occurrences(&value).collect::<Vec<_>>().join(",");
    }
    if WHOLE_NUMBERS.contains(&field) {
        value.truncate(without_zero_fraction(&value).len());
    }
    match field {
        Field::CALL_SIGN | Field::FORMER_CALL_SIGN | Field::MMSI => closed_up(field, &value),
        Field::SHIP_NUMBER => without_imo_prefix(&value),
        Field::TONNAGE => Some(tonnage(&value)),
        _ if TELEPHONES.contains(field) => telephone::tidied(&value, field.definition().length),
        Field::INMARSAT => Some(inmarsat_numbers(&value)),
        Field::EPIRB_ID => occurrences(&value)
            .map(beacon_id)
            .collect::<Option<Vec<_>>>()
            .map(|ids| ids.join(",")),
        _ => None,
    }
    .unwrap_or(value)
}

/// Outer spaces, quotes and AIS padding, in whichever order they were added.
fn strip_wrapping(field: Field, value: &mut String) {
    loop {
        let padding: &[char] = if matches!(field, Field::NAME | Field::FORMER_NAME) {
            &[' ', '@']
        } else {
            &[' ']
        };
        let inner = value.trim_start_matches(' ').trim_end_matches(padding);
        if is_wrapped(inner.as_bytes()) {
            *value = inner[1..inner.len() - 1].replace("\"\"", "\"");
            continue;
        }
        if inner.len() < value.len() {
            *value = inner.into();
        }
        return;
    }
}

/// `244123456.0`, as a spreadsheet writes a number. Three zeros could be thousands, so they stay.
fn without_zero_fraction(value: &str) -> &str {
    match value.split_once('.') {
        Some((whole, "0" | "00")) if is_digits(whole) => whole,
        _ => value,
    }
}

/// Without spaces and hyphens, if that leaves one identity.
fn closed_up(field: Field, value: &str) -> Option<String> {
    let closed = value.replace([' ', '-'], "");
    let fits = if field == Field::MMSI {
        closed.len() == 9 && is_digits(&closed)
    } else {
        closed.len() <= field.definition().length
    };
    (fits && !closed.is_empty() && is_capitals_and_digits(&closed)).then_some(closed)
}

/// Each without its spaces and its country code. Whole numbers with `/` between them are occurrences.
fn inmarsat_numbers(value: &str) -> String {
    let numbers = |occurrence: &str| {
        let whole: Option<Vec<String>> = occurrence
            .split('/')
            .map(|part| inmarsat::from_dialled(without_zero_fraction(part.trim())))
            .collect();
        let is_whole = |part: &str| part.len() == 9 && is_digits(part);
        let lines = occurrence
            .split_whitespace()
            .all(is_whole)
            .then(|| occurrence.split_whitespace().map(Into::into).collect());
        whole
            .or(lines)
            .map_or_else(|| occurrence.into(), |numbers| numbers.join(","))
    };
    occurrences(value)
        .map(numbers)
        .collect::<Vec<String>>()
        .join(",")
}

/// Without spaces. A second-generation ID is known by its first 15 digits, so that cuts nothing short.
fn beacon_id(value: &str) -> Option<String> {
    let closed = value.replace(' ', "");
    Beacon::parse(&closed).map(|_| closed[..15].into())
}

fn without_imo_prefix(value: &str) -> Option<String> {
    let (prefix, rest) = value.split_at_checked(3)?;
    let digits = rest.trim_start_matches([' ', ':', '-', '.']);
    (prefix.eq_ignore_ascii_case("IMO") && digits.len() == 7 && is_digits(digits))
        .then(|| digits.into())
}

/// `1,020.88` and `1.020,88`: with both marks present, the first can only group thousands.
fn ungrouped(value: &str) -> Option<String> {
    let first = value
        .chars()
        .find(|character| !character.is_ascii_digit())
        .filter(|mark| ".,' ".contains(*mark))?;
    let decimal = value
        .rfind(['.', ','])
        .filter(|&at| !value[at..].starts_with(first));
    let (whole, fraction) = value.split_at(decimal.unwrap_or(value.len()));
    let groups: Vec<&str> = whole.split(first).collect();
    let is_grouped = groups[0].len() <= 3
        && groups.iter().all(|group| is_digits(group))
        && groups[1..].iter().all(|group| group.len() == 3);
    let is_certain = decimal.is_some() || groups.len() > 2 || !".,".contains(first);
    let number = if is_grouped && is_certain && (fraction.is_empty() || is_digits(&fraction[1..])) {
        groups.concat() + fraction
    } else {
        value.into()
    };
    // Zeros that end a fraction say nothing, so leaving them out cuts nothing short.
    let is_decimal = number
        .split_once(['.', ','])
        .is_some_and(|(whole, fraction)| {
            is_digits(whole) && is_digits(fraction) && (whole.len() > 3 || fraction.len() != 3)
        });
    let is_too_long = number.len() > Field::TONNAGE.definition().length;
    let short = number.trim_end_matches('0').trim_end_matches(['.', ',']);
    Some(
        if is_decimal && is_too_long && short.len() <= Field::TONNAGE.definition().length {
            short.into()
        } else {
            number
        },
    )
}

fn tonnage(value: &str) -> String {
    let number =
        value.trim_matches(|character: char| character.is_ascii_alphabetic() || character == ' ');
    let unit = value.replacen(number, "", 1);
    let has_unit = number.starts_with(|first: char| first.is_ascii_digit())
        && TONNAGE_UNITS
            .iter()
            .any(|known| unit.trim().eq_ignore_ascii_case(known));
    let number = if has_unit { number } else { value };
    without_noise(number)
        .or_else(|| ungrouped(number))
        .unwrap_or_else(|| number.into())
}

/// `19.680000305175781`: a short number that was stored in binary, and printed in full.
fn without_noise(value: &str) -> Option<String> {
    let (whole, fraction) = value
        .split_once(['.', ','])
        .filter(|(whole, fraction)| is_digits(whole) && is_digits(fraction) && value.len() > 9)?;
    let written = format!("{whole}.{fraction}");
    let number: f64 = written.parse().ok()?;
    let single = number as f32;
    let is_single = format!("{:.*}", fraction.len(), f64::from(single)) == written
        || f64::from(single) == number;
    let short = if is_single {
        single.to_string()
    } else {
        format!("{number:.12e}").parse::<f64>().ok()?.to_string()
    };
    (short.len() <= Field::TONNAGE.definition().length)
        .then(|| short.replace('.', &value[whole.len()..=whole.len()]))
}
#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_repair_has_one_meaning() {
        for (field, before, after) in [
            (Field::NAME, "Straße Þór", "STRASSE THOR"),
            (Field::NAME, "TERN#2", "TERN NO.2"),
            (Field::NAME, "TERN NO. #2", "TERN NO.2"),
            (Field::NAME, "TERN N° 2", "TERN NO.2"),
            (Field::NAME, "“L’AVENIR”@@", "L'AVENIR"),
            (Field::OWNER, "Müller\r\nBremen", "Muller Bremen"),
            (Field::NAME, "L&amp;#39;Avenir_x000D_", "L'AVENIR"),
            (Field::OWNER, "O\\'Neill &amp; S&oslash;n", "O'Neill & Son"),
            (
                Field::INMARSAT,
                "+870 773 555 010 / 00870773555011,424410110/12",
                "773555010,773555011,424410110/12",
            ),
            (Field::MMSI, "244-101 000", "244101000"),
            (Field::TONNAGE, "1,020.88", "1020.88"),
            (Field::TONNAGE, "1.020,88", "1020,88"),
            (Field::TONNAGE, "12,345.00", "12345"),
            (Field::NATURE_OF_SERVICE, "cp, cr", "CP,CR"),
        ] {
            assert_eq!(tidy(field, before), after);
        }
    }

    #[test]
    fn doubtful_values_stay() {
        for (field, value) in [
            (Field::NAME, "BJÃ˜RN"),
            (Field::NAME, "BJ\u{fffd}RN"),
            (Field::NAME, "360° NORTH"),
            (Field::NAME, "#TERN"),
            (Field::CALL_SIGN, "PDAB - PDAC"),
            (Field::MMSI, "2.44E+08"),
            (Field::TONNAGE, "6,.350"),
            (Field::TONNAGE, "12,345"),
            (Field::TONNAGE, "1234.5678"),
            (Field::PERSONS, "1.000"),
        ] {
            assert_eq!(tidy(field, value), value);
        }
    }
}
