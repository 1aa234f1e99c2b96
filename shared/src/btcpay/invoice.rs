//! A BTCPay invoice as its API shows it.

use serde::Deserialize;
use serde_json::{Value, json};

use super::payments::{self, PaymentMethod, decimal, rounded_down};
use crate::api::{Code, Reference};
use crate::billing::{CountrySource, Fact, PayerCountry, PaymentDetail, Prepaid, References};
use crate::id::PlayerId;
use crate::money::{Currency, Money, MoneyError};
use crate::webhooks::{Amounts, Assignment};

#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Invoice {
    pub id: Reference,
    pub store_id: Option<Reference>,
    amount: Option<String>,
    /// From 2.1.2.
    paid_amount: Option<String>,
    currency: String,
    status: String,
    additional_status: Option<String>,
    pub(super) created_time: Option<f64>,
    #[serde(default)]
    metadata: Value,
    /// They take a call of their own.
    #[serde(skip)]
    pub(super) methods: Option<Vec<PaymentMethod>>,
}

impl Invoice {
    pub fn with_methods(self, methods: Vec<PaymentMethod>) -> Self {
        Self {
            methods: Some(methods),
            ..self
        }
    }

    /// The invoice as if its metadata said what the operator does.
    pub fn assigned(self, assignment: &Assignment) -> Self {
        let metadata = json!({
            "player": assignment.player,
            "plan": assignment.plan.clone().or(self.plan()),
            "deposit": self.metadata["deposit"],
        });
        Self { metadata, ..self }
    }

    /// Whether what arrived matters by now, and only its payment methods can tell.
    pub fn needs_methods(&self) -> bool {
        let is_undecided = matches!(
            self.statuses(),
            ("New" | "Processing", _) | ("Expired", "None")
        );
        !is_undecided && self.received().is_none()
    }

    pub fn asked(&self) -> Result<Money, MoneyError> {
        Money::parse(self.amount.as_deref().unwrap_or("0"), &self.currency)
    }

    /// Unconfirmed payments are included, as they are in BTCPay's own sum.
    pub fn received(&self) -> Option<Money> {
        let total = (self.paid_amount.as_deref().and_then(decimal))
            .or_else(|| payments::total(self.methods.as_deref()?))?;
        rounded_down(total, Currency::parse(&self.currency).ok()?)
    }

    pub fn amounts(&self) -> Option<Amounts> {
        Some(Amounts {
            received: self.received(),
            asked: self.asked().ok()?,
        })
    }

    /// The buyer's country, and the coins if its payment methods have been read.
    pub fn particulars(&self) -> Vec<Fact> {
        let code = self.metadata["buyerCountry"].as_str();
        let country = (code.and_then(|it| it.trim().to_uppercase().parse().ok())).map(|code| {
            let source = CountrySource::Invoice;
            PaymentDetail::Country(PayerCountry { source, code })
        });
        let coins = (self.methods.as_deref().and_then(payments::coins)).map(PaymentDetail::Coins);
        (coins.into_iter().chain(country))
            .map(|it| it.of(&self.id))
            .collect()
    }

    pub(super) fn statuses(&self) -> (&str, &str) {
        let additional = self.additional_status.as_deref();
        (&self.status, additional.unwrap_or("None"))
    }

    pub fn player(&self) -> Option<PlayerId> {
        self.metadata_field(["player", "player_id"])?.parse().ok()
    }

    pub fn plan(&self) -> Option<Code> {
        self.metadata_field(["plan", "plan_code"])?.parse().ok()
    }

    pub(super) fn is_deposit(&self) -> bool {
        self.metadata["deposit"] == true && self.player().is_some()
    }

    /// A store can sell other things too.
    pub(super) fn is_ours(&self) -> bool {
        self.player().is_some() || self.plan().is_some()
    }

    pub fn references(&self) -> References {
        let prepaid = self.plan().zip(self.player());
        References {
            subscriptions: (prepaid.into_iter())
                .map(|(plan, player)| Prepaid { plan, player }.subscription())
                .collect(),
            payments: [self.id.clone()].into(),
            plans: self.plan().iter().map(Code::to_string).collect(),
            players: self.player().into_iter().collect(),
        }
    }

    #[doc(hidden)]
    pub fn topics(&self) -> References {
        self.references()
    }

    fn metadata_field(&self, names: [&str; 2]) -> Option<String> {
        names.iter().find_map(|name| match &self.metadata[name] {
            Value::String(text) => Some(text.clone()),
            Value::Number(number) if number.is_u64() => Some(number.to_string()),
            _ => None,
        })
    }
}
