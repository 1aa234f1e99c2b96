//! An operator answers a dispute. The intent is committed first, then the provider is called, and
//! then the outcome is committed. A job settles what was left between the two.

use bursar_shared::api::{ApiError, ErrorCode, Reference};
use bursar_shared::disputes::{
    ClaimAcceptance, DisputeReport, DisputeResponse, DisputeResponseId, NewEvidence, ResponseKind,
    ResponseStatus, check_response,
};
use bursar_shared::time::Span;
use serde_json::json;

use super::cases::{AtProvider, StoredDispute};
use super::{DISPUTE, following, responses};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Created, Json, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{insert, sql, update};

/// Longer than a call to the provider can take.
const FIRST_CHECK: Span = Span::minutes(1);

#[derive(Clone, Copy)]
enum Wish<'a> {
    Evidence { notes: &'a str },
    Acceptance { reason: &'a str },
}

pub async fn send_evidence(
    tenant: Tenant,
    Path(id): Path<Reference>,
    Json(NewEvidence { notes }): Json<NewEvidence>,
) -> Result<Created<DisputeResponse>> {
    respond(&tenant, &id, Wish::Evidence { notes: &notes }).await
}

pub async fn accept(
    tenant: Tenant,
    Path(id): Path<Reference>,
    Json(ClaimAcceptance { reason }): Json<ClaimAcceptance>,
) -> Result<Created<DisputeResponse>> {
    respond(&tenant, &id, Wish::Acceptance { reason: &reason }).await
}

async fn respond(
    tenant: &Tenant,
    id: &Reference,
    wish: Wish<'_>,
) -> Result<Created<DisputeResponse>> {
    let db = &tenant.db;
    let stored = StoredDispute::load(db, id).await?;
    let own_id: DisputeResponseId = platform::new_id();
    // A failure is given only inside `mutate`, where a repeat gets its first answer instead.
    let provider = stored.ask_provider(db).await;
    let decide = async || {
        let report = &provider.as_ref().map_err(Clone::clone)?.report;
        intend(tenant, &stored, report, &own_id, wish).await
    };
    let committed: Created<DisputeResponse> = tenant.mutate(decide).await?;
    let recorded = committed.value()?;
    // With another id, this is a repeat of an earlier request, whose job it was to call.
    if let Ok(provider) = &provider
        && recorded.id == own_id
        && let Err(cause) = carry_out(tenant, &stored, provider, &recorded, wish).await
    {
        // The intent stands and the job will finish it, so this must not look like a failure.
        db.app
            .log
            .warn("An answer to a dispute is left to the job.", &cause);
    }
    let all = responses::of(db, id, false).await.unwrap_or_default();
    let response = (all.into_iter().find(|it| it.id == recorded.id)).unwrap_or(recorded);
    if response.status == ResponseStatus::Failed {
        let message = response.error.unwrap_or_default();
        return Err(ApiError::new(ErrorCode::ProviderRefused, message));
    }
    Ok(committed.answering(&response))
}

async fn intend(
    tenant: &Tenant,
    stored: &StoredDispute,
    report: &DisputeReport,
    id: &DisputeResponseId,
    wish: Wish<'_>,
) -> Result<Change<DisputeResponse>> {
    let (kind, notes, reason) = match wish {
        Wish::Evidence { notes } => (ResponseKind::Evidence, Some(notes), None),
        Wish::Acceptance { reason } => (ResponseKind::Acceptance, None, Some(reason)),
    };
    let earlier = responses::of(&tenant.db, &report.id, false).await?;
    check_response(kind, report, &earlier)?;
    let response = DisputeResponse {
        id: id.clone(),
        dispute: report.id.clone(),
        kind,
        status: ResponseStatus::Requested,
        stage: report.details.stage,
        respond_by: report.details.respond_by,
        evidence_before: report.evidence_count,
        notes: None,
        error: None,
        requested_by: tenant.caller.actor().id,
        created_at: platform::now(),
    };
    let mut commit = Commit::default();
    // Those that were read are all settled, and stay as they are. Only a new one can stand in the way.
    commit.require(sql!(
        "SELECT 1 WHERE ?2 = (
           SELECT count(*) FROM dispute_responses WHERE brand_id = :brand AND dispute = ?1)",
        response.dispute,
        earlier.len(),
    ));
    commit.write(insert!("dispute_responses" {
        id: id,
        dispute: response.dispute,
        kind: kind,
        status: response.status,
        stage: response.stage,
        respond_by: response.respond_by,
        evidence_before: response.evidence_before,
        notes: notes.map(|it| tenant.app.encrypt_json(id, &it)),
        player: stored.case.player,
        requested_by: response.requested_by,
        created_at: response.created_at,
    }));
    following::on_report(report, &mut commit);
    let check_at = response.created_at + FIRST_CHECK;
    commit.write(update!("disputes" { check_at: check_at } where { reference: report.id }));
    let audited =
        json!({ "response": id, "payment": stored.case.payment, "amount": stored.case.amount });
    Ok(Change::new(DISPUTE.of(&report.id), commit, &response)
        .recording(&(), &audited)
        .because(reason))
}

async fn carry_out(
    tenant: &Tenant,
    stored: &StoredDispute,
    provider: &AtProvider,
    response: &DisputeResponse,
    wish: Wish<'_>,
) -> Result<()> {
    let (app, gateway, id) = (&tenant.app, provider.gateway, &response.dispute);
    let connection = &provider.connection;
    let result = match wish {
        Wish::Evidence { notes } => gateway.send_evidence(app, connection, id, notes).await,
        Wish::Acceptance { .. } => gateway.accept_claim(app, connection, id).await,
    };
    let status = match &result {
        Ok(()) => ResponseStatus::Sent,
        Err(error) if error.code == ErrorCode::ProviderRefused => ResponseStatus::Failed,
        Err(_) => ResponseStatus::Requested,
    };
    let error = result.err().map(|it| it.to_string());
    responses::settle(&tenant.db, response, status, error.as_deref()).await?;
    following::catch_up(&tenant.db, stored).await
}
