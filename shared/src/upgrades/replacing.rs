//! An upgrade at a provider that renews is a new subscription. Of the old one, and of however many
//! new ones the payer agrees to, one must be left charging.

use crate::id::SubscriptionId;
use crate::time::Timestamp;

pub struct Replacement {
    /// The subscription that is upgraded, while it renews.
    pub old: Option<SubscriptionId>,
    /// Oldest first.
    pub attempts: Vec<Attempt>,
}

/// A new subscription that the payer has agreed to, and that renews.
pub struct Attempt {
    pub subscription: SubscriptionId,
    /// Whether the difference came, even if it has gone back since.
    pub is_paid: bool,
    /// False if the old one has gone to another player meanwhile.
    pub has_the_same_player: bool,
    pub deadline: Timestamp,
}

impl Replacement {
    pub fn to_cancel(&self, now: Timestamp) -> Vec<&SubscriptionId> {
        let kept = self.attempts.iter().rfind(|it| it.is_paid);
        let old = (self.old.as_ref()).filter(|_| kept.is_some_and(|it| it.has_the_same_player));
        let others = (self.attempts.iter())
            .filter(|it| kept.is_none_or(|kept| kept.subscription != it.subscription))
            .filter(|it| it.is_paid || it.deadline <= now);
        old.into_iter()
            .chain(others.map(|it| &it.subscription))
            .collect()
    }

    /// When the clock alone will next give something to cancel.
    pub fn next_deadline(&self, now: Timestamp) -> Option<Timestamp> {
        let waiting = self
            .attempts
            .iter()
            .filter(|it| !it.is_paid && it.deadline > now);
        waiting.map(|it| it.deadline).min()
    }
}
