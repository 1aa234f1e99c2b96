use std::collections::HashMap;
use std::sync::Arc;

use bursar_shared::sign_in::pkce_challenge;
use tokio::net::TcpStream;
use tokio::sync::oneshot;
use url::Url;

use crate::connection::Connection;
use crate::error::{Code, Result};
use crate::testing::{MemoryStore, NoKeyring, Reply, Server, secret};

const TOKEN: &str = "/api/v1/auth/token";

/// The query of the address at which the browser was opened.
struct Browser(HashMap<String, String>);

impl Browser {
    /// `STATE` stands for the true state.
    async fn come_back_with(&self, query: &str) -> u16 {
        let query = query.replace("STATE", &self.0["state"]);
        let client = reqwest::Client::builder().no_proxy().build().unwrap();
        let visit = client.get(format!("{}?{query}", self.0["redirect_uri"]));
        visit.send().await.unwrap().status().as_u16()
    }
}

async fn sign_in(
    connection: &Connection,
    person: impl AsyncFnOnce(&Browser),
) -> (Result<()>, Browser) {
    let (opener, opened) = oneshot::channel::<Url>();
    let provider = serde_json::from_str("\"google\"").unwrap();
    let app = connection.sign_in(&provider, |url| {
        opener.send(url).unwrap();
        Ok(())
    });
    let browser = async {
        let browser = Browser(opened.await.unwrap().query_pairs().into_owned().collect());
        person(&browser).await;
        browser
    };
    tokio::join!(app, browser)
}

#[tokio::test]
async fn only_the_visit_with_the_right_state_counts() {
    let server = Server::scripted(|_| Reply::tokens(1)).await;
    let keyring = Arc::new(MemoryStore::default());
    let connection = server.connect(keyring.clone());

    let (outcome, browser) = sign_in(&connection, async |browser| {
        let port = Url::parse(&browser.0["redirect_uri"]).unwrap();
        let _silent = TcpStream::connect(port.authority()).await.unwrap();
        for forged in ["code=theirs", "code=theirs&state=guess", "error=no&state="] {
            assert_eq!(browser.come_back_with(forged).await, 404);
        }
        assert_eq!(browser.come_back_with("code=ours&state=STATE").await, 200);
    })
    .await;

    outcome.unwrap();
    let [exchange] = &server.calls_to(TOKEN)[..] else {
        panic!("expected one exchange");
    };
    let verifier = secret(exchange.body["code_verifier"].as_str().unwrap());
    assert_eq!(exchange.body["code"], "ours");
    assert_eq!(pkce_challenge(&verifier), browser.0["code_challenge"]);
    assert!(browser.0.values().all(|value| value != verifier.expose()));
    assert_eq!(keyring.tokens(), ["refresh-1"]);
    assert!(connection.has_keyring().await);
}

#[tokio::test]
async fn a_refusal_is_passed_on_with_its_reason() {
    let server = Server::scripted(|_| Reply::tokens(1)).await;
    let connection = server.connect(Arc::new(MemoryStore::default()));
    let (outcome, _) = sign_in(&connection, async |browser| {
        let query = "error=forbidden&error_description=Not+allowlisted.&state=STATE";
        browser.come_back_with(query).await;
    })
    .await;
    assert_eq!(outcome, Err(Code::SignInFailed.because("Not allowlisted.")));
    assert!(server.calls_to(TOKEN).is_empty());
    assert!(!connection.is_signed_in().await);
}

#[tokio::test]
async fn without_a_keyring_the_session_lives_in_memory() {
    let server = Server::scripted(|_| Reply::tokens(1)).await;
    let connection = server.connect(Arc::new(NoKeyring));
    let (outcome, _) = sign_in(&connection, async |browser| {
        browser.come_back_with("code=ours&state=STATE").await;
    })
    .await;
    outcome.unwrap();
    assert!(connection.is_signed_in().await);
    assert!(!connection.has_keyring().await);
    connection.sign_out().await.unwrap();
}
