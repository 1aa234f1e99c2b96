//! The keys that one person made, in every brand.

use bursar_shared::access::ApiKey;
use bursar_shared::api::Reason;
use bursar_shared::audit::{Entry, TargetKind, diff};
use bursar_shared::id::UserId;
use serde_json::json;

use super::{keys, routes};
use crate::kernel::commit::InstallCommit;
use crate::kernel::http::Call;
use crate::kernel::platform;
use crate::kernel::storage::{InstallStatement, sql};

pub fn working(maker: &UserId) -> InstallStatement {
    working_besides(maker, &[])
}

pub fn working_besides(maker: &UserId, known: &[ApiKey]) -> InstallStatement {
    sql!(
        across(STAFF),
        "SELECT * FROM api_keys
         WHERE created_by = ?1 AND revoked_at IS NULL AND (expires_at IS NULL OR expires_at > ?2)
           AND id NOT IN (SELECT value FROM json_each(?3))
         ORDER BY seq",
        maker,
        platform::now(),
        known.iter().map(|key| &key.id).collect::<Vec<_>>(),
    )
}

/// Each gets the entry in its own brand that revoking it there would have made.
pub fn revoke(call: &Call, commit: &mut InstallCommit, keys: &[ApiKey], reason: &Option<Reason>) {
    for before in keys {
        let after = ApiKey {
            revoked_at: Some(platform::now()),
            ..before.clone()
        };
        commit.include(before.brand_id, keys::replacing(before, &after));
        commit.audit(Entry {
            action: routes::KEY_REVOKE.to_string(),
            brand_id: Some(before.brand_id),
            changes: diff(&json!(before), &json!(after)),
            reason: reason.as_deref().map(str::to_owned),
            ..call.entry(Some(TargetKind::KEY.of(&before.id)))
        });
    }
}
