//! A type for each kind of id, so that one cannot be passed for another.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::crypto::Digest;
use crate::macros::checked_string;

// Released paths.
#[doc(hidden)]
pub use crate::content::ContentId;

/// The bytes behind an id. 96 bits, so that the address of a webhook cannot be guessed.
pub type IdBytes = [u8; 12];

pub(crate) fn has_shape(text: &str, prefix: &str) -> bool {
    text.strip_prefix(prefix).is_some_and(|rest| {
        rest.len() == 2 * size_of::<IdBytes>() && rest.bytes().all(|b| b.is_ascii_hexdigit())
    })
}

/// Declares id types, each with its prefix. An id that only one feature names belongs in that
/// feature's module, as `ContentId` does.
macro_rules! ids {
    ($($name:ident $prefix:literal,)*) => {$(
        $crate::macros::checked_string! {
            $name,
            accepts: |text| $crate::id::has_shape(text, $prefix),
            otherwise: concat!("must be an id that starts with ", $prefix),
            schema: { "pattern": concat!("^", $prefix, "[0-9a-f]{24}$") },
        }

        impl From<$crate::id::IdBytes> for $name {
            fn from(bytes: $crate::id::IdBytes) -> Self {
                Self(format!("{}{}", $prefix, hex::encode(bytes)))
            }
        }
    )*};
}
pub(crate) use ids;

ids! {
    AgentId "agt_",
    AllowlistId "allow_",
    CheckoutId "chk_",
    ClaimId "claim_",
    ImportId "imp_",
    ClusterId "clu_",
    ConnectionId "conn_",
    DepositId "dep_",
    EndpointId "end_",
    EventId "evt_",
    ExchangeId "exc_",
    KeyId "key_",
    MessageId "msg_",
    PaymentId "pay_",
    PlanId "plan_",
    PostId "post_",
    PostingId "txn_",
    ProductId "prod_",
    RefundId "ref_",
    RegenerationId "gen_",
    RegionId "reg_",
    RequestId "req_",
    SecurityLogId "sec_",
    SessionId "ses_",
    SubscriptionId "sub_",
    UserId "usr_",
    WithdrawalId "wdr_",
}

/// The id of something that a provider names, so that every event about it finds the same row.
pub fn derive<Id: From<IdBytes>>(parts: &[&str]) -> Id {
    let digest = Digest::of_parts(parts).bytes();
    Id::from(std::array::from_fn(|index| digest[index]))
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct BrandId(pub u32);

impl fmt::Display for BrandId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

checked_string! {
    /// The app's id for a player. The limit is that of PayPal's `custom_id`.
    PlayerId,
    accepts: |text| {
        !text.trim().is_empty() && text.chars().count() <= 127 && !text.contains(char::is_control)
    },
    otherwise: "must be 1 to 127 characters, with no control characters",
    schema: { "minLength": 1, "maxLength": 127 },
}
