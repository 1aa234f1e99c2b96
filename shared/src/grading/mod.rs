//! What the daily job works out for each player: a level, tags, and a streak of days with a login.

mod cursor;

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Code, List};
use crate::figure::Figure;
use crate::macros::string_enum;
use crate::money::Money;
use crate::players::Grade;
use crate::time::{Span, Timestamp};

pub use cursor::GradingCursor;

const DAY: Span = Span::days(1);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct PlayerPolicy {
    /// A player has the highest level that they reach. It can go down after a refund.
    pub levels: List<LevelRule, 20>,
    /// A player has each tag for as long as its rule holds.
    pub tag_rules: List<TagRule, 20>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LevelRule {
    pub name: Code,
    /// Payments less refunds, and deposits that the app reported, in the brand's currency.
    #[schemars(title = "Least total paid")]
    pub min_total_paid: Figure,
}

string_enum! {
    Metric {
        TotalPaid = "total_paid",
        Streak = "streak",
        DaysSinceLogin = "days_since_login",
        DaysSinceJoining = "days_since_joining",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TagRule {
    pub tag: Code,
    pub metric: Metric,
    pub at_least: Option<Figure>,
    pub at_most: Option<Figure>,
}

pub struct PlayerActivity {
    pub total_paid: Money,
    pub joined_at: Timestamp,
    pub last_login_at: Option<Timestamp>,
    /// The streak as it was last counted, and its last day.
    pub streak: (u32, Option<Timestamp>),
    /// The days with a login since that one and before today, in order.
    pub new_days: Vec<Timestamp>,
}

impl PlayerPolicy {
    pub fn check(&self) -> Result<(), ApiError> {
        let thresholds: BTreeSet<_> = self.levels.iter().map(|it| it.min_total_paid).collect();
        if thresholds.len() < self.levels.len() {
            return Err(ApiError::field(
                "player_policy.levels",
                "must each have a threshold of their own",
            ));
        }
        Ok(())
    }

    /// The grade, and the last day that its streak has counted.
    pub fn grade(&self, activity: &PlayerActivity, now: Timestamp) -> (Grade, Option<Timestamp>) {
        let (length, through) =
            activity
                .new_days
                .iter()
                .fold(activity.streak, |(length, last), &day| {
                    (
                        if last == Some(day - DAY) {
                            length + 1
                        } else {
                            1
                        },
                        Some(day),
                    )
                });
        let streak = if through == Some(now.floor(DAY) - DAY) {
            length
        } else {
            0
        };
        let days_since = |time: Timestamp| {
            Figure::from(((now - time).as_seconds().max(0) / DAY.as_seconds()) as u32)
        };
        let paid = Figure::from(activity.total_paid);
        let holds = |rule: &&TagRule| {
            let value = match rule.metric {
                Metric::TotalPaid => paid,
                Metric::Streak => streak.into(),
                Metric::DaysSinceLogin => {
                    days_since(activity.last_login_at.unwrap_or(activity.joined_at))
                }
                Metric::DaysSinceJoining => days_since(activity.joined_at),
            };
            rule.at_least.is_none_or(|it| value >= it) && rule.at_most.is_none_or(|it| value <= it)
        };
        let reached = self.levels.iter().filter(|it| paid >= it.min_total_paid);
        let grade = Grade {
            level: reached
                .max_by_key(|it| it.min_total_paid)
                .map(|it| it.name.clone()),
            tags: self
                .tag_rules
                .iter()
                .filter(holds)
                .map(|it| it.tag.clone())
                .collect(),
            streak,
        };
        (grade, through)
    }
}
