//! What the install says about itself.

use bursar_shared::description::{app_part, reference_page};
use bursar_shared::metrics::Series;
use bursar_shared::status::{Diagnostics, Health, Readiness, Status};
use serde_json::Value;

use crate::Result;
use crate::features::encryption;
use crate::kernel::http::{self, Call, Html, Install, Reply, routes};
use crate::kernel::jobs;
use crate::kernel::registry::Module;
use crate::kernel::storage::sql;

routes! {
    /// Says that the worker is alive.
    GET "/health" as "status.health"
        [Public] => health;
    /// Checks the database, its triggers and the jobs. 503 when one is not in order.
    GET "/ready" as "status.ready"
        [Public] => ready;
    /// This description.
    GET "/openapi.json" as "status.openapi"
        [Public] => description;
    /// The part of it that concerns an app: what the role `app` may call, and the messages.
    GET "/openapi-app.json" as "status.openapi_for_apps"
        [Public] => description_for_apps;
    /// That part, as a page to read.
    GET "/reference" as "status.reference"
        [Public] => reference;
    /// Says whether this is a sandbox, and how one signs in.
    GET "/api/v1/status" as "status.view"
        [Public] => show;
    /// Shows how the jobs last ran, and the counters.
    GET "/api/v1/admin/diagnostics" as "status.diagnostics"
        [Staff] => diagnostics;
}

pub fn module() -> Module {
    Module::default().offer_all(routes())
}

pub async fn health(_: Call) -> Result<Reply<Health>> {
    Ok(Reply::new(&Health {
        status: "ok".into(),
    }))
}

pub async fn description(_: Call) -> Result<Reply<Value>> {
    Ok(Reply::new(&http::description()))
}

pub async fn description_for_apps(_: Call) -> Result<Reply<Value>> {
    Ok(Reply::new(&app_part(http::description())))
}

pub async fn reference(_: Call) -> Result<Html> {
    Ok(Html(reference_page(&app_part(http::description()))))
}

/// What the migrations create, and so what a database that is in order has.
const SCHEMA_OBJECTS: &str = include_str!(concat!(env!("OUT_DIR"), "/schema_objects.json"));

pub async fn ready(install: Install) -> Result<Reply<Readiness>> {
    let missing = sql!(
        install,
        "SELECT value ->> 0 AS type FROM json_each(?1)
         WHERE value ->> 1 NOT IN (SELECT name FROM sqlite_schema)",
        SCHEMA_OBJECTS,
    );
    let installed = sql!(install, "SELECT created_at FROM brands WHERE id = 1");
    let check = async {
        let [missing, jobs, installed] = install
            .db
            .batch([missing, jobs::history(), installed])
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

pub async fn diagnostics(install: Install) -> Result<Reply<Diagnostics>> {
    let mismatches = sql!(
        install,
        "SELECT coalesce(sum(count), 0) AS count FROM counters WHERE name = ?1",
        Series::OperatorIdMismatches
    );
    let reads = [
        jobs::history(),
        mismatches,
        encryption::any_under_old_keys(&install.app),
    ];
    let [jobs, mismatches, old_keys] = install.db.batch(reads).await?;
    Ok(Reply::new(&Diagnostics {
        jobs: jobs.all()?,
        operator_id_mismatches: mismatches.only()?.get("count")?,
        uses_old_encryption_keys: old_keys.only()?.flag("found")?,
    }))
}
