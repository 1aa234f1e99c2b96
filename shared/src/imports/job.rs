//! An import that runs by itself: it finds or is given its rows, checks each, waits for the operator,
//! and then imports each.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::RowOutcome;
use crate::api::{ApiError, Bounded, Code, List, Reason, Reference};
use crate::catalogue::Schedule;
use crate::id::{ConnectionId, ImportId, PlayerId};
use crate::macros::string_enum;
use crate::time::Timestamp;

string_enum! {
    ImportKind {
        /// PayPal subscriptions, from a file.
        Subscriptions = "subscriptions",
        /// PayPal subscriptions that Bursar finds there. It takes no file.
        AtPayPal = "at_paypal",
        /// A file of `player`, `plan` and `paid_through`.
        Prepaid = "prepaid",
    }
}

string_enum! {
    ImportStatus {
        Finding = "finding",
        /// Working out what each row would do.
        Checking = "checking",
        /// Nothing has been changed, and it waits to be started.
        Checked = "checked",
        Importing = "importing",
        Done = "done",
    }
}

string_enum! {
    /// What would mend a row.
    Need {
        Plan = "plan",
        Player = "player",
    }
}

impl ImportStatus {
    pub fn is_at_work(self) -> bool {
        !matches!(self, Self::Checked | Self::Done)
    }

    pub fn check_at_rest(self) -> Result<(), ApiError> {
        match self.is_at_work() {
            true => Err(ApiError::conflict(format!("This import is still {self}."))),
            false => Ok(()),
        }
    }

    pub fn check_start(self) -> Result<(), ApiError> {
        self.check_at_rest()?;
        match self {
            Self::Done => Err(ApiError::conflict(
                "This import is done. Mend its errors and check again.",
            )),
            _ => Ok(()),
        }
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ImportOptions {
    pub kind: ImportKind,
    /// The body is the file in base64, from a client that can send only text.
    pub base64: Option<bool>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct StartImport {
    /// Also sends the app `payment.changed` for each past payment.
    #[serde(default)]
    pub announce_payments: bool,
    pub reason: Option<Reason>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Import {
    pub id: ImportId,
    pub kind: ImportKind,
    pub status: ImportStatus,
    /// Null for prepaid time.
    pub connection: Option<ConnectionId>,
    pub counts: ImportCounts,
    /// The PayPal plans that its subscriptions are on.
    pub plans: Vec<FoundPlan>,
    pub warnings: Vec<String>,
    pub created_at: Timestamp,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct ImportCounts {
    pub rows: u32,
    /// Those that the present pass has yet to reach.
    pub waiting: u32,
    /// Checked, and not imported yet.
    pub ready: u32,
    pub imported: u32,
    pub unchanged: u32,
    pub errors: u32,
    /// Of the errors, those with no player, and those of them with a match by e-mail.
    pub without_player: u32,
    pub with_suggestion: u32,
    pub with_warning: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct FoundPlan {
    pub id: Reference,
    pub subscribers: u32,
    /// Null if PayPal does not show them.
    pub terms: Option<Schedule>,
    pub charges: Option<String>,
    /// The code of the plan that it is mapped to.
    pub plan: Option<Code>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct ImportRow {
    /// The line of the file, or the place among those found.
    pub row: usize,
    pub subscription_id: Option<Reference>,
    /// Null until it has been checked. `imported` is what it would be, unless `is_saved`.
    pub outcome: Option<RowOutcome>,
    pub is_saved: bool,
    pub error: Option<String>,
    pub needs: Option<Need>,
    pub player: Option<PlayerId>,
    pub plan: Option<Code>,
    pub paid_through: Option<Timestamp>,
    pub paypal_plan_id: Option<Reference>,
    pub custom_id: Option<String>,
    /// Whom `custom_id` names, if the file or an operator has named another.
    pub overrides: Option<String>,
    /// The one player who has the payer's e-mail address.
    pub suggested_player: Option<PlayerId>,
    /// Something to look at, which does not stop it.
    pub warning: Option<String>,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct ImportRowQuery {
    pub outcome: Option<RowOutcome>,
    pub needs: Option<Need>,
    pub has_warning: Option<bool>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlayerChoices {
    #[serde(default)]
    pub rows: List<PlayerChoice, 500>,
    /// Takes the `suggested_player` of every row that has one.
    #[serde(default)]
    pub accept_suggestions: bool,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlayerChoice {
    pub row: Bounded<1, 10_000_000>,
    pub player: PlayerId,
}
