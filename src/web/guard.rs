//! What every request passes through: the checks of host and origin, who is asking, and the safety headers.

use std::net::{IpAddr, SocketAddr};

use axum::extract::{ConnectInfo, Request, State};
use axum::http::header::{CACHE_CONTROL, HOST, ORIGIN, RETRY_AFTER, WWW_AUTHENTICATE};
use axum::http::uri::Authority;
use axum::http::{HeaderMap, HeaderValue, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::call::{framed, sign_in_address};
use super::headers::cookie_value;
use super::headers::header;
use super::site::{Shared, Site};
use super::visitor::Visitor;
use super::{api, upload};
use crate::pages::failure::{Answer, Failure};
use crate::pages::language::preferred;
use crate::pages::parameters::Parameters;
use crate::pages::parts::failure_page;
use crate::say;
use crate::{Language, Voice};
use axum::http::Uri;
use axum::http::header::{ACCEPT_LANGUAGE, CONTENT_TYPE, SET_COOKIE};
use std::time::Instant;

const SAFETY_HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
         form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
];

const LANGUAGE_COOKIE: &str = "listv_language";

pub(super) async fn guard(
    State(site): Shared,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    mut request: Request,
    next: Next,
) -> Response {
    let start = Instant::now();
    let method = request.method().clone();
    let uri = request.uri().clone();
    let is_api = uri.path().starts_with("/api/") || uri.path() == "/healthz";
    let query = Parameters::of_query(uri.query());
    let asked = query.filled("language").map(Language::named);
    let stranger = Visitor {
        address: client_address(&site, peer, request.headers()),
        voice: voice(is_api, asked.flatten(), request.headers()),
        account: None,
        session: None,
        was_signed_in: super::sessions::Sessions::has_cookie(request.headers()),
        can_sign_in: site.store.is_some(),
        is_rationed: site.serves_others,
    };
    let admitted = match require_own_site(&site, request.headers(), method.is_safe()) {
        Ok(()) if asked == Some(None) => {
            Err(Failure::bad_request(crate::message::no_such_language()))
        }
        Ok(()) => {
            stranger
                .clone()
                .recognised(&site, request.headers(), is_api)
                .await
        }
        Err(failure) => Err(failure),
    };
    let (visitor, mut response) = match admitted {
        Ok(visitor) => {
            request.extensions_mut().insert(visitor.clone());
            (visitor, next.run(request).await)
        }
        Err(failure) => {
            upload::discard(request.into_body());
            (stranger, failure.into_response())
        }
    };
    let failure = response.extensions_mut().remove::<Failure>();
    // A failure may come with a page of its own.
    if let Some(failure) = failure
        .as_ref()
        .filter(|_| !response.headers().contains_key(CONTENT_TYPE))
    {
        response = visitor
            .voice
            .speak(|| worded(failure, &visitor, &uri, is_api));
    }
    site.journal.note(
        &method,
        uri.path(),
        response.status(),
        start.elapsed(),
        &visitor,
        failure.as_ref(),
    );
    let headers = response.headers_mut();
    for (name, value) in SAFETY_HEADERS {
        headers.insert(name, HeaderValue::from_static(value));
    }
    headers.extend(
        failure
            .and_then(|failure| failure.retry_after)
            .map(|seconds| (RETRY_AFTER, seconds.into())),
    );
    let remembered = asked.flatten().filter(|_| !is_api).map(|language| {
        format!("{LANGUAGE_COOKIE}={language}; Path=/; Max-Age=31536000; HttpOnly; SameSite=Lax")
    });
    if let Some(Ok(cookie)) = remembered.map(HeaderValue::try_from) {
        headers.append(SET_COOKIE, cookie);
    }
    headers
        .entry(CACHE_CONTROL)
        .or_insert(HeaderValue::from_static("no-store"));
    response
}

/// Programs get English unless they ask. Pages follow the switch, and else the browser.
fn voice(is_api: bool, asked: Option<Language>, headers: &HeaderMap) -> Voice {
    if is_api {
        return Voice::COMMAND.in_language(asked.unwrap_or_default());
    }
    let list = cookie_value(headers, LANGUAGE_COOKIE).or(header(headers, ACCEPT_LANGUAGE));
    Voice::PAGE.in_language(asked.unwrap_or_else(|| preferred(list.unwrap_or_default())))
}

fn worded(failure: &Failure, visitor: &Visitor, uri: &Uri, is_api: bool) -> Response {
    let needs_account = failure.status == StatusCode::UNAUTHORIZED;
    if !is_api {
        let advice = maud::html! {
            @if needs_account && visitor.can_sign_in {
                @if visitor.was_signed_in { p { (say!(sign_in_ran_out)) } }
                p { a href=(sign_in_address(uri)) { (say!(sign_in)) } }
            }
        };
        return framed(&failure_page(failure, advice), visitor, uri);
    }
    let mut response = api::failure(failure);
    if needs_account {
        response.headers_mut().insert(
            WWW_AUTHENTICATE,
            HeaderValue::from_static("Basic realm=\"listv\", charset=\"UTF-8\""),
        );
    }
    response
}

/// Behind a proxy on this machine, the address that the proxy saw. It adds that after whatever the client has sent.
fn client_address(site: &Site, peer: SocketAddr, headers: &HeaderMap) -> IpAddr {
    let last_line = headers
        .get_all("x-forwarded-for")
        .iter()
        .next_back()
        .filter(|_| site.public_url.is_some() && peer.ip().is_loopback());
    last_line
        .and_then(|line| {
            String::from_utf8_lossy(line.as_bytes())
                .rsplit(',')
                .next()?
                .trim()
                .parse()
                .ok()
        })
        .unwrap_or(peer.ip())
}

/// The scheme, the host and the port, which a browser leaves out where it is the usual one.
fn origin_of(url: &Uri) -> Option<(String, String, u16)> {
    let scheme = url.scheme_str()?.to_ascii_lowercase();
    let port = url
        .port_u16()
        .unwrap_or(if scheme == "https" { 443 } else { 80 });
    Some((scheme, url.host()?.to_ascii_lowercase(), port))
}

/// Another site's name may be made to point at this machine, and its pages may send forms here.
fn require_own_site(site: &Site, headers: &HeaderMap, only_reads: bool) -> Answer<()> {
    let given = header(headers, HOST).unwrap_or_default();
    let is_ours =
        |authority: Authority| match authority.host().trim_matches(['[', ']']).parse::<IpAddr>() {
            _ if site
                .public_url
                .as_ref()
                .and_then(|url| url.host())
                .is_some_and(|host| host.eq_ignore_ascii_case(authority.host())) =>
            {
                true
            }
            Ok(address) => {
                address.is_loopback()
                    || address == site.address.ip()
                    || site.address.ip().is_unspecified()
            }
            Err(_) => authority.host().eq_ignore_ascii_case("localhost"),
        };
    if !given.parse().is_ok_and(is_ours) {
        return Err(Failure::bad_request(say!(server_does_not_answer)));
    }
    let is_own_origin = |origin: &str| {
        let origin = origin.parse().ok().as_ref().and_then(origin_of);
        let direct = format!("http://{given}").parse().ok();
        let mut own = site.public_url.iter().chain(&direct);
        origin.is_some() && own.any(|url| origin_of(url) == origin)
    };
    let is_same_site = header(headers, "sec-fetch-site")
        .is_none_or(|relation| matches!(relation, "same-origin" | "none"));
    if only_reads || (is_same_site && header(headers, ORIGIN).is_none_or(is_own_origin)) {
        return Ok(());
    }
    Err(Failure::new(
        StatusCode::FORBIDDEN,
        say!(page_another_site_may),
    ))
}
