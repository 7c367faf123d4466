//! What a person can do about a message.

use serde::Serialize;

/// The choice that settles a message. The command has an option for each, and a page can offer a control.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Remedy {
    /// Say which column is which field.
    ChooseColumns,
    /// Name the text's encoding.
    ChooseEncoding,
    /// Name the sheet to read.
    ChooseSheet,
    /// Say which rows are current.
    ChooseRows,
    /// Say whether a flag column holds ITU symbols or ISO codes.
    ChooseFlagCodes,
    /// Give the layout that the file has.
    ChooseLayout,
    /// Name the day to answer for.
    ChooseDate,
    /// Go on past lines that cannot be read.
    SkipUnreadable,
    /// Keep the restricted fields in what is written.
    ShowRestricted,
    /// Make the safe repairs.
    Repair,
    /// Say that a drastic change is meant.
    Confirm,
    /// Say whether a row is a listed ship or a new one.
    ChooseShip,
    /// Say whether the day or the month comes first in a date.
    ChooseDateOrder,
    /// Give the country code of telephone numbers in national form.
    ChooseCountryCode,
    /// Say by which scheme Greek or Cyrillic names are spelt.
    ChooseTransliteration,
}
