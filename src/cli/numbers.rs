//! `listv reuse` and `listv capacity`.

use std::path::{Path, PathBuf};

use clap::Args;
use listv::register::Register;
use listv::{Edition, Error, Format, History, NaiveDate, Result, Selection, Settings, say};

use super::files;
use super::options::{Reading, Reporting, date};
use super::output::require_distinct;
use super::terminal::{Verdict, tell_all, today};

/// List the MMSIs that may be reused and from what day, and those reused too early
#[derive(Args)]
#[command(after_help = "Examples:
  listv reuse list-2023-03-31.txt list-2024-03-31.txt 2025-03-31=latest.xlsx
  listv reuse --register mars.db --mmsi 244101000
  listv reuse --register mars.db --mid 244 --since 2025-03-31 --heard 2025-06-01=ais.csv")]
pub struct Reuse {
    /// Answer for this number alone, with status 0 only if it is free; may be repeated, or a list with commas
    #[arg(long, conflicts_with_all = ["status", "since", "mid", "administration", "trailing_zeros"])]
    mmsi: Vec<String>,
    /// Only the numbers that were released, became eligible or were reused too early after this day
    #[arg(long, value_name = "DATE", value_parser = date)]
    since: Option<NaiveDate>,
    /// Only the numbers that are eligible, or waiting
    #[arg(long)]
    status: Option<String>,
    #[command(flatten)]
    numbers: Numbers,
}

/// Show how full each MID is, and propose free numbers
#[derive(Args)]
#[command(
    after_help = "Example:\n  listv capacity list-2024.txt list-2025.txt --mid 244 --next 10"
)]
pub struct Capacity {
    /// Propose N free numbers of the MID, or of the administration's MIDs
    #[arg(long, value_name = "N")]
    next: Option<usize>,
    #[command(flatten)]
    start: Start,
    #[command(flatten)]
    numbers: Numbers,
}

#[derive(Args)]
struct Numbers {
    /// Editions, in any order. DATE= may be left out if the name holds a date, or a year for its 31 December
    #[arg(
        value_name = "DATE=EDITION",
        required_unless_present = "register",
        conflicts_with = "register"
    )]
    editions: Vec<PathBuf>,
    /// Use this register's live state and whole history
    #[arg(long, value_name = "REG")]
    register: Option<PathBuf>,
    /// The days on which List V was published, if the files are no editions but only show when a number left
    #[arg(long, value_name = "DATE", value_parser = date, value_delimiter = ',', conflicts_with = "register")]
    published: Vec<NaiveDate>,
    /// Answer for this day, and ignore later editions [default: today]
    #[arg(long, value_name = "DATE", value_parser = date)]
    as_of: Option<NaiveDate>,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    unlisted: Unlisted,
    /// Go on past lines that cannot be split into fields; any nine digits on them count as in use
    #[arg(long)]
    skip_unreadable: bool,
    #[command(flatten)]
    reporting: Reporting,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Args)]
pub struct Scope {
    /// Only the MIDs of this administration
    #[arg(long, value_name = "SYMBOL")]
    administration: Option<String>,
    /// Only this MID
    #[arg(long)]
    mid: Option<u16>,
    /// Only the numbers that end in this many zeros: 0, 1, 2, or 3 for three and more
    #[arg(long, value_name = "COUNT", alias = "zeros", value_parser = clap::value_parser!(u8).range(0..=3))]
    trailing_zeros: Option<u8>,
}

#[derive(Args)]
pub struct Start {
    /// ship, coast, aid-to-navigation, sar-aircraft, associated-craft, handheld-vhf or ship-group
    #[arg(long)]
    kind: Option<String>,
    /// Take free numbers from this one upwards
    #[arg(long, value_name = "MMSI")]
    from: Option<String>,
}

#[derive(Args)]
pub struct Unlisted {
    /// Numbers that are assigned: a table with a column of MMSIs, notifications, or one number to a line; may be repeated
    #[arg(long, value_name = "FILE")]
    taken: Vec<PathBuf>,
    /// Numbers that were on the air on that day, such as an AIS extract; may be repeated
    #[arg(long, value_name = "DATE=FILE")]
    heard: Vec<PathBuf>,
}

impl Scope {
    pub fn selection(&self) -> Selection {
        let selection = self
            .administration
            .iter()
            .fold(Selection::default(), |selection, symbol| {
                selection.administration(symbol)
            });
        let selection = self.mid.into_iter().fold(selection, Selection::mid);
        self.trailing_zeros
            .map(usize::from)
            .into_iter()
            .fold(selection, Selection::trailing_zeros)
    }
}

impl Start {
    pub fn narrow(&self, selection: Selection) -> Result<Selection> {
        let selection = self
            .kind
            .iter()
            .try_fold(selection, |selection, kind| selection.kind(kind))?;
        self.from
            .iter()
            .try_fold(selection, |selection, mmsi| selection.starting_at(mmsi))
    }
}

impl Unlisted {
    pub fn add_to(&self, history: &mut History, reporting: &Reporting) -> Result<()> {
        let arguments = files::expanded(&self.heard);
        let heard = arguments
            .iter()
            .map(|argument| dated(argument))
            .collect::<Result<Vec<_>>>()?;
        let open = |path: &Path| {
            require_distinct(reporting.output.as_deref(), &[path]).and_then(|()| files::open(path))
        };
        files::expanded(&self.taken)
            .iter()
            .try_for_each(|path| history.add_taken(open(path)?))?;
        heard
            .into_iter()
            .try_for_each(|(day, path)| history.add_heard(day, open(path)?))
    }
}

/// Splits `DATE=EDITION`, or finds the date in the file's name.
fn dated(argument: &Path) -> Result<(NaiveDate, &Path)> {
    let is_date_like = |(day, _): &(&str, &str)| {
        day.starts_with(|first: char| first.is_ascii_digit()) && !argument.exists()
    };
    if let Some((day, path)) = argument
        .to_str()
        .and_then(|text| text.split_once('='))
        .filter(is_date_like)
    {
        let day = if day.len() == 4 {
            format!("{day}-12-31")
        } else {
            day.into()
        };
        return Ok((
            date(&day).map_err(|error| Error::about(path, error.message()))?,
            Path::new(path),
        ));
    }
    let in_name =
        Edition::date_in_name(&argument.file_name().unwrap_or_default().to_string_lossy());
    let advice = || say!(name_gives_no_date, argument = argument.display());
    in_name
        .map(|day| (day, argument))
        .ok_or_else(|| Error::about(argument.display(), advice()))
}

impl Numbers {
    fn history(&self, settings: &Settings) -> Result<History> {
        let register = self.register.as_ref().map(Register::open).transpose()?;
        let settings = register
            .iter()
            .try_fold(settings.clone(), |settings, register| {
                register.adopt(&settings)
            })?;
        let settings = &self.reading.settings(settings)?;
        let mut history = self.as_of.map_or_else(
            || History::until_today(today(), settings),
            |day| History::as_of(day, settings),
        );
        let arguments = files::expanded(&self.editions);
        let mut editions = arguments
            .iter()
            .map(|argument| dated(argument))
            .collect::<Result<Vec<_>>>()?;
        let used: Vec<&Path> = editions
            .iter()
            .map(|edition| edition.1)
            .chain(self.register.as_deref())
            .collect();
        require_distinct(self.reporting.output.as_deref(), &used)?;
        self.unlisted.add_to(&mut history, &self.reporting)?;
        if let Some(register) = register {
            return register.history(history, self.skip_unreadable);
        }
        if !self.published.is_empty() {
            history = history.published(self.published.iter().copied());
        }
        editions.sort();
        for (day, path) in editions {
            history.add(
                day,
                self.reading
                    .edition(path, settings)?
                    .skip_unreadable(self.skip_unreadable),
            )?;
        }
        Ok(history)
    }

    /// CSV has no place for warnings, and a file may go unread.
    fn tell(&self, warnings: &[String], ignored: &[String]) {
        if self.reporting.format == Some(Format::Csv) || self.reporting.output.is_some() {
            tell_all("warning", warnings);
            tell_all(say!(ignored_dated_later), ignored);
        }
    }
}

impl Reuse {
    pub fn run(self, settings: &Settings) -> Verdict {
        let numbers = &self.numbers;
        let selection = self
            .since
            .into_iter()
            .fold(numbers.scope.selection(), Selection::since);
        let selection = self
            .status
            .iter()
            .try_fold(selection, |selection, status| selection.status(status))?;
        let history = numbers.history(settings)?;
        if !self.mmsi.is_empty() {
            let answers = history.answers(&self.mmsi)?;
            numbers.tell(&answers.warnings, &answers.ignored);
            return numbers.reporting.write(&answers, answers.are_all_free());
        }
        let reuse = history.reuse(&selection)?;
        numbers.tell(&reuse.warnings, &reuse.ignored);
        numbers.reporting.write(&reuse, reuse.premature.is_empty())
    }
}

impl Capacity {
    pub fn run(self, settings: &Settings) -> Verdict {
        let selection = self.start.narrow(self.numbers.scope.selection())?;
        let next = self.next.unwrap_or(self.start.from.is_some().into());
        let capacity = self.numbers.history(settings)?.capacity(&selection, next)?;
        self.numbers.tell(&capacity.warnings, &capacity.ignored);
        self.numbers.reporting.write(&capacity, true)
    }
}
