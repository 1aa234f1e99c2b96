//! PayPal's REST API.

use std::cell::RefCell;
use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use bursar_shared::api::Reference;
use bursar_shared::crypto::{Digest, Secret};
use bursar_shared::paypal::{EVENT_TYPES, PayPalEnvironment, Snapshot};
use bursar_shared::providers::PayPalCredentials;
use bursar_shared::time::{Span, Timestamp};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::platform::{self, CallError, Outbound};

/// PayPal's clock and ours differ, and its event families differ among themselves.
const CLOCK_MARGIN: Span = Span::days(1);

thread_local! {
    /// Access tokens, by the credentials that they came from. They are never written to KV.
    static TOKENS: RefCell<BTreeMap<[u8; 32], (Secret, Timestamp)>> = RefCell::default();
}

pub struct Client {
    base: &'static str,
    credentials: PayPalCredentials,
}

impl Client {
    pub fn new(environment: PayPalEnvironment, credentials: PayPalCredentials) -> Self {
        Self {
            base: environment.api_url(),
            credentials,
        }
    }

    /// A subscription and all its transactions.
    pub async fn snapshot(&self, id: &Reference) -> Result<Snapshot, CallError> {
        let now = platform::now();
        let path = format!("/v1/billing/subscriptions/{id}");
        let subscription: Value = self
            .get(&format!("{path}?fields=last_failed_payment"))
            .await?;
        let began_at = ["create_time", "start_time"]
            .into_iter()
            .filter_map(|field| Timestamp::parse(subscription[field].as_str()?))
            .fold(now, Timestamp::min);
        let (from, to) = (began_at - CLOCK_MARGIN, now + CLOCK_MARGIN);
        let list: Value = (self.get(&format!(
            "{path}/transactions?start_time={from}&end_time={to}"
        )))
        .await?;
        // With no transactions the answer is `{}`.
        let transactions = list["transactions"].as_array().map_or(&[][..], |it| it);
        Snapshot::read(&subscription, transactions, now)
            .ok_or(CallError::Unavailable("the subscription was unreadable"))
    }

    pub async fn event(&self, id: &Reference) -> Result<Value, CallError> {
        self.get(&format!("/v1/notifications/webhooks-events/{id}"))
            .await
    }

    /// Gives the new webhook's id.
    pub async fn register_webhook(&self, url: &str) -> Result<Reference, CallError> {
        #[derive(Deserialize)]
        struct Registered {
            id: Reference,
        }
        let event_types: Vec<_> = (EVENT_TYPES.iter())
            // Still read when it comes, but replaced by CUSTOMER.DISPUTE.CREATED.
            .filter(|(name, _)| *name != "RISK.DISPUTE.CREATED")
            .map(|(name, _)| json!({ "name": name }))
            .collect();
        let body = json!({ "url": url, "event_types": event_types });
        let address = format!("{}/v1/notifications/webhooks", self.base);
        let registered: Registered = self.call(|| Outbound::post_json(&address, &body)).await?;
        Ok(registered.id)
    }

    async fn get(&self, path: &str) -> Result<Value, CallError> {
        self.call(|| Outbound::get(format!("{}{path}", self.base)))
            .await
    }

    async fn call<T: DeserializeOwned>(
        &self,
        request: impl Fn() -> Outbound,
    ) -> Result<T, CallError> {
        let send = async |token: Secret| {
            let bearer = format!("Bearer {}", token.expose());
            request().header("authorization", bearer).json().await
        };
        let cached = TOKENS.with_borrow(|tokens| tokens.get(&self.cache_key()).cloned());
        if let Some((token, _)) = cached.filter(|(_, expires_at)| *expires_at > platform::now()) {
            match send(token).await {
                // PayPal can end a token early.
                Err(CallError::Refused(401)) => {}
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
