//! Subscriptions and payments as the API shows them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    AgreementState, DisputeState, OrderDetails, PaymentState, PaymentStatus, SubscriptionKind,
    SubscriptionState,
};
use crate::api::Code;
use crate::catalogue::Plan;
use crate::id::{PaymentId, PlayerId, SubscriptionId};
use crate::macros::string_enum;
use crate::providers::Provider;
use crate::spreadsheet::{self, id_cell, text_cell};
use crate::time::Timestamp;

string_enum! {
    SubscriptionStatus {
        /// Not approved yet, or not paid yet.
        Pending = "pending",
        Trialing = "trialing",
        Active = "active",
        /// A renewal is late or has failed. Access lasts until the grace runs out.
        PastDue = "past_due",
        Suspended = "suspended",
        Cancelled = "cancelled",
        Expired = "expired",
    }
}

/// A stored subscription, with its plan.
#[derive(Clone, Debug)]
pub struct SubscriptionRecord {
    pub id: SubscriptionId,
    pub provider: Provider,
    pub state: SubscriptionState,
    pub plan: Plan,
    pub created_at: Timestamp,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Subscription {
    pub id: SubscriptionId,
    pub provider: Provider,
    /// PayPal's subscription id, or `<plan>/<player>` for a prepaid one.
    pub reference: String,
    pub player: PlayerId,
    pub product: Code,
    /// The plan that the current period was bought under.
    pub plan: Code,
    /// A change of plan that takes effect with the next payment.
    pub next_plan: Option<Code>,
    pub tier: Code,
    pub kind: SubscriptionKind,
    pub status: SubscriptionStatus,
    /// Whether it gives access now. A cancelled one does until `paid_through`.
    pub active: bool,
    pub trial_ends_at: Option<Timestamp>,
    pub paid_through: Option<Timestamp>,
    /// When access ends if nothing more is paid, counting any trial and grace.
    pub access_until: Option<Timestamp>,
    /// A renewal that failed, with no payment since.
    pub payment_failed_at: Option<Timestamp>,
    /// Present only while its latest payment has gone back and it has not been cancelled. The
    /// status is then `pending` or `past_due`, unless earlier time is left or it is suspended.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub payment_taken_back: Option<PaymentTakenBack>,
    /// Present while its first payment waits for the player's other time to end. It is `pending`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_payment_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct PaymentTakenBack {
    /// `refunded` or `reversed`.
    pub status: PaymentStatus,
    /// Giving money back cancels nothing at the provider. False while it is suspended there.
    pub will_charge_again: bool,
}

impl SubscriptionState {
    pub fn gives_access(&self, now: Timestamp) -> bool {
        Some(now) < self.access_until
    }

    pub fn status(&self, now: Timestamp) -> SubscriptionStatus {
        match self.agreement {
            Some(AgreementState::Cancelled) => SubscriptionStatus::Cancelled,
            Some(AgreementState::Expired) => SubscriptionStatus::Expired,
            Some(AgreementState::Suspended) => SubscriptionStatus::Suspended,
            _ if Some(now) < self.paid_through => SubscriptionStatus::Active,
            _ if Some(now) < self.trial_ends_at => SubscriptionStatus::Trialing,
            None => SubscriptionStatus::Expired,
            _ if Some(now) < self.first_payment_at => SubscriptionStatus::Pending,
            Some(_) if self.access_until.is_some() => SubscriptionStatus::PastDue,
            Some(_) => SubscriptionStatus::Pending,
        }
    }
}

impl SubscriptionRecord {
    pub fn view(self, now: Timestamp) -> Subscription {
        let Self { state, plan, .. } = self;
        Subscription {
            id: self.id,
            provider: self.provider,
            status: state.status(now),
            active: state.gives_access(now),
            reference: state.reference,
            player: state.player,
            product: plan.product,
            plan: plan.code,
            next_plan: state.next_plan,
            tier: plan.benefits.tier,
            kind: state.kind,
            trial_ends_at: state.trial_ends_at,
            paid_through: state.paid_through,
            access_until: state.access_until,
            payment_failed_at: state.payment_failed_at,
            payment_taken_back: state.taken_back.map(|status| PaymentTakenBack {
                status,
                will_charge_again: state.agreement == Some(AgreementState::Active),
            }),
            first_payment_at: state.first_payment_at,
            created_at: self.created_at,
        }
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SubscriptionDetail {
    #[serde(flatten)]
    pub subscription: Subscription,
    /// The newest 100. `GET /admin/payments` pages through them all.
    pub payments: Vec<Payment>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct SubscriptionQuery {
    pub player: Option<PlayerId>,
    /// A plan's code.
    pub plan: Option<Code>,
    pub provider: Option<Provider>,
    /// Whether it gives access now.
    pub active: Option<bool>,
    /// `true` for only those that are living on their grace.
    pub in_grace: Option<bool>,
    /// Whether its provider will charge for it again.
    pub renews: Option<bool>,
    /// Whether it is a purchase of an item, which gives no tier.
    pub item: Option<bool>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Payment {
    pub id: PaymentId,
    pub provider: Provider,
    /// Null for a one-off payment, and until its subscription is known.
    pub subscription: Option<SubscriptionId>,
    #[serde(flatten)]
    pub state: PaymentState,
    #[serde(flatten)]
    pub details: OrderDetails,
}

impl Payment {
    pub fn to_csv(payments: &[Self], is_first_page: bool) -> String {
        const HEADER: &str =
            "id,paid_at,provider,status,amount,refunded,currency,reference,player,plan\r\n";
        let rows = payments.iter().map(
            |Self {
                 id,
                 provider,
                 state,
                 ..
             }| {
                let ours = [
                    id.to_string(),
                    state.paid_at.to_string(),
                    provider.to_string(),
                    state.status.to_string(),
                    state.amount.amount(),
                    state.refunded.amount(),
                    state.amount.currency().to_string(),
                    id_cell(&state.reference),
                ];
                let texts = [state.player.as_deref(), state.plan.as_deref()];
                ours.into_iter()
                    .chain(texts.map(|it| text_cell(it.unwrap_or_default())))
                    .collect()
            },
        );
        spreadsheet::page(is_first_page.then_some(HEADER), rows)
    }
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct PaymentQuery {
    pub player: Option<PlayerId>,
    pub subscription: Option<SubscriptionId>,
    pub dispute: Option<DisputeState>,
}
