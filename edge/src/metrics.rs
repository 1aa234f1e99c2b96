//! Counts what an operator would want to watch. The counts are rows of `counters`, so they outlive
//! the isolate. A delivery's rides in its own commit, and the others are written after the answer.

use std::collections::BTreeMap;

use bursar_shared::id::ConnectionId;
use bursar_shared::metrics::{Series, exposition};
use bursar_shared::providers::Provider;
use bursar_shared::status::JobRecord;
use bursar_shared::webhooks::AttemptOutcome;

use crate::app::App;
use crate::brands::Brand;
use crate::http::{Call, PlainText};
use crate::storage::{Statement, counters, sql};
use crate::{Result, jobs, platform};

pub fn count(app: &App, series: Series, labels: &[(&str, &str)]) {
    let name = series.sample(labels);
    app.afterwards(async move |app| {
        counters::count(&app.db, &name, counters::FOR_EVER)
            .await
            .map(drop)
    });
}

pub fn count_delivery(
    connection: &ConnectionId,
    provider: Provider,
    outcome: AttemptOutcome,
) -> Statement {
    sql!(
        "INSERT INTO counters (name, since, count)
         SELECT printf(?2, brand_id), ?3, 1 FROM provider_connections WHERE id = ?1
         ON CONFLICT (name) DO UPDATE SET count = count + 1",
        connection,
        Series::Deliveries.sample(&[
            ("brand", "%d"),
            ("provider", provider.as_str()),
            ("outcome", outcome.as_str())
        ]),
        platform::now().floor(counters::FOR_EVER),
    )
}

/// With a brand, as a key always has, it leaves out the series of the other brands.
pub async fn show(call: Call, brand: Option<Brand>) -> Result<PlainText> {
    let reads = [
        sql!(
            "SELECT name, count FROM counters WHERE name BETWEEN 'bursar_' AND 'bursar_~'
               AND (?1 IS NULL OR instr(name, '{brand=') = 0 OR instr(name, printf('{brand=\"%d\"', ?1)))",
            brand,
        ),
        sql!(
            "SELECT printf(?2, b.id) AS name, (
               SELECT count(*) FROM endpoints e CROSS JOIN message_deliveries d
               WHERE e.brand_id = b.id AND d.endpoint_id = e.id AND d.status = 'pending') AS count
             FROM brands b WHERE coalesce(?1, b.id) = b.id",
            brand,
            Series::OutboxDepth.sample(&[("brand", "%d")]),
        ),
        jobs::history(),
    ];
    let [counters, outbox, jobs] = call.app.db.read(reads).await?;
    let mut samples = BTreeMap::new();
    for row in counters.0.iter().chain(&outbox.0) {
        samples.insert(row.get("name")?, row.get("count")?);
    }
    for job in jobs.all::<JobRecord>()? {
        let age = job
            .succeeded_at
            .map(|at| (platform::now() - at).as_seconds());
        samples.extend(age.map(|age| (Series::JobAge.sample(&[("name", &job.name)]), age)));
    }
    Ok(PlainText(exposition(&samples)))
}
