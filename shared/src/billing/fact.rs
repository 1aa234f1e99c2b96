//! What a provider has told us, in words that do not depend on the provider.

use crate::catalogue::Schedule;
use serde::{Deserialize, Serialize};

use super::{Action, Decision, Particular, UpgradePayment, UpgradeTerms};
use crate::api::{Code, Reference};
use crate::id::PlayerId;
use crate::macros::string_enum;
use crate::money::Money;
use crate::time::Timestamp;

/// Stored as JSON and never rewritten, so a later release must still read every variant.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Fact {
    Agreement(Agreement),
    Charge(Charge),
    Refund(RefundFact),
    Dispute(Dispute),
    Decision(Decision),
    Asked(Asked),
    Delay(Delay),
    Listing(Listing),
    Terms(AgreedTerms),
    LastPayment(LastPayment),
    Upgrade(UpgradePayment),
    Particular(Particular),
}

string_enum! {
    /// Later variants win a tie in time.
    AgreementState {
        Pending = "pending",
        Active = "active",
        Suspended = "suspended",
        Expired = "expired",
        Cancelled = "cancelled",
    }
}

/// A recurring subscription as the provider saw it at one moment.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Agreement {
    /// When the provider said so. Its own `update_time` will not do: a change of plan leaves that
    /// at the last payment's.
    pub as_of: Timestamp,
    pub subscription: Reference,
    pub state: AgreementState,
    pub state_since: Timestamp,
    pub player: Option<PlayerId>,
    /// The provider's id for the plan.
    pub plan: Option<Reference>,
    pub starts_at: Option<Timestamp>,
    /// Evidence of a payment, but without its id.
    pub last_paid_at: Option<Timestamp>,
    pub last_failed_at: Option<Timestamp>,
    /// It was started on other terms than its plan's, which a payer's browser can do.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub overridden: bool,
}

/// What a subscription is charged on one of the provider's plans. Earlier terms stay on record when
/// the provider's change, so that they still explain the payments of their time.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct AgreedTerms {
    pub subscription: Reference,
    pub provider_plan: Reference,
    /// Where that plan led then.
    pub plan: Code,
    pub schedule: Schedule,
    /// A checkout chose them, so they are all that the payer was offered.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_ordered: bool,
    /// Their cheaper cycles are a coupon's, and so are not the player's one trial.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_coupon: bool,
    /// Their set-up fee is the price of this upgrade.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub upgrade: Option<UpgradeTerms>,
}

/// The amount of an agreement's `last_paid_at`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct LastPayment {
    pub paid_at: Timestamp,
    pub subscription: Reference,
    pub amount: Money,
}

string_enum! {
    /// Later variants win a tie in time.
    ChargeState {
        Pending = "pending",
        Completed = "completed",
        Failed = "failed",
    }
}

/// A payment as the provider saw it at one moment.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Charge {
    pub as_of: Timestamp,
    pub payment: Reference,
    pub state: ChargeState,
    pub amount: Money,
    pub paid_at: Timestamp,
    pub player: Option<PlayerId>,
    /// The recurring subscription that it renews.
    pub agreement: Option<Reference>,
    pub prepaid: Option<Prepaid>,
}

/// What the payer was asked for, where a provider can take more or less than that.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Asked {
    pub payment: Reference,
    pub amount: Money,
    /// The owner took what arrived in its place, whatever the provider thinks of it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub accepted: bool,
}

/// Why a payment is pending.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Delay {
    pub as_of: Timestamp,
    pub payment: Reference,
    /// It will not clear until the owner does something at the provider.
    pub awaits_owner: bool,
    /// The provider's own code.
    pub reason: Code,
}

string_enum! {
    /// Later variants win a tie in time.
    ListedAs {
        Kept = "kept",
        PartlyReturned = "partly_returned",
        Returned = "returned",
    }
}

/// How the provider's API showed a payment when it was asked. Nothing else tells of a reversal that
/// was undone without a dispute being won.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Listing {
    /// In whole seconds, as the times of reversals are.
    pub as_of: Timestamp,
    pub payment: Reference,
    pub listed_as: ListedAs,
}

/// One period of a plan, bought outright.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Prepaid {
    pub plan: Code,
    pub player: PlayerId,
}

impl Prepaid {
    /// All that a player prepays for one plan is one subscription, so the periods add up.
    pub fn subscription(&self) -> String {
        format!("{}/{}", self.plan, self.player)
    }
}

impl Charge {
    pub fn subscription(&self) -> Option<String> {
        let recurring = self.agreement.as_ref().map(Reference::to_string);
        recurring.or_else(|| self.prepaid.as_ref().map(Prepaid::subscription))
    }
}

string_enum! {
    RefundKind {
        Refund = "refund",
        /// The provider or the payer's bank took the money back.
        Reversal = "reversal",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct RefundFact {
    pub at: Timestamp,
    pub refund: Reference,
    pub payment: Reference,
    pub kind: RefundKind,
    /// `None` is the whole payment.
    pub amount: Option<Money>,
}

impl RefundFact {
    /// Whether it is known only from the payment's status, and so has no id or amount of its own.
    pub(super) fn is_only_listed(&self) -> bool {
        self.kind == RefundKind::Refund && self.refund == self.payment && self.amount.is_none()
    }
}

string_enum! {
    DisputeState {
        Open = "open",
        /// Closed with no winner named, so whatever went back to the payer has stayed there.
        Closed = "closed",
        /// Closed with the money left with the seller.
        Won = "won",
        Lost = "lost",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Dispute {
    pub as_of: Timestamp,
    pub dispute: Reference,
    pub payment: Reference,
    pub state: DisputeState,
    /// `None` is the whole payment.
    pub amount: Option<Money>,
}

impl Fact {
    pub fn subscription(&self) -> Option<String> {
        match self {
            Self::Agreement(Agreement { subscription, .. })
            | Self::Terms(AgreedTerms { subscription, .. })
            | Self::LastPayment(LastPayment { subscription, .. }) => Some(subscription.to_string()),
            Self::Charge(charge) => charge.subscription(),
            Self::Decision(decision) => Some(decision.subscription.clone()),
            Self::Refund(_)
            | Self::Dispute(_)
            | Self::Asked(_)
            | Self::Delay(_)
            | Self::Upgrade(_)
            | Self::Particular(_)
            | Self::Listing(_) => None,
        }
    }

    pub fn payment(&self) -> Option<&Reference> {
        match self {
            Self::Agreement(_) | Self::Decision(_) | Self::Terms(_) | Self::LastPayment(_) => None,
            Self::Charge(Charge { payment, .. })
            | Self::Refund(RefundFact { payment, .. })
            | Self::Dispute(Dispute { payment, .. })
            | Self::Delay(Delay { payment, .. })
            | Self::Particular(Particular { payment, .. })
            | Self::Listing(Listing { payment, .. })
            | Self::Upgrade(UpgradePayment { payment, .. })
            | Self::Asked(Asked { payment, .. }) => Some(payment),
        }
    }

    pub fn player(&self) -> Option<&PlayerId> {
        match self {
            Self::Agreement(Agreement { player, .. }) | Self::Charge(Charge { player, .. }) => {
                player.as_ref()
            }
            Self::Decision(Decision {
                action:
                    Action::Grant { player, .. }
                    | Action::GrantDays { player, .. }
                    | Action::Import { player, .. }
                    | Action::AssignPlayer(player)
                    | Action::NamePlayer(player),
                ..
            }) => Some(player),
            _ => None,
        }
    }

    /// The provider's id for a plan in an agreement, and our code for it elsewhere.
    pub fn plan(&self) -> Option<&str> {
        match self {
            Self::Agreement(agreement) => agreement.plan.as_deref(),
            Self::Charge(charge) => charge.prepaid.as_ref().map(|prepaid| &*prepaid.plan),
            Self::Decision(Decision {
                action:
                    Action::Grant { plan, .. }
                    | Action::GrantDays { plan, .. }
                    | Action::Import { plan, .. }
                    | Action::ChangePlan(plan)
                    | Action::CountAs { plan, .. },
                ..
            })
            | Self::Terms(AgreedTerms { plan, .. }) => Some(plan),
            _ => None,
        }
    }
}
