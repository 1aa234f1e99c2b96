//! One owner's regions, with the subscriptions that pay for them and the claims that have won them.
//!
//! Every change to a region starts by bringing its whole estate up to date. So a claim sees a
//! payment or a deadline that no job has acted on yet, and whichever commits first wins.

use super::claim::lost_because;
use super::{
    Claim, ClaimStatus, Fund, NewClaim, Region, RegionPolicy, RegionStatus, SuspensionCause,
    TransferOutcome,
};
use crate::api::{ApiError, Name};
use crate::id::{ClaimId, PlayerId, RegionId, SubscriptionId};
use crate::time::{Span, Timestamp};
use crate::wallets::Posting;

#[derive(Clone, Debug)]
pub struct Estate {
    pub owner: PlayerId,
    pub regions: Vec<Region>,
    pub funds: Vec<Fund>,
    pub claims: Vec<Claim>,
    pub policy: RegionPolicy,
    pub now: Timestamp,
    /// The money that the changes so far must move.
    pub postings: Vec<Posting>,
}

impl Estate {
    /// Applies what subscriptions and the clock have done. Doing it twice changes nothing more.
    pub fn catch_up(&mut self) {
        for index in 0..self.claims.len() {
            let claim = &self.claims[index];
            if claim.status == ClaimStatus::Won && claim.deadline.is_some_and(|it| it <= self.now) {
                self.fail_claim(index, "The app did not report the transfer in time.");
            }
        }
        self.follow_funds();
        for index in 0..self.regions.len() {
            self.follow_clock(index);
        }
    }

    fn follow_clock(&mut self, index: usize) {
        while let Some((status, at)) = self.regions[index].next_step(&self.policy)
            && at <= self.now
        {
            match status {
                RegionStatus::Suspended => self.regions[index].suspend(SuspensionCause::Lapse, at),
                RegionStatus::Terminated => self.end(index, at),
                status => self.regions[index].status = status,
            }
        }
        let deadline = self.winner(index).and_then(|it| self.claims[it].deadline);
        let region = &mut self.regions[index];
        region.next_change_at = region
            .next_step(&self.policy)
            .map(|(_, at)| at)
            .or(deadline);
    }

    pub fn place_of(&self, id: &RegionId) -> Result<usize, ApiError> {
        let is_it = |it: &Region| it.id == *id && it.status != RegionStatus::Deleted;
        (self.regions.iter().position(is_it)).ok_or_else(|| ApiError::not_found("region"))
    }

    fn winner(&self, region: usize) -> Option<usize> {
        let id = &self.regions[region].id;
        (self.claims.iter()).position(|it| it.region == *id && it.status == ClaimStatus::Won)
    }

    pub fn rename(&mut self, id: &RegionId, name: &Name) -> Result<(), ApiError> {
        let index = self.place_of(id)?;
        self.regions[index].check_live()?;
        self.regions[index].name = name.clone();
        Ok(())
    }

    pub fn suspend(&mut self, id: &RegionId) -> Result<(), ApiError> {
        let index = self.place_of(id)?;
        self.regions[index].check_active()?;
        self.regions[index].suspend(SuspensionCause::Operator, self.now);
        Ok(())
    }

    pub fn reinstate(&mut self, id: &RegionId) -> Result<(), ApiError> {
        let index = self.place_of(id)?;
        self.regions[index].check_reinstate(self.now)?;
        self.regions[index].revive();
        Ok(())
    }

    pub fn terminate(&mut self, id: &RegionId) -> Result<(), ApiError> {
        let index = self.place_of(id)?;
        self.regions[index].check_live()?;
        if let Some(claim) = self.winner(index) {
            self.fail_claim(claim, "The region was terminated.");
        }
        self.end(index, self.now);
        Ok(())
    }

    fn end(&mut self, index: usize, at: Timestamp) {
        self.spend_fund(index);
        let region = &mut self.regions[index];
        (region.status, region.terminated_at) = (RegionStatus::Terminated, Some(at));
    }

    /// What was paid for lasts. After that the region needs a subscription of its new owner's,
    /// which is `paid_by` if one moves with it.
    pub fn transfer(
        &mut self,
        id: &RegionId,
        to: &PlayerId,
        paid_by: Option<SubscriptionId>,
    ) -> Result<(), ApiError> {
        let index = self.place_of(id)?;
        self.regions[index].check_transfer()?;
        if *to == self.owner {
            return Err(ApiError::field("to", "already owns this region"));
        }
        if paid_by != self.regions[index].subscription {
            self.spend_fund(index);
        }
        let region = &mut self.regions[index];
        (region.owner, region.subscription) = (to.clone(), paid_by);
        Ok(())
    }

    /// A claim is never left pending: it wins or loses in the commit that takes its offer.
    pub fn claim(
        &mut self,
        region: &RegionId,
        id: ClaimId,
        new: &NewClaim,
    ) -> Result<Claim, ApiError> {
        let index = self.place_of(region)?;
        new.check(&self.policy)?;
        let region = &mut self.regions[index];
        if region.is_open_to_claims() && new.player == region.owner {
            return Err(ApiError::field(
                "player",
                "owns this region, and can revive it by paying",
            ));
        }
        let mut claim = Claim::pending(id, region, new, self.now);
        self.postings.push(claim.offer_posting());
        if region.is_open_to_claims() {
            region.status = RegionStatus::ClaimWon;
            claim.status = ClaimStatus::Won;
            claim.deadline = Some(self.now + Span::minutes(self.policy.transfer_minutes.get()));
        } else {
            let cause = Some(lost_because(region.status));
            self.postings
                .push(claim.settle(ClaimStatus::Lost, cause, self.now));
        }
        self.claims.push(claim.clone());
        Ok(claim)
    }

    pub fn report(
        &mut self,
        id: &ClaimId,
        outcome: TransferOutcome,
        detail: Option<&str>,
    ) -> Result<(), ApiError> {
        let Some(index) = self.claims.iter().position(|it| it.id == *id) else {
            return Err(ApiError::not_found("claim"));
        };
        match (self.claims[index].status, outcome) {
            (ClaimStatus::Won, TransferOutcome::Transferred) => self.hand_over(index)?,
            (ClaimStatus::Won, TransferOutcome::Failed) => self.fail_claim(
                index,
                detail.unwrap_or("The app reported that the transfer failed."),
            ),
            _ => self.claims[index].check_repeat(outcome)?,
        }
        Ok(())
    }

    /// The old owner's subscription is not spent: if they paid meanwhile, it buys them a new region.
    fn hand_over(&mut self, claim: usize) -> Result<(), ApiError> {
        let index = self.place_of(&self.claims[claim].region)?;
        let (claim, region) = (&mut self.claims[claim], &mut self.regions[index]);
        self.postings
            .push(claim.settle(ClaimStatus::Transferred, None, self.now));
        region.revive();
        region.owner = claim.player.clone();
        (region.subscription, region.paid_through) = (None, None);
        let time_to_subscribe = Span::days(self.policy.new_owner_days.get());
        region.lapses_at = region.lapses_at.map(|_| self.now + time_to_subscribe);
        Ok(())
    }

    /// The region's clock has run on meanwhile.
    fn fail_claim(&mut self, index: usize, cause: &str) {
        let claim = &mut self.claims[index];
        self.postings
            .push(claim.settle(ClaimStatus::Failed, Some(cause), self.now));
        for region in self.regions.iter_mut().filter(|it| it.id == claim.region) {
            region.status = RegionStatus::Suspended;
        }
    }
}
