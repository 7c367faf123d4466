//! Prepare: five steps from an export to a submission. Nothing is stored: the browser sends the files and every
//! choice with each step.

mod answers;
mod choices;
mod columns;
mod decision;
mod done;
mod doubts;
mod file;
mod group;
mod job;
mod mend;
mod path;
mod purpose;
mod questions;
mod review;
mod ships;
mod step;

pub(super) use path::answer;
