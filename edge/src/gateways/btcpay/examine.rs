//! Examines a BTCPay delivery, and reads its invoice before anything is granted.

use bursar_shared::api::Reference;
use bursar_shared::billing::{Hold, HoldReason};
use bursar_shared::btcpay::{
    Background, BtcPayCredentials, Invoice, PullPayment, ReadContext, check_store, invoice_to_read,
    refund_to_read, settled_at, verify,
};
use bursar_shared::webhooks::Reading;

use super::client::{Client, account_of};
use crate::Result;
use crate::gateways::interface::{Arrival, Claims, Examination, Interpretation, Verdict};
use crate::kernel::platform::{self, CallError};
use crate::kernel::storage::sql;
use crate::money::billing::StoredBooks;

/// Asks whether the invoice has been held as late, of which there is no fact.
pub(super) fn claims(arrival: &Arrival) -> Claims {
    let was_late = |invoice: Reference| {
        sql!(
            "SELECT 1 FROM webhook_events INDEXED BY webhook_events_by_invoice
             WHERE brand_id = :brand AND payment_reference = ?2 AND +connection_id = ?1
               AND coalesce(reason, dismissed_reason) IS NOT NULL
               AND coalesce(reason, dismissed_reason) = 'paid_late'
             LIMIT 1",
            arrival.connection,
            invoice,
        )
    };
    Claims {
        reading: None,
        checkout: None,
        own_query: invoice_to_read(&arrival.envelope.body).ok().map(was_late),
    }
}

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
        accepted: arrival.is_accepted(),
    };
    let client = Client::of(&db.app, connection)?;
    let interpretation = match read(&client, &invoice_id, refund_to_read(event)).await {
        Ok((mut invoice, refund)) => {
            if let Some(assignment) = &arrival.assignment {
                invoice = invoice.assigned(assignment);
            }
            interpret(&exam, &invoice, refund.as_ref(), context).await?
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

/// The invoice with what it received, and the refund unless that has been withdrawn.
async fn read(
    client: &Client,
    invoice: &Reference,
    refund: Option<Reference>,
) -> Result<(Invoice, Option<PullPayment>), CallError> {
    let mut invoice = client.invoice(invoice).await?;
    // A refund in coins is valued at the rate of the method that has them.
    if invoice.needs_methods() || refund.is_some() {
        invoice = client.add_methods(invoice).await?;
    }
    let Some(refund) = refund else {
        return Ok((invoice, None));
    };
    let refund = client.pull_payment(&refund).await?;
    let stands = !client.is_withdrawn(&refund).await?;
    Ok((invoice, stands.then_some(refund)))
}

async fn interpret(
    exam: &Examination<'_>,
    invoice: &Invoice,
    refund: Option<&PullPayment>,
    context: ReadContext,
) -> Result<Interpretation> {
    let stored = StoredBooks::load(exam.db, invoice.references()).await?;
    let mut background = Background {
        ordered: None,
        settled_at: settled_at(
            &exam.arrival.envelope.body,
            exam.logged.reason,
            context.read_at,
        ),
        was_late: !exam.own_value.is_null(),
        refund,
    };
    let (mut reading, mut still_held) = invoice.read_with(&stored.books, context, background);
    // The checkout costs a round trip, and matters only with a coupon, or where BTCPay has rounded.
    if matches!(&reading, Reading::Hold(hold) if hold.reason == HoldReason::WrongAmount) {
        let checkout = exam.checkout(&invoice.id).await?;
        background.ordered = checkout
            .filter(|it| it.plan == invoice.plan())
            .map(|it| it.price);
        (reading, still_held) = invoice.read_with(&stored.books, context, background);
    }
    Ok(Interpretation {
        player: invoice.player(),
        amounts: invoice.amounts(),
        still_held,
        ..Interpretation::new(reading, Some(stored))
    })
}
