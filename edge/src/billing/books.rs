//! Reads what is on record about an event in one statement, and writes what it changes.

use bursar_shared::billing::{Books, PaymentState, Posting, Revision, SubscriptionState, Topics};
use bursar_shared::id::{self, ConnectionId, PaymentId, SubscriptionId};
use bursar_shared::time::Timestamp;
use serde_json::json;

use crate::catalogue::plan_from_document;
use crate::commit::Commit;
use crate::providers::StoredConnection;
use crate::storage::{Rows, Statement, insert, sql};
use crate::{Result, players};

const READ: &str = concat!(
    include_str!("topics.sql"),
    "SELECT
       (SELECT value FROM stamp) AS stamp,
       (SELECT json_group_array(json(fact)) FROM facts) AS facts,
       (SELECT json_group_array(json(document)) FROM named_plans) AS plans,
       (SELECT json_group_array(json_object(
          'reference', x.reference, 'player', player, 'plan', plan, 'next_plan', next_plan,
          'agreement', agreement, 'trial_ends_at', trial_ends_at, 'paid_through', paid_through,
          'access_until', access_until, 'payment_failed_at', payment_failed_at))
        FROM source s CROSS JOIN subscription_references r CROSS JOIN subscriptions x
        WHERE x.brand_id = s.brand_id AND x.provider = s.provider AND x.reference = r.reference
       ) AS subscriptions,
       (SELECT json_group_array(json_object(
          'reference', x.reference, 'subscription_reference', subscription_reference,
          'player', player, 'status', status, 'amount', amount, 'refunded', refunded,
          'currency', currency, 'dispute', dispute, 'paid_at', paid_at))
        FROM source s CROSS JOIN payment_references r CROSS JOIN payments x
        WHERE x.brand_id = s.brand_id AND x.provider = s.provider AND x.reference = r.reference
       ) AS payments"
);

const UNCHANGED: &str = concat!(
    include_str!("topics.sql"),
    "SELECT 1 FROM stamp WHERE value = ?5"
);

pub struct StoredBooks {
    pub books: Books,
    topics: Topics,
    stamp: String,
}

impl StoredBooks {
    /// It goes by the connection, so that it can share a batch with the read of that connection.
    pub fn query(connection: &ConnectionId, topics: &Topics) -> Statement {
        sql!(
            READ,
            connection,
            topics.subscriptions,
            topics.payments,
            topics.plans
        )
    }

    pub fn from_rows(topics: Topics, rows: &Rows) -> Result<Self> {
        let row = rows.only()?;
        let plans: Rows = row.json("plans")?;
        let books = Books {
            facts: row.json("facts")?,
            plans: plans
                .0
                .iter()
                .map(plan_from_document)
                .collect::<Result<_>>()?,
            subscriptions: row.json("subscriptions")?,
            payments: row.json::<Rows>("payments")?.all()?,
        };
        Ok(Self {
            books,
            topics,
            stamp: row.get("stamp")?,
        })
    }

    /// Makes the commit fail if a fact or a plan has been added since the read.
    pub fn guard(&self, commit: &mut Commit, connection: &StoredConnection) {
        let Topics {
            subscriptions,
            payments,
            plans,
        } = &self.topics;
        commit.require(sql!(
            UNCHANGED,
            connection.id,
            subscriptions,
            payments,
            plans,
            self.stamp
        ));
    }

    pub fn write(commit: &mut Commit, to: &StoredConnection, posting: &Posting, now: Timestamp) {
        if !posting.new_facts.is_empty() {
            let rows: Vec<_> = (posting.new_facts.iter())
                .map(|fact| json!([fact.subscription(), fact.payment(), fact.plan(), fact]))
                .collect();
            commit.write(sql!(
                "INSERT INTO billing_facts
                   (brand_id, provider, recorded_at, subscription, payment, plan, fact)
                 SELECT ?1, ?2, ?3, value ->> 0, value ->> 1, value ->> 2, value -> 3
                 FROM json_each(?4)",
                to.brand,
                to.provider(),
                now,
                rows,
            ));
        }
        for player in posting.players() {
            commit.write(players::ensure(to.brand, player, now));
        }
        for revision in &posting.subscriptions {
            commit.write(save_subscription(to, revision, now));
        }
        for revision in &posting.payments {
            commit.write(save_payment(to, revision));
        }
    }
}

/// The connection is no part of an id, so that connecting the same account again carries on with
/// the same subscriptions, and a payment heard of through two connections counts once.
fn derived_id<Id: From<id::IdBytes>>(connection: &StoredConnection, reference: &str) -> Id {
    let brand = connection.brand.id().to_string();
    id::derive(&[&brand, connection.provider().as_str(), reference])
}

pub fn subscription_id(connection: &StoredConnection, reference: &str) -> SubscriptionId {
    derived_id(connection, reference)
}

fn save_subscription(
    to: &StoredConnection,
    revision: &Revision<SubscriptionState>,
    now: Timestamp,
) -> Statement {
    let state = &revision.after;
    insert!("subscriptions" {
        id: subscription_id(to, &state.reference),
        brand_id: to.brand,
        provider: to.provider(),
        reference: state.reference,
        player: state.player,
        plan: state.plan,
        next_plan: state.next_plan,
        agreement: state.agreement,
        trial_ends_at: state.trial_ends_at,
        paid_through: state.paid_through,
        access_until: state.access_until,
        payment_failed_at: state.payment_failed_at,
        created_at: now,
    })
    .followed_by(
        "ON CONFLICT (brand_id, reference, provider) DO UPDATE SET
           player = excluded.player, plan = excluded.plan, next_plan = excluded.next_plan,
           agreement = excluded.agreement, trial_ends_at = excluded.trial_ends_at,
           paid_through = excluded.paid_through, access_until = excluded.access_until,
           payment_failed_at = excluded.payment_failed_at",
    )
}

fn save_payment(to: &StoredConnection, revision: &Revision<PaymentState>) -> Statement {
    let state = &revision.after;
    let subscription = state.subscription_reference.as_ref();
    insert!("payments" {
        id: derived_id::<PaymentId>(to, &state.reference),
        brand_id: to.brand,
        provider: to.provider(),
        reference: state.reference,
        subscription_id: subscription.map(|reference| subscription_id(to, reference)),
        subscription_reference: subscription,
        player: state.player,
        status: state.status,
        amount: state.amount.minor_units(),
        refunded: state.refunded.minor_units(),
        currency: state.amount.currency().code(),
        dispute: state.dispute,
        paid_at: state.paid_at,
    })
    .followed_by(
        "ON CONFLICT (brand_id, reference, provider) DO UPDATE SET
           subscription_id = excluded.subscription_id,
           subscription_reference = excluded.subscription_reference, player = excluded.player,
           status = excluded.status, amount = excluded.amount, refunded = excluded.refunded,
           currency = excluded.currency, dispute = excluded.dispute, paid_at = excluded.paid_at",
    )
}
