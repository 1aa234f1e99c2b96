//! The endpoints that providers call.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::id::ConnectionId;
use bursar_shared::providers::Provider;
use bursar_shared::webhooks::{AttemptOutcome, Delivery, Envelope, HoldReason, Receipt, Trigger};

use super::{Arrival, retry};
use crate::http::{Call, Path, RawBody, Reply};
use crate::{Result, platform};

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

/// Anything but a 2xx makes the provider send the event again.
async fn receive(
    call: &Call,
    provider: Provider,
    connection: ConnectionId,
    body: Vec<u8>,
) -> Result<Reply<Receipt>> {
    let delivery = Delivery::new(provider, |name| call.request.header(name), body);
    let arrival = Arrival {
        provider,
        connection,
        envelope: Envelope::open(provider, &delivery),
        delivery,
        trigger: Trigger::Delivery,
        received_at: platform::now(),
        stored_as: None,
    };
    let app = &call.app;
    let receipt = app.transact(async || arrival.examine(app).await).await?;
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
