//! Which servers the app knows, and which of their routes the page may call.

mod address;
mod api_path;
mod profiles;

pub use address::Address;
pub use api_path::ApiPath;
pub use profiles::{Profile, Profiles};
