//! What a number format (ECMA-376, part 1, 18.8.31) makes of a value.
//!
//! Literal text and leading zeros are part of a value. Thousands marks, decimals, exponents and currency signs only say
//! how a locale writes a number, so a format with nothing else gives the number itself.

use std::cmp::Ordering;

/// Excel's limit.
const MOST_CHARACTERS: usize = 255;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Shown {
    /// The value as it is.
    Plain,
    Text(String),
    Date,
    /// The format hides or changes the value in a way that is not understood.
    Unknown,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Condition {
    bound: f64,
    /// Whether it holds below the bound, at it, and above it.
    holds: [bool; 3],
}

impl Condition {
    /// From `<=99`.
    pub fn parse(text: &str) -> Option<Self> {
        let (sign, bound) = text.split_at(text.find(|character| !"<>=!".contains(character))?);
        let holds = match sign {
            "" => return None,
            "<>" | "!=" => [true, false, true],
            _ => ['<', '=', '>'].map(|character| sign.contains(character)),
        };
        Some(Self {
            bound: bound.trim().parse().ok()?,
            holds,
        })
    }

    fn holds_for(self, number: f64) -> bool {
        self.holds[match number.partial_cmp(&self.bound) {
            Some(Ordering::Less) => 0,
            Some(Ordering::Equal) => 1,
            _ => 2,
        }]
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Token {
    Literal(char),
    /// A digit, or a zero where the number has none.
    Zero,
    /// A digit, or nothing.
    Digit,
    Point,
    /// `General` or `@`.
    Value,
}

/// One of the parts that `;` divides a format into.
#[derive(Debug, Clone, Default)]
pub(super) struct Section {
    pub condition: Option<Condition>,
    tokens: Vec<Token>,
    is_for_text: bool,
    is_date: bool,
    /// It scales the number, or writes it in other digits.
    is_unknown: bool,
    /// It has an exponent or a fraction.
    is_approximate: bool,
}

impl Section {
    /// Reads up to the next `;`, and returns what follows that.
    pub fn parse(code: &str) -> (Self, Option<&str>) {
        let mut section = Self {
            is_unknown: code.len() > 4 * MOST_CHARACTERS,
            ..Self::default()
        };
        let mut characters = code.chars();
        while let Some(character) = characters
            .next()
            .filter(|_| code.len() <= 4 * MOST_CHARACTERS)
        {
            let rest = characters.as_str();
            let follows_digit = matches!(section.tokens.last(), Some(Token::Zero | Token::Digit));
            let starts_digit = |text: &str| text.starts_with(['0', '#', '?']);
            match character {
                ';' => return (section, Some(rest)),
                '"' => section.tokens.extend(
                    characters
                        .by_ref()
                        .take_while(|&next| next != '"')
                        .map(Token::Literal),
                ),
                '\\' => section.tokens.extend(characters.next().map(Token::Literal)),
                // Padding.
                '_' | '*' => _ = characters.next(),
                '[' => section.take_bracket(
                    &characters
                        .by_ref()
                        .take_while(|&next| next != ']')
                        .collect::<String>(),
                ),
                '0' => section.tokens.push(Token::Zero),
                '#' | '?' => section.tokens.push(Token::Digit),
                '.' if !section.tokens.contains(&Token::Point) => section.tokens.push(Token::Point),
                ',' if follows_digit => section.is_unknown |= !starts_digit(rest),
                '%' => section.is_unknown = true,
                '@' => {
                    section.is_for_text = true;
                    section.tokens.push(Token::Value);
                }
                'G' | 'g'
                    if rest
                        .get(..6)
                        .is_some_and(|word| word.eq_ignore_ascii_case("eneral")) =>
                {
                    characters = rest[6..].chars();
                    section.tokens.push(Token::Value);
                }
                'E' | 'e' if rest.starts_with(['+', '-']) => {
                    characters.next();
                    section.is_approximate = true;
                }
                '/' if follows_digit
                    && rest.starts_with(|next: char| "#?123456789".contains(next)) =>
                {
                    characters = rest
                        .trim_start_matches(|next: char| next.is_ascii_digit())
                        .chars();
                    section.is_approximate = true;
                }
                _ if "ymdhs".contains(character.to_ascii_lowercase()) => section.is_date = true,
                _ => section.tokens.push(Token::Literal(character)),
            }
        }
        (section, None)
    }

    /// A colour, a condition, a locale, a currency, or elapsed time.
    fn take_bracket(&mut self, content: &str) {
        let content = content.to_ascii_lowercase();
        if let Some(locale) = content.strip_prefix('$') {
            // The first two of eight hexadecimal digits choose the numerals.
            let code = locale
                .rsplit_once('-')
                .and_then(|(_, code)| u32::from_str_radix(code, 16).ok());
            self.is_unknown |= code.is_some_and(|code| code >> 24 > 1);
        } else if content.starts_with(['<', '>', '=']) {
            self.condition = Condition::parse(&content);
            self.is_unknown |= self.condition.is_none();
        } else {
            self.is_date |= content.chars().all(|letter| "hms".contains(letter));
            self.is_unknown |= content.starts_with("dbnum") || content.starts_with("natnum");
        }
    }

    fn adds_nothing(&self) -> bool {
        let whole = self
            .tokens
            .iter()
            .take_while(|token| **token != Token::Point);
        let mut digits = whole.filter(|token| matches!(token, Token::Zero | Token::Digit));
        // `00` and `0#` both ask for two digits.
        let is_filled_up = digits.any(|token| *token == Token::Zero) && digits.next().is_some();
        let text: String = self
            .tokens
            .iter()
            .map(|token| {
                if let Token::Literal(character) = token {
                    *character
                } else {
                    '0'
                }
            })
            .collect();
        (!is_filled_up || self.is_approximate)
            && text
                .trim()
                .chars()
                .all(|character| character == '0' || (self.is_approximate && character == ' '))
    }

    fn has_value(&self) -> bool {
        self.tokens
            .iter()
            .any(|token| matches!(token, Token::Zero | Token::Digit | Token::Value))
    }

    /// `digits` is the number as it is written plainly.
    fn show_number(&self, number: f64, digits: &str) -> Shown {
        let point = self
            .tokens
            .iter()
            .position(|token| *token == Token::Point)
            .unwrap_or(self.tokens.len());
        let (before, after) = self.tokens.split_at(point);
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let is_place = |token: &&Token| matches!(token, Token::Zero | Token::Digit);
        match () {
            () if self.is_date => return Shown::Date,
            () if self.is_unknown || (!self.has_value() && number != 0.0) => return Shown::Unknown,
            () if number < 0.0 || (self.has_value() && self.adds_nothing()) => return Shown::Plain,
            () if self.tokens.contains(&Token::Value) => return self.show_text(digits),
            () if self.is_approximate || fraction.len() > after.iter().filter(is_place).count() => {
                return Shown::Unknown;
            }
            () => {}
        }
        let mut whole = whole.trim_start_matches('0').chars().rev();
        let first = before.iter().position(|token| is_place(&token));
        let mut reversed = Vec::new();
        if first.is_none() {
            reversed.extend(whole.by_ref());
        }
        for (index, token) in before.iter().enumerate().rev() {
            match token {
                Token::Literal(character) => reversed.push(*character),
                _ => reversed.extend(whole.next().or((*token == Token::Zero).then_some('0'))),
            }
            if Some(index) == first {
                reversed.extend(whole.by_ref());
            }
        }
        let mut fraction = fraction.chars();
        let decimals = after.iter().filter_map(|token| match token {
            Token::Literal(character) => Some(*character),
            Token::Point => Some('.'),
            _ => fraction.next().or((*token == Token::Zero).then_some('0')),
        });
        Shown::Text(
            reversed
                .into_iter()
                .rev()
                .chain(decimals)
                .collect::<String>()
                .trim()
                .into(),
        )
    }

    fn show_text(&self, text: &str) -> Shown {
        if self
            .tokens
            .iter()
            .filter(|token| **token == Token::Value)
            .count()
            != 1
        {
            return Shown::Unknown;
        }
        if self.adds_nothing() {
            return Shown::Plain;
        }
        let mut shown = String::new();
        for token in &self.tokens {
            match token {
                Token::Literal(character) => shown.push(*character),
                Token::Point => shown.push('.'),
                Token::Value => shown += text,
                Token::Zero | Token::Digit => return Shown::Unknown,
            }
        }
        Shown::Text(shown.trim().into())
    }
}

/// The default is `General`.
#[derive(Debug, Clone, Default)]
pub(super) struct NumberFormat {
    /// The first whose condition holds is taken.
    numbers: Vec<Section>,
    text: Option<Section>,
}

impl NumberFormat {
    pub fn parse(code: &str) -> Self {
        let mut sections = Vec::new();
        let mut rest = Some(code).filter(|code| !code.is_empty());
        while let Some((section, after)) = rest.filter(|_| sections.len() < 4).map(Section::parse) {
            sections.push(section);
            rest = after;
        }
        let count = sections.len();
        let text = sections.pop_if(|last| last.is_for_text || count == 4);
        let usual: &[&str] = match sections.len() {
            2 if sections[0].condition.is_none() => &[">=0"],
            3 => &[">0", "<0"],
            _ => &[],
        };
        for (section, condition) in sections.iter_mut().zip(usual) {
            section.condition = section.condition.or(Condition::parse(condition));
        }
        Self::new(sections, text)
    }

    pub fn new(mut numbers: Vec<Section>, text: Option<Section>) -> Self {
        let is_plain = |section: &Section| {
            section.has_value() && section.adds_nothing() && !section.is_date && !section.is_unknown
        };
        if numbers.iter().all(is_plain) {
            numbers.clear();
        }
        Self {
            numbers,
            text: text.filter(|section| !is_plain(section)),
        }
    }

    /// One that a workbook need not spell out. Those that are missing here only say how a locale writes a number.
    pub fn built_in(id: u32) -> Self {
        Self::parse(match id {
            9 | 10 | 67 | 68 => "0%",
            14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81 => "d",
            _ => "",
        })
    }

    #[inline]
    pub fn leaves_numbers(&self) -> bool {
        self.numbers.is_empty()
    }

    #[inline]
    pub fn leaves_text(&self) -> bool {
        self.text.is_none()
    }

    /// `digits` is the number as it is written plainly.
    pub fn show_number(&self, number: f64, digits: &str) -> Shown {
        let section = self.numbers.iter().find(|section| {
            section
                .condition
                .is_none_or(|condition| condition.holds_for(number))
        });
        section.map_or(Shown::Plain, |section| section.show_number(number, digits))
    }

    pub fn show_text(&self, text: &str) -> Shown {
        self.text
            .as_ref()
            .map_or(Shown::Plain, |section| section.show_text(text))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_gives_its_zeros_and_its_text() {
        let text = |text: &str| Shown::Text(text.into());
        for (code, digits, shown) in [
            ("0000000", "52", text("0000052")),
            ("\"PD\"0000", "345", text("PD0345")),
            ("\\+#", "31105550101", text("+31105550101")),
            ("0#\" \"##\" \"##", "12345", text("01 23 45")),
            ("[Red][$-413]00000_ ", "7", text("00007")),
            (
                "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####",
                "2025550101",
                text("(202) 555-0101"),
            ),
            (
                "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####",
                "5550101",
                text("555-0101"),
            ),
            ("00000;-00000;;@", "0", text("")),
            ("\"No. \"General", "12", text("No. 12")),
            ("0.0\" t\"", "12", text("12.0 t")),
            ("\"a;b\"0", "1", text("a;b1")),
            ("General", "12.5", Shown::Plain),
            ("#,##0.00", "244101000", Shown::Plain),
            ("0.00E+00", "31105550101", Shown::Plain),
            ("# ?/?", "1.5", Shown::Plain),
            (
                "_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"_);_(@_)",
                "12",
                Shown::Plain,
            ),
            ("@", "12", Shown::Plain),
            ("dd/mm/yyyy", "45000", Shown::Date),
            ("[h]", "1", Shown::Date),
            ("00000", "1.5", Shown::Unknown),
            ("#,##0,\"k\"", "1250", Shown::Unknown),
            ("0%", "1", Shown::Unknown),
            ("[DBNum1]0", "1", Shown::Unknown),
            ("[$-2000401]0", "1", Shown::Unknown),
            (";;;", "12", Shown::Unknown),
        ] {
            assert_eq!(
                NumberFormat::parse(code).show_number(digits.parse().unwrap(), digits),
                shown,
                "{code}"
            );
        }
        assert_eq!(NumberFormat::parse("\"PD\"@").show_text("AB"), text("PDAB"));
        assert_eq!(NumberFormat::parse(";;;").show_text("AB"), Shown::Unknown);
    }
}
