//! `listv serve`.

use std::io::Write;
use std::net::{SocketAddr, ToSocketAddrs};
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use listv::web::Server;
use listv::{Error, Result, Settings, say};

use super::options::Severities;
use super::terminal::Verdict;

/// Serve the checker, the notification form and ship retrieval to a browser
#[derive(Args)]
#[command(after_help = "Examples:
  listv serve
  listv serve --register mars.db --public-url https://mars.example.org")]
pub struct Serve {
    /// Also offer search and submission, on this register
    #[arg(long, value_name = "REG")]
    register: Option<PathBuf>,
    /// The address and port to listen on
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8585", value_parser = address)]
    listen: SocketAddr,
    /// Allow an address other than loopback. Passwords then need TLS in front
    #[arg(long)]
    allow_remote: bool,
    /// The address that browsers use, where a proxy stands in front
    #[arg(long, value_name = "URL")]
    public_url: Option<String>,
    /// The largest upload
    #[arg(long, value_name = "MIB", default_value_t = 512, value_parser = clap::value_parser!(u32).range(1..))]
    max_upload: u32,
    /// How long an upload may take
    #[arg(long, value_name = "SECONDS", default_value_t = 600, value_parser = clap::value_parser!(u32).range(1..))]
    upload_time: u32,
    /// How many large uploads may run at once, for strangers and again for accounts
    #[arg(long, value_name = "N", default_value_t = 4, value_parser = clap::value_parser!(u16).range(1..))]
    uploads_at_once: u16,
    /// The largest upload without an account, on a server that has a register or that other machines reach
    #[arg(long, value_name = "MIB", default_value_t = 64, value_parser = clap::value_parser!(u32).range(1..))]
    max_stranger_upload: u32,
    #[command(flatten)]
    rules: Severities,
}

fn address(text: &str) -> Result<SocketAddr> {
    let first = text
        .to_socket_addrs()
        .ok()
        .and_then(|addresses| addresses.min_by_key(SocketAddr::is_ipv6));
    first.ok_or_else(|| Error::Refused(say!(not_an_address).into()))
}

impl Serve {
    pub fn run(self, settings: Settings) -> Verdict {
        let time = Duration::from_secs(self.upload_time.into());
        let mut server = Server::new(self.rules.apply_to(settings)?)
            .stranger_upload_limit(u64::from(self.max_stranger_upload) << 20)
            .allow_remote(self.allow_remote)
            .upload_limits(
                u64::from(self.max_upload) << 20,
                time,
                self.uploads_at_once.into(),
            );
        if let Some(path) = self.register {
            server = server.register(path);
        }
        if let Some(url) = &self.public_url {
            server = server.public_url(url)?;
        }
        server.run(self.listen, |address| {
            _ = writeln!(std::io::stdout(), "listv is listening on http://{address}")
        })?;
        Ok(true)
    }
}
