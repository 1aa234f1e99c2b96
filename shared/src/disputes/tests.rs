use super::ResponseKind::{Acceptance, Evidence as SendEvidence};
use super::ResponseStatus::{Failed, Requested, Sent, Unknown};
use super::*;
use crate::billing::{PaidPeriod, PaymentState, PaymentStatus, Purchase};
use crate::testing::{at, name, payment};

fn report(deadline: &str) -> DisputeReport {
    DisputeReport {
        id: name("PP-D-1"),
        as_of: at("2026-03-11"),
        state: DisputeState::Open,
        details: DisputeDetails {
            stage: Some(DisputeStage::Chargeback),
            respond_by: Some(at(deadline)),
            ..DisputeDetails::default()
        },
        facts: Vec::new(),
        offers: vec![SendEvidence, Acceptance],
        evidence_count: 0,
    }
}

fn response(kind: ResponseKind, status: ResponseStatus) -> DisputeResponse {
    DisputeResponse {
        id: [1; 12].into(),
        dispute: name("PP-D-1"),
        kind,
        status,
        stage: Some(DisputeStage::Chargeback),
        respond_by: Some(at("2026-03-21")),
        evidence_before: 0,
        notes: None,
        error: None,
        requested_by: "master".into(),
        created_at: at("2026-03-12"),
    }
}

#[test]
fn an_earlier_answer_stands_in_the_way_even_while_the_provider_still_offers_it() {
    let (same, later) = (report("2026-03-21"), report("2026-04-20"));
    // Whether evidence and an acceptance may follow: for the same request, and for a later one.
    for (kind, status, expected) in [
        (SendEvidence, Requested, [false, false, false, false]),
        (SendEvidence, Sent, [false, true, true, true]),
        (SendEvidence, Unknown, [false, true, true, true]),
        (SendEvidence, Failed, [true, true, true, true]),
        (Acceptance, Requested, [false, false, false, false]),
        (Acceptance, Sent, [false, false, false, false]),
        (Acceptance, Unknown, [false, false, true, true]),
        (Acceptance, Failed, [true, true, true, true]),
    ] {
        let may = |next, report| check_response(next, report, &[response(kind, status)]).is_ok();
        let found = [
            may(SendEvidence, &same),
            may(Acceptance, &same),
            may(SendEvidence, &later),
            may(Acceptance, &later),
        ];
        assert_eq!(found, expected, "after {kind} that is {status}");
    }
}

#[test]
fn only_what_the_provider_offers_in_an_open_case_may_be_sent() {
    let mut report = report("2026-03-21");
    report.offers = vec![Acceptance];
    assert!(check_response(SendEvidence, &report, &[]).is_err());
    assert!(check_response(Acceptance, &report, &[]).is_ok());
    report.state = DisputeState::Won;
    assert!(check_response(Acceptance, &report, &[]).is_err());
}

#[test]
fn the_case_shows_what_became_of_an_answer_that_was_lost() {
    let (soon, late) = (at("2026-03-12T00:59:00Z"), at("2026-03-12T01:00:00Z"));
    let status = |kind, change: fn(&mut DisputeReport), now| {
        let mut report = report("2026-03-21");
        change(&mut report);
        response(kind, Requested).status_by(&report, now)
    };
    assert_eq!(status(SendEvidence, |it| it.evidence_count = 1, soon), Sent);
    assert_eq!(status(SendEvidence, |_| (), soon), Requested);
    assert_eq!(status(SendEvidence, |_| (), late), Failed);
    assert_eq!(status(SendEvidence, |it| it.offers.clear(), late), Unknown);
    assert_eq!(status(Acceptance, |it| it.evidence_count = 1, late), Failed);
    let lose = |it: &mut DisputeReport| it.state = DisputeState::Lost;
    assert_eq!(status(Acceptance, lose, soon), Sent);
}

fn evidence() -> Evidence {
    Evidence {
        seller: "Galaxy".into(),
        payment: PaymentState {
            subscription_reference: Some("I-1".into()),
            period: Some(PaidPeriod {
                starts_at: at("2026-03-10"),
                ends_at: at("2026-04-10"),
                passed_to: None,
            }),
            ..payment(PaymentStatus::Completed, "0")
        },
        plan_name: Some("Gold".into()),
        renews: true,
        logins: LoginsSince {
            count: 3,
            days: 2,
            from_known_devices: 1,
            first_at: Some(at("2026-03-10T08:00:00Z")),
            last_at: Some(at("2026-03-12T21:30:00Z")),
        },
        earlier: EarlierPayments {
            count: 1,
            first_at: Some(at("2026-02-10")),
            references: vec!["SALE-0".into()],
        },
    }
}

#[test]
fn a_draft_tells_of_the_purchase_the_access_the_logins_and_the_earlier_payments() {
    assert_eq!(
        evidence().draft().notes,
        "Purchase: on 2026-03-10 00:00 UTC, the customer paid 5.00 USD to Galaxy (transaction \
         SALE-1) for \"Gold\", a digital service with nothing to ship. It was charged under their \
         subscription I-1.\n\n\
         Delivery: their account \"player-1\" was given access from 2026-03-10 00:00 UTC to \
         2026-04-10 00:00 UTC.\n\n\
         Use: since the payment, the account has had 3 logins on 2 days, from 2026-03-10 08:00 UTC \
         to 2026-03-12 21:30 UTC. Of those, 1 came from a device that it had used before.\n\n\
         History: since 2026-02-10, the same account had made 1 earlier payment that nobody \
         disputed. The latest: SALE-0."
    );
}

#[test]
fn a_draft_claims_nothing_that_is_not_on_record() {
    let mut bare = Evidence {
        logins: LoginsSince::default(),
        earlier: EarlierPayments::default(),
        ..evidence()
    };
    bare.payment.period = None;
    bare.payment.bought = Some(Purchase::Unexplained);
    let notes = bare.draft().notes;
    assert!(
        notes.starts_with("Purchase:") && !notes.contains('\n'),
        "{notes}"
    );
}

#[test]
fn the_longest_draft_fits_the_notes() {
    let (long, id) = ("é".repeat(200), "X".repeat(128));
    let mut most = Evidence {
        seller: long.clone(),
        plan_name: Some(long),
        ..evidence()
    };
    most.payment.player = Some(name(&"é".repeat(127)));
    most.payment.reference = name(&id);
    most.payment.subscription_reference = Some(id.clone());
    most.earlier.references = vec![id; 5];
    assert!(EvidenceNotes::try_from(most.draft().notes).is_ok());
}
