//! Verifies an exported log with no network. What it finds concerns the file, not the server.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use bursar_shared::audit::{Checkpoint, Verifier, Violation};
use bursar_shared::crypto::{Digest, PublicKey};
use bursar_shared::time::Timestamp;
use serde::Serialize;

use super::log::{Line, OnProgress, Progress, Stop, public_keys};
use super::record::Record;
use crate::error::{Code, Error, Result};

const MAX_LINE_BYTES: u64 = 4 << 20;
const MAX_KEYS_FILE_BYTES: u64 = 64 << 10;
const LINES_BETWEEN_PAUSES: u64 = 500;

/// How a file stands to the checkpoint that the witness keeps.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Comparison {
    Matches,
    /// An older export, or one whose end was cut off: the file alone cannot say which.
    EndsEarlier,
    StartsLater,
    NothingKept,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "verdict", rename_all = "snake_case")]
pub enum FileVerdict {
    Sound {
        entries: u64,
        latest: Checkpoint,
        comparison: Comparison,
    },
    Altered {
        message: String,
    },
}

/// The keys, and the memory of the log if there is one, that a file is checked against.
pub struct Trust {
    keys: Vec<PublicKey>,
    record: Record,
}

impl Trust {
    pub(super) fn of(record: Record) -> Result<Self> {
        let keys = record.keys()?;
        if keys.is_empty() {
            let message = "No key is pinned for this server yet. Use a keys file.";
            return Err(Code::NotVerifiable.because(message));
        }
        Ok(Self { keys, record })
    }

    /// The file is a saved answer of `GET /api/v1/admin/audit/keys`.
    pub fn of_keys_file(path: &Path) -> Result<Self> {
        let mut text = String::new();
        File::open(path)
            .and_then(|file| file.take(MAX_KEYS_FILE_BYTES).read_to_string(&mut text))
            .map_err(|cause| Error::file("read", path, cause))?;
        let jwks = serde_json::from_str(text.trim_start_matches('\u{feff}')).ok();
        let keys = jwks.as_ref().and_then(public_keys).ok_or_else(|| {
            Code::NotVerifiable.because(format!("{} holds no audit keys.", path.display()))
        })?;
        Ok(Self {
            keys,
            record: Record::default(),
        })
    }

    /// Dropping the future cancels it.
    pub async fn verify(
        &self,
        path: &Path,
        now: Timestamp,
        on_progress: OnProgress<'_>,
    ) -> Result<FileVerdict> {
        match self.read_through(path, now, on_progress).await {
            Ok(verdict) => Ok(verdict),
            Err(Stop::Found(cause)) => Ok(FileVerdict::Altered {
                message: cause.to_string(),
            }),
            Err(Stop::Failed(error)) => Err(error),
        }
    }

    async fn read_through(
        &self,
        path: &Path,
        now: Timestamp,
        on_progress: OnProgress<'_>,
    ) -> Result<FileVerdict, Stop> {
        let unreadable = |cause| Error::file("read", path, cause);
        let file = File::open(path).map_err(unreadable)?;
        let total = file.metadata().map_err(unreadable)?.len();
        let mut reader = BufReader::new(file);
        // Not given the kept checkpoint, or it would call every older export cut short.
        let mut verifier = Verifier::new(self.keys.clone(), None);
        let kept = self.record.kept.as_ref();
        let mut hash_at_kept = None;

        let (mut line, mut done) = (String::new(), 0);
        for count in 0.. {
            if count % LINES_BETWEEN_PAUSES == 0 {
                on_progress(Progress { done, total });
                tokio::task::yield_now().await;
            }
            line.clear();
            match ((&mut reader).take(MAX_LINE_BYTES).read_line(&mut line)).map_err(unreadable)? {
                0 => break,
                length => done += length as u64,
            }
            if let Err(violation) = verifier.push(&line) {
                let is_another_format = count == 0 && hash_on(&line).is_none();
                return Err(match is_another_format {
                    true => not_a_sealed_log().into(),
                    false => violation.into(),
                });
            }
            if kept.is_some_and(|kept| kept.seq == verifier.position()) {
                hash_at_kept = hash_at_kept.or_else(|| hash_on(&line));
            }
        }

        let report = verifier.finish()?;
        let latest = report.latest.ok_or_else(not_a_sealed_log)?;
        if let Some(anchor) = &report.anchor {
            self.record.check_pruning(anchor, now)?;
        }
        let comparison = match (kept, hash_at_kept) {
            (None, _) => Comparison::NothingKept,
            (Some(kept), Some(hash)) if hash == kept.hash => Comparison::Matches,
            (Some(kept), Some(_)) => return Err(Violation::Diverged { seq: kept.seq }.into()),
            (Some(kept), None) if latest.seq < kept.seq => Comparison::EndsEarlier,
            (Some(_), None) => Comparison::StartsLater,
        };
        Ok(FileVerdict::Sound {
            entries: report.entries,
            latest,
            comparison,
        })
    }
}

fn hash_on(line: &str) -> Option<Digest> {
    let line = Line::read(line);
    (line.hash).or(line.anchor.or(line.checkpoint).map(|signed| signed.hash))
}

fn not_a_sealed_log() -> Error {
    Code::NotVerifiable.because(
        "This file cannot be verified. Only a JSON Lines export of the whole log, without \
         filters, holds the hashes and signatures.",
    )
}
