//! Which subscription pays for which region.

use super::{Estate, REGION_TIER, Region, RegionStatus, SuspensionCause};
use crate::billing::{BillingUpdate, SubscriptionState};
use crate::catalogue::Plan;
use crate::id::{self, SubscriptionId};
use crate::time::Timestamp;

/// The references of the subscriptions in an update that pay for a region, or did. `plans` are
/// those of the books that the update came from.
pub fn affected_subscriptions(update: &BillingUpdate, plans: &[Plan]) -> Vec<String> {
    let is_for_a_region = |state: &SubscriptionState| {
        (plans.iter()).any(|it| it.code == state.plan && *it.benefits.tier == *REGION_TIER)
    };
    (update.subscriptions.iter())
        .filter(|of| of.before.iter().chain([&of.after]).any(is_for_a_region))
        .map(|of| of.after.reference.clone())
        .collect()
}

/// A subscription, as far as regions go.
#[derive(Clone, Debug, PartialEq)]
pub struct Fund {
    pub subscription: SubscriptionId,
    /// Its name in billing.
    pub reference: String,
    /// Funds with the same name here pay for one region, one after the other.
    pub thing: String,
    /// Whether its plan has the tier that pays for a region.
    pub is_for_a_region: bool,
    pub is_cancelled: bool,
    pub paid_through: Option<Timestamp>,
    pub access_until: Option<Timestamp>,
    /// What was paid up to here went to a region that has been given away or terminated, and does
    /// not buy another.
    pub spent_through: Option<Timestamp>,
    /// The end of time that its region came with, which billing has yet to add to it.
    pub brings_until: Option<Timestamp>,
}

impl Fund {
    fn is_running(&self, now: Timestamp) -> bool {
        self.is_for_a_region && self.access_until > Some(now)
    }

    fn is_spent(&self) -> bool {
        self.spent_through.is_some() && self.paid_through <= self.spent_through
    }
}

impl Region {
    fn follow(&mut self, fund: &Fund, now: Timestamp) {
        // A refund can move the end into the past. The owner's days are still counted from now.
        let earliest = self.lapses_at.map_or(now, |end| end.min(now));
        if !fund.is_for_a_region {
            (self.subscription, self.lapses_at) = (None, Some(earliest));
            self.paid_through = self.paid_through.min(Some(earliest));
            return;
        }
        let is_newly_paid = fund.paid_through > self.paid_through;
        self.paid_through = fund.paid_through;
        self.lapses_at = fund.access_until.max(Some(earliest));
        let is_revived = is_newly_paid || self.suspended_for == Some(SuspensionCause::Lapse);
        if self.is_open_to_claims() && fund.is_running(now) && is_revived {
            self.revive();
        }
    }
}

impl Estate {
    pub(super) fn follow_funds(&mut self) {
        for index in 0..self.regions.len() {
            if let Some(last) = self.fund_of(index).map(|it| self.last_to_pay(it)) {
                self.regions[index].subscription = Some(last.subscription.clone());
            }
            // A payment that comes after a claim has won waits for that claim's outcome.
            if let Some(fund) = self.fund_of(index).cloned()
                && self.regions[index].status != RegionStatus::ClaimWon
            {
                self.regions[index].follow(&fund, self.now);
            }
        }
        let mut awaited = Vec::new();
        for fund in self.spare_funds() {
            match self.neediest(&awaited) {
                Some(index) if self.regions[index].status == RegionStatus::ClaimWon => {
                    awaited.push(index)
                }
                Some(index) => self.bind(index, &fund),
                None => {
                    let id = id::derive(&[
                        &fund.subscription,
                        &self.now.to_string(),
                        &self.regions.len().to_string(),
                    ]);
                    let name = format!("Region of {}", self.owner).try_into();
                    let name = name.expect("a player's id fits in a name");
                    self.regions
                        .push(Region::new(id, name, self.owner.clone(), self.now));
                    self.bind(self.regions.len() - 1, &fund);
                }
            }
        }
    }

    fn fund_of(&self, region: usize) -> Option<&Fund> {
        let id = self.regions[region].subscription.as_ref()?;
        self.funds.iter().find(|fund| fund.subscription == *id)
    }

    fn is_bound(&self, fund: &Fund) -> bool {
        (self.regions.iter()).any(|it| it.subscription.as_ref() == Some(&fund.subscription))
    }

    /// Of the funds that pay for the same region as this one, that which lasts longest.
    fn last_to_pay<'a>(&'a self, fund: &'a Fund) -> &'a Fund {
        let others = (self.funds.iter())
            .filter(|it| it.thing == fund.thing && it.is_for_a_region && !self.is_bound(it));
        others.fold(fund, |last, it| {
            if it.access_until > last.access_until {
                it
            } else {
                last
            }
        })
    }

    fn spare_funds(&self) -> Vec<Fund> {
        let has_a_region =
            |fund: &Fund| (self.funds.iter()).any(|it| it.thing == fund.thing && self.is_bound(it));
        let is_spare =
            |fund: &&Fund| fund.is_running(self.now) && !fund.is_spent() && !has_a_region(fund);
        let mut spare: Vec<Fund> = Vec::new();
        for fund in self.funds.iter().filter(is_spare) {
            if !spare.iter().any(|it| it.thing == fund.thing) {
                spare.push(self.last_to_pay(fund).clone());
            }
        }
        spare
    }

    /// The region that a new subscription should pay for, rather than make another: the one that
    /// was suspended first, or else the one that will lapse first.
    fn neediest(&self, except: &[usize]) -> Option<usize> {
        let is_in_need = |&index: &usize| {
            let region = &self.regions[index];
            let is_kept_up =
                (self.fund_of(index)).is_some_and(|it| it.is_running(self.now) && !it.is_cancelled);
            let is_free = region.status == RegionStatus::Active && region.lapses_at.is_none();
            region.owner == self.owner
                && region.is_live()
                && !is_kept_up
                && !is_free
                && !except.contains(&index)
        };
        (0..self.regions.len())
            .filter(is_in_need)
            .min_by_key(|&index| {
                let region = &self.regions[index];
                (
                    region.suspended_at.is_none(),
                    region.suspended_at,
                    region.lapses_at,
                )
            })
    }

    fn bind(&mut self, index: usize, fund: &Fund) {
        let region = &self.regions[index];
        // A region that was given away without its subscription keeps what was paid for it.
        let own_time =
            (region.paid_through).filter(|&end| region.subscription.is_none() && end > self.now);
        let mut fund = fund.clone();
        if let Some(end) = own_time {
            let extended = |date: Option<Timestamp>| date.map(|it| it + (end - self.now));
            (fund.paid_through, fund.access_until) =
                (extended(fund.paid_through), extended(fund.access_until));
            fund.brings_until = Some(end);
        }
        self.spend_fund(index);
        let region = &mut self.regions[index];
        region.subscription = Some(fund.subscription.clone());
        region.revive();
        region.follow(&fund, self.now);
        if let Some(stored) = self
            .funds
            .iter_mut()
            .find(|it| it.subscription == fund.subscription)
        {
            *stored = fund;
        }
    }

    /// Parts a region from its subscription.
    pub(super) fn spend_fund(&mut self, region: usize) {
        let thing = self.fund_of(region).map(|it| it.thing.clone());
        self.regions[region].subscription = None;
        for fund in (self.funds.iter_mut()).filter(|it| Some(&it.thing) == thing.as_ref()) {
            fund.spent_through = fund.paid_through.or(fund.access_until);
        }
    }
}
