//! The app's endpoints.

use bursar_shared::api::{ApiError, Detail, Page, WithReason};
use bursar_shared::audit::Target;
use bursar_shared::crypto::Sealed;
use bursar_shared::id::EndpointId;
use bursar_shared::notifications::{
    Endpoint, EndpointEdit, EndpointWithSecret, NewEndpoint, SigningSecrets,
};
use serde_json::json;

use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Reply, Tenant};
use crate::storage::{FromRow, Row, insert, parameter, sql, update};
use crate::{Result, platform};

const MAX_FOR_A_BRAND: u32 = 20;

pub struct StoredEndpoint {
    pub endpoint: Endpoint,
    pub brand: Brand,
    secrets: Sealed,
    version: u32,
}

impl FromRow for Endpoint {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            url: row.get("url")?,
            description: row.get("description")?,
            types: row.json("types")?,
            enabled: row.flag("enabled")?,
            failing_since: row.get("failing_since")?,
            created_at: row.get("created_at")?,
        })
    }
}

impl FromRow for StoredEndpoint {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            endpoint: Endpoint::from_row(row)?,
            brand: Brand::from_row(row)?,
            secrets: row.get("secrets")?,
            version: row.get("version")?,
        })
    }
}

impl StoredEndpoint {
    pub async fn load(tenant: &Tenant, id: &EndpointId) -> Result<Self> {
        let query = sql!(
            "SELECT * FROM endpoints WHERE brand_id = ?1 AND id = ?2",
            tenant.brand,
            id
        );
        tenant.app.db.query(query).await?.found("endpoint")
    }

    pub fn secrets(&self, app: &App) -> Result<SigningSecrets> {
        app.open_json(&self.endpoint.id, &self.secrets)
    }

    /// A commit that goes through only if nobody has changed the endpoint since it was read.
    pub fn commit(&self) -> Commit {
        let mut commit = Commit::default();
        commit.require(sql!(
            "SELECT 1 FROM endpoints WHERE brand_id = ?1 AND id = ?2 AND version = ?3",
            self.brand,
            self.endpoint.id,
            self.version,
        ));
        commit
    }

    fn replace(&self, after: &Endpoint, secrets: &Sealed) -> Commit {
        let mut commit = self.commit();
        commit.write(update!("endpoints" {
            url: after.url,
            description: after.description,
            types: after.types,
            enabled: after.enabled,
            secrets: secrets,
            version: self.version + 1,
        } where { brand_id: self.brand, id: after.id }));
        commit
    }
}

pub async fn list(tenant: Tenant) -> Result<Reply<Page<Endpoint>>> {
    let query = sql!(
        "SELECT * FROM endpoints WHERE brand_id = ?1 ORDER BY seq DESC",
        tenant.brand
    );
    Ok(Reply::new(&Page::whole(
        tenant.app.db.query(query).await?.all()?,
    )))
}

pub async fn show(tenant: Tenant, Path(id): Path<EndpointId>) -> Result<Reply<Detail<Endpoint>>> {
    let endpoint = StoredEndpoint::load(&tenant, &id).await?.endpoint;
    let checks = vec![
        ("canEdit", tenant.may("endpoint.edit")),
        ("canRotateSecret", tenant.may("endpoint.rotate_secret")),
        ("canRemove", tenant.may("endpoint.remove")),
        (
            "canResend",
            tenant.may("endpoint.resend").and(endpoint.check_resend()),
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
            "SELECT 1 FROM endpoints WHERE brand_id = ?1 LIMIT 1 OFFSET ?2",
            tenant.brand,
            MAX_FOR_A_BRAND - 1
        );
        if !app.db.query(last_allowed.clone()).await?.is_empty() {
            return Err(ApiError::conflict("A brand can have at most 20 endpoints."));
        }
        let secrets = SigningSecrets::new(platform::random());
        let mut commit = Commit::default();
        commit.forbid(last_allowed).write(insert!("endpoints" {
            id: endpoint.id,
            brand_id: tenant.brand,
            url: endpoint.url,
            description: endpoint.description,
            types: endpoint.types,
            enabled: endpoint.enabled,
            secrets: app.seal_json(&endpoint.id, &secrets),
            created_at: endpoint.created_at,
        }));
        let (target, recorded) = (Target::new("endpoint", &endpoint.id), parameter(&endpoint));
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
) -> Result<Reply<Endpoint>> {
    let decide = async || {
        let stored = StoredEndpoint::load(&tenant, &id).await?;
        let after = edit.apply(&stored.endpoint, tenant.app.config.environment)?;
        let commit = stored.replace(&after, &stored.secrets);
        Ok(Change::new(Target::new("endpoint", &id), commit, &after)
            .recording(&stored.endpoint, &after))
    };
    tenant.mutate(decide).await
}

pub async fn rotate_secret(
    tenant: Tenant,
    Path(id): Path<EndpointId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<EndpointWithSecret>> {
    let app = &tenant.app;
    let decide = async || {
        let stored = StoredEndpoint::load(&tenant, &id).await?;
        let secrets = stored
            .secrets(app)?
            .rotated(platform::random(), platform::now());
        let commit = stored.replace(&stored.endpoint, &app.seal_json(&id, &secrets));
        let answer = EndpointWithSecret {
            endpoint: stored.endpoint,
            secret: secrets.expose(),
        };
        Ok(Change::new(Target::new("endpoint", &id), commit, &answer)
            .recording(&(), &json!({ "secret": { "changed": true } }))
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn remove(
    tenant: Tenant,
    Path(id): Path<EndpointId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Endpoint>> {
    let decide = async || {
        let stored = StoredEndpoint::load(&tenant, &id).await?;
        let mut commit = stored.commit();
        commit.write(sql!(
            "DELETE FROM endpoints WHERE brand_id = ?1 AND id = ?2",
            tenant.brand,
            id
        ));
        Ok(
            Change::new(Target::new("endpoint", &id), commit, &stored.endpoint)
                .recording(&stored.endpoint, &())
                .because(body.reason.as_deref()),
        )
    };
    tenant.mutate(decide).await
}
