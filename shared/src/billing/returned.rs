//! How much of a payment has gone back to its payer.

use std::collections::BTreeMap;

use super::{Dispute, DisputeState, ListedAs, Listing, RefundFact, RefundKind};
use crate::money::Money;
use crate::time::Timestamp;

/// The word that counts on each dispute.
pub(super) fn latest_of_each<'a>(disputes: &[&'a Dispute]) -> Vec<&'a Dispute> {
    let mut by_id = BTreeMap::<_, Vec<_>>::new();
    for &dispute in disputes {
        by_id.entry(&dispute.dispute).or_default().push(dispute);
    }
    by_id.into_values().filter_map(last_word).collect()
}

fn last_word(mut words: Vec<&Dispute>) -> Option<&Dispute> {
    use DisputeState::{Closed, Lost, Won};
    // Its time may be left out, so a tie goes to the outcome.
    words.sort_by_key(|it| (it.as_of, it.state));
    let last = *words.last()?;
    if last.state != Closed {
        return Some(last);
    }
    // Naming no winner overturns nothing: not a loss, nor a win that was never reopened.
    let outcome = words.iter().rfind(|it| matches!(it.state, Won | Lost));
    let before = words.iter().rfind(|it| it.state != Closed);
    let standing = outcome.filter(|it| it.state == Lost || outcome == before);
    Some(standing.copied().unwrap_or(last))
}

/// Minor units that went back to the payer, by each way that they can.
pub(super) struct Returned {
    pub refunded: i64,
    reversed: i64,
    lost_in_disputes: i64,
}

impl Returned {
    /// `listings` are in order of time.
    pub fn of(
        paid: Money,
        refunds: &[&RefundFact],
        disputes: &[&Dispute],
        listings: &[&Listing],
    ) -> Self {
        let reported = Self::reported(paid, refunds, disputes, None);
        // "Partly" fits a partial reversal too, so it is news only of a payment that seemed to be
        // all gone, and that has a refund to account for the part.
        let partly_is_news = reported.total() >= paid.minor_units()
            && (refunds.iter()).any(|it| it.kind == RefundKind::Refund && !it.is_only_listed());
        let restored_at = (listings.iter())
            .rfind(|it| match it.listed_as {
                ListedAs::Kept => true,
                ListedAs::PartlyReturned => partly_is_news,
                ListedAs::Returned => false,
            })
            .map(|it| it.as_of);
        let mut returned = Self::reported(paid, refunds, disputes, restored_at);
        // What rests on the API's word alone goes with it. The API may only have been lagging, or
        // a second reversal's event may be lost.
        if restored_at > won_at(disputes)
            && (listings.last()).is_some_and(|it| it.listed_as == ListedAs::Returned)
        {
            returned.reversed = paid.minor_units();
        }
        returned
    }

    /// `restored_at` is when the API last showed the payment as kept.
    fn reported(
        paid: Money,
        refunds: &[&RefundFact],
        disputes: &[&Dispute],
        restored_at: Option<Timestamp>,
    ) -> Self {
        // An amount in another currency cannot be compared, and is taken to be the whole.
        let units = |amount: Option<Money>| {
            let comparable = amount.filter(|amount| amount.currency() == paid.currency());
            comparable.unwrap_or(paid).minor_units()
        };
        let won_at = won_at(disputes);
        let has_reversal = refunds.iter().any(|it| it.kind == RefundKind::Reversal);
        let stands = |it: &RefundFact| match it.kind {
            // A dispute that the seller wins gives back what was reversed while it was open.
            RefundKind::Reversal => Some(it.at) > won_at && Some(it.at) >= restored_at,
            // An API can list a reversed payment as refunded, with no amount. That is the reversal
            // over again, and must not outlast it.
            RefundKind::Refund if it.is_only_listed() => !has_reversal && restored_at.is_none(),
            RefundKind::Refund => true,
        };
        let sum_of = |kind: RefundKind| {
            // One refund can be reported both as a sale's and as a capture's.
            let by_id: BTreeMap<_, _> = refunds
                .iter()
                .filter(|refund| refund.kind == kind && stands(refund))
                .map(|refund| (&refund.refund, units(refund.amount)))
                .collect();
            by_id.into_values().fold(0, i64::saturating_add)
        };
        Self {
            refunded: sum_of(RefundKind::Refund),
            reversed: sum_of(RefundKind::Reversal),
            lost_in_disputes: disputes
                .iter()
                .filter(|dispute| dispute.state == DisputeState::Lost)
                .map(|dispute| units(dispute.amount))
                .fold(0, i64::saturating_add),
        }
    }

    /// A lost dispute is paid out as a refund or a reversal, so it is not added to them.
    pub fn total(&self) -> i64 {
        self.refunded
            .saturating_add(self.reversed)
            .max(self.lost_in_disputes)
    }
}

fn won_at(disputes: &[&Dispute]) -> Option<Timestamp> {
    let won = disputes.iter().filter(|it| it.state == DisputeState::Won);
    won.map(|dispute| dispute.as_of).max()
}
