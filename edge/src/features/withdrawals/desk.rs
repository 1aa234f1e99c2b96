//! Players' and agents' withdrawals, and their two steps.

use bursar_shared::api::{ApiError, Code, ErrorCode, Reason, Reference};
use bursar_shared::crypto::Encrypted;
use bursar_shared::id::{self, AgentId, BrandId, PlayerId, WithdrawalId};
use bursar_shared::money::Money;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::wallets::{HolderKind, main_wallet};
use bursar_shared::withdrawals::{
    AgentWithdrawal, NewWithdrawal, PayStep, ReviewStep, Withdrawal, WithdrawalQuery,
    WithdrawalStatus,
};
use serde_json::{Value, json};

use super::WITHDRAWAL;
use crate::Result;
use crate::features::agents::StoredAgent;
use crate::identity::brands::settings;
use crate::identity::players::StoredPlayer;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Tenant};
use crate::kernel::offers::{Erased, ExportPart};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, Listing, Row, Statement, insert, parameter, sql, update};
use crate::money::wallets::{self, Escrow};

pub fn open(app: &App, row: &Row) -> Result<Withdrawal> {
    let id: WithdrawalId = row.get("id")?;
    Ok(Withdrawal {
        note: row
            .get::<Option<Encrypted>>("note")?
            .map(|it| app.decrypt_json(&id, &it))
            .transpose()?,
        id,
        holder_kind: row.get("holder_kind")?,
        holder: row.get("holder")?,
        wallet: row.get("wallet")?,
        amount: row.money("amount")?,
        status: row.get("status")?,
        reference: row.get("reference")?,
        reason: row.get("reason")?,
        reviewed_by: row.get("reviewed_by")?,
        settled_by: row.get("settled_by")?,
        settled_at: row.get("settled_at")?,
        created_at: row.get("created_at")?,
    })
}

async fn find(tenant: &Tenant, id: &WithdrawalId) -> Result<Option<Withdrawal>> {
    let query = sql!(
        "SELECT * FROM withdrawals WHERE brand_id = :brand AND id = ?1",
        id
    );
    tenant
        .db
        .query(query)
        .await?
        .0
        .first()
        .map(|row| open(&tenant.app, row))
        .transpose()
}

pub fn listing(db: &BrandDb, query: &WithdrawalQuery) -> Listing {
    Listing::new(db, "SELECT * FROM withdrawals", "seq")
        .by("holder_kind = 'player' AND holder = ?", &query.player)
        .by("holder_kind = 'agent' AND holder = ?", &query.agent)
        .by("status = ?", &query.status)
}

fn requested(
    tenant: &Tenant,
    (holder_kind, holder): (HolderKind, &str),
    wallet: Code,
    amount: Money,
    reference: Reference,
    note: Option<Reason>,
) -> Withdrawal {
    Withdrawal {
        id: id::derive(&[
            &tenant.brand().to_string(),
            holder_kind.as_str(),
            &reference,
        ]),
        holder_kind,
        holder: holder.to_owned(),
        wallet,
        amount,
        status: WithdrawalStatus::Requested,
        reference,
        note,
        reason: None,
        reviewed_by: None,
        settled_by: None,
        settled_at: None,
        created_at: platform::now(),
    }
}

pub async fn request(
    tenant: Tenant,
    Json(new): Json<NewWithdrawal>,
) -> Result<Created<Withdrawal>> {
    let wallet = new.wallet.unwrap_or_else(main_wallet);
    let wanted = requested(
        &tenant,
        (HolderKind::Player, &new.player),
        wallet,
        new.amount,
        new.reference,
        new.note,
    );
    let check = async || {
        let (stored, rules) = (
            StoredPlayer::load(&tenant, &new.player).await?,
            settings::rules(&tenant).await?,
        );
        rules.check_withdrawal(wanted.amount)?;
        rules
            .settings
            .wallet_policy
            .check_withdrawal(&wanted.wallet)?;
        stored.player.check_may_act(platform::now())?;
        let mut commit = Commit::default();
        commit.require(stored.unchanged());
        Ok(commit)
    };
    tenant
        .mutate(async || hold(&tenant, &wanted, check().await).await)
        .await
}

/// Players' limits and switches do not hold for agents.
pub async fn request_for_agent(
    tenant: Tenant,
    Path(agent): Path<AgentId>,
    Json(new): Json<AgentWithdrawal>,
) -> Result<Created<Withdrawal>> {
    new.amount.check_positive("amount")?;
    let wanted = requested(
        &tenant,
        (HolderKind::Agent, &agent),
        main_wallet(),
        new.amount,
        new.reference,
        new.note,
    );
    tenant
        .mutate(async || hold(&tenant, &wanted, unlocked(&tenant, &agent).await).await)
        .await
}

async fn unlocked(tenant: &Tenant, agent: &AgentId) -> Result<Commit> {
    let (stored, commit) = StoredAgent::load(tenant, agent).await?;
    stored.agent.check_unlocked().map(|()| commit)
}

/// `checked` says whether a new one may be made. A repeat gets the first, whatever has changed since.
async fn hold(
    tenant: &Tenant,
    wanted: &Withdrawal,
    checked: Result<Commit>,
) -> Result<Change<Withdrawal>> {
    let fresh = async {
        let mut commit = checked?;
        commit
            .contests("withdrawals.id")
            .write(insert!("withdrawals" {
                id: wanted.id,
                holder_kind: wanted.holder_kind,
                holder: wanted.holder,
                wallet: wanted.wallet,
                amount: wanted.amount.minor_units(),
                currency: wanted.amount.currency(),
                status: wanted.status,
                reference: wanted.reference,
                note: wanted.note.as_ref().map(|it| tenant.app.encrypt_json(&wanted.id, it)),
                created_at: wanted.created_at,
            }));
        wallets::post(
            &tenant.db,
            &mut commit,
            &tenant.caller.actor(),
            &[wanted.hold()],
        )
        .await?;
        Ok(change(tenant.brand(), commit, None, wanted))
    };
    let fresh = fresh.await;
    match find(tenant, &wanted.id).await? {
        None => fresh,
        Some(earlier) if earlier.hold() == wanted.hold() => Ok(answer(Commit::default(), &earlier)),
        Some(_) => Err(ApiError::new(
            ErrorCode::IdempotencyKeyReused,
            "This reference was used for a different withdrawal.",
        )),
    }
}

pub async fn review(
    tenant: Tenant,
    Path(id): Path<WithdrawalId>,
    Json(body): Json<ReviewStep>,
) -> Result<Committed<Withdrawal>> {
    step(&tenant, &id, &|it| {
        it.reviewed(&body, tenant.caller.actor().id, platform::now())
    })
    .await
}

pub async fn pay(
    tenant: Tenant,
    Path(id): Path<WithdrawalId>,
    Json(body): Json<PayStep>,
) -> Result<Committed<Withdrawal>> {
    step(&tenant, &id, &|it| {
        it.settled(&body, tenant.caller.actor().id, platform::now())
    })
    .await
}

async fn step(
    tenant: &Tenant,
    id: &WithdrawalId,
    apply: &dyn Fn(&Withdrawal) -> Result<Withdrawal>,
) -> Result<Committed<Withdrawal>> {
    let decide = async || {
        let before = find(tenant, id)
            .await?
            .ok_or_else(|| ApiError::not_found("withdrawal"))?;
        let after = apply(&before)?;
        let mut commit = match (after.holder_kind, after.holder.parse()) {
            (HolderKind::Agent, Ok(agent)) if after.status != WithdrawalStatus::Declined => {
                unlocked(tenant, &agent).await?
            }
            _ => Commit::default(),
        };
        commit.require(sql!(
            "SELECT 1 FROM withdrawals WHERE brand_id = :brand AND id = ?1 AND status = ?2",
            id,
            before.status
        ));
        commit.write(update!("withdrawals" {
            status: after.status,
            reason: after.reason,
            reviewed_by: after.reviewed_by,
            settled_by: after.settled_by,
            settled_at: after.settled_at,
        } where { id: id }));
        wallets::post(
            &tenant.db,
            &mut commit,
            &tenant.caller.actor(),
            after.settlement().as_slice(),
        )
        .await?;
        Ok(change(tenant.brand(), commit, Some(&before), &after).because(after.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

fn change(
    brand: BrandId,
    mut commit: Commit,
    before: Option<&Withdrawal>,
    after: &Withdrawal,
) -> Change<Withdrawal> {
    // The note stays out of the audit log and of messages, so that it can be erased.
    let impersonal = |it: &Withdrawal| -> Value {
        json!(Withdrawal {
            note: None,
            ..it.clone()
        })
    };
    commit.announce(Announcement::new(
        brand,
        MessageType::WithdrawalChanged,
        format!("withdrawal:{}", after.id),
        &impersonal(after),
    ));
    commit.changes_what_waits();
    answer(commit, after).recording(&before.map(impersonal), &impersonal(after))
}

fn answer(commit: Commit, withdrawal: &Withdrawal) -> Change<Withdrawal> {
    let change = Change::new(WITHDRAWAL.of(&withdrawal.id), commit, withdrawal);
    match (withdrawal.holder_kind, withdrawal.holder.parse()) {
        (HolderKind::Player, Ok(player)) => change.personal_to(&player),
        _ => change,
    }
}

pub(super) const ESCROW: Escrow = Escrow(
    "SELECT amount FROM withdrawals WHERE id = x.holder AND status IN ('requested', 'approved')",
);

pub(super) fn export() -> ExportPart {
    ExportPart {
        place: 110,
        name: "withdrawal",
        rows: |db, player| {
            listing(
                db,
                &WithdrawalQuery {
                    player: Some(player.clone()),
                    ..Default::default()
                },
            )
        },
        read: |app, row| Ok(parameter(&open(app, row)?)),
    }
}

pub(super) fn count_open(player: &PlayerId) -> Statement {
    sql!(
        "SELECT count(*) FROM withdrawals
         WHERE brand_id = :brand AND holder_kind = 'player' AND holder = ?1
           AND +status IN ('requested', 'approved')",
        player,
    )
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "UPDATE withdrawals SET note = NULL
         WHERE brand_id = :brand AND holder_kind = 'player'
           AND holder IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}
