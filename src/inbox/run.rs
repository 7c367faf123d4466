//! Takes the files of an inbox one after the other.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use chrono::NaiveDate;
use hashbrown::HashMap;

use super::arrivals::{Arrival, arrivals};
use super::languages;
use super::replies::Replies;
use super::result::{InboxFile, InboxOutcome, InboxReport};
use crate::check::Checker;
use crate::error::{Error, Result, refuse};
use crate::input::Input;
use crate::message::{Message, term};
use crate::platform::create_private_directory;
use crate::register::ingest::Taken;
use crate::register::log::Sending;
use crate::register::{Entry, Outcome, Register, Submission};
use crate::rules::reading::{ROWS_PASSED_OVER, SHEET_NOT_READ, STATUS_COLUMN};
use crate::rules::submission::{APPLIED_BEFORE, EMPTIES_FIELDS, MASS_SUPPRESSION, OTHER_SHIP};
use crate::rules::{Rule, Settings};
use crate::say;
use crate::submission::Terms;
use crate::voice::{Language, Voice};

/// The warnings after which a ship or its rescue data may be missing or wrong, so that the Bureau should look too.
static GRAVE: [&Rule; 7] = [
    &EMPTIES_FIELDS,
    &OTHER_SHIP,
    &MASS_SUPPRESSION,
    &APPLIED_BEFORE,
    &STATUS_COLUMN,
    &SHEET_NOT_READ,
    &ROWS_PASSED_OVER,
];

/// A folder with a subfolder for each administration, and where the replies go.
#[derive(Debug, Clone)]
pub struct Inbox {
    folder: PathBuf,
    replies: PathBuf,
    terms: Terms,
    languages: HashMap<String, Language>,
}

struct Run<'a> {
    inbox: &'a Inbox,
    register: &'a Register,
    settings: &'a Settings,
    today: NaiveDate,
    logged: HashMap<Sending, Entry>,
    report: InboxReport,
}

impl Inbox {
    /// Each subfolder of `folder` is named by its sender's symbol. The replies go to the same subfolder of `replies`.
    pub fn new(folder: impl Into<PathBuf>, replies: impl Into<PathBuf>) -> Self {
        Self {
            folder: folder.into(),
            replies: replies.into(),
            terms: Terms::default(),
            languages: HashMap::new(),
        }
    }

    /// Makes it partial, repairing, or a dry run.
    #[must_use]
    pub fn with_terms(self, terms: Terms) -> Self {
        Self { terms, ..self }
    }

    /// Reads a table of symbols and languages. The other administrations get the language that is being spoken.
    pub fn with_languages(self, name: &str, table: &[u8], settings: &Settings) -> Result<Self> {
        Ok(Self {
            languages: languages::read(name, table, settings)?,
            ..self
        })
    }

    /// Ingests every file that the log does not have, oldest first, and writes the replies that are missing. Nothing in the inbox is changed.
    pub fn run(
        &self,
        register: &Register,
        today: NaiveDate,
        settings: &Settings,
    ) -> Result<InboxReport> {
        let settings = &register.adopt(settings)?;
        let arrivals = arrivals(&self.folder, settings)?;
        if resolved(&self.replies).starts_with(resolved(&self.folder)) {
            refuse!(replies_inside_inbox);
        }
        let is_dry_run = self.terms.is_dry_run;
        // Each file must meet what the files before it would have done.
        let rehearsal = is_dry_run.then(|| register.rehearsal()).transpose()?;
        if !is_dry_run {
            create_private_directory(&self.replies)
                .map_err(|error| Error::about(self.replies.display(), error))?;
        }
        let register = rehearsal.as_ref().unwrap_or(register);
        let mut run = Run {
            inbox: self,
            register,
            settings,
            today,
            logged: register
                .log()?
                .entries
                .into_iter()
                .filter_map(|entry| Some((entry.sending()?, entry)))
                .collect(),
            report: InboxReport {
                is_dry_run,
                ..InboxReport::default()
            },
        };
        for arrival in &arrivals {
            if let Some(cause) = arrival.why_left() {
                run.warn(&arrival.name, cause);
            } else if let Err(error) = run.take(arrival) {
                run.report.stopped_by =
                    Some(say!(inbox_stopped, name = arrival.name, cause = error.message()).into());
                break;
            }
        }
        Ok(run.report)
    }
}

/// With the links followed, as far as it exists.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let real = path.ancestors().find_map(|start| {
        Some(
            start
                .canonicalize()
                .ok()?
                .join(path.strip_prefix(start).ok()?),
        )
    });
    real.unwrap_or(path)
}

fn timestamp(time: SystemTime) -> String {
    time.duration_since(SystemTime::UNIX_EPOCH)
        .unwrap_or_default()
        .as_nanos()
        .to_string()
}

impl Run<'_> {
    fn warn(&mut self, name: &str, cause: Message) {
        self.report.warnings.push(say!(about, name, cause).into());
    }

    /// An error is the register's, and would be the same for every other file.
    fn take(&mut self, arrival: &Arrival) -> Result<()> {
        let mut row = InboxFile {
            file: arrival.name.clone(),
            administration: arrival.sender.clone().ok(),
            outcome: InboxOutcome::Unreadable,
            entry: None,
            message: None,
            warnings: 0,
        };
        match arrival
            .sender
            .clone()
            .and_then(|sender| Ok((sender, self.read(arrival)?)))
        {
            Ok((_, None)) => {
                self.warn(&arrival.name, say!(file_unfinished));
                return Ok(());
            }
            Ok((sender, Some(submission))) => {
                self.ingest(arrival, &sender, submission, &mut row)?
            }
            Err(cause) => row.message = Some(cause.into()),
        }
        self.report.files.push(row);
        Ok(())
    }

    /// None if it has changed since the folder was listed.
    fn read(&self, arrival: &Arrival) -> Result<Option<Submission>, Message> {
        let failed = |error: std::io::Error| say!(verbatim, text = error);
        let file = File::open(&arrival.path).map_err(failed)?;
        let input =
            Input::new(&arrival.name, &file).with_size(file.metadata().map_err(failed)?.len());
        let submission = Submission::read(input, self.today).map_err(|error| error.message())?;
        let is_settled = file
            .metadata()
            .and_then(|metadata| metadata.modified())
            .is_ok_and(|modified| modified == arrival.modified);
        Ok(is_settled.then(|| {
            submission
                .with_terms(self.inbox.terms.dry_run(false))
                .arrived_at(timestamp(arrival.modified))
        }))
    }

    fn ingest(
        &mut self,
        arrival: &Arrival,
        sender: &str,
        submission: Submission,
        row: &mut InboxFile,
    ) -> Result<()> {
        let writes = !self.report.is_dry_run;
        let replies = Replies::new(&self.inbox.replies, &arrival.name);
        let known = self
            .logged
            .get(&Sending::new(sender, &arrival.name, &submission.sha256))
            .cloned();
        let taken = match known {
            Some(entry) => Taken {
                entry,
                said: None,
                warnings: Vec::new(),
            },
            None => {
                if writes {
                    replies
                        .remove()
                        .map_err(|error| Error::about(self.inbox.replies.display(), error))?;
                }
                let settings = self.settings.clone().with_administration(sender)?;
                self.register
                    .take_arrival(submission, Checker::new(&settings).keep_per_rule(0))?
            }
        };
        let Taken {
            entry,
            said,
            warnings,
        } = taken;
        row.warnings = warnings.iter().map(|warning| warning.count).sum();
        for warning in warnings
            .iter()
            .filter(|warning| GRAVE.contains(&warning.rule))
        {
            self.warn(
                &arrival.name,
                say!(
                    applied_despite,
                    count = warning.count,
                    what = term(warning.rule.what)
                ),
            );
        }
        row.outcome = match entry.outcome().filter(|_| said.is_some()) {
            None | Some(Outcome::Repeated) => InboxOutcome::Skipped,
            Some(Outcome::Unreadable) => InboxOutcome::Unreadable,
            Some(Outcome::Applied) if entry.partly_applied => InboxOutcome::PartlyApplied,
            Some(Outcome::Applied) => InboxOutcome::Applied,
            Some(_) => InboxOutcome::Rejected,
        };
        row.entry = (writes || said.is_none()).then_some(entry.id);
        row.message = said.map(String::from);
        if entry
            .arrived_at
            .as_ref()
            .is_some_and(|time| *time != timestamp(arrival.modified))
        {
            self.warn(&arrival.name, say!(skipped_file_touched, entry = entry.id));
        }
        let voice = self
            .inbox
            .languages
            .get(sender)
            .map_or(Voice::current(), |&language| {
                Voice::PAGE.in_language(language)
            })
            .for_others();
        if writes
            && let Err(error) =
                voice.speak(|| replies.complete(self.register, &entry, self.settings))
        {
            self.report.lacks_reply |= !matches!(error, Error::Refused(_));
            self.warn(
                &arrival.name,
                say!(reply_not_written, cause = error.message()),
            );
        }
        Ok(())
    }
}
