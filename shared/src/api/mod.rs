//! What every route shares: errors, pages, and input types that carry their own limits.

mod detail;
mod error;
mod input;
mod page;

pub use detail::Detail;
pub use error::{ApiError, ErrorBody, ErrorCode, ErrorDetail};
pub use input::{Bounded, Code, Name, Reason, Reference, Text, WithReason};
pub(crate) use input::{checked_string, string_enum};
pub use page::{Cursor, Page, PageQuery};
