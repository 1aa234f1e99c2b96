//! What the app says about a player.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::{ConsciousnessLevel, Player};
use crate::api::{List, Name, given};
use crate::audit::{Changes, FieldChange, diff};
use crate::email::Email;
use crate::fingerprint::DigestKey;
use crate::id::{BrandId, PlayerId};
use crate::macros::string_enum;

/// Digits, with a `+` before them if one was given.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Phone(String);

impl TryFrom<String> for Phone {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let number = text.replace(|it: char| it.is_whitespace() || "-.()/".contains(it), "");
        let digits = number.strip_prefix('+').unwrap_or(&number);
        if !(5..=17).contains(&digits.len()) || !digits.bytes().all(|it| it.is_ascii_digit()) {
            return Err("must be a phone number, such as +44 20 7946 0958");
        }
        Ok(Self(number))
    }
}

impl JsonSchema for Phone {
    fn schema_name() -> Cow<'static, str> {
        "Phone".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "description": "5 to 17 digits. Spaces and punctuation are dropped." })
    }
}

/// Stored encrypted.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Contact {
    pub email: Option<Email>,
    pub phone: Option<Phone>,
}

/// A field that is left out stays as it is, and null clears it.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct PlayerEdit {
    #[serde(deserialize_with = "given")]
    pub name: Option<Option<Name>>,
    #[serde(deserialize_with = "given")]
    pub email: Option<Option<Email>>,
    #[serde(deserialize_with = "given")]
    pub phone: Option<Option<Phone>>,
    pub consciousness_level: Option<ConsciousnessLevel>,
}

/// For a player who exists, a field that is left out stays as it is, and null clears it.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlayerFields {
    pub id: PlayerId,
    #[serde(default, deserialize_with = "given")]
    pub name: Option<Option<Name>>,
    #[serde(default, deserialize_with = "given")]
    pub email: Option<Option<Email>>,
    #[serde(default, deserialize_with = "given")]
    pub phone: Option<Option<Phone>>,
    pub consciousness_level: Option<ConsciousnessLevel>,
}

impl PlayerFields {
    pub fn edit(&self) -> PlayerEdit {
        PlayerEdit {
            name: self.name.clone(),
            email: self.email.clone(),
            phone: self.phone.clone(),
            consciousness_level: self.consciousness_level,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Profile {
    #[serde(flatten)]
    pub player: Player,
    #[serde(flatten)]
    pub contact: Contact,
}

impl Profile {
    pub fn edited(&self, edit: PlayerEdit) -> Self {
        let Self { player, contact } = self.clone();
        Self {
            player: Player {
                name: edit.name.unwrap_or(player.name),
                consciousness_level: edit
                    .consciousness_level
                    .unwrap_or(player.consciousness_level),
                ..player
            },
            contact: Contact {
                email: edit.email.unwrap_or(contact.email),
                phone: edit.phone.unwrap_or(contact.phone),
            },
        }
    }

    /// Nothing can be erased from the audit log, so it holds no name, address or number. A phone
    /// number's fingerprint is enough to show that two accounts were given the same one.
    pub fn changes_to(&self, after: &Self, key: &DigestKey, brand: BrandId) -> Changes {
        let recorded = |profile: &Self| {
            let mut fields = profile.player.impersonal();
            let phone = profile.contact.phone.as_ref();
            fields["phone"] =
                json!(phone.map(|it| key.digest(brand, "phone", &it.0).fingerprint()));
            fields
        };
        let mut changes = diff(&recorded(self), &recorded(after));
        if self.player.name != after.player.name {
            changes.insert("name".into(), FieldChange::undisclosed());
        }
        if self.contact.email != after.contact.email {
            changes.insert("email".into(), FieldChange::undisclosed());
        }
        changes
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlayerBatch {
    pub players: List<PlayerFields, 200>,
}

string_enum! {
    BatchOutcome {
        Created = "created",
        Updated = "updated",
        Unchanged = "unchanged",
        Error = "error",
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct BatchResult {
    /// The line of a CSV file, or the place in a list, counted from 1.
    pub row: usize,
    pub player: Option<PlayerId>,
    /// In a dry run: what it would be.
    pub outcome: BatchOutcome,
    pub error: Option<String>,
    /// In an import: each field that a row changes of a player who is here already. A caller who may
    /// not view players is not shown what it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub changes: Option<Changes>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{at, name};

    #[test]
    fn one_number_has_one_spelling() {
        let phone = |text: &str| Phone::try_from(text.to_owned());
        assert_eq!(phone("+44 (20) 7946-0958"), phone("+442079460958"));
        for wrong in ["4.41E+11", "123", "+", "12345+6", "call me"] {
            assert!(phone(wrong).is_err(), "{wrong}");
        }
    }

    #[test]
    fn an_edit_sets_clears_or_keeps_and_its_record_holds_nothing_personal() {
        let edit = |fields| serde_json::from_value::<PlayerEdit>(fields).unwrap();
        let blank = Profile {
            player: Player::new(name("p"), at("2026-01-01")),
            contact: Contact::default(),
        };
        let before = blank.edited(edit(
            json!({ "name": "Ada", "email": "a@b.c", "phone": "5550100" }),
        ));
        let after = before.edited(edit(json!({ "email": null, "phone": "5550199" })));
        assert_eq!(
            (after.player.name.as_deref(), &after.contact.email),
            (Some("Ada"), &None)
        );

        let key = DigestKey([7; 32]);
        let print = |number| key.digest(BrandId(1), "phone", number).fingerprint();
        assert_eq!(
            json!(before.changes_to(&after, &key, BrandId(1))),
            json!({
                "email": { "before": null, "after": { "changed": true } },
                "phone": { "before": print("5550100"), "after": print("5550199") },
            })
        );
    }
}
