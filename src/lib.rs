//! Checks, repairs, compares and registers the ship-station notifications that administrations send to the
//! ITU for its MARS database and List V. It is not an ITU product.
//!
//! Bytes come in as an [`Input`], in any form. [`check`], [`fix`] and [`convert`] stream through them. An
//! [`Edition`] holds a whole list, for [`diff`], [`apply`] and a [`History`] of numbers. Every result is a [`Report`].
//! None of these opens an input or reads a clock: the caller gives bytes and dates.
//!
//! ```
//! use listv::{Format, Input, Report, Settings};
//!
//! let table = "Vessel,IRCS,MMSI,Flag\nNORTHERN TERN,PD2345,636101000,Netherlands\n";
//! let report = listv::check(Input::new("fleet.csv", table.as_bytes()), &Settings::default())?;
//! assert_eq!(report.findings[0].message, "MID 636 belongs to Liberia (LBR), but the administration is HOL");
//! report.write(Format::Text, &mut std::io::stdout())?;
//! # Ok::<(), listv::Error>(())
//! ```
//!
//! The default features add the modules `register`, `inbox` and `web`, and the command. Without them only the core is built.

// Each module imports only from those above it.
mod named;

mod voice;

mod text;

mod message;

mod error;

mod transliteration;

#[cfg(feature = "register")]
mod platform;

#[cfg(feature = "register")]
mod draft;

mod json;

mod index;

mod tables;

mod identity;

mod record;

mod hearing;

mod input;

mod rules;

mod profile;

mod repair;

mod check;

mod output;

mod edition;

mod sameness;

mod numbers;

mod diff;

mod submission;

mod prepare;

#[cfg(feature = "register")]
pub mod register;

mod report;

#[cfg(feature = "register")]
pub mod inbox;

#[cfg(feature = "pages")]
mod pages;

#[cfg(feature = "offline")]
mod offline;

#[cfg(feature = "web")]
pub mod web;

pub use check::{
    AdministrationCount, CheckReport, Checker, FieldCount, Finding, Receipt, ReceiptLine,
    RuleCount, Summary, check,
};
pub use chrono::NaiveDate;
pub use diff::{
    AdministrationChanges, Change, Diff, DiffSummary, Duplicate, EditionPair, FieldChange,
    KeptIdentity, Namesakes, Reassignment, Tag, diff,
};
#[cfg(feature = "register")]
#[doc(hidden)]
pub use draft::Draft;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use draft::remove_drafts_on_termination;
pub use edition::{Edition, Listing, ShipLabel, Unreadable};
pub use error::{Cause, Error, Result};
pub use identity::{Identification, IdentityPart, Recommendation};
pub use input::{
    Column, Form, FurtherBlock, Input, Question, ReadOptions, RowAccount, Source, StatusValue,
    Topic,
};
#[doc(hidden)]
pub use message::kinds;
pub use message::{Argument, Message, Remedy};
pub use numbers::{
    Capacity, CapacityBlock, Caution, Handover, Heard, History, NumberAnswer, NumberAnswers,
    Released, Reuse, ReuseSummary, Selection, Status, Surprise,
};
pub use output::{FixReport, RecordForm, Written, convert, fix, template};
pub use prepare::{
    HeldCause, HeldRow, Links, Lookalike, Loss, Omission, Preparation, PrepareSummary, Prepared,
    PreparedRow, RowDecision, RowOutcome, Suppression, Survey, Unsent, prepare, survey,
};
pub use profile::Profile;
pub use record::{Action, ChangeKind, Field, FieldSet, Layout, Record};
pub use repair::Repaired;
pub use report::{Explanation, FindingStream, Format, Report};
pub use rules::{Repair, Rule, Settings, Severity};
pub use sameness::{Decider, Evidence, Sameness};
pub use submission::{Applied, Rejected, Terms, apply};
pub use tables::Tables;
pub use text::printable;
pub use transliteration::Transliteration;
pub use voice::{Language, Voice};
