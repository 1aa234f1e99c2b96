//! What a provider will take next for a subscription that it renews.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Books;
use super::entries::{Entry, Receipt};
use super::story::Story;
use crate::money::Money;
use crate::time::Timestamp;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct NextCharge {
    /// PayPal bills at an hour of its own, within a day of this. It is past while a renewal is late.
    pub at: Timestamp,
    pub amount: Money,
}

impl Books {
    /// `None` unless its provider may charge for it again.
    pub fn next_charge(&self, subscription: &str) -> Option<NextCharge> {
        (self.subscriptions.iter()).find(|it| it.reference == subscription && it.is_renewing())?;
        let entries = Entry::all(&self.facts, [].into_iter(), self.shelf.as_ref());
        let receipts = Receipt::all(entries.iter());
        let references: Vec<_> = entries.iter().map(|it| it.fact.subscription()).collect();
        let histories = self.histories(&entries, &references, &receipts);
        let history = histories.iter().find(|it| it.reference == subscription)?;
        Story::of(history).ok()?.renewal?.next_charge
    }
}
