//! The listed stations that an export speaks for.

use super::row::Row;
use crate::edition::{Edition, ShipLabel};
use crate::sameness::{Evidence, Ship};
use crate::tables::{BySymbol, Tables};

/// A station stands as its row in the list.
pub(super) struct Fleet<'a> {
    pub list: &'a Edition,
    pub tables: &'a Tables,
    pub owners: BySymbol<bool>,
}

impl Fleet<'_> {
    pub fn owns(&self, station: u32) -> bool {
        self.owners
            .get(self.list.rows[station as usize].administration)
    }

    pub fn stations(&self) -> impl Iterator<Item = u32> {
        (0..self.list.len() as u32).filter(|&station| self.owns(station))
    }

    pub fn ship(&self, station: u32) -> Ship {
        Ship::of(&self.list.record(station), self.tables)
    }

    pub fn label(&self, station: u32) -> ShipLabel {
        ShipLabel::of(&self.list.record(station))
    }

    pub fn evidence(&self, station: u32, row: &Row) -> Evidence {
        Evidence::of(&self.ship(station), &row.ship)
            .overruled(row.decided_by.filter(|_| row.station == Some(station)))
    }
}
