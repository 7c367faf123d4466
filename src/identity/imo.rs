//! IMO ship identification numbers.

use super::digits::number;
use crate::text::is_digits;

/// The digit that the first six of seven digits call for.
pub(crate) fn check_digit(text: &str) -> Option<u8> {
    (text.len() == 7 && is_digits(text)).then(|| {
        let weighted = text
            .bytes()
            .zip([7, 6, 5, 4, 3, 2])
            .map(|(digit, weight)| u32::from(digit - b'0') * weight);
        b'0' + (weighted.sum::<u32>() % 10) as u8
    })
}

/// The number, if it is a valid one.
pub(crate) fn parse(text: &str) -> Option<u32> {
    let digits = text.as_bytes();
    (check_digit(text)? == digits[6] && digits[0] != b'0').then(|| number(digits))
}
