//! A change that a caller asked for. It cannot be saved without its audit entry, and a repeat with
//! the same `Idempotency-Key` gets the first answer.

use std::marker::PhantomData;

use bursar_shared::audit::{Changes, Target, diff};
use bursar_shared::id::PlayerId;
use futures_util::FutureExt;
use serde::Serialize;

use super::call::Handling;
use super::idempotency::IdempotencyKey;
use super::reply::to_json;
use super::{Committed, staleness};
use crate::kernel::commit::Commit;
use crate::kernel::error::{Result, Work};
use crate::kernel::storage::{OneBrand, Reach, Statement, parameter};

/// A commit, what the audit log says of it, and the `T` that the caller is told.
pub struct Change<T, R = OneBrand> {
    parts: Parts<R>,
    answer: PhantomData<T>,
}

struct Parts<R> {
    commit: Commit<R>,
    target: Target,
    changes: Changes,
    reason: Option<String>,
    answer: String,
    player: Option<PlayerId>,
}

impl<T: Serialize, R> Change<T, R> {
    pub fn new(target: Target, commit: Commit<R>, answer: &T) -> Self {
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
    pub fn creating(target: Target, commit: Commit<R>, created: &T) -> Self {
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

    /// Adds to the commit of a change that another module has put together.
    pub fn writing(mut self, statement: Statement<R>) -> Self
    where
        R: Reach,
    {
        self.parts.commit.write(statement);
        self
    }

    pub fn because(mut self, reason: Option<&str>) -> Self {
        self.parts.reason = reason.map(str::to_owned);
        self
    }
}

impl<R: Reach> Handling<R> {
    /// Reads, decides and commits. See `Database::transact` for what `decide` may do.
    pub async fn mutate<T: Serialize, const STATUS: u16>(
        &self,
        decide: impl AsyncFn() -> Result<Change<T, R>>,
    ) -> Result<Committed<T, STATUS>> {
        // Boxed, so that the wasm holds one copy of what follows and not one for each route.
        let decide = || async { Ok(decide().await?.parts) }.boxed_local();
        self.commit_change(&decide).await.map(Committed::from_json)
    }

    /// The same, except that a dry run only decides. It saves nothing, and so records nothing.
    pub async fn mutate_unless_dry<T: Serialize, const STATUS: u16>(
        &self,
        is_dry_run: bool,
        decide: impl AsyncFn() -> Result<Change<T, R>>,
    ) -> Result<Committed<T, STATUS>> {
        if is_dry_run {
            return Ok(Committed::from_json(decide().await?.parts.answer));
        }
        self.mutate(decide).await
    }

    /// The answer that this same request was given before. `mutate` looks for it by itself; a
    /// handler asks first when it must call a provider before it can decide.
    pub async fn earlier_reply<T: Serialize, const STATUS: u16>(
        &self,
    ) -> Result<Option<Committed<T, STATUS>>> {
        let Some(key) = IdempotencyKey::of(self)? else {
            return Ok(None);
        };
        Ok(key.earlier_answer(self).await?.map(Committed::from_json))
    }

    async fn commit_change<'a>(&self, decide: &dyn Fn() -> Work<'a, Parts<R>>) -> Result<String> {
        let key = IdempotencyKey::of(self)?;
        let attempt = async || {
            let decision = decide().await;
            // Looked for after deciding: a twin that commits in between would otherwise turn
            // into an error here, such as "already exists".
            if let Some(key) = &key
                && let Some(answer) = key.earlier_answer(self).await?
            {
                return Ok((Commit::default(), answer));
            }
            let mut parts = decision?;
            if let Some(key) = &key {
                key.keep(
                    self,
                    &mut parts.commit,
                    &parts.answer,
                    parts.player.as_ref(),
                );
            }
            let mut entry = self.entry(Some(parts.target));
            entry.changes.extend(parts.changes);
            entry.reason = parts.reason;
            staleness::check(self, &entry, &mut parts.commit).await?;
            parts.commit.audit(entry);
            Ok((parts.commit, parts.answer))
        };
        self.db.transact(attempt).await
    }
}
