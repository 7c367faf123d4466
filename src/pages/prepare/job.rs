//! The files of one preparation, and the library's work on them.

use super::choices::Choices;
use super::decision::Settlement;
use crate::input::choice::same_heading;
use crate::input::source::{Source, Usage};
use crate::message::Message;
use crate::pages::failure::{Answer, Failure};
use crate::pages::parameters::File;
use crate::pages::visit::Visit;
use crate::{
    Edition, Input, Links, Preparation, Prepared, Profile, ReadOptions, Settings, Severity, Survey,
    Topic, Transliteration, say,
};

pub(super) struct Job<'a> {
    pub visit: &'a Visit<'a>,
    /// The first file of the export.
    pub export: &'a File,
    links: Links,
    pub profile: Option<Profile>,
    pub list: Option<Edition>,
}

/// Why step 1 is shown again.
pub(super) struct WrongFile {
    /// That of a file which the clerk can go on without.
    pub control: Option<&'static str>,
    pub message: Message,
}

impl From<Failure> for WrongFile {
    fn from(failure: Failure) -> Self {
        Self {
            control: None,
            message: failure.message,
        }
    }
}

impl<'a> Job<'a> {
    pub fn open(visit: &'a Visit<'a>, choices: &Choices) -> Result<Self, WrongFile> {
        let file = |control| visit.form.file_in(control);
        let wrong = |control, message| WrongFile { control, message };
        let export = file("export").ok_or_else(|| wrong(None, say!(choose_file_first)))?;
        let read_profile = |file: &File| {
            Profile::read(&file.name, &file.bytes)
                .and_then(|profile| profile.apply_to(visit.settings.clone()).map(|_| profile))
                .map_err(|error| {
                    let message = match error.line().filter(|line| *line > 1) {
                        Some(line) => say!(profile_fault_on_line, file = file.name, line),
                        None => say!(file_is_no_profile, file = file.name),
                    };
                    wrong(Some("profile"), message)
                })
        };
        let read_links = |file: &File| {
            Links::read(&file.name, &file.bytes[..]).map_err(|error| {
                wrong(
                    Some("links"),
                    say!(about, name = say!(links_label), cause = error.message()),
                )
            })
        };
        let mut job = Self {
            visit,
            export,
            profile: file("profile").map(read_profile).transpose()?,
            links: file("links")
                .map(read_links)
                .transpose()?
                .unwrap_or_default(),
            list: None,
        };
        let settings = job.settings(choices)?;
        job.list = file("list")
            .map(|file| Edition::read(file.input(ReadOptions::default()), &settings))
            .transpose()
            .map_err(|error| wrong(Some("list"), say!(file_is_no_list, cause = error.message())))?;
        if choices.is_whole_fleet && !job.has_list() {
            return Err(wrong(None, say!(whole_fleet_choose_list)));
        }
        Ok(job)
    }

    pub fn has_list(&self) -> bool {
        self.list.is_some() || self.visit.administration().is_some()
    }

    /// The headings of unused columns with values that the profile has never seen.
    pub fn new_columns<'s>(&self, source: &'s Source, choices: &Choices) -> Vec<&'s str> {
        let Some(options) = self
            .profile
            .as_ref()
            .map(Profile::options)
            .filter(|_| choices.reading.is_none())
        else {
            return Vec::new();
        };
        let known = || {
            options
                .entries()
                .chain([options])
                .flat_map(|table| &table.ignored)
        };
        let columns = source.tables.iter().flat_map(|table| &table.columns);
        let unused =
            columns.filter(|column| column.usage == Usage::LeftOut && column.sample.is_some());
        unused
            .map(|column| column.heading.as_str())
            .filter(|heading| {
                !heading.is_empty() && !known().any(|known| same_heading(known, heading))
            })
            .collect()
    }

    pub fn settings(&self, choices: &Choices) -> Answer<Settings> {
        let own = self.visit.settings.clone();
        let mut settings = self
            .profile
            .iter()
            .try_fold(own.clone(), |settings, profile| profile.apply_to(settings))?;
        let relaxed = choices
            .decisions
            .iter()
            .filter(|decision| decision.lasts && decision.settlement == Settlement::Relax);
        for decision in relaxed {
            settings = settings.with_rule(&decision.cause, Some(Severity::Warning))?;
        }
        let transliteration = choices
            .transliteration
            .as_deref()
            .map_or(settings.transliteration, Transliteration::named);
        let settings = match (
            self.visit.administration(),
            choices.administration.as_deref(),
        ) {
            // The register will judge by its own rules, whatever a profile says.
            (Some(symbol), _) => own.with_administration(symbol)?,
            (None, Some("")) => Settings {
                sender: None,
                ..settings
            },
            (None, Some(symbol)) => settings.with_administration(symbol)?,
            (None, None) => settings,
        };
        Ok(Settings {
            transliteration,
            ..settings
        })
    }

    fn export(&self, choices: &Choices) -> Input<'a> {
        let mut options = match (&choices.reading, &self.profile) {
            (Some(reading), _) => reading.clone(),
            (None, Some(profile)) => ReadOptions::default().over(profile.options()),
            (None, None) => ReadOptions::default(),
        };
        // The clerk has seen every value of this export, so none is new.
        for choice in options
            .tables
            .iter_mut()
            .flat_map(|table| table.fields.values_mut())
        {
            choice.is_wholly_translated = false;
        }
        let first = self
            .export
            .input(options.as_of(choices.date.unwrap_or(self.visit.today)));
        let further = self.visit.form.files_in("export").skip(1);
        further
            .map(|file| file.input(ReadOptions::default()))
            .fold(first, Input::and)
    }

    /// An administration that the clerk has chosen stays a question, so that it can be changed.
    pub fn survey(&self, choices: &Choices) -> Answer<Survey> {
        Ok(crate::survey(
            self.export(choices),
            &self.settings(&Choices::default())?,
        )?)
    }

    pub fn survey_without_profile(&self) -> Answer<Survey> {
        let choices = Choices {
            reading: Some(ReadOptions::default()),
            ..Choices::default()
        };
        Ok(crate::survey(self.export(&choices), &self.visit.settings)?)
    }

    /// What would be prepared if the clerk confirmed all that step 2 proposes.
    pub fn trial(&self, survey: &Survey, choices: &Choices) -> Option<Prepared> {
        let likeliest = survey
            .questions
            .iter()
            .find_map(|question| match &question.topic {
                Topic::Administration { likeliest, .. } if question.is_open => likeliest.clone(),
                _ => None,
            });
        let mut reading = survey.options();
        reading
            .tables
            .iter_mut()
            .for_each(|table| table.keeps_all = true);
        let proposed = Choices {
            administration: choices.administration.clone().or(likeliest),
            reading: Some(reading),
            is_forced: true,
            ..choices.clone()
        };
        self.prepare(&proposed, false).ok()
    }

    /// The clerk sees the administration's own contacts on the page, but not in a report that may be passed on.
    pub fn prepare(&self, choices: &Choices, shows_restricted: bool) -> Answer<Prepared> {
        let settings = self
            .settings(choices)?
            .with_level(Severity::Warning)
            .with_restricted(shows_restricted);
        let export = self.export(choices);
        let preparation = choices
            .preparation(&settings.layout)?
            .with_links(self.links.clone())
            .new_list(self.visit.form.get("download") == "new-list");
        let preparation = self
            .profile
            .iter()
            .fold(preparation, Preparation::with_profile);
        match self
            .visit
            .desk
            .filter(|desk| desk.administration().is_some())
        {
            Some(desk) => {
                desk.log_own_view()?;
                desk.prepare(export, &settings, &preparation)
            }
            None => Ok(crate::prepare(
                export,
                self.list.as_ref(),
                &settings,
                &preparation,
            )?),
        }
    }
}
