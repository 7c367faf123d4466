//! `listv prepare`.
use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use chrono::NaiveDate;
use clap::Args;
use listv::register::Register;
use listv::{
    Edition, Error, Format, Input, Links, Preparation, RecordForm, Repair, Report, Result,
    Settings, say,
};

use super::files;
use super::options::{Reading, Reporting, Rules, Saving, date, record_form, tell_how_read};
use super::output::{Output, keep_outputs_private, require_distinct};
use super::terminal::{Verdict, tell, tell_all, today};

/// Turn an export of licences into this month's submission
#[derive(Args)]
#[command(after_help = "Examples:
  listv prepare licences.xlsx --administration HOL --keep Status=active -o first.txt --save-profile hol.toml
  listv prepare licences.xlsx --profile hol.toml --against from-mars.txt --whole-fleet -o march.txt
  listv prepare ships.csv licences.csv contacts.csv --administration HOL --key \"Ship ID\" --valid-until \"Valid to\" --links links.txt --against from-mars.txt -o march.txt")]
pub struct Prepare {
    /// The administration's export: tables, workbooks, archives or notification files
    #[arg(required = true)]
    export: Vec<PathBuf>,
    /// Write the submission to this file
    #[arg(short, long, value_name = "SUBMISSION")]
    output: PathBuf,
    /// The list as it stands, such as the administration's stations from MARS
    #[arg(long, value_name = "EDITION", conflicts_with = "register")]
    against: Option<PathBuf>,
    /// Use this register as the list, changing nothing
    #[arg(long, value_name = "REG")]
    register: Option<PathBuf>,
    /// The day on which licences must be valid, and that of the submission [default: today]
    #[arg(long, value_parser = date)]
    date: Option<NaiveDate>,
    /// The column with the system's own ship number; rows with one key are one ship
    #[arg(long, value_name = "COLUMN")]
    key: Vec<String>,
    /// Of a ship's contacts or beacons, send the one that comes first in this column
    #[arg(long, value_name = "COLUMN")]
    order: Vec<String>,
    /// Remember in FILE which station each key is, from month to month
    #[arg(long, value_name = "FILE")]
    links: Option<PathBuf>,
    /// Write to FILE the list as it will stand once the submission is accepted
    #[arg(long, value_name = "FILE")]
    new_list: Option<PathBuf>,
    /// The export holds every ship, so suppress the stations that it has no row for
    #[arg(long)]
    whole_fleet: bool,
    /// Go on even if more than a fifth of the stations would be suppressed
    #[arg(long)]
    force: bool,
    /// The row with the MMSI or call sign NEW is the station that is listed with LISTED
    #[arg(long, value_name = "NEW=LISTED", value_delimiter = ',', value_parser = same_ship)]
    same_ship: Vec<(String, String)>,
    /// The row with the MMSI or call sign NEW is no listed station, and inherits nothing
    #[arg(long, value_name = "NEW", value_delimiter = ',')]
    new_ship: Vec<String>,
    /// Leave out a faulty value in these fields, and notify its ship
    #[arg(long, value_name = "FIELD", value_delimiter = ',')]
    omit_faulty: Vec<String>,
    /// Also make the repairs that are good guesses
    #[arg(long = "unsafe")]
    guesses: bool,
    /// Write the rows that are held back to FILE, as CSV or xlsx, to correct and prepare again
    #[arg(long, value_name = "FILE")]
    held_back: Option<PathBuf>,
    /// Write the submission as notifications, csv, json or xlsx [default: by the extension of -o, else notifications]
    #[arg(long, value_name = "FORM")]
    to: Option<RecordForm>,
    /// Report as text, json, csv, html or xlsx
    #[arg(long, help_heading = "Report")]
    format: Option<Format>,
    /// Write the report to FILE [default: standard output]
    #[arg(
        long,
        value_name = "FILE",
        required_if_eq("output", "-"),
        help_heading = "Report"
    )]
    report: Option<PathBuf>,
    /// List every row, repair and warning
    #[arg(long, help_heading = "Report")]
    all: bool,
    #[command(flatten)]
    rules: Rules,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    saving: Saving,
}

fn same_ship(answer: &str) -> Result<(String, String), String> {
    match answer.split_once('=') {
        Some((new, listed)) => Ok((new.into(), listed.into())),
        None => Err(say!(same_ship_needs_two).into()),
    }
}

fn read_links(path: &Path) -> Result<Links> {
    match File::open(path) {
        Ok(file) => Links::read(&path.display().to_string(), file),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            tell(say!(links_started, path = path.display()));
            Ok(Links::default())
        }
        Err(error) => Err(files::unreadable(path, &error)),
    }
}

impl Prepare {
    fn export(&self, settings: &Settings) -> Result<Input<'static>> {
        let mut options = self
            .reading
            .options(settings)?
            .as_of(self.date.unwrap_or_else(today));
        options = self
            .key
            .iter()
            .fold(options, |options, column| options.key(column));
        options = self
            .order
            .iter()
            .fold(options, |options, column| options.order(column));
        let first = files::open(&self.export[0])?.with_options(options);
        self.export[1..]
            .iter()
            .try_fold(first, |export, path| Ok(export.and(files::open(path)?)))
    }

    fn preparation(&self, settings: &Settings) -> Result<Preparation> {
        let preparation = Preparation::default()
            .whole_fleet(self.whole_fleet)
            .force(self.force)
            .new_list(self.new_list.is_some())
            .repairs(if self.guesses {
                Repair::Unsafe
            } else {
                Repair::Safe
            });
        let preparation = self
            .reading
            .profile()?
            .into_iter()
            .fold(preparation, Preparation::with_profile);
        let preparation = self
            .same_ship
            .iter()
            .fold(preparation, |preparation, (new, listed)| {
                preparation.same_ship(new, listed)
            });
        let preparation = self
            .new_ship
            .iter()
            .fold(preparation, |preparation, new| preparation.new_ship(new));
        self.omit_faulty
            .iter()
            .try_fold(preparation, |preparation, field| {
                preparation.omit_faulty(settings.layout().field(field)?)
            })
    }

    pub fn run(mut self, settings: Settings) -> Verdict {
        self.export = files::expanded(&self.export);
        let register = self.register.as_ref().map(Register::open).transpose()?;
        let settings = register
            .iter()
            .try_fold(settings, |settings, register| register.adopt(&settings))?;
        let settings = self.rules.apply_to(self.reading.settings(settings)?)?;
        let mut preparation = self.preparation(&settings)?;
        if register.is_some() {
            keep_outputs_private();
        }
        let mut used: Vec<&Path> = self
            .export
            .iter()
            .chain(&self.against)
            .chain(&self.register)
            .map(PathBuf::as_path)
            .collect();
        for path in [
            Some(&self.output),
            self.held_back.as_ref(),
            self.report.as_ref(),
            self.links.as_ref(),
            self.new_list.as_ref(),
            self.saving.save_profile.as_ref(),
        ]
        .into_iter()
        .flatten()
        {
            require_distinct(Some(path), &used)?;
            used.push(path);
        }
        let form = record_form(self.to, Some(&self.output))?;
        let mut submission = Output::for_records(Some(&self.output))?;
        let open = |path| {
            Ok::<_, Error>((
                record_form(None, Some(path))?,
                Output::for_records(Some(path))?,
            ))
        };
        let held_back = self.held_back.as_deref().map(open).transpose()?;
        let (format, mut report) = Reporting {
            format: self.format,
            output: self.report.clone(),
        }
        .open()?;
        let new_list = self.new_list.as_deref().map(open).transpose()?;
        let mut links = None;
        if let Some(path) = &self.links {
            preparation = preparation.with_links(read_links(path)?);
            links = Some(Output::create(Some(path))?);
        }
        let export = self.export(&settings)?;
        let prepared = match (&register, &self.against) {
            (Some(register), _) => register.prepare(
                export,
                self.date.map_or_else(today, |date| date.min(today())),
                &settings,
                &preparation,
            )?,
            (None, list) => {
                let list = list
                    .as_deref()
                    .map(|path| Edition::read(files::open(path)?, &settings))
                    .transpose()?;
                list.iter().for_each(|list| tell_how_read(list.source()));
                listv::prepare(export, list.as_ref(), &settings, &preparation)?
            }
        };
        tell_all(
            "warning",
            &prepared.write_submission(form, &mut submission)?.remarks,
        );
        let mut outputs = vec![submission];
        if let Some((form, mut output)) = held_back {
            prepared.write_held_back(form, &mut output)?;
            outputs.push(output);
        }
        if let (Some(mut output), Some(links)) = (links, prepared.links()) {
            links.write(&mut output)?;
            outputs.push(output);
        }
        if let (Some((form, mut output)), Some(list)) = (new_list, prepared.new_list()) {
            list.write(form, &mut output)?;
            outputs.push(output);
        }
        outputs.extend(self.saving.draft(|| Some(prepared.profile()))?);
        let prepared = prepared.list_everything(self.all);
        if format == Format::Csv || self.report.is_some() {
            tell_all(
                "warning",
                &[&prepared.source.warnings[..], &prepared.warnings].concat(),
            );
        }
        prepared.write(format, &mut report)?;
        outputs.push(report);
        Output::commit_all(outputs).map(|()| !prepared.has_errors())
    }
}
