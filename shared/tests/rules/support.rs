//! Shorthand for values, and a ledger to post to.

use std::fmt::Debug;

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::id;
use bursar_shared::money::{Currency, Money};
use bursar_shared::time::Timestamp;
use bursar_shared::wallets::{Account, Balances, Posting, PostingKind};
use proptest::test_runner::{Config, RngSeed};
use serde::de::DeserializeOwned;
use serde_json::Value;

pub const PLAYER: &str = "player-1";

pub fn noon(day: &str) -> Timestamp {
    Timestamp::parse(&format!("{day}T12:00:00Z")).unwrap()
}

/// When each story begins.
pub fn start() -> Timestamp {
    noon("2026-03-10")
}

pub fn usd(amount: &str) -> Money {
    Money::parse(amount, "USD").unwrap()
}

pub fn cents(count: i64) -> Money {
    Money::new(count, Currency::USD).unwrap()
}

/// As it would be read from a request.
pub fn read<T: DeserializeOwned>(json: impl Into<Value>) -> T {
    serde_json::from_value(json.into()).unwrap()
}

pub fn seeded() -> Config {
    Config {
        cases: 128,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    }
}

#[track_caller]
pub fn refusal<T: Debug>(outcome: Result<T, ApiError>) -> ErrorCode {
    outcome.unwrap_err().code
}

pub fn wallet(name: &str) -> Account {
    Account::player(&read(PLAYER), read(name))
}

/// Keeps the postings that were accepted, all of a batch or none, as a commit does.
#[derive(Default)]
pub struct Ledger(Vec<Posting>);

impl Ledger {
    pub fn with(account: Account, amount: Money) -> Self {
        let (id, books) = (id::derive(&["opening"]), Account::brand("opening"));
        Self(vec![Posting::new(
            id,
            PostingKind::Credit,
            books,
            account,
            amount,
        )])
    }

    pub fn post(&mut self, postings: impl IntoIterator<Item = Posting>) -> Result<(), ApiError> {
        let postings: Vec<_> = postings.into_iter().collect();
        self.balances().after(&postings)?;
        self.0.extend(postings);
        Ok(())
    }

    pub fn balances(&self) -> Balances {
        Balances::default().after(&self.0).unwrap()
    }

    pub fn of(&self, account: &Account) -> Money {
        self.balances().of(account, Currency::USD)
    }
}
