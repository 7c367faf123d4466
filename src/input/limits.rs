//! How large an input may be. Each limit lies far above real use; `docs/format.md` lists them.

use crate::error::refuse;
use crate::message::Message;
use crate::say;

const MIB: u64 = 1 << 20;

pub(crate) const LINE_BYTES: usize = MIB as usize;
/// How far a check reads past a line that is too long, to reach the lines after it.
pub(super) const SKIPPED_LINE_BYTES: u64 = 512 * MIB;
pub(crate) const FILE_BYTES: u64 = 4000 * MIB;
/// A submission is held in memory if the register is to keep it, or if it may be applied in part.
pub(crate) const SUBMISSION_BYTES: u64 = 512 * MIB;
/// A workbook or an archive is held in memory as it was given.
pub(super) const WORKBOOK_BYTES: u64 = 512 * MIB;
pub(super) const EXPANDED_BYTES: u64 = 2048 * MIB;
/// Applies to a workbook that expands past [`PART_IN_MEMORY_BYTES`].
const EXPANSION_RATIO: u64 = 100;
/// Every part of a workbook but an xlsx sheet is loaded whole.
pub(super) const PART_IN_MEMORY_BYTES: u64 = 256 * MIB;
/// Of an xlsx sheet's values, which take about a fifth of its XML.
pub(super) const SHEET_IN_MEMORY_BYTES: u64 = 768 * MIB;
/// Of one kind. Excel allows 65,490.
pub(super) const STYLES: usize = 200_000;
/// For xls and ods, whose sheets are all loaded at once.
pub(super) const CELLS_IN_MEMORY: u64 = 16_000_000;
/// Of one sheet, with the empty cells to the left of a value: each takes time to pass.
pub(super) const SHEET_AREA: u64 = 500_000_000;
pub(crate) const SHEET_ROWS: u32 = 1_048_576;
pub(super) const SHEET_COLUMNS: u32 = 16_384;

/// How far a workbook or an archive of this size may expand.
pub(super) fn expanded_limit(bytes: u64) -> u64 {
    (bytes * EXPANSION_RATIO).clamp(PART_IN_MEMORY_BYTES, EXPANDED_BYTES)
}

pub(crate) fn in_mib(bytes: u64) -> Message {
    say!(mebibytes, count = bytes / MIB)
}

pub(crate) fn too_large(limit: u64) -> Message {
    say!(larger_than_limit, limit = in_mib(limit))
}

/// How much one job may hold in memory. A server gives strangers less than the limits above.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Quota {
    /// Of one input.
    pub lines: u32,
    /// Of one input's records, or of its workbook once expanded.
    pub bytes: u64,
    /// Findings or repairs that are kept.
    pub remarks: usize,
}

impl Quota {
    pub const NONE: Self = Self {
        lines: u32::MAX,
        bytes: u64::MAX,
        remarks: usize::MAX,
    };

    pub fn allow_input(self, lines: u32, bytes: u64) -> Result<(), Message> {
        if lines > self.lines {
            refuse!(past_quota, limit = say!(count_of_lines, lines = self.lines));
        }
        if bytes > self.bytes {
            refuse!(past_quota, limit = in_mib(self.bytes));
        }
        Ok(())
    }

    pub fn allow_remarks(self, count: usize) -> Result<(), Message> {
        if count > self.remarks {
            refuse!(
                past_quota,
                limit = say!(count_of_remarks, count = self.remarks)
            );
        }
        Ok(())
    }
}
