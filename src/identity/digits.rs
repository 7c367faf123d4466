//! What the parsers of identities share.

/// The value of up to nine ASCII digits.
pub(super) fn number(digits: &[u8]) -> u32 {
    digits
        .iter()
        .fold(0, |number, digit| number * 10 + u32::from(digit - b'0'))
}

/// A nom result that carries no detail: the caller words the fault.
pub(super) type Parsed<'a, T> = nom::IResult<&'a [u8], T, ()>;
