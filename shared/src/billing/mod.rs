//! Subscriptions, payments and entitlements.
//!
//! A provider's event is read into [`Fact`]s, which are only ever added to a set. Everything else
//! here is a pure function of that set and the catalogue, so the order in which events arrive, and
//! how often, cannot matter.

mod books;
mod coverage;
mod decision;
mod entitlement;
mod fact;
mod overview;
mod payment;
mod schedule;
mod subscription;
mod view;

#[cfg(test)]
mod tests;

pub use books::{Books, Posting, Revision, Topics};
pub use decision::{Action, Decision, NewGrant, PlanChange, PlanChanged};
pub use entitlement::Entitlement;
pub use fact::{
    Agreement, AgreementState, Charge, ChargeState, Dispute, DisputeState, Fact, Prepaid, Refund,
    RefundKind,
};
pub use overview::{DayOfRevenue, Overview, OverviewQuery, TierCount};
pub use payment::{PaymentState, PaymentStatus};
pub use subscription::{SubscriptionKind, SubscriptionState};
pub use view::{
    Payment, PaymentQuery, Subscription, SubscriptionDetail, SubscriptionQuery, SubscriptionRecord,
    SubscriptionStatus,
};
