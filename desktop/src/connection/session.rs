//! The tokens of one session. A refresh token works once, so one lock covers each refresh, and
//! whoever waited for it finds the new access token there.

use std::sync::Arc;

use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::{Refresh, Tokens};
use tokio::sync::{Mutex, OwnedMutexGuard};

use super::TokenStore;
use super::http::{Answer, Http, Request};
use crate::error::{Code, Result};
use crate::servers::Address;

pub enum Access {
    Token(Secret),
    SignedOut,
    /// The server could not refresh just now, and said so. The session may well go on.
    Withheld(Answer),
}

pub struct Session(Arc<Mutex<State>>);

struct State {
    http: Http,
    store: Arc<dyn TokenStore>,
    /// Whether the keyring worked when it was last used. `None` until it has been read.
    has_keyring: Option<bool>,
    /// Whether the keyring may hold a token of this server's.
    is_stored: bool,
    access_token: Option<Secret>,
    refresh_token: Option<Secret>,
}

impl Session {
    pub fn new(http: Http, store: Arc<dyn TokenStore>) -> Self {
        Self(Arc::new(Mutex::new(State {
            http,
            store,
            has_keyring: None,
            is_stored: false,
            access_token: None,
            refresh_token: None,
        })))
    }

    /// An access token other than `expired`.
    pub async fn access(&self, expired: Option<&Secret>) -> Result<Access> {
        let mut state = self.state().await;
        if expired.is_some_and(|token| state.holds(token)) {
            state.access_token = None;
        }
        match state.access_token.clone() {
            Some(token) => Ok(Access::Token(token)),
            // A task of its own: if the caller were cancelled half-way, the new token would be lost.
            None => tokio::spawn(async move { state.refresh().await }).await?,
        }
    }

    pub async fn open(&self, tokens: Tokens) -> Result<()> {
        self.state().await.keep(tokens).await.map(drop)
    }

    pub async fn is_open(&self) -> bool {
        self.state().await.refresh_token.is_some()
    }

    pub async fn has_keyring(&self) -> bool {
        self.state().await.has_keyring == Some(true)
    }

    pub async fn forget(&self) -> Result<()> {
        self.state().await.forget().await
    }

    /// A late refusal of an earlier session's token must not end the present one.
    pub async fn forget_if_holding(&self, refused: &Secret) {
        let mut state = self.state().await;
        if state.holds(refused) {
            state.forget_ended().await;
        }
    }

    async fn state(&self) -> OwnedMutexGuard<State> {
        let mut state = self.0.clone().lock_owned().await;
        if state.has_keyring.is_none() {
            let loaded = state.in_store(|store, server| store.load(server)).await;
            state.has_keyring = Some(loaded.is_ok());
            state.refresh_token = loaded.unwrap_or_default();
            state.is_stored = state.refresh_token.is_some();
        }
        state
    }
}

impl State {
    fn holds(&self, access_token: &Secret) -> bool {
        self.access_token.as_ref().map(Secret::digest) == Some(access_token.digest())
    }

    async fn refresh(&mut self) -> Result<Access> {
        if self.refresh_token.is_none() {
            return Ok(Access::SignedOut);
        }
        let refresh_token = self.refresh_token.clone();
        let request = Request::post("/api/v1/auth/refresh", &Refresh { refresh_token });
        let answer = match self.http.send(&request, None).await {
            // It may be the answer that was lost. The server repeats it, but only for a moment.
            Err(error) if error.code == Code::Offline => self.http.send(&request, None).await?,
            other => other?,
        };
        if answer.is_success() {
            return self.keep(answer.json()?).await.map(Access::Token);
        }
        // A firewall's 403 has no error body, and says nothing about the session.
        if matches!(answer.status, 401 | 403) && answer.error().is_some() {
            self.forget_ended().await;
            return Ok(Access::SignedOut);
        }
        Ok(Access::Withheld(answer))
    }

    async fn keep(&mut self, tokens: Tokens) -> Result<Secret> {
        let access_token = (tokens.access_token).and_then(|text| Secret::try_from(text).ok());
        let (access_token, refresh_token) = (access_token.zip(tokens.refresh_token))
            .ok_or_else(|| Code::UnexpectedAnswer.because("The server gave no tokens."))?;
        self.access_token = Some(access_token.clone());
        self.refresh_token = Some(refresh_token.clone());

        let saved = (self.in_store(move |store, server| store.save(server, &refresh_token))).await;
        self.has_keyring = Some(saved.is_ok());
        self.is_stored |= saved.is_ok();
        Ok(access_token)
    }

    async fn forget(&mut self) -> Result<()> {
        (self.access_token, self.refresh_token) = (None, None);
        if self.is_stored {
            self.in_store(|store, server| store.delete(server)).await?;
            self.is_stored = false;
        }
        Ok(())
    }

    /// The server has ended the session, so a token that stays in the keyring opens nothing.
    async fn forget_ended(&mut self) {
        _ = self.forget().await;
    }

    async fn in_store<T: Send + 'static>(
        &self,
        action: impl FnOnce(&dyn TokenStore, &Address) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (store, server) = (self.store.clone(), self.http.address.clone());
        tokio::task::spawn_blocking(move || action(&*store, &server)).await?
    }
}
