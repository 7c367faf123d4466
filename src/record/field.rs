//! The fields: what each means, wherever a layout puts it. The table has the order of CM/10.

use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

use crate::error::refuse;
use crate::message::term;
use crate::message::{Argument, Given, Message, displayed};
use crate::say;
use crate::tables::CodeList;
use crate::text::{folded, quoted};

/// How many fields CM/10 has.
pub(crate) const FIELD_COUNT: usize = 32;

/// Fields 32 to 63 get their name and length from a layout. Without one, each is taken to be restricted.
const FURTHER: Definition = Definition {
    number: "",
    name: "further field",
    occurrences: 1,
    length: 0,
    marks: RESTRICTED,
    codes: None,
    example: "",
    description: "A further field of this layout.",
};

#[rustfmt::skip]
const FURTHER_NUMBERS: [&str; 32] = [
    "32", "33", "34", "35", "36", "37", "38", "39", "40", "41", "42", "43", "44", "45", "46", "47",
    "48", "49", "50", "51", "52", "53", "54", "55", "56", "57", "58", "59", "60", "61", "62", "63",
];

/// One of CM/10's 32 fields, or a further one of a [`Layout`](crate::Layout). It prints as its number.
///
/// ```
/// let field: listv::Field = "4".parse()?;
/// assert_eq!((field, field.name()), (listv::Field::MMSI, "MMSI"));
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Field(u8);

pub(crate) struct Definition {
    number: &'static str,
    pub name: &'static str,
    pub occurrences: usize,
    /// Of one occurrence, in characters.
    pub length: usize,
    marks: u8,
    pub codes: Option<CodeList>,
    pub example: &'static str,
    pub description: &'static str,
}

const NONE: u8 = 0;
const UPPER_CASE: u8 = 1;
const RESCUE: u8 = 2;
const RESTRICTED: u8 = 4;
const MANDATORY: u8 = 8;
const PLACEHOLDERS: u8 = 16;

macro_rules! fields {
    ($($constant:ident $number:literal $name:literal $occurrences:literal x $length:literal, $marks:expr, $codes:expr, $example:literal, $description:literal;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($constant),* }

        impl Field {
            $(#[doc = concat!("Field ", $number, ": ", $name, ".")]
            pub const $constant: Self = Self(Position::$constant as u8);)*
        }

        const DEFINITIONS: [Definition; FIELD_COUNT] = [$(Definition {
            number: $number, name: $name, occurrences: $occurrences, length: $length,
            marks: $marks, codes: $codes, example: $example, description: $description,
        }),*];
    };
}

fields! {
    ACTION "AC" "action" 1 x 1, UPPER_CASE | MANDATORY, None, "A",
        "A adds a station, M replaces its whole record, S suppresses it.";
    NAME "1" "ship name" 1 x 50, UPPER_CASE | RESCUE | MANDATORY, None, "NORTHERN TERN",
        "In capitals, without accents or the call sign. Write NO. for #, and $ before a leading Roman numeral.";
    CALL_SIGN "2" "call sign" 1 x 7, UPPER_CASE | RESCUE | PLACEHOLDERS, None, "PD2345",
        "From a series of the administration. A record needs a call sign or an MMSI.";
    SELECTIVE_CALL "3" "selective call numbers" 2 x 6, UPPER_CASE, Some(CodeList::SelectiveCallPrefix), "S42518",
        "S or T and five digits.";
    MMSI "4" "MMSI" 1 x 9, RESCUE, None, "244101000",
        "Nine digits with a MID of the administration. A record needs a call sign or an MMSI.";
    INMARSAT "5" "Inmarsat numbers" 8 x 13, RESCUE, None, "424410110-12",
        "Nine digits each. A range ends in - and its last digits, a second number in / and its last digits.";
    TELEX "6" "national telex number" 1 x 5, NONE, None, "12345", "As the administration gives it.";
    ADMINISTRATION "7" "administration" 1 x 3, UPPER_CASE | RESCUE | MANDATORY, None, "HOL",
        "The ITU symbol of the notifying administration, which often differs from the ISO code.";
    AREA "8" "geographical area" 1 x 3, UPPER_CASE, None, "CUW",
        "The ITU symbol of the area, where the ship belongs to one of the administration's.";
    LIFEBOATS "9" "lifeboats" 1 x 2, NONE, None, "2", "How many lifeboats have radio apparatus.";
    EPIRBS "10" "EPIRBs" 1 x 9, UPPER_CASE, Some(CodeList::EpirbType), "BE1G2",
        "Letters for the frequencies of each kind of beacon, each group with an optional count.";
    GENERAL_CLASS "11" "general class" 1 x 2, UPPER_CASE | RESCUE, Some(CodeList::GeneralClass), "MM",
        "What the ship is used for.";
    INDIVIDUAL_CLASS "12" "individual class" 2 x 3, UPPER_CASE, Some(CodeList::IndividualClass), "CON",
        "The type of ship. The built-in list is incomplete.";
    NATURE_OF_SERVICE "13" "nature of service" 2 x 2, UPPER_CASE, Some(CodeList::NatureOfService), "CP",
        "Which correspondence the station is open to.";
    SPECIFIC_SERVICES "14" "specific services" 1 x 5, UPPER_CASE, None, "", "No code list is known.";
    HOURS_OF_SERVICE "15" "hours of service" 1 x 3, UPPER_CASE, Some(CodeList::HoursOfService), "HX",
        "When the station is attended.";
    TELEGRAPHY_BANDS "16" "telegraphy bands" 1 x 5, UPPER_CASE, Some(CodeList::TelegraphyBand), "SZ",
        "A letter for each band used for telegraphy.";
    TELEPHONY_BANDS "17" "telephony bands" 1 x 4, UPPER_CASE, Some(CodeList::TelephonyBand), "TUV",
        "A letter for each band used for telephony.";
    ACCOUNTING_AUTHORITY "18" "accounting authority" 1 x 4, UPPER_CASE, None, "NL01",
        "The AAIC: two letters and two digits, of any country.";
    INMARSAT_ACCOUNTING_AUTHORITY "19" "Inmarsat accounting authority" 1 x 4, UPPER_CASE, None, "GB01",
        "The AAIC for Inmarsat traffic, where it differs from field 18.";
    OWNER "20" "owner" 1 x 50, NONE, None, "Tern Shipping BV", "The licensee or owner, in capitals or small letters.";
    FORMER_NAME "21" "former name" 1 x 50, UPPER_CASE | PLACEHOLDERS, None, "ARCTIC TERN",
        "The name before this one, written as field 1 is.";
    FORMER_CALL_SIGN "22" "former call sign" 1 x 7, UPPER_CASE | PLACEHOLDERS, None, "LAXY5",
        "The call sign before this one, of any administration.";
    EPIRB_ID "23" "EPIRB identification" 1 x 15, RESCUE, None, "244101000",
        "The MMSI, or the beacon's 15-digit hexadecimal ID.";
    SHIP_NUMBER "24" "IMO or national number" 1 x 7, RESCUE | PLACEHOLDERS, None, "9074729",
        "The IMO number without its prefix, or else the national registration number.";
    TONNAGE "25" "gross tonnage" 1 x 7, RESCUE, None, "4722", "A number, with at most one decimal point or comma.";
    EMERGENCY_TELEPHONE "29" "24-hour telephone" 1 x 15, RESCUE | RESTRICTED, None, "+31105550101",
        "An alternative number that is answered at any hour, country code first.";
    PERSONS "30" "persons on board" 1 x 4, RESCUE, None, "25", "The capacity for passengers and crew.";
    RADIO_INSTALLATIONS "31" "radio installations" 1 x 50, RESCUE, None, "INMARSAT-C, VHF DSC",
        "The equipment on board, as free text.";
    CONTACT "26" "emergency contact" 1 x 200, RESCUE | RESTRICTED, None, "Duty officer, Quay 4, Rotterdam",
        "Name and address of the contact ashore.";
    CONTACT_TELEPHONE "27" "contact's telephone" 1 x 15, RESCUE | RESTRICTED, None, "+31105550102",
        "Country code first.";
    CONTACT_FAX "28" "contact's fax" 1 x 15, RESCUE | RESTRICTED, None, "+31105550103", "Country code first.";
}

impl Field {
    /// Every field of CM/10 in the order of the file: AC, 1 to 25, 29 to 31, 26 to 28.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..FIELD_COUNT as u8).map(Self)
    }

    /// Every field in the order of the paper form.
    pub(crate) fn in_numeric_order() -> impl Iterator<Item = Self> {
        (0..26).chain(29..32).chain(26..29).map(Self)
    }

    /// AC, or 1 to 63.
    pub(crate) fn numbered(number: &str) -> Option<Self> {
        (0..64)
            .map(Self)
            .find(|field| field.number().eq_ignore_ascii_case(number))
    }

    pub(crate) const fn at(index: usize) -> Self {
        assert!(index < 64);
        Self(index as u8)
    }

    /// Its position in CM/10, or its number if it is a further field.
    #[inline(always)]
    pub(crate) const fn index(self) -> usize {
        // The remainder spares a bounds check in every table that a field indexes.
        self.0 as usize % 64
    }

    #[inline(always)]
    pub(crate) const fn is_further(self) -> bool {
        self.index() >= FIELD_COUNT
    }

    #[inline(always)]
    pub(crate) const fn definition(self) -> &'static Definition {
        if self.is_further() {
            &FURTHER
        } else {
            &DEFINITIONS[self.index()]
        }
    }

    /// `AC`, or `1` to `63`.
    pub const fn number(self) -> &'static str {
        if self.is_further() {
            FURTHER_NUMBERS[self.index() - FIELD_COUNT]
        } else {
            self.definition().number
        }
    }

    /// Such as `call sign`.
    pub const fn name(self) -> &'static str {
        self.definition().name
    }

    /// Whether it is meant for administrations and rescue centres only.
    pub const fn is_restricted(self) -> bool {
        self.definition().marks & RESTRICTED != 0
    }

    pub(crate) const fn is_rescue_data(self) -> bool {
        self.definition().marks & RESCUE != 0
    }

    pub(crate) const fn is_upper_case(self) -> bool {
        self.definition().marks & UPPER_CASE != 0
    }

    pub(crate) const fn is_mandatory(self) -> bool {
        self.definition().marks & MANDATORY != 0
    }

    /// Whether it holds names or other words.
    pub(crate) fn is_free_text(self) -> bool {
        [
            Self::NAME,
            Self::OWNER,
            Self::FORMER_NAME,
            Self::RADIO_INSTALLATIONS,
            Self::CONTACT,
        ]
        .contains(&self)
            || self.is_further()
    }

    /// Whether `value` only says that this field has none.
    #[inline(always)]
    pub(crate) fn is_placeholder(self, value: &str) -> bool {
        self.definition().marks & PLACEHOLDERS != 0
            && matches!(
                value.as_bytes(),
                [b'-' | b'=' | b'.', ..]
                    | [b'N' | b'n' | b'U' | b'u', b'/' | b'A'.., ..]
                    | [b'P' | b'p', b'E' | b'e', b'N' | b'n', ..]
            )
            && [
                "NONE", "NULL", "N/A", "NA", "NIL", "UNKNOWN", "PENDING", "-", "=", "....",
            ]
            .iter()
            .any(|word| value.eq_ignore_ascii_case(word))
    }

    /// `field 4 (MMSI)`.
    pub(crate) fn label(self) -> Message {
        say!(field_label, number = self, name = self.words())
    }

    /// Its name, to be read.
    pub(crate) fn words(self) -> Message {
        term(self.name())
    }

    /// Its heading, to be read.
    pub(crate) fn title(self) -> String {
        format!("{self} {}", self.words())
    }

    /// How to fill it in.
    pub(crate) fn description(self) -> Message {
        term(self.definition().description)
    }
}

impl fmt::Display for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.number())
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.label())
    }
}

impl Serialize for Field {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.number())
    }
}

/// A field of CM/10, by number or by name, in any case.
impl FromStr for Field {
    type Err = crate::Error;

    fn from_str(text: &str) -> crate::Result<Self> {
        let by_number = Self::all().find(|field| field.number().eq_ignore_ascii_case(text.trim()));
        match by_number.or_else(|| Self::all().find(|field| folded(field.name()) == folded(text))) {
            Some(field) => Ok(field),
            None => refuse!(not_field_fields_ac, text = quoted(text)),
        }
    }
}

impl Given<Argument> for Field {
    fn given(&self) -> Argument {
        displayed(self)
    }
}
