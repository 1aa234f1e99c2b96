//! The worker's one kind of error.

use bursar_shared::api::{ApiError, ErrorCode};
use futures_util::future::LocalBoxFuture;

pub type Result<T, E = ApiError> = std::result::Result<T, E>;

/// What an `async fn` gives when it has to be a function pointer.
pub type Work<'a, T = ()> = LocalBoxFuture<'a, Result<T>>;

pub fn internal_error() -> ApiError {
    ApiError::new(
        ErrorCode::Internal,
        "Something went wrong in Bursar. Its log has the cause, under this request id.",
    )
}
