//! What is on record about one subscription.

use super::entries::{Entry, Receipt};
use super::folding::Carry;
use super::{
    Action, AgreedTerms, Agreement, AgreementState, Decision, Fact, Hold, HoldReason, KeptDates,
    SubscriptionState, UpgradeTerms,
};
use crate::api::{Code, Reference};
use crate::catalogue::{Plan, Schedule};
use crate::id::PlayerId;
use crate::time::Timestamp;

pub(super) struct History<'a> {
    pub reference: &'a str,
    /// In order of time.
    pub entries: Vec<Entry<'a>>,
    /// Those that are not folded.
    pub receipts: Vec<&'a Receipt>,
    pub catalogue: &'a [Plan],
    pub carry: Option<&'a Carry>,
    pub stored: Option<&'a SubscriptionState>,
}

/// A stretch of a recurring subscription's life on one of the provider's plans.
pub(super) struct Phase<'a> {
    pub began: &'a Entry<'a>,
    pub since: Timestamp,
    pub provider_plan: &'a Reference,
    pub plan: &'a Plan,
    /// Each that it has had, the latest first. The plan's own, if the provider's are unread.
    pub schedules: Vec<Schedule>,
    pub is_read: bool,
}

impl<'a> History<'a> {
    pub fn agreements(&self) -> impl DoubleEndedIterator<Item = (&Entry<'a>, &'a Agreement)> {
        self.entries.iter().filter_map(|entry| match entry.fact {
            Fact::Agreement(agreement) => Some((entry, agreement)),
            _ => None,
        })
    }

    pub fn decisions(&self) -> impl DoubleEndedIterator<Item = (&Entry<'a>, &'a Decision)> {
        self.entries.iter().filter_map(|entry| match entry.fact {
            Fact::Decision(decision) => Some((entry, decision)),
            _ => None,
        })
    }

    pub fn actions(&self) -> impl DoubleEndedIterator<Item = &'a Action> {
        self.decisions().map(|(_, it)| &it.action)
    }

    pub fn terms_on(&self, provider_plan: &Reference) -> Vec<&'a AgreedTerms> {
        let terms = self.entries.iter().rev().filter_map(|it| match it.fact {
            Fact::Terms(terms) if terms.provider_plan == *provider_plan => Some(terms),
            _ => None,
        });
        terms.collect()
    }

    pub fn has_coupon(&self) -> bool {
        (self.entries.iter()).any(|it| matches!(it.fact, Fact::Terms(terms) if terms.has_coupon))
    }

    pub fn upgrade(&self) -> Option<UpgradeTerms> {
        self.entries.iter().find_map(|it| match it.fact {
            Fact::Terms(terms) => terms.upgrade,
            _ => None,
        })
    }

    pub fn plan(&self, code: &Code) -> Option<&'a Plan> {
        self.catalogue.iter().find(|plan| plan.code == *code)
    }

    /// The player and the plan, if it is prepaid.
    pub fn prepaid(&self) -> Option<(&'a PlayerId, &'a Code)> {
        self.entries.iter().find_map(|entry| match entry.fact {
            Fact::Charge(charge) => charge.prepaid.as_ref().map(|it| (&it.player, &it.plan)),
            Fact::Decision(Decision {
                action: Action::Import { player, plan, .. },
                ..
            }) => Some((player, plan)),
            _ => None,
        })
    }

    /// Oldest first. A plan that is no longer mapped still leads where it did, since other time may
    /// have been laid after what it bought.
    pub fn phases(&'a self) -> Result<Vec<Phase<'a>>, Hold> {
        let named =
            || (self.agreements()).filter_map(|(entry, it)| Some((entry, it, it.plan.as_ref()?)));
        let phase = |(began, agreement, provider_plan): (_, &Agreement, &'a Reference),
                     fallback: Option<&Code>| {
            let terms = self.terms_on(provider_plan);
            let mapped = self
                .catalogue
                .iter()
                .find(|it| it.is_mapped_to(provider_plan));
            let plan =
                mapped.or_else(|| self.plan(terms.first().map(|it| &it.plan).or(fallback)?))?;
            Some(Phase {
                began,
                since: agreement.as_of,
                provider_plan,
                plan,
                is_read: !terms.is_empty(),
                schedules: match terms.is_empty() {
                    true => vec![plan.terms.schedule()],
                    false => terms.iter().map(|it| it.schedule.clone()).collect(),
                },
            })
        };
        let mut changes: Vec<_> = named().collect();
        changes.dedup_by_key(|(_, _, provider_plan)| *provider_plan);
        let mut phases: Vec<_> = changes.iter().filter_map(|&it| phase(it, None)).collect();
        phases.dedup_by_key(|it| it.provider_plan);
        match (phases.is_empty(), changes.last()) {
            (false, _) => Ok(phases),
            (true, Some(&last)) => match phase(last, self.stored.map(|it| &it.plan)) {
                Some(phase) => Ok(vec![phase]),
                None => Err(self.hold(HoldReason::UnknownPlan, &Hold::unknown_plan(last.2).detail)),
            },
            (true, None) => Err(self.hold(
                HoldReason::UnknownSubscription,
                "No event has yet named the plan of this subscription.",
            )),
        }
    }

    /// Whose it was to begin with: an import's word; else the agreement's latest, since the owner
    /// can change it there; else an operator's or a payment's.
    pub fn naming_the_player(&self) -> Option<&Entry<'a>> {
        let rank = |entry: &&Entry| match entry.fact {
            Fact::Decision(Decision {
                action: Action::NamePlayer(_),
                ..
            }) => 3,
            Fact::Agreement(_) => 2,
            Fact::Decision(_) => 1,
            _ => 0,
        };
        let naming = self.entries.iter().filter(|it| it.fact.player().is_some());
        naming.max_by_key(rank)
    }

    pub fn first_player(&self) -> Result<&'a PlayerId, Hold> {
        (self.naming_the_player().and_then(|it| it.fact.player())).ok_or_else(|| {
            let detail = "No event has named a player. Set custom_id on the subscription.";
            self.hold(HoldReason::NoPlayer, detail)
        })
    }

    pub fn last_transfer(&self) -> Option<(Timestamp, &'a PlayerId)> {
        self.decisions().rev().find_map(|(_, it)| match &it.action {
            Action::Transfer(player) => Some((it.as_of, player)),
            _ => None,
        })
    }

    /// Pending is only ever first and an ending is final, whatever the provider's clocks say.
    pub fn standing(&self) -> Option<(&Entry<'a>, &'a Agreement)> {
        let stage = |state| match state {
            AgreementState::Pending => 0,
            AgreementState::Active | AgreementState::Suspended => 1,
            AgreementState::Expired | AgreementState::Cancelled => 2,
        };
        (self.agreements()).max_by_key(|(_, it)| (stage(it.state), it.state_since, it.state))
    }

    /// The first sign of the payer's approval, which only an active agreement gives.
    pub fn approval(&self) -> Option<(&Entry<'a>, &'a Agreement)> {
        (self.agreements())
            .filter(|(_, it)| {
                matches!(it.state, AgreementState::Active | AgreementState::Suspended)
            })
            .min_by_key(|(_, it)| it.began_at())
    }

    pub fn last_failure(&self) -> Option<(&Entry<'a>, &'a Agreement)> {
        (self.agreements()).max_by_key(|(_, it)| it.last_failed_at)
    }

    pub fn was_suspended_between(&self, from: Option<Timestamp>, to: Timestamp) -> bool {
        self.agreements().any(|(_, it)| {
            it.state == AgreementState::Suspended
                && Some(it.state_since) > from
                && it.state_since < to
        })
    }

    /// Whether it began on other terms than its plan's, and the owner has accepted that.
    pub fn has_own_terms(&self) -> Result<bool, Hold> {
        // A checkout with a coupon overrides them itself, and has frozen what it ordered.
        let is_ordered = (self.entries.iter())
            .any(|it| matches!(it.fact, Fact::Terms(terms) if terms.is_ordered));
        let is_overridden = !is_ordered && self.agreements().any(|(_, it)| it.overridden);
        if is_overridden && !self.actions().any(|it| *it == Action::AcceptTerms) {
            let detail = "The subscription was started with its plan's price or cycles overridden.";
            return Err(self.hold(HoldReason::WrongAmount, detail));
        }
        Ok(is_overridden)
    }

    pub fn kept_dates(&self) -> Option<(&Entry<'a>, KeptDates)> {
        let is_dropped = self.actions().any(|it| *it == Action::DropKeptDates);
        self.decisions().find_map(|(entry, it)| match it.action {
            Action::KeepDates(dates) if !is_dropped => Some((entry, dates)),
            _ => None,
        })
    }

    pub fn handed_from(&self) -> Option<&'a str> {
        self.actions().find_map(|action| match action {
            Action::HandedFrom(source) => Some(&**source),
            _ => None,
        })
    }

    fn hold(&self, reason: HoldReason, detail: &str) -> Hold {
        Hold::on_subscription(reason, self.reference, detail)
    }
}

impl Agreement {
    /// The payer's browser can set a start in the future, which must not stretch a trial.
    pub(super) fn began_at(&self) -> Timestamp {
        (self.starts_at).map_or(self.state_since, |at| at.min(self.state_since))
    }
}
