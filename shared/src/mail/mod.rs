//! E-mail to operators and payers.

mod to_operators;
mod to_payers;

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::email::Email;
use crate::id::{BrandId, PlayerId, UserId};
use crate::macros::string_enum;
use crate::prose::one_line;
use crate::time::Timestamp;

pub use to_operators::{WeekOfSales, WeeklySummary, last_week};
pub use to_payers::{PayerNews, TRIAL_NOTICE};

const MAX_SUBJECT: usize = 150;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct MailPolicy {
    /// An address on a domain that Cloudflare may send from. Until it is set, nothing is sent.
    pub sender: Option<Email>,
    #[schemars(title = "Replies go to")]
    pub reply_to: Option<Email>,
    #[schemars(title = "Send operators alerts")]
    pub alerts: bool,
    #[schemars(title = "Send operators a weekly summary")]
    pub weekly_summary: bool,
    #[schemars(title = "Send payers receipts")]
    pub receipts: bool,
    #[schemars(title = "Tell payers of a failed payment")]
    pub failed_payments: bool,
    #[schemars(title = "Tell payers that a trial or prepaid time is ending")]
    pub endings: bool,
    #[schemars(title = "Tell payers of a cancellation")]
    pub cancellations: bool,
}

impl Default for MailPolicy {
    fn default() -> Self {
        Self {
            sender: None,
            reply_to: None,
            alerts: true,
            weekly_summary: true,
            receipts: false,
            failed_payments: false,
            endings: false,
            cancellations: false,
        }
    }
}

impl MailPolicy {
    pub fn sends(&self, kind: MailKind) -> bool {
        self.sender.is_some()
            && match kind {
                MailKind::Alert => self.alerts,
                MailKind::WeeklySummary => self.weekly_summary,
                MailKind::Receipt => self.receipts,
                MailKind::FailedPayment => self.failed_payments,
                MailKind::TrialEnding | MailKind::TimeEnding => self.endings,
                MailKind::Cancellation => self.cancellations,
            }
    }
}

string_enum! {
    MailKind {
        Alert = "alert",
        WeeklySummary = "weekly_summary",
        Receipt = "receipt",
        FailedPayment = "failed_payment",
        TrialEnding = "trial_ending",
        TimeEnding = "time_ending",
        Cancellation = "cancellation",
    }
}

string_enum! {
    MailStatus {
        Pending = "pending",
        /// Cloudflare has taken it.
        Sent = "sent",
        /// Three days of attempts all failed.
        Failed = "failed",
        /// When its turn came, it had nobody to go to, or the brand no longer sent its kind.
        Dropped = "dropped",
    }
}

/// A mail as it is queued. It has no name or address in it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Letter {
    pub kind: MailKind,
    /// Each recipient is told of an occasion once.
    pub occasion: String,
    pub subject: String,
    pub text: String,
}

/// What a brand's mail says of the brand.
#[derive(Clone, Debug)]
pub struct Letterhead {
    pub brand: BrandId,
    pub name: String,
    /// Where Bursar is reached, if that is known.
    pub origin: Option<String>,
    pub has_account_page: bool,
    pub support_url: Option<String>,
}

impl Letterhead {
    /// Paragraphs that are `None` are left out.
    fn letter(
        &self,
        (kind, occasion): (MailKind, String),
        subject: &str,
        paragraphs: impl IntoIterator<Item = Option<String>>,
    ) -> Letter {
        let paragraphs: Vec<_> = paragraphs.into_iter().flatten().collect();
        Letter {
            kind,
            occasion: format!("{kind}:{occasion}"),
            subject: one_line(&format!("{}: {subject}", self.display_name()), MAX_SUBJECT),
            text: paragraphs.join("\n\n") + "\n",
        }
    }

    /// For the subject, and to stand before the sender's address.
    pub fn display_name(&self) -> String {
        one_line(&self.name.replace(['"', '\\', '<', '>'], " "), 60)
    }
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct QueuedMail {
    pub seq: u64,
    pub kind: MailKind,
    /// One of these two gets it. Their address is looked up when it is sent.
    pub player: Option<PlayerId>,
    pub operator: Option<UserId>,
    pub subject: String,
    pub text: String,
    pub status: MailStatus,
    pub next_attempt_at: Option<Timestamp>,
    pub failures: u32,
    /// Why the last attempt failed, or why it was dropped.
    pub error: Option<String>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct MailQuery {
    pub player: Option<PlayerId>,
    pub status: Option<MailStatus>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MailSetUp {
    /// Whether the worker has Cloudflare's binding `EMAIL`.
    pub has_binding: bool,
    pub sender: Option<Email>,
    /// What the brand's settings have it send.
    pub kinds: Vec<MailKind>,
    /// Whether Bursar knows its own address, from `PUBLIC_URL` or a domain of the brand.
    pub has_links: bool,
}

/// A refusal can quote the recipient, who must not be stored with it.
pub fn without_addresses(error: &str) -> String {
    let words = error.split_whitespace();
    let kept: Vec<_> = words
        .map(|it| if it.contains('@') { "…" } else { it })
        .collect();
    one_line(&kept.join(" "), 200)
}
