//! A list of stations with a submission's changes laid over it. The list itself is only read.

use hashbrown::HashMap;

use crate::edition::keys::{self, key_texts};
use crate::error::Result;
use crate::identity::Key;
use crate::identity::mmsi::Mmsi;
use crate::numbers::Wait;
use crate::numbers::claims::Holder;
use crate::numbers::tracker::Track;
use crate::record::{Field, Record};
use crate::tables::SymbolId;

#[derive(Debug, Clone)]
pub(crate) struct Station {
    /// The list's own, or negative for a station that the submission adds.
    pub id: i64,
    pub record: Record<'static>,
}

/// A look-up gives no more stations than this, however many share a key.
pub(crate) const MOST_FOUND: usize = 200;

pub(super) const KEYED: [Field; 6] = [
    Field::CALL_SIGN,
    Field::FORMER_CALL_SIGN,
    Field::MMSI,
    Field::SHIP_NUMBER,
    Field::EPIRB_ID,
    Field::INMARSAT,
];

#[derive(Default)]
pub(crate) struct Standing {
    pub track: Track,
    /// If it is released and not yet eligible.
    pub wait: Option<Wait>,
    /// The ships that had it by an entry that was undone.
    pub undone: Vec<Holder>,
}

/// What a submission does to a list.
pub(crate) struct Edits {
    pub stations: Vec<Edit>,
    /// The unreadable lines that it replaces or removes.
    pub lines: Vec<i64>,
}

/// An edition or the register.
pub(crate) trait Stations {
    /// The stations that have this among the [`key_texts`] of one of the [`KEYED`] fields. By field 1, only those without an identity.
    fn find(&mut self, field: Field, key: &str) -> Result<Vec<Station>>;

    /// The lines that cannot be split, each with an id.
    fn unreadable_lines(&self) -> Vec<(i64, &str)>;

    /// How many stations an administration has.
    fn headcount(&self, administration: SymbolId) -> u64;

    /// What the list's history says of a number that no field 4 holds.
    fn standing(&mut self, mmsi: Mmsi) -> Result<Standing>;

    /// Adds what the list's history says of the file as a whole.
    fn judge_file(&self, _: &mut crate::rules::Faults) {}

    /// What an MMSI that this submission releases will wait for. None for a list that keeps no history.
    fn wait_from_now(&self) -> Option<Wait> {
        None
    }
}

/// A station's id and its new line, or none if it is removed.
pub(crate) type Edit = (i64, Option<Box<str>>);

pub(super) struct Draft<'a> {
    pub list: &'a mut dyn Stations,
    pub edits: Vec<Edit>,
    /// For each changed station, its last edit.
    latest: HashMap<i64, usize>,
    /// The edits whose record has a key.
    by_key: HashMap<(Field, Key), Vec<usize>>,
}

impl<'a> Draft<'a> {
    pub fn new(list: &'a mut dyn Stations) -> Self {
        Self {
            list,
            edits: Vec::new(),
            latest: HashMap::new(),
            by_key: HashMap::new(),
        }
    }

    pub fn find(&mut self, field: Field, key: &str) -> Result<Vec<Station>> {
        let mut found = self.list.find(field, key)?;
        found.retain(|station| !self.latest.contains_key(&station.id));
        if let Some(indexes) = Key::of(key).and_then(|key| self.by_key.get(&(field, key))) {
            let station = |&index: &usize| {
                let (id, line) = &self.edits[index];
                (self.latest[id] == index).then(|| {
                    Some(Station {
                        id: *id,
                        record: Record::from_line(line.as_ref()?)?.into_owned(),
                    })
                })?
            };
            found.extend(indexes.iter().rev().take(MOST_FOUND).filter_map(station));
        }
        Ok(found)
    }

    /// Adds a station if `id` is none, and removes one if `record` is.
    pub fn edit(&mut self, id: Option<i64>, record: Option<&Record>) {
        let index = self.edits.len();
        let id = id.unwrap_or(-1 - index as i64);
        if let Some(record) = record {
            let has_identity = [Field::CALL_SIGN, Field::MMSI]
                .iter()
                .any(|&field| keys::key(record, field).is_some());
            let fields = KEYED
                .into_iter()
                .chain((!has_identity).then_some(Field::NAME))
                .filter(|&field| record.filled().contains(field));
            for key in fields.flat_map(|field| {
                key_texts(record, field)
                    .into_iter()
                    .filter_map(move |text| Some((field, Key::of(&text)?)))
            }) {
                self.by_key.entry(key).or_default().push(index);
            }
        }
        self.latest.insert(id, index);
        self.edits
            .push((id, record.map(|record| record.to_line().into())));
    }
}
