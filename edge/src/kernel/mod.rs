//! What every module is built on. It knows no feature: modules reach it through `registry`.

pub mod alerts;
pub mod app;
pub mod commit;
pub mod error;
pub mod http;
pub mod jobs;
pub mod offers;
pub mod platform;
pub mod registry;
pub mod storage;
