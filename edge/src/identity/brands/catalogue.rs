//! The catalogue of brands.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::brands::{Brand, BrandEdit, NewBrand, beginnings};

use super::BRAND;
use crate::Result;
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::{Change, Committed, Created, Install, Json, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, InstallDb, Listing, Row, Snapshot, insert, sql};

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

pub async fn list(install: Install, Query(page): Query<PageQuery>) -> Result<Reply<Page<Brand>>> {
    let listing = Listing::of_install(&install.db, "SELECT *, id AS seq FROM brand_records", "id")
        .filter(
            "id IN (SELECT value FROM json_each(?))",
            &install.caller.brands,
        );
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn create(install: Install, Json(new): Json<NewBrand>) -> Result<Created<Brand>> {
    let decide = async || {
        let next = install
            .db
            .query(sql!(install, "SELECT max(id) + 1 AS id FROM brands"))
            .await?;
        let brand = Brand {
            id: next.only()?.get("id")?,
            code: new.code.clone(),
            name: new.name.clone(),
            enabled: true,
            domains: new.domains.iter().cloned().collect(),
            created_at: platform::now(),
        };
        let mut commit = claim_names(&install.db, &brand, true).await?;
        commit
            .contests("brands.id")
            .write(insert!(install, "brands" {
                id: brand.id,
                code: brand.code,
                name: brand.name,
                created_at: brand.created_at,
            }));
        map_domains(&mut commit, &brand);
        Ok(Change::creating(BRAND.of(&brand.id), commit, &brand))
    };
    install.mutate(decide).await
}

pub async fn edit(
    tenant: Tenant,
    install: Install,
    Json(edit): Json<BrandEdit>,
) -> Result<Committed<Brand>> {
    // A domain decides where requests go, for every brand.
    if edit.domains.is_some() && tenant.caller.brands.is_some() {
        return Err(ApiError::forbidden(
            "Only an operator of every brand can map domains.",
        ));
    }
    let decide = async || {
        let query = sql!(
            "SELECT json_object('id', id, 'code', code, 'name', name, 'enabled', enabled,
               'domains', domains || '',
                                'created_at', created_at) AS state
             FROM brand_records WHERE id = :brand",
        );
        let snapshot = Snapshot::take(&tenant.db, query).await?;
        let before = Brand::from_row(&snapshot.row)?;
        let after = before.edited(&edit);
        let mut commit = claim_names(&install.db, &after, after.code != before.code).await?;
        commit.require(snapshot.unchanged().in_brand(tenant.brand()));
        commit.write(sql!(
            install,
            "UPDATE brands SET code = ?2, name = ?3, enabled = ?4 WHERE id = ?1",
            after.id,
            after.code,
            after.name,
            after.enabled
        ));
        map_domains(&mut commit, &after);
        Ok(Change::new(BRAND.of(&after.id), commit, &after)
            .recording(&before, &after)
            .because(edit.reason.as_deref()))
    };
    install.mutate(decide).await
}

/// A commit that holds only while nothing else has the brand's code or domains.
async fn claim_names(db: &InstallDb, brand: &Brand, is_code_new: bool) -> Result<InstallCommit> {
    let (code, beginnings) = (brand.code.to_ascii_lowercase(), beginnings(&brand.code));

    let rivals = [
        (
            sql!(
                install,
                "SELECT 1 FROM brands WHERE ?4 AND id <> ?1
                 AND (lower(code) BETWEEN ?2 AND ?2 || '~'
                 OR lower(code) IN (SELECT value FROM json_each(?3)))",
                brand.id,
                code,
                beginnings,
                is_code_new,
            ),
            ApiError::taken(
                "code",
                "starts with another brand's code, or is the start of one",
            ),
        ),
        (
            sql!(
                across(BRAND_NAMES),
                "SELECT 1 FROM players WHERE ?4 AND is_imported = 1 AND +brand_id <> ?1
                              AND lower(id) BETWEEN ?2 AND ?2 || char(1114111)
                 UNION ALL
                 SELECT 1 FROM players WHERE ?4 AND is_imported = 1 AND +brand_id <> ?1
                   AND lower(id) IN (SELECT value FROM json_each(?3))
                 LIMIT 1",
                brand.id,
                code,
                beginnings,
                is_code_new,
            ),
            ApiError::taken(
                "code",
                "starts with an imported player's account name, or is the start of one",
            ),
        ),
        (
            sql!(
                across(BRAND_NAMES),
                "SELECT 1 FROM brand_domains
                 WHERE brand_id <> ?1
                   AND host IN (SELECT value FROM json_each(?2))",
                brand.id,
                brand.domains
            ),
            ApiError::taken("domains", "has a domain of another brand"),
        ),
    ];
    let found = db.batch(rivals.clone().map(|(query, _)| query)).await?;
    let mut commit = Commit::default();
    for ((query, refusal), rows) in rivals.into_iter().zip(found) {
        if !rows.is_empty() {
            return Err(refusal);
        }
        commit.forbid(query);
    }
    Ok(commit)
}

fn map_domains(commit: &mut InstallCommit, brand: &Brand) {
    commit.write(sql!("DELETE FROM brand_domains WHERE brand_id = :brand").in_brand(brand.id));
    let domains = sql!(
        "INSERT INTO brand_domains (brand_id, host) SELECT :brand, value FROM json_each(?1)",
        brand.domains
    );
    commit.write(domains.in_brand(brand.id));
}
