//! The connection to one server. Its tokens stay in this module and in the keyring.

mod feed;
mod http;
mod loopback;
mod session;
mod sign_in;
mod token_store;

#[cfg(test)]
mod tests;

use std::sync::Arc;

use bursar_shared::api::ErrorCode;
use bursar_shared::crypto::Secret;

use self::http::Http;
pub use self::http::{Answer, Method, Request};
use self::session::{Access, Session};
pub use self::token_store::{SystemKeyring, TokenStore};
use crate::error::Result;
use crate::servers::Address;

pub struct Connection {
    http: Http,
    session: Session,
}

impl Connection {
    pub fn new(address: Address, store: Arc<dyn TokenStore>) -> Result<Self> {
        let http = Http::new(address)?;
        Ok(Self {
            session: Session::new(http.clone(), store),
            http,
        })
    }

    /// Sends with the session, if there is one, and refreshes its access token when need be.
    pub async fn send(&self, request: &Request) -> Result<Answer> {
        let mut expired = None;
        loop {
            let token = match self.session.access(expired.as_ref()).await? {
                Access::Token(token) => token,
                Access::SignedOut => return self.http.send(request, None).await,
                Access::Withheld(answer) => return Ok(answer),
            };
            let answer = self.http.send(request, Some(&token)).await?;
            match answer.error().map(|error| error.code) {
                // It was refused at the gate, before any handler, so sending it again is safe.
                Some(ErrorCode::AccessTokenExpired) if expired.is_none() => expired = Some(token),
                Some(ErrorCode::SessionExpired | ErrorCode::Unauthenticated) => {
                    self.session.forget_if_holding(&token).await;
                    return Ok(answer);
                }
                _ => return Ok(answer),
            }
        }
    }

    /// Leaves the session out of it: a mistyped master key signs nobody out.
    pub async fn send_with_key(&self, request: &Request, key: &Secret) -> Result<Answer> {
        self.http.send(request, Some(key)).await
    }

    pub async fn send_anonymously(&self, request: &Request) -> Result<Answer> {
        self.http.send(request, None).await
    }

    pub async fn is_signed_in(&self) -> bool {
        self.session.is_open().await
    }

    /// If not, the session lasts only until the app is closed.
    pub async fn has_keyring(&self) -> bool {
        self.session.has_keyring().await
    }

    /// Drops the tokens even if the server cannot be told. Fails only if they may still work and
    /// are still in the keyring.
    pub async fn sign_out(&self) -> Result<()> {
        if !self.is_signed_in().await {
            return Ok(());
        }
        let request = Request::post("/api/v1/auth/logout", &serde_json::json!({}));
        let was_ended = self.send(&request).await.is_ok_and(|it| it.is_success());
        let forgotten = self.session.forget().await;
        if was_ended { Ok(()) } else { forgotten }
    }
}
