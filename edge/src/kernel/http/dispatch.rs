//! Finds the route, checks the caller, runs the handler and writes the answer.

use std::collections::BTreeMap;
use std::rc::Rc;

use bursar_shared::access::{Caller, Operator, Session};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::id::BrandId;
use bursar_shared::scope::Scope;
use percent_encoding::percent_decode_str;
use worker::Headers;

use super::call::Checked;
use super::reply::Response;
use super::request::read_body;
use super::{Call, Incoming, Route, query, staleness};
use crate::kernel::error::Result;
use crate::kernel::platform;
use crate::kernel::storage::{InstallDb, Rows};

/// Room for 500 of the longest ids.
const LARGEST_EARLY_BODY: usize = 96 << 10;

type Router = matchit::Router<Vec<&'static Route>>;

thread_local! {
    static ROUTER: Router = router();
}

/// The check that every request passes before its handler runs.
pub trait Gate {
    async fn admit(db: &InstallDb, route: &Route, request: &Incoming) -> Result<Admission>;

    async fn record_failure(db: &InstallDb, call: &Call, error: &ApiError);
}

pub struct Admission {
    pub caller: Caller,
    pub session: Option<SignedIn>,
    /// The scope that let the caller in, if it was a scope.
    pub scope: Option<Scope>,
    pub brand: Option<BrandId>,
    pub preloaded: Rows,
}

pub struct SignedIn {
    pub session: Session,
    pub operator: Operator,
}

fn router() -> Router {
    let mut by_path = BTreeMap::<_, Vec<_>>::new();
    for route in Route::all() {
        by_path.entry(route.path).or_default().push(route);
    }
    let mut router = Router::new();
    for (path, routes) in by_path {
        let pattern = path.replace('{', ":").replace('}', "");
        let inserted = router.insert(pattern, routes);
        inserted.expect("the route table has no clashing paths");
    }
    router
}

pub async fn dispatch<G: Gate>(
    db: InstallDb,
    request: worker::Request,
) -> worker::Result<worker::Response> {
    let (app, began) = (&db.app, platform::now());
    let mut unknown = Vec::new();
    let (action, answered) = match find_route(&request) {
        Ok((route, incoming)) => {
            if let Some(upgrade) = route.upgrade.filter(|_| incoming.wants_a_socket()) {
                return upgrade(&db, route, incoming).await;
            }
            unknown = query::unknown_names(route, &incoming);
            (
                Some(route.action.as_str()),
                answer::<G>(&db, route, incoming, request, &unknown).await,
            )
        }
        Err(error) => (None, Err(error)),
    };
    let response = answered.unwrap_or_else(|error| {
        app.log.refusal(action, error.code);
        Response::error(error, &app.request_id)
    });
    db.start_due_tasks();
    let headers = Headers::new();
    headers.set("x-request-id", &app.request_id)?;
    headers.set(staleness::READ_AT, &began.to_string())?;
    headers.set("cache-control", "no-store")?;
    headers.set("x-content-type-options", "nosniff")?;
    if !unknown.is_empty() {
        headers.set(query::UNKNOWN_HEADER, &unknown.join(", "))?;
    }
    for (name, value) in &response.headers {
        headers.append(name, value)?;
    }
    Ok(worker::Response::builder()
        .with_status(response.status)
        .with_headers(headers)
        .fixed(response.body.into_bytes()))
}

async fn answer<G: Gate>(
    db: &InstallDb,
    route: &'static Route,
    mut request: Incoming,
    mut raw: worker::Request,
    unknown_parameters: &[String],
) -> Result<Response> {
    let length = || request.header("content-length")?.parse::<usize>().ok();
    if route.preload.is_some()
        && route.method == "POST"
        && length().is_some_and(|it| it <= LARGEST_EARLY_BODY)
    {
        request.early_body = Some(read_body(&mut raw, route.body_mebibytes).await?);
    }
    let admission = G::admit(db, route, &request).await?;
    query::check(route, unknown_parameters)?;
    let body = match &request.early_body {
        Some(body) => body.clone(),
        // Only now, so that a stranger cannot make a private route read a megabyte.
        None => read_body(&mut raw, route.body_mebibytes).await?,
    };
    let call = Call(Rc::new(Checked {
        app: db.app.clone(),
        install_db: db.clone(),
        request,
        route,
        caller: admission.caller,
        session: admission.session,
        scope: admission.scope,
        brand: admission.brand,
        body,
        preloaded: admission.preloaded.into(),
    }));
    let result = (route.handle)(call.clone()).await;
    // Public routes record their own failures, sparingly, since anyone can cause them.
    if let Err(error) = &result
        && !route.rule.is_public()
        && (route.is_mutation() || error.code == ErrorCode::Forbidden)
    {
        G::record_failure(db, &call, error).await;
    }
    result?
}

fn find_route(raw: &worker::Request) -> Result<(&'static Route, Incoming)> {
    let malformed = || ApiError::new(ErrorCode::BadRequest, "The URL is malformed.");
    let url = raw.url().map_err(|_| malformed())?;
    let method = raw.inner().method();
    let (route, parameters) = ROUTER.with(|router| {
        let found = (router.at(url.path())).map_err(|_| ApiError::not_found("route"))?;
        let Some(&route) = found.value.iter().find(|route| route.method == method) else {
            let allowed: Vec<_> = found.value.iter().map(|route| route.method).collect();
            let message = format!("This route takes only {}.", allowed.join(", "));
            return Err(ApiError::new(ErrorCode::MethodNotAllowed, message));
        };
        let parameters = found.params.iter().map(|(name, value)| {
            let value = percent_decode_str(value).decode_utf8();
            Ok((name.to_owned(), value.map_err(|_| malformed())?.into()))
        });
        Ok((route, parameters.collect::<Result<_>>()?))
    })?;
    let request = Incoming {
        url,
        // A handle to the same headers. Cloning `Headers` would copy them all.
        headers: Headers(raw.headers().0.clone()),
        parameters,
        early_body: None,
    };
    Ok((route, request))
}
