//! Last month's list and the changes to it, as a submission and as a new list.

use serde::{Deserialize, Serialize};

use crate::diff::notifications::HeldIdentities;
use crate::edition::keys::key;
use crate::output::RecordWriter;
use crate::pages::failure::Answer;
use crate::pages::parts::handle;
use crate::record::FieldSet;
use crate::{
    Action, Checker, Edition, Field, Finding, Input, Record, RecordForm, Settings, Severity, Terms,
};

/// What is to be notified of one ship. Records stand as their lines.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct Change {
    /// The ship as the list has it, if it was taken from there.
    #[serde(rename = "listed")]
    pub listed: Option<String>,
    #[serde(rename = "line")]
    pub line: String,
}

fn record(line: &str) -> Record<'_> {
    Record::from_line(line).unwrap_or_default()
}

impl Change {
    pub fn record(&self) -> Record<'_> {
        record(&self.line)
    }

    pub fn listed(&self) -> Option<Record<'_>> {
        self.listed.as_deref().map(record)
    }

    pub fn suppresses(&self) -> bool {
        self.record().action() == Some(Action::Suppress)
    }

    /// That of its ship.
    pub fn handle(&self) -> String {
        handle(self.listed.as_ref().unwrap_or(&self.line))
    }
}

#[derive(Clone)]
pub(super) struct Work<'a> {
    pub settings: &'a Settings,
    pub list: Option<&'a Edition>,
    pub changes: Vec<Change>,
}

/// What the Bureau would make of the changes.
pub(super) struct Verdict {
    /// Each with the place of its change.
    pub findings: Vec<(usize, Finding)>,
    pub new_list: Option<Edition>,
}

impl Verdict {
    pub fn on(&self, place: usize) -> impl Iterator<Item = &Finding> {
        self.findings
            .iter()
            .filter(move |(own, _)| *own == place)
            .map(|(_, finding)| finding)
    }

    pub fn has_errors(&self) -> bool {
        self.findings
            .iter()
            .any(|(_, finding)| finding.severity == Severity::Error)
    }
}

impl Work<'_> {
    pub fn listed(&self) -> impl Iterator<Item = Record<'_>> {
        self.list.into_iter().flat_map(Edition::records)
    }

    /// Takes out the changes that a newly opened list has already.
    pub fn take_done(&mut self) -> Vec<Change> {
        let Some(list) = self.list else {
            return Vec::new();
        };
        let is_due = |change: &Change| {
            let record = change.record();
            if !change.suppresses() {
                return list
                    .records()
                    .all(|listed| !listed.has_particulars_of(&record));
            }
            // Another ship may have its identities by now.
            let is_it = |listed: &Record| {
                let agrees = |field| key(listed, field) == key(&record, field);
                [Field::NAME, Field::CALL_SIGN, Field::MMSI]
                    .into_iter()
                    .any(|field| key(&record, field).is_some() && agrees(field))
                    && (change.listed.is_none()
                        || [Field::NAME, Field::CALL_SIGN, Field::MMSI]
                            .into_iter()
                            .all(agrees))
            };
            list.records().any(|listed| is_it(&listed))
        };
        self.changes
            .extract_if(.., |change| !is_due(change))
            .collect()
    }

    /// The ship with this handle as it stands now: its change, or else an M that changes nothing.
    pub fn ship(&self, wanted: &str) -> Option<Change> {
        let changed = self
            .changes
            .iter()
            .find(|change| change.handle() == wanted)
            .cloned();
        changed.or_else(|| {
            let listed = self
                .listed()
                .find(|listed| handle(&listed.to_line()) == wanted)?;
            Some(Change {
                line: listed
                    .with(Field::ACTION, Action::Modify.name())
                    .to_line()
                    .into(),
                listed: Some(listed.to_line().into()),
            })
        })
    }

    /// Whether it was made to a ship of another list, and would bring that list's values back.
    pub fn is_stale(&self, change: &Change) -> bool {
        let lines = self.list.zip(change.listed.as_deref());
        lines.is_some_and(|(list, line)| list.records().all(|listed| listed.to_line() != line))
    }

    pub fn remove(&mut self, wanted: &str) -> Option<(usize, Change)> {
        let place = self
            .changes
            .iter()
            .position(|change| change.handle() == wanted)?;
        Some((place, self.changes.remove(place)))
    }

    /// The rescue data that a change would empty. Where the list does not show it, that is all which it lacks.
    pub fn emptied(&self, change: &Change) -> FieldSet {
        let layout = &self.settings.layout;
        let (record, contacts) = (change.record(), layout.restricted());
        let vital: FieldSet = layout
            .fields()
            .filter(|field| field.is_rescue_data())
            .collect();
        let unknown = if self.lacks_contacts() {
            contacts
        } else {
            FieldSet::EMPTY
        };
        match change.listed() {
            _ if record.action() != Some(Action::Modify) => FieldSet::EMPTY,
            Some(listed) => ((listed.filled() & (vital | contacts)) | unknown) - record.filled(),
            None => {
                ((contacts | Field::INMARSAT | Field::EPIRB_ID) & layout.present())
                    - record.filled()
            }
        }
    }

    /// As a public edition does.
    pub fn lacks_contacts(&self) -> bool {
        let contacts = self.settings.layout.restricted();
        self.listed()
            .all(|listed| (listed.filled() & contacts).is_empty())
    }

    /// Every S, then every M, then every A, each with the place of its change.
    fn submission(&self) -> Vec<(usize, Record<'static>)> {
        let gone: Vec<&str> = self
            .changes
            .iter()
            .filter(|change| change.suppresses())
            .filter_map(|change| change.listed.as_deref())
            .collect();
        let held = self.list.map(|list| {
            HeldIdentities::of(
                list,
                |row| !gone.contains(&&*list.record(row).to_line()),
                self.changes.iter().map(|change| {
                    [Field::MMSI, Field::CALL_SIGN].map(|field| key(&change.record(), field))
                }),
            )
        });
        let mut records = Vec::new();
        for (place, change) in self.changes.iter().enumerate() {
            let record = change.record().into_owned();
            match change.listed().zip(held.as_ref()) {
                Some((listed, held))
                    if !change.suppresses()
                        && !held.allow_modification(&listed, &record, &self.settings.tables) =>
                {
                    records.extend([
                        (place, listed.with(Field::ACTION, Action::Suppress.name())),
                        (place, record.with(Field::ACTION, Action::Add.name())),
                    ])
                }
                _ => records.push((place, record)),
            }
        }
        let order = [Action::Suppress, Action::Modify, Action::Add].map(Some);
        records
            .sort_by_key(|(_, record)| order.iter().position(|action| *action == record.action()));
        records
    }

    pub fn write_submission(
        &self,
        form: RecordForm,
        out: &mut dyn std::io::Write,
    ) -> crate::Result<()> {
        let mut writer = RecordWriter::new(form, &self.settings.layout, out)?;
        self.submission()
            .iter()
            .try_for_each(|(_, record)| writer.record(record))?;
        writer.finish().map(drop)
    }

    /// Without a list, the new one is known only if every ship is new.
    pub fn has_new_list(&self) -> bool {
        self.list.is_some()
            || self
                .changes
                .iter()
                .all(|change| change.record().action() == Some(Action::Add))
    }

    pub fn judge(&self) -> Answer<Verdict> {
        let mut json = Vec::new();
        self.write_submission(RecordForm::Json, &mut json)?;
        let input = Input::new("form", &json[..]);
        let (report, new_list) = if self.has_new_list() {
            let none = Edition::named(String::new(), &self.settings.layout);
            let applied = crate::apply(
                self.list.unwrap_or(&none),
                [input],
                Checker::new(self.settings),
                Terms::default(),
            )?;
            (applied.report, applied.edition)
        } else {
            (crate::check(input, self.settings)?, None)
        };
        let submission = self.submission();
        let placed = |finding: Finding| {
            Some((
                submission.get((finding.line? as usize).checked_sub(1)?)?.0,
                finding,
            ))
        };
        Ok(Verdict {
            findings: report.findings.into_iter().filter_map(placed).collect(),
            new_list,
        })
    }
}
