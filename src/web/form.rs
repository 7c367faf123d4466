//! Reads the fields and files of a form.

use axum::extract::{FromRequest, Multipart, Request};
use axum::http::header::CONTENT_TYPE;
use tokio::sync::OwnedSemaphorePermit;

use super::headers::header;
use super::upload::{Gate, Upload};
use super::visitor::Visitor;
use crate::pages::failure::{Answer, Failure};
use crate::pages::parameters::{File, MOST_PARTS, Parameters, plain_name};
use crate::say;

impl Gate {
    /// Reads a form of either encoding. Its turn lasts until it has been worked through.
    pub async fn form(
        &self,
        request: Request,
        visitor: &Visitor,
    ) -> Answer<(Parameters, OwnedSemaphorePermit)> {
        let (head, body) = request.into_parts();
        let Upload { bytes, turn } = self.receive(body, visitor).await?;
        let unreadable = || Failure::bad_request(say!(form_cannot_read));
        if !header(&head.headers, CONTENT_TYPE).is_some_and(|kind| kind.starts_with("multipart/")) {
            return Ok((Parameters::of_query(std::str::from_utf8(&bytes).ok()), turn));
        }
        let mut form = Parameters::default();
        let mut parts = Multipart::from_request(Request::from_parts(head, bytes.into()), &())
            .await
            .map_err(|_| unreadable())?;
        for _ in 0..MOST_PARTS {
            let Some(part) = parts.next_field().await.map_err(|_| unreadable())? else {
                return Ok((form, turn));
            };
            let control = part.name().unwrap_or_default().to_owned();
            let file_name = part.file_name().map(plain_name);
            let bytes = part.bytes().await.map_err(|_| unreadable())?;
            match file_name {
                Some(name) if name.is_empty() => {}
                Some(name) => form.files.push(File {
                    control,
                    name,
                    bytes,
                }),
                None => form
                    .values
                    .push((control, String::from_utf8_lossy_owned(bytes.into()))),
            }
        }
        Err(unreadable())
    }
}
