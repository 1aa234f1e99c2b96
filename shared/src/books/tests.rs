use proptest::prelude::*;
use serde_json::json;

use super::*;
use crate::billing::{
    Books, Charge, ChargeState, Dispute, DisputeState, Fact, ListedAs, Listing, PaymentDetail,
    PaymentState, RefundFact, RefundKind,
};
use crate::crypto::Digest;
use crate::money::Money;
use crate::providers::Provider;
use crate::testing::{at, name, seeded, usd};
use crate::time::{Span, Timestamp};

use MovementKind::{Chargeback, Fee, Refund, Reinstatement, Sale};

fn sale() -> Fact {
    Fact::Charge(Charge {
        as_of: at("2026-03-10"),
        payment: name("SALE"),
        state: ChargeState::Completed,
        amount: usd("10"),
        paid_at: at("2026-03-10"),
        player: Some(name("ada")),
        agreement: None,
        prepaid: None,
    })
}

fn back(kind: RefundKind, id: &str, when: Timestamp, amount: Option<&str>) -> Fact {
    Fact::Refund(RefundFact {
        at: when,
        refund: name(id),
        payment: name("SALE"),
        kind,
        amount: amount.map(usd),
    })
}

fn refund(id: &str, when: &str, amount: &str) -> Fact {
    back(RefundKind::Refund, id, at(when), Some(amount))
}

fn reversal(when: &str) -> Fact {
    back(RefundKind::Reversal, "SALE", at(when), Some("10"))
}

fn listed_refund() -> Fact {
    back(RefundKind::Refund, "SALE", at("2026-03-10"), None)
}

fn dispute(as_of: Timestamp, state: DisputeState) -> Fact {
    Fact::Dispute(Dispute {
        as_of,
        dispute: name("PP-D-1"),
        payment: name("SALE"),
        state,
        amount: None,
    })
}

fn told(detail: PaymentDetail) -> Fact {
    detail.of(&name("SALE"))
}

type Booked = Vec<(MovementKind, Timestamp, i64, Option<i64>)>;

/// The lines after the sale and these facts, as noticed on 1 June.
fn book(provider: Provider, more: &[Fact]) -> (PaymentState, Booked) {
    let mut facts = [&[sale()], more].concat();
    facts.sort();
    facts.dedup();
    let payment = Books::default().apply(&facts).payments.remove(0).after;
    let facts = Vec::from_iter(&facts);
    let booking = Booking::of(
        [0; 12].into(),
        provider,
        &payment,
        &facts,
        Some(at("2026-06-01")),
    );
    let lines = booking
        .lines
        .iter()
        .map(|it| (it.kind, it.at, it.gross, it.fee))
        .collect();
    (payment, lines)
}

fn after_the_sale(more: &[Fact]) -> Booked {
    book(Provider::PayPal, more).1.split_off(1)
}

#[test]
fn a_fee_is_unknown_until_it_is_told_unless_the_provider_takes_none() {
    let fee_of = |provider, more: &[Fact]| book(provider, more).1[0].3;
    assert_eq!(fee_of(Provider::PayPal, &[]), None);
    assert_eq!(fee_of(Provider::Zaprite, &[]), None);
    assert_eq!(fee_of(Provider::BtcPay, &[]), Some(0));
    assert_eq!(
        fee_of(Provider::PayPal, &[told(PaymentDetail::Fee(usd("0.84")))]),
        Some(84)
    );
    let in_euros = Money::parse("0.84", "EUR").unwrap();
    assert_eq!(
        fee_of(Provider::PayPal, &[told(PaymentDetail::Fee(in_euros))]),
        None
    );
}

#[test]
fn each_refund_has_its_own_day_and_any_fee_that_came_back() {
    let returned = PaymentDetail::FeeReturned {
        refund: name("R-2"),
        amount: usd("0.10"),
    };
    let facts = [
        refund("R-1", "2026-03-20", "2"),
        refund("R-2", "2026-04-02", "3"),
        told(returned),
    ];
    assert_eq!(
        after_the_sale(&facts),
        [
            (Refund, at("2026-03-20"), -200, Some(0)),
            (Refund, at("2026-04-02"), -300, Some(-10))
        ]
    );
}

#[test]
fn a_refund_that_is_told_twice_counts_once_on_the_day_it_was_made() {
    let asked = refund("R-1", "2026-03-31T23:00:00Z", "2");
    let promptly = [asked.clone(), refund("R-1", "2026-03-31T23:00:02Z", "2")];
    assert_eq!(
        after_the_sale(&promptly),
        [(Refund, at("2026-03-31T23:00:00Z"), -200, Some(0))]
    );
    let on_a_later_try = [asked, refund("R-1", "2026-04-02", "2")];
    assert_eq!(
        after_the_sale(&on_a_later_try),
        [(Refund, at("2026-04-02"), -200, Some(0))]
    );
}

#[test]
fn a_refund_without_a_date_has_that_of_its_noticing_until_its_event_comes() {
    assert_eq!(
        after_the_sale(&[listed_refund()]),
        [(Refund, at("2026-06-01"), -1000, Some(0))]
    );
    assert_eq!(
        after_the_sale(&[listed_refund(), refund("R-1", "2026-04-02", "10")]),
        [(Refund, at("2026-04-02"), -1000, Some(0))]
    );
}

#[test]
fn a_chargeback_takes_what_is_left_once_and_a_win_brings_it_back() {
    let taken = [refund("R-1", "2026-03-20", "2"), reversal("2026-04-01")];
    let with = |state| after_the_sale(&[&taken[..], &[dispute(at("2026-05-01"), state)]].concat());
    let chargeback = (Chargeback, at("2026-04-01"), -800, Some(0));
    assert_eq!(with(DisputeState::Lost)[1..], [chargeback]);
    assert_eq!(
        with(DisputeState::Won)[1..],
        [chargeback, (Reinstatement, at("2026-05-01"), 800, Some(0))]
    );
    assert_eq!(
        after_the_sale(&[dispute(at("2026-05-01"), DisputeState::Lost)]),
        [(Chargeback, at("2026-05-01"), -1000, Some(0))]
    );
}

#[test]
fn a_disputes_fee_counts_once_however_often_it_is_listed() {
    let fee = |when| {
        told(PaymentDetail::DisputeFee {
            at: at(when),
            dispute: name("PP-D-1"),
            name: name("DISPUTE_FEE.DEBIT"),
            amount: usd("15"),
        })
    };
    assert_eq!(
        after_the_sale(&[fee("2026-05-03"), fee("2026-05-01")]),
        [(Fee, at("2026-05-01"), 0, Some(1500))]
    );
}

fn any_fact() -> impl Strategy<Value = Fact> {
    (0..9_usize, 1..6_u32, 0..3_usize).prop_map(|(kind, day, which)| {
        let when = at("2026-03-10") + Span::days(day);
        let (id, amount) = [("A", "2"), ("B", "7"), ("C", "10")][which];
        match kind {
            0 | 1 => back(RefundKind::Refund, id, when, Some(amount)),
            2 | 3 => back(RefundKind::Reversal, id, when, Some(amount)),
            4 => listed_refund(),
            5 => Fact::Listing(Listing {
                as_of: when,
                payment: name("SALE"),
                listed_as: ListedAs::ALL[which],
            }),
            _ => dispute(when, DisputeState::ALL[(kind + which) % 4]),
        }
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_lines_add_up_to_what_is_kept(facts in prop::collection::vec(any_fact(), 0..7)) {
        let (payment, lines) = book(Provider::PayPal, &facts);
        prop_assert_eq!(lines[0].0, Sale);
        prop_assert_eq!(lines.iter().map(|it| it.2).sum::<i64>(), payment.kept().minor_units());
    }
}

/// Berlin's summer time of 2026, and Asunción's of 2023, which began by skipping a midnight.
fn offset_in(zone: &TimeZone, time: Timestamp) -> i32 {
    let hours = match &**zone {
        "Europe/Berlin" if time >= at("2026-03-29T01:00:00Z") => 2,
        "Europe/Berlin" => 1,
        "America/Asuncion" if time >= at("2023-10-01T04:00:00Z") => -3,
        "America/Asuncion" => -4,
        _ => 0,
    };
    hours * 3600
}

pub(crate) fn calendar(zone: &str) -> Calendar {
    Calendar {
        time_zone: name(zone),
        closed: Vec::new(),
        offset_in,
    }
}

fn ends(calendar: &Calendar, month: &str) -> (Timestamp, Timestamp) {
    let span = calendar.span_of(&name(month));
    (span.starts_at, span.ends_at)
}

#[test]
fn a_month_runs_from_local_midnight_to_local_midnight() {
    let berlin = calendar("Europe/Berlin");
    let march = (at("2026-02-28T23:00:00Z"), at("2026-03-31T22:00:00Z"));
    assert_eq!(ends(&berlin, "2026-03"), march);
    assert_eq!(&*berlin.date_at(at("2026-03-31T21:59:59Z")), "2026-03-31");
    assert_eq!(&*berlin.month_at(march.1), "2026-04");
    assert_eq!(
        berlin.end_of(&name("2026-03-29")) - berlin.start_of(&name("2026-03-29")),
        Span::hours(23)
    );
    assert_eq!(
        ends(&calendar("America/Asuncion"), "2023-10").0,
        at("2023-10-01T04:00:00Z")
    );
}

#[test]
fn a_change_of_zone_leaves_no_gap_beside_a_closed_month() {
    let mut calendar = calendar("UTC");
    calendar.closed.push(ClosedMonth {
        span: calendar.span_of(&name("2026-03")),
        movements: 0,
        digest: Digest::default(),
        closed_at: at("2026-04-02"),
    });
    calendar.time_zone = name("Europe/Berlin");
    assert_eq!(
        ends(&calendar, "2026-02"),
        (at("2026-01-31T23:00:00Z"), at("2026-03-01"))
    );
    assert_eq!(
        ends(&calendar, "2026-03"),
        (at("2026-03-01"), at("2026-04-01"))
    );
    assert_eq!(
        ends(&calendar, "2026-04"),
        (at("2026-04-01"), at("2026-04-30T22:00:00Z"))
    );
    assert_eq!(&*calendar.date_at(at("2026-02-28T23:30:00Z")), "2026-02-28");
    assert_eq!(&*calendar.date_at(at("2026-03-31T23:30:00Z")), "2026-03-31");
    assert_eq!(calendar.end_of(&name("2026-03-31")), at("2026-04-01"));
}

#[test]
fn months_dates_and_numbers_are_checked() {
    for text in [
        "2026-13",
        "2026-3",
        "1969-12",
        "9999-01",
        "2026-03-01",
        "２０２６-03",
        "",
    ] {
        assert!(text.parse::<Month>().is_err(), "{text}");
    }
    assert!("2026-02-29".parse::<Date>().is_err());
    assert_eq!(&*name::<Month>("2026-12").next(), "2027-01");
    assert_eq!(name::<ReceiptNumber>("CN-000012").parts(), (Refund, 12));
    for text in ["R-12", "R-+00012", "X-000012", "R-0000000000000012"] {
        assert!(text.parse::<ReceiptNumber>().is_err(), "{text}");
    }
}

#[test]
fn a_country_has_one_tax_rate() {
    let check = |countries: &[&str]| {
        let rates = Vec::from_iter(
            countries
                .iter()
                .map(|it| json!({ "country": it, "rate": "0.2" })),
        );
        let policy: BooksPolicy = serde_json::from_value(json!({ "tax_rates": rates })).unwrap();
        policy.check(|_| true).map_err(|it| it.message.clone())
    };
    assert_eq!(check(&["DE", "GB"]), Ok(()));
    assert!(check(&["DE", "DE"]).unwrap_err().contains("DE twice"));
    assert!(check(&["UK"]).unwrap_err().contains("GB"));
}
