//! Drafts evidence. It says only what the records show, and leaves out what they do not.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::billing::{PaymentState, Purchase};
use crate::prose::{counted, day, minute, one_line};
use crate::time::Timestamp;

const MAX_NAME: usize = 100;

#[derive(Debug, Serialize, JsonSchema)]
pub struct EvidenceDraft {
    /// At most 2,000 characters, to be edited and sent.
    pub notes: String,
}

#[derive(Debug, Default, Deserialize)]
pub struct LoginsSince {
    pub count: u32,
    pub days: u32,
    /// How many came from a device that had logged in before the payment.
    pub from_known_devices: u32,
    pub first_at: Option<Timestamp>,
    pub last_at: Option<Timestamp>,
}

#[derive(Debug, Default, Deserialize)]
pub struct EarlierPayments {
    pub count: u32,
    pub first_at: Option<Timestamp>,
    /// The providers' ids of the latest few.
    pub references: Vec<String>,
}

pub struct Evidence {
    pub seller: String,
    pub payment: PaymentState,
    pub plan_name: Option<String>,
    pub renews: bool,
    pub logins: LoginsSince,
    pub earlier: EarlierPayments,
}

impl Evidence {
    pub fn draft(&self) -> EvidenceDraft {
        let parts = [
            Some(self.purchase()),
            self.access(),
            self.use_since(),
            self.earlier_payments(),
        ];
        let notes = parts.into_iter().flatten().collect::<Vec<_>>().join("\n\n");
        EvidenceDraft { notes }
    }

    fn purchase(&self) -> String {
        let payment = &self.payment;
        let mut text = format!(
            "Purchase: on {}, the customer paid {} to {} (transaction {})",
            minute(payment.paid_at),
            payment.amount,
            one_line(&self.seller, MAX_NAME),
            payment.reference,
        );
        if let Some(name) = &self.plan_name {
            let name = one_line(name, MAX_NAME);
            text += &format!(" for \"{name}\", a digital service with nothing to ship");
        }
        text += ".";
        if let Some(agreement) = (payment.subscription_reference.as_ref()).filter(|_| self.renews) {
            text += &format!(" It was charged under their subscription {agreement}.");
        }
        text
    }

    fn access(&self) -> Option<String> {
        let payment = &self.payment;
        let account = payment.player.as_ref()?;
        let given = match (&payment.period, payment.bought) {
            (Some(period), _) if period.ends_at < Timestamp::FOR_EVER => format!(
                "was given access from {} to {}",
                minute(period.starts_at),
                minute(period.ends_at)
            ),
            (_, Some(Purchase::Unexplained)) => return None,
            // A payment that has been reversed no longer has its period.
            _ if self.plan_name.is_some() => "was given access when the payment arrived".into(),
            _ => return None,
        };
        Some(format!("Delivery: their account \"{account}\" {given}."))
    }

    fn use_since(&self) -> Option<String> {
        let logins = &self.logins;
        let mut text = format!(
            "Use: since the payment, the account has had {} on {}, from {} to {}.",
            counted(logins.count, "login"),
            counted(logins.days, "day"),
            minute(logins.first_at?),
            minute(logins.last_at?),
        );
        if logins.from_known_devices > 0 {
            let known = logins.from_known_devices;
            text += &format!(" Of those, {known} came from a device that it had used before.");
        }
        Some(text)
    }

    fn earlier_payments(&self) -> Option<String> {
        let earlier = &self.earlier;
        Some(format!(
            "History: since {}, the same account had made {} that nobody disputed. The latest: {}.",
            day(earlier.first_at?),
            counted(earlier.count, "earlier payment"),
            earlier.references.join(", "),
        ))
    }
}
