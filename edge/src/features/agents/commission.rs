//! Agents' commission, which follows each payment of their players, and each refund of one.

use bursar_shared::access::Actor;
use bursar_shared::agents::{Commission, Referral, earns_commission};
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::billing::PaymentState;
use bursar_shared::id::{PaymentId, SubscriptionId};
use bursar_shared::money::Money;
use serde_json::json;

use super::AGENT;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::error::internal_error;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Row, Snapshot, Statement, insert, joined, sql};
use crate::money::billing::PaymentFollower;
use crate::money::wallets;

const COMMISSION_FOLLOW: AuditAction = AuditAction::new("commission.follow");

/// This only saves work, as in an import of old payments. `Commission::on` decides.
pub(super) const FOLLOWER: PaymentFollower = PaymentFollower {
    may_want: "EXISTS (SELECT 1 FROM commissions c WHERE c.payment = p.id)
        OR EXISTS (SELECT 1 FROM players y WHERE y.brand_id = p.brand_id AND y.id = p.player
                     AND y.agent IS NOT NULL AND y.agent_since <= p.paid_at)",
    follow: |db, id, payment, commit| Box::pin(follow(db, id, payment, commit)),
};

/// From when the agent of the player `y` earns on the subscription of the payment `p`. What was paid
/// before it changed hands was not paid by their player.
const EARNING_SINCE: &str = "max(y.agent_since, coalesce((
    SELECT max(f.fact ->> '$.decision.as_of')
    FROM billing_facts f INDEXED BY billing_facts_without_sale
    WHERE f.brand_id = :brand AND f.subscription = p.subscription_reference
      AND f.payment IS NULL AND f.plan IS NULL
      AND f.fact ->> '$.decision.action.transfer' IS NOT NULL), ''))";

impl FromRow for Referral {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            agent: row.get("agent")?,
            rate: row.get("rate")?,
            is_serving: row.flag("serving")?,
            since: row.get("since")?,
        })
    }
}

/// Fixes the agent and rate of these subscriptions' payments that have yet to be followed, so it
/// must be written before they go to another player.
pub fn fix_commission(subscriptions: &[&SubscriptionId]) -> Statement {
    sql!(
        joined!(
            "INSERT OR IGNORE INTO commissions (brand_id, payment, agent, rate, earned)
             SELECT :brand, p.id, a.id, a.commission_rate, 0
             FROM json_each(?1) moved CROSS JOIN payments p INDEXED BY payments_by_subscription
               CROSS JOIN players y CROSS JOIN agents a
             WHERE p.brand_id = :brand AND p.subscription_id = moved.value
               AND (p.is_news_to_desk OR p.status = 'pending')
               AND y.brand_id = :brand AND y.id = p.player
               AND a.brand_id = :brand AND a.id = y.agent AND a.serving AND p.paid_at >=",
            EARNING_SINCE,
        ),
        subscriptions,
    )
}

async fn follow(
    db: &BrandDb,
    id: &PaymentId,
    payment: &PaymentState,
    commit: &mut Commit,
) -> Result<()> {
    let query = sql!(
        joined!(
            "SELECT json_object(
           'deposits_earn_since', (SELECT deposit_commission_since FROM brands WHERE id = :brand),
           'recorded', json((
             SELECT json_group_array(json_object('agent', agent, 'rate', rate, 'earned', earned))
             FROM commissions WHERE brand_id = :brand AND payment = ?1)),
           'referral', json((
             SELECT json_group_array(json_object(
               'agent', a.id, 'rate', a.commission_rate, 'serving', a.serving, 'since',",
            EARNING_SINCE,
            "))
             FROM payments p CROSS JOIN players y CROSS JOIN agents a
             WHERE +p.brand_id = :brand AND p.id = ?1
               AND y.brand_id = :brand AND y.id = ?2 AND y.agent_since IS NOT NULL
               AND a.brand_id = y.brand_id AND a.id = y.agent))
         ) AS state"
        ),
        id,
        payment.player,
    );
    let snapshot = Snapshot::take(db, query).await?;
    commit.require(snapshot.unchanged());
    let recorded = (snapshot.row.rows::<Row>("recorded")?.pop())
        .map(|row| recorded(id, payment, &row))
        .transpose()?;
    let earns = earns_commission(payment, snapshot.row.get("deposits_earn_since")?);
    let referral = snapshot.row.rows("referral")?.pop().filter(|_| earns);
    let Some(mut commission) = Commission::on(id, payment, recorded, referral) else {
        return Ok(());
    };
    let before = commission.earned;
    let Some(posting) = commission.follow(payment.kept(), platform::new_id()) else {
        return Ok(());
    };

    let Commission {
        agent,
        rate,
        earned,
        ..
    } = &commission;
    commit.write(insert!(
        "commissions" { payment: id, agent: agent, rate: rate, earned: earned.minor_units() },
        "ON CONFLICT DO UPDATE SET earned = excluded.earned",
    ));
    wallets::post(db, commit, &Actor::system(), &[posting]).await?;
    commit.audit(Entry {
        target: Some(AGENT.of(agent)),
        brand_id: Some(db.brand()),
        changes: diff(
            &json!({ "earned": before }),
            &json!({ "earned": earned, "payment": id }),
        ),
        ..db.app.own_entry(COMMISSION_FOLLOW)
    });
    Ok(())
}

fn recorded(id: &PaymentId, payment: &PaymentState, row: &Row) -> Result<Commission> {
    let earned = Money::new(row.get("earned")?, payment.amount.currency());
    Ok(Commission {
        payment: id.clone(),
        agent: row.get("agent")?,
        rate: row.get("rate")?,
        earned: earned.map_err(|_| internal_error())?,
    })
}
