//! What an update changed, as the event log shows it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::audit::Changes;
use crate::macros::string_enum;

string_enum! {
    EffectSubject {
        Subscription = "subscription",
        Payment = "payment",
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Effect {
    pub subject: EffectSubject,
    pub reference: String,
    pub changes: Changes,
}
