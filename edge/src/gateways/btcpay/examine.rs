//! Examines a BTCPay delivery, and reads its invoice before anything is granted.

use bursar_shared::billing::{Hold, HoldReason};
use bursar_shared::btcpay::{BtcPayCredentials, ReadContext, check_store, invoice_to_read, verify};
use bursar_shared::webhooks::{Reading, Trigger};

use super::client::{Client, account_of};
use crate::Result;
use crate::gateways::interface::{Examination, Interpretation, Verdict};
use crate::kernel::platform;
use crate::money::billing::StoredBooks;

pub(super) async fn examine(exam: Examination<'_>) -> Result<Verdict> {
    let Examination {
        db,
        connection,
        arrival,
        logged,
        ..
    } = exam;
    let account = account_of(connection)?;
    let credentials: BtcPayCredentials = connection.credentials(&db.app)?;
    let event = &arrival.envelope.body;
    let checked = verify(
        &arrival.delivery,
        credentials.secrets_at(arrival.received_at),
    )
    .and_then(|()| check_store(event, account));
    if let Err(rejection) = checked
        && !arrival.delivery.is_fetched()
    {
        return Ok(Verdict::Rejected(rejection));
    }
    // A held event that is delivered again is tried again: its invoice may have moved on.
    if logged.is_settled(arrival.trigger) {
        return Ok(Verdict::Repeat);
    }
    let invoice_id = match invoice_to_read(event) {
        Ok(invoice_id) => invoice_id,
        Err(reading) => return Ok(Interpretation::new(reading, None).into()),
    };

    let context = ReadContext {
        read_at: platform::now(),
        event_says_settled: event["type"] == "InvoiceSettled",
        accepted: arrival.trigger == Trigger::Accept,
    };
    let interpretation = match Client::of(&db.app, connection)?.invoice(&invoice_id).await {
        Ok(invoice) => {
            let stored = StoredBooks::load(db, invoice.references()).await?;
            Interpretation {
                player: invoice.player(),
                ..Interpretation::new(invoice.read(&stored.books, context), Some(stored))
            }
        }
        // The event stays as it is, so that the operator can accept it later.
        Err(cause) if context.accepted => {
            return Err(cause.into_api_error("read the invoice from BTCPay"));
        }
        Err(cause) => {
            let reason = match cause.refusal().is_some() {
                true => HoldReason::ProviderRefused,
                false => HoldReason::ProviderUnavailable,
            };
            let detail = format!("Bursar could not read the invoice from BTCPay: {cause}.");
            Interpretation::new(Reading::Hold(Hold::new(reason, detail)), None)
        }
    };
    Ok(Interpretation {
        payment: Some(invoice_id),
        ..interpretation
    }
    .into())
}
