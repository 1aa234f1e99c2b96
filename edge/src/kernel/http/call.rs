//! A request that has passed its route's access rule. Only the dispatcher makes one.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use bursar_shared::access::{Caller, Credential, Marker, Membership};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::{AuditAction, Entry, Outcome, Target, TargetKind, diff};
use bursar_shared::id::{BrandId, PlayerId};
use bursar_shared::scope::Scope;
use serde_json::Value;

use super::{Incoming, Route, SignedIn};
use crate::kernel::app::App;
use crate::kernel::error::Result;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{AllBrands, Database, InstallDb, OneBrand, Rows};

const MAX_TARGET_LENGTH: usize = 128;

/// It has no storage. For that, a handler takes a `Tenant` or an `Install`.
#[derive(Clone)]
pub struct Call(pub(super) Rc<Checked>);

pub struct Checked {
    pub app: App,
    pub request: Incoming,
    pub route: &'static Route,
    pub caller: Caller,
    pub session: Option<SignedIn>,
    /// The scope that let the caller in, if it was a scope.
    pub(super) scope: Option<Scope>,
    pub(super) brand: Option<BrandId>,
    pub(super) install_db: InstallDb,
    pub(super) body: Vec<u8>,
    pub(super) preloaded: RefCell<Rows>,
}

impl Deref for Call {
    type Target = Checked;

    fn deref(&self) -> &Checked {
        &self.0
    }
}

/// A call with storage.
pub struct Handling<R> {
    pub call: Call,
    pub db: Database<R>,
}

/// A call, with storage that is bound to its brand. Taking one is what makes a route brand-scoped.
pub type Tenant = Handling<OneBrand>;

/// A call, with storage that reaches every brand. Its handler answers for whose rows it touches.
pub type Install = Handling<AllBrands>;

impl Tenant {
    pub fn brand(&self) -> BrandId {
        self.db.brand()
    }
}

/// Something that a caller may be able to do to a `T` of another module, such as `canReconcile`.
/// That module shows it among the `T`'s own.
pub struct Ability<T> {
    pub name: &'static str,
    pub check: fn(&Call, &T) -> Result<()>,
}

impl<T: 'static> Offer for Ability<T> {}

impl<R> Deref for Handling<R> {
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
            brand_id: self.brand,
            ..self.route.entry(&self.app, &self.request, &self.caller)
        }
    }

    /// The audit entry for this call's failure.
    pub fn failure(&self, error: &ApiError) -> Entry {
        Entry {
            scope: error.missing_scope.or(self.scope),
            brand_id: self.brand,
            ..self
                .route
                .failure(&self.app, &self.request, &self.caller, error)
        }
    }

    /// What the gate would say if this caller tried that action of the route table.
    pub fn may(&self, action: AuditAction) -> Result<()> {
        self.may_as(action, &[])
    }

    pub fn may_as(&self, action: AuditAction, relations: &[Marker]) -> Result<()> {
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

    pub fn offered_abilities<T: 'static>(&self, on: &T) -> Vec<(&'static str, Result<()>)> {
        offered::<Ability<T>>()
            .map(|it| (it.name, (it.check)(self, on)))
            .collect()
    }

    pub fn membership(&self) -> Option<&Membership> {
        self.session.as_ref()?.operator.membership.as_ref()
    }

    /// The player that the caller has signed in as, if they have.
    pub fn own_player(&self) -> Option<&PlayerId> {
        self.membership()?.player.as_ref()
    }

    /// The app and operators act for anyone, and a player only for themselves.
    pub fn check_acts_for(&self, player: &PlayerId) -> Result<()> {
        if self.membership().is_some() && self.own_player() != Some(player) {
            return Err(ApiError::forbidden("This is not yours to see or change."));
        }
        Ok(())
    }
}

impl Route {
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
        let target =
            self.parameter_names()
                .zip(&request.parameters)
                .next()
                .map(|(kind, (_, id))| {
                    TargetKind::new(kind)
                        .of(&id.chars().take(MAX_TARGET_LENGTH).collect::<String>())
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
