//! Operators' adjustments, and the app's credits and debits.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::Target;
use bursar_shared::id::{self, PostingId};
use bursar_shared::players::PlayerId;
use bursar_shared::wallets::{
    Account, Adjustment, AppPosting, HolderKind, LedgerEntry, Posting, PostingKind,
};
use serde_json::{Value, json};

use super::{post, views};
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::{Result, platform};

pub async fn adjust(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<Adjustment>,
) -> Result<Reply<LedgerEntry>> {
    let decide = async || {
        let posting = body.posting(platform::new_id(), |wallet| Account::player(&id, wallet))?;
        let stored = StoredPlayer::load(&tenant, &id).await?;
        // A deleted player's wallet can be emptied, and not filled.
        if posting.to.kind == HolderKind::Player {
            stored.player.check_present()?;
        }
        let commit = commit(&tenant, &stored, &posting).await?;
        Ok(
            Change::new(Target::new("balance", &id), commit, &posting.id)
                .recording(&(), &recorded(&posting))
                .because(Some(&body.reason)),
        )
    };
    answer(&tenant, tenant.mutate(decide).await?).await
}

pub async fn credit(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<AppPosting>,
) -> Result<Created<LedgerEntry>> {
    post_for_app(&tenant, &id, &body, PostingKind::Credit).await
}

pub async fn debit(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<AppPosting>,
) -> Result<Created<LedgerEntry>> {
    post_for_app(&tenant, &id, &body, PostingKind::Debit).await
}

async fn post_for_app(
    tenant: &Tenant,
    player: &PlayerId,
    body: &AppPosting,
    kind: PostingKind,
) -> Result<Created<LedgerEntry>> {
    let id: PostingId = id::derive(&[&tenant.brand.id().to_string(), "app", &body.reference]);
    let posting = body.posting(id.clone(), kind, player)?;
    let target = Target::new("posting", &id);
    let decide = async || {
        let stored = StoredPlayer::load(tenant, player).await?;
        let fresh = async {
            stored.player.check_present()?;
            commit(tenant, &stored, &posting).await
        };
        let fresh = fresh.await;
        // Looked for afterwards: a twin that has just spent the money is no reason to refuse.
        match tenant
            .app
            .db
            .query(views::entry_of(tenant.brand, &id))
            .await?
            .first::<LedgerEntry>()?
        {
            None => {
                Ok(Change::new(target.clone(), fresh?, &id).recording(&(), &recorded(&posting)))
            }
            Some(earlier) if earlier.is_side_of(&posting) => {
                Ok(Change::new(target.clone(), Commit::default(), &id))
            }
            Some(_) => Err(ApiError::new(
                ErrorCode::IdempotencyKeyReused,
                "This reference was used for a different posting.",
            )),
        }
    };
    answer(tenant, tenant.mutate(decide).await?).await
}

async fn commit(tenant: &Tenant, stored: &StoredPlayer, posting: &Posting) -> Result<Commit> {
    let mut commit = Commit::default();
    commit.require(stored.unchanged());
    post(
        &tenant.app,
        tenant.brand,
        &mut commit,
        &tenant.caller.actor(),
        std::slice::from_ref(posting),
    )
    .await?;
    Ok(commit)
}

fn recorded(posting: &Posting) -> Value {
    let (account, sign) = match posting.to.kind {
        HolderKind::Brand => (&posting.from, "-"),
        _ => (&posting.to, "+"),
    };
    json!({ "posting": posting.id, "holder": account.holder, "wallet": account.wallet, "amount": format!("{sign}{}", posting.amount) })
}

/// The balance is the database's to work out, so it is read once the posting is saved.
async fn answer<const STATUS: u16>(
    tenant: &Tenant,
    saved: Reply<PostingId>,
) -> Result<Reply<LedgerEntry, STATUS>> {
    let query = views::entry_of(tenant.brand, &saved.value()?);
    // An error now would invite a retry of something that has happened, so this is tried twice.
    let rows = match tenant.app.db.query(query.clone()).await {
        Ok(rows) => rows,
        Err(_) => tenant.app.db.query(query).await?,
    };
    Ok(Reply::new(&rows.found("posting")?))
}
