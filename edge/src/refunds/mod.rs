//! Refunds. The intent is committed first, then the provider is asked, then the outcome is
//! committed. A job settles whatever was left between the two.

mod request;
mod settle;
mod store;

pub use request::{request, resolve};
pub use settle::settle_due;
pub use store::{list, show_payment};
