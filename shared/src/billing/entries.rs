//! Facts in the order in which they count, and what those of one payment come to.

use std::collections::{BTreeMap, BTreeSet};

use super::folding::{Fold, Shelf};
use super::{ChargeState, Fact, PaymentState, UpgradeTerms};
use crate::api::Reference;
use crate::time::{Span, Timestamp};

/// A payment that clears within this has not kept its player waiting.
const PROMPT_CLEARING: Span = Span::minutes(1);

/// Providers date most things to the second, so within one second the order of recording decides.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Moment {
    pub second: Timestamp,
    turn: usize,
    pub time: Timestamp,
}

impl Moment {
    pub fn new(time: Timestamp, turn: usize) -> Self {
        Self {
            second: time.floor(Span::seconds(1)),
            turn,
            time,
        }
    }

    /// After all else in the same second.
    pub fn closing(time: Timestamp) -> Self {
        Self::new(time, usize::MAX)
    }

    pub fn is_closing(self) -> bool {
        self.turn == usize::MAX
    }
}

#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub fact: &'a Fact,
    /// The order in which they were recorded.
    pub turn: usize,
    pub is_new: bool,
    /// What it did is in a carry already.
    pub is_folded: bool,
}

impl<'a> Entry<'a> {
    /// In order of turn. Without a shelf there is no order on record, and the facts' own stands in.
    pub fn all(
        stored: &'a BTreeSet<Fact>,
        more: impl Iterator<Item = &'a Fact>,
        shelf: Option<&Shelf>,
    ) -> Vec<Self> {
        let facts: BTreeSet<&Fact> = stored.iter().chain(more).collect();
        let in_order: BTreeMap<_, _> = (facts.into_iter().enumerate())
            .map(|(place, fact)| {
                let mark = shelf.and_then(|it| it.marks.get(fact));
                ((mark.map_or(u64::MAX, |it| it.seq), place), (fact, mark))
            })
            .collect();
        let is_whole = shelf.is_none_or(|it| it.is_whole);
        (in_order.into_values().enumerate())
            .map(|(turn, (fact, mark))| Self {
                fact,
                turn,
                is_new: !stored.contains(fact),
                is_folded: !is_whole && mark.is_some_and(|it| it.fold != Fold::Open),
            })
            .collect()
    }

    pub fn moment(&self) -> Moment {
        Moment::new(self.time(), self.turn)
    }

    /// When the last thing that it tells of happened. Terms have no time.
    pub fn time(&self) -> Timestamp {
        match self.fact {
            Fact::Agreement(it) => {
                (it.last_paid_at.into_iter()).fold(it.as_of.max(it.state_since), Ord::max)
            }
            Fact::Charge(it) => it.paid_at,
            Fact::Decision(it) => it.as_of,
            Fact::LastPayment(it) => it.paid_at,
            _ => Timestamp::from_millis(0),
        }
    }
}

/// One payment by its own facts.
pub(super) struct Receipt {
    pub state: PaymentState,
    /// When it was first known to be complete.
    pub completed_at: Timestamp,
    /// When it was paid or, if it was pending as an eCheck is, when it cleared.
    pub usable_from: Timestamp,
    pub upgrade: Option<UpgradeTerms>,
    pub turn: usize,
    pub is_folded: bool,
}

impl Receipt {
    pub fn all<'a>(entries: impl Iterator<Item = &'a Entry<'a>>) -> BTreeMap<Reference, Self> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for entry in entries {
            if let Some(payment) = entry.fact.payment() {
                groups.entry(payment).or_default().push(entry);
            }
        }
        (groups.into_iter())
            .filter_map(|(payment, entries)| Some((payment.clone(), Self::of(&entries)?)))
            .collect()
    }

    fn of(entries: &[&Entry]) -> Option<Self> {
        let facts: BTreeSet<_> = entries.iter().map(|it| it.fact).collect();
        let state = PaymentState::from_facts(&Vec::from_iter(facts))?;
        let completions = entries.iter().filter_map(|entry| match entry.fact {
            Fact::Charge(it) if it.state == ChargeState::Completed => Some((it.as_of, entry.turn)),
            _ => None,
        });
        let was_pending = (entries.iter())
            .any(|it| matches!(it.fact, Fact::Charge(it) if it.state == ChargeState::Pending));
        // A list of sales dates each by its payment, and only its event says when it cleared.
        let clearings = (completions.clone().map(|(as_of, _)| as_of))
            .filter(|&at| was_pending && at > state.paid_at + PROMPT_CLEARING);
        let usable_from = clearings.min().unwrap_or(state.paid_at);
        let (as_of, turn) = (completions.min()).unwrap_or((state.paid_at, entries.first()?.turn));
        Some(Self {
            completed_at: as_of.max(state.paid_at),
            usable_from,
            upgrade: entries.iter().find_map(|it| match it.fact {
                Fact::Upgrade(it) => Some(it.terms),
                _ => None,
            }),
            turn,
            is_folded: entries.iter().any(|it| it.is_folded),
            state,
        })
    }

    /// The owner can accept an invoice of which nothing was paid.
    pub fn was_paid(&self) -> bool {
        let state = &self.state;
        state.status.was_received() && state.amount.max(state.asked).minor_units() > 0
    }
}
