//! The rules of an export against a list. `prepare` applies them, since they need all its rows.

use super::rule::{OUR_CHOICE, rules};

rules! {
    CONTESTED "ship-contested" Error {
        what: "A row may be a listed ship under a new name, or another ship that has its identity.",
        why: "A wrong guess would give one ship the other's emergency contact, so a person must say which it is.",
        wrong: "with: prepare\nlist: A;TERN;PD2345;;;;;HOL;…\nS;TERN;PD2345;;;;;HOL;…\nA;SKUA;PD2345;;;;;HOL;…",
        right: "with: prepare --new-ship PD2345\nlist: A;TERN;PD2345;;;;;HOL;…\nS;TERN;PD2345;;;;;HOL;…\nA;SKUA;PD2345;;;;;HOL;…",
        source: OUR_CHOICE,
    }
    KEY_MISSING "key-missing" Error {
        what: "A current row of a table with a key has no key.",
        why: "Nothing shows which ship it belongs to.",
        wrong: "with: prepare --key ID\nID,Name,Call sign,Flag\n,TERN,PD2345,HOL",
        right: "with: prepare --key ID\nID,Name,Call sign,Flag\n1,TERN,PD2345,HOL",
        source: OUR_CHOICE,
    }
    KEY_WITHOUT_SHIP "key-without-ship" Error {
        what: "No row with a key has a ship's name or identity.",
        why: "The ship may be missing from the export, or its key may be mistyped.",
        wrong: "with: prepare --key ID\nsheet: Ships\nID,Name,Call sign,Flag\n1,TERN,PD2345,HOL\nsheet: Owners\nID,Owner\n2,Tern BV",
        right: "with: prepare --key ID\nsheet: Ships\nID,Name,Call sign,Flag\n1,TERN,PD2345,HOL\nsheet: Owners\nID,Owner\n1,Tern BV",
        source: OUR_CHOICE,
    }
    KEY_ROWS_INCOMPLETE "key-rows-incomplete" Error {
        what: "A ship has no row in a table that says which ships are current, or one of its rows cannot be read.",
        why: "Nobody knows whether the ship is current, or what its values are.",
        wrong: "with: prepare --key ID --keep Status=active\nsheet: Ships\nID,Name,Call sign,Flag\n1,TERN,PD2345,HOL\n2,SKUA,PD3345,HOL\nsheet: Licences\nID,Status\n1,active",
        right: "with: prepare --key ID --keep Status=active\nsheet: Ships\nID,Name,Call sign,Flag\n1,TERN,PD2345,HOL\nsheet: Licences\nID,Status\n1,active",
        source: OUR_CHOICE,
    }
    KEY_VALUES_DIFFER "key-values-differ" Error {
        what: "The current rows of one key give several values for a field that takes one.",
        why: "Either may be the wrong one, or the rows may be of two ships.",
        wrong: "with: prepare --key ID\nID,Name,Call sign,Flag\n1,TERN,PD2345,HOL\n1,SKUA,PD2345,HOL",
        right: "with: prepare --key ID\nID,Name,Call sign,Flag\n1,TERN,PD2345,HOL\n1,Tern,PD2345,HOL",
        source: OUR_CHOICE,
    }
    UNUSABLE "value-unusable" Error {
        what: "A row would replace a sound listed name or telephone number by one that cannot be used.",
        why: "A rescue centre would lose the value that it has today.",
        wrong: "with: prepare\nlist: A;TERN;PD2345;;;;;HOL;… 27=+31105550102\nA;TERN;PD2345;;;;;HOL;… 27=3.11056E+10",
        right: "with: prepare\nlist: A;TERN;PD2345;;;;;HOL;… 27=+31105550102\nA;TERN;PD2345;;;;;HOL;… 27=+31105550188",
        source: OUR_CHOICE,
    }
    LEFT_OUT "value-left-out" Warning {
        what: "A telephone number cannot be used, and is not sent: it has an exponent, a minus, words or fewer than five digits.",
        why: "The ship is notified without it, so a rescue centre may reach nobody.",
        wrong: "with: prepare\nA;TERN;PD2345;;;;;HOL;… 27=see owner",
        right: "with: prepare\nA;TERN;PD2345;;;;;HOL;… 27=+31105550102",
        source: OUR_CHOICE,
    }
    NOT_IN_PLAN "telephone-not-in-plan" Warning {
        what: "A telephone number that is to be sent has a possible length, but its country has no such numbers.",
        why: "A digit may be missing, or it may be another country's.",
        wrong: "with: prepare\nA;TERN;PD2345;;;;;HOL;… 27=+3161234567",
        right: "with: prepare\nA;TERN;PD2345;;;;;HOL;… 27=+31612345678",
        source: super::telephone::LIBPHONENUMBER,
    }
    CUT_OFF "row-cut-off" Error {
        what: "A file ends without a line end, and its last value is the start of the listed one.",
        why: "That is how a download looks that has stopped halfway. Further ships may be missing.",
        wrong: "with: prepare\nlist: A;ARCTIC TERN;PD2345;;;;;HOL;…\nCall sign,Flag,Name\nPD2345,HOL,ARCTIC<NO LINE END>",
        right: "with: prepare\nlist: A;ARCTIC TERN;PD2345;;;;;HOL;…\nCall sign,Flag,Name\nPD2345,HOL,ARCTIC TERN",
        source: OUR_CHOICE,
    }
    MARK_IN_DOUBT "tonnage-mark-unclear" Warning {
        what: "An export's tonnage has a comma or a point before three digits, and its column does not show which mark is for thousands.",
        why: "List V reads it as a decimal mark, which may make the ship a thousand times too small.",
        wrong: "with: prepare\nName,Call sign,Flag,GT\nTERN,PD2345,HOL,12.480",
        right: "with: prepare\nName,Call sign,Flag,GT\nTERN,PD2345,HOL,12480",
        source: OUR_CHOICE,
    }
    HELD_BY_SENDER "held-by-sender" Error {
        what: "The sender has chosen to hold a row back.",
        why: "Its ship stays as it is listed, or is not yet added.",
        wrong: "held: 1\nA;TERN;PD2345;;;;;HOL;…",
        right: "with: prepare\nA;TERN;PD2345;;;;;HOL;…",
        source: OUR_CHOICE,
    }
    NAMESAKE_ADDED "namesake-added" Warning {
        what: "A ship is added while a listed ship of its name has no row, or is withdrawn.",
        why: "If the two are one ship with new identities, it would lose its rescue data.",
        wrong: "with: prepare\nlist: A;TERN;PD2345;;;;;HOL;… 30=25\nA;TERN;PD3345;;;;;HOL;…",
        right: "with: prepare\nlist: A;TERN;PD2345;;;;;HOL;… 30=25\nA;TERN;PD3345;;;;;HOL;… 22=PD2345 30=25",
        source: OUR_CHOICE,
    }
    FORMER_OWNERS_CONTACTS "contacts-of-former-owner" Warning {
        what: "A ship has a new owner, and keeps its listed contacts because the export has none.",
        why: "A rescue centre may reach someone who no longer knows the ship.",
        wrong: "with: prepare\nlist: A;TERN;PD2345;;;;;HOL;… 20=Tern BV 27=+31105550102\nName,Call sign,Flag,Owner\nTERN,PD2345,HOL,Skua BV",
        right: "with: prepare\nlist: A;TERN;PD2345;;;;;HOL;… 20=Tern BV 27=+31105550102\nName,Call sign,Flag,Owner,Contact phone\nTERN,PD2345,HOL,Skua BV,+31105550188",
        source: OUR_CHOICE,
    }
}
