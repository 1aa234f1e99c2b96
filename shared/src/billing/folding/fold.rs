//! Chooses what to fold, and works out the carries.

use std::collections::{BTreeMap, BTreeSet};

use super::{Carry, Fold, Horizon, Layout, PlayerCarry, Shelf, ShelfUpdate, Stage};
use crate::billing::entries::{Entry, Moment};
use crate::billing::story::{Happening, Story};
use crate::billing::timeline::{Holding, Timeline};
use crate::billing::{Action, AgreementState, Fact, SubscriptionState};
use crate::id::PlayerId;
use crate::time::{Span, Timestamp};

/// So many of a player's happenings stay open, for events that are late or out of order.
const OPEN_HAPPENINGS: usize = 8;

/// A lane that ended this long ago is beyond the reach of any arrears.
const LANE_MEMORY: Span = Span::days(400);

pub(in crate::billing) struct Folding<'a> {
    pub shelf: &'a Shelf,
    pub stories: &'a [Story<'a>],
    /// Played to its end.
    pub timeline: &'a Timeline<'a>,
    pub separate_tiers: &'a [&'a str],
}

/// The subscriptions that are folded together: all of a player's that have an end, or one that has none.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Group<'a> {
    Player(&'a PlayerId),
    Apart(usize),
}

impl<'a> Folding<'a> {
    /// `holdings` and `states` are the timeline's.
    pub fn fold(&self, holdings: &[Holding], states: &[SubscriptionState]) -> ShelfUpdate {
        let cuts = self.cuts();
        let cut_of = |story| cuts.get(&self.group(story)).copied();
        let past = Timeline::play(
            self.stories,
            &self.shelf.carries(),
            self.separate_tiers,
            cut_of,
        );
        let horizons = self.horizons(&cuts, &past);

        let mut update = ShelfUpdate::default();
        for (place, (story, folded)) in self.stories.iter().zip(past.holdings()).enumerate() {
            let (history, cut) = (story.history, cut_of(place));
            let folds = folds_of(story, cut);
            let has_folded = history.carry.is_some()
                || folds.iter().any(|(_, fold)| *fold != Fold::Open)
                || story
                    .happenings
                    .iter()
                    .any(|(moment, _)| Some(*moment) <= cut);
            for (entry, fold) in folds {
                let fold = match entry.fact {
                    Fact::Terms(_) if has_folded => Fold::Standing,
                    _ => fold,
                };
                if self
                    .shelf
                    .marks
                    .get(entry.fact)
                    .map_or(Fold::Open, |it| it.fold)
                    != fold
                {
                    update.folds.insert(entry.fact.clone(), fold);
                }
            }
            let last_folded = story.payments().rfind(|it| Some(it.moment) <= cut);
            let pace = last_folded.map_or(history.carry.map(|it| &it.pace), |it| Some(&it.pace));
            let layout = Layout {
                stage: self.stage(place, cut, &states[place]),
                is_stale: false,
                has_had_trial: holdings[place].has_had_trial,
                given: holdings[place].given.clone(),
                carry: has_folded.then(|| Carry {
                    holding: folded,
                    pace: pace.cloned().flatten(),
                    first_player: story.first_player.clone(),
                    horizon: horizons.get(&Group::Apart(place)).copied(),
                }),
            };
            if self.shelf.layouts.get(history.reference) != Some(&layout) {
                update.layouts.insert(history.reference.to_owned(), layout);
            }
        }
        for (player, stored) in &self.shelf.players {
            let horizon = horizons.get(&Group::Player(player));
            let carry = horizon.map(|&it| self.player_carry(player, it, &past));
            if carry != *stored {
                update.players.push((player.clone(), carry));
            }
        }
        update
    }

    fn group(&self, story: usize) -> Group<'a> {
        match self.stories[story].is_endless {
            true => Group::Apart(story),
            false => Group::Player(self.stories[story].holder()),
        }
    }

    /// The last moment that is folded, for each group that has one.
    fn cuts(&self) -> BTreeMap<Group<'a>, Moment> {
        let mut moments = BTreeMap::<_, BTreeSet<_>>::new();
        let mut cuts = BTreeMap::new();
        let mut last_move = None;
        for (player, carry) in &self.shelf.players {
            moments.entry(Group::Player(player)).or_default();
            if let Some(carry) = carry.as_ref().filter(|_| !self.shelf.is_whole) {
                cuts.insert(Group::Player(player), Moment::new(carry.horizon.time, 0));
            }
        }
        for (place, story) in self.stories.iter().enumerate() {
            let own = moments.entry(self.group(place)).or_default();
            for (moment, happening) in &story.happenings {
                own.insert(*moment);
                if matches!(
                    happening,
                    Happening::Transfer(_) | Happening::GiveAway(Some(_))
                ) {
                    last_move = last_move.max(Some(Moment::closing(moment.time)));
                }
            }
            if let Some(horizon) = self.shelf.horizon_of(story) {
                cuts.insert(self.group(place), Moment::new(horizon.time, 0));
            }
        }
        for (group, moments) in moments {
            // Folding past a move between players lets each be read without the other again.
            let mut cut = (moments.into_iter().nth_back(OPEN_HAPPENINGS))
                .max(last_move)
                .max(cuts.get(&group).copied());
            // Folded time cannot be moved, so whatever moved it is folded with it.
            for &(story, born, moved) in &self.timeline.disturbed {
                if self.group(story) == group && Some(born) <= cut {
                    cut = cut.max(Some(moved));
                }
            }
            cuts.extend(cut.map(|it| (group, it)));
        }
        cuts
    }

    fn horizons(
        &self,
        cuts: &BTreeMap<Group<'a>, Moment>,
        past: &Timeline,
    ) -> BTreeMap<Group<'a>, Horizon> {
        // A giver's time is tangled with what they gave, which is now in another's group.
        let moved_at = (cuts.values().filter(|it| it.is_closing()).map(|it| it.time)).max();
        let mut horizons: BTreeMap<_, _> = (cuts.iter())
            .map(|(&group, cut)| {
                (
                    group,
                    Horizon {
                        time: cut.second,
                        tangled_at: moved_at,
                    },
                )
            })
            .collect();
        let mut note = |group, time: Option<Timestamp>| {
            if let Some(horizon) = horizons.get_mut(&group) {
                horizon.tangled_at = horizon.tangled_at.max(time);
            }
        };
        for (player, carry) in self.shelf.carries() {
            note(Group::Player(player), carry.horizon.tangled_at);
        }
        for (place, story) in self.stories.iter().enumerate() {
            note(
                self.group(place),
                self.shelf.horizon_of(story).and_then(|it| it.tangled_at),
            );
            note(self.group(place), past.tangled_at[place]);
            for player in former_holders(story) {
                note(
                    Group::Player(player),
                    story.history.last_transfer().map(|(time, _)| time),
                );
            }
        }
        horizons
    }

    fn player_carry(&self, player: &PlayerId, horizon: Horizon, past: &Timeline) -> PlayerCarry {
        let carried = self
            .shelf
            .carries()
            .into_iter()
            .filter(|(it, _)| *it == player);
        let departed = (self.stories.iter())
            .filter(|it| !it.is_endless && former_holders(it).any(|it| it == player))
            .map(|it| it.history.reference.to_owned());
        PlayerCarry {
            horizon,
            lanes: (past.lane_ends())
                .filter(|(key, end)| {
                    key.player == *player && end.end() + LANE_MEMORY > horizon.time
                })
                .map(|(key, end)| (key.clone(), end))
                .collect(),
            trials: (past.trials.iter().filter(|(it, _)| it == player))
                .map(|(_, product)| product.clone())
                .collect(),
            departed: (carried.flat_map(|(_, it)| it.departed.clone()))
                .chain(departed)
                .collect(),
        }
    }

    fn stage(&self, place: usize, cut: Option<Moment>, state: &SubscriptionState) -> Stage {
        let story = &self.stories[place];
        let has_open_facts = story
            .happenings
            .iter()
            .any(|(moment, _)| Some(*moment) > cut);
        // These two depend on what the player's other subscriptions do from now on, or they on them.
        let waits = state.first_payment_at.is_some();
        let has_a_thing = self.timeline.pays_for_a_thing(place)
            && (state.is_renewing()
                || state.access_until.map(|end| end + LANE_MEMORY) > cut.map(|it| it.time));
        match story.is_endless {
            true => Stage::Apart,
            false if cut.is_none() || has_open_facts || waits || has_a_thing => Stage::Open,
            false => Stage::Folded,
        }
    }
}

fn former_holders<'a>(story: &Story<'a>) -> impl Iterator<Item = &'a PlayerId> {
    let receivers = story.history.actions().filter_map(|action| match action {
        Action::Transfer(player) => Some(player),
        _ => None,
    });
    let holder = story.holder();
    receivers
        .chain([story.first_player])
        .filter(move |it| *it != holder)
}

fn folds_of<'a>(story: &Story<'a>, cut: Option<Moment>) -> Vec<(&'a Entry<'a>, Fold)> {
    let history = story.history;
    let open_payments: BTreeSet<_> = (story.payments().filter(|it| Some(it.moment) > cut))
        .filter_map(|it| it.payment)
        .collect();
    let is_folded = |entry: &Entry| match entry.fact {
        Fact::Charge(it) => cut.is_some() && !open_payments.contains(&it.payment),
        Fact::Terms(_) => false,
        _ => entry.is_folded || Some(entry.moment()) <= cut,
    };
    let standing = standing_turns(story, &is_folded);
    let fold = |entry: &Entry| match (is_folded(entry), standing.contains(&entry.turn)) {
        (false, _) => Fold::Open,
        (true, true) => Fold::Standing,
        (true, false) => Fold::Away,
    };
    history.entries.iter().map(|it| (it, fold(it))).collect()
}

/// The few facts that say whose a subscription is, on what plans, and in what state.
fn standing_turns(story: &Story, is_folded: &dyn Fn(&Entry) -> bool) -> BTreeSet<usize> {
    let history = story.history;
    let agreements = || history.agreements().filter(|(it, _)| is_folded(it));
    let mut changes: Vec<_> = agreements().filter(|(_, it)| it.plan.is_some()).collect();
    changes.dedup_by_key(|(_, it)| &it.plan);
    let chosen = [
        history.standing(),
        history.approval(),
        history.last_failure(),
        agreements().rfind(|(_, it)| it.player.is_some()),
        agreements().find(|(_, it)| it.overridden),
        agreements()
            .filter(|(_, it)| it.state == AgreementState::Suspended)
            .max_by_key(|(_, it)| it.state_since),
        agreements().max_by_key(|(_, it)| it.state_since),
    ];
    let decisions = history
        .decisions()
        .filter(|(_, it)| !matches!(it.action, Action::StartPeriod(_)));
    let naming = history.entries.iter().find(|entry| match entry.fact {
        Fact::Charge(it) if it.prepaid.is_some() => true,
        Fact::Charge(it) => {
            it.player.as_ref() == Some(story.first_player)
                && history
                    .naming_the_player()
                    .is_some_and(|it| matches!(it.fact, Fact::Charge(_)))
        }
        _ => false,
    });
    (chosen
        .into_iter()
        .flatten()
        .chain(changes)
        .map(|(entry, _)| entry))
    .chain(decisions.map(|(entry, _)| entry))
    .chain(naming)
    .map(|it| it.turn)
    .collect()
}
