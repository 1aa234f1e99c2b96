//! Which of PayPal's events matter, and what each says.

use serde_json::Value;

use super::resource::{BadField, Resource, refunded_payment, time};
use crate::billing::{Agreement, AgreementState, ChargeState, Hold, HoldReason, RefundKind};
use crate::time::Timestamp;
use crate::webhooks::Reading;

#[derive(Clone, Copy)]
pub enum Kind {
    /// With the state that the event's name implies, if it implies one.
    Agreement(Option<AgreementState>),
    Revised,
    RenewalFailed,
    /// The name decides the state: a pending sale can say `state: completed`.
    Charge(ChargeState),
    Refund(RefundKind),
    Dispute,
}

/// It holds no fact. It is the cue to capture a one-off purchase.
pub const ORDER_APPROVED: &str = "CHECKOUT.ORDER.APPROVED";

#[rustfmt::skip]
pub const EVENT_TYPES: [(&str, Kind); 23] = [
    ("BILLING.SUBSCRIPTION.CREATED", Kind::Agreement(None)),
    ("BILLING.SUBSCRIPTION.UPDATED", Kind::Revised),
    ("BILLING.SUBSCRIPTION.ACTIVATED", Kind::Agreement(Some(AgreementState::Active))),
    ("BILLING.SUBSCRIPTION.RE-ACTIVATED", Kind::Agreement(Some(AgreementState::Active))),
    ("BILLING.SUBSCRIPTION.SUSPENDED", Kind::Agreement(Some(AgreementState::Suspended))),
    ("BILLING.SUBSCRIPTION.CANCELLED", Kind::Agreement(Some(AgreementState::Cancelled))),
    ("BILLING.SUBSCRIPTION.EXPIRED", Kind::Agreement(Some(AgreementState::Expired))),
    ("BILLING.SUBSCRIPTION.PAYMENT.FAILED", Kind::RenewalFailed),
    ("PAYMENT.SALE.COMPLETED", Kind::Charge(ChargeState::Completed)),
    ("PAYMENT.SALE.PENDING", Kind::Charge(ChargeState::Pending)),
    ("PAYMENT.SALE.DENIED", Kind::Charge(ChargeState::Failed)),
    ("PAYMENT.SALE.REFUNDED", Kind::Refund(RefundKind::Refund)),
    ("PAYMENT.SALE.REVERSED", Kind::Refund(RefundKind::Reversal)),
    ("PAYMENT.CAPTURE.COMPLETED", Kind::Charge(ChargeState::Completed)),
    ("PAYMENT.CAPTURE.PENDING", Kind::Charge(ChargeState::Pending)),
    ("PAYMENT.CAPTURE.DENIED", Kind::Charge(ChargeState::Failed)),
    ("PAYMENT.CAPTURE.DECLINED", Kind::Charge(ChargeState::Failed)),
    ("PAYMENT.CAPTURE.REFUNDED", Kind::Refund(RefundKind::Refund)),
    ("PAYMENT.CAPTURE.REVERSED", Kind::Refund(RefundKind::Reversal)),
    ("CUSTOMER.DISPUTE.CREATED", Kind::Dispute),
    ("CUSTOMER.DISPUTE.UPDATED", Kind::Dispute),
    ("CUSTOMER.DISPUTE.RESOLVED", Kind::Dispute),
    ("RISK.DISPUTE.CREATED", Kind::Dispute),
];

/// Whether it is a reversal with nothing but its own id, which is the sale's or else a refund's.
pub fn is_bare_reversal(event: &Value) -> bool {
    let is_reversal = EVENT_TYPES.iter().any(|(name, kind)| {
        event["event_type"] == *name && matches!(kind, Kind::Refund(RefundKind::Reversal))
    });
    is_reversal && refunded_payment(&event["resource"]).is_none()
}

/// `sent_at` stands in for times that the body lacks, or gets impossibly wrong.
pub fn read_event(event: &Value, sent_at: Timestamp) -> Reading {
    let unreadable = |field| {
        let detail = format!("The event has no usable {field}.");
        Reading::Hold(Hold::new(HoldReason::Unreadable, detail))
    };
    let Some(event_type) = event["event_type"].as_str() else {
        return unreadable("event_type".to_owned());
    };
    let Some((_, kind)) = EVENT_TYPES.iter().find(|(name, _)| *name == event_type) else {
        return Reading::Ignore("Bursar has no use for this type of event.".into());
    };
    let resource = Resource {
        json: &event["resource"],
        fallback_time: time(&event["create_time"]).unwrap_or(sent_at),
    };
    let facts = match *kind {
        Kind::Agreement(state) => resource
            .agreement(state)
            .map(|it| resource.with_last_payment(it)),
        // It follows whatever else has the same time, in whichever order they are delivered.
        Kind::Revised => resource.agreement(None).map(|agreement| {
            resource.with_last_payment(Agreement {
                as_of: Timestamp::from_millis(agreement.as_of.millis() + 1),
                ..agreement
            })
        }),
        Kind::RenewalFailed => resource.agreement(None).map(|agreement| {
            resource.with_last_payment(Agreement {
                last_failed_at: agreement.last_failed_at.or(Some(resource.fallback_time)),
                ..agreement
            })
        }),
        Kind::Charge(state) => resource.charge(state).map(|it| resource.with_delay(it)),
        Kind::Refund(kind) => resource
            .refund(kind)
            .map(|it| resource.with_returned_fee(it)),
        Kind::Dispute => resource.disputes(),
    };
    match facts {
        Ok(facts) => Reading::Facts(facts),
        Err(BadField(field)) => unreadable(format!("resource.{field}")),
    }
}
