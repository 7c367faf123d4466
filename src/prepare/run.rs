//! The steps of a preparation, each from one type to the next.

use super::account::account;
use super::changes::Changes;
use super::export::Export;
use super::pairing::Paired;
use super::preparation::Preparation;
use super::result::Prepared;
use super::sorting::Sorted;
use super::trial::Settled;
use crate::Result;
use crate::edition::Edition;
use crate::error::{Error, refuse};
use crate::input::Input;
use crate::rules::Settings;
use crate::submission::Stations;
use crate::submission::apply::IndexedEdition;

/// Turns an export into the submission that brings `list` up to date, or into a first submission.
///
/// ```
/// use listv::{Edition, Input, Preparation, RecordForm, Settings};
///
/// let settings = Settings::default();
/// let table = |text: &'static str| Input::new("a.csv", text.as_bytes());
/// let list = Edition::read(table("Name,Call sign,Flag,GT\nTERN,PD2345,HOL,4722\n"), &settings)?;
/// let export = table("Name,Call sign,Flag\nSkua,PD2345,HOL\n");
/// let prepared = listv::prepare(export, Some(&list), &settings, &Preparation::default())?;
/// let mut out = Vec::new();
/// prepared.write_submission(RecordForm::Notifications, &mut out)?;
/// assert_eq!(out, b"M;SKUA;PD2345;;;;;HOL;;;;;;;;;;;;;;TERN;;;;4722;;;;;;\r\n");
/// # Ok::<(), listv::Error>(())
/// ```
pub fn prepare(
    export: Input,
    list: Option<&Edition>,
    settings: &Settings,
    preparation: &Preparation,
) -> Result<Prepared> {
    let empty = Edition::named(String::new(), &settings.layout);
    if list.is_none() && preparation.is_whole_fleet {
        refuse!(whole_fleet_needs_list);
    }
    let doubt = list
        .filter(|list| list.len() == 0)
        .map(|list| crate::say!(list_is_empty, file = list.source.file));
    let list = list.unwrap_or(&empty);
    let mut prepared = prepare_against(
        export,
        list,
        &mut IndexedEdition::new(list, &settings.tables),
        settings,
        preparation,
    )?;
    prepared
        .warnings
        .extend(doubt.iter().map(ToString::to_string));
    prepared.file_doubts.extend(doubt);
    Ok(prepared)
}

/// `stations` are those of `list`, and may know which MMSIs are not yet eligible.
pub(crate) fn prepare_against(
    input: Input,
    list: &Edition,
    stations: &mut dyn Stations,
    settings: &Settings,
    preparation: &Preparation,
) -> Result<Prepared> {
    let export = Export::read(input, list, settings, preparation)?;
    let source = export.source.clone();
    let about_export = |cause| Error::about(&source.file, cause);
    let sorted = Sorted::new(export, settings, preparation).map_err(about_export)?;
    let paired = Paired::new(sorted, list, &settings.tables, preparation).map_err(about_export)?;
    let changes = Changes::new(paired, settings, preparation).map_err(about_export)?;
    let mut settled = Settled::new(changes, stations, settings, preparation.is_whole_fleet)?;
    if !preparation.is_forced {
        let fleet = &settled.paired.fleet;
        settled
            .suppressions
            .require_moderation(fleet)
            .map_err(about_export)?;
    }
    let mut prepared = Prepared::new(source, settings, preparation);
    prepared.links =
        (preparation.links.is_some() && settled.paired.export.is_keyed()).then(|| settled.links());
    // A register holds the contacts of every administration.
    prepared.new_list = preparation
        .makes_new_list
        .then(|| settled.new_list(stations.wait_from_now().is_some()));
    account(settled, prepared)
}
