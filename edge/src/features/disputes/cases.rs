//! Reads disputes. One over a payment that is not on record, such as another shop's, is not shown.

use bursar_shared::api::{ApiError, Detail, Page, PageQuery, Reference};
use bursar_shared::billing::DisputeState;
use bursar_shared::connections::ProviderAccount;
use bursar_shared::disputes::{
    DisputeCase, DisputeDetail, DisputeDetails, DisputeQuery, DisputeReport, ResponseKind,
    check_response,
};
use bursar_shared::id::ConnectionId;
use bursar_shared::scope::Scope;

use super::{responses, routes};
use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::DisputeGateway;
use crate::kernel::http::{Path, Query, Reply, Tenant};
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, joined};
use crate::money::connections::StoredConnection;

/// Whether the dispute `d` has been answered since the provider last asked.
pub(super) const IS_ANSWERED: &str = "EXISTS (
    SELECT 1 FROM dispute_responses r
    WHERE r.brand_id = d.brand_id AND r.dispute = d.reference AND r.status = 'sent'
      AND (r.kind = 'acceptance'
           OR (r.stage IS d.details ->> 'stage' AND r.respond_by IS d.details ->> 'respond_by')))";

/// As the index `disputes_by_urgency` has it.
const URGENCY: &str = "iif(state = 'open', coalesce(julianday(details ->> 'respond_by'), 6000000),
    12000000 - julianday(state_at))";

const WITH_PAYMENTS: &str = joined!(
    "SELECT d.*, p.id AS payment, p.provider, p.connection_id, p.player, p.amount, p.currency,
       (SELECT id FROM subscriptions WHERE brand_id = p.brand_id AND id = p.subscription_id)
         AS subscription,
       (SELECT account FROM provider_connections c
        WHERE c.brand_id = p.brand_id AND c.provider = p.provider
        ORDER BY c.id IS p.connection_id DESC, c.seq DESC LIMIT 1) AS account,",
    IS_ANSWERED,
    "AS is_answered
     FROM disputes d CROSS JOIN payments p
       ON p.brand_id = d.brand_id AND p.reference = d.payment_reference"
);

pub(super) struct StoredDispute {
    pub case: DisputeCase,
    pub payment_reference: Reference,
    connection: Option<ConnectionId>,
}

impl FromRow for StoredDispute {
    fn from_row(row: &Row) -> Result<Self> {
        let (id, provider) = (row.get("reference")?, row.get("provider")?);
        let details: DisputeDetails = row.json::<Option<_>>("details")?.unwrap_or_default();
        let account: Option<ProviderAccount> = row.json("account")?;
        let url = |account| gateway(provider).ok()?.disputes()?.case_url(&account, &id);
        Ok(Self {
            case: DisputeCase {
                url: account.and_then(url),
                id,
                provider,
                state: row.get("state")?,
                amount: details.disputed_amount.unwrap_or(row.money("amount")?),
                details,
                payment: row.get("payment")?,
                player: row.get("player")?,
                subscription: row.get("subscription")?,
                is_answered: row.flag("is_answered")?,
                problem: row.get("problem")?,
                cancel_problem: row.get("cancel_problem")?,
            },
            payment_reference: row.get("payment_reference")?,
            connection: row.get("connection_id")?,
        })
    }
}

/// The way to a dispute at its provider.
pub(super) struct AtProvider {
    pub gateway: &'static dyn DisputeGateway,
    pub connection: StoredConnection,
    pub report: DisputeReport,
}

impl StoredDispute {
    pub async fn find(db: &BrandDb, id: &Reference) -> Result<Option<Self>> {
        let query = listing(db).with("d.reference = ?", id).newest(1);
        db.query(query).await?.first()
    }

    pub async fn load(db: &BrandDb, id: &Reference) -> Result<Self> {
        (Self::find(db, id).await?).ok_or_else(|| ApiError::not_found("dispute"))
    }

    pub async fn ask_provider(&self, db: &BrandDb) -> Result<AtProvider> {
        let DisputeCase { id, provider, .. } = &self.case;
        let gateway = (gateway(*provider)?.disputes())
            .ok_or_else(|| ApiError::conflict(format!("{} has no disputes.", provider.title())))?;
        let connection = StoredConnection::serving(db, *provider, self.connection.as_ref()).await?;
        Ok(AtProvider {
            report: gateway.read(&db.app, &connection, id).await?,
            gateway,
            connection,
        })
    }
}

fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, WITH_PAYMENTS, "d.seq")
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<DisputeQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<DisputeCase>>> {
    const URGENCY_AT: &str = joined!(
        "SELECT",
        URGENCY,
        "FROM disputes WHERE +brand_id = :brand AND seq = ?"
    );
    const OF_PAYMENT: &str =
        "d.payment_reference = (SELECT reference FROM payments WHERE brand_id = :brand AND id = ?)";
    let stored: Page<StoredDispute> = listing(&tenant.db)
        .sorted_by(URGENCY, URGENCY_AT)
        .filter(OF_PAYMENT, &query.payment)
        .filter("d.state = ?", &query.state)
        .oldest_first(page.cursor.as_ref(), page.limit())
        .await?;
    Ok(Reply::new(&stored.map(|it| it.case)))
}

pub async fn show(
    tenant: Tenant,
    Path(id): Path<Reference>,
) -> Result<Reply<Detail<DisputeDetail>>> {
    let stored = StoredDispute::load(&tenant.db, &id).await?;
    let shows_notes = tenant.caller.has(Scope::DisputesRespond);
    let responses = responses::of(&tenant.db, &id, shows_notes).await?;
    let mut case = stored.case.clone();
    let report = match case.state {
        DisputeState::Open => {
            let report = stored.ask_provider(&tenant.db).await.map(|it| it.report);
            case.problem = report.as_ref().err().map(ToString::to_string);
            report
        }
        _ => Err(ApiError::conflict("This dispute is over.")),
    };
    if let Ok(report) = &report {
        case.update_by(report, &responses);
    }
    let may = |action, kind| {
        tenant.may(action)?;
        check_response(kind, report.as_ref().map_err(Clone::clone)?, &responses)
    };
    let checks = vec![
        (
            "canSendEvidence",
            may(routes::SEND_EVIDENCE, ResponseKind::Evidence),
        ),
        ("canAccept", may(routes::ACCEPT, ResponseKind::Acceptance)),
    ];
    Ok(Reply::new(&Detail::new(
        DisputeDetail { case, responses },
        checks,
    )))
}
