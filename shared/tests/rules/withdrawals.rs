//! Where a withdrawal's money is at each step.

use bursar_shared::api::ErrorCode;
use bursar_shared::finance::{Withdrawal, WithdrawalStatus};
use bursar_shared::id;
use bursar_shared::wallets::{Account, HolderKind, WalletPolicy};
use serde_json::json;

use crate::support::{Ledger, PLAYER, read, refusal, start, usd, wallet};

fn requested(reference: &str, amount: &str) -> Withdrawal {
    Withdrawal {
        id: id::derive(&[reference]),
        holder_kind: HolderKind::Player,
        holder: PLAYER.to_owned(),
        wallet: read("main"),
        amount: usd(amount),
        status: WithdrawalStatus::Requested,
        reference: read(reference),
        note: None,
        reason: None,
        reviewed_by: None,
        settled_by: None,
        settled_at: None,
        created_at: start(),
    }
}

#[test]
fn the_money_waits_in_escrow_and_ends_with_the_brand_or_back_in_the_wallet() {
    for (review, payment, expected) in [
        ("approve", None, ["3", "2", "0"]),
        ("approve", Some("pay"), ["3", "0", "2"]),
        ("approve", Some("decline"), ["5", "0", "0"]),
        ("decline", None, ["5", "0", "0"]),
    ] {
        let (mut ledger, asked) = (
            Ledger::with(wallet("main"), usd("5")),
            requested("w-1", "2"),
        );
        ledger.post([asked.hold()]).unwrap();
        let step = read(json!({ "verdict": review }));
        let reviewed = asked.reviewed(&step, "ada".into(), start()).unwrap();
        ledger.post(reviewed.settlement()).unwrap();
        if let Some(verdict) = payment {
            let step = read(json!({ "verdict": verdict }));
            let settled = reviewed.settled(&step, "grace".into(), start()).unwrap();
            ledger.post(settled.settlement()).unwrap();
        }

        let places = [
            wallet("main"),
            asked.hold().to,
            Account::brand("withdrawals"),
        ];
        assert_eq!(
            places.map(|it| ledger.of(&it)),
            expected.map(usd),
            "{review}, {payment:?}"
        );
    }
}

#[test]
fn money_that_is_held_cannot_be_asked_for_again() {
    let mut ledger = Ledger::with(wallet("main"), usd("5"));
    ledger.post([requested("w-1", "3").hold()]).unwrap();
    let too_much = ledger.post([requested("w-2", "2.01").hold()]);
    assert_eq!(refusal(too_much), ErrorCode::InsufficientFunds);
    ledger.post([requested("w-3", "2").hold()]).unwrap();
}

#[test]
fn by_default_only_main_is_withdrawable() {
    let check = |name: &str| WalletPolicy::default().check_withdrawal(&read(name));
    assert!(check("main").is_ok());
    for name in ["bonus", "vault"] {
        assert_eq!(refusal(check(name)), ErrorCode::InvalidFields);
    }
}
