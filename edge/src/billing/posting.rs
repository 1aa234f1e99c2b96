//! The one place where facts, subscriptions and payments are written. Webhooks, reconciliation,
//! refunds, imports and operators' decisions all come through here.

use bursar_shared::billing::{Fact, Payment, PaymentState, Posting, SubscriptionState, Topics};
use bursar_shared::id::{self, ConnectionId, PaymentId, SubscriptionId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::providers::Provider;
use bursar_shared::time::Timestamp;
use serde_json::json;

use super::StoredBooks;
use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::storage::{Statement, insert, sql};
use crate::{Result, platform, players, regions, webhooks};

/// Where some facts come from.
pub struct Source {
    pub brand: Brand,
    pub provider: Provider,
    /// `None` for an operator's decision.
    pub connection: Option<ConnectionId>,
}

impl Source {
    /// A commit that records the facts, and what it changes. `cause` goes in the log of any held
    /// event that it settles.
    pub async fn post(&self, app: &App, facts: &[Fact], cause: &str) -> Result<(Commit, Posting)> {
        let stored = StoredBooks::load(app, self.brand, Topics::of(facts)).await?;
        let posting = stored.books.post(facts);
        Ok((self.commit(&stored, &posting, cause), posting))
    }

    pub fn commit(&self, stored: &StoredBooks, posting: &Posting, cause: &str) -> Commit {
        let mut commit = Commit::default();
        stored.guard(&mut commit, self.brand);
        self.write(&mut commit, posting);
        webhooks::release(&mut commit, self, posting, cause);
        commit
    }

    /// The caller guards the commit with the books that the posting came from.
    pub fn write(&self, commit: &mut Commit, posting: &Posting) {
        let now = platform::now();
        if !posting.new_facts.is_empty() {
            let rows: Vec<_> = (posting.new_facts.iter())
                .map(|fact| json!([fact.subscription(), fact.payment(), fact.plan(), fact]))
                .collect();
            commit.write(sql!(
                "INSERT INTO billing_facts
                   (brand_id, provider, recorded_at, subscription, payment, plan, fact)
                 SELECT ?1, ?2, ?3, value ->> 0, value ->> 1, value ->> 2, value -> 3
                 FROM json_each(?4)",
                self.brand,
                self.provider,
                now,
                rows,
            ));
        }
        for player in posting.new_players() {
            commit.write(players::ensure(self.brand, player, now));
        }
        for revision in &posting.subscriptions {
            commit.write(self.save_subscription(&revision.after, now));
        }
        let for_regions: Vec<_> = posting
            .region_subscriptions
            .iter()
            .map(|it| self.subscription_id(it))
            .collect();
        regions::note_subscriptions(commit, self.brand, &for_regions);
        for revision in &posting.payments {
            let payment = self.payment(&revision.after, posting);
            commit.write(self.save_payment(&payment));
            // It may be a deposit, which an operator is waiting for. A commission can wait for the job.
            if payment.state.subscription_reference.is_none() {
                commit.then_follow_payments();
            }
            let subject = format!("payment:{}", payment.id);
            commit.announce(Announcement::new(
                self.brand.id(),
                MessageType::PaymentChanged,
                subject,
                &payment,
            ));
        }
        for player in posting.affected_players() {
            commit.announce(Announcement::entitlement(self.brand.id(), player));
        }
    }

    /// Neither connection nor provider is part of an id. So connecting an account again carries on
    /// with its subscriptions, and periods that were prepaid through two providers add up.
    fn id<Id: From<id::IdBytes>>(&self, reference: &str) -> Id {
        id::derive(&[&self.brand.id().to_string(), reference])
    }

    pub fn subscription_id(&self, reference: &str) -> SubscriptionId {
        self.id(reference)
    }

    fn payment(&self, state: &PaymentState, posting: &Posting) -> Payment {
        let known = state
            .subscription_reference
            .as_ref()
            .filter(|it| posting.knows_subscription(it));
        Payment {
            id: self.id::<PaymentId>(&state.reference),
            provider: self.provider,
            subscription: known.map(|reference| self.subscription_id(reference)),
            state: state.clone(),
        }
    }

    fn save_subscription(&self, state: &SubscriptionState, now: Timestamp) -> Statement {
        insert!("subscriptions" {
            id: self.subscription_id(&state.reference),
            brand_id: self.brand,
            provider: self.provider,
            connection_id: self.connection,
            reference: state.reference,
            kind: state.kind,
            player: state.player,
            plan: state.plan,
            next_plan: state.next_plan,
            agreement: state.agreement,
            trial_ends_at: state.trial_ends_at,
            paid_through: state.paid_through,
            access_until: state.access_until,
            payment_failed_at: state.payment_failed_at,
            announce_at: state.expiry(now),
            remind_at: state.reminder(now),
            reconcile_at: state.next_reconciliation(now),
            created_at: now,
        })
        .followed_by(
            "ON CONFLICT (brand_id, reference) DO UPDATE SET
               connection_id = coalesce(excluded.connection_id, connection_id),
               kind = excluded.kind, player = excluded.player, plan = excluded.plan,
               next_plan = excluded.next_plan, agreement = excluded.agreement,
               trial_ends_at = excluded.trial_ends_at, paid_through = excluded.paid_through,
               access_until = excluded.access_until, payment_failed_at = excluded.payment_failed_at,
               announce_at = excluded.announce_at, reconcile_at = excluded.reconcile_at,
               remind_at = iif(access_until IS excluded.access_until AND excluded.remind_at IS NOT NULL,
                               remind_at, excluded.remind_at)",
        )
    }

    fn save_payment(&self, Payment { id, state, .. }: &Payment) -> Statement {
        let subscription = state.subscription_reference.as_ref();
        insert!("payments" {
            id: id,
            brand_id: self.brand,
            provider: self.provider,
            connection_id: self.connection,
            reference: state.reference,
            subscription_id: subscription.map(|reference| self.subscription_id(reference)),
            subscription_reference: subscription,
            player: state.player,
            plan: state.plan,
            status: state.status,
            amount: state.amount.minor_units(),
            refunded: state.refunded.minor_units(),
            currency: state.amount.currency().code(),
            dispute: state.dispute,
            paid_at: state.paid_at,
        })
        .followed_by(
            "ON CONFLICT (brand_id, reference) DO UPDATE SET
               subscription_id = excluded.subscription_id,
               subscription_reference = excluded.subscription_reference, player = excluded.player,
               plan = excluded.plan, status = excluded.status, amount = excluded.amount,
               refunded = excluded.refunded, currency = excluded.currency,
               dispute = excluded.dispute, paid_at = excluded.paid_at, is_news_to_desk = 1",
        )
    }
}
