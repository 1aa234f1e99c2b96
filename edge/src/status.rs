//! What the install says about itself.

use schemars::JsonSchema;
use serde::Serialize;

use crate::Result;
use crate::http::{Call, Reply};

#[derive(Serialize, JsonSchema)]
pub struct Health {
    status: &'static str,
    version: &'static str,
}

pub async fn health(_: Call) -> Result<Reply<Health>> {
    Ok(Reply::new(&Health {
        status: "ok",
        version: env!("CARGO_PKG_VERSION"),
    }))
}
