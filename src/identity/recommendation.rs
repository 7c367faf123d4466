//! The versions of Recommendation ITU-R M.585.

use std::fmt;
use std::str::FromStr;

use crate::error::refuse;
use crate::message::{Argument, Given, displayed};

/// A version of Recommendation ITU-R M.585.
///
/// ```
/// assert_eq!("m585-3".parse::<listv::Recommendation>()?, listv::Recommendation::M585_3);
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Recommendation {
    /// M.585-3 (2003): ship identities only, reused after five years.
    M585_3,
    /// M.585-9 (2022).
    M585_9,
    /// M.585-10 (2026), which adds the 12-character identities.
    #[default]
    M585_10,
}

impl FromStr for Recommendation {
    type Err = crate::Error;

    fn from_str(name: &str) -> crate::Result<Self> {
        match name.to_ascii_lowercase().replace('.', "").as_str() {
            "m585-3" => Ok(Self::M585_3),
            "m585-9" => Ok(Self::M585_9),
            "m585-10" => Ok(Self::M585_10),
            _ => refuse!(unknown_recommendation),
        }
    }
}

impl fmt::Display for Recommendation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::M585_3 => "M.585-3",
            Self::M585_9 => "M.585-9",
            Self::M585_10 => "M.585-10",
        })
    }
}

impl Given<Argument> for Recommendation {
    fn given(&self) -> Argument {
        displayed(self)
    }
}
