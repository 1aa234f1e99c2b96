//! Balances, and the balance log.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::brands::Settings;
use bursar_shared::id::{PlayerId, PostingId};
use bursar_shared::wallets::{HolderKind, LedgerEntry, LedgerQuery, Wallet, WalletPolicy};

use crate::Result;
use crate::identity::brands::settings;
use crate::identity::players::StoredPlayer;
use crate::kernel::http::{Path, Query, Reply, Tenant};
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, Statement, joined, sql};

const ENTRIES: &str =
    "SELECT e.seq, e.kind AS holder_kind, e.holder, e.amount, e.balance, a.wallet,
      p.id, p.kind, p.currency, p.reference, p.note, p.actor, p.created_at
    FROM ledger_entries e
    CROSS JOIN ledger_postings p ON p.seq = e.posting AND +p.brand_id = e.brand_id
    CROSS JOIN ledger_accounts a ON a.seq = e.account AND +a.brand_id = e.brand_id";

impl FromRow for Wallet {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            name: row.get("wallet")?,
            balance: row.money("balance")?,
        })
    }
}

impl FromRow for LedgerEntry {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            seq: row.get("seq")?,
            id: row.get("id")?,
            kind: row.get("kind")?,
            holder_kind: row.get("holder_kind")?,
            holder: row.get("holder")?,
            wallet: row.get("wallet")?,
            amount: row.money("amount")?,
            balance: row.money("balance")?,
            reference: row.get("reference")?,
            note: row.get("note")?,
            actor: row.get("actor")?,
            created_at: row.get("created_at")?,
        })
    }
}

/// The sides of these postings that are not the brand's.
pub(super) fn entries_of(ids: &[PostingId]) -> Statement {
    sql!(
        joined!(
            ENTRIES,
            "WHERE e.posting IN (SELECT seq FROM ledger_postings
           WHERE brand_id = :brand AND id IN (SELECT value FROM json_each(?1)))
           AND +e.brand_id = :brand AND e.kind <> 'brand' ORDER BY e.seq"
        ),
        ids
    )
}

/// For a `Snapshot`, whose `wallets` are those that hold anything.
pub fn snapshot_query(player: &PlayerId) -> Statement {
    sql!(
        "SELECT json_object('wallets', json_group_array(json_object('wallet', wallet, 'balance',
           balance, 'currency', currency))) AS state
         FROM ledger_accounts
         WHERE brand_id = :brand AND kind = 'player' AND holder = ?1 AND balance > 0",
        player,
    )
}

pub async fn of_player(
    tenant: &Tenant,
    id: &PlayerId,
) -> Result<(StoredPlayer, Vec<Wallet>, WalletPolicy)> {
    let wallets = sql!(
        "SELECT * FROM ledger_accounts WHERE brand_id = :brand AND kind = 'player' AND holder = ?1",
        id
    );
    let reads = [StoredPlayer::find(id), wallets, settings::query()];
    let [player, wallets, settings] = tenant.db.batch(reads).await?;
    let policy = settings.found::<Settings>("brand")?.wallet_policy;
    Ok((
        StoredPlayer::visible(tenant, &player)?,
        policy.listed(wallets.all()?),
        policy,
    ))
}

pub async fn list(tenant: Tenant, Path(id): Path<PlayerId>) -> Result<Reply<Page<Wallet>>> {
    Ok(Reply::new(&Page::whole(of_player(&tenant, &id).await?.1)))
}

pub fn log(db: &BrandDb, query: &LedgerQuery) -> Listing {
    let kind = query
        .player
        .as_ref()
        .map(|_| HolderKind::Player)
        .or(query.holder_kind);
    Listing::new(db, ENTRIES, "e.seq")
        .filter("e.kind = ?", &kind)
        .filter("e.holder = ?", &query.player)
}

pub async fn list_entries(
    tenant: Tenant,
    Query(query): Query<LedgerQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<LedgerEntry>>> {
    if let Some(player) = &query.player {
        StoredPlayer::load(&tenant, player).await?;
    }
    Ok(Reply::new(&log(&tenant.db, &query).page(&page).await?))
}

pub(super) fn log_of(db: &BrandDb, player: &PlayerId) -> Listing {
    log(
        db,
        &LedgerQuery {
            player: Some(player.clone()),
            holder_kind: None,
        },
    )
}
