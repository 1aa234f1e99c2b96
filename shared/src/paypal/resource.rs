//! Reads PayPal's resources into facts.
//!
//! They are read as loose JSON, because one event name comes in several shapes, and a field that
//! we do not need must never be a reason to lose a payment.

use serde_json::Value;

use super::{custom_id, particulars};
use crate::api::{Code, Reference};
use crate::billing::{
    Agreement, AgreementState, Charge, ChargeState, Delay, Dispute, DisputeState, Fact,
    LastPayment, RefundFact, RefundKind,
};
use crate::id::PlayerId;
use crate::money::Money;
use crate::time::{Span, Timestamp};

const MAX_DISPUTED_PAYMENTS: usize = 50;

/// The reasons for a pending payment that end with no help from the owner.
const PASSING_DELAYS: [&str; 5] = [
    "ECHECK",
    "PAYMENT_REVIEW",
    "PENDING_REVIEW",
    "REGULATORY_REVIEW",
    "TRANSACTION_APPROVED_AWAITING_FUNDING",
];

/// The name of a field that is missing or malformed.
pub struct BadField(pub &'static str);

#[derive(Clone, Copy)]
pub struct Resource<'a> {
    pub json: &'a Value,
    /// When the event was made, or the API read. It stands in where the resource has no usable time.
    pub fallback_time: Timestamp,
}

impl Resource<'_> {
    /// `state` overrides the resource's own, for events whose name says what happened.
    pub fn agreement(self, state: Option<AgreementState>) -> Result<Agreement, BadField> {
        let json = self.json;
        let stated = || match first_text(json, &["status", "state"])?
            .to_uppercase()
            .as_str()
        {
            "APPROVAL_PENDING" | "APPROVED" | "PENDING" => Some(AgreementState::Pending),
            "ACTIVE" => Some(AgreementState::Active),
            "SUSPENDED" => Some(AgreementState::Suspended),
            "CANCELLED" => Some(AgreementState::Cancelled),
            "EXPIRED" => Some(AgreementState::Expired),
            _ => None,
        };
        // A legacy agreement has `agreement_details` in place of `billing_info`.
        let (payment, legacy) = (
            &json["billing_info"]["last_payment"],
            &json["agreement_details"],
        );
        let last_paid_at = [
            (&payment["time"], &payment["amount"]),
            (&legacy["last_payment_date"], &legacy["last_payment_amount"]),
        ]
        .into_iter()
        .filter(|(_, amount)| is_positive(amount))
        .find_map(|(paid_at, _)| time(paid_at));
        let updated_at = self.time(&["update_time", "status_update_time", "create_time"]);
        // Only the owner can override a plan later on, so only an override at the start is suspect.
        let is_new = updated_at - self.time(&["create_time"]) < Span::days(1);
        Ok(Agreement {
            as_of: updated_at.max(self.fallback_time),
            overridden: is_new && json["plan_overridden"] == true,
            subscription: reference(&json["id"]).ok_or(BadField("id"))?,
            state: state.or_else(stated).ok_or(BadField("status"))?,
            state_since: self.time(&["status_update_time", "update_time"]),
            player: self.player(),
            plan: reference(&json["plan_id"]).or_else(|| reference(&json["plan"]["id"])),
            starts_at: time(&json["start_time"]).or_else(|| time(&json["start_date"])),
            last_paid_at,
            last_failed_at: time(&json["billing_info"]["last_failed_payment"]["time"]),
        })
    }

    /// The agreement that was read from this, and the amount of its last payment if PayPal says.
    pub fn with_last_payment(self, agreement: Agreement) -> Vec<Fact> {
        let amount = money(&self.json["billing_info"]["last_payment"]["amount"]);
        let last = (agreement.last_paid_at.zip(amount)).map(|(paid_at, amount)| LastPayment {
            paid_at,
            subscription: agreement.subscription.clone(),
            amount,
        });
        let mut facts = vec![Fact::Agreement(agreement)];
        facts.extend(last.map(Fact::LastPayment));
        facts
    }

    /// A sale, a capture, or a line of a subscription's transactions.
    pub fn charge(self, state: ChargeState) -> Result<Charge, BadField> {
        let json = self.json;
        Ok(Charge {
            as_of: self.time(&["update_time", "create_time", "time"]),
            payment: reference(&json["id"]).ok_or(BadField("id"))?,
            state,
            amount: money(&json["amount"])
                .or_else(|| money(&json["amount_with_breakdown"]["gross_amount"]))
                .ok_or(BadField("amount"))?,
            paid_at: self.time(&["create_time", "time", "update_time"]),
            player: self.player(),
            agreement: reference(&json["billing_agreement_id"]),
            prepaid: None,
        })
    }

    /// The charge that was read from this and, if PayPal says, why it is pending or what it cost.
    pub fn with_delay(self, charge: Charge) -> Vec<Fact> {
        let reason = (self.delay_reason()).filter(|_| charge.state == ChargeState::Pending);
        let delay = reason.map(|reason| Delay {
            as_of: charge.as_of,
            payment: charge.payment.clone(),
            awaits_owner: !PASSING_DELAYS.contains(&&*reason),
            reason,
        });
        let costs = particulars::of_payment(self.json, &charge.payment);
        let mut facts = vec![Fact::Charge(charge)];
        facts.extend(delay.map(Fact::Delay));
        facts.extend(costs);
        facts
    }

    fn delay_reason(self) -> Option<Code> {
        let json = self.json;
        [&json["reason_code"], &json["status_details"]["reason"]]
            .into_iter()
            .find_map(|it| it.as_str()?.parse().ok())
    }

    pub fn refund(self, kind: RefundKind) -> Result<RefundFact, BadField> {
        let json = self.json;
        let refund = reference(&json["id"]).ok_or(BadField("id"))?;
        let named = refunded_payment(json);
        // A reversed sale can come with nothing but its own id.
        let itself = || (kind == RefundKind::Reversal).then(|| refund.clone());
        Ok(RefundFact {
            at: self.time(&["create_time", "update_time"]),
            payment: named.or_else(itself).ok_or(BadField("sale_id"))?,
            refund,
            kind,
            amount: Some(money(&json["amount"]).ok_or(BadField("amount"))?),
        })
    }

    /// The refund that was read from this, and any fee that came back with it.
    pub fn with_returned_fee(self, refund: RefundFact) -> Vec<Fact> {
        let fee = particulars::of_refund(self.json, &refund.refund, &refund.payment)
            .filter(|_| refund.kind == RefundKind::Refund);
        [Fact::Refund(refund)].into_iter().chain(fee).collect()
    }

    /// One fact for each payment in dispute. Its fees go with the first.
    pub fn disputes(self) -> Result<Vec<Fact>, BadField> {
        let json = self.json;
        let dispute = reference(&json["dispute_id"]).ok_or(BadField("dispute_id"))?;
        let outcome = &json["dispute_outcome"];
        let state = match outcome["outcome_code"].as_str() {
            Some("RESOLVED_BUYER_FAVOUR" | "RESOLVED_BUYER_FAVOR" | "ACCEPTED") => {
                DisputeState::Lost
            }
            _ if json["status"] != "RESOLVED" => DisputeState::Open,
            Some(
                "RESOLVED_SELLER_FAVOUR" | "RESOLVED_SELLER_FAVOR" | "CANCELED_BY_BUYER" | "DENIED",
            ) => DisputeState::Won,
            // RESOLVED_WITH_PAYOUT does not say whom PayPal paid, and NONE is no decision.
            _ => DisputeState::Closed,
        };
        let payments: Vec<_> = (json["disputed_transactions"]
            .as_array()
            .into_iter()
            .flatten())
        .map(|transaction| &transaction["seller_transaction_id"])
        // RISK.DISPUTE.CREATED has this in place of the list.
        .chain([&json["seller_payment_id"]])
        .filter_map(reference)
        .collect();
        if !(1..=MAX_DISPUTED_PAYMENTS).contains(&payments.len()) {
            return Err(BadField("disputed_transactions"));
        }
        let amount = money(&outcome["amount_refunded"]).or_else(|| money(&json["dispute_amount"]));
        let fees = particulars::of_dispute(json, &payments[0], self.time(&["update_time"]));
        let facts = payments.into_iter().map(|payment| {
            Fact::Dispute(Dispute {
                as_of: self.time(&["update_time"]),
                dispute: dispute.clone(),
                payment,
                state,
                amount,
            })
        });
        Ok(facts.chain(fees).collect())
    }

    fn time(self, fields: &[&str]) -> Timestamp {
        let stated = fields.iter().find_map(|field| time(&self.json[field]));
        stated.unwrap_or(self.fallback_time)
    }

    fn player(self) -> Option<PlayerId> {
        let named = |field| custom_id::player_in(self.json[field].as_str()?);
        named("custom_id").or_else(|| named("custom"))
    }
}

/// The sale or capture that a refund or a reversal names.
pub fn refunded_payment(refund: &Value) -> Option<Reference> {
    let linked = || {
        let link = (refund["links"].as_array()?.iter())
            .find(|link| matches!(link["rel"].as_str(), Some("up" | "sale" | "capture")))?;
        link["href"].as_str()?.rsplit('/').next()?.parse().ok()
    };
    reference(&refund["sale_id"])
        .or_else(|| reference(&refund["capture_id"]))
        .or_else(linked)
}

fn first_text<'a>(json: &'a Value, fields: &[&str]) -> Option<&'a str> {
    fields.iter().find_map(|field| json[field].as_str())
}

pub fn reference(json: &Value) -> Option<Reference> {
    json.as_str()?.parse().ok()
}

/// Some times have no zone, and are UTC.
pub fn time(json: &Value) -> Option<Timestamp> {
    let text = json.as_str()?;
    Timestamp::parse(text).or_else(|| Timestamp::parse(&format!("{text}Z")))
}

/// Version 1 says `total` and `currency`, version 2 `value` and `currency_code`. Refunds come with
/// either sign.
pub fn money(json: &Value) -> Option<Money> {
    let amount = first_text(json, &["value", "total"])?;
    let currency = first_text(json, &["currency_code", "currency"])?;
    Money::parse(amount, currency).ok().map(Money::abs)
}

/// A legacy amount has no currency, so this reads the digits alone.
fn is_positive(amount: &Value) -> bool {
    let digits = amount["value"].as_str().unwrap_or_default();
    !digits.starts_with('-') && digits.contains(|digit| matches!(digit, '1'..='9'))
}
