//! Finds an account's subscriptions. The list may leave out those that another app sold, and
//! Transaction Search misses those that never paid, so both are read.

use bursar_shared::api::Reference;
use bursar_shared::paypal::requests::whole_seconds;
use bursar_shared::time::{Span, Timestamp};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::client::Client;
use super::operations::items;
use crate::gateways::interface::FoundSubscriptions;
use crate::kernel::platform::CallError;

/// Whoever still has time on a yearly plan has paid within this.
const LOOK_BACK: Span = Span::days(400);
const LONGEST_WINDOW: u32 = 31 * 24;

#[derive(Serialize, Deserialize)]
enum Cursor {
    List {
        page: u32,
    },
    /// The window of `hours` that ends at `until`.
    Search {
        until: Timestamp,
        hours: u32,
        page: u32,
    },
}

pub(super) async fn next_page(
    client: &Client,
    cursor: Option<&str>,
    since: Timestamp,
) -> Result<FoundSubscriptions, CallError> {
    let cursor = cursor.and_then(|it| serde_json::from_str(it).ok());
    let window = |until, hours| Cursor::Search {
        until,
        hours,
        page: 1,
    };
    let found = |ids, next: Option<Cursor>| FoundSubscriptions {
        ids,
        next_cursor: next.and_then(|it| serde_json::to_string(&it).ok()),
        warning: None,
    };
    let without = |warning: &str, next| FoundSubscriptions {
        warning: Some(warning.to_owned()),
        ..found(Vec::new(), next)
    };
    match cursor.unwrap_or(Cursor::List { page: 1 }) {
        Cursor::List { page } => {
            let path = format!(
                "/v1/billing/subscriptions?statuses=ACTIVE,SUSPENDED&page_size=20&page={page}"
            );
            let search = window(since, LONGEST_WINDOW);
            match client.get(&path).await {
                Ok(answer) => {
                    let ids = ids_in(items(&answer, "subscriptions").iter().map(|it| &it["id"]));
                    let next = if ids.is_empty() {
                        search
                    } else {
                        Cursor::List { page: page + 1 }
                    };
                    Ok(found(ids, Some(next)))
                }
                Err(cause) if cause.refusal().is_some() => Ok(without(
                    "PayPal would not list the subscriptions, so those that have never paid may be missing.",
                    Some(search),
                )),
                Err(cause) => Err(cause),
            }
        }
        Cursor::Search { until, hours, page } => {
            let from = until - Span::hours(hours);
            let [start, end] = [from, until].map(whole_seconds);
            let path = format!(
                "/v1/reporting/transactions?start_date={start}&end_date={end}&page_size=500&page={page}"
            );
            match client.get(&path).await {
                Ok(answer) => {
                    let details = items(&answer, "transaction_details");
                    let ids = ids_in(
                        details
                            .iter()
                            .map(|it| &it["transaction_info"]["paypal_reference_id"]),
                    );
                    let next = match answer["total_pages"].as_u64() > Some(page.into()) {
                        true => Some(Cursor::Search {
                            until,
                            hours,
                            page: page + 1,
                        }),
                        false => (from > since - LOOK_BACK).then(|| window(from, hours)),
                    };
                    Ok(found(ids, next))
                }
                Err(cause) if cause.is_issue("RESULTSET_TOO_LARGE") && hours > 1 => {
                    Ok(found(Vec::new(), Some(window(until, hours / 2))))
                }
                Err(cause) if cause.refusal().is_some() => Ok(without(
                    "PayPal refused Transaction Search, so subscriptions that another app sold, \
                     or that are cancelled with time left, may be missing. Turn it on \
                     for this app at PayPal, which can take nine hours, \
                     or import the Activity download.",
                    None,
                )),
                Err(cause) => Err(cause),
            }
        }
    }
}

fn ids_in<'a>(values: impl Iterator<Item = &'a Value>) -> Vec<Reference> {
    let ids = values
        .filter_map(Value::as_str)
        .filter(|it| it.starts_with("I-"));
    ids.filter_map(|it| it.parse().ok()).collect()
}
