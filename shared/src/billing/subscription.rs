//! What the facts say about one subscription.

use serde::{Deserialize, Serialize};

use super::{AgreementState, PaymentStatus};
use crate::api::Code;

use crate::id::PlayerId;
use crate::macros::string_enum;
use crate::time::Timestamp;

string_enum! {
    SubscriptionKind {
        /// PayPal renews it.
        Recurring = "recurring",
        /// Bought a period at a time, or once.
        Prepaid = "prepaid",
        /// Given by an operator.
        Granted = "granted",
    }
}

/// It does not depend on the clock: whether it gives access now is read off its dates.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SubscriptionState {
    pub reference: String,
    pub kind: SubscriptionKind,
    pub player: PlayerId,
    /// The plan that the current period was bought under.
    pub plan: Code,
    /// A change of plan, which the provider bills from the next period on.
    pub next_plan: Option<Code>,
    /// `None` for one that does not recur, unless an operator has cancelled it.
    pub agreement: Option<AgreementState>,
    pub trial_ends_at: Option<Timestamp>,
    pub paid_through: Option<Timestamp>,
    /// The end of access: of what was paid for or tried, and of any grace.
    pub access_until: Option<Timestamp>,
    /// A renewal that failed, with no payment since.
    pub payment_failed_at: Option<Timestamp>,
    /// How its latest payment went back, while its provider may charge for it again.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub taken_back: Option<PaymentStatus>,
    /// When its provider will first charge, if that was put off and there is no trial meanwhile.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_payment_at: Option<Timestamp>,
    /// Where each subscription pays for a thing of its own: a name for that thing, unless it is
    /// the subscription's own `reference`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pays_for: Option<String>,
}

impl SubscriptionState {
    /// Subscriptions that give the same name pay for the same thing, one after the other.
    pub fn thing(&self) -> &str {
        self.pays_for.as_ref().unwrap_or(&self.reference)
    }

    /// Whether no payment of its player's could add to it.
    pub(super) fn is_left_to_run_out(&self) -> bool {
        match (self.kind, self.agreement) {
            (_, Some(AgreementState::Cancelled | AgreementState::Expired)) => true,
            (kind, _) => !kind.takes_payments(&self.reference, &self.plan, &self.player),
        }
    }
}

impl SubscriptionKind {
    /// What a player prepays goes to the subscription that is named after them and the plan. One
    /// that has changed hands or plan since is no longer that.
    pub(super) fn takes_payments(self, reference: &str, plan: &Code, player: &PlayerId) -> bool {
        match self {
            Self::Recurring => true,
            Self::Prepaid => reference == format!("{plan}/{player}"),
            Self::Granted => false,
        }
    }
}
