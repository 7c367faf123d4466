//! Finds stations. No search looks into a restricted field.

use std::ops::Range;

use hashbrown::HashSet;
use rusqlite::params_from_iter;

use super::file::Register;
use super::found::{FormerStation, Found, FoundStation, NearStation};
use super::narrowing::Narrowing;
use super::near::{MOST_NEAR, Near, ONE_SLIP, Offers};
use super::query::{IDENTITY_COLUMNS, LookUp, Query};
use super::stored::{COLUMNS, OPEN, UnreadableLine, Version};
use crate::edition::ShipLabel;
use crate::edition::keys::{key_text, keys_on_line};
use crate::error::Result;
use crate::identity::{Identification, Key};
use crate::message::{Message, joined};
use crate::record::{Field, Record};
use crate::rules::Settings;
use crate::say;
use crate::text::{is_digits, quoted};

/// No more former stations than this are listed.
const MOST_FORMER: usize = 20;
const MOST_COUNTED: usize = 500;
/// How many versions are read for a reading of the query that is only offered beside its matches. Whole names come first.
const MOST_READ_TO_OFFER: usize = 1000;

#[derive(Default)]
struct Matches {
    /// The listed ones, as far as they are counted.
    listed: Vec<Match>,
    is_whole: bool,
    ended: Vec<Match>,
}

pub(super) struct Match {
    pub version: Version<'static>,
    pub field: Field,
}

/// One look-up serves both names, and one all the places of an MMSI.
fn matched_field(field: Field, record: &Record, query: &Query) -> Field {
    let has_pieces = |field| {
        query
            .text
            .split(['?', '*'])
            .all(|piece| key_text(record, field).contains(piece))
    };
    match field {
        Field::NAME if !has_pieces(Field::NAME) => Field::FORMER_NAME,
        Field::EPIRB_ID if is_digits(&query.text) && has_pieces(Field::MMSI) => Field::MMSI,
        field => field,
    }
}

impl Register {
    /// Calls `visit` with each version that ever matched, until it returns false.
    pub(super) fn each_match(
        &self,
        query: &Query,
        settings: &Settings,
        mut visit: impl FnMut(Match) -> bool,
    ) -> Result<()> {
        for (field, column, like) in IDENTITY_COLUMNS.into_iter().filter(|_| !query.is_pattern()) {
            self.require_sound_around(column, field, &query.as_field(like))?;
        }
        let mut seen = HashSet::new();
        for LookUp {
            field,
            clause,
            values,
        } in query.look_ups(settings)
        {
            let mut statement = self
                .connection
                .prepare_cached(&format!("SELECT {COLUMNS} FROM {clause}"))?;
            let mut rows = statement.query(params_from_iter(values))?;
            while let Some(row) = rows.next()? {
                let version = Version::read(row)?;
                if seen.insert(version.id)
                    && !visit(Match {
                        field: matched_field(field, &version.record, query),
                        version,
                    })
                {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    fn station(&self, version: &Version, matched_by: Field, settings: &Settings) -> FoundStation {
        FoundStation {
            id: version.ship,
            ship: ShipLabel::of(&version.record),
            matched_by,
            fields: version
                .record
                .without(self.in_own_layout(settings).withheld(&version.record)),
        }
    }

    /// `ended` has versions that no longer stand, each with why it is near if it does not match. `shown` are the ships that other lists have.
    fn former(
        &self,
        ended: impl Iterator<Item = (Match, Option<Message>)>,
        shown: &mut HashSet<i64>,
        settings: &Settings,
    ) -> Result<Vec<FormerStation>> {
        let mut former = Vec::new();
        for (Match { version, field }, why_near) in ended
            .filter(|(found, _)| shown.insert(found.version.ship))
            .take(MOST_FORMER)
        {
            let versions = self.versions_of(version.ship)?;
            let still_matched = versions
                .iter()
                .rfind(|later| key_text(&later.record, field) == key_text(&version.record, field));
            if let (Some(until), Some(last)) = (
                still_matched.and_then(|version| version.until),
                versions.last(),
            ) {
                let (date, listed) = (self.date_of(until)?, last.until.is_none());
                let value = quoted(version.record.trimmed(field));
                let fate = if listed {
                    say!(former_gave_up, field = field.words(), value, date)
                } else {
                    say!(former_suppressed, date)
                };
                let reason = joined([fate].into_iter().chain(why_near), "; ").into();
                former.push(FormerStation {
                    station: self.station(last, field, settings),
                    until: date,
                    listed,
                    reason,
                });
            }
        }
        Ok(former)
    }

    /// A narrowing comes with the most versions to read for it.
    fn matches(
        &self,
        query: &Query,
        narrowing: Option<(&Narrowing, usize)>,
        most: usize,
        settings: &Settings,
    ) -> Result<Matches> {
        let mut found = Matches::default();
        let mut read = 0;
        self.each_match(query, settings, |matched| {
            read += 1;
            let is_name = [Field::NAME, Field::FORMER_NAME].contains(&matched.field);
            if narrowing.is_none_or(|(narrowing, _)| {
                is_name && narrowing.admits(&matched.version.record, &settings.tables)
            }) {
                match matched.version.until {
                    Some(_) => found
                        .ended
                        .extend((found.ended.len() < 50 * MOST_FORMER).then_some(matched)),
                    None => found.listed.push(matched),
                }
            }
            found.listed.len() <= most && narrowing.is_none_or(|(_, most_read)| read < most_read)
        })?;
        found.is_whole = found.listed.len() <= most;
        found.listed.truncate(most);
        Ok(found)
    }

    /// The stations with this identity, or with it in their name or former name. `?` stands for one character and `*` for several.
    /// A country, a MID, a call sign or an MMSI after a name narrows it. `page` picks some of the matches, counted from 0.
    pub fn find(&self, given: &str, page: Range<usize>, settings: &Settings) -> Result<Found> {
        let _view = self.reading()?;
        let tables = &*settings.tables;
        let query = Query::new(given)?;
        let most = page.end.max(MOST_COUNTED);
        let mut matches = self.matches(&query, None, most, settings)?;
        let is_name = |found: &Match| [Field::NAME, Field::FORMER_NAME].contains(&found.field);
        let is_by_identity = matches.listed.first().is_some_and(|found| !is_name(found));
        let narrowings = if is_by_identity {
            Vec::new()
        } else {
            Narrowing::all(query.given, tables)
        };
        let most_read = if matches.listed.is_empty() {
            usize::MAX
        } else {
            MOST_READ_TO_OFFER
        };
        let mut narrowed = None;
        for narrowing in &narrowings {
            let Ok(name) = Query::new(&narrowing.name) else {
                continue;
            };
            let found = self.matches(&name, Some((narrowing, most_read)), most, settings)?;
            let is_found = !found.listed.is_empty();
            if is_found || narrowed.is_none() {
                narrowed = Some((narrowing, name, found));
            }
            if is_found {
                break;
            }
        }

        // A former call sign is both a match and an identity that was given up.
        let ships = |found: &Matches| -> HashSet<i64> {
            found
                .listed
                .iter()
                .filter(|found| found.field != Field::FORMER_CALL_SIGN)
                .map(|found| found.version.ship)
                .collect()
        };
        let mut shown = ships(&matches);
        let is_new = |version: &Version| !shown.contains(&version.ship);
        let mut offers = Offers {
            register: self,
            admits: &is_new,
            listed: Vec::new(),
            ended: Vec::new(),
        };
        let has_whole_name = matches
            .listed
            .first()
            .is_some_and(|found| key_text(&found.version.record, found.field) == query.text);
        let has_narrowed = narrowed
            .as_ref()
            .is_some_and(|(_, _, found)| !found.listed.is_empty());
        let most_cost = if has_whole_name {
            ONE_SLIP
        } else if matches.listed.is_empty() && !has_narrowed {
            usize::MAX
        } else {
            2 * ONE_SLIP - 1
        };
        if !is_by_identity
            || matches.listed.iter().any(is_name)
            || query.text.bytes().all(|byte| byte.is_ascii_uppercase())
        {
            offers.by_name(&query, most_cost, |reason| reason)?;
        }
        // `MONET I` is the ship MONET 1 sooner than Italy's MONET.
        let is_said_so = offers
            .listed
            .iter()
            .chain(&offers.ended)
            .any(|near| near.cost <= 1);
        let mut narrowed_words = None;
        if let Some((narrowing, name, found)) = narrowed {
            let by = narrowing.words(tables);
            let as_name = say!(near_narrowed, name = quoted(name.given), by);
            if matches.listed.is_empty() && !is_said_so && !found.listed.is_empty() {
                narrowed_words = Some(as_name.to_string());
                matches.ended.extend(found.ended);
                matches = Matches {
                    ended: matches.ended,
                    ..found
                };
            } else {
                let near = |Match { version, field }| Near {
                    version,
                    field,
                    reason: as_name.clone(),
                    cost: 2,
                };
                offers
                    .listed
                    .extend(found.listed.into_iter().take(MOST_NEAR).map(near));
                offers.ended.extend(found.ended.into_iter().map(near));
            }
            let admits = |version: &Version| narrowing.admits(&version.record, tables);
            let mut within = Offers {
                admits: &admits,
                listed: Vec::new(),
                ended: Vec::new(),
                ..offers
            };
            within.by_name(
                &name,
                if matches.listed.is_empty() {
                    2 * ONE_SLIP
                } else {
                    ONE_SLIP
                },
                |reason| say!(near_within, reason, by),
            )?;
            offers
                .listed
                .extend(within.listed.into_iter().map(|near| Near {
                    cost: near.cost + 2,
                    ..near
                }));
            offers.ended.extend(within.ended);
            // The flag or the identity may be what was misheard.
            if matches.listed.is_empty() {
                let outside = self
                    .matches(&name, None, MOST_NEAR, settings)?
                    .listed
                    .into_iter()
                    .filter(|found| key_text(&found.version.record, found.field) == name.text);
                offers
                    .listed
                    .extend(outside.map(|Match { version, field }| Near {
                        version,
                        field,
                        reason: say!(near_outside, by),
                        cost: 2 * ONE_SLIP,
                    }));
            }
        }
        if matches.listed.is_empty() {
            offers.by_identity(&query)?;
            if offers.listed.is_empty() && matches.ended.is_empty() && query.spelt.is_none() {
                offers.by_some_words(&query)?;
            }
        }
        let Offers {
            listed: mut near,
            ended: mut near_ended,
            ..
        } = offers;
        let is_name = |near: &Near| [Field::NAME, Field::FORMER_NAME].contains(&near.field);
        let has_near_names = near.iter().any(|near| near.field == Field::NAME)
            || !matches.ended.is_empty()
            || near_ended.iter().any(is_name);
        // A slip in an identity that was given up is the last resort.
        if !near.is_empty() || has_near_names {
            near_ended.retain(is_name);
        }
        shown.extend(ships(&matches));
        let mut former = Vec::new();
        let mut offered = Vec::new();
        if page.start == 0 {
            former = self.former(
                matches.ended.into_iter().map(|found| (found, None)),
                &mut shown,
                settings,
            )?;
            former.sort_by_key(|station| std::cmp::Reverse(station.until));
            near.sort_by_key(|near| near.cost);
            let mut listed: HashSet<i64> = matches
                .listed
                .iter()
                .map(|found| found.version.ship)
                .collect();
            near.retain(|near| listed.insert(near.version.ship));
            near.truncate(MOST_NEAR);
            shown.extend(near.iter().map(|near| near.version.ship));
            offered.extend(near.iter().map(|near| NearStation {
                station: self.station(&near.version, near.field, settings),
                reason: near.reason.to_string(),
            }));
            near_ended.sort_by_key(|near| near.cost);
            let near_ended = near_ended.into_iter().map(
                |Near {
                     version,
                     field,
                     reason,
                     ..
                 }| (Match { version, field }, Some(reason)),
            );
            former.extend(self.former(near_ended, &mut shown, settings)?);
            former.truncate(MOST_FORMER);
        }
        let count = matches.listed.len();
        let (near, similar) = if count == 0 {
            (offered, Vec::new())
        } else {
            (Vec::new(), offered)
        };
        Ok(Found {
            query: given.into(),
            stations: matches
                .listed
                .iter()
                .take(page.end)
                .skip(page.start)
                .map(|found| self.station(&found.version, found.field, settings))
                .collect(),
            count,
            is_count_whole: matches.is_whole,
            narrowed: narrowed_words,
            has_more: count > page.end || !matches.is_whole,
            former,
            near,
            similar,
            identity: (count == 0)
                .then(|| identity_of(&query, has_near_names, is_said_so, settings))
                .flatten(),
            unreadable_lines: self.unreadable_lines_with(&query, settings)?,
            layout: self.basis.layout.clone(),
        })
    }

    fn unreadable_lines_with(&self, query: &Query, settings: &Settings) -> Result<usize> {
        let inner = settings.identify(&query.text).mmsi;
        let sought =
            [Some(&query.text), inner.as_ref(), query.spelt.as_ref()].map(|text| Key::of(text?));
        let holds = |line: &&UnreadableLine| {
            line.listed.end == OPEN
                && public_keys(&line.text).any(|key| sought.contains(&Some(key)))
        };
        Ok(self.unreadable_lines()?.iter().filter(holds).count())
    }
}

/// Most words also have a call sign's first letters, and must not send anyone to that country.
fn identity_of(
    query: &Query,
    has_near_names: bool,
    is_said_as_name: bool,
    settings: &Settings,
) -> Option<Identification> {
    let text = query.spelt.as_ref().unwrap_or(&query.text);
    let is_dialled = query.given.starts_with('+');
    let identity = settings.identify(if is_dialled { query.given } else { text });
    let letters = text.bytes().take_while(u8::is_ascii_uppercase).count();
    let is_name = !query.may_be_call_sign()
        || is_said_as_name
        || (query.spelt.is_none() && (letters > 4 || (letters == text.len() && has_near_names)));
    (identity.valid && !query.is_pattern() && !(identity.kind == Some("call-sign") && is_name))
        .then_some(identity)
}

/// Those in the first cells of a line, which hold no contact however it is shifted. A search must not confirm a contact.
fn public_keys(line: &str) -> impl Iterator<Item = Key> {
    keys_on_line(
        &line[..line
            .match_indices([';', ',', '\t'])
            .nth(11)
            .map_or(line.len(), |(end, _)| end)],
    )
}
