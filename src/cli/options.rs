//! Options that several commands share.

use std::cell::OnceCell;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use clap::Args;
use listv::{
    Edition, EditionPair, Error, Format, Input, Layout, NaiveDate, Profile, ReadOptions,
    Recommendation, RecordForm, Report, Result, Settings, Severity, Source, Tables, say,
};

use super::files;
use super::output::{Output, read_settings, require_distinct};
use super::terminal::{Verdict, today};
use listv::Language;

#[derive(Args)]
#[command(next_help_heading = "Reference")]
pub struct Basis {
    /// The version of Recommendation ITU-R M.585: m585-10, m585-9 or m585-3
    #[arg(long, global = true, value_name = "VERSION", default_value = "m585-10")]
    recommendation: Recommendation,
    /// Replace built-in reference tables by the files of the same name in DIR
    #[arg(long, global = true, value_name = "DIR")]
    tables: Option<PathBuf>,

    /// Read and write records in the layout that FILE describes; `listv layout` prints the built-in one
    #[arg(long, global = true, value_name = "FILE")]
    pub layout: Option<PathBuf>,
    /// Word findings and reports in en, fr or es
    #[arg(long, global = true, value_name = "CODE", default_value = "en")]
    pub language: Language,
}

impl Basis {
    pub fn settings(&self) -> Result<Settings> {
        let mut settings = Settings::default().with_recommendation(self.recommendation);
        if let Some(path) = &self.layout {
            settings = settings.with_layout(Layout::read(
                &path.display().to_string(),
                &read_settings(path)?,
            )?);
        }
        let Some(folder) = &self.tables else {
            return Ok(settings);
        };
        let files = read_tables(folder)?;
        Ok(settings.with_tables(Tables::with_replacements(
            files.iter().map(|(name, bytes)| (*name, &bytes[..])),
        )?))
    }
}

/// Those that the folder has, each with its name.
pub fn read_tables(folder: &Path) -> Result<Vec<(&'static str, Vec<u8>)>> {
    let present = Tables::FILES
        .iter()
        .filter(|name| folder.join(name).exists());
    let read = |name: &&'static str| {
        Ok((
            *name,
            std::fs::read(folder.join(name))
                .map_err(|error| files::unreadable(&folder.join(name), &error))?,
        ))
    };
    let files = present.map(read).collect::<Result<Vec<_>>>()?;
    if files.is_empty() {
        return Err(Error::about(
            folder.display(),
            say!(no_folder_any, join = Tables::FILES.join(", ")),
        ));
    }
    Ok(files)
}

#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub struct SourceLayout {
    /// Read the file in the layout that FILE describes, and put each value in its place
    #[arg(long, value_name = "FILE")]
    from_layout: Option<PathBuf>,
}

impl SourceLayout {
    pub fn apply_to(&self, settings: Settings) -> Result<Settings> {
        self.from_layout
            .iter()
            .try_fold(settings, |settings, path| {
                Ok(settings.with_source_layout(Layout::read(
                    &path.display().to_string(),
                    &read_settings(path)?,
                )?))
            })
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Take the choices about reading and rules from this file; options override it
    #[arg(long, value_name = "FILE")]
    profile: Option<PathBuf>,
    #[arg(skip)]
    loaded: OnceCell<Profile>,
    /// Decode text as this, such as windows-1251
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Take a field from this column, given by heading, letter or number
    #[arg(long, value_name = "FIELD=COLUMN", value_parser = assignment)]
    map: Vec<(String, String)>,
    /// Give a field this value in every row of a table
    #[arg(long, value_name = "FIELD=VALUE", value_parser = assignment)]
    set: Vec<(String, String)>,
    /// Add a further column to a field
    #[arg(long, value_name = "FIELD=COLUMN", value_parser = assignment)]
    join: Vec<(String, String)>,
    /// Take a field from this column where it is still empty
    #[arg(long, value_name = "FIELD=COLUMN", value_parser = assignment)]
    fallback: Vec<(String, String)>,
    /// Replace a whole value of a field, in any case
    #[arg(long, value_name = "FIELD:FROM=TO", value_parser = translation)]
    translate: Vec<(String, String, String)>,
    /// Read only the rows with this value. Values for one column are alternatives
    #[arg(long, value_name = "COLUMN=VALUE", value_parser = condition)]
    keep: Vec<(String, String)>,
    /// Take for current every row that --keep and the dates leave, even if it is hidden
    #[arg(long)]
    keep_all: bool,
    /// Take a field only from the rows with this value
    #[arg(long = "where", value_name = "FIELD:COLUMN=VALUE", value_parser = restriction)]
    conditions: Vec<(String, String, String)>,
    /// A row is current only from the day in this column
    #[arg(long, value_name = "COLUMN")]
    valid_from: Vec<String>,
    /// A row is current only through the day in this column
    #[arg(long, value_name = "COLUMN")]
    valid_until: Vec<String>,
    /// Keep a ship for this long after its last licence ends
    #[arg(long, value_name = "DAYS")]
    grace: Option<u16>,
    /// Read 03/09/2025 with the day first, or the month
    #[arg(long, value_name = "dmy|mdy")]
    date_order: Option<String>,
    /// Give telephone numbers in national form this country code, such as 31
    #[arg(long, value_name = "CODE")]
    country_code: Option<u16>,
    /// Spell Greek or Cyrillic names as that country's passports do
    #[arg(long, value_name = "el|bg|uk|ru")]
    transliterate: Option<listv::Transliteration>,
    /// Take row N for the heading; 0 says that there is none
    #[arg(long, value_name = "N")]
    heading_row: Option<u32>,
    /// Read this sheet of a workbook; may be repeated
    #[arg(long, value_name = "NAME")]
    sheet: Vec<String>,
    /// Read the codes in a flag column as ITU symbols or as ISO codes
    #[arg(long, value_name = "itu|iso")]
    flag_codes: Option<String>,
}

fn assignment(text: &str) -> Result<(String, String)> {
    let (field, value) = text
        .split_once('=')
        .ok_or_else(|| Error::Refused(say!(write_field_number_rest).into()))?;
    Ok((field.into(), value.into()))
}

fn condition(text: &str) -> Result<(String, String)> {
    assignment(text).map_err(|_| say!(write_column_and_value).into())
}

fn translation(text: &str) -> Result<(String, String, String)> {
    let parts = text
        .split_once(':')
        .and_then(|(field, rest)| Some((field, rest.rsplit_once('=')?)));
    let (field, (from, to)) = parts.ok_or_else(|| say!(write_translation))?;
    Ok((field.into(), from.into(), to.into()))
}

fn restriction(text: &str) -> Result<(String, String, String)> {
    let parts = text
        .split_once(':')
        .and_then(|(field, rest)| Some((field, rest.split_once('=')?)));
    let (field, (column, value)) = parts.ok_or_else(|| say!(write_restriction))?;
    Ok((field.into(), column.into(), value.into()))
}

pub fn date(text: &str) -> Result<NaiveDate> {
    Edition::iso_date(text)
}

impl Reading {
    pub fn profile(&self) -> Result<Option<&Profile>> {
        if let (Some(path), None) = (&self.profile, self.loaded.get()) {
            _ = self.loaded.set(Profile::read(
                &path.display().to_string(),
                &read_settings(path)?,
            )?);
        }
        Ok(self.loaded.get())
    }

    /// With what the profile says about the rules.
    pub fn settings(&self, settings: Settings) -> Result<Settings> {
        let settings = self
            .transliterate
            .into_iter()
            .fold(settings, Settings::with_transliteration);
        self.profile()?
            .into_iter()
            .try_fold(settings, |settings, profile| profile.apply_to(settings))
    }

    /// The options that say what a table's columns are.
    fn columns(&self, settings: &Settings) -> Result<ReadOptions> {
        let field = |name| settings.layout().field(name);
        let mut options = self
            .sheet
            .iter()
            .fold(ReadOptions::default(), |options, sheet| {
                options.and_sheet(sheet)
            });
        if let Some(label) = &self.encoding {
            options = options.encoding(label)?;
        }
        if let Some(scheme) = &self.flag_codes {
            options = options.flag_codes(scheme)?;
        }
        for (name, column) in &self.map {
            options = options.map(field(name)?, column);
        }
        for (name, value) in &self.set {
            options = options.set(field(name)?, value);
        }
        Ok(options)
    }

    pub fn input(&self, path: &Path, settings: &Settings) -> Result<Input<'static>> {
        let options = self.options(settings)?;
        Ok(files::open(path)?.with_options(options))
    }

    /// With the profile's under them, and as of today.
    pub fn options(&self, settings: &Settings) -> Result<ReadOptions> {
        let field = |name| settings.layout().field(name);
        let mut options = self
            .columns(settings)?
            .keep_all(self.keep_all)
            .as_of(today());
        options = self
            .valid_from
            .iter()
            .fold(options, |options, column| options.valid_from(column));
        options = self
            .valid_until
            .iter()
            .fold(options, |options, column| options.valid_until(column));
        options = self.grace.into_iter().fold(options, ReadOptions::grace);
        options = self
            .date_order
            .iter()
            .try_fold(options, |options, order| options.date_order(order))?;
        options = self
            .country_code
            .into_iter()
            .try_fold(options, ReadOptions::country_code)?;
        for (name, column, value) in &self.conditions {
            options = options.only_where(field(name)?, column, value);
        }
        if let Some(row) = self.heading_row {
            options = options.heading_row(row);
        }
        for (column, value) in &self.keep {
            options = options.keep(column, value);
        }
        for (name, column) in &self.join {
            options = options.join(field(name)?, column);
        }
        for (name, column) in &self.fallback {
            options = options.fallback(field(name)?, column);
        }
        for (name, from, to) in &self.translate {
            options = options.translate(field(name)?, from, to);
        }
        if let Some(profile) = self.profile()? {
            options = options.over(profile.options());
        }
        Ok(options)
    }

    /// The list that a submission is held against. No profile and no choice of rows or values applies to it.
    pub fn list(&self, path: &Path, settings: &Settings) -> Result<Edition> {
        let input = files::open(path)?.with_options(self.columns(settings)?);
        Edition::read(input, settings).inspect(|edition| tell_how_read(edition.source()))
    }

    pub fn edition(&self, path: &Path, settings: &Settings) -> Result<Edition> {
        Edition::read(self.input(path, settings)?, settings)
            .inspect(|edition| tell_how_read(edition.source()))
    }

    pub fn pair(&self, old: &Path, new: &Path, settings: &Settings) -> Result<EditionPair> {
        let pair = EditionPair::read(
            || self.input(old, settings),
            self.input(new, settings)?,
            settings,
        )?;
        pair.sources().into_iter().for_each(tell_how_read);
        Ok(pair)
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub struct Saving {
    /// Write every choice about reading and rules to FILE, for --profile
    #[arg(long, value_name = "FILE")]
    pub save_profile: Option<PathBuf>,
}

impl Saving {
    pub fn save(&self, profile: impl FnOnce() -> Option<Profile>) -> Result<()> {
        Output::commit_all(self.draft(profile)?)
    }

    /// Writes the profile, to be committed with other outputs.
    pub fn draft(&self, profile: impl FnOnce() -> Option<Profile>) -> Result<Option<Output>> {
        let Some(path) = &self.save_profile else {
            return Ok(None);
        };
        let mut output = Output::for_settings(Some(path))?;
        profile()
            .iter()
            .try_for_each(|profile| profile.write(&mut output))?;
        Ok(Some(output))
    }

    /// Refuses to let the profile replace one of these.
    pub fn spare(&self, files: &[&Path]) -> Result<()> {
        require_distinct(self.save_profile.as_deref(), files)
    }
}

/// Says how a table's columns were understood.
pub fn tell_how_read(source: &Source) {
    _ = source.write(
        Format::Text,
        &mut std::io::BufWriter::new(std::io::stderr().lock()),
    );
}

#[derive(Args)]
#[command(next_help_heading = "Rules")]
pub struct Severities {
    /// Silence a rule; RULE:FIELD does so in one field only
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    allow: Vec<String>,
    /// Make a rule a warning
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    warn: Vec<String>,
    /// Make a rule an error
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    deny: Vec<String>,
    /// Make every warning an error
    #[arg(long)]
    strict: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Rules")]
pub struct Rules {
    #[command(flatten)]
    severities: Severities,
    /// Reject the records of every administration but this one
    #[arg(long, value_name = "SYMBOL")]
    administration: Option<String>,
    /// Show the restricted fields, such as 26 to 29, in the report
    #[arg(long)]
    pub restricted: bool,
}

impl Severities {
    /// A rule that is named twice gets the stricter severity.
    pub fn apply_to(&self, mut settings: Settings) -> Result<Settings> {
        for (rules, severity) in [
            (&self.allow, None),
            (&self.warn, Some(Severity::Warning)),
            (&self.deny, Some(Severity::Error)),
        ] {
            settings = rules.iter().try_fold(settings, |settings, rule| {
                settings.with_rule(rule, severity)
            })?;
        }
        Ok(if self.strict {
            settings.with_strict(true)
        } else {
            settings
        })
    }
}

impl Rules {
    pub fn apply_to(&self, settings: Settings) -> Result<Settings> {
        let mut settings = self.severities.apply_to(settings)?;
        if let Some(symbol) = &self.administration {
            settings = settings.with_administration(symbol)?;
        }
        Ok(settings.with_restricted(self.restricted))
    }
}

#[derive(Args)]
#[command(next_help_heading = "Report")]
pub struct Reporting {
    /// text, json, csv, html or xlsx [default: by the extension of -o, else text]
    #[arg(long)]
    pub format: Option<Format>,
    /// Write the report to FILE, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

impl Reporting {
    pub fn open(&self) -> Result<(Format, Output)> {
        let by_extension = self
            .output
            .as_deref()
            .and_then(|path| files::extension(path).parse().ok());
        let output = Output::create(self.output.as_deref())?;
        let format = match self.format.or(by_extension).unwrap_or_default() {
            Format::Text if output.takes_colour() => Format::ColouredText,
            Format::Xlsx if output.is_stdout() && std::io::stdout().is_terminal() => {
                return Err(no_workbook_on_terminal());
            }
            format => format,
        };
        Ok((format, output))
    }

    /// Writes `report` and passes the verdict on.
    pub fn write(&self, report: &impl Report, is_in_order: bool) -> Verdict {
        let (format, mut output) = self.open()?;
        report.write(format, &mut output)?;
        output.commit().map(|()| is_in_order)
    }
}

fn no_workbook_on_terminal() -> Error {
    Error::Refused(say!(workbook_cannot_shown_terminal).into())
}

/// The form that was asked for, or else that of the file's extension.
pub fn record_form(asked: Option<RecordForm>, path: Option<&Path>) -> Result<RecordForm> {
    let extension = path.map(files::extension).unwrap_or_default();
    if asked.is_none() && ["xls", "ods", "tsv", "html", "htm", "pdf"].contains(&extension.as_str())
    {
        return Err(say!(records_not_written_name, extension).into());
    }
    match asked.or(extension.parse().ok()).unwrap_or_default() {
        RecordForm::Xlsx if path.is_none() && std::io::stdout().is_terminal() => {
            Err(no_workbook_on_terminal())
        }
        form => Ok(form),
    }
}
