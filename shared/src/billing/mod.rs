//! Subscriptions, payments and entitlements.
//!
//! A provider's event is read into [`Fact`]s, which are only ever added to a set. Everything else
//! here is a pure function of that set and the catalogue, so the order in which events arrive, and
//! how often, cannot matter.
//!
//! Three questions are answered apart: what arrived (`payment`), what it bought (`story` and
//! `matching`), and how long each player has (`timeline`).

mod books;
mod comparison;
mod consequences;
mod decision;
mod effect;
mod entitlement;
mod entries;
mod fact;
mod folding;
mod given;
mod history;
mod hold;
mod length;
mod matching;
mod news;
mod next_charge;
mod order_details;
mod overview;
mod particular;
mod payment;
mod returned;
mod returns;
mod schedule;
mod start;
mod story;
mod strangers;
mod subscription;
mod timeline;
mod transfer;
mod update;
mod upgrade;
mod view;

#[cfg(test)]
mod tests;

pub use books::{Books, References};
pub use decision::{
    Action, Decision, GivenDays, KeptDates, NewGrant, PaymentExplanation, PlanChange, PlanChanged,
};
pub use effect::{Effect, EffectSubject};
pub use entitlement::{Entitlement, ItemBenefits, PlayerDetail};
pub use fact::{
    AgreedTerms, Agreement, AgreementState, Asked, Charge, ChargeState, Delay, Dispute,
    DisputeState, Fact, LastPayment, ListedAs, Listing, Prepaid, RefundFact, RefundKind,
};
pub use folding::{Carry, Fold, Layout, Mark, PlayerCarry, Shelf, ShelfUpdate, Stage};
pub use given::{GivenTime, PlayerTimeline, TimeSource, TimelineEntry, TimelinePayment};
pub use hold::{Awaited, Hold, HoldReason};
pub use news::DisputeStanding;
pub use next_charge::NextCharge;
pub use order_details::{Metadata, OrderDetails, Quantity};
pub use overview::{DayOfRevenue, Overview, OverviewQuery, TierCount};
pub use particular::{Coins, Country, CountrySource, Particular, PayerCountry, PaymentDetail};
pub use payment::{PaidPeriod, PaymentState, PaymentStatus, Purchase};
pub use returns::Return;
pub use start::late_start;
pub use subscription::{SubscriptionKind, SubscriptionState};
pub use transfer::MergedAccount;
pub use update::{BillingUpdate, Revision};
pub use upgrade::{UpgradePayment, UpgradeTerms};
pub use view::{
    Payment, PaymentQuery, PaymentTakenBack, Subscription, SubscriptionDetail, SubscriptionQuery,
    SubscriptionRecord, SubscriptionStatus,
};

// Released paths.
#[doc(hidden)]
pub use books::References as Topics;
#[doc(hidden)]
pub use fact::RefundFact as Refund;
#[doc(hidden)]
pub use update::BillingUpdate as Posting;
