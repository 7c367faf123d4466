//! The pages that need a register.

mod bureau;
pub(super) mod log;
mod numbers;
mod receipt;
pub(super) mod routes;
mod search;
mod ship;
mod sign_in;
mod submit;
