//! What each decision on a deposit does to the wallet.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::finance::{Deposit, DepositAction, DepositStatus};
use bursar_shared::id;
use bursar_shared::wallets::{Account, Posting, PostingKind};

use crate::shop::Shop;
use crate::support::{Ledger, PLAYER, read, refusal, start, usd, wallet};
use DepositAction::{Approve, Decline, Recycle};

fn pending() -> Deposit {
    let id = id::derive(&["deposit"]);
    Deposit::pending(
        id,
        read(PLAYER),
        read("main"),
        usd("5"),
        read("bank-1"),
        start(),
    )
}

fn decide(ledger: &mut Ledger, of: &Deposit, action: DepositAction) -> Result<Deposit, ApiError> {
    let (after, posting) = of.decided(action, None, "master", start())?;
    ledger.post(posting)?;
    Ok(after)
}

#[test]
fn the_wallet_has_the_money_only_between_approval_and_recycling() {
    let mut ledger = Ledger::default();
    decide(&mut ledger, &pending(), Decline).unwrap();
    assert_eq!(ledger.of(&wallet("main")), usd("0"));

    let approved = decide(&mut ledger, &pending(), Approve).unwrap();
    assert_eq!(ledger.of(&wallet("main")), usd("5"));
    decide(&mut ledger, &approved, Recycle).unwrap();
    assert_eq!(ledger.of(&wallet("main")), usd("0"));
    assert_eq!(ledger.of(&Account::brand("deposits")), usd("0"));
}

#[test]
fn what_the_player_has_spent_cannot_be_recycled() {
    let mut ledger = Ledger::default();
    let approved = decide(&mut ledger, &pending(), Approve).unwrap();
    let (id, app) = (id::derive(&["spent"]), Account::brand("app"));
    let spending = Posting::new(id, PostingKind::Debit, wallet("main"), app, usd("0.01"));
    ledger.post([spending]).unwrap();

    assert_eq!(
        refusal(decide(&mut ledger, &approved, Recycle)),
        ErrorCode::InsufficientFunds
    );
}

#[test]
fn only_what_was_kept_of_its_payment_reaches_the_wallet() {
    let (mut shop, mut ledger) = (Shop::subscribed(start()), Ledger::default());
    let follow = |shop: &Shop| {
        pending()
            .following(shop.payment("first").kept(), start())
            .unwrap()
    };

    shop.refund("R-1", "first", "2.00");
    decide(&mut ledger, &follow(&shop), Approve).unwrap();
    assert_eq!(ledger.of(&wallet("main")), usd("3"));

    shop.refund("R-2", "first", "3.00");
    assert_eq!(follow(&shop).status, DepositStatus::Declined);
    assert_eq!(
        refusal(decide(&mut ledger, &follow(&shop), Approve)),
        ErrorCode::Conflict
    );
}
