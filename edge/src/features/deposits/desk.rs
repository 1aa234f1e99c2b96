//! Deposits, and operators' decisions about them.

use bursar_shared::api::{ApiError, ErrorCode, Page, PageQuery};
use bursar_shared::audit::{Entry, diff};
use bursar_shared::billing::PaymentState;
use bursar_shared::brands::Rules;
use bursar_shared::deposits::{
    Deposit, DepositAction, DepositDecision, DepositDecisions, DepositQuery, DepositResult,
    NewDeposit,
};
use bursar_shared::id::{self, BrandId, DepositId, PaymentId, PlayerId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::wallets::main_wallet;
use serde_json::{Value, json};

use super::paid::{self, has_open_refund};
use super::{BULK, DEPOSIT};
use crate::Result;
use crate::identity::brands::settings;
use crate::identity::players::StoredPlayer;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, Listing, Row, Rows, Snapshot, Statement, insert, sql,
};
use crate::money::wallets;

impl FromRow for Deposit {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            player: row.get("player")?,
            wallet: row.get("wallet")?,
            amount: row.money("amount")?,
            status: row.get("status")?,
            reference: row.get("reference")?,
            payment: row.get("payment")?,
            note: row.get("note")?,
            reason: row.get("reason")?,
            decided_by: row.get("decided_by")?,
            decided_at: row.get("decided_at")?,
            created_at: row.get("created_at")?,
        })
    }
}

pub(super) fn find(id: &DepositId) -> Statement {
    sql!(
        "SELECT * FROM deposits WHERE brand_id = :brand AND id = ?1",
        id
    )
}

pub fn approved_of(payment: &PaymentId) -> Statement {
    sql!(
        "SELECT 1 FROM deposits WHERE +brand_id = :brand AND payment = ?1 AND status = 'approved'",
        payment
    )
}

/// What the audit log and the app are told. The note stays out of both, so that it can be erased.
pub(super) fn impersonal(deposit: &Deposit) -> Value {
    json!(Deposit {
        note: None,
        ..deposit.clone()
    })
}

/// The commit holds only if the deposit is still as it was `before`.
pub(super) fn save(commit: &mut Commit, brand: BrandId, before: Option<&Deposit>, after: &Deposit) {
    match before {
        None => commit.forbid(find(&after.id)),
        Some(it) => commit.require(sql!(
            "SELECT 1 FROM deposits
             WHERE brand_id = :brand AND id = ?1 AND status = ?2 AND amount = ?3",
            it.id,
            it.status,
            it.amount.minor_units(),
        )),
    };
    commit.write(insert!("deposits" {
        id: after.id,
        player: after.player,
        wallet: after.wallet,
        amount: after.amount.minor_units(),
        currency: after.amount.currency(),
        status: after.status,
        reference: after.reference,
        payment: after.payment,
        note: after.note,
        reason: after.reason,
        decided_by: after.decided_by,
        decided_at: after.decided_at,
        created_at: after.created_at,
    },
        "ON CONFLICT (id) DO UPDATE SET player = excluded.player, amount = excluded.amount,
           status = excluded.status, reason = excluded.reason, decided_by = excluded.decided_by,
           decided_at = excluded.decided_at",
    ));
    commit.announce(Announcement::new(
        brand,
        MessageType::DepositChanged,
        format!("deposit:{}", after.id),
        &impersonal(after),
    ));
    commit.changes_what_waits();
}

pub fn listing(db: &BrandDb, query: &DepositQuery) -> Listing {
    Listing::new(db, "SELECT * FROM deposits", "seq")
        .by("player = ?", &query.player)
        .by("status = ?", &query.status)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<DepositQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Deposit>>> {
    Ok(Reply::new(&listing(&tenant.db, &query).page(&page).await?))
}

pub async fn report(tenant: Tenant, Json(new): Json<NewDeposit>) -> Result<Created<Deposit>> {
    let id: DepositId = id::derive(&[&tenant.brand().to_string(), "app", &new.reference]);
    let change = |commit, deposit: &Deposit| {
        Change::new(DEPOSIT.of(&id), commit, deposit).personal_to(&new.player)
    };
    let decide = async || {
        let reads = [
            find(&id),
            StoredPlayer::find(&new.player),
            settings::query(),
        ];
        let [earlier, player, rules] = tenant.db.batch(reads).await?;
        let stored = StoredPlayer::visible(&tenant, &player)?;
        if let Some(earlier) = earlier.first::<Deposit>()? {
            let wallet = new.wallet.clone().unwrap_or_else(main_wallet);
            let is_theirs = earlier.player == new.player
                || stored.player.merged_into.as_ref() == Some(&earlier.player);
            return match is_theirs && (earlier.amount, &earlier.wallet) == (new.amount, &wallet) {
                true => Ok(change(Commit::default(), &earlier)),
                false => Err(ApiError::new(
                    ErrorCode::IdempotencyKeyReused,
                    "This reference was used for a different deposit.",
                )),
            };
        }
        let (rules, now): (Rules, _) = (rules.found("brand")?, platform::now());
        rules.check_deposit(new.amount)?;
        stored.player.check_may_act(now)?;
        let wallet = rules
            .settings
            .wallet_policy
            .receiving(new.wallet.as_ref())?;
        let deposit = Deposit {
            note: new.note.clone(),
            ..Deposit::pending(
                id.clone(),
                new.player.clone(),
                wallet,
                new.amount,
                new.reference.clone(),
                now,
            )
        };
        let mut commit = Commit::default();
        commit.require(stored.unchanged());
        save(&mut commit, tenant.brand(), None, &deposit);
        Ok(change(commit, &deposit).recording(&(), &impersonal(&deposit)))
    };
    tenant.mutate(decide).await
}

pub async fn decide_one(
    tenant: Tenant,
    Path(id): Path<DepositId>,
    Json(body): Json<DepositDecision>,
) -> Result<Committed<Deposit>> {
    let reason = body.reason.as_deref();
    let decide = async || {
        let (commit, before, after) = decide(&tenant, &id, body.action, reason).await?;
        Ok(Change::new(DEPOSIT.of(&id), commit, &after)
            .recording(&impersonal(&before), &impersonal(&after))
            .because(reason)
            .personal_to(&after.player))
    };
    tenant.mutate(decide).await
}

/// Each is a commit of its own, with its own audit entry, so one that fails stops no other.
pub async fn decide_many(
    tenant: Tenant,
    Json(body): Json<DepositDecisions>,
) -> Result<Committed<Page<DepositResult>>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let (reason, mut results) = (body.reason.as_deref(), Vec::new());
    for id in body.deposits.iter() {
        let decided = tenant.db.transact(async || {
            let (mut commit, before, after) = decide(&tenant, id, body.action, reason).await?;
            commit.audit(Entry {
                changes: diff(&impersonal(&before), &impersonal(&after)),
                reason: reason.map(str::to_owned),
                ..tenant.entry(Some(DEPOSIT.of(id)))
            });
            Ok((commit, after.status))
        });
        let decided = decided.await;
        results.push(DepositResult {
            id: id.clone(),
            status: decided.clone().ok(),
            error: decided.err(),
        });
    }
    let refused = results.iter().filter(|it| it.error.is_some()).count();
    let summary =
        json!({ "action": body.action, "decided": results.len() - refused, "refused": refused });
    let (target, results) = (BULK.of(&tenant.app.request_id), Page::whole(results));
    tenant
        .mutate(async || {
            Ok(Change::new(target.clone(), Commit::default(), &results)
                .recording(&(), &summary)
                .because(reason))
        })
        .await
}

async fn decide(
    tenant: &Tenant,
    id: &DepositId,
    action: DepositAction,
    reason: Option<&str>,
) -> Result<(Commit, Deposit, Deposit)> {
    let (db, actor) = (&tenant.db, tenant.caller.actor());
    let its_payment = paid::payment_of(id);
    let [deposit, payment] = db.batch([find(id), its_payment.clone()]).await?;
    let before: Deposit = deposit.found("deposit")?;
    // A merge moves the wallets, so the money goes to, or comes from, the account that was kept.
    let holder = StoredPlayer::holder(db, &before.player).await?;
    let held = Deposit {
        player: holder.player.id.clone(),
        ..before.clone()
    };
    let (after, posting) = held.decided(action, reason, &actor.id, platform::now())?;
    let mut commit = Commit::default();
    commit.require(holder.unchanged());
    if action == DepositAction::Approve {
        let payment = Snapshot::from_rows(its_payment, &payment)?;
        if let Some(row) = payment.row.whole::<Rows>()?.0.first() {
            before.check_approve(&PaymentState::from_row(row)?, has_open_refund(row)?)?;
        }
        holder.player.check_present()?;
        commit.require(payment.unchanged());
    }
    save(&mut commit, tenant.brand(), Some(&before), &after);
    wallets::post(db, &mut commit, &actor, posting.as_slice()).await?;
    Ok((commit, before, after))
}

pub(super) fn of_player(db: &BrandDb, player: &PlayerId) -> Listing {
    listing(
        db,
        &DepositQuery {
            player: Some(player.clone()),
            status: None,
        },
    )
}

pub(super) fn count_pending(player: &PlayerId) -> Statement {
    sql!(
        "SELECT count(*) FROM deposits
         WHERE brand_id = :brand AND player = ?1 AND +status = 'pending'",
        player
    )
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "UPDATE deposits SET note = NULL
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}
