//! The endpoints of the app and of chats.

use bursar_shared::api::{ApiError, Detail, Page, WithReason};
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::crypto::Encrypted;
use bursar_shared::id::{BrandId, EndpointId};
use bursar_shared::notifications::{
    Endpoint, EndpointEdit, EndpointWithSecret, NewEndpoint, SigningSecrets,
};
use bursar_shared::time::{Span, Timestamp};
use serde_json::json;

use super::{ENDPOINT, routes};
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallStatement, Row, Statement, insert, parameter, sql, update,
};

const MAX_FOR_A_BRAND: u32 = 20;

const GIVE_UP: AuditAction = AuditAction::new("endpoint.give_up");

pub struct StoredEndpoint {
    pub endpoint: Endpoint,
    pub brand: BrandId,
    /// Where the console was reached when it was made.
    pub origin: Option<String>,
    secrets: Encrypted,
    version: u32,
}

impl FromRow for Endpoint {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            format: row.get("format")?,
            url: row.get("url")?,
            description: row.get("description")?,
            types: row.json("types")?,
            enabled: row.flag("enabled")?,
            is_gone: row.flag("is_gone")?,
            failing_since: row.get("failing_since")?,
            created_at: row.get("created_at")?,
        })
    }
}

impl FromRow for StoredEndpoint {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            endpoint: Endpoint::from_row(row)?,
            brand: row.get("brand_id")?,
            origin: row.get("origin")?,
            secrets: row.get("secrets")?,
            version: row.get("version")?,
        })
    }
}

impl StoredEndpoint {
    fn find(id: &EndpointId) -> Statement {
        sql!(
            "SELECT * FROM endpoints WHERE brand_id = :brand AND id = ?1",
            id
        )
    }

    pub async fn load(tenant: &Tenant, id: &EndpointId) -> Result<Self> {
        tenant.db.query(Self::find(id)).await?.found("endpoint")
    }

    pub fn secrets(&self, app: &App) -> Result<SigningSecrets> {
        app.decrypt_json(&self.endpoint.id, &self.secrets)
    }

    /// A commit that goes through only if nobody has changed the endpoint since it was read.
    pub fn commit(&self) -> Commit {
        let mut commit = Commit::default();
        commit.require(sql!(
            "SELECT 1 FROM endpoints WHERE brand_id = :brand AND id = ?1 AND version = ?2",
            self.endpoint.id,
            self.version,
        ));
        commit
    }

    fn replace(&self, after: &Endpoint, secrets: &Encrypted) -> Commit {
        let mut commit = self.commit();
        commit.write(update!("endpoints" {
            url: after.url,
            description: after.description,
            types: after.types,
            enabled: after.enabled,
            is_gone: after.is_gone,
            secrets: secrets,
            version: self.version + 1,
        } where { id: after.id }));
        commit
    }

    /// Disables a chat whose webhook no longer exists, unless it has been edited since it was read.
    pub async fn give_up(&self, db: &BrandDb, why: Option<&str>) -> Result<()> {
        let (before, id) = (&self.endpoint, &self.endpoint.id);
        let after = Endpoint {
            enabled: false,
            is_gone: true,
            ..before.clone()
        };
        db.transact(async || {
            let now: Option<Self> = db.query(Self::find(id)).await?.first()?;
            let Some(now) = now.filter(|it| it.version == self.version) else {
                return Ok((Commit::default(), ()));
            };
            let mut commit = now.replace(&after, &now.secrets);
            commit.audit(Entry {
                target: Some(ENDPOINT.of(id)),
                brand_id: Some(db.brand()),
                changes: diff(&parameter(before), &parameter(&after)),
                reason: why.map(Into::into),
                ..db.app.own_entry(GIVE_UP)
            });
            Ok((commit, ()))
        })
        .await
    }
}

pub async fn list(tenant: Tenant) -> Result<Reply<Page<Endpoint>>> {
    let query = sql!("SELECT * FROM endpoints WHERE brand_id = :brand ORDER BY seq DESC");
    Ok(Reply::new(&Page::whole(
        tenant.db.query(query).await?.all()?,
    )))
}

pub async fn show(tenant: Tenant, Path(id): Path<EndpointId>) -> Result<Reply<Detail<Endpoint>>> {
    let endpoint = StoredEndpoint::load(&tenant, &id).await?.endpoint;
    let checks = vec![
        ("canEdit", tenant.may(routes::ENDPOINT_EDIT)),
        (
            "canRotateSecret",
            (tenant.may(routes::ENDPOINT_ROTATE_SECRET)).and(endpoint.check_rotate()),
        ),
        ("canTest", tenant.may(routes::ENDPOINT_TEST)),
        ("canRemove", tenant.may(routes::ENDPOINT_REMOVE)),
        (
            "canResend",
            tenant
                .may(routes::ENDPOINT_RESEND)
                .and(endpoint.check_resend()),
        ),
    ];
    Ok(Reply::new(&Detail::new(endpoint, checks)))
}

pub async fn create(
    tenant: Tenant,
    Json(new): Json<NewEndpoint>,
) -> Result<Created<EndpointWithSecret>> {
    let app = &tenant.app;
    let decide = async || {
        let endpoint =
            new.to_endpoint(platform::new_id(), app.config.environment, platform::now())?;
        let last_allowed = sql!(
            "SELECT 1 FROM endpoints WHERE brand_id = :brand LIMIT 1 OFFSET ?1",
            MAX_FOR_A_BRAND - 1
        );
        if !tenant.db.query(last_allowed.clone()).await?.is_empty() {
            return Err(ApiError::conflict("A brand can have at most 20 endpoints."));
        }
        let secrets = SigningSecrets::new(platform::random()).keeping(&endpoint, &new.url);
        let mut commit = Commit::default();
        commit.forbid(last_allowed).write(insert!("endpoints" {
            id: endpoint.id,
            format: endpoint.format,
            origin: tenant.origin(),
            url: endpoint.url,
            description: endpoint.description,
            types: endpoint.types,
            enabled: endpoint.enabled,
            secrets: app.encrypt_json(&endpoint.id, &secrets),
            created_at: endpoint.created_at,
        }));
        let (target, recorded) = (ENDPOINT.of(&endpoint.id), parameter(&endpoint));
        let answer = EndpointWithSecret {
            endpoint,
            secret: secrets.expose(),
        };
        Ok(Change::new(target, commit, &answer).recording(&(), &recorded))
    };
    tenant.mutate(decide).await
}

pub async fn edit(
    tenant: Tenant,
    Path(id): Path<EndpointId>,
    Json(edit): Json<EndpointEdit>,
) -> Result<Committed<Endpoint>> {
    let app = &tenant.app;
    let decide = async || {
        let stored = StoredEndpoint::load(&tenant, &id).await?;
        let after = edit.apply(&stored.endpoint, app.config.environment)?;
        let secret_url = edit.url.as_ref().filter(|_| after.format.chat().is_some());
        let secrets = match secret_url {
            Some(url) => app.encrypt_json(&id, &stored.secrets(app)?.keeping(&after, url)),
            None => stored.secrets.clone(),
        };
        let hidden = secret_url.map(|_| json!({ "secret": { "changed": true } }));
        Ok(
            Change::new(ENDPOINT.of(&id), stored.replace(&after, &secrets), &after)
                .recording(&stored.endpoint, &after)
                .recording(&(), &hidden),
        )
    };
    tenant.mutate(decide).await
}

pub async fn rotate_secret(
    tenant: Tenant,
    Path(id): Path<EndpointId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<EndpointWithSecret>> {
    let app = &tenant.app;
    let decide = async || {
        let stored = StoredEndpoint::load(&tenant, &id).await?;
        stored.endpoint.check_rotate()?;
        let secrets = stored
            .secrets(app)?
            .rotated(platform::random(), platform::now());
        let commit = stored.replace(&stored.endpoint, &app.encrypt_json(&id, &secrets));
        let answer = EndpointWithSecret {
            endpoint: stored.endpoint,
            secret: secrets.expose(),
        };
        Ok(Change::new(ENDPOINT.of(&id), commit, &answer)
            .recording(&(), &json!({ "secret": { "changed": true } }))
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn remove(
    tenant: Tenant,
    Path(id): Path<EndpointId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Endpoint>> {
    let decide = async || {
        let stored = StoredEndpoint::load(&tenant, &id).await?;
        let mut commit = stored.commit();
        commit.write(sql!(
            "DELETE FROM endpoints WHERE brand_id = :brand AND id = ?1",
            id
        ));
        Ok(Change::new(ENDPOINT.of(&id), commit, &stored.endpoint)
            .recording(&stored.endpoint, &())
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub(super) fn failing(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, id AS subject, 'Webhooks to ' || url ||
           iif(is_gone, ' have stopped, as that webhook no longer exists.', ' are failing.') AS message
         FROM endpoints WHERE is_gone OR (failing_since <= ?1 AND enabled)",
        now - Span::minutes(15),
    )
}
