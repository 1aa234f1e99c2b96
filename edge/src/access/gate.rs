//! The check that every request passes before its handler runs. It costs one round trip to D1 at
//! most, and reads nothing from a cache, so a revocation holds from the next request on.

use bursar_shared::access::{Caller, Credential, Marker, Scope, Term};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::Outcome;
use bursar_shared::brands::BrandId;

use super::credential::{Identified, Presented, Refusal};
use super::failures;
use super::sessions::StoredSession;
use crate::app::App;
use crate::brands::{self, Brand};
use crate::http::{BrandUse, Incoming, Route};
use crate::storage::{Rows, counters};
use crate::{Result, regions};

pub const MISMATCH_COUNTER: &str = "operator_id_mismatches";

const IN_A_REGION: [Marker; 3] = [Marker::Member, Marker::Maintainer, Marker::Author];

pub struct Admission {
    pub caller: Caller,
    pub session: Option<StoredSession>,
    /// The scope that let the caller in, if it was a scope.
    pub scope: Option<Scope>,
    pub brand: Option<Brand>,
    pub preloaded: Rows,
}

pub async fn admit(app: &App, route: &Route, request: &Incoming) -> Result<Admission> {
    if route.rule.is_public() {
        return Ok(Admission {
            caller: Caller::anonymous(),
            session: None,
            scope: None,
            brand: None,
            preloaded: Rows::default(),
        });
    }
    let presented = match Presented::read(request) {
        Ok(presented) => presented,
        Err(refusal) => return Err(refuse(app, route, request, refusal).await),
    };
    let requested = brands::requested(route.brand, request);
    let brand_id = requested.as_ref().ok().copied().flatten();
    let [credential, brand, relations, preloaded] =
        read(app, route, request, &presented, brand_id).await?;
    let identified = match presented.identify(&credential)? {
        Ok(identified) => identified,
        Err(refusal) => return Err(refuse(app, route, request, refusal).await),
    };

    let relations = relations_of(&identified, request, &relations)?;
    let scope = match authorize(app, route, request, &identified, &relations, brand_id).await {
        Ok(term) => term.scope(),
        Err(error) => {
            let mut entry = route.failure(app, request, &identified.caller, &error);
            entry.result = Outcome::Deny;
            entry.brand_id = brand.first()?.map(Brand::id);
            failures::record_of(app, identified.session.as_ref(), entry).await;
            return Err(error);
        }
    };
    let brand = match (requested?, &identified.caller.credential) {
        (Some(_), _) => Some(brand.found("brand")?),
        (None, Credential::Key { .. }) => credential.first()?,
        (None, _) => None,
    };
    Ok(Admission {
        caller: identified.caller,
        session: identified.session,
        scope,
        brand,
        preloaded,
    })
}

/// The rows of the credential, the brand, the caller's relations and the route's preload, from one batch.
async fn read(
    app: &App,
    route: &Route,
    request: &Incoming,
    presented: &Presented,
    brand: Option<BrandId>,
) -> Result<[Rows; 4]> {
    let relations = match presented {
        Presented::AccessToken { session, .. } if route.rule.has_any(&IN_A_REGION) => {
            Some(regions::relations_query(session, request))
        }
        _ => None,
    };
    let groups = [
        presented.statements(request),
        brand.map(brands::lookup).into_iter().collect(),
        relations.into_iter().collect(),
        (brand
            .zip(route.preload)
            .map(|(id, preload)| preload(id, request)))
        .into_iter()
        .collect(),
    ];
    let lengths = groups.each_ref().map(Vec::len);
    let statements: Vec<_> = groups.into_iter().flatten().collect();
    let mut results = app.db.batch(&statements).await?.into_iter();
    Ok(lengths.map(|length| results.by_ref().take(length).last().unwrap_or_default()))
}

/// How the caller stands to the things that the path names.
fn relations_of(
    identified: &Identified,
    request: &Incoming,
    in_region: &Rows,
) -> Result<Vec<Marker>> {
    let player = identified.membership().and_then(|it| it.player.as_deref());
    let names = |parameter, id: Option<&str>| id.is_some() && request.parameter(parameter) == id;
    let is_own = names("user", identified.caller.user().map(|it| &**it)) || names("player", player);
    let mut relations = Vec::from_iter(is_own.then_some(Marker::Own));
    for (row, marker) in in_region
        .0
        .iter()
        .flat_map(|row| IN_A_REGION.map(|it| (row, it)))
    {
        relations.extend(row.flag(marker.as_str())?.then_some(marker));
    }
    Ok(relations)
}

async fn authorize(
    app: &App,
    route: &Route,
    request: &Incoming,
    identified: &Identified,
    relations: &[Marker],
    brand: Option<BrandId>,
) -> Result<Term> {
    let Identified {
        caller,
        session,
        by_cookie,
    } = identified;
    if request
        .header("x-operator-id")
        .is_some_and(|id| id != caller.actor().id)
    {
        counters::count(&app.db, MISMATCH_COUNTER, counters::FOR_EVER).await?;
        return Err(ApiError::forbidden(
            "X-Operator-Id is not the holder of this credential.",
        ));
    }
    if let Some(session) = session {
        if *by_cookie && route.is_mutation() {
            session.check_csrf(request)?;
        }
        session.operator.check_standing()?;
    }
    let term = route.check(caller, relations)?;
    let own_brand = match caller.credential {
        Credential::Key { brand, .. } => Some(brand),
        _ => identified.membership().map(|it| it.brand),
    };
    match own_brand.zip(brand) {
        Some((own, named)) if own != named => Err(ApiError::not_found("brand")),
        _ => Ok(term),
    }
}

impl Route {
    /// The route's rule, and the limit that holds on every route: a key stays in its brand.
    pub fn check(&self, caller: &Caller, relations: &[Marker]) -> Result<Term> {
        let term = self.rule.check(caller, relations)?;
        let is_key = matches!(caller.credential, Credential::Key { .. });
        if is_key && self.brand == BrandUse::None && term.scope().is_some() {
            return Err(ApiError::forbidden(
                "This concerns every brand, and a key has only one.",
            ));
        }
        Ok(term)
    }
}

async fn refuse(app: &App, route: &Route, request: &Incoming, refusal: Refusal) -> ApiError {
    let (caller, error) = match refusal {
        Refusal::TokenExpired(error) => return error,
        Refusal::Absent => {
            let message = "Sign in, or send a key as `Authorization: Bearer …`.";
            (
                Caller::anonymous(),
                ApiError::new(ErrorCode::Unauthenticated, message),
            )
        }
        Refusal::Unknown(error) => (
            Caller::anonymous(),
            failures::count_guess(app, request, error).await,
        ),
        Refusal::Ended(caller, error) => (*caller, error),
    };
    failures::record_sparingly(app, route.failure(app, request, &caller, &error)).await;
    error
}
