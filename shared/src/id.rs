//! A type for each kind of id, so that one cannot be passed for another.

use crate::api::checked_string;
use crate::crypto::Digest;

/// The bytes behind an id. 96 bits, so that the address of a webhook cannot be guessed.
pub type IdBytes = [u8; 12];

fn has_shape(text: &str, prefix: &str) -> bool {
    text.strip_prefix(prefix).is_some_and(|rest| {
        rest.len() == 2 * size_of::<IdBytes>() && rest.bytes().all(|b| b.is_ascii_hexdigit())
    })
}

macro_rules! ids {
    ($($name:ident $prefix:literal,)*) => {$(
        checked_string! {
            $name,
            accepts: |text| has_shape(text, $prefix),
            otherwise: concat!("must be an id that starts with ", $prefix),
            schema: { "pattern": concat!("^", $prefix, "[0-9a-f]{24}$") },
        }

        impl From<IdBytes> for $name {
            fn from(bytes: IdBytes) -> Self {
                Self(format!("{}{}", $prefix, hex::encode(bytes)))
            }
        }
    )*};
}

ids! {
    AgentId "agt_",
    AllowlistId "allow_",
    CheckoutId "chk_",
    ClaimId "claim_",
    ClusterId "clu_",
    ConnectionId "conn_",
    ContentId "cnt_",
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
