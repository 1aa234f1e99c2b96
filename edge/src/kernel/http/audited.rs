//! Answers that can only be had by writing an audit entry. A route that changes or discloses
//! something takes no other kind, so a handler that skips its entry does not compile.

use bursar_shared::api::ApiError;
use bursar_shared::audit::{Entry, Target};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::call::Handling;
use super::openapi::Operation;
use super::reply::{IntoResponse, Response};
use super::{Download, Html, PlainText, Redirect, Reply, kind};
use crate::kernel::error::Result;
use crate::kernel::storage::Reach;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot answer a route of the kind `{Kind}`",
    label = "this handler skips its audit entry, or its route does not say that it is audited",
    note = "a mutation answers with what `mutate` gives, and an `audited` read with what `audit_read` gives"
)]
pub trait Answers<Kind> {}

impl<T, const STATUS: u16> Answers<kind::Read> for Reply<T, STATUS> {}
impl Answers<kind::Read> for Download {}
impl Answers<kind::Read> for Html {}
impl Answers<kind::Read> for PlainText {}
impl Answers<kind::Read> for Redirect {}
impl<A> Answers<kind::SensitiveRead> for Disclosed<A> {}
impl<T, const STATUS: u16> Answers<kind::Mutation> for Committed<T, STATUS> {}
impl<T, const STATUS: u16> Answers<kind::FromAStranger> for Reply<T, STATUS> {}

/// The answer to a change that was saved with its audit entry.
pub struct Committed<T, const STATUS: u16 = 200> {
    reply: Reply<T, STATUS>,
    refusal: Option<ApiError>,
}

pub type Created<T> = Committed<T, 201>;

impl<T: Serialize, const STATUS: u16> Committed<T, STATUS> {
    pub(super) fn from_json(json: String) -> Self {
        Self {
            reply: Reply::from_json(json),
            refusal: None,
        }
    }

    pub fn value(&self) -> Result<T>
    where
        T: DeserializeOwned,
    {
        self.reply.value()
    }

    /// For an answer that can be completed only once the change is saved.
    pub fn answering<U: Serialize, const OTHER: u16>(self, value: &U) -> Committed<U, OTHER> {
        Committed {
            reply: Reply::new(value),
            refusal: self.refusal,
        }
    }

    /// For a change that stands, with its entry, although its caller is given an error.
    pub fn refused_unless(self, check: Result<()>) -> Self {
        Self {
            refusal: check.err(),
            ..self
        }
    }

    pub fn with_cookies(self, cookies: impl IntoIterator<Item = String>) -> Self {
        Self {
            reply: self.reply.with_cookies(cookies),
            ..self
        }
    }
}

impl<T, const STATUS: u16> IntoResponse for Committed<T, STATUS>
where
    Reply<T, STATUS>: IntoResponse,
{
    fn into_response(self) -> Result<Response> {
        self.refusal.map_or_else(|| self.reply.into_response(), Err)
    }

    fn describe(operation: &mut Operation) {
        Reply::<T, STATUS>::describe(operation);
    }
}

/// The answer to a sensitive read that has been recorded.
pub struct Disclosed<A>(A);

/// Shows that the read is in the audit log.
pub struct AuditedRead(());

impl AuditedRead {
    pub fn disclose<A>(self, answer: A) -> Disclosed<A> {
        Disclosed(answer)
    }
}

impl<A: IntoResponse> IntoResponse for Disclosed<A> {
    fn into_response(self) -> Result<Response> {
        self.0.into_response()
    }

    fn describe(operation: &mut Operation) {
        A::describe(operation);
    }
}

impl<R: Reach> Handling<R> {
    pub async fn audit_read(&self, target: Target) -> Result<AuditedRead> {
        self.audit_read_because(target, None).await
    }

    pub async fn audit_read_because(
        &self,
        target: Target,
        reason: Option<String>,
    ) -> Result<AuditedRead> {
        let entry = Entry {
            reason,
            ..self.entry(Some(target))
        };
        self.db.record(entry).await.map(AuditedRead)
    }

    /// If this fails, the provider must not be called.
    pub async fn audit_intent(&self, target: Target) -> Result<()> {
        self.db.record(self.intent(target)).await
    }
}
