//! A brand's settings for its books and receipts.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, List, Name, Text};
use crate::billing::Country;
use crate::figure::Rate;
use crate::macros::checked_string;

checked_string! {
    /// An IANA name, such as `Europe/Berlin`.
    TimeZone,
    accepts: |text| {
        text.len() <= 64
            && text.starts_with(|it: char| it.is_ascii_alphabetic())
            && text.bytes().all(|it| it.is_ascii_alphanumeric() || b"/_+-".contains(&it))
    },
    otherwise: "must be the name of a time zone, such as Europe/Berlin",
    schema: { "pattern": "^[A-Za-z][A-Za-z0-9/_+-]{0,63}$" },
}

impl Default for TimeZone {
    fn default() -> Self {
        Self("UTC".into())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct BooksPolicy {
    /// Months and receipts are dated in it, such as Europe/Berlin. Closed months keep theirs.
    pub time_zone: TimeZone,
    /// On receipts. Without one, the brand's name stands there.
    pub seller_name: Option<Name>,
    pub seller_address: Option<Text<500>>,
    /// Such as a VAT number.
    pub seller_tax_id: Option<Name>,
    /// At the foot of each receipt, such as where to ask for help.
    pub receipt_note: Option<Text<1000>>,
    /// Included in the price of payments that are booked from now on. Bursar files no tax.
    pub tax_rates: List<TaxRate, 250>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TaxRate {
    /// The payer's, such as DE.
    pub country: Country,
    /// 0.19 is 19%.
    pub rate: Rate,
}

impl BooksPolicy {
    pub fn check(&self, is_zone: fn(&TimeZone) -> bool) -> Result<(), ApiError> {
        if !is_zone(&self.time_zone) {
            let problem = "is no time zone. Use a name such as Europe/Berlin";
            return Err(ApiError::field("books_policy.time_zone", problem));
        }
        let mut seen = BTreeSet::new();
        for TaxRate { country, .. } in self.tax_rates.iter() {
            let problem = match &**country {
                // The usual slips. No payer would ever have either.
                "UK" => "names UK, and the United Kingdom's code is GB".to_owned(),
                "EL" => "names EL, and Greece's code is GR".to_owned(),
                _ if !seen.insert(country) => format!("names {country} twice"),
                _ => continue,
            };
            return Err(ApiError::field("books_policy.tax_rates", &problem));
        }
        Ok(())
    }
}
