//! Text files: their encoding, their lines, and whether they hold notifications or a table.

pub(super) mod decode;
pub(super) mod read;
pub(crate) mod resaved;
pub(super) mod shape;
