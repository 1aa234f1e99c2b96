//! A request that has passed its route's access rule. Only the dispatcher makes one.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use bursar_shared::access::{Caller, Scope};
use bursar_shared::audit::{Changes, Entry, Outcome, Target};

use super::{Incoming, Route};
use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::storage::Rows;
use crate::{Result, platform};

#[derive(Clone)]
pub struct Call(pub(super) Rc<Checked>);

pub struct Checked {
    pub app: App,
    pub request: Incoming,
    pub route: &'static Route,
    pub caller: Caller,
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
    /// Where the outside world reaches this worker, without a final slash.
    pub fn origin(&self) -> String {
        let url = self.app.config.public_url.as_ref();
        url.unwrap_or(&self.request.url)
            .origin()
            .ascii_serialization()
    }

    /// The audit entry for this call's success.
    pub fn entry(&self, target: Option<Target>) -> Entry {
        Entry {
            scope: self.scope,
            target,
            brand_id: self.brand.map(Brand::id),
            ..self.route.entry(&self.app, &self.caller)
        }
    }

    /// Records a sensitive read. If that fails, the caller must not be given what was read.
    pub async fn audit_read(&self, target: Target) -> Result<()> {
        self.app.record(self.entry(Some(target))).await
    }
}

impl Route {
    pub fn entry(&self, app: &App, caller: &Caller) -> Entry {
        Entry {
            time: platform::now(),
            actor: caller.actor(),
            scope: None,
            action: self.action.to_owned(),
            target: None,
            brand_id: None,
            changes: Changes::new(),
            reason: None,
            result: Outcome::Success,
            request_id: app.request_id.clone(),
            route: Some(self.path.to_owned()),
            method: Some(self.method.to_owned()),
        }
    }
}

impl App {
    /// Commits an audit entry by itself.
    pub async fn record(&self, entry: Entry) -> Result<()> {
        self.transact(async || {
            let mut commit = Commit::default();
            commit.audit(entry.clone());
            Ok((commit, ()))
        })
        .await
    }
}
