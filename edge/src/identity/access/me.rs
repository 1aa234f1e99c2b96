//! Tells callers who they are and what they may do.

use bursar_shared::access::{Credential, Me, ScopeCatalogue};
use bursar_shared::crypto::Jwks;

use crate::Result;
use crate::kernel::http::{Call, Reply, Route};

pub async fn show(call: Call) -> Result<Reply<Me>> {
    let caller = &call.caller;
    let operator = call.session.as_ref().map(|it| &it.operator);
    let refusals = Route::all()
        .filter_map(|route| Some((route.action.to_string(), route.check(caller, &[]).err()?)));
    Ok(Reply::new(&Me {
        actor: caller.actor(),
        email: operator.and_then(|it| it.email.clone()),
        issuer: operator.and_then(|it| it.issuer.clone()),
        subject: operator.and_then(|it| it.subject.clone()),
        session: call.session.as_ref().map(|it| it.session.clone()),
        brand_id: match caller.credential {
            Credential::Key { brand, .. } => Some(brand),
            _ => call.membership().map(|it| it.brand),
        },
        scopes: caller.scopes.clone(),
        is_admin: operator.is_some_and(|it| !it.grants.is_empty()),
        refused_actions: refusals.collect(),
    }))
}

pub async fn scopes(_: Call) -> Result<Reply<ScopeCatalogue>> {
    Ok(Reply::new(&ScopeCatalogue::default()))
}

pub async fn token_keys(call: Call) -> Result<Reply<Jwks>> {
    Ok(Reply::new(&call.app.config.token_keys.jwks()).for_any_site())
}
