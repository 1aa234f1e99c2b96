//! The endpoints that providers call.

use bursar_shared::access::{Marker, Rule};
use bursar_shared::billing::HoldReason;
use bursar_shared::connections::delivery_format;
use bursar_shared::id::ConnectionId;
use bursar_shared::webhooks::{AttemptOutcome, Envelope, Receipt, Trigger};
use schemars::JsonSchema;
use serde::Serialize;

use super::examine::take_delivery;
use super::retry;
use crate::Result;
use crate::gateways::interface::{Arrival, Gateway, Webhook};
use crate::kernel::error::Work;
use crate::kernel::http::{Install, Path, RawBody, Reply, Route, kind};
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::BrandDb;
use crate::money::connections::StoredConnection;

/// Is told the provider's id for a checkout that a delivery says to look at.
pub struct OnHint(pub for<'a> fn(&'a BrandDb, &'a ConnectionId, &'a str) -> Work<'a>);

impl Offer for OnHint {}

pub(super) fn route_of(gateway: &'static dyn Gateway) -> Route {
    let Webhook {
        path,
        action,
        summary,
        is_signed,
    } = gateway.webhook();
    let (at, named, rule) = (
        ("POST", path),
        (action, summary),
        Rule(vec![Marker::Public.into()]),
    );
    if is_signed {
        let handler = move |install, connection, body| receive(gateway, install, connection, body);
        Route::new(kind::FromAStranger, at, named, rule, handler)
    } else {
        let handler = move |install, connection, body| hear(gateway, install, connection, body);
        Route::new(kind::FromAStranger, at, named, rule, handler)
    }
}

/// Anything but a 2xx makes the provider send the event again.
async fn receive(
    gateway: &dyn Gateway,
    install: Install,
    Path(connection): Path<ConnectionId>,
    RawBody(body): RawBody,
) -> Result<Reply<Receipt>> {
    let provider = gateway.provider();
    let delivery = delivery_format(provider).delivery(|name| install.request.header(name), body);
    let arrival = Arrival::new(provider, connection, delivery, Trigger::Delivery);
    let (db, receipt) = take_delivery(&install.db, &arrival).await?;

    if receipt.outcome == AttemptOutcome::Ignored
        && let Some(checkout) = gateway.hinted_checkout(&arrival.envelope.body)
    {
        let connection = arrival.connection;
        db.afterwards(async move |db| pass_on_hint(db, &connection, &checkout).await);
    }
    let is_held = receipt.outcome == AttemptOutcome::Held;
    let may_have_new_terms =
        provider.capabilities().renews && receipt.reason == Some(HoldReason::WrongAmount);
    if receipt.wants_retry_at_once()
        || may_have_new_terms
        || (is_held && gateway.needs_a_lookup(&arrival.envelope.body))
    {
        let id = receipt.id.clone();
        db.afterwards(async move |db| retry::for_the_first_time(db, &id).await);
    }
    receipt
        .error()
        .map_or_else(|| Ok(Reply::new(&receipt)), Err)
}

#[derive(Serialize, JsonSchema)]
struct Heard {}

/// Anyone can send this, so nothing in it is believed, or stored. The answer is the same whatever
/// it names, since a provider may switch off a webhook that does not get 200.
async fn hear(
    gateway: &dyn Gateway,
    install: Install,
    Path(id): Path<ConnectionId>,
    RawBody(body): RawBody,
) -> Result<Reply<Heard>> {
    let find = StoredConnection::in_its_brand(&id, StoredConnection::find(&id));
    let connection: StoredConnection = install.db.query(find).await?.found("connection")?;
    if connection.provider() != gateway.provider() {
        return Err(StoredConnection::missing());
    }
    if let Some(checkout) = gateway.hinted_checkout(&Envelope::parse(&body)) {
        pass_on_hint(&install.db.in_brand(connection.brand), &id, &checkout).await?;
    }
    Ok(Reply::new(&Heard {}))
}

async fn pass_on_hint(db: &BrandDb, connection: &ConnectionId, checkout: &str) -> Result<()> {
    for OnHint(look) in offered() {
        look(db, connection, checkout).await?;
    }
    Ok(())
}
