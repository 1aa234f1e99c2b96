//! Agents' commission, which follows each payment of their players, and each refund of one.

use bursar_shared::access::Actor;
use bursar_shared::agents::{Commission, Referral};
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::billing::PaymentState;
use bursar_shared::id::PaymentId;
use bursar_shared::money::Money;
use serde_json::json;

use super::AGENT;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::error::internal_error;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Row, Snapshot, insert, sql};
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

async fn follow(
    db: &BrandDb,
    id: &PaymentId,
    payment: &PaymentState,
    commit: &mut Commit,
) -> Result<()> {
    let query = sql!(
        "SELECT json_object(
           'recorded', json((
             SELECT json_group_array(json_object('agent', agent, 'rate', rate, 'earned', earned))
             FROM commissions WHERE brand_id = :brand AND payment = ?1)),
           'referral', json((
             SELECT json_group_array(json_object(
               'agent', a.id, 'rate', a.commission_rate, 'serving', a.serving, 'since',
                 y.agent_since))
             FROM players y CROSS JOIN agents a
             WHERE y.brand_id = :brand AND y.id = ?2 AND y.agent_since IS NOT NULL
               AND a.brand_id = y.brand_id AND a.id = y.agent))
         ) AS state",
        id,
        payment.player,
    );
    let snapshot = Snapshot::take(db, query).await?;
    commit.require(snapshot.unchanged());
    let recorded = (snapshot.row.rows::<Row>("recorded")?.pop())
        .map(|row| recorded(id, payment, &row))
        .transpose()?;
    let referral = snapshot.row.rows("referral")?.pop();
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
