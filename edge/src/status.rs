//! What the install says about itself.

use bursar_shared::status::{Diagnostics, Health, Status};

use crate::access::MISMATCH_COUNTER;
use crate::http::{Call, Reply};
use crate::storage::sql;
use crate::{Result, jobs};

pub async fn health(_: Call) -> Result<Reply<Health>> {
    Ok(Reply::new(&Health {
        status: "ok".into(),
    }))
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
        MISMATCH_COUNTER
    );
    let [jobs, mismatches] = call.app.db.read([jobs::history(), mismatches]).await?;
    Ok(Reply::new(&Diagnostics {
        jobs: jobs.all()?,
        operator_id_mismatches: mismatches.only()?.get("count")?,
    }))
}
