//! What the install says about itself.

use bursar_shared::metrics::Series;
use bursar_shared::status::{Diagnostics, Health, Readiness, Status};

use crate::http::{Call, Reply};
use crate::storage::sql;
use crate::{Result, encryption, jobs};

pub async fn health(_: Call) -> Result<Reply<Health>> {
    Ok(Reply::new(&Health {
        status: "ok".into(),
    }))
}

/// What the migrations create, and so what a database that is in order has.
const SCHEMA_OBJECTS: &str = include_str!(concat!(env!("OUT_DIR"), "/schema_objects.json"));

pub async fn ready(call: Call) -> Result<Reply<Readiness>> {
    let missing = sql!(
        "SELECT value ->> 0 AS type FROM json_each(?1)
         WHERE value ->> 1 NOT IN (SELECT name FROM sqlite_schema)",
        SCHEMA_OBJECTS,
    );
    let installed = sql!("SELECT created_at FROM brands WHERE id = 1");
    let check = async {
        let [missing, jobs, installed] = call
            .app
            .db
            .read([missing, jobs::history(), installed])
            .await?;
        let missing = missing
            .0
            .iter()
            .map(|row| row.get("type"))
            .collect::<Result<Vec<String>>>()?;
        let overdue_jobs = jobs::overdue(&jobs.all()?, installed.only()?.get("created_at")?);
        Result::<_>::Ok(Readiness {
            ready: missing.is_empty() && overdue_jobs.is_empty(),
            database: missing.iter().all(|it| it == "TRIGGER"),
            triggers: missing.iter().all(|it| it != "TRIGGER"),
            overdue_jobs,
        })
    };
    let readiness = check.await.unwrap_or_default();
    Ok(Reply::new(&readiness).unavailable_unless(readiness.ready))
}

pub async fn show(call: Call) -> Result<Reply<Status>> {
    let config = call.app.config;
    Ok(Reply::new(&Status {
        version: env!("CARGO_PKG_VERSION").into(),
        environment: config.environment,
        sandbox: config.sandbox,
        sign_in_providers: config
            .access
            .providers
            .iter()
            .map(|it| it.name.clone())
            .collect(),
    }))
}

pub async fn diagnostics(call: Call) -> Result<Reply<Diagnostics>> {
    let mismatches = sql!(
        "SELECT coalesce(sum(count), 0) AS count FROM counters WHERE name = ?1",
        Series::OperatorIdMismatches
    );
    let reads = [
        jobs::history(),
        mismatches,
        encryption::any_under_old_keys(&call.app),
    ];
    let [jobs, mismatches, old_keys] = call.app.db.read(reads).await?;
    Ok(Reply::new(&Diagnostics {
        jobs: jobs.all()?,
        operator_id_mismatches: mismatches.only()?.get("count")?,
        uses_old_encryption_keys: old_keys.only()?.flag("found")?,
    }))
}
