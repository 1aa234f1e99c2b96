//! A request that has passed its route's access rule. Only the dispatcher makes one.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use bursar_shared::access::{Caller, Credential, Marker, Scope};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::{Entry, Outcome, Target, diff};
use serde_json::Value;

use super::{Incoming, Route, routes};
use crate::Result;
use crate::access::sessions::StoredSession;
use crate::app::{App, internal_error};
use crate::brands::Brand;
use crate::storage::Rows;

const MAX_TARGET_LENGTH: usize = 128;

#[derive(Clone)]
pub struct Call(pub(super) Rc<Checked>);

pub struct Checked {
    pub app: App,
    pub request: Incoming,
    pub route: &'static Route,
    pub caller: Caller,
    pub session: Option<StoredSession>,
    /// The scope that let the caller in, if it was a scope.
    pub(super) scope: Option<Scope>,
    pub(super) brand: Option<Brand>,
    pub(super) body: Vec<u8>,
    pub(super) preloaded: RefCell<Rows>,
}

impl Deref for Call {
    type Target = Checked;

    fn deref(&self) -> &Checked {
        &self.0
    }
}

/// A call, and the brand that it acts in. Taking one is what makes a route brand-scoped.
pub struct Tenant {
    pub call: Call,
    pub brand: Brand,
}

impl Deref for Tenant {
    type Target = Call;

    fn deref(&self) -> &Call {
        &self.call
    }
}

impl Call {
    pub fn origin(&self) -> String {
        self.request.origin()
    }

    /// The audit entry for this call's success.
    pub fn entry(&self, target: Option<Target>) -> Entry {
        Entry {
            scope: self.scope,
            target,
            brand_id: self.brand.map(Brand::id),
            ..self.route.entry(&self.app, &self.request, &self.caller)
        }
    }

    /// The audit entry for this call's failure.
    pub fn failure(&self, error: &ApiError) -> Entry {
        Entry {
            scope: error.missing_scope.or(self.scope),
            brand_id: self.brand.map(Brand::id),
            ..self
                .route
                .failure(&self.app, &self.request, &self.caller, error)
        }
    }

    /// What the gate would say if this caller tried that action of the route table.
    pub fn may(&self, action: &str) -> Result<()> {
        self.may_as(action, &[])
    }

    pub fn may_as(&self, action: &str, relations: &[Marker]) -> Result<()> {
        Route::of(action)?.check(&self.caller, relations).map(drop)
    }

    /// The entry that goes ahead of a call which changes something at a provider. The entry for
    /// its outcome is the one that carries the scope, and goes to review.
    pub fn intent(&self, target: Target) -> Entry {
        Entry {
            action: format!("{}.intent", self.route.action),
            scope: None,
            ..self.entry(Some(target))
        }
    }

    /// If this fails, the provider must not be called.
    pub async fn audit_intent(&self, target: Target) -> Result<()> {
        self.app.record(self.intent(target)).await
    }

    /// Records a sensitive read. If that fails, the caller must not be given what was read.
    pub async fn audit_read(&self, target: Target) -> Result<()> {
        self.app.record(self.entry(Some(target))).await
    }
}

impl Route {
    pub fn of(action: &str) -> Result<&'static Self> {
        routes()
            .iter()
            .find(|route| route.action == action)
            .ok_or_else(internal_error)
    }

    fn entry(&self, app: &App, request: &Incoming, caller: &Caller) -> Entry {
        let notes = self.notes.filter(|_| caller.credential != Credential::None);
        Entry {
            changes: diff(
                &Value::Null,
                &notes.map_or(Value::Null, |notes| notes(self, request)),
            ),
            actor: caller.actor(),
            route: Some(self.path.to_owned()),
            method: Some(self.method.to_owned()),
            ..app.own_entry(self.action)
        }
    }

    /// The audit entry for a request that was refused, or that failed.
    pub fn failure(
        &self,
        app: &App,
        request: &Incoming,
        caller: &Caller,
        error: &ApiError,
    ) -> Entry {
        let reason = match error.code {
            // A parser's message can quote the body, and a body can hold a secret.
            ErrorCode::InvalidFields | ErrorCode::BadRequest => error.code.to_string(),
            _ => error.message.clone(),
        };
        // A path's parameters are named for the kind of thing that they are.
        let target = request.parameters.first().map(|(kind, id)| {
            Target::new(
                kind,
                &id.chars().take(MAX_TARGET_LENGTH).collect::<String>(),
            )
        });
        Entry {
            scope: error.missing_scope,
            target,
            reason: Some(reason),
            result: match error.code.status() {
                401 | 403 | 429 => Outcome::Deny,
                _ => Outcome::Error,
            },
            ..self.entry(app, request, caller)
        }
    }
}
