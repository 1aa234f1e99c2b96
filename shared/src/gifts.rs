//! Gift codes: made in batches, and each good once for some days of a plan.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Bounded, Code, Name, Text};
use crate::billing::{Action, GivenDays};
use crate::catalogue::{Period, Plan};
use crate::crypto::{Digest, DigestKey};
use crate::id::{BrandId, PlayerId, SubscriptionId, ids};
use crate::macros::string_enum;
use crate::time::Timestamp;

ids! {
    GiftBatchId "gifts_",
    GiftCodeId "gift_",
}

/// Crockford's, which leaves out the letters that are mistaken for digits.
const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const GROUP: usize = 4;

/// A byte for each character, of which five bits count: 80 in all.
pub type CodeBytes = [u8; 16];

/// In its one spelling, however it was typed.
#[derive(Debug, PartialEq, Eq)]
pub struct TypedCode(String);

impl TypedCode {
    pub fn new(random: CodeBytes) -> Self {
        Self(
            random
                .iter()
                .map(|it| char::from(ALPHABET[usize::from(it % 32)]))
                .collect(),
        )
    }

    pub fn read(text: &str) -> Self {
        let spelt = |letter: char| match letter.to_ascii_uppercase() {
            'O' => '0',
            'I' | 'L' => '1',
            other => other,
        };
        Self(
            text.chars()
                .filter(|it| it.is_alphanumeric())
                .map(spelt)
                .collect(),
        )
    }

    /// In groups, as it is handed out.
    pub fn shown(&self) -> String {
        let groups = self.0.as_bytes().chunks(GROUP).map(String::from_utf8_lossy);
        groups.collect::<Vec<_>>().join("-")
    }

    /// Enough for an operator to find it by.
    pub fn ending(&self) -> String {
        let count = self.0.chars().count();
        self.0.chars().skip(count.saturating_sub(GROUP)).collect()
    }

    pub fn digest(&self, key: &DigestKey, brand: BrandId) -> Digest {
        key.digest(brand, "gift", &self.0)
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewGiftBatch {
    /// The plan's code.
    pub plan: Code,
    pub days: GivenDays,
    pub count: Bounded<1, 1000>,
    /// What they are for.
    pub name: Option<Name>,
    /// When the unused ones stop working. The default is never.
    pub expires_at: Option<Timestamp>,
}

impl NewGiftBatch {
    pub fn to_batch(
        &self,
        id: GiftBatchId,
        plan: &Plan,
        now: Timestamp,
    ) -> Result<GiftBatch, ApiError> {
        if plan.terms.period == Period::Once {
            return Err(ApiError::field(
                "plan",
                "is a one-off purchase, which has no days",
            ));
        }
        if self.expires_at.is_some_and(|at| at <= now) {
            return Err(ApiError::field("expires_at", "must be in the future"));
        }
        Ok(GiftBatch {
            id,
            name: self.name.clone(),
            plan: plan.code.clone(),
            days: self.days.get(),
            count: self.count.get(),
            unused: self.count.get(),
            redeemed: 0,
            expires_at: self.expires_at,
            created_at: now,
        })
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct GiftBatch {
    pub id: GiftBatchId,
    pub name: Option<Name>,
    pub plan: Code,
    pub days: u32,
    pub count: u32,
    /// Neither redeemed nor revoked.
    pub unused: u32,
    /// Less those that were taken back.
    pub redeemed: u32,
    pub expires_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct IssuedGiftBatch {
    #[serde(flatten)]
    pub batch: GiftBatch,
    /// Shown this once. Bursar keeps only their digests.
    pub codes: Vec<String>,
}

string_enum! {
    GiftStatus {
        Unused = "unused",
        Redeemed = "redeemed",
        Revoked = "revoked",
        /// It was redeemed, and an operator has ended what was left of its days.
        TakenBack = "taken_back",
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct GiftCode {
    pub id: GiftCodeId,
    pub batch: GiftBatchId,
    /// Its last four characters.
    pub ending: String,
    pub plan: Code,
    pub days: u32,
    pub expires_at: Option<Timestamp>,
    pub status: GiftStatus,
    /// Who redeemed it.
    pub player: Option<PlayerId>,
    /// The grant that holds its days.
    pub subscription: Option<SubscriptionId>,
    pub redeemed_at: Option<Timestamp>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct GiftCodeQuery {
    pub batch: Option<GiftBatchId>,
    pub player: Option<PlayerId>,
    pub status: Option<GiftStatus>,
    /// A code's last four characters.
    pub ending: Option<Text<4>>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewRedemption {
    /// In any case, with or without its dashes.
    pub code: Text<200>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Redemption {
    #[serde(flatten)]
    pub gift: GiftCode,
    /// When its days end. They follow the time that the player had at that tier.
    pub ends_at: Option<Timestamp>,
}

/// The same whatever is wrong, so that a guess learns nothing.
pub fn wrong_code() -> ApiError {
    ApiError::field("code", "is not one that can be used")
}

impl GiftCode {
    /// This code afterwards, and what it gives.
    pub fn redeemed(
        &self,
        player: &PlayerId,
        grant: SubscriptionId,
        now: Timestamp,
    ) -> Result<(Self, Action), ApiError> {
        if self.status != GiftStatus::Unused || self.expires_at.is_some_and(|at| at <= now) {
            return Err(wrong_code());
        }
        let after = Self {
            status: GiftStatus::Redeemed,
            player: Some(player.clone()),
            subscription: Some(grant),
            redeemed_at: Some(now),
            ..self.clone()
        };
        let action = Action::GrantDays {
            player: player.clone(),
            plan: self.plan.clone(),
            days: self.days,
            is_redeemed: true,
        };
        Ok((after, action))
    }

    pub fn revoked(&self) -> Result<Self, ApiError> {
        self.moved(GiftStatus::Unused, GiftStatus::Revoked)
    }

    pub fn taken_back(&self) -> Result<Self, ApiError> {
        self.moved(GiftStatus::Redeemed, GiftStatus::TakenBack)
    }

    fn moved(&self, from: GiftStatus, to: GiftStatus) -> Result<Self, ApiError> {
        if self.status != from {
            return Err(ApiError::conflict(format!(
                "This code is {}.",
                self.status.as_str().replace('_', " ")
            )));
        }
        Ok(Self {
            status: to,
            ..self.clone()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_is_the_same_however_it_is_typed() {
        let code = TypedCode::new([0, 1, 10, 31, 32, 33, 2, 3, 4, 5, 6, 7, 18, 19, 20, 255]);
        assert_eq!(
            (&*code.shown(), &*code.ending()),
            ("01AZ-0123-4567-JKMZ", "JKMZ")
        );
        for typed in [
            "01AZ-0123-4567-JKMZ",
            " oiaz OL23\u{2013}4567\u{a0}jkmz\n",
            "\u{feff}01az01234567jkmz",
        ] {
            assert_eq!(TypedCode::read(typed), code, "{typed:?}");
        }
        assert_ne!(TypedCode::read("01AZ-0123-4567-JKMZé"), code);
    }
}
