//! The records of a submission that had errors, to be corrected and sent again.

use std::io::Write;

use crate::Result;
use crate::input::returned::REJECTED_HEADING;
use crate::input::{Line, Source};
use crate::message::{Message, joined};
use crate::output::to_correct::{RowToCorrect, write_to_correct};
use crate::output::{RecordForm, RecordWriter, Written};
use crate::record::Layout;
use crate::rules::Faults;
use crate::say;
use crate::text::on_one_line;

#[derive(Debug, Clone)]
struct RejectedLine {
    /// The place of its input among the submission's.
    input: usize,
    number: u32,
    /// An error if it cannot be split.
    text: Result<Box<str>, Box<str>>,
    reasons: Message,
}

/// The records of a submission that had errors.
#[derive(Debug, Clone, Default)]
pub struct Rejected {
    lines: Vec<RejectedLine>,
    layout: Layout,
    pub(super) sources: Vec<Source>,
}

impl Rejected {
    pub(super) fn in_layout(layout: &Layout) -> Self {
        Self {
            layout: layout.clone(),
            ..Self::default()
        }
    }

    pub(super) fn add(&mut self, input: usize, line: Line, is_record: bool, faults: &Faults) {
        let reasons = faults.errors().map(|fault| {
            let cause = fault.wording.as_ref().map_or_else(
                || say!(verbatim, text = fault.rule.name),
                |wording| wording.message.clone(),
            );
            fault.field.map_or(cause.clone(), |field| {
                say!(about, name = self.layout.label(field), cause)
            })
        });
        let reasons = joined(reasons, "; ");
        let text = if is_record {
            Ok(line.text.into())
        } else {
            Err(line.as_it_came().into())
        };
        self.lines.push(RejectedLine {
            input,
            number: line.number,
            text,
            reasons,
        });
    }

    /// Writes them as they were sent, ready to correct and send again. CSV and xlsx have the reasons too.
    pub fn write(&self, form: RecordForm, out: &mut dyn Write) -> Result<Written> {
        let layout = &self.layout;
        if matches!(form, RecordForm::Csv | RecordForm::Xlsx) {
            let none = Source::default();
            let row = |line: &RejectedLine| {
                let values = match &line.text {
                    Ok(text) => layout
                        .values(&layout.parse(text).unwrap_or_default())
                        .map(Into::into)
                        .collect(),
                    Err(text) => vec![on_one_line(text)],
                };
                (
                    self.sources.get(line.input).unwrap_or(&none),
                    RowToCorrect {
                        values,
                        reasons: line.reasons.to_string(),
                        line: line.number,
                    },
                )
            };
            let headings = layout
                .fields()
                .map(|field| form.heading(field, layout))
                .chain([form.term(REJECTED_HEADING)]);
            write_to_correct(
                headings.collect(),
                &self.sources,
                self.lines.iter().map(row),
                form,
                out,
            )?;
            return Ok(Written {
                records: self.lines.len() as u64,
                ..Written::default()
            });
        }
        let mut writer = RecordWriter::new(form, layout, out)?;
        for line in &self.lines {
            match &line.text {
                Ok(text) => writer.record(&layout.parse(text).unwrap_or_default())?,
                Err(text) => writer.unsplit(text)?,
            }
        }
        writer.finish()
    }
}

/// A rejected line as a kept receipt stores it.
#[cfg(feature = "register")]
#[derive(Debug, serde::Serialize, serde::Deserialize)]
pub(crate) struct KeptLine {
    #[serde(rename = "number")]
    pub number: u32,
    #[serde(rename = "text")]
    pub text: String,
    #[serde(rename = "is_split")]
    pub is_split: bool,
    #[serde(rename = "reasons")]
    pub reasons: crate::message::KeptMessage,
}

#[cfg(feature = "register")]
impl Rejected {
    pub(crate) fn kept(&self) -> Vec<KeptLine> {
        let keep = |line: &RejectedLine| {
            let (Ok(text) | Err(text)) = &line.text;
            KeptLine {
                number: line.number,
                text: text.to_string(),
                is_split: line.text.is_ok(),
                reasons: crate::message::KeptMessage::of(&line.reasons),
            }
        };
        self.lines.iter().map(keep).collect()
    }

    pub(crate) fn restore(lines: Vec<KeptLine>, layout: &Layout) -> Self {
        let restore = |line: KeptLine| RejectedLine {
            input: 0,
            number: line.number,
            text: if line.is_split {
                Ok(line.text.into())
            } else {
                Err(line.text.into())
            },
            reasons: line.reasons.message(),
        };
        Self {
            lines: lines.into_iter().map(restore).collect(),
            ..Self::in_layout(layout)
        }
    }
}
