//! Signs that an export is cut off or old, or that the list is the wrong one.

use rayon::prelude::*;

use super::export::Export;
use super::fleet::Fleet;
use super::row::{Hold, Row};
use crate::edition::keys::comparable;
use crate::input::observation::Observation;
use crate::input::telephone::TELEPHONES;
use crate::message::Message;
use crate::record::Field;
use crate::rules::prepare::CUT_OFF;
use crate::rules::{Settings, Severity};
use crate::say;

/// If a file seems to stop in the middle of this row: in which value, or none if whole cells are lacking.
fn cut_in(row: &Row, fleet: &Fleet) -> Option<Option<Field>> {
    let field = row
        .notes()
        .observations
        .iter()
        .find_map(|observation| match observation {
            Observation::Unended(field) => Some(*field),
            _ => None,
        })?;
    let Some(field) = field else {
        return Some(None);
    };
    let listed = fleet.list.record(row.station?);
    let record = row.record();
    let omitted = row.notes().omitted.iter().find(|(own, _)| *own == field);
    let [own, listed] = [
        omitted.map_or(record.get(field), |(_, value)| value),
        listed.get(field),
    ]
    .map(|value| comparable(field, value));
    // A number in national form lacks the listed one's country code.
    let codes = if TELEPHONES.contains(field) {
        0..4
    } else {
        0..1
    };
    let own = if TELEPHONES.contains(field) {
        own.trim_start_matches('0')
    } else {
        &own
    };
    let is_start = |rest: &str| rest.len() > own.len() && rest.starts_with(own);
    codes
        .filter_map(|skipped| listed.get(skipped..))
        .any(is_start)
        .then_some(Some(field))
}

/// Holds back the last row of each file that is cut off. Such an export is not the whole fleet.
pub(super) fn hold_cut_off_rows(
    export: &mut Export,
    fleet: &Fleet,
    settings: &Settings,
    is_whole_fleet: bool,
) -> Result<(), Message> {
    for row in &mut export.rows {
        let Some(field) = cut_in(row, fleet)
            .filter(|&field| settings.severity(&CUT_OFF, field) == Some(Severity::Error))
        else {
            continue;
        };
        if is_whole_fleet {
            return Err(say!(
                cut_off_is_no_fleet,
                place = export.source.place(row.line)
            ));
        }
        if let Some(field) = field.filter(|_| row.is_current()) {
            row.hold(Hold::CutOff(field));
        }
    }
    Ok(())
}

/// Signs that the list is the wrong file, or the export an old one.
pub(super) fn doubts_of_files(export: &Export, fleet: &Fleet) -> Vec<Message> {
    const MANY: usize = 3;
    let undoes = |row: &&Row| {
        let (Some(station), Some(wanted)) = (row.station, &row.notes().modification) else {
            return false;
        };
        let listed = fleet.list.record(station);
        [
            (Field::NAME, Field::FORMER_NAME),
            (Field::CALL_SIGN, Field::FORMER_CALL_SIGN),
        ]
        .into_iter()
        .any(|(field, former)| {
            let own = comparable(field, wanted.get(field));
            !own.is_empty()
                && own == comparable(former, listed.get(former))
                && own != comparable(field, listed.get(field))
        })
    };
    let count = export.rows.par_iter().filter(undoes).count();
    doubt_of_list(export, fleet)
        .into_iter()
        .chain((count >= MANY).then(|| say!(export_undoes_changes, count)))
        .collect()
}

fn doubt_of_list(export: &Export, fleet: &Fleet) -> Option<Message> {
    /// So few ships may all be new.
    const FEW: usize = 5;
    let list = fleet.list;
    let file = &list.source.file;
    let own = fleet.stations().count();
    let current = || export.rows.iter().filter(|row| row.is_current());
    let has_spare_columns = list
        .source
        .columns
        .iter()
        .any(|column| column.field.is_none() && column.sample.is_some());
    if list.len() == 0 {
        None
    } else if export.source.columns.is_empty() && has_spare_columns {
        Some(say!(files_seem_swapped, export = export.source.file, file))
    } else if own == 0 && fleet.owners.iter().next().is_some() {
        Some(say!(list_has_no_own_station, file))
    } else if own >= FEW
        && current().count() >= FEW.max(own / 2)
        && current().all(|row| row.station.is_none() && row.notes().lookalikes.is_empty())
    {
        Some(say!(list_has_no_ship_of_export, file))
    } else {
        None
    }
}
