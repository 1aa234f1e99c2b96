//! Single gift codes, as they are stored.

use bursar_shared::api::{Page, PageQuery, WithReason};
use bursar_shared::gifts::{GiftCode, GiftCodeId, GiftCodeQuery, TypedCode};

use super::GIFT_CODE;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Json, Path, Query, Reply, Tenant};
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, sql, update};

const WITH_BATCHES: &str = "SELECT c.seq, c.id, c.batch_id AS batch, c.ending, c.status, c.player,
      c.subscription_id AS subscription, c.redeemed_at, b.plan, b.days, b.expires_at
    FROM gift_codes c CROSS JOIN gift_batches b ON b.brand_id = c.brand_id AND b.id = c.batch_id";

impl FromRow for GiftCode {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub(super) fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, WITH_BATCHES, "c.seq")
}

pub(super) async fn load(db: &BrandDb, id: &GiftCodeId) -> Result<GiftCode> {
    (db.query(listing(db).with("c.id = ?", id).newest(1)).await?).found("gift code")
}

/// Adds to `commit` what replaces a code, provided that nobody has used or revoked it since.
pub(super) fn replace<T: serde::Serialize>(
    mut commit: Commit,
    before: &GiftCode,
    after: &GiftCode,
    answer: &T,
) -> Change<T> {
    commit.require(sql!(
        "SELECT 1 FROM gift_codes WHERE brand_id = :brand AND id = ?1 AND status = ?2",
        before.id,
        before.status,
    ));
    commit.write(update!("gift_codes" {
        status: after.status,
        player: after.player,
        subscription_id: after.subscription,
        redeemed_at: after.redeemed_at,
    } where { id: after.id }));
    Change::new(GIFT_CODE.of(&after.id), commit, answer).recording(before, after)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<GiftCodeQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<GiftCode>>> {
    let listing = listing(&tenant.db)
        .by(
            "c.ending = ?",
            &query.ending.map(|it| TypedCode::read(&it).ending()),
        )
        .by("c.player = ?", &query.player)
        .by("c.batch_id = ?", &query.batch)
        .by("c.status = ?", &query.status);
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn revoke(
    tenant: Tenant,
    Path(id): Path<GiftCodeId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<GiftCode>> {
    let decide = async || {
        let before = load(&tenant.db, &id).await?;
        let after = before.revoked()?;
        Ok(replace(Commit::default(), &before, &after, &after).because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}
