//! A region's notice board. What a post says stays out of the audit log, so that it can be erased.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::id::{PlayerId, PostId, RegionId};
use bursar_shared::regions::{NewPost, Post, PostEdit};
use serde_json::json;

use super::{POST, admin, members};
use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, Listing, Row, Statement, counters, insert, sql, update,
};

/// For one player who is signed in, since anyone may become one.
const POSTS_A_MINUTE: u32 = 20;

impl FromRow for Post {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, "SELECT * FROM region_posts", "seq")
}

fn find(region: &RegionId, id: &PostId) -> Statement {
    sql!(
        "SELECT * FROM region_posts WHERE brand_id = :brand AND region = ?1 AND id = ?2",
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
        &listing(&tenant.db)
            .with("region = ?", &id)
            .page(&page)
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
        counters::throttle(&tenant.db, &format!("posts:{user}"), POSTS_A_MINUTE).await?;
    }
    let decide = async || {
        let region = admin::load(&tenant, &id).await?;
        let mut commit = members::commit_in(&region)?;
        commit.require(
            StoredPlayer::named(&tenant, "author", author)
                .await?
                .unchanged(),
        );
        if *author != region.owner
            && tenant
                .db
                .query(members::find(&tenant.db, &id, author))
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
) -> Result<Committed<Post>> {
    let decide = async || {
        let (post, mut commit) = load(&tenant, &region, &id).await?;
        let post = Post {
            text: edit.text.clone(),
            edited_at: Some(platform::now()),
            ..post
        };
        commit.write(
            update!("region_posts" { text: post.text, edited_at: post.edited_at } where { id: id }),
        );
        Ok(change(commit, &post))
    };
    tenant.mutate(decide).await
}

pub async fn remove(
    tenant: Tenant,
    Path((region, id)): Path<(RegionId, PostId)>,
) -> Result<Committed<Post>> {
    let decide = async || {
        let (post, mut commit) = load(&tenant, &region, &id).await?;
        commit.write(sql!(
            "DELETE FROM region_posts WHERE brand_id = :brand AND id = ?1",
            id
        ));
        Ok(change(commit, &post)
            .recording(&json!({ "region": region, "author": post.author }), &()))
    };
    tenant.mutate(decide).await
}

async fn load(tenant: &Tenant, region: &RegionId, id: &PostId) -> Result<(Post, Commit)> {
    let post = tenant.db.query(find(region, id)).await?.found("post")?;
    let mut commit = Commit::default();
    commit.require(find(region, id));
    Ok((post, commit))
}

fn change(commit: Commit, post: &Post) -> Change<Post> {
    Change::new(POST.of(&post.id), commit, post).personal_to(&post.author)
}

pub(super) fn of_player(db: &BrandDb, player: &PlayerId) -> Listing {
    listing(db).with("author = ?", player)
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM region_posts
         WHERE brand_id = :brand AND author IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}
