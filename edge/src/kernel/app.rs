//! What one request, or one run of the jobs, works with. It gives no way to the database.

use std::fmt::Display;
use std::ops::Deref;
use std::rc::Rc;

use bursar_shared::access::Actor;
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::{AuditAction, Changes, Entry, Outcome};
use bursar_shared::config::Config;
use bursar_shared::crypto::Encrypted;
use bursar_shared::id::RequestId;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;
use worker::{Bucket, Env, ObjectNamespace};

use super::error::{Result, internal_error};
use super::platform::{self, Cache, Log, Mailer};

pub const FILES: &str = "FILES";

#[derive(Clone)]
pub struct App(Rc<Services>);

pub struct Services {
    pub config: &'static Config,
    pub cache: Cache,
    pub log: Log,
    pub request_id: RequestId,
    env: Env,
}

impl Deref for App {
    type Target = Services;

    fn deref(&self) -> &Services {
        &self.0
    }
}

impl App {
    pub(super) fn new(env: &Env) -> Self {
        let request_id: RequestId = platform::new_id();
        let log = Log::new(request_id.clone());
        Self(Rc::new(Services {
            config: platform::config(),
            cache: Cache::new(env.clone(), log.clone()),
            log,
            request_id,
            env: env.clone(),
        }))
    }

    pub fn durable_objects(&self, binding: &str) -> worker::Result<ObjectNamespace> {
        self.env.durable_object(binding)
    }

    /// The R2 bucket, which an install need not have.
    pub fn files(&self) -> Option<Bucket> {
        self.env.bucket(FILES).ok()
    }

    /// `None` if the install has no binding for e-mail.
    pub fn mailer(&self) -> Option<Mailer> {
        Mailer::of(&self.env)
    }

    /// The audit entry for something that Bursar did by itself.
    pub fn own_entry(&self, action: AuditAction) -> Entry {
        Entry {
            time: platform::now(),
            actor: Actor::system(),
            scope: None,
            action: action.to_string(),
            target: None,
            brand_id: None,
            changes: Changes::new(),
            reason: None,
            result: Outcome::Success,
            request_id: self.request_id.clone(),
            route: None,
            method: None,
        }
    }

    pub fn encrypt_json(&self, row: &str, value: &impl Serialize) -> Encrypted {
        self.encrypt(row, json!(value).to_string().as_bytes())
    }

    pub fn decrypt_json<T: DeserializeOwned>(&self, row: &str, stored: &Encrypted) -> Result<T> {
        // Serde's own message could quote a secret.
        serde_json::from_slice(&self.decrypt(row, stored)?)
            .map_err(|_| self.fault(format!("The stored secrets of {row} are malformed.")))
    }

    /// Encrypts a value for the row with this id.
    pub fn encrypt(&self, row: &str, plain: &[u8]) -> Encrypted {
        self.config.vault.encrypt(row, plain, platform::random())
    }

    pub fn decrypt(&self, row: &str, stored: &Encrypted) -> Result<Vec<u8>> {
        self.config.vault.decrypt(row, stored).map_err(|cause| {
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
