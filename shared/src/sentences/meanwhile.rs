//! Tells whoever edits something what another has done to it meanwhile.

use super::Names;
use super::template::{list, text, words};
use super::wording::actor;
use crate::api::{ApiError, ErrorCode};
use crate::audit::{Entry, FieldChange};

/// `theirs` is newest first. The message goes into the audit log, so the values are only in `fields`.
pub fn changed_meanwhile(own: &Entry, theirs: &[Entry]) -> ApiError {
    let is_theirs = |field: &str| theirs.iter().any(|it| it.changes.contains_key(field));
    let contested = || own.changes.iter().filter(|(field, _)| is_theirs(field));

    let who = theirs.first().map(|it| actor(it, &Names::default()));
    let fields = list(contested().map(|(field, _)| words(field)).collect());
    let message = format!(
        "{} has changed the {} meanwhile. Nothing of yours was saved.",
        who.unwrap_or_default(),
        fields.unwrap_or_default()
    );
    let now = |change: &FieldChange| match (text(&change.before), change.before.as_bool()) {
        (Some(text), _) => format!("is now “{text}”"),
        (_, Some(is_on)) => format!("is now {}", if is_on { "on" } else { "off" }),
        _ => "was changed meanwhile".to_owned(),
    };
    ApiError::new(ErrorCode::ChangedMeanwhile, message)
        .about(contested().map(|(field, change)| (field.clone(), now(change))))
}
