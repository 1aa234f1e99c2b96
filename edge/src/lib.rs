//! Bursar's Cloudflare Worker. Its layers, from the lowest, are `kernel`, `identity`, `money`,
//! `gateways`, `flows` and `features`. Imports point only downwards, and `registry` lists every module.

mod features;
mod flows;
mod gateways;
mod identity;
mod kernel;
mod money;
mod registry;

use worker::{Context, Env, Request, Response, ScheduleContext, ScheduledEvent, event};

use features::{console, images};
use identity::access::AccessGate;
use kernel::error::Result;
use kernel::storage::InstallDb;

/// Bad configuration stops the worker here, before it can answer anything.
#[event(start)]
fn start() {
    kernel::platform::config();
    kernel::registry::install(registry::MODULES);
}

#[event(fetch)]
async fn fetch(request: Request, env: Env, context: Context) -> worker::Result<Response> {
    let path = request.path();
    if let Some(site) = console::Site::at(&request, &path) {
        return site.serve(&env, &request).await;
    }
    if let Some(image) = images::serve(&env, &request, &path).await? {
        return Ok(image);
    }
    kernel::http::dispatch::<AccessGate>(InstallDb::open(&env, Some(context))?, request).await
}

#[event(scheduled)]
async fn scheduled(_event: ScheduledEvent, env: Env, _context: ScheduleContext) {
    match InstallDb::open(&env, None) {
        Ok(db) => kernel::jobs::run_due(&db).await,
        Err(cause) => worker::console_error!("The jobs cannot start: {cause}"),
    }
}
