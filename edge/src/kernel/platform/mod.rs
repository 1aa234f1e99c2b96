//! What the Workers runtime gives: the clock, randomness, KV, the network, e-mail and WebCrypto.

mod cache;
mod config;
mod log;
mod mailer;
mod outbound;
mod webcrypto;

use bursar_shared::id::IdBytes;
use bursar_shared::time::Timestamp;
use futures_util::StreamExt;
use worker::ByteStream;

pub use cache::Cache;
pub use config::config;
pub use log::Log;
pub use mailer::{Mail, Mailer};
pub use outbound::{CallError, Outbound};
pub use webcrypto::RsaKey;

pub fn now() -> Timestamp {
    Timestamp::from_millis(js_sys::Date::now() as i64)
}

pub fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    getrandom::getrandom(&mut bytes).expect("the runtime has crypto.getRandomValues");
    bytes
}

pub fn new_id<Id: From<IdBytes>>() -> Id {
    random().into()
}

pub async fn sleep(millis: u32) {
    worker::Delay::from(std::time::Duration::from_millis(millis.into())).await;
}

pub enum ReadError {
    TooLarge,
    Broken,
}

/// Stops at the limit, whatever `Content-Length` promised.
pub async fn read_at_most(mut stream: ByteStream, limit: usize) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    while let Some(chunk) = stream.next().await {
        let chunk = chunk.map_err(|_| ReadError::Broken)?;
        if bytes.len() + chunk.len() > limit {
            return Err(ReadError::TooLarge);
        }
        bytes.extend(chunk);
    }
    Ok(bytes)
}
