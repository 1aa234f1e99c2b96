//! Plans that credit a wallet: once for each payment, and back again if the payment goes back.
//!
//! Owns `payment_credits`.

use bursar_shared::access::Actor;
use bursar_shared::alerts::AlertKind;
use bursar_shared::api::WithReason;
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::billing::PaymentState;
use bursar_shared::credits::PaymentCredit;
use bursar_shared::id::PaymentId;
use bursar_shared::money::Money;
use bursar_shared::time::Timestamp;
use bursar_shared::wallets::Posting;

use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::alerts::AlertCondition;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Json, Path, Reply, Tenant, routes};
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallStatement, Row, Statement, insert, parameter, sql,
};
use crate::money::billing::{PAYMENT, PaymentFollower};
use crate::money::wallets;

const CREDIT_FOLLOW: AuditAction = AuditAction::new("credit.follow");

routes! {
    /// Shows what a payment put into a wallet.
    GET "/api/v1/admin/payments/{payment}/credit" as "credit.view"
        [SubscriptionsView] => show;
    /// Takes what the wallet holds of a credit whose payment went back, and writes off the rest.
    POST "/api/v1/admin/payments/{payment}/credit/settle" as "credit.settle"
        [PlayersAdjustBalance] => settle;
}

pub fn module() -> Module {
    Module::default()
        .offer_all(routes())
        .offer(PaymentFollower {
            may_want: "EXISTS (SELECT 1 FROM payment_credits c WHERE c.payment = p.id)
                OR EXISTS (SELECT 1 FROM plans l WHERE l.brand_id = p.brand_id AND l.code = p.plan
                             AND l.credit IS NOT NULL AND l.credit_since <= p.paid_at)",
            follow: |db, id, payment, commit| Box::pin(follow(db, id, payment, commit)),
        })
        .offer(AlertCondition(AlertKind::CreditNotTakenBack, owed))
}

impl FromRow for PaymentCredit {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            payment: row.get("payment")?,
            player: row.get("player")?,
            wallet: row.get("wallet")?,
            amount: row.money("amount")?,
            given: row.money("given")?,
            is_owed: row.flag("is_owed")?,
        })
    }
}

fn find(id: &PaymentId) -> Statement {
    sql!(
        "SELECT * FROM payment_credits WHERE +brand_id = :brand AND payment = ?1",
        id
    )
}

async fn show(tenant: Tenant, Path(id): Path<PaymentId>) -> Result<Reply<PaymentCredit>> {
    Ok(Reply::new(
        &tenant.db.query(find(&id)).await?.found("credit")?,
    ))
}

async fn follow(
    db: &BrandDb,
    id: &PaymentId,
    payment: &PaymentState,
    commit: &mut Commit,
) -> Result<()> {
    let offered = sql!(
        "SELECT credit, coalesce((
           SELECT details ->> 'quantity' FROM checkouts WHERE brand_id = :brand AND payment_reference = ?3
         ), 1) AS quantity
         FROM plans WHERE brand_id = :brand AND code = ?1 AND credit IS NOT NULL AND credit_since <= ?2",
        payment.plan,
        payment.paid_at,
        payment.reference,
    );
    let [recorded, offered] = db.batch([find(id), offered]).await?;
    let is_kept = payment.status.buys_a_period();
    let (before, credit) = match (recorded.0.first(), offered.0.first()) {
        // What was written off stays so, whatever else is heard of the payment.
        (Some(row), _) if row.flag("is_kept")? == is_kept => return Ok(()),
        (Some(row), _) => (recorded.first()?, Some(PaymentCredit::from_row(row)?)),
        (None, Some(row)) => (
            None,
            PaymentCredit::of(id, payment, row.json("credit")?, row.get("quantity")?),
        ),
        (None, None) => (None, None),
    };
    let Some(mut after) = credit else {
        return Ok(());
    };
    let balance = locate(db, commit, &mut after).await?;
    let posting = after.follow(is_kept, balance, platform::new_id());
    save(
        db,
        commit,
        &Actor::system(),
        (before.as_ref(), &after, is_kept),
        posting,
    )
    .await?;
    commit.audit(Entry {
        target: Some(PAYMENT.of(id)),
        brand_id: Some(db.brand()),
        changes: diff(&parameter(&before), &parameter(&after)),
        ..db.app.own_entry(CREDIT_FOLLOW)
    });
    Ok(())
}

async fn settle(
    tenant: Tenant,
    Path(id): Path<PaymentId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<PaymentCredit>> {
    let decide = async || {
        let before: PaymentCredit = tenant.db.query(find(&id)).await?.found("credit")?;
        let (mut commit, mut after) = (Commit::default(), before.clone());
        let balance = locate(&tenant.db, &mut commit, &mut after).await?;
        let posting = after.settle(balance, platform::new_id())?;
        save(
            &tenant.db,
            &mut commit,
            &tenant.caller.actor(),
            (Some(&before), &after, false),
            posting,
        )
        .await?;
        Ok(Change::new(PAYMENT.of(&id), commit, &after)
            .recording(&before, &after)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

/// A merge takes the wallet along. Gives what it holds.
async fn locate(db: &BrandDb, commit: &mut Commit, credit: &mut PaymentCredit) -> Result<Money> {
    let holder = StoredPlayer::holder(db, &credit.player).await?;
    commit.require(holder.unchanged());
    credit.player = holder.player.id;
    wallets::balance(db, &credit.account(), credit.amount.currency()).await
}

async fn save(
    db: &BrandDb,
    commit: &mut Commit,
    actor: &Actor,
    (before, after, is_kept): (Option<&PaymentCredit>, &PaymentCredit, bool),
    posting: Option<Posting>,
) -> Result<()> {
    match before {
        None => commit.forbid(find(&after.payment)),
        Some(it) => commit.require(sql!(
            "SELECT 1 FROM payment_credits
             WHERE +brand_id = :brand AND payment = ?1 AND given = ?2 AND is_owed = ?3",
            it.payment,
            it.given.minor_units(),
            it.is_owed,
        )),
    };
    commit.write(insert!("payment_credits" {
        payment: after.payment,
        player: after.player,
        wallet: after.wallet,
        amount: after.amount.minor_units(),
        given: after.given.minor_units(),
        currency: after.amount.currency(),
        is_owed: after.is_owed,
        is_kept: is_kept,
    }, "ON CONFLICT (payment) DO UPDATE SET player = excluded.player, given = excluded.given,
          is_owed = excluded.is_owed, is_kept = excluded.is_kept"));
    wallets::post(db, commit, actor, posting.as_slice()).await
}

fn owed(_: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, payment AS subject,
           'A payment of ' || player || ' went back after some of what it put into the wallet ' ||
           wallet || ' was spent. Settle its credit.' AS message
         FROM payment_credits INDEXED BY payment_credits_owed WHERE is_owed = 1"
    )
}
