//! Subscriptions, payments and entitlements.
//!
//! A provider's event is read into [`Fact`]s, which are only ever added to a set. Everything else
//! here is a pure function of that set and the catalogue, so the order in which events arrive, and
//! how often, cannot matter.

mod books;
mod coverage;
mod decision;
mod effect;
mod entitlement;
mod fact;
mod hold;
mod news;
mod overview;
mod payment;
mod returned;
mod schedule;
mod subscription;
mod transfer;
mod view;

#[cfg(test)]
mod tests;

pub use books::{BillingUpdate, Books, References, Revision};
pub use decision::{Action, Decision, NewGrant, PlanChange, PlanChanged};
pub use effect::{Effect, EffectSubject};
pub use entitlement::{Entitlement, ItemBenefits, PlayerDetail};
pub use fact::{
    Agreement, AgreementState, Asked, Charge, ChargeState, Delay, Dispute, DisputeState, Fact,
    ListedAs, Listing, Prepaid, RefundFact, RefundKind,
};
pub use hold::{Awaited, Hold, HoldReason};
pub use overview::{DayOfRevenue, Overview, OverviewQuery, TierCount};
pub use payment::{PaymentState, PaymentStatus};
pub use subscription::{SubscriptionKind, SubscriptionState};
pub use transfer::MergedAccount;
pub use view::{
    Payment, PaymentQuery, PaymentTakenBack, Subscription, SubscriptionDetail, SubscriptionQuery,
    SubscriptionRecord, SubscriptionStatus,
};

// Released paths.
#[doc(hidden)]
pub use books::{BillingUpdate as Posting, References as Topics};
#[doc(hidden)]
pub use fact::RefundFact as Refund;
