//! What a preparation leaves for next month: the links, and the list as it will stand.

use hashbrown::HashSet;
use rayon::prelude::*;

use super::links::{Form, Links};
use super::result::RowOutcome;
use super::row::Row;
use super::trial::Settled;
use crate::edition::Edition;
use crate::sameness::{Decider, Sameness};

impl Settled<'_> {
    /// A key keeps both its station and what was sent for it, since nobody knows yet whether that will be accepted.
    pub(super) fn links(&mut self) -> Links {
        let paired = &mut self.paired;
        let mut forms = std::mem::take(&mut paired.keys.carried);
        let list = paired.fleet.list;
        let rows = &paired.export.rows;
        let forms_of = |row: &Row| {
            let key = row.key.as_deref();
            // A guess, or an answer, is remembered only once the list shows it.
            let is_sure = |&station: &u32| match row.decided_by {
                Some(decider) => {
                    decider != Decider::Person || row.outcome == Some(RowOutcome::Unchanged)
                }
                None => {
                    row.outcome == Some(RowOutcome::Unchanged)
                        || paired.fleet.evidence(station, row).grade >= Sameness::Probable
                }
            };
            let listed = key
                .zip(row.station.filter(is_sure))
                .map(|(key, station)| Form::new(key, &list.record(station), false));
            listed.into_iter().chain(
                key.filter(|_| row.is_notified())
                    .map(|key| Form::new(key, &row.wanted(), true)),
            )
        };
        forms.par_extend(rows.par_iter().flat_map_iter(forms_of));
        for (station, place) in paired.keys.with_rows() {
            let row = &rows[place as usize];
            if let Some(key) = row.key.as_deref().filter(|_| row.station.is_none()) {
                forms.push(Form::new(key, &list.record(station), false));
            }
        }
        Links::of(forms)
    }

    /// With `is_own_only`, without the stations of other administrations.
    pub(super) fn new_list(&self, is_own_only: bool) -> Edition {
        let fleet = &self.paired.fleet;
        let list = fleet.list;
        let rows = &self.paired.export.rows;
        let mut edition = Edition::named(String::new(), &list.layout);
        let mut gone: HashSet<u32> = self
            .suppressions
            .leaving()
            .map(|leaver| leaver.station)
            .collect();
        gone.extend(
            rows.iter()
                .filter(|row| row.is_notified())
                .filter_map(|row| row.station),
        );
        for station in (0..list.len() as u32)
            .filter(|station| !gone.contains(station) && (!is_own_only || fleet.owns(*station)))
        {
            edition.add(&list.record(station), fleet.tables);
        }
        for line in list.unreadable.iter().filter(|_| !is_own_only) {
            edition.add_unreadable(&line.text, &line.cause);
        }
        for &place in &self.order {
            edition.add(&rows[place as usize].wanted(), fleet.tables);
        }
        edition
    }
}
