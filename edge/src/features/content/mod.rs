//! Notices, banners and promotions.
//!
//! Owns `contents`.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::TargetKind;
use bursar_shared::content::{Content, ContentDraft, ContentId, ContentQuery};

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant, routes};
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::kernel::storage::{FromRow, Listing, Row, insert, sql, update};

pub const CONTENT: TargetKind = TargetKind::new("content");

routes! {
    /// Lists notices, banners and promotions, whatever their schedule.
    GET "/api/v1/admin/content" as "content.list"
        [Staff | ContentManage] => list;
    /// Adds one.
    POST "/api/v1/admin/content" as "content.create"
        [ContentManage] => create;
    /// Replaces one.
    POST "/api/v1/admin/content/{content}/replace" as "content.replace"
        [ContentManage] => replace;
    /// Removes one.
    DELETE "/api/v1/admin/content/{content}" as "content.remove"
        [ContentManage] => remove;
    /// Lists those that are due to be shown now.
    GET "/api/v1/public/content" as "public.content"
        [Public] => list_current;
}

pub fn module() -> Module {
    Module::default().offer_all(routes())
}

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
    Listing::new(&tenant.db, "SELECT * FROM contents", "seq").filter("kind = ?", &query.kind)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<ContentQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Content>>> {
    Ok(Reply::new(&listing(&tenant, &query).page(&page).await?))
}

pub async fn list_current(
    tenant: Tenant,
    Query(query): Query<ContentQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Content>>> {
    let current = listing(&tenant, &query)
        .with("starts_at <= ?", &platform::now())
        .with("ends_at > ?", &platform::now());
    Ok(Reply::new(&current.page(&page).await?).for_any_site())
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
        commit.write(
            insert!("contents" { id: content.id, draft: draft, created_at: content.created_at }),
        );
        Ok(Change::creating(CONTENT.of(&content.id), commit, &content))
    };
    tenant.mutate(decide).await
}

pub async fn replace(
    tenant: Tenant,
    Path(id): Path<ContentId>,
    Json(draft): Json<ContentDraft>,
) -> Result<Committed<Content>> {
    draft.check()?;
    let decide = async || {
        let (before, mut commit) = load(&tenant, &id).await?;
        commit.write(update!("contents" { draft: draft } where { id: id }));
        let after = Content {
            id: id.clone(),
            draft: draft.clone(),
            created_at: before.created_at,
        };
        Ok(Change::new(CONTENT.of(&id), commit, &after).recording(&before, &after))
    };
    tenant.mutate(decide).await
}

pub async fn remove(tenant: Tenant, Path(id): Path<ContentId>) -> Result<Committed<Content>> {
    let decide = async || {
        let (before, mut commit) = load(&tenant, &id).await?;
        commit.write(sql!(
            "DELETE FROM contents WHERE brand_id = :brand AND id = ?1",
            id
        ));
        Ok(Change::new(CONTENT.of(&id), commit, &before).recording(&before, &()))
    };
    tenant.mutate(decide).await
}

async fn load(tenant: &Tenant, id: &ContentId) -> Result<(Content, Commit)> {
    let find = sql!(
        "SELECT * FROM contents WHERE brand_id = :brand AND id = ?1",
        id
    );
    let content = tenant.db.query(find.clone()).await?.found("content")?;
    let mut commit = Commit::default();
    commit.require(find);
    Ok((content, commit))
}
