//! Asks PayPal's API for the truth about an event whose body cannot be used as it is. The body
//! only says what to ask about.

use bursar_shared::api::Reference;
use bursar_shared::billing::{AgreedTerms, Books, Fact, Hold, HoldReason, References};
use bursar_shared::paypal::{SubscriptionReport, read_event};
use bursar_shared::webhooks::Reading;
use serde_json::Value;

use super::client::Client;
use super::{origins, reversals};
use crate::Result;
use crate::gateways::interface::{Examination, Interpretation};
use crate::kernel::platform::CallError;
use crate::money::billing::StoredBooks;

pub async fn ask_paypal(
    exam: &mut Examination<'_>,
    claimed: Reading,
    books: StoredBooks,
) -> Result<Interpretation> {
    let is_trusted = exam.logged.is_body_trusted;
    let finish = |interpretation: Interpretation| Interpretation {
        body_trusted: is_trusted,
        payment: claimed.facts().iter().find_map(Fact::payment).cloned(),
        ..interpretation
    };
    if matches!(claimed, Reading::Ignore(_)) {
        return Ok(finish(Interpretation::new(claimed.clone(), None)));
    }

    let client = Client::of(&exam.db.app, exam.connection)?;
    let claims = claimed.facts();
    // The event's own facts come first, since the log names the first payment that it finds.
    let mut facts = if is_trusted {
        claims.to_vec()
    } else {
        Vec::new()
    };
    let mut is_accounted_for = is_trusted;
    let mut is_in_report = false;
    let mut failure = None;
    let mut origin = None;
    if is_trusted {
        origin = origins::find(exam, &exam.arrival.envelope.body, claims).await?;
    }

    if let Some(subscription) = books.books.apply(claims).subscription {
        match read_subscription(&client, &subscription).await {
            Ok(report) => {
                is_in_report = claims.iter().all(|claim| report.accounts_for(claim));
                // Listings are left to reconciliation, which keeps only those that matter.
                facts.extend(
                    (report.facts.into_iter()).filter(|it| !matches!(it, Fact::Listing(_))),
                );
            }
            Err(cause) => failure = Some(cause),
        }
    }
    if !is_trusted {
        match read_own_copy(&client, exam).await {
            Ok((event, Reading::Facts(mut copy))) => {
                client.patterns.apply(&mut copy);
                is_accounted_for = true;
                origin = origins::find(exam, &event, &copy).await?;
                facts.splice(..0, copy);
            }
            Ok((_, reading)) => return Ok(finish(Interpretation::new(reading, None))),
            // The report must do only when there is no copy to be had.
            Err(cause) if is_in_report && cause.refusal().is_some() => is_accounted_for = true,
            Err(cause) => failure = failure.or(Some(cause)),
        }
    }

    let still_held = failure.filter(|_| !is_accounted_for).map(|cause| {
        let detail = format!(
            "It came outside the time window, and PayPal's API has not confirmed it: {cause}."
        );
        Hold::new(HoldReason::OutsideWindow, detail)
    });
    reversals::trace(&client, &mut facts, &books.books).await;
    if let Some(origin) = &origin {
        origin.complete(&mut facts, &books.books);
    }
    let books = StoredBooks::load(exam.db, References::of(&facts)).await?;
    books.doubt_strangers(exam.connection, &mut facts);
    let has_fresh_terms = add_present_terms(&client, &mut facts, &books.books).await;
    let unexplained = origins::account_for(origin.as_ref(), &facts, &books.books, exam.commit);
    Ok(finish(Interpretation {
        still_held: still_held.or(unexplained),
        is_worth_retrying: reversals::any_untraced(&facts, &books.books),
        has_fresh_terms,
        note: Some("Applied from what PayPal's API says."),
        ..Interpretation::new(Reading::Facts(facts), Some(books))
    }))
}

/// For a sale that the terms on record do not explain. Says whether PayPal has answered.
async fn add_present_terms(client: &Client, facts: &mut Vec<Fact>, books: &Books) -> bool {
    let update = books.apply(facts);
    let is_unexplained = update.hold.as_ref().is_some_and(Hold::is_unexplained);
    let subscription = update.subscription.filter(|_| is_unexplained);
    let Some(subscription) = subscription.and_then(|it| reference(&it).ok()) else {
        return false;
    };
    match client.terms_of(&subscription).await {
        Ok((provider_plan, schedule)) => {
            let plan = books
                .plans
                .iter()
                .find(|it| it.is_mapped_to(&provider_plan));
            let terms = plan.zip(schedule).map(|(plan, schedule)| AgreedTerms {
                subscription,
                provider_plan,
                plan: plan.code.clone(),
                schedule,
                is_ordered: false,
                has_coupon: false,
                upgrade: None,
            });
            facts.extend(terms.map(Fact::Terms));
            true
        }
        Err(cause) => cause.refusal() == Some(404),
    }
}

async fn read_subscription(
    client: &Client,
    subscription: &str,
) -> Result<SubscriptionReport, CallError> {
    client.subscription(&reference(subscription)?).await
}

/// PayPal keeps each event that it sent. That copy covers what a subscription does not show:
/// one-off payments, partial refunds, reversals, disputes, and a suspension or a plan that is past.
async fn read_own_copy(
    client: &Client,
    exam: &Examination<'_>,
) -> Result<(Value, Reading), CallError> {
    let event = client
        .event(&reference(&exam.arrival.envelope.event_id)?)
        .await?;
    let reading = read_event(&event, exam.arrival.received_at);
    Ok((event, reading))
}

fn reference(text: &str) -> Result<Reference, CallError> {
    text.parse()
        .map_err(|_| CallError::Unavailable("the id is not one that PayPal gives"))
}
