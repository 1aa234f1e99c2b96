//! Signs in to PayPal's REST API, and sends it requests.

use bursar_shared::connections::PlayerPatterns;
use std::cell::RefCell;
use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use bursar_shared::connections::ProviderAccount;
use bursar_shared::crypto::{Digest, Secret};
use bursar_shared::paypal::{PayPalAccount, PayPalCredentials, PayPalEnvironment};
use bursar_shared::time::{Span, Timestamp};
use serde::Deserialize;
use serde_json::Value;
use worker::Method;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::platform::{self, CallError, Outbound};
use crate::money::connections::StoredConnection;

thread_local! {
    /// Access tokens, by the credentials that they came from. They are never written to KV.
    static TOKENS: RefCell<BTreeMap<[u8; 32], (Secret, Timestamp)>> = RefCell::default();
}

pub struct Client {
    base: &'static str,
    credentials: PayPalCredentials,
    pub(super) patterns: PlayerPatterns,
}

pub(super) fn account_of(connection: &StoredConnection) -> Result<&PayPalAccount> {
    match &connection.account {
        ProviderAccount::PayPal(account) => Ok(account),
        _ => Err(StoredConnection::missing()),
    }
}

impl Client {
    pub fn of(app: &App, connection: &StoredConnection) -> Result<Self> {
        Ok(Self {
            patterns: connection.player_patterns.clone(),
            ..Self::new(
                account_of(connection)?.environment,
                connection.credentials(app)?,
            )
        })
    }

    pub fn new(environment: PayPalEnvironment, credentials: PayPalCredentials) -> Self {
        Self {
            base: environment.api_url(),
            credentials,
            patterns: PlayerPatterns::default(),
        }
    }

    pub async fn check_credentials(&self) -> Result<(), CallError> {
        self.new_token().await.map(drop)
    }

    pub(super) async fn get(&self, path: &str) -> Result<Value, CallError> {
        self.call(Outbound::get(format!("{}{path}", self.base)))
            .await
    }

    /// PayPal answers a repeated `request_id` with the first call's result.
    pub(super) async fn post(
        &self,
        path: &str,
        body: &Value,
        request_id: Option<&str>,
    ) -> Result<Value, CallError> {
        let mut request = Outbound::new(Method::Post, format!("{}{path}", self.base))
            .json_body(body)
            .header("prefer", "return=representation");
        if let Some(id) = request_id {
            request = request.header("paypal-request-id", id);
        }
        self.call(request).await
    }

    pub(super) async fn post_form(
        &self,
        path: &str,
        (content_type, form): (&str, String),
    ) -> Result<Value, CallError> {
        let request = Outbound::new(Method::Post, format!("{}{path}", self.base));
        self.call(request.body(content_type, form)).await
    }

    async fn call(&self, request: Outbound) -> Result<Value, CallError> {
        let send = async |token: Secret| {
            request
                .clone()
                .header("authorization", format!("Bearer {}", token.expose()))
                .json()
                .await
        };
        let cached = TOKENS.with_borrow(|tokens| tokens.get(&self.cache_key()).cloned());
        if let Some((token, _)) = cached.filter(|(_, expires_at)| *expires_at > platform::now()) {
            match send(token).await {
                // PayPal can end a token early.
                Err(cause) if cause.refusal() == Some(401) => {}
                result => return result,
            }
        }
        send(self.new_token().await?).await
    }

    async fn new_token(&self) -> Result<Secret, CallError> {
        #[derive(Deserialize)]
        struct Grant {
            access_token: Secret,
            expires_in: u32,
        }
        let form = [("grant_type", "client_credentials")];
        let grant: Grant = Outbound::post_form(format!("{}/v1/oauth2/token", self.base), &form)
            .header("authorization", self.basic_authorization())
            .json()
            .await?;
        let expires_at = platform::now() + Span::seconds(grant.expires_in) - Span::minutes(1);
        let entry = (grant.access_token.clone(), expires_at);
        TOKENS.with_borrow_mut(|tokens| tokens.insert(self.cache_key(), entry));
        Ok(grant.access_token)
    }

    fn basic_authorization(&self) -> String {
        let PayPalCredentials {
            client_id,
            client_secret,
        } = &self.credentials;
        let pair = format!("{}:{}", client_id.expose(), client_secret.expose());
        format!("Basic {}", BASE64_STANDARD.encode(pair))
    }

    fn cache_key(&self) -> [u8; 32] {
        Digest::of_parts(&[self.base, &self.basic_authorization()]).bytes()
    }
}
