//! The one statement of whether a number is free, and which free numbers come next.

use super::history::History;
use super::selection::{Selection, Status};
use crate::error::{Result, refuse};
use crate::identity::mmsi::{Kind, Mmsi};
use crate::message::Message;
use crate::named::named;
use crate::say;

named! {
    /// Why a number is not free, though the list does not hold it.
    pub enum Caution {
        /// It is among the numbers that are assigned.
        Taken = "taken",
        /// It was on the air after its release, or without ever being listed.
        Heard = "heard",
        /// Someone has reserved it.
        Reserved = "reserved",
        /// An entry that was undone gave it to a ship.
        Undone = "undone",
        /// It left in a sharp fall in size, so its ship may still be afloat.
        SharpFall = "sharp-fall",
        /// An edition or entry after the day of the answer holds it.
        ListedLater = "listed-later",
        /// It calls all the coast stations or aircraft of its MID.
        Group = "group",
        /// List V holds no numbers of its kind, and no assigned numbers were given.
        UnlistedKind = "unlisted-kind",
    }
}

impl History {
    pub(super) fn status(&self, mmsi: Mmsi) -> Status {
        let form = mmsi.classify(&self.settings.tables, self.settings.recommendation);
        match self.absence(mmsi) {
            Some((wait, _)) if wait.is_over(self.date) => Status::Eligible,
            Some(_) => Status::Waiting,
            None if self.in_use.binary_search(&mmsi).is_ok() => Status::InUse,
            None if form.is_ok_and(|form| form.mid.is_some()) => Status::NeverListed,
            None => Status::Invalid,
        }
    }

    pub(super) fn cautions(&self, mmsi: Mmsi) -> impl Iterator<Item = Caution> {
        let unlisted = &self.unlisted;
        let kind = mmsi.form().map_or(Kind::Ship, |form| form.kind);
        let applies = !matches!(self.status(mmsi), Status::InUse | Status::Invalid);
        [
            (
                Caution::Taken,
                unlisted
                    .taken
                    .as_ref()
                    .is_some_and(|taken| taken.contains(&mmsi)),
            ),
            (Caution::Heard, self.heard_unlisted(mmsi).is_some()),
            (Caution::Reserved, unlisted.reserved.contains_key(&mmsi)),
            (Caution::Undone, unlisted.undone.contains(&mmsi)),
            (
                Caution::SharpFall,
                self.absence(mmsi).is_some_and(|(_, is_suspect)| is_suspect),
            ),
            (Caution::ListedLater, unlisted.later.contains(&mmsi)),
            (Caution::Group, mmsi.subtype(kind) == Some("group")),
            (
                Caution::UnlistedKind,
                kind != Kind::Ship && unlisted.taken.is_none(),
            ),
        ]
        .into_iter()
        .filter_map(move |(caution, holds)| (applies && holds).then_some(caution))
    }

    pub(super) fn is_free(&self, mmsi: Mmsi) -> bool {
        matches!(self.status(mmsi), Status::Eligible | Status::NeverListed)
            && self.cautions(mmsi).next().is_none()
    }

    /// Up to `count` free numbers, and the warnings that go with them.
    /// Those that end in zeros come last. Within each ending the never-used come first, and then the lowest.
    pub(crate) fn propose(
        &self,
        selection: &Selection,
        count: usize,
    ) -> Result<(Vec<Mmsi>, Vec<Message>)> {
        let (kind, mids) = selection.blocks_to_propose_from(self)?;
        if kind != Kind::Ship
            && kind
                .number(mids[0], 1)
                .classify(&self.settings.tables, self.settings.recommendation)
                .is_err()
        {
            refuse!(not_in_m585_3, kind = kind.words());
        }
        let first = selection.from.unwrap_or(Mmsi(0));
        let endings =
            (0..=3).filter(|&zeros| selection.trailing_zeros.is_none_or(|only| only == zeros));
        let classes =
            endings.flat_map(|zeros| [(zeros, Status::NeverListed), (zeros, Status::Eligible)]);
        let numbers = classes.flat_map(|(zeros, status)| {
            let all = mids.iter().flat_map(|&mid| {
                (0..kind.block_size()).map(move |serial| kind.number(mid, serial))
            });
            all.filter(move |&mmsi| {
                mmsi >= first
                    && mmsi.trailing_zeros() == zeros
                    && !mmsi.looks_made_up()
                    && self.status(mmsi) == status
                    // That caution becomes a warning, or no such number could ever be proposed.
                    && self.cautions(mmsi).all(|caution| caution == Caution::UnlistedKind)
            })
        });
        let numbers: Vec<Mmsi> = numbers.take(count).collect();
        let knows_more = self.unlisted.taken.is_some() || !self.unlisted.heard.is_empty();
        let limit = match kind {
            Kind::Ship if knows_more => say!(knows_only_files_given),
            Kind::Ship => say!(knows_only_editions_given),
            _ => say!(kind_not_in_list_v, kind = kind.words()),
        };
        let too_few =
            (numbers.len() < count).then(|| say!(only_so_many_free, numbers = numbers.len()));
        Ok((numbers, [limit].into_iter().chain(too_few).collect()))
    }
}
