//! Starts the server.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::http::{StatusCode, Uri};

use super::journal::Journal;
use super::sessions::Sessions;
use super::site::Site;
use super::workers::Workers;
use super::{accept, api, guard, store, upload};
use crate::error::{Error, Result, refuse};
use crate::pages::failure::Failure;
use crate::rules::Settings;
use crate::say;
use crate::text::quoted;
use crate::web::pages::routes::page_routes;

/// A server, ready to [`run`](Server::run).
///
/// ```no_run
/// let server = listv::web::Server::new(listv::Settings::default()).register("mars.db");
/// server.run("127.0.0.1:8585".parse()?, |address| println!("http://{address}"))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Server {
    settings: Settings,
    register: Option<PathBuf>,
    allows_remote: bool,
    public_url: Option<Uri>,
    limits: upload::Limits,
}

impl Server {
    /// A server without a register, which stores nothing.
    pub fn new(settings: Settings) -> Self {
        let limits = upload::Limits {
            bytes: 512 << 20,
            stranger_bytes: 64 << 20,
            time: Duration::from_secs(600),
            at_once: 4,
        };
        // Only an account may switch restricted fields on.
        Self {
            settings: settings.with_restricted(false),
            register: None,
            allows_remote: false,
            public_url: None,
            limits,
        }
    }

    /// Adds search, accounts and submission.
    #[must_use]
    pub fn register(self, path: impl Into<PathBuf>) -> Self {
        Self {
            register: Some(path.into()),
            ..self
        }
    }

    /// Lets it listen on an address other than loopback.
    #[must_use]
    pub fn allow_remote(self, allows_remote: bool) -> Self {
        Self {
            allows_remote,
            ..self
        }
    }

    /// Names the address that browsers use where a proxy stands in front, such as `https://mars.example.org`.
    pub fn public_url(self, url: &str) -> Result<Self> {
        let is_origin = |uri: &Uri| {
            matches!(uri.scheme_str(), Some("http" | "https"))
                && uri.host().is_some()
                && uri.path() == "/"
        };
        match url.parse().ok().filter(is_origin) {
            None => {
                refuse!(not_address_such_https, url = quoted(url))
            }
            public_url => Ok(Self { public_url, ..self }),
        }
    }

    /// Sets the size and time of an upload, and how many large ones may run at once.
    #[must_use]
    pub fn upload_limits(self, bytes: u64, time: Duration, at_once: usize) -> Self {
        Self {
            limits: upload::Limits {
                bytes,
                time,
                at_once,
                ..self.limits
            },
            ..self
        }
    }

    /// Sets the size of an upload without an account, on a server that has a register or that other machines reach.
    #[must_use]
    pub fn stranger_upload_limit(mut self, bytes: u64) -> Self {
        self.limits.stranger_bytes = bytes;
        self
    }

    /// Serves until the process is told to stop, and then finishes what it has accepted.
    /// `on_listening` gets the address, with the port that the system chose if it was 0.
    pub fn run(self, address: SocketAddr, on_listening: impl FnOnce(SocketAddr)) -> Result<()> {
        if !address.ip().is_loopback() && !self.allows_remote {
            refuse!(can_reached_from_other, address);
        }
        let store = self.register.map(store::Store::open).transpose()?;
        let settings = self.settings;
        store.iter().try_for_each(|store| {
            store.with_register(|register| register.adopt(&settings).map(drop))
        })?;
        let cannot_listen =
            |error: std::io::Error| Error::from(say!(cannot_listen, address, error));
        tokio::runtime::Runtime::new()
            .map_err(cannot_listen)?
            .block_on(async {
                let listener = tokio::net::TcpListener::bind(address)
                    .await
                    .map_err(cannot_listen)?;
                let address = listener.local_addr().map_err(cannot_listen)?;
                let stop = crate::platform::listen_for_shutdown().map_err(cannot_listen)?;
                let uploads = upload::Gate::new(self.limits);
                let (journal, _last_lines) = Journal::open();
                let site = Site {
                    serves_others: store.is_some()
                        || self.public_url.is_some()
                        || !address.ip().is_loopback(),
                    journal,
                    for_strangers: Workers::new(1),
                    for_reports: Workers::new(1),
                    given: settings,
                    address,
                    public_url: self.public_url,
                    uploads,
                    store,
                    sessions: Sessions::new(),
                };
                on_listening(address);
                accept::serve(listener, router(Arc::new(site)), stop).await;
                Ok(())
            })
    }
}

pub(super) fn router(site: Arc<Site>) -> Router {
    let routes = api::routes().into_iter().chain(page_routes());
    routes
        .fold(Router::new(), |router, (path, handler)| {
            router.route(path, handler)
        })
        .fallback(async || Failure::new(StatusCode::NOT_FOUND, say!(no_such_page)))
        .method_not_allowed_fallback(async || {
            Failure::new(StatusCode::METHOD_NOT_ALLOWED, say!(address_does_not_take))
        })
        .layer(DefaultBodyLimit::disable())
        .layer(axum::middleware::from_fn_with_state(
            site.clone(),
            guard::guard,
        ))
        .with_state(site)
}
