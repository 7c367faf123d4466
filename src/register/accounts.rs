//! Accounts for the server: who may see restricted fields, and who may submit.

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use rusqlite::params;
use serde::Serialize;

use super::file::Register;
use crate::error::{Result, refuse};
use crate::rules::Settings;
use crate::say;
use crate::text::quoted;

/// What an account may do. Every account sees restricted fields.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Role {
    /// It also submits, for its own stations.
    Administration,
    /// It only reads.
    RescueCentre,
    /// It reads the log, the views and the reports on numbers, and submits nothing.
    Bureau,
}

/// An account.
#[derive(Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Account {
    /// The user name.
    pub name: String,
    /// The symbol of its administration, or `ITU` for the Bureau.
    pub administration: String,
    /// What it may do.
    pub role: Role,
    /// Part of an account's equality, so that a session ends when the password changes.
    #[serde(skip)]
    password_hash: String,
}

impl std::fmt::Debug for Account {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            formatter,
            "{} ({}, {})",
            self.name, self.role, self.administration
        )
    }
}

impl std::fmt::Display for Role {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.pad(match self {
            Self::Administration => "administration",
            Self::RescueCentre => "rescue-centre",
            Self::Bureau => "bureau",
        })
    }
}

fn hash(password: &str) -> Result<String> {
    if !(8..=1024).contains(&password.chars().count()) {
        refuse!(password_length);
    }
    let hash = Argon2::default().hash_password(password.as_bytes());
    hash.map(|hash| hash.to_string())
        .map_err(|error| say!(password_cannot_hashed, error = error.to_string()).into())
}

fn require_one(changed: usize, name: &str) -> Result<()> {
    if changed == 0 {
        refuse!(no_account, name = quoted(name));
    }
    Ok(())
}

impl Register {
    /// Adds an account. Only an Argon2id hash of the password is stored.
    pub fn add_account(
        &self,
        name: &str,
        administration: &str,
        role: Role,
        password: &str,
        settings: &Settings,
    ) -> Result<()> {
        if !(1..=64).contains(&name.len())
            || !name
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || b"._-@".contains(&byte))
        {
            refuse!(user_name_form, name = quoted(name));
        }
        let symbol = if role == Role::Bureau {
            "ITU"
        } else {
            &settings.tables[settings.administration(administration)?].symbol
        };
        let values = params![name, symbol, role.to_string(), hash(password)?];
        if self.connection.execute(
            "INSERT INTO account VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
            values,
        )? == 0
        {
            refuse!(already_account, name = quoted(name));
        }
        Ok(())
    }

    /// Gives an account a new password, which ends its sessions.
    pub fn reset_password(&self, name: &str, password: &str) -> Result<()> {
        require_one(
            self.connection.execute(
                "UPDATE account SET password_hash = ? WHERE name = ?",
                [&hash(password)?, name],
            )?,
            name,
        )
    }

    /// Removes an account, which ends its sessions.
    pub fn remove_account(&self, name: &str) -> Result<()> {
        require_one(
            self.connection
                .execute("DELETE FROM account WHERE name = ?", [name])?,
            name,
        )
    }

    /// Every account, by name.
    pub fn accounts(&self) -> Result<Vec<Account>> {
        self.rows("SELECT * FROM account ORDER BY name", [], read_account)
    }

    pub(crate) fn account(&self, name: &str) -> Result<Option<Account>> {
        Ok(self
            .rows("SELECT * FROM account WHERE name = ?", [name], read_account)?
            .pop())
    }

    /// The account, if the password is its own. An unknown name takes as long as a wrong password.
    pub fn authenticate(&self, name: &str, password: &str) -> Result<Option<Account>> {
        let Some(account) = self.account(name)? else {
            return hash("no such account").map(|_| None);
        };
        let is_right = PasswordHash::new(&account.password_hash).is_ok_and(|hash| {
            Argon2::default()
                .verify_password(password.as_bytes(), &hash)
                .is_ok()
        });
        Ok(is_right.then_some(account))
    }
}

fn read_account(row: &rusqlite::Row) -> rusqlite::Result<Account> {
    let role = match row.get_ref("role")?.as_str()? {
        "administration" => Role::Administration,
        "bureau" => Role::Bureau,
        _ => Role::RescueCentre,
    };
    Ok(Account {
        name: row.get("name")?,
        administration: row.get("administration")?,
        role,
        password_hash: row.get("password_hash")?,
    })
}
