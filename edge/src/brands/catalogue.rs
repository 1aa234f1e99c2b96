//! The catalogue of brands.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::brands::{Brand, BrandEdit, NewBrand, beginnings};

use crate::app::App;
use crate::commit::Commit;
use crate::http::{Call, Change, Created, Json, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Snapshot, insert, sql};
use crate::{Result, platform};

impl FromRow for Brand {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            code: row.get("code")?,
            name: row.get("name")?,
            enabled: row.flag("enabled")?,
            domains: row.json("domains")?,
            created_at: row.get("created_at")?,
        })
    }
}

pub async fn list(call: Call, Query(page): Query<PageQuery>) -> Result<Reply<Page<Brand>>> {
    let listing = Listing::new("SELECT *, id AS seq FROM brand_records", "id").filter(
        "id IN (SELECT value FROM json_each(?))",
        &call.caller.brands,
    );
    Ok(Reply::new(&listing.page(&call.app.db, &page).await?))
}

pub async fn create(call: Call, Json(new): Json<NewBrand>) -> Result<Created<Brand>> {
    let decide = async || {
        let next = call
            .app
            .db
            .query(sql!("SELECT max(id) + 1 AS id FROM brands"))
            .await?;
        let brand = Brand {
            id: next.only()?.get("id")?,
            code: new.code.clone(),
            name: new.name.clone(),
            enabled: true,
            domains: new.domains.iter().cloned().collect(),
            created_at: platform::now(),
        };
        let mut commit = claim_names(&call.app, &brand, true).await?;
        commit.write(insert!("brands" { id: brand.id, code: brand.code, name: brand.name, created_at: brand.created_at }));
        map_domains(&mut commit, &brand);
        Ok(Change::creating(
            Target::new("brand", &brand.id),
            commit,
            &brand,
        ))
    };
    call.mutate(decide).await
}

pub async fn edit(tenant: Tenant, Json(edit): Json<BrandEdit>) -> Result<Reply<Brand>> {
    // A domain decides where requests go, for every brand.
    if edit.domains.is_some() && tenant.caller.brands.is_some() {
        return Err(ApiError::forbidden(
            "Only an operator of every brand can map domains.",
        ));
    }
    let decide = async || {
        let query = sql!(
            "SELECT json_object('id', id, 'code', code, 'name', name, 'enabled', enabled, 'domains', domains || '',
                                'created_at', created_at) AS state
             FROM brand_records WHERE id = ?1",
            tenant.brand,
        );
        let snapshot = Snapshot::take(&tenant.app.db, query).await?;
        let before = Brand::from_row(&snapshot.row)?;
        let after = before.edited(&edit);
        let mut commit = claim_names(&tenant.app, &after, after.code != before.code).await?;
        commit.require(snapshot.unchanged());
        commit.write(sql!(
            "UPDATE brands SET code = ?2, name = ?3, enabled = ?4 WHERE id = ?1",
            after.id,
            after.code,
            after.name,
            after.enabled
        ));
        map_domains(&mut commit, &after);
        Ok(Change::new(Target::new("brand", &after.id), commit, &after)
            .recording(&before, &after)
            .because(edit.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

/// A commit that holds only while nothing else has the brand's code or domains.
async fn claim_names(app: &App, brand: &Brand, is_code_new: bool) -> Result<Commit> {
    let (code, beginnings) = (brand.code.to_ascii_lowercase(), beginnings(&brand.code));
    let colliding = |text: &'static str| sql!(text, brand.id, code, beginnings, is_code_new);
    let rivals = [
        (
            colliding(
                "SELECT 1 FROM brands WHERE ?4 AND id <> ?1
                   AND (lower(code) BETWEEN ?2 AND ?2 || '~' OR lower(code) IN (SELECT value FROM json_each(?3)))",
            ),
            ApiError::taken("code", "starts with another brand's code, or is the start of one"),
        ),
        (
            colliding(
                "SELECT 1 FROM players WHERE ?4 AND is_imported = 1 AND +brand_id <> ?1 AND lower(id) BETWEEN ?2 AND ?2 || char(1114111)
                 UNION ALL
                 SELECT 1 FROM players WHERE ?4 AND is_imported = 1 AND +brand_id <> ?1 AND lower(id) IN (SELECT value FROM json_each(?3))
                 LIMIT 1",
            ),
            ApiError::taken("code", "starts with an imported player's account name, or is the start of one"),
        ),
        (
            sql!("SELECT 1 FROM brand_domains WHERE brand_id <> ?1 AND host IN (SELECT value FROM json_each(?2))", brand.id, brand.domains),
            ApiError::taken("domains", "has a domain of another brand"),
        ),
    ];
    let found = app.db.read(rivals.clone().map(|(query, _)| query)).await?;
    let mut commit = Commit::default();
    for ((query, refusal), rows) in rivals.into_iter().zip(found) {
        if !rows.is_empty() {
            return Err(refusal);
        }
        commit.forbid(query);
    }
    Ok(commit)
}

fn map_domains(commit: &mut Commit, brand: &Brand) {
    commit.write(sql!(
        "DELETE FROM brand_domains WHERE brand_id = ?1",
        brand.id
    ));
    commit.write(sql!(
        "INSERT INTO brand_domains (brand_id, host) SELECT ?1, value FROM json_each(?2)",
        brand.id,
        brand.domains
    ));
}
