//! The address of each page.

use super::failure::Answer;
use super::visit::{Reply, Visit};
use super::{check, compare, form, identify, prepare};

type Handler = fn(&Visit) -> Answer<Reply>;

pub(crate) const PAGES: [(&str, Handler); 6] = [
    ("/", prepare::answer),
    ("/prepare", prepare::answer),
    ("/check", check::answer),
    ("/form", form::answer),
    ("/compare", compare::answer),
    ("/identify", identify::answer),
];
