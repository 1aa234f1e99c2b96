//! Finds the route, checks the caller, runs the handler and writes the answer.

use std::collections::BTreeMap;
use std::rc::Rc;

use bursar_shared::api::{ApiError, ErrorCode};
use percent_encoding::percent_decode_str;
use worker::Headers;

use super::call::Checked;
use super::reply::Response;
use super::request::read_body;
use super::{Call, Incoming, Route};
use crate::app::App;
use crate::{Result, access, feed, routes};

type Router = matchit::Router<Vec<&'static Route>>;

thread_local! {
    static ROUTES: &'static [Route] = routes::table().leak();
    static ROUTER: Router = router(routes());
}

pub fn routes() -> &'static [Route] {
    ROUTES.with(|routes| *routes)
}

fn router(routes: &'static [Route]) -> Router {
    let mut by_path = BTreeMap::<_, Vec<_>>::new();
    for route in routes {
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

pub async fn dispatch(app: App, request: worker::Request) -> worker::Result<worker::Response> {
    let (action, answered) = match find_route(&request) {
        Ok((route, incoming)) if route.action == "feed.view" && incoming.wants_a_socket() => {
            return feed::connect(&app, route, incoming).await;
        }
        Ok((route, incoming)) => (
            Some(route.action),
            answer(&app, route, incoming, request).await,
        ),
        Err(error) => (None, Err(error)),
    };
    let response = answered.unwrap_or_else(|error| {
        app.log.refusal(action, error.code);
        Response::error(error, &app.request_id)
    });
    app.start_follow_ups();
    let headers = Headers::new();
    headers.set("x-request-id", &app.request_id)?;
    headers.set("cache-control", "no-store")?;
    headers.set("x-content-type-options", "nosniff")?;
    for (name, value) in &response.headers {
        headers.append(name, value)?;
    }
    Ok(worker::Response::builder()
        .with_status(response.status)
        .with_headers(headers)
        .fixed(response.body.into_bytes()))
}

async fn answer(
    app: &App,
    route: &'static Route,
    request: Incoming,
    mut raw: worker::Request,
) -> Result<Response> {
    let admission = access::admit(app, route, &request).await?;
    let call = Call(Rc::new(Checked {
        app: app.clone(),
        request,
        route,
        caller: admission.caller,
        session: admission.session,
        scope: admission.scope,
        brand: admission.brand,
        // Only now, so that a stranger cannot make a private route read a megabyte.
        body: read_body(&mut raw).await?,
        preloaded: admission.preloaded.into(),
    }));
    let result = (route.handle)(call.clone()).await;
    // Public routes record their own failures, sparingly, since anyone can cause them. A claim that
    // has lost is an error to its caller, but it was saved, with its entry.
    if let Err(error) = &result
        && !route.rule.is_public()
        && error.code != ErrorCode::RegionTakeoverLost
        && (route.is_mutation() || error.code == ErrorCode::Forbidden)
    {
        access::failures::record_of(app, call.session.as_ref(), call.failure(error)).await;
    }
    result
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
    };
    Ok((route, request))
}
