//! Finds PayPal's signing certificates: in memory, else in KV, else at PayPal.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::id::ConnectionId;
use bursar_shared::paypal::{Certificate, CertificateUrl};
use bursar_shared::time::Span;

use crate::Result;
use crate::kernel::platform::{self, Outbound, RsaKey};
use crate::kernel::storage::{BrandDb, counters};

/// A stranger can name any number of certificates that do not exist. The count is for each
/// connection, so that only someone who knows its address can use it up.
const FETCHES_A_MINUTE: u32 = 10;

/// A certificate's URL never serves another, and its dates are checked on every use.
const LIFE_IN_KV: Span = Span::days(30);

const MAX_IN_MEMORY: usize = 32;
const POLL_MILLIS: u32 = 20;
const MAX_POLLS: u32 = 250;

pub struct Signer {
    pub certificate: Certificate,
    pub key: RsaKey,
}

thread_local! {
    static IN_MEMORY: RefCell<BTreeMap<String, Rc<Signer>>> = RefCell::default();
    static LOADING: RefCell<BTreeSet<String>> = RefCell::default();
}

pub async fn get(
    db: &BrandDb,
    connection: &ConnectionId,
    url: &CertificateUrl,
) -> Result<Rc<Signer>> {
    let url = url.as_str();
    // A burst of deliveries shares one fetch. They poll, because workerd does not let one request
    // wait on another's promise, and they give up, because that request can be cancelled.
    for _ in 0..MAX_POLLS {
        if let Some(signer) = IN_MEMORY.with_borrow(|signers| signers.get(url).cloned()) {
            return Ok(signer);
        }
        if LOADING.with_borrow_mut(|loading| loading.insert(url.to_owned())) {
            break;
        }
        platform::sleep(POLL_MILLIS).await;
    }
    let loaded = load(db, connection, url).await;
    LOADING.with_borrow_mut(|loading| loading.remove(url));
    let signer = loaded.map(Rc::new).inspect_err(|cause| {
        db.app
            .log
            .warn("PayPal's certificate is not available.", cause);
    })?;
    IN_MEMORY.with_borrow_mut(|signers| {
        if signers.len() >= MAX_IN_MEMORY {
            signers.clear();
        }
        signers.insert(url.to_owned(), signer.clone());
    });
    Ok(signer)
}

async fn load(db: &BrandDb, connection: &ConnectionId, url: &str) -> Result<Signer> {
    let key = format!("paypal-certificate:{url}");
    if let Some(pem) = db.app.cache.get(&key).await
        && let Some(signer) = import(&pem).await
    {
        return Ok(signer);
    }
    let unavailable = |cause: &str| {
        let message = format!("Bursar could not fetch PayPal's certificate: {cause}.");
        ApiError::new(ErrorCode::ProviderUnavailable, message)
    };
    let counter = format!("certificate_fetches:{connection}");
    if !counters::is_within_limit(db, &counter, FETCHES_A_MINUTE).await? {
        return Err(unavailable("too many unknown ones were named this minute"));
    }
    let answer = (Outbound::get(url).send().await).map_err(|it| unavailable(&it.to_string()))?;
    let pem = String::from_utf8_lossy(&answer.body);
    // PayPal's host has been seen to serve other things here, so this is not the sender's fault.
    let signer =
        (import(&pem).await).ok_or_else(|| unavailable("the answer was not a certificate"))?;
    db.app.cache.put(&key, &pem, LIFE_IN_KV).await;
    Ok(signer)
}

async fn import(pem: &str) -> Option<Signer> {
    let certificate = Certificate::parse(pem)?;
    let key = RsaKey::from_spki(&certificate.public_key).await?;
    Some(Signer { certificate, key })
}
