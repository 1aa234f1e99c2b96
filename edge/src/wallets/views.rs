//! Balances, and the balance log.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::brands::Settings;
use bursar_shared::id::PostingId;
use bursar_shared::players::PlayerId;
use bursar_shared::wallets::{HolderKind, LedgerEntry, LedgerQuery, Wallet, WalletPolicy};

use crate::Result;
use crate::brands::{Brand, settings};
use crate::http::{Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{FromRow, Listing, Row, Statement, sql};

const ENTRIES: &str =
    "SELECT e.seq, e.kind AS holder_kind, e.holder, e.amount, e.balance, a.wallet,
      p.id, p.kind, p.currency, p.reference, p.note, p.actor, p.created_at
    FROM ledger_entries e
    CROSS JOIN ledger_postings p ON p.seq = e.posting
    CROSS JOIN ledger_accounts a ON a.seq = e.account";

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
pub(super) fn entries_of(brand: Brand, ids: &[PostingId]) -> Statement {
    sql!(ENTRIES, brand, ids).followed_by(
        "WHERE e.posting IN (SELECT seq FROM ledger_postings WHERE brand_id = ?1 AND id IN (SELECT value FROM json_each(?2)))
           AND e.kind <> 'brand' ORDER BY e.seq",
    )
}

/// For a `Snapshot`, whose `wallets` are those that hold anything.
pub fn snapshot_query(brand: Brand, player: &PlayerId) -> Statement {
    sql!(
        "SELECT json_object('wallets', json_group_array(json_object('wallet', wallet, 'balance', balance, 'currency', currency))) AS state
         FROM ledger_accounts WHERE brand_id = ?1 AND kind = 'player' AND holder = ?2 AND balance > 0",
        brand,
        player,
    )
}

pub async fn of_player(
    tenant: &Tenant,
    id: &PlayerId,
) -> Result<(StoredPlayer, Vec<Wallet>, WalletPolicy)> {
    let brand = tenant.brand;
    let wallets = sql!(
        "SELECT * FROM ledger_accounts WHERE brand_id = ?1 AND kind = 'player' AND holder = ?2",
        brand,
        id
    );
    let reads = [
        StoredPlayer::find(brand, id),
        wallets,
        settings::query(brand),
    ];
    let [player, wallets, settings] = tenant.app.db.read(reads).await?;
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

pub fn log(brand: Brand, query: &LedgerQuery) -> Listing {
    let kind = query
        .player
        .as_ref()
        .map(|_| HolderKind::Player)
        .or(query.holder_kind);
    Listing::new(ENTRIES, "e.seq")
        .with("e.brand_id = ?", &brand)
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
    Ok(Reply::new(
        &log(tenant.brand, &query)
            .page(&tenant.app.db, &page)
            .await?,
    ))
}
