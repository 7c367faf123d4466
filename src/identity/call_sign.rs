//! The forms of a ship's call sign, from Article 19 of the Radio Regulations.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::take_while_m_n;
use nom::combinator::{all_consuming, opt, recognize};

use super::digits::Parsed;

#[inline]
pub(crate) fn is_capitals_and_digits(text: &str) -> bool {
    text.bytes().all(|byte| crate::text::rank(byte) > 0)
}

fn letters(input: &[u8], count: usize) -> Parsed<'_, &[u8]> {
    take_while_m_n(count, count, |byte: u8| byte.is_ascii_uppercase()).parse(input)
}

/// 0 and 1 are avoided after a letter, where they read as O and I.
fn two_to_nine(input: &[u8]) -> Parsed<'_, &[u8]> {
    take_while_m_n(1, 1, |byte| matches!(byte, b'2'..=b'9')).parse(input)
}

/// `serial = %x32-39 3DIGIT`
fn serial(input: &[u8]) -> Parsed<'_, &[u8]> {
    recognize((
        two_to_nine,
        take_while_m_n(3, 3, |byte: u8| byte.is_ascii_digit()),
    ))
    .parse(input)
}

/// `ship-call-sign = 2P (2ALPHA [%x32-39] / ALPHA serial) / P ALPHA serial`, with P a series character.
pub(crate) fn has_ship_form(call_sign: &str) -> bool {
    let Some(([_, second], rest)) = call_sign.as_bytes().split_first_chunk() else {
        return false;
    };
    let after_series = alt((
        recognize((|input| letters(input, 1), serial)),
        recognize((|input| letters(input, 2), opt(two_to_nine))),
    ));
    all_consuming(after_series).parse(rest).is_ok()
        || (second.is_ascii_uppercase() && all_consuming(serial).parse(rest).is_ok())
}

#[cfg(test)]
mod tests {
    use super::has_ship_form;

    #[test]
    fn only_the_four_forms_are_a_ships() {
        for right in ["PDAB", "3FOP5", "9V2345", "WAK8704", "A8X2345"] {
            assert!(has_ship_form(right), "{right}");
        }
        for wrong in ["PDA", "3FOP1", "A82345", "PD1345", "PDAB55", "PDA234", "P"] {
            assert!(!has_ship_form(wrong), "{wrong}");
        }
    }
}
