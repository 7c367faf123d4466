//! Form: the register of an office that has no database. Its changes travel in the page, so nothing is stored.

mod editor;
mod overview;
mod path;
mod work;

pub(super) use path::answer;
