//! Imports one row, or says what that would do. Each is a commit of its own, so any can safely be
//! done again.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::audit::Entry;
use bursar_shared::billing::{Action, BillingUpdate, Fact, HoldReason, Prepaid, References};
use bursar_shared::catalogue::{Mapping, Period, Plan};
use bursar_shared::id::PlayerId;
use bursar_shared::imports::{
    ImportRow, Need, PrepaidRow, RowOutcome, disagreement, earlier_plans,
};

use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::SubscriptionFacts;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, sql};
use crate::money::billing::{SUBSCRIPTION, Source, StoredBooks};
use crate::money::catalogue::StoredPlan;
use crate::money::connections::StoredConnection;

pub(super) struct Importer<'a> {
    db: &'a BrandDb,
    plans: Vec<(Plan, Vec<Mapping>)>,
    /// The audit entry of each row, less its target and changes.
    entry: Entry,
    is_dry: bool,
    announces_payments: bool,
}

impl<'a> Importer<'a> {
    pub async fn new(
        db: &'a BrandDb,
        entry: Entry,
        is_dry: bool,
        announces_payments: bool,
    ) -> Result<Self> {
        let plans: Vec<StoredPlan> = db.query(StoredPlan::all()).await?.all()?;
        Ok(Self {
            db,
            plans: plans.into_iter().map(|it| (it.plan, it.mappings)).collect(),
            entry,
            is_dry,
            announces_payments,
        })
    }

    /// `named` is the file's player, or an operator's. The error is the provider's or the database's.
    pub async fn subscription(
        &self,
        connection: &StoredConnection,
        id: &Reference,
        named: Option<&PlayerId>,
    ) -> Result<ImportRow> {
        let db = self.db;
        let read = (gateway(connection.provider())?
            .read_subscription(&db.app, connection, id, "it"))
        .await?;
        // A file can repeat `custom_id` itself, which is then no word on who the player is.
        let named = named.filter(|it| {
            connection.player_patterns.is_empty() || Some(&***it) != read.custom_id.as_deref()
        });
        let source = Source {
            is_history: !self.announces_payments,
            ..Source::of(connection)
        };
        let mut row = db
            .transact(async || self.decide(&source, connection, id, &read, named).await)
            .await?;
        if let Some(email) = read.payer_email.filter(|_| row.needs == Some(Need::Player)) {
            let owners = sql!(
                "SELECT min(id) AS id FROM players
                 WHERE brand_id = :brand AND email_digest = ?1 AND +deleted_at IS NULL HAVING count(*) = 1",
                email.digest(&db.app.config.digest_key, db.brand()),
            );
            let owners = db.query(owners).await?;
            row.suggested_player = owners.0.first().map(|it| it.get("id")).transpose()?;
        }
        Ok(row)
    }

    async fn decide(
        &self,
        source: &Source,
        connection: &StoredConnection,
        id: &Reference,
        read: &SubscriptionFacts,
        named: Option<&PlayerId>,
    ) -> Result<(Commit, ImportRow)> {
        let now = platform::now();
        let mut decisions = earlier_plans(&read.facts, &self.plans, read.next_billing_at);
        let mut references = References::of(&read.facts);
        references.players.extend(named.cloned());
        references.plans.extend(
            self.plans
                .iter()
                .filter(|_| !decisions.is_empty())
                .map(|it| it.0.code.to_string()),
        );
        let mut stored = StoredBooks::load(self.db, references).await?;
        let mut facts = stored.books.news(&read.facts);
        stored.doubt_strangers(connection, &mut facts);

        let mut row = ImportRow {
            subscription_id: Some(id.clone()),
            custom_id: read.custom_id.clone(),
            paypal_plan_id: read.facts.iter().find_map(|it| it.plan()?.parse().ok()),
            ..ImportRow::default()
        };
        let holder = (stored.books.subscriptions.iter())
            .find(|it| it.reference == **id)
            .map(|it| it.player.clone());
        let by_custom_id = read.facts.iter().find_map(Fact::player);
        match (named, &holder) {
            // Only a player who was made out of `custom_id` gives way. Any other takes a transfer.
            (Some(named), Some(holder))
                if named != holder && Some(&**holder) != read.custom_id.as_deref() =>
            {
                let problem =
                    format!("It belongs to the player {holder}. Transfer it from their page.");
                return Ok((Commit::default(), failed(row, problem, None)));
            }
            (Some(named), _) if Some(named) != holder.as_ref() => {
                row.overrides = by_custom_id
                    .filter(|it| *it != named)
                    .map(ToString::to_string);
                decisions.push(
                    match read.custom_id.is_some() && by_custom_id != Some(named) {
                        true => Action::NamePlayer(named.clone()),
                        false => Action::AssignPlayer(named.clone()),
                    },
                );
            }
            _ => {}
        }
        // What a payment bought stays as it is, once it is on record as anything.
        let is_settled = |payment: &Reference| {
            (stored.books.payments.iter())
                .any(|it| it.reference == *payment && it.bought.is_some() && !it.is_unexplained())
        };
        decisions
            .retain(|it| !matches!(it, Action::CountAs { payment, .. } if is_settled(payment)));
        // Importing it is the operator's word that its terms are in order.
        if stored
            .books
            .facts
            .iter()
            .chain(&facts)
            .any(|it| matches!(it, Fact::Agreement(it) if it.overridden))
            && holder.is_none()
        {
            decisions.push(Action::AcceptTerms);
        }
        facts.extend(decisions.into_iter().map(|it| it.on(id, now)));

        let update = stored.apply(self.db, &facts).await?;
        if let Some(hold) = &update.hold {
            let (problem, needs) = match (hold.reason, &read.custom_id) {
                (HoldReason::NoPlayer, Some(value)) => (
                    format!(
                        "Its custom_id {value} names no player. Set a pattern for it, or name the player."
                    ),
                    Some(Need::Player),
                ),
                (HoldReason::NoPlayer, None) => (hold.detail.clone(), Some(Need::Player)),
                (reason, _) => (
                    hold.detail.clone(),
                    (reason == HoldReason::UnknownPlan).then_some(Need::Plan),
                ),
            };
            return Ok((Commit::default(), failed(row, problem, needs)));
        }
        row.warning = (update.state_of(&stored.books, id))
            .and_then(|it| disagreement(it, read.next_billing_at));
        self.conclude(source, &stored, &update, id, row)
    }

    pub async fn prepaid(&self, wanted: &PrepaidRow) -> Result<ImportRow> {
        let PrepaidRow {
            player,
            plan,
            paid_through: until,
        } = wanted.clone();
        let row = ImportRow {
            player: Some(player.clone()),
            plan: Some(plan.clone()),
            paid_through: Some(until),
            ..ImportRow::default()
        };
        match self.plans.iter().find(|(it, _)| it.code == plan) {
            None => {
                return Ok(failed(
                    row,
                    format!("No plan has the code {plan}."),
                    Some(Need::Plan),
                ));
            }
            Some((it, _)) if it.terms.period == Period::Once => {
                return Ok(failed(
                    row,
                    format!("{plan} is a one-off purchase, which has no end. Grant it."),
                    None,
                ));
            }
            Some(_) => {}
        }
        let unchanged = |warning: Option<&str>| ImportRow {
            outcome: Some(RowOutcome::Unchanged),
            warning: warning.map(Into::into),
            ..row.clone()
        };
        if until <= platform::now() {
            return Ok(unchanged(Some(
                "This date has passed, so there is no time to import.",
            )));
        }
        let reference = Prepaid {
            plan: plan.clone(),
            player: player.clone(),
        }
        .subscription();
        let action = Action::Import {
            player,
            plan,
            until,
        };
        let decide = async || {
            let facts = [action.clone().on(&reference, platform::now())];
            let mut stored = StoredBooks::load(self.db, References::of(&facts)).await?;
            let imported = stored.books.facts.iter().filter_map(|fact| match fact {
                Fact::Decision(it) if it.subscription == reference => match it.action {
                    Action::Import { until, .. } => Some(until),
                    _ => None,
                },
                _ => None,
            });
            if let Some(earlier) = imported.max().filter(|&it| it >= until) {
                let warning =
                    (earlier > until).then_some("A later date was imported before, and stands.");
                return Ok((Commit::default(), unchanged(warning)));
            }
            let update = stored.apply(self.db, &facts).await?;
            self.conclude(
                &Source::operator(self.db.brand()),
                &stored,
                &update,
                &reference,
                row.clone(),
            )
        };
        self.db.transact(decide).await
    }

    fn conclude(
        &self,
        source: &Source,
        stored: &StoredBooks,
        update: &BillingUpdate,
        reference: &str,
        row: ImportRow,
    ) -> Result<(Commit, ImportRow)> {
        let state = (update.state_of(&stored.books, reference))
            .ok_or_else(|| ApiError::not_found("subscription"))?;
        let is_new = update.changes_anything();
        let mut commit = Commit::default();
        if is_new && !self.is_dry {
            commit = source.commit(stored, update, "an import");
            commit.in_bulk();
            commit.audit(Entry {
                target: Some(SUBSCRIPTION.of(&source.subscription_id(reference))),
                changes: (update.effects().into_iter().next())
                    .map(|it| it.changes)
                    .unwrap_or_default(),
                // The import as a whole is what goes to the review queue.
                scope: None,
                ..self.entry.clone()
            });
        }
        let row = ImportRow {
            outcome: Some(if is_new {
                RowOutcome::Imported
            } else {
                RowOutcome::Unchanged
            }),
            is_saved: !self.is_dry,
            player: Some(state.player.clone()),
            plan: Some(state.plan.clone()),
            paid_through: state.paid_through,
            ..row
        };
        Ok((commit, row))
    }
}

pub(super) fn failed(row: ImportRow, problem: String, needs: Option<Need>) -> ImportRow {
    ImportRow {
        outcome: Some(RowOutcome::Error),
        error: Some(problem),
        needs,
        ..row
    }
}
