//! Asks PayPal for a payment's fee and its payer's country.

use bursar_shared::billing::{Fact, Particular, PaymentDetail};
use bursar_shared::paypal::particulars::{country_in, of_payment};
use bursar_shared::paypal::requests::whole_seconds;
use bursar_shared::time::Span;

use super::client::Client;
use super::operations::items;
use crate::kernel::platform::{self, CallError};
use crate::money::books::look_ups::LookUp;

/// Transaction Search shows nothing that is newer.
const SEARCH_LAG: Span = Span::hours(3);

/// For a renewal, it gives those of all the subscription's payments.
pub(super) async fn read(client: &Client, wanted: &LookUp) -> Result<Vec<Fact>, CallError> {
    let payment = &wanted.payment;
    let mut facts = match &wanted.subscription {
        Some(id) => client.subscription(id).await?.facts,
        None if wanted.lacks_fee => of_payment(
            &client
                .get(&format!("/v2/payments/captures/{payment}"))
                .await?,
            payment,
        ),
        None => Vec::new(),
    };
    facts.retain(|it| matches!(it, Fact::Particular(_)));
    let is_country = |it: &Fact| {
        matches!(
            it,
            Fact::Particular(Particular {
                detail: PaymentDetail::Country(_),
                ..
            })
        )
    };
    if wanted.lacks_country && !facts.iter().any(is_country) {
        // It is an option of the app, so a refusal must not lose the fee.
        facts.extend(search_country(client, wanted).await);
    }
    Ok(facts)
}

async fn search_country(client: &Client, wanted: &LookUp) -> Option<Fact> {
    let (payment, now) = (&wanted.payment, platform::now());
    if now < wanted.paid_at + SEARCH_LAG {
        return None;
    }
    let (from, to) = (
        wanted.paid_at - Span::days(1),
        wanted.paid_at + Span::days(1),
    );
    let [start, end] = [from, to.min(now)].map(whole_seconds);
    let path = format!(
        "/v1/reporting/transactions?transaction_id={payment}&start_date={start}&end_date={end}&fields=all"
    );
    let found = items(&client.get(&path).await.ok()?, "transaction_details");
    let mut own = (found.iter()).filter(|it| it["transaction_info"]["transaction_id"] == **payment);
    Some(own.find_map(country_in)?.of(payment))
}
