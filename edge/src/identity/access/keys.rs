//! API keys.

use bursar_shared::access::{ApiKey, IssuedKey, KeyWithMaker, NewKey, Rotation};
use bursar_shared::api::{Detail, Page, PageQuery, WithReason};
use bursar_shared::audit::{Entry, TargetKind, diff};
use bursar_shared::crypto::Digest;
use bursar_shared::id::KeyId;
use serde_json::json;

use super::routes;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::offers::Search;
use crate::kernel::platform;
use crate::kernel::storage::{
    FromRow, InstallStatement, Listing, Row, Statement, across, insert, joined, sql, update,
};

impl FromRow for ApiKey {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            brand_id: row.get("brand_id")?,
            name: row.get("name")?,
            prefix: row.get("prefix")?,
            role: row.get("role")?,
            extra_scopes: row.json("extra_scopes")?,
            created_by: row.get("created_by")?,
            created_at: row.get("created_at")?,
            expires_at: row.get("expires_at")?,
            revoked_at: row.get("revoked_at")?,
            replaced_by: row.get("replaced_by")?,
        })
    }
}

/// A token names no brand: its key decides that. `enabled` is that brand's, so the row can stand in
/// for the brand's own. `host_brand_id` is the brand that has `host` as a domain, if one does.
pub fn find_by_token(digest: Digest, host: &str) -> InstallStatement {
    sql!(
        across(CREDENTIAL),
        "SELECT k.*, b.enabled, (SELECT brand_id FROM brand_domains WHERE host = ?2) AS host_brand_id
         FROM api_keys k JOIN brands b ON b.id = k.brand_id WHERE digest = ?1",
        digest,
        host,
    )
}

/// For a statement that shares a batch with the key's own lookup. A made-up key reads nothing.
pub fn in_its_brand(digest: Digest, statement: Statement) -> InstallStatement {
    const ITS_BRAND: &str = joined!(
        "(SELECT brand_id FROM api_keys WHERE digest = ?",
        across::CREDENTIAL,
        ")"
    );
    statement.in_brand_found_by(ITS_BRAND, &digest)
}

const WITH_MAKERS: &str = "SELECT k.*, coalesce(o.email, o.name) AS maker,
      coalesce(NOT (o.enabled AND o.allowlisted AND o.level <> 'user' AND (o.brands IS NULL
        OR k.brand_id IN (SELECT value FROM json_each(o.brands)))), 0) AS maker_has_left
    FROM api_keys k LEFT JOIN operators o ON o.id = k.created_by AND o.brand_id IS NULL";

impl FromRow for KeyWithMaker {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            key: ApiKey::from_row(row)?,
            maker: row.get("maker")?,
            maker_has_left: row.flag("maker_has_left")?,
        })
    }
}

async fn load<T: FromRow>(tenant: &Tenant, id: &KeyId) -> Result<T> {
    let query = sql!(
        joined!(WITH_MAKERS, "WHERE k.brand_id = :brand AND k.id = ?1"),
        id
    );
    tenant.db.query(query).await?.found("key")
}

fn detail(tenant: &Tenant, shown: KeyWithMaker) -> Detail<KeyWithMaker> {
    let (key, now) = (&shown.key, platform::now());
    let checks = vec![
        (
            "canRotate",
            tenant
                .may(routes::KEY_ROTATE)
                .and(key.check_rotate(&tenant.caller, now)),
        ),
        (
            "canRevoke",
            tenant.may(routes::KEY_REVOKE).and(key.check_revoke(now)),
        ),
    ];
    Detail::new(shown, checks)
}

pub async fn list(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Detail<KeyWithMaker>>>> {
    let listing = Listing::new(&tenant.db, WITH_MAKERS, "k.seq");
    let keys = listing.page(&page).await?;
    Ok(Reply::new(&keys.map(|key| detail(&tenant, key))))
}

pub async fn show(tenant: Tenant, Path(id): Path<KeyId>) -> Result<Reply<Detail<KeyWithMaker>>> {
    Ok(Reply::new(&detail(&tenant, load(&tenant, &id).await?)))
}

pub async fn create(tenant: Tenant, Json(new): Json<NewKey>) -> Result<Created<IssuedKey>> {
    let decide = async || {
        let issued = new.issue(&tenant.caller, tenant.brand(), fresh(), platform::now())?;
        Ok(issuing(Commit::default(), &issued))
    };
    tenant.mutate(decide).await
}

pub async fn rotate(
    tenant: Tenant,
    Path(id): Path<KeyId>,
    Json(rotation): Json<Rotation>,
) -> Result<Created<IssuedKey>> {
    let decide = async || {
        let before: ApiKey = load(&tenant, &id).await?;
        let (after, issued) = before.rotate(&rotation, &tenant.caller, fresh(), platform::now())?;
        let mut commit = replacing(&before, &after);
        commit.audit(Entry {
            changes: diff(&json!(before), &json!(after)),
            reason: rotation.reason.as_deref().map(str::to_owned),
            ..tenant.entry(Some(TargetKind::KEY.of(&id)))
        });
        Ok(issuing(commit, &issued).because(rotation.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn revoke(
    tenant: Tenant,
    Path(id): Path<KeyId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<ApiKey>> {
    let decide = async || {
        let (before, now) = (load::<ApiKey>(&tenant, &id).await?, platform::now());
        before.check_revoke(now)?;
        let after = ApiKey {
            revoked_at: Some(now),
            ..before.clone()
        };
        Ok(
            Change::new(TargetKind::KEY.of(&id), replacing(&before, &after), &after)
                .recording(&before, &after)
                .because(body.reason.as_deref()),
        )
    };
    tenant.mutate(decide).await
}

fn fresh() -> (KeyId, [u8; 32]) {
    (platform::new_id(), platform::random())
}

fn issuing(mut commit: Commit, issued: &IssuedKey) -> Change<IssuedKey> {
    let key = &issued.key;
    commit.write(insert!("api_keys" {
        id: key.id,
        name: key.name,
        prefix: key.prefix,
        digest: issued.token.digest(),
        role: key.role,
        extra_scopes: key.extra_scopes,
        created_by: key.created_by,
        created_at: key.created_at,
        expires_at: key.expires_at,
    }));
    Change::new(TargetKind::KEY.of(&key.id), commit, issued).recording(&(), key)
}

pub(super) fn replacing(before: &ApiKey, after: &ApiKey) -> Commit {
    let mut commit = Commit::default();
    commit.require(sql!(
        "SELECT 1 FROM api_keys
         WHERE brand_id = :brand AND id = ?1 AND revoked_at IS ?2 AND replaced_by IS ?3",
        before.id,
        before.revoked_at,
        before.replaced_by,
    ));
    commit.write(update!("api_keys" {
        expires_at: after.expires_at,
        revoked_at: after.revoked_at,
        replaced_by: after.replaced_by,
    } where { id: before.id }));
    commit
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'key' AS kind, id, name AS title, prefix AS detail FROM api_keys
         WHERE brand_id = :brand AND (id = ?1 OR prefix = ?1) LIMIT ?2",
        search.text,
        search.limit,
    )
}
