//! A failure on its way out of a handler. The guard words it as JSON or as a page.

use axum::response::{IntoResponse, Response};

use crate::pages::failure::Failure;

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        (self.status, axum::Extension(self)).into_response()
    }
}
