//! Which MMSIs may be reused.

use std::collections::BTreeMap;
use std::io::Write;

use chrono::{Datelike, NaiveDate};

use super::chart::{Bar, Chart};
use super::column::{self, ReportColumn};
use super::document::{Document, Section, Tone, blank, row};
use super::render::Render;
use crate::error::Result;
use crate::json::write_json;
use crate::message::all_of;
use crate::message::translated;
use crate::numbers::{Caution, Handover, Reuse, ReuseSummary, Status, Surprise};
use crate::say;

const COLUMNS: [ReportColumn; 8] = [
    column::MMSI,
    column::STATUS,
    column::LAST_HOLDER,
    column::ABSENT_SINCE,
    column::NOT_BEFORE,
    column::ELIGIBLE_ON,
    column::WAITS_FOR,
    column::CAUTION,
];

/// Which editions a report on numbers rests on.
pub(super) fn basis(editions: &[NaiveDate], ignored: &[String]) -> Vec<String> {
    let used = match editions {
        [] => say!(no_edition_yet),
        [first, _, _, _, _, .., last] => {
            say!(editions_run_from, count = editions.len(), first, last)
        }
        _ => say!(
            editions_listed,
            count = editions.len(),
            dates = all_of(editions)
        ),
    };
    [used]
        .into_iter()
        .chain(
            (!ignored.is_empty()).then(|| say!(ignored_dated_later_list, list = all_of(ignored))),
        )
        .map(String::from)
        .collect()
}

pub(super) fn cautions(cautions: &[Caution]) -> String {
    let words = cautions.iter().map(|caution| match caution {
        Caution::Taken => translated("assigned"),
        Caution::Heard => translated("heard on the air"),
        Caution::Reserved => translated("reserved"),
        Caution::Undone => translated("held by an undone entry"),
        Caution::SharpFall => translated("left in a sharp fall"),
        Caution::ListedLater => translated("listed later"),
        Caution::Group => translated("group number"),
        Caution::UnlistedKind => translated("not a kind of List V"),
    });
    words.collect::<Vec<_>>().join(", ")
}

fn handovers<'a>(name: &'static str, title: &str, handovers: &'a [Handover]) -> Section<'a> {
    Section::of(
        name,
        title,
        &[
            column::MMSI,
            column::EDITION,
            column::LAST_HOLDER,
            column::NEW_HOLDER,
            column::ABSENT_SINCE,
            column::WAITS_FOR,
        ],
        handovers,
        |handover| {
            row![
                handover.mmsi,
                handover.edition,
                handover.from,
                handover.to,
                blank(&handover.absent_since),
                blank(&handover.lacked)
            ]
        },
    )
}

impl Reuse {
    fn over_time(&self) -> Chart {
        let mut years: BTreeMap<i32, [u64; 2]> = BTreeMap::new();
        for released in &self.identities {
            let day = released
                .eligible_on
                .unwrap_or(released.not_before.max(self.as_of));
            years.entry(day.year()).or_default()
                [usize::from(released.status() != Status::Eligible)] += 1;
        }
        let bar = |(year, counts): (&i32, &[u64; 2])| Bar {
            label: year.to_string(),
            parts: counts.map(|count| count as f64),
            caption: say!(count_of_mmsis, count = counts[0] + counts[1]).into(),
        };
        Chart {
            title: "Released MMSIs by the first year of possible reuse".into(),
            legend: ["eligible", "waiting"],
            bars: years.iter().map(bar).collect(),
            scale: years
                .values()
                .map(|counts| counts[0] + counts[1])
                .max()
                .unwrap_or(1) as f64,
            threshold: None,
        }
    }
}

impl Render for Reuse {
    fn document(&self) -> Document<'_> {
        let ReuseSummary {
            eligible,
            waiting,
            premature,
            free,
            ..
        } = self.summary;
        let verdict = say!(
            reuse_verdict,
            as_of = self.as_of,
            recommendation = self.recommendation,
            eligible,
            waiting,
            premature
        );
        let mut document = Document::new(
            "Reuse of MMSIs",
            if self.premature.is_empty() {
                Tone::Good
            } else {
                Tone::Bad
            },
            verdict,
        );
        document.notes = basis(&self.editions, &self.ignored);
        document
            .notes
            .extend(self.since.map(|since| say!(only_new_since, since).into()));
        document.warnings = self.warnings.clone();
        document.warnings.extend(
            (free < eligible).then(|| say!(eligible_not_free, count = eligible - free).into()),
        );
        document.charts.push(self.over_time());
        let released = Section::of(
            "released",
            "Released",
            &COLUMNS,
            &self.identities,
            |released| {
                row![
                    released.mmsi,
                    released.status,
                    blank(&released.last_holder),
                    released.absent_since,
                    released.not_before,
                    blank(&released.eligible_on),
                    blank(&released.waits_for),
                    cautions(&released.cautions)
                ]
            },
        );
        let premature = handovers("reused_prematurely", "Reused prematurely", &self.premature)
            .intro(say!(each_went_another_ship));
        let doubtful =
            handovers("doubtful", "Doubtful", &self.doubtful).intro(say!(mmsi_all_two_records));
        document = document.with(premature.tone(Tone::Bad));
        for (why, name, title) in [
            (
                Surprise::AfterRelease,
                "heard_after_release",
                "Heard after release",
            ),
            (
                Surprise::NeverListed,
                "heard_and_never_listed",
                "Heard and never listed",
            ),
            (
                Surprise::OtherName,
                "heard_under_another_name",
                "Heard under another name",
            ),
        ] {
            let heard: Vec<_> = self.heard.iter().filter(|heard| heard.why == why).collect();
            if !heard.is_empty() {
                let section = Section::of(
                    name,
                    title,
                    &[
                        column::MMSI,
                        column::HEARD_ON,
                        column::HEARD_AS,
                        column::LAST_HOLDER,
                    ],
                    heard,
                    |heard| {
                        row![
                            heard.mmsi,
                            heard.heard_on,
                            heard.names.join(" / "),
                            blank(&heard.holder)
                        ]
                    },
                );
                document = document.with(section.tone(Tone::Doubtful));
            }
        }
        document
            .with(released)
            .with(doubtful.tone(Tone::Doubtful))
            .with(
                handovers("reinstated", "Reinstated", &self.reinstated)
                    .intro(say!(each_came_back_same)),
            )
            .with(Section::unreadable(&self.unreadable))
    }

    /// The released numbers' columns come first, wherever their rows stand.
    fn csv(&self, out: &mut dyn Write) -> Result<()> {
        let mut document = self.document();
        document.sections.insert(
            0,
            Section::new("released", "Released", &COLUMNS, 0, |_| Vec::new()),
        );
        super::tabular::csv(&document, out)
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }
}
