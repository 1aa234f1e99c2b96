//! What every route shares: errors, pages, and input types that carry their own limits.

mod bounded_json;
mod detail;
mod error;
mod fields;
mod input;
mod list;
mod page;

pub use bounded_json::is_cheap_to_parse;
pub use detail::Detail;
pub use error::{ApiError, ErrorBody, ErrorCode, ErrorDetail, Problem};
pub(crate) use fields::given;
pub use fields::{ignores_unknown_parameters, parse_fields, shorten};
pub use input::{Bounded, Code, Name, PageUrl, Reason, Reference, Text, WithReason};
pub use list::List;
pub use page::{Cursor, ExportQuery, Page, PageQuery};

// Released paths.
#[doc(hidden)]
pub use crate::figure::{Figure, Rate};
