//! Whether some numbers may be used.

use std::io::Write;

use super::column;
use super::document::{Document, Section, Tone, blank, row};
use super::render::Render;
use super::reuse::{basis, cautions};
use super::text::{PLAIN, Terminal, style};
use crate::error::Result;
use crate::json::write_json;
use crate::message::translated;
use crate::numbers::NumberAnswers;
use crate::say;

impl Render for NumberAnswers {
    fn document(&self) -> Document<'_> {
        let free = self.answers.iter().filter(|answer| answer.free).count();
        let verdict = say!(
            answers_verdict,
            as_of = self.as_of,
            free,
            count = self.answers.len()
        );
        let mut document = Document::new(
            "May these numbers be used?",
            if self.are_all_free() {
                Tone::Good
            } else {
                Tone::Bad
            },
            verdict,
        );
        document.notes = basis(&self.editions, &self.ignored);
        document.warnings = self.warnings.clone();
        let columns = [
            column::MMSI,
            column::MAY_BE_USED,
            column::STATUS,
            column::CAUTION,
            column::ELIGIBLE_ON,
            column::ANSWER,
        ];
        let answers = Section::of("answers", "Answers", &columns, &self.answers, |answer| {
            let is_free = if answer.free { "yes" } else { "no" };
            row![
                answer.mmsi,
                is_free,
                answer.status,
                cautions(&answer.cautions),
                blank(&answer.eligible_on),
                answer.text
            ]
        });
        document
            .with(answers)
            .with(Section::unreadable(&self.unreadable).totals())
    }

    fn text(&self, terminal: &mut Terminal) -> Result<()> {
        for answer in &self.answers {
            let tone = if answer.free { Tone::Good } else { Tone::Bad };
            terminal.line(
                style(tone),
                &format!("{}: {}", answer.mmsi, translated(answer.status.name())),
            )?;
            terminal.prose(PLAIN, "  ", &answer.text)?;
            terminal.blank_line()?;
        }
        let mut document = self.document();
        document.sections.remove(0);
        terminal.document(&document)
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }
}
