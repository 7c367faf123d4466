//! Reads, applies and writes a profile.
use std::io::Write;
use std::ops::Range;

use serde::Deserialize;
use toml::Spanned;

use toml::de::{DeTable, DeValue};

use super::file::{FieldName, ProfileFile, RulesTable, Terms, VERSION, text};
use crate::error::{Error, refuse};
use crate::identity::Recommendation;
use crate::input::options::field_named;
use crate::input::{ReadOptions, Source};
use crate::message::Message;
use crate::record::{Field, FieldSet};
use crate::rules::{Repair, Rule, Settings, Severity};
use crate::tables::csv_file::decode_settings;
use crate::text::shortened;
use crate::{Result, say};

/// Every choice about reading an export and about the rules. It holds no ship's data.
///
/// ```
/// use listv::{Input, Profile, ReadOptions, Settings};
///
/// let text = "version = 1\nadministration = \"HOL\"\nfields.1.column = \"Schip\"\nfields.2.column = \"Roepnaam\"";
/// let profile = Profile::read("fleet.toml", text.as_bytes())?;
/// let options = ReadOptions::default().over(profile.options());
/// let export = Input::new("fleet.csv", &b"Roepnaam,Schip\nPD2345,TERN\n"[..]).with_options(options);
/// assert_eq!(listv::check(export, &profile.apply_to(Settings::default())?)?.summary.accepted, 1);
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Profile {
    name: String,
    /// The file as it was read, to name the line of a fault.
    text: String,
    terms: Terms,
    /// Each field that it names, as it stands there.
    fields: Vec<Spanned<String>>,
    options: ReadOptions,
    omitted: FieldSet,
}

fn fault(name: &str, text: &str, span: Range<usize>, cause: Message) -> Error {
    let line = text.as_bytes()[..span.start.min(text.len())]
        .iter()
        .filter(|&&byte| byte == b'\n')
        .count() as u32
        + 1;
    Error::about(name, say!(at_line, line, cause).at_line(line))
}

/// The fields that a profile's options name, and those of its tables.
fn named_fields(options: &DeTable) -> Vec<Spanned<String>> {
    let value = |key: &str| options.get(key).map(Spanned::get_ref);
    let own = value("fields")
        .and_then(DeValue::as_table)
        .into_iter()
        .flat_map(DeTable::keys);
    let tables = value("tables")
        .and_then(DeValue::as_array)
        .into_iter()
        .flatten();
    own.map(|name| Spanned::new(name.span(), name.get_ref().to_string()))
        .chain(
            tables
                .filter_map(|table| table.get_ref().as_table())
                .flat_map(named_fields),
        )
        .collect()
}

impl Profile {
    /// Reads a profile. A faulty one is refused with its line.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self> {
        #[derive(Deserialize)]
        struct Header {
            #[serde(rename = "version")]
            version: Spanned<i64>,
        }
        let text = decode_settings(bytes)
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        let refusal = |error: toml::de::Error| {
            let cause = say!(not_a_profile, detail = shortened(error.message(), 300));
            fault(name, &text, error.span().unwrap_or_default(), cause)
        };
        let Header { version } = toml::from_str(&text).map_err(refusal)?;
        if *version.get_ref() != VERSION {
            let cause = say!(
                profile_version,
                version = version.get_ref(),
                known = VERSION
            );
            return Err(fault(name, &text, version.span(), cause));
        }
        let mut table = DeTable::parse(&text).map_err(refusal)?;
        for key in Terms::KEYS {
            table.get_mut().remove(key);
        }
        let fields = named_fields(table.get_ref());
        let mut options =
            ReadOptions::deserialize(toml::Deserializer::from(table)).map_err(refusal)?;
        options.typed.sheets_may_differ = true;
        let mut profile = Self {
            name: name.into(),
            terms: toml::from_str(&text).map_err(refusal)?,
            fields,
            text,
            options,
            omitted: FieldSet::EMPTY,
        };
        for field in &profile.terms.omit_faulty {
            let name = match field.get_ref() {
                FieldName::Number(number) => number.to_string(),
                FieldName::Text(name) => name.clone(),
            };
            profile.omitted |= profile.at(field.span(), field_named(&name).and_then(omissible))?;
        }
        Ok(profile)
    }

    fn at<T>(&self, span: Range<usize>, result: Result<T>) -> Result<T> {
        result.map_err(|error| fault(&self.name, &self.text, span, error.message()))
    }

    /// The choices by which `source` was read, the guessed ones too, and those of `settings`.
    pub fn of(source: &Source, settings: &Settings) -> Self {
        let mut options = source.table.decided.clone();
        options.typed.sheets_may_differ = true;
        let rules = |wanted: Option<Severity>| {
            let stands = |(index, (rule, field, _)): &(usize, &(&Rule, _, _))| {
                !settings.overrides[index + 1..]
                    .iter()
                    .any(|later| later.0 == *rule && later.1 == *field)
            };
            let named = settings
                .overrides
                .iter()
                .enumerate()
                .filter(stands)
                .filter(|(_, (_, _, severity))| *severity == wanted);
            named
                .map(|(_, (rule, field, _))| text(rule.in_field(*field)))
                .collect()
        };
        let terms = Terms {
            version: VERSION,
            administration: settings.sender.as_ref().map(text),
            recommendation: (settings.recommendation != Recommendation::default())
                .then(|| text(settings.recommendation)),
            transliterate: settings.transliteration.map(text),
            rules: RulesTable {
                strict: settings.is_strict,
                allow: rules(None),
                note: rules(Some(Severity::Note)),
                warn: rules(Some(Severity::Warning)),
                deny: rules(Some(Severity::Error)),
            },
            ..Terms::default()
        };
        Self {
            name: source.file.clone(),
            text: String::new(),
            terms,
            fields: Vec::new(),
            options,
            omitted: FieldSet::EMPTY,
        }
    }

    /// Keeps how far repairs go.
    #[must_use]
    pub fn with_repairs(mut self, level: Repair) -> Self {
        self.terms.makes_unsafe_repairs = level == Repair::Unsafe;
        self
    }

    /// Keeps the fields whose faulty values are left out.
    #[must_use]
    pub fn with_omitted(mut self, omitted: FieldSet) -> Self {
        self.terms.omit_faulty = omitted
            .in_numeric_order()
            .map(|field| Spanned::new(0..0, FieldName::Text(field.to_string())))
            .collect();
        Self { omitted, ..self }
    }

    /// How to read an export. See [`ReadOptions::over`].
    pub fn options(&self) -> &ReadOptions {
        &self.options
    }

    /// How far repairs go.
    pub fn repairs(&self) -> Repair {
        if self.terms.makes_unsafe_repairs {
            Repair::Unsafe
        } else {
            Repair::Safe
        }
    }

    /// The fields whose faulty values are left out.
    pub fn omitted(&self) -> FieldSet {
        self.omitted
    }

    /// `settings` with its administration and its rules, and its version of M.585 unless they have another than the default.
    pub fn apply_to(&self, mut settings: Settings) -> Result<Settings> {
        let Terms {
            administration,
            recommendation,
            rules,
            ..
        } = &self.terms;
        if let Some(symbol) = administration {
            settings = self.at(
                symbol.span(),
                settings.with_administration(symbol.get_ref()),
            )?;
        }
        if let Some(version) = recommendation
            .as_ref()
            .filter(|_| settings.recommendation == Recommendation::default())
        {
            settings.recommendation = self.at(version.span(), version.get_ref().parse())?;
        }
        if let Some(scheme) = &self.terms.transliterate {
            settings
                .transliteration
                .get_or_insert(self.at(scheme.span(), scheme.get_ref().parse())?);
        }
        for (names, severity) in [
            (&rules.allow, None),
            (&rules.note, Some(Severity::Note)),
            (&rules.warn, Some(Severity::Warning)),
            (&rules.deny, Some(Severity::Error)),
        ] {
            for name in names {
                settings = self.at(name.span(), settings.with_rule(name.get_ref(), severity))?;
            }
        }
        for name in &self.fields {
            self.at(name.span(), settings.layout.field(name.get_ref()))?;
        }
        settings.is_strict |= rules.strict;
        Ok(settings)
    }

    /// Writes it as TOML.
    pub fn write(&self, out: &mut dyn Write) -> Result<()> {
        let text = toml::to_string(&ProfileFile {
            terms: &self.terms,
            options: &self.options,
        })
        .map_err(std::io::Error::other)?;
        Ok(write!(out, "# {}\n{text}", say!(profile_comment))?)
    }
}

/// Refuses a field that a record cannot do without.
pub(crate) fn omissible(field: Field) -> Result<Field> {
    if field.is_mandatory() || [Field::CALL_SIGN, Field::MMSI].contains(&field) {
        refuse!(cannot_be_omitted, field = field.label());
    }
    Ok(field)
}
