//! Writes to a terminal. Everything passes through [`Terminal::put`], which makes it safe to show.

use std::io::Write;

use anstyle::{AnsiColor, Style};
use rayon::prelude::*;

use super::column;
use super::document::{Document, Section, Tone};
use crate::error::Result;
use crate::message::translated;
use crate::text::{printable, shortened};
use crate::voice::Voice;

pub(super) const PLAIN: Style = Style::new();
pub(super) const BOLD: Style = Style::new().bold();
pub(super) const MARGIN: Style = AnsiColor::Blue.on_default().bold();

/// A wider cell is not cut, but no longer widens its column.
const WIDEST_COLUMN: usize = 44;
const PROSE_WIDTH: usize = 100;

pub(super) fn style(tone: Tone) -> Style {
    match tone {
        Tone::Plain => BOLD,
        Tone::Good => AnsiColor::Green.on_default().bold(),
        Tone::Doubtful => AnsiColor::Yellow.on_default().bold(),
        Tone::Bad => AnsiColor::Red.on_default().bold(),
    }
}

pub struct Terminal<'a> {
    out: &'a mut dyn Write,
    has_colour: bool,
}

impl<'a> Terminal<'a> {
    pub(super) fn new(out: &'a mut dyn Write, has_colour: bool) -> Self {
        Self { out, has_colour }
    }

    pub(super) fn put(&mut self, style: Style, text: &str) -> Result<&mut Self> {
        if self.has_colour && style != PLAIN {
            write!(self.out, "{style}{}{style:#}", printable(text))?;
        } else {
            self.out.write_all(printable(text).as_bytes())?;
        }
        Ok(self)
    }

    pub(super) fn line(&mut self, style: Style, text: &str) -> Result<()> {
        Ok(self
            .put(style, text.trim_end_matches(' '))?
            .out
            .write_all(b"\n")?)
    }

    /// Writes many items in their order, wording them on every core.
    pub(super) fn each<T: Sync>(
        &mut self,
        items: &[T],
        write: impl Fn(&T, &mut Terminal) -> Result<()> + Sync,
    ) -> Result<()> {
        const BATCH: usize = 512;
        let has_colour = self.has_colour;
        let voice = Voice::current();
        let worded = |batch: &[T]| {
            let mut text = Vec::with_capacity(128 * BATCH);
            let mut terminal = Terminal::new(&mut text, has_colour);
            batch
                .iter()
                .try_for_each(|item| write(item, &mut terminal))
                .map(|()| text)
        };
        for round in items.chunks(32 * BATCH) {
            let texts = round
                .par_chunks(BATCH)
                .map(|batch| voice.speak(|| worded(batch)))
                .collect::<Result<Vec<_>>>()?;
            texts.iter().try_for_each(|text| self.out.write_all(text))?;
        }
        Ok(())
    }

    pub(super) fn blank_line(&mut self) -> Result<()> {
        self.line(PLAIN, "")
    }

    /// Wraps at spaces, and indents later lines as far as the label reaches.
    pub(super) fn prose(&mut self, label_style: Style, label: &str, text: &str) -> Result<()> {
        let mut line = String::new();
        self.put(label_style, label)?;
        for word in text.split(' ') {
            if !line.is_empty() && label.len() + line.len() + word.len() > PROSE_WIDTH {
                self.line(PLAIN, &std::mem::take(&mut line))?;
                self.put(PLAIN, &" ".repeat(label.len()))?;
            }
            line.extend([word, " "]);
        }
        self.line(PLAIN, &line)
    }

    pub(super) fn document(&mut self, document: &Document) -> Result<()> {
        document
            .filled_sections()
            .try_for_each(|section| self.section(section))?;
        self.conclusion(document)
    }

    /// The verdict comes last, where it stays in sight.
    pub(super) fn conclusion(&mut self, document: &Document) -> Result<()> {
        // Unwrapped, so that an option in them can be pasted.
        for note in &document.notes {
            self.put(BOLD, &format!("{}: ", translated("note")))?
                .line(PLAIN, note)?;
        }
        for warning in &document.warnings {
            self.put(
                style(Tone::Doubtful),
                &format!("{}: ", translated("warning")),
            )?
            .line(PLAIN, warning)?;
        }
        if document.verdict.is_empty() {
            return Ok(());
        }
        self.line(style(document.tone), &document.verdict)
    }

    pub(super) fn section(&mut self, section: &Section) -> Result<()> {
        self.line(style(section.tone), translated(&section.title))?;
        section
            .intro
            .iter()
            .try_for_each(|intro| self.prose(PLAIN, "  ", intro))?;
        let columns = section.used_columns();
        let headings = section.headings();
        let sample: Vec<Vec<String>> = section.rows().take(50).collect();
        // Counts line up on the right; identities are digits too, but all of one length.
        let is_number = |cell: &String| {
            cell.chars()
                .all(|character| "0123456789,.%< \u{a0}".contains(character))
        };
        let is_count = |index: usize| {
            section.columns[index] != column::FIELD
                && sample
                    .iter()
                    .all(|row| is_number(&row[index]) && row[index].len() != 9)
        };
        let layout: Vec<_> = columns
            .into_iter()
            .map(|(index, width)| {
                (
                    index,
                    width
                        .min(WIDEST_COLUMN)
                        .max(headings[index].chars().count()),
                    is_count(index),
                )
            })
            .collect();
        let aligned = |cells: &[String]| {
            let padded = layout.iter().map(|&(index, width, is_count)| {
                match shortened(&cells[index], 400) {
                    cell if is_count => format!("  {cell:>width$}"),
                    cell => format!("  {cell:width$}"),
                }
            });
            padded.collect::<String>()
        };
        self.line(Style::new().dimmed(), &aligned(&headings))?;
        section
            .rows()
            .try_for_each(|row| self.line(PLAIN, &aligned(&row)))?;
        self.blank_line()
    }
}
