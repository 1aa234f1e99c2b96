//! Whether the books that were read are enough for the facts that are being added.

use std::collections::{BTreeMap, BTreeSet};

use super::{Folding, Horizon};
use crate::api::Reference;
use crate::billing::entries::{Entry, Receipt};
use crate::billing::story::{Happening, Story};
use crate::billing::{Action, Fact, References};

impl Folding<'_> {
    /// What to read in whole before trying again, if these books will not do.
    pub fn lacking(
        &self,
        entries: &[Entry],
        receipts: &BTreeMap<Reference, Receipt>,
    ) -> Option<References> {
        let shelf = self.shelf;
        let mut wanted = References::default();
        let mut has_moves = false;
        for story in self.stories {
            let history = story.history;
            wanted.subscriptions.insert(history.reference.to_owned());
            wanted.players.insert(story.holder().clone());
            if history.carry.is_none() {
                wanted.players.insert(story.first_player.clone());
                wanted
                    .subscriptions
                    .extend(history.handed_from().map(Into::into));
                has_moves |= history.handed_from().is_some();
            }
            for (_, happening) in &story.happenings {
                match *happening {
                    Happening::Transfer(player) => wanted.players.insert(player.clone()),
                    Happening::GiveAway(Some(grant)) => wanted.subscriptions.insert(grant.into()),
                    _ => continue,
                };
                has_moves = true;
            }
        }
        let has_players = wanted
            .players
            .iter()
            .all(|it| shelf.players.contains_key(it));
        let is_enough = if shelf.is_whole {
            let departed = shelf.players.values().flatten().flat_map(|it| &it.departed);
            wanted.subscriptions.extend(departed.cloned());
            let read: BTreeSet<_> = entries
                .iter()
                .filter_map(|it| it.fact.subscription())
                .collect();
            has_players && wanted.subscriptions.is_subset(&read)
        } else {
            has_players
                && !has_moves
                && !self.timeline.has_reached_folded_time
                && !self.stories.iter().any(|it| self.reaches_back(it))
                && self.leaves_folded_payments_alone(entries, receipts)
        };
        (!is_enough).then_some(wanted)
    }

    fn reaches_back(&self, story: &Story) -> bool {
        let history = story.history;
        let Some(Horizon { time, .. }) = self.shelf.horizon_of(story) else {
            return history.carry.is_some();
        };
        let is_stale = (self.shelf.layouts.get(history.reference)).is_some_and(|it| it.is_stale);
        if is_stale
            || story
                .happenings
                .iter()
                .any(|(moment, _)| moment.time < time)
        {
            return true;
        }
        let Some(carry) = history.carry else {
            return false;
        };
        let folded = || {
            history
                .agreements()
                .filter(|(it, _)| it.is_folded)
                .map(|(_, it)| it)
        };
        let reaches = |entry: &Entry| match entry.fact {
            Fact::Agreement(it) => {
                let is_known = || {
                    folded().any(|old| (old.state, old.state_since) == (it.state, it.state_since))
                };
                entry.time() < time || (it.state_since < time && !is_known())
            }
            Fact::Terms(it) => folded().any(|old| old.plan.as_ref() == Some(&it.provider_plan)),
            Fact::Decision(it) => {
                it.as_of < time || matches!(it.action, Action::AcceptTerms | Action::DropKeptDates)
            }
            _ => false,
        };
        // What a sale bought can depend on what comes next, but on nothing after the next sale.
        let is_settled = |entry: &Entry| {
            story.renewal.is_none()
                || carry.pace.as_ref().is_some_and(|it| it.is_sure)
                || history.receipts.iter().any(|it| {
                    it.was_paid()
                        && it.turn < entry.turn
                        && it.state.paid_at <= entry.time()
                        && entry.fact.payment() != Some(&it.state.reference)
                })
        };
        carry.first_player != *story.first_player
            || (history.entries.iter().filter(|it| !it.is_folded))
                .any(|it| reaches(it) || (it.is_new && !is_settled(it)))
    }

    /// A folded payment can change in ways that move no time, and can go back if no time rests on it.
    fn leaves_folded_payments_alone(
        &self,
        entries: &[Entry],
        receipts: &BTreeMap<Reference, Receipt>,
    ) -> bool {
        let is_folded = |payment: &Reference| receipts.get(payment).is_some_and(|it| it.is_folded);
        let new = || entries.iter().filter(|it| it.is_new);
        let is_decided_on = new().any(|entry| match entry.fact {
            Fact::Decision(it) => matches!(&it.action, Action::StartPeriod(payment) | Action::CountAs { payment, .. } if is_folded(payment)),
            _ => false,
        });
        if is_decided_on || !new().filter_map(|it| it.fact.payment()).any(is_folded) {
            return !is_decided_on;
        }
        let earlier = Receipt::all(entries.iter().filter(|it| !it.is_new));
        earlier
            .iter()
            .filter(|(_, it)| it.is_folded)
            .all(|(payment, before)| {
                let Some(after) = receipts.get(payment) else {
                    return false;
                };
                let outline = |it: &Receipt| {
                    (
                        it.completed_at,
                        it.usable_from,
                        it.state.paid_at,
                        it.state.amount,
                        it.was_paid(),
                        it.state.subscription_reference.clone(),
                    )
                };
                let (was, is) = (before.state.status, after.state.status);
                outline(before) == outline(after)
                    && (was == is
                        || (was.buys_a_period() && is.buys_a_period())
                        || (was.buys_a_period() && self.stands_alone(after)))
            })
    }

    fn stands_alone(&self, receipt: &Receipt) -> bool {
        let state = &receipt.state;
        let is_its_own =
            |it: &&Story| Some(it.history.reference) == state.subscription_reference.as_deref();
        self.stories.iter().find(is_its_own).is_some_and(|story| {
            let tangled_at = self.shelf.horizon_of(story).and_then(|it| it.tangled_at);
            let last_kept = story
                .history
                .carry
                .and_then(|it| it.holding.last_kept.as_ref());
            tangled_at < Some(state.paid_at) && last_kept.is_some_and(|it| *it != state.reference)
        })
    }
}
