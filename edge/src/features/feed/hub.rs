//! The Durable Object that holds every socket. It keeps nothing in memory that matters, so it can
//! hibernate: each socket carries who is listening, and each update checks that against D1 afresh.

use std::cell::Cell;
use std::time::Duration;

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::feed::{POLICY_VIOLATION, Waiting};
use bursar_shared::id::BrandId;
use serde::{Deserialize, Serialize};
use worker::{
    DurableObject, Env, Request, RequestInit, Response, State, Stub, WebSocket,
    WebSocketIncomingMessage, WebSocketPair, durable_object,
};

use super::waiting::{sees_the_install, waiting_query};
use crate::Result;
use crate::identity::access::{self, Presented};
use crate::identity::brands::Named;
use crate::kernel::app::App;
use crate::kernel::platform;
use crate::kernel::storage::{InstallDb, InstallStatement, Rows, parameter};

const LISTENER_HEADER: &str = "x-listener";
const ADDRESS: &str = "https://feed.invalid/";

#[derive(Serialize, Deserialize)]
pub struct Listener {
    pub credential: Presented,
    pub brand: BrandId,
    /// What it was last sent.
    pub told: Option<Waiting>,
}

fn hub(app: &App) -> worker::Result<Stub> {
    app.durable_objects("FEED")?
        .id_from_name("feed")?
        .get_stub()
}

pub(super) async fn join(app: &App, listener: &Listener) -> worker::Result<WebSocket> {
    let init = RequestInit::new();
    init.headers.set("upgrade", "websocket")?;
    init.headers
        .set(LISTENER_HEADER, &parameter(listener).to_string())?;
    let response = hub(app)?
        .fetch_with_request(Request::new_with_init(ADDRESS, &init)?)
        .await?;
    response
        .websocket()
        .ok_or_else(|| "The feed gave no socket.".into())
}

/// Has every listener checked, and told what has changed. Without the binding there is no feed, and
/// all else works.
pub async fn update(db: &InstallDb) -> Result<()> {
    let app = &db.app;
    let Ok(hub) = hub(app) else { return Ok(()) };
    hub.fetch_with_str(ADDRESS)
        .await
        .map(drop)
        .map_err(|cause| app.fault(cause))
}

#[durable_object]
pub struct Feed {
    state: State,
    env: Env,
    /// Counts updates, so that one whose read is slow cannot undo a later one.
    begun: Cell<u64>,
    finished: Cell<u64>,
}

impl DurableObject for Feed {
    fn new(state: State, env: Env) -> Self {
        Self {
            state,
            env,
            begun: Cell::new(0),
            finished: Cell::new(0),
        }
    }

    async fn fetch(&self, request: Request) -> worker::Result<Response> {
        let mut response = Response::empty();
        if let Some(listener) = request.headers().get(LISTENER_HEADER)? {
            let WebSocketPair { client, server } = WebSocketPair::new()?;
            self.state.accept_web_socket(&server);
            server.serialize_attachment(listener)?;
            response = Response::from_websocket(client);
        }
        self.update().await?;
        response
    }

    async fn alarm(&self) -> worker::Result<Response> {
        self.update().await?;
        Response::empty()
    }

    /// The feed only speaks.
    async fn websocket_message(
        &self,
        _: WebSocket,
        _: WebSocketIncomingMessage,
    ) -> worker::Result<()> {
        Ok(())
    }

    async fn websocket_close(
        &self,
        socket: WebSocket,
        _: usize,
        _: String,
        _: bool,
    ) -> worker::Result<()> {
        _ = socket.close(Some(1000), Some(""));
        Ok(())
    }

    async fn websocket_error(&self, _: WebSocket, _: worker::Error) -> worker::Result<()> {
        Ok(())
    }
}

fn listener_of(socket: &WebSocket) -> Option<Listener> {
    serde_json::from_str(&socket.deserialize_attachment::<String>().ok()??).ok()
}

impl Feed {
    async fn update(&self) -> worker::Result<()> {
        let sockets = self.state.get_websockets().into_iter();
        let listeners: Vec<_> = sockets
            .filter_map(|socket| Some((listener_of(&socket)?, socket)))
            .collect();
        if listeners.is_empty() {
            return Ok(());
        }
        let turn = self.begun.get() + 1;
        self.begun.set(turn);
        let queries: Vec<_> = listeners
            .iter()
            .flat_map(|(listener, _)| listener.queries())
            .collect();
        let results = InstallDb::open(&self.env, None)?.batch_all(queries).await;
        if turn < self.finished.get() {
            return Ok(());
        }
        self.finished.set(turn);

        for (place, (listener, socket)) in listeners.iter().enumerate() {
            // A listener who cannot be checked is let go, and connects again.
            let rows = results
                .as_ref()
                .map(|all| &all[place * QUERIES..][..QUERIES])
                .map_err(Clone::clone);
            // Sending fails only on a socket that is closing.
            _ = match rows.and_then(|rows| listener.waiting(rows)) {
                Ok(waiting) => tell(socket, waiting),
                Err(error) => socket.close(Some(POLICY_VIOLATION), Some(error.code.as_str())),
            };
        }
        let now = platform::now();
        let expiries = listeners
            .iter()
            .filter_map(|(listener, _)| listener.credential.expires_at());
        match expiries.filter(|&at| at > now).min() {
            Some(at) => {
                self.state
                    .storage()
                    .set_alarm(Duration::from_millis((at.millis() - now.millis()) as u64))
                    .await
            }
            None => Ok(()),
        }
    }
}

fn tell(socket: &WebSocket, waiting: Waiting) -> worker::Result<()> {
    let Some(listener) = listener_of(socket).filter(|it| it.told.as_ref() != Some(&waiting)) else {
        return Ok(());
    };
    socket.send(&waiting)?;
    socket.serialize_attachment(
        parameter(&Listener {
            told: Some(waiting),
            ..listener
        })
        .to_string(),
    )
}

const QUERIES: usize = 4;

impl Listener {
    fn queries(&self) -> [InstallStatement; QUERIES] {
        [
            self.credential.lookup(),
            Named::Id(self.brand).lookup(),
            waiting_query(false).in_brand(self.brand),
            waiting_query(true).in_brand(self.brand),
        ]
    }

    fn waiting(&self, rows: &[Rows]) -> Result<Waiting> {
        if self
            .credential
            .expires_at()
            .is_some_and(|at| at <= platform::now())
        {
            return Err(ApiError::new(
                ErrorCode::AccessTokenExpired,
                "The token has expired.",
            ));
        }
        let caller = access::readmit(
            super::routes::FEED_VIEW,
            &self.credential,
            &rows[0],
            &rows[1],
        )?;
        let counts = &rows[2 + usize::from(sees_the_install(&caller))];
        Ok(counts.only()?.whole::<Waiting>()?.seen_by(&caller))
    }
}
