//! What is news: which of the things that a provider's API says are worth recording, and which
//! disputes an update bears on.

use std::collections::BTreeSet;

use super::returned::latest_of_each;
use super::{
    Agreement, BillingUpdate, Books, ChargeState, Dispute, Fact, Listing, PaymentState,
    PaymentStatus,
};
use crate::api::Reference;
use crate::time::Span;

/// How far a provider's API may be behind its own events.
const API_LAG: Span = Span::hours(1);

/// How a dispute over a known payment stands after an update.
pub struct DisputeStanding<'a> {
    pub word: &'a Dispute,
    pub payment: &'a PaymentState,
    /// Whether it is new, or in another state than before.
    pub has_moved: bool,
}

/// The word that counts on each dispute over this payment.
fn words_on<'a>(payment: &Reference, facts: impl Iterator<Item = &'a Fact>) -> Vec<&'a Dispute> {
    let disputes = facts.filter_map(|fact| match fact {
        Fact::Dispute(it) if it.payment == *payment => Some(it),
        _ => None,
    });
    latest_of_each(&disputes.collect::<Vec<_>>())
}

impl Books {
    /// Those that it has word of, and those whose payment has only now arrived.
    pub fn disputes_in<'a>(&'a self, update: &'a BillingUpdate) -> Vec<DisputeStanding<'a>> {
        let arrived: BTreeSet<_> = (update.payments.iter())
            .filter(|it| it.before.is_none() && it.after.dispute.is_some())
            .map(|it| &it.after.reference)
            .collect();
        let mut references = arrived.clone();
        let words = (update.new_facts.iter()).filter(|it| matches!(it, Fact::Dispute(_)));
        references.extend(words.filter_map(Fact::payment));

        let mut standings = Vec::new();
        for reference in references {
            let revised = update.payments.iter().map(|it| &it.after);
            let Some(payment) =
                (revised.chain(&self.payments)).find(|it| it.reference == *reference)
            else {
                continue;
            };
            let before = words_on(reference, self.facts.iter());
            for word in words_on(reference, self.facts.iter().chain(&update.new_facts)) {
                let is_same = |it: &&Dispute| it.dispute == word.dispute && it.state == word.state;
                standings.push(DisputeStanding {
                    word,
                    payment,
                    has_moved: arrived.contains(reference) || !before.iter().any(is_same),
                });
            }
        }
        standings
    }

    /// The word that counts on one dispute, once the update is on record.
    pub fn word_on<'a>(
        &'a self,
        update: &'a BillingUpdate,
        dispute: &Reference,
        payment: &Reference,
    ) -> Option<&'a Dispute> {
        let words = words_on(payment, self.facts.iter().chain(&update.new_facts));
        words.into_iter().find(|it| it.dispute == *dispute)
    }

    /// Those of a provider's answers that tell us something. An API gives slightly other times than
    /// its webhooks do, and recording those would move dates about for nothing.
    pub fn news(&self, facts: &[Fact]) -> Vec<Fact> {
        let mut news: Vec<_> = (facts.iter().filter(|fact| self.is_news(fact)).cloned()).collect();
        for fact in &mut news {
            if let Fact::Agreement(agreement) = fact {
                self.date_change_of_plan(agreement, facts);
            }
        }
        for fact in facts {
            if let Fact::Listing(listing) = fact {
                news.extend(self.listing_that_matters(listing, &news));
            }
        }
        news
    }

    /// An API shows a subscription's plan, and not since when. A change whose event was lost is dated
    /// by the first sale at the new price, and one that has just been told of is not undone.
    fn date_change_of_plan(&self, read: &mut Agreement, facts: &[Fact]) {
        let last_named = self.facts.iter().rev().find_map(|fact| match fact {
            Fact::Agreement(it) if it.subscription == read.subscription => {
                Some((it.as_of, it.plan.as_ref()?))
            }
            _ => None,
        });
        let Some((named_at, old)) = last_named.filter(|(_, it)| Some(*it) != read.plan.as_ref())
        else {
            return;
        };
        let was_left = |fact: &Fact| matches!(fact, Fact::Agreement(it) if it.subscription == read.subscription && it.plan == read.plan);
        if read.as_of < named_at + API_LAG && self.facts.iter().any(was_left) {
            read.plan = None;
            return;
        }
        let price_of = |id: &Reference| {
            let own = || {
                Some(
                    self.plans
                        .iter()
                        .find(|it| it.is_mapped_to(id))?
                        .terms
                        .price,
                )
            };
            self.provider_terms
                .get(id)
                .map(|it| it.regular.price)
                .or_else(own)
        };
        let price = read.plan.as_ref().and_then(price_of);
        let sales_at_it = facts.iter().filter_map(|fact| match fact {
            Fact::Charge(it) if Some(it.amount) == price => Some(it.paid_at),
            _ => None,
        });
        // An amount that was paid before the plan was last named is no sign of a change.
        if let Some(first) = sales_at_it
            .min()
            .filter(|&at| at > named_at && price != price_of(old))
        {
            read.as_of = first;
        }
    }

    fn is_news(&self, fact: &Fact) -> bool {
        let stored = |id: &Reference| self.payments.iter().find(|it| it.reference == *id);
        let is_known = match fact {
            Fact::Charge(charge) => stored(&charge.payment).is_some_and(|payment| {
                let state = match payment.status {
                    PaymentStatus::Pending => ChargeState::Pending,
                    PaymentStatus::Failed => ChargeState::Failed,
                    _ => ChargeState::Completed,
                };
                (state == charge.state || charge.state == ChargeState::Pending)
                    && payment.subscription_reference == charge.subscription()
            }),
            Fact::Refund(refund) => {
                stored(&refund.payment).is_some_and(|it| it.status.was_taken_back())
            }
            Fact::Delay(delay) => stored(&delay.payment).is_some_and(|it| {
                it.status != PaymentStatus::Pending
                    || it.pending_reason.as_ref() == Some(&delay.reason)
            }),
            Fact::Listing(_) => true,
            Fact::Particular(it) => self.facts.iter().any(|known| it.is_told_by(known)),
            Fact::LastPayment(last) => (self.payments.iter()).any(|it| it.paid_at == last.paid_at),
            _ => false,
        };
        !is_known
    }

    /// Every reading lists every payment, so a listing is kept only if it changes one.
    fn listing_that_matters(&self, listing: &Listing, news: &[Fact]) -> Option<Fact> {
        let payment = &listing.payment;
        let known: Vec<_> = (self.facts.iter())
            .filter(|it| it.payment() == Some(payment))
            .filter(|it| matches!(it, Fact::Refund(_) | Fact::Listing(_)))
            .collect();
        if known.is_empty() {
            return None;
        }
        // It comes after whatever is on record already for the same second.
        let mut as_of = listing.as_of;
        while known.iter().any(|fact| match fact {
            Fact::Refund(it) => it.at == as_of,
            Fact::Listing(it) => it.as_of == as_of,
            _ => false,
        }) {
            as_of = as_of + Span::seconds(1);
        }
        let fact = Fact::Listing(Listing {
            as_of,
            ..listing.clone()
        });
        let with_it = self.payment_after(payment, news.iter().chain([&fact]));
        (with_it != self.payment_after(payment, news)).then_some(fact)
    }
}
