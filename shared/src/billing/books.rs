//! Adds an event's facts to those on record, and works out what must be written.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use serde_json::json;

use super::subscription::History;
use super::{
    Awaited, Effect, EffectSubject, Fact, Hold, HoldReason, MergedAccount, PaymentState,
    PaymentStatus, SubscriptionState,
};
use crate::api::Reference;
use crate::audit::diff;
use crate::catalogue::Plan;
use crate::id::PlayerId;

/// The names by which an event's books are looked up.
#[derive(Clone, Debug, Default)]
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
}

/// What is on record about the subscriptions and payments that one event touches.
#[derive(Clone, Debug, Default)]
pub struct Books {
    pub facts: BTreeSet<Fact>,
    /// The plans that those facts, or the event's, name.
    pub plans: Vec<Plan>,
    pub subscriptions: Vec<SubscriptionState>,
    pub payments: Vec<PaymentState>,
    /// The players that those facts, or the event's, name and who have been merged into others.
    pub merged: Vec<MergedAccount>,
}

#[derive(Debug)]
pub struct Revision<T> {
    pub before: Option<T>,
    pub after: T,
}

/// The result of recording an event's facts.
#[derive(Debug, Default)]
pub struct BillingUpdate {
    pub new_facts: Vec<Fact>,
    pub subscriptions: Vec<Revision<SubscriptionState>>,
    pub payments: Vec<Revision<PaymentState>>,
    /// Only the released `Books::post` fills this in.
    #[doc(hidden)]
    pub region_subscriptions: Vec<String>,
    /// Why the facts, though recorded, cannot take full effect yet.
    pub hold: Option<Hold>,
    /// What is now known. Events that were held for one of these have taken effect.
    pub arrived: Vec<Awaited>,
    /// Those with a subscription in the books already.
    pub known_players: BTreeSet<PlayerId>,
    /// Whom and what the event is about, as far as is known.
    pub player: Option<PlayerId>,
    pub subscription: Option<String>,
    pub payment: Option<Reference>,
}

type Payments = BTreeMap<Reference, PaymentState>;
type Subscriptions = BTreeMap<String, Result<SubscriptionState, Hold>>;

impl Books {
    pub fn apply(&self, reported: &[Fact]) -> BillingUpdate {
        let facts: BTreeSet<&Fact> = self.facts.iter().chain(reported).collect();
        let mut payments = payments_of(&facts);
        let mut subscriptions = subscriptions_of(&facts, &mut payments, &self.plans);
        let passed_on = self.pass_on(subscriptions.values_mut().flatten());
        let state_of = |reference: &String| subscriptions.get(reference)?.as_ref().ok();
        for payment in payments.values_mut() {
            if let Some(state) = payment.subscription_reference.as_ref().and_then(state_of) {
                payment.player = Some(state.player.clone());
            }
        }

        let payment = reported.iter().find_map(Fact::payment);
        let payment_state = payment.and_then(|reference| payments.get(reference));
        let subscription = payment_state
            .and_then(|payment| payment.subscription_reference.clone())
            .or_else(|| reported.iter().find_map(Fact::subscription));
        let player = (subscription.as_ref().and_then(state_of))
            .map(|state| &state.player)
            .or_else(|| payment_state?.player.as_ref())
            .or_else(|| reported.iter().find_map(Fact::player));

        let states = || subscriptions.values().flatten();
        let complete_payments = payments.values().filter(|p| !lacks_an_owner(p));
        let revised = revisions(&self.subscriptions, states(), |s| &s.reference);
        let explained = (self.payments.iter())
            .filter(|before| before.lacks_a_purchase())
            .filter_map(|before| payments.get(&before.reference))
            .filter(|after| !after.lacks_a_purchase());
        BillingUpdate {
            region_subscriptions: Vec::new(),
            new_facts: (facts.iter().filter(|fact| !self.facts.contains(fact)))
                .map(|&fact| fact.clone())
                .chain(passed_on)
                .collect(),
            subscriptions: revised,
            payments: revisions(&self.payments, payments.values(), |p| &p.reference),
            hold: self.unknown_plan_in(reported).or_else(|| {
                reported
                    .iter()
                    .find_map(|fact| hold_of(fact, &payments, &subscriptions))
            }),
            arrived: (states().map(|state| Awaited::subscription(&state.reference)))
                .chain(complete_payments.map(|payment| Awaited::payment(&payment.reference)))
                .chain(explained.map(|payment| Awaited::purchase(&payment.reference)))
                .collect(),
            known_players: (self.subscriptions.iter().map(|it| it.player.clone())).collect(),
            player: player.cloned(),
            payment: payment.cloned(),
            subscription,
        }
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

    /// The event that names an unknown plan waits for the plan. Others wait for the subscription,
    /// and so are released when that event is retried.
    fn unknown_plan_in(&self, reported: &[Fact]) -> Option<Hold> {
        let named = reported.iter().filter_map(|fact| match fact {
            Fact::Agreement(agreement) => agreement.plan.as_ref(),
            _ => None,
        });
        named
            .filter(|id| !self.plans.iter().any(|p| p.is_mapped_to(id)))
            .map(|id| Hold::unknown_plan(id))
            .next()
    }
}

fn hold_of(fact: &Fact, payments: &Payments, subscriptions: &Subscriptions) -> Option<Hold> {
    if let Some(reference) = fact.subscription() {
        return subscriptions.get(&reference)?.as_ref().err().cloned();
    }
    let reference = fact.payment()?;
    match payments.get(reference) {
        None => Some(Hold::on_payment(
            HoldReason::UnknownPayment,
            reference,
            format!("The payment {reference} is not on record yet."),
        )),
        Some(payment) if lacks_an_owner(payment) => Some(Hold::on_payment(
            HoldReason::NoPlayer,
            reference,
            "The payment names neither a player nor a subscription.",
        )),
        Some(_) => None,
    }
}

impl BillingUpdate {
    /// What changed, for the event log.
    pub fn effects(&self) -> Vec<Effect> {
        fn effect<T: Serialize>(subject: EffectSubject, name: &str, of: &Revision<T>) -> Effect {
            Effect {
                subject,
                reference: name.to_owned(),
                changes: diff(&json!(of.before), &json!(of.after)),
            }
        }
        let subscriptions = (self.subscriptions.iter())
            .map(|of| effect(EffectSubject::Subscription, &of.after.reference, of));
        let payments = (self.payments.iter())
            .map(|of| effect(EffectSubject::Payment, &of.after.reference, of));
        subscriptions.chain(payments).collect()
    }

    pub fn knows_subscription(&self, reference: &str) -> bool {
        self.arrived.contains(&Awaited::subscription(reference))
    }

    pub fn changes_anything(&self) -> bool {
        !(self.subscriptions.is_empty() && self.payments.is_empty())
    }

    /// Those whose entitlement has changed: both players, if a subscription has moved.
    pub fn affected_players(&self) -> BTreeSet<&PlayerId> {
        (self.subscriptions.iter())
            .flat_map(|of| of.before.iter().chain([&of.after]))
            .map(|state| &state.player)
            .collect()
    }

    /// Those who must exist once this is written, and may not yet.
    pub fn new_players(&self) -> BTreeSet<&PlayerId> {
        let subscribers = self.subscriptions.iter().map(|of| &of.after.player);
        let payers = self.payments.iter().flat_map(|of| &of.after.player);
        (subscribers.chain(payers).chain(&self.player))
            .filter(|it| !self.known_players.contains(it))
            .collect()
    }
}

/// Money that came, or may come, from nobody that we know.
fn lacks_an_owner(payment: &PaymentState) -> bool {
    payment.player.is_none()
        && payment.subscription_reference.is_none()
        && payment.status != PaymentStatus::Failed
}

fn group<'a, K: Ord>(
    facts: &BTreeSet<&'a Fact>,
    key: impl Fn(&'a Fact) -> Option<K>,
) -> BTreeMap<K, Vec<&'a Fact>> {
    let mut groups = BTreeMap::<K, Vec<_>>::new();
    for &fact in facts {
        if let Some(key) = key(fact) {
            groups.entry(key).or_default().push(fact);
        }
    }
    groups
}

fn payments_of(facts: &BTreeSet<&Fact>) -> Payments {
    group(facts, Fact::payment)
        .into_iter()
        .filter_map(|(id, facts)| Some((id.clone(), PaymentState::from_facts(&facts)?)))
        .collect()
}

/// It also gives each renewal the plan that it paid for.
fn subscriptions_of(
    facts: &BTreeSet<&Fact>,
    payments: &mut Payments,
    catalogue: &[Plan],
) -> Subscriptions {
    group(facts, Fact::subscription)
        .into_iter()
        .map(|(reference, facts)| {
            let history = History {
                reference: &reference,
                facts,
                payments: (payments.values())
                    .filter(|payment| payment.subscription_reference.as_ref() == Some(&reference))
                    .collect(),
                catalogue,
            };
            let state = history.state();
            if state.is_ok() {
                for (payment, plan) in history.plans_paid_for() {
                    (payments.entry(payment)).and_modify(|it| it.plan = Some(plan));
                }
            }
            (reference, state)
        })
        .collect()
}

fn revisions<'a, T: Clone + PartialEq + 'a>(
    stored: &[T],
    current: impl Iterator<Item = &'a T>,
    reference: fn(&T) -> &str,
) -> Vec<Revision<T>> {
    current
        .filter_map(|after| {
            let before = stored.iter().find(|it| reference(it) == reference(after));
            (before != Some(after)).then(|| Revision {
                before: before.cloned(),
                after: after.clone(),
            })
        })
        .collect()
}
