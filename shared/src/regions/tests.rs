//! A small world of players, subscriptions and regions, kept as the worker keeps them.

use proptest::prelude::*;

use super::*;
use crate::api::ErrorCode;
use crate::id::ClaimId;
use crate::money::Currency;
use crate::testing::{at, name, seeded, usd};
use crate::wallets::{Account, Balances, HolderKind, Posting, PostingKind, main_wallet};

#[derive(Clone)]
struct World {
    now: Timestamp,
    regions: Vec<Region>,
    /// Each player has one subscription, whose id is their number repeated.
    funds: Vec<Fund>,
    claims: Vec<Claim>,
    balances: Balances,
    postings: Vec<Posting>,
}

const PLAYERS: u8 = 4;

fn player(number: u8) -> PlayerId {
    name(&number.to_string())
}

fn wallet(number: u8) -> Account {
    Account::player(&player(number), main_wallet())
}

fn cents(units: i64) -> Money {
    Money::new(units, Currency::USD).unwrap()
}

impl World {
    fn new() -> Self {
        let fund = |number| Fund {
            subscription: [number; 12].into(),
            is_for_a_region: true,
            is_cancelled: false,
            reference: String::new(),
            thing: format!("thing-{number}"),
            brings_until: None,
            paid_through: None,
            access_until: None,
            spent_through: None,
        };
        Self {
            now: at("2026-01-01"),
            regions: Vec::new(),
            funds: (0..PLAYERS).map(fund).collect(),
            claims: Vec::new(),
            balances: Balances::default(),
            postings: Vec::new(),
        }
    }

    /// Player 0 has a region that lapsed today, and everyone has 100 USD.
    fn with_a_lapsed_region() -> Self {
        let mut world = Self::new();
        (0..PLAYERS).for_each(|number| {
            world
                .post(Account::brand("app"), wallet(number), usd("100"))
                .unwrap()
        });
        world.pay(0);
        world.run_jobs();
        world.wait(Span::days(30));
        world.run_jobs();
        world
    }

    fn post(&mut self, from: Account, to: Account, amount: Money) -> Result<(), ApiError> {
        let id = crate::id::derive(&[&self.postings.len().to_string()]);
        self.apply(vec![Posting::new(
            id,
            PostingKind::Transfer,
            from,
            to,
            amount,
        )])
    }

    fn apply(&mut self, postings: Vec<Posting>) -> Result<(), ApiError> {
        self.balances = self.balances.clone().after(&postings)?;
        self.postings.extend(postings);
        Ok(())
    }

    /// No job hears of it yet.
    fn pay(&mut self, number: u8) {
        let fund = &mut self.funds[usize::from(number)];
        fund.paid_through =
            Some(fund.paid_through.unwrap_or(self.now).max(self.now) + Span::days(30));
        fund.access_until = fund.paid_through;
    }

    fn wait(&mut self, span: Span) {
        self.now = self.now + span;
    }

    fn run_jobs(&mut self) {
        (0..PLAYERS).for_each(|number| self.change(&player(number), |_| Ok(())).unwrap());
    }

    /// All of it happens, or none.
    fn change<T>(
        &mut self,
        owner: &PlayerId,
        act: impl FnOnce(&mut Estate) -> Result<T, ApiError>,
    ) -> Result<T, ApiError> {
        let (regions, others): (Vec<_>, _) = self
            .regions
            .iter()
            .cloned()
            .partition(|it| it.owner == *owner);
        let is_open =
            |it: &Claim| it.status == ClaimStatus::Won && regions.iter().any(|r| r.id == it.region);
        let (claims, other_claims) = self.claims.iter().cloned().partition(is_open);
        let number: usize = owner.parse().unwrap();
        let mut estate = Estate {
            owner: owner.clone(),
            regions,
            funds: vec![self.funds[number].clone()],
            claims,
            policy: RegionPolicy::default(),
            now: self.now,
            postings: Vec::new(),
        };
        estate.catch_up();
        let answer = act(&mut estate)?;
        estate.catch_up();
        let settled = estate.clone();
        estate.catch_up();
        assert_eq!(
            (&estate.regions, &estate.postings),
            (&settled.regions, &settled.postings)
        );

        self.apply(estate.postings)?;
        self.regions = [others, estate.regions].concat();
        self.regions.retain(|it| it.status != RegionStatus::Deleted);
        self.regions
            .sort_by_key(|it| (it.created_at, it.id.clone()));
        self.claims = [other_claims, estate.claims].concat();
        self.funds[number] = estate.funds.remove(0);
        Ok(answer)
    }

    fn on_region<T>(
        &mut self,
        place: usize,
        act: impl FnOnce(&mut Estate, &RegionId) -> Result<T, ApiError>,
    ) -> Result<T, ApiError> {
        let region = self
            .regions
            .get(place)
            .cloned()
            .ok_or_else(|| ApiError::not_found("region"))?;
        self.change(&region.owner, |estate| act(estate, &region.id))
    }

    fn claim(&mut self, place: usize, number: u8, offer: Money) -> Result<Claim, ApiError> {
        let id: ClaimId = crate::id::derive(&[&self.claims.len().to_string()]);
        let new = NewClaim {
            player: player(number),
            offer,
        };
        self.on_region(place, |estate, region| estate.claim(region, id, &new))
    }

    fn report(&mut self, claim: &Claim, outcome: TransferOutcome) -> Result<(), ApiError> {
        self.change(&claim.owner, |estate| {
            estate.report(&claim.id, outcome, None)
        })
    }

    fn balance(&self, account: &Account) -> Money {
        self.balances.of(account, Currency::USD)
    }

    fn statuses(&self) -> Vec<(&str, RegionStatus)> {
        self.regions
            .iter()
            .map(|it| (&*it.owner, it.status))
            .collect()
    }
}

#[test]
fn the_stages_are_counted_from_suspension() {
    use RegionStatus::*;
    for (hours, expected) in [
        (0, Some(Suspended)),
        (7 * 24 - 1, Some(Suspended)),
        (7 * 24, Some(Grace)),
        (30 * 24 - 1, Some(Grace)),
        (30 * 24, Some(Terminated)),
        (37 * 24 - 1, Some(Terminated)),
        (37 * 24, None),
    ] {
        let mut world = World::with_a_lapsed_region();
        world.wait(Span::hours(hours));
        world.run_jobs();
        assert_eq!(
            world.regions.first().map(|it| it.status),
            expected,
            "after {hours} hours"
        );
    }
}

#[test]
fn a_payment_that_no_job_has_seen_still_beats_a_claim() {
    let mut world = World::with_a_lapsed_region();
    world.pay(0);
    assert_eq!(
        world.claim(0, 1, usd("10")).unwrap().status,
        ClaimStatus::Lost
    );
    assert_eq!(world.statuses(), [("0", RegionStatus::Active)]);
    assert_eq!(world.balance(&wallet(1)), usd("100"));
}

#[test]
fn a_payment_after_a_winning_claim_is_never_lost() {
    use RegionStatus::Active;
    for (outcome, expected) in [
        (TransferOutcome::Failed, vec![("0", Active)]),
        (
            TransferOutcome::Transferred,
            vec![("1", Active), ("0", Active)],
        ),
    ] {
        let mut world = World::with_a_lapsed_region();
        let claim = world.claim(0, 1, usd("10")).unwrap();
        world.pay(0);
        world.run_jobs();
        assert_eq!(world.statuses(), [("0", RegionStatus::ClaimWon)]);
        world.report(&claim, outcome).unwrap();
        assert_eq!(world.statuses(), expected);
    }
}

#[test]
fn a_won_claim_holds_off_termination_until_its_deadline() {
    let mut world = World::with_a_lapsed_region();
    world.wait(Span::minutes(30 * 24 * 60 - 1));
    let claim = world.claim(0, 1, usd("10")).unwrap();
    world.wait(Span::minutes(59));
    world.run_jobs();
    assert_eq!(world.statuses(), [("0", RegionStatus::ClaimWon)]);

    world.wait(Span::minutes(1));
    assert_eq!(
        world
            .report(&claim, TransferOutcome::Transferred)
            .unwrap_err()
            .code,
        ErrorCode::Conflict
    );
    world.run_jobs();
    assert_eq!(world.statuses(), [("0", RegionStatus::Terminated)]);
    assert_eq!(world.balance(&wallet(1)), usd("100"));
}

#[test]
fn what_paid_for_a_terminated_region_buys_no_other_until_the_next_payment() {
    let mut world = World::new();
    world.pay(0);
    world.run_jobs();
    world.on_region(0, Estate::terminate).unwrap();
    world.wait(Span::days(10));
    world.run_jobs();
    assert_eq!(world.statuses(), []);
    world.pay(0);
    world.run_jobs();
    assert_eq!(world.statuses(), [("0", RegionStatus::Active)]);
}

#[test]
fn an_operators_suspension_outlasts_what_was_paid_but_not_a_new_payment() {
    let mut world = World::new();
    world.pay(0);
    world.run_jobs();
    world.on_region(0, Estate::suspend).unwrap();
    world.run_jobs();
    assert_eq!(world.statuses(), [("0", RegionStatus::Suspended)]);
    world.pay(0);
    world.run_jobs();
    assert_eq!(world.statuses(), [("0", RegionStatus::Active)]);
}

#[test]
fn a_refund_suspends_from_now_and_not_from_the_period_before() {
    let mut world = World::new();
    world.pay(0);
    world.run_jobs();
    world.wait(Span::days(20));
    world.funds[0].access_until = Some(at("2026-01-01"));
    world.run_jobs();
    assert_eq!(world.regions[0].suspended_at, Some(world.now));
}

#[derive(Clone, Debug)]
enum Step {
    Credit(u8, i64),
    Debit(u8, i64),
    Give(u8, u8, i64),
    Pay(u8),
    Wait(u32),
    RunJobs,
    Claim(usize, u8, i64),
    Report(usize, bool),
    Suspend(usize),
    Terminate(usize),
    Transfer(usize, u8),
}

fn step() -> impl Strategy<Value = Step> {
    let (who, which, amount) = (|| 0..PLAYERS, || 0..3_usize, || 1..6000_i64);
    prop_oneof![
        2 => (who(), amount()).prop_map(|(a, b)| Step::Credit(a, b)),
        1 => (who(), amount()).prop_map(|(a, b)| Step::Debit(a, b)),
        1 => (who(), who(), amount()).prop_map(|(a, b, c)| Step::Give(a, b, c)),
        2 => who().prop_map(Step::Pay),
        2 => prop_oneof![0..90_u32, 0..50_000_u32].prop_map(Step::Wait),
        2 => Just(Step::RunJobs),
        5 => (which(), who(), amount()).prop_map(|(a, b, c)| Step::Claim(a, b, c)),
        3 => (which(), any::<bool>()).prop_map(|(a, b)| Step::Report(a, b)),
        2 => which().prop_map(Step::Suspend),
        1 => which().prop_map(Step::Terminate),
        1 => (which(), who()).prop_map(|(a, b)| Step::Transfer(a, b)),
    ]
}

impl World {
    fn take(&mut self, step: Step) -> Result<(), ApiError> {
        match step {
            Step::Credit(to, units) => {
                self.post(Account::brand("app"), wallet(to), cents(units))?
            }
            Step::Debit(from, units) => {
                self.post(wallet(from), Account::brand("app"), cents(units))?
            }
            Step::Give(from, to, units) => self.post(wallet(from), wallet(to), cents(units))?,
            Step::Pay(number) => self.pay(number),
            Step::Wait(minutes) => self.wait(Span::minutes(minutes)),
            Step::RunJobs => self.run_jobs(),
            Step::Claim(place, number, units) => _ = self.claim(place, number, cents(units))?,
            Step::Report(place, has_worked) => {
                let mut open = self
                    .claims
                    .iter()
                    .filter(|it| it.status == ClaimStatus::Won);
                let outcome = if has_worked {
                    TransferOutcome::Transferred
                } else {
                    TransferOutcome::Failed
                };
                if let Some(claim) = open.nth(place / 2).cloned() {
                    self.report(&claim, outcome)?;
                }
            }
            Step::Suspend(place) => self.on_region(place, Estate::suspend)?,
            Step::Terminate(place) => self.on_region(place, Estate::terminate)?,
            Step::Transfer(place, to) => {
                self.on_region(place, |estate, id| estate.transfer(id, &player(to), None))?
            }
        }
        Ok(())
    }

    fn check_invariants(&self) {
        let units = |account: &Account| self.balance(account).minor_units();
        assert_eq!(
            self.balances
                .0
                .values()
                .map(|it| it.minor_units())
                .sum::<i64>(),
            0
        );
        for (account, _) in self.balances.0.keys() {
            assert!(account.kind == HolderKind::Brand || units(account) >= 0);
            assert!(
                account.kind != HolderKind::Escrow
                    || self.claims.iter().any(|it| it.escrow() == *account)
            );
        }
        let offers = |status| self.claims.iter().filter(move |it| it.status == status);
        for claim in &self.claims {
            let held = if claim.status == ClaimStatus::Won {
                claim.offer
            } else {
                usd("0")
            };
            assert_eq!(self.balance(&claim.escrow()), held);
        }
        assert_eq!(offers(ClaimStatus::Pending).count(), 0);
        let earned: i64 = offers(ClaimStatus::Transferred)
            .map(|it| it.offer.minor_units())
            .sum();
        assert_eq!(units(&Account::brand("takeovers")), earned);

        let mut won: Vec<_> = offers(ClaimStatus::Won).map(|it| &it.region).collect();
        let mut taken: Vec<_> = (self
            .regions
            .iter()
            .filter(|it| it.status == RegionStatus::ClaimWon))
        .map(|it| &it.id)
        .collect();
        won.sort();
        taken.sort();
        assert_eq!(won, taken);
        let ids: std::collections::BTreeSet<_> = self.postings.iter().map(|it| &it.id).collect();
        assert_eq!(ids.len(), self.postings.len());
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn random_money_and_region_operations_keep_the_ledgers_invariants(steps in prop::collection::vec(step(), 1..40)) {
        let mut world = World::with_a_lapsed_region();
        for step in steps {
            let before = world.balances.clone();
            if world.take(step).is_err() {
                prop_assert_eq!(&world.balances, &before);
            }
            world.check_invariants();
        }
        // Left alone, nothing stays in escrow.
        world.wait(Span::hours(1));
        world.run_jobs();
        world.check_invariants();
        prop_assert!(world.claims.iter().all(|it| it.status != ClaimStatus::Won));
    }
}
