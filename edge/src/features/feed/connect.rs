//! The handshake. A browser cannot read why an upgrade failed, so a refusal is a socket that is
//! opened and closed at once, with a code.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::environment::Environment;
use bursar_shared::feed::{CONNECTIONS_A_MINUTE, POLICY_VIOLATION, TOKEN_IN_QUERY, offered_token};
use bursar_shared::metrics::Series;
use futures_util::future::LocalBoxFuture;
use worker::{Response, WebSocket, WebSocketPair};

use super::hub::{self, Listener};
use crate::Result;
use crate::identity::access::{self, Presented, failures};
use crate::identity::brands;
use crate::kernel::http::{Incoming, Route};
use crate::kernel::storage::{InstallDb, counters};

struct Refusal(u16, String);

impl From<ApiError> for Refusal {
    fn from(error: ApiError) -> Self {
        Self(POLICY_VIOLATION, error.code.to_string())
    }
}

pub(super) fn connect<'a>(
    db: &'a InstallDb,
    route: &'a Route,
    request: Incoming,
) -> LocalBoxFuture<'a, worker::Result<Response>> {
    Box::pin(upgrade(db, route, request))
}

async fn upgrade(db: &InstallDb, route: &Route, request: Incoming) -> worker::Result<Response> {
    let protocols = request.header("sec-websocket-protocol").unwrap_or_default();
    let socket = match admit(db, route, request, offered_token(&protocols)).await {
        Ok(socket) => socket,
        Err(Refusal(code, reason)) => {
            let WebSocketPair { client, server } = WebSocketPair::new()?;
            server.accept()?;
            server.close(Some(code), Some(reason))?;
            client
        }
    };
    let mut response = Response::builder()
        .with_status(101)
        .with_header("x-request-id", &db.app.request_id)?;
    if protocols.split(',').any(|it| it.trim() == "bearer") {
        response = response.with_header("sec-websocket-protocol", "bearer")?;
    }
    Ok(response.with_websocket(socket).empty())
}

async fn admit(
    db: &InstallDb,
    route: &Route,
    request: Incoming,
    offered: Option<&str>,
) -> Result<WebSocket, Refusal> {
    limit(db, &request).await?;
    let in_query = |name| {
        request
            .url
            .query_pairs()
            .find(|(key, _)| key == name)
            .map(|(_, value)| value.into_owned())
    };
    let query_token = in_query("token").or_else(|| in_query("access_token"));
    if query_token.is_some() && !db.app.config.access.takes_query_token {
        return Err(Refusal(
            TOKEN_IN_QUERY,
            "Send the token as the subprotocols: bearer, <token>".into(),
        ));
    }
    let token = offered.map(str::to_owned).or(query_token);
    // Any site can open a socket to us, and the browser would send our cookie with it.
    let is_by_cookie = token.is_none()
        && request.header("authorization").is_none()
        && request.header("cookie").is_some();
    if is_by_cookie && request.header("origin") != Some(request.origin()) {
        return Err(
            ApiError::forbidden("The cookie counts only from this site's own pages.").into(),
        );
    }

    // A browser can set no header on a socket, so these are put where the gate looks for them.
    let headers = request.headers.clone();
    let moved = [
        ("authorization", token.map(|it| format!("Bearer {it}"))),
        ("x-brand-id", in_query("brand")),
        ("x-background", Some("1".into())),
    ];
    for (name, value) in moved
        .iter()
        .filter_map(|(name, value)| Some((name, value.as_ref()?)))
    {
        (headers.set(name, value))
            .map_err(|_| ApiError::new(ErrorCode::BadRequest, "The URL is malformed."))?;
    }
    let request = Incoming { headers, ..request };
    let admission = access::admit(db, route, &request).await?;
    let listener = Listener {
        credential: Presented::read(&request)
            .map_err(|_| ApiError::new(ErrorCode::AccessTokenExpired, "The token has expired."))?,
        brand: admission.brand.ok_or_else(brands::context_required)?,
        told: None,
    };
    Ok(hub::join(&db.app, &listener)
        .await
        .map_err(|cause| db.app.fault(cause))?)
}

/// In production, a limiter that cannot count lets nobody in.
async fn limit(db: &InstallDb, request: &Incoming) -> Result<()> {
    match failures::throttle(db, request, "sockets", CONNECTIONS_A_MINUTE).await {
        Err(error)
            if error.code == ErrorCode::RateLimited
                || db.app.config.environment == Environment::Production =>
        {
            counters::note_metric(db, Series::SocketLimits, &[("reason", error.code.as_str())]);
            Err(error)
        }
        _ => Ok(()),
    }
}
