//! Facts that follow from the others, and are recorded so that what they say stays true.

use std::collections::BTreeMap;

use super::entries::{Entry, Receipt};
use super::history::History;
use super::story::Story;
use super::{Action, AgreedTerms, Books, Fact};
use crate::api::Reference;

impl Books {
    pub(super) fn consequences(
        &self,
        histories: &[History],
        entries: &[Entry],
        receipts: &BTreeMap<Reference, Receipt>,
    ) -> Vec<Fact> {
        let mut facts = Vec::new();
        for history in histories {
            facts.extend(self.terms_to_freeze(history));
            facts.extend(self.passing_on(history));
            facts.extend(self.end_of_kept_dates(history, entries, receipts));
        }
        facts
    }

    /// A subscription that began elsewhere takes the terms that its provider's plan has now.
    fn terms_to_freeze(&self, history: &History) -> Vec<Fact> {
        let terms = history.agreements().filter_map(|(_, agreement)| {
            let provider_plan = agreement.plan.as_ref()?;
            let schedule = self.provider_terms.get(provider_plan)?;
            let plan = self
                .plans
                .iter()
                .find(|it| it.is_mapped_to(provider_plan))?;
            history
                .terms_on(provider_plan)
                .is_empty()
                .then(|| AgreedTerms {
                    subscription: agreement.subscription.clone(),
                    provider_plan: provider_plan.clone(),
                    plan: plan.code.clone(),
                    schedule: schedule.clone(),
                    is_ordered: false,
                    has_coupon: false,
                    upgrade: None,
                })
        });
        terms.map(Fact::Terms).collect()
    }

    /// What a merged account has come by goes to the one that was kept, and stays there even if the
    /// first is restored.
    fn passing_on(&self, history: &History) -> Option<Fact> {
        if self.merged.is_empty() {
            return None;
        }
        let holder = Story::of(history).ok()?.holder();
        let merged = self.merged.iter().find(|it| it.player == *holder)?;
        let as_of = (history.last_transfer())
            .map_or(merged.closed_at, |(time, _)| time.max(merged.closed_at));
        Some(Action::Transfer(merged.into.clone()).on(history.reference, as_of))
    }

    /// The dates that an upgrade kept end when a payment that they rested on goes back. A refund
    /// from before the upgrade, which only this release finds, leaves them.
    fn end_of_kept_dates(
        &self,
        history: &History,
        entries: &[Entry],
        receipts: &BTreeMap<Reference, Receipt>,
    ) -> Option<Fact> {
        let (kept, _) = history.kept_dates()?;
        let is_old_news = |payment: &Reference| {
            let mut news = entries
                .iter()
                .filter(|it| it.is_new && it.fact.payment() == Some(payment));
            news.any(|it| matches!(it.fact, Fact::Refund(it) if it.at < kept.time() && it.refund != it.payment))
        };
        let has_gone_back = self.payments.iter().any(|before| {
            let subscription = before.subscription_reference.as_deref();
            before.status.buys_a_period()
                && subscription == Some(history.handed_from().unwrap_or(history.reference))
                && (receipts.get(&before.reference))
                    .is_some_and(|it| !it.state.status.buys_a_period() && it.turn < kept.turn)
                && !is_old_news(&before.reference)
        });
        has_gone_back.then(|| Action::DropKeptDates.on(history.reference, kept.time()))
    }
}
