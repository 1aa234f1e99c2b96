//! Keeps and reads books as the worker's SQL does, folding included.

use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::api::Reference;
use crate::catalogue::Schedule;
use crate::id::PlayerId;
use crate::providers::Provider;
use crate::time::Timestamp;

#[derive(Clone, Default)]
pub struct Store {
    pub plans: Vec<Plan>,
    pub provider_terms: BTreeMap<Reference, Schedule>,
    pub merged: Vec<MergedAccount>,
    pub facts: Vec<(Fact, Fold)>,
    pub subscriptions: BTreeMap<String, SubscriptionState>,
    pub payments: BTreeMap<Reference, PaymentState>,
    pub layouts: BTreeMap<String, Layout>,
    carries: BTreeMap<PlayerId, PlayerCarry>,
    /// How many facts the last `record` read, in all its reads.
    pub facts_read: usize,
}

impl Store {
    pub fn new(plans: Vec<Plan>) -> Self {
        Self {
            plans,
            ..Self::default()
        }
    }

    pub fn record(&mut self, facts: &[Fact]) -> BillingUpdate {
        self.apply(facts, References::of(facts), false)
    }

    /// As the job does for one that is stale.
    pub fn lay_out(&mut self, subscription: &str) -> BillingUpdate {
        let references = References {
            subscriptions: [subscription.to_owned()].into(),
            ..References::default()
        };
        self.apply(&[], references, true)
    }

    pub fn record_of(&self, reference: &str) -> SubscriptionRecord {
        let state = self.subscriptions[reference].clone();
        SubscriptionRecord {
            id: [0; 12].into(),
            provider: Provider::Manual,
            plan: self.plan(&state.plan).clone(),
            state,
            created_at: at("2026-01-01"),
        }
    }

    /// Moves one subscription as a transfer does. Prepaid time becomes the grant that is named.
    pub fn transfer(&mut self, reference: &str, to: &str, grant: &str, now: Timestamp) -> bool {
        let record = self.record_of(reference);
        let grant = record.moves_as_grant(false).then_some(grant);
        let facts = record.facts_of_move(&name(to), grant, now);
        facts.map(|facts| self.record(&facts)).is_ok()
    }

    /// Gives the subscriptions that moved.
    pub fn merge(&mut self, from: &str, into: &str, now: Timestamp) -> Vec<String> {
        let own = self.subscriptions.values().filter(|it| *it.player == *from);
        let moved: Vec<_> = own.map(|it| it.reference.clone()).collect();
        let facts: Vec<_> = (moved.iter())
            .map(|it| Action::Transfer(name(into)).on(it, now))
            .collect();
        self.record(&facts);
        for earlier in self.merged.iter_mut().filter(|it| *it.into == *from) {
            earlier.into = name(into);
        }
        self.merged.push(MergedAccount {
            player: name(from),
            into: name(into),
            closed_at: now,
        });
        moved
    }

    /// The end of a player's paid, granted or tried time at a tier.
    pub fn end_of(&self, player: &str, tier: &str) -> Option<Timestamp> {
        (self.subscriptions.values())
            .filter(|it| *it.player == *player && *self.plan(&it.plan).benefits.tier == *tier)
            .filter_map(|it| it.paid_through.max(it.trial_ends_at))
            .max()
    }

    pub fn payment(&self, id: &str) -> &PaymentState {
        &self.payments[&name::<Reference>(id)]
    }

    pub fn period_of(&self, id: &str) -> Option<(Timestamp, Timestamp)> {
        (self.payment(id).period.as_ref()).map(|it| (it.starts_at, it.ends_at))
    }

    /// What would change if every fact were read and none were folded.
    pub fn afresh(&self) -> BillingUpdate {
        let everything = References {
            subscriptions: self
                .facts
                .iter()
                .filter_map(|(it, _)| it.subscription())
                .collect(),
            ..References::default()
        };
        self.read(&everything, true).apply(&[])
    }

    fn plan(&self, code: &str) -> &Plan {
        self.plans.iter().find(|it| *it.code == *code).unwrap()
    }

    fn apply(
        &mut self,
        facts: &[Fact],
        mut references: References,
        mut is_whole: bool,
    ) -> BillingUpdate {
        self.facts_read = 0;
        loop {
            let books = self.read(&references, is_whole);
            self.facts_read += books.facts.len();
            let mut update = books.apply(facts);
            let wider = (update.lacking.take()).map(|it| references.clone().and(it));
            match wider.filter(|it| !is_whole || *it != references) {
                Some(wider) => (references, is_whole) = (wider, true),
                None => {
                    self.write(&update);
                    return update;
                }
            }
        }
    }

    fn read(&self, references: &References, is_whole: bool) -> Books {
        let (last_fold, last_stage) = match is_whole {
            true => (Fold::Away, Stage::Folded),
            false => (Fold::Standing, Stage::Open),
        };
        let facts = || self.facts.iter().map(|(fact, fold)| (fact, *fold));
        let is_of = |payments: &BTreeSet<Reference>, fact: &Fact| {
            fact.payment().is_some_and(|it| payments.contains(it))
        };
        let mut subscriptions = references.subscriptions.clone();
        let named = facts().filter(|(it, _)| is_of(&references.payments, it));
        subscriptions.extend(named.filter_map(|(it, _)| it.subscription()));
        let mut players = references.players.clone();
        players.extend(
            (subscriptions.iter())
                .filter_map(|it| Some(self.subscriptions.get(it)?.player.clone())),
        );
        let others = (self.subscriptions.values())
            .filter(|it| players.contains(&it.player))
            .filter(|it| {
                self.layouts
                    .get(&it.reference)
                    .is_none_or(|it| it.stage <= last_stage)
            });
        subscriptions.extend(others.map(|it| it.reference.clone()));

        let is_read = |fact: &Fact, fold| {
            fold <= last_fold
                && fact
                    .subscription()
                    .is_some_and(|it| subscriptions.contains(&it))
        };
        let mut payments = references.payments.clone();
        payments.extend(
            (facts().filter(|&(it, fold)| is_read(it, fold)))
                .filter_map(|(it, _)| it.payment().cloned()),
        );
        let marks: BTreeMap<_, _> = (facts().zip(1..))
            .filter(|&((fact, fold), _)| is_read(fact, fold) || is_of(&payments, fact))
            .map(|((fact, fold), seq)| (fact.clone(), Mark { seq, fold }))
            .collect();
        Books {
            facts: marks.keys().cloned().collect(),
            plans: self.plans.clone(),
            subscriptions: (subscriptions.iter())
                .filter_map(|it| self.subscriptions.get(it).cloned())
                .collect(),
            payments: (payments.iter())
                .filter_map(|it| self.payments.get(it).cloned())
                .collect(),
            merged: (self
                .merged
                .iter()
                .filter(|it| players.contains(&it.player))
                .cloned())
            .collect(),
            provider_terms: self.provider_terms.clone(),
            separate_tiers: vec!["land"],
            shelf: Some(Shelf {
                is_whole,
                marks,
                players: (players.iter())
                    .map(|it| (it.clone(), self.carries.get(it).cloned()))
                    .collect(),
                layouts: (subscriptions.iter())
                    .filter_map(|it| Some((it.clone(), self.layouts.get(it)?.clone())))
                    .collect(),
            }),
        }
    }

    fn write(&mut self, update: &BillingUpdate) {
        (self.facts).extend(update.new_facts.iter().map(|it| (it.clone(), Fold::Open)));
        for (fact, fold) in &mut self.facts {
            *fold = update.shelf.folds.get(fact).copied().unwrap_or(*fold);
        }
        for Revision { after, .. } in &update.subscriptions {
            self.subscriptions
                .insert(after.reference.clone(), after.clone());
        }
        for after in (update.payments.iter().map(|it| &it.after)).chain(&update.moved_periods) {
            self.payments.insert(after.reference.clone(), after.clone());
        }
        self.layouts.extend(update.shelf.layouts.clone());
        for (player, carry) in update.shelf.players.clone() {
            match carry {
                Some(carry) => self.carries.insert(player, carry),
                None => self.carries.remove(&player),
            };
        }
    }
}
