//! What an account may ask and do about numbers. An administration is confined to its own MIDs.

use axum::http::StatusCode;

use super::call::Call;
use super::pages::log::OFFICES;

use crate::History;
use crate::numbers::typed::listed_numbers;
use crate::pages::failure::{Answer, Failure};
use crate::pages::numbers::{Asked, foreign};
use crate::register::{Reservations, Reserved};

impl Call<'_> {
    pub fn asked(&self) -> Answer<Asked<'_>> {
        self.visitor.with_role(&OFFICES)?;
        Asked::of(self.visit, self.visit.administration())
    }

    pub fn require_own(&self, numbers: &[String]) -> Answer<()> {
        let refusal = numbers.iter().find_map(|number| {
            foreign(
                number,
                self.visit.administration(),
                &self.visit.settings.tables,
            )
        });
        refusal.map_or(Ok(()), |refusal| {
            Err(Failure::new(StatusCode::FORBIDDEN, refusal))
        })
    }

    pub fn history(&self, asked: &Asked) -> Answer<History> {
        let known = asked.history(self.visit.form.date("as_of")?)?;
        self.site
            .with_register(|register| register.history(known, true))
    }

    pub fn reservations(&self) -> Answer<Reservations> {
        self.visitor.with_role(&OFFICES)?;
        let symbol = self
            .visit
            .administration()
            .or(self.visit.form.filled("administration"));
        self.site.with_register(|register| {
            symbol
                .into_iter()
                .try_fold(register.reservations()?, |open, symbol| {
                    open.of_administration(symbol, &self.visit.settings)
                })
        })
    }

    pub fn reserve(&self, asked: &Asked) -> Answer<Reserved> {
        let form = self.visit.form;
        let account = self.visitor.with_role(&OFFICES)?;
        self.visitor.require_token(form.get("token"))?;
        let count = form.parsed("count")?.unwrap_or(1);
        let known = asked.history(None)?;
        let numbers = asked.numbers()?;
        self.require_own(&numbers)?;
        self.site.with_register(|register| match numbers[..] {
            [] => register.reserve(
                known,
                &asked.selection,
                count,
                &account.name,
                form.get("for"),
            ),
            _ => register.reserve_these(known, numbers, &account.name, form.get("for")),
        })
    }

    pub fn release(&self, list: &str) -> Answer<Reservations> {
        self.visitor.with_role(&OFFICES)?;
        self.visitor.require_token(self.visit.form.get("token"))?;
        let numbers: Vec<String> = listed_numbers(list).collect();
        self.require_own(&numbers)?;
        self.site
            .with_register(|register| register.release(numbers))
    }
}
