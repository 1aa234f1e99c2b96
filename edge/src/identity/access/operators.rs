//! Operators' levels, standing and scopes.

use std::collections::BTreeSet;

use bursar_shared::access::{Level, Marker, Operator, Removal, ScopeChange, SetLevel};
use bursar_shared::api::{ApiError, Detail, Page, PageQuery, Reason, WithReason};
use bursar_shared::id::UserId;
use bursar_shared::leaving::{Disabling, KeyIds, Limiting, part_keys};
use bursar_shared::scope::Scope;

use super::{USER, made_keys, roster, routes, sessions};
use crate::Result;
use crate::kernel::http::{Change, Committed, Install, Json, Path, Query, Reply};
use crate::kernel::offers::Search;
use crate::kernel::platform;
use crate::kernel::storage::{Listing, Statement, across, sql};

pub async fn list(
    install: Install,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Operator>>> {
    let listing = Listing::across(&install.db, across::STAFF, "SELECT * FROM operators", "seq")
        .with("brand_id IS ?", &());
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn show(install: Install, Path(id): Path<UserId>) -> Result<Reply<Detail<Operator>>> {
    let [operator, managers] = install
        .db
        .batch([roster::find(&id), roster::managers_query()])
        .await?;
    let (operator, managers) = (
        operator.found::<Operator>("user")?,
        roster::managers(&managers)?,
    );
    let may_become = |action, after: Operator| {
        install
            .may(action)
            .and_then(|()| managers.check(Removal::Operator(&after)))
    };
    let demoted = Operator {
        level: if operator.level == Level::Administrator {
            Level::Staff
        } else {
            Level::User
        },
        ..operator.clone()
    };
    let relations = if install.caller.user() == Some(&id) {
        &[Marker::Own][..]
    } else {
        &[]
    };
    let checks = vec![
        (
            "canGrantScopes",
            install.may(routes::SCOPE_GRANT).and(operator.check_grant()),
        ),
        ("canRevokeScopes", install.may(routes::SCOPE_REVOKE)),
        (
            "canRevokeGrantScope",
            may_become(
                routes::SCOPE_REVOKE,
                operator.revoked(&[Scope::ScopesGrant].into()),
            ),
        ),
        (
            "canSetLevel",
            install
                .may(routes::OPERATOR_SET_LEVEL)
                .and(operator.check_level_change()),
        ),
        ("canDemote", may_become(routes::OPERATOR_SET_LEVEL, demoted)),
        (
            "canDisable",
            may_become(routes::OPERATOR_DISABLE, with_standing(&operator, false)),
        ),
        ("canEnable", install.may(routes::OPERATOR_ENABLE)),
        (
            "canRevokeSessions",
            install.may_as(routes::SESSION_REVOKE, relations),
        ),
    ];
    Ok(Reply::new(&Detail::new(operator, checks)))
}

pub async fn grant(
    install: Install,
    Path(id): Path<UserId>,
    Json(body): Json<ScopeChange>,
) -> Result<Committed<Operator>> {
    let by = install.caller.actor().id;
    change(&install, &id, &body.reason, &|operator| {
        operator.check_grant()?;
        Ok(operator.granted(&body.scopes, &by, platform::now()))
    })
    .await
}

pub async fn revoke(
    install: Install,
    Path(id): Path<UserId>,
    Json(body): Json<ScopeChange>,
) -> Result<Committed<Operator>> {
    change(&install, &id, &body.reason, &|operator| {
        Ok(operator.revoked(&body.scopes))
    })
    .await
}

pub async fn set_level(
    install: Install,
    Path(id): Path<UserId>,
    Json(body): Json<SetLevel>,
) -> Result<Committed<Operator>> {
    if body.level == Level::Anonymous {
        return Err(ApiError::field(
            "level",
            "must be user, staff or administrator",
        ));
    }
    change(&install, &id, &body.reason, &|operator| {
        operator.check_level_change()?;
        Ok(Operator {
            level: body.level,
            ..operator.clone()
        })
    })
    .await
}

pub async fn limit_brands(
    install: Install,
    Path(id): Path<UserId>,
    Json(body): Json<Limiting>,
) -> Result<Committed<Operator>> {
    let brands: Option<BTreeSet<_>> = body.brands.map(|it| it.iter().copied().collect());
    let unknown = sql!(
        install,
        "SELECT 1 FROM json_each(?1) WHERE value NOT IN (SELECT id FROM brands)",
        brands
    );
    if brands.as_ref().is_some_and(BTreeSet::is_empty)
        || !install.db.query(unknown).await?.is_empty()
    {
        return Err(ApiError::field(
            "brands",
            "must name at least one brand, and only brands that exist",
        ));
    }
    change_and_revoke(
        &install,
        &id,
        &body.reason,
        &body.revoke_keys,
        &|operator| {
            operator.check_level_change()?;
            Ok(Operator {
                brands: brands.clone(),
                ..operator.clone()
            })
        },
    )
    .await
}

pub async fn disable(
    install: Install,
    Path(id): Path<UserId>,
    Json(body): Json<Disabling>,
) -> Result<Committed<Operator>> {
    change_and_revoke(
        &install,
        &id,
        &body.reason,
        &body.revoke_keys,
        &|operator| Ok(with_standing(operator, false)),
    )
    .await
}

pub async fn enable(
    install: Install,
    Path(id): Path<UserId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Operator>> {
    change(&install, &id, &body.reason, &|operator| {
        Ok(with_standing(operator, true))
    })
    .await
}

fn with_standing(operator: &Operator, enabled: bool) -> Operator {
    Operator {
        enabled,
        ..operator.clone()
    }
}

async fn change(
    install: &Install,
    id: &UserId,
    reason: &Option<Reason>,
    apply: &dyn Fn(&Operator) -> Result<Operator>,
) -> Result<Committed<Operator>> {
    change_and_revoke(install, id, reason, &None, apply).await
}

async fn change_and_revoke(
    install: &Install,
    id: &UserId,
    reason: &Option<Reason>,
    keys: &Option<KeyIds>,
    apply: &dyn Fn(&Operator) -> Result<Operator>,
) -> Result<Committed<Operator>> {
    let decide = async || {
        let reads = [
            roster::version_query(),
            roster::managers_query(),
            roster::find(id),
        ];
        let [version, managers, operator] = install.db.batch(reads).await?;
        let before: Operator = operator.found("user")?;
        let after = apply(&before)?;
        let as_manager = with_standing(&after, after.enabled && after.brands.is_none());
        roster::managers(&managers)?.check(Removal::Operator(&as_manager))?;

        let mut commit = roster::commit(&version)?;
        roster::save(&mut commit, Some(&before), &after);
        if after.enabled && !before.enabled {
            // If the account was disabled because it was stolen, the thief must not come back too.
            commit.write(sessions::end_all_of(id));
        }
        if before.level >= Level::Staff && after.level < Level::Staff {
            commit.write(sessions::end_past_staff_limits(id));
        }
        if keys.is_some() {
            let working = install.db.query(made_keys::working(id)).await?.all()?;
            let (named, _) = part_keys(working, keys.as_ref(), "revoke_keys")?;
            made_keys::revoke(install, &mut commit, &named, reason);
        }
        Ok(Change::new(USER.of(id), commit, &after)
            .recording(&before.audited(), &after.audited())
            .because(reason.as_deref()))
    };
    install.mutate(decide).await
}

/// Staff, and the brand's players' accounts.
pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'user' AS kind, id, coalesce(email, id) AS title, name AS detail FROM users
         WHERE (+brand_id IS NULL OR +brand_id = :brand) AND (
           id = ?1 OR (+brand_id IS NULL AND email BETWEEN lower(?1) AND lower(?1) || char(1114111))
           OR id = (SELECT user_id FROM sessions WHERE id = ?1))
         LIMIT ?2",
        search.text,
        search.limit,
    )
}
