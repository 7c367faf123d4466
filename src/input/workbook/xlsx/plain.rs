//! The short cut for cells and strings as nearly every program writes them. It halves the time for a sheet.

/// A cell without a formula, an escape or rich text.
pub(super) struct PlainCell<'a> {
    pub reference: &'a str,
    pub style: Option<&'a str>,
    pub kind: Option<&'a str>,
    pub value: &'a str,
}

/// What stands between `open` and `close`, if it has nothing to decode, and the rest.
#[inline(always)]
fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<(&'a str, &'a str)> {
    let inner = text.strip_prefix(open)?;
    let (value, rest) = inner.split_at(
        inner
            .bytes()
            .position(|byte| matches!(byte, b'<' | b'"' | b'&' | b'_'))?,
    );
    Some((value, rest.strip_prefix(close)?))
}

#[inline(always)]
fn optional<'a>(text: &'a str, open: &str) -> (Option<&'a str>, &'a str) {
    between(text, open, "\"").map_or((None, text), |(value, rest)| (Some(value), rest))
}

#[inline]
pub(super) fn cell(text: &str) -> Option<(PlainCell<'_>, &str)> {
    let (reference, rest) = between(text, "<c r=\"", "\"")?;
    let (style, rest) = optional(rest, " s=\"");
    let (kind, rest) = optional(rest, " t=\"");
    let (value, rest) = match kind {
        Some("inlineStr") => between(rest, "><is><t>", "</t></is></c>")?,
        _ => between(rest, "><v>", "</v></c>").or_else(|| Some(("", rest.strip_prefix("/>")?)))?,
    };
    Some((
        PlainCell {
            reference,
            style,
            kind,
            value,
        },
        rest,
    ))
}

#[inline]
pub(super) fn shared_string(text: &str) -> Option<(&str, &str)> {
    between(text, "<si><t>", "</t></si>")
}
