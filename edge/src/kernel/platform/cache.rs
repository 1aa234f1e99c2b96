//! KV. It is only ever a cache, so a fault there is a miss and nothing worse.

use bursar_shared::time::Span;
use worker::Env;

use super::Log;

const BINDING: &str = "CACHE";

/// KV refuses anything shorter.
const SHORTEST_LIFE: Span = Span::minutes(1);

#[derive(Clone)]
pub struct Cache {
    env: Env,
    log: Log,
}

impl Cache {
    pub fn new(env: Env, log: Log) -> Self {
        Self { env, log }
    }

    pub async fn get(&self, key: &str) -> Option<String> {
        let read = async { Ok::<_, worker::Error>(self.env.kv(BINDING)?.get(key).text().await?) };
        read.await
            .inspect_err(|cause| self.log.warn("The cache cannot be read.", cause))
            .ok()?
    }

    pub async fn put(&self, key: &str, value: &str, life: Span) {
        let seconds = life.max(SHORTEST_LIFE).as_seconds().unsigned_abs();
        let write = async {
            let put = self.env.kv(BINDING)?.put(key, value)?;
            Ok::<_, worker::Error>(put.expiration_ttl(seconds).execute().await?)
        };
        if let Err(cause) = write.await {
            self.log.warn("The cache cannot be written.", &cause);
        }
    }
}
