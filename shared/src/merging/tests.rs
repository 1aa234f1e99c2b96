use serde_json::{Value, json};

use super::*;
use crate::billing::{AgreementState, SubscriptionKind, SubscriptionState};
use crate::players::Player;
use crate::providers::Provider;
use crate::testing::{at, name, plan};

fn player(id: &str, suspension: Option<(&str, Option<&str>)>) -> Player {
    let suspension = suspension.map(|(kind, until)| {
        json!({ "kind": kind, "reason": id, "since": at("2026-01-01"), "until": until.map(at) })
    });
    Player {
        suspension: serde_json::from_value(suspension.unwrap_or(Value::Null)).unwrap(),
        ..Player::new(name(id), at("2026-01-01"))
    }
}

fn renewing(code: &str, end: &str) -> SubscriptionRecord {
    SubscriptionRecord {
        id: [0; 12].into(),
        provider: Provider::PayPal,
        state: serde_json::from_value::<SubscriptionState>(json!({
            "reference": format!("I-{end}"),
            "kind": SubscriptionKind::Recurring,
            "player": "anyone",
            "plan": code,
            "agreement": AgreementState::Active,
            "paid_through": at(end),
            "access_until": at(end),
        }))
        .unwrap(),
        plan: plan(code, json!({})),
        created_at: at("2026-01-01"),
    }
}

fn merger<'a>(closed: &'a Player, kept: &'a Player) -> Merger<'a> {
    let [closed, kept] = [closed, kept].map(|player| Party {
        player,
        subscriptions: &[],
    });
    Merger {
        closed,
        kept,
        sign_ins: 0,
        open_checkouts: 0,
        separate_tiers: &["land"],
        now: at("2026-03-10"),
    }
}

fn topics(merger: &Merger) -> Vec<MergeTopic> {
    merger.report(&[]).notes.iter().map(|it| it.topic).collect()
}

#[test]
fn the_stricter_suspension_holds_and_one_that_is_over_is_left_behind() {
    let (soon, later, over) = (Some("2026-04-01"), Some("2026-05-01"), Some("2026-02-01"));
    for (theirs, own, whose) in [
        (Some(("platform", None)), None, Some("old")),
        (Some(("game", soon)), Some(("platform", over)), Some("old")),
        (Some(("platform", soon)), Some(("game", None)), Some("old")),
        (Some(("game", None)), Some(("platform", soon)), Some("new")),
        (
            Some(("platform", None)),
            Some(("platform", later)),
            Some("old"),
        ),
        (
            Some(("platform", soon)),
            Some(("platform", later)),
            Some("new"),
        ),
        (Some(("platform", over)), None, None),
    ] {
        let (closed, kept) = (player("old", theirs), player("new", own));
        let merger = merger(&closed, &kept);
        let reason = merger.kept_player().suspension.map(|it| it.reason);
        assert_eq!(reason.as_deref(), whose, "{theirs:?} {own:?}");
        assert_eq!(topics(&merger) == [MergeTopic::Suspension], whose.is_some());
    }
}

#[test]
fn an_agent_is_carried_over_but_never_replaces_another() {
    let with_agent = |id, agent: u8| Player {
        agent: Some([agent; 12].into()),
        ..player(id, None)
    };
    let closed = with_agent("old", 1);
    for (kept, agent) in [(player("new", None), 1), (with_agent("new", 2), 2)] {
        let merger = merger(&closed, &kept);
        assert_eq!(merger.kept_player().agent, Some([agent; 12].into()));
        assert_eq!(topics(&merger), [MergeTopic::Agent]);
    }
}

#[test]
fn two_subscriptions_that_renew_are_pointed_out_with_the_dates() {
    let (closed, kept) = (player("old", None), player("new", None));
    for tier in ["basic", "land"] {
        let (theirs, own) = (
            [renewing(tier, "2026-04-10")],
            [renewing(tier, "2026-03-20")],
        );
        let mut merger = merger(&closed, &kept);
        (merger.closed.subscriptions, merger.kept.subscriptions) = (&theirs, &own);
        let (report, topics) = (merger.report(&[]), topics(&merger));
        assert_eq!(topics[0], MergeTopic::SecondSubscription);
        let added_up = SubscriptionState {
            reference: theirs[0].state.reference.clone(),
            ..renewing(tier, "2026-04-20").state
        };
        assert_eq!(
            merger.report(&[added_up]).afterwards.paid_through,
            Some(at("2026-04-20"))
        );
        assert_eq!(report.closed.dates.paid_through, Some(at("2026-04-10")));
        assert_eq!(report.kept.dates.paid_through, Some(at("2026-03-20")));
    }
}

#[test]
fn an_account_is_merged_only_once() {
    let open = player("old", None);
    assert!(open.check_not_merged().is_ok());
    assert!(
        open.merged(&name("new"), at("2026-03-10"))
            .check_not_merged()
            .is_err()
    );
}
