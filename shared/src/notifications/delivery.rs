//! One message on its way to one endpoint.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use url::Url;

use super::{Message, MessageType};
use crate::macros::string_enum;
use crate::prose::one_line;
use crate::time::{Span, Timestamp};

pub const RETRY_TIME: Span = Span::days(3);

const MAX_QUOTED: usize = 300;
const SHORTEST_SECRET: usize = 8;

/// The wait doubles from a minute up to six hours. The last attempt is at `give_up_at` itself.
pub fn next_attempt(failures: u32, give_up_at: Timestamp, now: Timestamp) -> Option<Timestamp> {
    let wait = Span::minutes(1 << failures.saturating_sub(1).min(9)).min(Span::hours(6));
    (now < give_up_at).then(|| (now + wait).min(give_up_at))
}

string_enum! {
    DeliveryStatus {
        Pending = "pending",
        Delivered = "delivered",
        /// Three days of attempts all failed. It can still be resent.
        Failed = "failed",
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct OutgoingDelivery {
    pub message: Message,
    pub status: DeliveryStatus,
    pub next_attempt_at: Option<Timestamp>,
    /// The latest 50, oldest first.
    pub attempts: Vec<DeliveryAttempt>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct DeliveryAttempt {
    pub at: Timestamp,
    /// Null when there was no answer.
    pub http_status: Option<u16>,
    /// Null when it was delivered.
    pub error: Option<String>,
    /// The start of the body of an answer that was not a 2xx.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub answer: Option<String>,
}

/// How a delivery stands after an attempt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeliveryProgress {
    pub status: DeliveryStatus,
    pub failures: u32,
    pub next_attempt_at: Option<Timestamp>,
}

impl DeliveryAttempt {
    /// `http_status` is `None` when there was no answer.
    pub fn answered(at: Timestamp, http_status: Option<u16>) -> Self {
        let error = match http_status {
            Some(200..=299) => None,
            Some(status) => Some(format!("The endpoint answered {status}.")),
            None => Some("The endpoint did not answer.".into()),
        };
        Self {
            at,
            http_status,
            error,
            answer: None,
        }
    }

    /// For one that could not be made.
    pub fn impossible(at: Timestamp, why: &str) -> Self {
        Self {
            error: Some(why.into()),
            ..Self::answered(at, None)
        }
    }

    /// Keeps the start of what the endpoint said, without the parts of its address, if that is secret.
    pub fn quoting(self, body: &str, secret_address: Option<&Url>) -> Self {
        let parts = secret_address.into_iter().flat_map(|url| {
            let query = url.query().unwrap_or_default();
            url.path().split('/').chain(query.split(['&', '=']))
        });
        let body = (parts.filter(|it| it.len() >= SHORTEST_SECRET))
            .fold(body.to_owned(), |body, part| body.replace(part, "…"));
        Self {
            answer: Some(one_line(&body, MAX_QUOTED)).filter(|it| !it.is_empty()),
            ..self
        }
    }

    pub fn progress(&self, earlier_failures: u32, give_up_at: Timestamp) -> DeliveryProgress {
        let has_failed = self.error.is_some();
        let failures = earlier_failures + u32::from(has_failed);
        let next_attempt_at = next_attempt(failures, give_up_at, self.at).filter(|_| has_failed);
        let status = match (has_failed, next_attempt_at) {
            (false, _) => DeliveryStatus::Delivered,
            (true, Some(_)) => DeliveryStatus::Pending,
            (true, None) => DeliveryStatus::Failed,
        };
        DeliveryProgress {
            status,
            failures,
            next_attempt_at,
        }
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct DeliveryQuery {
    pub status: Option<DeliveryStatus>,
    /// `true` for those whose last attempt failed, whether or not they will be tried again.
    pub failing: Option<bool>,
    #[serde(rename = "type")]
    pub kind: Option<MessageType>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ResendSince {
    /// Messages are kept for 30 days, including those from before the endpoint was added.
    pub since: Timestamp,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Resent {
    pub queued: usize,
    /// One call queues about 5,000. If there are more, call again with this as `since`.
    pub continue_from: Option<Timestamp>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::at;

    #[test]
    fn retries_back_off_and_span_three_days() {
        let start = at("2026-03-10");
        let mut times = vec![start];
        while let Some(next) = next_attempt(
            times.len() as u32,
            start + RETRY_TIME,
            times[times.len() - 1],
        ) {
            times.push(next);
        }
        let minutes: Vec<_> = times
            .iter()
            .map(|&time| (time - start).as_seconds() / 60)
            .collect();
        assert_eq!(minutes[..5], [0, 1, 3, 7, 15]);
        assert_eq!((minutes.len(), times.last()), (21, Some(&at("2026-03-13"))));
    }

    #[test]
    fn only_a_2xx_is_a_delivery() {
        let error = |status| DeliveryAttempt::answered(at("2026-03-10"), status).error;
        assert_eq!((error(Some(200)), error(Some(299))), (None, None));
        assert_eq!(error(Some(302)).unwrap(), "The endpoint answered 302.");
        assert_eq!(error(None).unwrap(), "The endpoint did not answer.");
    }

    #[test]
    fn an_answer_is_quoted_briefly_and_without_a_secret_address() {
        let url = Url::parse("https://chat.example.com/hook/s3cr3t-token?key=0123456789").unwrap();
        let quote = |body: &str| {
            let attempt = DeliveryAttempt::answered(at("2026-03-10"), Some(404));
            attempt.quoting(body, Some(&url)).answer
        };
        assert_eq!(
            quote("No /hook/s3cr3t-token\nfor 0123456789").unwrap(),
            "No /hook/… for …"
        );
        assert_eq!(quote(&"é".repeat(999)).unwrap().chars().count(), 300);
        assert_eq!(quote(" "), None);
    }

    #[test]
    fn a_failure_is_tried_again_until_the_time_is_up() {
        let after = |time, status| {
            let it = DeliveryAttempt::answered(at(time), status).progress(2, at("2026-03-13"));
            (it.status, it.failures, it.next_attempt_at)
        };
        assert_eq!(
            after("2026-03-10", Some(204)),
            (DeliveryStatus::Delivered, 2, None)
        );
        assert_eq!(
            after("2026-03-10", Some(500)),
            (DeliveryStatus::Pending, 3, Some(at("2026-03-10T00:04:00Z")))
        );
        assert_eq!(after("2026-03-13", None), (DeliveryStatus::Failed, 3, None));
        assert_eq!(
            after("2026-03-14", Some(200)),
            (DeliveryStatus::Delivered, 2, None)
        );
    }
}
