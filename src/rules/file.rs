//! Faults of a file as a whole.

use super::faults::{Faults, found};
use super::rule::{CIRCULAR, OUR_CHOICE, rules};
use crate::input::Origin;
use crate::message::{Remedy, all_of};
use crate::say;

rules! {
    NO_RECORDS "no-records" Error {
        what: "The file holds no record.",
        why: "An export that failed must not pass for a submission without faults.",
        wrong: "", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    BYTE_ORDER_MARK "byte-order-mark" Warning repair Safe {
        what: "A notification file starts with a byte-order mark, or is in UTF-16.",
        why: "Notifications are ASCII. listv decodes the file, but another program may not.",
        wrong: "<BOM>A;TERN;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    OTHER_LAYOUT "other-layout" Warning {
        what: "Nearly every line has the same wrong count of fields.",
        why: "The file is probably in another layout, such as that of a later circular. A layout file describes it.",
        wrong: "with: --allow too-few-fields\nA;TERN;PD2345;;;;;HOL\nA;SKUA;PD3345;;;;;HOL\nA;GULL;PD4345;;;;;HOL",
        right: "A;TERN;PD2345;;;;;HOL;…",
        source: OUR_CHOICE,
    }
    HEADER_ROW "header-row" Warning repair Safe {
        what: "Title lines or a header row stand above the first record. They are skipped.",
        why: "A notification file holds records only.",
        wrong: "Notifications for March\nA;TERN;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
}

pub(crate) fn check_start(origin: &Origin, faults: &mut Faults) {
    if let Some(encoding) = origin.marked_encoding {
        faults.add(&BYTE_ORDER_MARK, None, || match encoding {
            "UTF-8" => found!(file_starts_byte_order).help(say!(save_plain_ascii_text)),
            _ => found!(file_is_in_encoding, encoding).help(say!(save_plain_ascii_text)),
        });
    }
    if let [first, .., last] | [first @ last] = origin.skipped_lines[..] {
        faults.add(&HEADER_ROW, None, || {
            match origin.skipped_lines.len() {
                count @ ..=4 => found!(lines_skipped, count, lines = all_of(&origin.skipped_lines)),
                _ => found!(line_range_skipped, first, last),
            }
            .help(say!(notification_file_holds_records))
        });
    }
    faults
        .list
        .iter_mut()
        .for_each(|fault| fault.is_fixable = true);
}

pub(crate) fn check_width(origin: &Origin, faults: &mut Faults) {
    if let Some(count) = origin.other_width {
        faults.add(&OTHER_LAYOUT, None, || {
            let help = say!(give_layout);
            found!(other_layout, count, expected = origin.layout.width())
                .help(help.with_remedy(Remedy::ChooseLayout))
        });
    }
}

pub(crate) fn no_records(faults: &mut Faults) {
    let count = faults.settings.layout.width();
    faults.add(&NO_RECORDS, None, || {
        found!(no_records).help(say!(what_a_record_is, count))
    });
}
