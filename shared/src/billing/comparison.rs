//! Compares what the facts come to with what is stored: what has changed, what the event must wait
//! for, and which waits it ends.

use std::collections::{BTreeMap, BTreeSet};

use super::books::{Payments, Subscriptions};
use super::{
    Awaited, BillingUpdate, Books, Fact, Hold, HoldReason, PaymentState, PaymentStatus, Revision,
};

impl Books {
    pub(super) fn compare(
        &self,
        reported: &[Fact],
        payments: &Payments,
        subscriptions: &Subscriptions,
    ) -> BillingUpdate {
        let state_of = |reference: &String| subscriptions.get(reference)?.as_ref().ok();
        let payment = reported.iter().find_map(Fact::payment);
        let payment_state = payment.and_then(|reference| payments.get(reference));
        let subscription = payment_state
            .and_then(|payment| payment.subscription_reference.clone())
            .or_else(|| reported.iter().find_map(Fact::subscription));
        let player = (subscription.as_ref().and_then(state_of))
            .map(|state| &state.player)
            .or_else(|| payment_state?.player.as_ref())
            .or_else(|| reported.iter().find_map(Fact::player));

        let mut update = BillingUpdate {
            subscriptions: revisions(
                &self.subscriptions,
                subscriptions.values().flatten(),
                |it| &it.reference,
            ),
            hold: (self.unknown_plan_in(reported))
                .or_else(|| {
                    reported
                        .iter()
                        .find_map(|fact| hold_of(fact, payments, subscriptions))
                })
                .or_else(|| unexplained_in(reported, payments)),
            known_players: (self.subscriptions.iter().map(|it| it.player.clone())).collect(),
            player: player.cloned(),
            payment: payment.cloned(),
            subscription,
            ..BillingUpdate::default()
        };
        for revision in revisions(&self.payments, payments.values(), |it| &it.reference) {
            let Revision { before, after } = &revision;
            if before
                .as_ref()
                .is_some_and(|it| it.awaits_a_purchase() && !after.awaits_a_purchase())
            {
                update.arrived.push(Awaited::purchase(&after.reference));
            }
            match before
                .as_ref()
                .is_some_and(|it| it.differs_only_in_time(after))
            {
                true => update.moved_periods.push(revision.after),
                false => update.payments.push(revision),
            }
        }
        // The books hold more than the event is about, and the rest must not end any wait.
        let revised = || update.payments.iter().map(|it| &it.after);
        let named = || reported.iter().filter_map(|it| payments.get(it.payment()?));
        let concerned: BTreeSet<_> = (reported.iter().filter_map(Fact::subscription))
            .chain(
                named()
                    .chain(revised())
                    .filter_map(|it| it.subscription_reference.clone()),
            )
            .chain(
                update
                    .subscriptions
                    .iter()
                    .map(|it| it.after.reference.clone()),
            )
            .collect();
        let complete: BTreeSet<_> = named()
            .chain(revised())
            .filter(|it| !lacks_an_owner(it))
            .map(|it| &it.reference)
            .collect();
        let arrived: Vec<_> = (concerned
            .iter()
            .filter_map(state_of)
            .map(|it| Awaited::subscription(&it.reference)))
        .chain(complete.into_iter().map(|it| Awaited::payment(it)))
        .collect();
        update.arrived.extend(arrived);
        update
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

/// An event's own facts come first in `reported`, and it waits only for its own sale.
fn unexplained_in(reported: &[Fact], payments: &Payments) -> Option<Hold> {
    let Fact::Charge(charge) = reported.first()? else {
        return None;
    };
    let payment = payments.get(&charge.payment)?;
    payment.is_unexplained().then(|| Hold::unexplained(payment))
}

/// Money that came, or may come, from nobody that we know.
fn lacks_an_owner(payment: &PaymentState) -> bool {
    payment.player.is_none()
        && payment.subscription_reference.is_none()
        && payment.status != PaymentStatus::Failed
}

fn revisions<'a, T: Clone + PartialEq + 'a>(
    stored: &[T],
    current: impl Iterator<Item = &'a T>,
    reference: fn(&T) -> &str,
) -> Vec<Revision<T>> {
    let stored: BTreeMap<_, _> = stored.iter().map(|it| (reference(it), it)).collect();
    current
        .filter_map(|after| {
            let before = stored.get(reference(after)).copied();
            (before != Some(after)).then(|| Revision {
                before: before.cloned(),
                after: after.clone(),
            })
        })
        .collect()
}
