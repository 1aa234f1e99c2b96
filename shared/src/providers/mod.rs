//! Which payment providers there are, and what each can do. Rules ask what a provider can do, and
//! never which one it is.

mod call;
mod refusal;
mod retired;

use crate::macros::string_enum;

pub use call::CallFailure;
pub use refusal::StatedReason;
pub use retired::Retired;

// Released paths.
#[doc(hidden)]
pub use crate::btcpay::{BtcPayAccount, BtcPayCredentials, ConnectBtcPay};
#[doc(hidden)]
pub use crate::connections::{Connection, ProviderAccount as Account, Reconnect};
#[doc(hidden)]
pub use crate::paypal::{ConnectPayPal, PayPalAccount, PayPalCredentials};
#[doc(hidden)]
pub use crate::zaprite::ZapriteCredentials;

string_enum! {
    Provider {
        PayPal = "paypal",
        BtcPay = "btcpay",
        Zaprite = "zaprite",
        /// An operator's grant.
        Manual = "manual",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Capabilities {
    /// It charges for each period of a subscription by itself.
    pub renews: bool,
    pub refunds: RefundMethod,
    /// Its API lists what has happened, so a webhook that was lost can be found.
    pub lists_history: bool,
    /// That list is of the sales themselves, and not of events about them.
    pub lists_sales: bool,
    pub fees: Fees,
    /// Its API says in which coins a sale was paid, and at what rate.
    pub states_coins: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fees {
    None,
    Stated,
    /// It may take some, and does not say how much.
    Unstated,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RefundMethod {
    None,
    /// The money goes back the way it came. A request has an id, so it is safe to repeat.
    Direct,
    /// The payer gets a link to claim it at. A request that is repeated makes a second link.
    ClaimLink,
}

impl Provider {
    pub const fn capabilities(self) -> Capabilities {
        match self {
            Self::PayPal => Capabilities {
                renews: true,
                refunds: RefundMethod::Direct,
                lists_history: true,
                lists_sales: false,
                fees: Fees::Stated,
                states_coins: false,
            },
            Self::BtcPay => Capabilities {
                renews: false,
                refunds: RefundMethod::ClaimLink,
                lists_history: true,
                lists_sales: true,
                fees: Fees::None,
                states_coins: true,
            },
            Self::Zaprite | Self::Manual => Capabilities {
                renews: false,
                refunds: RefundMethod::None,
                lists_history: false,
                lists_sales: false,
                fees: Fees::Unstated,
                states_coins: false,
            },
        }
    }

    /// Its name at the start of a sentence.
    pub const fn title(self) -> &'static str {
        match self {
            Self::PayPal => "PayPal",
            Self::BtcPay => "BTCPay",
            Self::Zaprite => "Zaprite",
            Self::Manual => "A grant",
        }
    }
}
