//! The one error format. Clients act on the code and show the message.

use std::collections::BTreeMap;
use std::ops::Deref;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::id::RequestId;
use crate::macros::string_enum;
use crate::scope::Scope;

string_enum! {
    ErrorCode {
        BadRequest = "bad_request",
        BrandContextRequired = "brand_context_required",
        Unauthenticated = "unauthenticated",
        AccessTokenExpired = "access_token_expired",
        SessionExpired = "session_expired",
        SignInFailed = "sign_in_failed",
        DeliveryRejected = "delivery_rejected",
        Forbidden = "forbidden",
        ClaimFailed = "claim_failed",
        BrandDisabled = "brand_disabled",
        Maintenance = "maintenance",
        SwitchedOff = "switched_off",
        NotFound = "not_found",
        MethodNotAllowed = "method_not_allowed",
        AlreadyExists = "already_exists",
        AlreadySubscribed = "already_subscribed",
        Conflict = "conflict",
        ChangedMeanwhile = "changed_meanwhile",
        LastKeeper = "last_keeper",
        InsufficientFunds = "insufficient_funds",
        RegionTakeoverLost = "ERR_REGION_TAKEOVER_LOST",
        BodyTooLarge = "body_too_large",
        InvalidFields = "invalid_fields",
        IdempotencyKeyReused = "idempotency_key_reused",
        RateLimited = "rate_limited",
        Internal = "internal",
        ProviderRefused = "provider_refused",
        ProviderUnavailable = "provider_unavailable",
        StorageUnavailable = "storage_unavailable",
    }
}

impl ErrorCode {
    pub fn status(self) -> u16 {
        match self {
            Self::BadRequest | Self::BrandContextRequired => 400,
            Self::Unauthenticated
            | Self::AccessTokenExpired
            | Self::SessionExpired
            | Self::SignInFailed
            | Self::DeliveryRejected => 401,
            Self::Forbidden
            | Self::ClaimFailed
            | Self::BrandDisabled
            | Self::Maintenance
            | Self::SwitchedOff => 403,
            Self::NotFound => 404,
            Self::MethodNotAllowed => 405,
            Self::AlreadyExists
            | Self::AlreadySubscribed
            | Self::Conflict
            | Self::ChangedMeanwhile
            | Self::LastKeeper
            | Self::InsufficientFunds
            | Self::RegionTakeoverLost => 409,
            Self::BodyTooLarge => 413,
            Self::InvalidFields | Self::IdempotencyKeyReused | Self::ProviderRefused => 422,
            Self::RateLimited => 429,
            Self::Internal => 500,
            Self::ProviderUnavailable | Self::StorageUnavailable => 503,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, thiserror::Error)]
#[error("{}", .0.message)]
#[serde(transparent)]
// Boxed, since every `?` holds code to move one, and that adds up in the wasm.
pub struct ApiError(Box<Problem>);

impl Deref for ApiError {
    type Target = Problem;

    fn deref(&self) -> &Problem {
        &self.0
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "ApiError")]
pub struct Problem {
    pub code: ErrorCode,
    pub message: String,
    /// The scope that would have allowed the call.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub missing_scope: Option<Scope>,
    /// What is wrong with each field, by its path in the body or its name in the query.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub fields: BTreeMap<String, String>,
}

impl ApiError {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self::boxed(code, message.into())
    }

    #[inline(never)]
    fn boxed(code: ErrorCode, message: String) -> Self {
        Self(Box::new(Problem {
            code,
            message,
            missing_scope: None,
            fields: BTreeMap::new(),
        }))
    }

    /// The same error in other words.
    pub fn saying(mut self, message: String) -> Self {
        self.0.message = message;
        self
    }

    /// The same error, with what it has to say of each field.
    pub fn about(mut self, fields: impl IntoIterator<Item = (String, String)>) -> Self {
        self.0.fields.extend(fields);
        self
    }

    pub fn not_found(what: &str) -> Self {
        Self::new(ErrorCode::NotFound, format!("There is no such {what}."))
    }

    pub fn forbidden(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Forbidden, message)
    }

    pub fn conflict(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Conflict, message)
    }

    pub fn brand_disabled() -> Self {
        Self::new(ErrorCode::BrandDisabled, "This brand is disabled.")
    }

    pub fn missing_scope(scope: Scope) -> Self {
        let mut error = Self::forbidden(format!("This needs the scope {scope}."));
        error.0.missing_scope = Some(scope);
        error
    }

    pub fn field(field: &str, problem: &str) -> Self {
        let mut error = Self::new(ErrorCode::InvalidFields, format!("{field}: {problem}"));
        error.0.fields.insert(field.to_owned(), problem.to_owned());
        error
    }

    /// A field whose value must be unique, and is taken.
    pub fn taken(field: &str, problem: &str) -> Self {
        let mut error = Self::field(field, problem);
        error.0.code = ErrorCode::AlreadyExists;
        error
    }

    pub fn into_body(self, request_id: RequestId) -> ErrorBody {
        ErrorBody {
            status: (self.code == ErrorCode::BrandContextRequired).then_some(54),
            error: ErrorDetail {
                cause: self,
                request_id,
            },
        }
    }
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct ErrorBody {
    pub error: ErrorDetail,
    /// 54 beside `brand_context_required`, for clients that match on a number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<u8>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct ErrorDetail {
    #[serde(flatten)]
    pub cause: ApiError,
    pub request_id: RequestId,
}
