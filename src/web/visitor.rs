//! Who is asking.

use std::net::IpAddr;

use super::sessions::Session;
use crate::Voice;
use crate::register::Account;

#[derive(Clone)]
pub(super) struct Visitor {
    pub address: IpAddr,
    pub voice: Voice,
    pub account: Option<Account>,
    pub session: Option<Session>,
    /// The browser has had a session. Without an account, that has run out.
    pub was_signed_in: bool,
    /// Whether this server has a register, and so accounts.
    pub can_sign_in: bool,
    /// A stranger on a server that serves others too.
    pub is_rationed: bool,
}
