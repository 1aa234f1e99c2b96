//! Notices, banners and promotions.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::content::{Content, ContentDraft, ContentQuery};
use bursar_shared::id::ContentId;

use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, insert, sql, update};
use crate::{Result, platform};

impl FromRow for Content {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            draft: row.json("draft")?,
            created_at: row.get("created_at")?,
        })
    }
}

fn listing(tenant: &Tenant, query: &ContentQuery) -> Listing {
    Listing::new("SELECT * FROM contents", "seq")
        .with("brand_id = ?", &tenant.brand)
        .filter("kind = ?", &query.kind)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<ContentQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Content>>> {
    Ok(Reply::new(
        &listing(&tenant, &query).page(&tenant.app.db, &page).await?,
    ))
}

pub async fn list_current(
    tenant: Tenant,
    Query(query): Query<ContentQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Content>>> {
    let current = listing(&tenant, &query)
        .with("starts_at <= ?", &platform::now())
        .with("ends_at > ?", &platform::now());
    Ok(Reply::new(&current.page(&tenant.app.db, &page).await?).for_any_site())
}

pub async fn create(tenant: Tenant, Json(draft): Json<ContentDraft>) -> Result<Created<Content>> {
    draft.check()?;
    let decide = async || {
        let content = Content {
            id: platform::new_id(),
            draft: draft.clone(),
            created_at: platform::now(),
        };
        let mut commit = Commit::default();
        commit.write(insert!("contents" { id: content.id, brand_id: tenant.brand, draft: draft, created_at: content.created_at }));
        Ok(Change::creating(
            Target::new("content", &content.id),
            commit,
            &content,
        ))
    };
    tenant.mutate(decide).await
}

pub async fn replace(
    tenant: Tenant,
    Path(id): Path<ContentId>,
    Json(draft): Json<ContentDraft>,
) -> Result<Reply<Content>> {
    draft.check()?;
    let decide = async || {
        let (before, mut commit) = load(&tenant, &id).await?;
        commit.write(update!("contents" { draft: draft } where { brand_id: tenant.brand, id: id }));
        let after = Content {
            id: id.clone(),
            draft: draft.clone(),
            created_at: before.created_at,
        };
        Ok(Change::new(Target::new("content", &id), commit, &after).recording(&before, &after))
    };
    tenant.mutate(decide).await
}

pub async fn remove(tenant: Tenant, Path(id): Path<ContentId>) -> Result<Reply<Content>> {
    let decide = async || {
        let (before, mut commit) = load(&tenant, &id).await?;
        commit.write(sql!(
            "DELETE FROM contents WHERE brand_id = ?1 AND id = ?2",
            tenant.brand,
            id
        ));
        Ok(Change::new(Target::new("content", &id), commit, &before).recording(&before, &()))
    };
    tenant.mutate(decide).await
}

async fn load(tenant: &Tenant, id: &ContentId) -> Result<(Content, Commit)> {
    let find = sql!(
        "SELECT * FROM contents WHERE brand_id = ?1 AND id = ?2",
        tenant.brand,
        id
    );
    let content = tenant.app.db.query(find.clone()).await?.found("content")?;
    let mut commit = Commit::default();
    commit.require(find);
    Ok((content, commit))
}
