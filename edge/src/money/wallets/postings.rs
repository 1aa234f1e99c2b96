//! Operators' adjustments, and the app's credits and debits.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::{Target, TargetKind};
use bursar_shared::id::{PlayerId, PostingId};
use bursar_shared::wallets::{
    Account, Adjustment, AppPosting, HolderKind, LedgerEntry, Movement, Posting, PostingKind,
};
use serde_json::json;

use super::{POSTING, post, views};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Tenant};
use crate::kernel::platform;

pub async fn adjust(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<Adjustment>,
) -> Result<Committed<Movement>> {
    let decide = async || {
        let posting = body.posting(platform::new_id(), |wallet| Account::player(&id, wallet))?;
        let (stored, _, policy) = views::of_player(&tenant, &id).await?;
        // A deleted player's wallet, or one that the brand has dropped, can be emptied and not filled.
        if posting.to.kind == HolderKind::Player {
            stored.player.check_present()?;
            policy.receiving(body.wallet.as_ref())?;
        }
        let mut commit = Commit::default();
        commit.require(stored.unchanged());
        Ok(
            change(&tenant, TargetKind::BALANCE.of(&id), commit, &[posting])
                .await?
                .because(Some(&body.reason)),
        )
    };
    answer(&tenant, tenant.mutate(decide).await?).await
}

pub async fn credit(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<AppPosting>,
) -> Result<Created<Movement>> {
    post_for_app(&tenant, &id, &body, PostingKind::Credit).await
}

pub async fn debit(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<AppPosting>,
) -> Result<Created<Movement>> {
    post_for_app(&tenant, &id, &body, PostingKind::Debit).await
}

async fn post_for_app(
    tenant: &Tenant,
    player: &PlayerId,
    body: &AppPosting,
    kind: PostingKind,
) -> Result<Created<Movement>> {
    let ids = body.posting_ids(tenant.brand());
    let target = POSTING.of(&ids[0]);
    let decide = async || {
        let (stored, held, policy) = views::of_player(tenant, player).await?;
        let fresh = async {
            stored.player.check_present()?;
            let mut commit = Commit::default();
            commit.require(stored.unchanged());
            change(
                tenant,
                target.clone(),
                commit,
                &body.postings(&ids, kind, player, &policy, &held)?,
            )
            .await
        };
        let fresh = fresh.await;
        // Looked for afterwards: a twin that has just spent the money is no reason to refuse.
        let earlier: Vec<LedgerEntry> = tenant.db.query(views::entries_of(&ids)).await?.all()?;
        match earlier.is_empty() {
            true => fresh,
            false if body.made(&earlier, kind, player) => {
                Ok(Change::new(target.clone(), Commit::default(), &ids))
            }
            false => Err(ApiError::new(
                ErrorCode::IdempotencyKeyReused,
                "This reference was used for a different posting.",
            )),
        }
    };
    answer(tenant, tenant.mutate(decide).await?).await
}

pub async fn change(
    tenant: &Tenant,
    target: Target,
    mut commit: Commit,
    postings: &[Posting],
) -> Result<Change<Vec<PostingId>>> {
    post(&tenant.db, &mut commit, &tenant.caller.actor(), postings).await?;
    let lines = postings.iter().map(|it| match it.to.kind {
        HolderKind::Brand => format!(
            "{} from {} of {}",
            it.amount, it.from.wallet, it.from.holder
        ),
        _ => format!("{} to {} of {}", it.amount, it.to.wallet, it.to.holder),
    });
    let ids: Vec<_> = postings.iter().map(|it| it.id.clone()).collect();
    Ok(Change::new(target, commit, &ids).recording(
        &(),
        &json!({ "postings": ids, "moved": lines.collect::<Vec<_>>() }),
    ))
}

/// Balances are the database's to work out, so they are read once the postings are saved.
pub async fn answer<const STATUS: u16>(
    tenant: &Tenant,
    saved: Committed<Vec<PostingId>>,
) -> Result<Committed<Movement, STATUS>> {
    let query = views::entries_of(&saved.value()?);
    // An error now would invite a retry of something that has happened, so this is tried twice.
    let rows = match tenant.db.query(query.clone()).await {
        Ok(rows) => rows,
        Err(_) => tenant.db.query(query).await?,
    };
    Ok(saved.answering(&Movement {
        id: rows.only()?.get("id")?,
        entries: rows.all()?,
    }))
}
