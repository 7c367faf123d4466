//! How full each MID is.

use std::io::Write;

use super::chart::{Bar, Chart, small_chart};
use super::column::{self, ReportColumn};
use super::document::{Document, Section, Tone, blank, percent, row};
use super::render::Render;
use super::reuse;
use crate::error::Result;
use crate::json::write_json;
use crate::message::translated;
use crate::numbers::{Capacity, CapacityBlock};
use crate::say;
use crate::text::grouped;

pub(crate) const ENDINGS: [&str; 4] = ["no zero", "one zero", "two zeros", "three zeros"];

impl CapacityBlock {
    fn ending(&self) -> &'static str {
        self.trailing_zeros.map_or("any", |count| ENDINGS[count])
    }

    fn share(&self) -> String {
        percent((self.in_use + self.waiting).into(), self.size.into())
    }
}

fn chart<'a>(title: &str, blocks: impl Iterator<Item = &'a CapacityBlock>) -> Chart {
    let bar = |block: &CapacityBlock| Bar {
        label: format!(
            "{} {} {}",
            block.mid,
            block.administration,
            translated(block.kind)
        ),
        parts: [block.in_use, block.waiting].map(|count| f64::from(count) / f64::from(block.size)),
        caption: format!(
            "{} ({})",
            block.share(),
            grouped(block.in_use + block.waiting)
        ),
    };
    Chart {
        title: title.into(),
        legend: ["in use", "waiting"],
        bars: blocks
            .filter(|block| block.in_use + block.waiting > 0)
            .map(bar)
            .collect(),
        scale: 1.0,
        threshold: Some(0.8),
    }
}

fn table<'a>(name: &'static str, title: &str, blocks: Vec<&'a CapacityBlock>) -> Section<'a> {
    let columns = [
        column::MID,
        column::ADMINISTRATION,
        column::KIND,
        column::ENDING,
        column::SIZE,
        column::IN_USE,
        column::WAITING,
        column::FREE,
        column::TAKEN,
        column::FLAG,
        column::REACHES_90_PERCENT,
        column::ASSIGNED,
        column::HEARD,
        column::RESERVED,
    ];
    Section::of(name, title, &columns, blocks, |block| {
        let flag = if block.over_80_percent {
            "over 80 %"
        } else {
            ""
        };
        let unless_none = |count: u32| blank(&(count > 0).then_some(count));
        row![
            block.mid,
            block.administration,
            block.kind,
            block.ending(),
            block.size,
            block.in_use,
            block.waiting,
            block.free,
            block.share(),
            flag,
            blank(&block.reaches_90_percent),
            unless_none(block.taken),
            unless_none(block.heard),
            unless_none(block.reserved)
        ]
    })
}

impl Capacity {
    /// A row and a small chart for each whole block, and for the numbers that end in 000.
    fn use_by_edition(&self) -> Section<'_> {
        let totals = self.totals.iter().filter(|total| total.mid.contains(' '));
        let is_shown = |block: &&CapacityBlock| {
            matches!(block.trailing_zeros, None | Some(3))
                && block.by_edition.iter().any(|&count| count > 0)
        };
        let blocks: Vec<_> = self.blocks.iter().chain(totals).filter(is_shown).collect();
        let dates = self.counted_on.iter().map(ToString::to_string);
        let columns: Vec<_> = [
            column::MID,
            column::ADMINISTRATION,
            column::KIND,
            column::ENDING,
        ]
        .into_iter()
        .chain(dates.map(ReportColumn::from_data))
        .collect();
        let charted = blocks.clone();
        Section {
            last_column: Some((
                "Changes",
                Box::new(move |index| small_chart(&charted[index].by_edition)),
            )),
            ..Section::of(
                "in_use_by_edition",
                "In use, by edition",
                &columns,
                blocks,
                |block| {
                    let mut row = row![block.mid, block.administration, block.kind, block.ending()];
                    row.extend(block.by_edition.iter().map(u32::to_string));
                    row
                },
            )
        }
    }
}

impl Render for Capacity {
    fn document(&self) -> Document<'_> {
        let full = self
            .blocks
            .iter()
            .filter(|block| block.over_80_percent)
            .count();
        let mids = self
            .blocks
            .chunk_by(|one, other| one.mid == other.mid)
            .count();
        let verdict = say!(capacity_verdict, as_of = self.as_of, mids, blocks = full);
        let mut document = Document::new(
            "Capacity of MIDs",
            if full > 0 { Tone::Doubtful } else { Tone::Good },
            verdict,
        );
        document.notes = reuse::basis(&self.editions, &self.ignored);
        document.warnings = self.warnings.clone();
        let with_zeros = |count| {
            self.blocks
                .iter()
                .filter(move |block| block.trailing_zeros == count)
        };
        document.charts = vec![
            chart("Fill of each MID, with a line at 80 %", with_zeros(None)),
            chart("Ship numbers that end in 000", with_zeros(Some(3))),
        ];
        let several: Vec<_> = self
            .totals
            .iter()
            .filter(|total| total.mid.contains(' '))
            .collect();
        let blocks = table("blocks", "Blocks", self.blocks.iter().collect());
        document
            .with(blocks)
            .with(table("totals", "All MIDs of an administration", several).totals())
            .with(self.use_by_edition().totals())
            .with(Section::of(
                "next_free_numbers",
                "Next free numbers",
                &[column::MMSI],
                &self.next,
                |mmsi| row![mmsi],
            ))
            .with(Section::unreadable(&self.unreadable))
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }
}
