//! What the facts say about one payment.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::returned::{Returned, latest_of_each};
use super::{Charge, ChargeState, DisputeState, Fact};
use crate::api::{Code, Reference};
use crate::id::PlayerId;
use crate::macros::string_enum;
use crate::money::Money;
use crate::time::Timestamp;

string_enum! {
    PaymentStatus {
        Pending = "pending",
        Completed = "completed",
        Failed = "failed",
        PartiallyRefunded = "partially_refunded",
        Refunded = "refunded",
        Reversed = "reversed",
    }
}

impl PaymentStatus {
    /// The statuses that [`Self::buys_a_period`], for SQL's `IN`.
    pub const KEPT_SQL: &str = "('completed', 'partially_refunded')";

    /// The statuses that [`Self::was_received`], for SQL's `IN`.
    pub const RECEIVED_SQL: &str = "('completed', 'partially_refunded', 'refunded', 'reversed')";

    /// Whether the money came, even if it has gone back since.
    pub fn was_received(self) -> bool {
        self.buys_a_period() || self.was_taken_back()
    }

    pub fn buys_a_period(self) -> bool {
        matches!(self, Self::Completed | Self::PartiallyRefunded)
    }

    pub fn was_taken_back(self) -> bool {
        matches!(self, Self::Refunded | Self::Reversed)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct PaymentState {
    /// The provider's id: a PayPal sale or capture, a BTCPay invoice.
    pub reference: Reference,
    /// The `reference` of its subscription. Null for a one-off payment.
    pub subscription_reference: Option<String>,
    pub player: Option<PlayerId>,
    /// The plan that it paid for. Null for a deposit, and while that is not known.
    pub plan: Option<Code>,
    pub status: PaymentStatus,
    /// While it is pending, the provider's code for why, such as `ECHECK`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pending_reason: Option<Code>,
    /// Present while it is pending until the owner does something at the provider.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub awaits_owner: bool,
    /// What the provider says was received. Refunds, revenue, commission and deposits go by this.
    pub amount: Money,
    /// What the payer was asked for.
    pub asked: Money,
    /// What has gone back to the payer, by refund, reversal or dispute.
    pub refunded: Money,
    pub dispute: Option<DisputeState>,
    pub paid_at: Timestamp,
    /// What it was for. Null for a deposit, and until it is completed and its plan is known.
    #[serde(default)]
    pub bought: Option<Purchase>,
    /// The time that it gives. Null if it gives none, or has gone back. It moves when time that
    /// comes before it is refunded or transferred.
    #[serde(default)]
    pub period: Option<PaidPeriod>,
}

string_enum! {
    Purchase {
        /// One period of its plan.
        Cycle = "cycle",
        /// A first cycle with a price or a length of its own.
        Introductory = "introductory",
        SetUpFee = "set_up_fee",
        /// Cycles that were missed, and the present one.
        Arrears = "arrears",
        /// A one-off purchase that gives no tier.
        Item = "item",
        /// A one-off purchase of a tier.
        Lifetime = "lifetime",
        /// The difference to a better plan, for the time that the player had left.
        Upgrade = "upgrade",
        /// It fits none of its subscription's terms, and buys nothing until the owner decides.
        Unexplained = "unexplained",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct PaidPeriod {
    pub starts_at: Timestamp,
    pub ends_at: Timestamp,
    /// Present if the time was transferred to another player.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub passed_to: Option<PlayerId>,
}

impl PaymentState {
    /// [`Self::kept`] in minor units, for a row of `payments` that is called `p`.
    pub const KEPT_SQL: &str =
        "iif(p.status IN ('completed', 'partially_refunded'), p.amount - p.refunded, 0)";

    pub fn is_in_dispute(&self) -> bool {
        self.dispute == Some(DisputeState::Open)
    }

    /// Money that came, or may come, from a player for nothing that the facts name. A deposit is
    /// such a payment too, and only its checkout tells it apart.
    pub(super) fn lacks_a_purchase(&self) -> bool {
        self.player.is_some()
            && self.subscription_reference.is_none()
            && !matches!(self.status, PaymentStatus::Failed | PaymentStatus::Refunded)
    }

    /// Money that the brand has, and that its subscription's terms do not account for.
    pub fn is_unexplained(&self) -> bool {
        self.bought == Some(Purchase::Unexplained) && self.status.buys_a_period()
    }

    pub(super) fn awaits_a_purchase(&self) -> bool {
        self.lacks_a_purchase() || self.is_unexplained()
    }

    /// One that was recorded before payments had periods gains `bought` without being news either.
    pub(super) fn differs_only_in_time(&self, later: &Self) -> bool {
        *later
            == Self {
                bought: self.bought.or(later.bought),
                period: later.period.clone(),
                ..self.clone()
            }
    }

    /// What the brand has of it, after refunds.
    pub fn kept(&self) -> Money {
        let left = self.amount.minor_units() - self.refunded.minor_units();
        self.amount
            .portion(if self.status.buys_a_period() { left } else { 0 })
    }

    /// `facts` are those about one payment, in order. `None` until one of them is the charge.
    pub(super) fn from_facts(facts: &[&Fact]) -> Option<Self> {
        let (mut charges, mut refunds, mut disputes) = (Vec::new(), Vec::new(), Vec::new());
        let mut asked = None;
        let (mut delay, mut listings) = (None, Vec::new());
        for fact in facts {
            match fact {
                Fact::Asked(it) => asked = Some(it.amount),
                Fact::Delay(it) => delay = Some(it),
                Fact::Listing(listing) => listings.push(listing),
                Fact::Charge(charge) => charges.push(charge),
                Fact::Refund(refund) => refunds.push(refund),
                Fact::Dispute(dispute) => disputes.push(dispute),
                Fact::Agreement(_)
                | Fact::Decision(_)
                | Fact::Terms(_)
                | Fact::LastPayment(_)
                | Fact::Particular(_)
                | Fact::Upgrade(_) => {}
            }
        }
        // Nothing goes back to pending, whatever the provider's clocks say.
        let latest: &Charge = charges.iter().max_by_key(|charge| {
            let is_final = charge.state != ChargeState::Pending;
            (is_final, charge.as_of, charge.state)
        })?;
        let paid_at = charges
            .iter()
            .filter(|charge| charge.state == ChargeState::Completed)
            .map(|charge| charge.paid_at)
            .min();

        let disputes = latest_of_each(&disputes);
        let returned = Returned::of(latest.amount, &refunds, &disputes, &listings);
        let refunded = latest.amount.portion(returned.total());
        let status = match latest.state {
            ChargeState::Failed => PaymentStatus::Failed,
            ChargeState::Pending if returned.total() == 0 => PaymentStatus::Pending,
            _ if returned.total() == 0 => PaymentStatus::Completed,
            ChargeState::Pending if refunded < latest.amount => PaymentStatus::Pending,
            _ if refunded < latest.amount => PaymentStatus::PartiallyRefunded,
            _ if returned.refunded >= latest.amount.minor_units() => PaymentStatus::Refunded,
            _ => PaymentStatus::Reversed,
        };
        let open_or_latest = disputes
            .iter()
            .max_by_key(|dispute| (dispute.state == DisputeState::Open, dispute.as_of));
        let delay = delay.filter(|_| status == PaymentStatus::Pending);
        Some(Self {
            reference: latest.payment.clone(),
            // The first that is named, so that a payment can never buy two things.
            subscription_reference: charges.iter().find_map(|charge| charge.subscription()),
            player: charges.iter().find_map(|charge| charge.player.clone()),
            plan: charges
                .iter()
                .find_map(|charge| Some(charge.prepaid.as_ref()?.plan.clone())),
            status,
            pending_reason: delay.map(|it| it.reason.clone()),
            awaits_owner: delay.is_some_and(|it| it.awaits_owner),
            amount: latest.amount,
            asked: asked
                .filter(|it| it.currency() == latest.amount.currency())
                .unwrap_or(latest.amount),
            refunded,
            dispute: open_or_latest.map(|dispute| dispute.state),
            paid_at: paid_at.unwrap_or(latest.paid_at),
            bought: None,
            period: None,
        })
    }
}
