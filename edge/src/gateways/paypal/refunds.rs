//! Refunds at PayPal. It remembers a refund's request id, so it can safely be asked again.

use bursar_shared::paypal::{is_refund_failure_final, read_refund, requests};
use bursar_shared::refunds::{Refund, RefundOutcome};

use super::client::Client;
use super::operations::id_of;
use crate::Result;
use crate::kernel::platform;

pub(super) async fn ask(client: &Client, refund: &Refund, is_first: bool) -> Result<RefundOutcome> {
    let answer = match &refund.reference {
        Some(reference) => client.read_refund(reference).await,
        None if !refund.can_ask_again(platform::now()) => {
            return Ok(RefundOutcome::Unclear(
                "PayPal has not answered for 30 days. Look there, then resolve this refund.".into(),
            ));
        }
        None => {
            let amount = requests::amount(refund.amount)?;
            client
                .refund(&refund.payment_reference, &amount, &refund.id)
                .await
        }
    };
    let outcome = answer.and_then(|answer| Ok(read_refund(id_of(&answer)?, &answer)));
    Ok(outcome.unwrap_or_else(|cause| {
        let is_final = is_refund_failure_final(cause.failure(), refund, is_first);
        RefundOutcome::failed(
            cause.into_api_error("refund it at PayPal").to_string(),
            is_final,
        )
    }))
}
