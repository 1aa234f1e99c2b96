//! Links an account to the player who has its verified e-mail address.

use bursar_shared::access::TokenClaims;
use bursar_shared::accounts::{
    ClaimPreview, ClaimToken, Claimable, LinkClaims, PlayerClaim, claim_failed,
};
use bursar_shared::api::Page;
use bursar_shared::crypto::Digest;
use bursar_shared::id::UserId;
use serde_json::json;

use crate::Result;
use crate::identity::access::{USER, player_users};
use crate::identity::players::PLAYER;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Disclosed, Json, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Row, counters, joined, sql};

const ATTEMPTS_A_MINUTE: u32 = 20;

impl FromRow for Claimable {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

/// The caller's account, and the digest of the address that their provider vouched for.
async fn claimant(tenant: &Tenant) -> Result<(UserId, Digest)> {
    let account = tenant.session.as_ref().map(|it| &it.operator);
    let account = account
        .filter(|it| it.membership.is_some())
        .ok_or_else(claim_failed)?;
    counters::throttle(
        &tenant.db,
        &format!("claims:{}", account.id),
        ATTEMPTS_A_MINUTE,
    )
    .await?;
    let email = account.email.as_ref().ok_or_else(claim_failed)?;
    Ok((
        account.id.clone(),
        email.digest(&tenant.app.config.digest_key, tenant.brand()),
    ))
}

/// The same, for a caller who must also hold a token that was given to them for that address.
async fn bearer(tenant: &Tenant, token: &str) -> Result<(UserId, Digest)> {
    let claimant = claimant(tenant).await?;
    let claims = LinkClaims::verify(token, &tenant.app.config.token_keys, platform::now());
    claims
        .ok()
        .map(|it| (it.sub, it.email_digest))
        .filter(|it| *it == claimant)
        .ok_or_else(claim_failed)
}

const MATCHING: &str = "SELECT id, name FROM players
    WHERE brand_id = :brand AND email_digest = ?1 AND +deleted_at IS NULL";

async fn claimable(tenant: &Tenant, email: Digest) -> Result<Vec<Claimable>> {
    let players = tenant
        .db
        .query(sql!(joined!(MATCHING, "LIMIT 100"), email))
        .await?
        .all()?;
    Some(players)
        .filter(|it: &Vec<_>| !it.is_empty())
        .ok_or_else(claim_failed)
}

pub async fn token(tenant: Tenant) -> Result<Committed<ClaimToken>> {
    let (sub, email_digest) = claimant(&tenant).await?;
    claimable(&tenant, email_digest).await?;
    let (target, now) = (USER.of(&sub), platform::now());
    let token = ClaimToken {
        token: LinkClaims { sub, email_digest }.sign(&tenant.app.config.token_keys, now),
        expires_at: now + LinkClaims::LIFE,
    };
    tenant
        .mutate(async || Ok(Change::new(target.clone(), Commit::default(), &token)))
        .await
}

pub async fn preview(
    tenant: Tenant,
    Json(body): Json<ClaimPreview>,
) -> Result<Disclosed<Reply<Page<Claimable>>>> {
    let (user, email) = bearer(&tenant, &body.token).await?;
    let players = claimable(&tenant, email).await?;
    let audited = tenant.audit_read(USER.of(&user)).await?;
    Ok(audited.disclose(Reply::new(&Page::whole(players))))
}

pub async fn claim(tenant: Tenant, Json(body): Json<PlayerClaim>) -> Result<Committed<Claimable>> {
    let (user, email) = bearer(&tenant, &body.token).await?;
    let find = sql!(joined!(MATCHING, "AND id = ?2"), email, body.player);
    let decide = async || {
        let player: Claimable = tenant
            .db
            .query(find.clone())
            .await?
            .first()?
            .ok_or_else(claim_failed)?;
        let mut commit = Commit::default();
        commit.require(find.clone());
        commit.write(player_users::link(&user, &player.id));
        Ok(Change::new(PLAYER.of(&player.id), commit, &player)
            .recording(&(), &json!({ "claimed_by": user }))
            .personal_to(&player.id))
    };
    tenant.mutate(decide).await
}
