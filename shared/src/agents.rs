//! Agents: affiliates who bring players, and earn a share of what those players pay.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, List, Name, Reason};
use crate::billing::PaymentState;
use crate::figure::Rate;
use crate::id::{AgentId, BrandId, PaymentId, PostingId};
use crate::money::Money;
use crate::time::Timestamp;
use crate::wallets::{Account, HolderKind, Posting, PostingKind, Wallet};

/// An agent as one brand sees them. Their rate, lock, players and balance are that brand's own.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Agent {
    pub id: AgentId,
    pub name: Name,
    pub commission_rate: Rate,
    /// A locked agent goes on earning, and cannot take on players or be paid.
    pub locked: bool,
    /// False once this brand has been taken off their list. They earn nothing more here.
    pub serving: bool,
    pub created_at: Timestamp,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AgentDetail {
    #[serde(flatten)]
    pub agent: Agent,
    /// The brands that they may serve, among those that the caller can reach.
    pub brands: BTreeSet<BrandId>,
    pub wallets: Vec<Wallet>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewAgent {
    pub name: Name,
    pub commission_rate: Rate,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AgentEdit {
    /// It holds for payments from now on.
    pub commission_rate: Option<Rate>,
    /// Replaces those that the caller can reach. A new one starts at this brand's rate.
    pub brands: Option<List<BrandId, 100>>,
    pub reason: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Assignment {
    /// Null for none.
    #[serde(deserialize_with = "Option::deserialize")]
    pub agent: Option<AgentId>,
    pub reason: Option<Reason>,
}

/// A command that was sent to the app.
#[derive(Debug, Serialize, JsonSchema)]
pub struct AgentPasswordReset {
    pub agent: AgentId,
    pub requested_at: Timestamp,
}

pub fn account(agent: &AgentId) -> Account {
    Account::new(HolderKind::Agent, agent, "main")
}

impl Agent {
    pub fn check_unlocked(&self) -> Result<(), ApiError> {
        match self.locked {
            true => Err(ApiError::conflict("This agent is locked.")),
            false => Ok(()),
        }
    }

    pub fn check_takes_players(&self) -> Result<(), ApiError> {
        self.check_unlocked()?;
        match self.serving {
            true => Ok(()),
            false => Err(ApiError::conflict(
                "This agent no longer serves this brand.",
            )),
        }
    }
}

/// An agent's share of one payment. Its agent and rate are fixed when it is first earned.
pub struct Commission {
    pub payment: PaymentId,
    pub agent: AgentId,
    pub rate: Rate,
    pub earned: Money,
}

/// The agent that a player has now.
pub struct Referral {
    pub agent: AgentId,
    pub rate: Rate,
    pub is_serving: bool,
    /// When the player became theirs or, if later, when the subscription became that player's.
    pub since: Timestamp,
}

/// Whether a payment is of a kind that agents earn on. One that bought no plan is a deposit, or may
/// yet prove to be one. Those earn from the time that the brand said so, if it has.
pub fn earns_commission(payment: &PaymentState, deposits_earn_since: Option<Timestamp>) -> bool {
    payment.subscription_reference.is_some()
        || deposits_earn_since.is_some_and(|since| since <= payment.paid_at)
}

impl Commission {
    /// Who earns on a payment. A commission on record keeps its agent and rate. Otherwise the
    /// player's agent earns, if they serve the brand and had the player when it was paid.
    pub fn on(
        payment: &PaymentId,
        state: &PaymentState,
        recorded: Option<Self>,
        referral: Option<Referral>,
    ) -> Option<Self> {
        recorded.or_else(|| {
            let referral = referral.filter(|it| it.is_serving && it.since <= state.paid_at)?;
            Some(Self {
                payment: payment.clone(),
                agent: referral.agent,
                rate: referral.rate,
                earned: Money::zero(state.amount.currency()),
            })
        })
    }

    /// Makes it the share of what the brand has `kept`, and gives the posting that does that.
    /// Working from the whole each time means that partial refunds leave no rounding behind.
    pub fn follow(&mut self, kept: Money, id: PostingId) -> Option<Posting> {
        let (before, due) = (self.earned.minor_units(), self.rate.of(kept));
        let (books, wallet) = (Account::brand("commissions"), account(&self.agent));
        let (kind, from, to) = match due.minor_units() - before {
            0 => return None,
            1.. => (PostingKind::Commission, books, wallet),
            _ => (PostingKind::CommissionReversal, wallet, books),
        };
        let difference = due
            .max(self.earned)
            .portion((due.minor_units() - before).abs());
        self.earned = due;
        Some(Posting {
            reference: Some(self.payment.to_string()),
            ..Posting::new(id, kind, from, to, difference)
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::billing::PaymentStatus;
    use crate::testing::{at, payment, usd};
    use crate::wallets::Balances;

    #[test]
    fn refunds_in_parts_take_back_exactly_what_was_earned_even_after_it_was_withdrawn() {
        let agent: AgentId = [1; 12].into();
        let rate = json!("0.333").try_into().unwrap();
        let mut commission = Commission {
            payment: [2; 12].into(),
            agent: agent.clone(),
            rate,
            earned: usd("0"),
        };
        let mut follow = |kept| commission.follow(usd(kept), [3; 12].into());
        let earned = follow("5.00").unwrap();
        assert_eq!((earned.amount, follow("5.00")), (usd("1.66"), None));

        let paid_out = Posting::new(
            [4; 12].into(),
            PostingKind::Debit,
            account(&agent),
            Account::brand("x"),
            earned.amount,
        );
        let taken_back = ["4.99", "2.50", "0.02", "0"].into_iter().filter_map(follow);
        let postings: Vec<_> = [earned, paid_out.clone()]
            .into_iter()
            .chain(taken_back)
            .collect();
        let balances = Balances::default().after(&postings).unwrap();
        assert_eq!(
            balances.of(&account(&agent), usd("0").currency()),
            usd("-1.66")
        );
        assert!(balances.after(&[paid_out]).is_err());
    }

    fn rate(text: &str) -> Rate {
        json!(text).try_into().unwrap()
    }

    fn referral(is_serving: bool, since: &str) -> Option<Referral> {
        Some(Referral {
            agent: [1; 12].into(),
            rate: rate("0.1"),
            is_serving,
            since: at(since),
        })
    }

    fn earner(
        recorded: Option<Commission>,
        referral: Option<Referral>,
    ) -> Option<(AgentId, Rate, Money)> {
        let paid = payment(PaymentStatus::Completed, "0");
        Commission::on(&[2; 12].into(), &paid, recorded, referral)
            .map(|it| (it.agent, it.rate, it.earned))
    }

    #[test]
    fn a_serving_agent_earns_on_what_was_paid_since_the_player_became_theirs() {
        let earns = Some(([1; 12].into(), rate("0.1"), usd("0")));
        assert_eq!(earner(None, referral(true, "2026-03-01")), earns);
        assert_eq!(earner(None, referral(true, "2026-03-10")), earns);
        assert_eq!(
            earner(None, referral(true, "2026-03-10T00:00:00.001Z")),
            None
        );
        assert_eq!(earner(None, referral(false, "2026-03-01")), None);
        assert_eq!(earner(None, None), None);
    }

    #[test]
    fn a_deposit_earns_only_from_the_time_that_the_brand_says_so() {
        let deposit = payment(PaymentStatus::Completed, "0");
        assert!(!earns_commission(&deposit, None));
        assert!(!earns_commission(&deposit, Some(at("2026-03-11"))));
        assert!(earns_commission(&deposit, Some(at("2026-03-10"))));
        let renewal = PaymentState {
            subscription_reference: Some("I-1".into()),
            ..deposit
        };
        assert!(earns_commission(&renewal, None));
    }

    #[test]
    fn a_commission_keeps_its_agent_and_rate_whoever_has_the_player_now() {
        for now in [
            None,
            referral(true, "2026-03-01"),
            referral(false, "2026-04-01"),
        ] {
            let recorded = Commission {
                payment: [2; 12].into(),
                agent: [9; 12].into(),
                rate: rate("0.5"),
                earned: usd("2.50"),
            };
            assert_eq!(
                earner(Some(recorded), now),
                Some(([9; 12].into(), rate("0.5"), usd("2.50")))
            );
        }
    }
}
