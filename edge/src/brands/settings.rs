//! A brand's settings and providers, and the install's settings that they inherit from.

use std::collections::BTreeSet;

use bursar_shared::api::{ApiError, Reason};
use bursar_shared::audit::{Changes, Target, diff};
use bursar_shared::brands::{
    self, ConfigImport, ExportedConfig, GlobalSettings, ImportedConfig, ProviderList,
    ProviderSwitch, PublicConfig, Rules, Settings, SettingsEdit,
};
use bursar_shared::import::DryRun;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::providers::Provider;
use schemars::generate::SchemaSettings;
use serde_json::{Map, Value};

use super::Brand;
use crate::app::App;
use crate::commit::Commit;
use crate::http::{Call, Change, Json, Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Row, Snapshot, Statement, sql};
use crate::{Result, regions};

impl FromRow for Settings {
    fn from_row(row: &Row) -> Result<Self> {
        row.json("settings")
    }
}

impl FromRow for Rules {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            brand: brands::Brand::from_row(row)?,
            settings: row.json("settings")?,
            global: row.json("global")?,
            own_providers: row.json("providers")?,
        })
    }
}

/// Its row reads as `Settings`, and as `Rules`.
pub fn query(brand: Brand) -> Statement {
    sql!(
        "SELECT *, (SELECT settings FROM install) AS global FROM brand_records WHERE id = ?1",
        brand
    )
}

pub async fn load(app: &App, brand: Brand) -> Result<Settings> {
    app.db.query(query(brand)).await?.found("brand")
}

pub async fn rules(tenant: &Tenant) -> Result<Rules> {
    tenant
        .app
        .db
        .query(query(tenant.brand))
        .await?
        .found("brand")
}

/// The rules, and a commit that holds only while they stand.
async fn rules_to_change(tenant: &Tenant) -> Result<(Rules, Commit)> {
    let rows = tenant.app.db.query(query(tenant.brand)).await?;
    let stored = |column| rows.only()?.get::<Option<String>>(column);
    let mut commit = Commit::default();
    commit.require(sql!(
        "SELECT 1 FROM brands WHERE id = ?1 AND settings = ?2 AND providers IS ?3 AND (SELECT settings FROM install) = ?4",
        tenant.brand,
        stored("settings")?,
        stored("providers")?,
        stored("global")?,
    ));
    Ok((rows.found("brand")?, commit))
}

fn target(tenant: &Tenant) -> Target {
    Target::new("brand", &tenant.brand.id())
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

pub async fn export(tenant: Tenant) -> Result<Reply<ExportedConfig>> {
    Ok(Reply::new(&ExportedConfig {
        config: load(&tenant.app, tenant.brand).await?,
    }))
}

pub async fn show_public(tenant: Tenant) -> Result<Reply<PublicConfig>> {
    Ok(Reply::new(&rules(&tenant).await?.public()).for_any_site())
}

async fn patch(tenant: &Tenant, patch: &Map<String, Value>) -> Result<(Commit, Settings, Changes)> {
    let (brand, (rules, mut commit)) = (tenant.brand, rules_to_change(tenant).await?);
    let (before, after) = (&rules.settings, rules.settings.patched(patch)?);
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
    let changes = diff(&before.flattened().into(), &after.flattened().into());
    Ok((commit, after, changes))
}

pub async fn edit(tenant: Tenant, Json(edit): Json<SettingsEdit>) -> Result<Reply<Settings>> {
    let decide = async || {
        let (commit, after, changes) = patch(&tenant, &edit.config).await?;
        Ok(Change::new(target(&tenant), commit, &after)
            .listing(changes)
            .because(edit.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn import(
    tenant: Tenant,
    Query(query): Query<DryRun>,
    Json(import): Json<ConfigImport>,
) -> Result<Reply<ImportedConfig>> {
    let (config, dry_run) = (
        import.patch()?,
        import.dry_run || query.dry_run == Some(true),
    );
    let decide = async || {
        let (commit, config, changes) = patch(&tenant, &config).await?;
        Result::<_>::Ok((
            commit,
            ImportedConfig {
                dry_run,
                changes,
                config,
            },
        ))
    };
    if dry_run {
        return Ok(Reply::new(&decide().await?.1));
    }
    let decide = async || {
        let (commit, report) = decide().await?;
        Ok(Change::new(target(&tenant), commit, &report)
            .listing(report.changes)
            .because(import.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn list_providers(tenant: Tenant) -> Result<Reply<ProviderList>> {
    Ok(Reply::new(&rules(&tenant).await?.providers()))
}

/// The first edit copies what the brand had inherited.
pub async fn switch_provider(
    tenant: Tenant,
    Path((_, provider)): Path<(String, Provider)>,
    Json(switch): Json<ProviderSwitch>,
) -> Result<Reply<ProviderList>> {
    if provider == Provider::Manual {
        return Err(ApiError::not_found("provider"));
    }
    let apply = |mut providers: BTreeSet<Provider>| {
        _ = if switch.enabled {
            providers.insert(provider)
        } else {
            providers.remove(&provider)
        };
        Some(providers)
    };
    set_providers(&tenant, switch.reason.as_ref(), &apply).await
}

pub async fn inherit_providers(tenant: Tenant) -> Result<Reply<ProviderList>> {
    set_providers(&tenant, None, &|_| None).await
}

async fn set_providers(
    tenant: &Tenant,
    reason: Option<&Reason>,
    apply: &dyn Fn(BTreeSet<Provider>) -> Option<BTreeSet<Provider>>,
) -> Result<Reply<ProviderList>> {
    let decide = async || {
        let (mut rules, mut commit) = rules_to_change(tenant).await?;
        let before = rules.providers();
        rules.own_providers = apply(before.providers.clone());
        let after = rules.providers();
        commit.write(sql!(
            "UPDATE brands SET providers = ?2 WHERE id = ?1",
            tenant.brand,
            rules.own_providers
        ));
        commit.announce(Announcement::new(
            tenant.brand.id(),
            MessageType::ProvidersChanged,
            "providers".into(),
            &after,
        ));
        Ok(Change::new(target(tenant), commit, &after)
            .recording(&before, &after)
            .because(reason.map(|it| &**it)))
    };
    tenant.mutate(decide).await
}

async fn global(app: &App) -> Result<Snapshot> {
    Snapshot::take(&app.db, sql!("SELECT settings AS state FROM install")).await
}

pub async fn show_global(call: Call) -> Result<Reply<GlobalSettings>> {
    Ok(Reply::new(&global(&call.app).await?.row.whole()?))
}

pub async fn edit_global(
    call: Call,
    Json(edit): Json<SettingsEdit>,
) -> Result<Reply<GlobalSettings>> {
    let decide = async || {
        let snapshot = global(&call.app).await?;
        let before: GlobalSettings = snapshot.row.whole()?;
        let after = before.patched(&edit.config)?;
        let mut commit = Commit::default();
        commit.require(snapshot.unchanged());
        commit.write(sql!("UPDATE install SET settings = ?1", after));
        for row in call
            .app
            .db
            .query(crate::notifications::listening_brands())
            .await?
            .0
        {
            commit.announce(Announcement::new(
                row.get("brand_id")?,
                MessageType::GlobalSettingsChanged,
                "global-settings".into(),
                &after,
            ));
        }
        Ok(
            Change::new(Target::new("install", "settings"), commit, &after)
                .recording(&before, &after)
                .because(edit.reason.as_deref()),
        )
    };
    call.mutate(decide).await
}
