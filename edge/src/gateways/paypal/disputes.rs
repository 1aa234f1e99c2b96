//! Disputes at PayPal.

use async_trait::async_trait;
use bursar_shared::api::{ApiError, Reference};
use bursar_shared::connections::ProviderAccount;
use bursar_shared::disputes::DisputeReport;
use bursar_shared::paypal::{evidence_form, read_dispute};
use serde_json::json;

use super::PayPal;
use super::client::Client;
use crate::Result;
use crate::gateways::interface::DisputeGateway;
use crate::kernel::app::App;
use crate::kernel::platform::{self, CallError};
use crate::money::connections::StoredConnection;

const DISPUTES: &str = "/v1/customer/disputes";

#[async_trait(?Send)]
impl DisputeGateway for PayPal {
    fn case_url(&self, account: &ProviderAccount, id: &Reference) -> Option<String> {
        match account {
            ProviderAccount::PayPal(account) => Some(account.environment.dispute_url(id)),
            _ => None,
        }
    }

    async fn read(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
    ) -> Result<DisputeReport> {
        let answer = (Client::of(app, connection)?.get(&format!("{DISPUTES}/{id}"))).await;
        let report = answer.and_then(|json| {
            (read_dispute(&json, platform::now()).filter(|it| it.id == *id))
                .ok_or(CallError::Unavailable("the answer was not that dispute"))
        });
        report.map_err(|cause| explained(cause, "read the dispute from PayPal"))
    }

    async fn send_evidence(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
        notes: &str,
    ) -> Result<()> {
        let (client, path) = (
            Client::of(app, connection)?,
            format!("{DISPUTES}/{id}/provide-evidence"),
        );
        (client
            .post_form(&path, evidence_form(notes))
            .await
            .map(drop))
        .map_err(|cause| explained(cause, "send the evidence to PayPal"))
    }

    async fn accept_claim(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
    ) -> Result<()> {
        let (client, path) = (
            Client::of(app, connection)?,
            format!("{DISPUTES}/{id}/accept-claim"),
        );
        // The payer sees this, so it is not the operator's own reason.
        let body = json!({ "note": "The seller accepts the claim." });
        (client.post(&path, &body, None).await.map(drop))
            .map_err(|cause| explained(cause, "accept the claim at PayPal"))
    }
}

/// An app that sells is not allowed disputes by that alone.
fn explained(cause: CallError, doing: &str) -> ApiError {
    let lacks_the_feature = cause.refusal() == Some(403);
    let error = cause.into_api_error(doing);
    if !lacks_the_feature {
        return error;
    }
    let message = format!("{error} Turn on Disputes among the features of your PayPal app.");
    error.saying(message)
}
