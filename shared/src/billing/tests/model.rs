//! "How long" a second time, as docs/billing.md has it: each player has a purse of minutes at each
//! tier, and the clock spends it. It knows nothing of facts, lanes or folding.

use std::collections::{BTreeMap, BTreeSet};

use crate::time::{Span, Timestamp};

#[derive(Clone, Debug)]
pub enum Deed {
    Pay {
        payment: String,
        subscription: String,
        player: String,
        tier: String,
        days: u32,
        /// That of an upgrade, which buys no days of its own.
        until: Option<Timestamp>,
    },
    Subscribe {
        subscription: String,
        player: String,
        tier: String,
        trial_days: u32,
    },
    Grant {
        subscription: String,
        player: String,
        tier: String,
        until: Timestamp,
    },
    Gift {
        subscription: String,
        player: String,
        tier: String,
        days: u32,
    },
    Revoke(String),
    ChangeTier(String, String),
    /// With the percentage that went back.
    Refund(String, i64),
    Transfer {
        subscription: String,
        to: String,
        grant: Option<String>,
    },
    Merge(String, String),
}

struct Coin {
    subscription: String,
    minutes: i64,
    /// A grant lasts until this, and at least `least` minutes.
    until: Option<i64>,
    least: i64,
}

type Purse = (String, String);

#[derive(Default)]
pub struct Model {
    now: i64,
    purses: BTreeMap<Purse, Vec<Coin>>,
    owners: BTreeMap<String, Purse>,
    merged: BTreeMap<String, String>,
    have_tried: BTreeSet<String>,
    trials: BTreeSet<String>,
}

fn minutes(time: Timestamp) -> i64 {
    time.seconds() / 60
}

impl Model {
    pub fn of(deeds: &[(Timestamp, Deed)]) -> Self {
        let mut model = Self::default();
        for (time, deed) in deeds {
            model.spend_until(minutes(*time));
            model.take(deed.clone(), deeds);
            model.stretch_grants();
        }
        model
    }

    /// The percentage of a payment that has gone back.
    pub fn returned(deeds: &[(Timestamp, Deed)], payment: &str) -> i64 {
        let parts = deeds.iter().filter_map(|(_, deed)| match deed {
            Deed::Refund(of, percent) if of == payment => Some(percent),
            _ => None,
        });
        parts.sum::<i64>().min(100)
    }

    /// The time of the last deed, and how much a player had left then.
    pub fn left(&self, player: &str, tier: &str) -> (Timestamp, Span) {
        let coins = self.purses.get(&(player.into(), tier.into()));
        let left: i64 = coins.into_iter().flatten().map(|it| it.minutes).sum();
        (
            Timestamp::from_seconds(self.now * 60),
            Span::minutes(left as u32),
        )
    }

    fn take(&mut self, deed: Deed, deeds: &[(Timestamp, Deed)]) {
        match deed {
            Deed::Pay {
                payment,
                subscription,
                player,
                tier,
                days,
                until,
            } => {
                let (holder, _) = self.open(&subscription, player, &tier);
                if Self::returned(deeds, &payment) < 100 {
                    self.shift(std::slice::from_ref(&subscription), |_| {
                        (holder.clone(), tier.clone())
                    });
                    self.add(subscription, i64::from(days) * 1440, until.map(minutes));
                }
            }
            Deed::Subscribe {
                subscription,
                player,
                tier,
                trial_days,
            } => {
                let (holder, _) = self.open(&subscription, player, &tier);
                if trial_days > 0 {
                    self.trials.insert(subscription.clone());
                    if self.have_tried.insert(holder) {
                        self.add(subscription, i64::from(trial_days) * 1440, None);
                    }
                }
            }
            Deed::Grant {
                subscription,
                player,
                tier,
                until,
            } => {
                self.open(&subscription, player, &tier);
                self.add(subscription, 0, Some(minutes(until)));
            }
            Deed::Gift {
                subscription,
                player,
                tier,
                days,
            } => {
                self.open(&subscription, player, &tier);
                self.add(subscription, i64::from(days) * 1440, None);
            }
            Deed::Revoke(grant) => {
                for coins in self.purses.values_mut() {
                    coins.retain(|it| it.subscription != grant);
                }
            }
            Deed::ChangeTier(subscription, tier) => {
                self.shift(&[subscription], |(player, _)| (player, tier.clone()))
            }
            Deed::Refund(..) => {}
            Deed::Transfer {
                subscription,
                to,
                grant: None,
            } => self.shift(&[subscription], |(_, tier)| (to.clone(), tier)),
            Deed::Transfer {
                subscription,
                to,
                grant: Some(grant),
            } => {
                self.owners
                    .insert(grant.clone(), self.owners[&subscription].clone());
                for coin in (self.purses.values_mut().flatten())
                    .filter(|it| it.subscription == subscription)
                {
                    coin.subscription = grant.clone();
                }
                self.shift(&[grant], |(_, tier)| (to.clone(), tier));
            }
            Deed::Merge(from, into) => {
                let own = self
                    .owners
                    .iter()
                    .filter(|(_, (player, _))| *player == from);
                let own: Vec<_> = own.map(|(it, _)| it.clone()).collect();
                self.shift(&own, |(_, tier)| (into.clone(), tier));
                for kept in self.merged.values_mut().filter(|it| **it == from) {
                    kept.clone_from(&into);
                }
                self.merged.insert(from, into);
            }
        }
    }

    fn open(&mut self, subscription: &str, player: String, tier: &str) -> Purse {
        let holder = self.merged.get(&player).cloned().unwrap_or(player);
        (self
            .owners
            .entry(subscription.into())
            .or_insert((holder, tier.into())))
        .clone()
    }

    fn add(&mut self, subscription: String, minutes: i64, until: Option<i64>) {
        let purse = self.purses.entry(self.owners[&subscription].clone());
        purse.or_default().push(Coin {
            subscription,
            minutes,
            until,
            least: 0,
        });
    }

    /// What is left of some subscriptions goes to the end of another purse, or to its front if it
    /// is a grant that is running.
    fn shift(&mut self, subscriptions: &[String], target: impl Fn(Purse) -> Purse) {
        let mut moving = Vec::new();
        for (purse, coins) in &mut self.purses {
            let mut ahead = 0;
            for coin in std::mem::take(coins) {
                let is_running = ahead == 0;
                ahead += coin.minutes;
                match subscriptions.contains(&coin.subscription) && target(purse.clone()) != *purse
                {
                    true => moving.push((target(purse.clone()), coin, is_running)),
                    false => coins.push(coin),
                }
            }
        }
        let mut displaced = Vec::new();
        for (purse, mut coin, is_running) in moving {
            let coins = self.purses.entry(purse.clone()).or_default();
            if coin.until.is_some() && is_running {
                (coin.until, coin.least) = (Some(self.now + coin.minutes), 0);
                displaced.extend(
                    coins
                        .extract_if(.., |it| it.until.is_none())
                        .map(|it| (purse.clone(), it)),
                );
            } else {
                coin.least = coin.minutes;
            }
            coins.push(coin);
        }
        for (purse, coin) in displaced {
            self.purses.entry(purse).or_default().push(coin);
        }
        for subscription in subscriptions {
            let purse = target(self.owners[subscription].clone());
            if self.trials.contains(subscription) {
                self.have_tried.insert(purse.0.clone());
            }
            self.owners.insert(subscription.clone(), purse);
        }
    }

    fn stretch_grants(&mut self) {
        for coins in self.purses.values_mut() {
            let mut end = self.now;
            for coin in coins {
                if let Some(until) = coin.until {
                    coin.minutes = (until - end).max(coin.least);
                }
                end += coin.minutes;
            }
        }
    }

    fn spend_until(&mut self, time: i64) {
        for coins in self.purses.values_mut() {
            let mut owed = time - self.now;
            for coin in coins.iter_mut() {
                let spent = owed.min(coin.minutes);
                (owed, coin.minutes, coin.least) = (
                    owed - spent,
                    coin.minutes - spent,
                    (coin.least - spent).max(0),
                );
            }
            coins.retain(|it| it.minutes > 0 || it.until > Some(time));
        }
        self.now = time;
    }
}
