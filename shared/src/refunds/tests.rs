use super::*;
use crate::billing::{DisputeState, PaymentState, PaymentStatus};
use crate::testing::{at, name, payment, requested_refund, usd};

fn paid_at(provider: Provider, state: PaymentState) -> Payment {
    Payment {
        details: Default::default(),
        id: [2; 12].into(),
        provider,
        subscription: None,
        state,
    }
}

fn completed(provider: Provider) -> Payment {
    paid_at(provider, payment(PaymentStatus::Completed, "0"))
}

fn refund_in(status: RefundStatus) -> Refund {
    Refund {
        status,
        ..requested_refund(Provider::PayPal)
    }
}

fn refusal(detail: PaymentDetail) -> String {
    detail.check_refund(None).unwrap_err().to_string()
}

#[test]
fn what_is_refundable_is_what_was_kept_less_what_open_refunds_hold() {
    use RefundStatus::*;
    let refundable = |status, refunded, refunds: &[RefundStatus]| {
        let refunds = refunds.iter().copied().map(refund_in).collect();
        PaymentDetail::new(
            paid_at(Provider::PayPal, payment(status, refunded)),
            refunds,
            false,
        )
        .refundable
    };
    assert_eq!(
        refundable(PaymentStatus::Completed, "0", &[Failed]),
        usd("5")
    );
    assert_eq!(
        refundable(PaymentStatus::Completed, "0", &[Requested, Unknown]),
        usd("1")
    );
    assert_eq!(
        refundable(PaymentStatus::PartiallyRefunded, "2", &[Completed, Pending]),
        usd("1")
    );
    assert_eq!(
        refundable(PaymentStatus::PartiallyRefunded, "4", &[Pending]),
        usd("0")
    );
    assert_eq!(refundable(PaymentStatus::Pending, "0", &[]), usd("0"));
}

#[test]
fn an_amount_must_be_some_of_what_is_left() {
    let detail = PaymentDetail::new(
        completed(Provider::BtcPay),
        vec![refund_in(RefundStatus::Requested)],
        false,
    );
    assert_eq!(detail.check_refund(None), Ok(usd("3")));
    assert_eq!(detail.check_refund(Some(usd("0.01"))), Ok(usd("0.01")));
    for (amount, problem) in [
        (usd("3.01"), "must be at most 3.00 USD"),
        (usd("0"), "must be more than zero"),
        (Money::parse("1", "EUR").unwrap(), "must be in USD"),
    ] {
        assert_eq!(
            detail.check_refund(Some(amount)),
            Err(ApiError::field("amount", problem))
        );
    }
}

#[test]
fn each_obstacle_is_named() {
    let disputed = PaymentState {
        dispute: Some(DisputeState::Open),
        ..payment(PaymentStatus::Completed, "0")
    };
    let refunded = payment(PaymentStatus::Refunded, "5");
    let many = vec![refund_in(RefundStatus::Failed); MAX_REFUNDS];
    for (payment, refunds, is_in_a_wallet, message) in [
        (
            completed(Provider::Zaprite),
            vec![],
            false,
            "Zaprite has no way to refund through its API.",
        ),
        (
            paid_at(Provider::PayPal, disputed),
            vec![],
            false,
            "This payment is in dispute. Settle that at the provider.",
        ),
        (
            completed(Provider::PayPal),
            vec![],
            true,
            "This payment is in the player's wallet. Recycle its deposit first.",
        ),
        (
            paid_at(Provider::PayPal, refunded),
            vec![],
            false,
            "Nothing of this payment is left to refund.",
        ),
        (
            completed(Provider::PayPal),
            many,
            false,
            "A payment can have at most 50 refunds.",
        ),
    ] {
        assert_eq!(
            refusal(PaymentDetail::new(payment, refunds, is_in_a_wallet)),
            message
        );
    }
}

#[test]
fn an_unclear_outcome_is_asked_about_again_only_while_that_is_safe() {
    let after = |provider, is_final, now| {
        let outcome = RefundOutcome::failed("No answer.".into(), is_final);
        let refund = requested_refund(provider).after(&outcome, at(now));
        (refund.status, refund.next_check(at(now)).is_some())
    };
    assert_eq!(
        after(Provider::PayPal, false, "2026-04-09"),
        (RefundStatus::Requested, true)
    );
    assert_eq!(
        after(Provider::PayPal, false, "2026-04-10"),
        (RefundStatus::Unknown, false)
    );
    assert_eq!(
        after(Provider::BtcPay, false, "2026-03-11"),
        (RefundStatus::Unknown, false)
    );
    assert_eq!(
        after(Provider::PayPal, true, "2026-03-11"),
        (RefundStatus::Failed, false)
    );
}

#[test]
fn only_a_refund_that_was_made_is_a_fact() {
    let after = |outcome| requested_refund(Provider::BtcPay).after(&outcome, at("2026-03-12"));
    let fact = Fact::Refund(RefundFact {
        at: at("2026-03-11"),
        refund: name("R-1"),
        payment: name("SALE-1"),
        kind: RefundKind::Refund,
        amount: Some(usd("2")),
    });
    for (claim_url, status) in [
        (None, RefundStatus::Completed),
        (
            Some(name("https://pay.example.com/claim")),
            RefundStatus::LinkIssued,
        ),
    ] {
        let made = after(RefundOutcome::Made {
            reference: name("R-1"),
            claim_url,
        });
        assert_eq!((made.status, made.fact()), (status, Some(fact.clone())));
    }
    assert_eq!(after(RefundOutcome::Pending(name("R-1"))).fact(), None);
}
