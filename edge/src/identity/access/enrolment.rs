//! Makes operators ahead of their first sign-in.

use bursar_shared::access::{
    AllowlistEntry, Enrolment, Import, ImportReport, Invitation, Operator,
};
use bursar_shared::api::ApiError;
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::email::Email;
use bursar_shared::scope::Scope;
use serde_json::json;

use super::{USER, allowlist, roster};
use crate::Result;
use crate::identity::audit::IMPORT;
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::{Change, Committed, Created, Install, Json};
use crate::kernel::platform;
use crate::kernel::storage::{InstallDb, sql};

const OPERATOR_APPOINT_FIRST: AuditAction = AuditAction::new("operator.appoint_first");

struct Enrolled {
    before: Option<Operator>,
    after: Operator,
}

impl Enrolled {
    fn entry(&self, base: Entry) -> Entry {
        let before = json!(self.before.as_ref().map(Operator::audited));
        Entry {
            target: Some(USER.of(&self.after.id)),
            changes: diff(&before, &self.after.audited()),
            ..base
        }
    }
}

async fn enrol(
    db: &InstallDb,
    enrolments: &[Enrolment],
    by: &str,
) -> Result<(InstallCommit, Vec<Enrolled>)> {
    let matchers: Vec<_> = enrolments.iter().map(Enrolment::matcher).collect();
    let emails: Vec<_> = enrolments.iter().map(|it| &it.email).collect();
    let subjects: Vec<_> = matchers
        .iter()
        .filter_map(|it| it.subject.as_ref())
        .collect();
    let known = sql!(
        across(STAFF),
        "SELECT * FROM operators
         WHERE brand_id IS NULL
           AND (email IN (SELECT value FROM json_each(?1))
           OR subject IN (SELECT value FROM json_each(?2)))",
        emails,
        subjects,
    );
    let reads = [
        roster::version_query(),
        known,
        allowlist::naming(&emails, &subjects),
    ];
    let [version, known, entries] = db.batch(reads).await?;
    let (known, entries) = (known.all::<Operator>()?, entries.all::<AllowlistEntry>()?);

    let mut commit = roster::commit(&version)?;
    let mut enrolled = Vec::new();
    for (enrolment, matcher) in enrolments.iter().zip(&matchers) {
        let before = enrolment.find(&known)?;
        let mut after = enrolment.apply(before, platform::new_id(), by, platform::now());
        match entries.iter().find(|entry| entry.matcher == *matcher) {
            Some(entry) if before.is_none() => after.allowlisted = entry.enabled,
            Some(_) => {}
            None if before.is_some_and(|it| it.allowlisted) => {}
            None if enrolment.stays_shut_out(before, &entries) => after.allowlisted = false,
            None => {
                commit.write(allowlist::insert(&allowlist::new_entry(
                    matcher.clone(),
                    by,
                )));
                after.allowlisted = true;
            }
        }
        roster::save(&mut commit, before, &after);
        enrolled.push(Enrolled {
            before: before.cloned(),
            after,
        });
    }
    Ok((commit, enrolled))
}

pub async fn invite(
    install: Install,
    Json(invitation): Json<Invitation>,
) -> Result<Created<Operator>> {
    let decide = async || {
        let by = install.caller.actor().id;
        let (commit, enrolled) = enrol(&install.db, &[(&invitation).into()], &by).await?;
        let [
            Enrolled {
                before: None,
                after,
            },
        ] = enrolled.as_slice()
        else {
            let known = enrolled.first().and_then(|it| it.before.as_ref());
            let problem = match known.map(|it| (it.enabled, it.allowlisted)) {
                Some((false, false)) => {
                    "is the address of an operator who has left. To bring them back, enable them and add the address to the allowlist"
                }
                Some((false, true)) => {
                    "is the address of an operator who is disabled. Enable them on their page"
                }
                Some((true, false)) => {
                    "is the address of an operator who is off the allowlist. Add or enable the address there"
                }
                _ => "is the address of an operator",
            };
            return Err(ApiError::taken("email", problem));
        };
        Ok(Change::new(USER.of(&after.id), commit, after).recording(&(), &after.audited()))
    };
    install.mutate(decide).await
}

/// All of it or none, with an audit entry for each operator that it changes.
pub async fn import(
    install: Install,
    Json(import): Json<Import>,
) -> Result<Committed<ImportReport>> {
    let enrolments = import.enrolments()?;
    let decide = async || {
        let (mut commit, enrolled) =
            enrol(&install.db, &enrolments, &install.caller.actor().id).await?;
        let mut report = ImportReport::default();
        for operator in &enrolled {
            match &operator.before {
                None => report.created += 1,
                Some(before) if *before != operator.after => report.updated += 1,
                Some(_) => {
                    report.unchanged += 1;
                    continue;
                }
            }
            commit.audit(Entry {
                reason: import.reason.as_deref().map(str::to_owned),
                ..operator.entry(install.entry(None))
            });
        }
        let target = IMPORT.of(&install.app.request_id);
        Ok(Change::creating(target, commit, &report).because(import.reason.as_deref()))
    };
    install.mutate(decide).await
}

/// Happens once for an install. Naming someone else later does nothing, and neither does a restart
/// after the first operator has been demoted.
pub async fn ensure_first_operator(db: &InstallDb) -> Result<()> {
    match &db.app.config.access.first_operator {
        Some(email) => appoint_first(db, email, "Named in FIRST_OPERATOR.").await,
        None => Ok(()),
    }
}

/// Does nothing if there has been one.
pub async fn appoint_first(db: &InstallDb, email: &Email, reason: &str) -> Result<()> {
    db.transact(async || {
        if db
            .query(roster::version_query())
            .await?
            .only()?
            .flag("has_first_operator")?
        {
            return Ok((Commit::default(), ()));
        }
        let base = Entry {
            scope: Some(Scope::ScopesGrant),
            reason: Some(reason.into()),
            ..db.app.own_entry(OPERATOR_APPOINT_FIRST)
        };
        let first = [Enrolment::of_first_operator(email.clone())];
        let (mut commit, enrolled) = enrol(db, &first, &base.actor.id).await?;
        commit.forbid(sql!(
            install,
            "SELECT 1 FROM roster WHERE has_first_operator"
        ));
        commit.write(sql!(install, "UPDATE roster SET has_first_operator = 1"));
        for operator in enrolled {
            commit.audit(operator.entry(base.clone()));
        }
        Ok((commit, ()))
    })
    .await
}
