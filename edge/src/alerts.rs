//! Alerts: what needs a person now.

use bursar_shared::api::Page;
use bursar_shared::audit::{Entry, Target};
use bursar_shared::status::{Alert, AlertKind};

use crate::app::App;
use crate::commit::Commit;
use crate::http::{Call, Reply};
use crate::storage::{FromRow, Row, insert, sql};
use crate::{Result, platform};

impl FromRow for Alert {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

/// Raises the alert with this message, in the log and the audit log too, or clears it.
pub async fn set(app: &App, kind: AlertKind, message: Option<String>) -> Result<()> {
    app.transact(async || {
        let mut commit = Commit::default();
        let Some(message) = &message else {
            commit.write(sql!("DELETE FROM alerts WHERE kind = ?1", kind));
            return Ok((commit, ()));
        };
        commit.write(
            insert!("alerts" { kind: kind, message: message, raised_at: platform::now() })
                .followed_by("ON CONFLICT (kind) DO UPDATE SET message = excluded.message"),
        );
        commit.audit(Entry {
            target: Some(Target::new("alert", &kind)),
            reason: Some(message.clone()),
            ..app.own_entry("alert.raise")
        });
        Ok((commit, ()))
    })
    .await?;
    if let Some(message) = message {
        app.log.error("An alert is raised.", &message);
    }
    Ok(())
}

pub async fn list(call: Call) -> Result<Reply<Page<Alert>>> {
    let rows = call
        .app
        .db
        .query(sql!("SELECT * FROM alerts ORDER BY raised_at DESC"))
        .await?;
    Ok(Reply::new(&Page::whole(rows.all()?)))
}
