//! A region's notice board. What a post says stays out of the audit log, so that it can be erased.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::id::{PostId, RegionId};
use bursar_shared::regions::{NewPost, Post, PostEdit};
use serde_json::json;

use super::{admin, members};
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{FromRow, Listing, Row, Statement, counters, insert, sql, update};
use crate::{Result, platform};

/// For one player who is signed in, since anyone may become one.
const POSTS_A_MINUTE: u32 = 20;

impl FromRow for Post {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub fn listing(brand: Brand) -> Listing {
    Listing::new("SELECT * FROM region_posts", "seq").with("brand_id = ?", &brand)
}

fn find(brand: Brand, region: &RegionId, id: &PostId) -> Statement {
    sql!(
        "SELECT * FROM region_posts WHERE brand_id = ?1 AND region = ?2 AND id = ?3",
        brand,
        region,
        id
    )
}

pub async fn list(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Post>>> {
    admin::load(&tenant, &id).await?;
    Ok(Reply::new(
        &listing(tenant.brand)
            .with("region = ?", &id)
            .page(&tenant.app.db, &page)
            .await?,
    ))
}

pub async fn create(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(new): Json<NewPost>,
) -> Result<Created<Post>> {
    let author = (new.author.as_ref().or(tenant.own_player()))
        .ok_or_else(|| ApiError::field("author", "is required"))?;
    tenant.check_acts_for(author)?;
    if let Some(user) = tenant.caller.user() {
        counters::throttle(&tenant.app.db, &format!("posts:{user}"), POSTS_A_MINUTE).await?;
    }
    let decide = async || {
        let region = admin::load(&tenant, &id).await?;
        let mut commit = members::commit_in(tenant.brand, &region)?;
        commit.require(
            StoredPlayer::named(&tenant, "author", author)
                .await?
                .unchanged(),
        );
        if *author != region.owner
            && tenant
                .app
                .db
                .query(members::find(tenant.brand, &id, author))
                .await?
                .is_empty()
        {
            return Err(ApiError::field("author", "is not in this region"));
        }
        let post = Post {
            id: platform::new_id(),
            region: id.clone(),
            author: author.clone(),
            text: new.text.clone(),
            edited_at: None,
            created_at: platform::now(),
        };
        commit.write(insert!("region_posts" {
            id: post.id,
            brand_id: tenant.brand,
            region: post.region,
            author: post.author,
            text: post.text,
            created_at: post.created_at,
        }));
        Ok(change(commit, &post).recording(&(), &json!({ "region": id, "author": author })))
    };
    tenant.mutate(decide).await
}

pub async fn edit(
    tenant: Tenant,
    Path((region, id)): Path<(RegionId, PostId)>,
    Json(edit): Json<PostEdit>,
) -> Result<Reply<Post>> {
    let decide = async || {
        let (post, mut commit) = load(&tenant, &region, &id).await?;
        let post = Post {
            text: edit.text.clone(),
            edited_at: Some(platform::now()),
            ..post
        };
        commit.write(update!("region_posts" { text: post.text, edited_at: post.edited_at } where { brand_id: tenant.brand, id: id }));
        Ok(change(commit, &post))
    };
    tenant.mutate(decide).await
}

pub async fn remove(
    tenant: Tenant,
    Path((region, id)): Path<(RegionId, PostId)>,
) -> Result<Reply<Post>> {
    let decide = async || {
        let (post, mut commit) = load(&tenant, &region, &id).await?;
        commit.write(sql!(
            "DELETE FROM region_posts WHERE brand_id = ?1 AND id = ?2",
            tenant.brand,
            id
        ));
        Ok(change(commit, &post)
            .recording(&json!({ "region": region, "author": post.author }), &()))
    };
    tenant.mutate(decide).await
}

async fn load(tenant: &Tenant, region: &RegionId, id: &PostId) -> Result<(Post, Commit)> {
    let post = tenant
        .app
        .db
        .query(find(tenant.brand, region, id))
        .await?
        .found("post")?;
    let mut commit = Commit::default();
    commit.require(find(tenant.brand, region, id));
    Ok((post, commit))
}

fn change(commit: Commit, post: &Post) -> Change<Post> {
    Change::new(Target::new("post", &post.id), commit, post).personal_to(&post.author)
}
