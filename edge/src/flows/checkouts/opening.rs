//! Opens a checkout at its provider. That comes before anything is saved: if saving then fails, the
//! page is never given out, and so can never be paid.

use bursar_shared::api::Reference;
use bursar_shared::billing::{AgreedTerms, Fact, OrderDetails, UpgradePayment};
use bursar_shared::brands::{Activity, Rules};
use bursar_shared::catalogue::{Period, Plan};
use bursar_shared::checkouts::{Checkout, CheckoutStatus, CheckoutTerms, Order};
use bursar_shared::connections::Provider;
use bursar_shared::id::PlayerId;
use bursar_shared::money::Money;
use bursar_shared::players::Contact;

use super::terms::Sale;
use crate::Result;
use crate::flows::subscriptions;
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::{StartedCheckout, StartedSubscription};
use crate::identity::brands::settings;
use crate::identity::players::{self, StoredPlayer};
use crate::kernel::commit::Commit;
use crate::kernel::http::Tenant;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, Rows, insert};
use crate::money::billing;
use crate::money::connections::StoredConnection;

/// A checkout that the provider has, and Bursar has yet to save.
pub struct Opened {
    pub checkout: Checkout,
    payment: Option<Reference>,
    /// Freezes what its payments buy.
    terms: Option<Fact>,
}

/// A checkout registers a player who is new, and takes no money from one who could not use it.
pub async fn check(
    tenant: &Tenant,
    provider: Provider,
    player: &PlayerId,
    plan: Option<&Plan>,
    price: Money,
) -> Result<()> {
    let renewing = check_parties(tenant, provider, player, plan.is_none().then_some(price)).await?;
    plan.map_or(Ok(()), |plan| {
        subscriptions::check_not_doubled(plan, &renewing)
    })
}

/// For a change within a tier, which doubles nothing.
pub async fn check_may_change(
    tenant: &Tenant,
    provider: Provider,
    player: &PlayerId,
) -> Result<()> {
    check_parties(tenant, provider, player, None)
        .await
        .map(drop)
}

/// Gives the plans that the player is being charged for.
async fn check_parties(
    tenant: &Tenant,
    provider: Provider,
    player: &PlayerId,
    deposit: Option<Money>,
) -> Result<Rows> {
    let reads = [
        StoredPlayer::find(player),
        settings::query(),
        subscriptions::renewing_plans(player),
    ];
    let [known, rules, renewing] = tenant.db.batch(reads).await?;
    let rules: Rules = rules.found("brand")?;
    match deposit {
        None => rules.check(Activity::Checkout)?,
        Some(amount) => rules.check_deposit(amount)?,
    }
    rules.check_provider(provider)?;
    match known.is_empty() {
        true => rules.check_registration(&Contact::default())?,
        false => StoredPlayer::visible(tenant, &known)?
            .player
            .check_may_act(platform::now())?,
    }
    Ok(renewing)
}

/// A deposit is no `sale`.
pub async fn open(
    tenant: &Tenant,
    provider: Provider,
    order: &Order<'_>,
    sale: Option<&Sale<'_>>,
) -> Result<Opened> {
    let connection = StoredConnection::serving(&tenant.db, provider, None).await?;
    check(
        tenant,
        provider,
        order.player,
        sale.map(|it| it.plan),
        order.price,
    )
    .await?;
    let renewing =
        sale.filter(|it| provider.capabilities().renews && it.plan.terms.period != Period::Once);
    let (started, shown, terms) = match renewing {
        Some(sale) => subscribe(&tenant.db, &connection, order, sale).await?,
        None => {
            let started = gateway(provider)?
                .start_checkout(&tenant.app, &connection, order)
                .await?;
            let payment = started
                .payment
                .as_ref()
                .unwrap_or(&started.reference)
                .clone();
            let upgrade = sale.and_then(|it| it.upgrade);
            (
                started,
                None,
                upgrade.map(|(terms, _)| Fact::Upgrade(UpgradePayment { payment, terms })),
            )
        }
    };
    let checkout = Checkout {
        id: order.id.clone(),
        provider,
        connection: connection.id,
        player: order.player.clone(),
        plan: order.plan.cloned(),
        price: order.price,
        discount: sale.and_then(|it| it.discount).cloned(),
        details: OrderDetails::default(),
        recurring: renewing.is_some(),
        terms: shown,
        reference: started.reference,
        url: started.url,
        status: CheckoutStatus::Open,
        created_at: platform::now(),
    };
    Ok(Opened {
        checkout,
        payment: started.payment,
        terms,
    })
}

impl Opened {
    pub fn commit(&self) -> Commit {
        let (checkout, mut commit) = (&self.checkout, Commit::default());
        commit.write(players::ensure(&checkout.player, checkout.created_at));
        commit.write(insert!("checkouts" {
            id: checkout.id,
            connection_id: checkout.connection,
            provider: checkout.provider,
            player: checkout.player,
            plan: checkout.plan,
            price: checkout.price.minor_units(),
            currency: checkout.price.currency().code(),
            discount: checkout.discount,
            details: checkout.details.unless_empty(),
            recurring: checkout.recurring,
            terms: checkout.terms,
            reference: checkout.reference,
            payment_reference: self.payment,
            url: checkout.url,
            check_at: checkout.next_check(checkout.created_at),
            created_at: checkout.created_at,
        }));
        if let Some(terms) = &self.terms {
            billing::add_fact_for_later(checkout.provider, terms, &mut commit);
        }
        commit
    }
}

/// Also gives the fact that freezes the terms, if the provider has shown them.
async fn subscribe(
    db: &BrandDb,
    connection: &StoredConnection,
    order: &Order<'_>,
    sale: &Sale<'_>,
) -> Result<(StartedCheckout, Option<CheckoutTerms>, Option<Fact>)> {
    let wish = sale.wish(db, order.player).await?;
    let StartedSubscription { checkout, sold } =
        (gateway(connection.provider())?.start_subscription(db, connection, order, &wish)).await?;
    let charged = wish.overridden.or(sold.terms);
    let terms = CheckoutTerms {
        schedule: charged.clone().unwrap_or(sale.plan.terms.schedule()),
        starts_at: wish.starts_at,
    };
    let agreed = charged.map(|schedule| AgreedTerms {
        subscription: checkout.reference.clone(),
        provider_plan: sold.id,
        plan: sale.plan.code.clone(),
        schedule,
        is_ordered: true,
        has_coupon: sale.discount.is_some(),
        upgrade: sale.upgrade.map(|(terms, _)| terms),
    });
    Ok((checkout, Some(terms), agreed.map(Fact::Terms)))
}
