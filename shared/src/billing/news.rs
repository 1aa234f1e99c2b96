//! Which of the things that a provider's API says are worth recording.

use super::{Books, ChargeState, Fact, Listing, PaymentStatus};
use crate::api::Reference;
use crate::time::Span;

impl Books {
    /// Those of a provider's answers that tell us something. An API gives slightly other times than
    /// its webhooks do, and recording those would move dates about for nothing.
    pub fn news(&self, facts: &[Fact]) -> Vec<Fact> {
        let mut news: Vec<_> = (facts.iter().filter(|fact| self.is_news(fact)).cloned()).collect();
        for fact in facts {
            if let Fact::Listing(listing) = fact {
                news.extend(self.listing_that_matters(listing, &news));
            }
        }
        news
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
