//! A brand's settings and providers, and the install's settings that they inherit from.

use std::collections::BTreeSet;

use bursar_shared::api::{ApiError, Reason};
use bursar_shared::audit::{Changes, Target, diff};
use bursar_shared::brands::{
    self, ConfigImport, ExportedConfig, GlobalSettings, ImportedConfig, ProviderList,
    ProviderSwitch, PublicConfig, Rules, Settings, SettingsEdit,
};
use bursar_shared::connections::Provider;
use bursar_shared::console::ConsolePolicy;
use bursar_shared::imports::DryRun;
use bursar_shared::notifications::{Announcement, MessageType};
use schemars::generate::SchemaSettings;
use serde_json::{Map, Value, json};

use super::{BRAND, INSTALL};
use crate::Result;
use crate::kernel::commit::{Commit, outbox};
use crate::kernel::http::{Call, Change, Committed, Install, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{
    AllBrands, BrandDb, FromRow, InstallDb, Row, Snapshot, Statement, sql,
};

/// Is given the settings before and after, and the commit that changes them.
pub struct OnSettingsChange(pub fn(&Settings, &Settings, &mut Commit));

/// Refuses settings for a reason that `shared` cannot see by itself.
pub struct SettingsCheck(pub fn(&Settings) -> Result<()>);

impl Offer for OnSettingsChange {}
impl Offer for SettingsCheck {}

impl FromRow for Settings {
    fn from_row(row: &Row) -> Result<Self> {
        let mut settings: Self = row.json("settings")?;
        // This one has a column of its own, which only `query` selects.
        settings.payment_policy.deposits_earn_commission =
            !row.optional("deposit_commission_since").is_null();
        if row.optional("keeps_whole_console") == 1 {
            settings.console_policy = ConsolePolicy::EVERYTHING;
        }
        Ok(settings)
    }
}

impl FromRow for Rules {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            brand: brands::Brand::from_row(row)?,
            settings: Settings::from_row(row)?,
            global: row.json("global")?,
            own_providers: row.json("providers")?,
        })
    }
}

/// Its row reads as `Settings`, and as `Rules`.
pub fn query() -> Statement {
    sql!(
        "SELECT b.*, i.settings AS global,
           i.shows_everything AND b.settings -> 'console_policy' IS NULL AS keeps_whole_console
         FROM brand_records b CROSS JOIN install i WHERE b.id = :brand"
    )
}

pub async fn load(db: &BrandDb) -> Result<Settings> {
    db.query(query()).await?.found("brand")
}

pub async fn rules(tenant: &Tenant) -> Result<Rules> {
    tenant.db.query(query()).await?.found("brand")
}

/// The rules, and a commit that holds only while they stand.
async fn rules_to_change(tenant: &Tenant) -> Result<(Rules, Commit)> {
    let rows = tenant.db.query(query()).await?;
    let stored = |column| rows.only()?.get::<Option<String>>(column);
    let mut commit = Commit::default();
    commit.require(sql!(
        "SELECT 1 FROM brands WHERE id = :brand AND settings = ?1 AND providers IS ?2
           AND (SELECT settings FROM install) = ?3 AND deposit_commission_since IS ?4",
        stored("settings")?,
        stored("providers")?,
        stored("global")?,
        stored("deposit_commission_since")?,
    ));
    Ok((rows.found("brand")?, commit))
}

fn target(tenant: &Tenant) -> Target {
    BRAND.of(&tenant.brand())
}

pub async fn schema(_: Call) -> Result<Reply<Value>> {
    let generator = SchemaSettings::draft2020_12().into_generator();
    Ok(Reply::new(
        &generator.into_root_schema_for::<Settings>().to_value(),
    ))
}

pub async fn show(tenant: Tenant) -> Result<Reply<Settings>> {
    Ok(Reply::new(&load(&tenant.db).await?))
}

pub async fn export(tenant: Tenant) -> Result<Reply<ExportedConfig>> {
    let rules = rules(&tenant).await?;
    Ok(Reply::new(&ExportedConfig {
        config: rules.settings,
        providers: rules.own_providers,
    }))
}

pub async fn show_public(tenant: Tenant) -> Result<Reply<PublicConfig>> {
    Ok(Reply::new(&rules(&tenant).await?.public()).for_any_site())
}

async fn patch(
    tenant: &Tenant,
    patch: &Map<String, Value>,
    providers: Option<&Option<BTreeSet<Provider>>>,
) -> Result<(Commit, Settings, Changes)> {
    let (mut rules, mut commit) = rules_to_change(tenant).await?;
    let mut changes = match providers.filter(|it| **it != rules.own_providers) {
        Some(own) => save_providers(&mut rules, &mut commit, own.clone()),
        None => Changes::new(),
    };
    let (before, after) = (&rules.settings, rules.settings.patched(patch)?);
    offered().try_for_each(|SettingsCheck(check)| check(&after))?;
    commit.write(sql!(
        "UPDATE brands SET settings = json_remove(?1, '$.payment_policy.deposits_earn_commission'),
           deposit_commission_since = iif(?1 ->> '$.payment_policy.deposits_earn_commission',
             coalesce(deposit_commission_since, ?2), NULL)
         WHERE id = :brand",
        after,
        platform::now(),
    ));
    for OnSettingsChange(react) in offered() {
        react(before, &after, &mut commit);
    }
    commit.announce(Announcement::new(
        tenant.brand(),
        MessageType::SettingsChanged,
        "settings".into(),
        &after,
    ));
    changes.extend(diff(&before.flattened().into(), &after.flattened().into()));
    Ok((commit, after, changes))
}

pub async fn edit(tenant: Tenant, Json(edit): Json<SettingsEdit>) -> Result<Committed<Settings>> {
    let decide = async || {
        let (commit, after, changes) = patch(&tenant, &edit.config, None).await?;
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
) -> Result<Committed<ImportedConfig>> {
    if import
        .providers
        .iter()
        .flatten()
        .any(|it| it.contains(&Provider::Manual))
    {
        return Err(ApiError::field("providers", "must not hold manual"));
    }
    let (config, dry_run) = (
        import.patch()?,
        import.dry_run || query.dry_run == Some(true),
    );
    let decide = async || {
        let (commit, config, changes) = patch(&tenant, &config, import.providers.as_ref()).await?;
        let report = ImportedConfig {
            dry_run,
            changes,
            config,
        };
        Ok(Change::new(target(&tenant), commit, &report)
            .listing(report.changes)
            .because(import.reason.as_deref()))
    };
    tenant.mutate_unless_dry(dry_run, decide).await
}

pub async fn list_providers(tenant: Tenant) -> Result<Reply<ProviderList>> {
    Ok(Reply::new(&rules(&tenant).await?.providers()))
}

/// The first edit copies what the brand had inherited.
pub async fn switch_provider(
    tenant: Tenant,
    Path((_, provider)): Path<(String, Provider)>,
    Json(switch): Json<ProviderSwitch>,
) -> Result<Committed<ProviderList>> {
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

pub async fn inherit_providers(tenant: Tenant) -> Result<Committed<ProviderList>> {
    set_providers(&tenant, None, &|_| None).await
}

fn save_providers(
    rules: &mut Rules,
    commit: &mut Commit,
    own: Option<BTreeSet<Provider>>,
) -> Changes {
    let before = rules.providers();
    rules.own_providers = own;
    let after = rules.providers();
    commit.write(sql!(
        "UPDATE brands SET providers = ?1 WHERE id = :brand",
        rules.own_providers
    ));
    commit.announce(Announcement::new(
        rules.brand.id,
        MessageType::ProvidersChanged,
        "providers".into(),
        &after,
    ));
    diff(&json!(before), &json!(after))
}

async fn set_providers(
    tenant: &Tenant,
    reason: Option<&Reason>,
    apply: &dyn Fn(BTreeSet<Provider>) -> Option<BTreeSet<Provider>>,
) -> Result<Committed<ProviderList>> {
    let decide = async || {
        let (mut rules, mut commit) = rules_to_change(tenant).await?;
        let own = apply(rules.providers().providers);
        let changes = save_providers(&mut rules, &mut commit, own);
        Ok(Change::new(target(tenant), commit, &rules.providers())
            .listing(changes)
            .because(reason.map(|it| &**it)))
    };
    tenant.mutate(decide).await
}

async fn global(db: &InstallDb) -> Result<Snapshot<AllBrands>> {
    Snapshot::take(db, sql!(install, "SELECT settings AS state FROM install")).await
}

pub async fn show_global(install: Install) -> Result<Reply<GlobalSettings>> {
    Ok(Reply::new(&global(&install.db).await?.row.whole()?))
}

pub async fn edit_global(
    install: Install,
    Json(edit): Json<SettingsEdit>,
) -> Result<Committed<GlobalSettings>> {
    let decide = async || {
        let snapshot = global(&install.db).await?;
        let before: GlobalSettings = snapshot.row.whole()?;
        let after = before.patched(&edit.config)?;
        let mut commit = Commit::default();
        commit.require(snapshot.unchanged());
        commit.write(sql!(install, "UPDATE install SET settings = ?1", after));
        for row in install.db.query(outbox::listening_brands()).await?.0 {
            commit.announce(Announcement::new(
                row.get("brand_id")?,
                MessageType::GlobalSettingsChanged,
                "global-settings".into(),
                &after,
            ));
        }
        Ok(Change::new(INSTALL.of("settings"), commit, &after)
            .recording(&before, &after)
            .because(edit.reason.as_deref()))
    };
    install.mutate(decide).await
}
