//! Alerts: what needs a person now. Each is a condition, raised while it holds and resolved when
//! it ends, and the app is told of both.
//!
//! Owns `alerts`.

use bursar_shared::alerts::{Alert, AlertKind};
use bursar_shared::api::Page;
use bursar_shared::audit::{AuditAction, Entry, TargetKind};
use bursar_shared::id::BrandId;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::time::{Span, Timestamp};

use super::commit::{Commit, InstallCommit, outbox};
use super::error::Result;
use super::http::{ChosenBrand, Install, Reply, routes};
use super::jobs::job;
use super::platform;
use super::registry::{Module, Offer, offered};
use super::storage::{FromRow, InstallDb, InstallStatement, Row, insert, sql};

const ALERT: TargetKind = TargetKind::new("alert");
const RAISE: AuditAction = AuditAction::new("alert.raise");

/// The query is given the present time, and gives `brand_id`, `subject` and `message` for each
/// alert that holds. One that looks back a while keeps a passing hiccup from raising any.
pub struct AlertCondition(pub AlertKind, pub fn(Timestamp) -> InstallStatement);

impl Offer for AlertCondition {}

routes! {
    /// Lists what needs a person now.
    GET "/api/v1/admin/alerts" as "alert.list"
        [Staff | AlertsRead] => list;
}

pub fn module() -> Module {
    Module::default()
        .offer_all(routes())
        .offer(job!("refresh_alerts", Alerts, refresh))
        .offer(AlertCondition(AlertKind::JobFailing, failing_jobs))
}

fn failing_jobs(now: Timestamp) -> InstallStatement {
    sql!(
        install,
        "SELECT NULL AS brand_id, name AS subject,
           'The job ' || name || ' is failing: ' || error AS message
         FROM jobs WHERE error IS NOT NULL AND coalesce(succeeded_at, '') <= ?1",
        now - Span::minutes(30),
    )
}

impl FromRow for Alert {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

/// Looks at every condition.
async fn refresh(db: &InstallDb) -> Result<()> {
    let now = platform::now();
    let (kinds, queries): (Vec<_>, _) = offered()
        .map(|AlertCondition(kind, query)| {
            (
                *kind,
                query(now).wrapped(|text| format!("{text} LIMIT 100")),
            )
        })
        .unzip();
    let mut holding = Vec::new();
    for (kind, rows) in kinds.iter().zip(db.batch_all(queries).await?) {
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

    db.transact(async || Ok((replace(db, &kinds, &holding).await?, ())))
        .await
}

/// For an alert about the whole install that has a job of its own. It is also logged and audited.
pub async fn set(db: &InstallDb, kind: AlertKind, message: Option<String>) -> Result<()> {
    let alert = message.map(|message| Alert {
        kind,
        brand_id: None,
        subject: String::new(),
        message,
        raised_at: platform::now(),
    });
    db.transact(async || {
        let mut commit = replace(db, &[kind], alert.as_slice()).await?;
        if let Some(alert) = &alert {
            commit.audit(Entry {
                target: Some(ALERT.of(&kind)),
                reason: Some(alert.message.clone()),
                ..db.app.own_entry(RAISE)
            });
        }
        Ok((commit, ()))
    })
    .await?;
    if let Some(alert) = alert {
        db.app.log.error("An alert is raised.", &alert.message);
    }
    Ok(())
}

/// Makes `holding` the alerts of these kinds.
async fn replace(db: &InstallDb, kinds: &[AlertKind], holding: &[Alert]) -> Result<InstallCommit> {
    let stored = sql!(
        across(ALERTS),
        "SELECT * FROM alerts WHERE kind IN (SELECT value FROM json_each(?1))",
        kinds
    );
    let [stored, listening] = db.batch([stored, outbox::listening_brands()]).await?;
    let stored: Vec<Alert> = stored.all()?;
    let listening = listening
        .0
        .iter()
        .map(|row| row.get("brand_id"))
        .collect::<Result<Vec<BrandId>>>()?;

    let mut commit = Commit::default();
    let announce = |commit: &mut InstallCommit, kind, alert: &Alert| {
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
                    across(ALERTS),
                    "UPDATE alerts SET message = ?2 WHERE key = ?1",
                    alert.key(),
                    alert.message
                ))
            }
            None => {
                commit
                    .contests("alerts.key")
                    .write(insert!(install, "alerts" {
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
        commit.require(sql!(
            across(ALERTS),
            "SELECT 1 FROM alerts WHERE key = ?1",
            alert.key()
        ));
        commit.write(sql!(
            across(ALERTS),
            "DELETE FROM alerts WHERE key = ?1",
            alert.key()
        ));
        announce(&mut commit, MessageType::AlertResolved, alert);
    }
    Ok(commit)
}

/// With a brand, its alerts and those about the whole install.
async fn list(install: Install, ChosenBrand(brand): ChosenBrand) -> Result<Reply<Page<Alert>>> {
    let query = sql!(
        across(INSTALL_WIDE),
        "SELECT * FROM alerts WHERE ?1 IS NULL OR coalesce(brand_id, ?1) = ?1
         ORDER BY raised_at DESC",
        brand
    );
    Ok(Reply::new(&Page::whole(
        install.db.query(query).await?.all()?,
    )))
}
