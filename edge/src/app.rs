//! What one request, or one run of the jobs, works with.

use std::cell::RefCell;
use std::fmt::Display;
use std::rc::Rc;

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::config::Config;
use bursar_shared::crypto::Sealed;
use bursar_shared::id::RequestId;
use serde::Serialize;
use serde::de::DeserializeOwned;
use worker::{Context, Env};

use crate::platform::{self, Cache, Log};
use crate::storage::{Database, parameter};
use crate::{Result, audit, feed, finance, notifications, regions};

#[derive(Clone)]
pub struct App {
    pub config: &'static Config,
    pub env: Env,
    pub db: Database,
    pub cache: Cache,
    pub log: Log,
    pub request_id: RequestId,
    /// `None` in the jobs, which have no answer to send first.
    context: Option<Rc<Context>>,
    follow_ups: Rc<RefCell<FollowUps>>,
}

/// What commits have left to be done after the answer: once, however many of them there were.
#[derive(Default)]
pub struct FollowUps {
    pub seal_audit_log: bool,
    pub send_messages: bool,
    pub follow_regions: bool,
    pub follow_payments: bool,
    pub update_feed: bool,
}

impl App {
    pub fn new(env: &Env, context: Option<Context>) -> worker::Result<Self> {
        let request_id: RequestId = platform::new_id();
        let log = Log::new(request_id.clone());
        Ok(Self {
            config: platform::config(),
            env: env.clone(),
            db: Database::new(env.d1("DB")?, log.clone()),
            cache: Cache::new(env.clone(), log.clone()),
            log,
            request_id,
            context: context.map(Rc::new),
            follow_ups: Rc::default(),
        })
    }

    /// Starts work early, once the answer is on its way. It can be cut short, and in the jobs it
    /// is not started at all, so a job must also do it.
    pub fn afterwards(&self, work: impl AsyncFnOnce(&App) -> Result<()> + 'static) {
        let Some(context) = &self.context else { return };
        let app = self.clone();
        context.wait_until(async move {
            if let Err(cause) = work(&app).await {
                app.log.warn("Work after the answer failed.", &cause);
            }
            app.start_follow_ups();
        });
    }

    pub fn follow_up(&self, note: impl FnOnce(&mut FollowUps)) {
        note(&mut self.follow_ups.borrow_mut());
    }

    pub fn start_follow_ups(&self) {
        let due = self.follow_ups.take();
        // An entry can be altered unseen until it is sealed, so that does not wait for the job.
        if due.seal_audit_log {
            self.afterwards(async |app| audit::seal(app).await);
        }
        if due.follow_regions {
            self.afterwards(async |app| regions::follow_due(app).await);
        }
        if due.follow_payments {
            self.afterwards(async |app| finance::follow_payments(app).await);
        }
        if due.update_feed {
            self.afterwards(async |app| feed::update(app).await);
        }
        if due.send_messages {
            self.afterwards(async |app| notifications::send_due(app).await);
        }
    }

    pub fn seal_json(&self, row: &str, value: &impl Serialize) -> Sealed {
        self.seal(row, parameter(value).to_string().as_bytes())
    }

    pub fn open_json<T: DeserializeOwned>(&self, row: &str, sealed: &Sealed) -> Result<T> {
        // Serde's own message could quote a secret.
        serde_json::from_slice(&self.open(row, sealed)?)
            .map_err(|_| self.fault(format!("The stored secrets of {row} are malformed.")))
    }

    /// Encrypts a value for the row with this id.
    pub fn seal(&self, row: &str, plain: &[u8]) -> Sealed {
        self.config.vault.seal(row, plain, platform::random())
    }

    pub fn open(&self, row: &str, sealed: &Sealed) -> Result<Vec<u8>> {
        self.config.vault.open(row, sealed).map_err(|cause| {
            let message = format!("The stored data of {row} cannot be decrypted: {cause}.");
            self.log.error("Decryption failed.", &message);
            ApiError::new(ErrorCode::StorageUnavailable, message)
        })
    }

    /// Logs a fault of ours, and gives the error that the caller sees.
    pub fn fault(&self, cause: impl Display) -> ApiError {
        self.log.error("Internal error.", &cause);
        internal_error()
    }
}

pub fn internal_error() -> ApiError {
    ApiError::new(
        ErrorCode::Internal,
        "Something went wrong in Bursar. Its log has the cause, under this request id.",
    )
}
