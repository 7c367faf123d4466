//! A report as the register stores it: values, which can be worded in any language. Later releases must read this form.

use serde::{Deserialize, Serialize};

use super::excerpt::Excerpt;
use super::finding::Finding;
use super::result::{
    AdministrationCount, CheckReport, FieldCount, Receipt, ReceiptLine, RuleCount, Summary,
};
use crate::input::Unit;
use crate::input::kept::KeptSource;
use crate::message::KeptMessage;
use crate::record::{ChangeKind, Field};
use crate::repair::Repaired;
use crate::rules::{Rule, Settings, Severity};

const UNITS: [(&str, Unit); 3] = [
    ("line", Unit::Line),
    ("row", Unit::Row),
    ("record", Unit::Record),
];

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct KeptReport {
    #[serde(rename = "level")]
    level: String,
    /// Records, accepted, rejected, errors, warnings, notes and fixable.
    #[serde(rename = "summary")]
    summary: [u64; 7],
    /// The rule, the severity and the count.
    #[serde(rename = "by_rule")]
    by_rule: Vec<(String, String, u64)>,
    /// With its records and its rejected ones.
    #[serde(rename = "by_administration")]
    by_administration: Vec<(Option<String>, u64, u64)>,
    #[serde(rename = "rescue_fields")]
    rescue_fields: Vec<(String, u64)>,
    #[serde(rename = "sources")]
    pub sources: Vec<KeptSource>,
    #[serde(rename = "findings")]
    pub findings: Vec<KeptFinding>,
    #[serde(rename = "is_applied")]
    is_applied: bool,
    #[serde(rename = "outcome")]
    pub outcome: KeptMessage,
    #[serde(rename = "advice")]
    advice: Option<KeptMessage>,
    /// Added, modified and suppressed.
    #[serde(rename = "counts")]
    counts: [u64; 3],
    #[serde(rename = "changes")]
    pub changes: Vec<KeptChange>,
    #[serde(rename = "repairs")]
    pub repairs: Vec<KeptRepair>,
}

/// The line, the change, the name, the call sign and the MMSI.
type KeptChange = (u32, String, Box<str>, Option<Box<str>>, Option<Box<str>>);

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct KeptFinding {
    #[serde(rename = "file")]
    file: String,
    #[serde(rename = "line")]
    pub line: Option<u32>,
    #[serde(rename = "field")]
    pub field: Option<String>,
    #[serde(rename = "severity")]
    severity: String,
    #[serde(rename = "rule")]
    pub rule: String,
    #[serde(rename = "message")]
    pub message: KeptMessage,
    #[serde(rename = "help")]
    pub help: Option<KeptMessage>,
    #[serde(rename = "ship")]
    pub ship: Option<String>,
    #[serde(rename = "identities", default)]
    identities: String,
    #[serde(rename = "value")]
    pub value: Option<String>,
    #[serde(rename = "is_fixable")]
    is_fixable: bool,
    #[serde(rename = "repaired")]
    pub repaired: Option<String>,
    #[serde(rename = "sheet")]
    sheet: Option<String>,
    #[serde(rename = "column")]
    column: Option<String>,
    #[serde(rename = "unit")]
    unit: String,
    #[serde(rename = "excerpt")]
    pub excerpt: Option<KeptExcerpt>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct KeptExcerpt {
    #[serde(rename = "text")]
    pub text: String,
    #[serde(rename = "mark")]
    mark: Option<[usize; 2]>,
    #[serde(rename = "against")]
    against: Option<([usize; 2], String)>,
    #[serde(rename = "column")]
    column: Option<usize>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct KeptRepair {
    #[serde(rename = "line")]
    line: Option<u32>,
    #[serde(rename = "field")]
    field: Option<String>,
    #[serde(rename = "rule")]
    rule: String,
    #[serde(rename = "values")]
    pub values: [Option<String>; 2],
}

/// Rule names never go away.
pub(crate) fn rule_named(name: &str) -> Option<&'static Rule> {
    Rule::all().find(|rule| rule.name == name)
}

fn number(field: Option<Field>) -> Option<String> {
    field.map(|field| field.number().into())
}

impl KeptFinding {
    pub fn of(finding: &Finding) -> Self {
        let excerpt = |excerpt: &Excerpt| KeptExcerpt {
            text: excerpt.text.clone(),
            mark: excerpt.mark.as_ref().map(|mark| [mark.start, mark.end]),
            against: excerpt
                .against
                .as_ref()
                .map(|(mark, field)| ([mark.start, mark.end], field.number().into())),
            column: excerpt.column,
        };
        Self {
            file: finding.file.to_string(),
            line: finding.line,
            field: number(finding.field),
            severity: finding.severity.name().into(),
            rule: finding.rule.name.into(),
            message: KeptMessage::of(finding.to_message()),
            help: finding.help_message().map(KeptMessage::of),
            ship: finding.ship.clone(),
            identities: finding.identities.clone(),
            value: finding.value.clone(),
            is_fixable: finding.fixable,
            repaired: finding.repaired.clone(),
            sheet: finding.sheet.as_deref().map(Into::into),
            column: finding.column.clone(),
            unit: UNITS
                .iter()
                .find(|known| known.1 == finding.unit)
                .map_or("", |known| known.0)
                .into(),
            excerpt: finding.excerpt.as_deref().map(excerpt),
        }
    }

    fn restore(self) -> Option<Finding> {
        let said = self.message.message();
        let advised = self.help.as_ref().map(KeptMessage::message);
        let excerpt = |kept: KeptExcerpt| Excerpt {
            text: kept.text,
            mark: kept.mark.map(|[start, end]| start..end),
            against: kept
                .against
                .and_then(|([start, end], field)| Some((start..end, Field::numbered(&field)?))),
            column: kept.column,
        };
        Some(Finding {
            file: self.file.into(),
            line: self.line,
            field: self.field.as_deref().and_then(Field::numbered),
            severity: self.severity.parse().ok()?,
            rule: rule_named(&self.rule)?,
            message: said.to_string(),
            help: advised.as_ref().map(ToString::to_string),
            ship: self.ship,
            identities: self.identities,
            value: self.value,
            fixable: self.is_fixable,
            repaired: self.repaired,
            sheet: self.sheet.map(Into::into),
            column: self.column,
            unit: UNITS.iter().find(|known| known.0 == self.unit)?.1,
            said,
            advised,
            excerpt: self.excerpt.map(excerpt).map(Box::new),
        })
    }
}

impl KeptReport {
    /// With these `findings`, since the report may have kept fewer.
    pub fn of(report: &CheckReport, receipt: &Receipt, findings: Vec<KeptFinding>) -> Self {
        let Summary {
            records,
            accepted,
            rejected,
            errors,
            warnings,
            notes,
            fixable,
        } = report.summary;
        let repair = |repair: &Repaired| KeptRepair {
            line: repair.line,
            field: number(repair.field),
            rule: repair.rule.into(),
            values: [repair.old.clone(), repair.new.clone()],
        };
        Self {
            level: report.settings.level.name().into(),
            summary: [
                records, accepted, rejected, errors, warnings, notes, fixable,
            ],
            by_rule: report
                .by_rule
                .iter()
                .map(|count| {
                    (
                        count.rule.name.into(),
                        count.severity.name().into(),
                        count.count,
                    )
                })
                .collect(),
            by_administration: report
                .by_administration
                .iter()
                .map(|count| (count.administration.clone(), count.records, count.rejected))
                .collect(),
            rescue_fields: report
                .rescue_fields
                .iter()
                .map(|count| (count.field.number().into(), count.filled))
                .collect(),
            sources: report.sources.iter().map(KeptSource::of).collect(),
            findings,
            is_applied: receipt.applied,
            outcome: KeptMessage::of(&receipt.said()),
            advice: receipt.advised.as_ref().map(KeptMessage::of),
            counts: [receipt.added, receipt.modified, receipt.suppressed],
            changes: receipt
                .changes
                .iter()
                .map(|line| {
                    (
                        line.line,
                        line.change.into(),
                        line.name.clone(),
                        line.call_sign.clone(),
                        line.mmsi.clone(),
                    )
                })
                .collect(),
            repairs: receipt.repairs.iter().map(repair).collect(),
        }
    }

    /// In the voice that is being spoken. None if it names what this release does not know.
    pub fn restore(self, settings: &Settings) -> Option<CheckReport> {
        let [
            records,
            accepted,
            rejected,
            errors,
            warnings,
            notes,
            fixable,
        ] = self.summary;
        let [added, modified, suppressed] = self.counts;
        let change = |(line, change, name, call_sign, mmsi): KeptChange| {
            let kind = ChangeKind::named(&change)?;
            Some(ReceiptLine {
                line,
                change: kind.name(),
                name,
                call_sign,
                mmsi,
                kind,
            })
        };
        let repair = |KeptRepair {
                          line,
                          field,
                          rule,
                          values: [old, new],
                      }| Repaired {
            line,
            field: field.as_deref().and_then(Field::numbered),
            rule: rule_named(&rule).map_or("", |rule| rule.name),
            old,
            new,
        };
        let mut receipt = Receipt {
            applied: self.is_applied,
            added,
            modified,
            suppressed,
            changes: self
                .changes
                .into_iter()
                .map(change)
                .collect::<Option<_>>()?,
            repairs: self.repairs.into_iter().map(repair).collect(),
            ..Receipt::default()
        };
        receipt.say(self.outcome.message());
        self.advice
            .iter()
            .for_each(|advice| receipt.advise(advice.message()));
        let rule_count = |(rule, severity, count): (String, String, u64)| {
            Some(RuleCount {
                rule: rule_named(&rule)?,
                severity: severity.parse().ok()?,
                count,
            })
        };
        Some(CheckReport {
            summary: Summary {
                records,
                accepted,
                rejected,
                errors,
                warnings,
                notes,
                fixable,
            },
            by_rule: self
                .by_rule
                .into_iter()
                .map(rule_count)
                .collect::<Option<_>>()?,
            by_administration: self
                .by_administration
                .into_iter()
                .map(|(administration, records, rejected)| AdministrationCount {
                    administration,
                    records,
                    rejected,
                })
                .collect(),
            rescue_fields: self
                .rescue_fields
                .iter()
                .map(|(field, filled)| {
                    Some(FieldCount {
                        field: Field::numbered(field)?,
                        filled: *filled,
                    })
                })
                .collect::<Option<_>>()?,
            sources: self
                .sources
                .into_iter()
                .map(|source| source.restore(&settings.layout))
                .collect(),
            receipt: Some(receipt),
            findings: self
                .findings
                .into_iter()
                .map(KeptFinding::restore)
                .collect::<Option<_>>()?,
            ..CheckReport::new(
                &settings
                    .clone()
                    .with_level(self.level.parse::<Severity>().ok()?),
            )
        })
    }
}
