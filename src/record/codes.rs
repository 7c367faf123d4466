//! The codes that a field's values are made of.

use super::field::Field;
use crate::tables::Tables;

use super::values::occurrences;
use crate::message::translated;
impl Field {
    /// The codes or letters that its values are made of, with their meanings.
    pub(crate) fn choices(self, tables: &Tables) -> Vec<(String, String)> {
        let symbols = tables
            .symbols()
            .filter(|(_, symbol)| symbol.is_area == (self == Self::AREA));
        match (self, self.definition().codes) {
            (Self::ACTION, _) => [("A", "Add"), ("M", "Modify"), ("S", "Suppress")]
                .map(|(code, meaning)| (code.into(), translated(meaning).into()))
                .into(),
            (Self::ADMINISTRATION | Self::AREA, _) => symbols
                .map(|(_, symbol)| (symbol.symbol.clone(), symbol.spoken_name().into()))
                .collect(),
            (_, Some(list)) => tables
                .codes(list)
                .iter()
                .map(|code| (code.code.clone(), translated(&code.meaning).into()))
                .collect(),
            (_, None) => Vec::new(),
        }
    }

    /// What the codes in a value mean. Unknown codes are passed over.
    pub(crate) fn meanings(self, value: &str, tables: &Tables) -> Vec<String> {
        let codes: Vec<&str> = match self {
            Self::EPIRBS | Self::TELEGRAPHY_BANDS | Self::TELEPHONY_BANDS => {
                value.matches(char::is_alphabetic).collect()
            }
            Self::SELECTIVE_CALL => occurrences(value)
                .filter_map(|number| number.get(..1))
                .collect(),
            _ => occurrences(value).collect(),
        };
        let choices = self.choices(tables);
        let meaning = |code: &&str| {
            choices
                .iter()
                .find(|choice| choice.0 == *code)
                .map(|(_, meaning)| {
                    if *code == value {
                        meaning.clone()
                    } else {
                        format!("{code}: {meaning}")
                    }
                })
        };
        codes.iter().filter_map(meaning).collect()
    }
}
