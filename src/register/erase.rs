//! Erases a person from everything that the register holds.

use chrono::NaiveDate;
use hashbrown::HashSet;
use rusqlite::params;
use serde::Serialize;

use super::basis::store_setting;
use super::file::Register;
use super::line::{decode, encode};
use super::log::{Entry, EntryKind, Outcome};
use super::person::{Person, Words};
use super::query::Query;
use super::stored::{COLUMNS, Version, checksum};
use super::sweep::UNSWEPT;
use crate::edition::ShipLabel;
use crate::edition::keys::key_text;
use crate::error::{Result, refuse};
use crate::input::Input;
use crate::message::Message;
use crate::record::{Field, FieldSet};
use crate::rules::Settings;
use crate::say;
use crate::text::{folded, on_one_line, quoted};
use crate::voice::Voice;

const SHORTEST_TEXT: usize = 3;

/// A request to erase a person. By default it only lists what would go.
#[derive(Debug, Clone)]
pub struct Erasure {
    text: String,
    reason: String,
    ship: Option<String>,
    is_forced: bool,
}

impl Erasure {
    /// `text` is sought as whole words, without regard to case and punctuation. The log keeps the `reason`.
    pub fn new(text: &str, reason: &str) -> Self {
        Self {
            text: text.into(),
            reason: on_one_line(reason.trim()),
            ship: None,
            is_forced: false,
        }
    }

    /// Only in the records of the ship with this identity or whole name.
    #[must_use]
    pub fn only_ship(self, ship: &str) -> Self {
        Self {
            ship: Some(ship.into()),
            ..self
        }
    }

    /// Erases, which cannot be undone.
    #[must_use]
    pub fn force(self, is_forced: bool) -> Self {
        Self { is_forced, ..self }
    }
}

/// What was erased, or would be.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Erased {
    /// Its entry in the log. None if nothing was erased.
    pub entry: Option<i64>,
    /// The versions of ships that lose fields.
    pub versions: Vec<ErasedVersion>,
    /// How many records of undone entries lose fields.
    pub undone_records: usize,
    /// How many unreadable lines lose their cells.
    pub unreadable_lines: usize,
    /// The entries whose receipts lose values.
    pub receipts: Vec<i64>,
    /// The entries whose files are dropped whole.
    pub files: Vec<i64>,
    /// Listed ships that are left without a contact.
    pub without_contact: Vec<ShipLabel>,
    /// Other places that have the text, and keep it.
    pub elsewhere: Vec<String>,
    /// What is still to be done.
    pub warnings: Vec<String>,
}

/// A ship's record during some time, and the fields that it loses.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ErasedVersion {
    /// The ship.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// The first day.
    pub from: NaiveDate,
    /// The day on which it was replaced.
    pub until: Option<NaiveDate>,
    /// The fields.
    pub fields: Vec<Field>,
}

impl Erased {
    pub(crate) fn is_empty(&self) -> bool {
        self.versions.len()
            + self.undone_records
            + self.unreadable_lines
            + self.receipts.len()
            + self.files.len()
            == 0
    }

    pub(crate) fn counts(&self) -> Message {
        say!(
            erased_counts,
            versions = self.versions.len(),
            undone = self.undone_records,
            lines = self.unreadable_lines,
            receipts = self.receipts.len(),
            files = self.files.len()
        )
    }
}

/// One erasure, in a transaction that is committed only if it is forced.
struct Eraser<'a> {
    register: &'a Register,
    person: Person<'a>,
    /// None for all.
    ships: Option<HashSet<i64>>,
    /// The entries that brought a record with the person.
    entries: HashSet<i64>,
    erased: Erased,
    writes: bool,
}

impl Register {
    /// Lists or erases the owner and the restricted fields that hold a text, in every version, receipt and kept file. It is whole or not at all.
    /// Backups, exports and replies are not touched.
    pub fn erase(&self, erasure: &Erasure, date: NaiveDate, settings: &Settings) -> Result<Erased> {
        let words = Words::new(&erasure.text);
        if words.len() < SHORTEST_TEXT {
            refuse!(erase_text_too_short, least = SHORTEST_TEXT);
        }
        if erasure.reason.is_empty() || words.are_in(&erasure.reason) {
            refuse!(erase_needs_reason);
        }
        let settings = &self.adopt(settings)?;
        let transaction = if erasure.is_forced {
            self.writing()?
        } else {
            self.reading()?
        };
        let parts = folded(&erasure.text)
            .split(' ')
            .map(Words::new)
            .filter(|part| part.len() >= SHORTEST_TEXT)
            .collect();
        let mut eraser = Eraser {
            register: self,
            person: Person {
                words,
                ship: None,
                settings,
                erased: HashSet::new(),
                parts,
            },
            ships: None,
            entries: HashSet::new(),
            erased: Erased::default(),
            writes: erasure.is_forced,
        };
        erasure
            .ship
            .iter()
            .try_for_each(|ship| eraser.narrow_to(ship))?;
        eraser.in_versions()?;
        eraser.in_undone_records()?;
        eraser.in_unreadable_lines()?;
        eraser.in_submissions()?;
        eraser.look_elsewhere()?;
        let mut erased = eraser.erased;
        if erasure.is_forced && !erased.is_empty() {
            let entry = Entry {
                reason: Some(erasure.reason.clone()),
                note: Some(erased.counts().words(Voice::COMMAND)),
                ..self.next_entry(EntryKind::Erase, Outcome::Applied, date)?
            };
            entry.store(&transaction)?;
            store_setting(&transaction, UNSWEPT, Some(b"yes"))?;
            transaction.commit()?;
            erased.entry = Some(entry.id);
            self.sweep().map_err(|error| {
                say!(
                    erased_but_not_swept,
                    entry = entry.id,
                    cause = error.message()
                )
            })?;
        }
        erased
            .warnings
            .extend((!erased.is_empty()).then(|| say!(copies_still_hold_data).into()));
        Ok(erased)
    }

    /// The ships that have had exactly this identity or name, and all their identities.
    pub(super) fn ships_called(
        &self,
        text: &str,
        settings: &Settings,
    ) -> Result<(HashSet<i64>, HashSet<String>)> {
        let query = Query::new(text)?;
        let mut ships = HashSet::new();
        self.each_match(&query, settings, |found| {
            let is_part = [Field::NAME, Field::FORMER_NAME].contains(&found.field)
                && key_text(&found.version.record, found.field) != query.text;
            ships.extend((!is_part || query.is_pattern()).then_some(found.version.ship));
            true
        })?;
        let mut keys = HashSet::from([query.text]);
        for &ship in &ships {
            for version in self.versions_of(ship)? {
                keys.extend(
                    [Field::MMSI, Field::CALL_SIGN]
                        .map(|field| key_text(&version.record, field).into_owned()),
                );
            }
        }
        keys.remove("");
        Ok((ships, keys))
    }
}

impl Eraser<'_> {
    fn narrow_to(&mut self, ship: &str) -> Result<()> {
        let (ships, keys) = self.register.ships_called(ship, self.person.settings)?;
        self.erased.warnings.extend(
            ships
                .is_empty()
                .then(|| say!(no_ship_called, ship = quoted(ship)).into()),
        );
        (self.ships, self.person.ship) = (Some(ships), Some(keys));
        Ok(())
    }

    fn write(&self, sql: &str, parameters: impl rusqlite::Params) -> Result<()> {
        if self.writes {
            self.register
                .connection
                .prepare_cached(sql)?
                .execute(parameters)?;
        }
        Ok(())
    }

    fn name_elsewhere(&mut self, place: Message) {
        let place = place.to_string();
        if !self.erased.elsewhere.contains(&place) {
            self.erased.elsewhere.push(place);
        }
    }

    fn in_versions(&mut self) -> Result<()> {
        let register = self.register;
        let layout = register.layout();
        let mut holders = Vec::new();
        register.rows(&format!("SELECT {COLUMNS} FROM version"), [], |row| {
            if self
                .person
                .words
                .are_in(&super::line::unsplit(row.get_ref(4)?.as_str()?).replace('=', " "))
            {
                holders.push(Version::read(row)?);
            }
            Ok(())
        })?;
        for Version {
            id,
            ship,
            since,
            until,
            record,
        } in holders
        {
            let label = ShipLabel::of(&record);
            let mut fields = self.person.fields_in(&record, layout);
            let mut others = self.person.other_fields_in(&record, layout);
            if self
                .ships
                .as_ref()
                .is_some_and(|ships| !ships.contains(&ship))
            {
                others |= std::mem::replace(&mut fields, FieldSet::EMPTY)
                    .iter()
                    .filter(|&field| self.person.words.are_in(record.get(field)))
                    .collect::<FieldSet>();
            }
            others.iter().for_each(|field| {
                self.name_elsewhere(say!(
                    text_in_field,
                    field = layout.label(field),
                    ship = label
                ))
            });
            if fields.is_empty() {
                continue;
            }
            let rest = self.person.without(&record, fields);
            let line = encode(&rest.to_line()).into_owned();
            self.write(
                "UPDATE version SET line = ?, checksum = ? WHERE id = ?",
                params![
                    line,
                    checksum([id, ship, since], &line) + until.unwrap_or(0),
                    id
                ],
            )?;
            self.entries.insert(since);
            if until.is_none()
                && (rest.filled() & layout.restricted()).is_empty()
                && !(fields - Field::OWNER).is_empty()
            {
                self.erased.without_contact.push(label.clone());
            }
            let until = until.map(|entry| register.date_of(entry)).transpose()?;
            self.erased.versions.push(ErasedVersion {
                ship: label,
                from: register.date_of(since)?,
                until,
                fields: fields.in_numeric_order().collect(),
            });
        }
        Ok(())
    }

    fn in_undone_records(&mut self) -> Result<()> {
        let register = self.register;
        // A new checksum must not vouch for what is damaged already.
        register.undone("", [])?;
        for (id, entry, line) in
            register.rows("SELECT rowid, entry, line FROM undone", [], |row| {
                <(i64, i64, String)>::try_from(row)
            })?
        {
            let record = decode(&line).unwrap_or_default();
            let fields = self.person.fields_in(&record, register.layout());
            if !fields.is_empty() && self.person.is_of_ship(&record) {
                let line = encode(&self.person.without(&record, fields).to_line()).into_owned();
                self.write(
                    "UPDATE undone SET line = ?, checksum = ? WHERE rowid = ?",
                    params![line, checksum([0, 0, entry], &line), id],
                )?;
                self.entries.insert(entry);
                self.erased.undone_records += 1;
            }
            for field in self
                .person
                .other_fields_in(&record, register.layout())
                .iter()
            {
                self.name_elsewhere(say!(
                    text_in_field,
                    field = register.layout().label(field),
                    ship = ShipLabel::of(&record)
                ));
            }
        }
        Ok(())
    }

    fn in_unreadable_lines(&mut self) -> Result<()> {
        for line in self.register.unreadable_lines()? {
            if let Some(text) = self.person.line_without(&line.text) {
                let cause = say!(cannot_be_split).words(Voice::COMMAND);
                let sql = "UPDATE unreadable SET line = ?, cause = ?, checksum = ? + coalesce(until, 0) WHERE rowid = ?";
                self.write(
                    sql,
                    params![
                        text,
                        cause,
                        checksum([0, 0, line.listed.start], &text),
                        line.id
                    ],
                )?;
                self.erased.unreadable_lines += 1;
            }
        }
        Ok(())
    }

    fn in_submissions(&mut self) -> Result<()> {
        let register = self.register;
        let mut receipts = Vec::new();
        for entry in register
            .entries()?
            .into_iter()
            .filter(|entry| entry.sha256.is_some())
        {
            let mut receipt = register.kept_receipt(entry.id)?;
            let mut has_person = self.entries.contains(&entry.id);
            if let Some(receipt) = &mut receipt {
                let layout = receipt.layout()?;
                has_person |= self.person.erase_in_rejected(receipt, &layout);
            }
            let bytes = register.submitted(&entry)?;
            let has_text = |test: &dyn Fn(&str) -> bool| {
                bytes
                    .as_ref()
                    .is_some_and(|bytes| Input::new("", &bytes[..]).has_text(test).unwrap_or(true))
            };
            let keys: Vec<Words> = self
                .person
                .ship
                .iter()
                .flatten()
                .map(|key| Words::new(key))
                .collect();
            has_person = has_person
                || (has_text(&|text| self.person.words.are_in(text))
                    && (keys.is_empty()
                        || has_text(&|text| keys.iter().any(|key| key.are_in(text)))));
            if has_person && bytes.is_some() {
                self.write("DELETE FROM submission_part WHERE entry = ?", [entry.id])?;
                self.erased.files.push(entry.id);
                if self.writes {
                    Entry {
                        is_dropped: true,
                        ..entry.clone()
                    }
                    .store(&register.connection)?;
                }
            }
            // Without its file, only the receipt itself can tell.
            let is_quoted = |receipt: &_| {
                keys.is_empty()
                    && self.person.words.are_in(
                        &serde_json::to_string(receipt)
                            .unwrap_or_default()
                            .replace("\\n", " "),
                    )
            };
            receipts.extend(
                receipt
                    .filter(|receipt| has_person || is_quoted(receipt))
                    .map(|receipt| (entry.id, receipt)),
            );
        }
        // Only now are all the erased values known.
        for (entry, mut receipt) in receipts {
            let before = serde_json::to_string(&receipt).unwrap_or_default();
            let layout = receipt.layout()?;
            self.person.erase_in_findings(&mut receipt, &layout);
            let after = serde_json::to_string(&receipt).unwrap_or_default();
            if after != before
                || self.erased.files.contains(&entry)
                || receipt
                    .rejected
                    .iter()
                    .any(|line| line.reasons.message() == say!(reasons_erased))
                    && self.entries.contains(&entry)
            {
                self.erased.receipts.push(entry);
            }
            if self.writes {
                register.keep_receipt(entry, &receipt)?;
            }
            if self.person.ship.is_none() && self.person.words.are_in(&after) {
                self.name_elsewhere(say!(text_in_receipt, entry));
            }
        }
        Ok(())
    }

    fn look_elsewhere(&mut self) -> Result<()> {
        let register = self.register;
        let holds = |texts: &[&str]| texts.iter().any(|text| self.person.words.are_in(text));
        let mut places = Vec::new();
        for entry in register.entries()? {
            let texts = [&entry.file, &entry.account, &entry.reason]
                .map(|text| text.as_deref().unwrap_or_default());
            places.extend(holds(&texts).then(|| say!(text_in_entry, entry = entry.id)));
        }
        for (mmsi, by, purpose) in register.rows(
            "SELECT mmsi, reserved_by, purpose FROM reservation",
            [],
            |row| <(String, String, String)>::try_from(row),
        )? {
            places.extend(holds(&[&by, &purpose]).then(|| say!(text_in_reservation, mmsi)));
        }
        places.extend(
            register
                .rows("SELECT name FROM account", [], |row| {
                    row.get::<_, String>(0)
                })?
                .iter()
                .any(|name| holds(&[name]))
                .then(|| say!(text_in_account)),
        );
        places.extend(
            register
                .views()?
                .views
                .iter()
                .any(|view| holds(&[&view.account, &view.ship]))
                .then(|| say!(text_in_views)),
        );
        places
            .into_iter()
            .for_each(|place| self.name_elsewhere(place));
        Ok(())
    }
}
