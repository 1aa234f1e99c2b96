//! Alerts: what needs a person now. Each is a condition, raised while it holds and resolved when
//! it ends, and the app is told of both.

use bursar_shared::api::Page;
use bursar_shared::audit::{Entry, Target};
use bursar_shared::brands::BrandId;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::status::{Alert, AlertKind};
use bursar_shared::time::Span;

use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Call, Reply};
use crate::storage::{FromRow, Row, insert, sql};
use crate::{Result, notifications, platform};

/// Each query gives `brand_id`, `subject` and `message`. `?1` is now less the span, which keeps a
/// passing hiccup from raising an alert.
const CONDITIONS: &[(AlertKind, Span, &str)] = &[
    (
        AlertKind::HeldEvents,
        Span::minutes(5),
        "SELECT b.id AS brand_id, '' AS subject, 'Events that are held: ' || count(*) || '.' AS message
         FROM brands b CROSS JOIN webhook_events e
         WHERE e.brand_id = b.id AND e.status = 'held' AND e.received_at <= ?1 GROUP BY b.id",
    ),
    (
        AlertKind::ProviderFailing,
        Span::minutes(30),
        "SELECT brand_id, id AS subject, last_error AS message FROM provider_connections
         WHERE failing_since <= ?1 AND disconnected_at IS NULL",
    ),
    (
        AlertKind::EndpointFailing,
        Span::minutes(15),
        "SELECT brand_id, id AS subject, 'Webhooks to ' || url || ' are failing.' AS message
         FROM endpoints WHERE failing_since <= ?1 AND enabled",
    ),
    (
        AlertKind::DifferencesFound,
        Span::days(1),
        "SELECT brand_id, '' AS subject,
                'Differences that reconciliation found in the last day: ' || count(*) ||
                '. Webhooks may not be arriving.' AS message
         FROM reconciliation_differences INDEXED BY reconciliation_differences_by_time
         WHERE found_at > ?1 GROUP BY brand_id",
    ),
    (
        AlertKind::DisputeOpen,
        Span::days(0),
        "SELECT p.brand_id, p.id AS subject, 'The payment ' || p.reference || ' is in dispute.' AS message
         FROM brands b CROSS JOIN payments p
         WHERE p.brand_id = b.id AND p.dispute = 'open' AND ?1 IS NOT NULL",
    ),
    (
        AlertKind::RefundUnclear,
        Span::hours(1),
        "SELECT r.brand_id, r.payment_id AS subject,
                'It is not known whether a refund of ' || r.payment_reference || ' was made.' AS message
         FROM brands b CROSS JOIN refunds r
         WHERE r.brand_id = b.id AND r.status IN ('unknown', 'requested')
           AND (r.status = 'unknown' OR r.created_at <= ?1)
         GROUP BY r.brand_id, r.payment_id",
    ),
    (
        AlertKind::LedgerMismatch,
        Span::days(0),
        "SELECT brand_id, '' AS subject, min(message) || ' Differences in the ledger: ' || count(*) || '.' AS message
         FROM ledger_faults WHERE ?1 IS NOT NULL GROUP BY brand_id",
    ),
    (
        AlertKind::DeletedPlayerPaid,
        Span::days(30),
        "SELECT DISTINCT p.brand_id, p.id AS subject,
                'The deleted player ' || p.id || ' has paid since. Restore them, move it, or refund it.' AS message
         FROM players p INDEXED BY players_deleted CROSS JOIN payments x INDEXED BY payments_by_player
         WHERE p.deleted_at > ?1 AND x.brand_id = p.brand_id AND x.player = p.id
           AND x.paid_at > p.deleted_at AND x.status = 'completed'
           AND (SELECT access_until FROM subscriptions WHERE id = x.subscription_id) > strftime('%Y-%m-%dT%H:%M:%fZ', ?1, '+30 days')",
    ),
    (
        AlertKind::DepositRefunded,
        Span::days(0),
        "SELECT d.brand_id, d.player AS subject,
                'A payment of ' || d.player || ' was taken back after its deposit was approved. Recycle the deposit.' AS message
         FROM payments p INDEXED BY payments_refunded CROSS JOIN deposits d ON d.payment = p.id
         WHERE p.plan IS NULL AND p.subscription_id IS NULL AND p.status <> 'completed' AND d.status = 'approved'
           AND iif(p.status = 'partially_refunded', p.amount - p.refunded, 0) < d.amount AND ?1 IS NOT NULL
         GROUP BY d.brand_id, d.player",
    ),
    (
        AlertKind::ProviderShared,
        Span::days(1),
        "SELECT p.brand_id, '' AS subject,
                'Payments of the last day that another brand has too: ' || count(DISTINCT p.id) ||
                '. Give each brand its own PayPal app or BTCPay store.' AS message
         FROM brands own CROSS JOIN brands other CROSS JOIN payments p CROSS JOIN payments twin
         WHERE other.id <> own.id AND p.brand_id = own.id AND p.paid_at > ?1
           AND twin.brand_id = other.id AND twin.reference = p.reference
         GROUP BY p.brand_id",
    ),
    (
        AlertKind::JobFailing,
        Span::minutes(30),
        "SELECT NULL AS brand_id, name AS subject, 'The job ' || name || ' is failing: ' || error AS message
         FROM jobs WHERE error IS NOT NULL AND coalesce(succeeded_at, '') <= ?1",
    ),
];

impl FromRow for Alert {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

/// Looks at every condition.
pub async fn refresh(app: &App) -> Result<()> {
    let now = platform::now();
    let queries: Vec<_> = CONDITIONS
        .iter()
        .map(|(_, span, text)| sql!(*text, now - *span).followed_by("LIMIT 100"))
        .collect();
    let mut holding = Vec::new();
    for ((kind, ..), rows) in CONDITIONS.iter().zip(app.db.batch(&queries).await?) {
        for row in &rows.0 {
            holding.push(Alert {
                kind: *kind,
                brand_id: row.get("brand_id")?,
                subject: row.get("subject")?,
                message: row.get("message")?,
                raised_at: now,
            });
        }
    }
    let kinds: Vec<_> = CONDITIONS.iter().map(|(kind, ..)| *kind).collect();
    app.transact(async || Ok((replace(app, &kinds, &holding).await?, ())))
        .await
}

/// For an alert about the whole install that has a job of its own. It is also logged and audited.
pub async fn set(app: &App, kind: AlertKind, message: Option<String>) -> Result<()> {
    let alert = message.map(|message| Alert {
        kind,
        brand_id: None,
        subject: String::new(),
        message,
        raised_at: platform::now(),
    });
    app.transact(async || {
        let mut commit = replace(app, &[kind], alert.as_slice()).await?;
        if let Some(alert) = &alert {
            commit.audit(Entry {
                target: Some(Target::new("alert", &kind)),
                reason: Some(alert.message.clone()),
                ..app.own_entry("alert.raise")
            });
        }
        Ok((commit, ()))
    })
    .await?;
    if let Some(alert) = alert {
        app.log.error("An alert is raised.", &alert.message);
    }
    Ok(())
}

/// Makes `holding` the alerts of these kinds.
async fn replace(app: &App, kinds: &[AlertKind], holding: &[Alert]) -> Result<Commit> {
    let stored = sql!(
        "SELECT * FROM alerts WHERE kind IN (SELECT value FROM json_each(?1))",
        kinds
    );
    let [stored, listening] = app
        .db
        .read([stored, notifications::listening_brands()])
        .await?;
    let stored: Vec<Alert> = stored.all()?;
    let listening = listening
        .0
        .iter()
        .map(|row| row.get("brand_id"))
        .collect::<Result<Vec<BrandId>>>()?;

    let mut commit = Commit::default();
    let announce = |commit: &mut Commit, kind, alert: &Alert| {
        for brand in alert
            .brand_id
            .map_or(listening.clone(), |brand| vec![brand])
        {
            commit.announce(Announcement::new(
                brand,
                kind,
                format!("alert:{}", alert.key()),
                alert,
            ));
        }
    };
    for alert in holding {
        match stored.iter().find(|it| it.key() == alert.key()) {
            Some(it) if it.message == alert.message => {}
            Some(_) => {
                _ = commit.write(sql!(
                    "UPDATE alerts SET message = ?2 WHERE key = ?1",
                    alert.key(),
                    alert.message
                ))
            }
            None => {
                commit.write(insert!("alerts" {
                    key: alert.key(),
                    kind: alert.kind,
                    brand_id: alert.brand_id,
                    subject: alert.subject,
                    message: alert.message,
                    raised_at: alert.raised_at,
                }));
                announce(&mut commit, MessageType::AlertRaised, alert);
            }
        }
    }
    for alert in stored
        .iter()
        .filter(|it| !holding.iter().any(|now| now.key() == it.key()))
    {
        commit.require(sql!("SELECT 1 FROM alerts WHERE key = ?1", alert.key()));
        commit.write(sql!("DELETE FROM alerts WHERE key = ?1", alert.key()));
        announce(&mut commit, MessageType::AlertResolved, alert);
    }
    Ok(commit)
}

/// With a brand, its alerts and those about the whole install.
pub async fn list(call: Call, brand: Option<Brand>) -> Result<Reply<Page<Alert>>> {
    let query = sql!(
        "SELECT * FROM alerts WHERE ?1 IS NULL OR coalesce(brand_id, ?1) = ?1 ORDER BY raised_at DESC",
        brand
    );
    Ok(Reply::new(&Page::whole(
        call.app.db.query(query).await?.all()?,
    )))
}
