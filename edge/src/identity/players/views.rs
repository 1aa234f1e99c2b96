//! Finding players, and what was done to them.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::Outcome;
use bursar_shared::email::Email;
use bursar_shared::id::PlayerId;
use bursar_shared::players::{Player, PlayerQuery};
use bursar_shared::sentences::EntryWithSentence;

use super::StoredPlayer;
use super::store::sees_deleted;
use crate::Result;
use crate::identity::audit::with_sentences;
use crate::kernel::http::{Install, Path, Query, Reply, Tenant};
use crate::kernel::offers::Search;
use crate::kernel::platform;
use crate::kernel::storage::{Listing, Statement, joined, sql};

/// The `seq` of each player whose id starts with `?1`, whose name in lower case starts with `?3`, or
/// whose address has the digest `?4`: at most `?2` of each, and each by an index. `char(1114111)` is
/// the last character there is, which makes a range a prefix.
const MATCHING: &str = "FROM players WHERE seq IN (
      SELECT * FROM (
        SELECT seq FROM players
        WHERE brand_id = :brand AND id BETWEEN ?1 AND ?1 || char(1114111) ORDER BY id LIMIT ?2)
      UNION SELECT * FROM (
        SELECT seq FROM players
        WHERE brand_id = :brand AND name_key BETWEEN ?3 AND ?3 || char(1114111)
        ORDER BY name_key LIMIT ?2)
      UNION SELECT * FROM (
        SELECT seq FROM players WHERE brand_id = :brand AND email_digest = ?4 LIMIT ?2)
    ) AND +brand_id = :brand AND (?5 OR deleted_at IS NULL)
    ORDER BY id <> ?1, id LIMIT ?2";

/// `?` is the least streak. Naming each length lets SQLite take only the newest players
/// of each from the index, where a range would have it read and sort them all.
const IN_A_STREAK: &str = "streak IN (
      WITH RECURSIVE lengths (days) AS (
        SELECT ? - 1
        UNION ALL
        SELECT (SELECT min(o.streak) FROM players o WHERE o.brand_id = :brand AND o.streak > days)
        FROM lengths WHERE days IS NOT NULL
      )
      SELECT days FROM lengths LIMIT -1 OFFSET 1
    )";

/// Whole players, with the columns of a hit besides.
pub(super) fn search(search: &Search) -> Statement {
    let email = Email::try_from(search.text.to_owned()).ok();
    sql!(
        joined!(
            "SELECT *, 'player' AS kind, id AS title, name AS detail",
            MATCHING
        ),
        search.text,
        search.limit,
        search.text.to_lowercase(),
        email.map(|it| it.digest(&platform::config().digest_key, search.brand)),
        sees_deleted(search.caller),
    )
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<PlayerQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Player>>> {
    if let Some(text) = &query.q {
        let matching = search(&Search {
            text: text.trim(),
            limit: page.limit(),
            brand: tenant.brand(),
            caller: &tenant.caller,
        });
        return Ok(Reply::new(&Page::whole(
            tenant.db.query(matching).await?.all()?,
        )));
    }
    let listing = match &query.tag {
        // To save a sort, SQLite would read all the brand's players.
        None if query.min_streak.is_some() && query.agent.is_none() && query.level.is_none() => {
            Listing::new(
                &tenant.db,
                "SELECT * FROM players p INDEXED BY players_by_streak",
                "seq",
            )
        }
        None => Listing::new(&tenant.db, "SELECT * FROM players p", "seq"),
        Some(tag) => Listing::new(
            &tenant.db,
            "SELECT p.* FROM player_tags t CROSS JOIN players p
             ON p.seq = t.player_seq AND p.brand_id = t.brand_id",
            "t.player_seq",
        )
        .with("t.tag = ?", tag),
    };

    let listing = listing
        .by("agent = ?", &query.agent)
        .by("level = ?", &query.level)
        .by(IN_A_STREAK, &query.min_streak)
        .with("? OR deleted_at IS NULL", &sees_deleted(&tenant.caller));
    Ok(Reply::new(&listing.page(&page).await?))
}

/// What was done to the player, from the audit log. Reads and the app's routine are left out.
pub async fn history(
    tenant: Tenant,
    install: Install,
    Path(id): Path<PlayerId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<EntryWithSentence>>> {
    StoredPlayer::load(&tenant, &id).await?;
    let select = "SELECT seq, entry FROM audit_entries INDEXED BY audit_entries_by_target";
    let listing = Listing::new(&tenant.db, select, "seq")
        .with("target_id = ?", &id)
        .with(
            "target_type IN ('player', 'balance') AND result = ?",
            &Outcome::Success,
        )
        .with("entry ->> 'method' IS NOT ?", &"GET");
    let entries = listing.page(&page).await?;
    Ok(Reply::new(&with_sentences(&install.db, entries).await?))
}
