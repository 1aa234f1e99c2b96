//! The allowlist.

use bursar_shared::access::{AllowlistEdit, AllowlistEntry, Matcher, NewAllowlistEntry, Removal};
use bursar_shared::api::{ApiError, Detail, Page, PageQuery, WithReason};
use bursar_shared::id::{AllowlistId, UserId};
use serde::Serialize;

use super::{ALLOWLIST_ENTRY, roster, routes};
use crate::Result;
use crate::kernel::commit::InstallCommit;
use crate::kernel::http::{Change, Committed, Created, Install, Json, Path, Query, Reply};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, InstallStatement, Listing, Row, insert, sql, update};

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
pub fn naming(emails: &impl Serialize, subjects: &impl Serialize) -> InstallStatement {
    sql!(
        install,
        "SELECT * FROM allowlist
         WHERE email IN (SELECT value FROM json_each(?1))
           OR subject IN (SELECT value FROM json_each(?2))",
        emails,
        subjects,
    )
}

/// The rows that let this person in, and nobody else who is enabled.
pub fn letting_in_only(user: &UserId) -> InstallStatement {
    sql!(
        across(STAFF),
        "SELECT * FROM allowlist a
         WHERE a.id IN (SELECT entry_id FROM allowed_users WHERE user_id = ?1) AND NOT EXISTS (
           SELECT 1 FROM allowed_users x CROSS JOIN users u ON u.id = x.user_id
           WHERE x.entry_id = a.id AND u.id <> ?1 AND u.enabled)",
        user,
    )
}

pub fn delete(id: &AllowlistId) -> InstallStatement {
    sql!(install, "DELETE FROM allowlist WHERE id = ?1", id)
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

pub fn insert(entry: &AllowlistEntry) -> InstallStatement {
    insert!(install, "allowlist" {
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
    install: Install,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Detail<AllowlistEntry>>>> {
    let listing = Listing::of_install(&install.db, "SELECT * FROM allowlist", "seq");
    let entries: Page<AllowlistEntry> = listing.page(&page).await?;
    let managers = roster::managers(&install.db.query(roster::managers_query()).await?)?;
    Ok(Reply::new(&entries.map(|entry| {
        let can_go = managers.check(Removal::Entry(&entry.id));
        let checks = vec![
            ("canEnable", install.may(routes::ALLOWLIST_EDIT)),
            (
                "canDisable",
                install.may(routes::ALLOWLIST_EDIT).and(can_go.clone()),
            ),
            (
                "canRemove",
                install.may(routes::ALLOWLIST_REMOVE).and(can_go),
            ),
        ];
        Detail::new(entry, checks)
    })))
}

pub async fn add(
    install: Install,
    Json(new): Json<NewAllowlistEntry>,
) -> Result<Created<AllowlistEntry>> {
    let decide = async || {
        let matcher = new.matcher()?;
        let reads = [
            roster::version_query(),
            naming(&[&new.email], &[&new.subject]),
        ];
        let [version, similar] = install.db.batch(reads).await?;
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
            ..new_entry(matcher, &install.caller.actor().id)
        };
        let mut commit = roster::commit(&version)?;
        commit.write(insert(&entry));
        Ok(Change::creating(
            ALLOWLIST_ENTRY.of(&entry.id),
            commit,
            &entry,
        ))
    };
    install.mutate(decide).await
}

pub async fn edit(
    install: Install,
    Path(id): Path<AllowlistId>,
    Json(edit): Json<AllowlistEdit>,
) -> Result<Committed<AllowlistEntry>> {
    let decide = async || {
        let (before, mut commit) = begin_change(&install, &id, edit.enabled).await?;
        let after = AllowlistEntry {
            enabled: edit.enabled,
            ..before.clone()
        };
        commit.write(update!(install, "allowlist" { enabled: after.enabled } where { id: id }));
        Ok(Change::new(ALLOWLIST_ENTRY.of(&id), commit, &after)
            .recording(&before, &after)
            .because(edit.reason.as_deref()))
    };
    install.mutate(decide).await
}

pub async fn remove(
    install: Install,
    Path(id): Path<AllowlistId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<AllowlistEntry>> {
    let decide = async || {
        let (entry, mut commit) = begin_change(&install, &id, false).await?;
        commit.write(delete(&id));
        Ok(Change::new(ALLOWLIST_ENTRY.of(&id), commit, &entry)
            .recording(&entry, &())
            .because(body.reason.as_deref()))
    };
    install.mutate(decide).await
}

async fn begin_change(
    install: &Install,
    id: &AllowlistId,
    stays_enabled: bool,
) -> Result<(AllowlistEntry, InstallCommit)> {
    let entry = sql!(install, "SELECT * FROM allowlist WHERE id = ?1", id);
    let reads = [roster::version_query(), roster::managers_query(), entry];
    let [version, managers, entry] = install.db.batch(reads).await?;
    let entry = entry.found("row of the allowlist")?;
    if !stays_enabled {
        roster::managers(&managers)?.check(Removal::Entry(id))?;
    }
    Ok((entry, roster::commit(&version)?))
}
