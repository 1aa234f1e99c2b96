//! Adds an event's facts to those on record, and works out what must be written.

use std::collections::{BTreeMap, BTreeSet};

use super::entries::{Entry, Moment, Receipt};
use super::folding::Folding;
use super::history::History;
use super::story::Story;
use super::timeline::Timeline;
use super::{
    Action, BillingUpdate, Fact, Hold, MergedAccount, PaymentState, Shelf, SubscriptionState,
};
use crate::api::{Code, Reference};

use crate::catalogue::{Plan, Schedule};
use crate::id::PlayerId;
use crate::time::Timestamp;

/// The names by which an event's books are looked up.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct References {
    pub subscriptions: BTreeSet<String>,
    pub payments: BTreeSet<Reference>,
    pub plans: BTreeSet<String>,
    pub players: BTreeSet<PlayerId>,
}

impl References {
    pub fn of(facts: &[Fact]) -> Self {
        Self {
            subscriptions: facts.iter().filter_map(Fact::subscription).collect(),
            payments: facts.iter().filter_map(Fact::payment).cloned().collect(),
            plans: facts
                .iter()
                .filter_map(Fact::plan)
                .map(Into::into)
                .collect(),
            players: facts.iter().filter_map(Fact::player).cloned().collect(),
        }
    }

    pub fn and(mut self, more: Self) -> Self {
        self.subscriptions.extend(more.subscriptions);
        self.payments.extend(more.payments);
        self.plans.extend(more.plans);
        self.players.extend(more.players);
        self
    }
}

/// What is on record about the subscriptions and payments that one event touches, and about their
/// players' other time.
#[derive(Clone, Debug, Default)]
pub struct Books {
    pub facts: BTreeSet<Fact>,
    /// The plans that those facts, or the event's, name.
    pub plans: Vec<Plan>,
    pub subscriptions: Vec<SubscriptionState>,
    pub payments: Vec<PaymentState>,
    /// The players that those facts, or the event's, name and who have been merged into others.
    pub merged: Vec<MergedAccount>,
    /// The terms of the provider's plans that they name, where those have been read.
    pub provider_terms: BTreeMap<Reference, Schedule>,
    /// The tiers at which each subscription pays for a thing of its own.
    pub separate_tiers: Vec<&'static str>,
    /// Without one, these are taken to be all the facts that there are.
    pub shelf: Option<Shelf>,
}

pub(super) type Payments = BTreeMap<Reference, PaymentState>;
pub(super) type Subscriptions = BTreeMap<String, Result<SubscriptionState, Hold>>;

impl Books {
    pub fn apply(&self, reported: &[Fact]) -> BillingUpdate {
        self.work_out(reported, None)
    }

    /// `consequences` is `None` until they have been looked for.
    fn work_out(&self, reported: &[Fact], consequences: Option<&[Fact]>) -> BillingUpdate {
        let shelf = self.shelf.as_ref();
        let more = reported.iter().chain(consequences.unwrap_or_default());
        let entries = Entry::all(&self.facts, more, shelf);
        let receipts = Receipt::all(entries.iter());
        let references: Vec<_> = entries.iter().map(|it| it.fact.subscription()).collect();
        let histories = self.histories(&entries, &references, &receipts);
        if consequences.is_none() {
            let found = self.consequences(&histories, &entries, &receipts);
            if !found.is_empty() {
                return self.work_out(reported, Some(&found));
            }
        }

        let (mut stories, mut subscriptions) = (Vec::new(), Subscriptions::new());
        for history in &histories {
            match Story::of(history) {
                Ok(story) => stories.push(story),
                Err(hold) => drop(subscriptions.insert(history.reference.into(), Err(hold))),
            }
        }
        let carries = shelf.map(Shelf::carries).unwrap_or_default();
        let to_the_end = |_| Some(Moment::closing(Timestamp::FOR_EVER));
        let timeline = Timeline::play(&stories, &carries, &self.separate_tiers, to_the_end);
        let holdings = timeline.holdings();
        let states: Vec<_> = (holdings.iter().enumerate())
            .map(|(place, it)| timeline.state(place, it))
            .collect();
        subscriptions.extend(
            states
                .iter()
                .map(|it| (it.reference.clone(), Ok(it.clone()))),
        );
        let payments = self.payments_of(&receipts, &stories, &timeline, &subscriptions);

        let mut update = self.compare(reported, &payments, &subscriptions);
        update.new_facts = (entries.iter().filter(|it| it.is_new))
            .map(|it| it.fact.clone())
            .collect();
        if let Some(shelf) = shelf {
            let folding = Folding {
                shelf,
                stories: &stories,
                timeline: &timeline,
                separate_tiers: &self.separate_tiers,
            };
            update.lacking = folding.lacking(&entries, &receipts);
            update.shelf = folding.fold(&holdings, &states);
        }
        update
    }

    /// `references` are those of each entry's subscription.
    pub(super) fn histories<'a>(
        &'a self,
        entries: &[Entry<'a>],
        references: &'a [Option<String>],
        receipts: &'a BTreeMap<Reference, Receipt>,
    ) -> Vec<History<'a>> {
        let mut groups = BTreeMap::<&str, (BTreeMap<_, _>, Vec<_>)>::new();
        for (entry, reference) in entries.iter().zip(references) {
            if let Some(reference) = reference {
                groups
                    .entry(reference)
                    .or_default()
                    .0
                    .insert((entry.time(), entry.turn), *entry);
            }
        }
        for receipt in receipts.values().filter(|it| !it.is_folded) {
            if let Some(reference) = &receipt.state.subscription_reference {
                groups.entry(reference).or_default().1.push(receipt);
            }
        }
        let stored: BTreeMap<_, _> = self
            .subscriptions
            .iter()
            .map(|it| (&*it.reference, it))
            .collect();
        let histories = groups
            .into_iter()
            .map(|(reference, (entries, receipts))| History {
                reference,
                entries: entries.into_values().collect(),
                receipts,
                catalogue: &self.plans,
                carry: self.shelf.as_ref().and_then(|it| it.carry_of(reference)),
                stored: stored.get(reference).copied(),
            });
        histories.collect()
    }

    /// Each with its player and what it bought. One that is folded keeps what it had.
    fn payments_of(
        &self,
        receipts: &BTreeMap<Reference, Receipt>,
        stories: &[Story],
        timeline: &Timeline,
        subscriptions: &Subscriptions,
    ) -> Payments {
        let mut payments: Payments = (receipts.iter())
            .map(|(id, it)| (id.clone(), it.state.clone()))
            .collect();
        for stored in &self.payments {
            if let Some(payment) = payments.get_mut(&stored.reference)
                && receipts[&stored.reference].is_folded
            {
                (payment.plan, payment.bought) = (stored.plan.clone(), stored.bought);
                payment.period = stored
                    .period
                    .clone()
                    .filter(|_| payment.status.buys_a_period());
            }
        }
        let mut periods = timeline.periods();
        for paid in stories.iter().flat_map(Story::payments) {
            if let Some(payment) = paid.payment.and_then(|it| payments.get_mut(it)) {
                (payment.plan, payment.bought) = (Some(paid.plan.clone()), paid.bought);
                payment.period = periods.remove(&payment.reference);
            }
        }
        for payment in payments.values_mut() {
            let reference = payment.subscription_reference.as_ref();
            if let Some(Ok(state)) = reference.and_then(|it| subscriptions.get(it)) {
                payment.player = Some(state.player.clone());
            }
        }
        payments
    }

    /// For an event that no checkout accounts for: its hold, if nothing else says what it bought.
    pub fn hold_without_checkout(&self, reported: &[Fact]) -> Option<Hold> {
        let reference = reported.iter().find_map(|fact| match fact {
            Fact::Charge(charge) if charge.subscription().is_none() => Some(&charge.payment),
            _ => None,
        })?;
        let payment = self.payment_after(reference, reported)?;
        (payment.lacks_a_purchase()).then(|| Hold::no_purchase(reference))
    }

    /// What makes an event's sale buy one period, if its terms do not explain it. The default `plan`
    /// is the one that its subscription was on.
    pub fn counting(&self, reported: &[Fact], plan: Option<&Code>, now: Timestamp) -> Option<Fact> {
        let update = self.apply(reported);
        update.hold.as_ref().filter(|it| it.is_unexplained())?;
        let revised = update
            .payments
            .iter()
            .map(|it| &it.after)
            .chain(&update.moved_periods);
        let payment = (revised.chain(&self.payments))
            .find(|it| Some(&it.reference) == update.payment.as_ref())?;
        let action = Action::CountAs {
            payment: payment.reference.clone(),
            plan: plan.or(payment.plan.as_ref())?.clone(),
        };
        Some(action.on(payment.subscription_reference.as_ref()?, now))
    }

    /// Whether their players may have subscriptions that are not among them, besides endless ones.
    pub fn has_folded_time(&self) -> bool {
        (self.shelf.as_ref()).is_none_or(|it| it.players.values().any(Option::is_some))
    }

    /// One payment by its own facts, with `more` among them.
    pub(super) fn payment_after<'a>(
        &'a self,
        reference: &Reference,
        more: impl IntoIterator<Item = &'a Fact>,
    ) -> Option<PaymentState> {
        let facts: BTreeSet<_> = (self.facts.iter().chain(more))
            .filter(|fact| fact.payment() == Some(reference))
            .collect();
        PaymentState::from_facts(&Vec::from_iter(facts))
    }
}
