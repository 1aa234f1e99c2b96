//! Records refusals, and slows down those who cause many. A refusal stands even when it cannot be
//! recorded.

use bursar_shared::access::Membership;
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::Entry;
use bursar_shared::crypto::Digest;
use bursar_shared::logins::NetworkAddress;
use bursar_shared::time::Span;

use super::IDENTITY;
use crate::Result;
use crate::kernel::http::{Incoming, Install};
use crate::kernel::storage::{InstallDb, counters};

/// So many of one kind are recorded in an hour before only every doubling is.
const RECORDED_IN_FULL: u64 = 8;

pub async fn record(db: &InstallDb, entry: Entry) {
    if let Err(cause) = db.record(entry).await {
        db.app.log.error("A refusal was not recorded.", &cause);
    }
}

/// Anyone can get a player's account, so its failures count as a stranger's do.
pub async fn record_of(db: &InstallDb, membership: Option<&Membership>, entry: Entry) {
    match membership {
        Some(_) => record_sparingly(db, entry).await,
        None => record(db, entry).await,
    }
}

/// For failures that a stranger can cause at will. A billion in an hour make fewer than 40 entries,
/// and each of the later ones says how many there have been.
pub async fn record_sparingly(db: &InstallDb, mut entry: Entry) {
    let subject = entry
        .target
        .as_ref()
        .filter(|target| target.kind == IDENTITY.as_str());
    let source = subject.map_or_else(|| entry.actor.id.clone(), |target| bucket(&target.id));
    let Ok(count) = counters::count(db, &format!("failures:{source}"), Span::hours(1)).await else {
        return;
    };
    if count > RECORDED_IN_FULL {
        if !count.is_power_of_two() {
            return;
        }
        let cause = entry.reason.unwrap_or_default();
        entry.reason = Some(format!("{cause} ({count} such failures so far this hour)"));
    }
    record(db, entry).await;
}

/// Counts a credential that Bursar never issued, and gives the error to answer with.
///
/// A good credential is never held up by this, so that nobody who shares the app's address can
/// lock it out. Credentials are too long to guess at any rate.
pub async fn count_guess(db: &InstallDb, request: &Incoming, error: ApiError) -> ApiError {
    let limit = db.app.config.access.failed_credentials_a_minute;
    match throttle(db, request, "guesses", limit).await {
        Err(limited) if limited.code == ErrorCode::RateLimited => limited,
        _ => error,
    }
}

/// The same, for the public routes that check a token by themselves.
pub async fn refuse_guess(install: &Install, error: ApiError) -> ApiError {
    let error = count_guess(&install.db, &install.request, error).await;
    record_sparingly(&install.db, install.failure(&error)).await;
    error
}

pub async fn throttle(db: &InstallDb, request: &Incoming, kind: &str, limit: u32) -> Result<()> {
    let name = format!("{kind}:{}", bucket(&network_of(request)));
    counters::throttle(db, &name, limit).await
}

fn network_of(request: &Incoming) -> String {
    let address = request.header("cf-connecting-ip").unwrap_or_default();
    NetworkAddress::try_from(address.clone()).map_or(address, |it| it.as_str().to_owned())
}

/// One of 65,536, which bounds the number of counters and stores no address.
fn bucket(source: &str) -> String {
    hex::encode(&Digest::of(source).bytes()[..2])
}
