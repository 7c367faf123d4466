//! What it means that a submission's bytes have been applied before.

use hashbrown::HashSet;

use super::file::Register;
use super::fingerprint::Fingerprint;
use super::log::{Entry, EntryKind};
use crate::error::Result;
use crate::input::ReadOptions;
use crate::message::Message;
use crate::rules::Settings;
use crate::say;
use crate::submission::Terms;

#[derive(Default)]
pub(super) struct Resent {
    /// It was applied whole as this entry, and nothing has come from its sender since.
    pub repeat_of: Option<Entry>,
    /// It was applied in part as this entry, which rejected these lines.
    pub rest_of: Option<(Entry, HashSet<u32>)>,
    /// Its sender has sent another file since.
    pub warning: Option<Message>,
}

impl Register {
    /// Compares the entry `new`, whose file is ingested with `options`, `settings` and `terms`, with the log.
    pub(super) fn resent(
        &self,
        new: &Entry,
        options: &ReadOptions,
        settings: &Settings,
        terms: Terms,
    ) -> Result<Resent> {
        let standing = self.standing()?;
        let Some(earlier) = standing
            .iter()
            .rfind(|earlier| earlier.sha256 == new.sha256)
        else {
            return Ok(Resent::default());
        };
        let may_be_own = |other: &Entry| {
            other.sender.is_none() || earlier.sender.is_none() || other.sender == earlier.sender
        };
        let later = standing.iter().filter(|later| {
            later.id > earlier.id && later.kind() != Some(EntryKind::Publish) && may_be_own(later)
        });
        let is_replaced = later
            .clone()
            .any(|later| later.kind() == Some(EntryKind::Load));
        let warning = later.clone().next_back().map(|later| {
            say!(
                applied_before_later,
                date = earlier.date,
                entry = earlier.id,
                later = later.id
            )
        });
        let mut resent = Resent {
            warning,
            ..Resent::default()
        };
        if earlier.rejected == 0 {
            let is_same = resent.warning.is_none()
                && earlier.sender == new.sender
                && Fingerprint::for_validation(options, settings, terms)
                    .matches(earlier.terms.as_deref());
            resent.repeat_of = is_same.then(|| earlier.clone());
        } else if !is_replaced
            && let Some(kept) = self.kept_receipt(earlier.id)?.filter(|kept| {
                Fingerprint::for_reading(options, settings).matches(kept.options.as_deref())
            })
        {
            resent.rest_of = Some((
                earlier.clone(),
                kept.rejected.iter().map(|line| line.number).collect(),
            ));
        }
        Ok(resent)
    }
}
