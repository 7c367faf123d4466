//! Numbers in digits, Roman numerals, and English, French or Spanish words.

use super::vocabulary::{Word, is, meanings, number};
use crate::record::numeral;
use crate::text::is_digits;

/// The number that `words` start with, and how many of them it takes.
fn in_words(words: &[&str]) -> Option<(u32, usize)> {
    let mut total = number(words.first()?)?;
    let mut taken = 1;
    loop {
        let has_and = words.get(taken).is_some_and(|word| is(word, Word::And));
        let Some(next) = words
            .get(taken + usize::from(has_and))
            .and_then(|word| number(word))
        else {
            return Some((total, taken));
        };
        let (last_two, last_three) = (total % 100, total % 1000);
        // French counts on from sixty and eighty, and after ten.
        let is_french = ["SOIXANTE", "VINGT", "VINGTS"].contains(&words[taken - 1])
            && [60, 80].contains(&last_two);
        total = match next {
            1000 if (1..1000).contains(&total) => total * 1000,
            100 if (1..10).contains(&last_three) => total - last_three + last_three * 100,
            20 if words[taken - 1] == "QUATRE" && words[taken].starts_with("VINGT") => total + 76,
            1..=999 if total > 0 && last_three == 0 => total + next,
            1..=99 if total > 0 && last_two == 0 => total + next,
            1..=9 if last_two % 10 == 0 && (last_two >= 20 || words[taken - 1] == "DIX") => {
                total + next
            }
            10..=16 if is_french => total + next,
            _ => return Some((total, taken)),
        };
        taken += 1 + usize::from(has_and);
    }
}

/// C, D and M alone are more often initials.
fn roman(word: &str) -> Option<u32> {
    numeral::parse(word)
        .filter(|&value| value < 100 || word.len() > 2)
        .map(|value| value as u32)
}

/// Up to 39, since higher numbers are seldom painted so.
#[cfg(feature = "register")]
pub(super) fn in_roman(digits: &str) -> Option<String> {
    const UNITS: [&str; 10] = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
    let value: usize = digits
        .parse()
        .ok()
        .filter(|value| (1..40).contains(value))?;
    Some("X".repeat(value / 10) + UNITS[value % 10])
}

/// The words with every number in digits, and without a word such as `NO` before it.
pub(super) fn in_digits(words: &[&str]) -> Vec<String> {
    let mut written: Vec<String> = Vec::new();
    let mut rest = words;
    while let [word, ..] = rest {
        let ordinal = meanings(word).iter().find_map(|meaning| {
            if let Word::Ordinal(value) = meaning {
                Some(*value)
            } else {
                None
            }
        });
        let spelt = in_words(rest).or_else(|| Some((ordinal.or_else(|| roman(word))?, 1)));
        let (digits, taken) = match spelt {
            Some((value, taken)) => (Some(value.to_string()), taken),
            None if is_digits(word) => {
                let has_ending = rest.get(1).is_some_and(|ending| {
                    ["ND", "RD", "TH"].contains(ending) || (*ending == "ST" && rest.len() == 2)
                });
                // `01` is said as 1, but a zero after other digits is one of them.
                let is_first = !written.last().is_some_and(|last| is_digits(last));
                let zeros = if is_first {
                    word[..word.len() - 1]
                        .bytes()
                        .take_while(|&digit| digit == b'0')
                        .count()
                } else {
                    0
                };
                (Some(word[zeros..].into()), 1 + usize::from(has_ending))
            }
            None => (None, 1),
        };
        if digits.is_some() {
            let follows_digits = matches!(&written[..], [.., before, _] if is_digits(before));
            written.pop_if(|last| is(last, Word::BeforeNumber) || (last == "0" && !follows_digits));
        }
        written.push(digits.unwrap_or_else(|| word.to_string()));
        rest = &rest[taken..];
    }
    written
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_to_say_a_number_gives_its_digits() {
        for (said, digits) in [
            ("EAGLE NO THREE", "EAGLE3"),
            ("HENRY THE EIGHTH", "HENRY8"),
            ("XII KNOTS", "12KNOTS"),
            ("TWENTY ONE", "21"),
            ("TWO ONE", "21"),
            ("ONE ZERO ONE", "101"),
            ("ZERO SEVEN", "7"),
            ("007", "7"),
            ("NINETEEN EIGHTY FOUR", "1984"),
            ("TWO THOUSAND THREE HUNDRED AND TEN", "2310"),
            ("QUATRE VINGT DIX SEPT", "97"),
            ("SOIXANTE ET ONZE", "71"),
            ("DOSCIENTOS TREINTA Y UNO", "231"),
            ("ONE AND ONLY", "1ANDONLY"),
            ("MARIA C", "MARIAC"),
        ] {
            assert_eq!(
                in_digits(&said.split(' ').collect::<Vec<_>>()).concat(),
                digits,
                "{said}"
            );
        }
    }
}
