//! Credits, debits and adjustments, from the request to the balances.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::id;
use bursar_shared::money::Money;
use bursar_shared::wallets::{Account, Adjustment, AppPosting, PostingKind, Wallet, WalletPolicy};
use proptest::prelude::*;
use serde_json::json;

use crate::support::{Ledger, PLAYER, cents, read, refusal, seeded, usd, wallet};
use PostingKind::{Credit, Debit};

fn request(reference: &str, amount: Money, wallet: Option<&str>) -> AppPosting {
    read(json!({ "reference": reference, "amount": amount, "wallet": wallet }))
}

fn post(
    ledger: &mut Ledger,
    policy: &WalletPolicy,
    kind: PostingKind,
    amount: Money,
    name: Option<&str>,
) -> Result<(), ApiError> {
    let held = ["main", "bonus"].map(|name| Wallet {
        name: read(name),
        balance: ledger.of(&wallet(name)),
    });
    let request = request("order-1", amount, name);
    let ids = request.posting_ids(read(1));
    ledger.post(request.postings(&ids, kind, &read(PLAYER), policy, &held)?)
}

fn main_and_bonus(ledger: &Ledger) -> [Money; 2] {
    ["main", "bonus"].map(|name| ledger.of(&wallet(name)))
}

fn policy_of(names: &[&str]) -> WalletPolicy {
    let rule = |name| json!({ "name": name, "withdrawable": true, "transferable": true });
    read(json!({ "currency": "USD", "wallets": names.iter().map(rule).collect::<Vec<_>>() }))
}

#[test]
fn a_debit_empties_the_wallets_in_the_policys_order() {
    for (order, left) in [
        (["main", "bonus"], ["0", "2"]),
        (["bonus", "main"], ["2", "0"]),
    ] {
        let (mut ledger, policy) = (Ledger::with(wallet("main"), usd("5")), policy_of(&order));
        post(&mut ledger, &policy, Credit, usd("3"), Some("bonus")).unwrap();
        post(&mut ledger, &policy, Debit, usd("6"), None).unwrap();
        assert_eq!(main_and_bonus(&ledger), left.map(usd));
    }
}

#[test]
fn a_debit_that_names_a_wallet_takes_from_no_other() {
    let mut ledger = Ledger::with(wallet("main"), usd("5"));
    let outcome = post(
        &mut ledger,
        &WalletPolicy::default(),
        Debit,
        usd("1"),
        Some("bonus"),
    );
    assert_eq!(refusal(outcome), ErrorCode::InsufficientFunds);
}

#[test]
fn money_in_one_currency_does_not_pay_in_another() {
    let mut ledger = Ledger::with(wallet("main"), usd("5"));
    let euro = Money::parse("1", "EUR").unwrap();
    for name in [None, Some("main")] {
        let outcome = post(&mut ledger, &WalletPolicy::default(), Debit, euro, name);
        assert_eq!(refusal(outcome), ErrorCode::InsufficientFunds);
    }
}

#[test]
fn a_wallet_that_the_policy_has_dropped_can_be_emptied_but_not_filled() {
    let (mut ledger, policy) = (
        Ledger::with(wallet("bonus"), usd("3")),
        policy_of(&["main"]),
    );
    let credit = post(&mut ledger, &policy, Credit, usd("1"), Some("bonus"));
    assert_eq!(refusal(credit), ErrorCode::InvalidFields);
    post(&mut ledger, &policy, Debit, usd("3"), Some("bonus")).unwrap();
    assert_eq!(ledger.of(&wallet("bonus")), usd("0"));
}

#[test]
fn the_app_moves_only_amounts_above_zero() {
    let mut ledger = Ledger::with(wallet("main"), usd("5"));
    for kind in [Credit, Debit] {
        for amount in [usd("0"), usd("-1")] {
            let outcome = post(&mut ledger, &WalletPolicy::default(), kind, amount, None);
            assert_eq!(refusal(outcome), ErrorCode::InvalidFields);
        }
    }
}

#[test]
fn a_reference_names_the_same_postings_whatever_the_amount_but_only_in_its_brand() {
    let ids = |reference, amount, brand: u32| {
        request(reference, usd(amount), None).posting_ids(read(brand))
    };
    let first = ids("order-1", "1", 1);
    assert_eq!(first, ids("order-1", "2", 1));
    for other in [ids("order-2", "1", 1), ids("order-1", "1", 2)] {
        assert!(other.iter().all(|id| !first.contains(id)));
    }
}

#[test]
fn an_adjustment_goes_either_way_and_never_below_zero() {
    let mut ledger = Ledger::default();
    let mut adjust = |amount| {
        let adjustment: Adjustment = read(json!({ "amount": usd(amount), "reason": "A test." }));
        ledger.post([adjustment.posting(id::derive(&[amount]), |name| wallet(&name))?])
    };
    adjust("5").unwrap();
    adjust("-2").unwrap();
    assert_eq!(refusal(adjust("-3.01")), ErrorCode::InsufficientFunds);
    assert_eq!(refusal(adjust("0")), ErrorCode::InvalidFields);
    assert_eq!(ledger.of(&wallet("main")), usd("3"));
    assert_eq!(ledger.of(&Account::brand("adjustments")), usd("-3"));
}

#[test]
fn a_policy_needs_main_and_no_name_twice() {
    assert!(policy_of(&["bonus", "main"]).check().is_ok());
    for names in [&["bonus"][..], &["main", "main"]] {
        assert_eq!(refusal(policy_of(names).check()), ErrorCode::InvalidFields);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_debit_is_refused_only_for_want_of_money_and_none_is_made_or_lost(
        steps in prop::collection::vec((0..3, 1..1000_i64), 1..12),
    ) {
        let (mut ledger, policy, mut held) = (Ledger::default(), WalletPolicy::default(), 0);
        for (step, amount) in steps {
            let (kind, name, change) = match step {
                0 => (Credit, None, amount),
                1 => (Credit, Some("bonus"), amount),
                _ => (Debit, None, -amount),
            };
            let is_done = post(&mut ledger, &policy, kind, cents(amount), name).is_ok();
            prop_assert_eq!(is_done, held + change >= 0);
            held += change * i64::from(is_done);

            let [main, bonus] = main_and_bonus(&ledger).map(Money::minor_units);
            prop_assert!(main >= 0 && bonus >= 0);
            prop_assert_eq!(main + bonus, held);
            prop_assert_eq!(ledger.of(&Account::brand("app")), cents(-held));
        }
    }
}
