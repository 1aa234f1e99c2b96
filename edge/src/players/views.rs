//! Finding players, and showing one.

use bursar_shared::access::Email;
use bursar_shared::api::{Detail, Page, PageQuery};
use bursar_shared::audit::{LoggedEntry, Target};
use bursar_shared::players::{Player, PlayerDetail, PlayerId, PlayerQuery};

use super::StoredPlayer;
use crate::http::{Path, Query, Reply, Tenant};
use crate::storage::{Listing, Statement, sql};
use crate::{Result, billing, platform};

/// The `seq` of each player of the brand `?2` whose id starts with `?1`, whose name in lower case
/// starts with `?4`, or whose address has the digest `?5`: at most `?3` of each, and each by an
/// index. `char(1114111)` is the last character there is, which makes a range a prefix.
const MATCHING: &str = "seq IN (
      SELECT * FROM (
        SELECT seq FROM players
        WHERE brand_id = ?2 AND id BETWEEN ?1 AND ?1 || char(1114111) ORDER BY id LIMIT ?3)
      UNION SELECT * FROM (
        SELECT seq FROM players
        WHERE brand_id = ?2 AND name_key BETWEEN ?4 AND ?4 || char(1114111) ORDER BY name_key LIMIT ?3)
      UNION SELECT * FROM (SELECT seq FROM players WHERE brand_id = ?2 AND email_digest = ?5 LIMIT ?3)
    ) AND (?6 OR deleted_at IS NULL)
    ORDER BY id <> ?1, id LIMIT ?3";

/// `?` is the least streak and the brand. Naming each length lets SQLite take only the newest players
/// of each from the index, where a range would have it read and sort them all.
const IN_A_STREAK: &str = "streak IN (
      WITH RECURSIVE asked (pair) AS (SELECT ?), lengths (days) AS (
        SELECT (pair ->> 0) - 1 FROM asked
        UNION ALL
        SELECT (SELECT min(o.streak) FROM players o WHERE o.brand_id = pair ->> 1 AND o.streak > days)
        FROM lengths, asked WHERE days IS NOT NULL
      )
      SELECT days FROM lengths LIMIT -1 OFFSET 1
    )";

/// `select` ends with `FROM players WHERE`.
pub fn search(tenant: &Tenant, select: &'static str, text: &str, limit: usize) -> Statement {
    let text = text.trim();
    let email = Email::try_from(text.to_owned()).ok();
    let digest = email.map(|it| it.digest(&tenant.app.config.digest_key, tenant.brand.id()));
    sql!(
        select,
        text,
        tenant.brand,
        limit,
        text.to_lowercase(),
        digest,
        tenant.sees_deleted_players()
    )
    .followed_by(MATCHING)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<PlayerQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Player>>> {
    if let Some(text) = &query.q {
        let matching = search(&tenant, "SELECT * FROM players WHERE", text, page.limit());
        return Ok(Reply::new(&Page::whole(
            tenant.app.db.query(matching).await?.all()?,
        )));
    }
    let listing = match &query.tag {
        // To save a sort, SQLite would read all the brand's players.
        None if query.min_streak.is_some() && query.agent.is_none() && query.level.is_none() => {
            Listing::new(
                "SELECT * FROM players p INDEXED BY players_by_streak",
                "seq",
            )
        }
        None => Listing::new("SELECT * FROM players p", "seq"),
        Some(tag) => Listing::new(
            "SELECT p.* FROM player_tags t CROSS JOIN players p ON p.seq = t.player_seq",
            "t.player_seq",
        )
        .with("t.brand_id = ?", &tenant.brand)
        .with("t.tag = ?", tag),
    };
    let streak = query.min_streak.map(|least| (least, tenant.brand));
    let listing = listing
        .by("agent = ?", &query.agent)
        .by("level = ?", &query.level)
        .by(IN_A_STREAK, &streak)
        .with("p.brand_id = ?", &tenant.brand)
        .with("(? OR deleted_at IS NULL)", &tenant.sees_deleted_players());
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

pub async fn show(tenant: Tenant, Path(id): Path<PlayerId>) -> Result<Reply<Detail<PlayerDetail>>> {
    let (stored, ties, _) = StoredPlayer::load_with_ties(&tenant, &id).await?;
    let entitlement = tenant
        .app
        .db
        .query(billing::entitlement_rows(tenant.brand.id(), &id))
        .await?;
    let contact = stored.profile(&tenant.app)?.contact;
    tenant.audit_read(Target::new("player", &id)).await?;

    let (player, now) = (stored.player, platform::now());
    let if_present = |action| tenant.may(action).and(player.check_present());
    let checks = vec![
        ("canViewPayments", tenant.may("payment.list")),
        ("canViewEvents", tenant.may("webhook.list")),
        ("canEdit", if_present("player.edit")),
        ("canSuspend", if_present("player.suspend")),
        (
            "canUnsuspend",
            tenant
                .may("player.unsuspend")
                .and(player.unsuspended().map(drop)),
        ),
        (
            "canAdjustReputation",
            if_present("player.adjust_reputation"),
        ),
        ("canResetPassword", if_present("player.reset_password")),
        (
            "canMerge",
            tenant.may("player.merge").and(ties.check_no_money_waits()),
        ),
        (
            "canDelete",
            tenant
                .may("player.delete")
                .and(player.deleted(ties, now).map(drop)),
        ),
        (
            "canRestore",
            tenant
                .may("player.restore")
                .and(player.restored().map(drop)),
        ),
        (
            "canErase",
            tenant
                .may("player.erase")
                .and(player.erased(ties, now).map(drop)),
        ),
    ];
    let entitlement = billing::entitlement_from(id, &entitlement)?;
    Ok(Reply::new(&Detail::new(
        PlayerDetail {
            player,
            contact,
            entitlement,
        },
        checks,
    )))
}

/// What was done to the player, from the audit log. Reads and the app's routine are left out.
pub async fn history(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<LoggedEntry>>> {
    StoredPlayer::load(&tenant, &id).await?;
    let listing = Listing::new("SELECT seq, entry FROM audit_entries INDEXED BY audit_entries_by_target", "seq")
        .with("target_id = ?", &id)
        .with("brand_id = ?", &tenant.brand)
        .with("target_type IN ('player', 'balance') AND result = 'success' AND entry ->> 'method' IS NOT ?", &"GET");
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}
