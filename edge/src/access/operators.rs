//! Operators' levels, standing and scopes.

use std::collections::BTreeSet;

use bursar_shared::access::{Level, Marker, Operator, Removal, Scope, ScopeChange, SetLevel};
use bursar_shared::api::{ApiError, Detail, Page, PageQuery, Reason, WithReason};
use bursar_shared::audit::Target;
use bursar_shared::brands::BrandLimit;
use bursar_shared::id::UserId;

use super::{roster, sessions};
use crate::http::{Call, Change, Json, Path, Query, Reply};
use crate::storage::{Listing, sql};
use crate::{Result, platform};

pub async fn list(call: Call, Query(page): Query<PageQuery>) -> Result<Reply<Page<Operator>>> {
    let listing = Listing::new("SELECT * FROM operators", "seq").with("brand_id IS ?", &());
    Ok(Reply::new(&listing.page(&call.app.db, &page).await?))
}

pub async fn show(call: Call, Path(id): Path<UserId>) -> Result<Reply<Detail<Operator>>> {
    let [operator, keepers] = call
        .app
        .db
        .read([roster::find(&id), roster::keepers_query()])
        .await?;
    let (operator, keepers) = (
        operator.found::<Operator>("user")?,
        roster::keepers(&keepers)?,
    );
    let may_become = |action, after: Operator| {
        call.may(action)
            .and_then(|()| keepers.check(Removal::Operator(&after)))
    };
    let demoted = Operator {
        level: if operator.level == Level::Administrator {
            Level::Staff
        } else {
            Level::User
        },
        ..operator.clone()
    };
    let relations = if call.caller.user() == Some(&id) {
        &[Marker::Own][..]
    } else {
        &[]
    };
    let checks = vec![
        (
            "canGrantScopes",
            call.may("scope.grant").and(operator.check_grant()),
        ),
        ("canRevokeScopes", call.may("scope.revoke")),
        (
            "canRevokeGrantScope",
            may_become(
                "scope.revoke",
                operator.revoked(&[Scope::ScopesGrant].into()),
            ),
        ),
        (
            "canSetLevel",
            call.may("operator.set_level")
                .and(operator.check_level_change()),
        ),
        ("canDemote", may_become("operator.set_level", demoted)),
        (
            "canDisable",
            may_become("operator.disable", with_standing(&operator, false)),
        ),
        ("canEnable", call.may("operator.enable")),
        (
            "canRevokeSessions",
            call.may_as("session.revoke", relations),
        ),
    ];
    Ok(Reply::new(&Detail::new(operator, checks)))
}

pub async fn grant(
    call: Call,
    Path(id): Path<UserId>,
    Json(body): Json<ScopeChange>,
) -> Result<Reply<Operator>> {
    let by = call.caller.actor().id;
    change(&call, &id, &body.reason, &|operator| {
        operator.check_grant()?;
        Ok(operator.granted(&body.scopes, &by, platform::now()))
    })
    .await
}

pub async fn revoke(
    call: Call,
    Path(id): Path<UserId>,
    Json(body): Json<ScopeChange>,
) -> Result<Reply<Operator>> {
    change(&call, &id, &body.reason, &|operator| {
        Ok(operator.revoked(&body.scopes))
    })
    .await
}

pub async fn set_level(
    call: Call,
    Path(id): Path<UserId>,
    Json(body): Json<SetLevel>,
) -> Result<Reply<Operator>> {
    if body.level == Level::Anonymous {
        return Err(ApiError::field(
            "level",
            "must be user, staff or administrator",
        ));
    }
    change(&call, &id, &body.reason, &|operator| {
        operator.check_level_change()?;
        Ok(Operator {
            level: body.level,
            ..operator.clone()
        })
    })
    .await
}

pub async fn limit_brands(
    call: Call,
    Path(id): Path<UserId>,
    Json(body): Json<BrandLimit>,
) -> Result<Reply<Operator>> {
    let brands: Option<BTreeSet<_>> = body.brands.map(|it| it.iter().copied().collect());
    let unknown = sql!(
        "SELECT 1 FROM json_each(?1) WHERE value NOT IN (SELECT id FROM brands)",
        brands
    );
    if brands.as_ref().is_some_and(BTreeSet::is_empty)
        || !call.app.db.query(unknown).await?.is_empty()
    {
        return Err(ApiError::field(
            "brands",
            "must name at least one brand, and only brands that exist",
        ));
    }
    change(&call, &id, &body.reason, &|operator| {
        operator.check_level_change()?;
        Ok(Operator {
            brands: brands.clone(),
            ..operator.clone()
        })
    })
    .await
}

pub async fn disable(
    call: Call,
    Path(id): Path<UserId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Operator>> {
    change(&call, &id, &body.reason, &|operator| {
        Ok(with_standing(operator, false))
    })
    .await
}

pub async fn enable(
    call: Call,
    Path(id): Path<UserId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Operator>> {
    change(&call, &id, &body.reason, &|operator| {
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
    call: &Call,
    id: &UserId,
    reason: &Option<Reason>,
    apply: &dyn Fn(&Operator) -> Result<Operator>,
) -> Result<Reply<Operator>> {
    let decide = async || {
        let reads = [
            roster::version_query(),
            roster::keepers_query(),
            roster::find(id),
        ];
        let [version, keepers, operator] = call.app.db.read(reads).await?;
        let before: Operator = operator.found("user")?;
        let after = apply(&before)?;
        let as_keeper = with_standing(&after, after.enabled && after.brands.is_none());
        roster::keepers(&keepers)?.check(Removal::Operator(&as_keeper))?;

        let mut commit = roster::commit(&version)?;
        roster::save(&mut commit, Some(&before), &after);
        if after.enabled && !before.enabled {
            // If the account was disabled because it was stolen, the thief must not come back too.
            commit.write(sessions::end_all_of(id));
        }
        if before.level >= Level::Staff && after.level < Level::Staff {
            commit.write(sessions::end_past_staff_limits(id));
        }
        Ok(Change::new(Target::new("user", id), commit, &after)
            .recording(&before.audited(), &after.audited())
            .because(reason.as_deref()))
    };
    call.mutate(decide).await
}
