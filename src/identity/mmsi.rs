//! The nine-digit identities of Recommendation ITU-R M.585.

use std::fmt;

use nom::Parser;
use nom::bytes::complete::{tag, take_while_m_n};
use nom::character::complete::one_of;
use nom::combinator::all_consuming;

use super::digits::number;
use super::recommendation::Recommendation;
use crate::message::{Argument, Given, Message, displayed};
use crate::say;
use crate::tables::Tables;
use crate::text::is_digits;

/// Nine digits, whatever they stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Mmsi(pub u32);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Kind {
    Ship,
    ShipGroup,
    Coast,
    SarAircraft,
    AidToNavigation,
    AssociatedCraft,
    HandheldVhf,
    AisSart,
    ManOverboard,
    EpirbAis,
    AmrdGroupB,
}

/// What an identity's form says of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct MmsiForm {
    pub kind: Kind,
    pub mid: Option<u16>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Invalid {
    NoForm,
    UnallocatedMid(u16),
    NotInM585_3(Kind),
}

const ALL_COAST_STATIONS: Mmsi = Mmsi(9_990_000);

impl Kind {
    /// Those that an administration assigns.
    pub const ASSIGNED: [Self; 7] = [
        Self::Ship,
        Self::Coast,
        Self::AidToNavigation,
        Self::SarAircraft,
        Self::AssociatedCraft,
        Self::HandheldVhf,
        Self::ShipGroup,
    ];

    /// The JSON name, and the digits before the MID or serial part.
    fn facts(self) -> (&'static str, &'static str) {
        match self {
            Self::Ship => ("ship", ""),
            Self::ShipGroup => ("ship-group", "0"),
            Self::Coast => ("coast", "00"),
            Self::SarAircraft => ("sar-aircraft", "111"),
            Self::AidToNavigation => ("aid-to-navigation", "99"),
            Self::AssociatedCraft => ("associated-craft", "98"),
            Self::HandheldVhf => ("handheld-vhf", "8"),
            Self::AisSart => ("ais-sart", "970"),
            Self::ManOverboard => ("man-overboard", "972"),
            Self::EpirbAis => ("epirb-ais", "974"),
            Self::AmrdGroupB => ("amrd-group-b", "979"),
        }
    }

    pub fn name(self) -> &'static str {
        self.facts().0
    }

    pub fn words(self) -> Message {
        match self {
            Self::Ship => say!(kind_ship),
            Self::ShipGroup => say!(kind_ship_group),
            Self::Coast => say!(kind_coast),
            Self::SarAircraft => say!(kind_sar_aircraft),
            Self::AidToNavigation => say!(kind_aid_to_navigation),
            Self::AssociatedCraft => say!(kind_associated_craft),
            Self::HandheldVhf => say!(kind_handheld_vhf),
            Self::AisSart => say!(kind_ais_sart),
            Self::ManOverboard => say!(kind_man_overboard),
            Self::EpirbAis => say!(kind_epirb_ais),
            Self::AmrdGroupB => say!(kind_amrd_group_b),
        }
    }

    pub fn prefix(self) -> &'static str {
        self.facts().1
    }

    /// How many numbers follow one MID.
    pub fn block_size(self) -> u32 {
        10u32.pow(6 - self.prefix().len() as u32)
    }

    /// The identity of this kind with this MID and serial number.
    pub fn number(self, mid: u16, serial: u32) -> Mmsi {
        Mmsi(
            (number(self.prefix().as_bytes()) * 1000 + u32::from(mid)) * self.block_size() + serial,
        )
    }
}

impl Mmsi {
    /// `mmsi = 9DIGIT`
    #[inline]
    pub fn parse(text: &str) -> Option<Self> {
        let digits = take_while_m_n::<_, _, ()>(9, 9, |byte: u8| byte.is_ascii_digit());
        all_consuming(digits)
            .parse(text.as_bytes())
            .ok()
            .map(|(_, digits)| Self(number(digits)))
    }

    /// The form alone, whether or not the MID is allocated.
    #[inline]
    pub fn form(self) -> Option<MmsiForm> {
        let kind = match self.0 / 1_000_000 {
            mid @ 200..=799 => {
                return Some(MmsiForm {
                    kind: Kind::Ship,
                    mid: Some(mid as u16),
                });
            }
            0..=9 => Kind::Coast,
            10..=99 => Kind::ShipGroup,
            111 => Kind::SarAircraft,
            800..=899 => Kind::HandheldVhf,
            970 => Kind::AisSart,
            972 => Kind::ManOverboard,
            974 => Kind::EpirbAis,
            979 => Kind::AmrdGroupB,
            980..=989 => Kind::AssociatedCraft,
            990..=999 => Kind::AidToNavigation,
            _ => return None,
        };
        let has_mid = !(970..980).contains(&(self.0 / 1_000_000)) && self != ALL_COAST_STATIONS;
        Some(MmsiForm {
            kind,
            mid: has_mid.then(|| (self.0 / kind.block_size() % 1000) as u16),
        })
    }

    pub fn mid(self) -> Option<u16> {
        self.form()?.mid
    }

    /// Whether it is an identity that an administration assigns, and so could reuse.
    #[inline]
    pub fn is_assignable(self, tables: &Tables) -> bool {
        self.mid().and_then(|mid| tables.mid_holder(mid)).is_some()
    }

    pub fn classify(
        self,
        tables: &Tables,
        recommendation: Recommendation,
    ) -> Result<MmsiForm, Invalid> {
        match self.form().ok_or(Invalid::NoForm)? {
            MmsiForm { mid: Some(mid), .. } if tables.mid_holder(mid).is_none() => {
                Err(Invalid::UnallocatedMid(mid))
            }
            MmsiForm { kind, .. }
                if kind != Kind::Ship && recommendation == Recommendation::M585_3 =>
            {
                Err(Invalid::NotInM585_3(kind))
            }
            form => Ok(form),
        }
    }

    pub fn subtype(self, kind: Kind) -> Option<&'static str> {
        let serial = self.0 % kind.block_size();
        Some(match (kind, serial * 10 / kind.block_size()) {
            _ if self == ALL_COAST_STATIONS => "all-coast-stations",
            (Kind::Coast | Kind::SarAircraft, _) if serial == 0 => "group",
            (Kind::Coast, 1) => "coast",
            (Kind::Coast, 2) => "port",
            (Kind::Coast, 3) => "pilot",
            (Kind::Coast, 4) => "ais-repeater",
            (Kind::Coast, 5) => "ais-base",
            (Kind::SarAircraft, 1) => "fixed-wing",
            (Kind::SarAircraft, 5) => "helicopter",
            (Kind::AidToNavigation, 1) => "physical",
            (Kind::AidToNavigation, 6) => "virtual",
            (Kind::AidToNavigation, 8) => "mobile",
            _ => return None,
        })
    }

    /// Up to three.
    pub fn trailing_zeros(self) -> usize {
        [10, 100, 1000]
            .into_iter()
            .filter(|&power| self.0.is_multiple_of(power))
            .count()
    }

    /// The last six digits are 123456 or one digit six times.
    pub fn looks_made_up(self) -> bool {
        let tail = self.0 % 1_000_000;
        tail == 123_456 || tail.is_multiple_of(111_111)
    }
}

impl fmt::Display for Mmsi {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:09}", self.0)
    }
}

impl serde::Serialize for Mmsi {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Given<Argument> for Mmsi {
    fn given(&self) -> Argument {
        displayed(self)
    }
}

impl Invalid {
    pub fn message(self) -> Message {
        match self {
            Self::NoForm => say!(no_m585_form),
            Self::UnallocatedMid(mid) => say!(mid_not_allocated, mid = format!("{mid:03}")),
            Self::NotInM585_3(kind) => say!(not_in_m585_3, kind = kind.words()),
        }
    }
}

/// `long-identity = "97" ("0" / "2" / "4") 2DIGIT 3(ALPHA / DIGIT) 4DIGIT`, from M.585-10.
/// Gives the nine-digit identity that the device sends.
pub(crate) fn parse_long_form(text: &str) -> Option<Mmsi> {
    let digits = |count| take_while_m_n::<_, _, ()>(count, count, |byte: u8| byte.is_ascii_digit());
    let characters = take_while_m_n(3, 3, |byte: u8| byte.is_ascii_alphanumeric());
    let mut form = all_consuming((tag("97"), one_of("024"), digits(2), characters, digits(4)));
    form.parse(text.as_bytes()).ok()?;
    Mmsi::parse(&format!("{}{}", &text[..5], &text[8..]))
}

/// Why `text` is not nine digits, and what it probably was.
pub(crate) fn explain_length(text: &str) -> (Message, Option<Message>) {
    if !is_digits(text) {
        return (say!(mmsi_nine_digits_nothing), None);
    }
    let suggestion = match text.len() {
        7 | 8 => Some(say!(lost_leading_zeros, padded = format!("{text:0>9}"))),
        _ => in_dsc_address(text).map(|text| say!(probably_dsc_address_adds, text)),
    };
    (say!(mmsi_digit_count, digits = text.len()), suggestion)
}

/// The MMSI in a DSC address, which adds a zero to it.
pub(crate) fn in_dsc_address(text: &str) -> Option<&str> {
    text.strip_suffix('0')
        .filter(|mmsi| mmsi.len() == 9 && is_digits(mmsi))
}

/// Every nine digits in a row in `text`, also with the spaces and hyphens between them taken out.
pub(crate) fn nine_digit_runs(text: &str) -> Vec<Mmsi> {
    let closed = text.replace([' ', '-', '\0'], "");
    let runs = [text, &closed]
        .into_iter()
        .flat_map(|text| text.split(|character: char| !character.is_ascii_digit()));
    let mut found: Vec<Mmsi> = runs
        .flat_map(|run| (8..run.len()).filter_map(move |end| Mmsi::parse(&run[end - 8..=end])))
        .collect();
    found.sort_unstable();
    found.dedup();
    found
}
