//! Examines a BTCPay delivery, and reads its invoice before anything is granted.

use bursar_shared::btcpay::{Occasion, check_store, invoice_to_read, verify};
use bursar_shared::providers::{Account, BtcPayCredentials};
use bursar_shared::webhooks::{Hold, HoldReason, Reading, Receipt, Trigger};

use crate::app::App;
use crate::billing::StoredBooks;
use crate::commit::Commit;
use crate::providers::StoredConnection;
use crate::webhooks::{Arrival, Case, Finding};
use crate::{Result, platform};

pub async fn examine(app: &App, arrival: &Arrival) -> Result<(Commit, Receipt)> {
    let case = Case::open(app, arrival, app.db.read(Case::queries(arrival)).await?)?;
    let Account::BtcPay(account) = &case.connection.account else {
        return Err(StoredConnection::missing());
    };
    let credentials: BtcPayCredentials = case.connection.credentials(app)?;
    let event = &arrival.envelope.body;
    let checked = verify(
        &arrival.delivery,
        credentials.secrets_at(arrival.received_at),
    )
    .and_then(|()| check_store(event, account));
    if let Err(rejection) = checked
        && !arrival.delivery.is_fetched()
    {
        return Ok(case.reject(rejection));
    }
    // A held event that is delivered again is tried again: its invoice may have moved on.
    if case.is_settled() {
        return case.repeat();
    }
    let invoice_id = match invoice_to_read(event) {
        Ok(invoice_id) => invoice_id,
        Err(reading) => return Ok(case.conclude(Finding::new(reading, None))),
    };

    let occasion = Occasion {
        read_at: platform::now(),
        event_says_settled: event["type"] == "InvoiceSettled",
        accepted: arrival.trigger == Trigger::Accept,
    };
    let finding = match case.connection.btcpay(app)?.invoice(&invoice_id).await {
        Ok(invoice) => {
            let stored = StoredBooks::load(app, case.connection.brand, invoice.topics()).await?;
            Finding {
                player: invoice.player(),
                ..Finding::new(invoice.read(&stored.books, occasion), Some(stored))
            }
        }
        // The event stays as it is, so that the operator can accept it later.
        Err(cause) if occasion.accepted => {
            return Err(cause.into_api_error("read the invoice from BTCPay"));
        }
        Err(cause) => {
            let reason = match cause.refusal().is_some() {
                true => HoldReason::ProviderRefused,
                false => HoldReason::ProviderUnavailable,
            };
            let detail = format!("Bursar could not read the invoice from BTCPay: {cause}.");
            Finding::new(Reading::Hold(Hold::new(reason, detail)), None)
        }
    };
    Ok(case.conclude(Finding {
        payment: Some(invoice_id),
        ..finding
    }))
}
