//! Batches of gift codes.

use bursar_shared::api::{ApiError, Page, PageQuery, WithReason};
use bursar_shared::gifts::{
    GiftBatch, GiftBatchId, GiftCodeId, IssuedGiftBatch, NewGiftBatch, TypedCode,
};
use serde_json::json;

use super::GIFT_BATCH;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, insert, sql};
use crate::money::catalogue;

const WITH_COUNTS: &str = "SELECT b.*,
      (SELECT count(*) FROM gift_codes
       WHERE brand_id = :brand AND batch_id = b.id AND status = 'unused') AS unused,
      (SELECT count(*) FROM gift_codes
       WHERE brand_id = :brand AND batch_id = b.id AND status = 'redeemed') AS redeemed
    FROM gift_batches b";

impl FromRow for GiftBatch {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, WITH_COUNTS, "b.seq")
}

async fn load(db: &BrandDb, id: &GiftBatchId) -> Result<GiftBatch> {
    (db.query(listing(db).with("b.id = ?", id).newest(1)).await?).found("batch of gift codes")
}

pub async fn list(tenant: Tenant, Query(page): Query<PageQuery>) -> Result<Reply<Page<GiftBatch>>> {
    Ok(Reply::new(&listing(&tenant.db).page(&page).await?))
}

pub async fn show(tenant: Tenant, Path(id): Path<GiftBatchId>) -> Result<Reply<GiftBatch>> {
    Ok(Reply::new(&load(&tenant.db, &id).await?))
}

pub async fn issue(
    tenant: Tenant,
    Json(new): Json<NewGiftBatch>,
) -> Result<Created<IssuedGiftBatch>> {
    let decide = async || {
        let plan = catalogue::plan_on_sale(&tenant, &new.plan, None).await?;
        let batch = new.to_batch(platform::new_id(), &plan, platform::now())?;
        let codes: Vec<_> = (0..batch.count)
            .map(|_| TypedCode::new(platform::random()))
            .collect();
        let rows = codes.iter().map(|code| {
            let digest = code.digest(&tenant.app.config.digest_key, tenant.brand());
            json!([platform::new_id::<GiftCodeId>(), digest, code.ending()])
        });
        let mut commit = Commit::default();
        commit.write(insert!("gift_batches" {
            id: batch.id,
            name: batch.name,
            plan: batch.plan,
            days: batch.days,
            count: batch.count,
            expires_at: batch.expires_at,
            created_at: batch.created_at,
        }));
        commit.write(sql!(
            "INSERT INTO gift_codes (brand_id, batch_id, id, digest, ending)
             SELECT :brand, ?1, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?2) ORDER BY key",
            batch.id,
            rows.collect::<Vec<_>>(),
        ));
        let issued = IssuedGiftBatch {
            batch,
            codes: codes.iter().map(TypedCode::shown).collect(),
        };
        Ok(
            Change::new(GIFT_BATCH.of(&issued.batch.id), commit, &issued)
                .recording(&(), &issued.batch),
        )
    };
    tenant.mutate(decide).await
}

pub async fn revoke(
    tenant: Tenant,
    Path(id): Path<GiftBatchId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<GiftBatch>> {
    let decide = async || {
        let before = load(&tenant.db, &id).await?;
        if before.unused == 0 {
            return Err(ApiError::conflict("No code of this batch is unused."));
        }
        // It has no guard on the count: a leaked batch is being redeemed even as this is done.
        let mut commit = Commit::default();
        commit.write(sql!(
            "UPDATE gift_codes SET status = 'revoked'
             WHERE brand_id = :brand AND batch_id = ?1 AND status = 'unused'",
            id
        ));
        let after = GiftBatch {
            unused: 0,
            ..before.clone()
        };
        Ok(Change::new(GIFT_BATCH.of(&id), commit, &after)
            .recording(&before, &after)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}
