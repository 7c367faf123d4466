//! Finds the columns that the options name under one heading.

use super::heading::Heading;
use crate::input::choice::{ColumnName, Role};
use crate::input::options::ReadOptions;
use crate::input::words::{is_bare_key, is_ships_key};
use crate::message::Message;
use crate::record::Field;

pub(super) struct Finder<'a> {
    pub heading: &'a Heading,
    pub width: usize,
    /// What must be chosen before the table can be read.
    pub needs: Vec<Message>,
    /// The names that were said of several tables, and that this one has.
    pub found: Vec<String>,
    /// A column that may as well be the key.
    pub rival_key: Option<usize>,
}

impl Finder<'_> {
    /// Unless `may_lack`, a column that is not there is a need. One that was said of several tables may always be lacking.
    pub fn find(&mut self, column: &ColumnName, may_lack: bool) -> Option<usize> {
        match (self.heading.find(column, self.width), column) {
            (Ok(index), ColumnName::Shared(name)) => {
                self.found.push(name.clone());
                return Some(index);
            }
            (Ok(index), _) => return Some(index),
            (Err(_), ColumnName::Shared(name)) if self.heading.headed(name).is_empty() => {}
            (Err(need), _) => self.needs.extend((!may_lack).then_some(need)),
        }
        None
    }

    /// The column with this role. One that is named for this table goes before those that are named for all.
    pub fn role(&mut self, role: Role, options: &ReadOptions) -> Option<usize> {
        let columns = || {
            options
                .roles()
                .filter(|(own, _)| *own == role)
                .map(|(_, column)| column)
        };
        let found: Vec<(&ColumnName, usize)> = columns()
            .filter_map(|column| Some((column, self.find(column, true)?)))
            .collect();
        let typed = found
            .iter()
            .find(|(column, _)| matches!(column, ColumnName::Typed(_)));
        match typed.or(found.first()) {
            Some(&(ColumnName::Shared(_), index)) if role == Role::Key => {
                let is_rival = |other: &usize| {
                    let is_named = found.iter().any(|(column, own)| {
                        own == other && matches!(column, ColumnName::Shared(_))
                    });
                    *other != index && (is_named || self.is_likelier_key(*other, index))
                };
                self.rival_key = (0..self.heading.cells.len().min(1000)).find(is_rival);
                Some(index)
            }
            Some(&(_, index)) => Some(index),
            None => columns().find_map(|column| self.find(column, false)),
        }
    }

    /// In a table of contacts, `ID` is the contact's and `Ship ID` the ship's.
    fn is_likelier_key(&self, index: usize, than: usize) -> bool {
        let cells = &self.heading.cells;
        let fields = self.heading.fields();
        is_ships_key(&cells[index])
            && cells.get(than).is_some_and(|cell| is_bare_key(cell))
            && !(fields.contains(Field::NAME)
                && (fields.contains(Field::CALL_SIGN) || fields.contains(Field::MMSI)))
    }
}
