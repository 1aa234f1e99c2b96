//! Examines a PayPal delivery. With its certificate in memory, that is one read, and the commit.

use bursar_shared::billing::{Action, Fact, Hold, HoldReason, References};
use bursar_shared::crypto::Digest;
use bursar_shared::paypal::{Origin, PayPalAccount, Transmission, read_dispute, read_event};
use bursar_shared::webhooks::{Reading, Rejection, Trigger};
use serde::Deserialize;

use super::client::{Client, account_of};
use super::{catch_up, certificates, origins, reversals};
use crate::Result;
use crate::gateways::interface::{
    Arrival, Claims, Examination, Interpretation, OnDisputeReport, Verdict,
};
use crate::kernel::platform;
use crate::kernel::registry::offered;
use crate::kernel::storage::{insert, joined, sql};
use crate::money::billing::StoredBooks;

pub(super) fn claims(arrival: &Arrival) -> Claims {
    let transmission = Transmission::parse(&arrival.delivery).ok();
    let sent_at = transmission
        .as_ref()
        .map_or(arrival.received_at, |it| it.time);
    let mut reading = read_event(&arrival.envelope.body, sent_at);
    if arrival.is_accepted()
        && let Reading::Facts(facts) = &mut reading
        && let Some(subscription) = facts.iter().find_map(Fact::subscription)
    {
        facts.push(Action::AcceptTerms.on(&subscription, platform::now()));
    }
    if let (Some(assignment), Reading::Facts(facts)) = (&arrival.assignment, &mut reading) {
        assignment.name_in(facts, platform::now());
    }
    let checkout = Origin::reference_in(&arrival.envelope.body);
    let on_record = sql!(
        joined!(
            "SELECT json_object('origin', json(",
            origins::ORIGIN,
            "), 'first_body', (
               SELECT body_digest FROM paypal_transmissions
               WHERE brand_id = :brand AND connection_id = ?1 AND transmission_id = ?4))"
        ),
        arrival.connection,
        checkout,
        origins::one_off_payment(reading.facts()),
        transmission.map(|it| it.id),
    );
    Claims {
        reading: Some(reading),
        checkout,
        own_query: Some(on_record),
    }
}

/// What is read ahead besides the books.
#[derive(Deserialize)]
struct OnRecord {
    origin: Option<Origin>,
    first_body: Option<Digest>,
}

pub(super) async fn examine(mut exam: Examination<'_>) -> Result<Verdict> {
    let (arrival, logged, app) = (exam.arrival, exam.logged, &exam.db.app);
    let claimed = (exam.claimed.take()).ok_or_else(|| app.fault("A PayPal event was not read."))?;
    let OnRecord { origin, first_body } =
        serde_json::from_str(exam.own_value.as_str().unwrap_or_default())
            .map_err(|cause| app.fault(cause))?;

    // A retry is of an event that passed these checks when it was held.
    if arrival.trigger != Trigger::Retry && !arrival.delivery.is_fetched() {
        let transmission = match Transmission::parse(&arrival.delivery) {
            Ok(transmission) => transmission,
            Err(rejection) => return Ok(Verdict::Rejected(rejection)),
        };
        let checked = (verify(&exam, account_of(exam.connection)?, &transmission).await?)
            .and_then(|()| hold_to_one_body(&mut exam, &transmission, first_body));
        if let Err(rejection) = checked {
            return Ok(Verdict::Rejected(rejection));
        }
        if arrival.trigger == Trigger::Delivery {
            let is_late = !transmission.is_within(app.config.paypal_tolerance, arrival.received_at);
            if logged.is_processed || (is_late && logged.status.is_some()) {
                return Ok(Verdict::Repeat);
            }
            if is_late {
                return Ok(late(&transmission, claimed.reading.facts()).into());
            }
        }
    }
    if logged.is_settled(arrival.trigger) {
        return Ok(Verdict::Repeat);
    }

    let (mut reading, books) = claimed.with_books()?;
    if let Reading::Facts(facts) = &mut reading {
        exam.connection.player_patterns.apply(facts);
        books.doubt_strangers(exam.connection, facts);
    }
    let doubts_the_terms = logged.reason == Some(HoldReason::WrongAmount)
        && matches!(arrival.trigger, Trigger::Retry | Trigger::Replay)
        && reading
            .facts()
            .iter()
            .any(|it| matches!(it, Fact::Charge(it) if it.agreement.is_some()));
    if doubts_the_terms || (arrival.trigger == Trigger::Retry && logged.needs_the_api()) {
        return Ok(catch_up::ask_paypal(&mut exam, reading, books)
            .await?
            .into());
    }
    Ok(believe(&mut exam, reading, books, origin).await?.into())
}

/// Takes the body at its word, and adds what it leaves out.
async fn believe(
    exam: &mut Examination<'_>,
    reading: Reading,
    mut stored: StoredBooks,
    origin: Option<Origin>,
) -> Result<Interpretation> {
    let Reading::Facts(mut facts) = reading else {
        return Ok(Interpretation {
            // Erasure must find the body, though that does not name its player.
            player: origin.map(|it| it.player),
            ..Interpretation::new(reading, Some(stored))
        });
    };
    if let Some(Fact::Dispute(word)) = facts.first()
        && let Some(report) = read_dispute(&exam.arrival.envelope.body["resource"], word.as_of)
    {
        for OnDisputeReport(react) in offered() {
            react(&report, exam.commit);
        }
    }
    // A delivery is answered first. Its retry follows at once, and does the asking.
    if exam.arrival.trigger != Trigger::Delivery && reversals::any_untraced(&facts, &stored.books) {
        let client = Client::of(&exam.db.app, exam.connection)?;
        reversals::trace(&client, &mut facts, &stored.books).await;
        stored = StoredBooks::load(exam.db, References::of(&facts)).await?;
    }
    if let Some(origin) = &origin {
        origin.complete(&mut facts, &stored.books);
    }
    if exam.arrival.trigger == Trigger::Accept {
        facts.extend(stored.books.counting(&facts, None, platform::now()));
    }
    // A checkout is saved after PayPal has made its subscription, so the first event can beat it.
    let is_early = origin.is_none() && Origin::is_needed_by(&exam.arrival.envelope.body);
    Ok(Interpretation {
        still_held: origins::account_for(origin.as_ref(), &facts, &stored.books, exam.commit),
        is_worth_retrying: is_early || reversals::any_untraced(&facts, &stored.books),
        ..Interpretation::new(Reading::Facts(facts), Some(stored))
    })
}

/// The outer error is ours, and PayPal should try again. The inner one is the delivery's.
async fn verify(
    exam: &Examination<'_>,
    account: &PayPalAccount,
    transmission: &Transmission,
) -> Result<Result<(), Rejection>> {
    if let Err(rejection) = transmission.check_source(account) {
        return Ok(Err(rejection));
    }
    let signer =
        certificates::get(exam.db, &exam.connection.id, &transmission.certificate_url).await?;
    let sandbox_mode = exam.db.app.config.sandbox;
    let check = async {
        if exam.arrival.trigger != Trigger::Delivery {
            // Without the window, only this stops an expired key from signing a time in its past.
            signer.certificate.check_dates(exam.arrival.received_at)?;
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
    exam: &mut Examination,
    transmission: &Transmission,
    first_body: Option<Digest>,
) -> Result<(), Rejection> {
    let digest = Digest::of(&exam.arrival.delivery.body);
    match first_body {
        Some(first) if first != digest => {
            return Err("This transmission id came with another body.".into());
        }
        Some(_) => {}
        None => {
            exam.commit
                .contests("paypal_transmissions.transmission_id")
                .write(insert!("paypal_transmissions" {
                    connection_id: exam.connection.id,
                    transmission_id: transmission.id,
                    body_digest: digest,
                }));
        }
    }
    Ok(())
}

fn late(transmission: &Transmission, claims: &[Fact]) -> Interpretation {
    let detail = format!(
        "It was signed at {}, which is outside the time window. Its body is not applied.",
        transmission.time
    );
    Interpretation {
        player: claims.iter().find_map(Fact::player).cloned(),
        payment: claims.iter().find_map(Fact::payment).cloned(),
        body_trusted: false,
        ..Interpretation::new(
            Reading::Hold(Hold::new(HoldReason::OutsideWindow, detail)),
            None,
        )
    }
}
