//! Random lives of a few players, played into a store with their providers' events late and out of
//! order, and written down for the model.

use proptest::prelude::*;
use proptest::sample::Index;

use super::model::Deed;
use super::*;
use crate::catalogue::Schedule;
use crate::coupons::Discount;
use crate::money::Money;
use crate::time::{Span, Timestamp};

pub const PLAYERS: [&str; 3] = ["ada", "bo", "cy"];

/// The first four last whole days, which is all that the model knows.
pub fn plans() -> Vec<Plan> {
    let priced = |code, tier, price, period| {
        plan(
            code,
            json!({ "tier": tier, "price": usd(price), "period": period }),
        )
    };
    vec![
        priced("silver-day", "silver", "1", "day"),
        priced("silver-week", "silver", "5", "week"),
        priced("gold-week", "gold", "9", "week"),
        plan(
            "silver-trial",
            json!({ "tier": "silver", "period": "week", "trial_days": 3 }),
        ),
        priced("silver-month", "silver", "20", "month"),
        priced("land", "land", "25", "month"),
        priced("hat", "free", "2", "once"),
    ]
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Prepay,
    Subscribe,
    SubscribeWithCoupon,
    UpgradeOutright,
    UpgradeAndSubscribe,
    Cancel,
    Grant,
    Gift,
    Revoke,
    ChangePlan,
    Refund,
    Transfer,
    Merge,
    /// The rest are the provider's quirks, which the model leaves out.
    Revise,
    Miss,
    OddSale,
    Suspend,
    WinDispute,
}

#[derive(Clone, Debug)]
pub struct Line {
    step: Step,
    hours_later: u32,
    choices: [Index; 3],
    /// By how many lines its provider's events are late.
    lag: usize,
}

pub fn lines(has_quirks: bool) -> impl Strategy<Value = Vec<Line>> {
    use Step::*;
    let plain = [
        [Prepay; 8].as_slice(),
        &[SubscribeWithCoupon; 2],
        &[
            UpgradeOutright,
            UpgradeOutright,
            UpgradeAndSubscribe,
            UpgradeAndSubscribe,
        ],
        &[
            Subscribe, Subscribe, Subscribe, Cancel, Cancel, Grant, Grant, Gift, Gift, Revoke,
        ],
        &[
            ChangePlan, ChangePlan, Refund, Refund, Refund, Transfer, Transfer, Merge,
        ],
    ];
    let quirks = [Revise, Miss, OddSale, Suspend, WinDispute];
    let steps = [
        plain.concat().as_slice(),
        if has_quirks { &quirks } else { &[] },
    ]
    .concat();
    let hours = prop_oneof![Just(0), 0..24_u32, 0..150_u32];
    let lag = prop_oneof![6 => Just(0), 2 => 1..4_usize, 1 => 4..30_usize];
    let line = (prop::sample::select(steps), hours, any::<[Index; 3]>(), lag);
    let line = line.prop_map(|(step, hours_later, choices, lag)| Line {
        step,
        hours_later,
        choices,
        lag,
    });
    prop::collection::vec(line, 1..45)
}

struct Renewing {
    agreement: Agreement,
    plan: Plan,
    due: Timestamp,
    skips_next: bool,
    /// With the periods that it has left.
    discount: Option<Discount>,
}

impl Renewing {
    /// A period that is missed uses up its discount too.
    fn next_price(&mut self) -> Money {
        match &mut self.discount {
            Some(discount) if discount.periods != Some(0) => {
                discount.periods = discount.periods.map(|left| left - 1);
                discount.price
            }
            _ => self.plan.terms.price,
        }
    }
}

pub struct World {
    pub store: Store,
    pub deeds: Vec<(Timestamp, Deed)>,
    plans: Vec<Plan>,
    now: Timestamp,
    renewing: Vec<Renewing>,
    charges: Vec<Charge>,
    /// Each with the line at which it is delivered.
    in_the_post: Vec<(usize, Fact)>,
    line: usize,
    lag: usize,
}

impl World {
    /// `check` is called after each line.
    pub fn play(lines: &[Line], has_quirks: bool, check: impl Fn(&Store)) -> Self {
        let mut world = Self {
            store: Store::new(plans()),
            deeds: Vec::new(),
            plans: plans()
                .into_iter()
                .take(if has_quirks { 7 } else { 4 })
                .collect(),
            now: at("2026-01-29"),
            renewing: Vec::new(),
            charges: Vec::new(),
            in_the_post: Vec::new(),
            line: 0,
            lag: 0,
        };
        if has_quirks {
            let with_a_fee = Schedule {
                set_up_fee: Some(usd("0.90")),
                ..world.plans[2].terms.schedule()
            };
            let plain = world.plans[1].terms.schedule();
            let terms = [("P-gold-week", with_a_fee), ("P-silver-trial", plain)];
            (world.store.provider_terms).extend(terms.map(|(id, it)| (name(id), it)));
        }
        for (number, line) in lines.iter().enumerate() {
            (world.line, world.lag) = (number, line.lag);
            // The model has no rule for a tie, so there each line has a minute of its own.
            world.wait(Span::hours(line.hours_later) + Span::minutes((!has_quirks).into()));
            world.act(line);
            world.deliver(number);
            check(&world.store);
        }
        world.deliver(usize::MAX);
        check(&world.store);
        world
    }

    fn deliver(&mut self, line: usize) {
        let (due, later) =
            (std::mem::take(&mut self.in_the_post).into_iter()).partition(|it| it.0 <= line);
        self.in_the_post = later;
        for (_, fact) in Vec::into_iter(due) {
            self.store.record(&[fact]);
        }
    }

    fn send(&mut self, fact: Fact) {
        self.in_the_post.push((self.line + self.lag, fact));
    }

    fn wait(&mut self, span: Span) {
        let end = self.now + span;
        while let Some(next) =
            (self.renewing.iter_mut().filter(|it| it.due <= end)).min_by_key(|it| it.due)
        {
            self.now = next.due;
            next.due = next.plan.terms.period.after(next.due, 1);
            let (agreement, plan) = (next.agreement.clone(), next.plan.clone());
            let price = next.next_price();
            if !std::mem::take(&mut next.skips_next) {
                self.renew(&agreement, &plan, price);
            }
        }
        self.now = end;
    }

    fn renew(&mut self, agreement: &Agreement, plan: &Plan, amount: Money) {
        let charge = Charge {
            amount,
            agreement: Some(agreement.subscription.clone()),
            ..charge(&format!("S{}", self.charges.len()), &self.now.to_string())
        };
        self.take(charge, agreement.player.as_deref().unwrap(), plan, None);
    }

    fn take(&mut self, charge: Charge, player: &str, plan: &Plan, upgrade: Option<UpgradeTerms>) {
        self.did(Deed::Pay {
            payment: charge.payment.to_string(),
            subscription: charge.subscription().unwrap(),
            player: player.into(),
            tier: plan.benefits.tier.to_string(),
            days: if upgrade.is_some() {
                0
            } else {
                plan.terms.period.nominal_days()
            },
            until: upgrade.map(|it| it.until),
        });
        self.charges.push(charge.clone());
        self.send(Fact::Charge(charge));
    }

    /// Freezes a coupon's terms for a subscription, as its checkout does.
    fn order_at_a_discount(&mut self, subscription: &str, plan: &Plan, choice: &Index) -> Discount {
        let (percent_left, periods) =
            *choice.get(&[(70, Some(3)), (10, Some(1)), (50, Some(2)), (50, None)]);
        let usual = plan.terms.price;
        let discount = Discount {
            coupon: [0; 12].into(),
            code: None,
            name: None,
            price: usual.portion(usual.minor_units() * percent_left / 100),
            periods,
        };
        self.store.record(&[Fact::Terms(AgreedTerms {
            subscription: name(subscription),
            provider_plan: plan.paypal_plan_id.clone().unwrap(),
            plan: plan.code.clone(),
            schedule: discount.applied_to(&plan.terms.schedule()),
            is_ordered: true,
            has_coupon: true,
            upgrade: None,
        })]);
        discount
    }

    /// Pays a difference for `plan` until a subscription's time ends, as an upgrade's checkout does.
    fn upgrade(&mut self, from: &SubscriptionState, plan: Plan, renews: bool, id: &str) {
        let (now, player, amount) = (self.now, &*from.player, usd("0.70"));
        let Some(until) =
            (from.paid_through).filter(|&it| it > now + Span::hours(3) && it < Timestamp::FOR_EVER)
        else {
            return;
        };
        let terms = UpgradeTerms {
            quoted_at: now,
            until,
        };
        let mut sale = Charge {
            amount,
            agreement: None,
            ..charge(id, &now.to_string())
        };
        if renews {
            sale.agreement = Some(name(id));
            self.store.record(&[Fact::Terms(AgreedTerms {
                subscription: name(id),
                provider_plan: plan.paypal_plan_id.clone().unwrap(),
                plan: plan.code.clone(),
                schedule: Schedule {
                    set_up_fee: Some(amount),
                    ..plan.terms.schedule().without_introduction()
                },
                is_ordered: true,
                has_coupon: false,
                upgrade: Some(terms),
            })]);
            self.renewing.push(Renewing {
                agreement: Agreement {
                    subscription: name(id),
                    player: Some(name(player)),
                    starts_at: Some(until),
                    ..snapshot(AgreementState::Active, &now.to_string())
                },
                plan: plan.clone(),
                due: until,
                skips_next: false,
                discount: None,
            });
            self.tell(self.renewing.len() - 1, AgreementState::Active);
        } else {
            sale.player = Some(name(player));
            sale.prepaid = Some(Prepaid {
                plan: plan.code.clone(),
                player: name(player),
            });
            self.store.record(&[Fact::Upgrade(UpgradePayment {
                payment: name(id),
                terms,
            })]);
        }
        self.take(sale, player, &plan, Some(terms));
    }

    fn did(&mut self, deed: Deed) {
        self.deeds.push((self.now, deed));
    }

    fn tell(&mut self, place: usize, state: AgreementState) {
        let it = &mut self.renewing[place];
        if it.agreement.state != state {
            (it.agreement.state, it.agreement.state_since) = (state, self.now);
        }
        it.agreement.as_of = self.now;
        it.agreement.plan = it.plan.paypal_plan_id.clone();
        let own = self
            .charges
            .iter()
            .filter(|sale| sale.agreement.as_ref() == Some(&it.agreement.subscription));
        it.agreement.last_paid_at = own.map(|it| it.paid_at).max();
        let fact = Fact::Agreement(it.agreement.clone());
        self.send(fact);
    }

    fn act(
        &mut self,
        Line {
            step,
            choices: [a, b, c],
            ..
        }: &Line,
    ) {
        let (player, plan) = (*a.get(&PLAYERS), b.get(&self.plans).clone());
        let (now, tier) = (self.now, plan.benefits.tier.to_string());
        let is_item = !plan.benefits.gives_a_tier();
        let is_closed = |player: &str| self.store.merged.iter().any(|it| *it.player == *player);
        let known: Vec<_> = self.store.subscriptions.values().cloned().collect();
        let chosen = (!known.is_empty()).then(|| c.get(&known).clone());
        let renewing = (!self.renewing.is_empty()).then(|| c.index(self.renewing.len()));
        let paid = (!self.charges.is_empty()).then(|| c.get(&self.charges).clone());
        let fresh = format!("X{}", self.line);
        match (step, chosen, renewing, paid) {
            (Step::Prepay, ..) => {
                if let Fact::Charge(charge) =
                    prepaid_by(player, &fresh, &plan.code, &now.to_string())
                {
                    let amount = plan.terms.price;
                    self.take(Charge { amount, ..charge }, player, &plan, None);
                }
            }
            (Step::Subscribe | Step::SubscribeWithCoupon, ..) if !is_item => {
                let discount = matches!(step, Step::SubscribeWithCoupon)
                    .then(|| self.order_at_a_discount(&fresh, &plan, c));
                let days = plan.terms.trial_days;
                self.did(Deed::Subscribe {
                    subscription: fresh.clone(),
                    player: player.into(),
                    tier,
                    trial_days: days,
                });
                self.renewing.push(Renewing {
                    agreement: Agreement {
                        subscription: name(&fresh),
                        player: Some(name(player)),
                        ..snapshot(AgreementState::Active, &now.to_string())
                    },
                    plan,
                    due: now + Span::days(days),
                    skips_next: false,
                    discount,
                });
                self.tell(self.renewing.len() - 1, AgreementState::Active);
                self.wait(Span::default());
            }
            (Step::UpgradeOutright | Step::UpgradeAndSubscribe, Some(it), ..) if !is_item => {
                self.upgrade(&it, plan, matches!(step, Step::UpgradeAndSubscribe), &fresh)
            }
            (Step::Cancel, _, Some(place), _) => {
                self.tell(place, AgreementState::Cancelled);
                self.renewing.remove(place);
            }
            (Step::Grant, ..) if !is_closed(player) => {
                let until = now + Span::hours(1 + c.index(400) as u32);
                let grant = Action::Grant {
                    player: name(player),
                    plan: plan.code,
                    until,
                };
                self.store.record(&[grant.on(&fresh, now)]);
                self.did(Deed::Grant {
                    subscription: fresh,
                    player: player.into(),
                    tier,
                    until,
                });
            }
            (Step::Gift, ..) if !is_closed(player) => {
                let days = 1 + c.index(20) as u32;
                let gift = Action::GrantDays {
                    player: name(player),
                    plan: plan.code,
                    days,
                    is_redeemed: true,
                };
                self.store.record(&[gift.on(&fresh, now)]);
                self.did(Deed::Gift {
                    subscription: fresh,
                    player: player.into(),
                    tier,
                    days,
                });
            }
            (Step::Revoke, Some(it), ..)
                if it.kind == SubscriptionKind::Granted && it.check_open(now).is_ok() =>
            {
                self.store.record(&[Action::Cancel.on(&it.reference, now)]);
                self.did(Deed::Revoke(it.reference));
            }
            (Step::ChangePlan, Some(it), ..)
                if self
                    .store
                    .record_of(&it.reference)
                    .check_change_to(&plan)
                    .is_ok() =>
            {
                self.store
                    .record(&[Action::ChangePlan(plan.code).on(&it.reference, now)]);
                self.did(Deed::ChangeTier(it.reference, tier));
            }
            (Step::Refund, .., Some(it)) => {
                // Two of these come to more than was paid.
                let amount = it
                    .amount
                    .portion(it.amount.minor_units() * [100, 100, 60][a.index(3)] / 100);
                let kind = *b.get(RefundKind::ALL);
                self.did(Deed::Refund(
                    it.payment.to_string(),
                    amount.minor_units() * 100 / it.amount.minor_units(),
                ));
                self.send(returned(
                    kind,
                    &fresh,
                    &it.payment,
                    &amount.amount(),
                    &now.to_string(),
                ));
            }
            (Step::Transfer, Some(it), ..) if *it.player != *player && !is_closed(player) => {
                // It moves only what is on record, which the model cannot know.
                self.deliver(usize::MAX);
                let it = self.store.subscriptions[&it.reference].clone();
                if self.store.transfer(&it.reference, player, &fresh, now) {
                    let grant = (it.kind == SubscriptionKind::Prepaid).then_some(fresh);
                    self.did(Deed::Transfer {
                        subscription: it.reference,
                        to: player.into(),
                        grant,
                    });
                }
            }
            (Step::Merge, ..) => {
                let into = *c.get(&PLAYERS);
                if player != into && !is_closed(player) && !is_closed(into) {
                    // What is unknown at a merge is passed on when it arrives, which the model cannot date.
                    self.deliver(usize::MAX);
                    self.store.merge(player, into, now);
                    self.did(Deed::Merge(player.into(), into.into()));
                }
            }
            (Step::Revise, _, Some(place), _) if !is_item => {
                self.renewing[place].plan = plan;
                self.renewing[place].discount = None;
                self.tell(place, AgreementState::Active);
            }
            (Step::Miss, _, Some(place), _) => self.renewing[place].skips_next = true,
            (Step::OddSale, _, Some(place), _) => {
                let (agreement, plan) = (
                    self.renewing[place].agreement.clone(),
                    self.renewing[place].plan.clone(),
                );
                let cents =
                    plan.terms.price.minor_units() * [10, 100, 100, 120, 200][a.index(5)] / 100;
                self.renew(
                    &agreement,
                    &plan,
                    Money::new(cents, plan.terms.price.currency()).unwrap(),
                );
            }
            (Step::Suspend, _, Some(place), _) => {
                self.tell(place, AgreementState::Suspended);
                self.renewing[place].skips_next = true;
            }
            (Step::WinDispute, .., Some(it)) => {
                self.send(dispute(&it.payment, DisputeState::Won, &now.to_string()))
            }
            _ => {}
        }
    }
}
