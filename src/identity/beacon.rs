//! The 15-hex identification of a 406 MHz beacon, from Cospas-Sarsat T.001 and, for the second generation, T.018.

use nom::Parser;
use nom::bytes::complete::take_while_m_n;
use nom::combinator::all_consuming;

use super::mmsi::Mmsi;
use crate::text::is_digits;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Beacon {
    pub country: u16,
    pub protocol: &'static str,
    pub purpose: Purpose,
    pub mmsi: Option<Mmsi>,
    pub call_sign: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Distress,
    Test,
    Aircraft,
    Reserved,
}

const BAUDOT_CHARACTERS: &[u8; 39] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 -/";
#[rustfmt::skip]
const BAUDOT_CODES: [u64; 39] = [
    0b111000, 0b110011, 0b101110, 0b110010, 0b110000, 0b110110, 0b101011, 0b100101, 0b101100,
    0b111010, 0b111110, 0b101001, 0b100111, 0b100110, 0b100011, 0b101101, 0b111101, 0b101010,
    0b110100, 0b100001, 0b111100, 0b101111, 0b111001, 0b110111, 0b110101, 0b110001,
    0b001101, 0b011101, 0b011001, 0b010000, 0b001010, 0b000001, 0b010101, 0b011100, 0b001100, 0b000011,
    0b100100, 0b011000, 0b010111,
];

/// The bits, numbered from 26 as in T.001. A 15-hex ID ends at 85, and zeros follow it.
#[derive(Clone, Copy)]
struct Bits(u128);

impl Bits {
    fn get(self, first: u32, last: u32) -> u64 {
        (self.0 >> (117 - last)) as u64 & ((1 << (last - first + 1)) - 1)
    }

    /// A code that stands for no character is `?`.
    fn baudot(self, first: u32, count: u32) -> String {
        let character = |code| {
            BAUDOT_CODES
                .iter()
                .position(|&known| known == code)
                .map(|at| BAUDOT_CHARACTERS[at])
        };
        let codes = (0..count).map(|index| self.get(first + 6 * index, first + 6 * index + 5));
        codes
            .map(|code| char::from(character(code).unwrap_or(b'?')))
            .collect()
    }

    fn three_decimals(self, first: u32) -> impl Iterator<Item = char> {
        (0..3).map(
            move |index| match self.get(first + 4 * index, first + 4 * index + 3) {
                0b1010 => ' ',
                digit => char::from_digit(digit as u32, 10).unwrap_or('?'),
            },
        )
    }
}

enum Ship {
    None,
    LastSixDigits(u64),
    Mmsi(u64),
    CallSign(String),
}

fn user_protocol(bits: Bits, is_whole: bool) -> (&'static str, Purpose, Ship) {
    use Purpose::{Aircraft, Distress, Reserved, Test};
    match (bits.get(37, 39), bits.get(40, 42)) {
        (0b010, _) => {
            let characters = bits.baudot(40, 6);
            let digits = characters.parse().ok().filter(|_| is_digits(&characters));
            (
                "maritime user",
                Distress,
                digits.map_or(Ship::CallSign(characters), Ship::LastSixDigits),
            )
        }
        (0b110, _) => {
            let call_sign = bits
                .baudot(40, 4)
                .chars()
                .chain(bits.three_decimals(64))
                .collect();
            ("radio call sign user", Distress, Ship::CallSign(call_sign))
        }
        (0b011, 0b010 | 0b100) => ("serial user, EPIRB", Distress, Ship::None),
        (0b011, 0b110) => ("serial user, personal locator beacon", Distress, Ship::None),
        (0b011, 0b000 | 0b001 | 0b011) => ("serial user, aircraft", Aircraft, Ship::None),
        (0b011, _) => ("serial user, reserved type", Reserved, Ship::None),
        (0b001, _) => ("aviation user", Aircraft, Ship::None),
        (0b111, _) => ("test user", Test, Ship::None),
        (0b000, _) => ("orbitography", Reserved, Ship::None),
        (0b100, _) => ("national user", Distress, Ship::None),
        _ => second_generation(bits, is_whole),
    }
}

/// The ship's identity runs past the first 15 digits, so only a whole ID gives it.
fn second_generation(bits: Bits, is_whole: bool) -> (&'static str, Purpose, Ship) {
    /// T.018 counts from 1.
    const OFFSET: u32 = 25;
    const NO_MMSI: u64 = 111_111;
    let kind = bits.get(OFFSET + 46, OFFSET + 48);
    let ship = match (kind, bits.get(OFFSET + 49, OFFSET + 78)) {
        _ if !is_whole => Ship::None,
        (1, NO_MMSI) => Ship::None,
        (1, mmsi) => Ship::Mmsi(mmsi),
        (2, _) => Ship::CallSign(bits.baudot(OFFSET + 49, 7)),
        _ => Ship::None,
    };
    match kind {
        _ if bits.get(OFFSET + 45, OFFSET + 45) == 1 => {
            ("second generation, test", Purpose::Test, ship)
        }
        1 | 2 if !is_whole => (
            "second-generation beacon, whose ship is known only from all 23 digits",
            Purpose::Distress,
            ship,
        ),
        0..=2 => ("second-generation beacon", Purpose::Distress, ship),
        3..=5 => ("second generation, aircraft", Purpose::Aircraft, ship),
        _ => ("second generation, reserved", Purpose::Reserved, ship),
    }
}

/// The 15-hex ID of a second-generation beacon whose 23 digits are given.
#[cfg(feature = "register")]
pub(crate) fn first_fifteen(text: &str) -> Option<&str> {
    (text.len() == 23 && Beacon::parse(text).is_some()).then(|| &text[..15])
}

fn location_protocol(bits: Bits) -> (&'static str, Purpose, Ship) {
    use Purpose::{Aircraft, Distress, Reserved, Test};
    match bits.get(37, 40) {
        0b0010 => (
            "standard location, EPIRB",
            Distress,
            Ship::LastSixDigits(bits.get(41, 60)),
        ),
        0b1100 => (
            "ship security alert",
            Distress,
            Ship::LastSixDigits(bits.get(41, 60)),
        ),
        0b1101 => {
            let ship = if bits.get(43, 46) == 0b1111 {
                Ship::LastSixDigits(bits.get(47, 66))
            } else {
                Ship::None
            };
            match (bits.get(41, 42), ship) {
                (0b11, ship) => ("return link, test", Test, ship),
                (0b00, Ship::None) => ("return link, aircraft", Aircraft, Ship::None),
                (_, ship) => ("return link", Distress, ship),
            }
        }
        0b0110 | 0b1010 => ("location, EPIRB with a serial number", Distress, Ship::None),
        0b0111 | 0b1011 => ("location, personal locator beacon", Distress, Ship::None),
        0b0011 | 0b0100 | 0b0101 | 0b1000 | 0b1001 => ("location, aircraft", Aircraft, Ship::None),
        0b1110 | 0b1111 => ("location, test", Test, Ship::None),
        _ => ("location, reserved", Reserved, Ship::None),
    }
}

impl Beacon {
    /// `beacon-id = 15HEXDIG [8HEXDIG]`, the longer form for the second generation only.
    pub fn parse(text: &str) -> Option<Self> {
        let hex = take_while_m_n::<_, _, ()>(15, 23, |byte: u8| byte.is_ascii_hexdigit());
        all_consuming(hex).parse(text.as_bytes()).ok()?;
        let bits = Bits(u128::from_str_radix(text, 16).ok()? << (4 * (23 - text.len())));
        let is_whole = text.len() == 23 && bits.get(26, 26) == 1 && bits.get(37, 39) == 0b101;
        if text.len() != 15 && !is_whole {
            return None;
        }
        let country = bits.get(27, 36) as u16;
        let (protocol, purpose, ship) = if bits.get(26, 26) == 1 {
            user_protocol(bits, is_whole)
        } else {
            location_protocol(bits)
        };
        let mut beacon = Self {
            country,
            protocol,
            purpose,
            mmsi: None,
            call_sign: None,
        };
        match ship {
            Ship::LastSixDigits(digits @ ..1_000_000) if country < 1000 => {
                beacon.mmsi = Some(Mmsi(u32::from(country) * 1_000_000 + digits as u32));
            }
            Ship::Mmsi(number @ ..1_000_000_000) => beacon.mmsi = Some(Mmsi(number as u32)),
            // The bits reach past the digits, and such a value is no coding at all.
            Ship::LastSixDigits(_) | Ship::Mmsi(_) => beacon.purpose = Purpose::Reserved,
            Ship::CallSign(padded) => {
                beacon.call_sign = Some(padded.trim().to_owned()).filter(|sign| !sign.is_empty())
            }
            Ship::None => {}
        }
        Some(beacon)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_generation_id_gives_its_ship_only_when_whole() {
        let whole = "9E94039823D13A32BE22AAA";
        assert_eq!(Beacon::parse(whole).unwrap().mmsi, Some(Mmsi(244_101_000)));
        let short = Beacon::parse(first_fifteen(whole).unwrap()).unwrap();
        assert_eq!(
            (short.country, short.purpose, short.mmsi),
            (244, Purpose::Distress, None)
        );
        assert_eq!(Beacon::parse("9D0D0382B80000100000000"), None);
    }

    #[test]
    fn tests_and_aircraft_are_told_from_ships() {
        let purpose = |id| Beacon::parse(id).unwrap().purpose;
        assert_eq!(purpose("9E94039823D8000"), Purpose::Test);
        assert_eq!(purpose("9E94039823D4000"), Purpose::Aircraft);
        assert_eq!(purpose("1E9A132002BFDFF"), Purpose::Aircraft);
    }
}
