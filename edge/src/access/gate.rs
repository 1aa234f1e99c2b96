//! The check that every request passes before its handler runs. It costs one round trip to D1, and
//! reads nothing from a cache, so a revocation holds from the next request on.

use bursar_shared::access::{Caller, Credential, Level, Marker, Scope, Term};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::Outcome;
use bursar_shared::metrics::Series;

use super::credential::{Identified, Presented, Refusal};
use super::failures;
use super::sessions::StoredSession;
use crate::app::App;
use crate::brands::{self, Brand, Named};
use crate::http::{BrandUse, Incoming, Route};
use crate::storage::{FromRow, Rows};
use crate::{Result, metrics, regions};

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
    let presented = match (!route.rule.is_public())
        .then(|| Presented::read(request))
        .transpose()
    {
        Ok(presented) => presented,
        Err(refusal) => return Err(refuse(app, route, request, refusal).await),
    };
    let named = Named::read(route.brand, request);
    let [credential, brand, relations, mut preloaded] = read(
        app,
        route,
        request,
        presented.as_ref(),
        named.as_ref().ok().and_then(Option::as_ref),
    )
    .await?;
    let identified = match presented.map(|it| it.identify(&credential)).transpose()? {
        None => Identified::nobody(),
        Some(Ok(identified)) => identified,
        Some(Err(refusal)) => return Err(refuse(app, route, request, refusal).await),
    };

    let (caller, found) = (&identified.caller, brand.first::<Brand>()?);
    let relations = relations_of(&identified, request, &relations)?;
    let scope = match authorize(app, route, request, &identified, &relations, found) {
        Ok(term) => term.scope(),
        Err(error) => {
            let mut entry = route.failure(app, request, caller, &error);
            entry.result = Outcome::Deny;
            entry.brand_id = found.and_then(|it| caller.brand_to_audit(it.id()));
            metrics::count(
                app,
                Series::Denials,
                &[("code", ErrorCode::Forbidden.as_str())],
            );
            failures::record_of(app, identified.session.as_ref(), entry).await;
            return Err(error);
        }
    };
    let by_host = matches!(named, Ok(Some(Named::Host(_))));
    let resolved = resolve(route, named, found, caller, &credential)
        .inspect_err(|_| metrics::count(app, Series::BrandResolutionFailures, &[]))?;
    // A key acts in its own brand even when the request names none.
    let is_key = matches!(caller.credential, Credential::Key { .. });
    let in_own_brand = is_key && route.brand != BrandUse::None;
    check_enabled(caller, if in_own_brand { &credential } else { &brand })?;
    // A preload needs the brand's id, which a host does not give until it has been looked up.
    if let Some((preload, brand)) = route.preload.zip(resolved).filter(|_| by_host) {
        preloaded = app.db.query(preload(brand.id(), request)).await?;
    }
    Ok(Admission {
        caller: identified.caller,
        session: identified.session,
        scope,
        brand: resolved,
        preloaded,
    })
}

/// For a connection that outlasts its request: whether the credential would still be let in.
pub fn readmit(
    action: &str,
    presented: &Presented,
    credential: &Rows,
    brand: &Rows,
) -> Result<Caller> {
    let identified = presented
        .identify(credential)?
        .map_err(Refusal::into_error)?;
    identified
        .session
        .iter()
        .try_for_each(|it| it.operator.check_standing())?;
    Route::of(action)?.check(&identified.caller, &[])?;
    if !identified
        .caller
        .reaches(brand.found::<Brand>("brand")?.id())
    {
        return Err(ApiError::not_found("brand"));
    }
    check_enabled(&identified.caller, brand).map(|()| identified.caller)
}

/// The rows of the credential, the brand, the caller's relations and the route's preload, from one batch.
async fn read(
    app: &App,
    route: &Route,
    request: &Incoming,
    presented: Option<&Presented>,
    named: Option<&Named>,
) -> Result<[Rows; 4]> {
    let relations = match presented {
        Some(Presented::AccessToken { session, .. }) if route.rule.has_any(&IN_A_REGION) => {
            Some(regions::relations_query(session, request))
        }
        _ => None,
    };
    let preload = match (named, route.preload) {
        (Some(Named::Id(id)), Some(preload)) => Some(preload(*id, request)),
        _ => None,
    };
    // A key nearly always names its own brand, which its row tells of. Each statement costs D1 time.
    let named_by_key = match (presented, named) {
        (Some(Presented::Key(_)), Some(Named::Id(id))) => Some(*id),
        _ => None,
    };
    let groups = [
        presented
            .map(|it| it.statements(request))
            .unwrap_or_default(),
        Vec::from_iter(named.filter(|_| named_by_key.is_none()).map(Named::lookup)),
        Vec::from_iter(relations),
        Vec::from_iter(preload),
    ];
    let lengths = groups.each_ref().map(Vec::len);
    let statements: Vec<_> = groups.into_iter().flatten().collect();
    let mut results = app.db.batch(&statements).await?.into_iter();
    let [credential, mut brand, relations, preloaded] =
        lengths.map(|length| results.by_ref().take(length).last().unwrap_or_default());
    if let Some(id) = named_by_key
        && let Some(own) = credential.first::<Brand>()?
    {
        brand = if id == own.id() {
            credential.clone()
        } else {
            app.db.query(Named::Id(id).lookup()).await?
        };
    }
    Ok([credential, brand, relations, preloaded])
}

/// The brand that the request acts in. Nobody who is limited to some ever gets all of them.
fn resolve(
    route: &Route,
    named: Result<Option<Named>>,
    found: Option<Brand>,
    caller: &Caller,
    credential: &Rows,
) -> Result<Option<Brand>> {
    match (named?, &caller.credential) {
        (Some(named), _) => found.map(Some).ok_or_else(|| named.unknown()),
        (None, Credential::Key { .. }) => credential.0.first().map(Brand::from_row).transpose(),
        (None, _) if route.brand == BrandUse::Optional && caller.brands.is_some() => {
            Err(brands::context_required())
        }
        (None, _) => Ok(None),
    }
}

/// Staff can still reach a disabled brand, to refund, to look things up, and to enable it again.
fn check_enabled(caller: &Caller, brand: &Rows) -> Result<()> {
    match brand.0.first() {
        Some(row) if caller.level < Level::Staff && !row.flag("enabled")? => {
            Err(ApiError::brand_disabled())
        }
        _ => Ok(()),
    }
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

fn authorize(
    app: &App,
    route: &Route,
    request: &Incoming,
    identified: &Identified,
    relations: &[Marker],
    brand: Option<Brand>,
) -> Result<Term> {
    let Identified {
        caller,
        session,
        by_cookie,
    } = identified;
    if !route.rule.is_public()
        && request
            .header("x-operator-id")
            .is_some_and(|id| id != caller.actor().id)
    {
        metrics::count(app, Series::OperatorIdMismatches, &[]);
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
    if brand.is_some_and(|it| !caller.reaches(it.id())) {
        metrics::count(app, Series::CrossBrandRefusals, &[]);
        return Err(ApiError::not_found("brand"));
    }
    Ok(term)
}

impl Route {
    /// The route's rule, and the limit that holds on every route: a key, or an operator of only some
    /// brands, has no power over the whole install.
    pub fn check(&self, caller: &Caller, relations: &[Marker]) -> Result<Term> {
        let term = self.rule.check(caller, relations)?;
        let is_a_power = term.scope().is_some() || term == Marker::Administrator.into();
        if caller.brands.is_some() && self.brand == BrandUse::None && is_a_power {
            return Err(ApiError::forbidden(
                "This concerns every brand, and this credential is limited to some.",
            ));
        }
        Ok(term)
    }
}

async fn refuse(app: &App, route: &Route, request: &Incoming, refusal: Refusal) -> ApiError {
    let (caller, error) = match refusal {
        Refusal::TokenExpired(error) => return error,
        Refusal::Unknown(error) => (
            Caller::anonymous(),
            failures::count_guess(app, request, error).await,
        ),
        Refusal::Ended(caller, error) => (*caller, error),
        absent @ Refusal::Absent => (Caller::anonymous(), absent.into_error()),
    };
    metrics::count(app, Series::Denials, &[("code", error.code.as_str())]);
    failures::record_sparingly(app, route.failure(app, request, &caller, &error)).await;
    error
}
