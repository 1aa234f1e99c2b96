//! What was done to a subscription, and the change of plan that waits for its payer.

use bursar_shared::api::{Code, Page};
use bursar_shared::audit::Outcome;
use bursar_shared::console::{AwaitedApproval, SubscriptionHistory};
use bursar_shared::id::SubscriptionId;

use super::SUBSCRIPTION_CHANGE_PLAN;
use crate::Result;
use crate::identity::audit::with_sentences;
use crate::kernel::http::{Install, Path, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{Listing, Row, Statement, sql};
use crate::money::billing::StoredSubscription;

const MOST_ACTIONS: usize = 100;

/// It takes the place of any earlier one, as it does at the provider.
pub(super) fn await_approval(id: &SubscriptionId, plan: &Code, url: Option<&str>) -> Statement {
    match url {
        Some(url) => sql!(
            "INSERT OR REPLACE INTO plan_approvals (brand_id, subscription_id, plan, url, asked_at, after_fact)
             SELECT :brand, ?1, ?2, ?3, ?4, coalesce(max(f.seq), 0)
             FROM subscriptions s CROSS JOIN billing_facts f INDEXED BY billing_facts_by_subscription
             WHERE s.brand_id = :brand AND s.id = ?1 AND f.brand_id = :brand AND f.subscription = s.reference",
            id,
            plan,
            url,
            platform::now(),
        ),
        None => sql!(
            "DELETE FROM plan_approvals WHERE brand_id = :brand AND subscription_id = ?1",
            id
        ),
    }
}

pub(super) async fn show(
    tenant: Tenant,
    install: Install,
    Path(id): Path<SubscriptionId>,
) -> Result<Reply<SubscriptionHistory>> {
    StoredSubscription::load(&tenant.db, &id).await?;
    let select = "SELECT seq, entry FROM audit_entries INDEXED BY audit_entries_by_target";
    let actions = Listing::new(&tenant.db, select, "seq")
        .with("target_id = ?", &id)
        .with(
            "result = ? AND action NOT LIKE '%.intent'",
            &Outcome::Success,
        );
    // It waits until the provider reports the new plan, or a payment brings the old one back.
    let awaited = sql!(
        "SELECT a.plan, iif(?2, a.url, NULL) AS url, a.asked_at
         FROM plan_approvals a CROSS JOIN subscriptions s
         WHERE a.brand_id = :brand AND a.subscription_id = ?1 AND s.brand_id = :brand AND s.id = ?1
           AND s.agreement IN ('active', 'suspended') AND a.plan IN (s.plan, s.next_plan)
           AND NOT EXISTS (
             SELECT 1 FROM billing_facts f INDEXED BY billing_facts_by_subscription
             CROSS JOIN provider_plans p
             WHERE f.brand_id = :brand AND f.subscription = s.reference AND f.seq > a.after_fact
               AND p.brand_id = :brand AND p.reference = f.fact ->> '$.agreement.plan'
               AND p.plan = a.plan)",
        id,
        tenant.may(SUBSCRIPTION_CHANGE_PLAN).is_ok(),
    );
    let [actions, awaited] = tenant
        .db
        .batch([actions.newest(MOST_ACTIONS), awaited])
        .await?;
    Ok(Reply::new(&SubscriptionHistory {
        actions: with_sentences(&install.db, Page::whole(actions.all()?))
            .await?
            .items,
        awaited_approval: awaited
            .0
            .first()
            .map(Row::whole::<AwaitedApproval>)
            .transpose()?,
    }))
}
