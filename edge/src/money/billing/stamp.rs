//! What tells whether some books have changed since they were read.

use std::collections::BTreeSet;

use bursar_shared::billing::{Books, Fact, References, Stage};
use serde::Deserialize;

use crate::kernel::storage::{Statement, sql};

#[derive(Default, Deserialize)]
pub(super) struct Stamp {
    last_fact: Option<u64>,
    /// The subscriptions that were asked for, whether or not anything is known of them.
    named: Vec<String>,
    /// Each that was looked up, whether or not it led to a plan.
    plan_names: Vec<String>,
    mapped_plans: u32,
    /// The sum of those of the plans, the players and the subscriptions.
    pub versions: f64,
}

impl Stamp {
    pub fn unchanged(&self, books: &Books, asked: &References) -> Statement {
        let shelf = books.shelf.iter();
        let is_whole = shelf.clone().any(|it| it.is_whole);
        let last_stage = if is_whole { Stage::Folded } else { Stage::Open };
        let players: BTreeSet<_> = shelf.clone().flat_map(|it| it.players.keys()).collect();
        let of_players = (books
            .subscriptions
            .iter()
            .filter(|it| players.contains(&it.player)))
        .filter_map(|it| books.shelf.as_ref()?.layouts.get(&it.reference))
        .filter(|it| it.stage <= last_stage);
        let subscriptions: BTreeSet<_> =
            (books.subscriptions.iter().map(|it| it.reference.clone()))
                .chain(books.facts.iter().filter_map(Fact::subscription))
                .chain(self.named.iter().cloned())
                .collect();
        let payments: BTreeSet<_> = (books.facts.iter().filter_map(Fact::payment))
            .chain(&asked.payments)
            .collect();
        sql!(
            include_str!("unchanged.sql"),
            subscriptions,
            payments,
            self.plan_names,
            players,
            self.last_fact.unwrap_or(0),
            last_stage as u8,
            self.versions,
            of_players.count(),
            self.mapped_plans,
        )
    }
}
