//! Reads dates off a timeline that has been played.

use std::collections::BTreeMap;

use super::{Holding, LaneKey, Timeline};
use crate::api::Reference;
use crate::billing::length::Run;
use crate::billing::story::Renewal;
use crate::billing::{AgreementState, Fact, GivenTime, PaidPeriod, SubscriptionState, TimeSource};
use crate::time::{Span, Timestamp};

/// Of the time that no payment accounts for, a subscription lists this many pieces.
const MOST_GIVEN: usize = 20;

/// A late start is set to the second, and the time before it may have moved by a little since.
const START_MARGIN: Span = Span::days(1);

impl Timeline<'_> {
    /// Each with its dates.
    pub fn holdings(&self) -> Vec<Holding> {
        let mut holdings = self.holdings.clone();
        for piece in &self.lanes.pieces {
            let holding = &mut holdings[piece.owner];
            let date = match piece.source {
                TimeSource::Trial => &mut holding.trial_ends_at,
                _ => &mut holding.paid_through,
            };
            *date = Some(piece.end()).max(*date);
            let is_handed_over = piece.owner != piece.origin && piece.source != TimeSource::Kept;
            let source = if is_handed_over {
                TimeSource::Transfer
            } else {
                piece.source
            };
            if source == TimeSource::Payment || piece.start >= piece.end() {
                continue;
            }
            match holding.given.last_mut() {
                Some(last) if last.source == source && last.ends_at >= piece.start => {
                    last.ends_at = last.ends_at.max(piece.end());
                }
                _ => holding.given.push(GivenTime {
                    source,
                    starts_at: piece.start,
                    ends_at: piece.end(),
                }),
            }
            if holding.given.len() > MOST_GIVEN {
                holding.given.remove(0);
            }
        }
        holdings
    }

    pub fn lane_ends(&self) -> impl Iterator<Item = (&LaneKey, Run)> {
        self.lanes.ends()
    }

    /// Of a payment whose time was moved, the last unbroken part.
    pub fn periods(&self) -> BTreeMap<&Reference, PaidPeriod> {
        let mut periods = BTreeMap::<_, PaidPeriod>::new();
        for piece in &self.lanes.pieces {
            let Some(payment) = piece.payment else {
                continue;
            };
            let earlier = periods.get(payment).filter(|it| it.ends_at == piece.start);
            let period = PaidPeriod {
                starts_at: earlier.map_or(piece.start, |it| it.starts_at),
                ends_at: piece.end(),
                passed_to: (piece.owner != piece.origin)
                    .then(|| self.holdings[piece.owner].player.clone()),
            };
            periods.insert(payment, period);
        }
        periods
    }

    pub fn state(&self, place: usize, holding: &Holding) -> SubscriptionState {
        let story = &self.stories[place];
        let reference = story.history.reference;
        let state = SubscriptionState {
            reference: reference.to_owned(),
            kind: story.kind,
            player: holding.player.clone(),
            plan: holding.plan.clone(),
            next_plan: None,
            agreement: holding.is_cancelled.then_some(AgreementState::Cancelled),
            trial_ends_at: holding.trial_ends_at,
            paid_through: holding.paid_through,
            // Where nothing is due nothing can be late, and there is no grace.
            access_until: holding.paid_through.max(holding.trial_ends_at),
            payment_failed_at: None,
            taken_back: None,
            first_payment_at: None,
            pays_for: (holding.thing.clone())
                .filter(|it| it != reference && self.pays_for_a_thing(place)),
        };
        match &story.renewal {
            Some(renewal) => self.with_renewal(state, place, holding, renewal),
            None => state,
        }
    }

    pub fn pays_for_a_thing(&self, place: usize) -> bool {
        self.lane_of(place)
            .is_some_and(|it| self.is_separate(&it.tier))
    }

    fn with_renewal(
        &self,
        mut state: SubscriptionState,
        place: usize,
        holding: &Holding,
        renewal: &Renewal,
    ) -> SubscriptionState {
        let history = self.stories[place].history;
        state.agreement = state.agreement.or(Some(renewal.state));
        state.next_plan = Some(renewal.latest_plan.clone()).filter(|it| *it != state.plan);
        let reported = history.last_failure().and_then(|(_, it)| it.last_failed_at);
        state.payment_failed_at =
            (holding.failed_at.max(reported)).filter(|&at| Some(at) > holding.last_paid_at);
        if !state.is_renewing() {
            return state;
        }
        state.taken_back = holding.taken_back;
        if holding.taken_back.is_some() {
            return state;
        }
        if state.access_until.is_none() {
            state.first_payment_at = renewal.first_due;
            // Its grace must not bridge a gap, as after the time that it waits for is refunded.
            let held = self.lane_of(place).and_then(|key| self.lanes.end_of(&key));
            state.access_until =
                (renewal.first_due).filter(|&due| held >= Some(due - START_MARGIN));
        }
        let grace = (history.plan(&holding.billed)).map_or(0, |it| it.terms.grace_days);
        state.access_until =
            (state.access_until.map(|end| end + Span::days(grace))).max(self.kept_access(place));
        state
    }

    /// A plan's grace reaches a subscription with its next event, which an upgrade is not.
    fn kept_access(&self, place: usize) -> Option<Timestamp> {
        let history = self.stories[place].history;
        let (kept, dates) = history.kept_dates()?;
        let mut since = history.entries.iter().filter(|it| it.turn > kept.turn);
        since
            .all(|it| matches!(it.fact, Fact::Terms(_)))
            .then_some(dates.access_until)
    }
}
