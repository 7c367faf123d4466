//! Explains a rule or a field, or lists them all.

use std::io::Write;

use serde_json::{Value, json};

use super::column;
use super::document::{Document, Section, Tone, row};
use super::render::Render;
use super::text::{BOLD, PLAIN, Terminal};
use crate::error::Result;
use crate::json::write_json;
use crate::message::translated;
use crate::record::{Field, Layout, Slot};
use crate::rules::{Repair, Rule, Settings};
use crate::say;

/// The explanation of a rule or a field, or the list of all.
///
/// ```
/// use listv::{Explanation, Format, Report, Settings};
///
/// let mut text = Vec::new();
/// Explanation::of(Some("11"), &Settings::default())?.write(Format::Text, &mut text)?;
/// assert!(String::from_utf8_lossy(&text).contains("Merchant"));
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Explanation {
    topic: Topic,
    layout: Layout,
}

#[derive(Debug, Clone)]
enum Topic {
    All,
    Rule(&'static Rule),
    Field(Field, Vec<(String, String)>),
}

impl Explanation {
    /// `topic` is a rule's name, or a field's number or name.
    pub fn of(topic: Option<&str>, settings: &Settings) -> Result<Self> {
        let layout = settings.layout.clone();
        let topic = match topic.map(|topic| (topic, layout.field(topic))) {
            None => Topic::All,
            Some((_, Ok(field))) => Topic::Field(field, field.choices(&settings.tables)),
            Some((topic, Err(error))) if crate::text::is_digits(topic) => return Err(error),
            Some((topic, Err(_))) => Topic::Rule(Rule::named(topic)?),
        };
        Ok(Self { topic, layout })
    }

    /// The heading, and each labelled part.
    fn parts(&self) -> (String, Vec<(&'static str, String)>) {
        match &self.topic {
            Topic::All => ("Fields and rules".into(), Vec::new()),
            Topic::Rule(rule) => {
                let repair = match rule.repair {
                    Some(Repair::Safe) => say!(mended_safely),
                    Some(Repair::Unsafe) => say!(mended_by_guess),
                    None => say!(mended_by_hand),
                };
                let parts = [
                    ("What", translated(rule.what)),
                    ("Why", translated(rule.why)),
                    ("Wrong", rule.wrong),
                    ("Right", rule.right),
                    ("Repair", &repair.to_string()),
                    ("Source", rule.source),
                ];
                (
                    format!("{} ({})", rule.name, rule.severity),
                    parts
                        .map(|(label, text)| {
                            (
                                label,
                                if text.is_empty() {
                                    "(an empty file)"
                                } else {
                                    text
                                }
                                .into(),
                            )
                        })
                        .into(),
                )
            }
            Topic::Field(field, _) => {
                let slot = self.layout.slot(*field);
                let position = self.layout.position(*field).unwrap_or_default();
                let case = if field.is_upper_case() {
                    ", in capitals"
                } else {
                    ""
                };
                let parts = [
                    ("What", field.description().into()),
                    (
                        "Length",
                        format!("{} characters{case}", slot.length_in_words()),
                    ),
                    (
                        "Place",
                        format!("{} of the {} in a line", position + 1, self.layout.width()),
                    ),
                    ("Marks", slot.marks().join(", ")),
                    ("Example", field.definition().example.into()),
                ];
                (
                    self.layout.label(*field).into(),
                    parts
                        .into_iter()
                        .filter(|(_, text)| !text.is_empty())
                        .collect(),
                )
            }
        }
    }

    fn tables(&self) -> Vec<Section<'_>> {
        match &self.topic {
            Topic::Rule(_) => Vec::new(),
            Topic::Field(_, codes) => {
                vec![Section::of(
                    "codes",
                    "Codes",
                    &[column::CODE, column::MEANING],
                    codes,
                    |(code, meaning)| row![code, meaning],
                )]
            }
            Topic::All => vec![
                Section::of(
                    "fields",
                    "Fields",
                    &[column::FIELD, column::NAME, column::LENGTH, column::MARKS],
                    self.layout.slots(),
                    |slot| {
                        row![
                            slot.field,
                            slot.name,
                            slot.length_in_words(),
                            slot.marks().join(", ")
                        ]
                    },
                ),
                Section::of(
                    "rules",
                    "Rules",
                    &[column::RULE, column::SEVERITY, column::WHAT],
                    Rule::all().collect::<Vec<_>>(),
                    |rule| row![rule.name, rule.severity, translated(rule.what)],
                ),
            ],
        }
    }
}

fn field_json(slot: &Slot) -> Value {
    let definition = slot.field.definition();
    json!({
        "field": slot.field, "name": slot.name, "length": slot.length, "occurrences": slot.occurrences,
        "mandatory": slot.is_mandatory, "search_and_rescue": slot.field.is_rescue_data(),
        "restricted": slot.is_restricted, "description": definition.description, "example": definition.example,
    })
}

const HOW_TO_ASK: &str = "`listv explain RULE` and `listv explain FIELD` say more.";
const EXAMPLE_KEY: &str =
    "In the examples, … stands for the remaining empty fields, and 24=X for a value among them.";

impl Render for Explanation {
    fn document(&self) -> Document<'_> {
        let (title, parts) = self.parts();
        let verdict = parts
            .first()
            .map_or(HOW_TO_ASK.into(), |(_, what)| what.clone());
        let lines: Vec<_> = parts
            .iter()
            .flat_map(|(label, text)| text.lines().map(move |line| row![label, line]))
            .collect();
        let mut document = Document::new(title, Tone::Plain, verdict);
        document.sections.extend((!lines.is_empty()).then(|| {
            Section::of(
                "explanation",
                "Explanation",
                &[column::PART, column::TEXT],
                lines,
                Vec::clone,
            )
        }));
        document.sections.extend(self.tables());
        document
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        match &self.topic {
            Topic::All => write_json(
                &json!({"fields": self.layout.slots().iter().map(field_json).collect::<Value>(), "rules": Rule::all().collect::<Vec<_>>()}),
                out,
            ),
            Topic::Rule(rule) => write_json(rule, out),
            Topic::Field(field, codes) => {
                let mut json = field_json(self.layout.slot(*field));
                json["codes"] = codes
                    .iter()
                    .map(|(code, meaning)| json!({"code": code, "meaning": meaning}))
                    .collect();
                write_json(&json, out)
            }
        }
    }

    fn text(&self, terminal: &mut Terminal) -> Result<()> {
        let (title, parts) = self.parts();
        terminal.line(BOLD, &title)?;
        for (label, text) in &parts {
            for (index, line) in text.lines().enumerate() {
                terminal.prose(
                    BOLD,
                    &format!("  {:9}", if index == 0 { label } else { "" }),
                    line,
                )?;
            }
        }
        terminal.blank_line()?;
        self.tables()
            .iter()
            .filter(|table| table.len > 0)
            .try_for_each(|table| terminal.section(table))?;
        match self.topic {
            Topic::All => terminal.line(PLAIN, HOW_TO_ASK),
            Topic::Rule(_) => terminal.line(PLAIN, EXAMPLE_KEY),
            Topic::Field(..) => Ok(()),
        }
    }
}
