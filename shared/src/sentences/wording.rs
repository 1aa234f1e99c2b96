//! Puts an entry's actor, action, target and outcome into words.

use serde_json::Value;

use super::template::{lines, list, render, text, words};
use super::{Mention, Names};
use crate::access::ActorKind;
use crate::audit::{Entry, Outcome};

pub(super) const ACTIONS: &str = include_str!("actions.txt");
const THINGS: &str = include_str!("things.txt");

/// A plain read is in the log only when it was refused.
const A_READ: &str = "see/saw {target} | the {noun} records";

pub fn sentence(entry: &Entry, names: &Names) -> String {
    let wording = Wording { entry, names };
    let intended = entry.action.strip_suffix(".intent");
    let action = intended.unwrap_or(&entry.action);
    let (to_do, did, rest) = wording.predicate(action).unwrap_or_else(|| {
        let target = wording.slot("target").map(|it| format!(" to {it}"));
        ("do", "did", action.to_owned() + &target.unwrap_or_default())
    });

    let actor = wording.actor();
    match entry.result {
        Outcome::Deny => format!("{actor} tried to {to_do} {rest}, and was refused."),
        Outcome::Error => format!("{actor} tried to {to_do} {rest}, which failed."),
        Outcome::Success if intended.is_some() => format!("{actor} set out to {to_do} {rest}."),
        Outcome::Success => format!("{actor} {did} {rest}."),
    }
}

pub(super) fn actor(entry: &Entry, names: &Names) -> String {
    Wording { entry, names }.actor()
}

/// The actions whose code, or whose verb in either form, has this text in it.
pub fn actions_matching(text: &str) -> Vec<String> {
    let wanted = words(&text.trim().to_lowercase());
    let mut actions = Vec::new();
    for (key, template) in lines(ACTIONS) {
        let action = key.split('?').next().unwrap_or(key);
        let verb = template.split(' ').next().unwrap_or_default();
        if words(action).contains(&wanted) || verb.split('/').any(|it| it.starts_with(&wanted)) {
            actions.extend([action.to_owned(), format!("{action}.intent")]);
        }
    }
    actions.sort();
    actions.dedup();
    actions
}

struct Wording<'a> {
    entry: &'a Entry,
    names: &'a Names,
}

impl Wording<'_> {
    fn actor(&self) -> String {
        let actor = &self.entry.actor;
        match (actor.kind, actor.name.clone()) {
            (ActorKind::Master, _) => "The master key".into(),
            (ActorKind::System, _) => "Bursar".into(),
            (ActorKind::Key, name) => format!("The key “{}”", name.as_ref().unwrap_or(&actor.id)),
            (_, Some(name)) => name,
            (ActorKind::Anonymous, None) => "Someone unknown".into(),
            (ActorKind::User, None) => self.thing("signed_in", &actor.id, false),
        }
    }

    /// The verb's two forms, and what follows it.
    fn predicate(&self, action: &str) -> Option<(&'static str, &'static str, String)> {
        let is_read = self.entry.method.as_deref() == Some("GET");
        let template = (lines(ACTIONS).find(|(key, _)| self.fits(key, action)))
            .map(|(_, template)| template)
            .or((is_read && self.entry.result != Outcome::Success).then_some(A_READ))?;
        let (verb, rest) = template.split_once(' ')?;
        let (to_do, did) = verb.split_once('/')?;
        let noun = words(action.split('.').next()?);
        let fill = |slot: &str| match slot {
            "noun" => Some(noun.clone()),
            _ => self.slot(slot),
        };
        // Something that could not be made has no id.
        let article = match noun.starts_with(['a', 'e', 'i', 'o']) {
            true => "an",
            false => "a",
        };
        let unmade =
            |slot: &str| fill(slot).or((slot == "target").then(|| format!("{article} {noun}")));
        Some((
            to_do,
            did,
            render(rest, &fill).or_else(|| render(rest, &unmade))?,
        ))
    }

    fn fits(&self, key: &str, action: &str) -> bool {
        let Some(condition) = key.strip_prefix(action) else {
            return false;
        };
        let Some(condition) = condition.strip_prefix('?') else {
            return condition.is_empty();
        };
        let (field, wanted) = condition.split_once('=').unwrap_or((condition, ""));
        let value = self.entry.changes.get(field).map(|it| &it.after);
        value.is_some_and(|it| match it {
            _ if wanted.is_empty() => !it.is_null(),
            Value::Bool(flag) => wanted.parse() == Ok(*flag),
            other => other == wanted,
        })
    }

    fn slot(&self, slot: &str) -> Option<String> {
        let (field, kind) = slot.split_once(':').unwrap_or((slot, ""));
        match field {
            "target" => (self.entry.target.as_ref())
                .filter(|it| kind.is_empty() || it.kind == kind)
                .map(|it| self.thing(&it.kind, &it.id, true)),
            "target_id" => self.shown(&self.entry.target.as_ref()?.id.as_str().into(), kind),
            "fields" => list(self.entry.changes.keys().map(|it| words(it)).collect()),
            _ => self.shown(&self.changed(field)?, kind),
        }
    }

    /// Its value afterwards, or before if it has none now. `+` and `-` give what a list gained and lost.
    fn changed(&self, field: &str) -> Option<Value> {
        let change = self
            .entry
            .changes
            .get(field.trim_start_matches(['+', '-']))?;
        let only_in = |one: &Value, other: &Value| {
            let others = other.as_array().map_or(&[][..], Vec::as_slice);
            let own = one.as_array()?.iter().filter(|it| !others.contains(it));
            Some(own.cloned().collect())
        };
        match field.chars().next()? {
            '+' => only_in(&change.after, &change.before),
            '-' => only_in(&change.before, &change.after),
            _ if change.after.is_null() => Some(change.before.clone()),
            _ => Some(change.after.clone()),
        }
    }

    fn shown(&self, value: &Value, kind: &str) -> Option<String> {
        match (kind, value) {
            ("", _) => text(value),
            ("words", _) => text(value).map(|it| words(&it)),
            // The ledger records "1.00 USD to main of <holder>", and the sentence has named the holder.
            ("posting", Value::String(line)) => line.split(" of ").next().map(str::to_owned),
            (_, Value::Array(ids)) => {
                list(ids.iter().filter_map(|it| self.shown(it, kind)).collect())
            }
            (_, Value::String(id)) => Some(self.thing(kind, id, false)),
            _ => Some(self.thing(kind, &text(value)?, false)),
        }
    }

    /// A target that is gone is still described by what the entry recorded of it.
    fn thing(&self, kind: &str, id: &str, is_target: bool) -> String {
        let fields = self.names.of(Mention {
            brand: self.entry.brand_id,
            kind: kind.to_owned(),
            id: id.to_owned(),
        });
        let fill = |slot: &str| {
            let (field, kind) = slot.split_once(':').unwrap_or((slot, ""));
            match &fields[field] {
                _ if field == "id" => self.shown(&id.into(), kind),
                Value::Null if is_target && fields.is_null() => {
                    self.shown(&self.changed(field)?, kind)
                }
                value => self.shown(value, kind),
            }
        };
        (lines(THINGS).find(|(key, _)| *key == kind))
            .and_then(|(_, template)| render(template, &fill))
            .unwrap_or_else(|| format!("the {} {id}", words(kind)))
    }
}
