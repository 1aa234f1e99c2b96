//! The port on this computer to which the browser brings a sign-in's code.

use std::collections::HashMap;
use std::net::Ipv4Addr;

use bursar_shared::crypto::{Digest, Secret};
use http_body_util::Full;
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::TokioIo;
use tokio::net::{TcpListener, TcpStream};
use tokio::task::JoinSet;

use crate::error::{Code, Error, Result};
use crate::lock;

const PATH: &str = "/signed-in";

pub struct Loopback {
    listener: TcpListener,
    pub redirect_uri: String,
}

impl Loopback {
    pub async fn listen() -> Result<Self> {
        let listener =
            (TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await).map_err(cannot_listen)?;
        let address = listener.local_addr().map_err(cannot_listen)?;
        Ok(Self {
            listener,
            redirect_uri: format!("http://{address}{PATH}"),
        })
    }

    /// Waits for the visit that has the right state. Any program or web page can reach this port,
    /// so no other visit may finish the sign-in, or spoil it.
    pub async fn code(self, state: Digest) -> Result<Secret> {
        // Side by side, because browsers open spare connections and leave them silent.
        let mut visits = JoinSet::new();
        loop {
            tokio::select! {
                accepted = self.listener.accept() => {
                    visits.spawn(receive(accepted.map_err(cannot_listen)?.0, state));
                }
                Some(visit) = visits.join_next() => {
                    if let Some(outcome) = visit? {
                        return outcome;
                    }
                }
            }
        }
    }
}

fn cannot_listen(cause: std::io::Error) -> Error {
    Code::SignInFailed.because(format!("Cannot wait for the browser's answer: {cause}"))
}

async fn receive(stream: TcpStream, state: Digest) -> Option<Result<Secret>> {
    let received = std::sync::Mutex::new(None);
    let service = service_fn(|request| {
        let outcome = outcome_of(&request, state);
        let response = page_for(outcome.as_ref());
        *lock(&received) = outcome;
        std::future::ready(response)
    });
    // The code is as good whether or not the browser stayed to read the page.
    _ = http1::Builder::new()
        .keep_alive(false)
        .serve_connection(TokioIo::new(stream), service)
        .await;
    lock(&received).take()
}

fn outcome_of(request: &Request<Incoming>, state: Digest) -> Option<Result<Secret>> {
    let uri = request.uri();
    let query: HashMap<_, _> = url::form_urlencoded::parse(uri.query()?.as_bytes()).collect();
    let is_ours = request.method() == Method::GET
        && uri.path() == PATH
        && Digest::of(query.get("state")?.as_bytes()) == state;
    is_ours.then(|| {
        let code = query.get("code").map(|code| code.to_string().try_into());
        code.and_then(Result::ok).ok_or_else(|| {
            let cause = query.get("error_description");
            Code::SignInFailed.because(cause.map_or("The sign-in was refused.", |it| it))
        })
    })
}

/// Nothing from the request is shown on it.
fn page_for(outcome: Option<&Result<Secret>>) -> hyper::http::Result<Response<Full<Bytes>>> {
    let (status, text) = match outcome {
        Some(Ok(_)) => (
            StatusCode::OK,
            "You can close this tab and go back to Bursar.",
        ),
        Some(Err(_)) => (StatusCode::OK, "You are not signed in. Bursar says why."),
        None => (StatusCode::NOT_FOUND, "Bursar is not waiting for this."),
    };
    let html = format!(
        "<!doctype html><html lang=en><meta name=color-scheme content='light dark'>\
         <title>Bursar</title>\
         <p style='margin-top:30vh;text-align:center;font:1.2rem system-ui'>{text}"
    );
    Response::builder()
        .status(status)
        .header("content-type", "text/html; charset=utf-8")
        .header("cache-control", "no-store")
        .header("referrer-policy", "no-referrer")
        .body(html.into())
}
