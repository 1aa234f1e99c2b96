//! Asks PayPal's API for the truth about an event whose body cannot be used as it is. The body
//! only says what to ask about.

use bursar_shared::api::Reference;
use bursar_shared::billing::{Fact, Topics};
use bursar_shared::paypal::{Snapshot, read_event};
use bursar_shared::webhooks::{Hold, HoldReason, Reading};

use super::Client;
use crate::Result;
use crate::billing::StoredBooks;
use crate::platform::CallError;
use crate::webhooks::{Case, Finding};

pub async fn ask_paypal(case: &Case<'_>, claimed: Reading, books: StoredBooks) -> Result<Finding> {
    let is_trusted = case.is_body_trusted();
    let finish = |finding: Finding| Finding {
        body_trusted: is_trusted,
        payment: claimed.facts().iter().find_map(Fact::payment).cloned(),
        ..finding
    };
    if matches!(claimed, Reading::Ignore(_)) {
        return Ok(finish(Finding::new(claimed.clone(), None)));
    }

    let client = case.connection.paypal(case.app)?;
    let claims = claimed.facts();
    // The event's own facts come first, since the log names the first payment that it finds.
    let mut facts = if is_trusted {
        claims.to_vec()
    } else {
        Vec::new()
    };
    let mut is_accounted_for = is_trusted;
    let mut is_in_snapshot = false;
    let mut failure = None;

    if let Some(subscription) = books.books.post(claims).subscription {
        match read_subscription(&client, &subscription).await {
            Ok(snapshot) => {
                is_in_snapshot = claims.iter().all(|claim| snapshot.accounts_for(claim));
                facts.extend(snapshot.facts);
            }
            Err(cause) => failure = Some(cause),
        }
    }
    if !is_trusted {
        match read_own_copy(&client, case).await {
            Ok(Reading::Facts(copy)) => {
                is_accounted_for = true;
                facts.splice(..0, copy);
            }
            Ok(reading) => return Ok(finish(Finding::new(reading, None))),
            // The snapshot must do only when there is no copy to be had.
            Err(cause) if is_in_snapshot && cause.refusal().is_some() => is_accounted_for = true,
            Err(cause) => failure = failure.or(Some(cause)),
        }
    }

    let still_held = failure.filter(|_| !is_accounted_for).map(|cause| {
        let detail = format!(
            "It came outside the time window, and PayPal's API has not confirmed it: {cause}."
        );
        Hold::new(HoldReason::OutsideWindow, detail)
    });
    let books = StoredBooks::load(case.app, case.connection.brand, Topics::of(&facts)).await?;
    Ok(finish(Finding {
        still_held,
        note: Some("Applied from what PayPal's API says."),
        ..Finding::new(Reading::Facts(facts), Some(books))
    }))
}

async fn read_subscription(client: &Client, subscription: &str) -> Result<Snapshot, CallError> {
    client.snapshot(&reference(subscription)?).await
}

/// PayPal keeps each event that it sent. That copy covers what a subscription does not show:
/// one-off payments, partial refunds, reversals, disputes, and a suspension or a plan that is past.
async fn read_own_copy(client: &Client, case: &Case<'_>) -> Result<Reading, CallError> {
    let event = client
        .event(&reference(&case.arrival.envelope.event_id)?)
        .await?;
    Ok(read_event(&event, case.arrival.received_at))
}

fn reference(text: &str) -> Result<Reference, CallError> {
    text.parse()
        .map_err(|_| CallError::Unavailable("the id is not one that PayPal gives"))
}
