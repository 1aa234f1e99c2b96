//! Examines a PayPal delivery. With its certificate in memory, that is one read, and the commit.

use bursar_shared::billing::{Action, Fact, Topics};
use bursar_shared::crypto::Digest;
use bursar_shared::paypal::{Transmission, read_event};
use bursar_shared::providers::{Account, PayPalAccount};
use bursar_shared::webhooks::{Hold, HoldReason, Reading, Receipt, Rejection, Trigger};

use super::{catch_up, certificates};
use crate::app::App;
use crate::billing::StoredBooks;
use crate::commit::Commit;
use crate::providers::StoredConnection;
use crate::storage::{Row, insert, sql};
use crate::webhooks::{Arrival, Case, Finding};
use crate::{Result, platform};

pub async fn examine(app: &App, arrival: &Arrival) -> Result<(Commit, Receipt)> {
    let transmission = Transmission::parse(&arrival.delivery);
    let sent_at = transmission
        .as_ref()
        .map_or(arrival.received_at, |it| it.time);
    let mut reading = read_event(&arrival.envelope.body, sent_at);
    if arrival.trigger == Trigger::Accept
        && let Reading::Facts(facts) = &mut reading
        && let Some(subscription) = facts.iter().find_map(Fact::subscription)
    {
        facts.push(Action::AcceptTerms.on(&subscription, platform::now()));
    }
    let topics = Topics::of(reading.facts());

    let [connection, event] = Case::queries(arrival);
    let first_body = sql!(
        "SELECT body_digest FROM paypal_transmissions
         WHERE connection_id = ?1 AND transmission_id = ?2",
        transmission.as_ref().ok().map(|it| &it.id),
    );
    let connection = connection.with_column("first_body", first_body);
    let books = StoredBooks::query(&arrival.connection, &topics);
    let [connection, event, books] = app.db.read([connection, event, books]).await?;
    let first_body = connection.found::<Row>("connection")?.get("first_body")?;
    let mut case = Case::open(app, arrival, [connection, event])?;
    let Account::PayPal(account) = case.connection.account.clone() else {
        return Err(StoredConnection::missing());
    };
    // A retry is of an event that passed these checks when it was held.
    if arrival.trigger != Trigger::Retry && !arrival.delivery.is_fetched() {
        let transmission = match transmission {
            Ok(transmission) => transmission,
            Err(rejection) => return Ok(case.reject(rejection)),
        };
        if let Err(rejection) = verify(&case, &account, &transmission).await? {
            return Ok(case.reject(rejection));
        }
        if let Err(rejection) = hold_to_one_body(&mut case, &transmission, first_body) {
            return Ok(case.reject(rejection));
        }
        if arrival.trigger == Trigger::Delivery {
            let is_late = !transmission.is_within(app.config.paypal_tolerance, arrival.received_at);
            if case.is_processed() || (is_late && case.status().is_some()) {
                return case.repeat();
            }
            if is_late {
                return Ok(case.conclude(late(&transmission, reading.facts())));
            }
        }
    }
    if case.is_settled() {
        return case.repeat();
    }
    let books = StoredBooks::from_rows(topics, &books)?;
    let needs_the_api =
        !case.is_body_trusted() || case.hold_reason() == Some(HoldReason::UnknownSubscription);
    let finding = if arrival.trigger == Trigger::Retry && needs_the_api {
        catch_up::ask_paypal(&case, reading, books).await?
    } else {
        Finding::new(reading, Some(books))
    };
    Ok(case.conclude(finding))
}

/// The outer error is ours, and PayPal should try again. The inner one is the delivery's.
async fn verify(
    case: &Case<'_>,
    account: &PayPalAccount,
    transmission: &Transmission,
) -> Result<Result<(), Rejection>> {
    if let Err(rejection) = transmission.check_source(account) {
        return Ok(Err(rejection));
    }
    let signer =
        certificates::get(case.app, &case.connection.id, &transmission.certificate_url).await?;
    let sandbox_mode = case.app.config.sandbox;
    let check = async {
        if case.arrival.trigger != Trigger::Delivery {
            // Without the window, only this stops an expired key from signing a time in its past.
            signer.certificate.check_dates(case.arrival.received_at)?;
        }
        for text in transmission.signed_texts(&signer.certificate, account, sandbox_mode)? {
            if signer
                .key
                .signed(text.as_bytes(), &transmission.signature)
                .await
            {
                return Ok(());
            }
        }
        Err("The signature does not match the body and this connection's webhook id.".into())
    };
    Ok(check.await)
}

/// Only a CRC ties the signature to the body, and a CRC is easy to match. So a transmission's
/// first body is recorded, even for a duplicate or a late event, and no other is accepted.
fn hold_to_one_body(
    case: &mut Case,
    transmission: &Transmission,
    first_body: Option<Digest>,
) -> Result<(), Rejection> {
    let digest = Digest::of(&case.arrival.delivery.body);
    match first_body {
        Some(first) if first != digest => {
            return Err("This transmission id came with another body.".into());
        }
        Some(_) => {}
        None => {
            case.commit.write(insert!("paypal_transmissions" {
                connection_id: case.connection.id,
                transmission_id: transmission.id,
                brand_id: case.connection.brand,
                body_digest: digest,
            }));
        }
    }
    Ok(())
}

fn late(transmission: &Transmission, claims: &[Fact]) -> Finding {
    let detail = format!(
        "It was signed at {}, which is outside the time window. Its body is not applied.",
        transmission.time
    );
    Finding {
        player: claims.iter().find_map(Fact::player).cloned(),
        payment: claims.iter().find_map(Fact::payment).cloned(),
        body_trusted: false,
        ..Finding::new(
            Reading::Hold(Hold::new(HoldReason::OutsideWindow, detail)),
            None,
        )
    }
}
