//! The one place where facts, subscriptions and payments are written. Webhooks, reconciliation,
//! refunds, imports and operators' decisions all come through here.

use std::collections::BTreeMap;

use bursar_shared::billing::{
    BillingUpdate, Books, Fact, Layout, OrderDetails, Payment, PaymentState, References,
    SubscriptionState,
};
use bursar_shared::connections::Provider;
use bursar_shared::id::{self, BrandId, ConnectionId, PaymentId, SubscriptionId};
use bursar_shared::notifications::{Announcement, MessageType, is_sales_news};
use bursar_shared::time::Timestamp;
use serde_json::json;

use super::follow_up::FOLLOW_PAYMENTS;
use super::{StoredBooks, shelf};
use crate::Result;
use crate::identity::players;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{BrandDb, Statement, insert, sql};
use crate::money::connections::StoredConnection;

/// Adds to each commit that writes subscriptions or payments.
pub struct OnUpdate(pub fn(&Source, &Books, &BillingUpdate, &mut Commit));

/// Adds to the commit of facts that no event brought, which some event may be waiting for. It is
/// given their cause, such as "a refund".
pub struct OnFactsFromElsewhere(pub fn(&Source, &BillingUpdate, &str, &mut Commit));

impl Offer for OnUpdate {}
impl Offer for OnFactsFromElsewhere {}

/// Where some facts come from.
pub struct Source {
    pub brand: BrandId,
    pub provider: Provider,
    /// `None` for an operator's decision.
    pub connection: Option<ConnectionId>,
    /// Its payments are long past, so the app is told only what they come to.
    pub is_history: bool,
}

impl Source {
    pub fn of(connection: &StoredConnection) -> Self {
        Self {
            brand: connection.brand,
            provider: connection.provider(),
            connection: Some(connection.id.clone()),
            is_history: false,
        }
    }

    pub fn operator(brand: BrandId) -> Self {
        Self {
            brand,
            provider: Provider::Manual,
            connection: None,
            is_history: false,
        }
    }

    /// A commit that records the facts, and what it changes. `cause` goes in the log of any held
    /// event that it settles.
    pub async fn post(
        &self,
        db: &BrandDb,
        facts: &[Fact],
        cause: &str,
    ) -> Result<(Commit, BillingUpdate)> {
        let mut stored = StoredBooks::load(db, References::of(facts)).await?;
        let update = stored.apply(db, facts).await?;
        Ok((self.commit(&stored, &update, cause), update))
    }

    pub fn commit(&self, stored: &StoredBooks, update: &BillingUpdate, cause: &str) -> Commit {
        let mut commit = Commit::default();
        self.write(&mut commit, stored, update);
        for OnFactsFromElsewhere(react) in offered() {
            react(self, update, cause, &mut commit);
        }
        commit
    }

    /// The commit holds only while the books that the update came from stay as they were.
    pub fn write(&self, commit: &mut Commit, stored: &StoredBooks, update: &BillingUpdate) {
        stored.guard(commit);
        let now = platform::now();
        shelf::write(self.provider, &stored.books, update, commit);
        for player in update.new_players() {
            commit.write(players::ensure(player, now));
        }
        let mut layouts: BTreeMap<_, _> = update.shelf.layouts.iter().collect();
        for revision in &update.subscriptions {
            let state = &revision.after;
            // The player's other subscriptions move with the event's, and keep their own provider.
            let is_own = update.subscription.as_ref() == Some(&state.reference);
            let connection = self
                .connection
                .as_ref()
                .filter(|_| is_own || revision.before.is_none());
            let layout = layouts
                .remove(&state.reference)
                .or_else(|| stored.layout_of(&state.reference));
            commit.write(self.save_subscription(
                state,
                layout.unwrap_or(&Layout::default()),
                connection,
                now,
            ));
        }
        for (reference, layout) in layouts {
            commit.write(shelf::save_layout(reference, layout));
        }
        for payments in update.moved_periods.chunks(shelf::ROWS_IN_A_STATEMENT) {
            commit.write(move_periods(payments));
        }
        for OnUpdate(react) in offered() {
            react(self, &stored.books, update, commit);
        }
        for revision in &update.payments {
            let payment = self.payment(&revision.after, stored, update);
            commit.write(self.save_payment(&payment));
            // Someone may be waiting for what follows a payment that buys no time, such as a deposit.
            if payment.state.subscription_reference.is_none() || stored.has_credits {
                commit.then_run(FOLLOW_PAYMENTS);
            }
            if self.is_history && revision.before.is_none() {
                continue;
            }
            let subject = format!("payment:{}", payment.id);
            commit.announce(
                Announcement::new(self.brand, MessageType::PaymentChanged, subject, &payment)
                    .for_people_if(is_sales_news(revision, now)),
            );
        }
        for player in update.affected_players() {
            commit.announce(Announcement::entitlement(self.brand, player));
        }
    }

    /// Neither connection nor provider is part of an id. So connecting an account again carries on
    /// with its subscriptions, and periods that were prepaid through two providers add up.
    fn id<Id: From<id::IdBytes>>(&self, reference: &str) -> Id {
        id::derive(&[&self.brand.to_string(), reference])
    }

    pub fn subscription_id(&self, reference: &str) -> SubscriptionId {
        self.id(reference)
    }

    pub fn payment_id(&self, reference: &str) -> PaymentId {
        self.id(reference)
    }

    fn payment(
        &self,
        state: &PaymentState,
        stored: &StoredBooks,
        update: &BillingUpdate,
    ) -> Payment {
        let known = state
            .subscription_reference
            .as_ref()
            .filter(|it| update.knows_subscription(it));
        Payment {
            id: self.payment_id(&state.reference),
            provider: *(stored.providers.get(&state.reference)).unwrap_or(&self.provider),
            subscription: known.map(|reference| self.subscription_id(reference)),
            state: state.clone(),
            // The database adds them to its message.
            details: OrderDetails::default(),
        }
    }

    fn save_subscription(
        &self,
        state: &SubscriptionState,
        layout: &Layout,
        connection: Option<&ConnectionId>,
        now: Timestamp,
    ) -> Statement {
        insert!("subscriptions" {
            id: self.subscription_id(&state.reference),
            provider: self.provider,
            connection_id: connection,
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
            taken_back: state.taken_back,
            first_payment_at: state.first_payment_at,
            pays_for: state.pays_for,
            stage: layout.stage as u8,
            is_stale: layout.is_stale,
            has_had_trial: layout.has_had_trial,
            given: shelf::given(layout),
            surplus_until: layout.surplus_until(),
            carry: layout.carry,
            announce_at: state.expiry(now),
            remind_at: state.reminder(now),
            reconcile_at: state.next_reconciliation(now),
            created_at: now,
        },
            "ON CONFLICT (brand_id, reference) DO UPDATE SET
               connection_id = coalesce(excluded.connection_id, connection_id),
               kind = excluded.kind, player = excluded.player, plan = excluded.plan,
               next_plan = excluded.next_plan, agreement = excluded.agreement,
               trial_ends_at = excluded.trial_ends_at, paid_through = excluded.paid_through,
               access_until = excluded.access_until, payment_failed_at = excluded.payment_failed_at,
               taken_back = excluded.taken_back, first_payment_at = excluded.first_payment_at,
               pays_for = excluded.pays_for, stage = excluded.stage, is_stale = excluded.is_stale,
               has_had_trial = excluded.has_had_trial, given = excluded.given,
               surplus_until = excluded.surplus_until, carry = excluded.carry, version = version + 1,
               announce_at = excluded.announce_at, reconcile_at = excluded.reconcile_at,
               remind_at = iif(access_until IS excluded.access_until
                 AND excluded.remind_at IS NOT NULL,
                               remind_at, excluded.remind_at)")
    }

    fn save_payment(&self, Payment { id, state, .. }: &Payment) -> Statement {
        let (subscription, period) = (state.subscription_reference.as_ref(), state.period.as_ref());
        insert!("payments" {
            id: id,
            provider: self.provider,
            connection_id: self.connection,
            reference: state.reference,
            subscription_id: subscription.map(|reference| self.subscription_id(reference)),
            subscription_reference: subscription,
            player: state.player,
            plan: state.plan,
            status: state.status,
            pending_reason: state.pending_reason,
            awaits_owner: state.awaits_owner,
            amount: state.amount.minor_units(),
            asked: (state.asked != state.amount).then(|| state.asked.minor_units()),
            refunded: state.refunded.minor_units(),
            currency: state.amount.currency().code(),
            dispute: state.dispute,
            paid_at: state.paid_at,
            bought: state.bought,
            period_starts_at: period.map(|it| it.starts_at),
            period_ends_at: period.map(|it| it.ends_at),
            passed_to: period.and_then(|it| it.passed_to.as_ref()),
        },
            "ON CONFLICT (brand_id, reference) DO UPDATE SET
               subscription_id = excluded.subscription_id,
               subscription_reference = excluded.subscription_reference, player = excluded.player,
               plan = excluded.plan, status = excluded.status, amount = excluded.amount,
               asked = excluded.asked, refunded = excluded.refunded, currency = excluded.currency,
               pending_reason = excluded.pending_reason, awaits_owner = excluded.awaits_owner,
               dispute = excluded.dispute, paid_at = excluded.paid_at, bought = excluded.bought,
               period_starts_at = excluded.period_starts_at,
               period_ends_at = excluded.period_ends_at, passed_to = excluded.passed_to,
               is_news_to_desk = 1")
    }
}

fn move_periods(payments: &[PaymentState]) -> Statement {
    let rows: Vec<_> = (payments.iter())
        .map(|it| json!([it.reference, it.bought, it.period]))
        .collect();
    sql!(
        "UPDATE payments SET bought = moved.value ->> 1,
           period_starts_at = moved.value ->> '$[2].starts_at',
           period_ends_at = moved.value ->> '$[2].ends_at',
           passed_to = moved.value ->> '$[2].passed_to'
         FROM (
           SELECT p.seq, given.value FROM json_each(?1) given CROSS JOIN payments p
           WHERE p.brand_id = :brand AND p.reference = given.value ->> 0
         ) moved
         WHERE payments.seq = moved.seq AND +payments.brand_id = :brand",
        rows,
    )
}
