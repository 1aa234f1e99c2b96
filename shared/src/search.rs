//! Finding anything by what a payer or a provider would quote.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::Text;
use crate::macros::string_enum;

#[derive(Debug, Deserialize, JsonSchema)]
pub struct SearchQuery {
    /// Any id, ours or a provider's, or a player's or a payer's e-mail address, or the start of a
    /// player's id or name, a plan's code or an operator's e-mail address.
    pub q: Text<254>,
}

string_enum! {
    HitKind {
        Player = "player",
        Subscription = "subscription",
        Payment = "payment",
        Region = "region",
        Agent = "agent",
        Webhook = "webhook",
        Plan = "plan",
        Product = "product",
        Provider = "provider",
        Key = "key",
        User = "user",
        Request = "request",
    }
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Hit {
    pub kind: HitKind,
    pub id: String,
    pub title: String,
    pub detail: Option<String>,
}
