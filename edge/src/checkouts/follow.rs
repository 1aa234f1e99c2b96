//! Asks the provider how a checkout stands: on a schedule, when the app asks, and when a webhook
//! hints that something has happened.

use bursar_shared::audit::Target;
use bursar_shared::billing::Fact;
use bursar_shared::checkout::{Checkout, CheckoutStatus};
use bursar_shared::id::{CheckoutId, ConnectionId};
use bursar_shared::paypal::captures_of;
use bursar_shared::providers::Provider;
use bursar_shared::time::Timestamp;
use bursar_shared::webhooks::Trigger;
use bursar_shared::zaprite;
use serde_json::json;

use super::StoredCheckout;
use super::store::WITH_STATUS;
use crate::app::App;
use crate::commit::Commit;
use crate::http::{Change, Path, Reply, Tenant};
use crate::platform::CallError;
use crate::providers::StoredConnection;
use crate::storage::{counters, sql, update};
use crate::webhooks::Arrival;
use crate::{Result, finance, platform, reconciliation};

const SLICE: u32 = 10;

/// Hints are unsigned, so they can prompt only this many reads of one order in a minute.
const PROMPTS_A_MINUTE: u32 = 6;

/// For when the player comes back from the provider, ahead of its webhook.
pub async fn check(tenant: Tenant, Path(id): Path<CheckoutId>) -> Result<Reply<Checkout>> {
    let app = &tenant.app;
    let before = StoredCheckout::load(app, tenant.brand, &id).await?.checkout;
    if before.status != CheckoutStatus::Completed {
        let connection = app
            .db
            .query(StoredConnection::find(&before.connection))
            .await?
            .found("connection")?;
        ask(app, &connection, &before, Trigger::Check).await?;
    }
    let decide = async || {
        let after = StoredCheckout::load(app, tenant.brand, &id).await?.checkout;
        let status = |of: &Checkout| json!({ "status": of.status });
        Ok(
            Change::new(Target::new("checkout", &id), Commit::default(), &after)
                .recording(&status(&before), &status(&after)),
        )
    };
    tenant.mutate(decide).await
}

/// Reads the order that a webhook mentions, if it is one of ours and still open.
pub async fn prompt(app: &App, connection: &ConnectionId, reference: &str) -> Result<()> {
    let reads = [
        StoredConnection::find(connection),
        StoredCheckout::find_by_reference(connection, reference),
    ];
    let [connection, checkout] = app.db.read(reads).await?;
    let connection: StoredConnection = connection.found("connection")?;
    let Some(checkout) = checkout
        .first::<Checkout>()?
        .filter(|it| it.status != CheckoutStatus::Completed)
    else {
        return Ok(());
    };
    // Whatever comes of this read, or if there is none, the job looks within the minute.
    let due = update!("checkouts" { check_at: platform::now() } where { brand_id: connection.brand, id: checkout.id });
    app.db.query(due).await?;
    if counters::is_within_limit(
        &app.db,
        &format!("prompts:{}", checkout.id),
        PROMPTS_A_MINUTE,
    )
    .await?
    {
        connection
            .note_health(
                app,
                ask(app, &connection, &checkout, Trigger::Delivery).await,
            )
            .await?;
    }
    Ok(())
}

pub async fn follow_due(app: &App) -> Result<()> {
    let now = platform::now();
    let due = sql!(WITH_STATUS, now, SLICE)
        .followed_by("WHERE c.check_at <= ?1 ORDER BY c.check_at LIMIT ?2");
    let mut result = Ok(());
    for StoredCheckout { checkout, brand } in app.db.query(due).await?.all()? {
        // Put off first, so that one which keeps failing does not block the rest.
        let is_open = checkout.status != CheckoutStatus::Completed;
        let next = checkout.next_check(now);
        let look_at = |at: Option<Timestamp>| update!("checkouts" { check_at: at } where { brand_id: brand, id: checkout.id });
        let put_off = look_at(is_open.then(|| next.unwrap_or(Checkout::next_try(now))));
        let [_, connection] = app
            .db
            .read([put_off, StoredConnection::find(&checkout.connection)])
            .await?;
        let mut has_answer = true;
        if let Some(connection) = connection.first::<StoredConnection>()?
            && is_open
        {
            let asked = ask(app, &connection, &checkout, Trigger::Reconcile).await;
            has_answer =
                (asked.as_ref().err()).is_none_or(|it| checkout.is_given_up_after(it, now));
            result = result.and(connection.note_health(app, asked).await);
        }
        // Nothing else would find a Zaprite payment whose webhook was lost, so only an answer ends it.
        if is_open && next.is_none() && has_answer {
            app.db.query(look_at(None)).await?;
        }
    }
    result
}

async fn ask(
    app: &App,
    connection: &StoredConnection,
    checkout: &Checkout,
    trigger: Trigger,
) -> Result<()> {
    let unread = |cause: CallError| cause.into_api_error("read the checkout from the provider");
    let reference = &checkout.reference;
    match checkout.provider {
        Provider::PayPal if checkout.recurring => match connection
            .paypal(app)?
            .snapshot(reference)
            .await
        {
            // PayPal forgets what nobody approves.
            Err(cause) if cause.refusal() == Some(404) => Ok(()),
            Ok(snapshot) if snapshot.is_unapproved() => Ok(()),
            snapshot => {
                reconciliation::repair(app, connection, &snapshot.map_err(unread)?.facts, trigger)
                    .await
                    .map(drop)
            }
        },
        Provider::PayPal => capture_if_approved(app, connection, checkout).await,
        Provider::BtcPay => {
            let invoice = connection
                .btcpay(app)?
                .invoice(reference)
                .await
                .map_err(unread)?;
            reconciliation::compare_invoices(app, connection, &[invoice], trigger)
                .await
                .map(drop)
        }
        Provider::Zaprite | Provider::Manual => {
            let order = connection
                .zaprite(app)?
                .order(reference)
                .await
                .map_err(unread)?;
            if zaprite::has_news(&order) {
                Arrival::fetched(connection, &order, trigger)
                    .commit(app)
                    .await?;
            }
            Ok(())
        }
    }
}

/// The checkout's row is the recorded intent, and its id the request id. If this stops after the
/// capture, the next look finds the order completed and records it.
async fn capture_if_approved(
    app: &App,
    connection: &StoredConnection,
    checkout: &Checkout,
) -> Result<()> {
    let paypal = connection.paypal(app)?;
    let order = match paypal.order(&checkout.reference).await {
        Err(cause) if cause.refusal() == Some(404) => return Ok(()),
        Ok(order) if order["status"] == "APPROVED" => {
            paypal
                .capture(&checkout.reference, &format!("{}-capture", checkout.id))
                .await
        }
        other => other,
    };
    let order = match order {
        // The payer can pick another card on the same page.
        Err(cause) if cause.is_issue("INSTRUMENT_DECLINED") => return Ok(()),
        other => other.map_err(|cause| cause.into_api_error("capture the order at PayPal"))?,
    };
    let facts = captures_of(&order, checkout, platform::now()).ok_or_else(|| {
        CallError::Unavailable("its capture was unreadable").into_api_error("read the order")
    })?;
    let Some(payment) = facts.iter().find_map(Fact::payment) else {
        return Ok(());
    };
    app.transact(async || {
        let (mut commit, _) = connection.source().post(app, &facts, "the order's capture").await?;
        commit.write(update!("checkouts" { payment_reference: payment } where { brand_id: connection.brand, id: checkout.id }));
        finance::note_payment(&mut commit, connection.brand, payment);
        Ok((commit, ()))
    })
    .await
}
