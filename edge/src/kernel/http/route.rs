//! One line of the route table. A handler's argument and answer types say what the route takes
//! and gives, both to the router and to the OpenAPI description.

use std::any::TypeId;
use std::cell::LazyCell;

use bursar_shared::access::{Caller, Marker, Rule, Term};
use bursar_shared::api::ApiError;
use bursar_shared::audit::AuditAction;
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;

use super::audited::Answers;
use super::extract::Extract;
use super::openapi::Operation;
use super::reply::{IntoResponse, Response};
use super::{Call, Incoming, kind};
use crate::kernel::error::{Result, Work, internal_error};
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{InstallDb, Statement};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum BrandUse {
    /// The route concerns the whole install.
    None,
    /// A brand narrows what the route shows.
    Optional,
    Required,
}

pub type Preload = fn(&Incoming) -> Statement;

pub type Notes = fn(&Route, &Incoming) -> serde_json::Value;

pub type Upgrade = for<'a> fn(
    &'a InstallDb,
    &'a Route,
    Incoming,
) -> LocalBoxFuture<'a, worker::Result<worker::Response>>;

/// The outer error is the handler's failure. The inner one is its answer.
type Handled = Work<'static, Result<Response>>;

pub struct Route {
    pub method: &'static str,
    pub path: &'static str,
    /// The action in the audit log, and the operation's id in OpenAPI.
    pub action: AuditAction,
    pub summary: &'static str,
    pub rule: Rule,
    pub brand: BrandUse,
    /// A read that rides in the batch that checks the caller, to save a round trip. The handler
    /// sees its rows only if the caller is let in.
    pub preload: Option<Preload>,
    /// What the audit log records of every attempt by a known caller, refused ones too.
    pub notes: Option<Notes>,
    is_plain_read: bool,
    /// Worked out from the handler's types when a request first has a query.
    pub(super) query_names: LazyCell<Vec<String>>,
    pub(super) body_mebibytes: usize,
    /// Takes over a request that asks for a WebSocket, before the gate.
    pub(super) upgrade: Option<Upgrade>,
    pub(super) handle: Box<dyn Fn(Call) -> Handled>,
    pub(super) describe: fn(&mut Operation),
}

impl Offer for Route {}

impl Route {
    /// Use `routes!`, which works out the kind.
    pub fn new<Kind: 'static, Arguments, H: Handler<Arguments, Answer: Answers<Kind>>>(
        _: Kind,
        (method, path): (&'static str, &'static str),
        (action, summary): (AuditAction, &'static str),
        rule: Rule,
        handler: H,
    ) -> Self {
        Self {
            method,
            path,
            action,
            summary: summary.trim(),
            rule,
            brand: H::brand_use(),
            preload: None,
            notes: None,
            is_plain_read: TypeId::of::<Kind>() == TypeId::of::<kind::Read>(),
            query_names: LazyCell::new(H::query_names),
            body_mebibytes: 1,
            upgrade: None,
            handle: Box::new(move |call| handler.handle(call)),
            describe: H::describe,
        }
    }

    pub fn preloading(self, preload: Preload) -> Self {
        Self {
            preload: Some(preload),
            ..self
        }
    }

    pub fn noting(self, notes: Notes) -> Self {
        Self {
            notes: Some(notes),
            ..self
        }
    }

    /// Lets a caller whom the rule admits send a larger body than other routes take.
    pub fn taking_mebibytes(self, body_mebibytes: usize) -> Self {
        Self {
            body_mebibytes,
            ..self
        }
    }

    pub fn upgrading(self, upgrade: Upgrade) -> Self {
        Self {
            upgrade: Some(upgrade),
            ..self
        }
    }

    pub fn all() -> impl Iterator<Item = &'static Self> {
        offered()
    }

    pub fn of(action: AuditAction) -> Result<&'static Self> {
        Self::all()
            .find(|route| route.action == action)
            .ok_or_else(internal_error)
    }

    pub(super) fn parameter_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        (self.path.split('/')).filter_map(|segment| segment.strip_prefix('{')?.strip_suffix('}'))
    }

    pub fn is_audited_read(&self) -> bool {
        self.method == "GET" && !self.is_plain_read
    }

    pub fn is_mutation(&self) -> bool {
        self.method != "GET" && !self.is_plain_read
    }

    /// The route's rule, and the limit that holds on every route: a key, or an operator of only some
    /// brands, has no power over the whole install.
    pub fn check(&self, caller: &Caller, relations: &[Marker]) -> Result<Term> {
        let term = self.rule.check(caller, relations)?;
        let is_a_power = term.scope().is_some() || term == Marker::Administrator.into();
        if caller.brands.is_some() && self.brand == BrandUse::None && is_a_power {
            return Err(ApiError::forbidden(
                "This concerns every brand, and this credential is limited to some.",
            ));
        }
        Ok(term)
    }
}

pub trait Handler<Arguments>: Copy + 'static {
    type Answer;

    fn handle(self, call: Call) -> Handled;
    fn brand_use() -> BrandUse;
    fn query_names() -> Vec<String>;
    fn describe(operation: &mut Operation);
}

macro_rules! handler_of {
    ($($argument:ident),+) => {
        impl<F, Running, Answer, $($argument),+> Handler<($($argument,)+)> for F
        where
            F: Fn($($argument),+) -> Running + Copy + 'static,
            Running: Future<Output = Result<Answer>>,
            Answer: IntoResponse,
            $($argument: Extract,)+
        {
            type Answer = Answer;

            fn handle(self, call: Call) -> Handled {
                let work = async move { self($($argument::extract(&call)?),+).await };
                async move { Ok(work.await?.into_response()) }.boxed_local()
            }

            fn brand_use() -> BrandUse {
                BrandUse::None$(.max($argument::BRAND))+
            }

            fn query_names() -> Vec<String> {
                [$($argument::query_names()),+].concat()
            }

            fn describe(operation: &mut Operation) {
                $($argument::describe(operation);)+
                Answer::describe(operation);
            }
        }
    };
}

handler_of!(A);
handler_of!(A, B);
handler_of!(A, B, C);
handler_of!(A, B, C, D);
handler_of!(A, B, C, D, E);
