use super::EventStatus::{Applied, Held, Ignored, Rejected};
use super::{
    AttemptOutcome, Conclusion, Event, EventState, EventStatus, Reading, Receipt, Trigger,
};
use crate::api::{ApiError, ErrorCode};
use crate::billing::{BillingUpdate, Hold, HoldReason, PaymentStatus, Revision};
use crate::providers::Provider;
use crate::testing::{at, payment};

fn logged(status: EventStatus, is_processed: bool) -> EventState {
    EventState {
        status: Some(status),
        reason: (status == Held).then_some(HoldReason::ProviderUnavailable),
        is_processed,
        is_body_trusted: true,
    }
}

fn concluded(status: EventStatus, hold: Option<&Hold>) -> Conclusion<'_> {
    Conclusion {
        status,
        hold,
        detail: hold.map(|it| &*it.detail),
    }
}

fn open_to(state: EventState) -> Vec<Trigger> {
    Trigger::ALL
        .iter()
        .copied()
        .filter(|&it| !state.is_settled(it))
        .collect()
}

#[test]
fn nothing_reopens_an_applied_event_and_only_a_replay_an_ignored_one() {
    assert_eq!(open_to(logged(Applied, true)), []);
    assert_eq!(open_to(logged(Applied, false)), []);
    assert_eq!(open_to(logged(Ignored, true)), [Trigger::Replay]);
    for state in [
        EventState::default(),
        logged(Held, true),
        logged(Held, false),
        logged(Rejected, false),
    ] {
        assert_eq!(open_to(state), Trigger::ALL, "{state:?}");
    }
}

#[test]
fn an_event_that_was_dismissed_before_it_was_processed_can_be_delivered_again() {
    assert_eq!(
        open_to(logged(Ignored, false)),
        [Trigger::Delivery, Trigger::Replay]
    );
}

#[test]
fn a_retry_asks_the_provider_when_the_body_is_not_enough() {
    let held = logged(Held, true);
    assert!(!held.needs_the_api());
    assert!(
        EventState {
            is_body_trusted: false,
            ..held
        }
        .needs_the_api()
    );
    assert!(
        EventState {
            reason: Some(HoldReason::UnknownSubscription),
            ..held
        }
        .needs_the_api()
    );
}

#[test]
fn a_copy_is_a_duplicate_unless_the_provider_should_keep_sending() {
    let repeat = |status, is_processed| {
        let state = logged(status, is_processed);
        let event = Event {
            id: [1; 12].into(),
            provider: Provider::BtcPay,
            connection: [2; 12].into(),
            event_id: "E-1".into(),
            event_type: None,
            status,
            reason: state.reason,
            detail: Some("Why.".into()),
            waiting_for: None,
            player: None,
            subscription: None,
            payment_reference: None,
            attempt_count: 1,
            retry_at: None,
            received_at: at("2026-03-10"),
        };
        let receipt = state.repeat(&event);
        assert_eq!(receipt.id, event.id);
        (receipt.outcome, receipt.reason, receipt.detail)
    };
    assert_eq!(
        repeat(Held, false),
        (
            AttemptOutcome::Held,
            Some(HoldReason::ProviderUnavailable),
            Some("Why.".into())
        )
    );
    for (status, is_processed) in [
        (Held, true),
        (Applied, true),
        (Ignored, true),
        (Ignored, false),
    ] {
        assert_eq!(
            repeat(status, is_processed),
            (AttemptOutcome::Duplicate, None, None)
        );
    }
}

#[test]
fn without_a_hold_facts_are_applied_and_the_rest_is_ignored() {
    let update = BillingUpdate::default();
    let (facts, ignore) = (Reading::Facts(vec![]), Reading::Ignore("Of no use.".into()));
    for (reading, outcome, detail) in [
        (&facts, AttemptOutcome::Applied, "Note."),
        (&ignore, AttemptOutcome::Ignored, "Of no use."),
    ] {
        let receipt = Conclusion::of(reading, &update, None, Some("Note.")).receipt([1; 12].into());
        assert_eq!(
            (receipt.outcome, receipt.reason, receipt.detail.as_deref()),
            (outcome, None, Some(detail))
        );
    }
}

#[test]
fn the_readings_hold_comes_first_then_the_providers_then_billings() {
    let own = Hold::new(HoldReason::Unreadable, "Reading.");
    let still = Hold::new(HoldReason::OutsideWindow, "Provider.");
    let update = BillingUpdate {
        hold: Some(Hold::unknown_plan("gold")),
        ..BillingUpdate::default()
    };
    let (facts, ignore) = (Reading::Facts(vec![]), Reading::Ignore("Of no use.".into()));
    for (reading, still_held, hold) in [
        (&Reading::Hold(own.clone()), Some(&still), Some(&own)),
        (&facts, Some(&still), Some(&still)),
        (&ignore, Some(&still), Some(&still)),
        (&facts, None, update.hold.as_ref()),
    ] {
        assert_eq!(
            Conclusion::of(reading, &update, still_held, Some("Note.")),
            concluded(Held, hold)
        );
    }
}

#[test]
fn an_event_is_processed_once_unless_the_provider_is_asked_to_send_it_again() {
    for status in [Applied, Ignored] {
        assert!(EventState::default().becomes_processed(&concluded(status, None)));
        assert!(logged(Held, false).becomes_processed(&concluded(status, None)));
        assert!(!logged(Held, true).becomes_processed(&concluded(status, None)));
    }
    for &reason in HoldReason::ALL {
        let hold = Hold::new(reason, "Why.");
        let conclusion = concluded(Held, Some(&hold));
        let code = match reason {
            HoldReason::OutsideWindow => Some(ErrorCode::DeliveryRejected),
            HoldReason::ProviderUnavailable => Some(ErrorCode::ProviderUnavailable),
            _ => None,
        };
        let receipt = conclusion.receipt([1; 12].into());
        assert_eq!(receipt.error(), code.map(|it| ApiError::new(it, "Why.")));
        assert_eq!(
            receipt.wants_retry_at_once(),
            reason == HoldReason::OutsideWindow
        );
        assert_eq!(
            EventState::default().becomes_processed(&conclusion),
            code.is_none()
        );
    }
}

#[test]
fn of_the_outcomes_only_a_rejection_is_an_error_by_itself() {
    for &outcome in AttemptOutcome::ALL {
        let receipt = Receipt {
            id: [1; 12].into(),
            outcome,
            reason: None,
            detail: Some("Why.".into()),
        };
        let error = (outcome == AttemptOutcome::Rejected)
            .then(|| ApiError::new(ErrorCode::DeliveryRejected, "Why."));
        assert_eq!(
            (receipt.error(), receipt.wants_retry_at_once()),
            (error, false)
        );
    }
}

#[test]
fn reconciliation_reports_what_it_changes_and_what_it_is_first_to_hold() {
    let after = payment(PaymentStatus::Completed, "0");
    let change = BillingUpdate {
        payments: vec![Revision {
            before: None,
            after,
        }],
        ..BillingUpdate::default()
    };
    let (new, known, nothing) = (
        EventState::default(),
        logged(Held, true),
        BillingUpdate::default(),
    );
    for (state, status, update, is_news) in [
        (new, Applied, &change, true),
        (known, Applied, &change, true),
        (new, Held, &nothing, true),
        (known, Held, &nothing, false),
        (new, Applied, &nothing, false),
        (new, Ignored, &nothing, false),
    ] {
        for &trigger in Trigger::ALL {
            assert_eq!(
                state.is_difference(trigger, &concluded(status, None), update),
                is_news && trigger == Trigger::Reconcile,
                "{state:?} {status} {trigger}"
            );
        }
    }
}

#[test]
fn the_feed_hears_of_an_event_that_is_or_was_held() {
    assert!(EventState::default().concerns_feed(&concluded(Held, None)));
    assert!(logged(Held, true).concerns_feed(&concluded(Applied, None)));
    assert!(!EventState::default().concerns_feed(&concluded(Applied, None)));
    assert!(!logged(Ignored, true).concerns_feed(&concluded(Applied, None)));
}
