//! Reads and writes operators. All changes to them, their grants and the allowlist are taken one
//! at a time, behind the roster's version.

use bursar_shared::access::{AccessManager, AccessManagers, Membership, Operator};
use bursar_shared::id::UserId;
use bursar_shared::scope::Scope;

use crate::Result;
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::storage::{FromRow, InstallStatement, Row, Rows, insert, sql, update};

impl FromRow for Operator {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            issuer: row.get("issuer")?,
            subject: row.get("subject")?,
            provider: row.get("provider")?,
            email: row.get("email")?,
            name: row.get("name")?,
            level: row.get("level")?,
            enabled: row.flag("enabled")?,
            allowlisted: row.flag("allowlisted")?,
            grants: row.json("grants")?,
            brands: row.json("brands")?,
            created_at: row.get("created_at")?,
            last_sign_in_at: row.get("last_sign_in_at")?,
            membership: match row.get("brand_id")? {
                Some(brand) => Some(Membership {
                    brand,
                    player: row.get("player")?,
                    // That setting is about signing in. Whom to give a link is the app's choice.
                    is_open: row.flag("is_open")?
                        || row.optional("issuer") == *super::visits::LINK_ISSUER,
                }),
                None => None,
            },
        })
    }
}

impl FromRow for AccessManager {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            operator: Operator::from_row(row)?,
            entries: row.json("entries")?,
        })
    }
}

pub fn find(id: &UserId) -> InstallStatement {
    sql!(across(STAFF), "SELECT * FROM operators WHERE id = ?1", id)
}

/// Someone who was invited and has never signed in may never manage to, and so does not count.
/// Nor does an operator of only some brands, who cannot manage others.
pub fn managers_query() -> InstallStatement {
    sql!(
        across(STAFF),
        "SELECT o.*, (SELECT json_group_array(entry_id) FROM allowed_users
           WHERE user_id = o.id) AS entries
         FROM operators o
         WHERE o.brand_id IS NULL AND o.brands IS NULL AND o.last_sign_in_at IS NOT NULL
           AND o.allowlisted
           AND (o.level = 'administrator'
           OR o.id IN (SELECT user_id FROM grants WHERE scope = ?1))",
        Scope::ScopesGrant,
    )
}

pub fn managers(rows: &Rows) -> Result<AccessManagers> {
    rows.all().map(AccessManagers)
}

pub fn version_query() -> InstallStatement {
    sql!(install, "SELECT version, has_first_operator FROM roster")
}

/// A commit that goes through only if nobody has changed the roster since `version` was read.
pub fn commit(version: &Rows) -> Result<InstallCommit> {
    let version: u64 = version.only()?.get("version")?;
    let mut commit = Commit::default();
    commit.require(sql!(
        install,
        "SELECT 1 FROM roster WHERE version = ?1",
        version
    ));
    commit.write(sql!(install, "UPDATE roster SET version = version + 1"));
    Ok(commit)
}

/// Writes an operator's level, standing and grants.
pub fn save(commit: &mut InstallCommit, before: Option<&Operator>, after: &Operator) {
    commit.write(match before {
        Some(_) => {
            update!(across(STAFF), "users" {
                level: after.level,
                enabled: after.enabled,
                brands: after.brands,
            } where { id: after.id })
        }
        None => insert!(across(STAFF), "users" {
            id: after.id,
            issuer: after.issuer,
            subject: after.subject,
            email: after.email,
            name: after.name,
            level: after.level,
            enabled: after.enabled,
            created_at: after.created_at,
        }),
    });
    if before.map_or(&[][..], |it| &it.grants) != after.grants {
        commit.write(sql!(
            install,
            "DELETE FROM grants WHERE user_id = ?1",
            after.id
        ));
        commit.write(sql!(
            install,
            "INSERT INTO grants (user_id, scope, granted_by, granted_at)
             SELECT ?1, value ->> 'scope', value ->> 'granted_by', value ->> 'granted_at'
             FROM json_each(?2)",
            after.id,
            after.grants,
        ));
    }
}

/// Writes what a sign-in has told of an operator.
pub fn note_sign_in(operator: &Operator) -> InstallStatement {
    update!(across(STAFF), "users" {
        issuer: operator.issuer,
        subject: operator.subject,
        provider: operator.provider,
        email: operator.email,
        name: operator.name,
        last_sign_in_at: operator.last_sign_in_at,
    } where { id: operator.id })
}
