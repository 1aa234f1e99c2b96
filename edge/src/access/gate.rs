//! The check that every request passes before its handler runs.

use bursar_shared::access::{Caller, Scope};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::crypto::Digest;

use crate::Result;
use crate::app::App;
use crate::brands::{self, Brand};
use crate::http::{Incoming, Route};
use crate::storage::Rows;

pub struct Admission {
    pub caller: Caller,
    pub scope: Option<Scope>,
    pub brand: Option<Brand>,
    pub preloaded: Rows,
}

pub async fn admit(app: &App, route: &Route, request: &Incoming) -> Result<Admission> {
    let caller = match request.header("authorization") {
        Some(header) if !route.rule.is_public() => {
            let token = header.strip_prefix("Bearer ").unwrap_or_default();
            if Digest::of(token) != app.config.master_key {
                let message = "The credential is not valid.";
                return Err(ApiError::new(ErrorCode::Unauthenticated, message));
            }
            Caller::master()
        }
        _ => Caller::anonymous(),
    };
    let mut admission = Admission {
        scope: route.rule.check(&caller, &[])?.scope(),
        caller,
        brand: None,
        preloaded: Rows::default(),
    };
    if let Some(id) = brands::requested(route.brand, request)? {
        let mut statements = vec![brands::lookup(id)];
        statements.extend(route.preload.map(|preload| preload(id, request)));
        let mut results = app.db.batch(&statements).await?.into_iter();
        admission.brand = Some(results.next().unwrap_or_default().found("brand")?);
        admission.preloaded = results.next().unwrap_or_default();
    }
    Ok(admission)
}
