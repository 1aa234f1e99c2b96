//! What the facts say about one payment.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Charge, ChargeState, Dispute, DisputeState, Fact, RefundFact, RefundKind};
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
    /// The plan that it bought outright. Null for a renewal at PayPal: see its subscription.
    pub plan: Option<Code>,
    pub status: PaymentStatus,
    /// What the provider says was received. Refunds, revenue, commission and deposits go by this.
    pub amount: Money,
    /// What the payer was asked for.
    pub asked: Money,
    /// What has gone back to the payer, by refund, reversal or dispute.
    pub refunded: Money,
    pub dispute: Option<DisputeState>,
    pub paid_at: Timestamp,
}

impl PaymentState {
    /// [`Self::kept`] in minor units, for a row of `payments` that is called `p`.
    pub const KEPT_SQL: &str =
        "iif(p.status IN ('completed', 'partially_refunded'), p.amount - p.refunded, 0)";

    pub fn is_in_dispute(&self) -> bool {
        self.dispute == Some(DisputeState::Open)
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
        for fact in facts {
            match fact {
                Fact::Asked(it) => asked = Some(it.amount),
                Fact::Charge(charge) => charges.push(charge),
                Fact::Refund(refund) => refunds.push(refund),
                Fact::Dispute(dispute) => disputes.push(dispute),
                Fact::Agreement(_) | Fact::Decision(_) => {}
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
        let returned = Returned::of(latest.amount, &refunds, &disputes);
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
        Some(Self {
            reference: latest.payment.clone(),
            // The first that is named, so that a payment can never buy two things.
            subscription_reference: charges.iter().find_map(|charge| charge.subscription()),
            player: charges.iter().find_map(|charge| charge.player.clone()),
            plan: charges
                .iter()
                .find_map(|charge| Some(charge.prepaid.as_ref()?.plan.clone())),
            status,
            amount: latest.amount,
            asked: asked
                .filter(|it| it.currency() == latest.amount.currency())
                .unwrap_or(latest.amount),
            refunded,
            dispute: open_or_latest.map(|dispute| dispute.state),
            paid_at: paid_at.unwrap_or(latest.paid_at),
        })
    }
}

/// The last word on each dispute. Its time may be left out, so a tie goes to the outcome.
fn latest_of_each<'a>(disputes: &[&'a Dispute]) -> Vec<&'a Dispute> {
    let mut in_order = disputes.to_vec();
    in_order.sort_by_key(|dispute| (dispute.as_of, dispute.state));
    let by_id: BTreeMap<_, _> = in_order.into_iter().map(|d| (&d.dispute, d)).collect();
    by_id.into_values().collect()
}

/// Minor units that went back to the payer, by each way that they can.
struct Returned {
    refunded: i64,
    reversed: i64,
    lost_in_disputes: i64,
}

impl Returned {
    fn of(paid: Money, refunds: &[&RefundFact], disputes: &[&Dispute]) -> Self {
        // An amount in another currency cannot be compared, and is taken to be the whole.
        let units = |amount: Option<Money>| {
            let comparable = amount.filter(|amount| amount.currency() == paid.currency());
            comparable.unwrap_or(paid).minor_units()
        };
        // A dispute that the seller wins gives back what was reversed while it was open.
        let won_at = disputes
            .iter()
            .filter(|dispute| dispute.state == DisputeState::Won)
            .map(|dispute| dispute.as_of)
            .max();
        // An API can list a reversed payment as refunded, with no amount. That is the reversal
        // over again, and must not outlast it.
        let has_reversal = refunds.iter().any(|it| it.kind == RefundKind::Reversal);
        let is_echo = |it: &RefundFact| has_reversal && it.is_only_listed();
        let sum_of = |kind: RefundKind| {
            // One refund can be reported both as a sale's and as a capture's.
            let by_id: BTreeMap<_, _> = refunds
                .iter()
                .filter(|refund| refund.kind == kind && !is_echo(refund))
                .filter(|refund| kind == RefundKind::Refund || Some(refund.at) > won_at)
                .map(|refund| (&refund.refund, units(refund.amount)))
                .collect();
            by_id.into_values().fold(0, i64::saturating_add)
        };
        Self {
            refunded: sum_of(RefundKind::Refund),
            reversed: sum_of(RefundKind::Reversal),
            lost_in_disputes: disputes
                .iter()
                .filter(|dispute| dispute.state == DisputeState::Lost)
                .map(|dispute| units(dispute.amount))
                .fold(0, i64::saturating_add),
        }
    }

    /// A lost dispute is paid out as a refund or a reversal, so it is not added to them.
    fn total(&self) -> i64 {
        self.refunded
            .saturating_add(self.reversed)
            .max(self.lost_in_disputes)
    }
}
