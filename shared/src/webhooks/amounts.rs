//! How much of a payment arrived, as the owner is shown it and as they can state it.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Reason};
use crate::money::Money;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Amounts {
    /// Null where the provider does not tell it.
    pub received: Option<Money>,
    pub asked: Money,
}

impl fmt::Display for Amounts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (asked, currency) = (self.asked.amount(), self.asked.currency());
        match self.received {
            Some(it) => write!(f, "{} of {asked} arrived, in {currency}.", it.amount()),
            None => write!(f, "It is not known how much of {} arrived.", self.asked),
        }
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Acceptance {
    pub reason: Option<Reason>,
    /// What arrived, where the provider does not tell it. Where it does, the two must agree.
    pub amount: Option<Money>,
}

/// Checks an operator's word against the amounts that the payment would be booked with.
pub fn check_stated(stated: Money, amounts: Option<Amounts>) -> Result<(), ApiError> {
    let problem = match amounts.map(|it| (it.received, it.asked.currency())) {
        Some((_, currency)) if stated.currency() != currency => format!("must be in {currency}"),
        _ if stated.minor_units() < 0 => "must not be negative".to_owned(),
        Some((Some(received), _)) if received == stated => return Ok(()),
        Some((Some(received), _)) => format!("must be {received}, which the provider received"),
        _ => "cannot be stated for this event".to_owned(),
    };
    Err(ApiError::field("amount", &problem))
}
