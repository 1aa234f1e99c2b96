use super::*;
use crate::billing::DisputeState;
use crate::billing::PaymentStatus::{self, Completed, PartiallyRefunded};
use crate::testing::{at, name, payment, usd};

fn deposit_of(state: &PaymentState) -> Option<Deposit> {
    Deposit::of_payment(&[2; 12].into(), state, name("player-1"), at("2026-03-11"))
}

fn pending() -> Deposit {
    deposit_of(&payment(Completed, "0")).unwrap()
}

fn decide(
    deposit: &Deposit,
    action: DepositAction,
) -> Result<(Deposit, Option<Posting>), ApiError> {
    deposit.decided(action, None, "master", at("2026-03-12"))
}

#[test]
fn a_payment_makes_one_deposit_of_what_was_kept() {
    let deposit = deposit_of(&payment(PartiallyRefunded, "2")).unwrap();
    assert_eq!(
        (
            deposit.amount,
            deposit.status,
            &*deposit.wallet,
            &*deposit.reference
        ),
        (usd("3"), DepositStatus::Pending, "main", "SALE-1")
    );
    assert_eq!(
        (deposit.id, deposit.payment),
        (pending().id, Some([2; 12].into()))
    );
    assert_ne!(Deposit::id_for(&[3; 12].into()), pending().id);
    assert_eq!(deposit_of(&payment(PaymentStatus::Pending, "0")), None);
    assert_eq!(deposit_of(&payment(PaymentStatus::Refunded, "5")), None);
}

#[test]
fn it_is_approved_only_while_its_payment_covers_it() {
    for &status in PaymentStatus::ALL {
        let is_allowed = pending()
            .check_approve(&payment(status, "0"), false)
            .is_ok();
        assert_eq!(
            is_allowed,
            matches!(status, Completed | PartiallyRefunded),
            "{status}"
        );
    }
    let short = payment(PartiallyRefunded, "0.01");
    assert_eq!(
        pending().check_approve(&short, false),
        Err(ApiError::conflict(
            "This deposit's payment is being refunded, or is in dispute."
        ))
    );
    let followed = pending().following(short.kept(), at("2026-03-12")).unwrap();
    assert_eq!(
        (followed.amount, followed.check_approve(&short, false)),
        (usd("4.99"), Ok(()))
    );
}

#[test]
fn it_waits_while_the_money_may_be_on_its_way_back() {
    let disputed = |state| PaymentState {
        dispute: Some(state),
        ..payment(Completed, "0")
    };
    assert!(
        pending()
            .check_approve(&payment(Completed, "0"), true)
            .is_err()
    );
    assert!(
        pending()
            .check_approve(&disputed(DisputeState::Open), false)
            .is_err()
    );
    assert_eq!(
        pending().check_approve(&disputed(DisputeState::Won), false),
        Ok(())
    );
}

#[test]
fn only_a_pending_deposit_follows_its_payment() {
    let now = at("2026-03-12");
    assert_eq!(
        pending().following(usd("0"), now).unwrap().status,
        DepositStatus::Declined
    );
    let (approved, _) = decide(&pending(), DepositAction::Approve).unwrap();
    assert_eq!(approved.following(usd("0"), now), Ok(approved));
}

#[test]
fn recycling_undoes_an_approval_and_no_step_is_taken_twice() {
    let (approved, credit) = decide(&pending(), DepositAction::Approve).unwrap();
    let (recycled, debit) = decide(&approved, DepositAction::Recycle).unwrap();
    let (declined, nothing) = decide(&pending(), DepositAction::Decline).unwrap();
    let (credit, debit) = (credit.unwrap(), debit.unwrap());
    assert_eq!(
        (&credit.to, credit.amount),
        (&Account::player(&name("player-1"), main_wallet()), usd("5"))
    );
    assert_eq!(
        (debit.from, debit.to, debit.amount),
        (credit.to, credit.from, credit.amount)
    );
    assert_ne!(debit.id, credit.id);
    assert_eq!(nothing, None);

    assert!(decide(&pending(), DepositAction::Recycle).is_err());
    for &action in DepositAction::ALL {
        assert_eq!(
            decide(&approved, action).is_ok(),
            action == DepositAction::Recycle
        );
        assert!(decide(&recycled, action).is_err() && decide(&declined, action).is_err());
    }
}

#[test]
fn money_that_comes_back_reopens_a_deposit_unless_an_operator_declined_it() {
    let now = at("2026-03-12");
    let reversed = pending().following(usd("0"), now).unwrap();
    assert_eq!(reversed.following(usd("0"), now).as_ref(), Ok(&reversed));
    assert_eq!(reversed.following(usd("5"), now), Ok(pending()));
    assert_eq!(reversed.following(usd("3"), now).unwrap().amount, usd("3"));

    let (declined, _) = decide(&pending(), DepositAction::Decline).unwrap();
    assert_eq!(declined.following(usd("5"), now), Ok(declined));
}
