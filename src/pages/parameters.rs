//! The fields and files of a form or a query.

use bytes::Bytes;

use super::failure::{Answer, Failure};
use crate::text::{printable, quoted, shortened};
use crate::{Field, Input, Layout, ReadOptions, say};

pub(crate) const MOST_PARTS: usize = 5000;

/// Without a folder, and fit to show and to log.
pub(crate) fn plain_name(name: &str) -> String {
    printable(&shortened(
        name.rsplit(['/', '\\']).next().unwrap_or_default(),
        120,
    ))
    .into()
}

pub(crate) struct File {
    /// The name of its control.
    pub control: String,
    pub name: String,
    pub bytes: Bytes,
}

impl File {
    pub fn input(&self, options: ReadOptions) -> Input<'_> {
        Input::new(&self.name, &self.bytes[..]).with_options(options)
    }
}

/// The fields of a form or of a query.
#[derive(Default)]
pub(crate) struct Parameters {
    pub values: Vec<(String, String)>,
    pub files: Vec<File>,
}

impl Parameters {
    pub fn of_query(query: Option<&str>) -> Self {
        Self {
            values: form_urlencoded::parse(query.unwrap_or_default().as_bytes())
                .into_owned()
                .take(MOST_PARTS)
                .collect(),
            files: Vec::new(),
        }
    }

    /// Empty if it is absent.
    pub fn get(&self, name: &str) -> &str {
        self.values
            .iter()
            .find(|(key, _)| key == name)
            .map_or("", |(_, value)| value)
    }

    pub fn filled(&self, name: &str) -> Option<&str> {
        Some(self.get(name).trim()).filter(|value| !value.is_empty())
    }

    /// A switch that is not understood, or says two things, is refused: a mistyped `dry_run` must not be applied.
    pub fn is_on(&self, name: &str) -> Answer<bool> {
        if self.all(name).all(|value| matches!(value, "false" | "0")) {
            Ok(false)
        } else if self
            .all(name)
            .all(|value| matches!(value, "true" | "1" | "on" | ""))
        {
            Ok(true)
        } else {
            Err(Failure::bad_request(say!(not_a_switch, name)))
        }
    }

    pub fn parsed<T: std::str::FromStr>(&self, name: &str) -> Answer<Option<T>> {
        let unreadable =
            |value: &str| Failure::bad_request(say!(no_value, value = quoted(value), name));
        self.filled(name)
            .map(|value| value.parse().map_err(|_| unreadable(value)))
            .transpose()
    }

    pub fn date(&self, name: &str) -> Answer<Option<chrono::NaiveDate>> {
        Ok(self
            .filled(name)
            .map(crate::Edition::iso_date)
            .transpose()?)
    }

    pub fn file(&self) -> Answer<&File> {
        self.files
            .first()
            .ok_or_else(|| Failure::bad_request(say!(choose_file_first)))
    }

    pub fn file_in(&self, control: &str) -> Option<&File> {
        self.files.iter().find(|file| file.control == control)
    }

    pub fn files_in<'a>(&'a self, control: &'a str) -> impl Iterator<Item = &'a File> {
        self.files
            .iter()
            .filter(move |file| file.control == control)
    }

    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        self.values
            .iter()
            .filter(move |(key, _)| key == name)
            .map(|(_, value)| value.as_str())
    }

    /// A request that changes the register must not pass over a misspelt `dry_run`.
    pub fn require_known(&self, is_known: impl Fn(&str) -> bool) -> Answer<()> {
        match self.values.iter().find(|(name, _)| !is_known(name)) {
            Some((name, _)) => Err(Failure::bad_request(say!(
                unknown_parameter,
                name = quoted(name)
            ))),
            None => Ok(()),
        }
    }

    #[cfg(feature = "web")]
    pub fn terms(&self) -> Answer<crate::Terms> {
        Ok(crate::Terms::default()
            .partial(self.is_on("partial")?)
            .fix(self.is_on("fix")?)
            .dry_run(self.is_on("dry_run")?))
    }

    /// The command's `--encoding`, `--sheet`, `--flag-codes`, `--map` and `--set`.
    pub fn read_options(&self, layout: &Layout) -> Answer<ReadOptions> {
        let mut options = ReadOptions::default();
        for (name, value) in self.values.iter().filter(|(_, value)| !value.is_empty()) {
            let assignment = || -> Answer<(Field, &str)> {
                let (field, rest) = value
                    .split_once('=')
                    .ok_or_else(|| Failure::bad_request(say!(field_number_rest, name)))?;
                Ok((layout.field(field)?, rest))
            };
            options = match name.as_str() {
                "encoding" => options.encoding(value)?,
                "sheet" => options.sheet(value),
                "flag_codes" => options.flag_codes(value)?,
                "map" => assignment().map(|(field, column)| options.map(field, column))?,
                "set" => assignment().map(|(field, value)| options.set(field, value))?,
                _ => options,
            };
        }
        Ok(options)
    }
}
