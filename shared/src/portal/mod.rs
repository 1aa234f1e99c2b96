//! The payer's page: the link that opens it, and what it shows.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Code, PageUrl, Text};
use crate::billing::{
    NextCharge, PaidPeriod, Payment, PaymentStatus, Purchase, Quantity, Subscription,
};
use crate::catalogue::{Period, PublicPlan};
use crate::checkouts::NewCheckout;
use crate::coupons::{Discount, QuoteRequest};
use crate::id::{BrandId, PaymentId, PlayerId};
use crate::money::{Currency, Money};
use crate::providers::Provider;
use crate::time::{Span, Timestamp};

/// How long a link can wait to be opened.
pub const LINK_LIFE: Span = Span::minutes(10);

/// How long the page works once it is open.
pub const VISIT_LIFE: Span = Span::hours(1);

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewPortalSession {
    pub player: PlayerId,
    /// Where the page's way back leads.
    pub return_url: Option<PageUrl>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PortalSession {
    /// Send the player here, and nobody else. It works once.
    pub url: String,
    pub expires_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct PortalLink {
    pub brand: BrandId,
    pub token: Text<200>,
}

/// What a player has, and what they can buy.
#[derive(Debug, Serialize, JsonSchema)]
pub struct PlayerBilling {
    /// Their subscriptions, as in the entitlement. An item is left out unless it gives something lasting.
    pub holdings: Vec<Holding>,
    /// The first 100 plans on sale, in their order.
    pub offers: Vec<PlanOffer>,
    /// Those that are connected and allowed. None while the brand sells nothing.
    pub providers: Vec<Provider>,
    /// That of their latest payment.
    pub currency: Option<Currency>,
    /// Whether coupons and gift codes can be used now.
    pub takes_codes: bool,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Holding {
    #[serde(flatten)]
    pub subscription: Subscription,
    pub plan_name: String,
    pub period: Period,
    pub next_plan_name: Option<String>,
    /// Null unless its provider renews it.
    pub next_charge: Option<NextCharge>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PlanOffer {
    #[serde(flatten)]
    pub plan: PublicPlan,
    /// What this player gets off `price` without a code.
    pub discount: Option<Discount>,
    /// Whether a subscription to its tier already renews, so that a checkout would be refused.
    pub already_subscribed: bool,
}

/// A payment as its payer sees it.
#[derive(Debug, Serialize, JsonSchema)]
pub struct OwnPayment {
    pub id: PaymentId,
    pub provider: Provider,
    pub status: PaymentStatus,
    pub amount: Money,
    pub refunded: Money,
    pub paid_at: Timestamp,
    /// Null for a deposit.
    pub plan_name: Option<String>,
    pub quantity: Option<u32>,
    pub bought: Option<Purchase>,
    pub period: Option<PaidPeriod>,
}

impl OwnPayment {
    pub fn of(
        Payment {
            id,
            provider,
            state,
            details,
            ..
        }: Payment,
        plan_name: Option<String>,
    ) -> Self {
        Self {
            id,
            provider,
            status: state.status,
            amount: state.amount,
            refunded: state.refunded,
            paid_at: state.paid_at,
            plan_name,
            quantity: details.quantity,
            bought: state.bought,
            period: state.period,
        }
    }
}

/// What a player picks for themselves. A quote needs no `provider`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct OwnPurchase {
    /// The code of a plan that is listed, or that the player has had.
    pub plan: Code,
    pub provider: Option<Provider>,
    pub coupon: Option<Text<200>>,
    pub currency: Option<Currency>,
    pub quantity: Option<Quantity>,
    /// The quote's `price`. If it is another by now, the checkout is refused with 409.
    pub expected_price: Option<Money>,
}

impl OwnPurchase {
    pub fn quote_for(self, player: PlayerId) -> QuoteRequest {
        QuoteRequest {
            player,
            plan: self.plan,
            coupon: self.coupon,
            quantity: self.quantity,
            currency: self.currency,
        }
    }

    /// `None` without a provider.
    pub fn checkout_for(
        self,
        player: PlayerId,
        return_url: Option<PageUrl>,
    ) -> Option<NewCheckout> {
        Some(NewCheckout {
            player,
            plan: self.plan,
            provider: self.provider?,
            return_url,
            cancel_url: None,
            coupon: self.coupon,
            expected_price: self.expected_price,
            currency: self.currency,
            quantity: self.quantity,
            metadata: None,
        })
    }
}
