//! Which payment, grant or trial gave a player which days.

use bursar_shared::billing::{
    GivenTime, PaymentState, PlayerTimeline, TimeSource, TimelineEntry, TimelinePayment,
};
use bursar_shared::catalogue::FREE_TIER;
use bursar_shared::id::PlayerId;

use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::http::{Path, Reply, Tenant};
use crate::kernel::storage::{FromRow, Row, sql};

pub async fn timeline(
    tenant: Tenant,
    Path(player): Path<PlayerId>,
) -> Result<Reply<PlayerTimeline>> {
    let most = PlayerTimeline::MOST + 1;
    let reads = [
        StoredPlayer::find(&player),
        sql!(
            "SELECT p.*, l.tier FROM payments p INDEXED BY payments_on_timeline CROSS JOIN plans l
             WHERE p.brand_id = :brand AND p.player = ?1 AND p.period_starts_at IS NOT NULL
               AND p.bought <> 'item' AND l.brand_id = :brand AND l.code = p.plan
             ORDER BY p.period_starts_at DESC LIMIT ?2",
            player,
            most,
        ),
        sql!(
            "SELECT s.id AS subscription_id, s.plan, s.given, l.tier
             FROM subscriptions s INDEXED BY subscriptions_given CROSS JOIN plans l
             WHERE s.brand_id = :brand AND s.player = ?1 AND s.given IS NOT NULL
               AND l.brand_id = :brand AND l.code = s.plan AND l.tier <> ?3
             ORDER BY s.seq DESC LIMIT ?2",
            player,
            most,
            FREE_TIER,
        ),
    ];
    let [known, payments, subscriptions] = tenant.db.batch(reads).await?;
    StoredPlayer::visible(&tenant, &known)?;
    let mut entries = Vec::new();
    for row in &payments.0 {
        let state = PaymentState::from_row(row)?;
        let Some((period, bought)) = state.period.zip(state.bought) else {
            continue;
        };
        let time = GivenTime {
            source: TimeSource::Payment,
            starts_at: period.starts_at,
            ends_at: period.ends_at,
        };
        let payment = TimelinePayment {
            id: row.get("id")?,
            reference: state.reference,
            amount: state.amount,
            paid_at: state.paid_at,
            bought,
            passed_to: period.passed_to,
        };
        entries.push(entry(row, time, Some(payment))?);
    }
    for row in &subscriptions.0 {
        for time in row.json::<Vec<GivenTime>>("given")? {
            entries.push(entry(row, time, None)?);
        }
    }
    Ok(Reply::new(&PlayerTimeline::of(entries)))
}

fn entry(row: &Row, time: GivenTime, payment: Option<TimelinePayment>) -> Result<TimelineEntry> {
    Ok(TimelineEntry {
        source: time.source,
        starts_at: time.starts_at,
        ends_at: time.ends_at,
        plan: row.get("plan")?,
        tier: row.get("tier")?,
        subscription: row.get("subscription_id")?,
        payment,
    })
}
