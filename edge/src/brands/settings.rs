//! A brand's settings.

use bursar_shared::audit::Target;
use bursar_shared::brands::{Settings, SettingsEdit};
use bursar_shared::notifications::{Announcement, MessageType};
use schemars::generate::SchemaSettings;
use serde_json::Value;

use super::Brand;
use crate::app::App;
use crate::commit::Commit;
use crate::http::{Call, Change, Json, Reply, Tenant};
use crate::storage::{FromRow, Row, Statement, sql};
use crate::{Result, regions};

impl FromRow for Settings {
    fn from_row(row: &Row) -> Result<Self> {
        row.json("settings")
    }
}

pub fn query(brand: Brand) -> Statement {
    sql!("SELECT settings FROM brands WHERE id = ?1", brand)
}

pub async fn load(app: &App, brand: Brand) -> Result<Settings> {
    app.db.query(query(brand)).await?.found("brand")
}

pub async fn schema(_: Call) -> Result<Reply<Value>> {
    let generator = SchemaSettings::draft2020_12().into_generator();
    Ok(Reply::new(
        &generator.into_root_schema_for::<Settings>().to_value(),
    ))
}

pub async fn show(tenant: Tenant) -> Result<Reply<Settings>> {
    Ok(Reply::new(&load(&tenant.app, tenant.brand).await?))
}

pub async fn edit(tenant: Tenant, Json(edit): Json<SettingsEdit>) -> Result<Reply<Settings>> {
    let brand = tenant.brand;
    let decide = async || {
        let rows = tenant.app.db.query(query(brand)).await?;
        let before: Settings = rows.found("brand")?;
        let after = before.patched(&edit.config)?;
        let mut commit = Commit::default();
        let stored: String = rows.only()?.get("settings")?;
        commit.require(sql!(
            "SELECT 1 FROM brands WHERE id = ?1 AND settings = ?2",
            brand,
            stored
        ));
        commit.write(sql!(
            "UPDATE brands SET settings = ?2 WHERE id = ?1",
            brand,
            after
        ));
        if after.region_policy != before.region_policy {
            commit.write(regions::reschedule_all(brand));
        }
        commit.announce(Announcement::new(
            brand.id(),
            MessageType::SettingsChanged,
            "settings".into(),
            &after,
        ));
        Ok(
            Change::new(Target::new("brand", &brand.id()), commit, &after)
                .recording(&before.flattened(), &after.flattened())
                .because(edit.reason.as_deref()),
        )
    };
    tenant.mutate(decide).await
}
