//! The uses of a coupon, as an operator sees them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Coupon, CouponId, CouponRedemptionId};
use crate::api::{ApiError, Code};
use crate::id::{CheckoutId, PlayerId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::providers::Provider;
use crate::time::{Span, Timestamp};

string_enum! {
    RedemptionStatus {
        /// Its checkout is open, and counts against the coupon's limits.
        Held = "held",
        Redeemed = "redeemed",
        /// Nobody has paid, so it counts no longer. A payment that still comes is honoured.
        Abandoned = "abandoned",
        TakenBack = "taken_back",
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct CouponRedemption {
    pub id: CouponRedemptionId,
    pub coupon: CouponId,
    pub checkout: CheckoutId,
    pub player: PlayerId,
    pub plan: Code,
    pub provider: Provider,
    pub price: Money,
    pub status: RedemptionStatus,
    /// The redemption whose later periods this one prepays. It does not count as another.
    pub continues: Option<CouponRedemptionId>,
    pub created_at: Timestamp,
}

impl CouponRedemption {
    /// How long an unpaid checkout keeps its use, and for how much of that its page surely works.
    /// PayPal's lasts three hours, and an invoice usually a quarter of one.
    pub fn hold_and_page_life(provider: Provider) -> (Span, Span) {
        match provider.capabilities().renews {
            true => (Span::hours(3), Span::minutes(170)),
            false => (Span::minutes(30), Span::minutes(10)),
        }
    }

    pub fn taken_back(&self, is_renewing: bool) -> Result<Self, ApiError> {
        if self.status != RedemptionStatus::Redeemed {
            return Err(ApiError::conflict(
                "Only one that has been redeemed can be taken back.",
            ));
        }
        if self.continues.is_some() {
            return Err(ApiError::conflict(
                "Take back the redemption that this one continues.",
            ));
        }
        if is_renewing {
            return Err(ApiError::conflict(
                "Its provider would go on charging the price that the payer agreed to. Cancel the subscription first.",
            ));
        }
        Ok(Self {
            status: RedemptionStatus::TakenBack,
            ..self.clone()
        })
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct CouponRedemptionQuery {
    pub coupon: Option<CouponId>,
    pub player: Option<PlayerId>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct CouponDetail {
    #[serde(flatten)]
    pub coupon: Coupon,
    pub redeemed: u32,
    /// Checkouts that are open with it.
    pub held: u32,
    /// What its checkouts have brought in, less refunds, in each currency. A subscription's later
    /// payments at the full price count.
    pub earned: Vec<Money>,
}
