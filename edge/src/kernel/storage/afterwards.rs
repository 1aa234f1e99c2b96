//! Work that starts once the answer is on its way. It can be cut short, and outside a request it is
//! not started at all, so a job must also do it.

use std::cell::RefCell;
use std::collections::BTreeMap;

use worker::Context;

use super::{Database, InstallDb, Reach};
use crate::kernel::error::{Result, Work};

pub type Task = for<'a> fn(&'a InstallDb) -> Work<'a>;

pub(super) struct Afterwards {
    context: Option<Context>,
    /// By rank and name, so that each is done once however many commits ask for it.
    due: RefCell<BTreeMap<(u8, &'static str), Task>>,
}

impl Afterwards {
    pub fn new(context: Option<Context>) -> Self {
        Self {
            context,
            due: RefCell::default(),
        }
    }
}

impl<R: Reach> Database<R> {
    pub fn afterwards(&self, work: impl AsyncFnOnce(&Self) -> Result<()> + 'static) {
        let Some(context) = &self.afterwards.context else {
            return;
        };
        let db = self.clone();
        context.wait_until(async move {
            if let Err(cause) = work(&db).await {
                db.app.log.warn("Work after the answer failed.", &cause);
            }
            db.unbound().start_due_tasks();
        });
    }
}

impl InstallDb {
    pub(in crate::kernel) fn make_due(&self, rank: u8, name: &'static str, task: Task) {
        self.afterwards.due.borrow_mut().insert((rank, name), task);
    }

    pub(in crate::kernel) fn start_due_tasks(&self) {
        for task in self.afterwards.due.take().into_values() {
            self.afterwards(async move |db| task(db).await);
        }
    }
}
