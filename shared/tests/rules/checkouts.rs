//! What the app may ask for, what the provider is told, and what the payment then buys.

use bursar_shared::checkout::{Checkout, CheckoutStatus, NewCheckout, Order};
use bursar_shared::id;
use bursar_shared::providers::Provider;
use bursar_shared::time::Span;
use serde_json::json;

use crate::support::{PLAYER, read, start, usd};

fn checkout(plan: Option<&str>) -> Checkout {
    Checkout {
        id: id::derive(&["checkout"]),
        provider: Provider::BtcPay,
        connection: id::derive(&["btcpay"]),
        player: read(PLAYER),
        plan: plan.map(read),
        price: usd("5"),
        discount: None,
        details: Default::default(),
        recurring: false,
        terms: None,
        reference: read("invoice-1"),
        url: read("https://pay.example.com/i/invoice-1"),
        status: CheckoutStatus::Open,
        created_at: start(),
    }
}

fn metadata(checkout: &Checkout) -> serde_json::Value {
    let order = Order {
        id: &checkout.id,
        player: &checkout.player,
        plan: checkout.plan.as_ref(),
        name: "Galaxy",
        price: checkout.price,
        return_url: None,
        cancel_url: None,
    };
    order.metadata()
}

#[test]
fn the_player_is_sent_back_only_to_a_web_address() {
    let is_taken = |url: &str| {
        let body =
            json!({ "player": PLAYER, "plan": "gold", "provider": "btcpay", "return_url": url });
        serde_json::from_value::<NewCheckout>(body).is_ok()
    };
    let of_length = |length| format!("{:a<length$}", "https://game.example.com/");
    assert!(is_taken("http://game.example.com/thanks?order=1") && is_taken(&of_length(2000)));
    for url in [
        "javascript:alert(1)",
        "/thanks",
        "https://game.example.com/a b",
        &of_length(2001),
    ] {
        assert!(!is_taken(url), "{url}");
    }
}

#[test]
fn a_checkout_of_a_plan_buys_it_for_its_player() {
    let checkout = checkout(Some("gold"));
    assert_eq!(
        metadata(&checkout),
        json!({ "player": PLAYER, "plan": "gold" })
    );
    let purchase = checkout.purchase().unwrap();
    assert_eq!((&*purchase.player, &*purchase.plan), (PLAYER, "gold"));
}

#[test]
fn a_checkout_of_a_deposit_buys_no_plan() {
    let checkout = checkout(None);
    assert_eq!(
        metadata(&checkout),
        json!({ "player": PLAYER, "deposit": true })
    );
    assert!(checkout.purchase().is_none());
}

#[test]
fn one_that_is_never_paid_is_watched_for_a_week_with_few_calls() {
    let checkout = checkout(None);
    let looks: Vec<_> = std::iter::successors(Some(start()), |&now| checkout.next_check(now))
        .take(100)
        .collect();
    assert!(looks.len() <= 30, "{}", looks.len());
    assert!(looks[looks.len() - 1] - start() >= Span::days(7));
}
