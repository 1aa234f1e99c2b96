//! The check that every request passes before its handler runs. It costs one round trip to D1, and
//! reads nothing from a cache, so a revocation holds from the next request on.

use bursar_shared::access::{Caller, Credential, Level, Marker, Term};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::{AuditAction, Outcome};
use bursar_shared::id::{BrandId, SessionId};
use bursar_shared::metrics::Series;

use super::credential::{Identified, Presented, Refusal};
use super::{failures, keys};
use crate::Result;
use crate::identity::brands::{self, Named};
use crate::kernel::http::{Admission, BrandUse, Call, Gate, Incoming, Route, SignedIn};
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{InstallDb, InstallStatement, Rows, counters};

/// How a person who is signed in stands to what the path names, such as a region's `member`. The
/// query gives a flag for each marker. It rides in the gate's batch, on the routes that name one.
pub struct Relations {
    pub markers: &'static [Marker],
    pub query: fn(&SessionId, &Incoming) -> InstallStatement,
}

impl Offer for Relations {}

impl Relations {
    fn named_by(route: &Route) -> Option<&'static Self> {
        offered::<Self>().find(|it| route.rule.has_any(it.markers))
    }
}

pub struct AccessGate;

impl Gate for AccessGate {
    async fn admit(db: &InstallDb, route: &Route, request: &Incoming) -> Result<Admission> {
        admit(db, route, request).await
    }

    async fn record_failure(db: &InstallDb, call: &Call, error: &ApiError) {
        failures::record_of(db, call.membership(), call.failure(error)).await;
    }
}

pub async fn admit(db: &InstallDb, route: &Route, request: &Incoming) -> Result<Admission> {
    let presented = match (!route.rule.is_public())
        .then(|| Presented::read(request))
        .transpose()
    {
        Ok(presented) => presented,
        Err(refusal) => return Err(refuse(db, route, request, refusal).await),
    };
    let named = Named::read(route.brand, request);
    let [credential, mut brand, relations, mut preloaded] = read(
        db,
        route,
        request,
        presented.as_ref(),
        named.as_ref().ok().and_then(Option::as_ref),
    )
    .await?;
    // A public route asks for no credential, but an app's key still says which brand it means.
    if presented.is_none()
        && brand.is_empty()
        && matches!(named, Ok(Some(Named::Host(_))))
        && let Ok(key @ Presented::Key(_)) = Presented::read(request)
    {
        brand = db.query(key.lookup()).await?;
    }
    let identified = match presented.map(|it| it.identify(&credential)).transpose()? {
        None => Identified::nobody(),
        Some(Ok(identified)) => identified,
        Some(Err(refusal)) => return Err(refuse(db, route, request, refusal).await),
    };

    let (caller, found) = (&identified.caller, brand_in(&brand)?);
    let relations = relations_of(route, &identified, request, &relations)?;
    let scope = match authorize(db, route, request, &identified, &relations, found) {
        Ok(term) => term.scope(),
        Err(error) => {
            let mut entry = route.failure(&db.app, request, caller, &error);
            entry.result = Outcome::Deny;
            entry.brand_id = found.and_then(|it| caller.brand_to_audit(it));
            counters::note_metric(
                db,
                Series::Denials,
                &[("code", ErrorCode::Forbidden.as_str())],
            );
            failures::record_of(db, identified.membership(), entry).await;
            return Err(error);
        }
    };
    let by_host = matches!(named, Ok(Some(Named::Host(_))));
    let resolved = resolve(route, named, found, caller, &credential)
        .inspect_err(|_| counters::note_metric(db, Series::BrandResolutionFailures, &[]))?;
    // A key acts in its own brand even when the request names none.
    let is_key = matches!(caller.credential, Credential::Key { .. });
    let in_own_brand = is_key && route.brand != BrandUse::None;
    check_enabled(caller, if in_own_brand { &credential } else { &brand })?;
    // A preload needs the brand's id, which a host does not give until it has been looked up.
    if let Some((preload, brand)) = route.preload.zip(resolved).filter(|_| by_host && !is_key) {
        preloaded = db.in_brand(brand).query(preload(request)).await?;
    }
    Ok(Admission {
        caller: identified.caller,
        session: identified.session.map(|it| SignedIn {
            session: it.session,
            operator: it.operator,
        }),
        scope,
        brand: resolved,
        preloaded,
    })
}

/// For a connection that outlasts its request: whether the credential would still be let in.
pub fn readmit(
    action: AuditAction,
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
    if !brand_in(brand)?.is_some_and(|it| identified.caller.reaches(it)) {
        return Err(ApiError::not_found("brand"));
    }
    check_enabled(&identified.caller, brand).map(|()| identified.caller)
}

/// The rows of the credential, the brand, the caller's relations and the route's preload, from one batch.
async fn read(
    db: &InstallDb,
    route: &Route,
    request: &Incoming,
    presented: Option<&Presented>,
    named: Option<&Named>,
) -> Result<[Rows; 4]> {
    let relations = match presented {
        Some(Presented::AccessToken { session, .. }) => {
            Relations::named_by(route).map(|it| (it.query)(session, request))
        }
        _ => None,
    };
    let key = match presented {
        Some(Presented::Key(digest)) => Some(*digest),
        _ => None,
    };
    let preload = route.preload.and_then(|preload| match (named, key) {
        // What a body asks for can be large, so for that the header's word is not enough.
        (Some(Named::Id(id)), _) if key.is_none() || request.early_body.is_none() => {
            Some(preload(request).in_brand(*id))
        }
        (_, Some(digest)) => Some(keys::in_its_brand(digest, preload(request))),
        _ => None,
    });
    let groups = [
        presented
            .map(|it| it.statements(request))
            .unwrap_or_default(),
        // A key nearly always means its own brand, which its row tells of. Each statement costs D1 time.
        Vec::from_iter(named.filter(|_| key.is_none()).map(Named::lookup)),
        Vec::from_iter(relations),
        Vec::from_iter(preload),
    ];
    let lengths = groups.each_ref().map(Vec::len);
    let statements: Vec<_> = groups.into_iter().flatten().collect();
    let mut results = db.batch_all(statements).await?.into_iter();
    let [credential, mut brand, relations, preloaded] =
        lengths.map(|length| results.by_ref().take(length).last().unwrap_or_default());
    if let Some((named, row)) = named.filter(|_| key.is_some()).zip(credential.0.first()) {
        let own: BrandId = row.get("brand_id")?;
        let id = match named {
            Named::Id(id) => *id,
            Named::Host(_) => row.get::<Option<_>>("host_brand_id")?.unwrap_or(own),
        };
        brand = if id == own {
            credential.clone()
        } else {
            db.query(Named::Id(id).lookup()).await?
        };
    }
    Ok([credential, brand, relations, preloaded])
}

fn brand_in(rows: &Rows) -> Result<Option<BrandId>> {
    rows.0.first().map(|row| row.get("brand_id")).transpose()
}

/// The brand that the request acts in. Nobody who is limited to some ever gets all of them.
fn resolve(
    route: &Route,
    named: Result<Option<Named>>,
    found: Option<BrandId>,
    caller: &Caller,
    credential: &Rows,
) -> Result<Option<BrandId>> {
    match (named?, &caller.credential) {
        (Some(named), _) => found.map(Some).ok_or_else(|| named.unknown()),
        (None, Credential::Key { .. }) => brand_in(credential),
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
    route: &Route,
    identified: &Identified,
    request: &Incoming,
    flags: &Rows,
) -> Result<Vec<Marker>> {
    let player = identified.membership().and_then(|it| it.player.as_deref());
    let names = |parameter, id: Option<&str>| id.is_some() && request.parameter(parameter) == id;
    let is_own = names("user", identified.caller.user().map(|it| &**it)) || names("player", player);
    let mut relations = Vec::from_iter(is_own.then_some(Marker::Own));
    if let Some((row, offer)) = flags.0.first().zip(Relations::named_by(route)) {
        for &marker in offer.markers {
            relations.extend(row.flag(marker.as_str())?.then_some(marker));
        }
    }
    Ok(relations)
}

fn authorize(
    db: &InstallDb,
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
    if !route.rule.is_public()
        && request
            .header("x-operator-id")
            .is_some_and(|id| id != caller.actor().id)
    {
        counters::note_metric(db, Series::OperatorIdMismatches, &[]);
        return Err(ApiError::forbidden(
            "X-Operator-Id is not the holder of this credential.",
        ));
    }
    if let Some(session) = session {
        if *by_cookie && route.method != "GET" {
            session.check_csrf(request)?;
        }
        session.operator.check_standing()?;
    }
    let term = route.check(caller, relations)?;
    if brand.is_some_and(|it| !caller.reaches(it)) {
        counters::note_metric(db, Series::CrossBrandRefusals, &[]);
        return Err(ApiError::not_found("brand"));
    }
    Ok(term)
}

async fn refuse(db: &InstallDb, route: &Route, request: &Incoming, refusal: Refusal) -> ApiError {
    let (caller, error) = match refusal {
        Refusal::TokenExpired(error) => return error,
        Refusal::Unknown(error) => (
            Caller::anonymous(),
            failures::count_guess(db, request, error).await,
        ),
        Refusal::Ended(caller, error) => (*caller, error),
        absent @ Refusal::Absent => (Caller::anonymous(), absent.into_error()),
    };
    counters::note_metric(db, Series::Denials, &[("code", error.code.as_str())]);
    failures::record_sparingly(db, route.failure(&db.app, request, &caller, &error)).await;
    error
}
