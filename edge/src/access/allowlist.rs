//! The allowlist.

use bursar_shared::access::{AllowlistEdit, AllowlistEntry, Matcher, NewAllowlistEntry, Removal};
use bursar_shared::api::{ApiError, Detail, Page, PageQuery, WithReason};
use bursar_shared::audit::Target;
use bursar_shared::id::AllowlistId;
use serde::Serialize;

use super::roster;
use crate::commit::Commit;
use crate::http::{Call, Change, Created, Json, Path, Query, Reply};
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql, update};
use crate::{Result, platform};

impl FromRow for AllowlistEntry {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            matcher: row.whole()?,
            note: row.get("note")?,
            enabled: row.flag("enabled")?,
            created_by: row.get("created_by")?,
            created_at: row.get("created_at")?,
        })
    }
}

/// The rows that name any of these addresses or subjects.
pub fn naming(emails: &impl Serialize, subjects: &impl Serialize) -> Statement {
    sql!(
        "SELECT * FROM allowlist
         WHERE email IN (SELECT value FROM json_each(?1)) OR subject IN (SELECT value FROM json_each(?2))",
        emails,
        subjects,
    )
}

pub fn new_entry(matcher: Matcher, created_by: &str) -> AllowlistEntry {
    AllowlistEntry {
        id: platform::new_id(),
        matcher,
        note: None,
        enabled: true,
        created_by: created_by.to_owned(),
        created_at: platform::now(),
    }
}

pub fn insert(entry: &AllowlistEntry) -> Statement {
    insert!("allowlist" {
        id: entry.id,
        email: entry.matcher.email,
        subject: entry.matcher.subject,
        provider: entry.matcher.provider,
        issuer: entry.matcher.issuer,
        note: entry.note,
        enabled: entry.enabled,
        created_by: entry.created_by,
        created_at: entry.created_at,
    })
}

pub async fn list(
    call: Call,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Detail<AllowlistEntry>>>> {
    let listing = Listing::new("SELECT * FROM allowlist", "seq");
    let entries: Page<AllowlistEntry> = listing.page(&call.app.db, &page).await?;
    let keepers = roster::keepers(&call.app.db.query(roster::keepers_query()).await?)?;
    Ok(Reply::new(&entries.map(|entry| {
        let can_go = keepers.check(Removal::Entry(&entry.id));
        let checks = vec![
            ("canEnable", call.may("allowlist.edit")),
            ("canDisable", call.may("allowlist.edit").and(can_go.clone())),
            ("canRemove", call.may("allowlist.remove").and(can_go)),
        ];
        Detail::new(entry, checks)
    })))
}

pub async fn add(
    call: Call,
    Json(new): Json<NewAllowlistEntry>,
) -> Result<Created<AllowlistEntry>> {
    let decide = async || {
        let matcher = new.matcher()?;
        let reads = [
            roster::version_query(),
            naming(&[&new.email], &[&new.subject]),
        ];
        let [version, similar] = call.app.db.read(reads).await?;
        if similar
            .all::<AllowlistEntry>()?
            .iter()
            .any(|it| it.matcher == matcher)
        {
            let field = if new.email.is_some() {
                "email"
            } else {
                "subject"
            };
            return Err(ApiError::taken(field, "is already on the allowlist"));
        }
        let entry = AllowlistEntry {
            note: new.note.clone(),
            ..new_entry(matcher, &call.caller.actor().id)
        };
        let mut commit = roster::commit(&version)?;
        commit.write(insert(&entry));
        Ok(Change::creating(
            Target::new("allowlist_entry", &entry.id),
            commit,
            &entry,
        ))
    };
    call.mutate(decide).await
}

pub async fn edit(
    call: Call,
    Path(id): Path<AllowlistId>,
    Json(edit): Json<AllowlistEdit>,
) -> Result<Reply<AllowlistEntry>> {
    let decide = async || {
        let (before, mut commit) = begin_change(&call, &id, edit.enabled).await?;
        let after = AllowlistEntry {
            enabled: edit.enabled,
            ..before.clone()
        };
        commit.write(update!("allowlist" { enabled: after.enabled } where { id: id }));
        Ok(
            Change::new(Target::new("allowlist_entry", &id), commit, &after)
                .recording(&before, &after)
                .because(edit.reason.as_deref()),
        )
    };
    call.mutate(decide).await
}

pub async fn remove(
    call: Call,
    Path(id): Path<AllowlistId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<AllowlistEntry>> {
    let decide = async || {
        let (entry, mut commit) = begin_change(&call, &id, false).await?;
        commit.write(sql!("DELETE FROM allowlist WHERE id = ?1", id));
        Ok(
            Change::new(Target::new("allowlist_entry", &id), commit, &entry)
                .recording(&entry, &())
                .because(body.reason.as_deref()),
        )
    };
    call.mutate(decide).await
}

async fn begin_change(
    call: &Call,
    id: &AllowlistId,
    stays_enabled: bool,
) -> Result<(AllowlistEntry, Commit)> {
    let entry = sql!("SELECT * FROM allowlist WHERE id = ?1", id);
    let reads = [roster::version_query(), roster::keepers_query(), entry];
    let [version, keepers, entry] = call.app.db.read(reads).await?;
    let entry = entry.found("row of the allowlist")?;
    if !stays_enabled {
        roster::keepers(&keepers)?.check(Removal::Entry(id))?;
    }
    Ok((entry, roster::commit(&version)?))
}
