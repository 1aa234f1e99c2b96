//! Keeps the cost of an event the same however long its player's history is.
//!
//! All but a player's last few happenings are *folded*: what they came to is kept as a *carry*, and
//! their facts are no longer read. A carry is only a short cut. When an event reaches behind it, the
//! whole history is read, and gives the same result as if nothing had ever been folded.

mod fold;
mod reach;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::length::Run;
use super::matching::Pace;
use super::timeline::{Holding, LaneKey};
use super::{Fact, GivenTime, TimeSource};
use crate::api::Code;
use crate::id::PlayerId;
use crate::time::Timestamp;

pub(super) use fold::Folding;

/// What is stored beside the facts of some books.
#[derive(Clone, Debug, Default)]
pub struct Shelf {
    /// Whether the facts that are folded were read too.
    pub is_whole: bool,
    pub marks: BTreeMap<Fact, Mark>,
    /// The players whose subscriptions were read.
    pub players: BTreeMap<PlayerId, Option<PlayerCarry>>,
    pub layouts: BTreeMap<String, Layout>,
}

#[derive(Clone, Copy, Debug)]
pub struct Mark {
    /// The order in which facts were recorded, which decides between those of the same time.
    pub seq: u64,
    pub fold: Fold,
}

/// Each is stored as its number, and a read takes all up to a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fold {
    Open = 0,
    /// Folded, but still read, since it says what the subscription is.
    Standing = 1,
    Away = 2,
}

/// Whether a subscription is read with its player's others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    #[default]
    Open = 0,
    /// Only with their whole history.
    Folded = 1,
    /// Never, since what it gives has no end.
    Apart = 2,
}

impl Fold {
    pub const ALL: [Self; 3] = [Self::Open, Self::Standing, Self::Away];
}

impl Stage {
    pub const ALL: [Self; 3] = [Self::Open, Self::Folded, Self::Apart];
}

/// What is stored with a subscription besides its state.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub stage: Stage,
    /// Something other than an event has changed what its facts come to.
    pub is_stale: bool,
    pub has_had_trial: bool,
    pub given: Vec<GivenTime>,
    pub carry: Option<Carry>,
}

impl Layout {
    /// The end of time that an earlier release gave beyond what was paid for.
    pub fn surplus_until(&self) -> Option<Timestamp> {
        let kept = self.given.iter().filter(|it| it.source == TimeSource::Kept);
        kept.map(|it| it.ends_at).max()
    }
}

/// What the folded part of one subscription came to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Carry {
    pub(super) holding: Holding,
    pub(super) pace: Option<Pace>,
    first_player: PlayerId,
    /// For one that is apart. The others share their player's.
    horizon: Option<Horizon>,
}

/// What the folded part of one player's time came to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlayerCarry {
    horizon: Horizon,
    pub(super) lanes: Vec<(LaneKey, Run)>,
    /// The products that they have had a trial of.
    pub(super) trials: BTreeSet<Code>,
    /// The subscriptions that were theirs once, which their history cannot be told without.
    departed: BTreeSet<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Horizon {
    /// All that happened before this is folded.
    time: Timestamp,
    /// When folded time last depended on other time. What was paid for later stands on its own.
    tangled_at: Option<Timestamp>,
}

/// What must be written to the shelf.
#[derive(Debug, Default)]
pub struct ShelfUpdate {
    /// New facts are open, unless they are here.
    pub folds: BTreeMap<Fact, Fold>,
    pub players: Vec<(PlayerId, Option<PlayerCarry>)>,
    pub layouts: BTreeMap<String, Layout>,
}

impl ShelfUpdate {
    pub fn is_empty(&self) -> bool {
        self.folds.is_empty() && self.players.is_empty() && self.layouts.is_empty()
    }
}

impl Shelf {
    pub(super) fn carry_of(&self, subscription: &str) -> Option<&Carry> {
        self.layouts
            .get(subscription)?
            .carry
            .as_ref()
            .filter(|_| !self.is_whole)
    }

    pub(super) fn carries(&self) -> Vec<(&PlayerId, &PlayerCarry)> {
        let players = self.players.iter().filter(|_| !self.is_whole);
        players
            .filter_map(|(player, carry)| Some((player, carry.as_ref()?)))
            .collect()
    }

    fn horizon_of(&self, story: &super::story::Story) -> Option<Horizon> {
        match story.is_endless {
            _ if self.is_whole => None,
            true => story.history.carry?.horizon,
            false => Some(self.players.get(story.holder())?.as_ref()?.horizon),
        }
    }
}
