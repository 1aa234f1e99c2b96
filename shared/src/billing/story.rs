//! One subscription's facts, read as the things that happened to it.

use super::TimeSource;
use super::entries::{Entry, Moment, Receipt};
use super::history::{History, Phase};
use super::length::{Length, Run};
use super::matching::{Matcher, Pace, free_trial};
use super::{
    Action, AgreementState, Hold, KeptDates, NextCharge, PaymentStatus, Purchase, SubscriptionKind,
    UpgradeTerms,
};
use crate::api::{Code, Reference};
use crate::catalogue::{Period, Plan};
use crate::id::PlayerId;
use crate::time::{Span, Timestamp};

/// A start that is no further off than this was not put off.
const PROMPT_START: Span = Span::minutes(10);

pub(super) struct Story<'a> {
    pub history: &'a History<'a>,
    pub kind: SubscriptionKind,
    pub first_player: &'a PlayerId,
    pub first_plan: &'a Code,
    /// What it gives never ends, so it has no bearing on the player's other time.
    pub is_endless: bool,
    pub renewal: Option<Renewal<'a>>,
    /// Those that are not folded.
    pub happenings: Vec<(Moment, Happening<'a>)>,
}

/// What the provider says of a subscription that it renews.
pub(super) struct Renewal<'a> {
    pub state: AgreementState,
    pub since: Option<Timestamp>,
    pub latest_plan: &'a Code,
    /// When the first payment is due, after a trial or a late start.
    pub first_due: Option<Timestamp>,
    pub next_charge: Option<NextCharge>,
}

pub(super) enum Happening<'a> {
    /// The payer agreed to it.
    Approval {
        trial: Option<Length>,
    },
    Payment(Box<Paid<'a>>),
    /// The provider will bill another plan.
    Revision(&'a Code),
    Grant(Timestamp),
    GrantDays(TimeSource, Length),
    BringTime(TimeSource, Timestamp),
    KeepDates(KeptDates),
    ChangePlan(&'a Code),
    Cancel,
    /// The whole subscription goes to another player.
    Transfer(&'a PlayerId),
    /// What is left of its time goes to this grant, if one is named.
    GiveAway(Option<&'a str>),
}

pub(super) struct Paid<'a> {
    pub moment: Moment,
    pub payment: Option<&'a Reference>,
    pub status: PaymentStatus,
    pub plan: &'a Code,
    pub bought: Option<Purchase>,
    pub slot: Option<Slot>,
    /// How a recurring subscription stands after it.
    pub pace: Option<Pace>,
}

/// Time that starts no sooner than the end of `from`.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub from: Run,
    pub length: Length,
    /// A date that it lasts until, wherever it starts.
    pub until: Option<Timestamp>,
}

impl Slot {
    pub fn new(from: Run, length: Length) -> Self {
        Self {
            from,
            length,
            until: None,
        }
    }

    pub fn dated(from: Timestamp, until: Timestamp) -> Self {
        Self {
            until: Some(until),
            ..Self::new(Run::at(from), Length::default())
        }
    }

    pub fn of_upgrade(terms: UpgradeTerms, usable_from: Timestamp) -> Self {
        Self::dated(usable_from, terms.ends_at(usable_from))
    }
}

impl<'a> Story<'a> {
    /// Or what has yet to arrive before it can be told.
    pub fn of(history: &'a History<'a>) -> Result<Self, Hold> {
        let has_own_terms = history.has_own_terms()?;
        let grant = history.actions().find_map(|action| match action {
            Action::Grant {
                player,
                plan,
                until,
            } => Some((player, plan, *until == Timestamp::FOR_EVER)),
            Action::GrantDays { player, plan, .. } => Some((player, plan, false)),
            _ => None,
        });
        let begin = |kind, first_player, first_plan, is_endless| Self {
            history,
            kind,
            first_player,
            first_plan,
            is_endless,
            renewal: None,
            happenings: Vec::new(),
        };
        let mut story;
        if let Some((player, plan, is_endless)) = grant {
            story = begin(SubscriptionKind::Granted, player, plan, is_endless);
        } else if let Some((player, plan)) = history.prepaid() {
            let plan = (history.plan(plan)).ok_or_else(|| Hold::unknown_plan(plan))?;
            let is_endless = plan.terms.period == Period::Once;
            story = begin(SubscriptionKind::Prepaid, player, &plan.code, is_endless);
            story.add_payments(
                history
                    .receipts
                    .iter()
                    .map(|it| prepayment(history, it, plan)),
            );
        } else {
            let phases = history.phases()?;
            story = begin(
                SubscriptionKind::Recurring,
                history.first_player()?,
                &phases[0].plan.code,
                false,
            );
            story.add_renewals(&phases, has_own_terms);
        }
        story.add_decisions();
        Ok(story)
    }

    /// Whose it is now.
    pub fn holder(&self) -> &'a PlayerId {
        (self.history.last_transfer()).map_or(self.first_player, |(_, player)| player)
    }

    pub fn payments(&self) -> impl DoubleEndedIterator<Item = &Paid<'a>> {
        self.happenings.iter().filter_map(|(_, it)| match it {
            Happening::Payment(paid) => Some(&**paid),
            _ => None,
        })
    }

    fn add_payments(&mut self, payments: impl IntoIterator<Item = Paid<'a>>) {
        (self.happenings).extend(
            payments
                .into_iter()
                .map(|it| (it.moment, Happening::Payment(Box::new(it)))),
        );
    }

    fn add_renewals(&mut self, phases: &[Phase<'a>], has_own_terms: bool) {
        let history = self.history;
        let approval = history.approval().map(|(_, it)| it);
        let began_at = approval.map(|it| it.began_at());
        let late_start = approval.and_then(|it| {
            it.starts_at
                .filter(|&at| at > it.state_since + PROMPT_START)
        });
        let starts_at = late_start.or(began_at);
        let trial = starts_at.and_then(|start| trial_of(history, &phases[0], start));
        let first_due = (starts_at.filter(|_| trial.is_some() || late_start.is_some()))
            .map(|start| Run::at(start).plus(trial.unwrap_or_default()));

        if let Some(time) =
            began_at.filter(|_| !history.carry.is_some_and(|it| it.holding.is_approved))
        {
            // Its first sale can be told of before it.
            let turn = history.entries.iter().map(|it| it.turn).min().unwrap_or(0);
            self.happenings
                .push((Moment::new(time, turn), Happening::Approval { trial }));
        }
        for phase in phases.iter().skip(1).filter(|it| !it.began.is_folded) {
            let moment = phase.began.moment();
            self.happenings
                .push((moment, Happening::Revision(&phase.plan.code)));
        }
        // An import shows only when it last changed state, which may be long after it began.
        let signed_up_at = starts_at.max(approval.map(|it| it.state_since));
        let mut matcher = Matcher::new(history, phases, signed_up_at, first_due, has_own_terms);
        self.add_payments(matcher.run());

        let standing = history.standing().map(|(_, it)| it);
        self.renewal = Some(Renewal {
            state: standing.map_or(AgreementState::Pending, |it| it.state),
            since: standing.map(|it| it.state_since),
            latest_plan: phases.last().map_or(self.first_plan, |it| &it.plan.code),
            first_due: first_due.map(Run::end),
            next_charge: matcher.next_charge(),
        });
    }

    fn add_decisions(&mut self) {
        let history = self.history;
        for (entry, decision) in history.decisions() {
            let happening = match &decision.action {
                Action::Grant { until, .. } if history.handed_from().is_none() => {
                    Happening::Grant(*until)
                }
                Action::GrantDays {
                    days, is_redeemed, ..
                } => Happening::GrantDays(
                    if *is_redeemed {
                        TimeSource::Gift
                    } else {
                        TimeSource::Grant
                    },
                    Length::exactly(Span::days(*days)),
                ),
                Action::BringTime { until } => Happening::BringTime(TimeSource::Transfer, *until),
                Action::Import { until, .. } => Happening::BringTime(TimeSource::Import, *until),
                Action::KeepDates(dates) if history.kept_dates().is_some() => {
                    Happening::KeepDates(*dates)
                }
                Action::ChangePlan(plan) => Happening::ChangePlan(plan),
                Action::Cancel => Happening::Cancel,
                Action::Transfer(player) => Happening::Transfer(player),
                Action::GiveAwayTime => Happening::GiveAway(grant_for(history, entry)),
                _ => continue,
            };
            if !entry.is_folded {
                self.happenings.push((entry.moment(), happening));
            }
        }
    }
}

/// The grant that took the time which this decision gave away.
fn grant_for<'a>(history: &History<'a>, giving: &Entry) -> Option<&'a str> {
    let at_that_time = || {
        history
            .decisions()
            .filter(|(it, _)| it.time() == giving.time())
    };
    let earlier = at_that_time()
        .filter(|(entry, it)| it.action == Action::GiveAwayTime && entry.turn < giving.turn);
    let mut grants = at_that_time().filter_map(|(_, it)| match &it.action {
        Action::HandTo(grant) => Some(&**grant),
        _ => None,
    });
    grants.nth(earlier.count())
}

/// The plan's own trial holds even if the provider's plan has none, until a payment shows that.
fn trial_of(history: &History, first: &Phase, start: Timestamp) -> Option<Length> {
    let agreed = first.schedules.last()?;
    let is_ordered = (history.terms_on(first.provider_plan).iter()).any(|it| it.is_ordered);
    if is_ordered || !agreed.introductory.is_empty() {
        return free_trial(agreed);
    }
    let own = free_trial(&first.plan.terms.schedule())?;
    let end = Run::at(start).plus(own).end();
    let folded = history.carry.and_then(|it| it.pace.as_ref()?.seen_at);
    let mut charges = (history.receipts.iter().map(|it| it.state.paid_at)).chain(folded);
    let billing_begins = end - (end - start).half().min(Span::days(2));
    (!charges.any(|at| at < billing_begins)).then_some(own)
}

/// When the player could first use what they bought outright.
fn usable_from(history: &History, receipt: &Receipt, period: Period) -> Timestamp {
    // Hearing of a payment late moves no date, unless its period is so short that hours matter.
    let confirmed_at = match period {
        Period::Day | Period::Week => receipt.usable_from.max(receipt.completed_at),
        _ => receipt.usable_from,
    };
    let waited_for = history.decisions().filter(|(entry, it)| match &it.action {
        Action::StartPeriod(payment) => *payment == receipt.state.reference,
        // A transfer gives away only what was on record.
        Action::GiveAwayTime => entry.turn < receipt.turn,
        _ => false,
    });
    waited_for
        .map(|(_, it)| it.as_of)
        .fold(confirmed_at, Ord::max)
}

fn prepayment<'a>(history: &History, receipt: &'a Receipt, plan: &'a Plan) -> Paid<'a> {
    let payment = &receipt.state.reference;
    let usable_from = usable_from(history, receipt, plan.terms.period);
    let bought = match plan.terms.period {
        _ if receipt.upgrade.is_some() => Purchase::Upgrade,
        Period::Once if plan.benefits.gives_a_tier() => Purchase::Lifetime,
        Period::Once => Purchase::Item,
        _ => Purchase::Cycle,
    };
    Paid {
        moment: Moment::new(usable_from, receipt.turn),
        payment: Some(payment),
        status: receipt.state.status,
        plan: &plan.code,
        bought: receipt.was_paid().then_some(bought),
        slot: receipt.was_paid().then(|| match receipt.upgrade {
            Some(terms) => Slot::of_upgrade(terms, usable_from),
            None => Slot::new(
                Run::at(usable_from),
                Length::of(plan.terms.schedule().regular, 1),
            ),
        }),
        pace: None,
    }
}
