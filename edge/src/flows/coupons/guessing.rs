//! The limit on wrong codes, of coupons and of gifts together.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::id::PlayerId;
use bursar_shared::time::Span;

use crate::Result;
use crate::kernel::storage::{BrandDb, Statement, counters};

/// For each player. A limit for the whole brand would let one guesser lock everyone out.
const MOST_WRONG_CODES: u64 = 10;
const WINDOW: Span = Span::minutes(15);

/// It counts as wrong until it is shown to be right, so that many sent at once cannot slip through.
pub struct Guess(String);

impl Guess {
    pub async fn count(db: &BrandDb, player: &PlayerId) -> Result<Self> {
        let counter = format!("codes:{}:{player}", db.brand());
        if counters::count(db, &counter, WINDOW).await? > MOST_WRONG_CODES {
            let message = "There have been too many wrong codes. Try again in 15 minutes.";
            return Err(ApiError::new(ErrorCode::RateLimited, message));
        }
        Ok(Self(counter))
    }

    pub fn was_right(&self) -> Statement {
        counters::forgive(&self.0)
    }
}
