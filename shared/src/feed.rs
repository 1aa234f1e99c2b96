//! The live feed: how much is waiting for a person.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::access::{Caller, Level};
use crate::scope::Scope;

/// The close code for a token in the query string, which would end up in logs.
pub const TOKEN_IN_QUERY: u16 = 4003;

/// The close code for every other refusal. Its reason is an error's code.
pub const POLICY_VIOLATION: u16 = 1008;

pub const CONNECTIONS_A_MINUTE: u32 = 20;

/// A count is null if the caller may not list what it counts. Each stops at 1,000.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Waiting {
    pub deposits: Option<u32>,
    /// At either step.
    pub withdrawals: Option<u32>,
    pub held_events: Option<u32>,
    pub reviews: Option<u32>,
    pub alerts: Option<u32>,
}

impl Waiting {
    pub fn seen_by(&self, caller: &Caller) -> Self {
        let with = |scope, count: Option<u32>| count.filter(|_| caller.has(scope));
        Self {
            deposits: with(Scope::FinanceView, self.deposits),
            withdrawals: with(Scope::FinanceView, self.withdrawals),
            held_events: with(Scope::WebhooksView, self.held_events),
            reviews: with(Scope::AuditView, self.reviews),
            alerts: self.alerts.filter(|_| caller.level >= Level::Staff),
        }
    }
}

/// The token in `Sec-WebSocket-Protocol: bearer, <token>`.
pub fn offered_token(protocols: &str) -> Option<&str> {
    let mut offered = protocols.split(',').map(str::trim);
    offered.find(|it| *it == "bearer").and(offered.next())
}
