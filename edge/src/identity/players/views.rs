//! Finding players, and what was done to them.

use bursar_shared::api::{Cursor, Page, PageQuery};
use bursar_shared::audit::Outcome;
use bursar_shared::id::PlayerId;
use bursar_shared::players::{Player, PlayerQuery};
use bursar_shared::sentences::EntryWithSentence;

use super::StoredPlayer;
use super::store::sees_deleted;
use crate::Result;
use crate::identity::audit::with_sentences;
use crate::kernel::http::{Install, Path, Query, Reply, Tenant};
use crate::kernel::offers::Search;
use crate::kernel::storage::{Listing, Statement, joined, sql};

/// The players whose id starts with `?1`, then those whose name in lower case starts with `?3`, then
/// those whose address has the digest `?4`: `?2` of them after the first `?6`, each kind by an index.
/// `char(1114111)` is the last character there is, which makes a range a prefix.
const MATCHING: &str = joined!(
    "FROM (
      SELECT * FROM (
        SELECT seq AS found, 1 AS kind_of_match, id AS place FROM players p
        WHERE brand_id = :brand AND id BETWEEN ?1 AND ?1 || char(1114111) AND",
    PASSES_FILTERS,
    "
        ORDER BY id LIMIT ?2 + ?6)
      UNION ALL SELECT * FROM (
        SELECT seq, 2, name_key FROM players p
        WHERE brand_id = :brand AND name_key BETWEEN ?3 AND ?3 || char(1114111)
          AND id NOT BETWEEN ?1 AND ?1 || char(1114111) AND",
    PASSES_FILTERS,
    "
        ORDER BY name_key, seq LIMIT ?2 + ?6)
      UNION ALL SELECT * FROM (
        SELECT seq, 3, '' FROM players p
        WHERE brand_id = :brand AND email_digest = ?4
          AND id NOT BETWEEN ?1 AND ?1 || char(1114111)
          AND coalesce(name_key, '') NOT BETWEEN ?3 AND ?3 || char(1114111) AND",
    PASSES_FILTERS,
    "
        ORDER BY seq LIMIT ?2 + ?6)
    ) CROSS JOIN players ON seq = found WHERE +brand_id = :brand
    ORDER BY kind_of_match, place, seq LIMIT ?2 OFFSET ?6"
);

const PASSES_FILTERS: &str = "(?5 OR deleted_at IS NULL) AND (?7 IS NULL OR +agent = ?7)
    AND (?8 IS NULL OR +level = ?8) AND (?9 IS NULL OR +streak >= ?9) AND (?10 IS NULL OR EXISTS (
      SELECT 1 FROM player_tags t WHERE t.brand_id = :brand AND t.tag = ?10 AND t.player_seq = p.seq))";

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

pub(super) fn search(search: &Search) -> Statement {
    matching(search, 0, None)
}

/// Whole players, with the columns of a hit besides.
fn matching(search: &Search, skipped: u64, filters: Option<&PlayerQuery>) -> Statement {
    sql!(
        joined!(
            "SELECT *, 'player' AS kind, id AS title, name AS detail",
            MATCHING
        ),
        search.text,
        search.limit,
        search.text.to_lowercase(),
        search.email_digest(),
        sees_deleted(search.caller),
        skipped,
        filters.map(|it| &it.agent),
        filters.map(|it| &it.level),
        filters.map(|it| it.min_streak.map(|days| days.get())),
        filters.map(|it| &it.tag),
    )
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<PlayerQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Player>>> {
    if let Some(text) = &query.q {
        let search = Search {
            text: text.trim(),
            limit: page.limit() + 1,
            brand: tenant.brand(),
            caller: &tenant.caller,
        };
        let skipped = page.cursor.as_ref().map_or(0, Cursor::seq);
        let found = tenant
            .db
            .query(matching(&search, skipped, Some(&query)))
            .await?;
        let mut items: Vec<Player> = found.all()?;
        let next_cursor =
            (items.len() > page.limit()).then(|| Cursor::at(skipped + page.limit() as u64));
        items.truncate(page.limit());
        return Ok(Reply::new(&Page { items, next_cursor }));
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
