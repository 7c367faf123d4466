//! The names and identities of every record that has had a number in field 4, in little memory.

use hashbrown::HashMap;

use crate::edition::ShipLabel;
use crate::identity::mmsi::Mmsi;
use crate::record::{Field, Record};

const KEPT: [Field; 4] = [
    Field::NAME,
    Field::FORMER_NAME,
    Field::CALL_SIGN,
    Field::ADMINISTRATION,
];
const SEPARATOR: char = '\0';

#[derive(Debug, Default)]
pub(crate) struct Stations {
    text: String,
    /// The number, whether the record may still be listed, and where its values end in `text`.
    entries: Vec<(Mmsi, bool, usize)>,
}

pub(super) struct Station<'a> {
    values: [&'a str; KEPT.len()],
    pub may_be_listed: bool,
}

impl Station<'_> {
    pub fn names(&self) -> [&str; 2] {
        [self.values[0], self.values[1]]
    }

    pub fn label(&self, mmsi: Mmsi) -> ShipLabel {
        let [name, _, call_sign, administration] = self.values;
        ShipLabel {
            name: name.into(),
            call_sign: (!call_sign.is_empty()).then(|| call_sign.into()),
            mmsi: Some(mmsi.to_string().into()),
            administration: administration.into(),
        }
    }
}

impl Stations {
    pub fn push(&mut self, mmsi: Mmsi, record: &Record, may_be_listed: bool) {
        for field in KEPT {
            self.text.extend(record.trimmed(field).split(SEPARATOR));
            self.text.push(SEPARATOR);
        }
        self.entries.push((mmsi, may_be_listed, self.text.len()));
    }

    /// Those of the wanted numbers, oldest first.
    pub(super) fn of(&self, is_wanted: impl Fn(Mmsi) -> bool) -> HashMap<Mmsi, Vec<Station<'_>>> {
        let mut found: HashMap<Mmsi, Vec<Station>> = HashMap::new();
        let mut start = 0;
        for &(mmsi, may_be_listed, end) in &self.entries {
            if is_wanted(mmsi) {
                let mut values = self.text[start..end].split(SEPARATOR);
                let values = KEPT.map(|_| values.next().unwrap_or_default());
                found.entry(mmsi).or_default().push(Station {
                    values,
                    may_be_listed,
                });
            }
            start = end;
        }
        found
    }
}
