//! Deposits, and operators' decisions about them.

use bursar_shared::api::{ApiError, ErrorCode, Page, PageQuery};
use bursar_shared::audit::{Entry, Target, diff};
use bursar_shared::finance::{
    Deposit, DepositAction, DepositDecision, DepositDecisions, DepositQuery, DepositResult,
    NewDeposit,
};
use bursar_shared::id::{self, DepositId, PaymentId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::wallets::main_wallet;
use serde_json::{Value, json};

use crate::brands::{Brand, settings};
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql};
use crate::{Result, platform, wallets};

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

pub(super) fn find(brand: Brand, id: &DepositId) -> Statement {
    sql!(
        "SELECT * FROM deposits WHERE brand_id = ?1 AND id = ?2",
        brand,
        id
    )
}

pub fn approved_of(brand: Brand, payment: &PaymentId) -> Statement {
    sql!(
        "SELECT 1 FROM deposits WHERE +brand_id = ?1 AND payment = ?2 AND status = 'approved'",
        brand,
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
pub(super) fn save(commit: &mut Commit, brand: Brand, before: Option<&Deposit>, after: &Deposit) {
    match before {
        None => commit.forbid(find(brand, &after.id)),
        Some(it) => commit.require(sql!(
            "SELECT 1 FROM deposits WHERE brand_id = ?1 AND id = ?2 AND status = ?3 AND amount = ?4",
            brand,
            it.id,
            it.status,
            it.amount.minor_units(),
        )),
    };
    let row = insert!("deposits" {
        id: after.id,
        brand_id: brand,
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
    });
    commit.write(row.followed_by(
        "ON CONFLICT (id) DO UPDATE SET amount = excluded.amount, status = excluded.status,
           reason = excluded.reason, decided_by = excluded.decided_by, decided_at = excluded.decided_at",
    ));
    commit.announce(Announcement::new(
        brand.id(),
        MessageType::DepositChanged,
        format!("deposit:{}", after.id),
        &impersonal(after),
    ));
    commit.then_update_feed();
}

pub fn listing(brand: Brand, query: &DepositQuery) -> Listing {
    Listing::new("SELECT * FROM deposits", "seq")
        .with("brand_id = ?", &brand)
        .by("player = ?", &query.player)
        .by("status = ?", &query.status)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<DepositQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Deposit>>> {
    Ok(Reply::new(
        &listing(tenant.brand, &query)
            .page(&tenant.app.db, &page)
            .await?,
    ))
}

pub async fn report(tenant: Tenant, Json(new): Json<NewDeposit>) -> Result<Created<Deposit>> {
    let brand = tenant.brand;
    let id: DepositId = id::derive(&[&brand.id().to_string(), "app", &new.reference]);
    let change = |commit, deposit: &Deposit| {
        Change::new(Target::new("deposit", &id), commit, deposit).personal_to(&new.player)
    };
    let decide = async || {
        let reads = [
            find(brand, &id),
            StoredPlayer::find(brand, &new.player),
            settings::query(brand),
        ];
        let [earlier, player, rules] = tenant.app.db.read(reads).await?;
        let stored = StoredPlayer::visible(&tenant, &player)?;
        if let Some(earlier) = earlier.first::<Deposit>()? {
            let wallet = new.wallet.clone().unwrap_or_else(main_wallet);
            return match (&earlier.player, earlier.amount, &earlier.wallet)
                == (&new.player, new.amount, &wallet)
            {
                true => Ok(change(Commit::default(), &earlier)),
                false => Err(ApiError::new(
                    ErrorCode::IdempotencyKeyReused,
                    "This reference was used for a different deposit.",
                )),
            };
        }
        let (rules, now): (bursar_shared::brands::Rules, _) =
            (rules.found("brand")?, platform::now());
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
        save(&mut commit, brand, None, &deposit);
        Ok(change(commit, &deposit).recording(&(), &impersonal(&deposit)))
    };
    tenant.mutate(decide).await
}

pub async fn decide_one(
    tenant: Tenant,
    Path(id): Path<DepositId>,
    Json(body): Json<DepositDecision>,
) -> Result<Reply<Deposit>> {
    let reason = body.reason.as_deref();
    let decide = async || {
        let (commit, before, after) = decide(&tenant, &id, body.action, reason).await?;
        Ok(Change::new(Target::new("deposit", &id), commit, &after)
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
) -> Result<Reply<Page<DepositResult>>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let (reason, mut results) = (body.reason.as_deref(), Vec::new());
    for id in body.deposits.iter() {
        let decided = tenant.app.transact(async || {
            let (mut commit, before, after) = decide(&tenant, id, body.action, reason).await?;
            commit.audit(Entry {
                changes: diff(&impersonal(&before), &impersonal(&after)),
                reason: reason.map(str::to_owned),
                ..tenant.entry(Some(Target::new("deposit", id)))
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
    let (target, results) = (
        Target::new("bulk", &tenant.app.request_id),
        Page::whole(results),
    );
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
    let (app, brand, actor) = (&tenant.app, tenant.brand, tenant.caller.actor());
    // The money may be on its way back, or have gone before the deposit could follow.
    let overtaken = sql!(
        "SELECT 1 FROM deposits d CROSS JOIN payments p WHERE d.brand_id = ?1 AND d.id = ?2 AND p.id = d.payment
           AND (iif(p.status IN ('completed', 'partially_refunded'), p.amount - p.refunded, 0) < d.amount
             OR p.dispute = 'open'
             OR EXISTS (SELECT 1 FROM refunds WHERE brand_id = ?1 AND payment_id = p.id
                          AND status IN ('requested', 'pending', 'unknown')))",
        brand,
        id,
    );
    let [deposit, refunded] = app.db.read([find(brand, id), overtaken.clone()]).await?;
    let before: Deposit = deposit.found("deposit")?;
    let (after, posting) = before.decided(action, reason, &actor.id, platform::now())?;
    let mut commit = Commit::default();
    if action == DepositAction::Approve {
        if !refunded.is_empty() {
            return Err(ApiError::conflict(
                "This deposit's payment is being refunded, or is in dispute.",
            ));
        }
        let player = StoredPlayer::load(tenant, &before.player).await?;
        player.player.check_present()?;
        commit.forbid(overtaken).require(player.unchanged());
    }
    save(&mut commit, brand, Some(&before), &after);
    wallets::post(app, brand, &mut commit, &actor, posting.as_slice()).await?;
    Ok((commit, before, after))
}
