//! Inmarsat numbers, alone, as a range, or as a pair.

use std::ops::RangeInclusive;

use nom::Parser;
use nom::bytes::complete::take_while_m_n;
use nom::character::complete::{digit1, one_of};
use nom::combinator::{all_consuming, opt};

use super::digits::{Parsed, number};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Inmarsat<'a> {
    digits: &'a [u8],
    /// `-` or `/`, and the digits that replace the last ones.
    ending: Option<(char, &'a [u8])>,
}

/// `inmarsat = 9DIGIT ("-" / "/") 2*3DIGIT / 1*DIGIT`
pub(crate) fn inmarsat(input: &[u8]) -> Parsed<'_, Inmarsat<'_>> {
    let ending = (
        one_of("-/"),
        take_while_m_n(2, 3, |byte: u8| byte.is_ascii_digit()),
    );
    all_consuming((digit1, opt(ending)))
        .map(|(digits, ending)| Inmarsat { digits, ending })
        .parse(input)
}

/// The nine digits of a number that may have spaces and Inmarsat's country code.
pub(crate) fn from_dialled(text: &str) -> Option<String> {
    let closed = text.replace(' ', "");
    let rest = ["+870", "00870", "870"]
        .iter()
        .find_map(|code| closed.strip_prefix(code).filter(|rest| rest.len() > 6));
    let digits = rest.map_or(closed.clone(), |rest| rest.replace(['-', '.'], ""));
    (digits.len() == 9 && crate::text::is_digits(&digits)).then_some(digits)
}

impl<'a> Inmarsat<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let (_, parsed) = inmarsat(text.as_bytes()).ok()?;
        (parsed.ending.is_none() || parsed.digits.len() == 9).then_some(parsed)
    }

    /// Nine digits, or Inmarsat-A's seven.
    pub fn has_usual_length(self) -> bool {
        self.digits.len() == 9 || (self.digits.len() == 7 && self.digits[0] == b'1')
    }

    /// The system's letter and the six digits that classically start the ship's MMSI.
    pub fn embedded(self) -> Option<(char, u32)> {
        let system = match self.digits {
            digits if digits.len() != 9 => return None,
            [b'3', ..] => 'B',
            [b'4', ..] => 'C',
            [b'6', b'1'..=b'9', ..] => 'M',
            _ => return None,
        };
        Some((system, number(&self.digits[1..7])))
    }

    /// The numbers that it stands for. A range that does not rise is empty.
    #[expect(
        clippy::single_range_in_vec_init,
        reason = "the result is a list of ranges"
    )]
    pub fn ranges(self) -> Vec<RangeInclusive<u64>> {
        let Some(first) = std::str::from_utf8(self.digits)
            .ok()
            .and_then(|digits| digits.parse::<u64>().ok())
        else {
            return Vec::new();
        };
        let Some((mark, ending)) = self.ending else {
            return vec![first..=first];
        };
        let second = first - first % 10u64.pow(ending.len() as u32) + u64::from(number(ending));
        if mark == '-' {
            vec![first..=second]
        } else {
            vec![first..=first, second..=second]
        }
    }

    pub fn is_falling_range(self) -> bool {
        matches!(self.ending, Some(('-', _)))
            && self
                .ranges()
                .iter()
                .any(|range| range.start() >= range.end())
    }
}
