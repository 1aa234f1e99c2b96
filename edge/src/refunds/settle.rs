//! Asks the provider for a refund that is on record, and records the answer.

use bursar_shared::audit::{Entry, Target, diff};
use bursar_shared::paypal::requests;
use bursar_shared::providers::Provider;
use bursar_shared::refunds::{Answer, Refund};
use bursar_shared::time::Span;

use super::store;
use crate::app::App;
use crate::billing::Source;
use crate::brands::Brand;
use crate::btcpay::PullPayment;
use crate::commit::Commit;
use crate::platform::CallError;
use crate::providers::StoredConnection;
use crate::storage::{FromRow, sql, update};
use crate::{Result, btcpay, paypal, platform};

const SLICE: u32 = 10;
const LEASE: Span = Span::minutes(5);

pub async fn settle_due(app: &App) -> Result<()> {
    let now = platform::now();
    let claim = sql!(
        "UPDATE refunds SET check_at = ?2
         WHERE seq IN (SELECT seq FROM refunds WHERE check_at <= ?1 ORDER BY check_at LIMIT ?3)
         RETURNING *",
        now,
        now + LEASE,
        SLICE,
    );
    let mut result = Ok(());
    for row in &app.db.query(claim).await?.0 {
        result = result
            .and(ask_and_record(app, Brand::from_row(row)?, &Refund::from_row(row)?, false).await);
    }
    result
}

/// `is_first` only for the request that committed the intent, which alone knows that the provider
/// has not been asked before.
pub async fn ask_and_record(
    app: &App,
    brand: Brand,
    refund: &Refund,
    is_first: bool,
) -> Result<()> {
    let connection = app
        .db
        .query(StoredConnection::find(&refund.connection))
        .await?;
    let answer = match connection.first::<StoredConnection>()? {
        None => Answer::Unclear("Its connection has been disconnected.".into()),
        Some(it) if refund.provider == Provider::PayPal => {
            ask_paypal(&it.paypal(app)?, refund, is_first).await?
        }
        Some(it) if is_first => ask_btcpay(&it.btcpay(app)?, refund).await,
        Some(it) => look_at_btcpay(&it.btcpay(app)?, refund).await,
    };
    app.transact(async || {
        let before = store::load(app, brand, &refund.id).await?;
        if !before.status.is_open() {
            return Ok((Commit::default(), ()));
        }
        let (mut commit, after) = outcome(app, brand, &before, &answer).await?;
        if after.status != before.status {
            commit.audit(Entry {
                target: Some(Target::new("refund", &refund.id)),
                brand_id: Some(brand.id()),
                changes: diff(&before.audited(), &after.audited()),
                reason: after.error,
                ..app.own_entry("refund.settle")
            });
        }
        Ok((commit, ()))
    })
    .await
}

/// The refund stops holding its amount in the same commit that puts the amount on the payment.
pub async fn outcome(
    app: &App,
    brand: Brand,
    before: &Refund,
    answer: &Answer,
) -> Result<(Commit, Refund)> {
    let now = platform::now();
    let after = before.after(answer, now);
    let source = Source {
        brand,
        provider: before.provider,
        connection: Some(before.connection.clone()),
    };
    let mut commit = match after.fact() {
        Some(fact) => source.post(app, &[fact], "a refund").await?.0,
        None => Commit::default(),
    };
    commit.require(sql!(
        "SELECT 1 FROM refunds WHERE brand_id = ?1 AND id = ?2 AND status = ?3",
        brand,
        before.id,
        before.status
    ));
    commit.write(update!("refunds" {
        status: after.status,
        reference: after.reference,
        claim_url: after.claim_url,
        error: after.error,
        check_at: after.next_check(now),
    } where { brand_id: brand, id: before.id }));
    Ok((commit, after))
}

async fn ask_paypal(client: &paypal::Client, refund: &Refund, is_first: bool) -> Result<Answer> {
    let result = match &refund.reference {
        Some(reference) => client.read_refund(reference).await,
        None if !refund.can_ask_again(platform::now()) => {
            return Ok(Answer::Unclear(
                "PayPal has not answered for 30 days. Look there, then resolve this refund.".into(),
            ));
        }
        None => {
            client
                .refund(
                    &refund.payment_reference,
                    &requests::amount(refund.amount)?,
                    &refund.id,
                )
                .await
        }
    };
    Ok(
        match result.and_then(|answer| Ok((paypal::id_of(&answer)?, answer))) {
            Ok((reference, answer)) => match answer["status"].as_str() {
                Some("COMPLETED") => Answer::Made {
                    reference,
                    claim_url: None,
                },
                Some(status @ ("FAILED" | "CANCELLED")) => {
                    Answer::Refused(format!("PayPal reports the refund as {status}."))
                }
                _ => Answer::Pending(reference),
            },
            Err(cause) => {
                let is_final = match cause.refusal() {
                    // A twin with the same request id is under way.
                    None | Some(409) => false,
                    // Had an earlier try worked, the same request id would have given its result.
                    Some(422) => refund.reference.is_none(),
                    Some(_) => is_first,
                };
                failure(cause, "refund it at PayPal", is_final)
            }
        },
    )
}

async fn ask_btcpay(client: &btcpay::Client, refund: &Refund) -> Answer {
    let method = match client.refund_method(&refund.payment_reference).await {
        Ok(method) => method,
        Err(cause) => return failure(cause, "read the invoice from BTCPay", true),
    };
    match client.refund(refund, method).await {
        Ok(made) => link(client, made),
        Err(cause) if cause.refusal().is_some() || matches!(cause, CallError::Overloaded(429)) => {
            failure(cause, "make a claim link at BTCPay", true)
        }
        Err(_) => look_at_btcpay(client, refund).await,
    }
}

/// BTCPay has no request id, so it is never asked twice. Not finding the link proves nothing
/// either: a request that timed out can still be at work.
async fn look_at_btcpay(client: &btcpay::Client, refund: &Refund) -> Answer {
    match client.find_refund(refund).await {
        Ok(Some(made)) => link(client, made),
        _ => Answer::Unclear(format!(
            "BTCPay may have made the claim link. Look among the store's pull payments for \
             \"Refund {}\", then resolve this refund.",
            refund.id
        )),
    }
}

fn link(client: &btcpay::Client, made: PullPayment) -> Answer {
    Answer::Made {
        claim_url: made.view_link.or_else(|| client.claim_url(&made.id)),
        reference: made.id,
    }
}

fn failure(cause: CallError, doing: &str, is_final: bool) -> Answer {
    let message = cause.into_api_error(doing).to_string();
    if is_final {
        Answer::Refused(message)
    } else {
        Answer::Unclear(message)
    }
}
