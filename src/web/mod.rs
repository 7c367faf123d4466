//! The server: the pages, those that need a register, and a JSON interface. It holds no rule of its own.

mod accept;
mod api;
mod auth;
mod call;
mod form;
mod guard;
mod headers;
mod journal;
mod numbers;
mod numbers_api;
mod pages;
mod queries;
mod refusal;
mod server;
mod sessions;
mod site;
mod store;
mod throttle;
mod upload;
mod visitor;
mod workers;

pub use server::Server;
