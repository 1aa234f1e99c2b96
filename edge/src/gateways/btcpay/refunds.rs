//! Refunds at BTCPay, which are links that the payer claims. It has no request id, so it is never
//! asked twice.

use bursar_shared::btcpay::{PullPayment, is_refund_failure_final};
use bursar_shared::refunds::{Refund, RefundOutcome};

use super::client::Client;
use crate::kernel::platform::CallError;

pub(super) async fn ask(client: &Client, refund: &Refund) -> RefundOutcome {
    let refused =
        |cause: CallError, doing| RefundOutcome::Refused(cause.into_api_error(doing).to_string());
    let method = match client.refund_method(&refund.payment_reference).await {
        Ok(method) => method,
        Err(cause) => return refused(cause, "read the invoice from BTCPay"),
    };
    match client.refund(refund, method).await {
        Ok(made) => link(client, made),
        Err(cause) if is_refund_failure_final(cause.failure()) => {
            refused(cause, "make a claim link at BTCPay")
        }
        Err(_) => look_for(client, refund).await,
    }
}

/// Not finding the link proves nothing: a request that timed out can still be at work.
pub(super) async fn look_for(client: &Client, refund: &Refund) -> RefundOutcome {
    match client.find_refund(refund).await {
        Ok(Some(made)) => link(client, made),
        _ => RefundOutcome::Unclear(format!(
            "BTCPay may have made the claim link. Look among the store's pull payments for \
             \"Refund {}\", then resolve this refund.",
            refund.id
        )),
    }
}

fn link(client: &Client, made: PullPayment) -> RefundOutcome {
    RefundOutcome::Made {
        claim_url: made.view_link.or_else(|| client.claim_url(&made.id)),
        reference: made.id,
    }
}
