//! Nothing, written as something.

/// What a database or a program writes into a table for an empty value.
#[inline]
pub(crate) fn is_null(cell: &str) -> bool {
    matches!(
        cell,
        "NULL"
            | "null"
            | "(null)"
            | "(NULL)"
            | "\\N"
            | "Null"
            | "<null>"
            | "<NULL>"
            | "[NULL]"
            | "<NA>"
            | "(blank)"
            | "undefined"
            | "nan"
            | "NaN"
            | "None"
    )
}

/// A ship may be called `None`, or `NAN`.
#[inline]
pub(crate) fn is_no_name(cell: &str) -> bool {
    (is_null(cell) && cell != "None" && cell != "Null") || !cell.contains(char::is_alphanumeric)
}

/// Whether a name says only that the ship's is not known.
#[inline]
pub(crate) fn is_unknown_name(name: &str) -> bool {
    matches!(
        name,
        "UNKNOWN"
            | "NOT KNOWN"
            | "NO NAME"
            | "NONAME"
            | "NO-NAME"
            | "UNNAMED"
            | "NAME UNKNOWN"
            | "NONE"
            | "NULL"
            | "(NULL)"
            | "\\N"
            | "NIL"
            | "N/A"
            | "TBA"
            | "TBN"
            | "TBD"
            | "PENDING"
            | "INCONNU"
            | "SANS NOM"
            | "DESCONOCIDO"
            | "SIN NOMBRE"
            | "S/N"
    ) || name
        .bytes()
        .all(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric())
}
