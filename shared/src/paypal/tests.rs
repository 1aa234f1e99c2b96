use serde_json::{Value, json};

use super::*;
use crate::billing::{AgreementState, ChargeState, DisputeState, Fact, HoldReason, RefundKind};
use crate::testing::{at, name, usd};
use crate::webhooks::Reading;

fn read(event_type: &str, resource: Value) -> Reading {
    let event = json!({
        "event_type": event_type,
        "create_time": "2018-19-12T22:20:32.000Z",
        "resource": resource,
    });
    read_event(&event, at("2026-03-10"))
}

fn only_fact(event_type: &str, resource: Value) -> Fact {
    let [fact] = read(event_type, resource)
        .facts()
        .to_vec()
        .try_into()
        .unwrap();
    fact
}

#[test]
fn only_paypals_exact_certificate_urls_pass() {
    let path = "/v1/notifications/certs/CERT-360caa42-fca2a594-1a5f47cb";
    let environment = |url: String| CertificateUrl::parse(&url).ok().map(|it| it.environment);
    assert_eq!(
        environment(format!("https://api.paypal.com{path}")),
        Some(PayPalEnvironment::Live)
    );
    assert_eq!(
        environment(format!("https://api.sandbox.paypal.com{path}")),
        Some(PayPalEnvironment::Sandbox)
    );
    for url in [
        format!("http://api.paypal.com{path}"),
        format!("https://www.paypal.com{path}"),
        format!("https://api.paypal.com.example.com{path}"),
        format!("https://api.paypal.com@example.com{path}"),
        format!("https://api.paypal.com:8443{path}"),
        format!("https://api.paypal.com{path}?a=1"),
        format!("https://api.paypal.com{path}/../other"),
        format!("https://api.paypal.com{path}-00000000"),
        "https://api.paypal.com/v1/notifications/certs/CERT-1".to_owned(),
    ] {
        assert_eq!(environment(url.clone()), None, "{url}");
    }
}

#[test]
fn a_legacy_agreement_reads_like_a_subscription() {
    let resource = json!({
        "id": "I-1",
        "state": "Suspended",
        "agreement_details": {
            "last_payment_date": "2026-03-01T11:29:54",
            "last_payment_amount": { "value": "1.00" },
        },
    });
    let Fact::Agreement(agreement) = only_fact("BILLING.SUBSCRIPTION.UPDATED", resource) else {
        panic!("not an agreement");
    };
    assert_eq!(agreement.state, AgreementState::Suspended);
    assert_eq!(agreement.last_paid_at, Some(at("2026-03-01T11:29:54Z")));
    assert_eq!(agreement.as_of, at("2026-03-10T00:00:00.001Z"));
}

#[test]
fn the_events_name_decides_a_sales_state() {
    let resource = json!({
        "id": "A",
        "state": "completed",
        "custom": "player-1",
        "amount": { "total": "5.0", "currency": "USD" },
    });
    let Fact::Charge(charge) = only_fact("PAYMENT.SALE.PENDING", resource) else {
        panic!("not a charge");
    };
    assert_eq!(
        (charge.state, charge.amount, charge.player),
        (ChargeState::Pending, usd("5"), Some(name("player-1")))
    );
}

#[test]
fn a_refund_finds_its_payment_in_each_shape() {
    let up = json!([{ "rel": "up", "href": "https://api.paypal.com/v2/payments/captures/A" }]);
    for (event_type, field, value, kind) in [
        (
            "PAYMENT.SALE.REFUNDED",
            "sale_id",
            json!("A"),
            RefundKind::Refund,
        ),
        (
            "PAYMENT.CAPTURE.REFUNDED",
            "capture_id",
            json!("A"),
            RefundKind::Refund,
        ),
        (
            "PAYMENT.CAPTURE.REVERSED",
            "links",
            up,
            RefundKind::Reversal,
        ),
        (
            "PAYMENT.SALE.REVERSED",
            "sale_id",
            json!("A"),
            RefundKind::Reversal,
        ),
        (
            "PAYMENT.SALE.REVERSED",
            "id",
            json!("A"),
            RefundKind::Reversal,
        ),
    ] {
        let mut resource = json!({ "id": "R", "amount": { "total": "-5.00", "currency": "USD" } });
        resource[field] = value;
        let Fact::Refund(refund) = only_fact(event_type, resource) else {
            panic!("not a refund");
        };
        assert_eq!(
            (&*refund.payment, refund.kind, refund.amount),
            ("A", kind, Some(usd("5")))
        );
    }
}

#[test]
fn a_dispute_needs_no_outcome_until_it_is_resolved() {
    for (status, outcome, expected) in [
        ("UNDER_REVIEW", None, DisputeState::Open),
        (
            "RESOLVED",
            Some("RESOLVED_BUYER_FAVOUR"),
            DisputeState::Lost,
        ),
        (
            "RESOLVED",
            Some("RESOLVED_SELLER_FAVOUR"),
            DisputeState::Won,
        ),
        ("RESOLVED", Some("CANCELED_BY_BUYER"), DisputeState::Won),
        (
            "RESOLVED",
            Some("RESOLVED_WITH_PAYOUT"),
            DisputeState::Closed,
        ),
        ("RESOLVED", Some("NONE"), DisputeState::Closed),
        ("RESOLVED", Some("SOMETHING_NEW"), DisputeState::Closed),
        ("RESOLVED", None, DisputeState::Closed),
    ] {
        let resource = json!({
            "dispute_id": "PP-1",
            "status": status,
            "dispute_outcome": { "outcome_code": outcome },
            "disputed_transactions": [{ "seller_transaction_id": "A" }],
        });
        let fact = only_fact("CUSTOMER.DISPUTE.UPDATED", resource);
        assert!(matches!(fact, Fact::Dispute(dispute) if dispute.state == expected));
    }
}

#[test]
fn what_cannot_be_read_is_held_and_names_the_field() {
    let Reading::Hold(hold) = read("PAYMENT.SALE.COMPLETED", json!({ "id": "A", "amount": 5 }))
    else {
        panic!("not held");
    };
    assert_eq!(hold.reason, HoldReason::Unreadable);
    assert_eq!(hold.detail, "The event has no usable resource.amount.");
    assert!(matches!(
        read("BILLING.PLAN.CREATED", json!(7)),
        Reading::Ignore(_)
    ));
}

#[test]
fn a_report_accounts_only_for_what_the_api_shows() {
    let amount = json!({ "currency_code": "USD", "value": "5.00" });
    let line = |id, status| json!({ "id": id, "status": status, "amount_with_breakdown": { "gross_amount": amount } });
    let subscription =
        json!({ "id": "I-1", "status": "ACTIVE", "update_time": "2026-03-01T00:00:00Z" });
    let lines = [
        line("A", "REFUNDED"),
        line("B", "PENDING"),
        line("C", "PARTIALLY_REFUNDED"),
    ];
    let report = SubscriptionReport::read(&subscription, &lines, at("2026-03-11")).unwrap();
    for (event_type, resource, expected) in [
        (
            "PAYMENT.SALE.COMPLETED",
            json!({ "id": "A", "amount": amount }),
            true,
        ),
        (
            "PAYMENT.SALE.COMPLETED",
            json!({ "id": "B", "amount": amount }),
            false,
        ),
        (
            "PAYMENT.SALE.COMPLETED",
            json!({ "id": "Z", "amount": amount }),
            false,
        ),
        (
            "PAYMENT.SALE.REFUNDED",
            json!({ "id": "R", "sale_id": "A", "amount": amount }),
            true,
        ),
        (
            "PAYMENT.SALE.REFUNDED",
            json!({ "id": "R", "sale_id": "C", "amount": amount }),
            false,
        ),
        (
            "BILLING.SUBSCRIPTION.ACTIVATED",
            json!({ "id": "I-1" }),
            true,
        ),
        (
            "BILLING.SUBSCRIPTION.CANCELLED",
            json!({ "id": "I-1" }),
            false,
        ),
    ] {
        let claim = only_fact(event_type, resource);
        assert_eq!(report.accounts_for(&claim), expected, "{claim:?}");
    }
}

#[test]
fn a_pending_sale_says_whether_it_is_paid_or_who_must_act() {
    for (state, hold, reason, expected) in [
        (
            "completed",
            Some("HELD"),
            None,
            (ChargeState::Pending, None),
        ),
        (
            "pending",
            Some("HELD"),
            Some("ECHECK"),
            (ChargeState::Pending, Some(false)),
        ),
        (
            "pending",
            None,
            Some("UNILATERAL"),
            (ChargeState::Pending, Some(true)),
        ),
        (
            "pending",
            None,
            Some("SOMETHING_NEW"),
            (ChargeState::Pending, Some(true)),
        ),
    ] {
        let resource = json!({
            "id": "A",
            "state": state,
            "payment_hold_status": hold,
            "reason_code": reason,
            "amount": { "total": "5.00", "currency": "USD" },
        });
        let found = match read("PAYMENT.SALE.PENDING", resource).facts() {
            [Fact::Charge(it)] => (it.state, None),
            [Fact::Charge(it), Fact::Delay(why)] => (it.state, Some(why.awaits_owner)),
            other => panic!("{other:?}"),
        };
        assert_eq!(found, expected, "{reason:?}");
    }
}

#[test]
fn a_player_is_sent_as_it_is_or_not_at_all() {
    let stand_in = "bursar:chk_010101010101010101010101";
    for (player, fits) in [
        ("player 1 ~%", true),
        ("bursar:ann", true),
        (&"a".repeat(127), true),
        ("玩家1", false),
        ("bursar:chk_020202020202020202020202", false),
    ] {
        let sent = custom_id::of(&crate::checkouts::Order {
            id: &[1; 12].into(),
            player: &name(player),
            plan: None,
            name: "Deposit",
            price: usd("5"),
            return_url: None,
            cancel_url: None,
        });
        assert_eq!(sent, if fits { player } else { stand_in });
        assert_eq!(custom_id::player_in(&sent), fits.then(|| name(player)));
    }
}

#[test]
fn a_decline_is_about_the_payer_or_the_order() {
    assert!(is_decline(422, "INSTRUMENT_DECLINED") && is_decline(422, "ORDER_EXPIRED"));
    assert!(!is_decline(422, "PAYEE_BLOCKED_TRANSACTION") && !is_decline(403, "NOT_AUTHORIZED"));
}
