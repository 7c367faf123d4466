//! The date of an edition, from its file's name.

use chrono::NaiveDate;

use super::list::Edition;

impl Edition {
    /// A date that is typed as `2024-03-31`.
    #[doc(hidden)]
    pub fn iso_date(text: &str) -> crate::Result<NaiveDate> {
        let date = text
            .parse()
            .ok()
            .filter(|_| text.len() == 10 && text.as_bytes()[4] == b'-');
        date.ok_or_else(|| crate::say!(not_a_date, text).into())
    }

    /// The date in a file's name: `list-2024-03-31.txt`, `20240331.txt`, or a year alone for its 31 December.
    ///
    /// ```
    /// assert_eq!(listv::Edition::date_in_name("listv-2015.txt").unwrap().to_string(), "2015-12-31");
    /// assert_eq!(listv::Edition::date_in_name("list-2015-02-30.txt"), None);
    /// ```
    pub fn date_in_name(name: &str) -> Option<NaiveDate> {
        let numbers: Vec<&str> = name
            .split(|character: char| !character.is_ascii_digit())
            .filter(|digits| !digits.is_empty())
            .collect();
        let is_year = |digits: &str| {
            matches!(digits.len(), 4 | 8) && (digits.starts_with("19") || digits.starts_with("20"))
        };
        let mut years = (0..numbers.len()).filter(|&index| is_year(numbers[index]));
        let year = years.next().filter(|_| years.next().is_none())?;
        // A month or day that is not understood must not quietly become 31 December.
        let is_day_first = year >= 2
            && numbers[year - 2..year]
                .iter()
                .all(|digits| digits.len() == 2);
        let digits = match numbers[year..] {
            [whole, ..] if whole.len() == 8 => whole.to_owned(),
            [year, month, day, ..] if month.len() <= 2 && day.len() <= 2 => {
                format!("{year}{month:0>2}{day:0>2}")
            }
            [_, month, ..] if month.len() == 2 => return None,
            [year, ..] if !is_day_first => format!("{year}1231"),
            _ => return None,
        };
        NaiveDate::parse_from_str(&digits, "%Y%m%d").ok()
    }
}
