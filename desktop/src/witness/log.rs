//! Reads a server's audit log and puts it through `shared`'s verifier.

use std::collections::BTreeMap;

use bursar_shared::audit::{Checkpoint, Purpose, Report, Verifier};
use bursar_shared::crypto::{Digest, Jwks, PublicKey};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::record::Cause;
use crate::connection::{Answer, Connection, Request};
use crate::error::{Code, Error, Result};

const CHAIN: &str = "/api/v1/admin/audit/chain";

/// In entries for a server's log, and in bytes for a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Progress {
    pub done: u64,
    pub total: u64,
}

pub type OnProgress<'a> = &'a (dyn Fn(Progress) + Sync);

/// Why a verification did not get to the end.
pub enum Stop {
    /// The log is wrong.
    Found(Cause),
    /// The log could not be read, which says nothing about it.
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl<T: Into<Cause>> From<T> for Stop {
    fn from(cause: T) -> Self {
        Self::Found(cause.into())
    }
}

/// What a line says about itself. Only the verifier can say whether it is true.
#[derive(Default, Deserialize)]
pub struct Line {
    pub hash: Option<Digest>,
    pub checkpoint: Option<Checkpoint>,
    pub anchor: Option<Checkpoint>,
}

impl Line {
    pub fn read(text: &str) -> Self {
        serde_json::from_str(text.trim_start_matches('\u{feff}')).unwrap_or_default()
    }
}

struct Page {
    text: String,
    next: Option<u64>,
    last_seq: u64,
}

pub struct Log<'a>(&'a Connection);

impl<'a> Log<'a> {
    /// Asks first, because the server audits every refusal, and this runs every few minutes.
    pub async fn open(connection: &'a Connection) -> Result<Self> {
        #[derive(Deserialize)]
        struct Me {
            refused_actions: BTreeMap<String, IgnoredAny>,
        }

        if !connection.is_signed_in().await {
            return Err(Code::SignedOut.because("Sign in to check the audit log."));
        }
        let log = Self(connection);
        let me: Me = log.get("/api/v1/auth/me".into()).await?.json()?;
        if me.refused_actions.contains_key("audit.chain") {
            let message = "Checking the audit log needs the scope admin.audit.view.";
            return Err(Code::MissingScope.because(message));
        }
        Ok(log)
    }

    pub async fn keys(&self) -> Result<Vec<PublicKey>> {
        let jwks = self.get("/api/v1/admin/audit/keys".into()).await?.json()?;
        public_keys(&jwks)
            .ok_or_else(|| Code::UnexpectedAnswer.because("The server's audit keys are malformed."))
    }

    /// Where the log starts, if its beginning was pruned.
    pub async fn anchor(&self, keys: &[PublicKey]) -> Result<Option<Checkpoint>, Stop> {
        let page = self.page(0, 1).await?;
        let anchor = page.text.lines().find_map(|line| Line::read(line).anchor);
        if let Some(anchor) = &anchor {
            anchor.verify(Purpose::Anchor, keys)?;
        }
        Ok(anchor)
    }

    /// Its signature is checked, but not the entries that lead to it.
    pub async fn newest_checkpoint(&self, keys: &[PublicKey]) -> Result<Option<Checkpoint>, Stop> {
        let page = self.page(self.page(0, 1).await?.last_seq, 1).await?;
        let newest = page.text.lines().find_map(|it| Line::read(it).checkpoint);
        if let Some(newest) = &newest {
            newest.verify(Purpose::Checkpoint, keys)?;
        }
        Ok(newest)
    }

    /// From where the verifier stands to the end.
    pub async fn verify(
        &self,
        mut verifier: Verifier,
        on_progress: OnProgress<'_>,
    ) -> Result<Report, Stop> {
        let mut cursor = Some(verifier.position());
        while let Some(after) = cursor {
            let page = self.page(after, 1000).await?;
            for line in page.text.lines() {
                verifier.push(line)?;
            }
            on_progress(Progress {
                done: verifier.position(),
                total: page.last_seq,
            });
            // Else a server could keep the witness busy for ever with pages that hold nothing.
            if (page.next).is_some_and(|next| next <= after || next != verifier.position()) {
                let message = "The server's pages of the audit log do not follow one another.";
                return Err(Code::UnexpectedAnswer.because(message).into());
            }
            cursor = page.next;
        }
        Ok(verifier.finish()?)
    }

    async fn page(&self, after: u64, limit: u32) -> Result<Page> {
        let path = format!("{CHAIN}?cursor={after}&limit={limit}");
        let answer = self.get(path).await?.successful()?;
        let number = |name| answer.header(name).and_then(|text| text.parse().ok());
        // A proxy's maintenance page must not be taken for a forged log.
        let last_seq = number("x-last-seq").ok_or_else(|| {
            Code::UnexpectedAnswer.because("The server answered, but not with its audit log.")
        })?;
        Ok(Page {
            next: number("x-next-cursor"),
            last_seq,
            text: answer.body,
        })
    }

    async fn get(&self, path: String) -> Result<Answer> {
        let request = Request {
            background: true,
            ..Request::get(path)
        };
        self.0.send(&request).await
    }
}

/// `None` unless there is at least one, and all are Ed25519.
pub fn public_keys(jwks: &Jwks) -> Option<Vec<PublicKey>> {
    let keys: Vec<_> = (jwks.keys.iter().map(PublicKey::from_jwk)).collect::<Option<_>>()?;
    (!keys.is_empty()).then_some(keys)
}
