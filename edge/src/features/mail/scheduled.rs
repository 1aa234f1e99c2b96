//! Queues the mail that the clock alone brings.

use bursar_shared::mail::{
    MailKind, PayerNews, TRIAL_NOTICE, WeekOfSales, WeeklySummary, last_week,
};

use super::queue::{for_operator, for_payer};
use super::senders::{Reader, Sender};
use crate::Result;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, InstallStatement, Row, sql};

const TRIALS_AN_HOUR: u32 = 500;

pub(super) async fn queue_due(db: &InstallDb) -> Result<()> {
    if db.app.mailer().is_none() {
        return Ok(());
    }
    let [senders, readers] = db.batch([Sender::all(), Reader::all()]).await?;
    let readers: Vec<Reader> = readers.all()?;
    for from in senders.all::<Sender>()? {
        let (own, mut writes) = (db.in_brand(from.head.brand), Vec::new());
        if from.policy.sends(MailKind::TrialEnding) {
            writes.extend(trials_ending(&own, &from).await?);
        }
        if from.policy.sends(MailKind::WeeklySummary) {
            writes.extend(summaries(&own, &from, &readers).await?);
        }
        db.batch_all(writes).await?;
    }
    Ok(())
}

/// Those that would not be queued are left out here, so that they cannot fill the slice.
async fn trials_ending(db: &BrandDb, from: &Sender) -> Result<Vec<InstallStatement>> {
    let now = platform::now();
    let ending = sql!(
        "SELECT s.id, s.player, s.plan, s.trial_ends_at, l.name AS plan_name
         FROM subscriptions s INDEXED BY subscriptions_by_trial_end CROSS JOIN players p CROSS JOIN plans l
         WHERE s.brand_id = :brand AND s.trial_ends_at > ?1 AND s.trial_ends_at <= ?2
           AND s.agreement = 'active' AND coalesce(s.paid_through, '') <= s.trial_ends_at
           AND p.brand_id = :brand AND p.id = s.player AND p.email_digest IS NOT NULL
           AND l.brand_id = :brand AND l.code = s.plan
           AND NOT EXISTS (SELECT 1 FROM emails WHERE brand_id = :brand AND occasion = ?3 || ':' || s.id)
         LIMIT ?4",
        now,
        now + TRIAL_NOTICE,
        MailKind::TrialEnding,
        TRIALS_AN_HOUR,
    );
    let mut writes = Vec::new();
    for row in db.query(ending).await?.0 {
        let (id, end) = (row.get("id")?, row.get("trial_ends_at")?);
        let news = PayerNews::trial_ends(id, row.get("player")?, row.get("plan")?, end);
        writes.extend(for_payer(
            from,
            &news,
            Some(&row.get::<String>("plan_name")?),
        ));
    }
    Ok(writes)
}

async fn summaries(
    db: &BrandDb,
    from: &Sender,
    readers: &[Reader],
) -> Result<Vec<InstallStatement>> {
    let (brand, week) = (from.head.brand, last_week(platform::now()));
    let readers: Vec<_> = (readers.iter())
        .filter(|it| it.sees_revenue && it.reaches(brand))
        .collect();
    let sent = sql!(
        "SELECT 1 FROM emails WHERE brand_id = :brand AND occasion > ?1 AND occasion < ?1 || ';'",
        WeeklySummary::occasion(&week),
    );
    if readers.is_empty() || !db.query(sent).await?.is_empty() {
        return Ok(Vec::new());
    }
    let reads = [
        sql!(
            "SELECT currency, sum(payments) AS count, sum(paid) AS gross, sum(paid - kept) AS returned
             FROM movement_days
             WHERE brand_id = :brand AND day >= substr(?1, 1, 10) AND day < substr(?2, 1, 10)
             GROUP BY currency",
            week.start,
            week.end,
        ),
        sql!(
            "SELECT count(*) FILTER (WHERE type = 'payment.failed') AS failures,
               count(*) FILTER (WHERE type = 'subscription.cancelled') AS cancellations,
               (SELECT count(*) FROM payments WHERE brand_id = :brand AND dispute = 'open') AS disputes,
               (SELECT count(*) FROM alerts WHERE brand_id = :brand OR brand_id IS NULL) AS alerts
             FROM messages INDEXED BY messages_for_people
             WHERE is_for_people = 1 AND brand_id = :brand AND created_at >= ?1 AND created_at < ?2",
            week.start,
            week.end,
        ),
    ];
    let [sales, counts] = db.batch(reads).await?;
    let in_one_currency = |row: &Row| {
        Ok(WeekOfSales {
            count: row.get("count")?,
            gross: row.money("gross")?,
            returned: row.money("returned")?,
        })
    };
    let counts = counts.only()?;
    let letter = from.head.of_week(&WeeklySummary {
        week,
        sales: sales.0.iter().map(in_one_currency).collect::<Result<_>>()?,
        failed_payments: counts.get("failures")?,
        cancellations: counts.get("cancellations")?,
        open_disputes: counts.get("disputes")?,
        alerts: counts.get("alerts")?,
    });
    Ok(readers
        .iter()
        .map(|it| for_operator(brand, it, &letter))
        .collect())
}
