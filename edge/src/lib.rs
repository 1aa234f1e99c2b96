//! Bursar's Cloudflare Worker. `routes` lists everything that it answers, and `jobs` everything
//! that it does by itself.

mod access;
mod accounts;
mod agents;
mod alerts;
mod app;
mod aria;
mod audit;
mod billing;
mod brands;
mod btcpay;
mod catalogue;
mod checkouts;
mod clusters;
mod commit;
mod console;
mod content;
mod encryption;
mod feed;
mod finance;
mod http;
mod jobs;
mod metrics;
mod notifications;
mod paypal;
mod platform;
mod players;
mod providers;
mod reconciliation;
mod refunds;
mod regions;
mod routes;
mod search;
mod sign_in;
mod status;
mod storage;
mod wallets;
mod webhooks;
mod zaprite;

use bursar_shared::api::ApiError;
use worker::{Context, Env, Request, Response, ScheduleContext, ScheduledEvent, event};

use app::App;

type Result<T, E = ApiError> = std::result::Result<T, E>;

/// Bad configuration stops the worker here, before it can answer anything.
#[event(start)]
fn start() {
    platform::config();
}

#[event(fetch)]
async fn fetch(request: Request, env: Env, context: Context) -> worker::Result<Response> {
    if console::is_for_console(&request) {
        return console::serve(&env, &request).await;
    }
    http::dispatch(App::new(&env, Some(context))?, request).await
}

#[event(scheduled)]
async fn scheduled(_event: ScheduledEvent, env: Env, _context: ScheduleContext) {
    match App::new(&env, None) {
        Ok(app) => jobs::run_due(&app).await,
        Err(cause) => worker::console_error!("The jobs cannot start: {cause}"),
    }
}
