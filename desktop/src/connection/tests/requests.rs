use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tokio::task::JoinSet;

use crate::connection::http::MAX_BODY_BYTES;
use crate::connection::{Connection, Request};
use crate::error::Code;
use crate::testing::{MemoryStore, REFRESH, Reply, Server, secret};

const PLANS: &str = "/api/v1/admin/plans";

async fn status(connection: &Connection) -> u16 {
    connection.send(&Request::get(PLANS)).await.unwrap().status
}

#[tokio::test]
async fn many_requests_share_one_refresh() {
    let server =
        Server::scripted(
            |call| match (call.body["refresh_token"].as_str(), call.bearer()) {
                (Some("refresh-0"), _) => Reply::tokens(1),
                (Some("refresh-1"), _) => Reply::tokens(2),
                (_, Some("access-2")) => Reply::ok("{}"),
                _ => Reply::error("access_token_expired"),
            },
        )
        .await;
    let keyring = server.keyring();
    let connection = Arc::new(server.connect(keyring.clone()));

    let requests: JoinSet<_> = std::iter::repeat_n(connection, 20)
        .map(|connection| async move { status(&connection).await })
        .collect();

    assert_eq!(requests.join_all().await, [200; 20]);
    assert_eq!(server.calls_to(REFRESH).len(), 2);
    assert_eq!(keyring.tokens(), ["refresh-2"]);
}

#[tokio::test]
async fn a_request_is_sent_again_only_once() {
    let server = Server::start(|_| Reply::error("access_token_expired")).await;
    assert_eq!(status(&server.signed_in()).await, 401);
    assert_eq!(server.calls_to(PLANS).len(), 2);
}

#[tokio::test]
async fn an_ended_session_is_forgotten() {
    let on_refresh = Server::scripted(|_| Reply::error("session_expired")).await;
    let on_request = Server::start(|_| Reply::error("session_expired")).await;
    for server in [on_refresh, on_request] {
        let keyring = server.keyring();
        let connection = server.connect(keyring.clone());
        assert_eq!(status(&connection).await, 401);
        assert!(!connection.is_signed_in().await);
        assert!(keyring.tokens().is_empty());
    }
}

#[tokio::test]
async fn trouble_at_the_server_signs_nobody_out() {
    let troubles: [(fn() -> Reply, _); 4] = [
        (|| Reply::error("storage_unavailable"), Ok(503)),
        (|| Reply::error("rate_limited"), Ok(429)),
        (|| Reply::new(403, "<h1>Blocked</h1>"), Ok(403)),
        (|| Reply::HANG_UP, Err(Code::Offline)),
    ];
    for (trouble, expected) in troubles {
        let server = Server::scripted(move |_| trouble()).await;
        let keyring = server.keyring();
        let connection = server.connect(keyring.clone());
        let answer = connection.send(&Request::get(PLANS)).await;
        assert_eq!(answer.map(|it| it.status).map_err(|it| it.code), expected);
        assert!(connection.is_signed_in().await);
        assert_eq!(keyring.tokens(), ["refresh-0"]);
    }
}

#[tokio::test]
async fn a_refresh_whose_answer_was_lost_is_asked_for_again() {
    let has_hung_up = AtomicBool::new(false);
    let server = Server::scripted(move |_| match has_hung_up.swap(true, Ordering::SeqCst) {
        false => Reply::HANG_UP,
        true => Reply::tokens(1),
    })
    .await;
    assert_eq!(status(&server.signed_in()).await, 200);
    assert_eq!(server.calls_to(PLANS)[0].bearer(), Some("access-1"));
}

#[tokio::test]
async fn a_master_key_is_used_once_and_leaves_the_session_alone() {
    let server = Server::start(|call| match call.bearer() {
        Some("access-1") => Reply::ok("{}"),
        _ => Reply::error("unauthenticated"),
    })
    .await;
    let connection = server.signed_in();
    let refused = connection
        .send_with_key(&Request::get(PLANS), &secret("typo"))
        .await;
    assert_eq!(refused.unwrap().status, 401);
    assert_eq!(status(&connection).await, 200);
    assert_eq!(server.calls_to(PLANS)[0].bearer(), Some("typo"));
}

#[tokio::test]
async fn one_servers_token_never_goes_to_another() {
    let other = Server::scripted(|_| Reply::ok("{}")).await;
    let location = other.address.url(PLANS);
    let own = Server::start(move |_| Reply::new(307, "").with("location", &location)).await;

    assert_eq!(status(&own.signed_in()).await, 307);
    assert!(other.calls_to("/").is_empty());

    assert_eq!(status(&other.connect(own.keyring())).await, 200);
    assert_eq!(other.calls_to("/")[0].bearer(), None);
}

#[tokio::test]
async fn an_answer_has_a_size_limit() {
    let server = Server::start(|_| Reply::ok("a".repeat(MAX_BODY_BYTES + 1))).await;
    let answer = server.signed_in().send(&Request::get(PLANS)).await;
    assert_eq!(answer.err().unwrap().code, Code::UnexpectedAnswer);
}

#[tokio::test]
async fn a_header_cannot_be_smuggled_in() {
    let server = Server::start(|_| Reply::ok("{}")).await;
    let request = Request {
        idempotency_key: Some("a\r\nx-operator-id: b".into()),
        ..Request::get(PLANS)
    };
    let connection = server.connect(Arc::new(MemoryStore::default()));
    assert_eq!(
        connection.send(&request).await.unwrap_err().code,
        Code::InvalidInput
    );
    assert!(server.calls_to("/").is_empty());
}

#[tokio::test]
async fn signing_out_drops_the_tokens_even_when_offline() {
    let server = Server::start(|_| Reply::HANG_UP).await;
    let keyring = server.keyring();
    let connection = server.connect(keyring.clone());
    connection.sign_out().await.unwrap();
    assert_eq!(
        server.calls_to("/api/v1/auth/logout")[0].bearer(),
        Some("access-1")
    );
    assert!(!connection.is_signed_in().await);
    assert!(keyring.tokens().is_empty());
}
