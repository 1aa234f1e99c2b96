//! Commands to the app's world generator, each tracked until it is done or has failed.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::audit::{Entry, Target, diff};
use bursar_shared::id::RegenerationId;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::regions::{
    NewRegeneration, Regeneration, RegenerationOutcome, RegenerationQuery, RegenerationReport,
    RegenerationStatus,
};
use bursar_shared::time::Span;

use super::{admin, members};
use crate::app::App;
use crate::brands::{Brand, settings};
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, insert, parameter, sql, update};
use crate::{Result, notifications, platform};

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
    let listing = Listing::new("SELECT * FROM regenerations", "seq")
        .with("brand_id = ?", &tenant.brand)
        .filter("region = ?", &query.region);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

pub async fn request(
    tenant: Tenant,
    Json(new): Json<NewRegeneration>,
) -> Result<Created<Regeneration>> {
    let (app, brand) = (&tenant.app, tenant.brand);
    let decide = async || {
        let region = match &new.region {
            Some(id) => Some(admin::load(&tenant, id).await?),
            None => None,
        };
        new.check(region.as_ref())?;
        let overlapping = sql!(
            "SELECT 1 FROM regenerations
             WHERE status = 'requested' AND +brand_id = ?1 AND (region IS NULL OR ?2 IS NULL OR region = ?2)",
            brand,
            new.region,
        );
        if !app.db.query(overlapping.clone()).await?.is_empty() {
            return Err(ApiError::conflict(
                "A regeneration of the same place is under way. Wait for its end.",
            ));
        }
        let minutes = settings::load(app, brand)
            .await?
            .region_policy
            .regeneration_minutes;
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
        let mut commit =
            region.map_or(Ok(Commit::default()), |it| members::commit_in(brand, &it))?;
        commit.forbid(overlapping);
        commit.write(insert!("regenerations" {
            id: command.id,
            brand_id: brand,
            region: command.region,
            status: command.status,
            reason: command.reason,
            requested_by: command.requested_by,
            deadline: command.deadline,
            created_at: now,
        }));
        notifications::command(
            app,
            &mut commit,
            announcement(brand, MessageType::RegenerationRequested, &command),
        )
        .await?;
        Ok(
            Change::creating(Target::new("regeneration", &command.id), commit, &command)
                .because(Some(&new.reason)),
        )
    };
    tenant.mutate(decide).await
}

pub async fn report(
    tenant: Tenant,
    Path(id): Path<RegenerationId>,
    Json(body): Json<RegenerationReport>,
) -> Result<Reply<Regeneration>> {
    let decide = async || {
        let query = sql!(
            "SELECT * FROM regenerations WHERE brand_id = ?1 AND id = ?2",
            tenant.brand,
            id
        );
        let before: Regeneration = tenant.app.db.query(query).await?.found("regeneration")?;
        let after = before.finished(body.outcome, body.detail.as_deref(), platform::now())?;
        let mut commit = Commit::default();
        if after != before {
            replace(&mut commit, tenant.brand, &before, &after);
        }
        Ok(
            Change::new(Target::new("regeneration", &id), commit, &after)
                .recording(&before, &after),
        )
    };
    tenant.mutate(decide).await
}

pub async fn fail_overdue(app: &App) -> Result<()> {
    app.transact(async || {
        let now = platform::now();
        let due = sql!(
            "SELECT * FROM regenerations WHERE status = 'requested' AND deadline <= ?1 LIMIT ?2",
            now,
            SLICE
        );
        let mut commit = Commit::default();
        for row in app.db.query(due).await?.0 {
            let (brand, before) = (Brand::from_row(&row)?, Regeneration::from_row(&row)?);
            let after = before.finished(
                RegenerationOutcome::Failed,
                Some("The app did not report in time."),
                now,
            )?;
            replace(&mut commit, brand, &before, &after);
            commit.audit(Entry {
                target: Some(Target::new("regeneration", &after.id)),
                brand_id: Some(brand.id()),
                changes: diff(&parameter(&before), &parameter(&after)),
                ..app.own_entry("regeneration.expire")
            });
        }
        Ok((commit, ()))
    })
    .await
}

fn replace(commit: &mut Commit, brand: Brand, before: &Regeneration, after: &Regeneration) {
    commit.require(sql!(
        "SELECT 1 FROM regenerations WHERE brand_id = ?1 AND id = ?2 AND status = ?3",
        brand,
        before.id,
        before.status
    ));
    commit.write(update!("regenerations" {
        status: after.status,
        detail: after.detail,
        finished_at: after.finished_at
    } where { brand_id: brand, id: after.id }));
    commit.announce(announcement(
        brand,
        MessageType::RegenerationFinished,
        after,
    ));
}

fn announcement(brand: Brand, kind: MessageType, command: &Regeneration) -> Announcement {
    Announcement::new(
        brand.id(),
        kind,
        format!("regeneration:{}", command.id),
        command,
    )
}
