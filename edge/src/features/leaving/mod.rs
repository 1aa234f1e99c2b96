//! Ending all that a person can reach, as one action.

use bursar_shared::access::{ApiKey, Operator, Removal};
use bursar_shared::id::UserId;
use bursar_shared::leaving::{Leaving, Reach, part_keys};
use serde_json::json;

use crate::Result;
use crate::identity::access::{USER, allowlist, made_keys, roster, sessions};
use crate::kernel::http::{Change, Committed, Install, Json, Path, Reply, routes};
use crate::kernel::registry::Module;

routes! {
    /// Shows all that a person can still reach: scopes, sessions, keys and the allowlist.
    GET "/api/v1/admin/operators/{user}/reach" as "operator.view_reach"
        [OperatorsView | Administrator] => show;
    /// Ends all of it, and gives what is left.
    POST "/api/v1/admin/operators/{user}/leave" as "operator.leave"
        [Administrator] => leave;
}

pub fn module() -> Module {
    Module::default().offer_all(routes())
}

async fn reach_of(install: &Install, id: &UserId) -> Result<Reach> {
    let reads = [
        roster::find(id),
        made_keys::working(id),
        allowlist::letting_in_only(id),
    ];
    let [operator, keys, entries] = install.db.batch(reads).await?;
    Ok(Reach {
        operator: operator.found("user")?,
        sessions: sessions::live_sessions(&install.db, id).await?,
        keys: keys.all()?,
        allowlist: entries.all()?,
    })
}

async fn show(install: Install, Path(id): Path<UserId>) -> Result<Reply<Reach>> {
    Ok(Reply::new(&reach_of(&install, &id).await?))
}

async fn leave(
    install: Install,
    Path(id): Path<UserId>,
    Json(body): Json<Leaving>,
) -> Result<Committed<Reach>> {
    let decide = async || {
        let reads = [roster::version_query(), roster::managers_query()];
        let [version, managers] = install.db.batch(reads).await?;
        let reach = reach_of(&install, &id).await?;
        let (before, after) = (&reach.operator, reach.operator.having_left());
        roster::managers(&managers)?.check(Removal::Operator(&after))?;

        let mut commit = roster::commit(&version)?;
        roster::save(&mut commit, Some(before), &after);
        commit.write(sessions::end_all_of(&id));
        for entry in &reach.allowlist {
            commit.write(allowlist::delete(&entry.id));
        }
        commit.forbid(made_keys::working_besides(&id, &reach.keys));
        let (kept, revoked) = part_keys(reach.keys, body.keep_keys.as_ref(), "keep_keys")?;
        made_keys::revoke(&install, &mut commit, &revoked, &body.reason);

        let left = Reach {
            operator: Operator {
                allowlisted: after.allowlisted && reach.allowlist.is_empty(),
                ..after
            },
            sessions: Vec::new(),
            keys: kept,
            allowlist: Vec::new(),
        };
        let names = |keys: &[ApiKey]| -> Vec<String> {
            keys.iter().map(|key| key.name.to_string()).collect()
        };
        let keys = json!({ "revoked_keys": names(&revoked), "kept_keys": names(&left.keys) });
        Ok(Change::new(USER.of(&id), commit, &left)
            .recording(&before.audited(), &left.operator.audited())
            .recording(&(), &keys)
            .because(body.reason.as_deref()))
    };
    install.mutate(decide).await
}
