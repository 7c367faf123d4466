//! A set of fields in one word.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use super::field::{FIELD_COUNT, Field};

/// A set of fields.
///
/// ```
/// use listv::{Field, FieldSet};
///
/// let identities = FieldSet::of(&[Field::MMSI, Field::CALL_SIGN]);
/// assert!(identities.contains(Field::MMSI));
/// assert_eq!(identities.iter().next(), Some(Field::CALL_SIGN));
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct FieldSet(pub(super) u64);

impl FieldSet {
    /// No field.
    pub const EMPTY: Self = Self(0);

    /// Fields 32 to 63.
    pub(crate) const FURTHER: Self = Self(u64::MAX << FIELD_COUNT);

    /// These fields.
    pub const fn of(fields: &[Field]) -> Self {
        match fields {
            [] => Self::EMPTY,
            [first, rest @ ..] => Self(1 << first.index() | Self::of(rest).0),
        }
    }

    /// The fields from `first` to `last` in the order of CM/10.
    pub(crate) const fn run(first: Field, last: Field) -> Self {
        Self((2 << last.index()) - (1 << first.index()))
    }

    /// Whether it has `field`.
    #[inline(always)]
    pub const fn contains(self, field: Field) -> bool {
        self.0 >> field.index() & 1 == 1
    }

    /// Whether it has no field.
    #[inline(always)]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// How many fields it has.
    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Its fields in the order of CM/10, and then the further ones.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Field> + Clone {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let field = (rest != 0).then(|| Field::at(rest.trailing_zeros() as usize))?;
            rest &= rest - 1;
            Some(field)
        })
    }

    /// Its fields in the order of the paper form.
    pub(crate) fn in_numeric_order(self) -> impl Iterator<Item = Field> {
        Field::in_numeric_order()
            .filter(move |&field| self.contains(field))
            .chain((self & Self::FURTHER).iter())
    }

    /// For CM/10's fields, a bit for each in their order.
    #[inline(always)]
    pub(crate) fn to_bytes(self) -> [u8; FIELD_COUNT / 8] {
        (self.0 as u32).to_le_bytes()
    }
}

impl From<Field> for FieldSet {
    #[inline(always)]
    fn from(field: Field) -> Self {
        Self(1 << field.index())
    }
}

impl FromIterator<Field> for FieldSet {
    fn from_iter<I: IntoIterator<Item = Field>>(fields: I) -> Self {
        fields.into_iter().fold(Self::EMPTY, BitOr::bitor)
    }
}

impl<T: Into<Self>> BitOr<T> for FieldSet {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: T) -> Self {
        Self(self.0 | other.into().0)
    }
}

impl<T: Into<Self>> BitOrAssign<T> for FieldSet {
    #[inline(always)]
    fn bitor_assign(&mut self, other: T) {
        *self = *self | other;
    }
}

impl BitAnd for FieldSet {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl<T: Into<Self>> Sub<T> for FieldSet {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: T) -> Self {
        Self(self.0 & !other.into().0)
    }
}
