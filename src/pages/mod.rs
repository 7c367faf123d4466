//! The pages that need no register, as plain functions from a [`Visit`] to a [`Reply`]. The server and the one
//! HTML file both call them. They hold no rule of their own.

pub(crate) mod bounded;
mod check;
mod compare;
pub(crate) mod failure;
mod form;
pub(crate) mod frame;
mod identify;
pub(crate) mod language;
pub(crate) mod numbers;
pub(crate) mod parameters;
pub(crate) mod parts;
mod prepare;
pub(crate) mod routes;
pub(crate) mod visit;
