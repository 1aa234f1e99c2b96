//! Checkouts: the app names a player, a plan and a provider, and gets a page to send the player to.

use crate::catalogue::Schedule;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Code, ErrorCode, Reference, Text};
use crate::billing::{Metadata, OrderDetails, PaymentStatus, Prepaid, Quantity};
use crate::coupons::{Discount, Quote};
use crate::id::{CheckoutId, ConnectionId, PlayerId};
use crate::macros::string_enum;
use crate::money::{Currency, Money};
use crate::providers::Provider;
use crate::time::{Span, Timestamp};

// Released paths.
#[doc(hidden)]
pub use crate::api::PageUrl;

/// How long Bursar goes on asking the provider about a checkout that nobody has paid.
const WATCH_TIME: Span = Span::days(7);

/// How long it goes on while the provider refuses to say, which a new key may mend.
const LONGEST_WATCH: Span = Span::days(60);

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewCheckout {
    pub player: PlayerId,
    /// The plan's code.
    pub plan: Code,
    pub provider: Provider,
    /// Where the player goes afterwards. PayPal needs it. Coming back proves nothing: ask for the
    /// entitlement.
    pub return_url: Option<PageUrl>,
    /// Where the player goes on giving up at PayPal. The default is `return_url`.
    pub cancel_url: Option<PageUrl>,
    /// A coupon's code. Without one, the checkout still gets any sale.
    pub coupon: Option<Text<200>>,
    /// The price that the player was shown. If it is another by now, the checkout is refused with 409.
    pub expected_price: Option<Money>,
    /// One that the plan has a price in. The default is that of its `price`.
    pub currency: Option<Currency>,
    /// For an item. The default is 1.
    pub quantity: Option<Quantity>,
    /// Up to 20 texts of your own, which come back with each payment. Keep personal data out of it.
    pub metadata: Option<Metadata>,
}

/// What a provider is asked to sell.
pub struct Order<'a> {
    pub id: &'a CheckoutId,
    pub player: &'a PlayerId,
    /// `None` for a deposit.
    pub plan: Option<&'a Code>,
    pub name: &'a str,
    pub price: Money,
    pub return_url: Option<&'a PageUrl>,
    pub cancel_url: Option<&'a PageUrl>,
}

impl Order<'_> {
    /// For a provider that keeps free-form data with a sale.
    pub fn metadata(&self) -> serde_json::Value {
        match self.plan {
            Some(plan) => serde_json::json!({ "player": self.player, "plan": plan }),
            None => serde_json::json!({ "player": self.player, "deposit": true }),
        }
    }
}

string_enum! {
    CheckoutStatus {
        Open = "open",
        /// Paid or, with a free trial or a late start, approved.
        Completed = "completed",
        /// Bursar has stopped asking. A payment that is reported later still counts.
        Expired = "expired",
        /// The provider would not take the payment. The player can try again at `url`.
        Declined = "declined",
    }
}

impl CheckoutStatus {
    /// A checkout is completed once its payment is on record, however it got there and whatever
    /// became of it since, or once its subscription has given any access.
    pub fn of(payment: Option<PaymentStatus>, has_access_until: bool, is_watched: bool) -> Self {
        if payment.is_some_and(PaymentStatus::was_received) || has_access_until {
            Self::Completed
        } else if is_watched {
            Self::Open
        } else {
            Self::Expired
        }
    }

    /// For a checkout whose payment was once declined. That lasts until another is under way.
    pub fn after_a_decline(self, payment: Option<PaymentStatus>) -> Self {
        match self {
            Self::Open if payment != Some(PaymentStatus::Pending) => Self::Declined,
            other => other,
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Checkout {
    pub id: CheckoutId,
    pub provider: Provider,
    pub connection: ConnectionId,
    pub player: PlayerId,
    /// Null for a deposit.
    pub plan: Option<Code>,
    /// After any discount.
    pub price: Money,
    #[serde(default)]
    pub discount: Option<Discount>,
    #[serde(flatten)]
    pub details: OrderDetails,
    /// Whether it starts a subscription that PayPal renews.
    pub recurring: bool,
    /// What such a subscription is charged. Null for other checkouts, which take `price` once.
    #[serde(default)]
    pub terms: Option<CheckoutTerms>,
    /// The provider's id for the subscription, order or invoice.
    pub reference: Reference,
    /// Send the player here.
    pub url: PageUrl,
    pub status: CheckoutStatus,
    pub created_at: Timestamp,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct CheckoutTerms {
    #[serde(flatten)]
    pub schedule: Schedule,
    /// When its cycles begin, if that waits for the time which the player has left.
    pub starts_at: Option<Timestamp>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct CheckoutQuote {
    #[serde(flatten)]
    pub quote: Quote,
    /// What PayPal would charge, and from when. Null for a one-off purchase.
    pub renewing_terms: Option<CheckoutTerms>,
}

impl Checkout {
    pub fn purchase(&self) -> Option<Prepaid> {
        Some(Prepaid {
            plan: self.plan.clone()?,
            player: self.player.clone(),
        })
    }

    /// Most are paid within minutes or never, so the wait grows with the checkout's age.
    pub fn next_check(&self, now: Timestamp) -> Option<Timestamp> {
        let age = now - self.created_at;
        (age < WATCH_TIME).then(|| now + age.half().clamp(Span::minutes(2), Span::hours(12)))
    }

    /// When to look again if the last look fails.
    pub fn next_try(now: Timestamp) -> Timestamp {
        now + Span::hours(12)
    }

    /// Whether to stop after a last look that failed. An outage says nothing, however long it lasts.
    pub fn is_given_up_after(&self, failure: &ApiError, now: Timestamp) -> bool {
        failure.code == ErrorCode::ProviderRefused && now - self.created_at >= LONGEST_WATCH
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct CheckoutQuery {
    pub player: Option<PlayerId>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{at, name, usd};

    #[test]
    fn money_that_came_completes_it_even_if_it_went_back_or_came_late() {
        use PaymentStatus::*;
        for is_watched in [true, false] {
            for status in [Completed, PartiallyRefunded, Refunded, Reversed] {
                assert_eq!(
                    CheckoutStatus::of(Some(status), false, is_watched),
                    CheckoutStatus::Completed
                );
            }
        }
    }

    #[test]
    fn without_money_it_takes_a_subscription_with_access() {
        for payment in [
            None,
            Some(PaymentStatus::Pending),
            Some(PaymentStatus::Failed),
        ] {
            assert_eq!(
                CheckoutStatus::of(payment, false, true),
                CheckoutStatus::Open
            );
            assert_eq!(
                CheckoutStatus::of(payment, false, false),
                CheckoutStatus::Expired
            );
            assert_eq!(
                CheckoutStatus::of(payment, true, true),
                CheckoutStatus::Completed
            );
            assert_eq!(
                CheckoutStatus::of(payment, true, false),
                CheckoutStatus::Completed
            );
        }
    }

    #[test]
    fn a_decline_lasts_until_another_payment_or_the_end_of_the_watch() {
        for (payment, is_watched, expected) in [
            (None, true, CheckoutStatus::Declined),
            (Some(PaymentStatus::Failed), true, CheckoutStatus::Declined),
            (Some(PaymentStatus::Pending), true, CheckoutStatus::Open),
            (
                Some(PaymentStatus::Completed),
                true,
                CheckoutStatus::Completed,
            ),
            (None, false, CheckoutStatus::Expired),
        ] {
            let status = CheckoutStatus::of(payment, false, is_watched);
            assert_eq!(status.after_a_decline(payment), expected);
        }
    }

    fn checkout() -> Checkout {
        Checkout {
            id: [1; 12].into(),
            provider: Provider::Zaprite,
            connection: [2; 12].into(),
            player: name("player-1"),
            plan: None,
            price: usd("5"),
            discount: None,
            details: Default::default(),
            recurring: false,
            terms: None,
            reference: name("order-1"),
            url: name("https://pay.example.com/1"),
            status: CheckoutStatus::Open,
            created_at: at("2026-03-01"),
        }
    }

    #[test]
    fn it_is_looked_at_ever_less_often_for_a_week() {
        let next = |now| checkout().next_check(at(now));
        assert_eq!(next("2026-03-01"), Some(at("2026-03-01T00:02:00Z")));
        assert_eq!(
            next("2026-03-01T02:00:00Z"),
            Some(at("2026-03-01T03:00:00Z"))
        );
        assert_eq!(next("2026-03-07"), Some(at("2026-03-07T12:00:00Z")));
        assert_eq!(next("2026-03-08"), None);
    }

    #[test]
    fn only_sixty_days_of_refusals_end_the_watch_without_an_answer() {
        let gives_up =
            |code, now| checkout().is_given_up_after(&ApiError::new(code, "No."), at(now));
        assert!(!gives_up(ErrorCode::ProviderRefused, "2026-04-29"));
        assert!(gives_up(ErrorCode::ProviderRefused, "2026-04-30"));
        assert!(!gives_up(ErrorCode::ProviderUnavailable, "2027-01-01"));
    }
}
