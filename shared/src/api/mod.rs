//! What every route shares: errors, pages, and input types that carry their own limits.

mod detail;
mod error;
mod fields;
mod figure;
mod input;
mod list;
mod page;

pub use detail::Detail;
pub use error::{ApiError, ErrorBody, ErrorCode, ErrorDetail, Problem};
pub(crate) use fields::given;
pub use fields::{parse_fields, shorten};
pub use figure::{Figure, Rate};
pub use input::{Bounded, Code, Name, Reason, Reference, Text, WithReason};
pub(crate) use input::{checked_string, string_enum};
pub use list::List;
pub use page::{Cursor, ExportQuery, Page, PageQuery};
