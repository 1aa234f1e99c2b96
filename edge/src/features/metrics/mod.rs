//! Counters and gauges, for Prometheus.

use std::collections::BTreeMap;

use bursar_shared::metrics::{Series, exposition};
use bursar_shared::status::JobRecord;

use crate::Result;
use crate::kernel::http::{ChosenBrand, Install, PlainText, routes};
use crate::kernel::registry::Module;
use crate::kernel::storage::sql;
use crate::kernel::{jobs, platform};

routes! {
    /// Counters and gauges, for Prometheus.
    GET "/api/v1/admin/metrics" as "metrics.view"
        [MetricsRead] => show;
}

pub fn module() -> Module {
    Module::default().offer_all(routes())
}

/// With a brand, as a key always has, it leaves out the series of the other brands.
pub async fn show(install: Install, ChosenBrand(brand): ChosenBrand) -> Result<PlainText> {
    let reads = [
        sql!(
            install,
            "SELECT name, count FROM counters WHERE name BETWEEN 'bursar_' AND 'bursar_~'
               AND (?1 IS NULL OR instr(name, '{brand=') = 0
               OR instr(name, printf('{brand=\"%d\"', ?1)))",
            brand,
        ),
        sql!(
            across(INSTALL_WIDE),
            "SELECT printf(?2, b.id) AS name, (
               SELECT count(*) FROM endpoints e CROSS JOIN message_deliveries d
               WHERE e.brand_id = b.id AND d.endpoint_id = e.id AND d.status = 'pending') AS count
             FROM brands b WHERE coalesce(?1, b.id) = b.id",
            brand,
            Series::OutboxDepth.sample(&[("brand", "%d")]),
        ),
        jobs::history(),
    ];
    let [counters, outbox, jobs] = install.db.batch(reads).await?;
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
