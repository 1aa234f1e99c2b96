//! What whoever pays a withdrawal should know before they send the money.

use schemars::JsonSchema;
use serde::Serialize;

use crate::macros::string_enum;
use crate::withdrawals::Withdrawal;

string_enum! {
    PayoutWarning {
        /// Until they are unlocked, it can only be declined.
        AgentLocked = "agent_locked",
        /// Commission was taken back after the request, so they owe money in this currency.
        AgentBelowZero = "agent_below_zero",
        PlayerSuspended = "player_suspended",
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct WithdrawalWithWarning {
    #[serde(flatten)]
    pub withdrawal: Withdrawal,
    /// Only while it waits for a step, and there is something to warn of.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub warning: Option<PayoutWarning>,
}
