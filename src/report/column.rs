//! The columns of report tables. Programs read a column's CSV name, so it stays when its header is reworded.

// Some columns belong only to the reports of the register.
#![cfg_attr(not(feature = "register"), expect(dead_code))]

use std::borrow::Cow;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ReportColumn {
    pub csv_name: Cow<'static, str>,
    /// In English. Formats for people translate it.
    pub header: Cow<'static, str>,
    pub content: Content,
}

/// What the cells of a column hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    /// Users' text or numbers, which every format shows unchanged.
    Verbatim,
    /// Fixed English terms, separated by `, `. Every format but CSV translates them.
    Terms,
    /// A message, in which HTML shows the text between backticks as code.
    Sentence,
}

impl ReportColumn {
    /// A column whose `header` comes from the data, such as a date or a layout's field.
    pub fn from_data(header: String) -> Self {
        Self {
            csv_name: header.clone().into(),
            header: header.into(),
            content: Content::Verbatim,
        }
    }
}

macro_rules! declare_columns {
    ($($constant:ident = $csv_name:literal, $header:literal, $content:ident;)*) => {
        $(pub const $constant: ReportColumn = ReportColumn {
            csv_name: Cow::Borrowed($csv_name),
            header: Cow::Borrowed($header),
            content: Content::$content,
        };)*
    };
}

declare_columns! {
    ABSENT_SINCE = "absent_since", "Absent since", Verbatim;
    ACCOUNT = "account", "Account", Verbatim;
    ADDED = "added", "Added", Verbatim;
    ADMINISTRATION = "administration", "Administration", Verbatim;
    ANSWER = "answer", "Answer", Sentence;
    ASSIGNED = "assigned", "Assigned", Verbatim;
    CALL_SIGN = "call_sign", "Call sign", Verbatim;
    CAUSE = "cause", "Cause", Sentence;
    CAUTION = "caution", "Caution", Verbatim;
    CHANGE = "change", "Change", Terms;
    CHANGES = "changes", "Changes", Verbatim;
    CLASS = "class", "Class", Verbatim;
    CODE = "code", "Code", Verbatim;
    COLUMN = "column", "Column", Verbatim;
    DATE = "date", "Date", Verbatim;
    DESCRIPTION = "description", "Description", Sentence;
    EDITION = "edition", "Edition", Terms;
    ELIGIBLE_ON = "eligible_on", "Eligible on", Verbatim;
    ENDING = "ending", "Ending", Terms;
    ENTRY = "entry", "Entry", Verbatim;
    EVIDENCE = "evidence", "Evidence", Sentence;
    FAULT = "fault", "Fault", Sentence;
    FIELD = "field", "Field", Verbatim;
    FILE = "file", "File", Verbatim;
    FILLED = "filled", "Filled", Verbatim;
    FINDING = "finding", "Finding", Sentence;
    FINDINGS = "findings", "Findings", Verbatim;
    FLAG = "flag", "Flag", Terms;
    FREE = "free", "Free", Verbatim;
    FROM = "from", "From", Verbatim;
    HEARD = "heard", "Heard", Verbatim;
    HEARD_AS = "heard_as", "Heard as", Verbatim;
    HEARD_ON = "heard_on", "Heard on", Verbatim;
    IDENTITIES = "identities", "Identities", Verbatim;
    IF_IT_IS_THAT_SHIP = "if_it_is_that_ship", "If it is that ship", Sentence;
    IMO_NUMBER_UNDER_ANOTHER_FLAG = "imo_number_under_another_flag", "IMO number under another flag", Verbatim;
    IMO_OR_NATIONAL_NUMBER = "imo_or_national_number", "IMO or national number", Verbatim;
    INPUT = "input", "Input", Verbatim;
    IN_USE = "in_use", "In use", Verbatim;
    KIND = "kind", "Kind", Terms;
    LAST_HOLDER = "last_holder", "Last holder", Verbatim;
    LAST_SUBMISSION = "last_submission", "Last submission", Verbatim;
    LENGTH = "length", "Length", Verbatim;
    LINE = "line", "Line", Verbatim;
    LINES = "lines", "Lines", Verbatim;
    LISTED_SHIP = "listed_ship", "Listed ship", Verbatim;
    LISTED_WITH_ERRORS = "listed_with_errors", "Listed with errors", Verbatim;
    MARKS = "marks", "Marks", Verbatim;
    MATCHED_BY = "matched_by", "Matched by", Terms;
    MAY_BE_USED = "may_be_used", "May be used", Terms;
    MEANING = "meaning", "Meaning", Sentence;
    MID = "mid", "MID", Verbatim;
    MMSI = "mmsi", "MMSI", Verbatim;
    MODIFIED = "modified", "Modified", Verbatim;
    NAME = "name", "Name", Verbatim;
    NEW = "new", "New", Verbatim;
    NEW_HOLDER = "new_holder", "New holder", Verbatim;
    NEW_LINE = "new_line", "New line", Verbatim;
    NOTE = "note", "Note", Sentence;
    NOT_BEFORE = "not_before", "Not before", Verbatim;
    OLD = "old", "Old", Verbatim;
    OLD_LINE = "old_line", "Old line", Verbatim;
    OUTCOME = "outcome", "Outcome", Terms;
    PART = "part", "Part", Verbatim;
    PLACE = "place", "Place", Verbatim;
    REACHES_90_PERCENT = "90_on", "90 % on", Verbatim;
    REASON = "reason", "Reason", Sentence;
    RECORDS = "records", "Records", Verbatim;
    RECORDS_SENT = "records_sent", "Records sent", Verbatim;
    REJECTED = "rejected", "Rejected", Verbatim;
    RELAXED = "relaxed", "Relaxed", Verbatim;
    REMARKS = "remarks", "Remarks", Sentence;
    RESERVED = "reserved", "Reserved", Verbatim;
    RESERVED_BY = "reserved_by", "Reserved by", Verbatim;
    RESERVED_FOR = "reserved_for", "Reserved for", Verbatim;
    RESULT = "result", "Result", Sentence;
    ROLE = "role", "Role", Verbatim;
    RULE = "rule", "Rule", Verbatim;
    SAMPLE = "sample", "Sample", Verbatim;
    SENDER = "sender", "Sender", Verbatim;
    SEVERITY = "severity", "Severity", Terms;
    SHA256 = "sha_256", "SHA-256", Verbatim;
    SHARE = "share", "Share", Verbatim;
    SHARE_REJECTED = "share_rejected", "Share rejected", Verbatim;
    SHIP = "ship", "Ship", Verbatim;
    SIZE = "size", "Size", Verbatim;
    STATIONS = "stations", "Stations", Verbatim;
    STATUS = "status", "Status", Terms;
    SUBTYPE = "subtype", "Subtype", Verbatim;
    SUPPRESSED = "suppressed", "Suppressed", Verbatim;
    TAGS = "tags", "Tags", Terms;
    TAKEN = "taken", "Taken", Verbatim;
    TEXT = "text", "Text", Verbatim;
    TIME = "time", "Time", Verbatim;
    TO = "to", "To", Verbatim;
    TONNAGE = "tonnage", "Tonnage", Verbatim;
    UNCHANGED = "unchanged", "Unchanged", Verbatim;
    UNDOES = "undoes", "Undoes", Verbatim;
    UNTIL = "until", "Until", Verbatim;
    VALID = "valid", "Valid", Verbatim;
    VALUE = "value", "Value", Verbatim;
    WAITING = "waiting", "Waiting", Verbatim;
    WAITS_FOR = "waits_for", "Waits for", Verbatim;
    WARNINGS = "warnings", "Warnings", Verbatim;
    WHAT = "what", "What", Sentence;
    WHAT_TO_DO = "what_to_do", "What to do", Sentence;
    WHY = "why", "Why", Sentence;
}
