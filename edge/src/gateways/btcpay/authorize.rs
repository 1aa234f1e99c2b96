//! Connects BTCPay through its authorize page. This is the only way in which an API key can connect
//! a provider: in a sandbox, to a store with play money, and with a person's approval.

use bursar_shared::access::{ApiKey, Caller, Credential};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::{Entry, TargetKind, diff};
use bursar_shared::btcpay::authorize::{
    AUTHORIZATION_LIFE, Authorization, AuthorizationState, StartAuthorization, authorize_url,
    granted_store, posted_api_key, sandbox_exception,
};
use bursar_shared::btcpay::{BtcPayAccount, BtcPayCredentials, Network};
use bursar_shared::connections::{Connection, ProviderAccount};
use bursar_shared::crypto::{Digest, Secret};
use bursar_shared::id::{BrandId, KeyId};
use bursar_shared::scope::Scope;
use bursar_shared::time::{Span, Timestamp};
use serde_json::{Value, json};

use super::BTCPAY_SERVER;
use super::client::Server;
use super::connect::{btcpay_url, register_at_btcpay};
use crate::Result;
use crate::identity::access::failures;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Call, Change, Committed, FileBody, Install, Json, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallDb, InstallStatement, Row, Statement, insert, sql, update,
};
use crate::money::connections::{self, StoredConnection};

const CALLBACK_PATH: &str = "/api/v1/providers/btcpay/callback";

/// A state is kept this long after it expires, so that a key which comes late can be revoked.
const EXPIRED_LIFE: Span = Span::days(7);

pub async fn start(
    tenant: Tenant,
    Json(body): Json<StartAuthorization>,
) -> Result<Committed<Authorization>> {
    let key_id = match &tenant.caller.credential {
        Credential::Master => None,
        Credential::Key { id, .. } => {
            sandbox_exception::check_instance(tenant.app.config.sandbox)?;
            Some(id)
        }
        _ => {
            return Err(ApiError::forbidden(
                "This needs the master key or, in a sandbox, an API key.",
            ));
        }
    };
    let url = btcpay_url(&tenant, &body.url)?;
    let decide = async || {
        let state = Secret::token("", platform::random());
        let expires_at = platform::now() + AUTHORIZATION_LIFE;
        let mut commit = Commit::default();
        commit.write(insert!("btcpay_authorizations" {
            state_digest: state.digest(),
            url: url,
            key_id: key_id,
            key_hash: connections::key_hash(&tenant.request),
            expires_at: expires_at,
        }));
        let redirect = format!(
            "{}{CALLBACK_PATH}?state={}",
            tenant.origin(),
            state.expose()
        );
        let answer = Authorization {
            authorize_url: authorize_url(&url, &redirect),
            expires_at,
        };
        Ok(Change::new(BTCPAY_SERVER.of(&url), commit, &answer))
    };
    tenant.mutate(decide).await
}

struct Started {
    brand: BrandId,
    url: String,
    key_id: Option<KeyId>,
    key_hash: String,
    expires_at: Timestamp,
    received: Option<Digest>,
}

impl FromRow for Started {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            brand: row.get("brand_id")?,
            url: row.get("url")?,
            key_id: row.get("key_id")?,
            key_hash: row.get("key_hash")?,
            expires_at: row.get("expires_at")?,
            received: row.get("received_digest")?,
        })
    }
}

/// BTCPay has the approver's browser post here from its own site, so the state is all that says
/// who is asking.
pub async fn callback(
    call: Install,
    Query(query): Query<AuthorizationState>,
    FileBody(form): FileBody,
) -> Result<Reply<Connection, 201>> {
    let api_key = posted_api_key(&form)?;
    let Some(started) = use_up(&call.db, query.state.digest(), &api_key).await? else {
        return Err(failures::refuse_guess(
            &call,
            ApiError::forbidden("This approval is not one that Bursar asked for."),
        )
        .await);
    };
    let server = Server::new(&started.url, api_key.clone());
    let mut attempt = Attempt {
        call: &call,
        db: call.db.in_brand(started.brand),
        started: &started,
        caller: Caller::master(),
        network: None,
    };
    let error = match attempt.connect(&server, &api_key).await {
        Ok(connection) => {
            return Ok(
                Reply::new(&connection).redirecting_people(&call.request, "/admin/providers")
            );
        }
        Err(error) => error,
    };
    // The same form posted twice brings the key that the first post may have connected. So may a
    // commit whose outcome is not known.
    let may_be_in_use =
        started.received == Some(api_key.digest()) || error.code == ErrorCode::StorageUnavailable;
    if !may_be_in_use && let Err(cause) = server.revoke_key().await {
        call.app
            .log
            .warn("A refused BTCPay key was not revoked.", &cause);
    }
    let entry = attempt.signed(call.failure(&error), Value::Null);
    match started.received {
        None => failures::record(&call.db, entry).await,
        Some(_) => failures::record_sparingly(&call.db, entry).await,
    }
    Err(error)
}

/// Gives the state as it was before. Of two callbacks at once, only one sees it unused.
async fn use_up(db: &InstallDb, state_digest: Digest, api_key: &Secret) -> Result<Option<Started>> {
    db.transact(async || {
        let query = sql!(
            across(CREDENTIAL),
            "SELECT * FROM btcpay_authorizations WHERE state_digest = ?1",
            state_digest
        );
        let started = db.query(query).await?.first::<Started>()?;
        let mut commit = Commit::default();
        if let Some(unused) = started.as_ref().filter(|it| it.received.is_none()) {
            let mut part = Commit::default();
            part.require(sql!(
                "SELECT 1 FROM btcpay_authorizations
                 WHERE brand_id = :brand AND state_digest = ?1 AND received_digest IS NULL",
                state_digest,
            ));
            part.write(update!("btcpay_authorizations" {
                received_digest: api_key.digest(),
            } where { state_digest: state_digest }));
            commit.include(unused.brand, part);
        }
        Ok((commit, started))
    })
    .await
}

struct Attempt<'a> {
    call: &'a Call,
    /// In the brand that it was started in.
    db: BrandDb,
    started: &'a Started,
    /// Whoever started it.
    caller: Caller,
    network: Option<Network>,
}

impl Attempt<'_> {
    async fn connect(&mut self, server: &Server, api_key: &Secret) -> Result<Connection> {
        let (call, started) = (self.call, self.started);
        let app = &call.app;
        let is_scoped = started.key_id.is_some();
        if let Some(key) = self
            .db
            .query(self.starting_key())
            .await?
            .first::<ApiKey>()?
        {
            self.caller = key.caller();
        }
        if started.received.is_some() || started.expires_at <= platform::now() {
            return Err(ApiError::forbidden(
                "This approval has expired, or has been used. Start again.",
            ));
        }
        if is_scoped {
            sandbox_exception::check_instance(app.config.sandbox)?;
        }

        let permissions = (server.permissions().await)
            .map_err(|it| it.into_api_error("check the key with BTCPay"))?;
        let store_id = granted_store(&permissions)?;
        let client = server.clone().store(store_id.clone());
        let network = *self.network.insert(client.network().await);
        if is_scoped {
            sandbox_exception::check_network(network)?;
        }
        self.check_starter().await?;

        let id = platform::new_id();
        let credentials = BtcPayCredentials::new(
            api_key.clone(),
            register_at_btcpay(call, &client, &id).await?,
        );
        let account = ProviderAccount::BtcPay(BtcPayAccount {
            url: started.url.clone(),
            store_id,
            network,
        });
        let connection = StoredConnection::new(&self.db, id, account, &credentials);
        let view = connection.view(&call.origin());
        self.db
            .transact(async || {
                let mut commit = self.check_starter().await?;
                commit.write(connection.insert());
                commit.audit(self.signed(
                    call.entry(Some(TargetKind::PROVIDER.of(&view.id))),
                    json!(view),
                ));
                Ok((commit, ()))
            })
            .await?;
        Ok(view)
    }

    fn starting_key(&self) -> Statement {
        sql!(
            "SELECT * FROM api_keys WHERE brand_id = :brand AND id = ?1",
            self.started.key_id
        )
    }

    /// Checks that the key which started this may still finish it, and gives the guards for that.
    async fn check_starter(&self) -> Result<Commit> {
        let mut commit = Commit::default();
        if self.started.key_id.is_none() {
            let master = hex::encode(self.call.app.config.master_key.bytes());
            if !master.starts_with(&self.started.key_hash) {
                return Err(ApiError::forbidden(
                    "The master key that started this has been replaced.",
                ));
            }
            return Ok(commit);
        }
        let real_connection = sql!(
            "SELECT 1 FROM provider_connections
             WHERE brand_id = :brand AND provider = 'btcpay' AND disconnected_at IS NULL
               AND account ->> 'network' NOT IN (?1, ?2)",
            Network::Testnet,
            Network::Regtest,
        );
        let [key, real] = self
            .db
            .batch([self.starting_key(), real_connection.clone()])
            .await?;
        let key: ApiKey = key.found("key")?;
        if key.check_usable(platform::now()).is_err() {
            return Err(ApiError::forbidden(
                "The API key that started this no longer works.",
            ));
        }
        sandbox_exception::check_replaces_nothing_real(!real.is_empty())?;
        let unchanged = sql!(
            "SELECT 1 FROM api_keys
             WHERE brand_id = :brand AND id = ?1 AND revoked_at IS NULL AND expires_at IS ?2",
            key.id,
            key.expires_at,
        );
        commit.require(unchanged).forbid(real_connection);
        Ok(commit)
    }

    /// The entry in the name of whoever started this, with their key's hash and the network.
    fn signed(&self, entry: Entry, mut recorded: Value) -> Entry {
        recorded["provider"] = "btcpay".into();
        recorded["key_hash"] = json!(self.started.key_hash);
        recorded["network"] = json!(self.network.unwrap_or(Network::Unknown));
        Entry {
            actor: self.caller.actor(),
            scope: Some(Scope::PaymentProvidersWrite),
            brand_id: Some(self.started.brand),
            changes: diff(&Value::Null, &recorded),
            ..entry
        }
    }
}

pub(super) fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM btcpay_authorizations WHERE expires_at < ?1",
        platform::now() - EXPIRED_LIFE
    )
}
