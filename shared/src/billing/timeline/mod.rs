//! How long each player has. What happened to their subscriptions is played through in order of
//! time, and each piece of time joins the lane of its player, product and tier.

mod lanes;
mod moves;
mod results;

use serde::{Deserialize, Serialize};

use super::entries::Moment;
use super::folding::PlayerCarry;
use super::length::{Length, Run};
use super::story::{Happening, Paid, Slot, Story};
use super::{
    AgreementState, GivenTime, KeptDates, PaymentStatus, Purchase, SubscriptionKind, TimeSource,
};
use crate::api::{Code, Reference};
use crate::id::PlayerId;
use crate::time::{Span, Timestamp};
use lanes::{Lanes, Piece};

pub(super) use lanes::LaneKey;

/// A subscription whose thing ran out less than this ago pays for that one, and takes on no other.
const REVIVAL: Span = Span::days(90);

/// How one subscription stands. Its dates are those of its folded time, until the end is reached.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Holding {
    pub player: PlayerId,
    /// The plan whose benefits it gives.
    pub plan: Code,
    /// The plan that was paid for last.
    pub billed: Code,
    pub thing: Option<String>,
    pub is_approved: bool,
    pub is_cancelled: bool,
    pub has_had_trial: bool,
    pub paid_through: Option<Timestamp>,
    pub trial_ends_at: Option<Timestamp>,
    pub last_paid_at: Option<Timestamp>,
    pub last_kept: Option<Reference>,
    pub failed_at: Option<Timestamp>,
    pub taken_back: Option<PaymentStatus>,
    pub given: Vec<GivenTime>,
}

pub(super) struct Timeline<'a> {
    stories: &'a [Story<'a>],
    separate_tiers: &'a [&'a str],
    holdings: Vec<Holding>,
    lanes: Lanes<'a>,
    /// The products that each player has had a trial of.
    pub trials: Vec<(PlayerId, Code)>,
    /// For each subscription, when its time last depended on other time.
    pub tangled_at: Vec<Option<Timestamp>>,
    /// Each piece that was moved: its subscription, when it was laid, and when it was moved.
    pub disturbed: Vec<(usize, Moment, Moment)>,
    /// Time that is folded should have been moved, so the result is wrong.
    pub has_reached_folded_time: bool,
}

impl<'a> Timeline<'a> {
    /// Plays each story up to the moment that `until` gives for it.
    pub fn play(
        stories: &'a [Story<'a>],
        carries: &[(&PlayerId, &PlayerCarry)],
        separate_tiers: &'a [&'a str],
        until: impl Fn(usize) -> Option<Moment>,
    ) -> Self {
        let mut timeline = Self {
            stories,
            separate_tiers,
            holdings: stories.iter().map(Holding::at_first).collect(),
            lanes: Lanes::default(),
            trials: Vec::new(),
            tangled_at: vec![None; stories.len()],
            disturbed: Vec::new(),
            has_reached_folded_time: false,
        };
        for (player, carry) in carries {
            for (key, end) in &carry.lanes {
                timeline.lanes.carry_on(key.clone(), *end);
            }
            (timeline.trials).extend(
                carry
                    .trials
                    .iter()
                    .map(|it| ((*player).clone(), it.clone())),
            );
        }
        let mut all = std::collections::BTreeMap::new();
        for (story, it) in stories.iter().enumerate() {
            for (place, (moment, happening)) in it.happenings.iter().enumerate() {
                if Some(*moment) <= until(story) {
                    all.insert((*moment, story, place), happening);
                }
            }
        }
        let mut moving = Vec::new();
        for (&(moment, story, _), happening) in &all {
            let next = timeline.as_move(story, moment, happening);
            if !next.as_ref().is_some_and(|it| it.goes_with(&moving)) {
                timeline.relocate(&std::mem::take(&mut moving));
            }
            match next {
                Some(next) => moving.push(next),
                None => timeline.take(story, moment, happening),
            }
        }
        timeline.relocate(&moving);
        timeline
    }

    fn take(&mut self, story: usize, moment: Moment, happening: &'a Happening<'a>) {
        let time = moment.time;
        match *happening {
            Happening::Approval { trial } => self.approve(story, moment, trial),
            Happening::Payment(ref paid) => self.pay(story, paid),
            Happening::Revision(plan) => {
                let holding = &mut self.holdings[story];
                if holding.last_paid_at.is_none() {
                    let was_as_billed = holding.plan == holding.billed;
                    holding.billed = plan.clone();
                    if was_as_billed {
                        self.change_plan(story, moment, plan);
                    }
                }
            }
            Happening::Grant(until) => self.add_dated(story, moment, TimeSource::Grant, until),
            Happening::GrantDays(source, length) => {
                let from = Run::at(time);
                self.add(Piece::new(story, moment, source, Slot::new(from, length)));
            }
            Happening::BringTime(source, until) => self.bring_time(story, moment, source, until),
            Happening::KeepDates(dates) => self.keep(story, moment, dates),
            Happening::ChangePlan(plan) => self.change_plan(story, moment, plan),
            Happening::Cancel => {
                self.holdings[story].is_cancelled = true;
                if self.stories[story].kind == SubscriptionKind::Granted {
                    self.end_at(story, moment);
                }
            }
            Happening::GiveAway(_) => self.end_at(story, moment),
            Happening::Transfer(_) => {}
        }
        if !matches!(
            happening,
            Happening::Payment(_) | Happening::Approval { .. }
        ) {
            self.tangled_at[story] = Some(time);
        }
    }

    fn approve(&mut self, story: usize, moment: Moment, trial: Option<Length>) {
        self.holdings[story].is_approved = true;
        self.take_on_a_thing(story, moment.time);
        if let Some(length) = trial
            && self.note_trial(story)
        {
            let from = Run::at(moment.time);
            self.add(Piece::new(
                story,
                moment,
                TimeSource::Trial,
                Slot::new(from, length),
            ));
        }
    }

    /// Says whether it is the first that its player has had of its product.
    fn note_trial(&mut self, story: usize) -> bool {
        self.holdings[story].has_had_trial = true;
        let mark = self.lane_of(story).map(|it| (it.player, it.product));
        let first = mark.filter(|it| !self.trials.contains(it));
        self.trials.extend(first.clone());
        first.is_some()
    }

    fn pay(&mut self, story: usize, paid: &Paid<'a>) {
        let time = paid.moment.time;
        if paid.status == PaymentStatus::Failed {
            self.holdings[story].failed_at = Some(time);
        }
        let Some(slot) = paid.slot else { return };
        if paid.status.was_taken_back() {
            // A thing whose last payment is refunded must still be known as the same thing.
            self.take_on_a_thing(story, time);
            self.holdings[story].taken_back = Some(paid.status);
            return;
        }
        self.change_plan(story, paid.moment, paid.plan);
        self.take_on_a_thing(story, time);
        if paid.bought == Some(Purchase::Introductory) && !self.stories[story].history.has_coupon()
        {
            self.note_trial(story);
        }
        let holding = &mut self.holdings[story];
        holding.billed = paid.plan.clone();
        (holding.last_paid_at, holding.last_kept) = (Some(time), paid.payment.cloned());
        holding.taken_back = None;
        // Paying again takes up a prepaid subscription again.
        holding.is_cancelled &= self.stories[story].kind != SubscriptionKind::Prepaid;
        let source = paid
            .payment
            .map_or(TimeSource::Reported, |_| TimeSource::Payment);
        let mut piece = Piece::new(story, paid.moment, source, slot);
        piece.payment = paid.payment;
        self.add(piece);
    }

    fn keep(&mut self, story: usize, moment: Moment, dates: KeptDates) {
        if let Some(until) = dates.paid_through.max(dates.trial_ends_at) {
            let source = match dates.paid_through {
                Some(_) => TimeSource::Kept,
                None => TimeSource::Trial,
            };
            self.add_dated(story, moment, source, until);
        }
    }

    fn add_dated(&mut self, story: usize, moment: Moment, source: TimeSource, until: Timestamp) {
        self.add(Piece::dated(story, moment, source, until));
    }

    fn add(&mut self, piece: Piece<'a>) {
        let (story, time) = (piece.owner, piece.born.time);
        if self.lanes.append(self.lane_of(story), piece) {
            self.tangled_at[story] = Some(time);
        }
    }

    fn is_separate(&self, tier: &str) -> bool {
        self.separate_tiers.contains(&tier)
    }

    fn lane_of(&self, story: usize) -> Option<LaneKey> {
        let (holding, story) = (&self.holdings[story], &self.stories[story]);
        let plan = story
            .history
            .plan(&holding.plan)
            .filter(|_| !story.is_endless)?;
        let is_alone = self.is_separate(&plan.benefits.tier) || !plan.benefits.gives_a_tier();
        Some(LaneKey {
            player: holding.player.clone(),
            product: plan.product.clone(),
            tier: plan.benefits.tier.clone(),
            thing: is_alone.then(|| {
                (holding.thing.as_deref())
                    .unwrap_or(story.history.reference)
                    .to_owned()
            }),
        })
    }

    /// Where each subscription pays for a thing of its own, one that has none carries on with the
    /// thing that would otherwise run out first.
    fn take_on_a_thing(&mut self, story: usize, time: Timestamp) {
        let Some(own) = self.lane_of(story).filter(|it| self.is_separate(&it.tier)) else {
            return;
        };
        if self
            .lanes
            .end_of(&own)
            .is_some_and(|end| time < end + REVIVAL)
        {
            return;
        }
        let is_left_to_run_out = |key: &LaneKey| {
            let mut payers =
                (0..self.stories.len()).filter(|&it| self.lane_of(it).as_ref() == Some(key));
            !payers.any(|it| self.takes_payments(it, time))
        };
        let first = (self.lanes.ends())
            .filter(|(key, run)| {
                (&key.player, &key.product, &key.tier) == (&own.player, &own.product, &own.tier)
                    && run.end() > time
            })
            .filter(|(key, _)| is_left_to_run_out(key))
            .min_by_key(|(key, run)| (run.end(), &key.thing));
        if let Some((key, _)) = first {
            self.holdings[story].thing = key.thing.clone();
            self.tangled_at[story] = Some(time);
        }
    }

    fn takes_payments(&self, story: usize, time: Timestamp) -> bool {
        let (holding, story) = (&self.holdings[story], &self.stories[story]);
        let has_ended = story.renewal.as_ref().is_some_and(|it| {
            matches!(
                it.state,
                AgreementState::Cancelled | AgreementState::Expired
            ) && it.since <= Some(time)
        });
        !has_ended
            && !holding.is_cancelled
            && (story.kind).takes_payments(story.history.reference, &holding.plan, &holding.player)
    }
}

impl Holding {
    fn at_first(story: &Story) -> Self {
        if let Some(carry) = story.history.carry {
            return carry.holding.clone();
        }
        Self {
            player: story.first_player.clone(),
            plan: story.first_plan.clone(),
            billed: story.first_plan.clone(),
            thing: None,
            is_approved: false,
            is_cancelled: false,
            has_had_trial: false,
            paid_through: None,
            trial_ends_at: None,
            last_paid_at: None,
            last_kept: None,
            failed_at: None,
            taken_back: None,
            given: Vec::new(),
        }
    }
}
