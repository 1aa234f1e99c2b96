//! What operators decide about a subscription. A decision is a fact like any other.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    AgreementState, Fact, PaymentState, Subscription, SubscriptionKind, SubscriptionRecord,
    SubscriptionState,
};
use crate::api::{ApiError, Bounded, Code, PageUrl, Reason, Reference};
use crate::catalogue::{Period, Plan};
use crate::id::PlayerId;
use crate::time::Timestamp;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Decision {
    pub as_of: Timestamp,
    pub subscription: String,
    pub action: Action,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    /// A subscription that nobody pays for.
    Grant {
        player: PlayerId,
        plan: Code,
        until: Timestamp,
    },
    /// The same for some days, which follow the time that the player has.
    GrantDays {
        player: PlayerId,
        plan: Code,
        days: u32,
        is_redeemed: bool,
    },
    /// Gives another plan's benefits until the next payment, which brings the plan that it is for.
    ChangePlan(Code),
    /// Names the player of a subscription that the provider has no player for.
    AssignPlayer(PlayerId),
    /// Says whose it has been all along, whomever the provider names.
    NamePlayer(PlayerId),
    /// Time that was paid for in another system.
    Import {
        player: PlayerId,
        plan: Code,
        until: Timestamp,
    },
    /// Gives it to another player, whomever the provider names.
    Transfer(PlayerId),
    /// Ends prepaid time that has moved to another player. Later payments start afresh.
    GiveAwayTime,
    /// Accepts a subscription that was started at another price than its plan's.
    AcceptTerms,
    /// What was paid for lasts. A grant ends at once.
    Cancel,
    /// Counts this payment's period from now, since it was nobody's until now.
    StartPeriod(Reference),
    /// Counts a payment that its terms do not explain as one period of this plan.
    CountAs { payment: Reference, plan: Code },
    /// Names the grant that takes the time which `GiveAwayTime` ends.
    HandTo(String),
    /// Makes a grant of that time, so that it follows the payments that bought it.
    HandedFrom(String),
    /// Adds time that came with the thing which the subscription pays for.
    BringTime { until: Timestamp },
    /// The dates that an earlier release gave, which upgrading must not shorten.
    KeepDates(KeptDates),
    /// Ends those, since a payment that they rested on has gone back.
    DropKeptDates,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct KeptDates {
    pub trial_ends_at: Option<Timestamp>,
    pub paid_through: Option<Timestamp>,
    pub access_until: Timestamp,
}

impl Action {
    pub fn on(self, subscription: &str, now: Timestamp) -> Fact {
        Fact::Decision(Decision {
            as_of: now,
            subscription: subscription.to_owned(),
            action: self,
        })
    }
}

impl SubscriptionState {
    pub fn check_open(&self, now: Timestamp) -> Result<(), ApiError> {
        let has_ended = match self.agreement {
            Some(state) => matches!(state, AgreementState::Cancelled | AgreementState::Expired),
            None => !self.gives_access(now),
        };
        if has_ended {
            return Err(ApiError::conflict(format!(
                "This subscription is {}.",
                self.status(now)
            )));
        }
        Ok(())
    }

    /// Whether its provider may charge for it again.
    pub fn is_renewing(&self) -> bool {
        matches!(
            self.agreement,
            Some(AgreementState::Active | AgreementState::Suspended)
        )
    }

    /// Whether its player may pay for its plan again.
    pub fn check_renew(&self) -> Result<(), ApiError> {
        if self.is_renewing() {
            return Err(ApiError::conflict(
                "PayPal renews this subscription, and a second would be charged as well. Cancel it first.",
            ));
        }
        Ok(())
    }

    pub fn check_reconcile(&self) -> Result<(), ApiError> {
        if self.kind == SubscriptionKind::Granted {
            return Err(ApiError::conflict(
                "A grant has no provider to compare it with.",
            ));
        }
        Ok(())
    }

    pub fn check_change_to(&self, plan: &Plan) -> Result<(), ApiError> {
        let is_recurring = self.kind == SubscriptionKind::Recurring;
        if plan.code == self.plan && self.next_plan.is_none() {
            Err(ApiError::field("plan", "is the plan that it is on"))
        } else if is_recurring && plan.terms.period == Period::Once {
            Err(ApiError::field(
                "plan",
                "is a one-off purchase, which PayPal cannot renew",
            ))
        } else {
            Ok(())
        }
    }
}

impl PaymentState {
    /// Gives its subscription, and the plan that this was on.
    pub fn check_explain(&self) -> Result<(&str, &Code), ApiError> {
        let subject = self
            .subscription_reference
            .as_deref()
            .zip(self.plan.as_ref());
        subject.filter(|_| self.is_unexplained()).ok_or_else(|| {
            ApiError::conflict(
                "Only a payment that its subscription's terms do not explain needs this.",
            )
        })
    }

    pub fn count_as(&self, plan: &Plan) -> Result<Action, ApiError> {
        if plan.terms.period == Period::Once {
            return Err(ApiError::field(
                "plan",
                "is a one-off purchase, and this payment is a subscription's",
            ));
        }
        Ok(Action::CountAs {
            payment: self.reference.clone(),
            plan: plan.code.clone(),
        })
    }
}

impl SubscriptionRecord {
    /// A change of plan keeps the dates. So it would put an end on a one-off purchase, or give for
    /// ever what is sold by the period.
    pub fn check_change_to(&self, plan: &Plan) -> Result<(), ApiError> {
        self.state.check_change_to(plan)?;
        let as_bought = format!("{}/", plan.code);
        if self.state.kind == SubscriptionKind::Prepaid
            && self.state.reference.starts_with(&as_bought)
        {
            return Ok(());
        }
        let is_once = |it: &Plan| it.terms.period == Period::Once;
        let problem = match (is_once(&self.plan), is_once(plan)) {
            (false, true) => "is a one-off purchase, and this subscription runs for a period",
            (true, false) => "runs for a period, and this is a one-off purchase",
            _ if plan.benefits.gives_a_tier() != self.plan.benefits.gives_a_tier() => {
                "must be an item if this is one, and give a tier if this does"
            }
            _ => return Ok(()),
        };
        Err(ApiError::field("plan", problem))
    }
}

pub type GivenDays = Bounded<1, 3660>;

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewGrant {
    pub player: PlayerId,
    /// The plan's code.
    pub plan: Code,
    /// With neither this nor `days`, it lasts until it is revoked.
    pub until: Option<Timestamp>,
    /// A length, which adds to the time that the player has.
    pub days: Option<GivenDays>,
    pub reason: Reason,
}

impl NewGrant {
    pub fn action(&self, now: Timestamp) -> Result<Action, ApiError> {
        if let Some(days) = self.days {
            if self.until.is_some() {
                return Err(ApiError::field("days", "cannot be given with until"));
            }
            return Ok(Action::GrantDays {
                player: self.player.clone(),
                plan: self.plan.clone(),
                days: days.get(),
                is_redeemed: false,
            });
        }
        let until = self.until.unwrap_or(Timestamp::FOR_EVER);
        if until <= now {
            return Err(ApiError::field("until", "must be in the future"));
        }
        Ok(Action::Grant {
            player: self.player.clone(),
            plan: self.plan.clone(),
            until,
        })
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlanChange {
    /// The new plan's code.
    pub plan: Code,
    /// Where the payer goes after approving the change at PayPal.
    pub return_url: Option<PageUrl>,
    pub reason: Option<Reason>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PlanChanged {
    #[serde(flatten)]
    pub subscription: Subscription,
    /// PayPal bills the new plan only if the payer approves it here. Otherwise the old plan comes
    /// back with the next payment.
    pub approve_url: Option<String>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PaymentExplanation {
    /// The code of the plan of which it buys one period. The default is its subscription's.
    pub plan: Option<Code>,
    pub reason: Reason,
}
