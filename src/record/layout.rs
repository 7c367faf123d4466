//! Which fields a line has, in which order, and how long each may be.

use std::sync::{Arc, LazyLock};

use super::field::{FIELD_COUNT, Field};
use super::field_set::FieldSet;
use super::order::LAST_SIX;
use super::values::Record;
use crate::error::{Result, refuse};
use crate::message::in_every_language;
use crate::message::term;
use crate::message::{Message, all_of};
use crate::say;
use crate::text::folded;
use crate::text::quoted;

/// The layout of a record. The default is that of Circular Letter CM/10.
///
/// ```
/// use listv::{Input, Layout, Settings};
///
/// let text = "field,name,occurrences,length,mandatory,restricted
/// AC,action,1,1,yes,no
/// 7,administration,1,3,yes,no
/// 1,ship name,1,50,yes,no
/// 2,call sign,1,7,no,no
/// 4,MMSI,1,9,no,no
/// 32,e-mail,1,60,no,yes";
/// let settings = Settings::default().with_layout(Layout::read("short.csv", text.as_bytes())?);
/// let line = Input::new("a.txt", &b"A;HOL;TERN;PD2345;;desk@example.org"[..]);
/// assert_eq!(listv::check(line, &settings)?.summary.accepted, 1);
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug, Clone, Eq)]
pub struct Layout(Arc<Index>);

impl PartialEq for Layout {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.slots == other.0.slots
    }
}

/// A field as a layout has it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Slot {
    pub field: Field,
    pub name: String,
    pub occurrences: usize,
    /// Of one occurrence, in characters.
    pub length: usize,
    pub is_mandatory: bool,
    pub is_restricted: bool,
}

/// The slots, and what the rules ask of them for every record.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Index {
    slots: Vec<Slot>,
    /// By field. One that the layout lacks has CM/10's slot here, since an edition in memory may still hold it.
    by_field: Vec<(Option<usize>, Slot)>,
    lengths: [i32; FIELD_COUNT],
    present: FieldSet,
    mandatory: FieldSet,
    restricted: FieldSet,
    lists: FieldSet,
    has_cm10_order: bool,
    has_cm10_ending: bool,
    /// Its records were read with that ending, now or before a migration.
    may_hold_shifted: bool,
}

/// The fields in which CM/10 has `,` between occurrences.
const LISTS: FieldSet = FieldSet::of(&[
    Field::SELECTIVE_CALL,
    Field::INMARSAT,
    Field::INDIVIDUAL_CLASS,
    Field::NATURE_OF_SERVICE,
]);

impl Slot {
    fn built_in(field: Field) -> Self {
        let definition = field.definition();
        Self {
            field,
            name: definition.name.into(),
            occurrences: definition.occurrences,
            length: definition.length,
            is_mandatory: field.is_mandatory(),
            is_restricted: field.is_restricted(),
        }
    }

    /// `9`, or `2 × 6` for two occurrences.
    pub fn length_in_words(&self) -> String {
        match self.occurrences {
            1 => self.length.to_string(),
            occurrences => format!("{occurrences} × {}", self.length),
        }
    }

    pub fn marks(&self) -> Vec<&'static str> {
        let marks = [
            (self.is_mandatory, "mandatory"),
            (self.field.is_rescue_data(), "search and rescue"),
            (self.is_restricted, "restricted"),
        ];
        marks
            .into_iter()
            .filter(|mark| mark.0)
            .map(|mark| mark.1)
            .collect()
    }
}

impl Default for Layout {
    fn default() -> Self {
        Self::cm10().clone()
    }
}

impl Layout {
    pub(crate) fn cm10() -> &'static Self {
        static CM10: LazyLock<Layout> =
            LazyLock::new(|| Layout::new(Field::all().map(Slot::built_in).collect()));
        &CM10
    }

    pub(super) fn new(slots: Vec<Slot>) -> Self {
        let mut by_field: Vec<_> = (0..64)
            .map(|index| (None, Slot::built_in(Field::at(index))))
            .collect();
        for (position, slot) in slots.iter().enumerate() {
            by_field[slot.field.index()] = (Some(position), slot.clone());
        }
        let those = |test: fn(&Slot) -> bool| {
            slots
                .iter()
                .filter(|slot| test(slot))
                .map(|slot| slot.field)
                .collect()
        };
        let order: Vec<Field> = slots.iter().map(|slot| slot.field).collect();
        let has_cm10_ending = order
            .windows(LAST_SIX.len())
            .any(|run| run.iter().copied().eq(LAST_SIX.iter()));
        Self(Arc::new(Index {
            lengths: std::array::from_fn(|index| by_field[index].1.length as i32),
            present: those(|_| true),
            mandatory: those(|slot| slot.is_mandatory),
            restricted: by_field
                .iter()
                .map(|(_, slot)| slot)
                .filter(|slot| slot.is_restricted)
                .map(|slot| slot.field)
                .collect(),
            lists: LISTS | those(|slot| slot.occurrences > 1),
            has_cm10_order: order.iter().copied().eq(Field::all()),
            has_cm10_ending,
            may_hold_shifted: has_cm10_ending,
            by_field,
            slots,
        }))
    }

    /// Its fields, in the order of the file.
    pub fn fields(&self) -> impl DoubleEndedIterator<Item = Field> + ExactSizeIterator + Clone {
        self.0.slots.iter().map(|slot| slot.field)
    }

    /// One of its fields, by number or by name, in any case.
    pub fn field(&self, text: &str) -> Result<Field> {
        let by_name = || {
            self.0
                .slots
                .iter()
                .find(|slot| folded(&slot.name) == folded(text))
                .map(|slot| slot.field)
        };
        match Field::numbered(text.trim())
            .or_else(by_name)
            .or_else(|| text.parse().ok())
        {
            Some(field) if self.has(field) => Ok(field),
            _ if self.0.has_cm10_order => text.parse(),
            _ => refuse!(
                not_in_layout,
                text = quoted(text),
                fields = all_of(self.in_numeric_order())
            ),
        }
    }

    /// What it calls a field.
    pub fn name(&self, field: Field) -> &str {
        &self.slot(field).name
    }

    /// `record` with the fields that this layout restricts emptied.
    pub fn public(&self, record: &Record) -> Record<'static> {
        record.without(self.withheld(record))
    }

    /// The fields to withhold. In the wrong order, any of the last six may hold contact data.
    pub(crate) fn withheld(&self, record: &Record) -> FieldSet {
        self.0.restricted
            | if self.0.may_hold_shifted && record.may_be_shifted() {
                LAST_SIX | record.telephones_before_last_six()
            } else {
                FieldSet::EMPTY
            }
    }

    /// This layout for records that were read in `earlier`. What may be shifted contact data there stays withheld.
    #[cfg(feature = "register")]
    pub(crate) fn after(mut self, earlier: &Self) -> Self {
        Arc::make_mut(&mut self.0).may_hold_shifted |= earlier.0.may_hold_shifted;
        self
    }

    #[cfg(feature = "register")]
    pub(crate) fn withholds_more_than(&self, other: &Self) -> bool {
        self.0.may_hold_shifted && !other.0.may_hold_shifted
    }

    /// Whether the record follows the paper form where this layout has the order of CM/10's file.
    #[inline(always)]
    pub(crate) fn is_misordered(&self, record: &Record) -> bool {
        self.0.has_cm10_ending && record.is_in_numeric_order()
    }

    #[inline(always)]
    pub(crate) fn slot(&self, field: Field) -> &Slot {
        &self.0.by_field[field.index()].1
    }

    pub(crate) fn slots(&self) -> &[Slot] {
        &self.0.slots
    }

    /// How many fields a line has.
    #[inline]
    pub(crate) fn width(&self) -> usize {
        self.0.slots.len()
    }

    pub(crate) fn at(&self, position: usize) -> Field {
        self.0.slots[position].field
    }

    pub(crate) fn seems_one_field_short(&self, record: &Record) -> bool {
        self.0.has_cm10_ending && record.seems_one_field_short()
    }

    pub(crate) fn last(&self) -> Field {
        self.at(self.width() - 1)
    }

    pub(crate) fn position(&self, field: Field) -> Option<usize> {
        self.0.by_field[field.index()].0
    }

    pub(crate) fn has(&self, field: Field) -> bool {
        self.0.present.contains(field)
    }

    pub(crate) fn present(&self) -> FieldSet {
        self.0.present
    }

    pub(crate) fn in_numeric_order(&self) -> impl Iterator<Item = Field> + use<> {
        self.0.present.in_numeric_order()
    }

    #[inline(always)]
    pub(crate) fn mandatory(&self) -> FieldSet {
        self.0.mandatory
    }

    pub(crate) fn restricted(&self) -> FieldSet {
        self.0.restricted & self.0.present
    }

    /// The fields in which `,` separates occurrences.
    #[inline(always)]
    pub(crate) fn lists(&self) -> FieldSet {
        self.0.lists
    }

    /// The fields whose own rules know one value, and which have several here.
    #[inline(always)]
    pub(crate) fn widened(&self) -> FieldSet {
        self.0.lists - LISTS - FieldSet::FURTHER
    }

    /// Whether its lines are split as CM/10's are, which is the fast path.
    #[inline(always)]
    pub(crate) fn has_cm10_order(&self) -> bool {
        self.0.has_cm10_order
    }

    /// The fields that may be longer than one occurrence may be.
    #[inline(always)]
    pub(crate) fn overfilled(&self, record: &Record) -> FieldSet {
        record.longer_than(&self.0.lengths)
    }

    /// `field 4 (MMSI)`.
    pub(crate) fn label(&self, field: Field) -> Message {
        say!(field_label, number = field, name = self.words(field))
    }

    /// A field's name, to be read.
    pub(crate) fn words(&self, field: Field) -> Message {
        term(self.name(field))
    }

    /// A field's heading on a page or in a workbook.
    pub(crate) fn title(&self, field: Field) -> String {
        format!("{field} {}", self.words(field))
    }

    /// `4 MMSI`: the heading of a field's column in the CSV that we write.
    pub(crate) fn heading(&self, field: Field) -> String {
        [field.number(), " ", self.name(field)].concat()
    }

    /// Those that the workbooks of each language give a field's column.
    pub(crate) fn headings(&self, field: Field) -> impl Iterator<Item = String> {
        in_every_language(self.name(field)).map(move |name| [field.number(), " ", name].concat())
    }

    /// Whether `listv` heads the field so, in any language.
    pub(crate) fn heads(&self, field: Field, heading: &str) -> bool {
        self.headings(field).any(|own| own == heading)
    }

    /// The record whose values these are, in this layout's order. Missing values are empty.
    pub(crate) fn record<S: AsRef<str>>(&self, values: &[S]) -> Record<'static> {
        let value = |field| {
            self.position(field)
                .and_then(|position| values.get(position))
                .map_or("", AsRef::as_ref)
        };
        let mut record = Record::from_values(Field::all().map(value));
        for field in (self.0.present & FieldSet::FURTHER).iter() {
            record.set_further(field, value(field));
        }
        record
    }

    /// A record's values in this layout's order.
    pub(crate) fn values<'r>(&self, record: &'r Record) -> impl Iterator<Item = &'r str> {
        self.fields().map(|field| record.get(field))
    }
}

impl Record<'_> {
    /// This record with its restricted fields emptied, and every further field. [`Layout::public`] keeps those that are not restricted.
    pub fn public(&self) -> Record<'static> {
        Layout::cm10().public(self)
    }
}
