//! A scripted server on loopback, and a keyring in memory.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use bursar_shared::api::ErrorCode;
use bursar_shared::crypto::Secret;
use http_body_util::{BodyExt, Full};
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{HeaderMap, Response};
use hyper_util::rt::TokioIo;
use serde_json::{Value, json};
use tokio::net::TcpListener;

use crate::connection::{Connection, TokenStore};
use crate::error::{Code, Result};
use crate::lock;
use crate::servers::Address;

pub const REFRESH: &str = "/api/v1/auth/refresh";

#[derive(Clone)]
pub struct Call {
    /// With its query.
    pub path: String,
    pub headers: HeaderMap,
    pub body: Value,
}

impl Call {
    pub fn bearer(&self) -> Option<&str> {
        (self.headers.get("authorization")?.to_str().ok()?).strip_prefix("Bearer ")
    }
}

/// `None` hangs up without an answer.
pub struct Reply(Option<Response<Full<Bytes>>>);

impl Reply {
    pub const HANG_UP: Self = Self(None);

    pub fn new(status: u16, body: impl ToString) -> Self {
        Self(
            (Response::builder()
                .status(status)
                .body(body.to_string().into()))
            .ok(),
        )
    }

    pub fn ok(body: impl ToString) -> Self {
        Self::new(200, body)
    }

    pub fn error(code: &str) -> Self {
        let status = serde_json::from_value::<ErrorCode>(json!(code))
            .unwrap()
            .status();
        let request_id = format!("req_{}", "0".repeat(24));
        let error = json!({ "code": code, "message": "No.", "request_id": request_id });
        Self::new(status, json!({ "error": error }))
    }

    /// `access-1` and `refresh-1`, and so on.
    pub fn tokens(generation: u32) -> Self {
        Self::ok(json!({
            "access_token": format!("access-{generation}"),
            "refresh_token": format!("refresh-{generation}"),
            "expires_in": 900,
            "session_expires_at": "2026-03-10T20:00:00Z",
        }))
    }

    pub fn with(mut self, header: &'static str, value: impl ToString) -> Self {
        let headers = self.0.as_mut().unwrap().headers_mut();
        headers.insert(header, value.to_string().parse().unwrap());
        self
    }
}

pub struct Server {
    pub address: Address,
    calls: Arc<Mutex<Vec<Call>>>,
}

impl Server {
    /// Grants every refresh, and leaves the rest to `answer`.
    pub async fn start(answer: impl Fn(&Call) -> Reply + Send + Sync + 'static) -> Self {
        Self::scripted(move |call| match &*call.path {
            REFRESH => Reply::tokens(1),
            _ => answer(call),
        })
        .await
    }

    pub async fn scripted(answer: impl Fn(&Call) -> Reply + Send + Sync + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let address = Address::parse(&format!("http://{}", listener.local_addr().unwrap()));
        let calls = Arc::<Mutex<Vec<Call>>>::default();
        let shared = Arc::new((answer, calls.clone()));
        let service = service_fn(move |request: hyper::Request<Incoming>| {
            let shared = shared.clone();
            async move {
                let (head, body) = request.into_parts();
                let body = body.collect().await.unwrap().to_bytes();
                let call = Call {
                    path: head.uri.to_string(),
                    headers: head.headers,
                    body: serde_json::from_slice(&body).unwrap_or_default(),
                };
                let (answer, calls) = &*shared;
                lock(calls).push(call.clone());
                answer(&call).0.ok_or("hung up")
            }
        });
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                let io = TokioIo::new(stream);
                tokio::spawn(http1::Builder::new().serve_connection(io, service.clone()));
            }
        });
        Self {
            address: address.unwrap(),
            calls,
        }
    }

    pub fn calls_to(&self, prefix: &str) -> Vec<Call> {
        let mut calls = lock(&self.calls).clone();
        calls.retain(|call| call.path.starts_with(prefix));
        calls
    }

    /// A keyring that holds `refresh-0` for this server.
    pub fn keyring(&self) -> Arc<MemoryStore> {
        let store = MemoryStore::default();
        store.save(&self.address, &secret("refresh-0")).unwrap();
        Arc::new(store)
    }

    pub fn connect(&self, store: Arc<dyn TokenStore>) -> Connection {
        Connection::new(self.address.clone(), store).unwrap()
    }

    pub fn signed_in(&self) -> Connection {
        self.connect(self.keyring())
    }
}

pub fn secret(text: &str) -> Secret {
    text.to_owned().try_into().unwrap()
}

#[derive(Default)]
pub struct MemoryStore(Mutex<HashMap<Address, Secret>>);

impl MemoryStore {
    pub fn tokens(&self) -> Vec<String> {
        (lock(&self.0).values().map(|it| it.expose().to_owned())).collect()
    }
}

impl TokenStore for MemoryStore {
    fn load(&self, server: &Address) -> Result<Option<Secret>> {
        Ok(lock(&self.0).get(server).cloned())
    }

    fn save(&self, server: &Address, token: &Secret) -> Result<()> {
        lock(&self.0).insert(server.clone(), token.clone());
        Ok(())
    }

    fn delete(&self, server: &Address) -> Result<()> {
        lock(&self.0).remove(server);
        Ok(())
    }
}

pub struct NoKeyring;

impl TokenStore for NoKeyring {
    fn load(&self, _: &Address) -> Result<Option<Secret>> {
        Err(Code::Keyring.because("There is none."))
    }

    fn save(&self, server: &Address, _: &Secret) -> Result<()> {
        self.delete(server)
    }

    fn delete(&self, server: &Address) -> Result<()> {
        self.load(server).map(drop)
    }
}
