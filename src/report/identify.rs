//! What identities are.

use std::io::Write;

use super::column;
use super::document::{Document, Section, Tone, blank, row};
use super::render::Render;
use super::text::{BOLD, PLAIN, Terminal, style};
use crate::error::Result;
use crate::identity::Identification;
use crate::json::write_json;
use crate::message::translated;
use crate::say;
use crate::text::shortened;

impl Identification {
    pub(crate) fn headline(&self) -> String {
        let value = shortened(&self.input, 60);
        let description = &self.description;
        if self.valid {
            say!(value_is, value, description)
        } else {
            say!(value_is_invalid, value, description)
        }
        .into()
    }
}

impl Render for Vec<Identification> {
    fn document(&self) -> Document<'_> {
        let invalid = self.iter().filter(|found| !found.valid).count();
        let verdict = say!(identify_verdict, values = self.len(), invalid);
        let columns = [
            column::INPUT,
            column::VALID,
            column::KIND,
            column::SUBTYPE,
            column::MID,
            column::ADMINISTRATION,
            column::MMSI,
            column::CALL_SIGN,
            column::DESCRIPTION,
            column::REMARKS,
        ];
        let values = Section::of("values", "Values", &columns, self, |found| {
            let Identification {
                input,
                valid,
                kind,
                subtype,
                mid,
                administration,
                mmsi,
                call_sign,
                description,
                remarks,
                ..
            } = found;
            row![
                input,
                valid,
                blank(kind),
                blank(subtype),
                blank(mid),
                blank(administration),
                blank(mmsi),
                blank(call_sign),
                description,
                remarks.join(" ")
            ]
        });
        let parts: Vec<_> = self
            .iter()
            .flat_map(|found| found.parts.iter().map(move |part| (found, part)))
            .collect();
        let parts = Section::of(
            "parts",
            "Parts",
            &[column::INPUT, column::PART, column::MEANING],
            parts,
            |(found, part)| row![found.input, translated(&part.text), part.meaning],
        );
        Document::new(
            "Identities",
            if invalid > 0 { Tone::Bad } else { Tone::Good },
            verdict,
        )
        .with(values)
        .with(parts.totals())
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }

    fn text(&self, terminal: &mut Terminal) -> Result<()> {
        for found in self {
            terminal.line(
                if found.valid { BOLD } else { style(Tone::Bad) },
                &found.headline(),
            )?;
            found.parts.iter().try_for_each(|part| {
                terminal.line(
                    PLAIN,
                    &format!("  {:8}  {}", translated(&part.text), part.meaning),
                )
            })?;
            found
                .remarks
                .iter()
                .try_for_each(|remark| terminal.prose(PLAIN, "  ", remark))?;
        }
        Ok(())
    }
}
