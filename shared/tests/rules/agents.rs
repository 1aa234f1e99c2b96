//! An agent's balance follows what was kept of their player's payment.

use bursar_shared::agents::{self, Commission};
use bursar_shared::id;
use proptest::prelude::*;

use crate::shop::Shop;
use crate::support::{Ledger, cents, read, seeded, start, usd};

fn commission(rate: &str) -> Commission {
    Commission {
        payment: id::derive(&["first"]),
        agent: id::derive(&["agent"]),
        rate: read(rate),
        earned: usd("0"),
    }
}

#[test]
fn a_payment_earns_its_share_once_and_a_refund_takes_its_share_back() {
    let (mut shop, mut ledger) = (Shop::subscribed(start()), Ledger::default());
    let mut commission = commission("0.2");
    let mut earnings = |shop: &Shop| {
        let posting = commission.follow(shop.payment("first").kept(), id::derive(&["posting"]));
        ledger.post(posting).unwrap();
        ledger.of(&agents::account(&commission.agent))
    };
    assert_eq!([earnings(&shop), earnings(&shop)], [usd("1"); 2]);
    shop.refund("R-1", "first", "2.00");
    assert_eq!(earnings(&shop), usd("0.60"));
    shop.refund("R-2", "first", "3.00");
    assert_eq!(earnings(&shop), usd("0"));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn rounding_does_not_add_up_however_often_what_was_kept_changes(
        hundredths in 1..100_u32,
        history in prop::collection::vec(0..10_000_i64, 1..10),
    ) {
        let (mut commission, mut ledger) = (commission(&format!("0.{hundredths:02}")), Ledger::default());
        for kept in history.into_iter().map(cents) {
            ledger.post(commission.follow(kept, id::derive(&["posting"]))).unwrap();
            prop_assert_eq!(ledger.of(&agents::account(&commission.agent)), commission.rate.of(kept));
        }
    }
}
