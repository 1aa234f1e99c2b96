//! What an invoice's payments come to in the invoice's own currency.

use rust_decimal::Decimal;
use serde::Deserialize;

use crate::billing::Coins;
use crate::money::{Currency, Money};

/// One way to pay an invoice. Its `totalPaid` is left out: every method repeats the whole.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PaymentMethod {
    /// From 2.0.
    payment_method_id: Option<String>,
    /// Before 2.0.
    payment_method: Option<String>,
    /// The price of one coin when the invoice was made, which late payments go by too.
    rate: Option<String>,
    payments: Option<Vec<Payment>>,
}

#[derive(Clone, Debug, Deserialize)]
struct Payment {
    value: Option<String>,
    /// A surcharge for the network's fee, which pays off none of the invoice.
    fee: Option<String>,
    status: Option<String>,
}

impl PaymentMethod {
    /// `BTC`, for `BTC`, `BTC-CHAIN` and `BTC-LightningNetwork` alike.
    fn coin(&self) -> Option<&str> {
        let id = (self.payment_method_id.as_ref()).or(self.payment_method.as_ref())?;
        id.split(['-', '_']).next()
    }

    fn rate(&self) -> Option<Decimal> {
        decimal(self.rate.as_deref()?).filter(|rate| *rate > Decimal::ZERO)
    }

    fn counted(&self) -> impl Iterator<Item = &Payment> {
        (self.payments.iter().flatten()).filter(|it| it.status.as_deref() != Some("Invalid"))
    }

    fn received(&self) -> Option<Decimal> {
        self.counted().try_fold(Decimal::ZERO, |sum, payment| {
            let fee = decimal(payment.fee.as_deref().unwrap_or("0"))?;
            let coins = decimal(payment.value.as_deref()?)?.checked_sub(fee)?;
            sum.checked_add(coins.checked_mul(self.rate()?)?)
        })
    }
}

/// `None` if any payment cannot be valued.
pub(super) fn total(methods: &[PaymentMethod]) -> Option<Decimal> {
    (methods.iter()).try_fold(Decimal::ZERO, |sum, it| sum.checked_add(it.received()?))
}

/// All that arrived, surcharges included. `None` unless it was all in one coin.
pub(super) fn coins(methods: &[PaymentMethod]) -> Option<Coins> {
    let used: Vec<_> = (methods.iter().filter(|it| it.counted().next().is_some())).collect();
    let first = used.first()?;
    if used.iter().any(|it| it.coin() != first.coin()) {
        return None;
    }
    let amount = (used.iter().flat_map(|it| it.counted())).try_fold(Decimal::ZERO, |sum, it| {
        sum.checked_add(decimal(it.value.as_deref()?)?)
    })?;
    Some(Coins {
        coin: first.coin()?.parse().ok()?,
        amount: amount.normalize().to_string(),
        rate: first.rate()?.normalize().to_string(),
    })
}

/// What an amount of a coin was worth to the invoice.
pub(super) fn worth(methods: &[PaymentMethod], amount: Decimal, coin: &str) -> Option<Decimal> {
    let (amount, coin) = match coin {
        "SATS" => (amount.checked_mul(Decimal::new(1, 8))?, "BTC"),
        _ => (amount, coin),
    };
    let mut of_the_coin = methods.iter().filter(|it| it.coin() == Some(coin));
    amount.checked_mul(of_the_coin.find_map(PaymentMethod::rate)?)
}

pub(super) fn decimal(text: &str) -> Option<Decimal> {
    text.parse().ok()
}

/// For what came in, so that no more is booked than did.
pub(super) fn rounded_down(value: Decimal, currency: Currency) -> Option<Money> {
    rounded(value, currency, Decimal::floor)
}

/// For what went back, so that no crumb of a refunded payment is left to keep its period.
pub(super) fn rounded_up(value: Decimal, currency: Currency) -> Option<Money> {
    rounded(value, currency, Decimal::ceil)
}

fn rounded(value: Decimal, currency: Currency, round: fn(&Decimal) -> Decimal) -> Option<Money> {
    let units = value.checked_mul(10_i64.pow(currency.decimals()).into())?;
    Money::new(round(&units.max(Decimal::ZERO)).try_into().ok()?, currency).ok()
}
