//! A request that is refused or fails. It is worded later, as JSON or as a page.

use http::StatusCode;

use crate::error::Error;
use crate::message::Message;

pub(crate) type Answer<T> = Result<T, Failure>;

#[derive(Debug, Clone)]
pub(crate) struct Failure {
    pub status: StatusCode,
    pub message: Message,
    /// In seconds.
    #[cfg_attr(not(feature = "web"), expect(dead_code))]
    pub retry_after: Option<u64>,
}

impl Failure {
    pub fn new(status: StatusCode, message: Message) -> Self {
        Self {
            status,
            message,
            retry_after: None,
        }
    }

    pub fn bad_request(message: Message) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match &error {
            Error::Input { .. } | Error::Refused(_) => StatusCode::BAD_REQUEST,
            Error::Output(cause) if cause.kind() == std::io::ErrorKind::FileTooLarge => {
                StatusCode::PAYLOAD_TOO_LARGE
            }
            Error::Busy(_) | Error::ReadOnly(_) => StatusCode::SERVICE_UNAVAILABLE,
            Error::Full(_) => StatusCode::INSUFFICIENT_STORAGE,
            Error::Output(_) | Error::Storage(_) | Error::Damaged(_) => {
                StatusCode::INTERNAL_SERVER_ERROR
            }
        };
        Self::new(status, error.message())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn busy_full_and_damaged_each_have_their_status() {
        let cause = || Box::new(crate::say!(server_failed_request).into());
        let errors = [
            Error::Busy(cause()),
            Error::Full(cause()),
            Error::Damaged(cause()),
        ];
        assert_eq!(
            errors.map(|error| Failure::from(error).status.as_u16()),
            [503, 507, 500]
        );
    }
}
