//! The messages for what a change of the books means: a payment has failed, a subscription is
//! cancelled, a dispute has moved. Each has a subject of its own, so that an app which does not
//! know its type cannot take it for a later version of a message that it does know.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Announcement, MessageType};
use crate::api::{Code, Reference};
use crate::billing::{
    AgreementState, BillingUpdate, Books, DisputeState, PaymentState, PaymentStatus, Revision,
    SubscriptionKind, SubscriptionState,
};
use crate::id::{self, BrandId, IdBytes, PaymentId, PlayerId, SubscriptionId};
use crate::money::Money;
use crate::time::{Span, Timestamp};

/// What is learnt of later than this is history, of which only the app is told.
const STAYS_NEWS_FOR: Span = Span::days(7);

/// A provider's API and its events give slightly different times for one failure.
const SAME_FAILURE: Span = Span::hours(1);

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct PaymentFailure {
    pub player: PlayerId,
    pub plan: Option<Code>,
    pub subscription: Option<SubscriptionId>,
    /// Null for a renewal that was declined, of which the provider keeps no payment.
    pub payment: Option<PaymentId>,
    pub failed_at: Timestamp,
    /// When the subscription's access ends if nothing more is paid.
    pub access_until: Option<Timestamp>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Cancellation {
    pub player: PlayerId,
    pub plan: Code,
    pub subscription: SubscriptionId,
    pub kind: SubscriptionKind,
    /// What was paid for lasts until then.
    pub access_until: Option<Timestamp>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct DisputeChange {
    /// The provider's id for the case.
    pub dispute: Reference,
    pub state: DisputeState,
    pub amount: Money,
    pub payment: PaymentId,
    pub player: Option<PlayerId>,
}

/// Whether a person would want to hear of this change to a payment: it is a sale, or money of one
/// has gone back.
pub fn is_sales_news(revision: &Revision<PaymentState>, now: Timestamp) -> bool {
    let Revision { before, after } = revision;
    // A payment can arrive before what says whose it is, and what for.
    let is_sale =
        |it: &PaymentState| it.status.was_received() && it.player.is_some() && it.plan.is_some();
    let is_recent = now < after.paid_at + STAYS_NEWS_FOR;
    is_sale(after)
        && match before {
            Some(before) if is_sale(before) => before.refunded < after.refunded,
            Some(before) => is_recent || before.status == PaymentStatus::Pending,
            None => is_recent,
        }
}

pub struct Notices<'a> {
    pub brand: BrandId,
    pub books: &'a Books,
    pub update: &'a BillingUpdate,
    pub now: Timestamp,
}

impl Notices<'_> {
    pub fn all(&self) -> Vec<Announcement> {
        let subscriptions = || self.update.subscriptions.iter();
        let bounced: Vec<_> = (self.update.payments.iter())
            .filter_map(|it| self.bounced(it))
            .collect();
        // A payment that bounces marks its subscription too, and is one failure.
        let declined: Vec<_> = (subscriptions().filter_map(|it| self.declined(it)))
            .filter(|it| !bounced.iter().any(|told| told.subject == it.subject))
            .collect();
        let cancelled = subscriptions().filter_map(|it| self.cancelled(it));
        (declined.into_iter().chain(bounced))
            .chain(cancelled)
            .chain(self.disputes())
            .collect()
    }

    fn id<Id: From<IdBytes>>(&self, reference: &str) -> Id {
        id::derive(&[&self.brand.to_string(), reference])
    }

    fn failure(&self, about: &str, failure: &PaymentFailure) -> Announcement {
        let subject = format!("failure:{about}");
        Announcement::new(self.brand, MessageType::PaymentFailed, subject, failure)
            .for_people_if(self.now < failure.failed_at + STAYS_NEWS_FOR)
    }

    fn declined(&self, revision: &Revision<SubscriptionState>) -> Option<Announcement> {
        let Revision { before, after } = revision;
        let known = before.as_ref().and_then(|it| it.payment_failed_at);
        let failed_at = (after.payment_failed_at)
            .filter(|&at| known.is_none_or(|known| at > known + SAME_FAILURE))?;
        let subscription: SubscriptionId = self.id(&after.reference);
        let failure = PaymentFailure {
            player: after.player.clone(),
            plan: Some(after.plan.clone()),
            subscription: Some(subscription.clone()),
            payment: None,
            failed_at,
            access_until: after.access_until,
        };
        Some(self.failure(&subscription, &failure))
    }

    fn bounced(&self, revision: &Revision<PaymentState>) -> Option<Announcement> {
        let Revision { before, after } = revision;
        let has_failed =
            |it: &PaymentState| it.status == PaymentStatus::Failed && it.player.is_some();
        if !has_failed(after) || before.as_ref().is_some_and(has_failed) {
            return None;
        }
        let state = (after.subscription_reference.as_ref())
            .and_then(|it| self.update.state_of(self.books, it));
        let (payment, subscription): (PaymentId, Option<SubscriptionId>) = (
            self.id(&after.reference),
            state.map(|it| self.id(&it.reference)),
        );
        let failure = PaymentFailure {
            player: after.player.clone()?,
            plan: after.plan.clone().or(state.map(|it| it.plan.clone())),
            subscription: subscription.clone(),
            payment: Some(payment.clone()),
            // One that was on record as pending has failed just now.
            failed_at: before.as_ref().map_or(after.paid_at, |_| self.now),
            access_until: state.and_then(|it| it.access_until),
        };
        Some(self.failure(subscription.as_deref().unwrap_or(&payment), &failure))
    }

    fn cancelled(&self, revision: &Revision<SubscriptionState>) -> Option<Announcement> {
        let Revision { before, after } = revision;
        let is_cancelled = |it: &SubscriptionState| it.agreement == Some(AgreementState::Cancelled);
        if !is_cancelled(after) || before.as_ref().is_some_and(is_cancelled) {
            return None;
        }
        let cancellation = Cancellation {
            player: after.player.clone(),
            plan: after.plan.clone(),
            subscription: self.id(&after.reference),
            kind: after.kind,
            access_until: after.access_until,
        };
        // Not one that never began, or that is first heard of when it is long over.
        let was_running = before.as_ref().is_some_and(SubscriptionState::is_renewing)
            || after.gives_access(self.now);
        let subject = format!("cancellation:{}", cancellation.subscription);
        let kind = MessageType::SubscriptionCancelled;
        let announcement = Announcement::new(self.brand, kind, subject, &cancellation);
        Some(announcement.for_people_if(was_running && after.kind != SubscriptionKind::Granted))
    }

    fn disputes(&self) -> impl Iterator<Item = Announcement> {
        let moved = (self.books.disputes_in(self.update).into_iter()).filter(|it| it.has_moved);
        moved.map(|it| {
            let change = DisputeChange {
                dispute: it.word.dispute.clone(),
                state: it.word.state,
                amount: it.word.amount.unwrap_or(it.payment.amount),
                payment: self.id(&it.payment.reference),
                player: it.payment.player.clone(),
            };
            let subject = format!("dispute:{}:{}", change.dispute, change.payment);
            Announcement::new(self.brand, MessageType::DisputeChanged, subject, &change)
                .for_people_if(true)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{at, name, payment};

    #[test]
    fn a_sale_is_news_once_and_again_only_when_money_goes_back() {
        use PaymentStatus::{Completed, PartiallyRefunded, Pending};
        let sale = |status, refunded| PaymentState {
            plan: Some(name("gold")),
            ..payment(status, refunded)
        };
        let (paid, unexplained) = (sale(Completed, "0"), payment(Completed, "0"));
        let disputed = PaymentState {
            dispute: Some(DisputeState::Open),
            ..paid.clone()
        };
        let (pending, in_part) = (sale(Pending, "0"), sale(PartiallyRefunded, "1"));
        for (before, after, day, expected) in [
            (None, &paid, "2026-03-16", true),
            (None, &paid, "2026-03-17", false),
            (None, &pending, "2026-03-10", false),
            (None, &unexplained, "2026-03-10", false),
            (Some(&unexplained), &paid, "2026-03-10", true),
            (Some(&pending), &paid, "2026-03-25", true),
            (Some(&paid), &disputed, "2026-03-10", false),
            (Some(&paid), &in_part, "2026-06-01", true),
            (Some(&in_part), &paid, "2026-03-10", false),
        ] {
            let revision = Revision {
                before: before.cloned(),
                after: after.clone(),
            };
            assert_eq!(is_sales_news(&revision, at(day)), expected, "{revision:?}");
        }
    }
}
