//! Links an account to the player who has its verified e-mail address.

use bursar_shared::access::TokenClaims;
use bursar_shared::accounts::{
    ClaimPreview, ClaimToken, Claimable, LinkClaims, PlayerClaim, claim_failed,
};
use bursar_shared::api::Page;
use bursar_shared::audit::Target;
use bursar_shared::crypto::Digest;
use bursar_shared::id::UserId;
use serde_json::json;

use crate::commit::Commit;
use crate::http::{Change, Json, Reply, Tenant};
use crate::storage::{FromRow, Row, Statement, counters, sql, update};
use crate::{Result, platform};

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
        &tenant.app.db,
        &format!("claims:{}", account.id),
        ATTEMPTS_A_MINUTE,
    )
    .await?;
    let email = account.email.as_ref().ok_or_else(claim_failed)?;
    Ok((
        account.id.clone(),
        email.digest(&tenant.app.config.digest_key, tenant.brand.id()),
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

fn matching(tenant: &Tenant, email: Digest) -> Statement {
    sql!(
        "SELECT id, name FROM players WHERE brand_id = ?1 AND email_digest = ?2 AND +deleted_at IS NULL",
        tenant.brand,
        email
    )
}

async fn claimable(tenant: &Tenant, email: Digest) -> Result<Vec<Claimable>> {
    let players = tenant
        .app
        .db
        .query(matching(tenant, email).followed_by("LIMIT 100"))
        .await?
        .all()?;
    Some(players)
        .filter(|it: &Vec<_>| !it.is_empty())
        .ok_or_else(claim_failed)
}

pub async fn token(tenant: Tenant) -> Result<Reply<ClaimToken>> {
    let (sub, email_digest) = claimant(&tenant).await?;
    claimable(&tenant, email_digest).await?;
    let (target, now) = (Target::new("user", &sub), platform::now());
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
) -> Result<Reply<Page<Claimable>>> {
    let (user, email) = bearer(&tenant, &body.token).await?;
    let players = claimable(&tenant, email).await?;
    tenant.audit_read(Target::new("user", &user)).await?;
    Ok(Reply::new(&Page::whole(players)))
}

pub async fn claim(tenant: Tenant, Json(body): Json<PlayerClaim>) -> Result<Reply<Claimable>> {
    let (user, email) = bearer(&tenant, &body.token).await?;
    let mut find = matching(&tenant, email).followed_by("AND id = ?3");
    find.parameters.push(json!(body.player));
    let decide = async || {
        let player: Claimable = tenant
            .app
            .db
            .query(find.clone())
            .await?
            .first()?
            .ok_or_else(claim_failed)?;
        let mut commit = Commit::default();
        commit.require(find.clone());
        commit.write(
            update!("users" { player: player.id } where { brand_id: tenant.brand, id: user }),
        );
        Ok(
            Change::new(Target::new("player", &player.id), commit, &player)
                .recording(&(), &json!({ "claimed_by": user }))
                .personal_to(&player.id),
        )
    };
    tenant.mutate(decide).await
}
