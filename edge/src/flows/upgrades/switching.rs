//! Quotes a change of plan, and starts it at the provider. Neither changes what the player has.

use bursar_shared::api::ApiError;
use bursar_shared::billing::{References, SubscriptionRecord, UpgradeTerms};
use bursar_shared::catalogue::Plan;
use bursar_shared::checkouts::Order;
use bursar_shared::id::{PlayerId, SubscriptionId};
use bursar_shared::time::Timestamp;
use bursar_shared::upgrades::{Situation, SwitchQuote, SwitchRequest, SwitchStarted};
use serde_json::json;

use crate::Result;
use crate::flows::checkouts::{self, Sale};
use crate::flows::subscriptions;
use crate::gateways::dispatch::gateway;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Created, Json, Path, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{insert, sql};
use crate::money::billing::{self, SUBSCRIPTION, StoredBooks, StoredSubscription};
use crate::money::catalogue::StoredPlan;

struct Quoted {
    from: StoredSubscription,
    to: Plan,
    quote: SwitchQuote,
    /// For an upgrade, with when it must be paid by.
    upgrade: Option<(UpgradeTerms, Timestamp)>,
}

pub async fn quote(
    tenant: Tenant,
    Path((player, id)): Path<(PlayerId, SubscriptionId)>,
    Json(asked): Json<SwitchRequest>,
) -> Result<Reply<SwitchQuote>> {
    Ok(Reply::new(
        &work_out(&tenant, &player, &id, &asked).await?.quote,
    ))
}

async fn work_out(
    tenant: &Tenant,
    player: &PlayerId,
    id: &SubscriptionId,
    asked: &SwitchRequest,
) -> Result<Quoted> {
    let (db, now) = (&tenant.db, platform::now());
    let from = subscriptions::of_player(tenant, player, id).await?;
    let state = &from.record.state;
    let old = StoredPlan::by_code(db, &state.plan).await?;
    let new = checkouts::plan_for(tenant, player, &asked.plan).await?;
    // Going back to the plan that it is on sells nothing new.
    if new.plan.code != state.plan {
        new.offering.check_on_sale()?;
    }
    let last_cycle = sql!(
        "SELECT amount, currency FROM payments
         WHERE brand_id = :brand AND subscription_id = ?1 AND +plan = ?2 AND bought = 'cycle'
         ORDER BY paid_at DESC LIMIT 1",
        id,
        state.plan,
    );
    let [held, last_cycle] = db
        .batch([billing::running_subscriptions(player), last_cycle])
        .await?;
    let references = References {
        subscriptions: [state.reference.clone()].into(),
        ..References::default()
    };
    let next_charge = StoredBooks::load(db, references)
        .await?
        .books
        .next_charge(&state.reference);
    let currency = match next_charge {
        Some(charge) => Some(charge.amount.currency()),
        None => billing::payments::currency_of(db, id).await?,
    };
    let priced = |it: StoredPlan| {
        it.offering
            .priced_in(it.plan.clone(), currency)
            .unwrap_or(it.plan)
    };
    let to = priced(new);
    let situation = Situation {
        from: &SubscriptionRecord {
            plan: priced(old),
            ..from.record.clone()
        },
        to: &to,
        provider: asked.provider.unwrap_or(from.record.provider),
        last_price: last_cycle
            .0
            .first()
            .map(|row| row.money("amount"))
            .transpose()?,
        next_charge,
        held: &held.all()?,
        separate_tiers: &billing::separate_tiers(),
        now,
    };
    let quote = situation.quote()?;
    // A subscription does not double the tier that it has itself.
    let is_another_tier = to.benefits.tier != from.record.plan.benefits.tier;
    match is_another_tier {
        true => {
            checkouts::check_may_buy(tenant, quote.provider, player, Some(&to), quote.due_now)
                .await?
        }
        false => checkouts::check_may_change(tenant, quote.provider, player).await?,
    }
    let upgrade = (quote.covers_until).map(|until| {
        (
            UpgradeTerms {
                quoted_at: now,
                until,
            },
            situation.deadline(until),
        )
    });
    Ok(Quoted {
        from,
        to,
        quote,
        upgrade,
    })
}

pub async fn start(
    tenant: Tenant,
    Path((player, id)): Path<(PlayerId, SubscriptionId)>,
    Json(asked): Json<SwitchRequest>,
) -> Result<Created<SwitchStarted>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let Quoted {
        from,
        to,
        quote,
        upgrade,
    } = work_out(&tenant, &player, &id, &asked).await?;
    if asked.expected_price.is_some_and(|it| it != quote.due_now) {
        return Err(ApiError::conflict(format!(
            "The price is now {}.",
            quote.due_now
        )));
    }
    checkouts::throttle_payer(&tenant).await?;
    let return_url = asked.return_url.or_else(|| checkouts::payers_page(&tenant));
    let (url, opened) = match upgrade {
        Some((terms, _)) => {
            let order = Order {
                id: &platform::new_id(),
                player: &player,
                plan: Some(&to.code),
                name: &format!("Upgrade to {}", to.name),
                price: quote.due_now,
                return_url: return_url.as_ref(),
                cancel_url: return_url.as_ref(),
            };
            let sale = Sale {
                plan: &to,
                discount: None,
                upgrade: Some((terms, quote.due_now)),
            };
            let opened = checkouts::open(&tenant, quote.provider, &order, Some(&sale)).await?;
            (Some(opened.checkout.url.to_string()), Some(opened))
        }
        None => {
            let connection = from.connection(&tenant.db).await?;
            let reference = from.provider_reference(&tenant.app)?;
            tenant.audit_intent(SUBSCRIPTION.of(&id)).await?;
            let gateway = gateway(quote.provider)?;
            (
                gateway
                    .change_plan(
                        &tenant.db,
                        &connection,
                        &reference,
                        &to,
                        return_url.as_ref(),
                    )
                    .await?,
                None,
            )
        }
    };
    let started = SwitchStarted {
        quote,
        url,
        checkout: opened.as_ref().map(|it| it.checkout.clone()),
    };
    let decide = async || {
        let mut commit = opened
            .as_ref()
            .map_or_else(Commit::default, |it| it.commit());
        if let Some((checkout, (terms, deadline))) = started
            .checkout
            .as_ref()
            .filter(|it| it.recurring)
            .zip(upgrade)
        {
            commit.write(insert!("upgrades" {
                reference: checkout.reference,
                replaces: id,
                until: terms.until,
                deadline: deadline,
            }));
        }
        let recorded = json!({
            "player": player,
            "kind": started.quote.kind,
            "plan": to.code,
            "amount": started.quote.due_now,
            "checkout": started.checkout.as_ref().map(|it| &it.id),
        });
        Ok(Change::new(SUBSCRIPTION.of(&id), commit, &started).recording(&(), &recorded))
    };
    tenant.mutate(decide).await
}
