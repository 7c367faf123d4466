//! Matches a column's heading to a field, by `grammar/headings.csv`.

use std::collections::HashMap;
use std::sync::LazyLock;

#[cfg(feature = "pages")]
use crate::input::source::Column;
use crate::input::words::{Words, are_all, is_ships_key, words};
use crate::record::{Field, Layout};
use crate::text::{folded, is_digits};

/// A heading's claim to a field.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Claim {
    pub field: Field,
    /// Where two columns claim a field, the lower rank has it. The tens are the rank in `headings.csv`.
    pub rank: u8,
    pub kind: ClaimKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ClaimKind {
    Plain,
    /// Countries in any spelling, not field 7 itself.
    Flag,
    /// The same under a heading that an address has too.
    Country,
    /// A word such as `Name`, which is the ship's unless a heading above says otherwise.
    Bare,
    /// It may as well mean something else.
    Guess,
    /// IMO numbers, and no national ones.
    Imo,
    /// The address, which follows the contact's name.
    Address,
}

/// What a heading says of its column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Meaning {
    Field(Claim),
    /// A qualifier rules out the field that the rest names.
    Barred,
    Unknown,
}

impl Meaning {
    pub fn claim(self) -> Option<Claim> {
        if let Self::Field(claim) = self {
            Some(claim)
        } else {
            None
        }
    }
}

impl Claim {
    fn plain(field: Field, rank: u8) -> Self {
        Self {
            field,
            rank,
            kind: ClaimKind::Plain,
        }
    }

    pub(super) fn guessed(self) -> Self {
        Self {
            rank: self.rank.saturating_add(50),
            kind: if self.is_flag() {
                self.kind
            } else {
                ClaimKind::Guess
            },
            ..self
        }
    }

    pub(super) fn is_guess(self) -> bool {
        self.kind == ClaimKind::Guess || (50..REPEATED).contains(&self.rank)
    }

    /// Whether anyone but the ship could have such a value.
    pub(super) fn is_generic(self) -> bool {
        self.is_flag() || matches!(self.kind, ClaimKind::Bare | ClaimKind::Guess)
    }

    pub(super) fn is_flag(self) -> bool {
        matches!(self.kind, ClaimKind::Flag | ClaimKind::Country)
    }
}

/// The rank of a heading that repeats another with a number added, as exports do with duplicates.
pub(super) const REPEATED: u8 = 200;

struct Known {
    spellings: HashMap<String, Claim>,
    word_sets: HashMap<String, Claim>,
}

fn spelling(heading: &str) -> String {
    folded(heading).replace(' ', "")
}

fn word_set(heading: &str) -> String {
    let words = words(heading);
    let is_of_ship = Words::Ship.are_in(&words);
    let adds_nothing = |word: &&str| {
        Words::Filler.has(word) || Words::Ship.has(word) || (is_of_ship && Words::Fishing.has(word))
    };
    let singular = |word| match word {
        "names" | "signs" | "noms" | "nombres" | "indicatifs" | "distintivos" => {
            &word[..word.len() - 1]
        }
        _ => word,
    };
    let mut words: Vec<&str> = words
        .split(' ')
        .filter(|word| !adds_nothing(word))
        .map(singular)
        .collect();
    words.sort_unstable();
    words.join(" ")
}

static KNOWN: LazyLock<Known> = LazyLock::new(|| {
    let mut known = Known {
        spellings: HashMap::new(),
        word_sets: HashMap::new(),
    };
    let mut add = |heading: &str, claim: Claim| {
        known.spellings.insert(spelling(heading), claim);
        known.word_sets.insert(word_set(heading), claim);
    };
    for field in Field::all() {
        add(field.name(), Claim::plain(field, 10));
    }
    for line in include_str!("../../../grammar/headings.csv")
        .lines()
        .skip(1)
    {
        let [field, rank, kind, headings] = line.splitn(4, ',').collect::<Vec<_>>()[..] else {
            continue;
        };
        let claim = Claim {
            field: field.parse().expect("headings.csv names fields"),
            rank: 10 * rank.parse::<u8>().expect("headings.csv has ranks"),
            kind: match kind {
                "flag" => ClaimKind::Flag,
                "country" => ClaimKind::Country,
                "bare" => ClaimKind::Bare,
                "guess" => ClaimKind::Guess,
                "imo" => ClaimKind::Imo,
                "address" => ClaimKind::Address,
                _ => ClaimKind::Plain,
            },
        };
        headings.split('|').for_each(|heading| add(heading, claim));
    }
    // Not in any order of its words: `Name_1` is not `1 ship name`.
    for field in Field::all() {
        let own = Layout::cm10().headings(field);
        known
            .spellings
            .extend(own.map(|heading| (spelling(&heading), Claim::plain(field, 0))));
    }
    known.word_sets.remove("");
    known
});

fn by_name(heading: &str) -> Option<Claim> {
    KNOWN
        .spellings
        .get(&spelling(heading))
        .or_else(|| KNOWN.word_sets.get(&word_set(heading)))
        .copied()
}

/// `4`, `Field 4`, or `4 MMSI` where the name agrees with the number.
fn by_number(heading: &str) -> Option<Claim> {
    let heading = folded(heading);
    let after_word = ["field", "champ", "campo", "f"]
        .iter()
        .find_map(|word| heading.strip_prefix(word));
    let rest = after_word.unwrap_or(&heading).trim_start();
    let (number, name) = rest.split_once(' ').unwrap_or((rest, ""));
    let field = Field::all().find(|field| {
        field
            .number()
            .eq_ignore_ascii_case(number.trim_start_matches('0'))
    })?;
    let agrees = name.is_empty()
        || after_word.is_some()
        || by_name(name).is_some_and(|named| named.field == field);
    agrees.then_some(Claim::plain(field, 10))
}

/// By the layout's own names first. A field that the layout lacks is claimed by nothing.
pub(crate) fn meaning(heading: &str, layout: &Layout) -> Meaning {
    if heading.len() > 200 || heading.is_empty() {
        return Meaning::Unknown;
    }
    let own = (layout != Layout::cm10())
        .then(|| by_layout(heading, layout))
        .flatten();
    match own.map_or_else(|| built_in_meaning(heading), Meaning::Field) {
        Meaning::Field(claim) if !layout.has(claim.field) => Meaning::Barred,
        meaning => meaning,
    }
}

pub(crate) fn claim(heading: &str, layout: &Layout) -> Option<Claim> {
    meaning(heading, layout).claim()
}

fn by_layout(heading: &str, layout: &Layout) -> Option<Claim> {
    let wanted = spelling(heading);
    let is_named = |&field: &Field| {
        let has_own_name =
            layout.name(field) != field.name() && wanted == spelling(layout.name(field));
        let has_number =
            field.is_further() && wanted.strip_prefix("field").unwrap_or(&wanted) == field.number();
        has_own_name || has_number || layout.headings(field).any(|own| wanted == spelling(&own))
    };
    layout
        .fields()
        .find(is_named)
        .filter(|_| !wanted.is_empty())
        .map(|field| Claim::plain(field, 0))
}

fn built_in_meaning(heading: &str) -> Meaning {
    let words = words(heading);
    let is_ships_own = |claim: &Claim| {
        claim.field.is_restricted() && claim.kind == ClaimKind::Guess && Words::Ship.are_in(&words)
    };
    let claim = match by_name(heading).or_else(|| by_number(heading)) {
        // A database's own number is not the ship's.
        _ if words == "id" => None,
        Some(claim)
            if is_ships_key(heading) && !KNOWN.spellings.contains_key(&spelling(heading)) =>
        {
            Some(claim.guessed())
        }
        None if Words::Former.are_in(&words) => return former(heading, &words),
        None if Words::OtherMeasure.are_in(&words) => return Meaning::Barred,
        None => inmarsat(&words)
            .or_else(|| repeated(&words))
            .or_else(|| around_bracket(heading))
            .or_else(|| coded_flag(&words)),
        known => known,
    };
    match claim {
        Some(claim) if is_ships_own(&claim) => Meaning::Barred,
        Some(claim) => Meaning::Field(claim),
        None if Words::Party.are_in(&words) => Meaning::Barred,
        None => Meaning::Unknown,
    }
}

/// Only the name and the call sign have a field for an earlier value.
fn former(heading: &str, words: &str) -> Meaning {
    let rest = |words: &str| {
        words
            .split(' ')
            .filter(|word| !Words::Former.has(word))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let outside = || {
        by_name(&rest(&self::words(heading.split_once('(')?.0)))
            .filter(|_| !Words::Party.are_in(words))
    };
    match by_name(&rest(words))
        .or_else(outside)
        .map(|claim| claim.field)
    {
        Some(Field::NAME) if words != "last name" => {
            Meaning::Field(Claim::plain(Field::FORMER_NAME, 15))
        }
        Some(Field::CALL_SIGN) => Meaning::Field(Claim::plain(Field::FORMER_CALL_SIGN, 15)),
        _ => Meaning::Barred,
    }
}

/// `Inmarsat C`, `Inmarsat no. 2`.
fn inmarsat(words: &str) -> Option<Claim> {
    (words.contains("inmarsat") && are_all(words, &[Words::Inmarsat, Words::Filler, Words::Ship]))
        .then(|| Claim::plain(Field::INMARSAT, 10))
}

/// `Gross tonnage (t)`. With words that may change its meaning, it is a guess.
fn around_bracket(heading: &str) -> Option<Claim> {
    let (outside, inside) = heading.split_once(['(', '['])?;
    let (claim, rest) = match (by_name(outside), by_name(inside)) {
        (Some(one), Some(other)) if one.field == other.field => {
            let best = if other.rank < one.rank || other.kind == ClaimKind::Imo {
                other
            } else {
                one
            };
            // `Tonnage (GRT)` is as exact as its bracket.
            let best = if one.kind == ClaimKind::Guess {
                other
            } else {
                best
            };
            return Some(Claim {
                rank: best.rank + 5,
                ..best
            });
        }
        (Some(claim), _) => (claim, words(inside)),
        (None, claim) => (claim?, words(outside)),
    };
    if rest.is_empty() || are_all(&rest, &[Words::Harmless, Words::Filler, Words::Ship]) {
        return Some(Claim {
            rank: claim.rank + 5,
            ..claim
        });
    }
    (!Words::Party.are_in(&rest)).then(|| claim.guessed())
}

/// `country_iso3`, `Flag alpha-2`.
fn coded_flag(words: &str) -> Option<Claim> {
    let rest: Vec<&str> = words
        .split(' ')
        .filter(|word| !Words::CodeScheme.has(word) && !["2", "3"].contains(word))
        .collect();
    let claim = by_name(&rest.join(" "))
        .filter(|claim| claim.is_flag() && Words::CodeScheme.are_in(words))?;
    Some(Claim {
        rank: claim.rank + 5,
        ..claim
    })
}

fn repeated(words: &str) -> Option<Claim> {
    let (name, number) = words
        .rsplit_once(' ')
        .filter(|(_, number)| number.len() == 1 && is_digits(number))?;
    let claim = by_name(name)?;
    Some(Claim {
        rank: if number == "1" || claim.kind == ClaimKind::Bare {
            claim.rank
        } else {
            REPEATED
        },
        ..claim
    })
}

#[cfg(feature = "pages")]
impl Column {
    /// The field that its heading suggests, whatever the other columns claim.
    pub(crate) fn likely_field(&self, layout: &Layout) -> Option<Field> {
        claim(&self.heading, layout).map(|claim| claim.field)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_find_their_field_however_they_are_spelt() {
        for (heading, number) in [
            ("VESSEL_NAME", "1"),
            ("shipName", "1"),
            ("Radio Call Sign (IRCS)", "2"),
            ("N° MMSI", "4"),
            ("Field 04", "4"),
            ("4 - MMSI", "4"),
            ("Name (previous)", "21"),
            ("Gross tonnage (t)", "25"),
            ("24-hour telephone", "29"),
            ("Numéro OMI", "24"),
            ("Last Radio Call Sign (IRCS)", "22"),
            ("Ship (Vessel) ID Number", "24"),
            ("Primary Individual Classification", "12"),
            ("Inmarsat C", "5"),
            ("Flag of fishing vessel", "7"),
            ("country_iso3", "7"),
            ("former_names", "21"),
            ("Indicatif du navire de pêche", "2"),
            ("Tonnage (GRT)", "25"),
        ] {
            assert_eq!(
                claim(heading, Layout::cm10()).map(|claim| claim.field.number()),
                Some(number),
                "{heading}"
            );
        }
        for other in [
            "IRCS indicator",
            "ID",
            "Previous flag",
            "Net tonnage",
            "Vessel number",
            "Port name",
            "2 engines",
            "Tonnage (DWT)",
            "Flag (previous)",
            "Owner (previous)",
            "Vessel phone",
            "Name (master)",
            "Last name",
        ] {
            assert_eq!(claim(other, Layout::cm10()), None, "{other}");
        }
    }

    #[test]
    fn no_listed_heading_is_taken_by_another_field() {
        for line in include_str!("../../../grammar/headings.csv")
            .lines()
            .skip(1)
        {
            let [field, _, _, headings] = line.splitn(4, ',').collect::<Vec<_>>()[..] else {
                panic!("{line}")
            };
            for heading in headings.split('|') {
                assert_eq!(
                    claim(heading, Layout::cm10()).unwrap().field.number(),
                    field,
                    "{heading}"
                );
            }
        }
    }
}
