//! Witnesses a server's audit log: remembers where it stood, and warns if its past changes.

mod exported;
mod log;
mod memory;
mod record;
mod status;

#[cfg(test)]
mod tests;

use std::path::Path;
use std::sync::Mutex;

use bursar_shared::audit::{Checkpoint, Verifier};
use bursar_shared::time::{Span, Timestamp};
use serde::Serialize;

pub use self::exported::{Comparison, FileVerdict, Trust};
pub use self::log::Progress;
use self::log::{Log, OnProgress, Stop};
use self::memory::Memory;
use self::record::{Record, Warning};
pub use self::status::Status;
use crate::connection::Connection;
use crate::error::{Code, Error, Result};
use crate::lock;
use crate::servers::Address;

/// An edit to an entry that was already verified shows only when the whole log is read again.
const FULL_VERIFICATION_INTERVAL: Span = Span::days(1);

/// A log of up to this many entries is read whole at every start and sign-in too.
const SHORT_LOG: u64 = 20_000;

const MAX_REASON_LENGTH: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Occasion {
    /// The app was opened, the server chosen, or the operator signed in.
    Arrival,
    Routine,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "verdict", rename_all = "snake_case")]
pub enum Verdict {
    Sound { entries: u64 },
    Altered { message: String },
}

/// A pass that found nothing wrong.
struct Pass {
    entries: u64,
    latest: Option<Checkpoint>,
    pruned_through: u64,
}

pub struct Witness {
    memory: Memory,
    obstacle: Mutex<Option<Error>>,
    /// One pass at a time, so that a slow one cannot put an older checkpoint back.
    turn: tokio::sync::Mutex<()>,
}

impl Witness {
    pub fn new(folder: &Path, server: &Address) -> Self {
        Self {
            memory: Memory::new(folder, server),
            obstacle: Mutex::default(),
            turn: tokio::sync::Mutex::default(),
        }
    }

    pub fn status(&self) -> Status {
        let (record, obstacle) = match self.memory.read() {
            Ok(record) => (record, lock(&self.obstacle).clone()),
            Err(error) => (Record::default(), Some(error)),
        };
        Status::new(record, obstacle, self.memory.path.display().to_string())
    }

    /// The check that nobody asks for. What comes of it is in the status.
    pub async fn check(&self, connection: &Connection, occasion: Occasion, now: Timestamp) {
        let is_full = self.memory.read().is_ok_and(|record| {
            let end = record.kept.map_or(0, |kept| kept.seq);
            let is_short = end.saturating_sub(record.pruned_through) <= SHORT_LOG;
            let is_due = (record.fully_verified_at)
                .is_none_or(|last| (now - last).abs() >= FULL_VERIFICATION_INTERVAL);
            record.warning.is_none() && (is_due || (occasion == Occasion::Arrival && is_short))
        });
        _ = self.run(connection, is_full, now, &|_| {}).await;
    }

    /// Reads the whole log. Dropping the future cancels it, and leaves the kept checkpoint alone.
    pub async fn verify(
        &self,
        connection: &Connection,
        now: Timestamp,
        on_progress: OnProgress<'_>,
    ) -> Result<Verdict> {
        self.run(connection, true, now, on_progress).await
    }

    pub async fn trust_key(&self, fingerprint: &str, now: Timestamp) -> Result<()> {
        let _turn = self.turn.lock().await;
        self.memory.change(|it| it.trust(fingerprint, now))?
    }

    /// Settles the warning. If the log still does not verify, the witness starts again from its
    /// newest checkpoint, so that what is altered next is not hidden behind what was accepted.
    pub async fn accept(
        &self,
        connection: &Connection,
        reason: &str,
        now: Timestamp,
    ) -> Result<()> {
        let reason = reason.trim().to_owned();
        if !(1..=MAX_REASON_LENGTH).contains(&reason.chars().count()) {
            let message = format!("Give a reason of at most {MAX_REASON_LENGTH} characters.");
            return Err(Code::InvalidInput.because(message));
        }
        let _turn = self.turn.lock().await;
        let (log, record) = self.begin(connection).await?;
        if record.warning.is_none() {
            return Err(Code::InvalidInput.because("There is no warning to settle."));
        }
        match pass(&log, &record, true, now, &|_| {}).await {
            Ok(_) => return self.memory.change(|record| record.settle(reason, now)),
            Err(Stop::Failed(error)) => return Err(error),
            Err(Stop::Found(_)) => {}
        }

        let keys = record.keys()?;
        let as_error = |stop| match stop {
            Stop::Failed(error) => error,
            Stop::Found(cause) => Code::NotVerifiable
                .because(format!("The witness has no point to start from. {cause}")),
        };
        let anchor = log.anchor(&keys).await.map_err(as_error)?;
        let newest = log.newest_checkpoint(&keys).await.map_err(as_error)?;
        self.memory.change(|record| {
            record.settle(reason, now);
            (record.kept, record.baseline) = (newest.clone(), newest);
            record.pruned_through = anchor.map_or(0, |anchor| anchor.seq);
            record.sightings.clear();
            record.fully_verified_at = None;
        })
    }

    /// What an exported file is checked against.
    pub fn trust(&self) -> Result<Trust> {
        Trust::of(self.memory.read()?)
    }

    async fn begin<'a>(&self, connection: &'a Connection) -> Result<(Log<'a>, Record)> {
        self.memory.read()?;
        let log = Log::open(connection).await?;
        let listed = log.keys().await?;
        // Only a first pin must be on disk before anything is judged by it. On a full disk, the
        // witness should still look.
        let is_first = self.memory.read()?.pinned_keys.is_empty();
        let saved = self.memory.change(|record| record.meet_keys(&listed));
        if is_first {
            saved?;
        }
        Ok((log, self.memory.read()?))
    }

    async fn run(
        &self,
        connection: &Connection,
        is_full: bool,
        now: Timestamp,
        on_progress: OnProgress<'_>,
    ) -> Result<Verdict> {
        let _turn = self.turn.lock().await;
        let attempt = async {
            let (log, record) = self.begin(connection).await?;
            match pass(&log, &record, is_full, now, on_progress).await {
                Ok(pass) => self.memory.change(|record| {
                    // A log that looks right again does not explain why it once looked wrong.
                    if record.warning.is_none() {
                        record.advance(pass.latest, pass.pruned_through, now);
                        record.fully_verified_at =
                            is_full.then_some(now).or(record.fully_verified_at);
                    }
                    Verdict::Sound {
                        entries: pass.entries,
                    }
                }),
                Err(Stop::Found(cause)) => self.memory.change(|record| {
                    let message = cause.to_string();
                    record.warning.get_or_insert(Warning {
                        cause,
                        raised_at: now,
                    });
                    Verdict::Altered { message }
                }),
                Err(Stop::Failed(error)) => Err(error),
            }
        };
        let verdict = attempt.await;
        *lock(&self.obstacle) = verdict.as_ref().err().cloned();
        verdict
    }
}

async fn pass(
    log: &Log<'_>,
    record: &Record,
    is_full: bool,
    now: Timestamp,
    on_progress: OnProgress<'_>,
) -> Result<Pass, Stop> {
    let keys = record.keys()?;
    let from = |start: &Checkpoint| Verifier::resume(keys.clone(), start.clone());
    let mut entries = 0;
    let verifier = match (&record.kept, &record.baseline) {
        (Some(kept), _) if !is_full => from(kept),
        // A verifier compares with one checkpoint, and here there are two.
        (Some(kept), Some(baseline)) => {
            entries = log.verify(from(baseline), on_progress).await?.entries;
            from(kept)
        }
        (kept, _) => Verifier::new(keys.clone(), kept.clone()),
    };
    let report = log.verify(verifier, on_progress).await?;

    // Asked for separately, since a pass that starts later on does not see the log's beginning.
    let mut pruned_through = 0;
    for anchor in report.anchor.into_iter().chain(log.anchor(&keys).await?) {
        record.check_pruning(&anchor, now)?;
        pruned_through = anchor.seq.max(pruned_through);
    }
    Ok(Pass {
        entries: entries.max(report.entries),
        latest: report.latest,
        pruned_through,
    })
}
