//! The endpoints that providers call.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::id::ConnectionId;
use bursar_shared::paypal::ORDER_APPROVED;
use bursar_shared::providers::Provider;
use bursar_shared::webhooks::{AttemptOutcome, Delivery, Envelope, HoldReason, Receipt, Trigger};
use bursar_shared::zaprite::mentioned_order;
use schemars::JsonSchema;
use serde::Serialize;

use super::{Arrival, retry};
use crate::http::{Call, Path, RawBody, Reply};
use crate::providers::StoredConnection;
use crate::{Result, checkouts};

pub async fn receive_paypal(
    call: Call,
    Path(connection): Path<ConnectionId>,
    RawBody(body): RawBody,
) -> Result<Reply<Receipt>> {
    receive(&call, Provider::PayPal, connection, body).await
}

pub async fn receive_btcpay(
    call: Call,
    Path(connection): Path<ConnectionId>,
    RawBody(body): RawBody,
) -> Result<Reply<Receipt>> {
    receive(&call, Provider::BtcPay, connection, body).await
}

#[derive(Serialize, JsonSchema)]
pub struct Heard {}

/// Anyone can send this, so nothing in it is believed, or stored. The answer is the same whatever
/// it names: Zaprite may switch off a webhook that does not get 200.
pub async fn receive_zaprite(
    call: Call,
    Path(connection): Path<ConnectionId>,
    RawBody(body): RawBody,
) -> Result<Reply<Heard>> {
    let order = mentioned_order(&serde_json::from_slice(&body).unwrap_or_default());
    let stored: StoredConnection = call
        .app
        .db
        .query(StoredConnection::find(&connection))
        .await?
        .found("connection")?;
    if stored.provider() != Provider::Zaprite {
        return Err(StoredConnection::missing());
    }
    if let Some(order) = order {
        checkouts::prompt(&call.app, &connection, &order).await?;
    }
    Ok(Reply::new(&Heard {}))
}

/// Anything but a 2xx makes the provider send the event again.
async fn receive(
    call: &Call,
    provider: Provider,
    connection: ConnectionId,
    body: Vec<u8>,
) -> Result<Reply<Receipt>> {
    let delivery = Delivery::new(provider, |name| call.request.header(name), body);
    let arrival = Arrival::new(provider, connection, delivery, Trigger::Delivery);
    let app = &call.app;
    let receipt = arrival.commit(app).await?;
    let Envelope {
        body, event_type, ..
    } = &arrival.envelope;
    if event_type.as_deref() == Some(ORDER_APPROVED) && receipt.outcome == AttemptOutcome::Ignored {
        let order = body["resource"]["id"]
            .as_str()
            .unwrap_or_default()
            .to_owned();
        let connection = arrival.connection.clone();
        app.afterwards(async move |app| checkouts::prompt(app, &connection, &order).await);
    }
    let code = match (receipt.outcome, receipt.reason) {
        (AttemptOutcome::Rejected, _) => ErrorCode::DeliveryRejected,
        (_, Some(HoldReason::OutsideWindow)) => {
            let id = receipt.id.clone();
            app.afterwards(async move |app| retry::for_the_first_time(app, &id).await);
            ErrorCode::DeliveryRejected
        }
        (_, Some(HoldReason::ProviderUnavailable)) => ErrorCode::ProviderUnavailable,
        _ => return Ok(Reply::new(&receipt)),
    };
    Err(ApiError::new(code, receipt.detail.unwrap_or_default()))
}
