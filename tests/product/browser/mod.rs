//! The pages in a browser. `.ci/run` installs what they need, and runs them with
//! `cargo test browser -- --ignored`. With `SCREENSHOTS=DIR`, each page is also saved there as a picture.

mod clerk;
mod decisions;
mod driver;
mod engine;
mod form;
mod pages;
mod register;
mod session;
mod wrong_files;

pub use driver::wait_until;
