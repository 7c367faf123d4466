//! Applies a submission to an edition in memory.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use hashbrown::HashMap;
use rayon::prelude::*;

use super::draft::{Edits, MOST_FOUND, Standing, Station, Stations};
use super::intake::{Terms, submit};
use super::rejected::Rejected;
use crate::check::{CheckReport, Checker};
use crate::edition::Edition;
use crate::edition::keys::{self, key_texts};
use crate::error::Result;
use crate::identity::Key;
use crate::identity::mmsi::Mmsi;
use crate::input::Input;
use crate::numbers::claims::OtherClaims;
use crate::numbers::tracker::{Step, Tracker};
use crate::numbers::wait::Moment;
use crate::record::{Field, Record};
use crate::tables::{SymbolId, Tables};

/// What [`apply`] gives.
#[derive(Debug)]
#[non_exhaustive]
pub struct Applied {
    /// The findings and the receipt.
    pub report: CheckReport,
    /// The new edition; none if the submission was not applied.
    pub edition: Option<Edition>,
    /// The records with errors.
    pub rejected: Rejected,
}

/// Checks submissions against an edition, as the Bureau would, and applies them in their order.
///
/// ```
/// use listv::{Checker, Edition, Input, Settings, Terms};
///
/// let settings = Settings::default();
/// let table = |text: &'static str| Input::new("a.csv", text.as_bytes());
/// let edition = Edition::read(table("Name,Call sign,Flag\nTERN,PD2345,HOL\n"), &settings)?;
/// let submission = table("AC,Name,Call sign,Flag\nS,TERN,PD2345,HOL\n");
/// let applied = listv::apply(&edition, [submission], Checker::new(&settings), Terms::default())?;
/// assert_eq!(applied.edition.unwrap().records().len(), 0);
/// # Ok::<(), listv::Error>(())
/// ```
pub fn apply<'i>(
    edition: &Edition,
    submissions: impl IntoIterator<Item = Input<'i>>,
    mut checker: Checker,
    terms: Terms,
) -> Result<Applied> {
    checker.expects_quiet_months = true;
    let mut list = IndexedEdition::new(edition, &checker.settings.tables);
    let (rejected, edits) = submit(&mut list, submissions, &mut checker, terms)?;
    let edition = edits.map(|edits| edited(edition, &edits, &checker.settings.tables));
    Ok(Applied {
        report: checker.finish(),
        edition,
        rejected,
    })
}

/// Modified stations keep their place, and added ones follow in their order.
fn edited(old: &Edition, edits: &Edits, tables: &Tables) -> Edition {
    let mut latest: BTreeMap<i64, Option<&str>> = edits
        .stations
        .iter()
        .map(|(id, line)| (*id, line.as_deref()))
        .collect();
    let mut edition = Edition::named(old.source.file.clone(), &old.layout);
    let record = |line| Record::from_line(line).unwrap_or_default();
    let mut unreadable = (0..)
        .zip(&old.unreadable)
        .filter(|(id, _)| !edits.lines.contains(id))
        .map(|(_, line)| line)
        .peekable();
    for (id, row) in (0..).zip(&old.rows) {
        while let Some(earlier) = unreadable.next_if(|unreadable| unreadable.line < row.line) {
            edition.add_unreadable(&earlier.text, &earlier.cause);
        }
        if let Some(line) = latest
            .remove(&i64::from(id))
            .unwrap_or_else(|| Some(old.text(id)))
        {
            edition.add(&record(line), tables);
        }
    }
    unreadable.for_each(|later| edition.add_unreadable(&later.text, &later.cause));
    latest
        .into_values()
        .rev()
        .flatten()
        .for_each(|line| edition.add(&record(line), tables));
    edition
}

/// An edition whose stations can be looked up. A station's id is its row.
pub(crate) struct IndexedEdition<'a> {
    edition: &'a Edition,
    /// Each is built when first needed.
    indexes: HashMap<Field, Vec<(Key, u32)>>,
    others: Option<OtherClaims>,
    tables: &'a Tables,
}

impl<'a> IndexedEdition<'a> {
    pub fn new(edition: &'a Edition, tables: &'a Tables) -> Self {
        Self {
            edition,
            indexes: HashMap::new(),
            others: None,
            tables,
        }
    }
}

/// The fields that may hold several keys.
const EQUIPMENT: [Field; 2] = [Field::EPIRB_ID, Field::INMARSAT];

/// Both come from one pass over the records.
fn equipment_indexes(edition: &Edition) -> [Vec<(Key, u32)>; 2] {
    let add = |mut indexes: [Vec<(Key, u32)>; 2], row: u32| {
        let record = edition.record(row);
        for (index, field) in indexes.iter_mut().zip(EQUIPMENT) {
            index.extend(
                key_texts(&record, field)
                    .iter()
                    .filter_map(|text| Some((Key::of(text)?, row))),
            );
        }
        indexes
    };
    let parts: Vec<[Vec<_>; 2]> = (0..edition.len() as u32)
        .into_par_iter()
        .fold(Default::default, add)
        .collect();
    [0, 1].map(|kind| {
        let mut index: Vec<_> = parts.iter().flat_map(|part| &part[kind]).copied().collect();
        index.par_sort_unstable();
        index
    })
}

impl Stations for IndexedEdition<'_> {
    fn find(&mut self, field: Field, key: &str) -> Result<Vec<Station>> {
        let (Some(key), edition) = (Key::of(key), self.edition) else {
            return Ok(Vec::new());
        };
        if EQUIPMENT.contains(&field) && !self.indexes.contains_key(&field) {
            self.indexes
                .extend(EQUIPMENT.into_iter().zip(equipment_indexes(edition)));
        }
        let index = self.indexes.entry(field).or_insert_with(|| {
            edition.sorted_by(|index, row| match field {
                Field::MMSI => row.mmsi,
                Field::CALL_SIGN => row.call_sign,
                Field::NAME if row.mmsi.is_some() || row.call_sign.is_some() => None,
                _ => keys::key(&edition.record(index), field),
            })
        });
        let rows = index[index.partition_point(|entry| entry.0 < key)..]
            .iter()
            .take_while(|entry| entry.0 == key);
        Ok(rows
            .take(MOST_FOUND)
            .map(|&(_, row)| Station {
                id: row.into(),
                record: edition.record(row).into_owned(),
            })
            .collect())
    }

    fn unreadable_lines(&self) -> Vec<(i64, &str)> {
        (0..)
            .zip(
                self.edition
                    .unreadable
                    .iter()
                    .map(|line| line.text.as_str()),
            )
            .collect()
    }

    fn headcount(&self, administration: SymbolId) -> u64 {
        self.edition.counts.get(Some(administration))
    }

    /// One edition is a history of one step.
    fn standing(&mut self, mmsi: Mmsi) -> Result<Standing> {
        let others = self
            .others
            .get_or_insert_with(|| OtherClaims::of(self.edition, self.tables));
        let claimants = others.claimants(mmsi, self.edition, self.tables);
        let mut standing = Standing::default();
        let moment = Moment {
            date: NaiveDate::MIN,
            editions_before: 0,
        };
        Tracker::default().step(
            mmsi,
            &mut standing.track,
            Step {
                moment,
                claimants,
                damaged: (&others.damaged, 0),
                listed: &mut |_| Ok(Vec::new()),
                has_fallen: &|_| false,
            },
        )?;
        Ok(standing)
    }
}
