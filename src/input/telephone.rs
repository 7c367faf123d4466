//! Telephone numbers, by libphonenumber's data.
//!
//! A check needs only each country's lengths, which `grammar/telephone_lengths.csv` has. The whole data takes long to
//! load, and is kept for repairs.

use std::sync::LazyLock;

use phonenumber::metadata::{DATABASE, Descriptor, Metadata};
use serde::{Deserialize, Serialize};

use crate::error::{Error, refuse};
use crate::record::{Field, FieldSet};
use crate::text::is_digits;

pub(crate) const TELEPHONES: FieldSet = FieldSet::of(&[
    Field::EMERGENCY_TELEPHONE,
    Field::CONTACT_TELEPHONE,
    Field::CONTACT_FAX,
]);

const FEWEST_DIGITS: usize = 5;
/// With the spaces and dashes that word processors put in.
const BETWEEN_DIGITS: &str = " -()./\u{a0}\u{2009}\u{202f}\u{2010}\u{2011}\u{2012}–−";

/// The numbers under one country code.
#[derive(Clone, Copy, Default)]
struct Plan {
    /// A bit for each length.
    lengths: u32,
    /// They may start with a zero even from abroad, as in Italy.
    keeps_zero: bool,
}

static PLANS: LazyLock<[Plan; 1000]> = LazyLock::new(|| {
    let mut plans = [Plan::default(); 1000];
    for line in include_str!("../../grammar/telephone_lengths.csv")
        .lines()
        .skip(1)
    {
        if let [code, lengths, keeps_zero] = line.split(',').collect::<Vec<_>>()[..]
            && let Ok(code) = code.parse::<usize>()
        {
            let lengths = lengths
                .split(' ')
                .flat_map(str::parse::<u32>)
                .fold(0, |all, length| all | 1 << length);
            plans[code] = Plan {
                lengths,
                keeps_zero: keeps_zero == "yes",
            };
        }
    }
    plans
});

/// The plan for digits that start with a country code, and the digits after that code.
#[inline]
fn plan_of(digits: &[u8]) -> Option<(Plan, &[u8])> {
    let mut code = 0;
    for (index, digit) in digits.iter().enumerate().take(3) {
        code = code * 10 + usize::from(digit - b'0');
        if code == 0 || PLANS[code].lengths != 0 {
            return (code != 0).then(|| (PLANS[code], &digits[index + 1..]));
        }
    }
    None
}

/// Whether they are a country code, and as many digits as a number of that country may have.
#[inline]
pub(crate) fn is_possible(digits: &[u8]) -> bool {
    digits.iter().all(u8::is_ascii_digit)
        && plan_of(digits).is_some_and(|(plan, national)| {
            national.len() < 32
                && plan.lengths >> national.len() & 1 == 1
                && (plan.keeps_zero || !national.starts_with(b"0"))
        })
}

/// The kinds of number that a contact may have. The first two are those of fixed and mobile telephones.
fn kinds(region: &Metadata) -> impl Iterator<Item = &Descriptor> {
    let all = region.descriptors();
    [
        all.fixed_line(),
        all.mobile(),
        all.toll_free(),
        all.voip(),
        all.uan(),
        all.shared_cost(),
        all.personal_number(),
    ]
    .into_iter()
    .flatten()
}

/// Whether its country has such numbers. It needs the whole data.
/// The crate's parser is no use here: it takes the 8 of St Petersburg's +7 812 for a trunk prefix.
pub(crate) fn is_valid(digits: &str) -> bool {
    let Some((_, national)) = plan_of(digits.as_bytes()) else {
        return false;
    };
    let (code, national) = digits.split_at(digits.len() - national.len());
    let regions = code
        .parse::<u16>()
        .ok()
        .and_then(|code| DATABASE.by_code(&code));
    regions
        .into_iter()
        .flatten()
        .flat_map(kinds)
        .any(|kind| kind.is_match(national))
}

fn digits_of(text: &str) -> String {
    text.chars().filter(char::is_ascii_digit).collect()
}

/// Without the `'` before it and the `.0` after it that a spreadsheet adds.
pub(crate) fn without_spreadsheet_marks(value: &str) -> &str {
    let value = value.trim().trim_start_matches('\'');
    value
        .strip_suffix(".0")
        .filter(|rest| is_digits(rest.trim_start_matches('+')))
        .unwrap_or(value)
}

/// An exponent, a negative number, words, too few digits, or one digit over and over.
pub(crate) fn is_unusable(value: &str) -> bool {
    let value = without_spreadsheet_marks(value);
    let mut digits = value.bytes().filter(u8::is_ascii_digit);
    let first = digits.next();
    digits.all(|digit| Some(digit) == first)
        || value.starts_with('-')
        || value.contains(char::is_alphabetic)
        || has_few_digits(value)
}

pub(crate) fn has_few_digits(value: &str) -> bool {
    value.bytes().filter(u8::is_ascii_digit).count() < FEWEST_DIGITS
}

/// Whether it starts with `+` or `00`.
pub(crate) fn is_international(value: &str) -> bool {
    let value = value.trim_start_matches(['(', ' ']);
    value.starts_with('+') || value.starts_with("00")
}

/// The digits from the country code on. A `(0)` after that code is not dialled, except where it always is.
pub(crate) fn dialled(value: &str) -> String {
    let value = value.trim_start_matches(['(', ' ']);
    let value = value.strip_prefix("00").unwrap_or(value);
    match value
        .split_once("(0)")
        .map(|(code, rest)| (digits_of(code), rest))
    {
        Some((code, rest))
            if plan_of(code.as_bytes())
                .is_some_and(|(plan, after)| after.is_empty() && !plan.keeps_zero) =>
        {
            code + &digits_of(rest)
        }
        _ => digits_of(value),
    }
}

/// The start of `text` that is one number, without the hours, the extension or the second number after it.
pub(crate) fn first_number(text: &str) -> &str {
    let end = text
        .char_indices()
        .skip(1)
        .find(|(_, next)| !next.is_ascii_digit() && !BETWEEN_DIGITS.contains(*next))
        .map_or(text.len(), |(at, _)| at);
    let ends_group = |&at: &usize| {
        let (before, after) = text.split_at(at);
        before.ends_with(|last: char| last.is_ascii_digit())
            && !after.starts_with(char::is_alphanumeric)
            && before.rfind('(') <= before.rfind(')')
    };
    let starts: Vec<&str> = (1..=end.min(48))
        .rev()
        .filter(|&at| text.is_char_boundary(at))
        .filter(ends_group)
        .map(|at| &text[..at])
        .collect();
    let unslashed = || starts.iter().filter(|start| !start.contains('/'));
    let mut possible = starts
        .iter()
        .filter(|start| is_international(text) && is_possible(dialled(start).as_bytes()))
        .peekable();
    let is_only = possible.clone().nth(1).is_none();
    // Under a plan with many lengths, `/24` would pass for the end of a number.
    let is_sound = |start: &&&str| {
        is_only
            || (start
                .rsplit_once('/')
                .is_none_or(|(before, _)| !is_valid(&dialled(before)))
                && is_valid(&dialled(start)))
    };
    let longest = possible.peek().copied();
    possible
        .find(is_sound)
        .or(longest)
        .or(unslashed().next())
        .copied()
        .unwrap_or_default()
}

/// What a tap on `number` dials, given the text `after` it. None unless that is surely one whole number.
#[cfg(feature = "web")]
pub(crate) fn tapped(number: &str, after: &str) -> Option<String> {
    let digits = dialled(number);
    let mut further = after
        .strip_prefix('/')
        .unwrap_or_default()
        .split(|next: char| !next.is_ascii_digit());
    let further = further.next().filter(|further| !further.is_empty());
    // Fifteen digits leave no room for a `+`.
    if !is_international(number) && digits.len() != 15 {
        return (further.is_none() && (7..15).contains(&digits.len())).then_some(digits);
    }
    let (plan, national) = plan_of(digits.as_bytes())?;
    let (code, national) = digits.split_at(digits.len() - national.len());
    let national = national
        .strip_prefix('0')
        .filter(|_| !plan.keeps_zero)
        .unwrap_or(national);
    let whole = format!("{code}{national}");
    let has_digits_after = after
        .trim_start_matches(|mark| mark != '(' && BETWEEN_DIGITS.contains(mark))
        .starts_with(|next: char| next.is_ascii_digit());
    let may_go_on = further.is_some_and(|further| is_valid(&format!("{whole}{further}")))
        || (has_digits_after && !is_valid(&whole));
    (whole.len() > 6 && is_possible(whole.as_bytes()) && !may_go_on).then(|| format!("+{whole}"))
}

/// The safe repair of a number for a field of `length`. None if it stays as it is.
pub(crate) fn tidied(value: &str, length: usize) -> Option<String> {
    let bare = without_spreadsheet_marks(value);
    let has_zero = || dialled(bare) != dialled(&bare.replace("(0)", "0"));
    if is_international(bare) && (bare.len() > length || has_zero()) {
        let digits = dialled(bare);
        let rest = bare.trim_start_matches(['(', ' ']);
        let is_spaced = rest
            .strip_prefix('+')
            .is_some_and(|rest| is_digits(&rest.replace([' ', '.'], "")));
        let is_one = first_number(rest).len() == rest.len()
            && (is_possible(digits.as_bytes()) || (is_spaced && digits.len() < length));
        if is_one && digits.len() <= length {
            return Some(if digits.len() < length {
                format!("+{digits}")
            } else {
                digits
            });
        }
    }
    (bare != value && !has_few_digits(bare)).then(|| bare.into())
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "u16")]
pub(crate) struct CountryCode(pub u16);

impl TryFrom<u16> for CountryCode {
    type Error = Error;

    fn try_from(code: u16) -> Result<Self, Error> {
        if Self(code).main_region().is_none() {
            refuse!(no_such_country_code, code);
        }
        Ok(Self(code))
    }
}

impl CountryCode {
    /// By its two-letter ISO code.
    pub fn of_country(iso_code: &str) -> Option<Self> {
        DATABASE
            .by_id(iso_code)
            .map(|region| Self(region.country_code()))
    }

    fn main_region(self) -> Option<&'static Metadata> {
        let regions = DATABASE
            .by_code(&self.0)?
            .into_iter()
            .filter(|region| region.id().len() == 2);
        regions.max_by_key(|region| region.is_main_country_for_code())
    }

    /// The international form of a number as it is dialled in this country. None for a value that stays as it is.
    pub fn complete(self, value: &str) -> Option<String> {
        let value = without_spreadsheet_marks(value);
        let digits = digits_of(value);
        let is_plain = value
            .bytes()
            .all(|byte| byte.is_ascii_digit() || b" -./()".contains(&byte));
        let has_two = value
            .rsplit_once('/')
            .is_some_and(|(first, _)| digits_of(first).len() > 6);
        if !is_plain
            || has_two
            || is_international(value)
            || is_unusable(value)
            || digits.len() > 18
        {
            return None;
        }
        let region = self.main_region()?;
        let prefix = region
            .international_prefix()
            .and_then(|prefix| prefix.find(&digits))
            .filter(|prefix| prefix.start() == 0);
        if let Some(abroad) = prefix
            .map(|prefix| &digits[prefix.end()..])
            .filter(|abroad| is_valid(abroad))
        {
            return Some(format!("+{abroad}"));
        }
        let code = self.0.to_string();
        // Spreadsheets strip a `+`.
        if digits == value && digits.starts_with(&code) && is_valid(&digits) {
            return Some(format!("+{digits}"));
        }
        let without_trunk = region
            .national_prefix()
            .and_then(|trunk| digits.strip_prefix(trunk))
            .map(String::from);
        // It knows the carriers' prefixes, and Argentina's 15.
        let parsed = phonenumber::parse(region.id().parse().ok(), &digits)
            .ok()
            .filter(|number| number.code().value() == self.0 && number.is_valid());
        let readings = [
            without_trunk,
            Some(digits.clone()),
            parsed.map(|number| number.national().to_string()),
        ];
        let mut readings = readings
            .into_iter()
            .flatten()
            .map(|national| format!("{code}{national}"))
            .filter(|number| number.len() < 15);
        let valid = readings.clone().find(|number| is_valid(number));
        // A range that is newer than the data still has the length of a fixed or mobile number.
        let has_usual_length = |number: &String| {
            let mut lengths = kinds(region).take(2).flat_map(Descriptor::possible_length);
            is_possible(number.as_bytes())
                && lengths.any(|&length| usize::from(length) == number.len() - code.len())
        };
        let completed = valid.or_else(|| {
            readings
                .find(has_usual_length)
                .filter(|_| !is_valid(&digits))
        })?;
        Some(format!("+{completed}"))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// `UPDATE_DOCS=1` writes it anew.
    #[test]
    fn the_table_of_lengths_is_libphonenumbers() {
        let mut plans = BTreeMap::<u16, (BTreeSet<u16>, bool)>::new();
        for region in (1..1000)
            .filter_map(|code| DATABASE.by_code(&code))
            .flatten()
        {
            let (lengths, keeps_zero) = plans.entry(region.country_code()).or_default();
            lengths.extend(kinds(region).flat_map(|kind| kind.possible_length()));
            *keeps_zero |= kinds(region)
                .take(2)
                .filter_map(|kind| kind.example())
                .any(|example| example.starts_with('0'));
        }
        let mut table = String::from("code,lengths,keeps_zero\n");
        for (code, (lengths, keeps_zero)) in
            plans.iter().filter(|(_, (lengths, _))| !lengths.is_empty())
        {
            let lengths: Vec<String> = lengths.iter().map(u16::to_string).collect();
            table += &format!(
                "{code},{},{}\n",
                lengths.join(" "),
                if *keeps_zero { "yes" } else { "no" }
            );
        }
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/grammar/telephone_lengths.csv");
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(path, &table).unwrap();
        }
        assert_eq!(std::fs::read_to_string(path).unwrap(), table);
    }

    #[test]
    fn every_countrys_own_examples_are_possible_and_stay_whole() {
        let mut count = 0;
        for region in (1..1000)
            .filter_map(|code| DATABASE.by_code(&code))
            .flatten()
        {
            for example in kinds(region).take(2).filter_map(|kind| kind.example()) {
                let (start, end) = example.split_at(example.len() - 2);
                let written = format!("+{} {start} {end}", region.country_code());
                assert!(is_possible(dialled(&written).as_bytes()), "{written}");
                assert!(is_valid(&dialled(&written)), "{written}");
                if !is_unusable(example)
                    && !example.starts_with("00")
                    && CountryCode(region.country_code())
                        .main_region()
                        .is_some_and(|main| main.id() == region.id())
                {
                    let national =
                        format!("{} {example}", region.national_prefix().unwrap_or_default());
                    let whole = Some(written.replace(' ', ""));
                    assert_eq!(
                        CountryCode(region.country_code()).complete(&format!("({national})")),
                        whole,
                        "{national}"
                    );
                }
                assert_eq!(first_number(&format!("{written} (24/7)")), written);
                count += 1;
            }
        }
        assert!(count > 400);
    }

    #[test]
    fn a_number_is_closed_up_only_where_it_is_one() {
        for (value, repaired) in [
            ("+31 (0)10 555 0101", Some("+31105550101")),
            ("+31(0)105550101", Some("+31105550101")),
            ("+39 (0)6 1234 5678", Some("+390612345678")),
            ("0031 10 555 01 01", Some("+31105550101")),
            ("+1 (202) 555-0101", Some("+12025550101")),
            ("(+34) 915 55 01 01", Some("+34915550101")),
            ("+49 30 / 555 010 11", Some("+493055501011")),
            ("+882393255501010", Some("882393255501010")),
            ("31105550101.0", Some("31105550101")),
            ("'+31105550101", Some("+31105550101")),
            ("+31 10 555 0101", None),
            ("+31 10 555 0101 (24/7)", None),
            ("+31 10 555 0101 / 02", None),
            ("+31 10 555 0101 - 12", None),
            ("+49 30 55501011 / 12", None),
            ("+31 10 555 0101 ext. 2", None),
        ] {
            assert_eq!(tidied(value, 15).as_deref(), repaired, "{value}");
        }
    }

    #[test]
    fn only_a_possible_national_number_gets_the_code() {
        for (code, value, completed) in [
            (31, "010 555 0101", Some("+31105550101")),
            (31, "105550101.0", Some("+31105550101")),
            (31, "'06-12345678", Some("+31612345678")),
            (1, "(202) 555-0101", Some("+12025550101")),
            (1, "011 31 10 555 0101", Some("+31105550101")),
            (39, "06 1234 5678", Some("+390612345678")),
            (34, "915 550 101", Some("+34915550101")),
            (91, "91234 56789", Some("+919123456789")),
            (39, "393 1234567", Some("+393931234567")),
            (55, "(55) 3222-1234", Some("+555532221234")),
            (47, "47 12 34 56", Some("+4747123456")),
            (49, "493055501011", Some("+493055501011")),
            (7, "8 (812) 555-01-01", Some("+78125550101")),
            (7, "8 863 212 34 56", Some("+78632123456")),
            (31, "99999999999", None),
            (32, "02/555.01.01", Some("+3225550101")),
            (49, "4722123456789012", None),
            (31, "010 555 0101/02", None),
            (31, "4722123456", None),
            (31, "+31105550101", None),
            (31, "0031105550101", None),
            (31, "010 555", None),
            (31, "ask the owner", None),
        ] {
            assert_eq!(
                CountryCode(code).complete(value).as_deref(),
                completed,
                "{value}"
            );
        }
    }
}
