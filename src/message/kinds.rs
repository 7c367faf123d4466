//! A struct for each message of the catalogue, which only `say!` names.
#![allow(missing_docs, non_camel_case_types)]

use super::value::{Argument, Message};
pub use super::value::{Count, Given};

macro_rules! kind {
    ($kind:ident { $($name:ident: $type:ty),* }) => {
        pub struct $kind { $(pub $name: $type),* }

        impl From<$kind> for Message {
            fn from($kind { $($name),* }: $kind) -> Self {
                let arguments = vec![$((stringify!($name), Argument::from($name))),*];
                Self { kind: stringify!($kind), arguments, remedy: None }
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/kinds.rs"));
