//! What the app is told of an operator's action.

use schemars::JsonSchema;
use serde::Serialize;

use crate::access::ActorKind;
use crate::audit::{Entry, Target};
use crate::id::RequestId;
use crate::scope::Scope;

#[derive(Debug, Serialize, JsonSchema)]
pub struct OperatorAction<'a> {
    action: &'a str,
    scope: Option<Scope>,
    actor: UnnamedActor<'a>,
    target: &'a Option<Target>,
    request_id: &'a RequestId,
}

#[derive(Debug, Serialize, JsonSchema)]
struct UnnamedActor<'a> {
    #[serde(rename = "type")]
    kind: ActorKind,
    id: &'a str,
}

impl<'a> OperatorAction<'a> {
    pub fn of(entry: &'a Entry) -> Self {
        Self {
            action: &entry.action,
            scope: entry.scope,
            actor: UnnamedActor {
                kind: entry.actor.kind,
                id: &entry.actor.id,
            },
            target: &entry.target,
            request_id: &entry.request_id,
        }
    }
}
