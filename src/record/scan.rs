//! The parser's short cut: finds the delimiters of a line without quotes, 64 bytes at a time.

use wide::{i8x16, i32x4, u8x16};

use super::field::FIELD_COUNT;

const WINDOW: usize = 64;

/// What a line's bytes rule out, so that the rules need not look for it field by field.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Hints {
    /// Some byte may be a control, `"`, `#` or not ASCII, or a value may hold `;`.
    pub odd_characters: bool,
    pub lower_case: bool,
    /// A value may start or end with a space.
    pub outer_spaces: bool,
}

impl Hints {
    pub const NONE: Self = Self {
        odd_characters: true,
        lower_case: true,
        outer_spaces: true,
    };
}

/// A bit for each `;` and for each space.
#[inline(always)]
fn classify(window: &[u8; WINDOW], odd: &mut i8x16, lower: &mut i8x16) -> (u64, u64) {
    let splat = |byte: u8| i8x16::splat(byte as i8);
    let mut delimiters = 0;
    let mut spaces = 0;
    for (index, chunk) in window.as_chunks::<16>().0.iter().enumerate() {
        let bytes: i8x16 = wide::bytemuck::cast(u8x16::from_array(*chunk));
        // As signed numbers, the bytes that are not ASCII lie below the space, and after adding one so does DEL.
        *odd |= (bytes + splat(1)).simd_lt(splat(b'!')) | (bytes | splat(1)).simd_eq(splat(b'#'));
        *lower |= bytes.simd_gt(splat(b'`'));
        delimiters |= u64::from(bytes.simd_eq(splat(b';')).to_bitmask()) << (16 * index);
        spaces |= u64::from(bytes.simd_eq(splat(b' ')).to_bitmask()) << (16 * index);
    }
    (delimiters, spaces)
}

/// Fills in where each value starts. None unless the line has exactly 32 fields.
#[inline]
pub(super) fn scan(line: &[u8], starts: &mut [u32; FIELD_COUNT + 1]) -> Option<Hints> {
    let mut odd = i8x16::ZERO;
    let mut lower = i8x16::ZERO;
    // The line's start counts as a delimiter before its first byte.
    let mut count = 1;
    let mut touching = 0;
    let mut last_delimiter = 1;
    let mut last_space = 0;
    for offset in (0..line.len()).step_by(WINDOW) {
        let (delimiters, spaces) = match (line[offset..].first_chunk(), line.last_chunk()) {
            (Some(window), _) => classify(window, &mut odd, &mut lower),
            (None, Some(window)) => {
                let overlap = offset + WINDOW - line.len();
                let (delimiters, spaces) = classify(window, &mut odd, &mut lower);
                (delimiters >> overlap, spaces >> overlap)
            }
            (None, None) => {
                let mut window = [b'0'; WINDOW];
                window[..line.len()].copy_from_slice(line);
                classify(&window, &mut odd, &mut lower)
            }
        };
        touching |=
            (delimiters << 1 | last_delimiter) & spaces | (spaces << 1 | last_space) & delimiters;
        last_delimiter = delimiters >> 63;
        last_space = spaces >> 63;
        let mut rest = delimiters;
        while rest != 0 {
            *starts.get_mut(count)? = offset as u32 + rest.trailing_zeros() + 1;
            count += 1;
            rest &= rest - 1;
        }
    }
    starts[FIELD_COUNT] = line.len() as u32 + 1;
    let outer_spaces = touching != 0 || line.ends_with(b" ");
    (count == FIELD_COUNT).then(|| Hints {
        odd_characters: odd.any(),
        lower_case: lower.any(),
        outer_spaces,
    })
}

/// For a line of any layout: fills in its values, and counts them. None if there are too many.
#[inline]
pub(super) fn scan_any<'a>(line: &'a str, values: &mut [&'a str]) -> Option<(usize, Hints)> {
    let mut odd = i8x16::ZERO;
    let mut lower = i8x16::ZERO;
    let mut outer_spaces = false;
    let mut count = 0;
    let mut start = 0;
    let mut end_value = |end: usize| {
        let value = &line[std::mem::replace(&mut start, end + 1)..end];
        outer_spaces |= matches!(value.as_bytes(), [b' ', ..] | [.., b' ']);
        *values.get_mut(count)? = value;
        count += 1;
        Some(())
    };
    for (index, chunk) in line.as_bytes().chunks(WINDOW).enumerate() {
        let mut window = [b'0'; WINDOW];
        window[..chunk.len()].copy_from_slice(chunk);
        let (mut rest, _) = classify(&window, &mut odd, &mut lower);
        while rest != 0 {
            end_value(index * WINDOW + rest.trailing_zeros() as usize)?;
            rest &= rest - 1;
        }
    }
    end_value(line.len())?;
    Some((
        count,
        Hints {
            odd_characters: odd.any(),
            lower_case: lower.any(),
            outer_spaces,
        },
    ))
}

/// Where the first `N` values end, if the line has exactly 32 fields and only ordinary characters.
#[inline]
pub(super) fn first_ends<const N: usize>(line: &[u8]) -> Option<[usize; N]> {
    let is_ordinary = memchr::memchr(b'"', line).is_none();
    if !is_ordinary || memchr::memchr_iter(b';', line).count() != FIELD_COUNT - 1 {
        return None;
    }
    let mut unused = i8x16::ZERO;
    let mut also_unused = i8x16::ZERO;
    let (mut delimiters, _) = line.first_chunk().map_or((0, 0), |window| {
        classify(window, &mut unused, &mut also_unused)
    });
    if delimiters.count_ones() < N as u32 {
        let mut ends = memchr::memchr_iter(b';', line);
        return Some(std::array::from_fn(|_| ends.next().unwrap_or_default()));
    }
    Some(std::array::from_fn(|_| {
        let end = delimiters.trailing_zeros() as usize;
        delimiters &= delimiters - 1;
        end
    }))
}

/// The set of fields with more bytes than their limit.
#[inline(always)]
pub(super) fn longer_than(starts: &[u32; FIELD_COUNT + 1], limits: &[i32; FIELD_COUNT]) -> u32 {
    (0..FIELD_COUNT).step_by(4).fold(0, |set, first| {
        let four = |from: usize| {
            i32x4::from_array(std::array::from_fn(|index| starts[from + index] as i32))
        };
        let limits = i32x4::from_array(std::array::from_fn(|index| limits[first + index] + 1));
        set | (four(first + 1) - four(first)).simd_gt(limits).to_bitmask() << first
    })
}
