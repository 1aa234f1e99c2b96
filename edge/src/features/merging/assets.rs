//! Moves balances, regions and subscriptions to another player, in one commit. A preview works out
//! that same commit, and does not save it.

use bursar_shared::api::{ApiError, Reason};
use bursar_shared::audit::{AuditAction, Entry, TargetKind, diff};
use bursar_shared::billing::{Fact, References, SubscriptionRecord, SubscriptionState};
use bursar_shared::id::PlayerId;
use bursar_shared::merging::{
    AssetMove, AssetTransfer, Holdings, Merge, MovedRegion, MovedSubscription,
};
use bursar_shared::wallets::{Account, Posting, PostingKind, Wallet};
use serde_json::json;

use super::closing;
use crate::Result;
use crate::features::agents;
use crate::features::regions::StoredEstate;
use crate::identity::brands::settings;
use crate::identity::players::{PLAYER, StoredPlayer};
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Json, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::Snapshot;
use crate::money::billing::{self, Source, StoredBooks};
use crate::money::wallets;

const RECEIVE: AuditAction = AuditAction::new("player.receive_assets");

pub async fn transfer(
    tenant: Tenant,
    Path(from): Path<PlayerId>,
    Json(body): Json<AssetTransfer>,
) -> Result<Committed<AssetMove>> {
    let request = Request {
        from: &from,
        to: &body.to,
        part: Some(&body),
        reason: &body.reason,
        dry_run: body.dry_run,
    };
    request.run(&tenant).await
}

pub async fn merge(
    tenant: Tenant,
    Path(from): Path<PlayerId>,
    Json(body): Json<Merge>,
) -> Result<Committed<AssetMove>> {
    let request = Request {
        from: &from,
        to: &body.into,
        part: None,
        reason: &body.reason,
        dry_run: body.dry_run,
    };
    request.run(&tenant).await
}

struct Request<'a> {
    from: &'a PlayerId,
    to: &'a PlayerId,
    /// `None` for a merge, which moves everything.
    part: Option<&'a AssetTransfer>,
    reason: &'a Reason,
    dry_run: bool,
}

impl Request<'_> {
    async fn run(&self, tenant: &Tenant) -> Result<Committed<AssetMove>> {
        let decide = async || {
            let (mut commit, moved) = self.decide(tenant).await?;
            let regions: Vec<_> = moved.regions.iter().map(|it| &it.id).collect();
            let subscriptions: Vec<_> = moved.subscriptions.iter().map(|it| &it.id).collect();
            let balances: Vec<_> = moved
                .balances
                .iter()
                .map(|it| format!("{} from {}", it.balance, it.name))
                .collect();
            let recorded = json!({
                "from": moved.from,
                "to": moved.to,
                "balances": balances,
                "regions": regions,
                "subscriptions": subscriptions,
            });
            // So that it is in the history of both.
            commit.audit(Entry {
                action: RECEIVE.to_string(),
                scope: None,
                changes: diff(&json!(null), &recorded),
                reason: Some(self.reason.to_string()),
                ..tenant.entry(Some(PLAYER.of(self.to)))
            });
            // The kind `balance` is what sends a movement of money to the review queue.
            let kind = if balances.is_empty() {
                PLAYER
            } else {
                TargetKind::BALANCE
            };
            Ok(Change::new(kind.of(self.from), commit, &moved)
                .recording(&(), &recorded)
                .because(Some(self.reason))
                .personal_to(self.to))
        };
        tenant.mutate_unless_dry(self.dry_run, decide).await
    }

    async fn decide(&self, tenant: &Tenant) -> Result<(Commit, AssetMove)> {
        let field = if self.part.is_some() { "to" } else { "into" };
        if self.from == self.to {
            return Err(ApiError::field(field, "must be another player"));
        }
        let (giver, obligations, mut commit) =
            StoredPlayer::load_with_obligations(tenant, self.from).await?;
        if self.part.is_none() {
            giver.player.check_not_merged()?;
        }
        let receiver = StoredPlayer::named(tenant, field, self.to).await?;
        commit
            .require(giver.unchanged())
            .require(receiver.unchanged());
        let mut estate = StoredEstate::of_owner(&tenant.db, self.from, true).await?;
        let holdings = self.holdings(tenant, &estate, &mut commit).await?;
        let holdings = match self.part {
            Some(part) => {
                let policy = settings::load(&tenant.db).await?.wallet_policy;
                holdings.chosen_at(part, &policy, platform::now())?
            }
            None => obligations.check_no_money_waits().map(|()| holdings)?,
        };

        let (subscriptions, revised) = self
            .move_subscriptions(tenant, &holdings.subscriptions, &mut commit)
            .await?;
        for region in &holdings.regions {
            let paying = subscriptions
                .iter()
                .find(|it| Some(&it.id) == region.subscription.as_ref());
            let paid_by = paying.map(|it| it.becomes.as_ref().unwrap_or(&it.id).clone());
            estate.estate.transfer(&region.id, self.to, paid_by)?;
        }
        // These are no longer the giver's, and must not buy them another region.
        estate
            .estate
            .funds
            .retain(|fund| !subscriptions.iter().any(|it| it.id == fund.subscription));
        estate
            .estate
            .postings
            .extend(holdings.wallets.iter().map(|wallet| self.posting(wallet)));
        estate
            .save(&tenant.db, &mut commit, &tenant.caller.actor())
            .await?;
        let mut merge = None;
        if self.part.is_none() {
            let moved = &holdings.subscriptions;
            merge = Some(
                closing::close(tenant, &giver, &receiver, moved, &revised, &mut commit).await?,
            );
        }
        let regions = holdings.regions.into_iter().map(|it| MovedRegion {
            id: it.id,
            name: it.name,
        });
        let moved = AssetMove {
            from: self.from.clone(),
            to: self.to.clone(),
            balances: holdings.wallets,
            regions: regions.collect(),
            subscriptions,
            merged: self.part.is_none(),
            merge,
            dry_run: self.dry_run,
        };
        Ok((commit, moved))
    }

    /// The estate guards the regions and subscriptions, and this the balances.
    async fn holdings(
        &self,
        tenant: &Tenant,
        estate: &StoredEstate,
        commit: &mut Commit,
    ) -> Result<Holdings> {
        let balances = wallets::snapshot_query(self.from);
        let reads = [balances.clone(), billing::subscriptions_of(self.from)];
        let [wallets, subscriptions] = tenant.db.batch(reads).await?;
        let wallets = Snapshot::from_rows(balances, &wallets)?;
        commit.require(wallets.unchanged());
        let subscriptions: Vec<SubscriptionRecord> = subscriptions.all()?;
        Ok(Holdings {
            wallets: wallets.row.rows("wallets")?,
            regions: estate
                .estate
                .regions
                .iter()
                .filter(|it| it.is_live())
                .cloned()
                .collect(),
            subscriptions,
        })
    }

    /// Also gives each subscription that changes with them, as it stands afterwards.
    async fn move_subscriptions(
        &self,
        tenant: &Tenant,
        records: &[SubscriptionRecord],
        commit: &mut Commit,
    ) -> Result<(Vec<MovedSubscription>, Vec<SubscriptionState>)> {
        if records.is_empty() {
            return Ok(Default::default());
        }
        let (source, now) = (Source::operator(tenant.brand()), platform::now());
        let references = References {
            subscriptions: records
                .iter()
                .map(|it| it.state.reference.clone())
                .collect(),
            plans: records.iter().map(|it| it.state.plan.to_string()).collect(),
            players: [self.from.clone(), self.to.clone()].into(),
            ..References::default()
        };
        let mut stored = StoredBooks::load_whole(&tenant.db, references).await?;
        let (mut facts, mut moved) = (Vec::<Fact>::new(), Vec::new());
        for record in records {
            let grant = record
                .moves_as_grant(self.part.is_none())
                .then(billing::new_grant_reference);

            facts.extend(record.facts_of_move(self.to, grant.as_deref(), now)?);
            moved.push(MovedSubscription {
                id: record.id.clone(),
                plan: record.state.plan.clone(),
                paid_through: record.state.paid_through,
                access_until: record.state.access_until,
                renews: record.state.is_renewing(),
                becomes: grant.map(|reference| source.subscription_id(&reference)),
            });
        }
        let update = stored.apply(&tenant.db, &facts).await?;
        if let Some(hold) = &update.hold {
            return Err(ApiError::conflict(&hold.detail));
        }
        let ids: Vec<_> = records.iter().map(|it| &it.id).collect();
        commit.write(agents::fix_commission(&ids));
        source.write(commit, &stored, &update);
        Ok((
            moved,
            update
                .subscriptions
                .into_iter()
                .map(|it| it.after)
                .collect(),
        ))
    }

    fn posting(&self, wallet: &Wallet) -> Posting {
        let [from, to] =
            [self.from, self.to].map(|player| Account::player(player, wallet.name.clone()));
        Posting {
            reference: Some(format!("{} to {}", self.from, self.to)),
            note: Some(self.reason.to_string()),
            ..Posting::new(
                platform::new_id(),
                PostingKind::Transfer,
                from,
                to,
                wallet.balance,
            )
        }
    }
}
