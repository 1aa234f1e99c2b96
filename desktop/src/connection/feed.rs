//! The live feed's socket. It is opened here because the page is never given a token.

use base64::prelude::{BASE64_STANDARD, Engine};
use bursar_shared::feed::Waiting;
use futures_util::StreamExt;
use reqwest::StatusCode;
use tokio_tungstenite::WebSocketStream;
use tokio_tungstenite::tungstenite::Message;
use tokio_tungstenite::tungstenite::protocol::{Role, WebSocketConfig};

use super::session::Access;
use super::{Connection, Request};
use crate::error::{Code, Result};

const MAX_MESSAGE_BYTES: usize = 4096;

impl Connection {
    /// Passes on each count until the socket closes, which it does whenever its token expires.
    pub async fn listen(&self, brand_id: u32, hear: impl Fn(Waiting)) -> Result<()> {
        let Access::Token(token) = self.session.access(None).await? else {
            return Ok(());
        };
        let mut nonce = [0; 16];
        getrandom::fill(&mut nonce).map_err(|it| Code::Internal.because(it))?;
        let request = Request {
            brand_id: Some(brand_id),
            ..Request::get("/api/v1/ws")
        };
        // Through the same client as all else, so with its TLS, its proxy and no redirects.
        let handshake = (self.http.build(&request, None))
            .header("connection", "upgrade")
            .header("upgrade", "websocket")
            .header("sec-websocket-version", "13")
            .header("sec-websocket-key", BASE64_STANDARD.encode(nonce))
            .header(
                "sec-websocket-protocol",
                format!("bearer, {}", token.expose()),
            );
        let response = handshake
            .send()
            .await
            .map_err(|it| self.http.failure(&it))?;
        if response.status() != StatusCode::SWITCHING_PROTOCOLS {
            return Err(Code::UnexpectedAnswer.because("The server opened no socket."));
        }
        let stream = response
            .upgrade()
            .await
            .map_err(|it| self.http.failure(&it))?;
        let limits = WebSocketConfig::default().max_message_size(Some(MAX_MESSAGE_BYTES));
        let mut socket = WebSocketStream::from_raw_socket(stream, Role::Client, Some(limits)).await;
        while let Some(Ok(message)) = socket.next().await {
            match message {
                Message::Text(text) => serde_json::from_str(&text).into_iter().for_each(&hear),
                Message::Close(_) => break,
                _ => {}
            }
        }
        Ok(())
    }
}
