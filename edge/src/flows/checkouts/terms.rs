//! The terms on which a player is sold a plan, for a checkout and for its quote alike.

use bursar_shared::billing::{OrderDetails, UpgradeTerms, late_start};
use bursar_shared::catalogue::{self, Period, Plan, Schedule};
use bursar_shared::checkouts::{CheckoutQuote, CheckoutTerms};
use bursar_shared::coupons::{Discount, Quote, QuoteRequest};
use bursar_shared::id::PlayerId;
use bursar_shared::money::Money;

use crate::Result;
use crate::flows::coupons;
use crate::gateways::interface::SubscriptionWish;
use crate::kernel::http::{Json, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::BrandDb;
use crate::money::billing;
use crate::money::catalogue::StoredPlan;

pub struct Sale<'a> {
    pub plan: &'a Plan,
    pub discount: Option<&'a Discount>,
    /// With the difference that is paid for it.
    pub upgrade: Option<(UpgradeTerms, Money)>,
}

impl<'a> Sale<'a> {
    /// What to ask of a provider that renews.
    pub(super) async fn wish(
        &self,
        db: &BrandDb,
        player: &PlayerId,
    ) -> Result<SubscriptionWish<'a>> {
        let plan = self.plan;
        let without_trial = plan.terms.schedule().without_introduction();
        if let Some((terms, difference)) = self.upgrade {
            return Ok(SubscriptionWish {
                plan,
                may_try: false,
                overridden: Some(Schedule {
                    set_up_fee: Some(difference),
                    ..without_trial
                }),
                starts_at: Some(terms.until),
            });
        }
        let reads = [
            billing::running_subscriptions(player),
            billing::tried_products(player),
        ];
        let [running, tried] = db.batch(reads).await?;
        let may_try = !(tried.0.iter()).any(|row| row.optional("product") == *plan.product);
        let usual = if may_try {
            plan.terms.schedule()
        } else {
            without_trial
        };
        Ok(SubscriptionWish {
            plan,
            may_try,
            overridden: self.discount.map(|it| it.applied_to(&usual)),
            starts_at: late_start(
                plan,
                &running.all()?,
                &billing::separate_tiers(),
                platform::now(),
            ),
        })
    }
}

pub async fn quote(
    tenant: Tenant,
    Json(asked): Json<QuoteRequest>,
) -> Result<Reply<CheckoutQuote>> {
    let StoredPlan {
        plan,
        offering,
        mappings,
        ..
    } = StoredPlan::by_code(&tenant.db, &asked.plan).await?;
    offering.check_on_sale()?;
    let plan = OrderDetails::new(asked.quantity, None)?
        .sold_as(offering.priced_in(plan, asked.currency)?)?;
    let chosen = coupons::choose(&tenant.db, &asked.player, &plan, asked.coupon.as_deref()).await?;
    let (usual_price, discount) = (plan.terms.price, chosen.map(|it| it.discount));
    let mut renewing_terms = None;
    if plan.terms.period != Period::Once {
        let sale = Sale {
            plan: &plan,
            discount: discount.as_ref(),
            upgrade: None,
        };
        let wish = sale.wish(&tenant.db, &asked.player).await?;
        let usual = match plan.sale(&mappings, wish.may_try) {
            catalogue::Sale::Existing(mapping) => mapping.terms.clone(),
            catalogue::Sale::New(terms) => Some(terms),
        };
        renewing_terms = Some(CheckoutTerms {
            schedule: wish.overridden.or(usual).unwrap_or(plan.terms.schedule()),
            starts_at: wish.starts_at,
        });
    }
    let price = discount.as_ref().map_or(usual_price, |it| it.price);
    Ok(Reply::new(&CheckoutQuote {
        quote: Quote {
            price,
            usual_price,
            discount,
        },
        renewing_terms,
    }))
}
