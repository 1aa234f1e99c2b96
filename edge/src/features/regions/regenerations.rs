//! Commands to the app's world generator, each tracked until it is done or has failed.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::id::{BrandId, RegenerationId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::regions::{
    NewRegeneration, Regeneration, RegenerationOutcome, RegenerationQuery, RegenerationReport,
    RegenerationStatus,
};
use bursar_shared::time::Span;

use super::{REGENERATION, admin, members};
use crate::Result;
use crate::identity::brands::settings;
use crate::kernel::commit::{Commit, outbox};
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, InstallDb, Listing, Row, insert, parameter, sql, update};

const REGENERATION_EXPIRE: AuditAction = AuditAction::new("regeneration.expire");

const SLICE: u32 = 50;

impl FromRow for Regeneration {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<RegenerationQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Regeneration>>> {
    let listing = Listing::new(&tenant.db, "SELECT * FROM regenerations", "seq")
        .filter("region = ?", &query.region);
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn request(
    tenant: Tenant,
    Json(new): Json<NewRegeneration>,
) -> Result<Created<Regeneration>> {
    let db = &tenant.db;
    let decide = async || {
        let region = match &new.region {
            Some(id) => Some(admin::load(&tenant, id).await?),
            None => None,
        };
        new.check(region.as_ref())?;
        let overlapping = sql!(
            "SELECT 1 FROM regenerations
             WHERE status = 'requested' AND +brand_id = :brand
               AND (region IS NULL OR ?1 IS NULL OR region = ?1)",
            new.region,
        );
        if !db.query(overlapping.clone()).await?.is_empty() {
            return Err(ApiError::conflict(
                "A regeneration of the same place is under way. Wait for its end.",
            ));
        }
        let minutes = settings::load(db).await?.region_policy.regeneration_minutes;
        let now = platform::now();
        let command = Regeneration {
            id: platform::new_id(),
            region: new.region.clone(),
            status: RegenerationStatus::Requested,
            reason: new.reason.clone(),
            detail: None,
            requested_by: tenant.caller.actor().id,
            deadline: now + Span::minutes(minutes.get()),
            finished_at: None,
            created_at: now,
        };
        let mut commit = region.map_or(Ok(Commit::default()), |it| members::commit_in(&it))?;
        commit.forbid(overlapping);
        commit.write(insert!("regenerations" {
            id: command.id,
            region: command.region,
            status: command.status,
            reason: command.reason,
            requested_by: command.requested_by,
            deadline: command.deadline,
            created_at: now,
        }));
        outbox::command(
            db,
            &mut commit,
            announcement(db.brand(), MessageType::RegenerationRequested, &command),
        )
        .await?;
        Ok(
            Change::creating(REGENERATION.of(&command.id), commit, &command)
                .because(Some(&new.reason)),
        )
    };
    tenant.mutate(decide).await
}

pub async fn report(
    tenant: Tenant,
    Path(id): Path<RegenerationId>,
    Json(body): Json<RegenerationReport>,
) -> Result<Committed<Regeneration>> {
    let decide = async || {
        let query = sql!(
            "SELECT * FROM regenerations WHERE brand_id = :brand AND id = ?1",
            id
        );
        let before: Regeneration = tenant.db.query(query).await?.found("regeneration")?;
        let after = before.finished(body.outcome, body.detail.as_deref(), platform::now())?;
        let mut commit = Commit::default();
        if after != before {
            replace(&mut commit, tenant.brand(), &before, &after);
        }
        Ok(Change::new(REGENERATION.of(&id), commit, &after).recording(&before, &after))
    };
    tenant.mutate(decide).await
}

pub async fn fail_overdue(db: &InstallDb) -> Result<()> {
    db.transact(async || {
        let now = platform::now();
        let due = sql!(
            across(DUE_WORK),
            "SELECT * FROM regenerations WHERE status = 'requested' AND deadline <= ?1 LIMIT ?2",
            now,
            SLICE
        );
        let mut commit = Commit::default();
        for row in db.query(due).await?.0 {
            let (brand, before) = (row.get("brand_id")?, Regeneration::from_row(&row)?);
            let after = before.finished(
                RegenerationOutcome::Failed,
                Some("The app did not report in time."),
                now,
            )?;
            let mut part = Commit::default();
            replace(&mut part, brand, &before, &after);
            commit.include(brand, part);
            commit.audit(Entry {
                target: Some(REGENERATION.of(&after.id)),
                brand_id: Some(brand),
                changes: diff(&parameter(&before), &parameter(&after)),
                ..db.app.own_entry(REGENERATION_EXPIRE)
            });
        }
        Ok((commit, ()))
    })
    .await
}

fn replace(commit: &mut Commit, brand: BrandId, before: &Regeneration, after: &Regeneration) {
    commit.require(sql!(
        "SELECT 1 FROM regenerations WHERE brand_id = :brand AND id = ?1 AND status = ?2",
        before.id,
        before.status
    ));
    commit.write(update!("regenerations" {
        status: after.status,
        detail: after.detail,
        finished_at: after.finished_at
    } where { id: after.id }));
    commit.announce(announcement(
        brand,
        MessageType::RegenerationFinished,
        after,
    ));
}

fn announcement(brand: BrandId, kind: MessageType, command: &Regeneration) -> Announcement {
    Announcement::new(brand, kind, format!("regeneration:{}", command.id), command)
}
