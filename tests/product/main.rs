//! Tests through the command and the public API, built as one program so that they link once.
#![cfg(feature = "cli")]

mod bad_input;
#[cfg(unix)]
mod browser;
mod bureau;
mod command;
mod damage;
#[cfg(unix)]
mod durability;
mod editions;
mod erasure;
mod exports;
mod free_numbers;
mod fuzz_findings;
mod grammar;
mod holders;
mod interface;
mod keys;
#[cfg(target_os = "linux")]
mod kills;
mod languages;
mod layers;
mod layouts;
#[cfg(unix)]
mod libreoffice;
mod manual;
mod messages;
mod numbers;
mod prepare;
mod properties;
#[cfg(unix)]
mod proxy;
mod reading;
mod register;
mod reports;
mod rules;
mod sameness;
mod search;
mod server;
mod service;
mod shared_data;
mod shared_data_hearing;
mod slips;
mod stored_data;
mod support;
mod tables;
mod unnoticed;
mod values;
mod web;
mod workbooks;
mod world;
