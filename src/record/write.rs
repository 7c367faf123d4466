//! Writes a record as a line.

use std::borrow::Cow;
use std::fmt;

use super::field::FIELD_COUNT;
use super::field_set::FieldSet;
use super::layout::Layout;
use super::values::Record;

/// Adds a value in the grammar's quotes if it has a `;` or a quote, so that the parser gives it back as it is.
#[inline]
pub(crate) fn push_value(line: &mut String, value: &str) {
    if value.is_empty() {
        return;
    }
    if value
        .bytes()
        .fold(false, |found, byte| found | (byte == b';') | (byte == b'"'))
    {
        line.extend(["\"", &value.replace('"', "\"\""), "\""]);
    } else {
        line.push_str(value);
    }
}

/// Whether `count` values with `;` between them read back as they are. One look at the whole is quicker than one at each.
pub(crate) fn needs_no_quotes(joined: &str, count: usize) -> bool {
    memchr::memchr(b'"', joined.as_bytes()).is_none()
        && memchr::memchr_iter(b';', joined.as_bytes()).count() == count - 1
}

fn line_of<S: AsRef<str>>(values: impl Iterator<Item = S>) -> String {
    let mut line = String::with_capacity(256);
    for value in values {
        push_value(&mut line, value.as_ref());
        line.push(';');
    }
    line.pop();
    line
}

impl Layout {
    /// A line that [`Layout::parse`] reads back as this record, whatever its values hold.
    pub(crate) fn line<'r>(&self, record: &'r Record) -> Cow<'r, str> {
        if self.has_cm10_order() && record.is_plain() {
            record.text.as_ref().into()
        } else {
            line_of(self.values(record)).into()
        }
    }

    /// The line of a notification file. It has quotes only where the parser would otherwise read something else.
    pub(crate) fn notification<'r>(&self, record: &'r Record) -> Cow<'r, str> {
        let line = self.line(record);
        if !line.contains('"') {
            return line;
        }
        let bare = self.values(record).collect::<Vec<_>>().join(";");
        let reads_back = self
            .parse(&bare)
            .is_some_and(|read| self.values(&read).eq(self.values(record)));
        if reads_back { bare.into() } else { line }
    }
}

impl Record<'_> {
    fn is_plain(&self) -> bool {
        needs_no_quotes(&self.text, FIELD_COUNT)
    }

    /// [`Record::to_line`], if that is the very text that the record was parsed from.
    pub(crate) fn borrowed_line(&self) -> Option<&str> {
        if let Cow::Borrowed(line) = self.text {
            Some(line)
        } else {
            None
        }
    }

    /// CM/10's values, and then `33=value` for each further one.
    pub(crate) fn stored_values(&self) -> impl Iterator<Item = Cow<'_, str>> {
        let further = self
            .further
            .iter()
            .map(|(field, value)| format!("{field}={value}").into());
        self.values().map(Cow::from).chain(further)
    }

    /// The one line that stands for this record in an edition, whatever the layout. Equal records have equal lines.
    pub(crate) fn to_line(&self) -> Cow<'_, str> {
        if self.further.is_empty() {
            Layout::cm10().line(self)
        } else {
            line_of(self.stored_values()).into()
        }
    }

    /// The fields that hold a `;` or a line break, which a notification cannot.
    pub(crate) fn unwritable(&self) -> FieldSet {
        let is_plain = self.further.is_empty()
            && self.is_plain()
            && memchr::memchr2(b'\n', b'\r', self.text.as_bytes()).is_none();
        if is_plain {
            FieldSet::EMPTY
        } else {
            self.filled()
                .iter()
                .filter(|&field| self.get(field).contains([';', '\n', '\r']))
                .collect()
        }
    }
}

/// The line of a notification file of CM/10, without its line end.
impl fmt::Display for Record<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&Layout::cm10().notification(self))
    }
}

impl fmt::Debug for Record<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("Record")
            .field(&self.to_line())
            .finish()
    }
}
