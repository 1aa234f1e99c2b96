//! A change that a caller asked for. It cannot be saved without its audit entry, and a repeat with
//! the same `Idempotency-Key` gets the first answer.

use std::marker::PhantomData;

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::{Changes, Target, diff};
use bursar_shared::crypto::Digest;
use bursar_shared::players::PlayerId;
use bursar_shared::time::Span;
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;
use serde::Serialize;
use url::Position;

use super::reply::to_json;
use super::{Call, Reply};
use crate::commit::Commit;
use crate::storage::{Statement, insert, parameter, sql};
use crate::{Result, platform};

const KEY_LIFE: Span = Span::days(7);
const MAX_KEY_LENGTH: usize = 255;
const SWEEP_SLICE: u32 = 1000;

/// A commit, what the audit log says of it, and the `T` that the caller is told.
pub struct Change<T> {
    parts: Parts,
    answer: PhantomData<T>,
}

struct Parts {
    commit: Commit,
    target: Target,
    changes: Changes,
    reason: Option<String>,
    answer: String,
    player: Option<PlayerId>,
}

impl<T: Serialize> Change<T> {
    pub fn new(target: Target, commit: Commit, answer: &T) -> Self {
        Self {
            parts: Parts {
                commit,
                target,
                changes: Changes::new(),
                reason: None,
                answer: to_json(answer),
                player: None,
            },
            answer: PhantomData,
        }
    }

    /// The answer is the new thing, and all its fields are recorded.
    pub fn creating(target: Target, commit: Commit, created: &T) -> Self {
        Self::new(target, commit, created).recording(&(), created)
    }

    /// Records the fields that differ. `()` stands for a thing that does not exist.
    pub fn recording(self, before: &impl Serialize, after: &impl Serialize) -> Self {
        self.listing(diff(&parameter(before), &parameter(after)))
    }

    pub fn listing(mut self, changes: Changes) -> Self {
        self.parts.changes.extend(changes);
        self
    }

    /// The answer holds this player's personal data, so erasure must find its stored copy.
    pub fn personal_to(mut self, player: &PlayerId) -> Self {
        self.parts.player = Some(player.clone());
        self
    }

    pub fn because(mut self, reason: Option<&str>) -> Self {
        self.parts.reason = reason.map(str::to_owned);
        self
    }
}

struct IdempotencyKey {
    id: String,
    fingerprint: Digest,
}

impl Call {
    /// Reads, decides and commits. See `App::transact` for what `decide` may do.
    pub async fn mutate<T: Serialize, const STATUS: u16>(
        &self,
        decide: impl AsyncFn() -> Result<Change<T>>,
    ) -> Result<Reply<T, STATUS>> {
        // Boxed, so that the wasm holds one copy of what follows and not one for each route.
        let decide = || async { Ok(decide().await?.parts) }.boxed_local();
        self.commit_change(&decide).await.map(Reply::from_json)
    }

    /// The answer that this same request was given before. `mutate` looks for it by itself; a
    /// handler asks first when it must call a provider before it can decide.
    pub async fn earlier_reply<T: Serialize, const STATUS: u16>(
        &self,
    ) -> Result<Option<Reply<T, STATUS>>> {
        let answer = self.earlier_answer(&self.idempotency_key()?).await?;
        Ok(answer.map(Reply::from_json))
    }

    async fn commit_change<'a>(
        &self,
        decide: &dyn Fn() -> LocalBoxFuture<'a, Result<Parts>>,
    ) -> Result<String> {
        let key = self.idempotency_key()?;
        let attempt = async || {
            let decision = decide().await;
            // Looked for after deciding: a twin that commits in between would otherwise turn
            // into an error here, such as "already exists".
            if let Some(answer) = self.earlier_answer(&key).await? {
                return Ok((Commit::default(), answer));
            }
            let mut parts = decision?;
            if let Some(key) = &key {
                parts.commit.write(insert!("idempotency_keys" {
                    id: key.id,
                    fingerprint: key.fingerprint,
                    answer: self.app.seal(&key.id, parts.answer.as_bytes()),
                    brand_id: self.brand,
                    player: parts.player,
                    created_at: platform::now(),
                }));
            }
            let mut entry = self.entry(Some(parts.target));
            entry.changes.extend(parts.changes);
            entry.reason = parts.reason;
            parts.commit.audit(entry);
            Ok((parts.commit, parts.answer))
        };
        self.app.transact(attempt).await
    }

    fn idempotency_key(&self) -> Result<Option<IdempotencyKey>> {
        let Some(key) = self.request.header("idempotency-key") else {
            return Ok(None);
        };
        if key.is_empty() || key.len() > MAX_KEY_LENGTH {
            let message = "Idempotency-Key must be 1 to 255 characters.";
            return Err(ApiError::new(ErrorCode::BadRequest, message));
        }
        let brand = to_json(&self.brand);
        let request = [
            self.route.method.as_bytes(),
            self.request.url[Position::BeforePath..].as_bytes(),
            brand.as_bytes(),
            &self.body,
        ];
        Ok(Some(IdempotencyKey {
            id: Digest::of_parts(&[&self.caller.actor().id, &key]).to_string(),
            fingerprint: Digest::of_parts(&request),
        }))
    }

    async fn earlier_answer(&self, key: &Option<IdempotencyKey>) -> Result<Option<String>> {
        let Some(key) = key else { return Ok(None) };
        let query = sql!("SELECT * FROM idempotency_keys WHERE id = ?1", key.id);
        let rows = self.app.db.query(query).await?;
        let Some(row) = rows.0.first() else {
            return Ok(None);
        };
        if row.get::<Digest>("fingerprint")? != key.fingerprint {
            let message = "This Idempotency-Key was used for a different request.";
            return Err(ApiError::new(ErrorCode::IdempotencyKeyReused, message));
        }
        let answer = self.app.open(&key.id, &row.get("answer")?)?;
        Ok(Some(String::from_utf8_lossy(&answer).into_owned()))
    }
}

pub fn sweep_idempotency_keys() -> Statement {
    sql!(
        "DELETE FROM idempotency_keys WHERE id IN (
           SELECT id FROM idempotency_keys WHERE created_at < ?1 LIMIT ?2
         )",
        platform::now() - KEY_LIFE,
        SWEEP_SLICE,
    )
}
