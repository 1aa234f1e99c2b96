//! What a payment means to the desk: a deposit to decide, and an agent's commission. A payment is
//! recorded without waiting for either, and marked, so that this follows it and each of its refunds.

use bursar_shared::access::Actor;
use bursar_shared::agents::Commission;
use bursar_shared::api::Reference;
use bursar_shared::audit::{Entry, Target, diff};
use bursar_shared::billing::PaymentState;
use bursar_shared::finance::Deposit;
use bursar_shared::id::{self, DepositId, PaymentId};
use bursar_shared::players::PlayerId;
use bursar_shared::wallets::main_wallet;
use serde_json::json;

use super::deposits;
use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::storage::{FromRow, Row, Snapshot, insert, parameter, sql};
use crate::{Result, platform, wallets};

const SLICE: u32 = 50;

/// Each marked payment, with whom it is a deposit of and whose commission it earns. An agent earns
/// on what was paid since the player became theirs, and a commission keeps its first agent and rate.
const MARKED: &str = "WITH marked AS (
    SELECT p.*, k.player AS depositor,
           coalesce(c.agent, a.id) AS agent, coalesce(c.rate, a.commission_rate) AS rate, coalesce(c.earned, 0) AS earned
    FROM payments p
    LEFT JOIN checkouts k ON k.brand_id = p.brand_id AND k.payment_reference = p.reference AND k.plan IS NULL
    LEFT JOIN commissions c ON c.payment = p.id
    LEFT JOIN players y ON y.brand_id = p.brand_id AND y.id = p.player
    LEFT JOIN agents a ON a.brand_id = p.brand_id AND a.id = y.agent AND a.serving AND y.agent_since <= p.paid_at
    WHERE p.is_news_to_desk = 1
  )";

/// For a payment that was on record before it was known to be a checkout's.
pub fn note_payment(commit: &mut Commit, brand: Brand, reference: &Reference) {
    commit.write(sql!(
        "UPDATE payments SET is_news_to_desk = 1 WHERE brand_id = ?1 AND reference = ?2",
        brand,
        reference
    ));
    commit.then_follow_payments();
}

pub async fn follow_payments(app: &App) -> Result<()> {
    let reads = [
        sql!(MARKED).followed_by(
            "UPDATE payments SET is_news_to_desk = 0 WHERE seq IN (SELECT seq FROM marked WHERE depositor IS NULL AND agent IS NULL LIMIT 5000)",
        ),
        sql!("SELECT brand_id, id FROM payments WHERE is_news_to_desk = 1 LIMIT ?1", SLICE),
    ];
    let [_, marked] = app.db.read(reads).await?;
    let mut outcome = Ok(());
    for row in marked.0 {
        let (brand, id) = (Brand::from_row(&row)?, row.get("id")?);
        outcome = outcome.and(
            app.transact(async || Ok((follow(app, brand, &id).await?, ())))
                .await,
        );
    }
    outcome
}

async fn follow(app: &App, brand: Brand, id: &PaymentId) -> Result<Commit> {
    let query = sql!(MARKED, brand, id).followed_by(
        "SELECT json_object('payments', json_group_array(json_object(
           'reference', reference, 'subscription_reference', subscription_reference, 'player', player,
           'plan', plan, 'status', status, 'amount', amount, 'refunded', refunded, 'currency', currency,
           'dispute', dispute, 'paid_at', paid_at, 'depositor', depositor, 'agent', agent, 'rate', rate, 'earned', earned
         ))) AS state FROM marked WHERE brand_id = ?1 AND id = ?2",
    );
    let snapshot = Snapshot::take(&app.db, query).await?;
    let mut commit = Commit::default();
    let Some(row) = snapshot.row.rows::<Row>("payments")?.pop() else {
        return Ok(commit);
    };
    commit.require(snapshot.unchanged());
    commit.write(sql!(
        "UPDATE payments SET is_news_to_desk = 0 WHERE brand_id = ?1 AND id = ?2",
        brand,
        id
    ));
    let payment = PaymentState::from_row(&row)?;
    if let Some(player) = row.get("depositor")? {
        follow_deposit(app, brand, &mut commit, (id, &payment), player).await?;
    }
    if let Some(agent) = row.get("agent")? {
        let mut commission = Commission {
            payment: id.clone(),
            agent,
            rate: row.get("rate")?,
            earned: row.money("earned")?,
        };
        let before = commission.earned;
        if let Some(posting) = commission.follow(payment.kept(), platform::new_id()) {
            let Commission {
                agent,
                rate,
                earned,
                ..
            } = &commission;
            let saved = insert!("commissions" { payment: id, brand_id: brand, agent: agent, rate: rate, earned: earned.minor_units() });
            commit.write(saved.followed_by("ON CONFLICT DO UPDATE SET earned = excluded.earned"));
            wallets::post(app, brand, &mut commit, &Actor::system(), &[posting]).await?;
            commit.audit(Entry {
                target: Some(Target::new("agent", agent)),
                brand_id: Some(brand.id()),
                changes: diff(
                    &json!({ "earned": before }),
                    &json!({ "earned": earned, "payment": id }),
                ),
                ..app.own_entry("commission.follow")
            });
        }
    }
    Ok(commit)
}

/// No limit or switch applies: the money has been paid.
async fn follow_deposit(
    app: &App,
    brand: Brand,
    commit: &mut Commit,
    (payment_id, payment): (&PaymentId, &PaymentState),
    player: PlayerId,
) -> Result<()> {
    let (id, kept, now): (DepositId, _, _) =
        (id::derive(&[payment_id]), payment.kept(), platform::now());
    let before = app
        .db
        .query(deposits::find(brand, &id))
        .await?
        .first::<Deposit>()?;
    let after = match &before {
        Some(deposit) => deposit.following(kept, now)?,
        None if kept.minor_units() == 0 => return Ok(()),
        None => Deposit {
            payment: Some(payment_id.clone()),
            ..Deposit::pending(
                id,
                player,
                main_wallet(),
                kept,
                payment.reference.clone(),
                now,
            )
        },
    };
    if before.as_ref() != Some(&after) {
        deposits::save(commit, brand, before.as_ref(), &after);
        commit.audit(Entry {
            target: Some(Target::new("deposit", &after.id)),
            brand_id: Some(brand.id()),
            changes: diff(
                &parameter(&before.as_ref().map(deposits::impersonal)),
                &deposits::impersonal(&after),
            ),
            ..app.own_entry("deposit.follow")
        });
    }
    Ok(())
}
