//! Prepares an export against the register's present state.

use chrono::NaiveDate;

use super::file::Register;
use super::live::LiveStations;
use crate::input::Input;
use crate::prepare::preparation::Preparation;
use crate::prepare::result::Prepared;
use crate::prepare::run::prepare_against;
use crate::rules::Settings;
use crate::{Result, say};

impl Register {
    /// [`prepare`](crate::prepare) against the live state on `date`. It also holds back a ship whose MMSI is not yet eligible.
    pub fn prepare(
        &self,
        export: Input,
        date: NaiveDate,
        settings: &Settings,
        preparation: &Preparation,
    ) -> Result<Prepared> {
        self.require_adopted(settings)?;
        let _view = self.reading()?;
        let (list, _) = self.state(None, say!(register_present_state).into(), &settings.tables)?;
        prepare_against(
            export,
            &list,
            &mut LiveStations::new(self, date, date, settings)?,
            settings,
            preparation,
        )
    }
}
