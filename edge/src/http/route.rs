//! One line of the route table. A handler's argument and answer types say what the route takes
//! and gives, both to the router and to the OpenAPI description.

use bursar_shared::access::Rule;
use bursar_shared::brands::BrandId;
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;

use super::extract::Extract;
use super::openapi::Operation;
use super::reply::{IntoResponse, Response};
use super::{Call, Incoming};
use crate::Result;
use crate::storage::Statement;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum BrandUse {
    /// The route concerns the whole install.
    None,
    /// A brand narrows what the route shows.
    Optional,
    Required,
}

pub type Preload = fn(BrandId, &Incoming) -> Statement;

pub type Notes = fn(&Route, &Incoming) -> serde_json::Value;

type Handling = LocalBoxFuture<'static, Result<Response>>;

pub struct Route {
    pub method: &'static str,
    pub path: &'static str,
    /// The action in the audit log, and the operation's id in OpenAPI.
    pub action: &'static str,
    pub summary: &'static str,
    pub rule: Rule,
    pub brand: BrandUse,
    /// A read that rides in the batch that checks the caller, to save a round trip. The handler
    /// sees its rows only if the caller is let in.
    pub preload: Option<Preload>,
    /// What the audit log records of every attempt by a known caller, refused ones too.
    pub notes: Option<Notes>,
    pub handle: Box<dyn Fn(Call) -> Handling>,
    pub describe: fn(&mut Operation),
}

impl Route {
    pub fn new<Arguments, H: Handler<Arguments>>(
        (method, path): (&'static str, &'static str),
        (action, summary): (&'static str, &'static str),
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

    pub fn is_mutation(&self) -> bool {
        self.method != "GET"
    }
}

pub trait Handler<Arguments>: Copy + 'static {
    fn handle(self, call: Call) -> Handling;
    fn brand_use() -> BrandUse;
    fn describe(operation: &mut Operation);
}

macro_rules! handler_of {
    ($($argument:ident),+) => {
        impl<F, Work, Answer, $($argument),+> Handler<($($argument,)+)> for F
        where
            F: Fn($($argument),+) -> Work + Copy + 'static,
            Work: Future<Output = Result<Answer>>,
            Answer: IntoResponse,
            $($argument: Extract,)+
        {
            fn handle(self, call: Call) -> Handling {
                let work = async move { self($($argument::extract(&call)?),+).await };
                async move { Ok(work.await?.into_response()) }.boxed_local()
            }

            fn brand_use() -> BrandUse {
                BrandUse::None$(.max($argument::BRAND))+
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
