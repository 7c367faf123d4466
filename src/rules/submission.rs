//! The rules of a submission against a list. `submission` applies them, since they need its stations.

use super::rule::{M585, OUR_CHOICE, rules};

rules! {
    IDENTITY_IN_USE "identity-in-use" Error {
        what: "An A has an MMSI or call sign that a listed station holds.",
        why: "An identity must lead to one ship. To change the listed station, send an M.",
        wrong: "list: A;TERN;PD2345;;;;;HOL;…\nA;SKUA;PD2345;;;;;HOL;…",
        right: "list: A;TERN;PD2345;;;;;HOL;…\nA;SKUA;PD3345;;;;;HOL;…", source: OUR_CHOICE,
    }
    STATION_NOT_FOUND "station-not-found" Error {
        what: "No listed station has the MMSI or call sign of an M or S, nor the former call sign of an M.",
        why: "There is nothing to modify or suppress. A new station takes an A.",
        wrong: "list: A;TERN;PD2345;;;;;HOL;…\nM;TERN;PD3345;;;;;HOL;…",
        right: "list: A;TERN;PD2345;;;;;HOL;…\nM;TERN;PD3345;;;;;HOL;… 22=PD2345", source: OUR_CHOICE,
    }
    STATION_AMBIGUOUS "station-ambiguous" Error {
        what: "The MMSI and call sign of an M or S find more than one station.",
        why: "The wrong ship could be changed.",
        wrong: "list: A;TERN;PD2345;;;;;HOL;…\nlist: A;SKUA;;;244101000;;;HOL;…\nS;TERN;PD2345;;244101000;;;HOL;…",
        right: "list: A;TERN;PD2345;;;;;HOL;…\nlist: A;SKUA;;;244101000;;;HOL;…\nS;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    STATION_FOREIGN "station-foreign" Error {
        what: "An M or S finds another administration's station.",
        why: "On a change of flag, the old administration sends an S and the new one an A.",
        wrong: "list: A;TERN;PD2345;;;;;HOL;…\nM;TERN;LAXY5;;;;;NOR;… 22=PD2345",
        right: "list: A;TERN;PD2345;;;;;HOL;…\nA;TERN;LAXY5;;;;;NOR;…", source: OUR_CHOICE,
    }
    SUPPRESSION_NAME "suppression-name-differs" Error {
        what: "The name in an S is neither the station's name nor its former name.",
        why: "A mistyped identity would remove the wrong ship.",
        wrong: "list: A;TERN;PD2345;;;;;HOL;…\nS;SKUA;PD2345;;;;;HOL;…",
        right: "list: A;TERN;PD2345;;;;;HOL;…\nS;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    SUPPRESSION_IDENTITY "suppression-identity-differs" Error {
        what: "An S has another valid MMSI or IMO number than the station that it finds.",
        why: "An old S that is sent again would remove the ship that took over the name and call sign.",
        wrong: "list: A;TERN;PD2345;;244102000;;;HOL;…\nS;TERN;PD2345;;244101000;;;HOL;…",
        right: "list: A;TERN;PD2345;;244102000;;;HOL;…\nS;TERN;PD2345;;244102000;;;HOL;…",
        source: OUR_CHOICE,
    }
    SUPPRESSION_CALL_SIGN "suppression-call-sign-differs" Warning {
        what: "An S finds a station by its MMSI, but gives another call sign.",
        why: "With one wrong digit, it would remove a sister ship of the same name.",
        wrong: "list: A;TERN;PD2346;;244102000;;;HOL;…\nS;TERN;PD2345;;244102000;;;HOL;…",
        right: "list: A;TERN;PD2346;;244102000;;;HOL;…\nS;TERN;PD2346;;244102000;;;HOL;…",
        source: OUR_CHOICE,
    }
    SECOND_STATION "modification-second-station" Error {
        what: "The identities of an M find one station, and its IMO number or former call sign another.",
        why: "A mistyped identity would overwrite the wrong ship.",
        wrong: "list: A;TERN;;;244101000;;;HOL;…\nlist: A;SKUA;;;244110000;;;HOL;… 24=9074729\nM;SKUA;;;244101000;;;HOL;… 24=9074729",
        right: "list: A;TERN;;;244101000;;;HOL;…\nlist: A;SKUA;;;244110000;;;HOL;… 24=9074729\nM;SKUA;;;244110000;;;HOL;… 24=9074729 30=25",
        source: OUR_CHOICE,
    }
    HALF_A_CHANGE "half-of-a-change" Error {
        what: "A submission is applied in part, and the A that brings back the ship of an S is rejected.",
        why: "The S alone would take a ship that is still afloat off the list.",
        wrong: "with: --partial\nlist: A;TERN;PD2345;;;;;HOL;…\nS;TERN;PD2345;;;;;HOL;…\nA;TERN;PD3345;;;;;HOL;… 11=ZZ",
        right: "with: --partial\nlist: A;TERN;PD2345;;;;;HOL;…\nS;TERN;PD2345;;;;;HOL;…\nA;TERN;PD3345;;;;;HOL;…",
        source: OUR_CHOICE,
    }
    VALUE_IN_USE "value-in-use" Warning {
        what: "Another station has the beacon ID or Inmarsat number of an A or M, its former call sign as a call sign, or its MMSI in a beacon.",
        why: "An alert or a call would lead to two ships, as when the old flag has not suppressed this one yet.",
        wrong: "list: A;TERN;LAXY5;;;;;NOR;…\nA;TERN;PD2345;;;;;HOL;… 22=LAXY5",
        right: "list: A;SKUA;LAXY6;;;;;NOR;…\nA;TERN;PD2345;;;;;HOL;… 22=LAXY5",
        source: OUR_CHOICE,
    }
    DOUBTFULLY_FREE "mmsi-doubtfully-free" Warning {
        what: "An MMSI may not be free: it left in a sharp fall, an undone entry held it, or its last ship had this call sign but another name.",
        why: "Its last ship may still be afloat and use it.",
        wrong: "undone: A;TERN;PD2345;;244101000;;;HOL;…\nA;SKUA;PD3345;;244101000;;;HOL;…",
        right: "undone: A;TERN;PD2345;;244101000;;;HOL;…\nA;SKUA;PD3345;;244102000;;;HOL;…",
        source: OUR_CHOICE,
    }
    MASS_SUPPRESSION "mass-suppression" Warning {
        what: "A submission suppresses more than a fifth of an administration's stations, and at least ten.",
        why: "That is how a submission looks that was made from a cut-off export.",
        wrong: "list: <10 SHIPS>\n<10 SUPPRESSIONS>",
        right: "list: <10 SHIPS>\n<9 SUPPRESSIONS>",
        source: OUR_CHOICE,
    }
    APPLIED_BEFORE "applied-before" Warning {
        what: "The same file was applied before, and its sender has sent another since.",
        why: "An old file that is sent again undoes the later one.",
        wrong: "sent: A;TERN;PD2345;;;;;HOL;…\nsent: M;TERN;PD2345;;;;;HOL;… 30=1\nsent: M;TERN;PD2345;;;;;HOL;… 30=2\nM;TERN;PD2345;;;;;HOL;… 30=1",
        right: "sent: A;TERN;PD2345;;;;;HOL;…\nsent: M;TERN;PD2345;;;;;HOL;… 30=1\nsent: M;TERN;PD2345;;;;;HOL;… 30=2\nM;TERN;PD2345;;;;;HOL;… 30=3",
        source: OUR_CHOICE,
    }
    NOT_ELIGIBLE "mmsi-not-eligible" Error {
        what: "An MMSI that the register has released goes to another ship before it may be reused.",
        why: "Old copies of the list still name the last holder, so a distress call would be misdirected.",
        wrong: "gone: A;TERN;PD2345;;244101000;;;HOL;…\nA;SKUA;PD3345;;244101000;;;HOL;…",
        right: "gone: A;TERN;PD2345;;244101000;;;HOL;…\nA;SKUA;PD3345;;244102000;;;HOL;…", source: M585,
    }
    EMPTIES_FIELDS "modification-empties-fields" Warning {
        what: "An M leaves empty some fields that the station has filled, or an S and an A of one ship drop its rescue data.",
        why: "An M replaces the whole record, so it must repeat what has not changed.",
        wrong: "list: A;TERN;PD2345;;;;;HOL;… 25=4722\nM;TERN;PD2345;;;;;HOL;… 30=25",
        right: "list: A;TERN;PD2345;;;;;HOL;… 25=4722\nM;TERN;PD2345;;;;;HOL;… 25=4722 30=25", source: OUR_CHOICE,
    }
    CHANGES_NOTHING "modification-changes-nothing" Warning {
        what: "An M equals the station's record.",
        why: "The change that was meant may be missing.",
        wrong: "list: A;TERN;PD2345;;;;;HOL;…\nM;TERN;PD2345;;;;;HOL;…",
        right: "list: A;TERN;PD2345;;;;;HOL;…\nM;TERN;PD2345;;;;;HOL;… 30=25", source: OUR_CHOICE,
    }
    OTHER_SHIP "modification-other-ship" Warning {
        what: "An M looks like another ship than the station it finds, or shares only the MMSI with it.",
        why: "It would hand the identity to another ship with no waiting time. The former name or call sign shows that it is the same.",
        wrong: "list: A;TERN;;;244101000;;;HOL;…\nM;SKUA;;;244101000;;;HOL;…",
        right: "list: A;TERN;;;244101000;;;HOL;…\nM;SKUA;;;244101000;;;HOL;… 21=TERN", source: M585,
    }
    IMO_IN_USE "imo-in-use" Warning {
        what: "An A or M has the IMO number of another listed station.",
        why: "The ship would be listed twice, as when its old flag has not suppressed it yet.",
        wrong: "list: A;TERN;LAXY5;;;;;NOR;… 24=9074729\nA;TERN;PD2345;;;;;HOL;… 24=9074729",
        right: "list: A;SKUA;LAXY5;;;;;NOR;…\nA;TERN;PD2345;;;;;HOL;… 24=9074729", source: OUR_CHOICE,
    }
    PASSED_ON "mmsi-passed-on" Warning {
        what: "The file releases an MMSI and gives it to another ship.",
        why: "M.585 lets an MMSI be reused only after two editions and two years. Against the register this is an error.",
        wrong: "list: A;TERN;PD2345;;244101000;;;HOL;…\nS;TERN;PD2345;;244101000;;;HOL;…\nA;SKUA;PD3345;;244101000;;;HOL;…",
        right: "list: A;TERN;PD2345;;244101000;;;HOL;…\nS;TERN;PD2345;;244101000;;;HOL;…\nA;SKUA;PD3345;;244102000;;;HOL;…", source: M585,
    }
}
